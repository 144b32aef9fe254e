"""Refresh the lessons' stored outputs from a real browser: `make notebooks ARGS="03 04"`.

Each explorer is stored as a still picture. nbval compares every kind of output but pictures,
so the caption is drawn into the picture, and the text beside it is the explorer's own repr.
"""

import base64
import sys
from io import BytesIO
from pathlib import Path
from typing import Any

import nbformat
from PIL import Image, ImageDraw

from quatlab.view.stage.glyphs import font

from .lab import Lab, changed_pixels, chosen_lessons, is_explorer, picture_of, running_lab

CAPTION = "A still picture. Run the cell above to make it live."
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}
# Fewer changed pixels than this are antialiasing, and one changed digit is more.
_NOISE = 8
# A faint change counts only over this many pixels.
_TINT = 5000


def refresh(lab: Lab, lesson: Path) -> bool:
    """Bring one lesson's outputs up to date. Returns whether its file had to change."""
    with lab.open(lesson.name) as notebook:
        notebook.run_all()
        if notebook.errors or notebook.page.locator(".quatlab-error").count():
            shown = notebook.page.locator(".quatlab-error").all_inner_texts()
            raise RuntimeError(f"{lesson.name} has errors: {notebook.errors + shown}")
        stills = []
        for explorer in notebook.explorers:
            notebook.bring_into_view(explorer)
            stills.append(captioned(picture_of(explorer)))
        ran = notebook.contents()

    stored = nbformat.read(lesson, as_version=4)
    stored.metadata = nbformat.from_dict(METADATA)
    for cell, ran_cell in zip(stored.cells, ran["cells"], strict=False):
        if cell.cell_type == "code":
            for output in ran_cell["outputs"]:
                if is_explorer(output):
                    text = output["data"]["text/plain"]
                    output["data"] = {"text/plain": text, "image/png": stills.pop(0)}
            keep_unchanged_pictures(ran_cell["outputs"], cell.outputs)
            cell.outputs = nbformat.from_dict(ran_cell["outputs"])
            cell.execution_count = ran_cell["execution_count"]
    text = nbformat.writes(stored) + "\n"
    if text == lesson.read_text("utf-8"):
        return False
    lesson.write_text(text, "utf-8", newline="\n")
    return True


def captioned(picture: Image.Image) -> str:
    """The picture above its caption, as a small PNG in base 64."""
    sheet = Image.new("RGB", (picture.width, picture.height + 26), "white")
    sheet.paste(picture)
    place = picture.width / 2, picture.height + 14
    ImageDraw.Draw(sheet).text(place, CAPTION, "#5f6570", font(13), "mm")
    encoded = BytesIO()
    sheet.quantize(256, Image.Quantize.MAXCOVERAGE, 2, dither=Image.Dither.NONE).save(
        encoded, "png", optimize=True
    )
    return base64.b64encode(encoded.getvalue()).decode()


def keep_unchanged_pictures(fresh: list[Any], stored: list[Any]) -> None:
    for new, old in zip(fresh, stored, strict=False):
        pair = [output.get("data", {}).get("image/png") for output in (new, old)]
        if all(pair):
            first, second = (
                Image.open(BytesIO(base64.b64decode(png))).convert("RGB") for png in pair
            )
            if (
                changed_pixels(first, second) < _NOISE
                and changed_pixels(first, second, by=5) < _TINT
            ):
                new["data"]["image/png"] = pair[1]


if __name__ == "__main__":
    chosen = chosen_lessons(sys.argv[1:])
    with running_lab() as running:
        for path in chosen:
            state = "rewritten" if refresh(running, path) else "unchanged"
            print(f"{path.name}: {state}, {path.stat().st_size // 1000} kB", flush=True)
