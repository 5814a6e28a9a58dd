"""Confined concrete, after Dancygier and Eid (2004) and the published design laws.

Numbers are N, mm and MPa, or carry a unit. Compression is positive.
"""

from ductilis.confinement._column import Comparison, ConfinedColumn, ConfinedColumnResult
from ductilis.confinement._field import HoopField, HoopFieldResult
from ductilis.confinement._generated import (
    Bands,
    Concrete,
    Core,
    Cover,
    Cylinder,
    Design,
    ElasticConcrete,
    HoopLoad,
    Hoops,
    Jacket,
    Longitudinal,
)

__all__ = [
    "Bands",
    "Comparison",
    "Concrete",
    "ConfinedColumn",
    "ConfinedColumnResult",
    "Core",
    "Cover",
    "Cylinder",
    "Design",
    "ElasticConcrete",
    "HoopField",
    "HoopFieldResult",
    "HoopLoad",
    "Hoops",
    "Jacket",
    "Longitudinal",
]
