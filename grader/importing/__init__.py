"""An institute's fixed questions, from a spreadsheet, Aiken, GIFT or Moodle XML, as templates."""

from .folder import Report, import_questions

__all__ = ["Report", "import_questions"]
