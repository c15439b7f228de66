"""Browsing and previewing the bank, and importing questions into it."""

from functools import partial
from typing import Any

from flask import Blueprint, abort, render_template, request, url_for
from werkzeug import Response

from ...bank import SteelprepError, Template
from ...bank.finding import find
from ...generator import draw
from ...generator.formats import answers
from ..layout import words
from ..practice.exercises import FORM_NAMES
from ..site import site
from . import jobs, tasks
from .drafts import own_file
from .sent import has_files, keep_files, paged, whole

pages = Blueprint("bank", __name__, url_prefix="/bank")

_FILTERS = ("words", "topic", "form", "difficulty", "clause")


def specimen(template: Template) -> dict[str, Any]:
    """What specimen.html shows: the variant and form that the request names."""
    form = request.values.get("form")
    question = draw(template, whole("variant", 1, 0, 10**9), form if form in template.forms else None)
    return {"question": question, "key": answers.key(question), "form_names": FORM_NAMES}


def _faulty() -> list[str]:
    bank = site().bank
    return [id for id in bank.ids if id not in bank.cards]


@pages.get("")
def index() -> str:
    bank, own = site().bank, request.args.get("own", "")
    scope = {name: request.args.get(name, "").strip()[:100] for name in _FILTERS}
    mine = {id for id in bank.ids if own_file(bank, site().templates, id)}
    found = [each for each in find(bank, **scope) if each.id in mine or not own]
    return render_template(
        "teacher/bank.html",
        page=paged(sorted(found, key=lambda each: (each.topic, each.title.casefold())), 50, own=own, **scope),
        scope=scope,
        own=own,
        mine=mine,
        faulty=_faulty(),
        topics=[(topic, words(topic)) for topic in bank.topics],
        form_names=FORM_NAMES,
    )


@pages.get("/questions/<id>")
def show(id: str) -> str:
    bank = site().bank
    if id not in bank.ids:
        abort(404, "The bank has no such question.")
    try:
        shown, fault = specimen(bank[id]), ""
    except SteelprepError as error:
        shown, fault = {}, str(error)
    return render_template("teacher/question.html", id=id, fault=fault, **shown)


@pages.get("/import")
def importing() -> str:
    return render_template("teacher/import.html")


@pages.post("/import")
def bring_in() -> Response:
    if not has_files("files"):
        abort(400, "Choose at least one file of questions.")
    files, form = keep_files("files", folder := jobs.jobs().new_folder()), request.form
    task = partial(tasks.bring_in, files, site().templates, form.get("topic", "")[:60], "pictures" in form)
    return jobs.start(
        f"Importing {files[0].name}", task, url_for(".importing"), folder, then=site().reload_bank
    )
