"""YAML files read safely, with every scalar as text and the line of every field."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar, get_args

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError

from .errors import FormulaError, SteelprepError, TemplateError, suggest

MAX_BYTES = 1_000_000
MAX_NESTING = 20

Field = tuple[str | int, ...]
Model = TypeVar("Model", bound=BaseModel)
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Spec(BaseModel):
    """The base of everything that a file may declare."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


def read_text(path: Path) -> str:
    """The text of an author's file: UTF-8, or UTF-16 as Notepad marks it."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise SteelprepError(f"{path}: cannot be read ({error.strerror}).") from None
    if len(data) > MAX_BYTES:
        raise TemplateError(str(path), 1, "", f"the file is larger than {MAX_BYTES:,} bytes. Split it.")
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise TemplateError(str(path), line, "", "the text is not UTF-8. Save the file as UTF-8.") from None


@dataclass(frozen=True)
class Place:
    """A field of a file. `place / "unit"` is the place of a field inside it."""

    file: str
    lines: dict[Field, int] = field(repr=False, compare=False)
    path: Field = ()

    def __truediv__(self, key: str | int) -> "Place":
        return Place(self.file, self.lines, (*self.path, key))

    def error(self, problem: str) -> TemplateError:
        known = next((self.path[:n] for n in range(len(self.path), 0, -1) if self.path[:n] in self.lines), ())
        name = ".".join(key for key in self.path if isinstance(key, str))
        return TemplateError(self.file, self.lines.get(known, 1), name, problem)

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Give this place to any fault in a formula or text that is met inside."""
        try:
            yield
        except FormulaError as error:
            raise self.error(str(error)) from None

    def validate(self, model: type[Model], data: object) -> Model:
        try:
            return model.model_validate(data)
        except ValidationError as error:
            faults = error.errors()
            # A misspelt field is also a missing one: the misspelling is the better report.
            fault = min(faults, key=lambda each: each["type"] != "extra_forbidden")
            place = Place(self.file, self.lines, (*self.path, *fault["loc"]))
            if fault["type"] == "extra_forbidden":
                known = _field_names(model, fault["loc"][:-1])
                raise place.error(f"unknown field. {suggest(str(fault['loc'][-1]), known)}") from None
            raise place.error(_REMEDIES.get(fault["type"]) or _plainly(fault["msg"])) from None


_REMEDIES = {
    "missing": "this field is missing. Add it.",
    "string_type": "expected text. Put it in quotes if it starts with { or [, or holds a colon.",
    "list_type": "expected a list, such as [a, b].",
    **dict.fromkeys(["dict_type", "model_type"], "expected fields, each written as name: value."),
}


def _plainly(message: str) -> str:
    return message.removeprefix("Value error, ").replace("Input should", "should").rstrip(".") + "."


def _field_names(model: type[BaseModel], path: Field) -> list[str]:
    for key in path:
        for name, info in model.model_fields.items():
            if key in (name, info.alias):
                model = next(_models_in(info.annotation), model)
                break
    return [info.alias or name for name, info in model.model_fields.items()]


def _models_in(annotation: object) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)


def read_yaml(text: str, file: str) -> tuple[dict[str, Any], Place]:
    """The file's fields as dicts, lists and strings, and their places.

    Scalars stay text because YAML's own guesses (`no` is false, `4.60` is 4.6, `2e5` is a word) would
    change a question.
    """
    place = Place(file, {})
    try:
        events = yaml.parse(text, _Loader)
        documents = [_read(next(events), events, place) for e in events if type(e) is yaml.DocumentStartEvent]
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or "there is a character that is not text"
        remedy = "Check the indentation (spaces, not tabs), and put quotes round text that holds : { [ or #."
        raise TemplateError(file, mark.line + 1 if mark else 1, "", f"{problem}. {remedy}") from None
    documents = [each for each in documents if each]
    if len(documents) != 1 or not isinstance(documents[0], dict):
        raise place.error("expected one set of fields, each written as name: value.")
    return documents[0], place


def _read(event: yaml.Event, events: Iterator[yaml.Event], place: Place) -> Any:
    place.lines.setdefault(place.path, event.start_mark.line + 1 if event.start_mark else 1)
    if isinstance(event, yaml.ScalarEvent):
        return event.value
    if isinstance(event, yaml.AliasEvent):
        raise place.error("aliases (*name) are not supported. Share steps through a clause.")
    if len(place.path) > MAX_NESTING:
        raise place.error(f"fields are nested more than {MAX_NESTING} deep.")
    return _list(events, place) if isinstance(event, yaml.SequenceStartEvent) else _mapping(events, place)


def _list(events: Iterator[yaml.Event], place: Place) -> list[Any]:
    items: list[Any] = []
    while not isinstance(event := next(events), yaml.SequenceEndEvent):
        item = _read(event, events, place / len(items))
        if items and isinstance(item, str) and _was_cut(items[-1], event):
            items[-1] += f", {item}"
        else:
            items.append(item)
    return items


def _was_cut(before: object, event: yaml.Event) -> bool:
    """Whether YAML took the comma in `[min(a, b), c]` for the end of an item."""
    plain = isinstance(event, yaml.ScalarEvent) and not event.style
    return plain and isinstance(before, str) and before.count("(") > before.count(")")


def _mapping(events: Iterator[yaml.Event], place: Place) -> dict[str, Any]:
    found: dict[str, Any] = {}
    while not isinstance(key := next(events), yaml.MappingEndEvent):
        if not isinstance(key, yaml.ScalarEvent) or key.start_mark is None or key.end_mark is None:
            raise place.error("text that starts with {{ must be in quotes.")
        event, last = next(events), next(reversed(found), None)
        # In {is: min(a, b)} YAML sees a field "b)" with no value. The author meant one formula.
        bare = isinstance(event, yaml.ScalarEvent) and not event.value and not event.style
        if bare and last is not None and isinstance(found[last], str) and _same_line(place / last, key):
            found[last] += f", {key.value}"
            continue
        place.lines[*place.path, key.value] = key.start_mark.line + 1
        if key.value in found:
            raise (place / key.value).error("this field is given twice. Remove one.")
        found[key.value] = _read(event, events, place / key.value)
    return found


def _same_line(place: Place, event: yaml.Event) -> bool:
    return event.start_mark is not None and place.lines[place.path] == event.start_mark.line + 1
