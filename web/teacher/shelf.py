"""The stored papers and their gradebooks, as a request sees them."""

from copy import copy
from functools import lru_cache
from pathlib import Path

from flask import abort

from ...bank.store.sittings import Sitting, Sittings
from ...generator.papers import Paper
from ...grader.classes import Gradebook, GradedClass, GradedStudent
from ..site import site, store


@lru_cache(maxsize=4)
def _latest_book(db: Path, id: str) -> list[Gradebook]:
    """An issued paper never changes, so it and its verdicts are worth keeping between requests."""
    return [Gradebook(store(), Paper.from_dict(store().paper(id) or abort(404, "There is no such paper.")))]


def book_of(id: str) -> Gradebook:
    latest = _latest_book(site().db, id)
    book = copy(latest[0])
    book.store, latest[0] = store(), book
    return book


def paper_of(id: str) -> Paper:
    return _latest_book(site().db, id)[0].paper


def folder_of(paper: Paper) -> Path:
    return site().papers / paper.id


def student_of(graded: GradedClass, roll: str) -> GradedStudent:
    return graded.by_roll.get(roll) or abort(404, "No student with that roll is in this class.")


def tests_of(paper: Paper) -> list[Sitting]:
    return [each for each in Sittings(store()).scheduled() if each.paper == paper.id]


def in_use(paper: Paper) -> bool:
    """Whether it has been graded, or set as a timed test."""
    return bool(store().rolls(paper.id) or tests_of(paper))
