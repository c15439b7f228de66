"""Finding questions by their words, topic, form, difficulty and clause."""

import re
from collections.abc import Iterator, Mapping

from .errors import SteelprepError, suggest
from .model import FORMS, Sheet, Template, Verbal


def _texts(template: Template) -> Iterator[str]:
    yield from (template.id, template.title, template.topic, template.clause)
    if isinstance(template, Sheet):
        yield template.text.source
        yield from (
            text for each in template.quantities.values() for text in (each.what, *each.phrases.values())
        )
        yield from (mistake.say for mistake in template.mistakes)
    elif isinstance(template, Verbal):
        yield from (template.text, template.explain, *(side for pair in template.pairs for side in pair))
        yield from (each.say for each in (*template.right, *template.wrong))
        yield from (point.say for point in template.points)


def _has_words(template: Template, words: str) -> bool:
    """Each word must begin a word of the question, so that `buckl` finds buckling and buckles."""
    text = " ".join(_texts(template)).casefold()
    return all(re.search(rf"(?<!\w){re.escape(word)}", text) for word in words.casefold().split())


def _has_clause(template: Template, clause: str) -> bool:
    """10.3 finds 10.3.3, but not 10.31 or 9.10.3."""
    steps = template.steps.values() if isinstance(template, Sheet) else ()
    cited = " ; ".join([template.clause, *(step.clause for step in steps)])
    return bool(re.search(rf"(?<![\w.]){re.escape(clause.strip())}(?!\d)", cited, re.IGNORECASE))


def find(
    bank: Mapping[str, Template],
    words: str = "",
    *,
    topic: str | None = None,
    form: str | None = None,
    difficulty: str | None = None,
    clause: str | None = None,
) -> list[Template]:
    topics = sorted({template.topic for template in bank.values()})
    if topic and topic not in topics:
        raise SteelprepError(f"There is no topic called {topic}. {suggest(topic, topics)}")
    if form and form not in FORMS:
        raise SteelprepError(f"There is no form called {form}. {suggest(form, FORMS)}")
    return [
        template
        for template in bank.values()
        if (not topic or template.topic == topic)
        and (not form or form in template.forms)
        and (not difficulty or template.difficulty == difficulty)
        and (not clause or _has_clause(template, clause))
        and (not words or _has_words(template, words))
    ]
