"""Reading a number and its unit, as people type them."""

import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from ..bank.units import NONE, UNITS, Unit, parse_unit, unit_text
from ..generator.shown import COUNTS
from .typed import UnreadableError, bare, refuse_hedge, regular

MAX_EXPONENT = 60
MAX_UNIT_POWER = 12  # of all its factors together

_COUNTS = {word: n for n, word in enumerate(COUNTS) if n} | {"zero": 0, "nil": 0}
_SCALES = {"thousand": 3, "lakh": 5, "lakhs": 5, "lac": 5, "million": 6, "crore": 7}
_PLAIN = re.compile(r"-?\d{1,15}(?:\.\d{1,15})?", re.ASCII)
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ ?
    (?: 10\ ?(?:\^|\*\*)\ ?[({]?(?P<alone>[-+]?\d+)[)}]?
      | (?:(?P<whole>\d+)\ )?(?P<top>\d+(?:\.\d+)?)\ ?/\ ?(?P<bottom>\d+(?:\.\d+)?)
      | (?P<digits>[.,·]?\d+(?:[.,']\d+|·(?!10\^)\d+|\ \d{3}(?!\d))*\.?)
        (?: \ ?[eE](?P<e>[-+]?\d+) | \ ?[xX*·]\ ?10\ ?(?:\^|\*\*)\ ?[({]?(?P<ten>[-+]?\d+)[)}]? )?
    )""",
    re.VERBOSE | re.ASCII,
)
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:(?P<mark>[,' ])\d{3}(?:(?P=mark)\d{3})*|(?:,\d\d)+,\d{3})(?:\.\d*)?")
_RETYPE = "Type one number, such as 57.9 or 1.5e6, and its unit if you wish."

_SPELT = {
    "mm": "millimetre millimeter",
    "cm": "centimetre centimeter",
    "m": "metre meter mtr",
    "km": "kilometre kilometer",
    "N": "newton",
    "kN": "kilonewton",
    "MN": "meganewton",
    "Pa": "pascal",
    "kPa": "kilopascal",
    "MPa": "megapascal",
    "GPa": "gigapascal",
    "deg": "degree °",
    "rad": "radian",
    "%": "pc pct",
    "s": "sec second",
    "minute": "min",
    "hour": "h hr",
    "kg": "kilogram",
    "g": "gram gm",
    "tonne": "ton",
    "J": "joule",
    "W": "watt",
    "V": "volt",
    "A": "amp ampere",
    "ohm": "ω",
    "kohm": "kω",
    "litre": "liter l",
    "inch": "inches",
    "ft": "foot feet",
}
_FOLDED = {name.casefold(): unit for name, unit in UNITS.items()} | {
    spelling + plural: UNITS[name]
    for name, spelt in _SPELT.items()
    for spelling in spelt.split()
    for plural in ("", "s")[: 1 + (len(spelling) > 1)]
}
_PRINTED = {
    unit_text(name): parse_unit(name) for name in [*UNITS, "mm^2", "mm^3", "mm^4", "kN*m", "kN/m", "kN/m^2"]
}
_POWERS = {"sq": 2, "square": 2, "cu": 3, "cubic": 3}
_ASIDES = {
    "no",
    "nos",
    "number",
    "numbers",
    "dia",
    "diameter",
    "thick",
    "long",
    "wide",
    "deep",
    "each",
    "only",
    "run",
    "times",
}


class Reading(NamedTuple):
    number: float
    unit: Unit | None  # None if none was typed
    or_decimal: float | None = None  # what it is if its one comma is a decimal mark after all


def read_quantity(text: str, nouns: frozenset[str] = frozenset()) -> Reading:
    """`nouns` are what is being counted, which may follow the number as in `6 bolts`."""
    # Nearly every answer is a plain number, alone or with a unit just as the question prints it.
    number, _, spelt = text.partition(" ")
    if _PLAIN.fullmatch(number) and (not spelt or spelt in _PRINTED):
        return Reading(float(number), _PRINTED.get(spelt))
    text = regular(text)
    refuse_hedge(text)
    text = re.sub(r"^\((.*)\)$|^M ?(\d+)$", lambda match: match[1] or match[2] or "", bare(text))
    first, _, after = text.partition(" ")
    if first.casefold() in _COUNTS:
        text = f"{_COUNTS[first.casefold()]} {after}"
    match = _NUMBER.match(text)
    if not match:
        raise UnreadableError(_RETYPE)
    scale, _, after = (rest := text[match.end() :].strip()).partition(" ")
    exponent = int(match["alone"] or match["e"] or match["ten"] or 0) + _SCALES.get(scale.casefold(), 0)
    if abs(exponent) > MAX_EXPONENT or len(match[0]) > 40:
        raise UnreadableError(f"This number is too long, or its power of ten is beyond {MAX_EXPONENT}.")
    unit = _read_unit(after if scale.casefold() in _SCALES else rest, nouns)
    size = Fraction(10) ** exponent * (-1 if match["sign"] == "-" else 1)
    mantissa, other = _mantissa(match)
    return Reading(float(mantissa * size), unit, float(other * size) if other else None)


def _mantissa(match: re.Match[str]) -> tuple[Fraction, Fraction | None]:
    if match["alone"]:
        return Fraction(1), None
    if match["top"]:
        if not Fraction(match["bottom"]):
            raise UnreadableError(_RETYPE)
        return int(match["whole"] or 0) + Fraction(match["top"]) / Fraction(match["bottom"]), None
    digits = match["digits"].replace("·", ".").rstrip(".")
    if _GROUPED.fullmatch(digits):
        doubtful = re.fullmatch(r"\d+,\d{3}", digits)
        return Fraction(re.sub("[,' ]", "", digits)), Fraction(digits.replace(",", ".")) if doubtful else None
    if re.fullmatch(r"\d{1,3}(?:[. ]\d{3})+,\d+", digits):
        digits = re.sub("[. ]", "", digits)
    if not re.fullmatch(r"\d*[.,]?\d+", digits):
        raise UnreadableError(_RETYPE)
    return Fraction(digits.replace(",", ".")), None


@lru_cache(maxsize=4096)
def _read_unit(text: str, nouns: frozenset[str] = frozenset()) -> Unit | None:
    """Everything after a stroke is below it, as people mean by kN/m m or W/m K."""
    spelt = re.sub(r"(?i)\bper ?cent(age)?\b", "%", text.replace("'", "").replace("**", "^"))
    spelt = re.sub(r"(?i)\b(kilo|mega|milli|centi)[ -]", r"\1", spelt)
    spelt = re.sub(r"(?i)\b(sq|cu)(?=[cm]?m\b)", r"\1 ", spelt)
    factors: list[tuple[Unit, int]] = []
    side, power, at = 1, 1, 0
    for match in re.finditer(r"([^\W\d_]+|[%°])(?: ?\^ ?[({]?(-?\d)[)}]?|(-?\d))?|/|[-\s.*·()\[\]]", spelt):
        if match.start() != at:
            break
        at, word = match.end(), (match[1] or match[0]).casefold()
        if word in ("/", "per"):
            side = -1
        elif word in _POWERS:
            power = _POWERS[word]
        elif word in ("squared", "cubed") and factors:
            factors[-1] = (factors[-1][0], factors[-1][1] * (2 if word == "squared" else 3))
        elif match[1] and word not in _ASIDES and (word in _FOLDED or not _is_counted(word, nouns)):
            *lead, last = _units_in(match[1], text)
            factors += [(each, side) for each in lead] + [
                (last, side * power * int(match[2] or match[3] or 1))
            ]
            power = 1
    if (
        at != len(spelt)
        or len(factors) > 6
        or sum(abs(n) for _, n in factors) > MAX_UNIT_POWER
        or power != 1
        or (side < 0 and all(n > 0 for _, n in factors) and factors)
    ):
        raise UnreadableError(_RETYPE)
    return _product(factors) if factors else None


def _is_counted(word: str, nouns: frozenset[str]) -> bool:
    """A count may be followed by its own noun, or by any plural."""
    return word in nouns or (bool(nouns) and len(word) > 4 and word.endswith("s"))


def _units_in(word: str, whole: str) -> list[Unit]:
    """A unit in any case, or a force and a length run together."""
    if found := UNITS.get(word) or _FOLDED.get(word.casefold()):
        return [found]
    if match := re.fullmatch(r"(?i)([km]?n|kgf)([cm]?m)", word):
        return [_FOLDED[each.casefold()] for each in match.groups()]
    raise UnreadableError(f"{whole[:30]!r} is not a unit that can be read. {_RETYPE}")


def _product(factors: list[tuple[Unit, int]]) -> Unit:
    unit, name = NONE, ""
    for each, power in factors:
        unit *= each**power
        name += ("/" if power < 0 else "*") + each.name + (f"^{abs(power)}" if abs(power) != 1 else "")
    return Unit(unit.size, unit.dimension, name.removeprefix("*"))
