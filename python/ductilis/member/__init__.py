"""Plastic hinges: the collapse of continuous beams, and the rotation that a hinge can supply.

Numbers are N, mm, MPa and radians, or carry a unit. Loads are positive downward and moments
positive sagging. Capacities, rotations and a hinge's strains are magnitudes.
"""

from ductilis.member import _generated
from ductilis.member._continuous_beam import ContinuousBeamResult
from ductilis.member._generated import *
from ductilis.member._loads import PointLoad, UniformLoad
from ductilis.member._plastic_hinge import PlasticHingeResult

__all__ = ["ContinuousBeamResult", "PlasticHingeResult", "PointLoad", "UniformLoad"]
__all__ += _generated.__all__
