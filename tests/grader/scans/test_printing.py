import subprocess
import sys
from itertools import combinations

import pypdfium2
import pytest
import zxingcpp

from steelprep.bank import SteelprepError
from steelprep.generator.formats import outputs
from steelprep.generator.papers import bubbles
from steelprep.grader.rosters import Student

POINTS = 72 / 25.4


def test_each_label_is_printed_where_the_reader_looks(quiz):
    page = pypdfium2.PdfDocument(dict(outputs(quiz.paper))["bubbles-A.pdf"])[0]
    text = page.get_textpage()
    for run in (run for field in quiz.pages[0] for run in field.runs):
        for label, (x, y) in zip(run.labels, run.centres, strict=True):
            x, y = x * POINTS, page.get_height() - y * POINTS
            drawn = label == "." or run.labels == ("-",)  # a number's point and sign are shapes, not text
            assert text.get_text_bounded(x - 3, y - 3, x + 3, y + 3).strip() == ("" if drawn else label)


def test_the_qr_code_names_layout_paper_set_and_page(long_quiz):
    codes = [code.text for page in long_quiz.blanks[0] for code in zxingcpp.read_barcodes(page)]
    assert codes == [f"STEELPREP:1:{long_quiz.paper.id.upper()}:A:{n}" for n in (1, 2)]


def test_layout_1_does_not_move(quiz):
    """Sheets already printed depend on these. Moving them needs a new version."""
    ends = {name: quiz.fields[name].runs[-1].centres[-1] for name in ("roll", "Q1", "Q6", "Q7")}
    assert {name: (round(x, 1), round(y, 1)) for name, (x, y) in ends.items()} == {
        "roll": (192.2, 127.4),
        "Q1": (41.8, 136.2),
        "Q6": (78.0, 136.2),
        "Q7": (43.9, 221.8),
    }


def test_a_long_paper_takes_more_pages_and_nothing_overlaps(make):
    paper = make([("one", "mcq")] * 140 + [("sum", "numeric")] * 12)
    pages = bubbles.sheet_pages(paper.sets[0], bubbles.number_places(paper))
    assert [f.column for page in pages for f in page[1:]] == [f"Q{n}" for n in range(1, 153)]
    for page in pages:
        assert page[0].kind == "roll"
        assert all(f.far_corner[0] <= 196 and f.far_corner[1] <= 276 for f in page)
        for a, b in combinations(page, 2):
            assert any(p.far_corner[i] <= q.corner[i] + 1e-9 for i in (0, 1) for p, q in ((a, b), (b, a)))


def test_every_number_has_room_for_the_longest_key(make):
    paper = make([("sum", "numeric"), ("huge", "numeric")])
    (page,) = bubbles.sheet_pages(paper.sets[0], bubbles.number_places(paper))
    assert [len(field.runs) - 1 for field in page[1:]] == [10, 10]


def test_a_paper_with_no_objective_question_has_no_sheet(make):
    assert "bubbles-A.pdf" not in dict(outputs(make([("sum", "conventional")])))


def test_a_roll_is_preprinted_or_refused(make):
    roll = "#[x]" + "W" * 36
    pdf = dict(outputs(make(roster=[Student(roll, "*Simulated*")])))["bubbles-A.pdf"]
    text = pypdfium2.PdfDocument(pdf)[0].get_textpage().get_text_range()
    assert roll in text and "*Simulated*" in text
    with pytest.raises(SteelprepError, match="does not fit a bubble sheet"):
        dict(outputs(make(roster=[Student(roll + "1", "")])))


def test_without_the_extra_it_prints_and_says_what_to_install(tmp_path):
    script = """
import sys
sys.modules.update(dict.fromkeys(["cv2", "numpy", "PIL", "pypdfium2", "zxingcpp"]))
from steelprep.cli import main
sys.argv = ["steelprep", "grade", "out", "out/bubbles-A.pdf", "--db", "db"]
from pathlib import Path
from steelprep.generator.formats import outputs
from steelprep.generator.papers import make_paper, save_paper
paper = make_paper("plan.yaml")
save_paper(paper, Path("out"), outputs(paper))
main()
"""
    plan = "title: Quiz\nsections: [{questions: [{form: mcq}]}]"
    (tmp_path / "plan.yaml").write_text(plan, encoding="utf-8")
    ran = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert ran.returncode == 1 and 'pip install "steelprep[scan]"' in ran.stderr
    assert "Traceback" not in ran.stderr
