"""Reports on a graded class: the teacher's page, each student's feedback, and a remedial worksheet."""

from .analysis import Analysis, analyse
from .feedback import feedback_body, feedback_file, feedback_page
from .pages import report_body, report_page, stylesheet
from .remedial import Worksheet, remedial_worksheet

__all__ = [
    "Analysis",
    "Worksheet",
    "analyse",
    "feedback_body",
    "feedback_file",
    "feedback_page",
    "remedial_worksheet",
    "report_body",
    "report_page",
    "stylesheet",
]
