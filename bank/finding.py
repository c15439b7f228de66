"""Finding questions by their words, topic, form, difficulty and clause."""

import re

from .cards import Card
from .errors import SteelprepError, suggest
from .loading import Bank
from .model import FORMS


def _has_words(card: Card, words: str) -> bool:
    """Each word must begin a word of the question, so that `buckl` finds buckling and buckles."""
    return all(
        word in card.words and re.search(rf"(?<!\w){re.escape(word)}", card.words)
        for word in words.casefold().split()
    )


def _has_clause(card: Card, clause: str) -> bool:
    """10.3 finds 10.3.3, but not 10.31 or 9.10.3."""
    return bool(re.search(rf"(?<![\w.]){re.escape(clause.strip())}(?!\d)", card.cited, re.IGNORECASE))


def check_topic(bank: Bank, topic: str) -> None:
    if topic not in bank.topics:
        raise SteelprepError(f"There is no topic called {topic}. {suggest(topic, bank.topics)}")


def find(
    bank: Bank,
    words: str = "",
    *,
    topic: str | None = None,
    form: str | None = None,
    difficulty: str | None = None,
    clause: str | None = None,
) -> list[Card]:
    """The cards of the questions that match. `bank[card.id]` is the template."""
    if topic:
        check_topic(bank, topic)
    if form and form not in FORMS:
        raise SteelprepError(f"There is no form called {form}. {suggest(form, FORMS)}")
    return [
        card
        for card in bank.cards.values()
        if (not topic or card.topic == topic)
        and (not form or form in card.forms)
        and (not difficulty or card.difficulty == difficulty)
        and (not clause or _has_clause(card, clause))
        and _has_words(card, words)
    ]
