"""Which bubbles are filled. Whatever is neither plainly filled nor plainly empty is doubtful."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import islice

import cv2
import numpy as np

from ...generator.papers.bubbles import ACROSS, DOWN, RADIUS, Run
from .pictures import Picture, UnreadablePageError
from .straighten import SCALE

# Lengths are in millimetres. Darkness runs from 0 for paper to 1 for black.
_DRIFT = 2.0  # how far a curled page may carry a bubble: under half the way to the next
_PATCH = 12  # bubbles this near drift together
_INSIDE = 1.25  # the radius that is measured, clear of the printed ring
_EMPTY = 0.04  # the most that an empty bubble is darker than others with its label
_TRACE = 0.09  # and the most for a speck or a smudge
_FILLED = 0.33  # the least darkness of a filled one
_LIKE_THE_REST = 0.72  # and its least share of the darkness of the student's usual mark
_COVERED = 0.8  # the least share of a filled bubble that has ink
_STRAY = 0.2  # the darkness of a stroke that leaves a bubble's cell
_WRITTEN = 0.07  # the darkness of a box with a character in it


class Mark(Enum):
    EMPTY = "empty"
    TRACE = "trace"
    FILLED = "filled"
    UNCLEAR = "unclear"  # faint, erased, ticked or crossed
    HIDDEN = "hidden"  # the print itself is not where it should be


@dataclass(frozen=True)
class Seen:
    marks: tuple[Mark, ...]
    written: bool  # there is something in its box


def look_at(dark: Picture, runs: Sequence[Run]) -> dict[Run, Seen]:
    """Every run of a page, together, since each bubble is judged against the others."""
    printed = np.array([centre for run in runs for centre in run.centres])
    centres = printed + _drift(dark, printed)
    hidden = _hidden(dark, centres)
    if hidden.mean() > 0.25:
        raise UnreadablePageError("its bubbles are blurred, covered or out of place. Scan it again, flat")
    judged = _judged(dark, centres, np.array([label for run in runs for label in run.labels]))
    marks = map(Mark, np.where(hidden, Mark.HIDDEN.value, judged))
    firsts = np.cumsum([0, *(len(run.labels) for run in runs[:-1])])
    boxes = np.array([run.box for run in runs]) + (centres - printed)[firsts]
    ink = _sampled(dark, boxes, _disc(1.4)) - _tone(dark, centres[firsts])[:, None]
    dotted = (np.quantile(ink, 0.98, axis=1) > _FILLED) & ["." in run.labels for run in runs]
    written = (ink.mean(axis=1) > _WRITTEN) | dotted
    return {
        run: Seen(tuple(islice(marks, len(run.labels))), run.boxed and bool(has_ink))
        for run, has_ink in zip(runs, written, strict=True)
    }


def _sampled(picture: Picture, centres: Picture, offsets: Picture) -> Picture:
    """A row for each centre, of the picture at these offsets from it."""
    x, y = ((centres[:, None, axis] + offsets[:, axis]) * SCALE - 0.5 for axis in (0, 1))
    return cv2.remap(picture, x.astype(np.float32), y.astype(np.float32), cv2.INTER_LINEAR)


def _square(reach: float) -> Picture:
    steps = np.arange(-round(reach * SCALE), round(reach * SCALE) + 1) / SCALE
    return np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)


def _disc(radius: float) -> Picture:
    points = _square(radius)
    disc: Picture = points[np.hypot(*points.T) <= radius]
    return disc


def _directions(count: int) -> Picture:
    angles = np.arange(count) * 2 * np.pi / count
    return np.stack([np.cos(angles), np.sin(angles)], axis=1)


def _distances(these: Picture, those: Picture) -> Picture:
    apart: Picture = np.hypot(these[:, None, 0] - those[:, 0], these[:, None, 1] - those[:, 1])
    return apart


def _drift(dark: Picture, printed: Picture) -> Picture:
    """For each bubble, the shift that best lays the printed rings near it over those in the picture."""
    off_ring = np.hypot(*_square(2.5).T) - RADIUS
    ring, band = (np.exp(-((off_ring / width) ** 2)) for width in (0.2, 0.5))
    kernel = (ring / ring.sum() - band / band.sum()).reshape(round(len(ring) ** 0.5), -1)
    shifts = _square(_DRIFT)
    fits = _sampled(cv2.filter2D(dark, -1, kernel), printed, shifts)
    patches, patch_of = np.unique(np.round(printed / _PATCH), axis=0, return_inverse=True)
    middles = np.array([printed[patch_of.ravel() == n].mean(axis=0) for n in range(len(patches))])
    apart = _distances(middles, printed) / _PATCH
    best = shifts[(np.exp(-(apart**2)).astype(np.float32) @ fits).argmax(axis=1)]
    weights = np.exp(-2 * apart.T**2)
    drift: Picture = weights @ best / weights.sum(axis=1, keepdims=True)
    return drift


def _hidden(dark: Picture, centres: Picture) -> Picture:
    """Bubbles whose rings are not seen, through glare, a fold or a thumb, and all near a cluster of such.

    If a part of the page has slipped by a whole row, only the row at its edge loses its rings.
    """
    around = [_sampled(dark, centres, _directions(16) * (RADIUS + off)) for off in (-0.2, 0, 0.2)]
    rings = np.quantile(np.max(around, axis=0), 0.3, axis=1) - np.median(dark[::8, ::8])
    lost = rings < max(0.05, 0.4 * float(np.median(rings)))
    hidden: Picture = lost | ((_distances(centres, centres[lost]) < 5 * DOWN).sum(axis=1) >= 3)
    return hidden


def _tone(dark: Picture, centres: Picture) -> Picture:
    """What noise and the edge of a shadow leave in the paper, seen at the corners of each cell."""
    corners = [(x * ACROSS / 2, y * DOWN / 2) for x in (-1, 1) for y in (-1, 1)]
    tones = [_sampled(dark, centres + each, _disc(0.5)).mean(axis=1) for each in corners]
    tone: Picture = np.minimum(np.sort(tones, axis=0)[:2].mean(axis=0), _TRACE)  # two may be on a box
    return tone


def _judged(dark: Picture, centres: Picture, labels: Picture) -> Picture:
    """The value of each bubble's Mark."""
    inside = _sampled(dark, centres, _disc(_INSIDE)) - _tone(dark, centres)[:, None]
    level = inside.mean(axis=1)
    bare = np.zeros_like(level)
    for label in np.unique(labels):
        # A label can be filled wherever it appears, so its own bubbles are trusted only so far.
        bare[labels == label] = np.quantile(level[labels == label], 0.3)
    bare = np.minimum(bare, min(0.2, float(np.quantile(level, 0.2)) + 0.06))
    dark_enough = level > _FILLED + bare / 2
    usual = np.quantile(level[dark_enough], 0.6) if dark_enough.any() else 1
    covered = (inside > level[:, None] / 2).mean(axis=1) >= _COVERED
    crossed, circled = _strays(dark, centres)
    filled = dark_enough & (level >= _LIKE_THE_REST * usual) & covered & ~crossed
    empty, trace = ((level - bare < most) & ~circled for most in (_EMPTY, _TRACE))
    marks = [Mark.FILLED.value, Mark.EMPTY.value, Mark.TRACE.value]
    return np.select([filled, empty, trace], marks, Mark.UNCLEAR.value)


def _strays(dark: Picture, centres: Picture) -> tuple[Picture, Picture]:
    """Bubbles with a stroke or a thin shadow right through their cell, and those with a loop round them."""
    rays = _directions(48)
    rays /= np.abs(rays / (ACROSS / 2, DOWN / 2)).max(axis=1, keepdims=True)
    edge = _sampled(dark, centres, rays)
    edge -= np.median(edge, axis=0)
    wide = np.max([np.roll(edge, turn, axis=1) for turn in (-2, -1, 0, 1, 2)], axis=0)
    # Neighbouring marks overflow into the middle of a cell's sides, so more is allowed there.
    allowed = np.where(np.abs(rays[:24]).min(axis=1) > 1.3, _STRAY, 2 * _STRAY)
    crossed = (np.minimum(edge[:, :24], wide[:, 24:]) > allowed).any(axis=1)
    loop = np.max([_sampled(dark, centres, _directions(24) * reach) for reach in (2.1, 2.3, 2.5)], axis=0)
    return crossed, np.quantile(loop - np.median(loop, axis=0), 0.35, axis=1) > _STRAY / 2
