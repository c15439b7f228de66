"""How the teacher's pages word messages, times and numbers."""

from datetime import datetime

from ...grader.classes.responses import count_of
from ...grader.reports.pages import number

# The library words its remedies for the commands.
_ON_THE_SITE = {
    "allow --repeats": "allow repeats",
    "--without-pictures takes": "Tick the box for pictures to take",
    " 'steelprep correct log' lists them.": "",
    ", with --set:": ":",
    "(--as ": "(form ",
    " --seed ": ", variant ",
}


def reworded(message: str) -> str:
    for command, page in _ON_THE_SITE.items():
        message = message.replace(command, page)
    return message


def local_time(at: float | str) -> str:
    moment = datetime.fromisoformat(at) if isinstance(at, str) else datetime.fromtimestamp(at)
    return moment.astimezone().strftime("%d %b %Y, %H:%M")


FILTERS = {"reworded": reworded, "local_time": local_time, "counted": count_of, "decimal": number}
