"""Dual quaternions: a turn q followed by a move t is q + ½ ε t q, where ε² = 0.

Each is 8 numbers on the last axis, the real part first. Use this module as `ql.dual`. A
function that reads one as a pose takes any finite one with a non-zero real part.
"""

import numpy as np
from numpy.typing import ArrayLike

from . import algebra
from .arrays import Array, as_finite, as_shaped, as_vectors
from .rotations import from_axis_angle, rotate, to_axis_angle


def from_pose(q: ArrayLike, translation: ArrayLike) -> Array:
    """The pose that turns by q, then moves by `translation`.

    >>> from_pose([0, 0, 0, 1], [2, 0, 0])
    array([ 0.,  0.,  0.,  1.,  0.,  0., -1.,  0.])
    """
    q = algebra.as_rotations(q, "q")
    t = algebra.pure(as_vectors(as_finite(translation, "translation"), "translation"))
    return _join(q, algebra.multiply(t, q) / 2)


def to_pose(d: ArrayLike) -> tuple[Array, Array]:
    """The unit quaternion (..., 4) and the translation (..., 3).

    >>> to_pose([0, 0, 0, 1, 0, 0, -1, 0])
    (array([0., 0., 0., 1.]), array([2., 0., 0.]))
    """
    return _pose(d, "d")


def multiply(a: ArrayLike, b: ArrayLike) -> Array:
    """The product ab. As poses, b acts first.

    >>> multiply([0, 1, 0, 0, 2, 0, 0, 0], [0, 0, 1, 0, 0, 0, 0, 0])
    array([0., 0., 0., 1., 0., 0., 2., 0.])
    """
    (a_real, a_dual), (b_real, b_dual) = _split(a, "a"), _split(b, "b")
    dual = algebra.multiply(a_real, b_dual) + algebra.multiply(a_dual, b_real)
    return _join(algebra.multiply(a_real, b_real), dual)


def inverse(d: ArrayLike) -> Array:
    """The pose that undoes d: both parts of its unit version, conjugated.

    >>> to_pose(inverse(from_pose([1, 0, 0, 0], [1, 2, 3])))[1]
    array([-1., -2., -3.])
    """
    return from_pose(*_pose(d, "d")) * np.tile([1, -1, -1, -1], 2)


def transform(d: ArrayLike, points: ArrayLike) -> Array:
    """Turn and move points (..., 3).

    >>> transform(from_pose([0, 0, 0, 1], [2, 0, 0]), [0, 1, 5])
    array([ 2., -1.,  5.])
    """
    q, translation = _pose(d, "d")
    return rotate(q, as_vectors(points, "points")) + translation


def to_screw(d: ArrayLike) -> tuple[Array, Array, Array, Array]:
    """The screw's unit axis, its point nearest the origin, its angle (0 to π) and its slide.

    Without a turn, the axis runs through the origin along the translation.

    >>> to_screw(from_pose([0, 0, 0, 1], [2, 0, 3]))[1].round(3)
    array([1., 0., 0.])
    """
    q, translation = _pose(d, "d")
    axis, angle = to_axis_angle(q)
    turns = angle[..., None] > 1e-12
    axis = np.where(turns, axis, to_axis_angle(algebra.pure(translation) + [1, 0, 0, 0])[0])
    slide = np.sum(axis * translation, axis=-1)
    across = translation - slide[..., None] * axis
    cotangent = turns / np.tan(np.where(turns, angle[..., None] / 2, 1))
    return axis, (across + cotangent * np.cross(axis, across)) / 2, angle, slide


def sclerp(a: ArrayLike, b: ArrayLike, t: ArrayLike) -> Array:
    """The pose a fraction t along the screw from a to b, the short way round.

    >>> a, b = from_pose([1, 0, 0, 0], [[0, 0, 0], [2, 0, 0]])
    >>> to_pose(sclerp(a, b, 0.5))[1]
    array([1., 0., 0.])
    """
    a, b, t = from_pose(*_pose(a, "a")), from_pose(*_pose(b, "b")), as_finite(t, "t")
    q, translation = to_pose(multiply(inverse(a), b))
    axis, angle = to_axis_angle(q)
    along = np.sum(axis * translation, axis=-1, keepdims=True) * axis
    # Across the axis the origin moves along a chord of a circle. Scaling and swinging that chord
    # needs no point on the axis, which goes off to infinity as the angle shrinks.
    chord_ratio = t * np.sinc(t * angle / (2 * np.pi)) / np.sinc(angle / (2 * np.pi))
    chord = rotate(from_axis_angle(axis, (t - 1) * angle / 2), translation - along)
    moved = t[..., None] * along + chord_ratio[..., None] * chord
    return multiply(a, from_pose(from_axis_angle(axis, t * angle), moved))


def blend(poses: ArrayLike, weights: ArrayLike) -> Array:
    """The normalised weighted sum of poses (n, 8), for weights (..., n), whatever their signs.

    >>> to_pose(blend(from_pose([1, 0, 0, 0], [[0, 0, 0], [4, 0, 0]]), [0.75, 0.25]))[1]
    array([1., 0., 0.])
    """
    poses, weights = from_pose(*_pose(poses, "poses")), as_finite(weights, "weights")
    if poses.ndim != 2 or not len(poses) or weights.shape[-1:] != poses.shape[:1]:
        raise ValueError(
            f"poses must have shape (n, 8) and weights (..., n), not {poses.shape} and "
            f"{weights.shape}"
        )
    # Signs follow the heaviest pose, so that a pose with no weight has no say.
    agreement = (poses[:, :4] @ poses[:, :4].T)[weights.argmax(axis=-1)]
    return from_pose(*_pose(np.where(agreement < 0, -weights, weights) @ poses, "the blend"))


def _split(d: ArrayLike, name: str) -> tuple[Array, Array]:
    d = as_shaped(d, name, 8, "a dual quaternion")
    return d[..., :4], d[..., 4:]


def _join(real: Array, dual: Array) -> Array:
    return np.concatenate(np.broadcast_arrays(real, dual), axis=-1) + 0.0


def _pose(d: ArrayLike, name: str) -> tuple[Array, Array]:
    real, dual = _split(as_finite(d, name), name)
    q = algebra.as_rotations(real, f"the real part of {name}")
    return q, 2 * algebra.multiply(dual, algebra.inverse(real))[..., 1:] + 0.0
