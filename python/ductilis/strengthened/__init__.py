"""A reinforced concrete beam with bonded strips, loaded to its first failure.

Its section and materials are those of `ductilis.section`, and its loads and adhesives those of
`ductilis.bonded`. Numbers are N, mm and MPa, or carry a unit. Shear failure is not checked.
"""

from ductilis.strengthened._bond import anchorage_length, bond_strength
from ductilis.strengthened._case import StrengthenedBeam, StrengthenedBeamResult
from ductilis.strengthened._generated import Beam, Debonding, Design, Strip

__all__ = [
    "Beam",
    "Debonding",
    "Design",
    "StrengthenedBeam",
    "StrengthenedBeamResult",
    "Strip",
    "anchorage_length",
    "bond_strength",
]
