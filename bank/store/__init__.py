"""The SQLite store of papers, raw answers, corrections and marks. No SQL is written anywhere else."""

from .accounts import Accounts
from .records import Entry, Script
from .store import Store, default_path

__all__ = ["Accounts", "Entry", "Script", "Store", "default_path"]
