"""A ball that rolls on the table z = 0 without slipping or spinning."""

import numpy as np
from numpy.typing import ArrayLike

from ..maths.algebra import conjugate, running_product
from ..maths.arrays import Array, as_finite, as_shaped
from ..maths.rotations import from_rotvec


def roll(points: ArrayLike, radius: float = 1.0) -> Array:
    """The ball's orientation (n, 4) at each point (n, 2) of a path of straight steps, from 1."""
    points = as_shaped(as_finite(points, "points"), "points", 2, "points (x, y) on the table")
    if points.ndim != 2 or not len(points):
        raise ValueError(f"points must have shape (n, 2), but has shape {points.shape}")
    if not 0 < radius < np.inf:
        raise ValueError(f"radius must be a positive number, not {radius}")
    dx, dy = np.diff(points, axis=0, prepend=points[:1]).T
    steps = from_rotvec(np.column_stack([-dy, dx, 0 * dx]) / radius)  # z × step / radius
    # Turns about the table's axes pile up on the left, so their conjugates pile up on the right.
    return conjugate(running_product(conjugate(steps)))


def legs(moves: ArrayLike, steps_per_leg: int = 25) -> Array:
    """Points along straight moves (m, 2) made one after another from the origin."""
    steps = np.repeat(as_shaped(moves, "moves", 2, "moves (dx, dy)"), steps_per_leg, axis=0)
    return np.vstack([[0, 0], np.cumsum(steps / steps_per_leg, axis=0)])
