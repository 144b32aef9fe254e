"""The 3-sphere as a whole: flattening it, and picking points on it at random."""

import numpy as np
from numpy.typing import ArrayLike

from .algebra import as_rotations, normalize
from .arrays import Array, as_finite, as_vectors


def stereographic(q: ArrayLike) -> Array:
    """Project unit quaternions from −1 into space: (x, y, z) / (1 + w). −1 raises a ValueError.

    >>> stereographic([-0.6, 0, 0.8, 0]).round(3)
    array([0., 2., 0.])
    """
    q = as_rotations(q, "q")
    w, vector = q[..., :1], q[..., 1:]
    # Near −1 the sum 1 + w loses its digits, but it equals |v|² / (1 − w).
    scale = np.where(w < 0, np.sum(vector**2, axis=-1, keepdims=True) / (1 + np.abs(w)), 1 + w)
    if np.any(scale == 0):
        raise ValueError("q is −1, the point of projection, which goes to infinity")
    return vector / scale


def from_stereographic(point: ArrayLike) -> Array:
    """The unit quaternion that `stereographic` sends to a point of space.

    >>> from_stereographic([0, 2, 0])
    array([-0.6,  0. ,  0.8,  0. ])
    """
    point = as_vectors(as_finite(point, "point"), "point")
    square = np.sum(point**2, axis=-1, keepdims=True)
    return np.concatenate([1 - square, 2 * point], axis=-1) / (1 + square)


def random_rotations(count: int, seed: int | np.random.Generator | None = None) -> Array:
    """`count` unit quaternions (count, 4), with every rotation equally likely.

    Four independent normal numbers favour no direction, so neither does their unit version.

    >>> random_rotations(5, seed=1).shape
    (5, 4)
    """
    if not isinstance(count, int | np.integer) or count < 0:
        raise ValueError(f"count must be a whole number, not {count!r}")
    return normalize(np.random.default_rng(seed).normal(size=(count, 4)))
