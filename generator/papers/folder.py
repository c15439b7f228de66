"""The folder of an issued paper. It is written whole or not at all."""

import json
import shutil
from collections.abc import Iterable, Iterator, Sequence
from hashlib import sha256
from itertools import chain, count
from os import PathLike
from pathlib import Path
from uuid import uuid4

from ...bank import SteelprepError
from .model import Paper
from .responses import blank_sheet

PAPER_FILE = "paper.json"
RESPONSES_FILE = "responses.csv"
CHECKSUMS_FILE = ".checksums"  # tells the files that were written here from those added or changed since


def load_paper(folder: str | PathLike[str]) -> Paper:
    """The paper that was issued in a folder."""
    path = Path(folder) if Path(folder).is_file() else Path(folder, PAPER_FILE)
    if not path.is_file():
        raise SteelprepError(
            f"{folder}: there is no {PAPER_FILE} here. Give a folder made by 'steelprep paper'."
        )
    try:
        paper = Paper.from_dict(json.loads(path.read_bytes()))
        if paper.out_of > 0:
            return paper
    except SteelprepError as error:
        raise SteelprepError(f"{path}: {error}") from None
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError):
        pass
    if path.suffix.lower() != ".json":
        raise SteelprepError(f"{path} is not a paper. Give the folder made by 'steelprep paper' here.")
    raise SteelprepError(
        f"{path}: the file is damaged. Restore it, or make the paper again with the same seed."
    )


def check_free(folder: Path, force: bool, names: Iterable[str] = (PAPER_FILE, RESPONSES_FILE)) -> None:
    if folder.exists() and not folder.is_dir():
        raise SteelprepError(f"{folder} is a file. Give a folder for the paper.")
    if not force and (taken := next((name for name in names if (folder / name).exists()), None)):
        held = "a paper" if taken == PAPER_FILE else taken
        raise SteelprepError(f"{folder} already holds {held}. Give another folder, or --force to replace it.")


def save_paper(
    paper: Paper, folder: Path, files: Iterable[tuple[str, bytes]] = (), force: bool = False
) -> Path | None:
    """Write paper.json, a blank response sheet and `files`.

    Where a paper is replaced, whatever was changed since it was issued moves with its paper.json to a
    subfolder, which is returned. Files that were added stay where they are.
    """
    check_free(folder, force)
    home = folder if folder.exists() else folder.parent
    draft = home / f".draft-{uuid4().hex[:8]}"
    try:
        draft.mkdir(parents=True)
    except OSError as error:
        raise SteelprepError(f"{folder} cannot be written: {error.strerror}. Give another folder.") from None
    try:
        names = _write(draft, chain(_own_files(paper), files))
        if home != folder:
            draft.rename(folder)
            return None
        check_free(folder, force, names)
        return _replace(folder, draft, names)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _own_files(paper: Paper) -> Iterator[tuple[str, bytes]]:
    yield RESPONSES_FILE, blank_sheet(paper)
    yield PAPER_FILE, json.dumps(paper.as_dict(), ensure_ascii=False).encode()


def _write(draft: Path, files: Iterable[tuple[str, bytes]]) -> list[str]:
    sums = []
    for name, content in files:
        (draft / name).write_bytes(content)
        sums.append((sha256(content).hexdigest(), name))
    (draft / CHECKSUMS_FILE).write_text("".join(f"{each}  {name}\n" for each, name in sums), encoding="utf-8")
    return [name for _, name in sums]


def _checksum(path: Path) -> str:
    return sha256(path.read_bytes()).hexdigest() if path.is_file() else ""


def _replace(folder: Path, draft: Path, names: list[str]) -> Path | None:
    record = folder / CHECKSUMS_FILE
    lines = record.read_text(encoding="utf-8", errors="replace").splitlines() if record.is_file() else []
    written = {name: checksum for checksum, _, name in (line.partition("  ") for line in lines)}
    old = [path for path in sorted(folder.iterdir()) if path.name in written or path.name in names]
    changed = [path for path in old if _checksum(path) != written.get(path.name)]
    if _checksum(folder / PAPER_FILE) == _checksum(draft / PAPER_FILE):
        # The same paper again: a sheet that has been filled in still belongs to it.
        names = [name for name in names if folder / name not in changed]
        old, changed = [path for path in old if path not in changed], []
    earlier = next(path for n in count(1) if not (path := folder / f"earlier-{n}").exists())
    kept = [path for path in old if path in changed or (changed and path.name == PAPER_FILE)]
    stale = [path for path in (*old, record) if path not in kept and path.exists()]
    if kept:
        earlier.mkdir()
    _move_all(
        [
            *((path, earlier / path.name) for path in kept),
            *((path, draft / f"{path.name}.old") for path in stale),
            *((draft / name, folder / name) for name in (*names, CHECKSUMS_FILE)),
        ]
    )
    return earlier if kept else None


def _move_all(moves: Sequence[tuple[Path, Path]]) -> None:
    """All or none: Windows refuses to move a file that is open in a viewer."""
    done: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            source.rename(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.rename(source)
        raise
