"""Reading a student's formula, and comparing it with the key at many points."""

import math
import operator
import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence

from ..bank import arithmetic
from ..bank.dimensions import Kind, Scope
from ..bank.errors import FormulaError
from ..bank.formula import NO_VALUE
from ..bank.library import Library
from ..bank.parser import parse
from ..bank.syntax import Binary, Call, Name, Node, Number, Unary, children, names_in
from ..bank.tables import Values
from ..bank.units import Unit
from ..generator.bands import NARROWEST
from ..generator.notation import split_name
from .typed import UnreadableError, bare, refuse_hedge, regular

MAX_TOKENS = 80

_FUNCTIONS = {
    "sqrt": "sqrt",
    "√": "sqrt",
    "root": "sqrt",
    "cbrt": "cbrt",
    "∛": "cbrt",
    "min": "min",
    "max": "max",
    "abs": "abs",
}
_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": arithmetic.net,
    "-": lambda left, right: arithmetic.net(left, -right),
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}
_BRACKETS = str.maketrans("[]{}·", "()()*")


def _tokens(text: str, symbols: Collection[str]) -> Iterator[str]:
    """Split `16Mp/L` by the symbols that the question has, in any of their ordinary spellings."""
    spelt = {"pi": "pi", "π": "pi", "x": "*", **_FUNCTIONS}
    for name in symbols:
        letter, subscript = split_name(name)
        spelt |= dict.fromkeys(
            [name, name.replace("_", ""), letter + subscript, f"{letter}_{subscript}"], name
        )
    folded = {spelling.casefold(): name for spelling, name in spelt.items()}
    names = "|".join(map(re.escape, sorted(spelt, key=len, reverse=True)))
    pattern = re.compile(
        rf" ?(?:((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e-?[0-9]+)?|[-+*/^(),])|({names}))", re.IGNORECASE
    )
    at = 0
    while at < len(text):
        if not (match := pattern.match(text, at)) or not (
            token := match[1] or spelt.get(match[2]) or folded.get(match[2].casefold())
        ):
            raise UnreadableError(
                f"Use only numbers, + - * / ^, brackets, sqrt, pi{''.join(f', {name}' for name in symbols)}."
            )
        yield token
        at = match.end()


def _joined(tokens: Sequence[str], tight: bool) -> str:
    """Put in the signs left out. With `tight`, M/2L means M/(2*L), as it does in handwriting."""
    text, closing, last = "", "", "("
    for token in tokens:
        starts, ended = token not in "+-*/^),", last not in "+-*/^(," and last not in _FUNCTIONS
        if starts and ended:
            if token[0] in "0123456789." and last != ")":
                raise UnreadableError("Put a sign between the numbers, and ^ before a power.")
            text += "*"
        if closing and token in "+-*/()," and last != "^":
            text, closing = (text[:-1] + ")*" if text.endswith("*") else text + ")"), ""
        if tight and last == "/" and token != "(" and token not in _FUNCTIONS and not closing:
            text, closing = text + "(", ")"
        text += f"({token})" if last in _FUNCTIONS and token != "(" else token
        last = token if last not in _FUNCTIONS or token == "(" else ")"
    return text + closing


def read_formulas(text: str, symbols: Collection[str]) -> list[Node]:
    """The readings of a formula: by the rules of precedence, then as handwriting if that differs."""
    text = regular(text)
    refuse_hedge(text)
    text = re.sub(r"_\{(\w+)\}", r"_\1", bare(text.strip("$"))).replace("**", "^").translate(_BRACKETS)
    tokens = list(_tokens(text, symbols))
    if len(tokens) > MAX_TOKENS:
        raise UnreadableError("This formula is too long. Simplify it.")
    try:
        found = [parse(_joined(tokens, tight=False))]
    except FormulaError:
        raise UnreadableError("This is not a complete formula. Check its signs and brackets.") from None
    try:
        return list(dict.fromkeys([*found, parse(_joined(tokens, tight=True))]))
    except FormulaError:
        return found


def _value(node: Node, point: Values) -> float:
    """In floats, not by SymPy, whose exact arithmetic can work for hours on a short formula."""
    terms = [_value(each, point) for each in children(node)]
    match node:
        case Number(text):
            return float(text)
        case Name(name):
            return math.pi if name == "pi" else float(point[name])
        case Unary():
            return -terms[0]
        case Call(function):
            return float(arithmetic.FUNCTIONS[function](*terms))
    assert isinstance(node, Binary)
    try:
        return _OPERATIONS[node.op](*terms)
    except OverflowError:
        if names_in(node):
            raise
        raise UnreadableError("This formula has a power too large to work out.") from None


def values_at(node: Node, points: Sequence[Values]) -> list[float]:
    """A formula's value at each point, or NaN where it has none."""

    def at(point: Values) -> float:
        try:
            return _value(node, point)
        except NO_VALUE:
            return math.nan

    return list(map(at, points))


def dimension(node: Node, units: Mapping[str, Unit]) -> Kind | None:
    """What a formula measures, or None if it adds unlike things."""
    try:
        return Scope(units, Library({}).table).kind(node)
    except FormulaError:
        return None


def agree(theirs: Sequence[float], ours: Sequence[float]) -> bool:
    """Equal at every point, allowing for a coefficient such as 11.66 being rounded."""
    return all(abs(a - b) <= NARROWEST * abs(b) for a, b in zip(theirs, ours, strict=True))
