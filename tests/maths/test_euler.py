import itertools

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

import quatlab as ql
from tests.support import as_scipy, assert_close, assert_same_rotation, random_units

ORDERS = ["".join(o) for o in itertools.product("xyz", repeat=3) if o[0] != o[1] != o[2]]
conventions = pytest.mark.parametrize(
    ("axes", "intrinsic"), list(itertools.product(ORDERS, [True, False]))
)


@conventions
def test_both_directions_match_scipy(axes, intrinsic):
    name = axes.upper() if intrinsic else axes
    q, angles = random_units(100), np.random.default_rng(0).uniform(-7, 7, (100, 3))
    assert_close(ql.to_euler(q, axes, intrinsic=intrinsic), as_scipy(q).as_euler(name))
    assert_close(
        ql.from_euler(angles, axes.upper(), intrinsic=intrinsic),
        Rotation.from_euler(name, angles).as_quat(scalar_first=True),
    )


@conventions
def test_the_rotation_survives_at_and_near_lock(axes, intrinsic):
    locks = [0, np.pi] if axes[0] == axes[2] else [-np.pi / 2, np.pi / 2]
    for lock in locks:
        angles = [[0.7, lock + offset, -2.1] for offset in (0, 1e-15, -1e-12, 1e-9, -1e-7, 1e-4)]
        q = np.vstack([ql.from_euler(angles, axes, intrinsic=intrinsic), [0.5**0.5, 0] * 2])
        back = ql.to_euler(q, axes, intrinsic=intrinsic)
        assert_same_rotation(ql.from_euler(back, axes, intrinsic=intrinsic), q)
        assert ql.to_euler(q[0], axes, intrinsic=intrinsic)[2] == 0


@pytest.mark.parametrize("axes", ["xxy", "xy", "xyzx", "abc", "wxy", None])
def test_bad_axes(axes):
    with pytest.raises(ValueError, match="axes must be"):
        ql.from_euler([0, 0, 0], axes, intrinsic=True)


def test_intrinsic_must_be_a_truth_value():
    with pytest.raises(ValueError, match="True or False"):
        ql.to_euler([1, 0, 0, 0], "xyz", intrinsic="extrinsic")
