"""Each job is stopped at every one of its changes to a file or the store, in turn."""

import shutil
import signal
from itertools import count
from pathlib import Path

import openpyxl
import pytest

from steelprep.bank import SteelprepError
from steelprep.bank.store import Store
from steelprep.generator.papers import load_paper, save_paper

BEFORE = {"1": 2, "2": 0}
SIGNED = ("--yes", "--why", "A reason", "--by", "The examiner")
NEW_FILES = [("paper-A.pdf", b"new"), ("solutions-A.pdf", b"new")]

either_signal = pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGINT], ids=["kill", "ctrl-c"])


@pytest.fixture
def stopped(desk, child, signalled, tmp_path_factory):
    """Yields after each stopped run, which starts from the desk as it first was."""

    def each(number, job):
        start = shutil.copytree(desk, tmp_path_factory.mktemp("start"), dirs_exist_ok=True)
        for nth in count():
            result = child(signalled(number, nth), job).result()
            if result and result[0] == 0:
                return
            yield result
            for folder in (path for path in desk.iterdir() if path.is_dir()):
                shutil.rmtree(folder)
            shutil.copytree(start, desk, dirs_exist_ok=True)

    return each


@either_signal
@pytest.mark.parametrize(
    ("job", "after", "entries"),
    [
        ("grade quiz late.csv", {"1": 2, "2": 2, "3": 2}, 0),
        ("correct regrade quiz product --bank", {"1": 0, "2": 2}, 1),
    ],
)
def test_marks_are_all_old_or_all_new_and_a_rerun_finishes(
    stopped, run, made, totals, listed, number, job, after, entries
):
    words, seen = [*job.split(), *(made.mended, *SIGNED) * entries], []
    for result in stopped(number, lambda: run(*words)):
        assert result is None if number == signal.SIGKILL else (result[0] == 130 and "Stopped." in result[1])
        seen.append(totals())
        assert seen[-1] in (BEFORE, after) and listed() in (BEFORE, seen[-1])
        assert openpyxl.load_workbook("quiz/results/marks.xlsx").active["B1"].value == "roll"
        assert run(*words)[0] == 0
        assert totals() == listed() == after
        with Store.open() as store:
            assert len(store.log(made.paper.id)) == entries
    assert BEFORE in seen and after in seen


@either_signal
def test_a_replaced_paper_is_all_old_or_all_new_and_a_rerun_finishes(stopped, made, files, number):
    def replace():
        return 0, save_paper(made.other, Path("quiz"), NEW_FILES, force=True)

    def visible():
        return {name: content for name, content in files("quiz").items() if not name.startswith(".draft")}

    Path("quiz/responses.csv").write_bytes(b"filled")
    Path("quiz/notes.txt").write_bytes(b"mine")
    old, seen = files("quiz"), []
    kept = {f"earlier-1/{name}": old[name] for name in old if name.startswith(("res", "paper.json"))}
    save_paper(made.other, Path("fresh"), NEW_FILES)
    new = files("fresh") | kept | {"notes.txt": b"mine"}
    for _ in stopped(number, replace):
        assert visible() in (old, new) or not Path("quiz/paper.json").exists()
        seen.append(load_paper("quiz").id)
        assert visible() == (old if seen[-1] == made.paper.id else new)
        replace()
        assert files("quiz") == new and not list(Path("quiz").glob(".draft*"))
    assert set(seen) == {made.paper.id, made.other.id}


def test_a_new_paper_is_whole_or_is_no_paper(stopped, made, files):
    def make():
        return 0, save_paper(made.other, Path("new"), NEW_FILES)

    save_paper(made.other, Path("fresh"), NEW_FILES)
    reruns = 0
    for _ in stopped(signal.SIGKILL, make):
        try:
            load_paper("new")
        except SteelprepError as error:
            assert "no paper.json" in str(error) and not list(Path("new").glob("[!.]*"))
            make()
            reruns += 1
        assert files("new") == files("fresh")
    assert reruns
