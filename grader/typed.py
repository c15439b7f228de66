"""Typed text made regular, before anything is read from it."""

import re
import unicodedata

MAX_LENGTH = 200

_SEVERAL = "This gives more than one answer. Give just one."


class UnreadableError(Exception):
    """The answer cannot be read. The message says what to retype."""


_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("×✕⨯∗", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("’‘`", "'")
    | dict.fromkeys("⋅∙•", "·")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("≈≃≅", "=")
)
_HEDGE = re.compile(r"\b(or|either|to|between|maybe|perhaps)\b|±|\+/?-|\?", re.IGNORECASE)
_LEAD = re.compile(
    r"^(?:(?:ans(?:wer)?|approx(?:imately)?|about|around|nearly|say|option)\b[\s.:]*(?:is\b)?|[=~:\s])+",
    re.IGNORECASE,
)
_TAIL = re.compile(r"[\s(]*\b(?:ans(?:wer)?|approx(?:imately)?)\b[.)]*$|\.$", re.IGNORECASE)


def is_blank(text: str) -> bool:
    """Nothing, or the dash that people put for nothing."""
    return not text[:1].isdecimal() and len(text) <= MAX_LENGTH and not regular(text).strip("-_. ")


def regular(text: str) -> str:
    """ASCII digits and signs, single spaces, and none of the invisible marks that pasting brings."""
    if len(text) > MAX_LENGTH:
        raise UnreadableError(f"An answer may have at most {MAX_LENGTH} characters. Give the result alone.")
    if not text.isascii():
        text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda match: "^" + match[0].translate(_RAISED), text)
        text = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text).translate(_SIGNS)
        text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
        text = "".join(
            str(unicodedata.decimal(c, c)) for c in text if unicodedata.category(c) not in ("Cf", "Cs")
        )
    return " ".join(text.split())


def refuse_hedge(text: str) -> None:
    if _HEDGE.search(text):
        raise UnreadableError(_SEVERAL)


def bare(text: str) -> str:
    """An answer without what people put round it: `Ans: V = 57.9 kN (approx).`"""
    *before, result = _TAIL.sub("", text).split("=")
    if any(re.search(r"[,;&]|\band\b|[<>!]$", each) for each in before[1:]) or any(
        each[-1:] in tuple("<>!") for each in before
    ):
        raise UnreadableError(_SEVERAL)
    return _LEAD.sub("", result).strip()
