"""From a picture to an upright, evenly lit page, and what its QR code says."""

import cv2
import numpy as np
import zxingcpp

from ...generator.papers import bubbles as sheet
from .pictures import Picture, UnreadablePageError

SCALE = 6  # pixels to the millimetre on a straightened page
_COARSEST = 3.4  # pixels to the millimetre in the picture: about 90 to the inch
_WIDEST_MARK = 7  # millimetres: anything dark and wider is the paper's tone, or a shadow

_SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * sheet.CORNER_SIZE


def straightened(picture: Picture) -> Picture:
    """The sheet alone, at SCALE. Three corner marks are enough, as one may be torn off or stapled."""
    found = _corner_marks(picture)
    if len(found) < 3:
        raise UnreadablePageError(
            "the page is blank"
            if picture.std() < 4
            else "no bubble sheet's corner marks are seen. If it is one, scan it again with all four in view"
        )
    seen = np.concatenate(list(found.values()))
    if min(cv2.arcLength(each, True) for each in found.values()) < 4 * sheet.CORNER_SIZE * _COARSEST * 0.85:
        raise UnreadablePageError("the sheet is too small in the picture. Scan at 200 dpi, or come closer")
    printed = np.concatenate([_SQUARE + sheet.CORNERS[n][0] for n in found]) * SCALE - 0.5
    view, _ = cv2.findHomography(seen, printed)
    if view is None:
        raise UnreadablePageError("the corner marks are out of place. Scan it again, flat")
    size = (sheet.WIDTH * SCALE, sheet.HEIGHT * SCALE)
    return cv2.warpPerspective(picture, view, size, borderValue=(255,))


def _corner_marks(picture: Picture) -> dict[int, Picture]:
    settings = cv2.aruco.DetectorParameters()
    settings.cornerRefinementMethod = cv2.aruco.CORNER_REFINE_SUBPIX
    settings.perspectiveRemovePixelPerCell, settings.perspectiveRemoveIgnoredMarginPerCell = 8, 0.25
    marks = cv2.aruco.getPredefinedDictionary(cv2.aruco.DICT_4X4_50)
    found: dict[int, Picture] = {}
    # The wide window is quick, as it keeps few bubbles' outlines. The narrow ones cope with shadows.
    for window, least in ((31, 25), (15, 7), (51, 7), (7, 7)):
        settings.adaptiveThreshWinSizeMin = settings.adaptiveThreshWinSizeMax = window
        settings.adaptiveThreshConstant = least
        outlines, ids, _ = cv2.aruco.ArucoDetector(marks, settings).detectMarkers(picture)
        ours = [(int(n), each[0]) for n, each in zip(np.ravel(ids), outlines, strict=False) if n < 4]
        if len(ours) - len(dict(ours)) > 1:
            raise UnreadablePageError("more than one sheet is in the picture. Take each by itself")
        found = {n: each for n, each in ours if sum(n == other for other, _ in ours) == 1} | found
        if len(found) == len(sheet.CORNERS):
            break
    return found


def darkness(page: Picture) -> Picture:
    """From 0 for the paper round about, however grey or shaded, to 1 for black."""
    smooth = cv2.GaussianBlur(page, (0, 0), 1.2)
    window = np.ones((_WIDEST_MARK * SCALE + 1,) * 2, np.uint8)
    paper = cv2.morphologyEx(smooth, cv2.MORPH_CLOSE, window)
    dark: Picture = 1 - page.astype(np.float32) / np.maximum(paper, 1)
    return dark


def stamp_on(page: Picture, dark: Picture) -> sheet.Stamp:
    left, top = (round((each - 5) * SCALE) for each in sheet.QR_AT)
    side = (sheet.QR_SIZE + 10) * SCALE
    area = np.s_[top : top + side, left : left + side]
    for crop in (page[area], np.clip(255 * (1 - dark[area]), 0, 255).astype(np.uint8)):
        large = cv2.resize(crop, None, fx=2, fy=2, interpolation=cv2.INTER_CUBIC)
        for code in zxingcpp.read_barcodes(large):
            if stamp := sheet.Stamp.parse(code.text):
                return stamp
    raise UnreadablePageError("its QR code cannot be read. Scan it again, or type its answers in")
