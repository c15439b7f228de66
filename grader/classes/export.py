"""The marks and rank list as CSV and xlsx. Numbers stay numbers, and students' text stays text."""

import io
from collections.abc import Iterable, Iterator, Sequence
from os import PathLike
from pathlib import Path

from ...bank.spreadsheets import Cell, as_csv
from ...bank.writing import replacing, write_file
from .graded import GradedClass
from .responses import Problem

MOST_MARKS_IN_XLSX = 200_000  # a workbook takes some ten times as long as CSV to write

_LEADING = ("rank", "roll", "name", "set", "total", "out_of", "percentile", "pending")


def write_marks(graded: GradedClass, folder: str | PathLike[str]) -> list[Path]:
    """One row a student, by rank. Questions are numbered as in the student's own set."""
    questions = [f"Q{item.number}" for item in graded.paper.sets[0].questions]
    text, workbook, short = Path(folder, "marks.csv"), Path(folder, "marks.xlsx"), shortened(graded)
    note, header = f"{graded.warning} {short}".strip(), _LEADING if short else [*_LEADING, *questions]
    with replacing(text) as draft:  # around the other, so that a failure leaves the two in agreement
        draft.write_bytes(as_csv([*_LEADING, *questions], _rows(graded, by_question=True)))
        write_file(workbook, _xlsx(note, header, _rows(graded, by_question=not short)))
    return [text, workbook]


def shortened(graded: GradedClass) -> str:
    """What to tell the user if the workbook leaves out the marks by question."""
    if len(graded.students) * len(graded.paper.sets[0].questions) <= MOST_MARKS_IN_XLSX:
        return ""
    return "For a class this large, marks.xlsx has the rank list alone. Marks by question are in marks.csv."


def write_problems(problems: Iterable[Problem], folder: Path) -> Path:
    rows = ([each.kind, each.where, each.roll, each.message] for each in problems)
    write_file(path := folder / "problems.csv", as_csv(["kind", "where", "roll", "message"], rows))
    return path


def _rows(graded: GradedClass, *, by_question: bool) -> Iterator[list[Cell]]:
    for each in graded.students:
        standing = [float(each.total), float(graded.out_of), each.percentile, each.pending]
        marks = [float(marked.marks) for marked in each.questions] if by_question else []
        yield [each.rank, each.roll, each.name, each.set, *standing, *marks]


def _xlsx(note: str, header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    from xlsxwriter import Workbook

    # In memory, since on a full disk XlsxWriter leaves its temporary files open and behind.
    with Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        sheet, top = book.add_worksheet("Marks"), int(bool(note))
        text, decimals = book.add_format({"num_format": "@"}), book.add_format({"num_format": "0.00"})
        for column, width in enumerate([6, 14, 28, 6, 9, 9, 11, 9]):
            sheet.set_column(column, column, width)
        if note:
            sheet.write_string(0, 0, note, book.add_format({"bold": True, "font_color": "#B00020"}))
        sheet.write_row(top, 0, header, book.add_format({"bold": True, "bottom": 1}))
        sheet.freeze_panes(top + 1, 3)
        for number, row in enumerate(rows, top + 1):
            for column, cell in enumerate(row):
                if isinstance(cell, str):
                    sheet.write_string(number, column, cell, text)
                else:
                    sheet.write_number(number, column, cell, decimals if isinstance(cell, float) else None)
    return file.getvalue()
