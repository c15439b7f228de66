"""Which reader a handed-in file goes to."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from ..bank.errors import SteelprepError
from ..generator.papers import Paper
from .classes import Problem, Response
from .sheets.responses import read_sheet

SCANS = (b"%PDF-", b"\x89PNG", b"\xff\xd8\xff")  # by how a file begins, since its ending may mislead


def read_responses(paths: Iterable[Path], paper: Paper) -> Iterator[Response | Problem]:
    """What the files hold, ready for `Gradebook.submit`. A file that cannot be read at all raises."""
    scans = []
    for path in paths:
        try:
            with path.open("rb") as file:
                start = file.read(16)
        except OSError as error:
            raise SteelprepError(f"{path} cannot be read: {error.strerror}.") from None
        if start.startswith(SCANS):
            scans.append(path)
        else:
            yield from read_sheet(path, paper)
    if scans:  # together, since a student's pages may be in several files
        yield from _read_scans(scans, paper)


def _read_scans(paths: Sequence[Path], paper: Paper) -> Iterator[Response | Problem]:
    try:
        from .scans.pile import read_scans
    except ImportError as error:
        raise SteelprepError(
            f"{paths[0].name} is a scan, and reading scans needs an extra ({error.name} did not load).\n"
            'Install it with: pip install "steelprep[scan]"'
        ) from None
    return read_scans(paths, paper)
