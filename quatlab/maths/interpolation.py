"""Paths from one rotation to another."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from .algebra import as_rotations
from .arrays import Array, as_finite, as_quaternions, as_sequence
from .blocks import Components, in_blocks
from .components import dot, unit


def slerp(p: ArrayLike, q: ArrayLike, t: ArrayLike, *, shortest: bool = True) -> Array:
    """The point a fraction t of the way along the great circle from p to q, at even speed.

    t has shape (...), and may lie outside [0, 1]. By default the path ends on whichever of q
    and −q is nearer to p. With `shortest=False` it ends on q itself; every great circle joins
    p to −p, and the one through p i is chosen.

    >>> slerp([1, 0, 0, 0], [0, 1, 0, 0], [0, 1 / 3, 1]).round(3)
    array([[1.   , 0.   , 0.   , 0.   ],
           [0.866, 0.5  , 0.   , 0.   ],
           [0.   , 1.   , 0.   , 0.   ]])
    """

    def along_the_arc(p: Components, q: Components, t: Components) -> Components:
        cosine = dot(p, q)
        # The part of q at right angles to p. Taking ±p off first keeps its digits near ±p.
        across = q - np.copysign(1.0, cosine) * p
        across -= dot(p, across) * p
        sine = np.sqrt(dot(across, across))
        angle = t * np.arctan2(sine, cosine)

        no_plane = sine < np.where(cosine < 0, 1e-15, 1e-150)
        if np.any(no_plane):
            w, x, y, z = p
            across, sine = np.where(no_plane, [-x, w, z, -y], across), np.where(no_plane, 1, sine)
        return np.cos(angle) * p + np.sin(angle) / sine * across

    return _blend(along_the_arc, p, q, t, shortest)


def nlerp(p: ArrayLike, q: ArrayLike, t: ArrayLike, *, shortest: bool = True) -> Array:
    """The straight blend (1 − t) p + t q, normalised: slerp's path at an uneven speed.

    With `shortest=False` the blend of p and −p is zero at t = ½, which raises a ValueError.

    >>> nlerp([1, 0, 0, 0], [0, 1, 0, 0], 1 / 3).round(3)
    array([0.894, 0.447, 0.   , 0.   ])
    """

    def along_the_chord(p: Components, q: Components, t: Components) -> Components:
        return unit((1 - t) * p + t * q, "the blend of p and q")

    return _blend(along_the_chord, p, q, t, shortest)


def unflip(qs: ArrayLike) -> Array:
    """The same rotations, with signs chosen so that the path along the first axis never jumps.

    The first quaternion keeps its sign, and all keep their lengths.

    >>> unflip([[1, 0, 0, 0], [-0.8, -0.6, 0, 0]])
    array([[1. , 0. , 0. , 0. ],
           [0.8, 0.6, 0. , 0. ]])
    """
    qs = as_sequence(qs, "qs")
    units = as_rotations(qs, "qs")
    jumps = np.einsum("...i,...i->...", units[:-1], units[1:]) < 0
    signs = np.ones(qs.shape[:-1])
    signs[1:] = np.cumprod(np.where(jumps, -1.0, 1.0), axis=0)
    return qs * signs[..., None] + 0.0


def _blend(
    path: Callable[..., Components], p: ArrayLike, q: ArrayLike, t: ArrayLike, shortest: bool
) -> Array:
    """Check the ends, pick the sign of q, and follow `path`."""

    def formula(p: Components, q: Components, t: Components) -> Components:
        p, q = unit(p, "p"), unit(q, "q")
        if shortest:
            q *= 1.0 - 2.0 * (dot(p, q) < 0)
        return path(p, q, t[0])

    return in_blocks(
        formula,
        4,
        p=as_quaternions(p, "p"),
        q=as_quaternions(q, "q"),
        t=as_finite(t, "t")[..., None],
    )
