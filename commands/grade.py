"""`grade`, `marks` and `review`."""

import re
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from .options import db_option, json_option, print_json
from .results import RESULTS, collect_seldom, folder_argument, graded_book, report_lists, stored, write_lists

if TYPE_CHECKING:
    from ..grader.classes import GradedClass, GradedStudent, Problem, Review

SHOWN = 20

_out_option = click.option(
    "--out",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help=f"Where to write. By default, DIR/{RESULTS}.",
)


@click.command()
@folder_argument
@click.argument("files", nargs=-1, required=True, metavar="FILE...", type=click.Path(path_type=Path))
@click.option(
    "--roll",
    "owners",
    multiple=True,
    metavar="PAGE=ROLL",
    help="Whose a scanned page is, whatever its bubbles say. Repeatable.",
)
@_out_option
@db_option
@json_option
def grade(
    folder: Path,
    files: tuple[Path, ...],
    owners: tuple[str, ...],
    out: Path | None,
    db: Path | None,
    as_json: bool,
) -> None:
    """Grade response sheets or scans against the paper in DIR, and write the marks and rank list.

    A row that cannot be graded is listed, and the rest are graded. The exit status is 1 if none is.
    """
    from ..bank.store import Store
    from ..generator.papers import load_paper
    from ..grader.classes import Gradebook
    from ..grader.classes.attendance import attendance
    from ..grader.classes.export import write_problems
    from ..grader.readers import read_responses

    collect_seldom()
    paper, out = load_paper(folder), out or folder / RESULTS
    responses = list(read_responses(files, paper, owners))
    with Store.open(db) as store:
        book = Gradebook(store, paper)
        submitted = book.submit(responses)
        del responses
        rolls, problems = set(submitted.rolls), list(submitted.problems)
        try:
            with stored("Whatever was graded is safe"):
                graded, written = write_lists(book, out) if rolls else (book.graded(), [])
                problems += attendance(graded, rolls)
                written.append(write_problems(problems, out))
        except click.ClickException:
            if not as_json:  # a second run would not tell what this one replaced
                _print_problems(problems)
            raise
    students = [each for each in graded.students if each.roll in rolls]
    if as_json:
        print_json(_as_dict(graded, students, written) | {"problems": [asdict(each) for each in problems]})
    else:
        _print_marks(graded, students)
        _print_problems(problems)
    if not students:
        raise click.ClickException(
            "No student was graded. Each needs a row with a roll and a set, or a readable bubble sheet."
        )
    report_lists(graded, [] if as_json else written)


@click.command()
@folder_argument
@_out_option
@db_option
@json_option
def marks(folder: Path, out: Path | None, db: Path | None, as_json: bool) -> None:
    """Write the marks and rank list of everyone graded so far, with the corrections."""
    with graded_book(folder, db) as book:
        graded, written = write_lists(book, out or folder / RESULTS)
    if as_json:
        print_json(_as_dict(graded, graded.students, written))
    else:
        _print_marks(graded, graded.students)
    report_lists(graded, [] if as_json else written)


@click.command()
@folder_argument
@_out_option
@db_option
@json_option
def review(folder: Path, out: Path | None, db: Path | None, as_json: bool) -> None:
    """List the unreadable, doubtful and written answers that wait for you. Settle them with 'correct'."""
    from ..bank.writing import write_file
    from ..grader.classes import review_queue
    from .reviewing import print_queue

    home, crops = (out or folder / RESULTS) / "crops", {}
    with graded_book(folder, db) as book:
        queue = review_queue(book.store, book.graded())
        for each in filter(lambda each: each.crop, queue):
            crops[each.crop] = home / _crop_file(each)
            write_file(crops[each.crop], book.store.crop(each.crop) or b"")
    if as_json:
        print_json(
            [each.as_dict() | {"crop": str(crops[each.crop]) if each.crop else None} for each in queue]
        )
    else:
        print_queue(queue, crops, folder)


def _crop_file(review: "Review") -> str:
    """The picture's id keeps apart two rolls that are alike once they are made safe."""
    return re.sub(r"[^A-Za-z0-9-]", "_", f"{review.roll[:40]}-{review.column}-{review.crop[:8]}") + ".png"


def _as_dict(graded: "GradedClass", students: Sequence["GradedStudent"], files: list[Path]) -> dict[str, Any]:
    from ..generator.question import as_number

    return {
        **{"paper": graded.paper.id, "out_of": as_number(graded.out_of), "class_size": len(graded.students)},
        **{"pending": graded.pending, "files": list(map(str, files))},
        "students": [each.as_dict() for each in students],
    }


def _print_marks(graded: "GradedClass", students: Sequence["GradedStudent"]) -> None:
    from ..bank.numbers import trimmed
    from ..grader.classes.responses import count_of
    from .terminal import say

    if not students:
        return
    out_of, shown = trimmed(float(graded.out_of), 2), students[:SHOWN]
    say(f"{graded.paper.title}: {count_of(len(students), 'student')} graded, out of {out_of}", bold=True)
    width = max(4, *(len(each.roll) for each in shown))
    say(f"  Rank  {'Roll':{width}}  Set    Total  Name")
    for each in shown:
        total = trimmed(float(each.total), 2)
        say(f"  {each.rank:4}  {each.roll:{width}}  {each.set:4} {total:>7}  {each.name[:40]}")
    if len(students) > SHOWN:
        say(f"  and {len(students) - SHOWN:,} more")


def _print_problems(problems: Sequence["Problem"]) -> None:
    from .terminal import say

    for kind, title in (("error", "Errors"), ("review", "To review"), ("notice", "Notices")):
        if found := [each for each in problems if each.kind == kind]:
            say(f"{title} ({len(found):,})", bold=True, colour="red" if kind == "error" else None)
            for problem in found[:SHOWN]:
                say(str(problem), 2, 2)
            if len(found) > SHOWN:
                say(f"and {len(found) - SHOWN:,} more, which problems.csv lists", 2)
