"""The pages of a PDF, JPEG or PNG file, as grey pictures of a workable size."""

import warnings
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from math import prod
from pathlib import Path
from typing import Any

import numpy as np
import pypdfium2
from numpy.typing import NDArray
from PIL import Image

from ...bank.errors import SteelprepError

Picture = NDArray[Any]

MAX_MEGABYTES = 500
MAX_MEGAPIXELS = 70
MAX_PAGES = 2000
LONG_SIDE = 2000  # pixels: about 170 to the inch on A4

_FAX = {"CCITTFaxDecode", "JBIG2Decode"}  # how scanners store black and white
_DAMAGE = (OSError, ValueError, SyntaxError, pypdfium2.PdfiumError)


class UnreadablePageError(Exception):
    """Why a page cannot be read, and what to do. The other pages are still graded."""


@dataclass(frozen=True)
class Header:
    size: tuple[int, int]
    two_tone: bool  # black and white, with no greys


def checked_headers(path: Path) -> list[Header]:
    """Those of a file's pictures, unless it is huge. Damage is left for `pictures` to report."""
    if path.stat().st_size > MAX_MEGABYTES * 10**6:
        raise SteelprepError(f"{path.name} is over the limit of {MAX_MEGABYTES} MB. Split it into parts.")
    try:
        headers = list(_headers(path))
        if all(prod(each.size) <= MAX_MEGAPIXELS * 10**6 for each in headers):
            return headers
    except Image.DecompressionBombError:
        pass
    raise SteelprepError(
        f"{path.name} has a picture over the limit of {MAX_MEGAPIXELS} megapixels. Scan at 200 dpi."
    )


def pictures(path: Path) -> Iterator[tuple[str, Picture | UnreadablePageError]]:
    """Each page's place in the file, with its picture or the reason that it has none."""
    try:
        if not _is_pdf(path):
            yield "", _photograph(path)
            return
        with closing(pypdfium2.PdfDocument(path)) as pdf:
            for index in range(len(pdf)):
                yield f"page {index + 1}", _rendered(pdf, index)
    except _DAMAGE:
        yield "", UnreadablePageError("the file is damaged, or has a password. Save or scan it again")


def picture_at(path: Path, index: int) -> Picture | UnreadablePageError:
    """A page that `pictures` gave before, counted from 0."""
    if not _is_pdf(path):
        return _photograph(path)
    with closing(pypdfium2.PdfDocument(path)) as pdf:
        return _rendered(pdf, index)


def _is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(5) == b"%PDF-"


def _opened(path: Path) -> Image.Image:
    with warnings.catch_warnings(action="ignore"):  # of size, for which there is a lower limit here
        return Image.open(path, formats=["JPEG", "PNG"])


def _headers(path: Path) -> Iterator[Header]:
    try:
        if not _is_pdf(path):
            with _opened(path) as image:
                yield Header(image.size, image.mode == "1")
            return
        with closing(pypdfium2.PdfDocument(path)) as pdf:
            if len(pdf) > MAX_PAGES:
                raise SteelprepError(
                    f"{path.name} is over the limit of {MAX_PAGES:,} pages. Split it into parts."
                )
            for index in range(len(pdf)):
                yield from _headers_on_page(pdf, index)
    except _DAMAGE:
        return


def _headers_on_page(pdf: pypdfium2.PdfDocument, index: int) -> list[Header]:
    try:
        with closing(pdf[index]) as page:
            images = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])
            return [Header(each.get_px_size(), bool(_FAX & {*each.get_filters()})) for each in images]
    except _DAMAGE:
        return []


def _rendered(pdf: pypdfium2.PdfDocument, index: int) -> Picture | UnreadablePageError:
    try:
        with closing(pdf[index]) as page:
            return np.array(page.render(LONG_SIDE / max(page.get_size()), grayscale=True).to_numpy())
    except _DAMAGE:
        return UnreadablePageError("the page is damaged. Scan it again")


def _photograph(path: Path) -> Picture:
    with _opened(path) as image:
        shrink = max(1, max(image.size) / LONG_SIDE)
        image.draft("L", (max(1, int(image.width / shrink)), max(1, int(image.height / shrink))))
        grey = _grey(image)
        return np.asarray(grey.reduce(max(1, max(grey.size) // LONG_SIDE)))


def _grey(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # 16 bits, which Pillow would clip to white
        return Image.fromarray((np.asarray(image) >> 8).astype(np.uint8))
    if not image.has_transparency_data:
        return image.convert("L")
    grey, alpha = image.convert("RGBA").convert("LA").split()
    return Image.composite(grey, Image.new("L", image.size, 255), alpha)
