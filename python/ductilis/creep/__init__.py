"""Creep and shrinkage to EN 1992-1-1:2004, and the long-term stresses in a column.

Numbers are N, mm, MPa, days from casting, °C and percent, or carry a unit. Compression and
shortening are positive.
"""

from ductilis.creep._column import LongTermColumn, LongTermColumnResult
from ductilis.creep._creep import Creep, CreepResult
from ductilis.creep._generated import (
    ColumnSection,
    Concrete,
    Conditions,
    Environment,
    Load,
    Loading,
    Period,
    Section,
    Steel,
)

__all__ = [
    "ColumnSection",
    "Concrete",
    "Conditions",
    "Creep",
    "CreepResult",
    "Environment",
    "Load",
    "Loading",
    "LongTermColumn",
    "LongTermColumnResult",
    "Period",
    "Section",
    "Steel",
]
