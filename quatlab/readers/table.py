"""Finding the shape of a text table, and cutting it into rows."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import compress, islice, zip_longest
from typing import TextIO

Row = list[str]

_SEPARATORS = ("\t", ";", ",", "|", " ")
_COMMENT_MARKS = ("#", "//", "%", '"#', '"//')
_SPREADSHEET_ERROR = re.compile(r"#(N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\?)")  # not a comment
_NUMBER = re.compile(r"\s*[-+−]?(\d+[.,]?\d*|[.,]\d+)(e[-+−]?\d+)?\s*", re.IGNORECASE)
_HEAD_CHARACTERS = 1_000_000
_SAMPLE_ROWS, _CHUNK_ROWS = 200, 1024


@dataclass(frozen=True)
class Table:
    separator: str
    names: list[str]  # empty without a header
    preamble: str  # the titles and comments above the rows
    first_line: int  # how many lines come before the rows
    sample: list[Row]  # the first rows that hold numbers
    width: int

    def column(self, index: int) -> list[str]:
        return [row[index].strip() for row in self.sample if index < len(row)]

    def name(self, index: int) -> str:
        named = index < len(self.names) and self.names[index]
        return repr(self.names[index][:60]) if named else f"column {index}"


def is_number(cell: str) -> bool:
    return len(cell) < 100 and bool(_NUMBER.fullmatch(cell))


def sample_value(cell: str) -> float:
    """A rough reading of a cell, good enough to judge what its column holds."""
    return float(cell.replace(",", ".").replace("−", "-")) if is_number(cell) else float("nan")


def survey(text: TextIO, is_header: Callable[[Row], bool]) -> Table:
    """Work out the separator and the header from the top of the file."""
    lines = text.read(_HEAD_CHARACTERS).split("\n")
    if text.read(1):
        lines.pop()  # it may be cut short
    text.seek(0)
    content = [(number, line) for number, line in enumerate(lines) if not _is_skipped(line)]

    # Rows further down are the safest guide, since a long preamble cannot reach them.
    probes = [line for _, line in content[:: max(len(content) // 50, 1)]]
    separator = max(
        _SEPARATORS,
        key=lambda s: sum(sum(map(is_number, split(line, s))) for line in probes),
    )
    # A title may quote a few figures too, so rows that are mostly numbers are preferred.
    numeric = _numeric_lines(content, separator, 0.55) or _numeric_lines(content, separator, 0)
    if not numeric:
        raise ValueError("no row has four or more numbers, so it holds no quaternions")

    header, names = _find_header(lines[: numeric[0][0]], separator, is_header)
    first_line = numeric[0][0] if header is None else header + 1
    for number, line in content:
        if first_line <= number < numeric[0][0] and not any(
            map(is_number, cells := split(line, separator))
        ):
            if len(cells) == len(names):  # a line of units under the names
                names = [
                    f"{name} ({unit.strip('()[] ')})"
                    for name, unit in zip(names, cells, strict=True)
                ]
            first_line = number + 1
    sample = [split(line, separator) for _, line in numeric]
    # A separator at the end of each row makes no column.
    while names and not names[-1]:
        names.pop()
    filled = max(max(n for n, cell in enumerate(row, 1) if cell.strip()) for row in sample)
    width = min(Counter(map(len, sample)).most_common(1)[0][0], max(filled, len(names)))
    return Table(separator, names, "\n".join(lines[:first_line]), first_line, sample, width)


def chunks(text: TextIO, table: Table) -> Iterator[tuple[list[int], list[str], bool]]:
    """Line numbers and rows of text, some thousands at a time. The last comes alone, marked."""
    rest, count = islice(text, table.first_line, None), table.first_line
    numbers: list[int] = []
    lines: list[str] = []
    while batch := list(islice(rest, _CHUNK_ROWS)):
        is_row = [line[0].isdigit() or not _is_skipped(line) for line in batch]
        numbers += compress(range(count + 1, count + 1 + len(batch)), is_row)
        lines += compress(batch, is_row)
        count += len(batch)
        if len(lines) > 1:
            yield numbers[:-1], lines[:-1], False
            del numbers[:-1], lines[:-1]
    if lines:
        yield numbers, lines, True


def _numeric_lines(
    content: list[tuple[int, str]], separator: str, share: float
) -> list[tuple[int, str]]:
    def holds_numbers(line: str) -> bool:
        cells = [cell for cell in split(line, separator) if cell.strip()]
        return sum(map(is_number, cells)) >= max(4, share * len(cells))

    return list(islice((item for item in content if holds_numbers(item[1])), _SAMPLE_ROWS))


def _is_skipped(line: str) -> bool:
    if _SPREADSHEET_ERROR.match(line):
        return False
    return not line.strip(' \t\n,;|"\0\x1a\xa0') or line.lstrip().startswith(_COMMENT_MARKS)


def split(line: str, separator: str) -> Row:
    if separator == " ":
        return line.replace('"', " ").split()
    try:
        return next(csv.reader([line.rstrip("\n")], delimiter=separator, skipinitialspace=True), [])
    except csv.Error:
        return [line]


def _find_header(
    lines: list[str], separator: str, is_header: Callable[[Row], bool]
) -> tuple[int | None, Row]:
    """The nearest line above the numbers that names a quaternion, or failing that, any names."""
    above = [(n, line) for n, line in enumerate(lines) if re.search(r"[^\W\d]", line)]
    for place in reversed(range(len(above))):
        number, line = above[place]
        # Names in a comment are often separated differently from the rows.
        for candidate in dict.fromkeys([separator, ",", " "]):
            names = _names(line, candidate)
            # Motion capture repeats X, Y, Z, and tells them apart in the lines above.
            for _, upper in reversed(above[max(place - 4, 0) : place]):
                if len(set(filter(None, names))) < len(list(filter(None, names))):
                    pairs = zip_longest(_names(upper, candidate)[: len(names)], names, fillvalue="")
                    names = [f"{top} {name}".strip() for top, name in pairs]
            if is_header(names):
                return number, names
    if (
        above
        and len(names := _names(above[-1][1], separator)) >= 4
        and not _is_skipped(above[-1][1])
    ):
        return above[-1][0], names
    return None, []


def _names(line: str, separator: str) -> Row:
    line = re.sub(r'^(\s*"?)[#%/]+ *(\w+: +)?', r"\1", line)
    if separator == " ":  # a unit in brackets belongs to the name before it
        return re.findall(r'[^\s"(\[]+(?:\s*[(\[][^)\]]*[)\]])?', line)
    return [name.strip() for name in split(line, separator)]
