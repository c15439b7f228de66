import json
import struct
import zlib
from pathlib import Path

import numpy as np
import pypdfium2
import pytest
from click.testing import CliRunner
from PIL import Image

from steelprep.bank import SteelprepError
from steelprep.cli import main
from steelprep.generator.papers import save_paper
from steelprep.grader.classes import Problem, Response
from steelprep.grader.readers import read_responses


def save(path, *pages):
    first, *rest = map(Image.fromarray, pages)
    first.save(path, **({"save_all": True, "append_images": rest} if rest else {"compress_level": 1}))
    return path


def read(paper, *paths):
    found = list(read_responses(paths, paper))
    return [r for r in found if isinstance(r, Response)], [str(p) for p in found if isinstance(p, Problem)]


def test_a_pile_is_graded_and_its_faulty_pages_reported(quiz, long_quiz, tmp_path):
    keys = {f"Q{item.number}": str(item.record["parts"][0]["key"]) for item in quiz.paper.sets[0].questions}
    perfect = quiz.filled(roll="21CE10045", **keys)
    others = [
        quiz.filled(roll=("21CE10046", "double"), **keys),
        long_quiz.filled(roll="3"),
        np.full((800, 600), 250, np.uint8),
    ]
    pile = save(tmp_path / "pile.pdf", perfect, *others, perfect)
    photo = save(tmp_path / "photo.jpg", quiz.filled(roll="9", Q1=keys["Q1"], Q2=("a", "double")))
    (cut := tmp_path / "cut.jpg").write_bytes(photo.read_bytes()[:50_000])
    save_paper(quiz.paper, tmp_path / "paper")

    def run(command, *files):
        words = [command, tmp_path / "paper", *files, "--db", tmp_path / "db", "--json"]
        return json.loads(CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False).stdout)

    graded = run("grade", pile, cut, photo)
    assert {each["roll"]: each["total"] for each in graded["students"]} == {"21CE10045": 7, "9": 1}
    said = {each["where"]: each["message"] for each in graded["problems"]}
    expected = {
        "pile.pdf, page 2": "roll is doubtful",
        "pile.pdf, page 3": f"sheet of paper {long_quiz.paper.id}",
        "pile.pdf, page 4": "blank",
        "pile.pdf, page 5": "scanned twice",
        "cut.jpg": "damaged",
        "photo.jpg, Q2": "Two bubbles",
    }
    assert said.keys() == expected.keys() and all(expected[where] in said[where] for where in said)
    (waiting,) = run("review")
    assert waiting["roll"] == "9" and Path(waiting["crop"]).read_bytes().startswith(b"\x89PNG")


def test_pages_meet_across_files_and_a_missing_one_is_reported(long_quiz, tmp_path):
    second = save(tmp_path / "second.jpg", long_quiz.filled(1, roll="A1", Q11=".5"))
    firsts = save(tmp_path / "firsts.pdf", *(long_quiz.filled(roll=roll, Q1="12") for roll in ("B2", "A1")))
    (whole, half), (problem,) = read(long_quiz.paper, second, firsts)
    assert (whole.roll, whole.answers["Q1"], whole.answers["Q11"]) == ("A1", "12", ".5")
    assert half.roll == "B2" and "Q11" not in half.answers
    assert "Roll B2, set A: page 2 of 2 is missing" in problem


def test_two_sheets_with_one_roll_go_to_review_where_they_differ(quiz, tmp_path):
    pile = save(tmp_path / "pile.pdf", *(quiz.filled(roll="7", Q1="a", Q2=each) for each in "bc"))
    (response,), (problem,) = read(quiz.paper, pile)
    assert list(response.doubts) == ["Q2"] and response.doubts["Q2"].png and "differs in Q2" in problem


@pytest.mark.parametrize("mode", ["RGB", "P", "16 bits", "transparent", "black and white"])
def test_each_kind_of_png_is_read(quiz, tmp_path, mode):
    page = quiz.filled(roll="7", Q1="c")
    odd = {
        "16 bits": page.astype(np.uint16) * 257,
        "transparent": np.dstack([0 * page, 255 - page]),
        "black and white": page > 150,
    }
    image = Image.fromarray(odd[mode]) if mode in odd else Image.fromarray(page).convert(mode)
    image.save(tmp_path / "scan.png", compress_level=1)
    (response,), problems = read(quiz.paper, tmp_path / "scan.png")
    assert (response.answers["Q1"], response.doubts) == ("c", {})
    assert ["lose pencil" in each for each in problems] == [True] * (mode == "black and white")


def test_a_black_and_white_pdf_is_read_with_a_warning(quiz, tmp_path):
    Image.fromarray(quiz.filled(roll="7", Q1="c") > 150).save(tmp_path / "fax.pdf")
    (response,), (notice,) = read(quiz.paper, tmp_path / "fax.pdf")
    assert (response.answers["Q1"], response.doubts) == ("c", {}) and "lose pencil" in notice


@pytest.mark.parametrize("side", [8400, 10_000, 60_000])
def test_a_huge_picture_is_refused_by_its_header(quiz, tmp_path, side):
    small = save(tmp_path / "huge.png", np.zeros((8, 8), np.uint8)).read_bytes()
    header = b"IHDR" + struct.pack(">II", side, side) + small[24:29]
    (tmp_path / "huge.png").write_bytes(
        small[:12] + header + struct.pack(">I", zlib.crc32(header)) + small[33:]
    )
    with pytest.raises(SteelprepError, match="limit of 70 megapixels"):
        read(quiz.paper, tmp_path / "huge.png")


def test_a_huge_pdf_is_refused(quiz, tmp_path):
    path = tmp_path / "huge.pdf"
    small = save(path, np.zeros((1000, 1000), np.uint8)).read_bytes()
    path.write_bytes(small.replace(b"/Width 1000", b"/Width 9000").replace(b"/Height 1000", b"/Height 9000"))
    with pytest.raises(SteelprepError, match="limit of 70 megapixels"):
        read(quiz.paper, path)
    pdf = pypdfium2.PdfDocument.new()
    for _ in range(2001):
        pdf.new_page(595, 842)
    pdf.save(path)
    with pytest.raises(SteelprepError, match="limit of 2,000 pages"):
        read(quiz.paper, path)
