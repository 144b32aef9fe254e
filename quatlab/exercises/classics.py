"""The mistakes that everyone makes with quaternions, and inputs that bring them out."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..maths.algebra import normalize
from ..maths.arrays import Array
from .exercise import Mistake

Attempt = Callable[..., Any]


def order_swapped(attempt: Attempt, why: str = "The one on the right acts first.") -> Mistake:
    return Mistake("order swapped", f"The factors are the wrong way round. {why}", attempt)


def full_angle(attempt: Attempt) -> Mistake:
    advice = "A quaternion holds the cosine and sine of half the angle of its turn."
    return Mistake("full angle for half", advice, attempt)


def scalar_last(attempt: Attempt) -> Mistake:
    advice = "In this course the scalar comes first: (w, x, y, z)."
    return Mistake("xyzw order", advice, attempt)


def in_degrees(attempt: Attempt) -> Mistake:
    advice = "Angles in code are in radians, and so are those of np.sin and np.cos."
    return Mistake("degrees for radians", advice, attempt)


def inverse_rotation(attempt: Attempt) -> Mistake:
    advice = "This is the turn that undoes the one asked for. Look for a stray conjugate or sign."
    return Mistake("inverse rotation", advice, attempt)


def long_way(attempt: Attempt) -> Mistake:
    advice = "q and −q are one rotation. When a dot product is negative, use the other sign."
    return Mistake("long way round", advice, attempt)


def random_rows(count: int, length: int, seed: int) -> Array:
    """Rounded, so that a failing input is easy to read and to retype."""
    return np.random.default_rng(seed).uniform(-2, 2, (count, length)).round(1)


def random_rotations(count: int, seed: int) -> Array:
    return normalize(random_rows(count, 4, seed))


# A quarter turn, no turn under both its names, a half turn, and one with a negative w.
AWKWARD_ROTATIONS = normalize(
    [[1, 0, 0, 1], [1, 0, 0, 0], [-1, 0, 0, 0], [0, 0, 1, 0], [-1, 1, 1, 1]]
)


def rotation_pairs(seed: int) -> list[tuple[Array, Array]]:
    """Random pairs with dot products of both signs, then equal and opposite ones."""
    p, q = random_rotations(10, seed), random_rotations(10, seed + 100)
    q *= np.sign(np.sum(p * q, axis=1, keepdims=True)) * np.resize([-1, 1, -1], (10, 1))
    above_one = np.array([0.5, 0.5, 0.5, 0.5 + 4e-16])  # its dot product with itself exceeds 1
    return [
        *zip(p, q, strict=True),
        (np.eye(4)[0], np.eye(4)[0]),
        (above_one, above_one),
        (p[0], -p[0]),
    ]
