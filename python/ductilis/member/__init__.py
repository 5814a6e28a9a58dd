"""Plastic hinges: the collapse of continuous beams, and the rotation that a hinge can supply.

Numbers are N, mm, MPa and radians, or carry a unit. Loads are positive downward and moments
positive sagging. Capacities, rotations and a hinge's strains are magnitudes.
"""

from ductilis.member._beam import ContinuousBeam, ContinuousBeamResult
from ductilis.member._generated import (
    Beam,
    Concrete,
    Demand,
    Ductility,
    HingeRegion,
    HingeSection,
    ReinforcedSection,
    Steel,
    Strains,
)
from ductilis.member._hinge import PlasticHinge, PlasticHingeResult
from ductilis.member._loads import PointLoad, UniformLoad

__all__ = [
    "Beam",
    "Concrete",
    "ContinuousBeam",
    "ContinuousBeamResult",
    "Demand",
    "Ductility",
    "HingeRegion",
    "HingeSection",
    "PlasticHinge",
    "PlasticHingeResult",
    "PointLoad",
    "ReinforcedSection",
    "Steel",
    "Strains",
    "UniformLoad",
]
