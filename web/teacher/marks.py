"""Handing in sheets and scans, and the marks and rank list."""

from functools import partial
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Blueprint, abort, render_template, request, send_file, url_for
from werkzeug import Response

from ...grader.classes import write_marks
from ..sent import has_files, keep_files, paged
from . import jobs, tasks
from .orders import read_record
from .shelf import book_of, folder_of, paper_of

pages = Blueprint("marks", __name__, url_prefix="/papers/<paper>")


@pages.get("/upload")
def upload(paper: str) -> str:
    found = paper_of(paper)
    return render_template(
        "teacher/upload.html",
        paper=found,
        jobs=[job for job in jobs.jobs().all() if job.graded == found.id],
        record=read_record(folder_of(found)),
    )


@pages.post("/upload")
def grade(paper: str) -> Response:
    found = paper_of(paper)
    if not has_files("files"):
        abort(400, "Choose at least one response sheet or scan.")
    files = keep_files("files", folder := jobs.jobs().new_folder())
    title = f"Grading {files[0].name}" + f" and {len(files) - 1} more" * (len(files) > 1)
    back = url_for(".upload", paper=found.id)
    rolls = [roll for line in request.form.get("rolls", "").splitlines() if (roll := line.strip(' "'))]
    return jobs.start(title, partial(tasks.grade, found.id, files, rolls), back, folder, graded=found.id)


@pages.get("/marks")
def ranks(paper: str) -> str:
    graded, sought = book_of(paper).graded(), request.args.get("find", "").strip()
    students = [
        each for each in graded.students if sought.casefold() in f"{each.roll} {each.name}".casefold()
    ]
    page = paged(students, 100, find=sought)
    return render_template("teacher/marks.html", paper=graded.paper, graded=graded, page=page, sought=sought)


@pages.get("/marks.<ending>")
def download(paper: str, ending: str) -> Response:
    if ending not in ("csv", "xlsx"):
        abort(404)
    graded = book_of(paper).graded()
    with TemporaryDirectory() as folder:
        written = {path.suffix: path.read_bytes() for path in write_marks(graded, Path(folder))}
    name = f"marks-{graded.paper.id}.{ending}"
    return send_file(BytesIO(written[f".{ending}"]), as_attachment=True, download_name=name)
