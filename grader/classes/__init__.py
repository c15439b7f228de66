"""Grading a class: raw answers and a log of corrections are stored, and marks are derived from them."""

from .export import write_marks, write_problems
from .gradebook import Change, Gradebook, Preview, Submitted, graded_class
from .graded import GradedClass, GradedStudent, Marked
from .responses import Doubt, Problem, Response, columns_of
from .review import Review, review_queue
from .rulings import Correction

__all__ = [
    "Change",
    "Correction",
    "Doubt",
    "Gradebook",
    "GradedClass",
    "GradedStudent",
    "Marked",
    "Preview",
    "Problem",
    "Response",
    "Review",
    "Submitted",
    "columns_of",
    "graded_class",
    "review_queue",
    "write_marks",
    "write_problems",
]
