"""Working a sheet: as it should be, with a mistake, or from values that a student wrote."""

import math
from collections.abc import Collection, Iterable, Mapping

from ..bank.formula import NO_VALUE, Rule, select
from ..bank.model import Input, Mistake, Sheet, Step
from ..bank.numbers import in_full, printed, tidy
from ..bank.tables import OutsideTableError, Value, Values
from ..bank.units import unit_text

MAX_SIZE = 1e100


class NegativeError(ValueError):
    pass


def value_of(step: Step, rule: Rule, values: Values) -> Value:
    value = select(rule, values).function(values)
    if not step.numeric:
        return value
    number = float(value)
    if not abs(number) < MAX_SIZE:
        raise ValueError("it is too large") if math.isfinite(number) else ZeroDivisionError()
    if number < 0 and step.allow != "negative":
        raise NegativeError(f"it works out at {printed(number)} {unit_text(step.unit.name)}".strip())
    return tidy(number)


def set_step(step: Step, rule: Rule, values: Values) -> None:
    """A step with no value is left out. That is a fault only if an answer needs it."""
    try:
        values[step.name] = value_of(step, rule, values)
    except NO_VALUE:
        values.pop(step.name, None)


def rework(sheet: Sheet, right: Values, held: Mapping[str, Value], mistake: Mistake | None = None) -> Values:
    """The values that follow when `held` stand in for the right ones and the mistake, if any, is made."""
    values = {**right, **held}
    instead = mistake.instead if mistake and applies(mistake, right) else {}
    changed = {name for name, value in held.items() if right.get(name) != value} | instead.keys()
    for name in instead.keys() & sheet.inputs.keys():
        try:
            values[name] = select(instead[name], right)(right)
        except NO_VALUE:
            del values[name]
    for name, step in sheet.steps.items():
        if name in held:
            continue
        if not changed.isdisjoint(step.reads):
            changed.add(name)
            set_step(step, step.rule, values)
        if name in instead:
            # Here the step's own name stands for what its right formula gives.
            set_step(step, instead[name], values)
    return values


def applies(mistake: Mistake, values: Values) -> bool:
    try:
        return mistake.when is None or bool(mistake.when(values))
    except NO_VALUE:
        return False


def in_use(given: Input, values: Values) -> bool:
    try:
        return given.when is None or bool(given.when(values))
    except NO_VALUE:
        return False


def impossibility(sheet: Sheet, values: Values, answers: Iterable[str]) -> str:
    """Why these values make no question, or nothing if they do."""
    for condition in sheet.valid:
        try:
            if not condition.holds(values):
                return f"{condition.say.rstrip('.')} ({_listed(sheet, values, condition.holds.names)})"
        except NO_VALUE:
            continue  # it tests a step with no value, which the answers will show if it matters
    missing = next((name for name in answers if name not in values), None)
    return _why_missing(sheet, values, missing) if missing else ""


def _why_missing(sheet: Sheet, values: Values, name: str) -> str:
    if name not in sheet.steps:
        return f"{name} cannot be found from the other data"
    step, reason = sheet.steps[name], "it has no real value"
    try:
        value_of(step, step.rule, values)
    except KeyError as error:
        return _why_missing(sheet, values, error.args[0])
    except (NegativeError, OutsideTableError) as error:
        reason = str(error)
    except NO_VALUE:
        pass
    return f"{name} is impossible: {reason} (check {_listed(sheet, values, [name])})"


def _listed(sheet: Sheet, values: Values, names: Collection[str]) -> str:
    behind = frozenset().union(*(sheet.upstream[name] for name in names))
    found = [(name, values[name]) for name in sheet.inputs if name in behind and name in values]
    return ", ".join(
        f"{name} = {value if isinstance(value, str) else in_full(value)}" for name, value in found
    )
