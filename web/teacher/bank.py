"""Browsing and previewing the bank, and importing questions into it."""

from functools import partial

from flask import Blueprint, abort, render_template, request, url_for
from werkzeug import Response

from ...bank import SteelprepError
from ...bank.finding import find
from ...generator import draw
from ...generator.formats import answers
from ..filters import words
from ..sent import has_files, keep_files, paged, whole
from ..site import site
from . import jobs, tasks
from .drafts import own_file

pages = Blueprint("bank", __name__, url_prefix="/bank")

_FILTERS = ("words", "topic", "form", "difficulty", "clause")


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
    )


@pages.get("/questions/<id>")
def show(id: str) -> str:
    bank = site().bank
    if id not in bank.ids:
        abort(404, "The bank has no such question.")
    form, variant = request.args.get("form"), whole("variant", 1, 0, 10**9)
    try:
        question = draw(bank[id], variant, form if form in bank[id].forms else None)
    except SteelprepError as error:
        return render_template("teacher/question.html", id=id, fault=str(error))
    return render_template(
        "teacher/question.html", id=id, fault="", question=question, key=answers.key(question)
    )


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
