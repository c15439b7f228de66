"""`import`."""

from pathlib import Path

import click

from .options import warn

_PATH = click.Path(path_type=Path)


@click.command("import")
@click.argument("files", metavar="FILE...", nargs=-1, required=True, type=_PATH)
@click.option("--into", type=_PATH, metavar="FOLDER", required=True, help="Your own folder of templates.")
@click.option("--topic", default="", metavar="TOPIC", help="The topic of them all, in place of the file's.")
@click.option("--without-pictures", is_flag=True, help="Take the text of questions that have pictures.")
def import_(files: tuple[Path, ...], into: Path, topic: str, without_pictures: bool) -> None:
    """Turn your fixed questions into templates.

    FILE is a spreadsheet (CSV, xlsx, xls or ods), or in Aiken, GIFT or Moodle XML. Each question that cannot
    be taken is listed with the reason. The exit status is 1 if none could be.
    """
    from ..grader.importing import import_questions

    report = import_questions(files, into, topic=topic, without_pictures=without_pictures)
    for note in report.notes:
        warn(note)
    for reason in report.refused:
        click.echo(f"Not taken: {reason}", err=True)
    click.echo(
        f"{len(report.added)} imported, {report.known} already there, {len(report.refused)} not taken."
    )
    if report.added:
        click.echo(f'To see them: steelprep list --bank "{into}"')
    if not (report.added or report.known):
        raise click.exceptions.Exit(1)
