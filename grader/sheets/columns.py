"""Which question, and which of its parts, a heading names."""

import re
import unicodedata

from ...generator.papers import Paper
from ..classes.responses import columns_of
from .headings import squashed

_QUESTION = re.compile(
    r"(?:(?:q|qn|ques|question|ans|answer)[\s._#-]*(?:no\b[\s.]*)?(\d{1,4})(?!\d)|(\d{1,3})(?=$|[.):\[]))(.*)",
    re.IGNORECASE | re.DOTALL,
)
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
        self._parts: dict[int, dict[str, str]] = {}
        self.in_percent: set[str] = set()
        for item in (item for each in paper.sets for item in each.questions):
            self._parts.setdefault(item.number, {}).update(columns := columns_of(item))
            parts = item.record["parts"]
            self.in_percent.update(columns[p["name"]] for p in parts if p["unit"] == "%" and not p["options"])

    def named(self, heading: str) -> str:
        """The column that a heading means, or nothing."""
        match = _QUESTION.match(unicodedata.normalize("NFKC", heading))
        parts = self._parts.get(int(match[1] or match[2])) if match else None
        if not match or not parts or is_of_forms(heading):
            return ""
        if len(set(parts.values())) == 1:
            return next(iter(parts.values()))
        # A form's grid has the part last, in brackets. Otherwise it follows the number.
        words = [*re.findall(r"\[([^\[\]]*)\]$", match[3]), match[3]]
        for word in (found[0] for each in words if (found := re.search(r"[^\W_]\w*", each))):
            alike = [name for name in parts if squashed(name) in (squashed(word), squashed(match[3]))]
            if word in parts or len(alike) == 1:
                return parts[word if word in parts else alike[0]]
        return ""

    def advice(self, heading: str) -> str:
        """For a heading that looks like a question's, but names no column."""
        match = _QUESTION.match(unicodedata.normalize("NFKC", heading))
        if parts := self._parts.get(int(match[1] or match[2])) if match else None:
            return f"That question has the columns {', '.join(dict.fromkeys(parts.values()))}."
        return f"The paper has Q1 to Q{len(self._parts)}."
