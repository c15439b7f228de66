"""Templates: their model, formula language, units and tables, and how they are loaded and stored."""

from .cards import Card
from .errors import ImpossibleDataError, SteelprepError, TemplateError, UnknownTemplateError
from .finding import find
from .loading import Bank, load_bank
from .model import FORMS, Template

__all__ = [
    "FORMS",
    "Bank",
    "Card",
    "ImpossibleDataError",
    "SteelprepError",
    "Template",
    "TemplateError",
    "UnknownTemplateError",
    "find",
    "load_bank",
]
