"""Helpers that many tests share."""

import os
from pathlib import Path

import numpy as np
import pytest
from scipy.spatial.transform import Rotation


def random_units(count, seed=0):
    q = np.random.default_rng(seed).normal(size=(count, 4))
    return q / np.linalg.norm(q, axis=-1, keepdims=True)


def as_scipy(q):
    return Rotation.from_quat(np.asarray(q, dtype=float), scalar_first=True)


def assert_close(actual, expected, atol=1e-12):
    np.testing.assert_allclose(actual, expected, rtol=0, atol=atol, equal_nan=False)


def assert_same_rotation(actual, expected, atol=1e-12):
    """Equal up to the sign of each quaternion."""
    actual, expected = np.broadcast_arrays(np.asarray(actual), np.asarray(expected))
    sign = np.where(np.sum(actual * expected, axis=-1, keepdims=True) < 0, -1, 1)
    assert_close(sign * actual, expected, atol)


def real_file(relative_path):
    """A public data file that is not part of the project. Skips the test without it."""
    folder = os.environ.get("QUATLAB_REAL_DATA")
    if not folder:
        pytest.skip("set QUATLAB_REAL_DATA to a folder of real proteins/ and recordings/")
    return Path(folder) / relative_path
