"""Sections under axial force and bending, and slender columns.

Numbers are N, mm and MPa, or carry a unit. Compression is positive, x points right and y up.
"""

from ductilis.section._analysis import Load, SectionCase, SectionResult
from ductilis.section._column import (
    Column,
    ColumnLoad,
    ColumnMember,
    ColumnResult,
    OtherAxis,
    StressBlock,
)
from ductilis.section._parts import Bar, Concrete, Confinement, Hole, Region, Section, Steel, Strip

__all__ = [
    "Bar",
    "Column",
    "ColumnLoad",
    "ColumnMember",
    "ColumnResult",
    "Concrete",
    "Confinement",
    "Hole",
    "Load",
    "OtherAxis",
    "Region",
    "Section",
    "SectionCase",
    "SectionResult",
    "Steel",
    "StressBlock",
    "Strip",
]
