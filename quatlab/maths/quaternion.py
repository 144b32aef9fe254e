"""One quaternion, written as on paper. The work is done by the functions in `algebra`."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import algebra, rotations
from .arrays import Array, as_floats


def format_quaternion(q: ArrayLike, decimals: int = 4) -> str:
    """q as a sum, rounded, without its zero terms.

    >>> format_quaternion([0.5, 0, -1, 2 / 3], 2)
    '0.5 − j + 0.67k'
    """
    text = ""
    for value, letter in zip(np.asarray(q).tolist(), ("", "i", "j", "k"), strict=True):
        digits = np.format_float_positional(abs(float(value)), decimals, trim="-")
        if digits != "0":
            text += " − " if value < 0 else " + "
            text += letter if letter and digits == "1" else digits + letter
    return ("−" if text.startswith(" −") else "") + text[3:] or "0"


@dataclass(frozen=True, eq=False)
class Quaternion:
    """The immutable number w + xi + yj + zk. It is accepted wherever an array is.

    `p / q` is p q⁻¹. It prints rounded to four decimals; `repr` gives every digit.

    >>> print((1 + 2 * i) * (j - 3))
    −3 − 6i + j + 2k
    """

    w: float = 0.0
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0

    # Makes `numpy number * q` call __rmul__, instead of treating q as four separate numbers.
    __array_priority__ = 1000

    def __post_init__(self) -> None:
        for name in "wxyz":
            value = as_floats(getattr(self, name), name)
            if value.ndim:
                raise ValueError(f"{name} must be one number; for an array q, use Quaternion(*q)")
            object.__setattr__(self, name, float(value) + 0.0)

    @property
    def vector(self) -> Array:
        return np.array([self.x, self.y, self.z])

    def conjugate(self) -> Quaternion:
        return Quaternion(*algebra.conjugate(self))

    def inverse(self) -> Quaternion:
        return Quaternion(*algebra.inverse(self))

    def normalize(self) -> Quaternion:
        return Quaternion(*algebra.normalize(self))

    def norm(self) -> float:
        return float(algebra.norm(self))

    def rotate(self, v: ArrayLike) -> Array:
        return rotations.rotate(self, v)

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> Array:
        return np.array(tuple(self), dtype=dtype)

    def __iter__(self) -> Iterator[float]:
        return iter((self.w, self.x, self.y, self.z))

    def __len__(self) -> int:
        return 4

    def __getitem__(self, index: int | slice) -> Any:
        return np.asarray(self)[index]

    def __bool__(self) -> bool:
        return any(self)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Real):
            other = Quaternion(float(other))
        return tuple(self) == tuple(other) if isinstance(other, Quaternion) else NotImplemented

    def __hash__(self) -> int:
        # A real quaternion equals its number, so the two must hash alike.
        return hash(tuple(self) if self.vector.any() else self.w)

    def __abs__(self) -> float:
        return self.norm()

    def __pos__(self) -> Quaternion:
        return self

    def __neg__(self) -> Quaternion:
        return Quaternion(*-np.asarray(self))

    def __add__(self, other: ArrayLike) -> Quaternion:
        return _combine(np.add, self, other)

    def __radd__(self, other: ArrayLike) -> Quaternion:
        return _combine(np.add, other, self)

    def __sub__(self, other: ArrayLike) -> Quaternion:
        return _combine(np.subtract, self, other)

    def __rsub__(self, other: ArrayLike) -> Quaternion:
        return _combine(np.subtract, other, self)

    def __mul__(self, other: ArrayLike) -> Quaternion:
        return _combine(algebra.multiply, self, other)

    def __rmul__(self, other: ArrayLike) -> Quaternion:
        return _combine(algebra.multiply, other, self)

    def __truediv__(self, other: ArrayLike) -> Quaternion:
        return _combine(_divide, self, other)

    def __rtruediv__(self, other: ArrayLike) -> Quaternion:
        return _combine(_divide, other, self)

    def __pow__(self, t: float) -> Quaternion:
        if not isinstance(t, int | np.integer):
            return Quaternion(*algebra.power(self, t))
        # Whole powers by multiplication, so that i**2 is exactly −1.
        if t < 0:
            return self.inverse() ** -t
        if t == 0:
            return Quaternion(1)
        half = self ** (t // 2)
        return half * half * self if t % 2 else half * half

    def __str__(self) -> str:
        return format_quaternion(self)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))

    def _repr_latex_(self) -> str:
        return f"${str(self).replace('−', '-')}$"


def _divide(p: Array, q: Array) -> Array:
    return algebra.multiply(p, algebra.inverse(q)) if q[1:].any() or not q[0] else p / q[0]


def _combine(operation: Callable[[Array, Array], Array], *operands: ArrayLike) -> Quaternion:
    arrays = [as_floats(operand, "the other operand") for operand in operands]
    for array in arrays:
        if array.shape not in ((), (4,)):
            raise ValueError(
                "a Quaternion combines with a number or with one quaternion, not with shape "
                f"{array.shape}; use ql.pure(v) for a vector, and ql.multiply for a batch"
            )
    left, right = (array if array.ndim else np.array([array, 0, 0, 0]) for array in arrays)
    return Quaternion(*operation(left, right))


i = Quaternion(0, 1, 0, 0)
j = Quaternion(0, 0, 1, 0)
k = Quaternion(0, 0, 0, 1)
