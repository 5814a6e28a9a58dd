"""Beams with bonded strips, after Rabinovitch and Hamed (2004).

Numbers are N, mm, MPa and K. Any of them may be given with a unit instead, as "160 GPa" or as a
pint quantity. x runs from the left end; deflections and transverse loads are positive downward.
"""

from ductilis.bonded._analysis import BondedBeam, BondedBeamResult
from ductilis.bonded._generated import Adhesive, Beam, BeamSegment, Hinge, Ply, Strip
from ductilis.bonded._loads import (
    PointAxialLoad,
    PointLoad,
    PointMoment,
    TemperatureChange,
    UniformAxialLoad,
    UniformLoad,
    UniformMoment,
)

__all__ = [
    "Adhesive",
    "Beam",
    "BeamSegment",
    "BondedBeam",
    "BondedBeamResult",
    "Hinge",
    "Ply",
    "PointAxialLoad",
    "PointLoad",
    "PointMoment",
    "Strip",
    "TemperatureChange",
    "UniformAxialLoad",
    "UniformLoad",
    "UniformMoment",
]
