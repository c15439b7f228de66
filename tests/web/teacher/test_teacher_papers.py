import io
from base64 import b64decode
from html import unescape
from zipfile import ZipFile

import pytest

from steelprep.bank.store import Store
from steelprep.generator.papers import load_paper, make_paper

PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg=="
ROSTER = ("class.csv", b"roll,name\n007,<b>First</b>\n008,Second\n")


def test_the_form_makes_the_paper_that_the_library_does(office, bank):
    paper = office.make({"seed": "7", "sets": "2", "format": "html"})
    assert paper.id == make_paper("quiz", 7, 2, bank=bank).id == load_paper(office.site.papers / paper.id).id
    x = paper.sets[1].questions[1].question.values["x"]
    assert f"Take {x:g}." in office.text(f"/teacher/papers/{paper.id}", set="B")
    assert paper.id in office.text("/teacher/papers")


def test_a_mix_of_ones_own_needs_no_blueprint_and_can_be_swapped(office):
    mix = {"mcq-count": "1", "numeric-count": "1", "numeric-marks": "3", "minutes": "20", "penalty": "1/4"}
    paper = office.make({"blueprint": "", "topic": "sums", "repeats": "yes", **mix})
    assert [(each.question.form, each.marks) for each in paper.sets[0].questions] == [
        ("mcq", 1),
        ("numeric", 3),
    ]
    assert (paper.cover.minutes, paper.negative) == (20, {"mcq": 0.25})
    swapped = office.paper(
        office.run(f"/teacher/papers/{paper.id}/swap/1", {"template": "colour"}).outcome.paper
    )
    assert swapped.sets[0].questions[0].template_id == "colour" and swapped.out_of == 4


def test_heading_logo_and_roster_reach_the_paper_as_text(office):
    heading = {"title": "<i>Unit 2</i>", "institute": "An Institute", "date": "12 January"}
    paper = office.make(heading, roster=ROSTER, logo=("logo.png", b64decode(PIXEL)))
    assert (paper.title, paper.cover.institute, paper.cover.logo) == ("<i>Unit 2</i>", "An Institute", PIXEL)
    assert dict(paper.cover.details) == {"Date": "12 January"}
    assert [each.roll for each in paper.sets] == ["007", "008"]
    page = office.text(f"/teacher/papers/{paper.id}")
    assert "&lt;b&gt;First" in page and "<b>" not in page and "<i>" not in page


@pytest.mark.parametrize("fault", [{"sets": "0"}, {"seed": "x"}, {"format": "exe"}, {"blueprint": "../quiz"}])
def test_a_refused_form_keeps_what_was_typed(office, fault):
    reply = office.client.send("/teacher/papers/new", {"blueprint": "quiz", "title": "Typed title", **fault})
    assert reply.status_code == 400 and 'value="Typed title"' in reply.text
    assert not office.jobs.all()


def test_a_blueprint_is_never_taken_as_a_path(office, small):
    form = {"blueprint": str(small / "papers" / "quiz.yaml")}
    assert office.client.send("/teacher/papers/new", form).status_code == 400


def test_a_failed_job_says_why_and_leads_back_to_the_filled_form(office):
    job = office.run(
        "/teacher/papers/new", {"blueprint": "quiz", "title": "T 1"}, logo=("my logo.png", b"GIF8")
    )
    assert job.outcome.failed and job.outcome.says.startswith("my logo.png: this is not a PNG")
    assert 'value="T 1"' in office.text(job.back)
    assert not list(office.site.papers.iterdir())


def test_every_format_can_be_added_and_downloaded(office):
    home = f"/teacher/papers/{office.make().id}"
    for format, name, start in [
        ("pdf", "paper-A.pdf", b"%PDF"),
        ("docx", "key.docx", b"PK"),
        ("html", "solutions-A.html", b"<!"),
        ("moodle", "moodle.xml", b"<?xml"),
    ]:
        assert office.client.get(f"{home}/files/{name}").status_code == 404
        office.run(f"{home}/files", {"format": format})
        assert name in office.text(home)
        with office.client.get(f"{home}/files/{name}") as sent:
            assert sent.data.lstrip().startswith(start)
            assert sent.headers["Content-Disposition"].startswith("attachment")
    with office.client.get(f"{home}/files.zip?for=students") as sent:
        names = ZipFile(io.BytesIO(sent.data)).namelist()
    assert sorted(names) == ["bubbles-A.pdf", "paper-A.docx", "paper-A.html", "paper-A.pdf"]


@pytest.mark.parametrize("name", ["..", "..%2F..%2Fsite.db", "..%5C..%5Csite.db", ".order.json", "%00"])
def test_only_a_papers_own_files_are_sent(office, name):
    assert office.client.get(f"/teacher/papers/{office.make().id}/files/{name}").status_code == 404
    assert office.client.get(f"/teacher/papers/{name}/files.zip").status_code == 404
    assert office.client.get(f"/teacher/jobs/{name}/download").status_code == 404


def test_a_paper_made_by_the_command_gets_files_but_no_swap(office, bank):
    paper = make_paper("quiz", bank=bank)
    with Store.open(office.site.db) as store:
        store.save_paper(paper.as_dict())
    office.run(f"/teacher/papers/{paper.id}/files", {"format": "html"})
    assert "responses.csv" in office.text(f"/teacher/papers/{paper.id}")
    assert office.client.send(f"/teacher/papers/{paper.id}/swap/2").status_code == 409


@pytest.mark.parametrize("choice", ["", "treble"])
def test_a_swap_changes_one_question_and_keeps_the_old_version(office, choice):
    old = office.make({"title": "Kept"}, roster=ROSTER)
    assert "Trebling" in office.text(f"/teacher/papers/{old.id}/swap/2")
    new = office.paper(office.run(f"/teacher/papers/{old.id}/swap/2", {"template": choice}).outcome.paper)
    assert [item.template_id for item in new.sets[1].questions] == ["colour", "treble", "ohm"]
    for before, after in zip(old.sets, new.sets, strict=True):
        assert [before.questions[n].record for n in (0, 2)] == [after.questions[n].record for n in (0, 2)]
    assert (new.title, new.sets[1].roll) == ("Kept", "008")
    assert f'/teacher/papers/{new.id}">a newer version' in unescape(office.text(f"/teacher/papers/{old.id}"))


def test_a_paper_links_to_its_timed_test_and_is_then_fixed(office):
    paper = office.make(roster=ROSTER)
    assert f"/teacher/tests/new?paper={paper.id}" in office.text(f"/teacher/papers/{paper.id}")
    watch = office.client.send("/teacher/tests/new", {"paper": paper.id}).location
    assert f'href="{watch}"' in office.text(f"/teacher/papers/{paper.id}")
    assert office.client.send(f"/teacher/papers/{paper.id}/swap/2").status_code == 409


def test_a_graded_paper_cannot_be_swapped(office):
    paper = office.make()
    office.upload(paper, "roll,Q1\n1,a\n")
    assert office.client.send(f"/teacher/papers/{paper.id}/swap/2").status_code == 409
    assert "/swap/" not in office.text(f"/teacher/papers/{paper.id}")


def test_an_unused_paper_is_removed_and_its_folder_put_aside(office):
    old = office.make()
    slot = old.sets[0].questions[1].slot
    new = office.run(f"/teacher/papers/{old.id}/swap/{slot}", {"template": "treble"}).outcome.paper
    assert "newer version" in office.text(f"/teacher/papers/{old.id}")
    assert office.client.send(f"/teacher/papers/{new}/remove").status_code == 303
    assert office.client.get(f"/teacher/papers/{new}").status_code == 404
    assert new not in office.text("/teacher/papers")
    assert (office.site.papers / "_removed" / new / "paper.json").is_file()
    assert "newer version" not in office.text(f"/teacher/papers/{old.id}")


def test_a_graded_paper_cannot_be_removed(office):
    paper = office.make()
    office.upload(paper, "roll,Q2\n1,5\n")
    assert office.client.send(f"/teacher/papers/{paper.id}/remove").status_code == 409
    assert (office.site.papers / paper.id).is_dir() and office.totals(paper)
