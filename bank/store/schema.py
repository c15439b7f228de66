"""The store's tables. A released migration is never edited: add another."""

from sqlite_utils import Database, Migrations

APPLICATION_ID = int.from_bytes(b"STPR")

migrations = Migrations("steelprep")


@migrations(name="001-papers-and-grading")
def _papers_and_grading(db: Database) -> None:
    for statement in (
        """CREATE TABLE papers (
            id TEXT PRIMARY KEY, title TEXT NOT NULL, format INTEGER NOT NULL, saved_at TEXT NOT NULL,
            body TEXT NOT NULL)""",
        # A changed script is a new row, so that what was first handed in can always be found.
        """CREATE TABLE scripts (
            id INTEGER PRIMARY KEY, paper TEXT NOT NULL REFERENCES papers, roll TEXT NOT NULL,
            name TEXT NOT NULL, set_code TEXT NOT NULL, answers TEXT NOT NULL, doubts TEXT NOT NULL,
            source TEXT NOT NULL, saved_at TEXT NOT NULL)""",
        "CREATE INDEX scripts_by_roll ON scripts (paper, roll, id)",
        "CREATE TABLE crops (id TEXT PRIMARY KEY, png BLOB NOT NULL)",
        """CREATE TABLE corrections (
            paper TEXT NOT NULL REFERENCES papers, number INTEGER NOT NULL, at TEXT NOT NULL,
            who TEXT NOT NULL, why TEXT NOT NULL, kind TEXT NOT NULL, says TEXT NOT NULL,
            detail TEXT NOT NULL, PRIMARY KEY (paper, number))""",
        """CREATE TABLE totals (
            paper TEXT NOT NULL REFERENCES papers, roll TEXT NOT NULL, total TEXT NOT NULL,
            PRIMARY KEY (paper, roll))""",
    ):
        db.execute(statement)
