import numpy as np
import pytest
from scipy.stats import kstest

import quatlab as ql
from quatlab.models.great_circles import projected
from tests.support import assert_close, random_units


def test_a_turn_lands_at_the_tangent_of_a_quarter_of_its_angle():
    angles = np.array([0, 1, np.pi, 5, 2 * np.pi - 1e-6])
    images = ql.stereographic(ql.from_axis_angle([0, 1, 0], angles))
    np.testing.assert_allclose(images, np.outer(np.tan(angles / 4), [0, 1, 0]), rtol=1e-12)
    assert_close(ql.from_stereographic(ql.stereographic(random_units(50))), random_units(50))
    with pytest.raises(ValueError, match="infinity"):
        ql.stereographic([-1, 0, 0, 0])


def test_random_rotations_are_uniform():
    qs = ql.random_rotations(5000, seed=1)
    assert kstest(ql.to_axis_angle(qs)[1], lambda a: (a - np.sin(a)) / np.pi).pvalue > 0.01
    for heights in ql.rotate(qs, [0, 0, 1]).T:
        assert kstest(heights, "uniform", (-1, 2)).pvalue > 0.01


@pytest.mark.parametrize("q", [*np.eye(4), -np.eye(4)[0], [1, 0, 1e-9, 0], *random_units(10)])
def test_a_projected_circle_is_true_bounded_and_evenly_drawn(q):
    circle = ql.multiply(ql.normalize(q), np.eye(4)[:2])
    points = projected(circle, reach=3)
    assert_close(np.linalg.norm(ql.from_stereographic(points) @ circle.T, axis=1), 1)
    steps = np.linalg.norm(np.diff(points, axis=0), axis=1)
    assert steps.max() < 1.001 * steps.min()
    is_closed = np.allclose(points[0], points[-1])
    assert is_closed or np.linalg.norm(points[[0, -1]], axis=1) == pytest.approx(3)
    assert np.linalg.norm(points, axis=1).max() < 3 + 1e-9
