"""Rotation matrices. They act on column vectors: `to_matrix(q) @ v` is `rotate(q, v)`."""

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, as_floats, as_quaternions
from .blocks import Components, in_blocks
from .components import cross, dot, length, well_scaled

# Rounding a rotation to two decimals moves an entry of R Rᵀ by at most 0.018.
ORTHOGONALITY_TOLERANCE = 0.02


def to_matrix(q: ArrayLike) -> Array:
    """The rotation matrix, with shape (..., 3, 3). Its columns are the turned x, y and z.

    >>> to_matrix([0.5, 0.5, 0.5, 0.5])
    array([[0., 0., 1.],
           [1., 0., 0.],
           [0., 1., 0.]])
    """

    def formula(q: Components) -> Components:
        (w, x, y, z), square = well_scaled(q, "q")
        twice = 2 / square  # every entry is quadratic in q, so this also normalises it
        x2, y2, z2 = twice * x, twice * y, twice * z
        xx, yy, zz = x * x2, y * y2, z * z2  # each name stands for twice its product
        xy, xz, yz = x * y2, x * z2, y * z2
        wx, wy, wz = w * x2, w * y2, w * z2
        return (
            1 - yy - zz,  xy - wz,      xz + wy,
            xy + wz,      1 - xx - zz,  yz - wx,
            xz - wy,      yz + wx,      1 - xx - yy,
        )  # fmt: skip

    entries = in_blocks(formula, 9, q=as_quaternions(q, "q"))
    return entries.reshape(*entries.shape[:-1], 3, 3)


def from_matrix(matrix: ArrayLike) -> Array:
    """The quaternion, with w ≥ 0, of a rotation matrix of shape (..., 3, 3).

    A matrix rounded to two or more decimals gives the nearest rotation. A reflection, or a
    matrix far from orthogonal, raises a ValueError.

    >>> from_matrix([[0, -1, 0], [1, 0, 0], [0, 0, 1]]).round(3)
    array([0.707, 0.   , 0.   , 0.707])
    """

    def formula(entries: Components) -> Components:
        error = _check_rotation(entries)
        xx, xy, xz, yx, yy, yz, zx, zy, zz = entries
        # Sums and differences of the entries give 4 q qᵀ: every row is a multiple of q.
        outer = np.array([
            [1 + xx + yy + zz,  zy - yz,           xz - zx,           yx - xy],
            [zy - yz,           1 + xx - yy - zz,  xy + yx,           xz + zx],
            [xz - zx,           xy + yx,           1 - xx + yy - zz,  yz + zy],
            [yx - xy,           xz + zx,           yz + zy,           1 - xx - yy + zz],
        ])  # fmt: skip
        # The row with the largest diagonal entry is never near zero, even at a half turn.
        largest = np.einsum("ii...->i...", outer).argmax(axis=0)
        q = np.take_along_axis(outer, largest[None, None], axis=0)[0]
        if error > 1e-14:
            # The nearest rotation is the leading eigenvector. Each pass gains two digits.
            for _ in range(6):
                q = np.einsum("ij...,j...->i...", outer, q)
        return q / np.copysign(length(q), q[0]) + 0.0

    matrix = as_floats(matrix, "matrix")
    if matrix.shape[-2:] != (3, 3):
        raise ValueError(f"matrix must have shape (..., 3, 3), but has shape {matrix.shape}")
    return in_blocks(formula, 4, matrix=matrix.reshape(*matrix.shape[:-2], 9))


def _check_rotation(entries: Components) -> float:
    """Refuse what is no rotation. Returns the largest entry of R Rᵀ − I."""
    if not np.isfinite(entries).all():
        raise ValueError("matrix contains NaN or infinity")
    a, b, c = entries[0:3], entries[3:6], entries[6:9]
    errors = [dot(a, a) - 1, dot(b, b) - 1, dot(c, c) - 1, dot(a, b), dot(b, c), dot(c, a)]
    error = float(np.abs(errors).max())
    if not error <= ORTHOGONALITY_TOLERANCE:
        raise ValueError(
            f"matrix is not orthogonal: R Rᵀ differs from the identity by {error:.3g}, "
            f"and at most {ORTHOGONALITY_TOLERANCE} is put down to rounding"
        )
    if np.any(dot(a, cross(b, c)) < 0):
        raise ValueError("matrix is a reflection (its determinant is −1), not a rotation")
    return error
