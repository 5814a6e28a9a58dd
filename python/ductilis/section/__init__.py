"""Sections under axial force and bending, and slender columns.

Numbers are N, mm and MPa, or carry a unit. Compression is positive, x points right and y up.
"""

from ductilis.section._analysis import SectionCase, SectionResult
from ductilis.section._column import Column, ColumnResult
from ductilis.section._generated import (
    Bar,
    ColumnLoad,
    ColumnMember,
    Concrete,
    Confinement,
    Hole,
    Load,
    OtherAxis,
    Region,
    Section,
    Steel,
    StressBlock,
    Strip,
)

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
