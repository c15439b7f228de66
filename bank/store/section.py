"""The base of a module that keeps tables of its own in the store."""

from .store import Store


class Section:
    """A view of an open store. It shares the store's connection, and so its transactions."""

    def __init__(self, store: Store) -> None:
        self._db, self.transaction = store._db, store.transaction
