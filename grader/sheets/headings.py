"""What a column's heading means, however it is spelt."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from itertools import islice

from .cells import Row, Table

HEADER_WITHIN = 30  # rows that are not empty

_ASKING = "please|enter|select|choose|whatis|which"  # an online form's headings are its questions
_WHOSE = rf"(?:{_ASKING}|your|the|students?|candidates?|university|college|class|exam|full)*"
_NUMBER = r"(?:no|num|number|id)?"
# For each, the likeliest spelling comes first. A bare "ID" is not a roll: it is how online forms count rows.
_SPELLINGS = {
    "roll": (
        rf"{_WHOSE}roll{_NUMBER}",
        rf"{_WHOSE}(?:(?:reg|regd|regn|register|registration|enroll?ment|admission|hallticket){_NUMBER}|usn|prn)",
        r"(?:your)?(?:student|candidate|seat)(?:no|number|id)",
    ),
    "name": (rf"{_WHOSE}name(?:of{_WHOSE})?\d?", r"student|candidate"),
    "set": (
        rf"{_WHOSE}(?:question)?(?:paper|booklet)?set(?:code|{_NUMBER})(?:d(?:o|id)you\w+)?",
        r"(?:paper|booklet)code|version|series",
    ),
    "question": (r"q|qn|(?:q|qn|question)(?:no|num|number)?",),
    "part": (r"part|step",),
    "answer": (rf"{_WHOSE}(?:answer|ans|response)",),
}


def squashed(text: str) -> str:
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


def columns_for(meaning: str, header: Sequence[str]) -> list[int]:
    """The columns headed with the likeliest spelling of `meaning` that is there."""
    headings = [squashed(re.sub(r"(?<=\w)\s*\(.*\)", "", cell[:100])) for cell in header]
    for spelling in _SPELLINGS[meaning]:
        if found := [n for n, heading in enumerate(headings) if re.fullmatch(spelling, heading)]:
            return found
    return []


def has_roll(cells: Sequence[str]) -> bool:
    return bool(columns_for("roll", cells))


def find_header(table: Table, fits: Callable[[list[str]], bool]) -> Row | None:
    """Read past any title, up to and including the header."""
    return next((row for row in islice(table.rows, HEADER_WITHIN) if fits(row[1])), None)


def last_filled(cells: Sequence[str], columns: Sequence[int]) -> str:
    """Online forms can have two columns for one thing, of which the student's own comes later."""
    return next((cells[n] for n in reversed(columns) if n < len(cells) and cells[n]), "")
