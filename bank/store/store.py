"""The store's methods."""

import hashlib
import json
import os
import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from fractions import Fraction
from pathlib import Path
from typing import Any, Self

from platformdirs import user_data_path
from sqlite_utils import Database

from .opening import connect, explained
from .records import Entry, Script

_SCRIPT = "SELECT roll, name, set_code, answers, doubts, source FROM scripts"
_json = json.JSONEncoder(separators=(",", ":")).encode


def default_path() -> Path:
    return Path(os.environ.get("STEELPREP_DB") or user_data_path("steelprep", False) / "steelprep.db")


def _now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def _script(roll: str, name: str, code: str, answers: str, doubts: str, source: str) -> Script:
    doubted = {column: (reason, crop) for column, (reason, crop) in json.loads(doubts).items()}
    return Script(roll, name, code, json.loads(answers), doubted, source)


class Store:
    """One connection, for one thread. `paper` is always a paper's id."""

    def __init__(self, db: Database) -> None:
        self._db = db

    @classmethod
    @contextmanager
    def open(cls, path: str | os.PathLike[str] | None = None, *, wait: float = 10) -> Iterator[Self]:
        """The store at `path`, or the user's own. It waits `wait` seconds for another writer to finish."""
        file = (Path(path) if path else default_path()).expanduser()
        try:
            with closing(connect(file, wait)) as db:
                yield cls(db)
        except sqlite3.Error as error:
            raise explained(file, error) from None

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Everything inside is kept, or nothing is. Other writers wait; readers do not."""
        with self._db.atomic():
            # SQLite waits for the write lock only if a transaction asks for it before reading.
            self._db.execute("DELETE FROM papers WHERE 0")
            yield

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Every read inside sees the store as it was at the first."""
        with self._db.atomic():
            yield

    def _write(self, sql: str, rows: Iterable[tuple[object, ...]]) -> None:
        with self.transaction():
            self._db.conn.executemany(sql, rows)

    def save_paper(self, paper: Mapping[str, Any]) -> None:
        """An issued paper never changes, so saving its id again does nothing."""
        row = (paper["id"], paper["title"], paper["format"], _now(), _json(paper))
        self._write("INSERT INTO papers VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING", [row])

    def papers(self) -> dict[str, str]:
        """Titles by id, oldest first."""
        return dict(self._db.execute("SELECT id, title FROM papers ORDER BY rowid"))

    def paper(self, paper: str) -> dict[str, Any] | None:
        row = self._db.execute("SELECT body FROM papers WHERE id = ?", [paper]).fetchone()
        return json.loads(row[0]) if row else None

    def add_scripts(self, paper: str, scripts: Iterable[Script]) -> None:
        """Each supersedes the script with its roll, which stays in the history."""
        now = _now()
        self._write(
            "INSERT INTO scripts VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)",
            (
                (paper, s.roll, s.name, s.set, _json(dict(s.answers)), _json(s.doubts), s.source, now)
                for s in scripts
            ),
        )

    def rolls(self, paper: str) -> list[str]:
        return [
            roll for (roll,) in self._db.execute("SELECT DISTINCT roll FROM scripts WHERE paper = ?", [paper])
        ]

    def scripts(self, paper: str) -> Iterator[Script]:
        """Each student's latest script."""
        latest = "SELECT max(id) FROM scripts WHERE paper = ? GROUP BY roll"
        return (_script(*row) for row in self._db.execute(f"{_SCRIPT} WHERE id IN ({latest})", [paper]))

    def history(self, paper: str, roll: str) -> list[Script]:
        """Every version of a student's script, the latest last."""
        rows = self._db.execute(f"{_SCRIPT} WHERE paper = ? AND roll = ? ORDER BY id", [paper, roll])
        return [_script(*row) for row in rows]

    def add_crop(self, png: bytes) -> str:
        """Keep a picture of a doubtful answer, and give its id."""
        id = hashlib.sha256(png).hexdigest()[:32]
        self._write("INSERT INTO crops VALUES (?, ?) ON CONFLICT DO NOTHING", [(id, png)])
        return id

    def crop(self, id: str) -> bytes | None:
        row = self._db.execute("SELECT png FROM crops WHERE id = ?", [id]).fetchone()
        return row[0] if row else None

    def add_entry(
        self, paper: str, who: str, why: str, kind: str, says: str, detail: Mapping[str, Any]
    ) -> int:
        """Append to the paper's log of corrections, and give the entry's number."""
        with self.transaction():
            (count,) = self._db.execute(
                "SELECT count(*) FROM corrections WHERE paper = ?", [paper]
            ).fetchone()
            row = (paper, count + 1, _now(), who, why, kind, says, _json(detail))
            self._write("INSERT INTO corrections VALUES (?, ?, ?, ?, ?, ?, ?, ?)", [row])
        return int(count) + 1

    def log(self, paper: str) -> list[Entry]:
        rows = self._db.execute(
            "SELECT number, at, who, why, kind, says, detail FROM corrections "
            "WHERE paper = ? ORDER BY number",
            [paper],
        )
        return [
            Entry(n, at, who, why, kind, says, json.loads(detail))
            for n, at, who, why, kind, says, detail in rows
        ]

    def save_totals(self, paper: str, totals: Mapping[str, Fraction], *, whole_class: bool = False) -> None:
        with self.transaction():
            if whole_class:
                self._db.execute("DELETE FROM totals WHERE paper = ?", [paper])
            rows = ((paper, roll, str(total)) for roll, total in totals.items())
            self._write("INSERT OR REPLACE INTO totals VALUES (?, ?, ?)", rows)

    def totals(self, paper: str) -> dict[str, Fraction]:
        """By roll, as they were at the last grading or correction."""
        rows = self._db.execute("SELECT roll, total FROM totals WHERE paper = ?", [paper])
        return {roll: Fraction(total) for roll, total in rows}
