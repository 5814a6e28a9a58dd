"""The subjects, each of which is a module with one analysis or more.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ductilis import bonded, confinement, creep, member, section, strengthened
__all__ = ["bonded", "confinement", "creep", "member", "section", "strengthened"]
