"""Statistics of plain numbers. One that is not defined for its data is None, never 0."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import count
from statistics import correlation, fmean

_MOST_BARS = 12
_NOISE = 1e-9  # thirds of a mark are not exact as floats, so equal sums can differ by a little


def _varies(values: Sequence[float]) -> bool:
    return bool(values) and max(values) - min(values) > _NOISE


def variance(values: Sequence[float]) -> float:
    """Of the class itself, which is no sample: the divisor is n."""
    mean = fmean(values)
    return fmean([(each - mean) ** 2 for each in values])


def pearson(xs: Sequence[float], ys: Sequence[float]) -> float | None:
    return correlation(xs, ys) if _varies(xs) and _varies(ys) else None


def cronbach_alpha(columns: Sequence[Sequence[float]]) -> float | None:
    """Each column holds one question's marks, with the students in one order."""
    sums = list(map(math.fsum, zip(*columns, strict=True)))
    if len(columns) < 2 or not _varies(sums):
        return None
    return len(columns) / (len(columns) - 1) * (1 - sum(map(variance, columns)) / variance(sums))


@dataclass(frozen=True, slots=True)
class Moments:
    """Enough of a group's values to compare it with another group."""

    count: int = 0
    sum: float = 0
    squares: float = 0

    @classmethod
    def of(cls, values: Sequence[float]) -> "Moments":
        return cls(len(values), sum(values), sum(each * each for each in values))

    def __add__(self, other: "Moments") -> "Moments":
        return Moments(self.count + other.count, self.sum + other.sum, self.squares + other.squares)


def point_biserial(some: Moments, whole: Moments) -> float | None:
    """The correlation of the values with belonging to `some`, which is part of `whole`."""
    if not 0 < some.count < whole.count:
        return None
    mean = whole.sum / whole.count
    if (spread := whole.squares / whole.count - mean**2) <= _NOISE:
        return None
    return (some.sum / some.count - mean) * math.sqrt(some.count / (whole.count - some.count) / spread)


@dataclass(frozen=True)
class Bar:
    low: float
    high: float  # belongs to the next bar, if there is one
    students: int


def histogram(totals: Iterable[float], out_of: float) -> list[Bar]:
    """Bars of a round width, from 0 (or below it, after penalties) to full marks."""
    tally = Counter(totals)
    least, most = min([0, *tally]), max([out_of, 1, *tally])
    widths = (each * 10**power for power in count() for each in (1, 2, 5))
    width = next(each for each in widths if (most - least) / each <= _MOST_BARS)
    first, last = math.floor(least / width), math.ceil(most / width) - 1
    bars: Counter[int] = Counter()
    for total, students in tally.items():
        bars[min(math.floor(total / width), last)] += students
    return [Bar(n * width, (n + 1) * width, bars[n]) for n in range(first, last + 1)]
