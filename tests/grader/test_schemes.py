"""Options, marking schemes, tolerances and questions in words."""

from fractions import Fraction

import pytest

from steelprep.bank import SteelprepError
from steelprep.generator import draw
from steelprep.grader import Scheme, grade

POOL = "right: [Iron, Zinc]\nwrong: [{say: Oak, why: Oak is a wood.}, Wool, Clay]"
PAIRS = "pairs: {Iron: Fe, Zinc: Zn, Tin: Sn, Lead: Pb}\nmarks: 2"
POINTS = """
    marks: 2
    explain: It rusts, softens in fire and costs much.
    points:
    - {say: Rust, phrases: [rust, corrode]}
    - {say: Fire, phrases: [weak fire]}
    - {say: Cost, phrases: cost}
"""
GATE = Scheme(negative={"mcq": Fraction(1, 3)})


def with_key(template, form, key):
    return next(q for seed in range(500) if (q := draw(template, seed, form)).parts[0].key == key)


@pytest.mark.parametrize(
    ("form", "key", "verdict", "texts"),
    [
        (
            "mcq",
            "b",
            "right",
            ["b", "B", "(B)", "b)", "b.", "[b]", " b ", "option b", "Option (B)", "Ans: b", "ｂ"],
        ),
        ("mcq", "b", "wrong", ["a", "(D)", "c."]),
        ("mcq", "b", "unreadable", ["a or b", "a,b", "ab", "b/c", "e", "2", "bb", "b?", "not b", "*"]),
        ("mcq", "b", "blank", ["", "-"]),
        (
            "msq",
            "a,c",
            "right",
            ["a,c", "A;C", "ac", "CA", "a c", "a and c", "(a), (c)", "a & c", "a+c", "options a, c"],
        ),
        ("msq", "a,c", "wrong", ["a", "a,b,c", "abcd", "b,d"]),
        ("msq", "a,c", "unreadable", ["a or c", "a,e", "a-c", "all"]),
    ],
)
def test_options_as_typed(sheet, form, key, verdict, texts):
    question = with_key(sheet(POOL), form, key)
    assert {text: grade(question, {"answer": text}).parts[0].verdict for text in texts} == dict.fromkeys(
        texts, verdict
    )


def test_an_option_may_be_given_by_its_text_and_says_why_it_is_wrong(sheet):
    (part,) = grade(draw(sheet(POOL), 1, "mcq"), {"answer": " oak"}).parts
    assert (part.verdict, part.mistake) == ("wrong", "Oak is a wood.")


def test_thirds_do_not_drift(sheet):
    question = with_key(sheet(POOL), "mcq", "a")
    assert sum(grade(question, {"answer": label}, GATE).marks for label in "abcd") == 0
    assert grade(question.worth(2), {"answer": "b"}, GATE).marks == Fraction(-2, 3)


@pytest.mark.parametrize("text", ["", "a or b", "z"])
def test_blank_and_unreadable_cost_nothing(sheet, text):
    assert grade(with_key(sheet(POOL), "mcq", "a"), {"answer": text}, GATE).marks == 0


@pytest.mark.parametrize(
    ("text", "partial", "marks"),
    [
        ("a,c", False, 1),
        ("a", False, 0),
        ("a", True, Fraction(1, 2)),
        ("a,b", True, 0),
        ("a,b,c", True, 0),
        ("c,a", True, 1),
    ],
)
def test_msq_marks(sheet, text, partial, marks):
    scheme = Scheme(GATE.negative, partial_msq=partial)
    assert grade(with_key(sheet(POOL), "msq", "a,c"), {"answer": text}, scheme).marks == marks


def test_several_accepted_options_and_ranges(sheet):
    mcq = with_key(sheet(POOL), "mcq", "c")
    assert [grade(mcq, {"answer": each}, Scheme(accept={"answer": ["D"]})).marks for each in "abcd"] == [
        0,
        0,
        1,
        1,
    ]
    numeric = draw(sheet("given: {a: 10}\nsteps: [{x: 2*a}]"), 1, "numeric")
    scheme = Scheme(accept={"x": [(30, 31)]})
    assert [grade(numeric, {"x": each}, scheme).marks for each in ("20", "25", "30", "31", "31.1")] == [
        1,
        0,
        1,
        1,
        0,
    ]


@pytest.mark.parametrize(
    ("key", "tolerance", "right", "wrong"),
    [
        ("45.8", "0.2", ["45.6", "46.0", "4.56 cm"], ["45.59", "46.01"]),
        ("45.8", "0.02 cm", ["45.6", "46"], ["46.1"]),
        ("-45.8", "0.2", ["-45.6", "-46"], ["45.8", "-46.1"]),
        ("200", "5%", ["190", "210"], ["189.9", "210.1"]),
        ("-200", "5%", ["-190", "-210"], ["-211"]),
        ("1234.5", "3 figures", ["1230", "1234.5", "1.23e3"], ["1240", "1200"]),
        ("12.3456", "exact", ["12.3456"], ["12.35"]),
        ("0", "0.1", ["0.1", "-0.1"], ["0.11"]),
    ],
)
def test_an_authors_tolerance(sheet, key, tolerance, right, wrong):
    text = f"given: {{a: {{is: {key} mm, allow: negative}}}}\n"
    text += f"steps:\n- x: {{is: a, unit: mm, allow: negative, tolerance: {tolerance}}}"
    question = draw(sheet(text))
    typed = [*right, question.as_dict()["parts"][0]["answer"], *wrong]
    assert [grade(question, {"x": each}).marks for each in typed] == [1] * (len(right) + 1) + [0] * len(wrong)


def test_exact_and_rounded_working_both_pass(sheet):
    question = draw(sheet("given: {a: 45.264}\nsteps: [{v: 1*a}, {x: 6*v}]"))
    assert [grade(question, {"x": each}).parts[0].verdict for each in ("271.6", "271.8")] == [
        "right",
        "right",
    ]


def test_binary_noise_prints_and_is_marked_as_zero(sheet):
    question = draw(sheet("given: {a: 0.1, b: 0.2, c: 0.3}\nsteps: [{x: a + b - c}]"))
    assert question.as_dict()["parts"][0]["answer"] == "0"
    assert grade(question, {"x": "0"}).marks == 1


def test_formulas_are_sampled_over_their_real_range(sheet):
    template = sheet("given: {a: {from: 1, to: 9}}\nsteps: [{y: 'min(a, 5)'}]\nsymbolic: {find: y, in: a}")
    question = draw(template, 1, "symbolic", {"a": 2})
    assert [grade(question, {"y": each}).marks for each in ("min(5, a)", "a", "5")] == [2, 0, 0]


def test_a_wrong_formula_is_diagnosed(bank):
    question = draw(bank["collapse-load-single-span"], 1, "symbolic", {"support": "propped", "load": "udl"})
    assert "midspan" in grade(question, {"W_u": "12Mp/L"}).parts[0].mistake


def test_each_match_earns_its_share(sheet):
    question = draw(sheet(PAIRS), 4, "match")
    symbols = {"Iron": "Fe", "Zinc": "Zn", "Tin": "Sn", "Lead": "Pb"}
    answers = {
        part.name: next(o.label for o in part.options if o.markup == symbols[part.prompt])
        for part in question.parts
    }
    assert grade(question, answers).marks == 2
    assert grade(question, answers | {"A": answers["B"]}).marks == Fraction(3, 2)


def test_the_two_list_mcq_has_one_code_that_matches(sheet):
    for seed in range(20):
        question = draw(sheet(PAIRS), seed, "mcq")
        rows = [row.split("|")[1:] for row in question.markup.splitlines()[2:]]
        place = {right.split()[1]: right.split()[0].strip("()") for _, right in rows}
        symbols = {"Iron": "Fe", "Zinc": "Zn", "Tin": "Sn", "Lead": "Pb"}
        code = ", ".join(f"{left.strip()[0]}-{place[symbols[left.split()[1]]]}" for left, _ in rows)
        assert [option.label for option in question.parts[0].options if option.markup == code] == [
            question.parts[0].key
        ]


def test_a_written_answer_waits_for_a_person(sheet):
    question = draw(sheet(POINTS))
    (part,) = grade(question, {"answer": "Steel corrodes. In a fire it is weak. It is strong."}).parts
    assert (part.verdict, part.marks, part.suggested) == ("review", 0, (1, 2))
    assert grade(question, {"answer": "It is weak. It resists fire."}).parts[0].suggested == ()
    assert grade(question, {"answer": " "}).parts[0].verdict == "blank"


@pytest.mark.parametrize(("ticks", "marks"), [([], 0), ([3], 1), ([1, 1], 1), ([1, 2], 2), ([1, 2, 3], 2)])
def test_ticks_give_the_marks(sheet, ticks, marks):
    assert grade(draw(sheet(POINTS)), {"answer": "An answer."}, ticks=ticks).marks == marks


def test_an_unknown_part_or_point_is_refused(sheet):
    with pytest.raises(SteelprepError, match="Did you mean answer"):
        grade(draw(sheet(POINTS)), {"answr": "x"})
    with pytest.raises(SteelprepError, match="1 to 3"):
        grade(draw(sheet(POINTS)), {"answer": "x"}, ticks=[4])


def test_several_options_as_online_forms_record_them(sheet):
    question = with_key(sheet(POOL), "msq", "a,c")
    first, _, third, _ = (option.markup for option in question.parts[0].options)
    for text in (f"(a) {first}, (c) {third}", f"{third};{first};"):
        assert grade(question, {"answer": text}).marks == 1
