"""Creep and shrinkage to EN 1992-1-1:2004, and the long-term stresses in a column.

Numbers are N, mm, MPa, days from casting, °C and percent, or carry a unit. Compression and
shortening are positive.
"""

from ductilis.creep import _generated
from ductilis.creep._generated import *
from ductilis.creep._long_term_column import LongTermColumnResult

__all__ = ["LongTermColumnResult"]
__all__ += _generated.__all__
