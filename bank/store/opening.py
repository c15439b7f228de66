"""Opening the store's file, and saying plainly why it cannot be used."""

import sqlite3
from pathlib import Path

from sqlite_utils import Database

from ..errors import SteelprepError
from .schema import APPLICATION_ID, migrations

_ELSEWHERE = "or name another store with --db."
_DAMAGED = f"is damaged, or is not a steelprep store. Restore a backup, {_ELSEWHERE}"
_LOCKED = "is locked by another program. Wait for it to finish or close it, and try again."
_FAULTS = {
    sqlite3.SQLITE_CORRUPT: _DAMAGED,
    sqlite3.SQLITE_NOTADB: _DAMAGED,
    sqlite3.SQLITE_BUSY: _LOCKED,
    sqlite3.SQLITE_LOCKED: _LOCKED,
    sqlite3.SQLITE_READONLY: f"is read-only. Allow writing to it and to its folder, {_ELSEWHERE}",
    sqlite3.SQLITE_CANTOPEN: f"cannot be opened. Check that it is a file you may write to, {_ELSEWHERE}",
    sqlite3.SQLITE_FULL: "cannot grow, because the disk is full. Free some space, and try again.",
}


def explained(path: Path, error: sqlite3.Error) -> SteelprepError:
    fault = _FAULTS.get(getattr(error, "sqlite_errorcode", 0) & 0xFF)
    return SteelprepError(f"The store {path} {fault or f'cannot be used: {error}.'}")


def connect(path: Path, wait: float) -> Database:
    """The database, brought up to date. One that is not ours, or is newer, is left untouched."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise SteelprepError(
            f"The folder for the store {path} cannot be made: {error.strerror}. Name another with --db."
        ) from None
    connection = sqlite3.connect(path, timeout=wait)
    try:
        db = Database(connection, execute_plugins=False)
        with db.atomic():
            _check(db, path)
        db.enable_wal()
        db.execute("PRAGMA foreign_keys = ON")
        if migrations.pending(db):
            with db.atomic():
                # Writing first takes the lock, so that of two programs only one migrates.
                db.execute(f"PRAGMA application_id = {APPLICATION_ID}")
                migrations.apply(db)
    except BaseException:
        connection.close()
        raise
    return db


def _check(db: Database, path: Path) -> None:
    if db.table_names() and db.execute("PRAGMA application_id").fetchone()[0] != APPLICATION_ID:
        raise SteelprepError(f"{path} is another program's database. Name another store with --db.")
    with_none_applied = Database(memory=True, execute_plugins=False)
    known = {each.name for each in migrations.pending(with_none_applied)}
    with_none_applied.close()
    if any(each.name not in known for each in migrations.applied(db)):
        raise SteelprepError(
            f"The store {path} was written by a newer steelprep. Upgrade steelprep, {_ELSEWHERE}"
        )
