"""Typst, as a worker's script: it holds Python's lock while it works, so threads would take turns."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

import typst


@cache
def _compiler(layouts: Path, folders: tuple[Path, ...]) -> typst.Compiler:
    fonts = typst.Fonts(include_system_fonts=False, font_paths=list(folders))
    return typst.Compiler(layouts / "glyphs.typ", root=layouts, font_paths=fonts)


def answer(layout: Path, folders: tuple[Path, ...], inputs: Mapping[str, str], archival: bool) -> object:
    """A PDF, or Typst's message."""
    compiler = _compiler(layout.parent, folders)
    try:
        return compiler.compile(
            layout,
            sys_inputs=dict(inputs),
            pdf_standards=["a-2b"] if archival else [],
            pdf_tags=False,
            timestamp=0,
        )
    except typst.TypstError as error:
        return str(error.message)
    finally:
        forget(compiler)


def forget(compiler: typst.Compiler) -> None:
    """Typst keeps all its working for ten compilations. That saves us no time, and takes 130 MB or more."""
    for _ in range(10):
        compiler.compile(b"", format="svg")
