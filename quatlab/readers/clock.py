"""Finding a recording's time column and its unit, and reading stamps without rounding them."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from decimal import Decimal
from typing import Any

import numpy as np

from ..maths.arrays import Array
from .cells import BadRow, numbers, with_points
from .columns import chosen_column, words_and_unit
from .table import Table, is_number, sample_value

TICKS_PER_SECOND = {"s": 1.0, "ms": 1e3, "us": 1e6, "ns": 1e9, "min": 1 / 60}
_UNIT_WORDS = {
    "s": "s|secs?|seconds?",
    "ms": "ms|msecs?|millis|millisec(ond)?s?",
    "us": "[uµμ]s|usecs?|micros|microsec(ond)?s?",
    "ns": "ns|nsecs?|nanos|nanosec(ond)?s?",
    "min": "min|minutes?",
}
_TIME = r"time|stamp|elapsed|epoch|^(t|ts|secs?|seconds|ms|millis|micros|date)( |$)"
_COUNTER = r"count|(^| )(frame|sample|index|seq)( (no|number|index))?$"
_DATE = re.compile(
    r"(\d{4}-\d\d-\d\d[T ])?(\d\d?:\d\d:\d\d)([.,]\d+)? ?(Z|[-+]\d\d:?\d\d)?", re.IGNORECASE
)
_RATE = re.compile(
    r"(?:rate|frequency|\bfs)[ _]?(?:[(\[]hz[)\]])?[\s:=,;\"]*(\d+(?:\.\d+|,\d+(?= ?hz))?) ?(k?)",
    re.IGNORECASE,
)


@dataclass
class Clock:
    """Reads one column as ticks since the first row that it is given."""

    table: Table
    column: int | None
    nanoseconds_column: int | None = None  # ROS splits a stamp into two columns
    is_counter: bool = False
    origin: Decimal | int | None = None

    @classmethod
    def find(cls, table: Table, choice: str | int | None, taken: Sequence[int]) -> "Clock":
        usable = [c for c in range(table.width) if c not in taken and any(table.column(c))]
        readable = [
            c for c in usable if any(is_number(v) or _DATE.fullmatch(v) for v in table.column(c))
        ]
        names = {
            c: " ".join(words_and_unit(name)[0])
            for c, name in enumerate(table.names)
            if c in usable
        }
        times = [column for column, name in names.items() if re.search(_TIME, name)]
        # If no time column can be read, one is still chosen, so that its fault is reported.
        times = [column for column in times if column in readable] or times
        if choice is not None:
            times = [chosen_column(table, choice, "time")]
        for column in times:
            is_split = (
                _named_unit(table, column) == "s"
                and column + 1 in names
                and _named_unit(table, column + 1) == "ns"
            )
            if is_split and all(sample_value(cell) % 1 == 0 for cell in table.column(column)):
                return cls(table, column, column + 1)
            if cls(table, column).known_unit():
                return cls(table, column)
        counters = [column for column, name in names.items() if re.search(_COUNTER, name)]
        if not times and not counters and readable[:1] == [0]:
            first = [sample_value(cell) for cell in table.column(0)]
            times = (
                [0]
                if np.all(np.diff(first) >= 0) and first[-1] > first[0] or not table.names
                else []
            )
        return cls(table, next(iter(times + counters), None), is_counter=not times)

    @property
    def columns(self) -> list[int]:
        return [column for column in (self.column, self.nanoseconds_column) if column is not None]

    def ticks(self, cells: Sequence[list[str]], lines: Sequence[int], decimal_comma: bool) -> Array:
        """`cells` holds the text of each of `columns`."""

        def exactly(column: int, texts: list[str]) -> list[Any]:
            # A float has too few digits for nanoseconds since 1970, so stamps stay exact until
            # the first has been subtracted.
            if all(map(str.isdecimal, texts)):
                return list(map(int, texts))
            name = self.table.name(column)
            if (empty := np.isnan(numbers(texts, lines, name, decimal_comma))).any():
                raise BadRow(lines[int(empty.argmax())], f"there is no time in {name}")
            return list(map(Decimal, with_points(texts, decimal_comma)))

        if self._holds_dates():
            stamps = [_date(cell, line) for cell, line in zip(cells[0], lines, strict=True)]
        else:
            stamps, *fine = map(exactly, self.columns, cells)
            if fine:
                stamps = [s + Decimal(ns).scaleb(-9) for s, ns in zip(stamps, fine[0], strict=True)]
        if self.origin is None and stamps:
            self.origin = stamps[0]
        origin = self.origin or 0
        return np.array([stamp - origin for stamp in stamps], dtype=np.float64)

    def known_unit(self) -> tuple[str, str] | None:
        """The unit, and how it is known: from the header, or from the size of an epoch stamp."""
        assert self.column is not None
        if self._holds_dates():
            return "s", "written as dates or times of day"
        if unit := _named_unit(self.table, self.column):
            return unit, "as its header says"
        stamp = sample_value(self.table.column(self.column)[-1])
        for unit in ("s", "ms", "us", "ns"):
            if 9e8 < stamp / TICKS_PER_SECOND[unit] < 2.5e9 and (unit != "s" or self._step() < 100):
                return unit, "judging by the size of its stamps, counted from 1970"
        return None

    def seconds(
        self, ticks: Array, unit: str | None, rate: float | None, notes: list[str]
    ) -> tuple[Array, bool]:
        """Times in seconds, and whether their scale is more than an assumption."""
        source = "rate="
        if rate is None and (found := _RATE.search(self.table.preamble)):
            rate = float(found[1].replace(",", ".")) * (1000 if found[2] else 1) or None
            source = "a line above the table"
        ticks = self._unwrapped(ticks, notes)
        name = "the row number" if self.column is None else self.table.name(self.column)
        if self.is_counter and not (unit and self.column is not None):
            if rate is None:
                notes.append(
                    f"There is no time, only {name}. One second a row is assumed; pass rate= in Hz."
                )
                return ticks, False
            notes.append(f"Time is {name} at {rate:g} Hz, a rate taken from {source}.")
            return ticks / rate, True
        if known := ((unit, "as time_unit= says") if unit else self.known_unit()):
            notes.append(f"Time comes from {name}, in {known[0]}, {known[1]}.")
            return ticks / TICKS_PER_SECOND[known[0]], True
        if rate and len(ticks) > 1 and (step := float(np.median(np.diff(ticks)))) > 0:
            per_second = 10.0 ** round(math.log10(step * rate))
            notes.append(
                f"Time comes from {name}, at {per_second:g} to the second, to fit {rate:g} Hz from "
                f"{source}."
            )
            return ticks / per_second, True
        notes.append(
            f"Time comes from {name}, which has no unit. Seconds are assumed; if not, pass "
            f"time_unit=."
        )
        return ticks, self._step() < 1

    def _unwrapped(self, ticks: Array, notes: list[str]) -> Array:
        """Carry on past the point where a 16-bit or 32-bit counter starts again from zero."""
        for size in (2**16, 2**32):
            steps = np.diff(ticks, prepend=0)
            wraps = (steps > -size) & (steps < -0.99 * size)
            if wraps.any() and (ticks + float(self.origin or 0)).max() < size:
                notes.append(
                    f"The clock starts again from zero at {size}; the count is carried on."
                )
                return ticks + size * wraps.cumsum()
        return ticks

    def _step(self) -> float:
        values = [sample_value(cell) for cell in self.table.column(self.column or 0)]
        return float(np.median(np.diff(values))) if len(values) > 1 else 0.0

    def _holds_dates(self) -> bool:
        return any(map(_DATE.fullmatch, self.table.column(self.column or 0)[:5]))


def _named_unit(table: Table, column: int) -> str | None:
    words, bracketed = words_and_unit(table.names[column] if column < len(table.names) else "")
    for word in (*re.findall(r"[^\W\d_]+", bracketed)[:1], *reversed(words)):
        for unit, pattern in _UNIT_WORDS.items():
            if re.fullmatch(f"(time(stamp)?)?({pattern})", word) and word not in (
                "times",
                "timestamps",
            ):
                return unit
    return None


def _date(cell: str, line: int) -> Decimal:
    try:
        if not (match := _DATE.fullmatch(cell.strip().upper())):
            raise ValueError
        day, clock, fraction, zone = match.groups("")
        moment = datetime.fromisoformat((day or "1970-01-01T") + clock.zfill(8) + zone)
    except ValueError:
        raise BadRow(line, f"{cell[:40]!r} is not a date like 2024-05-31T14:03:07.25") from None
    whole = int(moment.replace(tzinfo=moment.tzinfo or UTC).timestamp())
    return whole + Decimal("0" + fraction.replace(",", "."))
