"""Measuring a sampled path of rotations."""

import numpy as np
from numpy.typing import ArrayLike

from ..maths.arrays import Array, as_finite, as_sequence
from ..maths.matrices import from_matrix
from ..maths.rotations import angle_between


def step_angles(path: ArrayLike) -> Array:
    """The angle in space from each quaternion of a path to the next."""
    path = as_sequence(path, "path")
    return angle_between(path[:-1], path[1:])


def travelled(path: ArrayLike) -> float:
    """The total angle that a path turns through."""
    return float(step_angles(path).sum())


def nearest_rotations(matrices: ArrayLike) -> Array:
    """The quaternion nearest to each 3×3 matrix, however squashed it is."""
    left, _, right = np.linalg.svd(as_finite(matrices, "matrices"))
    left[..., 2] *= np.sign(np.linalg.det(left @ right))[..., None]  # never a reflection
    return from_matrix(left @ right)
