"""Reading a recording's rows: which to keep, which to drop and report, and which to refuse."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import compress
from typing import TextIO

import numpy as np

from ..maths.arrays import Array
from .cells import BadRow, numbers
from .clock import Clock
from .table import Table, chunks, split

# Sensors round and drift, but a length further than this from 1 means the wrong columns.
_LENGTH_TOLERANCE = 0.1

# The numbers of some rows, and the text of their time columns.
Cells = tuple[Array, list[list[str]]]


@dataclass
class RowReader:
    """`columns` starts with the quaternion's four."""

    table: Table
    columns: Sequence[int]
    clock: Clock
    dropped: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    _rows_seen: int = 0

    def __post_init__(self) -> None:
        def marks(columns: Sequence[int]) -> list[int]:
            text = "".join(cell for column in columns for cell in self.table.column(column))
            return [text.count(","), text.count(".")]

        commas, points = marks(self.columns[:4])
        if not commas and not points:
            commas, points = marks([*self.columns, self.clock.column or 0])
        self.decimal_comma = commas > points

    def read(self, text: TextIO) -> Array:
        """A row for each one kept: its line number, its time in ticks, then `columns`."""
        pieces = [np.zeros((0, 2 + len(self.columns)))]
        for lines, texts, is_last in chunks(text, self.table):
            try:
                if is_last and self._has_lost_digits(texts[0]):
                    raise BadRow(lines[0], "it is cut off")
                values, stamps = self._all_at_once(texts) or self._cell_by_cell(texts, lines)
                pieces.append(self._sift(values, stamps, lines))
            except BadRow:
                if not (is_last and len(pieces) > 1 and self._is_unfinished(texts[0])):
                    raise
                self.dropped["a cut-off last line"].append(lines[0])
        return np.concatenate(pieces)

    def _all_at_once(self, texts: list[str]) -> Cells | None:
        """numpy's quick reading of tidy rows. None if anything about them needs a closer look."""
        separator = self.table.separator
        if self.decimal_comma:
            if separator == "," or "." in "".join(texts):
                return None
            texts = [text.replace(",", ".") for text in texts]
        fields = [
            (str(n), float if n in self.columns else object if n in self.clock.columns else "U1")
            for n in range(max(self.table.width, len(split(texts[0], separator))))
        ]
        try:
            delimiter = None if separator == " " else separator
            rows = np.loadtxt(
                texts, fields, comments=None, delimiter=delimiter, quotechar='"', ndmin=1
            )
        except ValueError:
            return None
        values = np.column_stack([rows[str(column)] for column in self.columns])
        has_extras = any((rows[name] != "").any() for name, _ in fields[self.table.width :])
        if len(rows) != len(texts) or has_extras or np.isinf(values).any():
            return None
        stamps = [rows[str(column)].tolist() for column in self.clock.columns]
        if self.decimal_comma:  # give the clock its own spelling back
            stamps = [[cell.replace(".", ",") for cell in cells] for cells in stamps]
        return values, stamps

    def _cell_by_cell(self, texts: list[str], lines: list[int]) -> Cells:
        rows, width = [split(text, self.table.separator) for text in texts], self.table.width
        for row, line in zip(rows, lines, strict=True):
            if len(row) < width or "".join(row[width:]).strip():
                raise BadRow(line, f"it has {len(row)} fields, where the other rows have {width}")
        values = [
            numbers(
                [row[column] for row in rows], lines, self.table.name(column), self.decimal_comma
            )
            for column in self.columns
        ]
        return np.column_stack(values), [[row[c] for row in rows] for c in self.clock.columns]

    def _sift(self, values: Array, stamps: list[list[str]], lines: list[int]) -> Array:
        lengths, line_numbers = np.hypot.reduce(values[:, :4], axis=1), np.array(lines)
        is_gap, is_zero = np.isnan(values[:, :4]).all(axis=1), lengths == 0
        kept = ~is_gap & ~is_zero
        if (bad := kept & ~(np.abs(lengths - 1) <= _LENGTH_TOLERANCE)).any():
            length = lengths[bad.argmax()]
            problem = "lacks a component" if np.isnan(length) else f"has length {length:.4g}, not 1"
            raise BadRow(lines[int(bad.argmax())], f"the quaternion {problem}")

        if self.clock.column is None:
            ticks = self._rows_seen + np.flatnonzero(kept).astype(float)
        else:
            stamps = [list(compress(cells, kept.tolist())) for cells in stamps]
            ticks = self.clock.ticks(stamps, line_numbers[kept].tolist(), self.decimal_comma)
        self._rows_seen += len(lines)
        for reason, found in (
            ("no quaternion (a gap in tracking)", is_gap),
            ("a zero quaternion", is_zero),
        ):
            if found.any():
                self.dropped[reason] += line_numbers[found].tolist()
        return np.column_stack([line_numbers[kept], ticks, values[kept]])

    def _is_unfinished(self, line: str) -> bool:
        """A logger that is stopped leaves half a line: short, or without its line ending."""
        last_cells = split(line, self.table.separator)[self.table.width - 1 :]
        return not line.endswith("\n") or not "".join(last_cells).strip()

    def _has_lost_digits(self, line: str) -> bool:
        """Whether the file stops inside a number, in a column that always has as many decimals."""
        row, last = split(line, self.table.separator), self.table.width - 1
        if (
            line.endswith("\n")
            or len(row) != self.table.width
            or last not in (*self.columns, self.clock.column)
        ):
            return False

        def decimals(cell: str) -> int:
            return len(cell.strip().replace(",", ".").partition(".")[2])

        usual = {decimals(cell) for cell in self.table.column(last)[:-1]}
        return len(self.table.sample) > 4 and len(usual) == 1 and decimals(row[last]) < usual.pop()
