"""Solve with my numbers: a textbook's problem is worked, and the student's own steps are checked."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from ...bank import SteelprepError
from ...bank.model import Ask, Column, Input, Range, Row, Sheet
from ...bank.numbers import in_full
from ...bank.tables import Value
from ...generator import draw
from ...generator.branches import needed
from ...generator.question import Question
from ...generator.shown import value_markup
from ...generator.solve import in_use
from ...generator.statement import in_unit
from ...grader.answers import read_answer, wrong_unit
from ...grader.typed import MAX_LENGTH, UnreadableError
from .exercises import STARTS, begin, mine, new_seed, open_template, open_templates

pages = Blueprint("solving", __name__, url_prefix="/solve")


def _is_datum(given: Input) -> bool:
    """A problem states it, unlike a constant or a section's property."""
    return isinstance(given.source, Range | Row) or (
        isinstance(given.source, tuple) and len(given.source) > 1
    )


def _read(sheet: Sheet, typed: Mapping[str, str]) -> tuple[dict[str, Value], dict[str, str]]:
    """The values that can be read, and what is wrong with each of the others."""
    values: dict[str, Value] = {}
    faults = {}
    for name, text in typed.items():
        given = sheet.inputs[name]
        try:
            if (value := read_answer(given, text).value if given.numeric else text) is None:
                raise UnreadableError(wrong_unit(given).replace("the answer", "this"))
            values[name] = value
        except UnreadableError as error:
            faults[name] = str(error)
    return values, faults


def _with_every_step(sheet: Sheet, given: Mapping[str, Value]) -> Question:
    """The question with a part for each line of its working, and not only those that an exam asks for."""
    seed = new_seed()
    question = draw(sheet, seed, "conventional", given)
    every = {line.name: Ask(line.name, Fraction(1)) for line in question.solution.lines}
    # With data left blank, another draw may take a path on which one of these steps has no value.
    with suppress(SteelprepError):
        question = replace(draw(replace(sheet, ask=every), seed, "conventional", given), template=sheet)
    return question


def _made_up(sheet: Sheet, question: Question, given: Mapping[str, Value]) -> list[tuple[str, str]]:
    """The data that the answers rest on but the student did not give: each name, and its value as markup."""
    asked = [part.name for part in question.parts]
    answers = [sheet.design.check] if question.form == "design" and sheet.design else asked
    used = needed(sheet, question.values, answers, ())
    inputs = [sheet.inputs[name] for name in used if name in sheet.inputs and name not in given]
    rows = {each.source.row for each in inputs if isinstance(each.source, Column)} - given.keys()
    names = {each.name for each in inputs if _is_datum(each)} | rows
    return [
        (name, value_markup(each, question.values[name]))
        for name, each in sheet.inputs.items()
        if name in names and name not in asked and in_use(each, question.values)
    ]


def _placeholders(sheet: Sheet, example: Question) -> dict[str, str]:
    """The example's value for a datum, and a constant's own."""
    return {
        name: "such as " * _is_datum(each) + in_full(float(example.values[name]))
        for name, each in sheet.inputs.items()
        if each.numeric and in_use(each, example.values) and (_is_datum(each) or not each.reads)
    }


@pages.get("")
def problems() -> str:
    sheets = [each for each in open_templates().values() if "conventional" in each.forms]
    return render_template("practice/problems.html", sheets=sorted(sheets, key=lambda each: each.title))


@pages.route("/<template>", methods=["GET", "POST"])
def numbers(template: str) -> ResponseReturnValue:
    sheet = open_template(template)
    if not isinstance(sheet, Sheet) or "conventional" not in sheet.forms:
        abort(404, "That question has no numbers to change.")
    earlier = mine().exercise(request.args.get("from", ""))
    typed, problem = earlier.origin.get("given", {}) if earlier else {}, ""
    faults: dict[str, str] = {}
    if request.method == "POST":
        STARTS.spend()
        texts = {name: request.form.get(f"given.{name}", "").strip() for name in sheet.inputs}
        typed = {name: text[: MAX_LENGTH + 1] for name, text in texts.items() if text}
        values, faults = _read(sheet, typed)
        try:
            if faults or not values:
                raise SteelprepError("Mend the marked values." if faults else "Give your problem's data.")
            design = request.form.get("form") == "design"
            question = (
                draw(sheet, new_seed(), "design", values) if design else _with_every_step(sheet, values)
            )
        except SteelprepError as error:
            problem = str(error)
        else:
            made_up = _made_up(sheet, question, values)
            origin = {"scope": {"topic": sheet.topic}, "given": typed, "made_up": made_up}
            return begin(question, origin, solved=request.form.get("action") == "reveal")
    example = draw(sheet, 0, "conventional")
    return render_template(
        "practice/numbers.html",
        sheet=sheet,
        example=example,
        placeholders=_placeholders(sheet, example),
        in_unit=in_unit,
        data=[each for each in sheet.inputs.values() if _is_datum(each)],
        others=[each for each in sheet.inputs.values() if not _is_datum(each)],
        typed=typed,
        faults=faults,
        problem=problem,
    ), 400 if problem else 200
