"""Timed tests, their candidates' attempts, and each answer as it was last saved."""

import json
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import astuple, dataclass
from typing import Any

from .faults import decoded
from .section import Section


@dataclass(frozen=True, slots=True)
class Sitting:
    """One timed test. Times are seconds since the epoch."""

    code: str
    title: str
    paper: str | None  # a mock test has its own
    questions: int
    minutes: int
    opens_at: float
    closes_at: float
    released: bool = False


@dataclass(frozen=True, slots=True)
class Attempt:
    """One candidate's place in a test, from when it is scheduled."""

    id: str
    sitting: str
    roll: str
    roll_key: str
    name: str
    set: str
    personal_code: str
    ends_at: float  # the deadline; before the start, the last moment to start
    extra: float = 0
    started_at: float | None = None
    ended_by: str = ""  # "candidate", "teacher" or "time"
    screen: int = 0  # how many times the test has been opened; only the latest may save
    graded: bool = False


@dataclass(frozen=True, slots=True)
class Answer:
    """A question that has been visited. Of two versions, the greater (screen, edit) is the newer."""

    number: int
    screen: int
    edit: int
    texts: Mapping[str, str]  # by part
    marked: bool  # for review
    seconds: float


_SITTING = "SELECT code, title, paper, questions, minutes, opens_at, closes_at, released FROM sittings"


class Sittings(Section):
    def add(self, sitting: Sitting, attempts: Iterable[Attempt], templates: Iterable[str]) -> None:
        with self.transaction():
            row = (*astuple(sitting), json.dumps(sorted(templates)))
            self._db.execute("INSERT INTO sittings VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", row)
            places = ", ".join("?" * len(Attempt.__slots__))
            self._db.conn.executemany(f"INSERT INTO attempts VALUES ({places})", map(astuple, attempts))

    def remove(self, code: str) -> None:
        with self.transaction():
            self._db.execute("DELETE FROM sittings WHERE code = ?", [code])

    def release(self, code: str) -> None:
        with self.transaction():
            self._db.execute("UPDATE sittings SET released = 1 WHERE code = ?", [code])

    def sitting(self, code: str) -> Sitting | None:
        row = self._db.execute(f"{_SITTING} WHERE code = ?", [code]).fetchone()
        return Sitting(*row) if row else None

    def scheduled(self) -> list[Sitting]:
        """The teachers' tests, the latest first."""
        rows = self._db.execute(f"{_SITTING} WHERE paper IS NOT NULL ORDER BY opens_at DESC")
        return [Sitting(*row) for row in rows]

    def templates_in_use(self, now: float, grace: float) -> set[str]:
        """Those of the teachers' tests that have opened, and that somebody may still answer."""
        rows = self._db.execute(
            """SELECT templates FROM sittings WHERE paper IS NOT NULL AND NOT released AND opens_at <= ?
            AND EXISTS (SELECT 1 FROM attempts WHERE sitting = code AND ended_by = '' AND ends_at > ?)""",
            [now, now - grace],
        )
        return {id for (templates,) in rows for id in decoded(templates)}

    def add_mock_paper(self, code: str, paper: Mapping[str, Any], keep: int) -> None:
        """Only the latest `keep` mock tests stay."""
        with self.transaction():
            body = zlib.compress(json.dumps(paper).encode())
            self._db.execute("INSERT INTO mock_papers VALUES (?, ?)", [code, body])
            old = "SELECT code FROM sittings WHERE paper IS NULL ORDER BY rowid DESC LIMIT -1 OFFSET ?"
            self._db.execute(f"DELETE FROM sittings WHERE code IN ({old})", [keep])

    def mock_paper(self, code: str) -> dict[str, Any] | None:
        row = self._db.execute("SELECT body FROM mock_papers WHERE sitting = ?", [code]).fetchone()
        return decoded(row[0], lambda body: json.loads(zlib.decompress(body))) if row else None

    def _attempts(self, where: str, *values: object) -> list[Attempt]:
        return [Attempt(*row) for row in self._db.execute(f"SELECT * FROM attempts WHERE {where}", values)]

    def attempt(self, id: str) -> Attempt | None:
        return next(iter(self._attempts("id = ?", id)), None)

    def attempt_by_roll(self, code: str, roll_key: str) -> Attempt | None:
        return next(iter(self._attempts("sitting = ? AND roll_key = ?", code, roll_key)), None)

    def attempts(self, code: str) -> list[Attempt]:
        """In the roster's order."""
        return self._attempts("sitting = ? ORDER BY rowid", code)

    def ungraded(self, before: float) -> list[Attempt]:
        """Begun, and either ended or with a deadline before this time."""
        return self._attempts(
            "started_at IS NOT NULL AND NOT graded AND (ended_by != '' OR ends_at < ?)", before
        )

    def update(self, attempt: Attempt) -> None:
        """Read the attempt in the same transaction, or another's change may be undone."""
        a = attempt
        with self.transaction():
            self._db.execute(
                "UPDATE attempts SET ends_at = ?, extra = ?, started_at = ?, ended_by = ?, screen = ?, "
                "graded = ? WHERE id = ?",
                [a.ends_at, a.extra, a.started_at, a.ended_by, a.screen, a.graded, a.id],
            )

    def save(self, attempt: str, answers: Iterable[Answer]) -> None:
        """Call within the transaction that found the attempt open. An older version changes nothing."""
        self._db.conn.executemany(
            """INSERT INTO attempt_answers VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE
            SET screen = excluded.screen, edit = excluded.edit, texts = excluded.texts,
                marked = excluded.marked, seconds = excluded.seconds
            WHERE (excluded.screen, excluded.edit) > (screen, edit)""",
            [(attempt, a.number, a.screen, a.edit, _filled(a.texts), a.marked, a.seconds) for a in answers],
        )

    def answers(self, attempt: str) -> dict[int, Answer]:
        """By the question's number."""
        rows = self._db.execute("SELECT * FROM attempt_answers WHERE attempt = ?", [attempt])
        return {
            number: Answer(number, screen, edit, decoded(texts), bool(marked), seconds)
            for _, number, screen, edit, texts, marked, seconds in rows
        }

    def answered(self, code: str) -> dict[str, int]:
        """How many questions have an answer, by attempt."""
        return dict(
            self._db.execute(
                "SELECT attempt, count(*) FROM attempts JOIN attempt_answers ON attempt = id "
                "WHERE sitting = ? AND texts != '{}' GROUP BY attempt",
                [code],
            )
        )


def _filled(texts: Mapping[str, str]) -> str:
    return json.dumps({part: text for part, text in texts.items() if text.strip()})
