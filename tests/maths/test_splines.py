import numpy as np
import pytest
from scipy.interpolate import BPoly, BSpline
from splines import quaternion as oracle

import quatlab as ql
from tests.support import assert_close, assert_same_rotation, random_units

KEYS = ql.unflip(ql.from_rotvec(np.random.default_rng(0).uniform(-0.9, 0.9, (7, 3))))
TIMES = np.array([0, 1, 1.4, 3, 3.5, 5, 6])
ANGLES = np.array([0, 1, 2.5, 4, 3, 5, 7.5])
SPLINES = {
    "bezier": lambda keys, u: ql.bezier(keys, u),
    "bspline": lambda keys, u: ql.bspline(keys, u * (len(keys) - 3)),
    "catmull_rom": lambda keys, u: ql.catmull_rom(keys, u * (len(keys) - 1)),
    "squad": lambda keys, u: ql.squad(keys, u * (len(keys) - 1)),
}
each_spline = pytest.mark.parametrize("spline", SPLINES.values(), ids=SPLINES)
through_keys = pytest.mark.parametrize("spline", [ql.catmull_rom, ql.squad])
U = np.linspace(0, 1, 41)


def about_one_axis(angles):
    return ql.from_axis_angle([1, 2, 2], angles)


def evaluated(kind, keys, t, **options):
    rotations = [oracle.UnitQuaternion.from_unit_xyzw(q) for q in ql.to_xyzw(keys)]
    spline = kind([rotations]) if kind is oracle.DeCasteljau else kind(rotations, **options)
    return ql.from_xyzw([q.xyzw for q in spline.evaluate(t)])


def test_they_match_the_splines_library():
    assert_same_rotation(ql.bezier(KEYS, U), evaluated(oracle.DeCasteljau, KEYS, U), 1e-7)
    # The library treats the two ends differently, so only the inner spans can agree.
    expected = evaluated(oracle.CatmullRom, KEYS, 1 + 4 * U, grid=TIMES)
    assert_same_rotation(ql.catmull_rom(KEYS, 1 + 4 * U, TIMES), expected, 1e-7)
    expected = evaluated(oracle.Squad, KEYS, 1 + 4 * U, grid=[*TIMES, 7])
    assert_same_rotation(ql.squad(KEYS, 1 + 4 * U, TIMES), expected, 1e-7)


def test_about_one_axis_they_are_the_plane_splines_of_the_angle():
    keys = about_one_axis(ANGLES)
    assert_close(ql.bezier(keys, U), about_one_axis(BPoly(ANGLES[:, None], [0, 1])(U)))
    assert_close(
        ql.bspline(keys, 4 * U), about_one_axis(BSpline(np.arange(-3, 8), ANGLES, 3)(4 * U))
    )


@through_keys
def test_a_steady_turn_stays_steady(spline):
    assert_close(spline(about_one_axis(TIMES), 6 * U, TIMES), about_one_axis(6 * U))
    assert_close(spline(KEYS[:2], U), ql.slerp(KEYS[0], KEYS[1], U))


def one_sided(path, at, h):
    """Angular velocity and acceleration at `at`, from samples on the side that h points to."""
    rotvecs = ql.to_rotvec(ql.multiply(ql.conjugate(path(at)), path(at + h * np.arange(5))))
    coefficients = np.polynomial.polynomial.polyfit(np.arange(5), rotvecs, 4)
    return coefficients[1] / h, 2 * coefficients[2] / h**2


@through_keys
@pytest.mark.parametrize("times", [TIMES, np.array([0, 1, 1.01, 3, 3.02, 50, 51])])
@pytest.mark.parametrize("keys", [KEYS, random_units(7)])
def test_velocity_is_continuous_at_every_key_but_acceleration_is_not(spline, times, keys):
    assert_same_rotation(spline(keys, times, times), keys)
    for at in times[1:-1]:
        left, right = (one_sided(lambda t: spline(keys, t, times), at, h) for h in (-1e-5, 1e-5))
        assert_close(left[0], right[0], 1e-5)
        assert np.abs(left[1] - right[1]).max() > 1e-2


def test_catmull_rom_starts_and_ends_without_acceleration():
    for at, h in (0, 1e-3), (6, -1e-3):
        assert_close(one_sided(lambda t: ql.catmull_rom(KEYS, t, TIMES), at, h)[1], 0, 1e-5)


def test_the_b_spline_has_continuous_acceleration_and_meets_no_control():
    for at in 1, 2, 3:
        left, right = (one_sided(lambda t: ql.bspline(KEYS, t), at, h) for h in (-1e-3, 1e-3))
        assert_close(left, right, 1e-5)
    assert ql.angle_between(ql.bspline(KEYS, 4 * U)[:, None], KEYS).min() > 0.05


@each_spline
@pytest.mark.parametrize(
    "keys", [KEYS, KEYS[[0, 1, 1, 2, 2]], np.eye(4)], ids=["general", "equal keys", "half turns"]
)
def test_signs_make_no_difference(spline, keys):
    path = spline(keys, U)
    assert_close(ql.norm(path), 1)
    for index in range(len(keys)):
        signs = np.where(np.arange(len(keys)) == index, -1, 1)[:, None]
        assert_same_rotation(spline(keys * signs, U), path)


@each_spline
def test_t_may_have_any_shape(spline):
    assert_close(spline(KEYS, U[:40].reshape(5, 8))[1, 2], spline(KEYS, U[10]))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: ql.bezier(KEYS[:1], 0), "at least 2 controls"),
        (lambda: ql.bspline(KEYS[:3], 0), "at least 4 controls"),
        (lambda: ql.squad(KEYS[:1], 0), "at least 2 keys"),
        (lambda: ql.bezier(KEYS, [0.5, 1.1]), "between 0 and 1, but got 1.1"),
        (lambda: ql.bspline(KEYS, 4.5), "between 0 and 4"),
        (lambda: ql.catmull_rom(KEYS, -1), "between 0 and 6"),
        (lambda: ql.catmull_rom(KEYS, np.nan), "t contains NaN"),
        (lambda: ql.squad(KEYS[:3], 0, [0, 1, 1]), r"must increase, but times\[2\]"),
        (lambda: ql.squad(KEYS, 0, [0, 1]), r"times must have shape \(7,\)"),
    ],
)
def test_errors(call, message):
    with pytest.raises(ValueError, match=message):
        call()
