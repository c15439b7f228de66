"""A paper's record in the store: handing in, reading the marks, and correcting them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction

from ...bank.errors import SteelprepError
from ...bank.store import Entry, Script, Store
from ...generator.papers import Paper
from ..rosters import roll_key
from .graded import GradedClass, GradedStudent
from .intake import Intake
from .responses import Problem, Response
from .review import reviews_of
from .rulings import Correction, Rulings
from .totals import Examiner


@dataclass(frozen=True)
class Submitted:
    rolls: tuple[str, ...]  # of those who were graded
    changed: int  # how many of their scripts were new to the store
    problems: tuple[Problem, ...]


@dataclass(frozen=True)
class Change:
    """A student's total before and after a correction, or None where they are not in the class."""

    roll: str
    name: str
    before: Fraction | None
    after: Fraction | None


@dataclass(frozen=True)
class Preview:
    correction: Correction
    before: GradedClass
    after: GradedClass
    entries: int  # the length of the log that it was worked from
    is_new: bool  # false if the correction is already in force

    @property
    def changes(self) -> list[Change]:
        old, new = self.before.by_roll, self.after.by_roll
        totals = (
            Change(roll, each.name, *(side[roll].total if roll in side else None for side in (old, new)))
            for roll, each in {**old, **new}.items()
        )
        return [change for change in totals if change.before != change.after]


class Gradebook:
    """It remembers verdicts, so keep one for as long as its store is open."""

    def __init__(self, store: Store, paper: Paper) -> None:
        self.store, self.paper = store, paper
        self._last: Examiner | None = None

    def submit(self, responses: Iterable[Response | Problem]) -> Submitted:
        """Store and mark responses in one transaction. A reader's problems are passed on."""
        with self.store.transaction():
            if self.paper.id not in self.store.papers():
                self.store.save_paper(self.paper.as_dict())
            intake = Intake(self.store, self.paper)
            for each in responses:
                if isinstance(each, Problem):
                    intake.problems.append(each)
                else:
                    intake.take(each)
            new = intake.finish()
            self.store.add_scripts(self.paper.id, new)
            examiner, totals = self._examiner(self.rulings()), {}
            for script in intake.scripts.values():
                student = examiner.student(script)
                intake.problems += _problems(script, student, examiner.rulings)
                if script.roll not in examiner.rulings.withdrawn:
                    totals[script.roll] = student.total
            self.store.save_totals(self.paper.id, totals)
        return Submitted(tuple(totals), len(new), tuple(intake.problems))

    def graded(self) -> GradedClass:
        with self.store.snapshot():
            return self._graded(self.rulings())

    def script(self, roll: str) -> Script:
        """A student's latest script."""
        for each in self.store.rolls(self.paper.id):
            if roll_key(each) == roll_key(roll):
                return self.store.history(self.paper.id, each)[-1]
        raise SteelprepError(f"No script with roll {roll[:40]} has been graded for this paper.")

    def log(self) -> list[Entry]:
        return self.store.log(self.paper.id)

    def rulings(self) -> Rulings:
        return Rulings.of(self.log())

    def preview(self, correction: Correction) -> Preview:
        """What a correction would do. Nothing is stored."""
        with self.store.snapshot():
            log = self.log()
            now, then = Rulings.of(log), Rulings.of([*log, correction])
            is_new = now != then or correction.kind == "undo"
            return Preview(correction, self._graded(now), self._graded(then), len(log), is_new)

    def apply(self, preview: Preview, who: str, why: str) -> int | None:
        """Log a previewed correction and store the new marks. Gives its number, unless it is not new."""
        if not (who.strip() and why.strip()):
            raise SteelprepError("A correction needs a name and a reason, for the log.")
        if not preview.is_new:
            return None
        correction = preview.correction
        with self.store.transaction():
            if len(self.log()) != preview.entries:
                raise SteelprepError("Another correction was made after this preview. Preview it again.")
            number = self.store.add_entry(
                self.paper.id, who.strip(), why.strip(), correction.kind, correction.says, correction.detail
            )
            totals = {each.roll: each.total for each in self.graded().students}
            self.store.save_totals(self.paper.id, totals, whole_class=True)
        return number

    def _examiner(self, rulings: Rulings) -> Examiner:
        self._last = Examiner(self.paper, rulings, self._last)
        return self._last

    def _graded(self, rulings: Rulings) -> GradedClass:
        return self._examiner(rulings).graded(self.store.scripts(self.paper.id))


def graded_class(store: Store, paper: Paper) -> GradedClass:
    """Everyone who has been graded for a paper, with every correction applied."""
    return Gradebook(store, paper).graded()


def _problems(script: Script, student: GradedStudent, rulings: Rulings) -> Iterator[Problem]:
    if script.roll in rulings.withdrawn:
        message = f"Roll {script.roll} is withdrawn, so it is stored but not ranked. Undo that to count it."
        yield Problem("notice", script.source, message, script.roll)
        return
    for review in reviews_of(student):
        if review.part.kind != "written" or review.column in script.doubts:
            where = ", ".join(filter(None, [script.source, review.column]))
            yield Problem(
                "review", where, f"Roll {script.roll}, {review.text[:40]!r}: {review.reason}", script.roll
            )
