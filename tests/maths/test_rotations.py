import numpy as np
import pytest
from scipy.spatial.transform import Rotation

import quatlab as ql
from tests.support import as_scipy, assert_close, assert_same_rotation, random_units

S = np.sqrt(0.5)
ONE = [1, 0, 0, 0]
P, Q = random_units(300, 1), random_units(300, 2)
U, V = np.random.default_rng(3).normal(size=(2, 300, 3))


def directions(v):
    return v / np.linalg.norm(v, axis=-1, keepdims=True)


def test_conversions_match_scipy_at_any_length():
    oracle = as_scipy(Q)
    assert_close(ql.rotate(3 * Q, V), oracle.apply(V))
    assert_close(ql.to_matrix(1e-200 * Q), oracle.as_matrix())
    assert_close(ql.to_rotvec(1e200 * Q), oracle.as_rotvec())
    assert_close(ql.to_xyzw(Q), oracle.as_quat())
    assert_close(ql.from_xyzw(oracle.as_quat()), Q)
    assert_close(ql.from_matrix(oracle.as_matrix()), Q * np.sign(Q[:, :1]))
    assert_close(ql.from_rotvec(3 * V), Rotation.from_rotvec(3 * V).as_quat(scalar_first=True))
    assert_close(ql.angle_between(P, Q), (as_scipy(P).inv() * oracle).magnitude())


def test_the_right_factor_acts_first():
    assert_close(ql.rotate(ql.multiply(P, Q), V), ql.rotate(P, ql.rotate(Q, V)))


def test_axis_and_angle_can_keep_the_sign():
    assert_close(ql.from_axis_angle(*ql.to_axis_angle(Q, shortest=False)), Q)
    assert ql.to_axis_angle(Q)[1].max() <= np.pi
    assert_close(ql.from_axis_angle([0, 0, 1], 2 * np.pi), [-1, 0, 0, 0])


@pytest.mark.parametrize("angle", [1e-8, 1e-200, [1e-8, 1.0]])
def test_small_angles_keep_their_digits(angle):
    q = ql.from_axis_angle([0, 1, 0], angle)
    for found in ql.to_axis_angle(q)[1], ql.to_rotvec(q)[..., 1], ql.angle_between(ONE, q):
        np.testing.assert_allclose(found, angle, rtol=1e-14)


def test_the_far_side_of_the_sphere():
    assert_close(ql.to_rotvec([-0.999, -0.002, 0, 0]), [0.004004, 0, 0], 1e-6)
    assert not ql.angle_between(Q, -Q).any()


@pytest.mark.parametrize(
    ("matrix", "expected"),
    [
        ([[0, -1, 0], [-1, 0, 0], [0, 0, -1]], [0, S, -S, 0]),
        ([[0, -1, 0], [1, 0, 0], [0, 0, 1]], [S, 0, 0, S]),
        (np.diag([-1, -1, 1]), [0, 0, 0, 1]),
    ],
)
def test_awkward_matrices(matrix, expected):
    assert_same_rotation(ql.from_matrix(matrix), expected)
    assert_same_rotation(ql.from_matrix([np.eye(3), matrix]), [ONE, expected])


@pytest.mark.parametrize("decimals", [2, 3])
def test_a_typed_matrix_gives_the_nearest_rotation(decimals):
    typed = as_scipy(Q).as_matrix().round(decimals)
    left, _, right = np.linalg.svd(typed)
    assert_close(ql.to_matrix(ql.from_matrix(typed)), left @ right)


@pytest.mark.parametrize(
    ("matrix", "message"),
    [
        (np.diag([1, 1, -1]), "reflection"),
        (2 * np.eye(3), "not orthogonal"),
        (np.zeros((3, 3)), "not orthogonal"),
        (np.full((3, 3), np.nan), "NaN"),
    ],
)
def test_what_is_no_rotation_is_refused(matrix, message):
    for argument in matrix, [np.eye(3), matrix]:
        with pytest.raises(ValueError, match=message):
            ql.from_matrix(argument)


@pytest.mark.parametrize("nudge", [0, 1e-16, 1e-15, 1e-14, 1e-12, 1e-8, 1])
def test_align_lands_on_the_target_even_when_opposite(nudge):
    for target in -3 * U + nudge * V, 3 * U + nudge * V:
        assert_close(ql.rotate(ql.align(U, target), directions(U)), directions(target))


def test_align_is_the_smallest_turn():
    between = np.arccos(np.sum(directions(U) * directions(V), axis=-1))
    assert_close(ql.to_axis_angle(ql.align(U, V))[1], between)
    target = [0, 2.2e-16, -0.9999999999999996]
    assert_close(ql.rotate(ql.align([0, 0, 1], target), [0, 0, 1]), target)


def test_two_mirrors_make_the_rotation():
    point = np.array([0.3, -1, 2])
    image = point
    for normal in directions(U), directions(V):
        image = image - 2 * np.sum(image * normal, axis=-1, keepdims=True) * normal
    assert_close(ql.rotate(ql.from_mirrors(U, V), point), image)


def test_mean():
    weights = np.linspace(0, 1, len(Q))
    assert_same_rotation(ql.mean(Q, weights), as_scipy(Q).mean(weights).as_quat(scalar_first=True))
    pair = ql.from_axis_angle([0, 0, 1], np.radians([170, -170]))
    assert_same_rotation(ql.mean(pair), [0, 0, 0, 1])
    assert_close(ql.mean([Q, -Q]), Q)


READERS_OF_Q = [
    ql.to_matrix,
    ql.to_rotvec,
    ql.to_axis_angle,
    lambda q: ql.rotate(q, [1, 0, 0]),
    lambda q: ql.angle_between(ONE, q),
    lambda q: ql.slerp(ONE, q, 0.5),
    lambda q: ql.nlerp(ONE, q, 0.5),
    lambda q: ql.to_euler(q, "zyx", intrinsic=True),
]


@pytest.mark.parametrize("function", READERS_OF_Q)
@pytest.mark.parametrize(("w", "cause"), [(0, "zero"), (np.nan, "NaN"), (np.inf, "infinity")])
def test_a_bad_rotation_is_named(function, w, cause):
    for q in [w, 0, 0, 0], [ONE, [w, 0, 0, 0]]:
        with pytest.raises(ValueError, match=f"^q .*{cause}"):
            function(q)


@pytest.mark.parametrize("function", READERS_OF_Q)
@pytest.mark.parametrize("shape", [(4,), (1, 4), (3, 4)])
def test_the_argument_is_left_alone(function, shape):
    q = np.full(shape, -2.0)
    function(q)
    assert (q == -2).all()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: ql.rotate([1, 0, 0], [1, 0, 0]), r"q must .*\(3,\)"),
        (lambda: ql.rotate(ONE, ONE), r"v must .*\(4,\)"),
        (lambda: ql.from_axis_angle([0, 0, 0], 1), "axis is zero"),
        (lambda: ql.from_axis_angle([0, 0, 1], np.nan), "angle contains NaN"),
        (lambda: ql.from_rotvec([np.inf, 0, 0]), "rotvec contains"),
        (lambda: ql.from_matrix(np.eye(4)), r"\(4, 4\)"),
        (lambda: ql.align([1, 0, 0], [0, 0, 0]), "b is zero"),
        (lambda: ql.mean(np.empty((0, 4))), "empty"),
        (lambda: ql.mean(ONE), "sequence"),
        (lambda: ql.mean([ONE], [-1]), "weights"),
    ],
)
def test_errors(call, message):
    with pytest.raises(ValueError, match=message):
        call()
