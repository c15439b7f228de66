"""The options of a multiple-choice question: the key, named mistakes, and believable fillers."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..bank.dimensions import Words
from ..bank.errors import TemplateError
from ..bank.formula import NO_VALUE, select
from ..bank.model import Sheet, Step
from ..bank.numbers import FIGURES, close, places_for, printed, round_to
from ..bank.syntax import Call
from ..bank.tables import Value, Values
from .bands import Band, inside, is_exact
from .notation import source
from .question import Option
from .shown import amount
from .solve import rework
from .streams import Stream
from .symbolic import Symbols
from .variants import RefusedError

OPTIONS = 4
LABELS = "abcdefghijklmnopqrstuvwxyz"
GAP = 0.03  # options nearer than this would test the student's rounding, not the method
FARTHEST = 6  # an option this many times off the key is dismissed at a glance


def labelled(
    entries: Sequence[tuple[str, Value | None, str | None]], stream: Stream, right: int = 1
) -> tuple[tuple[Option, ...], str]:
    """Shuffle entries whose first `right` are the right ones. Gives the options and the key."""
    order = stream.shuffled(range(len(entries)))
    options = tuple(Option(label, *entries[n]) for label, n in zip(LABELS, order, strict=False))
    return options, ",".join(label for label, n in zip(LABELS, order, strict=False) if n < right)


def mistaken(sheet: Sheet, values: Values, name: str, told: Sequence[str]) -> Iterator[tuple[Value, str]]:
    """What each mistake makes of a step, and what to say about it."""
    held = {each: values[each] for each in told}
    for mistake in sheet.mistakes:
        if not sheet.upstream[name].isdisjoint(mistake.instead):
            wrong = rework(sheet, values, held, mistake).get(name)
            if wrong is not None and wrong != values[name]:
                yield wrong, mistake.say


def _ranked(
    key: float, band: Band, named: Mapping[float, str], fillers: Iterator[float], stream: Stream, gap: float
) -> list[float]:
    """Three wrong values, with the key's rank among them drawn first so that its size tells nothing."""
    below = stream.below(OPTIONS)
    room, taken = [below, OPTIONS - 1 - below], [key]
    spare: list[float] = []

    def distinct(value: float) -> bool:
        return not inside(value, band) and all(
            abs(value - each) > gap * max(abs(value), abs(each)) for each in taken
        )

    for pool in (stream.shuffled(named), fillers):
        for value in pool:
            if distinct(value):
                if room[value > key]:
                    room[value > key] -= 1
                    taken.append(value)
                else:
                    spare.append(value)
            if len(taken) == OPTIONS:
                return taken[1:]
    for value in spare:  # one side has no room, as below a count of 1
        if len(taken) < OPTIONS and distinct(value):
            taken.append(value)
    if len(taken) < OPTIONS:
        raise RefusedError("there are too few believable wrong options")
    return taken[1:]


def number_options(
    sheet: Sheet, values: Values, step: Step, band: Band, told: Sequence[str], stream: Stream
) -> tuple[tuple[Option, ...], str]:
    key = float(values[step.name])
    finest = next((n for n in range(places_for(key, FIGURES), 12) if inside(round_to(key, n), band)), 12)
    # A key of exactly 240 among options like 263.4 would stand out, so all are as round as the key.
    natural = next((n for n in range(places_for(key, 2), finest) if close(round_to(key, n), key)), finest)
    places = finest if abs(key) >= 1e6 else max(natural, 0)
    if step.count or (key.is_integer() and is_exact(step, select(step.rule, values))):
        places, natural = 0, min(natural, 0)
    low, high = step.within or (-math.inf, 100 if step.unit.name == "%" and key <= 100 else math.inf)
    named = {
        round_to(float(wrong), places): say
        for wrong, say in reversed(list(mistaken(sheet, values, step.name, told)))
        if not key or 1 / FARTHEST <= abs(float(wrong) / key) <= FARTHEST
    }
    grain = _grain(step, values, key, natural)

    def fillers() -> Iterator[float]:
        # Each steps away from the last, so that the key is not the centre of a cluster.
        size = abs(key) or max(map(abs, named), default=1.0)
        ends = [abs(key), abs(key)]
        for n in range(40):
            side, ratio = n % 2, stream.between(1.06, 1.28)
            ends[side] = (
                max(ends[side] * ratio, ends[side] + max(grain, 0.06 * size))
                if side
                else min(ends[side] / ratio, ends[side] - grain)
            )
            value = round_to(round_to(ends[side] / grain, 0) * grain, places)
            signed = value if key >= 0 else -value
            if size / FARTHEST <= value <= size * FARTHEST and low <= signed <= high:
                yield signed
        yield from (key + grain * n for n in range(1, OPTIONS + 1))

    wrong = _ranked(
        round_to(key, places), band, {v: s for v, s in named.items() if v}, fillers(), stream, GAP
    )

    def text(value: float) -> str:
        return amount(printed(value) if abs(key) >= 1e6 else f"{value:.{places}f}", step.unit.name)

    shown = round_to(key, places)
    return labelled(
        [(text(shown), shown, None), *((text(each), each, named.get(each)) for each in wrong)], stream
    )


def _grain(step: Step, values: Values, key: float, natural: int) -> float:
    """What the key is a multiple of."""
    formula = select(step.rule, values)
    if isinstance(formula.node, Call) and formula.node.function in ("round_up", "round_down"):
        multiple = formula.part(formula.node.arguments[1])
        return float(multiple(values)) * multiple.unit.factor_to(step.unit)
    grain = 10.0**-natural
    return (
        5 * grain
        if abs(key) >= 40 * grain and natural <= 0 and close(round_to(key / (5 * grain), 0) * 5 * grain, key)
        else grain
    )


def word_options(
    sheet: Sheet, values: Values, step: Step, told: Sequence[str], stream: Stream
) -> tuple[tuple[Option, ...], str]:
    assert isinstance(step.kind, Words)
    named = dict(reversed(list(mistaken(sheet, values, step.name, told))))
    others = [word for word in stream.shuffled(step.kind.words) if word != values[step.name]]
    words = [values[step.name], *sorted(others, key=lambda word: word not in named)[: OPTIONS - 1]]
    return labelled([(step.phrase(word), word, named.get(word)) for word in words], stream)


def formula_options(symbols: Symbols, stream: Stream) -> tuple[tuple[Option, ...], str]:
    from ..bank.algebra import rational, sympy

    sheet, find, key = symbols.sheet, symbols.find, symbols.expr(symbols.find)
    size = symbols.size(find, symbols.values)
    exprs: dict[float, Any] = {size: key}
    named: dict[float, str] = {}
    for mistake in reversed(sheet.mistakes):
        try:
            wrong = symbols.size(find, rework(sheet, symbols.values, {}, mistake))
            if size and 1 / FARTHEST <= wrong / size <= FARTHEST and not close(wrong, size):
                exprs[wrong], named[wrong] = symbols.expr(find, mistake), mistake.say
        except (*NO_VALUE, TemplateError):
            continue  # this mistake has no value here, or none in symbols
    factors = [
        rational(each) for each in stream.shuffled(["1/3", "1/2", "2/3", "3/4", "5/4", "3/2", "2", "3"])
    ]
    exprs = {size * float(factor): key * factor for factor in factors} | exprs
    wrong_sizes = _ranked(
        size, (size, size), named, (size * float(factor) for factor in factors), stream, 0.02
    )

    def text(expr: Any) -> str:
        """Surds are written as decimals, since the key would be the only option to have one."""
        number, rest = expr.as_independent(*expr.free_symbols, as_Add=False)
        surd = number.has(sympy.Pow) and not number.has(sympy.pi)
        return source(symbols.to_node(sympy.Float(printed(float(number))) * rest if surd else expr))

    return labelled(
        [(f"${text(exprs[each])}$", text(exprs[each]), named.get(each)) for each in (size, *wrong_sizes)],
        stream,
    )
