"""Running Typst on a layout, with the same fonts on every machine."""

import json
import unicodedata
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import typst

from ...bank.errors import SteelprepError
from ...bank.library import SHIPPED
from .writer import Settings

LAYOUTS = SHIPPED / "layouts"
FAMILIES = ("Libertinus Serif", "Noto Serif Devanagari")


class Printer:
    def __init__(self, settings: Settings) -> None:
        for folder in settings.fonts:
            if not folder.is_dir():
                raise SteelprepError(f"{folder}: no such folder. Give the folder that holds your font files.")
        folders: list[Path] = [LAYOUTS / "fonts", *settings.fonts]
        fonts = typst.Fonts(include_system_fonts=False, font_paths=folders)
        extra = sorted({font.family for font in fonts.fonts() if font.path} - {*FAMILIES})
        self._families = json.dumps([*FAMILIES, *extra])
        self._compiler = typst.Compiler(LAYOUTS / "glyphs.typ", root=LAYOUTS, font_paths=fonts)
        self._warn = settings.warn
        self._seen = set(map(chr, range(128)))

    def pdf(self, layout: str, data: Mapping[str, Any]) -> bytes:
        text = json.dumps(data, ensure_ascii=False)
        self._check_glyphs(text)
        try:
            return self._compile(layout, text, [])
        except typst.TypstError as error:
            raise SteelprepError(
                f"The {layout} could not be typeset: {error.message}. Check the logo and any fonts you gave."
            ) from None

    def _compile(self, layout: str, data: str, standards: "typst.PDFStandards") -> bytes:
        inputs = {"data": data, "fonts": self._families}
        made = self._compiler.compile(
            LAYOUTS / f"{layout}.typ", sys_inputs=inputs, pdf_standards=standards, pdf_tags=False, timestamp=0
        )
        assert isinstance(made, bytes)
        return made

    def _check_glyphs(self, text: str) -> None:
        fresh = set(text) - self._seen
        self._seen |= fresh
        visible = sorted(each for each in fresh if unicodedata.category(each) not in ("Cf", "Zs"))
        if missing := self._without_font(visible):
            named = ", ".join(
                f"U+{ord(each):04X} {unicodedata.name(each, '')}".strip() for each in missing[:3]
            )
            more = f" and {len(missing) - 3} more" if missing[3:] else ""
            self._warn(
                f"No font has {named}{more}, so the PDF shows empty boxes there. "
                "Give a folder with a font for that script, with --fonts."
            )

    def _without_font(self, characters: Sequence[str]) -> list[str]:
        """An ordinary PDF takes a missing glyph silently, but PDF/A refuses it."""
        try:
            if characters:
                self._compile("glyphs", json.dumps(characters), ["a-2b"])
        except typst.TypstError:
            half = len(characters) // 2
            if not half:
                return list(characters)
            return self._without_font(characters[:half]) + self._without_font(characters[half:])
        return []
