"""The SQLite store of papers, raw answers, corrections and marks. No SQL is written anywhere else."""

from .store import Store

__all__ = ["Store"]
