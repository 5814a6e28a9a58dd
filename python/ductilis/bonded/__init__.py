"""Beams with bonded strips, after Rabinovitch and Hamed (2004).

Numbers are N, mm, MPa and K. Any of them may be given with a unit instead, as "160 GPa" or as a
pint quantity. x runs from the left end; deflections and transverse loads are positive downward.
"""

from ductilis.bonded import _generated
from ductilis.bonded._bonded_beam import BondedBeamResult
from ductilis.bonded._generated import *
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
    "BondedBeamResult",
    "PointAxialLoad",
    "PointLoad",
    "PointMoment",
    "TemperatureChange",
    "UniformAxialLoad",
    "UniformLoad",
    "UniformMoment",
]
__all__ += _generated.__all__
