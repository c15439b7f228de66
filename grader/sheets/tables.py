"""The one place where a user's table is opened. Its kind is told from its content, not its name."""

from collections.abc import Iterator
from pathlib import Path

from ...bank.errors import SteelprepError
from .cells import MAX_BYTES, MEGABYTE, Table
from .text import text_table
from .workbooks import OLE, ZIP, workbook_tables


def read_tables(path: Path) -> Iterator[Table]:
    """A text file's one table, or each worksheet of a workbook."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1 if path.stat().st_size <= MAX_BYTES else 0)
        too_large = max(len(data), path.stat().st_size) > MAX_BYTES
    except OSError as error:
        raise SteelprepError(f"{path} cannot be read: {error.strerror}.") from None
    if too_large:
        raise SteelprepError(f"{path.name} is larger than the limit of {MAX_BYTES // MEGABYTE} MB. Split it.")
    if data.startswith((ZIP, OLE)):
        yield from workbook_tables(path.name, data)
    else:
        yield text_table(path.name, data)
