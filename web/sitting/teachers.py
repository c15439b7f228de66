"""The teacher's pages for timed tests: scheduling, personal codes, progress, extra time and release."""

from collections import Counter
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from ...bank.errors import SteelprepError
from ...bank.store.sittings import Sitting, Sittings
from ...grader.classes.responses import count_of, some
from ...grader.rosters import Student, read_roster, roll_key, tidy_name
from ..safety import teacher_only
from ..sent import keep_files, whole
from ..site import site, store
from .hall import found, stored_paper, writing
from .marking import collect, marks_of
from .rules import ended, extended, is_over, stage
from .scheduling import schedule

pages = teacher_only(Blueprint("tests", __name__, url_prefix="/teacher/tests"))

MOST_MINUTES, LATE_MINUTES = 24 * 60, 30


def _state(sitting: Sitting) -> str:
    now = site().now()
    if sitting.released:
        return "released"
    if all(is_over(each, now) for each in Sittings(store()).attempts(sitting.code)):
        return "finished"
    return "scheduled" if now < sitting.opens_at else "open"


def _sitting(code: str) -> Sitting:
    sitting = Sittings(store()).sitting(code)
    return found(sitting if sitting and sitting.paper else None)


def _done(code: str, message: str) -> ResponseReturnValue:
    flash(message, "good")
    return redirect(url_for(".watch", code=code), 303)


@pages.get("")
def index() -> str:
    tests = [(each, _state(each)) for each in Sittings(store()).scheduled()]
    return render_template("sitting/tests.html", tests=tests)


def _form(problem: str = "") -> str:
    papers = [(id, f"{title} ({id})") for id, title in reversed(store().papers().items())]
    facts = {"papers": papers, "given": request.values, "now": site().now(), "late": LATE_MINUTES}
    return render_template("sitting/schedule.html", problem=problem, **facts)


@pages.get("/new")
def new() -> str:
    """`?paper=ID` chooses the paper."""
    return _form()


def _minutes(usual: int | None = None) -> int:
    return whole("minutes", usual, 1, MOST_MINUTES)


def _time(field: str, usual: float) -> float:
    typed = request.form.get(field, "").strip()
    try:
        if typed and not 2000 <= datetime.fromisoformat(typed).year < 3000:
            raise ValueError
        return datetime.fromisoformat(typed).timestamp() if typed else usual
    except ValueError:
        raise SteelprepError(f"Give the time it {field} as a date and a time, or leave it blank.") from None


def _roster() -> list[Student]:
    with TemporaryDirectory() as folder:
        if not (files := keep_files("roster", Path(folder))):
            return []

        def by_name(message: object) -> str:
            return str(message).replace(str(files[0]), files[0].name)

        try:
            return read_roster(files[0], lambda notice: flash(by_name(notice), "warn"))
        except SteelprepError as fault:
            raise SteelprepError(by_name(fault)) from None


@pages.post("/new")
def create() -> ResponseReturnValue:
    try:
        if request.form.get("paper") not in store().papers():
            raise SteelprepError("Choose a paper.")
        paper, now = stored_paper(request.form["paper"]), site().now()
        minutes, opens = _minutes(paper.cover.minutes), _time("opens", now)
        closes = _time("closes", opens + 60 * (minutes + LATE_MINUTES))
        if closes <= now:
            raise SteelprepError("That test would be over already. Check the dates.")
        title = tidy_name(request.form.get("title", ""))[:200] or paper.title
        sitting = schedule(
            store(), paper, _roster(), title=title, minutes=minutes, opens=opens, closes=closes
        )
    except SteelprepError as fault:
        return _form(str(fault)), 400
    return _done(sitting.code, "The test is scheduled. Print the personal codes and hand them out.")


@pages.get("/<code>")
def watch(code: str) -> str:
    sitting, sittings, now = _sitting(code), Sittings(store()), site().now()
    rows, state = [(each, stage(each, now)) for each in sittings.attempts(code)], _state(sitting)
    graded, students = marks_of(sitting) if state in ("finished", "released") else (None, {})
    return render_template(
        "sitting/watch.html",
        sitting=sitting,
        state=state,
        rows=rows,
        now=now,
        answered=sittings.answered(code),
        counts=Counter(each for _, each in rows),
        graded=graded,
        students=students,
    )


@pages.get("/<code>/codes")
def codes(code: str) -> str:
    attempts = Sittings(store()).attempts(code)
    return render_template("sitting/codes.html", sitting=_sitting(code), attempts=attempts)


@pages.post("/<code>/extra-time")
def grant_time(code: str) -> ResponseReturnValue:
    roll, minutes = request.form.get("roll", "").strip()[:80], _minutes()
    with writing() as sittings:
        now = site().now()
        if _sitting(code).released:
            abort(409, "The results have been released, so nobody can be given more time.")
        if not roll:
            attempts = [each for each in sittings.attempts(code) if not is_over(each, now)]
        elif attempt := sittings.attempt_by_roll(code, roll_key(roll)):
            attempts = [attempt]
        else:
            raise SteelprepError(f"Roll {roll} is not on this test's roster.")
        for attempt in attempts:
            sittings.update(extended(attempt, minutes, now))
    whom = f"roll {attempts[0].roll}" if roll else count_of(len(attempts), "student")
    return _done(code, f"Gave {count_of(minutes, 'more minute')} to {whom}.")


@pages.post("/<code>/close")
def close(code: str) -> ResponseReturnValue:
    with writing() as sittings:
        for attempt in sittings.attempts(_sitting(code).code):
            sittings.update(ended(attempt, "teacher", site().now()))
    return _done(code, "The test is closed. Every attempt is submitted as it stood.")


@pages.post("/<code>/release")
def release(code: str) -> ResponseReturnValue:
    paper = _sitting(code).paper
    collect()
    with writing() as sittings:
        for each in sittings.scheduled():
            if each.paper == paper and _state(each) in ("scheduled", "open"):
                abort(409, f"Test {each.code} of this paper is not over. Wait for it, or close it first.")
        if left := [each.roll for each in sittings.attempts(code) if each.started_at and not each.graded]:
            abort(409, f"Roll {some(left)}: not graded yet. Try again, and then see the server's log.")
        sittings.release(code)
    return _done(code, "The results are released. Students see them with the same codes.")


@pages.post("/<code>/remove")
def remove(code: str) -> ResponseReturnValue:
    with writing() as sittings:
        if any(each.started_at for each in sittings.attempts(_sitting(code).code)):
            abort(409, "A student has started this test, so it cannot be removed. Close it instead.")
        sittings.remove(code)
    flash("The test is removed.", "good")
    return redirect(url_for(".index"), 303)
