import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

# The command, held up once the typesetters have made its first PDF.
STALLED = """
import signal, sys, time
from steelprep.cli import main

def stall(event, arguments):
    if event == "open" and str(arguments[0]).endswith(".pdf") and "w" in (arguments[1] or ""):
        print("typeset", flush=True)
        while True:
            time.sleep(0.05)

signal.signal(signal.SIGINT, signal.default_int_handler)
sys.addaudithook(stall)
main(sys.argv[1:])
"""


def in_session(id):
    """The processes of a session that have not ended."""
    found = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            state, _, _, session = path.read_bytes().rpartition(b")")[2].split()[:4]
        except OSError:
            continue
        found += [path.parent.name] * (int(session) == id and state != b"Z")
    return found


@pytest.mark.parametrize(
    ("send", "number", "status"),
    [(os.kill, signal.SIGKILL, -signal.SIGKILL), (os.killpg, signal.SIGINT, 130)],
    ids=["kill", "ctrl-c"],
)
def test_a_stopped_swap_leaves_the_old_paper_and_no_typesetter(desk, made, files, send, number, status):
    before = files("quiz")
    Path("plan.yaml").write_text("title: Quiz\nsections: [{questions: [{form: numeric}]}]", encoding="utf-8")
    words = [
        "paper",
        "plan.yaml",
        "--sets",
        "2",
        "--swap",
        "1=product",
        "--bank",
        made.bank,
        "--force",
        "--out",
        "quiz",
    ]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(
        [sys.executable, "-c", STALLED, *words], start_new_session=True, **pipes
    ) as process:
        line, running = process.stdout.readline(), in_session(process.pid)
        send(process.pid, number)
        said = process.communicate()[1]
    assert (line, process.returncode) == ("typeset\n", status) and len(running) > 1
    assert ("Stopped." in said) == (status == 130)
    for _ in range(600):
        if in_session(process.pid):
            time.sleep(0.05)
    assert not in_session(process.pid)
    assert {name: each for name, each in files("quiz").items() if not name.startswith(".draft")} == before
