"""The site's secret, its teachers' accounts and their log-ins."""

import hashlib
import secrets

from .section import Section


def digest(token: str) -> str:
    """Tokens are stored as digests, so that a copy of the store lets nobody in."""
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


class Accounts(Section):
    def secret(self) -> str:
        """The key that signs cookies. It is made once, so that a restart logs nobody out."""
        with self.transaction():
            self._db.execute(
                "INSERT INTO site_settings VALUES ('secret', ?) ON CONFLICT DO NOTHING",
                [secrets.token_hex(32)],
            )
            return str(
                self._db.execute("SELECT value FROM site_settings WHERE name = 'secret'").fetchone()[0]
            )

    def teachers(self) -> list[str]:
        return [name for (name,) in self._db.execute("SELECT name FROM teachers ORDER BY rowid")]

    def password_hash(self, name: str) -> str | None:
        row = self._db.execute("SELECT password_hash FROM teachers WHERE name = ?", [name]).fetchone()
        return row[0] if row else None

    def set_password(self, name: str, password_hash: str) -> None:
        """Makes the account if need be, and logs it out everywhere."""
        with self.transaction():
            self._db.execute(
                "INSERT INTO teachers VALUES (?, ?) "
                "ON CONFLICT DO UPDATE SET password_hash = excluded.password_hash",
                [name, password_hash],
            )
            self._db.execute("DELETE FROM logins WHERE teacher = ? COLLATE NOCASE", [name])

    def log_in(self, name: str, now: float, seconds: float) -> str:
        """A token that stands for this teacher for so many seconds."""
        token = secrets.token_urlsafe(32)
        with self.transaction():
            self._db.execute("DELETE FROM logins WHERE ends_at <= ?", [now])
            self._db.execute(
                "INSERT INTO logins SELECT ?, name, ? FROM teachers WHERE name = ?",
                [digest(token), now + seconds, name],
            )
        return token

    def teacher(self, token: str, now: float) -> str | None:
        row = self._db.execute(
            "SELECT teacher FROM logins WHERE token_hash = ? AND ends_at > ?", [digest(token), now]
        ).fetchone()
        return row[0] if row else None

    def log_out(self, token: str) -> None:
        with self.transaction():
            self._db.execute("DELETE FROM logins WHERE token_hash = ?", [digest(token)])
