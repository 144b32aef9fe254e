"""Exercises that check themselves. Each has a name such as "02.sandwich"."""

from .checker import check
from .guidance import hint, solution

__all__ = ["check", "hint", "solution"]
