"""A typed answer as a value of the input or step that it is for."""

from functools import lru_cache
from typing import NamedTuple

from ..bank.dimensions import Verdict, Words
from ..bank.model import Input, Quantity, Row, Step
from ..bank.numbers import printed, tidy
from ..bank.tables import Value
from ..bank.units import unit_text
from ..generator.notation import PLAIN, plain
from ..generator.shown import amount
from .quantities import read_quantity
from .words import read_row, read_verdict, read_word, tokens


class Answer(NamedTuple):
    value: Value | None  # in the declared unit; None if the unit typed measures something else
    read_as: str
    number: float | None = None  # as typed, before any conversion
    or_decimal: float | None = None


@lru_cache(maxsize=4096)
def _nouns(quantity: Quantity) -> frozenset[str]:
    words = ["item", *tokens(plain(quantity.what))] if quantity.count else []
    return frozenset(word.removesuffix("s") for word in words if len(word) > 3)


def read_answer(quantity: Quantity, text: str) -> Answer:
    """Raises UnreadableError."""
    if isinstance(quantity.kind, Verdict):
        verdict = read_verdict(text, quantity.name, quantity.says)
        return Answer(verdict, quantity.phrase(verdict))
    if isinstance(quantity.kind, Words):
        if isinstance(quantity, Input) and isinstance(quantity.source, Row):
            return Answer(name := read_row(text, quantity.kind.words), name)
        also = quantity.also if isinstance(quantity, Step) else {}
        word = read_word(
            text, {each: [plain(quantity.phrase(each)), *also.get(each, ())] for each in quantity.kind.words}
        )
        return Answer(word, plain(quantity.phrase(word)))
    reading, declared = read_quantity(text, _nouns(quantity)), quantity.unit
    unit = reading.unit or declared
    read_as = _as_read(reading.number, unit.name)
    if unit.name == declared.name:
        return Answer(reading.number, read_as, reading.number, reading.or_decimal)
    if unit.dimension != declared.dimension:
        return Answer(None, read_as, reading.number)
    by = unit.factor_to(declared)
    value = tidy(reading.number * by)
    read_as += f" = {_as_read(value, declared.name)}" if by != 1 else ""
    return Answer(value, read_as, reading.number, reading.or_decimal and reading.or_decimal * by)


def _as_read(number: float, unit: str) -> str:
    # Python's own shortest spelling is ours too, where it is short and has no sign or power of ten.
    digits = repr(number).removesuffix(".0")
    if len(digits) > 10 or not 1e-4 <= number < 1e6:
        digits = printed(number, 10)
    elif unit:
        return PLAIN.with_unit(digits, unit_text(unit))
    return amount(digits, unit)


def wrong_unit(quantity: Quantity) -> str:
    name = unit_text(quantity.unit.name)
    return f"That unit measures something else: the answer is {f'in {name}' if name else 'a pure number'}."
