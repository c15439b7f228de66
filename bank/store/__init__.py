"""The SQLite store of papers, raw answers, corrections and marks. No SQL is written anywhere else."""

from .records import Entry, Script
from .store import Store, default_path

__all__ = ["Entry", "Script", "Store", "default_path"]
