"""What the summary and the report say of the stresses between hoops."""

from collections.abc import Iterator

from ductilis._base._text import columns, lines, table
from ductilis._base._wording import number
from ductilis._drawing.method import OTHERWISE, Method
from ductilis.confinement._generated import HoopField
from ductilis.confinement._hoop_field import HoopFieldResult

SOURCE = (
    "Dancygier and Eid, Analysis of Partially Confined Reinforced Concrete in Members of Circular "
    "Section, Technion, 2004."
)
_VALUES = {
    "pressure_ratio": "passive pressure over axial stress",
    "pressure": "pressure under a hoop [MPa]",
    "hoop_stress": "hoop stress [MPa]",
    "sleeve_thickness": "equivalent sleeve [mm]",
    "uniform_radius": "radius of the uniform core [mm]",
}
_HOOPS = {"z": "z [mm]", "pressure": "pressure [MPa]", "stress": "stress [MPa]"}
_POINTS = {
    "r": "r [mm]",
    "z": "z [mm]",
    **{name: f"{name} [MPa]" for name in ("radial", "hoop", "axial", "shear")},
    "radial_displacement": "outward [um]",
    "axial_displacement": "along z [um]",
}


def summary(result: HoopFieldResult) -> Iterator[str]:
    yield "Elastic stresses between hoops; compression is positive"
    yield from lines(result, _VALUES)
    if result.case.hoops.pressures == "individual":
        yield from table("Hoops", *columns(result.hoops, _HOOPS))
    yield from table("Points", *columns(result.points, _POINTS))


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
