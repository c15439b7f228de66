"""From what students typed to marks, with the reason for each."""

from .grading import grade
from .results import PartResult, Result, Scheme

__all__ = ["PartResult", "Result", "Scheme", "grade"]
