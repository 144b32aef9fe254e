import numpy as np
import pytest

import quatlab as ql
from quatlab import Quaternion, i, j, k
from tests.support import assert_close

P, Q = Quaternion(1, 2, 3, 4), Quaternion(-2, 0.5, 1, 3)


def test_hamiltons_rules():
    assert i**2 == j**2 == k**2 == i * j * k == -1
    assert (i * j, j * i) == (k, -k)


def test_operators():
    assert 1 + 2 * i + j * 3 + np.float64(4) * k == P
    assert 1 - P == -(P - 1) == Quaternion(0, -2, -3, -4)
    assert np.array([0, 1, 0, 0]) * j == k
    assert_close(P / Q * Q, P)
    assert_close((1 / P) * P, [1, 0, 0, 0])
    assert_close(P**-3 * P**3, [1, 0, 0, 0])
    assert_close(P**0.5 * P**0.5, P)
    assert abs(P) == pytest.approx(30**0.5)
    assert Quaternion(0.5, 1, 1.5, 2) == P / 2


def test_it_is_immutable_and_hashable():
    with pytest.raises(AttributeError):
        P.w = 0
    assert len({P, Quaternion(1, 2, 3, 4), Quaternion(2), 2}) == 2


def test_it_is_accepted_as_an_array():
    assert_close(ql.rotate(k, [1, 0, 0]), [-1, 0, 0])
    assert_close(ql.multiply([i, j], k), [-j, i])


def test_text_and_latex():
    assert str(-i + 0.5 * k) == "−i + 0.5k"
    assert str(Quaternion(-1e-9)) == "0"
    assert (1 - 20 * j)._repr_latex_() == "$1 - 20j$"
    assert eval(repr(Q / 3)) == Q / 3


def test_errors_say_what_to_do():
    with pytest.raises(ValueError, match=r"Quaternion\(\*q\)"):
        Quaternion([1, 2, 3, 4])
    with pytest.raises(ValueError, match="ql.pure"):
        P * [1, 2, 3]
    with pytest.raises(ValueError, match="zero"):
        P / 0
