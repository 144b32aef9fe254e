"""Four sliders for the four components of a quaternion."""

from functools import partial
from typing import Any

import ipywidgets as widgets
import numpy as np
from numpy.typing import ArrayLike

from ...maths.algebra import normalize
from ...maths.arrays import Array, as_finite
from .base import Control, button, with_class
from .sliders import float_slider, move_handle


class QuaternionSliders(Control):
    """Sliders for w, x, y and z, which give an array of four.

    In unit mode, dragging one component rescales the other three, so that q stays on the unit
    sphere. With `unit=False` each runs freely between −`limit` and `limit`.
    """

    rows = 5

    def __init__(
        self,
        value: ArrayLike = (1, 0, 0, 0),
        *,
        unit: bool = True,
        limit: float = 2.0,
        label: str | None = None,
    ) -> None:
        self._unit, self._limit = unit, 1.0 if unit else limit
        super().__init__(value, label)

    def checked(self, setting: Any) -> Array:
        q = as_finite(setting, "the sliders' quaternion").copy()
        if q.shape != (4,):
            raise ValueError(f"the sliders need one quaternion (w, x, y, z), not shape {q.shape}")
        if self._unit and abs(q @ q - 1) > 1e-14:
            q = normalize(q)
        if np.abs(q).max() > self._limit + 1e-14:
            raise ValueError(f"{q} does not fit sliders that end at ±{self._limit}")
        return q + 0.0

    @property
    def value(self) -> Array:
        return self.setting.copy()

    @property
    def notice(self) -> str:
        if self.setting.any():
            return ""
        return f"{self.label} is zero: it has no direction and no inverse, and is no rotation."

    def build(self) -> widgets.DOMWidget:
        self._last_general = self.setting
        self._sliders = [
            with_class(float_slider(letter, -self._limit, self._limit, 0.01, component), letter)
            for letter, component in zip("wxyz", self.setting.tolist(), strict=True)
        ]
        for index, slider in enumerate(self._sliders):
            self.watch(slider, partial(self._dragged, index))
        mode = "length kept at 1" if self._unit else "any length"
        negate = button(f"−{self.label}", lambda: self.choose(-self.setting))
        heading = widgets.HBox([widgets.Label(f"{self.label}: {mode}"), negate])
        return widgets.VBox([with_class(heading, "heading"), *self._sliders])

    def show(self) -> None:
        # The dragged handle is already in place, so it is never written to and cannot jitter.
        for slider, component in zip(self._sliders, self.setting.tolist(), strict=True):
            move_handle(slider, component)
        if np.abs(self.setting).max() < 1 - 1e-12:
            self._last_general = self.setting

    def _dragged(self, index: int, position: float) -> None:
        position = round(position, 10)
        q = self.value
        if self._unit:
            q = self._direction_of_the_rest(index) * np.sqrt(1 - position**2)
        q[index] = position
        self.choose(q)

    def _direction_of_the_rest(self, index: int) -> Array:
        """The other three at length 1. When all are zero: as they were before, else w or z."""
        others = np.arange(4) != index
        fallback = np.eye(4)[0 if index else 3]
        candidates = (q * others for q in (self.setting, self._last_general, fallback))
        return normalize(next(q for q in candidates if np.abs(q).max() > 1e-12))
