"""Marking a calculation part by part: errors carried forward, and mistakes named."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from ..bank.formula import NO_VALUE, select
from ..bank.model import Mistake, Sheet
from ..bank.numbers import close, printed
from ..bank.tables import Value, Values
from ..generator.bands import NARROWEST, Band, inside, is_exact, moved
from ..generator.notation import plain
from ..generator.question import Part, Question
from ..generator.shown import value_markup
from ..generator.solve import rework
from .answers import Answer, read_answer, wrong_unit
from .results import PartResult, Scheme
from .typed import UnreadableError, is_blank

ABSURD = 50  # times too large or too small: past a slip of one decimal place, short of two


def mark_steps(question: Question, texts: Mapping[str, str], scheme: Scheme) -> list[PartResult]:
    assert isinstance(question.template, Sheet)
    script = _Script(question, question.template, scheme)
    return [script.mark(part, texts.get(part.name, "")) for part in question.parts]


@lru_cache(maxsize=20_000)
def _reworked(question: Question, held: tuple[tuple[str, Value], ...], mistake: Mistake | None) -> Values:
    """A class answers the same question many times, mostly with nothing of its own held."""
    assert isinstance(question.template, Sheet)
    return rework(question.template, question.values, dict(held), mistake)


@lru_cache(maxsize=20_000)
def first_step(question: Question, mistake: Mistake, name: str) -> str:
    """The step at which a mistake first shows, on the way to `name`."""
    sheet, right, wrong = question.template, question.values, _reworked(question, (), mistake)
    assert isinstance(sheet, Sheet)
    changed = (
        each for each, step in sheet.steps.items() if each in sheet.upstream[name] and step.show == "full"
    )
    return next((each for each in changed if wrong.get(each) != right.get(each)), name)


class _Script:
    """One student's answers to one question, read from the top as an examiner would."""

    def __init__(self, question: Question, sheet: Sheet, scheme: Scheme) -> None:
        self.question, self.sheet, self.scheme = question, sheet, scheme
        self.told: Values = {name: question.values[name] for name in question.told}
        self.theirs: Values = dict(self.told)  # what they have written so far
        self.sound: Values = dict(self.told)  # what of that is right
        self.absurd: set[str] = set()  # answers from which nothing may be carried
        self.made: list[Mistake] = []  # slips in a step that is not asked, already paid for

    def mark(self, part: Part, text: str) -> PartResult:
        if is_blank(text):
            return PartResult.of(part, "blank")
        step = self.sheet.steps[part.name]
        try:
            answer = read_answer(step, text)
        except UnreadableError as error:
            return PartResult.of(part, "unreadable", feedback=str(error))
        if answer.value is None:
            return PartResult.of(part, "wrong", answer.read_as, feedback=wrong_unit(step))
        if self.is_right(part, answer.value):
            self.theirs[part.name] = self.sound[part.name] = answer.value
            return PartResult.of(part, "right", answer.read_as)
        if self.follows(part, answer.value):
            self.theirs[part.name] = answer.value
            return PartResult.of(
                part, "carried", answer.read_as, feedback="This follows correctly from your earlier values."
            )
        if (other := answer.or_decimal) and (self.is_right(part, other) or self.follows(part, other)):
            self.theirs[part.name] = other
            doubt = "The comma was read as grouping thousands. If it is a decimal mark, retype with a point."
            return PartResult.of(part, "review", answer.read_as, feedback=doubt)
        result = PartResult.of(part, "wrong", answer.read_as, **self.diagnosis(part, answer))
        if self.tainted(part) or _is_absurd(answer.value, part.key):
            self.absurd.add(part.name)
        else:
            self.theirs[part.name] = answer.value
        return result

    def worked(self, held: Values, mistake: Mistake | None = None) -> Values:
        return _reworked(self.question, tuple(held.items()), mistake)

    def is_right(self, part: Part, value: Value) -> bool:
        if part.band is None:
            return value == part.key or str(value).casefold() in self.scheme.accept.get(part.name, ())
        return any(inside(float(value), band) for band in (part.band, *self.scheme.ranges(part)))

    def tainted(self, part: Part) -> bool:
        """Whether the part rests on an absurd answer, with no sound answer of theirs in between."""
        pending, seen = list(self.sheet.steps[part.name].reads) if self.absurd else [], set()
        while pending:
            name = pending.pop()
            if name in self.absurd:
                return True
            if name in self.sheet.steps and name not in seen and name not in self.theirs:
                seen.add(name)
                pending += self.sheet.steps[name].reads
        return False

    def fits(self, part: Part, value: Value, values: Values) -> bool:
        """Whether an answer is what these values give, where that is not simply the key."""
        found = values.get(part.name)
        if found is None or part.band is None:
            return found is not None and found == value != part.key
        # Most answers are nowhere near, which is quicker to see than to move the band.
        reach = (part.band[1] - part.band[0]) / abs(float(part.key) or 1) + 2 * NARROWEST
        if abs(float(value) - float(found)) > reach * abs(float(found)) or close(
            float(found), float(part.key)
        ):
            return False
        return inside(float(value), self.band_about(part, part.band, values))

    def band_about(self, part: Part, band: Band, values: Values) -> Band:
        step, found = self.sheet.steps[part.name], float(values[part.name])
        try:
            exact = is_exact(step, select(step.rule, values))
        except NO_VALUE:
            exact = step.exact
        if exact and (step.count or found.is_integer()):
            return found, found
        low, high = moved(band, float(part.key), found)
        reach = 0 if step.tolerance else abs(found) * NARROWEST
        return min(low, found - reach), max(high, found + reach)

    def follows(self, part: Part, value: Value) -> bool:
        if self.tainted(part) or (self.theirs == self.told and not self.made):
            return False
        return any(self.fits(part, value, self.worked(self.theirs, made)) for made in (None, *self.made))

    def candidates(self, part: Part, value: Value) -> Iterator[tuple[float, Mistake]]:
        """The mistakes that give this answer, from their own earlier values or from the right ones."""
        # A step that they got right is held either way, since the mistake cannot have been made there.
        for held in (self.theirs, self.sound) if self.theirs != self.sound else (self.sound,):
            unmistaken = self.worked(held).get(part.name)
            for mistake in self.sheet.mistakes:
                if not self.sheet.upstream[part.name].isdisjoint(mistake.instead):
                    values = self.worked(held, mistake)
                    if values.get(part.name) != unmistaken and self.fits(part, value, values):
                        yield (abs(float(values[part.name]) - float(value)) if part.band else 0, mistake)

    def diagnosis(self, part: Part, answer: Answer) -> dict[str, Any]:
        assert answer.value is not None
        found = list(self.candidates(part, answer.value))
        # A wrong yes or no fits every mistake that would turn it, so it is evidence of none in particular.
        if found and (part.band or len({mistake for _, mistake in found}) == 1) and part.kind != "verdict":
            _, mistake = min(found, key=lambda each: each[0])
            if (
                mistake.instead.keys().isdisjoint(each.name for each in self.question.parts)
                and len(mistake.instead) == 1
            ):
                self.made.append(mistake)
            return {
                "mistake": plain(mistake.say),
                "step": first_step(self.question, mistake, part.name),
            }
        if part.band and (slip := _slip(float(answer.value), answer.number, float(part.key), part.band)):
            return {"mistake": slip}
        own = self.worked(self.theirs).get(part.name, part.key)
        if self.tainted(part):
            return {"feedback": "This rests on an earlier value too far out to carry forward."}
        if not self.is_right(part, own):
            led_to = plain(value_markup(self.sheet.steps[part.name], own, printed))
            return {"feedback": f"Your earlier values lead to {led_to}."}
        return {}


def _is_absurd(value: Value, key: Value) -> bool:
    if isinstance(value, str | bool) or not key:
        return False
    return not 1 / ABSURD < value / float(key) < ABSURD


def _slip(value: float, typed: float | None, key: float, band: Band) -> str | None:
    """The slips that can be made in any calculation."""
    if not value or not key:
        return None
    if inside(-value, band):
        return "The size is right, but the sign is wrong."
    if typed is not None and inside(typed, band):
        return "The number is right, but not in the unit that you gave it."
    power = round(math.log10(abs(value / key)))
    if power and abs(power) <= 12 and inside(value / 10.0**power, band):
        way = "large" if power > 0 else "small"
        return (
            f"The figures are right, but the answer is {10 ** abs(power):,} times too {way}. Check the units."
        )
    return None
