"""Roads in the plane, rebuilt from their curvature."""

import numpy as np
from numpy.typing import ArrayLike

from ..maths.arrays import Array, as_finite


def drive(curvatures: ArrayLike, distances: ArrayLike, heading: float = 0.0) -> tuple[Array, Array]:
    """Points (n, 2) and headings (n,) of the road from the origin with these curvatures.

    Headings are never wrapped, so half of one gives the continuous half-angle pair.
    """
    curvatures, distances = as_finite(curvatures, "curvatures"), as_finite(distances, "distances")
    if curvatures.ndim != 1 or curvatures.shape != distances.shape:
        raise ValueError(
            f"give one curvature for each distance, not {curvatures.shape} and {distances.shape}"
        )
    steps = np.diff(distances)
    headings = heading + _running_total(curvatures, steps)
    return follow(np.column_stack([np.cos(headings), np.sin(headings)]), steps[:, None]), headings


def follow(tangents: Array, step: float | Array) -> Array:
    """The points reached from the origin by stepping along each tangent in turn."""
    return _running_total(tangents, step)


def bounds(points: Array) -> tuple[Array, float]:
    """The middle of the box round some points, and half its longest side."""
    low, high = points.min(axis=0), points.max(axis=0)
    return (low + high) / 2, float((high - low).max() / 2)


def _running_total(rates: Array, step: float | Array) -> Array:
    return np.insert(np.cumsum(step * (rates[1:] + rates[:-1]) / 2, axis=0), 0, 0, axis=0)
