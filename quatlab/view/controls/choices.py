"""Controls that pick among a few things."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

import ipywidgets as widgets

from .base import Control, button, with_class


class Choice(Control):
    """A menu of names. Given a mapping, the function receives what the name maps to."""

    def __init__(
        self,
        options: Mapping[str, Any] | Iterable[str],
        value: str | None = None,
        *,
        label: str | None = None,
    ) -> None:
        self._options = dict(options) if isinstance(options, Mapping) else {o: o for o in options}
        super().__init__(next(iter(self._options), None) if value is None else value, label)

    def checked(self, setting: Any) -> str:
        if setting not in self._options:
            raise ValueError(f"{setting!r} is not among the choices {list(self._options)}")
        return setting

    @property
    def value(self) -> Any:
        return self._options[self.setting]

    def build(self) -> widgets.DOMWidget:
        menu = widgets.Dropdown(
            options=list(self._options), value=self.setting, description=self.label
        )
        self.watch(menu, self.choose)
        return with_class(menu, "named")

    def show(self) -> None:
        self.widget.value = self.setting


class Toggle(Control):
    """A tick box, which gives True or False."""

    def __init__(self, value: bool = False, *, label: str | None = None) -> None:
        super().__init__(value, label)

    def build(self) -> widgets.DOMWidget:
        box = widgets.Checkbox(self.setting, description=self.label, indent=False)
        self.watch(box, self.choose)
        return box

    def show(self) -> None:
        self.widget.value = self.setting


class TablePicker(Control):
    """A square table of buttons, each showing `entry(row, column)`. It gives (row, column).

    `headings` maps each heading's text to its value; presets give a pair of texts.
    """

    def __init__(
        self,
        headings: Mapping[str, Any],
        entry: Callable[[Any, Any], Any],
        value: Sequence[str],
        *,
        label: str | None = None,
    ) -> None:
        self._headings, self._entry, self.rows = dict(headings), entry, len(headings) + 1
        super().__init__(value, label)

    def checked(self, setting: Any) -> tuple[str, ...]:
        if len(setting) != 2 or not set(setting) <= set(self._headings):
            raise ValueError(f"{setting!r} is not a row and a column of {list(self._headings)}")
        return tuple(setting)

    @property
    def value(self) -> tuple[Any, ...]:
        return tuple(self._headings[text] for text in self.setting)

    def build(self) -> widgets.DOMWidget:
        self._buttons = {}
        cells = [widgets.Label(text) for text in (self.label, *self._headings)]
        for row, left in self._headings.items():
            cells.append(widgets.Label(row))
            for column, right in self._headings.items():
                cell = button(str(self._entry(left, right)), partial(self.choose, (row, column)))
                self._buttons[row, column] = cell
                cells.append(cell)
        self.show()
        layout = widgets.Layout(grid_template_columns=f"repeat({self.rows}, 1fr)")
        return with_class(widgets.GridBox(cells, layout=layout), "grid")

    def show(self) -> None:
        for place, cell in self._buttons.items():
            (cell.add_class if place == self.setting else cell.remove_class)("quatlab-picked")
