import numpy as np
import pytest
from scipy.spatial.transform import Slerp

import quatlab as ql
from tests.support import as_scipy, assert_close, assert_same_rotation, random_units

P, Q = random_units(100, 1), random_units(100, 2)
T = np.linspace(0, 1, 9)


def test_slerp_matches_scipy():
    for p, q in zip(P[:20], Q[:20], strict=True):
        expected = Slerp([0, 1], as_scipy([p, q]))(T).as_quat(scalar_first=True)
        assert_same_rotation(ql.slerp(p, 2 * q, T), expected)


def test_the_long_way_is_the_power_formula():
    t = np.array([-0.5, 0, 0.3, 1, 1.5])[:, None]
    expected = ql.multiply(P, ql.power(ql.multiply(ql.inverse(P), Q), t))
    assert_close(ql.slerp(P, Q, t, shortest=False), expected)


@pytest.mark.parametrize("blend", [ql.slerp, ql.nlerp])
def test_equal_opposite_and_perpendicular_ends(blend):
    for q in ql.normalize([1, 2, 3, 4]), Q:
        assert_close(blend(q, q, 0.5), q)
        assert_close(blend(q, -q, 0.3), q)
    assert_close(blend([1, 0, 0, 0], [0, 1, 0, 0], 0.5), [0.5**0.5, 0.5**0.5, 0, 0])


@pytest.mark.parametrize("nudge", [0, 1e-16, 1e-15, 1e-13, 1e-8])
def test_the_long_way_to_the_antipode_is_a_unit_path(nudge):
    end = ql.normalize(-P + nudge * Q)
    path = ql.slerp(P, end, T[:, None], shortest=False)
    assert_close(ql.norm(path), 1)
    assert_close(path[[0, -1]], [P, end])
    assert_close(np.sum(path[1:] * path[:-1], axis=-1), np.cos(np.pi / 8), 1e-8)


def test_nlerp_meets_slerp_in_the_middle():
    assert_close(ql.nlerp(P, Q, 0.5), ql.slerp(P, Q, 0.5))
    with pytest.raises(ValueError, match="blend of p and q is zero"):
        ql.nlerp(P[0], -P[0], 0.5, shortest=False)


def test_unflip_recovers_a_smooth_path():
    path = ql.from_axis_angle([1, 2, 3], np.linspace(1, 20, 200))
    signs = np.random.default_rng(0).choice([-1, 1], (200, 1))
    assert_close(ql.unflip(path * signs), path * signs[0])
