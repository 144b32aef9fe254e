import numpy as np
import pytest

import quatlab as ql
from tests.support import assert_close, random_units

START = ql.normalize([1, 2, 3, 4])


def coning(t, tilt=0.6):
    """A body whose z axis circles a cone without spinning: its orientation and its body rate."""
    half = np.sin(tilt / 2)
    q = np.column_stack(
        [np.full_like(t, np.cos(tilt / 2)), half * np.cos(t), half * np.sin(t), 0 * t]
    )
    sine = np.sin(tilt)
    return q, np.column_stack([-sine * np.sin(t), sine * np.cos(t), 0 * t + np.cos(tilt) - 1])


@pytest.mark.parametrize("count", [1, 2, 3, 8, 13])
def test_a_constant_rate_is_exact(count):
    times, omega = np.random.default_rng(0).uniform(0, 1, count).cumsum(), np.array([1, -2, 0.5])
    expected = ql.multiply(START, ql.from_rotvec(np.outer(times - times[0], omega)))
    assert_close(ql.integrate(omega, times, START), expected)


def test_coning_converges_at_second_order_both_ways():
    errors = []
    for count in 400, 800:
        times = 10 * np.linspace(0, 1, count) ** 1.2
        q, omega = coning(times)
        drift = ql.angle_between(ql.integrate(omega, times, q[0]), q).max()
        errors.append([drift, np.abs(ql.angular_velocity(q, times) - omega).max()])
    assert np.max(errors[1]) < 1e-4
    assert_close(np.divide(*errors), 4, 0.2)


def test_a_million_steps_stay_unit_and_on_course():
    times = np.linspace(0, 100, 1_000_001)
    q, omega = coning(times)
    result = ql.integrate(omega, times, q[0])
    assert_close(ql.norm(result), 1, 1e-15)
    assert_close(result, q, 1e-7)


def test_angular_velocity_ignores_signs():
    qs, signs = random_units(6), np.array([[1], [-1], [-1], [1], [-1], [1]])
    assert_close(ql.angular_velocity(qs * signs, range(6)), ql.angular_velocity(qs, range(6)))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: ql.integrate(np.ones((3, 3)), [0, 1], START), r"omega must have shape \(2, 3\)"),
        (lambda: ql.integrate([1, 0, np.nan], [0, 1], START), "omega contains NaN"),
        (lambda: ql.integrate([1, 0, 0], [1, 0], START), "times must increase"),
        (lambda: ql.integrate([1, 0, 0], [], START), "times must have shape"),
        (lambda: ql.integrate([1, 0, 0], [0, 1], [0, 0, 0, 0]), "start is zero"),
        (lambda: ql.angular_velocity([START], [0]), "at least 2"),
    ],
)
def test_errors(call, message):
    with pytest.raises(ValueError, match=message):
        call()
