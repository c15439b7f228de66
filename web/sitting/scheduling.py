"""From a paper and a roster to a test: its code, and each candidate's set and personal code."""

import secrets
from collections.abc import Sequence

from ...bank.errors import SteelprepError
from ...bank.store import Store
from ...bank.store.sittings import Attempt, Sitting, Sittings
from ...generator.papers import Paper
from ...grader.classes.responses import some
from ...grader.rosters import Student, roll_key

MOST_CANDIDATES = 20_000
_LETTERS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"  # none that looks like another


def new_code(length: int) -> str:
    return "".join(secrets.choice(_LETTERS) for _ in range(length))


def tidy_code(typed: str) -> str:
    return "".join(filter(str.isalnum, typed[:40])).upper()


def seated(sitting: Sitting, paper: Paper, roster: Sequence[Student]) -> list[Attempt]:
    """A student who has a set of their own gets it. The others take the sets in turn."""
    own = {roll_key(each.roll): each for each in paper.sets if each.roll}
    attempts = []
    for n, student in enumerate(roster):
        key = roll_key(student.roll)
        who = (student.roll, key, student.name, own.get(key, paper.sets[n % len(paper.sets)]).code)
        attempts.append(Attempt(secrets.token_hex(10), sitting.code, *who, new_code(8), sitting.closes_at))
    return attempts


def schedule(
    store: Store,
    paper: Paper,
    roster: Sequence[Student],
    *,
    title: str,
    minutes: int,
    opens: float,
    closes: float,
) -> Sitting:
    """With no roster, the paper's own is used."""
    roster = roster or [Student(each.roll, each.name) for each in paper.sets if each.roll]
    if not 1 <= len(roster) <= MOST_CANDIDATES:
        raise SteelprepError(f"Upload a roster of 1 to {MOST_CANDIDATES:,} students, with a roll column.")
    if closes < opens + 60 * minutes:
        raise SteelprepError(f"The test must stay open for its {minutes} minutes. Close it later.")
    sittings = Sittings(store)
    with sittings.transaction():
        _check_new_to_paper(store, paper, roster)
        if paper.id not in store.papers():
            store.save_paper(paper.as_dict())
        while sittings.sitting(code := new_code(6)):
            pass
        sitting = Sitting(code, title, paper.id, len(paper.sets[0].questions), minutes, opens, closes)
        sittings.add(sitting, seated(sitting, paper, roster), paper.sources)
    return sitting


def _check_new_to_paper(store: Store, paper: Paper, roster: Sequence[Student]) -> None:
    """A paper has one script for each roll, so a second attempt would replace the first."""
    sittings, taken = Sittings(store), set(map(roll_key, store.rolls(paper.id)))
    for sitting in sittings.scheduled():
        if sitting.paper == paper.id:
            attempts = sittings.attempts(sitting.code)
            taken |= {each.roll_key for each in attempts if each.started_at or not each.ended_by}
    if again := [each.roll for each in roster if roll_key(each.roll) in taken]:
        raise SteelprepError(
            f"Roll {some(again)}: already sat this paper, or still listed in another test of it. "
            "Make a new paper, or close the other test."
        )
