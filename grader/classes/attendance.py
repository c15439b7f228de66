"""Who is in the rank list but not in the files just graded, and who is in neither."""

from collections.abc import Collection, Iterator

from .graded import GradedClass
from .responses import Problem, some


def attendance(graded: GradedClass, handed_in: Collection[str]) -> Iterator[Problem]:
    if earlier := sorted(graded.by_roll.keys() - set(handed_in)):
        yield Problem("notice", "", f"The rank list also has roll {some(earlier)}, graded earlier.")
    if absent := [each.roll for each in graded.paper.sets if each.roll and each.roll not in graded.by_roll]:
        yield Problem("notice", "", f"On the roster, but not graded: roll {some(absent)}.")
