"""What every kind of table is read into, and the limits on its size."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...bank.errors import SteelprepError

MEGABYTE = 2**20
MAX_BYTES = 100 * MEGABYTE
MAX_UNPACKED = 500 * MEGABYTE
MAX_ROWS = 1_000_000
MAX_COLUMNS = 2_000
MAX_CELLS = 10_000_000

Row = tuple[int, list[str]]  # its number as a spreadsheet shows it, and its cells


class Spoilt(str):
    """A cell that a spreadsheet has turned into a date or an error, so that what was typed is lost."""

    __slots__ = ()


@dataclass(frozen=True)
class Table:
    name: str  # the file's, with the worksheet's if there are several
    rows: Iterator[Row]  # without the empty ones
    from_workbook: bool = False
    notice: str = ""  # what had to be guessed


def cell_name(row: int, column: int) -> str:
    """Such as D7, with columns counted from 0."""
    letters = ""
    while column >= 0:
        column, letters = column // 26 - 1, chr(ord("A") + column % 26) + letters
    return f"{letters}{row}"


def check_extent(name: str, rows: int, columns: int) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        raise SteelprepError(
            f"{name} reaches cell {cell_name(rows, columns - 1)}. The limit is {MAX_ROWS:,} rows, "
            f"{MAX_COLUMNS:,} columns and {MAX_CELLS:,} cells: delete stray cells, or split the file."
        )
