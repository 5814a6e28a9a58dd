"""Confined concrete, after Dancygier and Eid (2004) and the published design laws.

Numbers are N, mm and MPa, or carry a unit. Compression is positive.
"""

from ductilis.confinement import _generated
from ductilis.confinement._confined_column import Comparison, ConfinedColumn, ConfinedColumnResult
from ductilis.confinement._generated import *
from ductilis.confinement._hoop_field import HoopFieldResult

__all__ = ["Comparison", "ConfinedColumn", "ConfinedColumnResult", "HoopFieldResult"]
__all__ += _generated.__all__
