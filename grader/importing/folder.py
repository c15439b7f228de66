"""Importing files into a folder of templates. Nothing there is ever changed."""

import json
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from hashlib import blake2b
from os import PathLike
from pathlib import Path

import yaml

from ...bank import SteelprepError
from ...bank.errors import ImpossibleDataError, TemplateError
from ...bank.library import find_files
from ...bank.loading import restore_template
from ...bank.writing import write_file
from ...generator import draw
from ...generator.notation import plain
from .fields import losses, template_fields
from .files import read_questions
from .found import Found, NotTakenError
from .numerical import Fields
from .text import PICTURE

_LEVELS = {"easy": "easy", "medium": "medium", "moderate": "medium", "hard": "hard", "difficult": "hard"}


@dataclass
class Report:
    added: list[Path] = field(default_factory=list)
    known: int = 0  # questions that the folder already had
    refused: list[str] = field(default_factory=list)  # each with its place and why
    notes: list[str] = field(default_factory=list)


def import_questions(
    paths: Iterable[str | PathLike[str]],
    folder: str | PathLike[str],
    *,
    topic: str = "",
    without_pictures: bool = False,
) -> Report:
    """Write a template for each question. If any file cannot be read at all, nothing is written."""
    folder = Path(folder)
    if folder.exists() and not folder.is_dir():
        raise SteelprepError(f"{folder} is a file. Give a folder for the templates.")
    report = Report()
    entries = [entry for path in paths for entry in read_questions(Path(path), report.notes.append)]
    marks = {key.rpartition("-")[2] for key in find_files(folder)} if folder.exists() else set()
    for place, read in entries:
        try:
            found = read()
            fields = template_fields(found)
            if (mark := _fingerprint(fields)) in marks:
                report.known += 1
                continue
            notes = [*losses(found), *_pictures(fields, without_pictures)]
            id, text = _template(found, fields, topic, mark)
        except NotTakenError as reason:
            report.refused.append(f"{place}: {reason}")
            continue
        marks.add(mark)
        # The name is free, since no file there ends with this fingerprint.
        write_file(path := folder / "questions" / f"{id}.yaml", text)
        report.added.append(path)
        report.notes += [f"{place}: {'; '.join(notes)}."] if notes else []
    return report


def _fingerprint(fields: Fields) -> str:
    return blake2b(json.dumps(fields, sort_keys=True).encode(), digest_size=5).hexdigest()


def _pictures(fields: Fields, allowed: bool) -> list[str]:
    asked = [fields.get(name) for name in ("text", "pairs", "spare")]
    asked += [each["say"] if isinstance(each, dict) else each for each in fields.get("options", ())]
    asked += [step.get("one_of") for each in fields.get("steps", ()) for step in each.values()]
    if PICTURE in json.dumps(asked, ensure_ascii=False) and not allowed:
        raise NotTakenError(
            "it has a picture or a MathML equation, which cannot be kept. --without-pictures takes its text."
        )
    return ["a picture is left out, and [picture] marks its place"] * (
        PICTURE in json.dumps(fields, ensure_ascii=False)
    )


def _slug(text: str, most: int) -> str:
    words = re.findall(r"[a-z0-9]+", unicodedata.normalize("NFKD", text).lower())
    return "-".join(words)[:most].strip("-")


def _template(found: Found, fields: Fields, topic: str, mark: str) -> tuple[str, str]:
    """The id and text of a template that has been loaded, and drawn in each form."""
    opening = plain(found.text.partition("\n")[0])
    title = "".join(filter(str.isprintable, " ".join((found.title or opening).split())))[:80]
    named = (topic or found.topic).strip()
    heading = {
        **{"format": 1, "title": title, "topic": _slug(named, 60) or named or "imported"},
        "difficulty": _LEVELS.get(found.difficulty.lower(), "medium"),
    }
    id = f"{_slug(title, 40) or 'question'}-{mark}"
    text = yaml.dump({**heading, **fields}, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10**6)
    text = text.replace(PICTURE, "[picture]")
    try:
        template = restore_template(id, {f"questions/{id}": text})
        for form in template.forms:
            draw(template, form=form).as_dict()
    except ImpossibleDataError:
        raise NotTakenError(
            "its tolerance is too wide for any wrong option to be made up. Narrow it."
        ) from None
    except SteelprepError as error:
        why = f"{error.field}: {error.problem}" if isinstance(error, TemplateError) else str(error)
        raise NotTakenError(why.removeprefix(": ")) from None
    return id, text


class _Dumper(yaml.SafeDumper):
    """Writes paragraphs as blocks, and quotes all other text but single words."""

    def represent_str(self, data: str) -> yaml.ScalarNode:
        style = "|" if "\n" in data else None if re.fullmatch(r"[a-z_-]+", data) else "'"
        return self.represent_scalar("tag:yaml.org,2002:str", data, style)

    def represent_list(self, data: Iterable[object]) -> yaml.SequenceNode:
        node = self.represent_sequence("tag:yaml.org,2002:seq", data)
        # A bare word after an open bracket would be read as the rest of a formula.
        for item in node.value:
            if isinstance(item, yaml.ScalarNode):
                item.style = item.style or "'"
        return node

    def ignore_aliases(self, data: object) -> bool:
        return True


_Dumper.add_representer(str, _Dumper.represent_str)
_Dumper.add_representer(list, _Dumper.represent_list)
