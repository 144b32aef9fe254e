"""One picture of every character, so that changing a label needs no new texture."""

import base64
import string
from functools import cache, lru_cache
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from ...maths.arrays import Array
from .vertices import CORNERS

CHARACTERS = (
    "□ " + string.ascii_letters + string.digits + string.punctuation
    + "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΠΣΦΨΩ"
    + "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵀᵗ₀₁₂₃₄₅₆₇₈₉ₓ"
    + "−±×·°′″√∞≈≠≤≥∥⊥½⅓¼¾←↑→↓↺↻●○…–—’“”Åàáâäçèéêíñóöøúüßû"
)  # fmt: skip
_FONT_SIZE, _CELL, _MARGIN, _BASELINE = 30, 42, 5, 31
_WIDTH, _HEIGHT = 1024, 512
_COLUMNS = _WIDTH // _CELL


@cache
def font(size: int = _FONT_SIZE) -> ImageFont.FreeTypeFont:
    # matplotlib ships the font. Finding its folder is much quicker than importing it.
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    path = Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / "DejaVuSans.ttf"
    return ImageFont.truetype(path, size)


@cache
def atlas_uri() -> str:
    """The atlas as a data address: letters in the red channel, their halos in the green."""
    letters, halos = Image.new("L", (_WIDTH, _HEIGHT)), Image.new("L", (_WIDTH, _HEIGHT))
    for index, character in enumerate(CHARACTERS):
        row, column = divmod(index, _COLUMNS)
        place = column * _CELL + _MARGIN, row * _CELL + _BASELINE
        for layer, stroke in ((letters, 0), (halos, 3)):
            ImageDraw.Draw(layer).text(place, character, 255, font(), "ls", stroke_width=stroke)
    encoded = BytesIO()
    Image.merge("RGB", (letters, halos, letters)).save(encoded, "png", compress_level=3)
    return "data:image/png;base64," + base64.b64encode(encoded.getvalue()).decode()


@lru_cache(maxsize=512)
def typeset(text: str, size: float) -> tuple[Array, float]:
    """Each corner's offset from the text's left middle and place in the atlas; and the width."""
    indices = np.array([max(CHARACTERS.find(character), 0) for character in text], dtype=int)
    pen = np.cumsum([0, *(_advance(index) for index in indices)])
    rows, columns = np.divmod(indices[:, None], _COLUMNS)
    right, up = (CORNERS.T + 1) / 2
    scale = size / _FONT_SIZE
    corners = np.broadcast_arrays(
        np.round((pen[:-1, None] - _MARGIN) * scale) + right * _CELL * scale,
        np.round(-0.5 * _CELL * scale) + up * _CELL * scale,
        (columns + right) * _CELL / _WIDTH,
        1 - (rows + 1 - up) * _CELL / _HEIGHT,
    )
    return np.stack(corners, axis=-1).reshape(-1, 4), float(pen[-1] * scale)


@cache
def _advance(index: int) -> float:
    return font().getlength(CHARACTERS[index])
