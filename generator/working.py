"""The worked solution, derived from the steps. It is built once and typeset by any Notation."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

from ..bank.dimensions import Verdict
from ..bank.formula import NO_VALUE, Branch, Formula
from ..bank.model import Quantity, Sheet, Step, Template, Verbal
from ..bank.numbers import FIGURES, in_full, printed, trimmed
from ..bank.syntax import Call, Checks, Compare, Is, Name, Node, Number, Pick, names_in, rebuild
from ..bank.tables import Values
from ..bank.text import Inline, inline
from .branches import chosen, facts, lookups, needed, trail, written_out
from .notation import PLAIN, Filled, Notation, plain
from .solve import in_use
from .symbolic import Symbols


@dataclass(frozen=True)
class Line:
    """One step. A formula's line is `symbol = formula = numbers = result`; any part may be absent."""

    name: str
    heading: str  # markup
    clause: str = ""
    why: str = ""  # markup
    notes: tuple[Inline, ...] = ()  # the facts that decide a case, or the checks of a verdict
    symbol: Node | None = None
    formula: Node | None = None
    numbers: Node | None = None
    results: tuple[Node, ...] = ()  # the value, after any value in the working units
    outcome: str = ""  # markup: a result in words

    @property
    def chain(self) -> list[Node]:
        """The sides of the line's equation."""
        return [node for node in (self.symbol, self.formula, self.numbers, *self.results) if node]

    def as_dict(self, notation: Notation = PLAIN) -> dict[str, Any]:
        sides = {"symbol": self.symbol, "formula": self.formula, "numbers": self.numbers}
        result = " = ".join(map(notation.formula, self.results)) or plain(self.outcome)
        return {
            **{"name": self.name, "what": plain(self.heading), "why": plain(self.why), "clause": self.clause},
            **{name: notation.formula(node) if node else "" for name, node in sides.items()},
            **{"notes": [notation.inline(note) for note in self.notes], "result": result},
        }


@dataclass(frozen=True)
class Solution:
    data: tuple[Inline, ...]
    lines: tuple[Line, ...]

    def as_list(self) -> list[dict[str, Any]]:
        return [line.as_dict() for line in self.lines]


def sentence(markup: str) -> str:
    """A capital at the start, unless the first word is a symbol such as y-y."""
    return markup[:1].upper() + markup[1:] if markup[:2].isalpha() or markup[:2] == "a " else markup


def explained(template: Template, marks: Fraction, reasons: Sequence[str]) -> Solution:
    """The solution of a question in words."""
    assert isinstance(template, Verbal)
    shares = [
        (point.say, trimmed(float(point.marks * marks / template.marks), 2)) for point in template.points
    ]
    notes = [*reasons, *(f"Point {n}: {say} [{share}]" for n, (say, share) in enumerate(shares, 1))]
    heading = "Model answer" if template.points else "Explanation"
    return Solution(
        (), (Line("answer", heading, template.clause, template.explain, tuple(map(inline, notes))),)
    )


def worked(
    sheet: Sheet,
    values: Values,
    answers: Collection[str],
    told: Collection[str] = (),
    symbols: Symbols | None = None,
    chosen: Collection[str] = (),
) -> Solution:
    used, writer = needed(sheet, values, answers, told), _Writer(sheet, values, symbols)
    given = [
        each
        for name, each in sheet.inputs.items()
        if name in used and name not in chosen and in_use(each, values)
    ]
    data = [writer.datum(each) for each in (*given, *(sheet.steps[name] for name in told)) if each.numeric]
    steps = (step for name, step in sheet.steps.items() if name in used and name not in told)
    lines = [writer.line(step) for step in steps if step.show != "no" or step.name in answers]
    if chosen:
        trial = tuple(writer.datum(sheet.inputs[name]) for name in chosen)
        lines.insert(0, Line("choice", "Try", why="The checks below show that this will do", notes=trial))
    return Solution(tuple(each for each in data if each), tuple(lines))


@lru_cache(maxsize=512)
def _symbols(sheet: Sheet) -> dict[str, Node]:
    return {name: each.symbol for name, each in sheet.quantities.items()}


@lru_cache(maxsize=8192)
def _in_symbols(sheet: Sheet, formula: Formula) -> Node:
    """One object for every variant, so that each notation typesets it once."""
    return Filled(formula.node, _symbols(sheet))


@lru_cache(maxsize=8192)
def _in_working_units(formula: Formula, node: Node | None) -> tuple[Node, dict[str, tuple[float, str]]]:
    """A formula with its constants converted, and the factor and printed unit of each of its names."""

    def sign(node: Node) -> str:
        return "deg" if formula.working_unit(node).name == "deg" and not formula.empirical else ""

    def convert(node: Node) -> Node:
        if isinstance(node, Number) and node.unit:
            return Number(in_full(float(node.text) * float(formula.factor(node))), sign(node))
        return rebuild(node, convert)

    numeric = [Name(name) for name in formula.names if formula.unit_of(Name(name))]
    return convert(node or formula.node), {
        each.name: (float(formula.factor(each)), sign(each)) for each in numeric
    }


def comparison(sheet: Sheet, formula: Formula, node: Compare, values: Values) -> Node:
    """A comparison with the value of each side: `M = 50.6 kN·m ≤ M_d = 52.9 kN·m`."""
    sides = [formula.part(term) for term in node.terms]
    unit = next((side.unit for side in sides if side.names), sides[0].unit)
    sizes = [float(side(values)) * side.unit.factor_to(unit) for side in sides]
    different = len({printed(size, 9) for size in sizes})
    figures = next(n for n in range(FIGURES, 10) if len({printed(size, n) for size in sizes}) >= different)
    ops: list[str] = []
    terms: list[Node] = []
    for op, term, size in zip(("", *node.ops), node.terms, sizes, strict=True):
        valued = not isinstance(term, Number)
        ops += [op, "="] if valued else [op]
        terms += [term, Number(printed(size, figures), unit.name)] if valued else [term]
    return Filled(Compare(tuple(ops[1:]), tuple(terms)), _symbols(sheet))


class _Writer:
    def __init__(self, sheet: Sheet, values: Values, symbols: Symbols | None) -> None:
        self.sheet, self.values, self.symbols, self.letters = sheet, values, symbols, _symbols(sheet)

    def result(self, quantity: Quantity) -> Node:
        if self.symbols and (isinstance(quantity, Step) or quantity.name in self.symbols.ties):
            return Filled(self.symbols.node(quantity.name), self.letters)
        digits = printed if isinstance(quantity, Step) and not quantity.exact else in_full
        return Number(digits(float(self.values[quantity.name])), quantity.unit.name)

    def datum(self, quantity: Quantity) -> Inline:
        if not quantity.numeric:
            return self.worded(quantity)
        if self.symbols and quantity.name in self.symbols.names:
            return ()
        return (Compare(("=",), (quantity.symbol, self.result(quantity))),)

    def line(self, step: Step) -> Line:
        formula, levels = trail(step.rule, self.values)
        levels = levels if step.show != "result" else []
        whys = [step.why, *(level[-1].why for level in levels), *self.table_reasons(formula)]
        why = ". ".join(each.rstrip(".") for each in whys if each)
        head = (step.name, sentence(step.what), step.clause, why)
        notes = tuple(note for level in levels if (note := self.reasons(level)))
        if formula.equation:
            notes += ((Filled(formula.equation, self.letters),),)
        if not step.numeric:
            outcome = sentence(step.phrase(self.values[step.name]))
            return Line(*head, (*notes, *self.comparisons(formula)), outcome=outcome)
        result, node = self.result(step), chosen(formula, self.values)
        if step.show == "result" or isinstance(node, Number):
            return Line(*head, notes, step.symbol, results=(result,))
        lettered = _in_symbols(self.sheet, formula) if node is formula.node else Filled(node, self.letters)
        general = None if node == step.symbol or lookups(formula, self.values) else lettered
        if self.symbols or isinstance(node, Name):
            same = general and PLAIN.formula(general) == PLAIN.formula(result)
            return Line(*head, notes, step.symbol, None if same else general, results=(result,))
        numbers, between = self.arithmetic(step, formula)
        return Line(*head, notes, step.symbol, general, numbers, (*between, result))

    def arithmetic(self, step: Step, formula: Formula) -> tuple[Node | None, list[Node]]:
        """The numbers put into a formula, and any stages between them and the result."""
        node = written_out(formula, self.values)
        converted, factors = _in_working_units(formula, None if node is formula.node else node)
        shown = self.repeatable(step, formula, factors)
        leaves = {
            name: Number(in_full(float(shown[name]) * by), unit)
            for name, (by, unit) in factors.items()
            if name in shown
        }
        between: list[Node] = []
        if (
            isinstance(node, Call)
            and node.function in ("min", "max")
            and not all(isinstance(each, Name | Number) for each in node.arguments)
        ):
            terms = [formula.part(each) for each in node.arguments]
            scales = [1 if formula.empirical else term.unit.factor_to(formula.result_unit) for term in terms]
            sizes = [float(term(shown)) * scale for term, scale in zip(terms, scales, strict=True)]
            between.append(Call(node.function, tuple(Number(printed(size)) for size in sizes)))
        by, value = step.unit.factor_to(formula.result_unit), float(self.values[step.name])
        if by != 1 and value:
            digits, power = printed(value), f"{by:e}".split("e")
            scaled = (
                f"{digits}e{int(power[1])}"
                if by >= 1000 and float(power[0]) == 1 and "e" not in digits
                else printed(value * by)
            )
            between.append(Number(scaled, formula.result_unit.name))
        return (
            None
            if isinstance(converted, Number) or not (leaves or node is not formula.node)
            else Filled(converted, leaves)
        ), between

    def repeatable(self, step: Step, formula: Formula, names: Collection[str]) -> Values:
        """Earlier results to four figures, or to as many more as a calculator needs to reach this one."""
        rounded = [name for name in names if name in self.sheet.steps and name in self.values]
        target = printed(float(self.values[step.name]))
        for figures in (FIGURES, 5, 6, 8) if rounded else ():
            shown = self.values | {
                name: float(printed(float(self.values[name]), figures)) for name in rounded
            }
            try:
                if printed(float(formula.function(shown))) == target:
                    return shown
            except NO_VALUE:
                continue
        return self.values

    def table_reasons(self, formula: Formula) -> Iterator[str]:
        for node in lookups(formula, self.values):
            verb = "Interpolate in" if node.function == "interpolate" else "Read from"
            yield f"{verb} {formula.scope.table(node.table).title}"

    def reasons(self, tried: list[Branch]) -> Inline:
        """Why a case applies: its own condition or, for `otherwise`, the failure of those before it."""
        tests = [tried[-1].when] if tried[-1].when else [branch.when for branch in tried[:-1] if branch.when]
        found: dict[object, Inline] = {}
        for test in tests:
            for fact in facts(test, test.node, self.values):
                # Of d > 14 and d > 24, the last says it all.
                about = (
                    fact.terms[0]
                    if isinstance(fact, Compare)
                    else fact.subject
                    if isinstance(fact, Is)
                    else fact
                )
                if not isinstance(fact, Compare) or fact.ops != ("!=",):
                    found[about] = self.fact(test, fact)
        return _sentence_of(found.values(), "Here ")

    def fact(self, formula: Formula, node: Node) -> Inline:
        if isinstance(node, Compare):
            bare = self.symbols or node.ops == ("=",)
            shown = Filled(node, self.letters) if bare else comparison(self.sheet, formula, node, self.values)
            return (shown,) if names_in(node) else ()
        subject = node.subject if isinstance(node, Is) else node
        if not isinstance(subject, Name):
            return ()
        return self.worded(self.sheet.quantities[subject.name])

    def worded(self, quantity: Quantity) -> Inline:
        label = sentence(quantity.what or quantity.name.replace("_", " "))
        return inline(f"{label}: {quantity.phrase(self.values[quantity.name])}")

    def comparisons(self, formula: Formula) -> Iterator[Inline]:
        """What a word or a verdict rests on."""
        node = formula.node
        if isinstance(node, Pick):
            for word, term in zip(node.words, node.terms, strict=True):
                part = formula.part(term)
                value = Number(printed(float(part(self.values))), part.unit.name)
                yield (
                    f"{sentence(word.replace('_', ' '))}: ",
                    Filled(term if self.symbols else Compare(("=",), (term, value)), self.letters),
                )
        elif isinstance(node, Checks):
            for label, term in zip(node.labels, node.terms, strict=True):
                # A check that is another step has already shown its facts.
                shown = () if isinstance(term, Name) else self.all_facts(formula, term)
                outcome = "Satisfied." if formula.part(term)(self.values) else "Not satisfied."
                yield (f"{label}: ", *shown, f". {outcome}" if shown else outcome.lower())
        elif isinstance(formula.kind, Verdict):
            yield self.all_facts(formula, node)

    def all_facts(self, formula: Formula, node: Node) -> Inline:
        return _sentence_of(self.fact(formula, fact) for fact in facts(formula, node, self.values))


def _sentence_of(facts: Iterable[Inline], lead: str = "") -> Inline:
    """Facts in a row. One in words starts a sentence; `lead` starts one that opens with a comparison."""
    pieces: list[str | Node] = []
    for fact in filter(None, facts):
        worded = isinstance(fact[0], str)
        pieces += [(". " if worded else "; ") if pieces else "" if worded else lead, *fact]
    return tuple(filter(None, pieces))
