"""How every explorer feels in real JupyterLab: `make bench ARGS="03 04"` picks lessons.

Each lesson gets two more cells, a bare slider and a matplotlib 3D redraw, so that the floor
is measured in the same page and the same minute as the explorers that it is compared with.
"""

import sys
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import nbformat
import numpy as np
from nbformat.v4 import new_code_cell
from playwright.sync_api import Locator

from tools.lab import Lab, Notebook, chosen_lessons, running_lab

from .measuring import heading, row

_ROUNDS = 3

_REFERENCES = """
import ipywidgets, numpy, matplotlib.pyplot as pyplot

def reference(name, redraw=None):
    slider = ipywidgets.FloatSlider(0.5, max=1, step=0.01)
    label, output = ipywidgets.HTML("-").add_class("reference-label"), ipywidgets.Output()
    def changed(change):
        if redraw:
            with output:
                output.clear_output(wait=True)
                redraw(change.new)
        label.value = str(change.new)
    slider.observe(changed, "value")
    display(ipywidgets.VBox([slider, label, output]).add_class(name))

def redraw_in_3d(value):
    pyplot.figure().add_subplot(projection="3d").quiver(0, 0, 0, value, 1, 1)
    pyplot.show()

reference("reference-floor")
reference("reference-matplotlib", redraw_in_3d)
"""

# Timed inside the page. The keys alternate, and each waits until the last step is drawn.
_KEY_TO_READOUT = """async (root, [count, rest]) => {
    const handle = root.querySelector('.noUi-handle');
    const panel = root.querySelector('.quatlab-readout, .reference-label');
    const value = name => +handle.getAttribute('aria-value' + name);
    const press = key => new Promise(done => {
        const start = performance.now();
        const finish = time => { watcher.disconnect(); done(time); };
        const watcher = new MutationObserver(() => finish(performance.now() - start));
        watcher.observe(panel, {subtree: true, childList: true});
        setTimeout(() => finish(null), 2000);
        handle.dispatchEvent(new KeyboardEvent('keydown', {key}));
    });
    // A slider can be finer than what it picks among, such as the residues of a short chain.
    for (const keys of [['ArrowRight', 'ArrowLeft'], ['PageUp', 'PageDown']]) {
        if (value('now') >= value('max')) keys.reverse();
        const times = [];
        for (let time; times.length < count && (time = await press(keys[times.length % 2]));) {
            times.push(time);
            await new Promise(done => setTimeout(done, rest));
        }
        if (times.length == count) return times;
    }
    throw new Error('a key press did not change the readout');
}"""

# Three seconds of sweeping, a move every frame; then from the last move to the last frame drawn.
_DRAG_AND_SETTLE = """async root => {
    const handle = root.querySelector('.noUi-handle');
    const track = root.querySelector('.noUi-base').getBoundingClientRect();
    const mouse = (target, type, x) => target.dispatchEvent(new MouseEvent(type, {
        bubbles: true, cancelable: true,
        clientX: x, clientY: track.y, buttons: +(type != 'mouseup')}));
    let drawn = 0, moved = 0;
    const watcher = new MutationObserver(
        () => requestAnimationFrame(() => setTimeout(() => { drawn = performance.now(); })));
    const panel = root.querySelector('.quatlab-readout, .reference-label');
    watcher.observe(panel, {subtree: true, childList: true});
    const grip = handle.getBoundingClientRect(), start = performance.now();
    mouse(handle, 'mousedown', grip.x + grip.width / 2);
    while (performance.now() - start < 3000) {
        await new Promise(requestAnimationFrame);
        moved = performance.now();
        const share = 0.5 + 0.45 * Math.sin((moved - start) * Math.PI / 500);
        mouse(document.body, 'mousemove', track.x + track.width * share);
    }
    mouse(document.body, 'mouseup', 0);
    while (performance.now() - Math.max(moved, drawn) < 700) {
        await new Promise(requestAnimationFrame);
    }
    watcher.disconnect();
    return drawn - moved;
}"""

_KERNEL_STATE = """async () => {
    const kernel = jupyterapp.shell.currentWidget.sessionContext.session.kernel;
    const memory = "__import__('psutil').Process().memory_info().rss";
    const request = {code: '', silent: true, user_expressions: {memory}};
    const reply = await kernel.requestExecute(request).done;
    const comms = (await kernel.requestCommInfo({})).content.comms;
    return [Object.keys(comms).length, +reply.content.user_expressions.memory.data['text/plain']];
}"""


@dataclass(frozen=True)
class Result:
    name: str
    step: float
    floor: float
    settle: float


def step_time(notebook: Notebook, root: Locator) -> float:
    notebook.bring_into_view(root)
    notebook.settle()
    return median(root.evaluate(_KEY_TO_READOUT, [8, 150])[2:])  # the first two warm up


def measure(lab: Lab, lesson: Path) -> list[Result]:
    """Time one lesson, and print its row."""
    with lab.open(lesson.name) as notebook:
        start = time.perf_counter()
        notebook.run_all()
        run_all = time.perf_counter() - start
    extended = nbformat.read(lesson, as_version=4)
    extended.cells.append(new_code_cell(_REFERENCES))
    nbformat.write(extended, lab.folder / f"timed-{lesson.name}")
    with lab.open(f"timed-{lesson.name}") as notebook:
        notebook.run_all()
        bare, explorers = notebook.page.locator(".reference-floor"), notebook.explorers
        # In rounds, so that a busy moment on the machine spoils only one reading of each.
        rounds = [
            [
                (step_time(notebook, root), root.evaluate(_DRAG_AND_SETTLE))
                for root in (bare, *explorers)
            ]
            for _ in range(_ROUNDS)
        ]
        (floor, bare_settle), *readings = np.median(rounds, axis=0).tolist()
        redraw = step_time(notebook, notebook.page.locator(".reference-matplotlib")) / floor
    results = [
        Result(f"{lesson.name[:2]}.{n}", step, floor, settle)
        for n, (step, settle) in enumerate(readings, 1)
    ]
    row(
        lesson.name[:2], f"{run_all:.1f}", f"{floor:.0f}",
        " ".join(f"{r.step / floor:.1f}" for r in results), f"{redraw:.1f}",
        " ".join(f"{r.settle:.0f}" for r in results), f"{bare_settle:.0f}",
    )  # fmt: skip
    return results


def endurance(lab: Lab, lesson: Path) -> None:
    with lab.open(lesson.name) as notebook:
        notebook.run_all()
        explorer = notebook.explorers[-1]
        notebook.bring_into_view(explorer)
        heading(f"The last explorer of {lesson.stem}", "slider steps", "widgets", "kernel, MB")
        for total, count in ((50, 50), (550, 500), (1050, 500)):
            explorer.evaluate(_KEY_TO_READOUT, [count, 0])
            widgets, memory = notebook.page.evaluate(_KERNEL_STATE)
            row(total, widgets, f"{memory / 1e6:.1f}")


def main(lab: Lab, chosen: list[Path]) -> None:
    heading(
        "Sliders",
        "lesson",
        "Run All, s",
        "floor, ms",
        "explorers ÷ floor",
        "matplotlib 3D ÷ floor",
        "settling, ms",
        "bare slider settling, ms",
    )
    everything = [result for lesson in chosen for result in measure(lab, lesson)]
    slowest, latest = (
        max(everything, key=lambda r: r.step / r.floor),
        max(everything, key=lambda r: r.settle),
    )
    print(
        f"\n{len(everything)} explorers. Step ÷ floor: median "
        f"{median(r.step / r.floor for r in everything):.2f}, "
        f"worst {slowest.step / slowest.floor:.2f} ({slowest.name}). "
        f"Settling: median {median(r.settle for r in everything):.0f} ms, worst "
        f"{latest.settle:.0f} ms ({latest.name})."
    )
    endurance(lab, chosen[-1])


if __name__ == "__main__":
    with running_lab(windowing="contentVisibility") as running:  # JupyterLab 4.7's default
        main(running, chosen_lessons(sys.argv[1:]))
