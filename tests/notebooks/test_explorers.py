"""Layer 2: every explorer of every lesson, at its extremes. A shape refuses NaN itself."""

import numpy as np
import pytest

from quatlab.course import lessons
from quatlab.view import Arrow, Explorer, Readout, Slider
from quatlab.view.stage import labels
from quatlab.view.stage.glyphs import CHARACTERS, typeset
from tests.driving import drive, run_notebook


@pytest.mark.parametrize("lesson", lessons(), ids=lambda path: path.stem)
def test_every_explorer_survives_its_controls(lesson, monkeypatch):
    drawn = set()
    monkeypatch.setattr(
        labels, "typeset", lambda text, size: drawn.update(text) or typeset(text, size)
    )
    _, explorers = run_notebook(lesson)
    assert len(explorers) >= 3
    for explorer in explorers:
        assert explorer.presets, f"{explorer.name} has no presets"
        drive(explorer)
        explorer.close()
    assert drawn <= set(CHARACTERS)


@pytest.mark.parametrize(
    ("function", "presets", "message"),
    [
        (lambda t: [Arrow([1 / (1 - t), 0, 0]), Readout(t=t)], {}, "division by zero"),
        (lambda t: [Arrow([t if t else np.nan, 0, 0]), Readout(t=t)], {}, "NaN"),
        (lambda t: [Arrow([1, 0, 0]), Readout(t=t)], {}, "moves no picture"),
        (lambda t: [Arrow([t, 0, 0]), Readout(t=1)], {}, "moves no number"),
        (lambda t: [Arrow([1 / (t - 0.125), 0, 0]), Readout(t=t)], {"a": {"t": 0.125}}, "zero"),
    ],
)
def test_a_broken_explorer_is_caught(function, presets, message):
    explorer = Explorer(function, {"t": Slider(0, 1, 0.5)}, presets)
    with pytest.raises((AssertionError, ValueError, ZeroDivisionError), match=message):
        drive(explorer)
