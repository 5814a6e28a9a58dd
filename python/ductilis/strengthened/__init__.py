"""A reinforced concrete beam with bonded strips, loaded to its first failure.

Its section and materials are those of `ductilis.section`, and its loads and adhesives those of
`ductilis.bonded`. Numbers are N, mm and MPa, or carry a unit. Shear failure is not checked.
"""

from ductilis.strengthened import _generated
from ductilis.strengthened._bond import anchorage_length, bond_strength
from ductilis.strengthened._generated import *
from ductilis.strengthened._strengthened_beam import StrengthenedBeamResult

__all__ = ["StrengthenedBeamResult", "anchorage_length", "bond_strength"]
__all__ += _generated.__all__
