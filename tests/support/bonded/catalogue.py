"""Named cases that between them use every feature of the model."""

from support.bonded.builders import (
    EPOXY,
    RUBBER,
    adhesive,
    beam,
    bilinear,
    case,
    cubic,
    hinge,
    load,
    plastic,
    point,
    strip,
    uniform,
)

_PROPPED = beam(3000, ends=["fixed", "pinned"])
_BOTH_FACES = [
    strip(600, 2800, thermal_expansion=1e-6),
    strip(100, 1400, adhesive(thickness=3, edge="fillet"), face="top", thermal_expansion=6e-6),
]
_CRACKED = [{"start": 900, "end": 2000, "bending_stiffness": 1.4e12, "axial_stiffness": 3e8}]
_LAMINATE = {"modulus": None, "thickness": 3, "axial_stiffness": 2.4e7, "bending_stiffness": 1.5e7}
_SHEET = {"width": 300, "thickness": 0.17, "modulus": 230000}
_GIRDER = beam(18400, axial_stiffness=1.5e10, bending_stiffness=1.2e15, to_bottom=600)
_BEFORE, _AFTER = {"stage": "before-bonding"}, {"stage": "after-bonding"}


def _each_load_kind():
    sizes = {"uniform": 20, "uniform-axial": 30, "uniform-moment": 400}
    sizes |= {"point": 3000, "point-axial": 8000, "point-moment": 2e4}
    for kind, size in sizes.items():
        place = {"at": 1100} if kind.startswith("point") else {"start": 800, "end": 1300}
        other = {"at": 1400} if kind.startswith("point") else {}
        on_strips = [load(kind, size, strip=0, **place), load(kind, -size / 2, strip=1, **other)]
        yield f"{kind}-on-beam", case(_PROPPED, _BOTH_FACES, [load(kind, size, **place)])
        yield f"{kind}-on-strips", case(_PROPPED, _BOTH_FACES, on_strips)


LINEAR = dict(_each_load_kind()) | {
    "three-spans-with-overhang": case(
        beam(3000, 4000, 1000, ends=["fixed", "free"], segments=_CRACKED),
        [strip(500, 3400), strip(2300, 7600, face="top"), strip(3800, 6500, width=60)],
        [uniform(30), point(15000, 8000), point(40000, 5000)],
    ),
    "overhang-on-the-left": case(
        beam(900, 3000, ends=["free", "fixed"]),
        [strip(200, 2000, face="top")],
        [point(2e4, 0), load("point-axial", 5e4, at=0), load("uniform-axial", 20), uniform(10)],
    ),
    "cantilever": case(
        beam(2000, ends=["free", "fixed"]),
        [strip(300, 2000, face="top")],
        [uniform(10), load("point-moment", 4e6, at=0), load("point-axial", 3e4, at=700)],
    ),
    "strips-end-to-end": case(
        beam(3000, ends=["fixed", "fixed"]),
        [strip(0, 1200), strip(1200, 3000, adhesive(edge="fillet"), thickness=2)],
        [uniform(40)],
    ),
    "coupled-laminates": case(
        _PROPPED,
        [
            strip(600, 2800, **_LAMINATE, coupling_stiffness=9e6, prestrain=4e-4),
            strip(100, 1400, **_LAMINATE, coupling_stiffness=-7e6, prestrain=2e-4, face="top"),
        ],
        [uniform(40)],
        history=[0, 1],
    ),
    "warming": case(_PROPPED, _BOTH_FACES, [load("temperature", 30)]),
    "temperature-gradient": case(
        _PROPPED, _BOTH_FACES, [load("temperature", -10, gradient=0.08, start=400, end=2100)]
    ),
    "heated-strip": case(_PROPPED, _BOTH_FACES, [load("temperature", 60, strip=1, end=900)]),
    "three-stages": case(
        _PROPPED,
        [_BOTH_FACES[0] | {"prestrain": 5e-4}, _BOTH_FACES[1]],
        [
            uniform(20, **_BEFORE),
            load("temperature", 15, gradient=-0.05, **_BEFORE),
            load("point-axial", -4e4, at=3000, **_BEFORE),
            point(1e4, 2000, **_AFTER),
            uniform(25, start=1000),
        ],
        history=[0, 1, -0.5],
    ),
    "patch": case(beam(), [strip(965, 1035)], [uniform(50)]),
    "rubber-patch": case(beam(), [strip(965, 1035, RUBBER, thickness=6)], [uniform(50)]),
    "long-sheet": case(_GIRDER, [strip(200, 18200, EPOXY, **_SHEET)], [uniform(60)]),
    "rubber": case(beam(), [strip(glue=RUBBER, thickness=6)], [point(6e4, 1000)]),
    "stiff-epoxy": case(beam(), [strip(glue=EPOXY)], [point(6e4, 1000)]),
}

HINGED = {
    "hinge-cycle": case(
        beam(3000, 3000),
        [strip(2200, 3800, face="top")],
        [uniform(60)],
        hinges=[hinge(3000, 2e7)],
        history=[0.2, 1, 0, -0.7],
    ),
    "hinges-at-fixed-ends": case(
        beam(3000, ends=["fixed", "fixed"]),
        [strip()],
        [point(1.2e5, 1200)],
        hinges=[hinge(0, 2e7), hinge(1200, 3e7), hinge(3000, 2.5e7)],
        history=[0.5, 1, 0],
    ),
    "hinge-yields-before-bonding": case(
        beam(3000, 3000),
        [strip(2200, 3800, face="top", prestrain=3e-4)],
        [uniform(25, **_BEFORE), uniform(30, end=3000)],
        hinges=[hinge(3000, 2e7)],
        history=[0, 1, 0],
    ),
}

CUBIC = {
    "cubic-both-faces": case(
        beam(3000, ends=["fixed", "pinned"], segments=_CRACKED),
        [strip(600, 2800, cubic(0.5)), strip(100, 1400, cubic(0.3, edge="fillet"), face="top")],
        [uniform(40), point(3e4, 1800)],
    ),
    "cubic-symmetric": case(
        beam(),
        [strip(glue=cubic(0.6)), strip(700, 2300, cubic(0.3, edge="fillet"), face="top")],
        [uniform(40), point(3e4, 1500)],
    ),
    "cubic-nearly-symmetric": case(beam(), [strip(150, 2851, cubic(0.6))], [uniform(50)]),
    "cubic-patch": case(beam(), [strip(965, 1035, cubic(0.4))], [uniform(50)]),
    "cubic-long-sheet": case(
        _GIRDER, [strip(200, 18200, cubic(0.3, **EPOXY), **_SHEET)], [uniform(150)]
    ),
    "cubic-rubber": case(
        beam(), [strip(glue=cubic(0.3, **RUBBER), prestrain=1e-3)], [point(6e4, 1000)]
    ),
}

# In these, adhesive that has yielded turns back between one load factor and the next.
PATH_DEPENDENT = {
    "opposed-loads": case(
        beam(),
        [strip(200, 2500, plastic(0.4, edge="fillet"))],
        [point(9e4, 600), point(-1.5e5, 1700)],
    ),
    "hinge-unloads-adhesive": case(
        beam(3000, 3000),
        [strip(2600, 4200, plastic(0.4, edge="fillet"), face="top")],
        [uniform(60), point(4e4, 1800)],
        hinges=[hinge(3000, 5e7)],
    ),
    "both-faces-yield": case(
        _PROPPED,
        [strip(600, 2800, plastic(0.4)), strip(100, 1400, plastic(0.3, edge="fillet"), face="top")],
        [uniform(70)],
        history=[1, 0],
    ),
    "bilinear-cycle": case(
        beam(segments=_CRACKED),
        [strip(glue=bilinear(0.5, 0.05))],
        [point(7e4, 1200)],
        history=[1, -0.6],
    ),
    "hinge-and-adhesive-cycle": case(
        beam(3000, 3000),
        [strip(2200, 3800, plastic(1.0, edge="fillet"), face="top")],
        [uniform(15, **_BEFORE), uniform(50), point(3e4, 1800)],
        hinges=[hinge(3000, 2e7)],
        history=[1, 0],
    ),
}

# In these, no point turns back between one load factor and the next.
YIELDING = {
    "strips-in-a-row": case(
        _PROPPED,
        [
            strip(2200, 2800, plastic(0.6)),
            strip(1000, 1500, plastic(0.6)),
            strip(1500, 2100, bilinear(0.5, 0.1)),
        ],
        [uniform(60)],
    ),
    "prestrain-yields": case(
        beam(),
        [strip(glue=plastic(1.0), prestrain=1.5e-3, thermal_expansion=0)],
        [load("temperature", -60), uniform(-15)],
        history=[0, 1],
    ),
    "pulled-strip": case(
        beam(),
        [strip(1000, 1600, plastic(1.0, edge="fillet"))],
        [load("point-axial", 3e4, at=1600, strip=0), load("uniform-axial", 20, strip=0)],
        history=[1, 0],
    ),
    "yielding-patch": case(beam(), [strip(965, 1035, plastic(0.8))], [uniform(50)], history=[1, 0]),
    "yielding-long-sheet": case(
        _GIRDER, [strip(200, 18200, plastic(0.3, **EPOXY), **_SHEET)], [point(2e6, 6000)]
    ),
    "yielding-rubber": case(
        beam(), [strip(glue=plastic(0.3, **RUBBER))], [uniform(70)], history=[1, -0.5]
    ),
    "yielding-epoxy": case(
        beam(), [strip(glue=plastic(2.0, **EPOXY))], [uniform(100)], history=[1, 0]
    ),
}

ALL = LINEAR | HINGED | CUBIC | YIELDING | PATH_DEPENDENT
