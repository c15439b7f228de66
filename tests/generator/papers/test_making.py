import json
from collections import Counter
from fractions import Fraction

import pytest

from steelprep.bank import SteelprepError
from steelprep.generator.papers import Paper
from steelprep.grader import grade

SIX = "{count: 6, form: mcq, kind: calculation, marks: 2}"


def ids(paper):
    return [item.template_id for item in paper.sets[0].questions]


def test_sets_share_templates_and_asks_but_not_numbers_or_order(make):
    paper = make(SIX, sets=5)
    for slot in range(1, 7):
        same = [item.question for each in paper.sets for item in each.questions if item.slot == slot]
        assert len({(question.template.id, question.parts[0].name) for question in same}) == 1
        assert len({question.text for question in same}) == 5
    assert len({tuple(item.slot for item in each.questions) for each in paper.sets}) > 3
    assert [each.code for each in paper.sets] == list("ABCDE")
    assert paper.out_of == 12


def test_a_seed_fixes_the_paper(make):
    assert make(SIX, seed=3, sets=2).as_dict() == make(SIX, seed=3, sets=2).as_dict()
    assert make(SIX, seed=3).id != make(SIX, seed=4).id


@pytest.mark.parametrize("seed", range(3))
def test_topics_are_spread_evenly(make, seed):
    assert Counter(id[:2] for id in ids(make(SIX, seed=seed))) == {"ac": 2, "dc": 2, "rf": 2}


def test_preferences_give_way_when_the_bank_runs_out(make):
    chosen = ids(make("{count: 5, form: mcq, prefer: theory}"))
    assert sum(id.endswith("theory") for id in chosen) == 3 and len(set(chosen)) == 5


@pytest.mark.parametrize("seed", range(4))
def test_a_blueprint_that_can_be_filled_is(make, seed):
    wants = "{count: 4, topic: [ac, dc], form: mcq}, {count: 8, topic: [dc, rf], form: mcq}"
    assert len(set(ids(make(wants, seed=seed)))) == 12


def test_a_shortage_is_named_and_counted(make):
    with pytest.raises(SteelprepError, match="hard numeric questions: 2 short of 5"):
        make("{count: 5, form: numeric, difficulty: hard}")
    with pytest.raises(SteelprepError, match=r"on dc: 3 short of 6(.|\n)*--repeats"):
        make(SIX, topics=["dc"])


def test_repeats_come_evenly_and_with_other_numbers(make):
    paper = make(f"repeats: yes\nsections: [{{questions: [{SIX}]}}]", topics=["dc"])
    assert Counter(ids(paper)) == {"dc-0": 2, "dc-1": 2, "dc-2": 2}
    assert len({item.question.text for item in paper.sets[0].questions}) == 6


def test_earlier_templates_are_avoided(make):
    first = ids(make(SIX))
    assert not set(first) & set(ids(make("{count: 6, form: mcq}", avoid=first)))


def test_a_swap_changes_one_question_in_every_set(make):
    before, after = make(SIX, sets=3), make(SIX, sets=3, swaps=[(4, "")])
    for old, new in zip(before.sets, after.sets, strict=True):
        pairs = zip(old.questions, new.questions, strict=True)
        assert [a.slot for a, b in pairs if a.record != b.record] == [4]
    assert ids(after)[3] not in ids(before)
    assert ids(make(SIX, swaps=[(4, ""), (4, "")]))[3] not in {*ids(before), *ids(after)}
    assert ids(make(SIX, swaps=[(2, "ac-theory")]))[1] == "ac-theory"


@pytest.mark.parametrize(
    ("swap", "message"), [((9, ""), "no question 9"), ((1, "dc-theory"), "must be numeric")]
)
def test_an_impossible_swap_is_refused(make, swap, message):
    with pytest.raises(SteelprepError, match=message):
        make("{form: numeric}", swaps=[swap])


def test_faulty_templates_are_left_out_with_a_warning(make, folder):
    (folder / "broken.yaml").write_text("topic: [", encoding="utf-8")
    sound = (folder / "ac-0.yaml").read_text(encoding="utf-8")
    (folder / "ac-0.yaml").write_text(sound + "require: [V < R_1*0 A]", encoding="utf-8")
    said = []
    paper = make("{count: 3, form: numeric, prefer: hard}", warn=said.append)
    assert "broken.yaml" in said[0] and "ac-0 could not be drawn" in said[1]
    assert len(ids(paper)) == 3 and "ac-0" not in ids(paper)


def test_steps_share_their_marks_in_halves(make):
    parts = make("{form: conventional, marks: 5}").sets[0].questions[0].question.parts
    assert [part.marks for part in parts] == [1.5, 1.5, 2]


def test_a_stored_paper_grades_without_its_bank(make):
    paper = make(f"negative: {{mcq: 1/3}}\nsections: [{{questions: [{SIX}]}}]", sets=2)
    again = Paper.from_dict(json.loads(json.dumps(paper.as_dict())))
    assert (again.id, again.cover, again.sections) == (paper.id, paper.cover, paper.sections)
    assert again.negative == {"mcq": Fraction(1, 3)}
    for old, new in zip(paper.sets[1].questions, again.sets[1].questions, strict=True):
        part = old.question.parts[0]
        assert grade(new.question, {part.name: part.key}).marks == 2


ANY_THREE = "sections: [{answer: 3, questions: [{marks: 4, compulsory: yes}, {count: 4, marks: 4}]}]"
EITHER = "{marks: 4, either: [{count: 2, parts: [{count: 2}]}]}"
ACROSS = """
answer: 3
sections:
  - {at_least: 1, questions: [{count: 3, marks: 4}]}
  - {at_least: 1, questions: [{count: 3, marks: 4}]}
"""


@pytest.mark.parametrize(
    ("rules", "out_of", "marks", "counted"),
    [
        (ANY_THREE, 12, {1: 0, 2: 1, 3: 4, 4: 2, 5: 3}, {1, 3, 5}),
        (ANY_THREE, 12, {2: 1, 3: 4, 4: 2}, {3, 4}),
        (ANY_THREE, 12, {2: -1}, {2}),
        (EITHER, 8, {1: 4, 2: 0, 3: 3, 4: 2}, {3, 4}),
        (EITHER, 8, {3: -1}, {3}),
        (ACROSS, 12, {1: 4, 2: 3, 3: 2, 4: 0}, {1, 2, 4}),
        (ACROSS, 12, {1: 4, 2: 3, 3: 2}, {1, 2}),
        (ACROSS, 12, {1: 1, 2: 1, 4: 2, 5: 3, 6: 2}, {1, 4, 5}),
    ],
)
def test_the_best_permitted_answers_count(make, rules, out_of, marks, counted):
    paper = make(rules, sets=3)
    assert paper.out_of == out_of
    assert paper.counted(paper.sets[0], marks) == counted


def test_shuffling_keeps_the_printed_rules_true(make):
    rules = "sections: [{answer: 2, questions: [{form: mcq, compulsory: yes}, {count: 5, form: mcq}]}]"
    paper = make(rules, sets=6)
    assert all(paper.counted(each, {1: 0, 2: 0, 6: 1}) == {1, 6} for each in paper.sets)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{cuont: 3}", r"plan.yaml:2: .*Did you mean count"),
        ("{form: numerc}", "Did you mean numeric"),
        ("{topic: dcc}", "Did you mean dc"),
        ("{id: dc-theroy}", "Did you mean dc-theory"),
        ("{id: dc-theory, form: numeric}", "has only these forms"),
        ("{marks: 1/0}", "should be a number"),
        ("{marks: 0}", "more than 0"),
        ("{either: [{form: mcq}]}", "two or more"),
        ("{parts: [{compulsory: yes}]}", "whole question"),
        ("{count: 200, parts: [{count: 200}]}", "at most 300"),
        ("sections: [{answer: 3, questions: [{count: 2}]}]", "from 0 .* to 2"),
        ("duration: soon", "such as 45 min"),
        ("subject: Circuits", "sections: this field is missing"),
        ("based_on: plan.yaml", "based on itself"),
        ("logo: plan.yaml\nsections: [{questions: [{count: 1}]}]", "not a PNG or JPEG"),
        ("negative: {mcq: 2}\nsections: [{questions: [{count: 1}]}]", "share of a question's marks"),
    ],
)
def test_a_faulty_blueprint_says_what_is_wrong(make, text, message):
    with pytest.raises(SteelprepError, match=message):
        make(text)
