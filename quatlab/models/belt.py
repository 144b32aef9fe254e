"""A ribbon posed by a path of quaternions, which can never pass through itself.

Each slice of the ribbon is an arc on its own sphere about the buckle, and the slice's
quaternion turns that sphere. Different slices stay on different spheres, so they cannot meet.
"""

import numpy as np
from numpy.typing import ArrayLike

from ..maths.arrays import Array, as_sequence
from ..maths.rotations import rotate

INNER_RADIUS, OUTER_RADIUS, WIDTH = 0.26, 1.42, 0.3


def ribbon(path: ArrayLike, *, from_below: bool = False) -> Array:
    """A grid of points (n + 2, 5, 3), from the fixed end (path[0]) to the buckle (path[-1]).

    An untwisted ribbon lies along z, with its width along x.
    """
    path = as_sequence(path, "path")
    # The radius changes fastest near the ends, so that the ribbon leaves them without a kink.
    s = np.linspace(0, 1, len(path))
    progress = 0.5 * s + 0.5 * np.arccos(1 - 2 * s) / np.pi
    radii = np.interp([0, *(0.03 + 0.94 * progress), 1], [0, 1], [OUTER_RADIUS, INNER_RADIUS])[
        :, None
    ]
    across = np.linspace(-WIDTH / 2, WIDTH / 2, 5)
    height = np.sqrt(radii**2 - across**2) * (-1 if from_below else 1)
    flat = np.stack(np.broadcast_arrays(across, 0.0, height), axis=-1)
    return rotate(np.vstack([path[0], path, path[-1]])[:, None], flat)
