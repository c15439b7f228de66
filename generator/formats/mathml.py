"""Markup and formulas as HTML with native MathML, which needs no script.

Browsers never break a line inside a <math> element. So a typeset formula has a newline wherever it may be
broken, and `maths` makes each stretch an element of its own.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from html import escape
from itertools import zip_longest
from math import ceil
from xml.etree import ElementTree

from ...bank.syntax import Node
from ...bank.text import Inline
from ..notation import Notation
from .xmltext import BREAK, Running, printable, unbroken

_THIN = '<mspace width="0.17em"></mspace>'
# A browser would let a bracket or a full stop next to a formula stray to another line.
_PUNCTUATED = re.compile(r"(\(?)(<math(?:(?!</math>).)*</math>)([,.;:?)]*)")
_NARROW, _WIDEST = 15, 60  # ems; question.css has a class for every fifth width between them


def _token(tag: str, text: str, attributes: str = "") -> str:
    return f"<{tag}{attributes}>{escape(printable(text))}</{tag}>"


def _row(typeset: str) -> str:
    return f"<mrow>{typeset.replace(BREAK, '')}</mrow>"


def _ems(element: ElementTree.Element) -> float:
    """A generous guess at an element's width."""
    inner = [_ems(child) for child in element]
    match element.tag:
        case "mfrac":
            return max(inner) + 0.3
        case "msub" | "msup":
            return inner[0] + 0.75 * inner[1]
        case "msqrt" | "mroot":
            return sum(inner) + 1
        case "mo":
            return 1.3 if element.get("form") == "infix" else 0.6
    return sum(inner) + (0.7 if element.tag == "mi" else 0.56) * len(element.text or "") + 0.17 * (not inner)


def _wide(ems: float) -> str:
    """What cannot be broken says how wide it is, so that the style sheet can shrink it to fit."""
    return f' class="wide w{min(5 * ceil(ems / 5), _WIDEST)}"' if ems > _NARROW else ""


@lru_cache(maxsize=8192)
def _element(piece: str) -> str:
    return f'<math displaystyle="true"{_wide(_ems(ElementTree.fromstring(_row(piece))))}>{piece}</math>'


def _narrowest(column: Sequence[str]) -> float:
    """A guess at the ems that a table's column needs for its longest word."""
    words = (word for cell in column for word in re.sub("<[^>]*>", "", cell).split(" "))
    return 0.52 * max(map(len, words)) + 0.9


class _Html(Notation):
    """Every method gives HTML that is safe to put in a page, and is also well-formed XML."""

    stacks = True

    def text(self, text: str) -> str:
        return escape(unbroken(printable(text)))

    def maths(self, typeset: str) -> str:
        return "".join(map(_element, typeset.split(BREAK)))

    def equation(self, sides: Sequence[Node]) -> str:
        """Sides joined by equals signs. Each is kept on one line if it can be."""
        typeset = [self.formula(side) for side in sides]
        led = [*typeset[:1], *(self.operation("", "=", each).lstrip(BREAK) for each in typeset[1:])]
        return "".join(f'<span class="side">{self.maths(each)}</span>' for each in led)

    def inline(self, pieces: Inline) -> str:
        """A formula that stands alone is stacked; within a sentence it keeps to the line."""
        line = Notation.inline(self if len(pieces) == 1 else _RUNNING, pieces)
        return _PUNCTUATED.sub(lambda m: f'<span class="whole">{m[0]}</span>' if m[1] or m[3] else m[0], line)

    def words(self, words: str) -> str:
        return _token("mtext", words.replace("_", " "))

    def number(self, digits: str) -> str:
        return _token("mn", digits)

    def with_unit(self, number: str, unit: str) -> str:
        return number + _THIN * (unit != "°") + _token("mtext", unit)

    def symbol(self, letter: str, subscript: str) -> str:
        bare = letter.removesuffix("\u0304")
        base = _token("mi", bare, ' mathvariant="normal"' * (bare == "Σ"))
        base = base if bare == letter else f'<mover accent="true">{base}<mo>¯</mo></mover>'
        return f"<msub>{base}{_token('mtext', subscript)}</msub>" if subscript else base

    def operation(self, left: str, sign: str, right: str) -> str:
        worded = sign.isalpha()
        between = _token("mtext", f"\u00a0{sign}\u00a0") if worded else _token("mo", sign, ' form="infix"')
        power_of_ten = right.startswith(f"<msup>{_row(self.number('10'))}")
        return left + BREAK * (not power_of_ten) + between + right

    def beside(self, left: str, right: str) -> str:
        return left + _THIN + BREAK * (len(left) + len(right) > 300) + right

    def negative(self, operand: str) -> str:
        return f'<mo form="prefix" lspace="0" rspace="0">−</mo>{operand}'

    def fraction(self, top: str, bottom: str) -> str:
        return f"<mfrac>{_row(top)}{_row(bottom)}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{_row(base)}{_row(exponent)}</msup>"

    def root(self, operand: str, cube: bool) -> str:
        return f"<mroot>{_row(operand)}<mn>3</mn></mroot>" if cube else f"<msqrt>{_row(operand)}</msqrt>"

    def brackets(self, inside: str, pair: str = "()") -> str:
        """Brackets of a fixed height need not share an element, so a line may break between them."""
        size = ' stretchy="false"'
        if "<mfrac>" in inside:
            size = ' stretchy="true" symmetric="true" minsize="2.2em" maxsize="2.2em"'
        left, right = (_token("mo", each, f'{size} lspace="0" rspace="0"') for each in pair)
        return left + inside + right

    def call(self, function: str, arguments: Sequence[str]) -> str:
        comma = f'<mo lspace="0" rspace="0.3em">,</mo>{BREAK}'
        return _token("mtext", function) + self.brackets(comma.join(arguments))

    def paragraph(self, content: str) -> str:
        return f"<p>{content}</p>"

    def table(self, rows: Sequence[Sequence[str]]) -> str:
        columns = list(filter(any, zip_longest(*rows, fillvalue="")))
        lines = "".join(
            "<tr>" + "".join(f"<td>{cell}</td>" if n else f"<th>{cell}</th>" for cell in row) + "</tr>"
            for n, row in enumerate(zip(*columns, strict=True))
        )
        return f'<div class="data"><table{_wide(sum(map(_narrowest, columns)))}>{lines}</table></div>'


class _RunningHtml(Running, _Html):
    def fraction(self, top: str, bottom: str) -> str:
        return f'{top}<mo stretchy="false" lspace="0" rspace="0">/</mo>{bottom}'


HTML, _RUNNING = _Html(), _RunningHtml()
