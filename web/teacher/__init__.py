"""The teacher's pages: the bank, papers, grading and reports. Each is a thin layer over the library."""

from flask import Blueprint

from ..safety import teacher_only
from . import bank, building, corrections, editor, jobs, marks, papers, reports, review
from .filters import FILTERS

pages = teacher_only(Blueprint("teacher", __name__, url_prefix="/teacher"))
pages.record_once(lambda state: state.app.jinja_env.filters.update(FILTERS))
for module in (bank, building, corrections, editor, jobs, marks, papers, reports, review):
    pages.register_blueprint(module.pages)
