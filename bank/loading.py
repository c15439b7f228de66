"""The bank: a mapping of id to template that reads each file on first use."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from os import PathLike
from pathlib import Path

from .errors import SteelprepError, UnknownTemplateError, suggest
from .library import SHIPPED, File, Library, find_files
from .model import Template
from .sheets import read_sheet
from .verbal import read_verbal

_QUESTIONS = "questions/"


def _build(id: str, files: Mapping[str, File]) -> Template:
    library = Library(files)
    data, place = library.file("questions", id).fields
    calculated = data.keys() & {"steps", "given", "ask", "mistakes", "examples"}
    return (read_sheet if calculated else read_verbal)(id, data, library, place)


class Bank(Mapping[str, Template]):
    """Looking up a faulty template raises its fault. Iterating passes over it, and `faults` lists it."""

    def __init__(self, *layers: Mapping[str, File]) -> None:
        # A question sees its own layer and those before it, so a teacher's clause never alters a shipped key.
        self._files: dict[str, Mapping[str, File]] = {}
        self.files: dict[str, File] = {}
        for layer in layers:
            self.files = {**self.files, **layer}
            self._files |= {
                key.removeprefix(_QUESTIONS): self.files for key in layer if key.startswith(_QUESTIONS)
            }
        self._loaded: dict[str, Template | SteelprepError] = {}

    @property
    def ids(self) -> list[str]:
        """Every question's id, faulty or not, without reading any file."""
        return sorted(self._files)

    def _load(self, id: str) -> Template | SteelprepError:
        if id not in self._loaded:
            try:
                self._loaded[id] = _build(id, self._files[id])
            except SteelprepError as fault:
                self._loaded[id] = fault
        return self._loaded[id]

    def __getitem__(self, id: str) -> Template:
        if id not in self._files:
            remedy = suggest(str(id), self._files)
            remedy = remedy if remedy.endswith("?") else "'steelprep list' shows them all."
            raise UnknownTemplateError(f"There is no question called {id}. {remedy}")
        if isinstance(found := self._load(id), SteelprepError):
            raise found
        return found

    def __contains__(self, id: object) -> bool:
        return isinstance(id, str) and id in self._files and isinstance(self._load(id), Template)

    def __iter__(self) -> Iterator[str]:
        return (id for id in self.ids if id in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    @property
    def faults(self) -> list[SteelprepError]:
        return [found for id in self.ids if isinstance(found := self._load(id), SteelprepError)]


def load_bank(*folders: str | PathLike[str] | None) -> Bank:
    """The shipped questions, and those in a teacher's own folders. Of two with one id, the later wins."""
    return Bank(find_files(SHIPPED), *(find_files(Path(folder)) for folder in folders if folder is not None))


def restore_template(id: str, sources: Mapping[str, str]) -> Template:
    """A template as it was when its `sources` were stored, whatever the bank now holds."""
    return _restored(id, tuple(sources.items()))


@lru_cache(maxsize=512)
def _restored(id: str, sources: tuple[tuple[str, str], ...]) -> Template:
    return _build(id, {key: File(key, text) for key, text in sources})
