"""Sections under axial force and bending, and slender columns.

Numbers are N, mm and MPa, or carry a unit. Compression is positive, x points right and y up.
"""

from ductilis.section import _generated
from ductilis.section._column import ColumnResult
from ductilis.section._generated import *
from ductilis.section._section import SectionResult

__all__ = ["ColumnResult", "SectionResult"]
__all__ += _generated.__all__
