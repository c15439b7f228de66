"""`grade`, `marks` and `review`."""

import gc
from collections.abc import Sequence
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from .options import db_option, json_option, print_json, warn

if TYPE_CHECKING:
    from ..grader.classes import GradedClass, GradedStudent, Problem

RESULTS = "results"
SHOWN = 20

folder_argument = click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
_out_option = click.option(
    "--out",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help=f"Where to write. By default, DIR/{RESULTS}.",
)


@click.command()
@folder_argument
@click.argument("files", nargs=-1, required=True, metavar="FILE...", type=click.Path(path_type=Path))
@_out_option
@db_option
@json_option
def grade(folder: Path, files: tuple[Path, ...], out: Path | None, db: Path | None, as_json: bool) -> None:
    """Grade response sheets or scans against the paper in DIR, and write the marks and rank list."""
    from ..bank.store import Store
    from ..generator.papers import load_paper
    from ..grader.classes import Gradebook, write_marks, write_problems
    from ..grader.classes.attendance import attendance
    from ..grader.readers import read_responses

    paper, out = load_paper(folder), out or folder / RESULTS
    # A large class is millions of objects with no cycles, which the collector would walk again and again.
    click.get_current_context().call_on_close(partial(gc.set_threshold, *gc.get_threshold()))
    gc.set_threshold(500_000)
    # Read first, so that the store is not locked while a slow file is opened.
    responses = list(read_responses(files, paper))
    with Store.open(db) as store:
        book = Gradebook(store, paper)
        submitted = book.submit(responses)
        del responses
        graded = book.graded()
    rolls, problems = set(submitted.rolls), [*submitted.problems, *attendance(graded, submitted.rolls)]
    students = [each for each in graded.students if each.roll in rolls]
    written = [*write_marks(graded, out), write_problems(problems, out)] if students else []
    if as_json:
        print_json(_as_dict(graded, students, written) | {"problems": [asdict(each) for each in problems]})
    else:
        _print_marks(graded, students, written)
        _print_problems(problems)
    _warn_of_reviews(graded)
    if not students:
        raise click.ClickException(
            "No student was graded. Each needs a row with a roll and a set, or a readable bubble sheet."
        )


@click.command()
@folder_argument
@_out_option
@db_option
@json_option
def marks(folder: Path, out: Path | None, db: Path | None, as_json: bool) -> None:
    """Write the marks and rank list of everyone graded so far, with the corrections."""
    from ..bank.store import Store
    from ..generator.papers import load_paper
    from ..grader.classes import graded_class, write_marks

    with Store.open(db) as store:
        graded = require_students(graded_class(store, load_paper(folder)))
    written = write_marks(graded, out or folder / RESULTS)
    if as_json:
        print_json(_as_dict(graded, graded.students, written))
    else:
        _print_marks(graded, graded.students, written)
    _warn_of_reviews(graded)


@click.command()
@folder_argument
@_out_option
@db_option
@json_option
def review(folder: Path, out: Path | None, db: Path | None, as_json: bool) -> None:
    """List the unreadable, doubtful and written answers that wait for you. Settle them with 'correct'."""
    from ..bank.store import Store
    from ..bank.writing import replacing
    from ..generator.papers import load_paper
    from ..grader.classes import graded_class, review_queue
    from .reviewing import print_queue

    with Store.open(db) as store:
        queue = review_queue(store, require_students(graded_class(store, load_paper(folder))))
        crops = {
            each.crop: (out or folder / RESULTS) / "crops" / f"{each.crop}.png" for each in queue if each.crop
        }
        for id, path in crops.items():
            with replacing(path) as draft:
                draft.write_bytes(store.crop(id) or b"")
    if as_json:
        print_json(
            [each.as_dict() | {"crop": str(crops[each.crop]) if each.crop else None} for each in queue]
        )
    else:
        print_queue(queue, crops)


def require_students(graded: "GradedClass") -> "GradedClass":
    if not graded.students:
        raise click.ClickException(
            "This store has no marks for that paper. Run 'steelprep grade', or check --db."
        )
    return graded


def _as_dict(graded: "GradedClass", students: Sequence["GradedStudent"], files: list[Path]) -> dict[str, Any]:
    from ..generator.question import as_number

    return {
        **{"paper": graded.paper.id, "out_of": as_number(graded.out_of), "class_size": len(graded.students)},
        **{"pending": graded.pending, "files": list(map(str, files))},
        "students": [each.as_dict() for each in students],
    }


def _print_marks(graded: "GradedClass", students: Sequence["GradedStudent"], files: list[Path]) -> None:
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
    for path in files:
        click.echo(f"Wrote {path}")


def _print_problems(problems: Sequence["Problem"]) -> None:
    from .terminal import say

    for kind, title in (("error", "Errors"), ("review", "To review"), ("notice", "Notices")):
        if found := [each for each in problems if each.kind == kind]:
            say(f"{title} ({len(found):,})", bold=True, colour="red" if kind == "error" else None)
            for problem in found[:SHOWN]:
                say(str(problem), 2, 2)
            if len(found) > SHOWN:
                say(f"and {len(found) - SHOWN:,} more, which --json and problems.csv list", 2)


def _warn_of_reviews(graded: "GradedClass") -> None:
    if graded.warning:
        warn(f"{graded.warning} 'steelprep review' lists them.")
