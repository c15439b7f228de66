"""Which reader a handed-in file goes to."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from os import PathLike
from pathlib import Path

from ..bank.errors import SteelprepError
from ..generator.papers import Paper
from .classes import Problem, Response
from .sheets.responses import read_sheet

__all__ = ["read_responses"]

# By how a file begins, since its ending may mislead.
_SCAN = re.compile(
    rb"\s*%PDF-|\x89PNG|\xff\xd8\xff|II[*+]\0|MM\0[*+]|GIF8[79]a|RIFF....WEBP|BM....\0{4}|\0\0\0.ftyp",
    re.DOTALL,
)


def read_responses(
    paths: Iterable[str | PathLike[str]], paper: Paper, rolls: Sequence[str] = ()
) -> Iterator[Response | Problem]:
    """What the files hold, ready for `Gradebook.submit`. A file that cannot be read at all raises.

    `rolls` says whose a scanned page is, each as PAGE=ROLL.
    """
    scans = []
    for path in map(Path, paths):
        if _is_scan(path):
            scans.append(path)
        else:
            yield from read_sheet(path, paper)
    if scans:  # together, since a student's pages may be in several files
        yield from _read_scans(scans, paper, rolls)
    elif rolls:
        raise SteelprepError("--roll names a page of a scan, and no scan is given.")


def _is_scan(path: Path) -> bool:
    """A file that cannot be opened is left to the reader of sheets, which says why."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return bool(_SCAN.match(file.read(32)))
    return False


def _read_scans(paths: Sequence[Path], paper: Paper, rolls: Sequence[str]) -> Iterator[Response | Problem]:
    try:
        from .scans.pile import read_scans
    except ImportError as error:
        raise SteelprepError(
            f"{paths[0].name} is a scan, and reading scans needs an extra ({error.name} did not load).\n"
            'Install it with: pip install "steelprep[scan]"'
        ) from None
    return read_scans(paths, paper, rolls)
