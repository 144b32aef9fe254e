"""Opening a learner's file as text: unzipped, decoded, and not too large."""

import codecs
import gzip
import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import Any, TextIO

FilePath = str | PathLike[str]

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


@contextmanager
def open_text(path: FilePath, size_limit: int, notes: list[str]) -> Iterator[TextIO]:
    """The file's text. Any ValueError from the caller's reading gains the file's name."""
    path = Path(path).expanduser()
    try:
        with path.open("rb") as raw:
            if path.stat().st_size > size_limit:
                raise ValueError(f"it is larger than the limit of {size_limit // 10**6} MB")
            is_gzip = raw.peek(2)[:2] == b"\x1f\x8b"
            content: Any = _unzipped(raw, size_limit) if is_gzip else raw
            encoding = _encoding(content.read(1 << 16), notes)
            content.seek(0)
            with io.TextIOWrapper(content, encoding, errors="replace") as text:
                yield text
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise ValueError(f"{path.name}: the gzip file is damaged or cut short ({error})") from None
    except ValueError as error:
        raise ValueError(f"{path.name}: {error}") from None


def _unzipped(raw: io.BufferedReader, size_limit: int) -> gzip.GzipFile:
    # The size in a gzip file's trailer can be wrong, so unpack it once, keeping nothing.
    content, size = gzip.GzipFile(fileobj=raw), 0
    while piece := content.read(1 << 20):
        if (size := size + len(piece)) > size_limit:
            raise ValueError(f"it unpacks to more than the limit of {size_limit // 10**6} MB")
    content.seek(0)
    return content


def _encoding(start: bytes, notes: list[str]) -> str:
    if not start.strip():
        raise ValueError("the file is empty")
    if start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise ValueError("it is a zip archive or a spreadsheet; unpack it, or save it as CSV")
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 50:
        return "utf-16-be" if even > odd else "utf-16-le"
    if b"\0" in start.rstrip(b"\0"):
        raise ValueError("it is a binary file, not text")
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start)
    except UnicodeDecodeError:
        notes.append(
            "The text is not UTF-8, so it was read as Windows-1252. Numbers are unaffected."
        )
        return "cp1252"
    return "utf-8"
