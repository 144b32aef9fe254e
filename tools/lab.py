"""Driving real JupyterLab in Chromium, for the tests, the still pictures and the benchmarks."""

import json
import os
import secrets
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image
from playwright.sync_api import ConsoleMessage, Locator, Page, sync_playwright

from quatlab.course import lessons

HOW_TO_GET_CHROMIUM = (
    "Chromium was not found. Install it (Debian: apt-get install chromium), or set "
    "QUATLAB_CHROMIUM to the path of Chromium or Chrome."
)
_FLAGS = [
    "--use-angle=swiftshader",  # software WebGL, the same on every machine
    "--enable-unsafe-swiftshader",
    "--disable-gpu-compositing",  # or the whole page is drawn through that slow software too
    "--disable-background-networking",
    "--disable-component-update",
]
_SETTINGS: dict[str, dict[str, Any]] = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "docmanager-extension/plugin": {"autosave": False},
}
_NOTEBOOK = "window.jupyterapp.shell.currentWidget"


def find_chromium() -> str | None:
    names = os.environ.get("QUATLAB_CHROMIUM"), "chromium", "chromium-browser", "google-chrome"
    return next((path for name in names if name and (path := shutil.which(name))), None)


def chosen_lessons(numbers: Sequence[str]) -> list[Path]:
    """The lessons with these two-digit numbers, or all of them."""
    if unknown := set(numbers) - {lesson.name[:2] for lesson in lessons()}:
        sys.exit(f"There is no lesson {', '.join(sorted(unknown))}. Use two digits, such as 03.")
    return [lesson for lesson in lessons() if not numbers or lesson.name[:2] in numbers]


def picture_of(element: Locator) -> Image.Image:
    element.page.mouse.move(5, 5)  # or a button under the mouse would be lit
    return Image.open(BytesIO(element.page.screenshot(clip=element.bounding_box()))).convert("RGB")


def changed_pixels(first: Image.Image, second: Image.Image, by: int = 40) -> int:
    if first.size != second.size:
        return first.width * first.height
    return int((np.abs(np.asarray(first, int) - np.asarray(second, int)).max(axis=-1) > by).sum())


class Notebook:
    """One notebook, open in a browser tab."""

    def __init__(self, page: Page, errors: list[str]) -> None:
        self.page, self.errors = page, errors
        page.evaluate(
            f"""() => {{
                const traffic = window.traffic = {{unanswered: new Set(), last: 0}};
                {_NOTEBOOK}.sessionContext.session.kernel.anyMessage.connect((_, {{msg}}) => {{
                    traffic.last = performance.now();
                    if (msg.channel == 'shell' && msg.header.msg_type == 'comm_msg') {{
                        traffic.unanswered.add(msg.header.msg_id);
                    }} else if (msg.content.execution_state == 'idle') {{
                        traffic.unanswered.delete(msg.parent_header.msg_id);
                    }}
                }});
            }}"""
        )

    @property
    def explorers(self) -> list[Locator]:
        return self.page.locator(".quatlab-explorer").all()

    def contents(self) -> dict[str, Any]:
        """The notebook as it would be saved."""
        return self.page.evaluate(f"{_NOTEBOOK}.context.model.toJSON()")

    def run_all(self) -> None:
        """Run every cell, and wait until every explorer has its pictures and numbers."""
        self.page.evaluate("window.jupyterapp.commands.execute('notebook:run-all-cells')")
        outputs = [out for cell in self.contents()["cells"] for out in cell.get("outputs", [])]
        for output in outputs:
            if output["output_type"] == "error":
                raise RuntimeError(f"a cell raised {output['ename']}: {output['evalue']}")
        count = sum(is_explorer(output) for output in outputs)
        self.page.wait_for_function(
            """count => {
                const all = selector => [...document.querySelectorAll(selector)];
                return all('.quatlab-readout').length == count
                    && all('.quatlab-panes').every(row => row.children.length
                        || row.parentNode.querySelector('.quatlab-error'))
                    && all('.quatlab-panes > *').every(
                        pane => pane.matches('img') || pane.querySelector('canvas, img'));
            }""",
            arg=count,
            polling=50,
        )
        self.settle()

    def settle(self) -> None:
        """Wait until the kernel has answered everything sent so far, and the page has drawn it."""
        self.page.evaluate(
            """async () => {
                const start = performance.now();
                const quiet = () => performance.now() - Math.max(traffic.last, start) > 80;
                while (traffic.unanswered.size || !quiet()) {
                    if (performance.now() - start > 60000) throw new Error('no answer');
                    await new Promise(requestAnimationFrame);
                }
                await new Promise(requestAnimationFrame);
            }"""
        )

    def bring_into_view(self, element: Locator) -> None:
        element.evaluate("element => element.scrollIntoView({block: 'center'})")

    def type_value(self, slider: Locator, value: float) -> None:
        slider.locator(".widget-readout").fill(str(value))
        slider.locator(".widget-readout").press("Enter")
        self.settle()

    def press(self, explorer: Locator, label: str) -> None:
        buttons = explorer.locator("button")
        buttons.nth(buttons.all_text_contents().index(label)).click(force=True)
        self.settle()

    def drag(self, element: Locator, right: float, down: float = 0, steps: int = 5) -> None:
        """Drag with the mouse from the middle of an element."""
        box = element.bounding_box()
        assert box
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        self.page.mouse.move(x, y)
        self.settle()  # a pane beyond the eight live ones wakes when the mouse enters
        self.page.mouse.down()
        self.page.mouse.move(x + right, y + down, steps=steps)
        self.page.mouse.up()
        self.settle()


def is_explorer(output: dict[str, Any]) -> bool:
    return "".join(output.get("data", {}).get("text/plain", "")).startswith("Explorer ")


class Lab:
    """A running server on a scratch copy of the course, and a browser tab that shows it."""

    def __init__(self, page: Page, url: str, folder: Path, notebook7: bool) -> None:
        self.page, self.folder, self._url, self._notebook7 = page, folder, url, notebook7
        self._errors: list[str] = []
        page.on("pageerror", lambda error: self._errors.append(f"{error}\n{error.stack}"))
        page.on("console", self._logged)

    def _logged(self, message: ConsoleMessage) -> None:
        if message.type == "error":
            self._errors.append(f"{message.text} ({message.location['url']})")

    @contextmanager
    def open(self, name: str) -> Iterator[Notebook]:
        """Open a notebook of the scratch folder, with a new kernel."""
        self._errors = []
        if self._notebook7:
            self.page.goto(f"{self._url}notebooks/{name}")
        else:  # loading JupyterLab anew for each notebook would take most of the time
            self.page.evaluate(
                "async path => { await jupyterapp.commands.execute('docmanager:open', {path}) }",
                name,
            )
        _wait_for_kernel(self.page, name)
        if self._notebook7:  # it logs errors of its own as it starts, before any cell has run
            self.page.wait_for_timeout(2000)
            self._errors.clear()
        try:
            yield Notebook(self.page, self._errors)
        finally:
            self.page.evaluate(
                f"""async () => {{
                    const panel = {_NOTEBOOK};
                    await panel.sessionContext.shutdown();
                    panel.context.model.dirty = false;
                    panel.dispose();
                }}"""
            )


def _wait_for_kernel(page: Page, name: str) -> None:
    page.wait_for_function(
        f"""name => window.jupyterapp && !document.querySelector('#jupyterlab-splash')
            && {_NOTEBOOK}?.context?.path == name
            && {_NOTEBOOK}.sessionContext.session?.kernel?.status == 'idle'""",
        arg=name,
        polling=100,
    )


@contextmanager
def running_lab(*, notebook7: bool = False, windowing: str = "none") -> Iterator[Lab]:
    """Start JupyterLab as a learner does, through `quatlab`, but with settings of its own.

    `windowing` is how it treats cells outside the window. "none" keeps them all laid out.
    """
    chromium = find_chromium()
    if chromium is None:
        sys.exit(HOW_TO_GET_CHROMIUM)
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        home, token = Path(scratch), secrets.token_hex(16)
        server = _start_server(home, token, notebook7, windowing)
        try:
            url = _wait_for_address(server, home)
            with playwright.chromium.launch(executable_path=chromium, args=_FLAGS) as browser:
                page = browser.new_page(viewport={"width": 1366, "height": 900})
                page.set_default_timeout(60_000)
                # pythreejs logs every change, which costs time only with a debugger attached.
                page.add_init_script("console.debug = () => {}")
                page.goto(f"{url}?token={token}")
                _wait_for_kernel(page, lessons()[0].name)  # `quatlab` opens it unasked
                lab = Lab(page, url, home / "course", notebook7)
                with lab.open(lessons()[0].name):
                    pass  # and closes it, so that every caller starts from an empty tab
                yield lab
        finally:
            server.terminate()
            server.wait(30)


def _start_server(
    home: Path, token: str, notebook7: bool, windowing: str
) -> subprocess.Popen[bytes]:
    settings = _SETTINGS | {"notebook-extension/tracker": {"windowingMode": windowing}}
    for plugin, values in settings.items():
        path = home / "settings" / "@jupyterlab" / f"{plugin}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values))
    environment = os.environ | {
        "JUPYTER_TOKEN": token,
        "JUPYTER_CONFIG_DIR": str(home / "config"),
        "JUPYTER_RUNTIME_DIR": str(home / "runtime"),
        "JUPYTER_DATA_DIR": str(home / "data"),
        "JUPYTERLAB_SETTINGS_DIR": str(home / "settings"),
        "JUPYTERLAB_WORKSPACES_DIR": str(home / "workspaces"),
        "QUATLAB_STRICT": "",
    }
    command = [sys.executable, "-m", "quatlab.cli", str(home / "course"), "--no-browser"]
    command += ["--LabApp.expose_app_in_browser=True", "--LabApp.extension_manager=readonly"]
    command.append("--KernelManager.shutdown_wait_time=0.4")
    if notebook7:
        command.append("--JupyterNotebookApp.expose_app_in_browser=True")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--allow-root")
    with (home / "server.log").open("wb") as log:
        return subprocess.Popen(command, env=environment, stdout=log, stderr=log)


def _wait_for_address(server: subprocess.Popen[bytes], home: Path) -> str:
    deadline = time.monotonic() + 60
    while server.poll() is None and time.monotonic() < deadline:
        if "is running at" in (home / "server.log").read_text(errors="replace"):
            time.sleep(0.3)  # it announces itself just before it starts to listen
            return json.loads(next((home / "runtime").glob("jpserver-*.json")).read_text())["url"]
        time.sleep(0.1)
    raise RuntimeError(f"JupyterLab did not start:\n{(home / 'server.log').read_text()}")
