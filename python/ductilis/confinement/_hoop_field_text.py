"""What the summary and the report say of the stresses between hoops."""

from collections.abc import Iterator

from ductilis._base._text import lines, table_of
from ductilis._base._wording import number
from ductilis._drawing.method import OTHERWISE, Method
from ductilis.confinement._generated import HoopField
from ductilis.confinement._hoop_field import HoopFieldResult

SOURCE = (
    "Dancygier and Eid, Analysis of Partially Confined Reinforced Concrete in Members of Circular "
    "Section, Technion, 2004."
)
_VALUES = {
    "passive pressure over axial stress": "pressure_ratio",
    "pressure under a hoop [MPa]": "pressure",
    "hoop stress [MPa]": "hoop_stress",
    "equivalent sleeve [mm]": "sleeve_thickness",
    "radius of the uniform core [mm]": "uniform_radius",
}
_HOOPS = {"z [mm]": "z", "pressure [MPa]": "pressure", "stress [MPa]": "stress"}
_POINTS = {
    "r [mm]": "r",
    "z [mm]": "z",
    **{f"{name} [MPa]": name for name in ("radial", "hoop", "axial", "shear")},
    "outward [um]": "radial_displacement",
    "along z [um]": "axial_displacement",
}


def summary(result: HoopFieldResult) -> Iterator[str]:
    yield "Elastic stresses between hoops; compression is positive"
    yield from lines(result, _VALUES)
    if result.case.hoops.pressures == "individual":
        yield from table_of("Hoops", result.hoops, _HOOPS)
    yield from table_of("Points", result.points, _POINTS)


def finding(result: HoopFieldResult) -> str:
    pressure, stress = number(result.pressure), number(result.hoop_stress)
    which = "the middle hoop" if result.case.hoops.pressures == "individual" else "a hoop"
    return f"The pressure under {which} is {pressure} MPa, and its stress {stress} MPa."


def method(case: HoopField) -> Method:
    return Method(
        name="Elastic stresses between hoops",
        paragraphs=[
            "A long, solid, elastic cylinder is pressed uniformly on one band for each hoop, "
            "without friction. The stresses are a Fourier series of Bessel functions for endless "
            "hoops, and a Fourier integral for a group. The equations were derived anew from the "
            "source's assumptions.",
            "The pressure is prescribed."
            if case.load.pressure is not None
            else "The hoops are passive: each stretches as much as the concrete under its centre. "
            "In a group with equal pressures, all take that of the middle hoop.",
        ],
        limits="The concrete is linear and uncracked, so the field describes service loads, not "
        "the peak. There is no cover, and the cylinder has no end.",
        signs="Compression is positive, for the whole stress tensor. Displacements are positive "
        "outward and toward +z. z = 0 is a hoop's centre, or the middle of a group.",
        sources=[SOURCE],
        caption="Stresses from the axis to the surface, with the hoops in black, and along the "
        "radius at two levels. The colours leave out the peaks at the hoops' edges.",
        defaults={"hoops.*": OTHERWISE},
    )
