"""A pile of pages, in any order and any number of files, gathered into each student's response."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ...generator.papers import Paper
from ..classes import Doubt, Problem, Response
from ..classes.responses import some
from ..rosters import roll_key
from .pages import PageReader, ReadPage, crop
from .pictures import UnreadablePageError, checked_headers, picture_at, pictures
from .straighten import straightened


@dataclass(frozen=True)
class _Found:
    page: ReadPage
    path: Path
    index: int
    source: str


def read_scans(paths: Sequence[Path], paper: Paper) -> Iterator[Response | Problem]:
    """A file over the limits raises before any is decoded. Every other fault is a problem of its page."""
    two_tone = [path.name for path in paths if any(each.two_tone for each in checked_headers(path))]
    reader = PageReader(paper)
    students: dict[tuple[str, str], list[_Found]] = defaultdict(list)
    for path in paths:
        for index, (place, picture) in enumerate(pictures(path)):
            source = ", ".join(filter(None, [path.name, place]))
            try:
                if isinstance(picture, UnreadablePageError):
                    raise picture
                page = reader.read(picture)
            except UnreadablePageError as reason:
                yield Problem("error", source, f"Not graded: {reason}.")
                continue
            students[roll_key(page.roll), page.set].append(_Found(page, path, index, source))
    if two_tone:
        message = "Black and white scans can lose pencil marks. If pencil was used, scan again in grey."
        yield Problem("notice", some(two_tone), message)
    for found in students.values():
        yield from _gathered(found)


def _gathered(found: Sequence[_Found]) -> Iterator[Response | Problem]:
    first = found[0].page
    answers: dict[str, str] = {}
    doubts: dict[str, Doubt] = {}
    sources = []
    for number in range(1, first.of + 1):
        if not (copies := [each for each in found if each.page.number == number]):
            message = (
                f"Roll {first.roll}, set {first.set}: page {number} of {first.of} is missing. "
                "Unless it was graded before, its answers count as blank until you grade it."
            )
            yield Problem("error", found[0].source, message, first.roll)
            continue
        kept, *others = sorted(copies, key=lambda each: len(each.page.doubts))
        sources.append(kept.source)
        answers |= kept.page.answers
        doubts |= kept.page.doubts
        for other in others:
            clashes = _clashes(kept, other)
            doubts |= clashes
            yield _repeated(kept, other, list(clashes))
    yield Response(first.roll, answers, set=first.set, doubts=doubts, file=" and ".join(sources))


def _clashes(kept: _Found, other: _Found) -> dict[str, Doubt]:
    """The answers that are clear on both copies of a page, and differ."""
    ours, theirs = kept.page.answers, other.page.answers
    unclear = kept.page.doubts.keys() | other.page.doubts.keys()
    differing = {column for column in ours if ours[column] != theirs[column]} - unclear
    # Pictures are not kept, as a pile may have thousands.
    again = [picture_at(each.path, each.index) for each in (kept, other) if differing]
    pages = [straightened(each) for each in again if not isinstance(each, UnreadablePageError)]
    return {
        field.column: Doubt(f"{other.source} has {theirs[field.column]!r} instead.", crop(field, *pages))
        for field in kept.page.fields
        if field.column in differing
    }


def _repeated(kept: _Found, other: _Found, clashes: Sequence[str]) -> Problem:
    roll, where = kept.page.roll, other.source
    repeats = f"Roll {roll}: this repeats {kept.source}"
    if not clashes:
        return Problem("notice", where, f"{repeats}. The page was scanned twice, and counts once.", roll)
    remedy = "Those wait for review. Check whether two students gave the same roll."
    return Problem("error", where, f"{repeats}, but differs in {some(clashes)}. {remedy}", roll)
