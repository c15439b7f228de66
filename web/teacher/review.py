"""The review queue, one answer at a time."""

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from werkzeug import Response

from ...bank.model import Verbal
from ...bank.numbers import trimmed
from ...generator.formats.answers import accepted
from ...grader import corrections
from ...grader.classes import Correction, Gradebook, Review, review_queue
from ...grader.classes.review import reviews_of
from ..safety import teacher
from ..sent import stamp, whole
from ..site import store
from .shelf import book_of, paper_of

pages = Blueprint("review", __name__, url_prefix="/papers/<paper>/review")


def _queue(book: Gradebook) -> list[Review]:
    """The answers to one question come together, so that they are marked alike."""
    return sorted(review_queue(store(), book.graded()), key=lambda each: each.question.template.id)


def _seen(review: Review) -> str:
    return stamp(review.roll, review.column, review.text, review.reason, review.crop)


@pages.get("")
def queue(paper: str) -> str:
    book = book_of(paper)
    if not (waiting := _queue(book)):
        return render_template("teacher/review.html", paper=book.paper, review=None)
    review = waiting[at := whole("at", 0, 0, 10**9) % len(waiting)]
    template = review.question.template
    return render_template(
        "teacher/review.html",
        paper=book.paper,
        review=review,
        at=at,
        waiting=len(waiting),
        seen=_seen(review),
        points=template.points if review.part.kind == "written" and isinstance(template, Verbal) else (),
        band=accepted(review.part),
    )


def _decision(book: Gradebook, review: Review) -> Correction:
    form = request.form
    if form.get("as") == "ticks":
        points = form.getlist("point", type=int)
        return corrections.tick(book, review.roll, review.column, points)
    text = "" if form.get("as") == "blank" else ",".join(form.getlist("text")).strip()
    if not text and form.get("as") != "blank":
        abort(400, "Say what the answer is, or choose 'It is blank'.")
    return corrections.read_as(book, review.roll, review.column, text)


@pages.post("")
def settle(paper: str) -> Response:
    book, at = book_of(paper), whole("at", 0, 0, 10**9)
    review = next((each for each in _queue(book) if _seen(each) == request.form.get("seen")), None)
    if review is None:
        flash("That answer has been settled or replaced since you opened it, so nothing was changed.", "warn")
    else:
        preview = book.preview(_decision(book, review))
        before, after = preview.before.by_roll[review.roll], preview.after.by_roll[review.roll]
        if still := next((each for each in reviews_of(after) if each.column == review.column), None):
            flash(f"That does not settle it, so nothing was changed. {still.reason}", "warn")
        else:
            book.apply(preview, teacher() or "", "Settled in the review queue")
            totals = " to ".join(trimmed(float(each.total), 2) for each in (before, after))
            flash(f"{review.column} of roll {review.roll} is settled. The total goes from {totals}.", "good")
    return redirect(url_for(".queue", paper=book.paper.id, at=at), 303)


@pages.get("/crops/<id>")
def crop(paper: str, id: str) -> Response:
    paper_of(paper)
    return Response(store().crop(id) or abort(404), mimetype="image/png")
