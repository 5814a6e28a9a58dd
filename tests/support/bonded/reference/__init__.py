"""Displacement-based finite elements for bonded beams, sharing nothing with the product.

The product works with stress functions and exact segments. Agreement between the two therefore
checks every sign, load and law, not only the arithmetic.
"""

from .history import State, solve
from .mesh import Grading

__all__ = ["Grading", "State", "solve"]
