"""A paper's record in the store: handing in, reading the marks, and correcting them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from ...bank.errors import SteelprepError
from ...bank.store import Store
from ...bank.store.records import Entry, Script
from ...generator.papers import Paper
from ..rosters import roll_key
from .graded import GradedClass, GradedStudent
from .intake import Intake
from .mixups import Mixups
from .responses import Problem, Response, some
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
        old = {each.roll: each.total for each in self.before.students} | dict(self.before.moved)
        new = {each.roll: each.total for each in self.after.students}
        names = {each.roll: each.name for each in (*self.before.students, *self.after.students)}
        totals = (Change(roll, names.get(roll, ""), old.get(roll), new.get(roll)) for roll in old | new)
        return [change for change in totals if change.before != change.after]


class Gradebook:
    """It remembers verdicts, so keep one for as long as its store is open."""

    def __init__(self, store: Store, paper: Paper) -> None:
        self.store, self.paper = store, paper
        self._last: Examiner | None = None

    def submit(self, responses: Iterable[Response | Problem]) -> Submitted:
        """Mark responses, and store them in one transaction. A reader's problems are passed on."""
        responses, id = list(responses), self.paper.id
        # Marking is slow, so it is done before other writers, such as a timed test, are made to wait.
        with self.store.snapshot():
            version, marked = self.store.marks_version(id), self._marked(responses)
        with self.store.transaction():
            overtaken = self.store.marks_version(id) != version
            intake, new, totals = self._marked(responses) if overtaken else marked
            if id not in self.store.papers():
                self.store.save_paper(self.paper.as_dict())
            self.store.add_crops(intake.crops)
            self.store.add_scripts(id, new)
            self.store.save_totals(id, {each.roll: totals[each.roll] for each in new if each.roll in totals})
        return Submitted(tuple(totals), len(new), tuple(intake.problems))

    def _marked(
        self, responses: Iterable[Response | Problem]
    ) -> tuple[Intake, list[Script], dict[str, Fraction]]:
        """What is taken in, the scripts that are new to the store, and the totals of all who are ranked."""
        intake = Intake(self.store, self.paper)
        for each in responses:
            intake.take(each)
        new, examiner, totals = intake.finish(), self._examiner(self.rulings()), {}
        mixups = Mixups(self.paper)
        for script in intake.scripts.values():
            student = examiner.student(script)
            intake.problems += _problems(script, student, examiner.rulings)
            if script.roll not in examiner.rulings.withdrawn:
                totals[script.roll] = student.total
                intake.problems += mixups.notices(script, student.total)
        return intake, new, totals

    def graded(self) -> GradedClass:
        with self.store.snapshot():
            graded, recorded = self._graded(self.rulings()), self.store.totals(self.paper.id)
        now = {each.roll: each.total for each in graded.students}
        return replace(graded, moved={roll: was for roll, was in recorded.items() if now.get(roll) != was})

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
            before, kind = self.graded(), correction.kind
            is_new = now != then or kind == "undo" or (kind == "regrade" and bool(before.moved))
            return Preview(correction, before, self._graded(then), len(log), is_new)

    def apply(self, preview: Preview, who: str, why: str) -> int | None:
        """Log a previewed correction and store the new marks. Gives its number, unless it is not new."""
        if not (who.strip() and why.strip()):
            raise SteelprepError("A correction needs a name and a reason, for the log.")
        if not preview.is_new:
            return None
        correction = preview.correction
        says, detail = correction.says, correction.detail
        if moved := preview.before.moved:  # the totals that are about to be overwritten
            says += f", and accept this version's totals for roll {some(list(moved))}"
            detail = {**detail, "moved": {roll: str(total) for roll, total in moved.items()}}
        with self.store.transaction():
            if len(self.log()) != preview.entries:
                raise SteelprepError("Another correction was made after this preview. Preview it again.")
            number = self.store.add_entry(
                self.paper.id, who.strip(), why.strip(), correction.kind, says, detail
            )
            totals = {each.roll: each.total for each in self._graded(self.rulings()).students}
            self.store.save_totals(self.paper.id, totals, whole_class=True)
        return number

    def _examiner(self, rulings: Rulings) -> Examiner:
        self._last = Examiner(self.paper, rulings, self._last)
        return self._last

    def _graded(self, rulings: Rulings) -> GradedClass:
        return self._examiner(rulings).graded(self.store.scripts(self.paper.id))


def _problems(script: Script, student: GradedStudent, rulings: Rulings) -> Iterator[Problem]:
    if script.roll in rulings.withdrawn:
        message = f"Roll {script.roll} is withdrawn, so it is stored but not ranked. Undo that to count it."
        yield Problem("notice", script.source, message, script.roll)
        return
    for review in reviews_of(student):
        if review.part.kind != "written" or review.column in script.doubts:
            where = ", ".join(filter(None, [script.source, review.column]))
            message = f"Roll {script.roll}, {review.text[:40]!r}: {review.reason}"
            yield Problem("review", where, message, script.roll)
