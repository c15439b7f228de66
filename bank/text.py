"""Authors' text: the markup that every output format shares, and the Jinja that fills values in.

In markup each line is a paragraph, `$...$` holds a formula, lines that start with `|` are a table, and a
backslash makes the next `$`, `|` or backslash ordinary. Everything else is plain text.
"""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import groupby

import jinja2
from jinja2 import nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment

from .errors import FormulaError, suggest
from .parser import parse
from .source import Place
from .syntax import Node

Inline = tuple[str | Node, ...]
Grid = list[list[Inline]]

_PIECE = re.compile(r"\\([$|\\])|\$([^$]*)\$|(\$)")


def escape(text: str) -> str:
    """Markup that shows `text` exactly."""
    return re.sub(r"[$|\\]", r"\\\g<0>", text)


@lru_cache(maxsize=4096)
def inline(markup: str) -> Inline:
    pieces: list[str | Node] = []
    at = 0
    for match in _PIECE.finditer(markup):
        if match[3]:
            raise FormulaError(r"a $ opens a formula that is never closed. For a dollar sign write \$.")
        pieces += [markup[at : match.start()], match[1] or parse(match[2], loose=True)]
        at = match.end()
    return tuple(piece for piece in (*pieces, markup[at:]) if piece)


def blocks(markup: str) -> Iterator[Inline | Grid]:
    """The paragraphs (tuples) and tables (lists of rows, the heading first) of a text."""
    lines = filter(None, map(str.strip, markup.splitlines()))
    for is_table, group in groupby(lines, key=lambda line: line.startswith("|")):
        if is_table:
            yield [[inline(cell.strip()) for cell in re.findall(r"\|((?:\\.|[^|])*)", row)] for row in group]
        else:
            yield from map(inline, group)


def checked(markup: str, place: Place) -> str:
    with place.blamed():
        list(blocks(markup))
    return markup.strip()


ATTRIBUTES = ("number", "word", "named", "symbol")

# No loops, calls or arithmetic: a stranger's text can neither run long nor reach Python.
_ALLOWED = (
    *(nodes.Template, nodes.Output, nodes.TemplateData, nodes.If, nodes.CondExpr, nodes.Name, nodes.Const),
    *(nodes.Getattr, nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not, nodes.Neg, nodes.List),
    nodes.Tuple,
)
_JINJA = ImmutableSandboxedEnvironment(undefined=jinja2.StrictUndefined)


@dataclass(frozen=True, eq=False)
class Text:
    """Text with `{{ name }}` and `{% if %}`. It yields markup, which each output format escapes."""

    source: str
    names: tuple[str, ...]
    place: Place

    @cached_property
    def _template(self) -> jinja2.Template:
        return _JINJA.from_string(self.source)

    def render(self, values: Mapping[str, object]) -> str:
        try:
            markup = self._template.render({name: values[name] for name in self.names})
        except (jinja2.TemplateError, TypeError, ValueError) as error:
            raise self.place.error(f"{error}. Compare numbers with numbers, and words with words.") from None
        return checked(re.sub(r" (?=[ ,;]|\.(?!\d))", "", markup), self.place)


def read_text_template(source: str, known: Collection[str], place: Place) -> Text:
    try:
        tree = _JINJA.parse(source)
        found = list(tree.find_all(nodes.Node))
    except (jinja2.TemplateSyntaxError, RecursionError) as error:
        raise place.error(f"{str(error).splitlines()[0]} Check the {{{{ }}}} and {{% %}} marks.") from None
    for node in found:
        if not isinstance(node, _ALLOWED):
            raise place.error(
                "text may only show values and use if. Compute anything else as an input with 'is'."
            )
        if isinstance(node, nodes.Name) and node.name not in known:
            raise place.error(f"{node.name} is not an input. {suggest(node.name, known)}")
        if isinstance(node, nodes.Getattr) and (
            node.attr not in ATTRIBUTES or type(node.node) is not nodes.Name
        ):
            raise place.error(f"a value has no .{node.attr}. {suggest(node.attr, ATTRIBUTES)}")
    return Text(source, tuple({node.name: 0 for node in found if isinstance(node, nodes.Name)}), place)
