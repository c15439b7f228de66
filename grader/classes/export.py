"""The marks and rank list as CSV and xlsx. Numbers stay numbers, and students' text stays text."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

from ...bank.errors import SteelprepError
from ...bank.numbers import trimmed
from .graded import GradedClass
from .responses import Problem

_LEADING = ("rank", "roll", "name", "set", "total", "out_of", "percentile", "pending")
_SLOW_ABOVE = 200_000  # marks; a workbook takes some ten times as long as CSV to write

Cell = str | int | float


def write_marks(graded: GradedClass, folder: Path) -> list[Path]:
    """One row a student, by rank. Questions are numbered as in the student's own set."""
    questions = [f"Q{item.number}" for item in graded.paper.sets[0].questions]
    files = [folder / "marks.csv", folder / "marks.xlsx"]
    write_csv(files[0], [*_LEADING, *questions], _rows(graded, by_question=True))
    whole = len(graded.students) * len(questions) <= _SLOW_ABOVE
    notes = [graded.warning, "" if whole else "The marks by question of a class this large are in marks.csv."]
    header = [*_LEADING, *questions] if whole else _LEADING
    _write_xlsx(files[1], " ".join(filter(None, notes)), header, _rows(graded, by_question=whole))
    return files


def write_problems(problems: Iterable[Problem], folder: Path) -> Path:
    rows = ([each.kind, each.where, each.roll, each.message] for each in problems)
    write_csv(path := folder / "problems.csv", ["kind", "where", "roll", "message"], rows)
    return path


def _rows(graded: GradedClass, *, by_question: bool) -> Iterator[list[Cell]]:
    for each in graded.students:
        standing = [float(each.total), float(graded.out_of), each.percentile, each.pending]
        marks = [float(marked.marks) for marked in each.questions] if by_question else []
        yield [each.rank, each.roll, each.name, each.set, *standing, *marks]


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A file to write, which takes the place of `path` only once it is whole."""
    draft = path.with_name(f".{path.name}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield draft
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise SteelprepError(
            f"{path} cannot be written: {error.strerror}. Close it if it is open, or choose another folder."
        ) from None


@lru_cache(maxsize=4096)
def _csv_cell(cell: Cell) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if re.match(r"\s*[-=+@]|[\t\r]", cell) else cell  # else it would open as a formula
    return trimmed(cell, 4)


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    # Excel takes a file for UTF-8 only if it has the byte-order mark.
    with (
        replacing(path) as draft,
        draft.open("w", encoding="utf-8-sig", errors="replace", newline="") as file,
    ):
        writer = csv.writer(file)
        writer.writerow(header)
        writer.writerows(map(_csv_cell, row) for row in rows)


def _write_xlsx(path: Path, note: str, header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    from xlsxwriter import Workbook

    with (
        replacing(path) as draft,
        draft.open("wb") as file,
        Workbook(file, {"constant_memory": True}) as book,
    ):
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
