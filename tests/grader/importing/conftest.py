import pytest

from steelprep.bank import load_bank
from steelprep.grader.importing import import_questions


@pytest.fixture
def imported(tmp_path):
    """Imports one file's content. Gives the new templates, in the file's order, and the report."""

    def run(content, name="questions.txt", **options):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        report = import_questions([tmp_path / name], tmp_path / "own", **options)
        bank = load_bank(tmp_path / "own") if report.added else {}
        return [bank[path.stem] for path in report.added], report

    return run
