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
from .table import Row, Table, chunks

# Sensors round and drift, but a length further than this from 1 means the wrong columns.
_LENGTH_TOLERANCE = 0.1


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
        for lines, rows, last_line in chunks(text, self.table):
            try:
                if last_line is not None and self._has_lost_digits(rows[0], last_line):
                    raise BadRow(lines[0], "it is cut off")
                pieces.append(self._convert(rows, lines))
            except BadRow:
                # A logger that is stopped leaves half a line: short, or without its line ending.
                is_cut_off = last_line is not None and (
                    len(rows[0]) < self.table.width
                    or not last_line.endswith("\n")
                    or not rows[0][self.table.width - 1].strip()
                )
                if not is_cut_off or len(pieces) == 1:
                    raise
                self.dropped["a cut-off last line"].append(lines[0])
        return np.concatenate(pieces)

    def _convert(self, rows: list[Row], lines: list[int]) -> Array:
        width = self.table.width
        for row, line in zip(rows, lines, strict=True):
            if len(row) != width and (len(row) < width or "".join(row[width:]).strip()):
                raise BadRow(line, f"it has {len(row)} fields, where the other rows have {width}")
        values = np.column_stack(
            [
                numbers(
                    [row[column] for row in rows],
                    lines,
                    self.table.name(column),
                    self.decimal_comma,
                )
                for column in self.columns
            ]
        )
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
            ticks = self.clock.ticks(
                list(compress(rows, kept)), line_numbers[kept].tolist(), self.decimal_comma
            )
        self._rows_seen += len(rows)
        for reason, found in (
            ("no quaternion (a gap in tracking)", is_gap),
            ("a zero quaternion", is_zero),
        ):
            if found.any():
                self.dropped[reason] += line_numbers[found].tolist()
        return np.column_stack([line_numbers[kept], ticks, values[kept]])

    def _has_lost_digits(self, row: Row, line: str) -> bool:
        """Whether the file stops inside a number, in a column that always has as many decimals."""
        last = self.table.width - 1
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
