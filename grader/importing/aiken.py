"""Aiken: a question, options lettered `A.` or `A)`, then `ANSWER: B`."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from string import ascii_uppercase

from .found import FULL, Answer, Choice, Entry, Found, NotTakenError
from .text import from_plain

ANSWER = re.compile(r"(?im)^[^\S\n]*(?:correct )?ans(?:wer)?[^\S\n]*[:：](.*)$")
_OPTION = re.compile(r"\(?([A-Za-z])(?:\)|\.(?![A-Za-z]\.))\s*(.*)")


def read_aiken(text: str) -> Iterator[Entry]:
    lines: list[str] = []
    start, parted = 1, False
    for at, line in enumerate(map(str.strip, text.split("\n")), 1):
        # A blank line and then more prose after the options means that the answer line is missing.
        ended = parted and line and not _OPTION.match(line) and not ANSWER.match(line)
        if ended and len(lines) > 2 and _OPTION.match(lines[-1]):
            yield f"line {start}", partial(_question, lines)
            lines = []
        if line:
            start, lines = start if lines else at, [*lines, line]
        if ANSWER.match(line):
            yield f"line {start}", partial(_question, lines)
            lines = []
        parted = not line
    if lines:
        yield f"line {start}", partial(_question, lines)


def _question(lines: Sequence[str]) -> Found:
    *lines, last = lines
    if not (answer := ANSWER.match(last)):
        raise NotTakenError("it has no answer line. End it with a line such as ANSWER: B.")
    marks = [_OPTION.match(line) for line in lines]
    firsts = [n for n, mark in enumerate(marks) if n and mark and mark[1] in "Aa"]
    if len(firsts) != 1:
        raise NotTakenError(
            "it needs one list of options, lettered from A. Is an ANSWER line missing, or an option's letter?"
        )
    options: list[str] = []
    for line, mark in zip(lines[firsts[0] :], marks[firsts[0] :], strict=True):
        if not mark:
            options[-1] += f" {line}"
        elif mark[1].upper() == ascii_uppercase[len(options) : len(options) + 1]:
            options.append(mark[2])
        else:
            raise NotTakenError(f"option {mark[1]} is out of order. Letter the options A, B, C and so on.")
    letters = ascii_uppercase[: len(options)]
    key = set(re.findall(r"\w+", answer[1].upper())) - {"AND"}
    if not key or not key <= set(letters):
        raise NotTakenError(
            f"the answer, {answer[1].strip()[:40]!r}, is not a letter from A to {letters[-1]}."
        )
    lettered = zip(letters, options, strict=True)
    answers = [Answer(from_plain(option), FULL * (letter in key)) for letter, option in lettered]
    return Found(from_plain("\n".join(lines[: firsts[0]])), Choice(answers, several=len(key) > 1))
