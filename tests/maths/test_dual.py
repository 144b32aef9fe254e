import numpy as np
import pytest
from scipy.spatial.transform import RigidTransform

import quatlab as ql
from tests.support import as_scipy, assert_close, assert_same_rotation, random_units

ONE = [1, 0, 0, 0]
# General poses, then a pure translation, a tiny turn and two half turns.
Q = np.vstack([random_units(20), ONE, ql.from_rotvec([1e-9, 0, 0]), [0, 0, 0, 1], [0, 0.6, 0.8, 0]])
T, POINTS = np.random.default_rng(1).normal(size=(2, len(Q), 3))
D, ORACLE = ql.dual.from_pose(Q, T), RigidTransform.from_components(T, as_scipy(Q))


def as_dual(transform):
    return transform.as_dual_quat(scalar_first=True)


def test_poses_match_scipy():
    assert_same_rotation(D, as_dual(ORACLE))
    assert_same_rotation(ql.dual.multiply(D, D[::-1]), as_dual(ORACLE * ORACLE[::-1]))
    assert_same_rotation(ql.dual.inverse(D), as_dual(ORACLE.inv()))
    assert_close(ql.dual.transform(-3 * D, POINTS), ORACLE.apply(POINTS))
    assert_close(np.hstack(ql.dual.to_pose(D)), np.hstack([Q, T]))


@pytest.mark.parametrize("t", [0, 0.3, 1, -0.5, 1.7])
def test_sclerp_is_scipys_exponential(t):
    start = ORACLE[3]
    expected = start * RigidTransform.from_exp_coords(t * ORACLE[:-2].as_exp_coords())
    assert_same_rotation(
        ql.dual.sclerp(D[3], -ql.dual.multiply(D[3], D[:-2]), t), as_dual(expected), 1e-8
    )


def test_two_half_screws_make_the_whole_even_at_a_half_turn():
    half = ql.dual.sclerp(ql.dual.from_pose(ONE, [0, 0, 0]), D, 0.5)
    assert_same_rotation(ql.dual.multiply(half, half), D)


@pytest.mark.parametrize("angle", [0, 1e-300, 1e-16, 1e-12, 1e-8, 1e-6])
def test_sclerp_does_not_jump_near_a_pure_translation(angle):
    start, end = ql.dual.from_pose(
        ql.from_rotvec([[0, 0, 0], [0, 0, angle]]), [[0, 0, 0], [2, 0, 0]]
    )
    assert_close(
        ql.dual.to_pose(ql.dual.sclerp(start, end, 0.5))[1], [1, -np.tan(angle / 4), 0], 1e-15
    )


def test_the_screw_axis_only_slides_along_itself():
    general = np.delete(D, 21, axis=0)  # the tiny turn's axis is too far away to test so finely
    axis, point, _, slide = ql.dual.to_screw(general)
    assert_close(ql.dual.transform(general, point), point + slide[:, None] * axis)


def test_a_blend_ignores_signs_and_meets_the_screw_halfway():
    for pair in D[:2], D[:2] * [[1], [-1]]:
        blended = ql.dual.blend(pair, [[1, 0], [0.5, 0.5], [0, 2]])
        assert_same_rotation(blended, ql.dual.sclerp(*pair, [0, 0.5, 1]))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: ql.dual.to_pose(ONE), r"d must be a dual quaternion.*\(4,\)"),
        (lambda: ql.dual.sclerp(D[0], np.zeros(8), 0), "real part of b is zero"),
        (lambda: ql.dual.from_pose(ONE, [np.nan, 0, 0]), "translation contains NaN"),
        (lambda: ql.dual.blend(D, [1, 2]), "weights"),
        (lambda: ql.dual.blend(D[:2], [0, 0]), "the blend is zero"),
    ],
)
def test_errors(call, message):
    with pytest.raises(ValueError, match=message):
        call()
