"""Which columns hold the quaternion, the gyro and the position, judged by their names."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .table import Table, sample_value

_OTHER_LETTERS = {"i": "x", "j": "y", "k": "z", "real": "w", "scalar": "w"}
_GYRO = r"gyr|ang(ular)? ?(vel|rate)|angular$|omega|rot(ation)? ?rate|^(g|w|rate)$|^w [a-z]+ [a-z]$"
_POSITION = r"(^| )(pos|pose|position|translation|location)( |$)|^(t|p|)$|^p [a-z]+ [a-z]$"
_NOT_A_READING = r"bias|cov|std|delta|inc$|inc |^dq$|^b "


@dataclass(frozen=True)
class Group:
    """Columns whose names differ only in one letter or digit."""

    stem: str
    unit: str
    columns: dict[str, list[int]]

    @property
    def spatial_columns(self) -> list[int]:
        return [column for key in "xyz" for column in self.columns.get(key, [])]

    def take(self, keys: str) -> list[int] | None:
        found = [self.columns.get(key, []) for key in keys]
        return [column for (column,) in found] if all(len(f) == 1 for f in found) else None


def words_and_unit(name: str) -> tuple[list[str], str]:
    """Split "Gyro_X (deg/s)" into ["gyro", "x"] and "deg/s"."""
    name = re.sub(r"\[(\d|[wxyz])\]", r" \1", name.lower())
    unit = " ".join(re.findall(r"[(\[]([^)\]]*)[)\]]", name)).strip()
    return re.findall(r"[^\W\d_]+|\d+|°", re.sub(r"[(\[][^)\]]*[)\]]", " ", name)), unit


def groups_in(names: Sequence[str]) -> list[Group]:
    found: dict[tuple[str, str], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for column, name in enumerate(names):
        words, unit = words_and_unit(name)
        for key, rest in _readings(words):
            found[" ".join(rest), unit][key].append(column)
    return [Group(stem, unit, dict(columns)) for (stem, unit), columns in found.items()]


def _readings(words: list[str]) -> list[tuple[str, list[str]]]:
    """Each way to take a component's letter out of a name, with the words that are left."""
    readings = []
    for index, word in enumerate(words):
        before, after = words[:index], words[index + 1 :]
        if word in _OTHER_LETTERS or re.fullmatch("[wxyz0-4]", word):
            readings.append((_OTHER_LETTERS.get(word, word), before + after))
        elif word[-1] in "wxyz":
            readings.append((word[-1], [*before, word[:-1], *after]))
        elif word[0] in "wxyz":
            readings.append((word[0], [*before, word[1:], *after]))
    return readings


def quaternion_groups(names: Sequence[str]) -> list[Group]:
    def is_quaternion(group: Group) -> bool:
        keys = set(group.columns)
        is_numbered = keys in (set("0123"), set("1234")) and re.search(
            r"(^| )q|quat|orient", group.stem
        )
        return bool(keys >= set("wxyz") or is_numbered)

    groups = [group for group in groups_in(names) if is_quaternion(group)]
    return [group for group in groups if not re.search(_NOT_A_READING, group.stem)] or groups


def find_quaternion(table: Table, order: str | None, notes: list[str]) -> list[int]:
    """The columns of w, x, y and z."""
    groups = quaternion_groups(table.names[: table.width])
    if not groups:
        for group in groups_in(table.names[: table.width]):
            if len(missing := set("wxyz") - set(group.columns)) == 1 and "w" in group.columns:
                raise ValueError(
                    f"{table.name(group.columns['w'][0])} starts a quaternion, but no column holds "
                    f"its {missing.pop()}"
                )
        return _ordered(table, _unit_length_run(table), order, notes)
    columns = groups[0].take("wxyz") or groups[0].take("0123") or groups[0].take("1234")
    if len(groups) > 1 or columns is None:
        named = ", ".join(
            table.name(c) for group in groups[:4] for cs in group.columns.values() for c in cs
        )
        raise ValueError(
            f"more than one set of columns could be the quaternion: {named}. Choose with "
            "quaternion=[w, x, y, z], giving names, or column numbers from 0"
        )
    listed = ", ".join(map(table.name, columns))
    if "w" in groups[0].columns:
        notes.append(
            f"w, x, y, z come from {listed}" + (", whatever order= says." if order else ".")
        )
        return columns
    if "0" in groups[0].columns and order is None:
        notes.append(f"{listed} are taken as scalar first (w, x, y, z); if not, pass order='xyzw'.")
        return columns
    return _ordered(table, columns, order, notes)


def chosen_column(table: Table, choice: str | int, argument: str) -> int:
    lowered = [name.lower() for name in table.names[: table.width]]
    if isinstance(choice, str) and lowered.count(choice.lower()) == 1:
        return lowered.index(choice.lower())
    if isinstance(choice, int) and 0 <= choice < table.width:
        return choice
    raise ValueError(f"{argument}= asks for {choice!r}, which is not one of {_listing(table)}")


def find_vector(table: Table, kind: str, taken: Sequence[int], notes: list[str]) -> Group | None:
    """The first x, y, z columns that look like a "gyro" or a "position"."""
    pattern = _GYRO if kind == "gyro" else _POSITION
    named = [
        group
        for group in groups_in(table.names[: table.width])
        if not set(group.spatial_columns) & set(taken)
        and re.search(pattern, group.stem)
        and not re.search(_NOT_A_READING, group.stem)
        and (
            kind == "gyro"
            or not re.search("/s|s\\^|deg|rad|orient|vel|acc", f"{group.unit} {group.stem}")
        )
    ]
    groups = [group for group in named if group.take("xyz")]
    if not groups:
        for group in named:
            if len(group.spatial_columns) > 1:
                listed = ", ".join(map(table.name, group.spatial_columns))
                notes.append(f"No {kind} is read from {listed}: it needs one each of x, y and z.")
        return None
    groups.sort(key=lambda group: not group.stem)  # bare x, y, z are the last resort
    listed = ", ".join(map(table.name, groups[0].take("xyz") or []))
    notes.append(
        f"The {kind} comes from {listed}" + (", the first of several." if groups[1:] else ".")
    )
    return groups[0]


def _ordered(table: Table, columns: list[int], order: str | None, notes: list[str]) -> list[int]:
    listed = ", ".join(map(table.name, columns))
    if order is None:
        raise ValueError(
            f"{listed} hold a quaternion, but nothing says whether the scalar comes first or "
            "last. Pass order='wxyz' or order='xyzw'"
        )
    notes.append(f"{listed} are read as {', '.join(order)}.")
    return [columns[order.index(letter)] for letter in "wxyz"]


def _unit_length_run(table: Table) -> list[int]:
    """The four neighbouring columns whose squares add to 1."""
    rows = [row[: table.width] for row in table.sample if len(row) >= table.width]
    values = np.array([[sample_value(cell) for cell in row] for row in rows])
    runs = []
    for start in range(table.width - 3):
        lengths = np.hypot.reduce(values[:, start : start + 4], axis=1)
        if (lengths := lengths[lengths > 0]).size and np.median(np.abs(lengths - 1)) < 0.02:
            runs.append((float(np.mean(np.abs(lengths - 1))), start))
    if not runs:
        raise ValueError(
            f"found no quaternion among {_listing(table)}. Name its columns w, x, y and z, or "
            "pass quaternion=[w, x, y, z]"
        )
    runs.sort()
    # Five columns are a time and a quaternion, and eight have a position between the two.
    if table.width in (5, 8) and table.width - 4 in [
        start for error, start in runs if error <= runs[0][0] + 1e-3
    ]:
        return list(range(table.width - 4, table.width))
    if len(runs) > 1 and runs[1][0] <= 2 * runs[0][0]:
        raise ValueError(
            "several runs of four columns have length 1. Choose with quaternion=[w, x, y, z], "
            "counting from 0"
        )
    return list(range(runs[0][1], runs[0][1] + 4))


def _listing(table: Table) -> str:
    return ", ".join(map(table.name, range(min(table.width, 20)))) + (
        ", …" if table.width > 20 else ""
    )
