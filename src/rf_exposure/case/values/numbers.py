"""Reads numbers and units as filings type them. What can be read in two ways is refused, with both readings."""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from rf_exposure.case.document.problems import Unreadable, quoted, suggestion

NUMBER = r"[+-]? ?(?:\d{1,3}(?: \d{3})+(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)(?:[eE][+-]?\d{1,3})?"
_QUANTITY = re.compile(rf"({NUMBER}) ?([^\d\s.,+-].*)?", re.ASCII)
_SIGN_DIGITS_EXPONENT = re.compile(r"([+-]?)(.*?)([eE].*)?")
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−﹣", "-") | {"〜": "~", "∼": "~", "⁄": "/", "∕": "/"})
_RAISED_AFTER_DIGIT = re.compile(r"\d\s*[⁰¹²³⁴-⁹⁺⁻₀-₉¼-¾⅐-⅞]")

# How a unit converts to its kind's own unit: by a factor, given as text, or by a function.
Conversion = str | Callable[[float], float]


def tidy(text: str) -> str:
    """Makes digits, dashes and spaces plain, and spells out signs such as ㎒.

    Raises Unreadable for a very long text, or for a raised or lowered digit or a fraction sign after a digit.
    """
    if _RAISED_AFTER_DIGIT.search(text) or len(text) > 100:
        raise Unreadable(f"{quoted(text)} cannot be read as a number.", "Write plain digits, such as 1.25e-6.")
    text = " ".join(unicodedata.normalize("NFKC", text).translate(_DASHES).split())
    return re.sub(r"\+ ?/? ?-(?= ?[\d.,])", "±", text)


def number_of(text: str) -> Decimal:
    """Reads a number with a decimal point or comma, and with thousands set apart by the other mark or by spaces.

    `1,234` could be either, and is refused.
    """
    not_a_number = Unreadable(f"{quoted(text)} is not a number.", "Write digits with one decimal mark.")
    found = _SIGN_DIGITS_EXPONENT.fullmatch(text.replace(" ", ""))
    if not found:
        raise not_a_number
    sign, digits, exponent = found.groups("")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) and not exponent:
        whole, decimal = sign + digits.replace(",", ""), sign + digits.replace(",", ".")
        raise Unreadable(f"{sign}{digits} may mean {whole} or {decimal}.", "Write the one that you mean.", "ambiguous")
    for group, mark in ((",", "."), (".", ",")):
        if re.fullmatch(rf"[1-9]\d{{0,2}}(\{group}\d{{3}})+(\{mark}\d+|\{group}\d{{3}})", digits):
            digits = digits.replace(group, "")
            break
    if not re.fullmatch(r"\d+[.,]?\d*|[.,]\d+", digits):
        raise not_a_number
    return Decimal(sign + digits.replace(",", ".") + exponent)


def unit_key(unit: str) -> str:
    """Reduces a unit to one spelling, so that `mW/cm^2` equals `(mw/cm2)`, and `W` equals `watts`."""
    key = re.sub(r"[\s^()\[\]]", "", unit).casefold().replace("μ", "u").rstrip(".")
    return re.sub(r"^(watt|meter|metre)s?$", lambda found: found[0][0], key)


@dataclass(frozen=True)
class Kind:
    """A kind of quantity: its units, and the range outside which a value is not physical."""

    name: str
    example: str
    units: Mapping[str, Conversion]
    low: float
    high: float
    range_text: str
    bare: str = ""  # the two readings of a number with no unit
    plain_db: str = ""  # the two readings of dB

    def unit_named(self, typed: str) -> str | None:
        """The proper name of a typed unit, or None if this kind has no such unit."""
        key = unit_key(typed)
        for name in self.units:
            if unit_key(name) == key:
                return name
        return None

    def _unit_error(self, text: str, number: str, unit: str) -> Unreadable:
        if not unit:
            cure = f"Write the unit, as in {self.example}."
            if self.bare:
                return Unreadable(f"{text} has no unit: it may mean {self.bare.format(text)}.", cure, "no-unit")
            return Unreadable(f"{text} has no unit.", cure, "no-unit")
        if self.plain_db and unit_key(unit) == "db":
            problem = f"{text} may mean {self.plain_db.format(number)}."
            return Unreadable(problem, "Write the one that you mean.", "ambiguous")
        noun = self.name.removeprefix("a ")
        cure = suggestion(unit, [name for name in self.units if name])
        return Unreadable(f"{quoted(unit)} is not a unit of {noun}.", cure, "unknown-unit")

    def split(self, text: str) -> tuple[Decimal, str]:
        """Splits a typed quantity into its number and the proper name of its unit. Raises Unreadable if it cannot."""
        found = _QUANTITY.fullmatch(text)
        if not found:
            raise Unreadable(
                f"{quoted(text)} is not {self.name}.", f"Write a number and its unit, such as {self.example}."
            )
        digits, typed = found.groups("")
        number = number_of(digits)
        unit = self.unit_named(typed)
        if unit is None:
            raise self._unit_error(text, digits, typed)
        if typed.startswith("M") and re.match("m[WVAT]", unit):
            problem = f"{text} may mean {digits} {unit} (milli) or {digits} M{unit[1:]} (mega)."
            raise Unreadable(problem, f"Write {unit}, or give it in {unit[1:]}.", "ambiguous")
        return number, unit

    def convert(self, number: Decimal, unit: str) -> float:
        """Converts a number to the kind's own unit. What cannot be converted gives NaN, which lies in no range."""
        conversion = self.units[unit]
        try:
            if isinstance(conversion, str):
                return float(number * Decimal(conversion))
            return conversion(float(number))
        except (OverflowError, ValueError):
            return math.nan

    def checked(self, value: float, text: str) -> float:
        """Returns a value if it is in the physical range, and otherwise raises Unreadable."""
        if not self.low <= value <= self.high:
            raise Unreadable(
                f"{text} is not physical as {self.name}.", f"It must be {self.range_text}.", "not-physical"
            )
        return value + 0.0  # which turns −0.0 into 0.0

    def __call__(self, text: str) -> float:
        """Reads a typed quantity into the kind's own unit."""
        text = tidy(text)
        number, unit = self.split(text)
        return self.checked(self.convert(number, unit), text)
