"""Which reader a handed-in file goes to."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from ..bank.errors import SteelprepError
from ..generator.papers import Paper
from .classes import Problem, Response
from .sheets.responses import read_sheet

Reader = Callable[[Path, Paper], Iterable[Response | Problem]]


def _refuse_scan(path: Path, paper: Paper) -> Iterable[Response | Problem]:
    raise SteelprepError(f"{path.name} is a PDF or a picture. Give the responses as CSV, xlsx, xls or ods.")


# By how a file begins, since its ending may mislead. The first that fits is used.
READERS: tuple[tuple[tuple[bytes, ...], Reader], ...] = (
    ((b"%PDF-", b"\x89PNG", b"\xff\xd8\xff"), _refuse_scan),
    ((b"",), read_sheet),
)


def read_responses(paths: Iterable[Path], paper: Paper) -> Iterator[Response | Problem]:
    """What the files hold, ready for `Gradebook.submit`. A file that cannot be read at all raises."""
    for path in paths:
        try:
            with path.open("rb") as file:
                start = file.read(16)
        except OSError as error:
            raise SteelprepError(f"{path} cannot be read: {error.strerror}.") from None
        yield from next(reader for marks, reader in READERS if start.startswith(marks))(path, paper)
