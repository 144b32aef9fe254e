import numpy as np
import pytest

from quatlab.exercises import check, hint, solution
from quatlab.exercises.exercise import Exercise


def yaw(angle):
    return np.array([np.cos(angle / 2), 0, 0, np.sin(angle / 2)])


def test_minus_q_is_the_same_rotation():
    assert check("00.yaw", lambda angle: -yaw(angle))
    assert check("00.half_turn", [0, -1, 0, 0])


def test_a_wrong_answer_shows_the_input_and_both_results():
    text = repr(check("00.yaw", lambda angle: yaw(angle) if angle != 1 else [1, 2, 3, 4]))
    assert "angle = 1\n" in text and "expected = [0.8775826, 0, 0, 0.4794255]" in text
    assert "yours = [1, 2, 3, 4]" in text and "classic" not in text


def raises(angle):
    return {}["<b>"]


def forgets_to_return(angle):
    yaw(angle)


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (raises, """KeyError: '<b>' (in: return {}["<b>"])"""),
        (lambda angle: [1, 0, 0], "should be a list of 4 numbers, but yours is a list of 3"),
        (lambda angle: "one", "must hold real numbers"),
        (lambda angle: yaw(angle) / 0, "NaN or infinity"),
        (lambda: 1, "TypeError"),
        (forgets_to_return, "end with a return"),
        (lambda angle: [np.cos(angle / 2), 0, 0, ...], "Not tried yet"),
        (yaw(1), "the function itself"),
    ],
)
def test_faults_get_a_short_message(answer, message):
    verdict = check("00.yaw", answer)
    assert not verdict and message in repr(verdict) and len(repr(verdict)) < 300
    assert "<b>" not in verdict._repr_html_()


def test_an_answer_cannot_spoil_the_cases():
    def vandal(q):
        q[:] = 0
        return 0

    assert not check("00.angle", vandal)
    assert not check("00.angle", lambda q: np.pi)


def test_hints_come_one_at_a_time_and_keep_the_solution_back():
    own = Exercise(yaw, "Halve it.", ["First.", "Second."], [(1.0,)])
    first, second, third = (repr(hint(own)) for _ in range(3))
    assert "First." in first and "Second." not in first and "Second." in second
    assert "Halve it." not in third and "Halve it." in repr(solution(own))


@pytest.mark.parametrize("name", ["00.nothing", "99.yaw", "yaw"])
def test_an_unknown_name_suggests_real_ones(name):
    with pytest.raises(ValueError, match="no exercise.*00.yaw"):
        check(name, 1)
