"""Tables in text files, in any common encoding and with any common separator."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from ...bank.errors import SteelprepError
from .cells import MAX_COLUMNS, Row, Table, check_extent
from .headings import HEADER_WITHIN, columns_for

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SEPARATORS = ",;\t|"
_SAMPLE = 2**16


def text_table(name: str, data: bytes) -> Table:
    encoding, notice = evident_encoding(data), ""
    if not encoding:
        encoding = guessed_encoding(data)
        notice = f"Its encoding is guessed to be {encoding}. If names look wrong, save it as CSV (UTF-8)."
    try:
        text = data.decode(encoding)
        if not (stray := re.search(r"[\x00-\x08]", text)):
            return Table(name, _rows(name, data, encoding), notice=notice)
        line = text.count("\n", 0, stray.start()) + 1
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    raise SteelprepError(
        f"{name} is not a table that can be read: line {line} has a character that is not text. "
        "Retype it, or save the file as CSV (UTF-8) or xlsx."
    )


def evident_encoding(data: bytes) -> str | None:
    if marked := next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None):
        return marked
    if (start := data[:400]).count(0) > len(start) / 5:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    # Other encodings seldom pass for UTF-8, so a file that mostly does is UTF-8 with a fault in it.
    text = data.decode("utf-8", "replace")
    faults = text.count("\ufffd") - data.count("\ufffd".encode())
    if faults <= (len(text) - len(text.encode("ascii", "ignore"))) / 3:
        return "utf-8-sig"
    # Detection misjudges a few accents and signs among digits, which is what Western Windows writes.
    return None if re.search(rb"[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]", data) else "cp1252"


def guessed_encoding(data: bytes) -> str:
    from charset_normalizer import from_bytes

    foreign = b"".join(islice((line for line in io.BytesIO(data) if not line.isascii()), 200))
    best = from_bytes(foreign[:_SAMPLE]).best()
    return best.encoding if best else "cp1252"


def _separator(sample: str) -> str:
    """The one that best parts the header. The rows below may be full of decimal commas."""
    if declared := re.match(r'"?sep=(.)', sample):
        return declared[1]
    lines = [line for line in re.sub(r'"[^"]*"', _unquoted, sample).splitlines() if line.strip(_SEPARATORS)]

    def likelihood(separator: str) -> int:
        rows = [line.split(separator) for line in lines[:HEADER_WITHIN]]
        return max((len(cells) for cells in rows if columns_for("roll", cells[:MAX_COLUMNS])), default=0)

    return max(_SEPARATORS, key=likelihood)


def _unquoted(cell: re.Match[str]) -> str:
    return re.sub(f"[{_SEPARATORS}\r\n]", " ", cell[0])


def _rows(name: str, data: bytes, encoding: str) -> Iterator[Row]:
    text = io.TextIOWrapper(io.BytesIO(data), encoding, newline="")
    separator = _separator(text.read(_SAMPLE))
    text.seek(0)
    number = 0
    try:
        for number, cells in enumerate(
            csv.reader(text, delimiter=separator, skipinitialspace=True, strict=True), 1
        ):
            check_extent(name, number, len(cells))
            if any(stripped := [cell.strip() for cell in cells]) and stripped[0] != "\x1a":
                yield number, stripped
    except csv.Error:
        raise SteelprepError(
            f"{name}, row {number + 1}: a quotation mark is out of place or not closed, or a cell is longer "
            f"than {csv.field_size_limit():,} characters. Correct that row."
        ) from None
