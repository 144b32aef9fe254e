"""Pictures to look at, in screenshots/: `make screenshots ARGS="03 04"`.

Each explorer gets one sheet: its default in full, then its panes at both ends of the first
slider and after each preset. No test can tell whether a picture is clear; a look can.
"""

import sys
from pathlib import Path

from PIL import Image, ImageDraw
from playwright.sync_api import Locator

from quatlab.view.stage.glyphs import font

from .lab import Notebook, chosen_lessons, picture_of, running_lab

_SHEET_WIDTH = 1760


def contact_sheet(notebook: Notebook, explorer: Locator) -> Image.Image:
    notebook.bring_into_view(explorer)
    default, panes = picture_of(explorer), explorer.locator(".quatlab-panes")
    shots = []
    slider = explorer.locator(".widget-slider").first
    for end in ("min", "max"):
        value = slider.locator(".noUi-handle").get_attribute(f"aria-value{end}")
        notebook.type_value(slider, float(value or "nan"))
        shots.append((f"first slider at {value}", picture_of(panes)))
    *presets, _ = explorer.locator(".quatlab-presets button").all_text_contents()
    for label in presets:
        explorer.locator("button").last.click(force=True)  # Reset
        notebook.press(explorer, label)
        shots.append((label, picture_of(panes)))

    sheet = Image.new("RGB", (_SHEET_WIDTH, 4000), "white")
    sheet.paste(default)
    x, y, bottom = default.width + 4, 0, default.height
    for label, shot in shots:
        small = shot.resize(
            (int(shot.width * 0.49), int(shot.height * 0.49)), Image.Resampling.LANCZOS
        )
        if x + small.width > _SHEET_WIDTH:
            y += small.height + 18
            x = default.width + 4 if y < default.height else 0
        ImageDraw.Draw(sheet).text((x, y + 1), label, "black", font(13))
        sheet.paste(small, (x, y + 16))
        x, bottom = x + small.width + 4, max(bottom, y + small.height + 18)
    return sheet.crop((0, 0, _SHEET_WIDTH, bottom))


if __name__ == "__main__":
    chosen, folder = chosen_lessons(sys.argv[1:]), Path("screenshots")
    folder.mkdir(exist_ok=True)
    with running_lab() as lab:
        for lesson in chosen:
            with lab.open(lesson.name) as opened:
                opened.run_all()
                for number, element in enumerate(opened.explorers, 1):
                    contact_sheet(opened, element).save(folder / f"{lesson.name[:2]}-{number}.png")
                print(lesson.name, *opened.errors, sep="\n", flush=True)
