"""From a blueprint to a paper in several sets, and to the folder that holds it."""

from .blueprint import Blueprint, load_blueprint
from .folder import load_paper, save_paper
from .making import make_paper
from .model import Item, Paper, PaperSet

__all__ = [
    "Blueprint",
    "Item",
    "Paper",
    "PaperSet",
    "load_blueprint",
    "load_paper",
    "make_paper",
    "save_paper",
]
