"""Tables in xlsx, xls and ods workbooks."""

import datetime
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import IO

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from ...bank.errors import SteelprepError
from .cells import MAX_UNPACKED, MEGABYTE, Row, Spoilt, Table, check_extent

ZIP, OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

Errors = dict[int, dict[int, str]]  # by row and column

_FILLED = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!/)>')
_ERROR = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]* t="e"[^>]*>(?:<f[^>]*>[^<]*</f>|<f[^>]*/>)?<v>([^<]*)')
_ODS = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^>]*)?/?>")
_REPEATED = re.compile(rb'-repeated="(\d{1,12})')


def workbook_tables(name: str, data: bytes) -> Iterator[Table]:
    """The worksheets that are not hidden."""
    try:
        errors = _survey(name, data) if data.startswith(ZIP) else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        shown = [
            (n, each.name)
            for n, each in enumerate(book.sheets_metadata, 1)
            if each.typ == SheetTypeEnum.WorkSheet and each.visible == SheetVisibleEnum.Visible
        ]
        for n, title in shown:
            sheet = book.get_sheet_by_name(title)
            if sheet.end:
                check_extent(name, sheet.end[0] + 1, sheet.end[1] + 1)
                rows = _rows(sheet, errors.get(f"xl/worksheets/sheet{n}.xml", {}))
                yield Table(f"{name} [{title}]" if len(shown) > 1 else name, rows, from_workbook=True)
    except BaseException as error:
        known = (CalamineError, zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, ValueError)
        # A panic in the reader's Rust code is not an Exception, and its class cannot be imported.
        if not isinstance(error, known) and type(error).__name__ != "PanicException":
            raise
        raise SteelprepError(
            f"{name} is damaged, has a password, or is not a workbook. Save it again as xlsx or CSV."
        ) from None


def _rows(sheet: CalamineSheet, errors: Errors) -> Iterator[Row]:
    # The reader gives the empty rows above the first cell, but not the empty columns before it.
    margin = [""] * (sheet.start[1] if sheet.start else 0)
    for number, values in enumerate(sheet.iter_rows(), 1):
        cells = margin + [value.strip() if isinstance(value, str) else _text(value) for value in values]
        for column, error in errors.get(number, {}).items():
            if column < len(cells) and not cells[column]:
                cells[column] = Spoilt(error)
        if any(cells):
            yield number, cells


def _text(value: object) -> str:
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Spoilt(value)
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def _survey(name: str, data: bytes) -> dict[str, Errors]:
    """Refuse a workbook that would fill the memory, and find its error cells, which the reader leaves empty.

    The reader lays out every cell up to the farthest, so one stray cell in a tiny file is enough.
    """
    errors = {}
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(each.file_size for each in archive.infolist()) > MAX_UNPACKED:
            raise SteelprepError(
                f"{name} unpacks to more than the limit of {MAX_UNPACKED // MEGABYTE} MB. Save it as CSV."
            )
        for member in archive.infolist():
            with archive.open(member) as stream:
                if member.filename == "content.xml":
                    _survey_ods(name, stream)
                else:
                    errors[member.filename] = _survey_xlsx(name, stream)
    return errors


def _pieces(stream: IO[bytes], end: bytes) -> Iterator[bytes]:
    """A large file a megabyte at a time, cut between rows."""
    rest = b""
    while piece := stream.read(MEGABYTE):
        whole, mark, rest = (rest[-MEGABYTE:] + piece).rpartition(end)
        yield whole + mark if mark else rest
    yield rest


def _column(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**n for n, letter in enumerate(reversed(letters[:5]))) - 1


def _survey_xlsx(name: str, stream: IO[bytes]) -> Errors:
    errors: Errors = {}
    height = width = 0
    for piece in _pieces(stream, b"row>"):
        if cells := _FILLED.findall(piece):
            height = max(height, *map(int, {row for _, row in cells}))
            width = max(width, *(_column(each) + 1 for each in {column for column, _ in cells}))
            check_extent(name, height, width)
        for column, row, text in _ERROR.findall(piece) if b't="e"' in piece else ():
            errors.setdefault(int(row), {})[_column(column)] = text.decode(errors="replace")
    return errors


def _survey_ods(name: str, stream: IO[bytes]) -> None:
    row = column = width = 0
    for piece in _pieces(stream, b"</table:table-row>"):
        for tag, attributes in _ODS.findall(piece):
            count = int(match[1]) if (match := _REPEATED.search(attributes)) else 1
            if tag == b"table":
                row = width = 0
            elif tag == b"table-row":
                row, column = row + count, 0
            else:
                column += count
                if b"office:value-type" in attributes:
                    check_extent(name, row, width := max(width, column))
