"""Templates: their model, formula language, units and tables, and how they are loaded and stored."""

from .cards import Card
from .errors import ImpossibleDataError, SteelprepError, TemplateError, UnknownTemplateError
from .loading import Bank, load_bank, restore_template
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
    "load_bank",
    "restore_template",
]
