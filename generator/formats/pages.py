"""The Jinja layouts that show a question in a web page. See templates/layouts/question.html."""

from base64 import b64encode
from dataclasses import replace
from functools import cache
from typing import Any
from xml.etree import ElementTree

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from ...bank.library import SHIPPED
from ...bank.text import inline
from ..question import Question
from . import answers, wording
from .mathml import HTML
from .xmltext import printable

LAYOUTS = SHIPPED / "layouts"


def description(svg: str) -> str:
    """A figure's alternative text."""
    root = ElementTree.fromstring(svg)
    return root.get("aria-label") or root.findtext("{*}title") or "Figure"


def around_figure(markup: str) -> tuple[str, str]:
    """The text above a figure and below it. The closing line, which asks, goes below."""
    above, _, last = markup.strip().rpartition("\n")
    return (above, last) if above and not last.lstrip().startswith("|") else (markup, "")


def run_on(question: Question) -> Question:
    """The question with a lone prompt as the end of its closing line, as a paper prints it."""
    part, *others = question.parts
    if others or not part.prompt or not around_figure(question.markup)[1]:
        return question
    return replace(question, markup=f"{question.markup} {part.prompt}", parts=(replace(part, prompt=""),))


def _address(svg: str) -> str:
    """The labels were placed for one font. Any other is scaled to its width, or they would be cut off."""
    fitted = svg.replace("<svg ", '<svg style="font-size-adjust: ch-width 0.465" ', 1)
    return f"data:image/svg+xml;base64,{b64encode(fitted.encode()).decode()}"


def _finalised(value: object) -> object:
    return printable(value) if type(value) is str else value


@cache
def environment() -> jinja2.Environment:
    layouts = ImmutableSandboxedEnvironment(
        loader=jinja2.FileSystemLoader(LAYOUTS),
        undefined=jinja2.StrictUndefined,
        autoescape=True,
        finalize=_finalised,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    layouts.globals |= {"wording": wording, "answers": answers, "stylesheet": _stylesheet}
    layouts.filters |= {
        "passage": lambda markup: Markup(HTML.markup(markup)),
        "phrase": lambda markup: Markup(HTML.inline(inline(markup))),
        "pieces": lambda pieces: Markup(HTML.inline(pieces)),
        "equation": lambda sides: Markup(HTML.equation(sides)),
        "around_figure": around_figure,
        "run_on": run_on,
        "address": _address,
        "css_string": lambda text: Markup('"{}"').format("".join(f"\\{ord(each):06x}" for each in text)),
        "description": description,
    }
    return layouts


def macros(layout: str = "question.html") -> Any:
    """The macros of a layout, to call from Python or from another environment's templates."""
    return environment().get_template(layout).module


@cache
def _stylesheet() -> Markup:
    """question.css with a font inside it. Phones have none whose brackets and roots can grow."""
    font = b64encode((LAYOUTS / "booklet" / "maths.woff2").read_bytes()).decode()
    face = f"@font-face {{ font-family: SteelprepMath; src: url(data:font/woff2;base64,{font}); }}\n"
    return Markup(face + (LAYOUTS / "question.css").read_text(encoding="utf-8"))
