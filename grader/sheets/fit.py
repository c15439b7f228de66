"""Whether a response sheet is for this paper at all."""

import re
from collections.abc import Collection, Sequence

from ...bank.errors import SteelprepError
from ..classes.responses import Response, some
from .columns import Columns

SAMPLE = 50  # the students whose answers are looked at

_FEWEST = 3  # answers in a column, below which it may be one student who lost their place
_LETTER = re.compile(r"\(?[a-j]\)?", re.IGNORECASE)
_DECIMAL = re.compile(r"-?\d+\.\d+")


def check_fit(name: str, columns: Columns, strays: Collection[str], sample: Sequence[Response]) -> None:
    """`strays` are the headings of questions or parts that the paper lacks.

    One column that does not fit is a slip, unless most of the paper's are missing too. Missing columns alone
    prove nothing, since a sheet may hold only the questions that were not scanned.
    """
    present = dict.fromkeys(column for response in sample for column in response.answers)
    unlike = [column for column in present if _is_unlike(column, columns, sample)]
    if len(strays) + len(unlike) > (1 if 2 * len(present) >= len(columns.parts) else 0):
        faults = [f"the paper has no {some([each[:20] for each in strays], 4)}"] * bool(strays)
        faults += [f"{some(unlike, 4)} cannot take the kind of answer given"] * bool(unlike)
        raise SteelprepError(
            f"{name} seems to be for another paper, so nothing is graded: {', and '.join(faults)}.\n"
            "Check the paper and the file. If both are right, head the columns as in the blank responses.csv."
        )


def _is_unlike(column: str, columns: Columns, sample: Sequence[Response]) -> bool:
    """Whether a quarter of its answers are letters where every set asks for a number, or the reverse."""
    texts = [text for response in sample if (text := response.answers.get(column))]
    parts = columns.parts[column]
    if all(part["kind"] == "number" for part in parts):
        misfits = sum(bool(_LETTER.fullmatch(text)) for text in texts)
    elif all(part["options"] for part in parts):
        # An online form records an option's text, which may be a number.
        offered = {option["text"] for part in parts for option in part["options"]}
        offered |= {f"{float(each):.15g}" for each in offered if _DECIMAL.fullmatch(each)}
        misfits = sum(bool(_DECIMAL.fullmatch(text)) and text not in offered for text in texts)
    else:
        return False
    return misfits >= _FEWEST and 4 * misfits >= len(texts)
