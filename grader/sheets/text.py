"""Tables in text, with any common separator."""

import csv
import re
from collections.abc import Callable, Iterator
from itertools import islice

from ...bank.errors import SteelprepError
from .cells import MAX_CELL_LENGTH, MAX_COLUMNS, Row, check_extent
from .headings import HEADER_WITHIN

_SEPARATORS = ",;\t|"
_LINE = re.compile(r"[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n")


def _split(text: str, separator: str, strict: bool) -> Iterator[list[str]]:
    lines = (line[0] for line in _LINE.finditer(text))
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def separator_of(text: str, is_header: Callable[[list[str]], bool]) -> str | None:
    """The one that finds a header soonest, and parts it most. The rows may be full of decimal commas."""
    found = []
    for separator in _SEPARATORS:
        rows = enumerate(_split(text[:MAX_CELL_LENGTH], separator, strict=False))
        for n, cells in islice((row for row in rows if any(row[1])), HEADER_WITHIN):
            if is_header([cell.strip() for cell in cells[:MAX_COLUMNS]]):
                found.append((n, -len(cells), separator))
                break
    return min(found, key=lambda each: each[:2])[2] if found else None


def text_rows(name: str, text: str, separator: str) -> Iterator[Row]:
    number, width = 0, 1
    try:
        for number, cells in enumerate(_split(text, separator, strict=True), 1):
            # A spreadsheet writes out empty cells that were once formatted, as far as its last column or row.
            if len(cells) > MAX_COLUMNS and not any(islice(cells, MAX_COLUMNS, None)):
                del cells[MAX_COLUMNS:]
            width = max(width, len(cells))
            check_extent(name, number, width if any(cells) else 1)
            if any(cells) and any(stripped := [cell.strip() for cell in cells]):
                yield number, stripped
    except csv.Error:
        raise SteelprepError(
            f"{name}, row {number + 1}: a quotation mark is out of place or not closed, or a cell is longer "
            f"than {MAX_CELL_LENGTH:,} characters. Correct that row."
        ) from None
