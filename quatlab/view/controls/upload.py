"""A button that reads the learner's own file."""

import tempfile
from collections.abc import Callable
from pathlib import Path, PureWindowsPath
from typing import Any

import ipywidgets as widgets

from .base import Control


class Upload(Control):
    """Gives `default` until a file is chosen, and then `reader(path)`.

    Jupyter drops its connection on a message above 10 MB, so larger files must go by path.
    """

    def __init__(
        self, reader: Callable[[Path], Any], default: Any, *, label: str | None = None
    ) -> None:
        self._reader, self._problem = reader, ""
        super().__init__(default, label)

    @property
    def notice(self) -> str:
        return self._problem

    def build(self) -> widgets.DOMWidget:
        chooser = widgets.FileUpload(description=self.label)
        self.watch(chooser, self._received)
        return chooser

    def show(self) -> None:
        self._problem = ""
        self.widget.value = ()  # frees the bytes, and lets the same file be chosen again

    def _received(self, files: Any) -> None:
        if not files:
            return
        try:
            with tempfile.TemporaryDirectory() as folder:
                # Only the last part of the name, so that the copy stays inside the folder.
                path = Path(folder) / (PureWindowsPath(files[0].name).name.strip(".") or "upload")
                path.write_bytes(files[0].content)
                self.set(self._reader(path))
        except (ValueError, OSError) as error:
            self.set(self.setting)
            self._problem = f"The file was not read, so the picture is unchanged. {error}"
        self._on_change()
