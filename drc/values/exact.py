"""The exact number type."""

from fractions import Fraction

__all__ = ["ONE", "ZERO", "Fraction"]

ZERO = Fraction(0)
ONE = Fraction(1)
