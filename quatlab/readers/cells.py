"""Turning a table's cells into numbers, and naming the line when one is not."""

from collections.abc import Sequence

import numpy as np

from ..maths.arrays import Array

_MISSING = {"", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "-", "-nan(ind)"}


class BadRow(ValueError):
    def __init__(self, line: int, problem: str) -> None:
        super().__init__(f"line {line}: {problem}")


def with_points(cells: Sequence[str], decimal_comma: bool) -> Sequence[str]:
    """The cells as Python spells numbers."""
    joined = "\n".join(cells)
    text = joined.replace("−", "-").replace("_", "?")
    if decimal_comma:
        # Among decimal commas a point could be a thousands mark, so it must not pass for one.
        text = text.replace(".", "·").replace(",", ".")
    return cells if text == joined else text.split("\n")


def numbers(cells: Sequence[str], lines: Sequence[int], column: str, decimal_comma: bool) -> Array:
    """One column as floats, with NaN for an empty cell."""
    spelled = with_points(cells, decimal_comma)
    try:
        values = np.fromiter(map(float, spelled), np.float64, len(spelled))
    except ValueError:
        values = np.array([_one_number(cell) for cell in spelled])
    if (bad := np.isinf(values)).any():
        at, mark = int(bad.argmax()), "comma" if decimal_comma else "point"
        raise BadRow(
            lines[at],
            f"{cells[at].strip()[:40]!r} in {column} is not a number with a decimal {mark}",
        )
    return values


def _one_number(cell: str) -> float:
    try:
        return float(cell)
    except ValueError:
        return np.nan if cell.strip().lower() in _MISSING else np.inf
