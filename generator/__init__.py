"""From a template to a question, and from a blueprint to a paper."""

from .drawing import draw
from .question import Option, Part, Question

__all__ = ["Option", "Part", "Question", "draw"]
