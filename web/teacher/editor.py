"""Writing a template, with a live preview and its check."""

import threading
from functools import partial
from pathlib import Path

from flask import Blueprint, abort, flash, jsonify, redirect, render_template, request, url_for
from werkzeug import Response

from ...bank import SteelprepError, TemplateError
from ...bank.library import SHIPPED
from ...bank.source import read_text
from ..site import site
from . import drafts, jobs, tasks
from .bank import specimen
from .sent import stamp

pages = Blueprint("editor", __name__, url_prefix="/bank")

STARTERS = {"calculation": "Calculation", "choice": "Choice", "match": "Matching", "written": "Written"}
_saving = threading.Lock()


def _typed() -> str:
    return request.form.get("text", "").replace("\r\n", "\n")


def _draft_id() -> str:
    """For messages alone: a draft is never written under it."""
    return request.form.get("id", "").strip()[:80] or "new-question"


def _saved_text(id: str) -> str:
    file = site().bank.files.get(f"questions/{id}") or abort(404, "The bank has no such question.")
    return read_text(Path(file.origin)).replace("\r\n", "\n")


def _page(id: str, text: str, *, kind: str = "", error: str = "") -> str:
    """`kind` is that of a new template's starter."""
    return render_template(
        "teacher/editor.html",
        id=id,
        text=text,
        kind=kind,
        error=error,
        starters=STARTERS,
        seen="" if kind else stamp(_saved_text(id)),
        own=not kind and drafts.own_file(site().bank, site().templates, id),
    )


def _kind() -> str:
    kind = request.args.get("kind", "calculation")
    return kind if kind in STARTERS else abort(404)


@pages.get("/new")
def new() -> str:
    return _page("", read_text(SHIPPED / "_starters" / f"{_kind()}.yaml"), kind=_kind())


@pages.post("/new")
def create() -> Response | tuple[str, int]:
    id = request.form.get("id", "").strip()
    with _saving:
        try:
            drafts.check_new_id(site().bank, id)
            return _save(id)
        except SteelprepError as error:
            return _page(id, _typed(), kind=_kind(), error=str(error)), 400


@pages.get("/questions/<id>/edit")
def edit(id: str) -> str:
    return _page(id, _saved_text(id))


@pages.post("/questions/<id>/edit")
def save(id: str) -> Response | tuple[str, int]:
    with _saving:
        if request.form.get("seen") != stamp(_saved_text(id)):
            clash = "This was saved elsewhere after you opened it. Your text is below: save again to keep it."
            return _page(id, _typed(), error=clash), 409
        try:
            return _save(id)
        except SteelprepError as error:
            return _page(id, _typed(), error=str(error)), 400


def _save(id: str) -> Response:
    drafts.save(site().bank, site().templates, id, _typed())
    site().reload_bank()
    if id in site().bank:
        flash(
            "Saved. Check it before you use it. Papers already made keep their keys until you regrade.",
            "good",
        )
    else:
        flash(
            "Saved, but it has a fault. It is left out of practice and new papers until you fix it.", "warn"
        )
    return redirect(url_for(".edit", id=id), 303)


@pages.post("/questions/<id>/remove")
def remove(id: str) -> Response:
    with _saving:
        drafts.remove(site().templates, drafts.own_file(site().bank, site().templates, id) or abort(404))
        site().reload_bank()
    flash(f"Your {id} is removed." + " The original is back in use." * (id in site().bank.ids), "good")
    return redirect(url_for("teacher.bank.index"), 303)


@pages.post("/preview")
def preview() -> Response:
    id = _draft_id()
    try:
        shown = specimen(drafts.drafted(site().bank, id, _typed()))
        question = shown["question"]
        forms = [(form, shown["form_names"][form]) for form in question.template.forms]
        return jsonify(
            html=render_template("teacher/specimen.html", **shown), forms=forms, form=question.form
        )
    except SteelprepError as error:
        if isinstance(error, TemplateError) and error.file == f"questions/{id}.yaml":
            words = ": ".join(filter(None, [f"Line {error.line}", error.field, error.problem]))
            return jsonify(fault=words, line=error.line)
        return jsonify(fault=str(error))


@pages.post("/check")
def check() -> Response:
    id = _draft_id()
    back = url_for(".edit", id=id) if id in site().bank.ids else url_for(".new")
    return jobs.start(f"Checking {id}", partial(tasks.check, id, _typed()), back)
