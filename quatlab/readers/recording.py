"""Reading orientations from the tables that phones, IMUs, motion capture, ROS and SLAM export."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..maths.arrays import Array
from ..maths.kinematics import steps_between
from .cells import BadRow
from .clock import TICKS_PER_SECOND, Clock
from .columns import Group, chosen_column, find_quaternion, find_vector, quaternion_groups
from .rows import RowReader
from .table import survey
from .text import FilePath, open_text

SIZE_LIMIT = 1000 * 10**6


@dataclass(frozen=True, eq=False)
class Recording:
    """What `read_recording` found. Printing it shows every assumption and every dropped row."""

    name: str
    times: Array  # (n,) seconds from the first row kept, increasing
    quaternions: Array  # (n, 4) in the order w, x, y, z, with signs and lengths as stored
    gyro: Array | None  # (n, 3) radians a second
    positions: Array | None  # (n, 3) in the file's own unit
    notes: tuple[str, ...]
    dropped: Mapping[str, Sequence[int]]  # line numbers, by the reason for dropping them

    def __len__(self) -> int:
        return len(self.times)

    def __repr__(self) -> str:
        return "\n  ".join(
            [f"{self.name}: {len(self)} rows over {self.times[-1]:.2f} s", *self.notes]
        )

    def thinned(self, most: int) -> "Recording":
        """At most `most` evenly chosen rows, for drawing."""
        if len(self) <= most:
            return self
        rows = np.linspace(0, len(self) - 1, most).round().astype(int)
        return replace(
            self,
            times=self.times[rows],
            quaternions=self.quaternions[rows],
            gyro=None if self.gyro is None else self.gyro[rows],
            positions=None if self.positions is None else self.positions[rows],
            notes=(*self.notes, f"{most} of the {len(self)} rows are drawn."),
        )


def read_recording(
    path: FilePath,
    *,
    order: str | None = None,
    quaternion: Sequence[str | int] | None = None,
    time: str | int | None = None,
    time_unit: str | None = None,
    rate: float | None = None,
    gyro_unit: str | None = None,
) -> Recording:
    """Read a text table of orientations, which may be gzipped, up to 1000 MB.

    The arguments settle what a file leaves open, and an error or a note says when one is needed.
    `order` is "wxyz" or "xyzw", for columns whose names do not say. `quaternion` gives the
    columns of w, x, y and z, and `time` that of the time, as names or as numbers from 0.
    `time_unit` is "s", "ms", "us", "ns" or "min"; `rate` is in Hz, for a file that only counts
    its rows; `gyro_unit` is "rad/s" or "deg/s".
    """
    _check_options(order, quaternion, time_unit, rate, gyro_unit)
    notes: list[str] = []
    with open_text(path, SIZE_LIMIT, notes) as text:
        table = survey(text, is_header=lambda names: bool(quaternion_groups(names)))
        name_count = len(table.names) or table.width
        if name_count < table.width:
            raise ValueError(
                f"the header has {name_count} names, but the rows have {table.width} fields. "
                "Name every column; and with decimal commas, separate the columns by semicolons"
            )
        if name_count > table.width:
            notes.append(
                f"The header has {name_count} names for {table.width} fields; the last ones are "
                f"ignored."
            )
        if quaternion is None:
            columns = find_quaternion(table, order, notes)
        else:
            columns = [chosen_column(table, choice, "quaternion") for choice in quaternion]
        clock = Clock.find(table, time, columns)
        gyro, position = (find_vector(table, kind, columns, notes) for kind in ("gyro", "position"))
        if not table.names and table.width == 8 and clock.column == 0 and min(columns) == 4:
            position = Group("", "", {"x": [1], "y": [2], "z": [3]})
            notes.append("Columns 1 to 3 are taken as the position, as in the TUM layout.")
        for group in filter(None, (gyro, position)):
            columns += group.take("xyz") or []

        reader = RowReader(table, columns, clock)
        rows = reader.read(text)
        if not len(rows):
            raise ValueError("every row has a zero quaternion, or none")
        times, is_timed = clock.seconds(rows[:, 1] - rows[0, 1], time_unit, rate, notes)
        steps = np.diff(times, prepend=-1)
        if (steps < 0).any():
            raise BadRow(int(rows[(steps < 0).argmax(), 0]), "the time goes backwards")
    if (repeats := steps == 0).any():
        reader.dropped["the same time as the row before"] = rows[repeats, 0].astype(int).tolist()
        rows, times = rows[~repeats], times[~repeats]

    quaternions = rows[:, 2:6].copy()
    if (error := np.abs(np.linalg.norm(quaternions, axis=1) - 1).max()) > 1e-3:
        notes.append(f"Lengths differ from 1 by up to {error:.3f}. The quaternions are as stored.")
    rates = _vectors(rows[:, 6:9], "gyro", notes) if gyro else None
    positions = _vectors(rows[:, -3:], "position", notes) if position else None
    if gyro and rates is not None:
        turning = (quaternions, times) if is_timed else None
        rates = (
            np.radians(rates) if _is_in_degrees(gyro, gyro_unit, rates, turning, notes) else rates
        )
    for reason, lines in reader.dropped.items():
        where = ", ".join(map(str, lines[:5])) + (", …" if len(lines) > 5 else "")
        notes.append(f"Dropped {len(lines)} for {reason}: line {where}.")
    return Recording(
        Path(path).name, times, quaternions, rates, positions, tuple(notes), dict(reader.dropped)
    )


def _check_options(
    order: str | None,
    quaternion: Sequence[str | int] | None,
    time_unit: str | None,
    rate: float | None,
    gyro_unit: str | None,
) -> None:
    for name, value, allowed in (
        ("order", order, ("wxyz", "xyzw")),
        ("time_unit", time_unit, tuple(TICKS_PER_SECOND)),
        ("gyro_unit", gyro_unit, ("rad/s", "deg/s")),
    ):
        if value is not None and value not in allowed:
            raise ValueError(f"{name} must be one of {allowed}, not {value!r}")
    if quaternion is not None and not len(quaternion) == len(set(quaternion)) == 4:
        raise ValueError("quaternion must list four different columns: those of w, x, y and z")
    if rate is not None and not 0 < rate < np.inf:
        raise ValueError(f"rate must be a positive number of rows a second, not {rate}")


def _vectors(values: Array, kind: str, notes: list[str]) -> Array | None:
    is_missing = np.isnan(values).any(axis=1)
    if is_missing.all():
        notes.append(f"The {kind} columns are empty.")
        return None
    if is_missing.any():
        notes.append(f"The {kind} is missing in {is_missing.sum()} rows, where it is NaN.")
    return values.copy()


def _is_in_degrees(
    gyro: Group,
    asked: str | None,
    rates: Array,
    turning: tuple[Array, Array] | None,
    notes: list[str],
) -> bool:
    header = f"{gyro.stem} {gyro.unit}"
    if asked:
        is_degrees, reason = asked == "deg/s", "as gyro_unit= says"
    elif found := re.search("(deg|dps|[°º])|rad", header):
        is_degrees, reason = bool(found[1]), "as its header says"
    else:
        ratio = _ratio_to_turning(rates, *turning) if turning else 0.0
        is_degrees = 30 < ratio < 100
        how = (
            "judging by how fast the quaternions turn"
            if is_degrees or 0.5 < ratio < 2
            else "by assumption"
        )
        reason = f"{how}; if not, pass gyro_unit="
    notes.append(f"The gyro is in {'degrees' if is_degrees else 'radians'} a second, {reason}.")
    return is_degrees


def _ratio_to_turning(rates: Array, quaternions: Array, times: Array) -> float:
    """The gyro's reading over the rate at which the quaternions turn; 0 if they hardly do."""
    speeds = np.linalg.norm(steps_between(quaternions), axis=1) / np.diff(times)
    readings = np.linalg.norm(rates[1:], axis=1)
    moving = (speeds > max(0.1, speeds.max(initial=0) / 20)) & np.isfinite(readings)
    return float(np.median(readings[moving] / speeds[moving])) if moving.any() else 0.0
