"""What the commands on a graded paper share: opening its gradebook, and writing its lists."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from .options import warn

if TYPE_CHECKING:
    from ..grader.classes import Gradebook, GradedClass

RESULTS = "results"
_REWRITES = 3

folder_argument = click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))


def collect_seldom() -> None:
    """A large class is millions of objects with no cycles, which the collector would walk again and again."""
    click.get_current_context().call_on_close(partial(gc.set_threshold, *gc.get_threshold()))
    gc.set_threshold(500_000)


@contextmanager
def graded_book(folder: Path, db: Path | None) -> Iterator["Gradebook"]:
    """The gradebook of a paper for which something has been handed in."""
    from ..bank.store import Store
    from ..generator.papers import load_paper
    from ..grader.classes import Gradebook

    collect_seldom()
    paper = load_paper(folder)
    with Store.open(db, create=False) as store:
        if not store.rolls(paper.id):
            raise click.ClickException(
                f"The store {store.path} has no marks for that paper. Run 'steelprep grade', or check --db."
            )
        yield Gradebook(store, paper)


def write_lists(book: "Gradebook", out: Path) -> tuple["GradedClass", list[Path]]:
    """Write the marks, and again if another program changed them meanwhile: its newer lists may be gone."""
    from ..grader.classes import write_marks

    for _ in range(_REWRITES):
        version, graded = book.store.marks_version(book.paper.id), book.graded()
        files = write_marks(graded, out)
        if book.store.marks_version(book.paper.id) == version:
            break
    return graded, files


@contextmanager
def stored(what: str) -> Iterator[None]:
    """For writing files once the store has changed. A failure then must not look as if the work were lost."""
    from ..bank import SteelprepError

    try:
        yield
    except SteelprepError as error:
        raise click.ClickException(
            f"{error}\n{what} in the store. 'steelprep marks' writes the lists."
        ) from None


def report_lists(graded: "GradedClass", files: list[Path]) -> None:
    from ..grader.classes.export import shortened

    for path in files:
        click.echo(f"Wrote {path}")
    if note := shortened(graded):
        warn(note)
    warn_of(graded)


def warn_of(graded: "GradedClass") -> None:
    if graded.warning:
        commands = ["'steelprep review'"] * bool(graded.pending)
        commands += ["'steelprep correct regrade'"] * bool(graded.moved)
        warn(f"{graded.warning} See {' and '.join(commands)}.")
