"""`report`, `feedback` and `remedial`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from .grade import RESULTS, folder_argument, require_students
from .options import db_option, warn

if TYPE_CHECKING:
    from ..grader.classes import GradedClass, GradedStudent
    from ..grader.classes.rulings import Rulings
    from ..grader.reports import Worksheet

REPORT_FILE, FEEDBACK_FOLDER = "report.html", "feedback"
_FOLDER = click.Path(file_okay=False, path_type=Path)


@click.command()
@folder_argument
@click.option("--out", type=_FOLDER, metavar="DIR", help=f"Where to write. By default, DIR/{RESULTS}.")
@db_option
def report(folder: Path, out: Path | None, db: Path | None) -> None:
    """Write the teacher's page: commonest mistakes, doubtful keys, scores, topics and questions."""
    from ..grader.reports import report_page

    graded, _ = _graded(folder, db)
    _write(path := (out or folder / RESULTS) / REPORT_FILE, report_page(graded))
    click.echo(f"Wrote {path}")


@click.command()
@folder_argument
@click.argument("rolls", nargs=-1, metavar="[ROLL]...")
@click.option(
    "--out", type=_FOLDER, metavar="DIR", help=f"Where to write. By default, DIR/{RESULTS}/{FEEDBACK_FOLDER}."
)
@db_option
def feedback(folder: Path, rolls: tuple[str, ...], out: Path | None, db: Path | None) -> None:
    """Write a page for each student, or for these rolls: their answers, marks, mistakes and solutions."""
    from ..grader.reports import feedback_file, feedback_page

    graded, rulings = _graded(folder, db)
    students = _students(graded, rolls) if rolls else graded.students
    out = out or folder / RESULTS / FEEDBACK_FOLDER
    # Those who sat one set come together, since their pages have most in common.
    for student in sorted(students, key=lambda each: each.set):
        _write(path := out / feedback_file(student.roll), feedback_page(graded, student, rulings))
    click.echo(f"Wrote {len(students):,} pages in {out}" if students[1:] else f"Wrote {path}")


@click.command()
@folder_argument
@click.option("--roll", metavar="ROLL", help="For this student, not the whole class.")
@click.option("--out", type=_FOLDER, metavar="DIR2", required=True, help="The folder to write.")
@click.option(
    "--questions",
    type=click.IntRange(min=1),
    default=8,
    show_default=True,
    metavar="N",
    help="At most this many.",
)
@click.option("--seed", type=int, default=1, show_default=True, help="Another seed gives other numbers.")
@click.option("--format", "formats", multiple=True, default=["pdf"], metavar="FORMAT", help="As for 'paper'.")
@click.option("--fonts", multiple=True, type=_FOLDER, metavar="FOLDER", help="Fonts for other scripts.")
@click.option("--force", is_flag=True, help="Replace the worksheet in DIR2.")
@db_option
def remedial(
    folder: Path,
    roll: str | None,
    out: Path,
    questions: int,
    seed: int,
    formats: tuple[str, ...],
    fonts: tuple[Path, ...],
    force: bool,
    db: Path | None,
) -> None:
    """Make a worksheet, with new numbers and solutions, on what the class or one student got wrong."""
    from ..generator.formats import Settings, outputs, writers
    from ..generator.papers import check_free, save_paper
    from ..grader.reports import remedial_worksheet

    if out.resolve() == (folder.parent if folder.is_file() else folder).resolve():
        raise click.ClickException(
            f"{out} holds the paper that was sat. Give another folder for the worksheet."
        )
    writers(formats)
    check_free(out, force)
    graded, _ = _graded(folder, db)
    sheet = remedial_worksheet(
        graded, None if roll is None else _students(graded, (roll,))[0], questions, seed
    )
    earlier = save_paper(sheet.paper, out, outputs(sheet.paper, formats, Settings(fonts, warn)), force)
    _print_worksheet(sheet)
    click.echo(f"The worksheet, its key and its solutions are in {out}")
    if earlier:
        click.echo(f"The files that you had changed are now in {earlier}.")


def _graded(folder: Path, db: Path | None) -> tuple["GradedClass", "Rulings"]:
    from ..bank.store import Store
    from ..generator.papers import load_paper
    from ..grader.classes import Gradebook

    paper = load_paper(folder)
    with Store.open(db) as store, store.snapshot():
        book = Gradebook(store, paper)
        graded, rulings = require_students(book.graded()), book.rulings()
    if graded.warning:
        warn(f"{graded.warning} 'steelprep review' lists them.")
    return graded, rulings


def _students(graded: "GradedClass", rolls: tuple[str, ...]) -> tuple["GradedStudent", ...]:
    from ..grader.rosters import roll_key

    known = {roll_key(each.roll): each for each in graded.students}
    for roll in rolls:
        if roll_key(roll) not in known:
            raise click.ClickException(f"Roll {roll[:40]!r} is not in this class. Check it in marks.csv.")
    return tuple(known[key] for key in dict.fromkeys(map(roll_key, rolls)))


def _write(path: Path, page: str) -> None:
    from ..bank.writing import replacing

    with replacing(path) as draft:
        draft.write_bytes(page.encode())


def _print_worksheet(sheet: "Worksheet") -> None:
    from ..generator.notation import plain
    from ..grader.classes.responses import count_of
    from .terminal import say

    say(sheet.paper.title, bold=True)
    for number, (slot, mistake) in enumerate(sheet.reasons, 1):
        why = "marks lost"
        if mistake:
            named = f"chose “{mistake.named.chose}”" if mistake.named.chose else mistake.named.say
            why = f"{count_of(mistake.students, 'student')}: {plain(named)}"
        say(f"{number}. {slot.question.template.title} ({why})", 2, 3)
    for slot in sheet.doubted:
        warn(f"'{slot.question.template.title}' is left out: its key is in doubt. See 'steelprep report'.")
    for number in sheet.repeated:
        warn(f"Question {number} has the numbers of a set that was sat. Its template has few others.")
