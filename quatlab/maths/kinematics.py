"""Between orientations and rates of turn. Rates are about the body's own axes: q′ = ½ q ω."""

import numpy as np
from numpy.typing import ArrayLike

from .algebra import as_rotations, conjugate, multiply, normalize, running_product
from .arrays import Array, as_finite, as_sequence, as_times, as_vectors
from .rotations import from_rotvec, to_rotvec


def integrate(omega: ArrayLike, times: ArrayLike, start: ArrayLike = (1, 0, 0, 0)) -> Array:
    """The orientation (n, 4) at each of n times, from body rates (n, 3) in radians per unit time.

    Each step turns at the mean of the rates at its two ends. One rate (3,) stands for all times.

    >>> integrate([0, 0, np.pi], [0, 0.5, 2]).round(3)
    array([[ 1.   ,  0.   ,  0.   ,  0.   ],
           [ 0.707,  0.   ,  0.   ,  0.707],
           [-1.   ,  0.   ,  0.   ,  0.   ]])
    """
    times, start = as_times(times, repeats=True), as_rotations(start, "start")
    omega = as_vectors(as_finite(omega, "omega"), "omega")
    if omega.shape not in ((3,), (len(times), 3)):
        raise ValueError(
            f"omega must have shape ({len(times)}, 3), a rate for each time, not {omega.shape}"
        )
    if start.ndim != 1:
        raise ValueError(f"start must be one quaternion, but has shape {start.shape}")
    omega = np.broadcast_to(omega, (len(times), 3))
    steps = from_rotvec((omega[:-1] + omega[1:]) / 2 * np.diff(times)[:, None])
    return normalize(running_product(np.vstack([start, steps])))


def angular_velocity(qs: ArrayLike, times: ArrayLike) -> Array:
    """The body rate (n, 3) at each of n orientations, whatever their signs.

    Neighbours must be less than a half turn apart. `rotate(qs, omega)` gives world rates.

    >>> angular_velocity(from_rotvec([[0, 0, 0], [0, 1, 0], [0, 3, 0]]), [0, 2, 6]).round(3)[1]
    array([0. , 0.5, 0. ])
    """
    qs = as_rotations(as_sequence(qs, "qs"), "qs")
    if qs.ndim != 2 or len(qs) < 2:
        raise ValueError(f"qs must have shape (n, 4) with n at least 2, but has shape {qs.shape}")
    durations = np.diff(as_times(times, len(qs)))[:, None]
    rates = steps_between(qs) / durations
    if len(rates) == 1:
        return np.vstack([rates, rates])
    # Each step's rate belongs to its middle. Draw a line through those, to reach the samples.
    inner = (durations[1:] * rates[:-1] + durations[:-1] * rates[1:]) / (
        durations[:-1] + durations[1:]
    )
    return np.vstack([2 * rates[0] - inner[0], inner, 2 * rates[-1] - inner[-1]])


def steps_between(qs: Array) -> Array:
    """The rotation vector, in body axes, from each unit quaternion to the next."""
    return to_rotvec(multiply(conjugate(qs[:-1]), qs[1:]))
