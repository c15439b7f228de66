"""The table in docs/limits.md, against the constants in the source."""

import ast
import re
from pathlib import Path
from pkgutil import resolve_name

import pytest

ROOT = Path(__file__).parents[2]
# Named like limits, but they refuse nothing that a user gives.
INTERNAL = {
    "bank.algebra.MAX_ROOT": "a higher root is worked in floats",
    "bank.units._MAX_SIZE": "keeps a unit's factor within a float; MAX_POWER is the stated rule",
    "generator.formats.printer.MAX_WORKERS": "how many typesetters share the work",
    "grader.reports.files._LONGEST_STEM": "a longer file name is shortened, and gets a code",
    "grader.reports.measures._MOST_BARS": "the layout of a histogram",
    "grader.reports.pages._MOST_SETS_LISTED": "the layout of the report",
    "web.fields._LONGEST": "cuts only what is already too long to be read",
    "web.limits._MOST_KEYS": "the memory for counting wrong tries",
}
# A unit's size, and the word by which a constant says that it is already in that unit.
UNITS = {
    "MB": (10**6, "MEGABYTES"),
    "MiB": (2**20, "MEBIBYTES"),
    "minutes": (60, "MINUTES"),
    "hours": (3600, "HOURS"),
    "days": (86400, "DAYS"),
}


def _stated():
    """Each constant's full name, and the figure that the table gives for it."""
    page = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    for row in page.partition("| What | At most | Constant |\n|---|---|---|\n")[2].splitlines():
        what, figures, constants = row.split("|")[1:-1]
        if not what.startswith(" **"):
            first, *others = re.findall(r"`(.+?)`", constants)
            names = [first, *(f"{first.rpartition('.')[0]}.{each}" for each in others)]
            yield from zip(names, figures.split(";"), strict=True)


STATED = list(_stated())


@pytest.mark.parametrize(("name", "figure"), STATED, ids=[name for name, _ in STATED])
def test_the_figure_is_the_constants_value(name, figure):
    number, unit = re.fullmatch(r"[a-z ]*([\d,e-]+) ?(\w*) *", figure).groups()
    size, word = UNITS.get(unit, (1, ""))
    assert float(number.replace(",", "")) * (1 if word in name else size) == resolve_name(f"steelprep.{name}")


def _named_like_limits():
    for layer in ("bank", "generator", "grader", "web", "commands"):
        for path in (ROOT / layer).rglob("*.py"):
            module = ".".join(path.relative_to(ROOT).with_suffix("").parts)
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                assigned = isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)
                if assigned and re.match(r"_?(MAX|MOST|LONGEST)(_|$)", node.id):
                    yield f"{module}.{node.id}"


def test_every_limit_is_in_the_table_or_is_internal():
    assert set(_named_like_limits()) - dict(STATED).keys() == INTERNAL.keys()
