"""What the browser layer asks of a notebook."""

import base64
from io import BytesIO

import numpy as np
from PIL import Image

from tools.lab import changed_pixels

_READ_PANES = """explorer => Promise.all(
    [...explorer.querySelectorAll('.quatlab-panes :is(canvas, img)')].map(async pane => {
        await pane.decode?.();
        const copy = new OffscreenCanvas(pane.clientWidth, pane.clientHeight);
        const pen = copy.getContext('2d', {willReadFrequently: true});
        pen.drawImage(pane, 0, 0, copy.width, copy.height);
        const reader = new FileReader();
        reader.readAsDataURL(await copy.convertToBlob());
        await new Promise(done => reader.onload = done);
        return reader.result.split(',')[1];
    }))"""

# Text that MathJax left alone, or an error of its own. It draws an unknown command in red.
_BAD_FORMULAS = r"""() => [...document.querySelectorAll('.jp-RenderedMarkdown, .jp-RenderedLatex')]
    .flatMap(cell => {
        const copy = cell.cloneNode(true);
        const errors = [...copy.querySelectorAll('mjx-merror, merror, [mathcolor=red]')];
        copy.querySelectorAll('mjx-container, code').forEach(part => part.remove());
        const left = copy.textContent.match(/.{0,30}(\$|\\[a-z]{2,}).{0,30}/g) || [];
        return [...errors.map(error => error.textContent), ...left];
    })"""


def panes_of(explorer):
    encoded = explorer.evaluate(_READ_PANES)
    return [Image.open(BytesIO(base64.b64decode(png))).convert("RGB") for png in encoded]


def numbers_of(explorer):
    return " ".join(explorer.locator(".quatlab-readout").inner_text().split())


def difference(before, after):
    return sum(map(changed_pixels, before, after))


def inspect_explorer(notebook, explorer):
    notebook.bring_into_view(explorer)
    before, numbers = panes_of(explorer), numbers_of(explorer)
    assert before and not explorer.locator(".quatlab-error").count(), (
        f"it shows an error: {numbers}"
    )
    for pane in before:
        inked = np.abs(np.asarray(pane, int) - pane.getpixel((8, 3))).max(axis=-1) > 40
        assert inked[30:-25].sum() > 300, "a pane is blank"  # between the title and the caption
    assert explorer.evaluate(
        "e => e.scrollWidth <= e.clientWidth && e.getBoundingClientRect().right < innerWidth"
    ), "it does not fit the window"

    handle = explorer.locator(".noUi-handle").first
    low, now, high = handle.evaluate(
        "h => ['min', 'now', 'max'].map(n => +h.getAttribute('aria-value' + n))"
    )
    handle.press("PageUp" if 2 * now < low + high else "PageDown")
    notebook.settle()
    after = panes_of(explorer)
    assert not explorer.locator(".quatlab-error").count(), (
        f"it shows an error: {numbers_of(explorer)}"
    )
    assert numbers_of(explorer) != numbers, "the first slider moves no number"
    assert difference(before, after) > 10, "the first slider moves no picture"

    for scene in explorer.locator(".quatlab-orbits").all()[:1]:
        notebook.drag(scene, 50, 15, steps=1)
        assert difference(after, panes_of(explorer)) > 200, "it does not orbit"


def inspect_notebook(notebook):
    notebook.run_all()
    assert notebook.explorers
    for number, explorer in enumerate(notebook.explorers, 1):
        try:
            inspect_explorer(notebook, explorer)
        except AssertionError as error:
            raise AssertionError(f"explorer {number}: {error}") from None
    bad = notebook.page.evaluate(_BAD_FORMULAS)
    assert not bad, f"a formula does not typeset: {bad}"
    assert not notebook.errors, f"the browser logged errors: {notebook.errors}"
