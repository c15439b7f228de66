"""The blank response sheet."""

import csv
import io

from .model import Paper


def response_columns(paper: Paper) -> list[str]:
    """Q1, Q2... and Q5.T_dg for a part. Where sets differ in their parts, it has those of them all."""
    columns: dict[int, dict[str, None]] = {}
    for each in paper.sets:
        for item in each.questions:
            parts = [f".{part['name']}" for part in item.record["parts"]]
            names = (f"Q{item.number}{part}" for part in (parts if parts[1:] else [""]))
            columns.setdefault(item.number, {}).update(dict.fromkeys(names))
    return [name for names in columns.values() for name in names]


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def blank_sheet(paper: Paper) -> bytes:
    """CSV, with the mark by which Excel knows UTF-8, and a row for each student on the roster."""
    columns, text = response_columns(paper), io.StringIO()
    rows = [[*map(_as_text, (s.roll, s.name, s.code)), *[""] * len(columns)] for s in paper.sets if s.roll]
    csv.writer(text).writerows([["roll", "name", "set", *columns], *rows])
    return text.getvalue().encode("utf-8-sig")
