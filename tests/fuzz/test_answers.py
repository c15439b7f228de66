"""Whatever is typed gets a verdict. What this once found is in tests/grader/cases and test_designs.py."""

import json
import random

import pytest

from steelprep.generator import draw
from steelprep.grader import grade
from steelprep.grader.checking import model_answers

FORMS = ["mcq", "msq", "match", "numeric", "conventional", "symbolic", "design", "written"]
SCRAPS = [
    *"0159.,-+*/^()= e²√∛π½%°'_$?;&|[]{}\\\0\nİıſßﷺ\ud800\u202e٣①㎟abx",
    *"10^ 1e60 1e-60 1e308 1e-320 ^9 ^-9 1/0 kN GPa km sq per not sqrt min( or lakh nan Ans: <b>".split(),
    *(" cubed", " GPa^9", "9" * 15),
]
SIZES = ["0", "1", "2", "0.5", ".01", "99", "1e60", "1e-60", "1e300", "1075926978937938463736"]


def expression(names, depth, rng):
    if depth <= 0:
        return rng.choice([*names, *names, *SIZES])
    left, right = expression(names, depth - 1, rng), expression(names, depth - 2, rng)
    ways = [f"({left}{sign}{right})" for sign in "+-*/^^"]
    return rng.choice([*ways, f"sqrt({left})", f"-({left})", f"min({left},{right})"])


def mistyped(question, model, rng):
    if question.in_symbols and rng.random() < 0.6:
        return expression(list(question.in_symbols.names), rng.randint(1, 5), rng)
    at, scraps = rng.randint(0, len(model)), "".join(rng.choices(SCRAPS, k=rng.randint(1, 3)))
    return rng.choice(
        [
            model,
            rng.choice(SIZES),
            model[:at] + scraps + model[at + 1 :],
            (model + scraps * 200)[: rng.choice([40, 200])],
            "".join(rng.choices(SCRAPS, k=6)),
        ]
    )


def questions(bank, form, rng):
    return [draw(each, 1, form) for each in rng.sample([t for t in bank.values() if form in t.forms], 3)]


@pytest.mark.parametrize("form", FORMS)
def test_any_text_gets_a_verdict_that_can_be_stored(bank, form, seed=0):
    rng = random.Random(seed)
    for question in questions(bank, form, rng):
        model = model_answers(question)
        for _ in range(60):
            typed = {part.name: mistyped(question, model.get(part.name, "x"), rng) for part in question.parts}
            result = grade(question, typed)
            assert 0 <= result.marks <= question.marks, typed
            json.dumps(result.as_dict(), allow_nan=False, ensure_ascii=False).encode()


@pytest.mark.parametrize("form", FORMS[:-1])
@pytest.mark.parametrize("way", [" {} ", "\u200b{}\xa0", "{}\r\n", "Ans: {}", "= {}", "{}.", "({})"])
def test_what_is_put_round_a_right_answer_costs_nothing(bank, form, way, seed=0):
    for question in questions(bank, form, random.Random(seed)):
        typed = {name: way.format(text) for name, text in model_answers(question).items()}
        assert grade(question, typed).marks == question.marks, (question.template.id, typed)


def test_half_a_surrogate_pair_is_not_handed_back(bank):
    result = grade(draw(bank["define-purlin"], 1, "written"), {"answer": "A beam\ud800"})
    assert result.parts[0].read_as == "A beam?"
