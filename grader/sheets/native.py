"""The workbook reader, run as a script in a process of its own, so it imports nothing from steelprep.

It takes a workbook on standard input, and gives each worksheet's number, title, state, extent and cells.
"""

import io
import pickle
import sys
from collections.abc import Iterator

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum


def _worksheets(data: bytes, most_cells: int) -> Iterator[object]:
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for n, each in enumerate(book.sheets_metadata):
        # A "very hidden" worksheet is a program's own, which its user has never seen.
        if each.typ != SheetTypeEnum.WorkSheet or each.visible == SheetVisibleEnum.VeryHidden:
            continue
        sheet, hidden = book.get_sheet_by_index(n), each.visible == SheetVisibleEnum.Hidden
        if sheet.end:
            height, width = sheet.end[0] + 1, sheet.end[1] + 1
            rows = [] if hidden or height * width > most_cells else sheet.to_python(skip_empty_area=False)
            yield n + 1, each.name, hidden, (height, width), rows


if __name__ == "__main__":
    sys.stdout.buffer.write(pickle.dumps(list(_worksheets(sys.stdin.buffer.read(), int(sys.argv[1])))))
