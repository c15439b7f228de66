"""Which question, and which of its parts, a heading names."""

import re
import unicodedata
from collections.abc import Mapping
from typing import Any

from ...generator.papers import Paper
from ..classes.responses import columns_of
from .headings import squashed

_QUESTION = re.compile(
    r"(?:(?:q|qn|ques|question|ans|answer)[\s._#-]*(?:no\b[\s.]*)?(\d{1,4})(?!\d)|(\d{1,3})(?=$|[.):\[]))(.*)",
    re.IGNORECASE | re.DOTALL,
)
_PART = re.compile(r"\.(?!ans|response)([a-z]\w*)", re.IGNORECASE)  # as the blank sheet has it
# What Google Forms and Microsoft Forms add of their own.
_OF_FORMS = re.compile(
    r"timestamp|(total )?(score|points)|(start|completion|last modified) time|id|e-?mail( address)?|username"
    r"|quiz feedback|grade posted time|(points|feedback) - .*|.*\[(score|feedback)\]",
    re.IGNORECASE | re.DOTALL,
)


def is_of_forms(heading: str) -> bool:
    return bool(_OF_FORMS.fullmatch(heading))


def names_question(heading: str) -> bool:
    return bool(_QUESTION.match(unicodedata.normalize("NFKC", heading))) and not is_of_forms(heading)


class Columns:
    """The response sheet's columns, over all the sets of a paper."""

    def __init__(self, paper: Paper) -> None:
        self._named: dict[int, dict[str, str]] = {}  # by a question's number and a part's name
        self.parts: dict[str, list[Mapping[str, Any]]] = {}  # what each column is, in each set
        for item in (item for each in paper.sets for item in each.questions):
            self._named.setdefault(item.number, {}).update(columns := columns_of(item))
            for part in item.record["parts"]:
                self.parts.setdefault(columns[part["name"]], []).append(part)
        self.in_percent = {
            column
            for column, parts in self.parts.items()
            if any(part["unit"] == "%" and not part["options"] for part in parts)
        }

    def _asked(self, heading: str) -> tuple[dict[str, str], str]:
        """The columns of the question that a heading begins with, and the rest of the heading."""
        match = _QUESTION.match(unicodedata.normalize("NFKC", heading))
        return (self._named.get(int(match[1] or match[2]), {}), match[3]) if match else ({}, "")

    def named(self, heading: str) -> str:
        """The column that a heading means, or nothing."""
        parts, rest = self._asked(heading)
        if not parts or is_of_forms(heading):
            return ""
        if len(set(parts.values())) == 1 and not _PART.fullmatch(rest):
            return next(iter(parts.values()))
        # A form's grid has the part last, in brackets. Otherwise it follows the number.
        words = [*re.findall(r"\[([^\[\]]*)\]$", rest), rest]
        for word in (found[0] for each in words if (found := re.search(r"[^\W_]\w*", each))):
            alike = [name for name in parts if squashed(name) in (squashed(word), squashed(rest))]
            if word in parts or len(alike) == 1:
                return parts[word if word in parts else alike[0]]
        return ""

    def advice(self, heading: str) -> str:
        """For a heading that looks like a question's, but names no column."""
        if parts := self._asked(heading)[0]:
            return f"For that question, the paper has {', '.join(dict.fromkeys(parts.values()))}."
        return f"The paper has Q1 to Q{len(self._named)}."
