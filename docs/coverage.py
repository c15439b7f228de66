"""Writes docs/coverage.md from the bank. A test fails when the page is out of date."""

from pathlib import Path

from steelprep.bank import FORMS, load_bank

PAGE = Path(__file__).with_suffix(".md")


def table(rows):
    head, *body = ["| " + " | ".join(map(str, row)) + " |" for row in rows]
    return "\n".join([head, "|---" * len(rows[0]) + "|", *body])


def page(bank):
    templates = sorted(bank.values(), key=lambda each: (each.topic, each.id))
    topics = {each.topic: [t for t in templates if t.topic == each.topic] for each in templates}
    counts = [
        [topic, len(found), *(sum(form in each.forms for each in found) for form in FORMS)]
        for topic, found in (*topics.items(), ("**all**", templates))
    ]
    calculations = [
        [each.topic, f"`{each.id}`", each.difficulty, each.clause, "yes" if each.figure else ""]
        for each in templates
        if "conventional" in each.forms
    ]
    return "\n\n".join(
        [
            "# Coverage",
            "Made from the bank by `python docs/coverage.py`. `steelprep list` shows every question.",
            "## Questions by topic and form",
            table([["Topic", "Questions", *FORMS], *counts]),
            "## Calculations",
            table([["Topic", "Id", "Difficulty", "Clause", "Figure"], *calculations]) + "\n",
        ]
    )


if __name__ == "__main__":
    PAGE.write_text(page(load_bank()), encoding="utf-8")
