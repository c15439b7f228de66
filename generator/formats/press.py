"""Typst in a process of its own, since it holds Python's lock while it works and threads would take turns.

This file is run as a script, and so imports nothing from steelprep. A `multiprocessing` pool would need
every caller's script to guard its main code, and cannot be started from the site's job processes.
"""

import pickle
import subprocess
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

import typst


class PressError(Exception):
    """Typst's own message, or the news that its process has gone."""


class Press:
    def __init__(self, layouts: Path, fonts: Sequence[Path]) -> None:
        command = [sys.executable, "-P", __file__, str(layouts), *map(str, fonts)]
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.jobs = 0

    def compile(self, layout: str, inputs: Mapping[str, str], standards: Sequence[str] = ()) -> bytes:
        assert self._process.stdin and self._process.stdout
        self.jobs += 1
        try:
            self._process.stdin.write(pickle.dumps((layout, inputs, list(standards))))
            self._process.stdin.flush()
            made = pickle.load(self._process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            raise PressError("the typesetter stopped, perhaps for want of memory") from None
        if not isinstance(made, bytes):
            raise PressError(made)
        return made

    def close(self) -> None:
        self._process.kill()
        with suppress(OSError):
            self._process.communicate()


def _serve(layouts: Path, *folders: Path) -> None:
    """Answer each request with a PDF or a message, until the pipe closes."""
    fonts = typst.Fonts(include_system_fonts=False, font_paths=list(folders))
    compiler = typst.Compiler(layouts / "glyphs.typ", root=layouts, font_paths=fonts)
    while True:
        layout, inputs, standards = pickle.load(sys.stdin.buffer)
        made: object
        try:
            source = layouts / f"{layout}.typ"
            made = compiler.compile(
                source, sys_inputs=inputs, pdf_standards=standards, pdf_tags=False, timestamp=0
            )
        except typst.TypstError as error:
            made = str(error.message)
        sys.stdout.buffer.write(pickle.dumps(made))
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt):
        _serve(*map(Path, sys.argv[1:]))
