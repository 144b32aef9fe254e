"""Sliders for one number."""

import math
from typing import Any

import ipywidgets as widgets
import traitlets

from ...maths.arrays import as_finite
from .base import Control, with_class

_PLAY_TICKS = 1_000_000


class _QuietSlider(widgets.FloatSlider):
    # By default the kernel repeats every change back to the browser, which costs a message.
    value = traitlets.CFloat(0.0).tag(sync=True, echo_update=False)


def float_slider(label: str, low: float, high: float, step: float, value: float) -> Any:
    decimals = next((n for n in range(6) if abs(round(step, n) - step) < 1e-12), 6)
    return _QuietSlider(
        _on_a_notch(value, low, high, step), min=low, max=high, step=step,
        description=label, readout_format=f".{decimals}f",
    )  # fmt: skip


def move_handle(slider: Any, value: float) -> None:
    """Show `value` on a slider, unless its handle is there already."""
    notch = _on_a_notch(value, slider.min, slider.max, slider.step)
    if abs(slider.value - value) > 1e-9 and abs(slider.value - notch) > 1e-9:
        slider.value = notch


def _on_a_notch(value: float, low: float, high: float, step: float) -> float:
    # The browser moves any value to a notch, and if that changes even its last bit, reports it
    # as if the learner had dragged. So this repeats the browser's arithmetic, in percentages.
    step_percent = step * 100 / (high - low)
    percent = math.floor((value - low) * 100 / (high - low) / step_percent + 0.5) * step_percent
    return high if percent >= 100 else percent * (high - low) / 100 + low


class Slider(Control):
    """A number from `low` to `high`. With an int for `step` it gives ints.

    `play` adds a play and pause button, which runs through the range in about `seconds`.
    """

    def __init__(
        self,
        low: float,
        high: float,
        value: float | None = None,
        *,
        step: float | None = None,
        label: str | None = None,
        play: bool = False,
        seconds: float = 5.0,
    ) -> None:
        if not -math.inf < low < high < math.inf:
            raise ValueError(f"a slider needs low < high, but got {low} and {high}")
        self.low, self.high, self._play, self._seconds = low, high, play, seconds
        self.step = 10.0 ** math.floor(math.log10((high - low) / 50)) if step is None else step
        if not self.step > 0:
            raise ValueError(f"a slider's step must be positive, not {step}")
        super().__init__(low if value is None else value, label)

    def checked(self, setting: Any) -> float:
        number = as_finite(setting, "a slider's value")
        if number.ndim or not self.low <= number <= self.high:
            raise ValueError(f"{setting} is outside the slider's range, {self.low} to {self.high}")
        return float(number)

    @property
    def value(self) -> Any:
        return round(self.setting) if isinstance(self.step, int) else self.setting

    def build(self) -> widgets.DOMWidget:
        self._slider = float_slider(self.label, self.low, self.high, self.step, self.setting)
        if len(self.label) > 1 or not self._play:  # a lone letter leaves its room to the track
            with_class(self._slider, "named")
        self.watch(self._slider, self._dragged)
        if not self._play:
            return self._slider
        notches = (self.high - self.low) / self.step
        self._notches_per_tick = max(round(notches / (20 * self._seconds)), 1)
        interval = 1000 * self._seconds * self._notches_per_tick / notches
        # The browser counts the ticks. A busy kernel then skips frames instead of falling behind.
        clock = widgets.Play(max=_PLAY_TICKS, interval=round(interval), repeat=True)
        clock.observe(self._ticked, "value")
        return widgets.HBox([self._slider, clock])

    def show(self) -> None:
        move_handle(self._slider, self.setting)

    def _dragged(self, position: float) -> None:
        self.choose(min(max(round(position, 10), self.low), self.high))

    def _ticked(self, change: Any) -> None:
        ticks = max(change.new - change.old, 1)
        ahead = self._slider.value + ticks * self._notches_per_tick * self.step
        self._dragged(self.low if self.setting >= self.high else ahead)


class AngleSlider(Slider):
    """An angle: degrees on the slider and in presets, radians in the function."""

    def __init__(
        self,
        low: float = -180,
        high: float = 180,
        value: float = 0,
        *,
        step: float = 1.0,
        **options: Any,
    ) -> None:
        super().__init__(low, high, value, step=step, **options)

    @property
    def value(self) -> float:
        return math.radians(self.setting)

    def build(self) -> widgets.DOMWidget:
        self.label += " (°)"
        return super().build()
