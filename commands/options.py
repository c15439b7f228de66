"""Options and small conveniences that several commands share."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from ..bank import Bank

bank_option = click.option(
    "--bank",
    "folders",
    multiple=True,
    envvar="STEELPREP_BANK",
    type=click.Path(path_type=Path),
    metavar="FOLDER",
    help="A folder of your own templates, to use beside the shipped ones.",
)
db_option = click.option(
    "--db",
    envvar="STEELPREP_DB",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="The store of papers and marks. By default, one in your data folder.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def open_bank(folders: Iterable[Path]) -> "Bank":
    from ..bank import load_bank

    return load_bank(*folders)


def print_json(data: object) -> None:
    click.echo(json.dumps(data, ensure_ascii=False, indent=2))


def warn(message: object) -> None:
    click.echo(f"Warning: {message}", err=True)


def pairs(items: Iterable[str], example: str) -> dict[str, str]:
    """NAME=VALUE arguments."""
    found: dict[str, str] = {}
    for item in items:
        name, equals, value = item.partition("=")
        if not equals or name.strip() in found:
            raise click.ClickException(
                f"Give each name once, as NAME=VALUE (such as {example}), not {item!r}."
            )
        found[name.strip()] = value
    return found
