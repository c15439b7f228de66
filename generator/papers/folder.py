"""The folder of an issued paper."""

import json
from os import PathLike
from pathlib import Path

from ...bank import SteelprepError
from .model import Paper

PAPER_FILE = "paper.json"


def load_paper(folder: str | PathLike[str]) -> Paper:
    """The paper that was issued in a folder."""
    path = Path(folder) if Path(folder).is_file() else Path(folder, PAPER_FILE)
    if not path.is_file():
        raise SteelprepError(
            f"{folder}: there is no {PAPER_FILE} here. Give a folder made by 'steelprep paper'."
        )
    try:
        paper = Paper.from_dict(json.loads(path.read_text(encoding="utf-8-sig")))
        if paper.out_of > 0:
            return paper
    except SteelprepError as error:
        raise SteelprepError(f"{path}: {error}") from None
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError):
        pass
    raise SteelprepError(
        f"{path}: the file is damaged. Restore it, or make the paper again with the same seed."
    )
