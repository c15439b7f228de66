import sqlite3
from contextlib import closing

import pytest

from steelprep.bank import SteelprepError
from steelprep.bank.store import Script, Store

PAPER = {"id": "p", "title": "x'); DROP TABLE papers; --", "format": 1, "sets": []}


@pytest.fixture
def path(tmp_path):
    with Store.open(file := tmp_path / "new folder" / "store.db") as store:
        store.save_paper(PAPER)
    return file


def execute(path, sql):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(sql).fetchall()


def test_a_paper_is_kept_as_first_saved(path, monkeypatch):
    monkeypatch.setenv("STEELPREP_DB", str(path))
    with Store.open() as store:
        store.save_paper(PAPER | {"title": "Another"})
        assert (store.paper("p"), store.paper("q"), store.papers()) == (PAPER, None, {"p": PAPER["title"]})
    assert execute(path, "PRAGMA journal_mode") == [("wal",)]


def test_the_latest_script_counts_and_the_first_is_kept(path):
    first, second = (Script("007", "नाम", "A", {"Q1": text}, {"Q1": ("Faint.", "")}) for text in "ab")
    with Store.open(path) as store:
        store.add_scripts("p", [first, second])
        assert (list(store.scripts("p")), store.history("p", "007")) == ([second], [first, second])


def test_a_failed_transaction_keeps_nothing(path):
    with Store.open(path) as store:
        with pytest.raises(KeyboardInterrupt), store.transaction():
            store.add_scripts("p", [Script("1", "", "A", {})])
            store.add_entry("p", "who", "why", "drop", "Drop Q1", {"slot": 1})
            raise KeyboardInterrupt
        assert (store.rolls("p"), store.log("p")) == ([], [])


def test_a_writer_holds_up_other_writers_but_not_readers(path):
    with Store.open(path) as writer, writer.transaction():
        with Store.open(path, wait=0) as reader:
            assert reader.paper("p") == PAPER
        with (
            pytest.raises(SteelprepError, match="locked by another program"),
            Store.open(path, wait=0) as other,
        ):
            other.save_paper(PAPER)


def newer(path):
    execute(path, "INSERT INTO _sqlite_migrations VALUES (99, 'steelprep', '999-later', '')")


def read_only(path):
    # By SQLite's file format, a write version above 2 makes a file read-only, whoever the user is.
    data = path.read_bytes()
    path.write_bytes(data[:18] + b"\x03" + data[19:])


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: path.write_bytes(b"roll,name\n" * 50), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:5000]), "damaged"),
        (lambda path: execute(path, "PRAGMA application_id = 0"), "another program's database"),
        (newer, "newer steelprep"),
        (read_only, "read-only"),
    ],
)
def test_an_unusable_store_is_explained_and_left_alone(path, spoil, message):
    spoil(path)
    before = path.read_bytes()
    with pytest.raises(SteelprepError, match=message), Store.open(path) as store:
        store.save_paper(PAPER | {"id": "q"})
    assert path.read_bytes() == before


def test_a_folder_is_not_a_store(tmp_path):
    with pytest.raises(SteelprepError, match="cannot be opened"), Store.open(tmp_path):
        pass
