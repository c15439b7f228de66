"""What applies in one variant: the branches taken, the facts that decided them, and the names they need."""

from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache

from ..bank.arithmetic import span
from ..bank.formula import Branch, Formula, Rule
from ..bank.model import Sheet
from ..bank.numbers import in_full
from ..bank.syntax import (
    Binary,
    Call,
    Compare,
    Lookup,
    Node,
    Number,
    Series,
    Unary,
    joined,
    names_in,
    rebuild,
    substitute,
    walk,
)
from ..bank.tables import Values

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}


def trail(rule: Rule, values: Values) -> tuple[Formula, list[list[Branch]]]:
    """The formula that applies and, for each level of cases, the branches tried, ending in the one taken."""
    levels: list[list[Branch]] = []
    while isinstance(rule, tuple):
        at = next(n for n, each in enumerate(rule) if each.when is None or each.when.function(values))
        levels.append(list(rule[: at + 1]))
        rule = rule[at].then
    return rule, levels


def facts(formula: Formula, node: Node, values: Values) -> Iterator[Node]:
    """The simple statements, all true, that settle a condition one way or the other."""
    match node:
        case Unary("not", operand):
            yield from facts(formula, operand, values)
        case Binary(op, left, right):
            first = bool(formula.part(left)(values))
            settled = first == (op == "or")
            if settled or bool(formula.part(right)(values)) == first:
                yield from facts(formula, left, values)
            if not settled:
                yield from facts(formula, right, values)
        case Compare(ops, terms) if not formula.part(node)(values):
            pairs = (Compare((op,), terms[n : n + 2]) for n, op in enumerate(ops))
            failed = next(pair for pair in pairs if not formula.part(pair)(values))
            yield Compare((_OPPOSITE[failed.ops[0]],), failed.terms)
        case _:
            yield node


@lru_cache(maxsize=8192)
def _contains(formula: Formula) -> frozenset[str]:
    """The kinds of node in a formula that differ from one variant to the next."""
    found = {type(node).__name__ for node in walk(formula.node) if isinstance(node, Series | Lookup)}
    found |= {node.op for node in walk(formula.node) if isinstance(node, Binary) and node.op in ("and", "or")}
    return frozenset(
        found | {"if" for node in walk(formula.node) if isinstance(node, Call) and node.function == "if"}
    )


def chosen(formula: Formula, values: Values) -> Node:
    """The formula with only the side of each `if` that applies."""

    def visit(node: Node) -> Node:
        if isinstance(node, Call) and node.function == "if":
            return visit(node.arguments[1 if formula.part(node.arguments[0])(values) else 2])
        return node if isinstance(node, Series) else rebuild(node, visit)

    return visit(formula.node) if "if" in _contains(formula) else formula.node


def written_out(formula: Formula, values: Values) -> Node:
    """The formula as plain arithmetic: sums term by term, and table rows as their numbers."""

    def visit(node: Node) -> Node:
        if isinstance(node, Call) and node.function == "if":
            return visit(node.arguments[1 if formula.part(node.arguments[0])(values) else 2])
        if isinstance(node, Series):
            indices = span(*(float(formula.part(end)(values)) for end in (node.first, node.last)))
            terms = [visit(substitute(node.term, {node.index: Number(str(n))})) for n in indices] or [
                Number("0")
            ]
            return (
                joined("+", terms)
                if node.function == "sum" or len(terms) == 1
                else Call(node.function, tuple(terms))
            )
        return (
            rebuild(_rows(formula, node, values), visit) if isinstance(node, Lookup) else rebuild(node, visit)
        )

    return visit(formula.node) if _contains(formula) - {"and", "or"} else formula.node


def entry(formula: Formula, node: Lookup, values: Values) -> tuple[str, float]:
    """The column of a look-up, and the value by which its table is entered, in the table's unit."""
    table, at = formula.scope.table(node.table), formula.part(node.at)
    return str(formula.part(node.column)(values)), float(at(values)) * at.unit.factor_to(
        table.unit_of(table.key)
    )


def _rows(formula: Formula, node: Lookup, values: Values) -> Node:
    table = formula.scope.table(node.table)
    column, at = entry(formula, node, values)

    def cell(row: int, column: str) -> Node:
        return Number(in_full(float(table.rows[row][column])), table.unit_of(column).name)

    if node.function != "interpolate":
        return cell(table.below(at) if node.function == "row_below" else table.above(at), column)
    low, high = table.below(at), table.above(at)
    if low == high:
        return cell(low, column)
    share = Binary(
        "/",
        Binary("-", node.at, cell(low, table.key)),
        Binary("-", cell(high, table.key), cell(low, table.key)),
    )
    return Binary(
        "+", cell(low, column), Binary("*", Binary("-", cell(high, column), cell(low, column)), share)
    )


def lookups(formula: Formula, values: Values) -> list[Lookup]:
    found = walk(chosen(formula, values)) if "Lookup" in _contains(formula) else ()
    return [node for node in found if isinstance(node, Lookup) and set(names_in(node)) <= values.keys()]


def needed(sheet: Sheet, values: Values, answers: Iterable[str], told: Collection[str] = ()) -> set[str]:
    """Every input and step that a solver must have to reach the answers in this variant."""
    found = set(answers)
    for name in reversed(sheet.steps):
        if name not in found or name in told or name not in values:
            continue
        formula, levels = trail(sheet.steps[name].rule, values)
        found.update(names_in(chosen(formula, values)) if "if" in _contains(formula) else formula.names)
        if "if" in _contains(formula):
            tests = (
                node.arguments[0]
                for node in walk(formula.node)
                if isinstance(node, Call) and node.function == "if"
            )
            found.update(each for test in tests for each in names_in(test))
        for when in (branch.when for level in levels for branch in level if branch.when):
            if _contains(when) & {"and", "or"}:
                found.update(each for fact in facts(when, when.node, values) for each in names_in(fact))
            else:
                found.update(when.names)
    return found & values.keys()
