"""Questions in words: pools of statements, pairs to match, and written answers."""

from fractions import Fraction
from typing import Annotated

from .library import Library
from .model import FORMS, Point, Statement, Verbal
from .sheets import head
from .source import Place, Spec
from .specs import HeadSpec, Marks, Several, short_for
from .text import checked

OPTIONS = 4


class StatementSpec(Spec):
    say: str
    why: str = ""


class PointSpec(Spec):
    say: str
    marks: Marks = "1"
    phrases: Several[str] = []


class VerbalSpec(HeadSpec):
    explain: str = ""
    right: Several[Annotated[StatementSpec, short_for("say")]] = []
    wrong: Several[Annotated[StatementSpec, short_for("say")]] = []
    lists: tuple[str, str] = ("List I", "List II")
    pairs: dict[str, str] = {}
    spare: Several[str] = []
    points: list[Annotated[PointSpec, short_for("say")]] = []
    marks: Marks | None = None


def read_verbal(id: str, data: object, library: Library, place: Place) -> Verbal:
    spec = place.validate(VerbalSpec, data)
    if [bool(spec.right or spec.wrong), bool(spec.pairs), bool(spec.points)].count(True) != 1:
        raise place.error("a question needs exactly one of: steps, right and wrong, pairs, points.")
    right, wrong = (
        tuple(
            Statement(checked(each.say, place / name / n), checked(each.why, place / name / n))
            for n, each in enumerate(pool)
        )
        for name, pool in (("right", spec.right), ("wrong", spec.wrong))
    )
    said = [each.say for each in (*right, *wrong)]
    if bool(right) != bool(wrong) or len(set(said)) < len(said) or not all(said):
        raise (place / "wrong").error("give at least one right and one wrong statement, all different.")
    pairs = tuple(
        (checked(left, place / "pairs" / left), checked(match, place / "pairs" / left))
        for left, match in spec.pairs.items()
    )
    if pairs and len({*spec.pairs.values(), *spec.spare}) < 2:
        raise (place / "pairs").error("give at least two different things to match with.")
    points = tuple(
        Point(checked(each.say, place / "points" / n), Fraction(each.marks), tuple(each.phrases))
        for n, each in enumerate(spec.points)
    )
    total = sum(point.marks for point in points)
    marks = Fraction(spec.marks or total or 1)
    if not marks or (points and marks > total):
        raise (place / "marks").error("marks must be more than 0, and no more than the points carry in all.")
    offered = {
        "mcq": len(wrong) >= OPTIONS - 1 or len(right) == 1 or len(set(spec.pairs.values())) >= 3,
        "msq": len(right) > 1,
        "match": pairs,
        "written": points,
    }
    return Verbal(
        **head(id, spec, library, place),
        forms=tuple(form for form in FORMS if offered.get(form)),
        text=checked(spec.text, place / "text"),
        explain=checked(spec.explain, place / "explain"),
        right=right,
        wrong=wrong,
        lists=(checked(spec.lists[0], place / "lists"), checked(spec.lists[1], place / "lists")),
        pairs=pairs,
        spare=tuple(checked(each, place / "spare") for each in spec.spare),
        points=points,
        marks=marks,
    )
