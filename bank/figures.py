"""A template's figure, as its author declares it."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from .dimensions import Scope
from .library import Library
from .source import Place


@dataclass(frozen=True, eq=False)
class Figure:
    place: Place


def read_figure(
    data: dict[str, Any], scope: Scope, printable: Collection[str], library: Library, place: Place
) -> Figure:
    raise place.error("figures are not available.")
