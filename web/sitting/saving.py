"""What the test screen sends, and whether it may be kept."""

from dataclasses import asdict, replace
from typing import Annotated, Any

from flask import abort, request
from pydantic import BaseModel, BeforeValidator, Field, ValidationError

from ...bank.store.sittings import Answer, Attempt
from ...grader.written import MAX_WRITTEN
from ..site import site
from .hall import found, writing
from .rules import ended, stage


def _whole_characters(text: object) -> object:
    """A browser can send half of an emoji, which no page or export could then hold."""
    return text.encode(errors="replace").decode()[:MAX_WRITTEN] if isinstance(text, str) else text


_Text = Annotated[str, BeforeValidator(_whole_characters)]
_Count = Annotated[int, Field(ge=1, lt=2**31)]


class _Change(BaseModel):
    number: _Count
    edit: _Count
    texts: dict[Annotated[str, Field(max_length=100)], _Text] = Field(max_length=100)
    marked: bool = False
    seconds: float = Field(0, ge=0, lt=10**7)


class Save(BaseModel):
    screen: _Count
    changes: list[_Change] = Field([], max_length=1000)
    submit: bool = False


def sent() -> Save:
    try:
        return Save.model_validate(request.get_json(silent=True))
    except (ValidationError, RecursionError):
        abort(400)


def _standing(attempt: Attempt, now: float) -> dict[str, Any]:
    return {"over": stage(attempt, now) != "sitting", "left": attempt.ends_at - now}


def open_screen(id: str) -> dict[str, Any]:
    """Gives the attempt to a newly loaded page. Any earlier page can save no more."""
    with writing() as sittings:
        attempt, now = found(sittings.attempt(id)), site().now()
        if stage(attempt, now) != "sitting":
            return _standing(attempt, now)
        sittings.update(attempt := replace(attempt, screen=attempt.screen + 1))
        answers = [asdict(each) for each in sittings.answers(id).values()]
    return {**_standing(attempt, now), "screen": attempt.screen, "answers": answers}


def save(id: str, save: Save) -> dict[str, Any]:
    """Returns only when the changes are on the disk."""
    now = site().now()  # on arrival: waiting for a turn does not make an answer late
    with writing() as sittings:
        attempt = found(sittings.attempt(id))
        if stage(attempt, now) != "sitting":
            abort(410, "The test is over, so this was not saved.")
        if save.screen != attempt.screen:
            abort(409, "This test has been opened in another tab or on another device.")
        questions = found(sittings.sitting(attempt.sitting)).questions
        if any(each.number > questions for each in save.changes):
            abort(400)
        sittings.save(id, (Answer(screen=save.screen, **dict(each)) for each in save.changes))
        if save.submit:
            sittings.update(attempt := ended(attempt, "candidate", now))
    return _standing(attempt, site().now())
