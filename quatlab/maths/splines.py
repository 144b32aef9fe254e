"""Smooth paths guided by many rotations.

Keys have shape (n, 4), and their signs make no difference to the rotations that come out.
t has any shape (...), and the result has shape (..., 4).
"""

from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from .algebra import as_rotations, conjugate, multiply
from .arrays import Array, as_finite, as_sequence, as_times
from .interpolation import slerp
from .kinematics import angular_velocity, steps_between
from .rotations import from_rotvec

# Once the keys' signs agree, a slerp that chose its own sign could jump in mid-flight.
_arc = partial(slerp, shortest=False)


def bezier(controls: ArrayLike, t: ArrayLike) -> Array:
    """De Casteljau's construction with slerp, for t in [0, 1]. It meets only the two end controls.

    >>> bezier(from_rotvec([[0, 0, 0], [0, 0, 2], [0, 0, 0]]), 0.5).round(3)
    array([0.878, 0.   , 0.   , 0.479])
    """
    controls = _as_keys(controls, "controls", fewest=2)
    _, fraction = _locate(t, np.array([0.0, 1.0]))
    return _de_casteljau(list(controls), fraction)


def bspline(controls: ArrayLike, t: ArrayLike) -> Array:
    """The uniform cubic B-spline in cumulative form, for t in [0, n − 3].

    Its angular acceleration is continuous, but in general it passes through no control.

    >>> bspline(from_rotvec([[0, 0, 0], [0, 0, 1.5], [0, 0, 0], [0, 0, 0]]), 0).round(3)
    array([0.878, 0.   , 0.   , 0.479])
    """
    controls = _as_keys(controls, "controls", fewest=4)
    span, u = _locate(t, np.arange(len(controls) - 2.0))
    shares = (5 + 3 * u - 3 * u**2 + u**3) / 6, (1 + 3 * u + 3 * u**2 - 2 * u**3) / 6, u**3 / 6
    steps, result = steps_between(controls), controls[span]
    for offset, share in enumerate(shares):
        result = _turned(result, share[..., None] * steps[span + offset])
    return result


def catmull_rom(keys: ArrayLike, t: ArrayLike, times: ArrayLike | None = None) -> Array:
    """A path through every key at its time (0, 1, … by default), with continuous angular velocity.

    Each span is a cubic Bézier curve. The two ends have no angular acceleration.

    >>> catmull_rom(from_rotvec([[0, 0, 0], [0, 0, 1], [0, 0, 0]]), 1).round(3)
    array([0.878, 0.   , 0.   , 0.479])
    """
    keys, times = _timed_keys(keys, times)
    span, u = _locate(t, times)
    leaving, arriving = _tangents(keys, times)
    after, before = _turned(keys[:-1], leaving / 3), _turned(keys[1:], -arriving / 3)
    if len(keys) > 2:
        after[0], before[-1] = _arc(keys[0], before[0], 0.5), _arc(keys[-1], after[-1], 0.5)
    return _de_casteljau([keys[span], after[span], before[span], keys[span + 1]], u)


def squad(keys: ArrayLike, t: ArrayLike, times: ArrayLike | None = None) -> Array:
    """Shoemake's spherical quadrangle: as smooth as `catmull_rom`, with three slerps for its six.

    >>> squad(from_rotvec([[0, 0, 0], [0, 0, 2], [0, 0, 3]]), 1, times=[0, 2, 3]).round(3)
    array([0.878, 0.   , 0.   , 0.479])
    """
    keys, times = _timed_keys(keys, times)
    span, u = _locate(t, times)
    (leaving, arriving), steps = _tangents(keys, times), steps_between(keys)
    after = _turned(keys[:-1], (leaving - steps) / 2)
    before = _turned(keys[1:], (steps - arriving) / 2)
    direct, detour = _arc(keys[span], keys[span + 1], u), _arc(after[span], before[span], u)
    return _arc(direct, detour, 2 * u * (1 - u))


def _de_casteljau(points: list[Array], t: Array) -> Array:
    while len(points) > 1:
        points = [_arc(a, b, t) for a, b in zip(points, points[1:], strict=False)]
    return points[0]


def _tangents(keys: Array, times: Array) -> tuple[Array, Array]:
    """The rate at the start and at the end of each span, times that span's duration."""
    durations = np.diff(times)[:, None]
    rates = angular_velocity(keys, times)
    rates[[0, -1]] = (steps_between(keys) / durations)[[0, -1]]
    # Beside a very short span, a key's rate could wind the long span round the sphere and break
    # the smoothness. So no rate may amount to more than one full turn over either span.
    longer = np.maximum(np.vstack([durations, [0]]), np.vstack([[0], durations]))
    rates /= np.maximum(np.linalg.norm(rates, axis=1, keepdims=True) * longer / (2 * np.pi), 1)
    return rates[:-1] * durations, rates[1:] * durations


def _turned(q: Array, rotvec: Array) -> Array:
    return multiply(q, from_rotvec(rotvec))


def _timed_keys(keys: ArrayLike, times: ArrayLike | None) -> tuple[Array, Array]:
    keys = _as_keys(keys, "keys", fewest=2)
    return keys, as_times(np.arange(len(keys)) if times is None else times, len(keys))


def _as_keys(keys: ArrayLike, name: str, fewest: int) -> Array:
    keys = as_rotations(as_sequence(keys, name), name)
    if keys.ndim != 2 or len(keys) < fewest:
        raise ValueError(
            f"this spline needs at least {fewest} {name}, with shape (n, 4), but got shape "
            f"{keys.shape}"
        )
    # As `unflip`, but a step of exactly 180° (w = 0) goes the way of its first non-zero
    # component, so that even then the keys' signs decide nothing.
    steps = multiply(conjugate(keys[:-1]), keys[1:])
    leading = steps[np.arange(len(steps)), (steps != 0).argmax(axis=1)]
    return keys * np.cumprod(np.append(1, np.sign(leading)))[:, None]


def _locate(t: ArrayLike, times: Array) -> tuple[np.ndarray, Array]:
    """Which span each t falls in, and how far through it."""
    t = as_finite(t, "t")
    slack = 1e-12 * (times[-1] - times[0])
    if (outside := (t < times[0] - slack) | (t > times[-1] + slack)).any():
        raise ValueError(
            f"t must lie between {times[0]:g} and {times[-1]:g}, but got {t[outside][0]}"
        )
    span = np.clip(np.searchsorted(times, t, side="right") - 1, 0, len(times) - 2)
    return span, np.asarray((t - times[span]) / (times[span + 1] - times[span]))
