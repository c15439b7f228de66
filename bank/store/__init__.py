"""The SQLite store of papers, raw answers, corrections and marks. No SQL is written anywhere else."""

from .accounts import Accounts
from .practice import Exercise, Outcome, Practice
from .records import Entry, Script
from .sittings import Sittings
from .store import Store, default_path

__all__ = [
    "Accounts",
    "Entry",
    "Exercise",
    "Outcome",
    "Practice",
    "Script",
    "Sittings",
    "Store",
    "default_path",
]
