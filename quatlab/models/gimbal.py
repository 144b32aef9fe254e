"""Three nested rings for intrinsic xyz angles: outer about x, middle about y, inner about z."""

import numpy as np
from numpy.typing import ArrayLike

from ..maths.arrays import Array, as_shaped
from ..maths.euler import from_euler
from ..maths.rotations import rotate

RADII = (1.15, 0.97, 0.79)
# In its own frame, a ring passes through its own pivots and those of what it carries.
_PIVOTS = np.eye(3)
_CARRIED = np.roll(_PIVOTS, -1, axis=0)


def ring_rotations(angles: ArrayLike) -> Array:
    """The quaternions (3, 4) of the outer, middle and inner ring. The last is the load's too."""
    angles = as_shaped(angles, "angles", 3, "three angles")
    return from_euler(np.tri(3) * angles, "xyz", intrinsic=True)


def axes(angles: ArrayLike) -> Array:
    """The rate matrix: its columns are the three pivot axes, in the world."""
    return rotate(ring_rotations(angles), _PIVOTS).T


def ring_planes(angles: ArrayLike) -> Array:
    """For each ring, two unit vectors (3, 2, 3) in its plane: to its pivot, and to its load's."""
    return rotate(ring_rotations(angles)[:, None], np.stack([_PIVOTS, _CARRIED], axis=1))
