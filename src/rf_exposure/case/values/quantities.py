"""Reads each kind of quantity in a case into the model's fixed unit."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from rf_exposure.case.document.problems import Unreadable, quoted
from rf_exposure.case.values.numbers import NUMBER, Conversion, Kind, number_of, tidy
from rf_exposure.model import Printed
from rf_exposure.units import DIPOLE_GAIN_DB, GROUND_REFLECTION, IMPEDANCE_OHM, MICROTESLA_PER_A_M, from_db, to_db


def _field_db(reference: float) -> Conversion:
    return lambda decibels: reference * from_db(decibels / 2)


POWER = Kind(
    "a power",
    "18 dBm or 63 mW",
    {
        "dBm": from_db,
        "dBW": lambda dbw: from_db(dbw + 30),
        "nW": "1e-6",
        "µW": "1e-3",
        "mW": "1",
        "W": "1e3",
        "kW": "1e6",
    },
    1e-15,
    1e13,
    "between −150 dBm and 130 dBm",
    bare="{0} dBm or {0} mW",
    plain_db="{0} dBm or {0} dBW",
)
GAIN = Kind(
    "a gain",
    "3 dBi, 0 dBd or 1.58 numeric",
    {"dBi": "1", "dBd": lambda dbd: dbd + DIPOLE_GAIN_DB, "dBic": "1", "numeric": to_db, "linear": to_db},
    -90,
    90,
    "between −90 and 90 dBi",
    bare="{0} dBi or a factor of {0}",
    plain_db="{0} dBi or {0} dBd",
)
FREQUENCY = Kind(
    "a frequency",
    "2402 MHz",
    {"Hz": "1e-6", "kHz": "1e-3", "MHz": "1", "GHz": "1e3"},
    1e-6,
    3e6,
    "between 1 Hz and 3000 GHz",
)
_LENGTHS = {
    "mm": "0.1",
    "cm": "1",
    "m": "100",
    "in": "2.54",
    "inch": "2.54",
    "inches": "2.54",
    "ft": "30.48",
    "feet": "30.48",
}
LENGTH = Kind("a length", "20 cm", _LENGTHS, 1e-4, 1e8, "between 0.001 mm and 1000 km")
LOSS = Kind("a loss", "1.5 dB", {"dB": "1"}, 0, 100, "between 0 and 100 dB: a loss is written as a positive number")
TOLERANCE = Kind(
    "a tolerance",
    "1 dB or 20 %",
    {"dB": "1", "%": lambda percent: to_db(1 + percent / 100)},
    0,
    30,
    "between 0 and 30 dB: give the upper tolerance, not the power with it",
    bare="{0} dB or {0} %",
)
DRIFT = Kind(
    "a drift",
    "-0.2 dB or -4.5 %",
    {"dB": "1", "%": lambda percent: to_db(1 + percent / 100)},
    -10,
    10,
    "between −10 and 10 dB",
)
SIGNED = Kind("a figure", "3 dB or 20 %", {"dB": "1", "%": "1"}, -1000, 1000, "between −1000 and 1000")
_FRACTION = Kind("a fraction", "50 %, 1/8 or 0.5", {"%": "0.01", "": "1"}, 1e-9, 1, "above 0, and at most 100 % or 1")
E_FIELD = Kind(
    "a field strength",
    "12 V/m or 94 dBµV/m",
    {"V/m": "1", "kV/m": "1e3", "mV/m": "1e-3", "µV/m": "1e-6", "dBµV/m": _field_db(1e-6), "dBV/m": _field_db(1)},
    1e-9,
    1e7,
    "above 0 and under 10 MV/m",
)
H_FIELD = Kind(
    "a magnetic field",
    "0.4 A/m",
    {"A/m": "1", "mA/m": "1e-3", "µA/m": "1e-6", "dBµA/m": _field_db(1e-6), "µT": lambda b: b / MICROTESLA_PER_A_M},
    1e-12,
    1e6,
    "above 0 and under 1 MA/m",
)
DENSITY = Kind(
    "a power density",
    "0.05 mW/cm2",
    {"mW/cm2": "10", "µW/cm2": "0.01", "W/cm2": "1e4", "W/m2": "1", "mW/m2": "1e-3"},
    1e-20,
    1e12,
    "above 0",
    bare="{0} mW/cm² or {0} W/m²",
)
SAR = Kind("a SAR", "0.8 W/kg", {"W/kg": "1", "mW/g": "1", "mW/kg": "1e-3"}, 1e-12, 1e4, "above 0 and under 10 kW/kg")
_FACTOR = Kind("a reflection factor", "2.56, ground or full", {"": "1"}, 1, 4, "between 1 and 4")
_BARE = Kind("a number", "0.9", {"": "1"}, 0, math.inf, "0 or more")
_PER_CENT = Kind("a ratio", "0.24 or 24 %", {"%": "0.01", "": "1"}, 0, math.inf, "0 or more")
KINDS = (POWER, GAIN, FREQUENCY, LENGTH, TOLERANCE, E_FIELD, H_FIELD, DENSITY, SAR)

_RANGE = re.compile(rf"({NUMBER}) ?([a-z]*?) ?(?:-+|~|to|\.\.\.) ?({NUMBER} ?[a-z]*)", re.ASCII | re.IGNORECASE)
_BETWEEN_ITEMS = re.compile(r",? and |, | ?[;/&] ?|(?<=[zZ]),")
_PER_BANDWIDTH = re.compile(r" ?(?:/|per ) ?(\d[\d.,]*)? ?([kMG]?Hz)", re.ASCII | re.IGNORECASE)
_WITH_TOLERANCE = re.compile(rf"({NUMBER}) ?([^\d±(]*?) ?\(?± ?({NUMBER}) ?([^\d)]*)\)? ?(\D*)", re.ASCII)


class TypedPower(NamedTuple):
    """A power as it was typed, with any tolerance or bandwidth that was written with it."""

    power_mw: float
    tolerance_db: float | None  # if it is written as `8 ± 1 dBm`
    per_mhz: float | None = None  # if it is written as `11 dBm/MHz`


class TypedField(NamedTuple):
    """A field strength as it was typed. A magnetic one is held as the electric field of a plane wave."""

    field_v_m: float
    is_magnetic: bool
    at_cm: float | None = None  # if it is written as `80 dBuV/m @ 3 m`


class TypedGain(NamedTuple):
    """A gain as it was typed: its value in dBi, and whether it was written in dBd."""

    gain_dbi: float | None  # None for `max`
    in_dbd: bool


class TypedChain(NamedTuple):
    """One MIMO chain as it was typed."""

    power_mw: float
    gain_dbi: float | None  # None if it takes the mode's
    tolerance_db: float | None = None


class TypedDistance(NamedTuple):
    """A distance as it was typed: its value, and whether that is only an upper bound."""

    distance_cm: float | None  # None for `min`
    is_bound: bool  # as in `<5 mm`


def _around_a_centre(centre: str, half_width: str) -> tuple[float, float]:
    """Reads a range such as `9410 ± 30 MHz`. A centre with no unit takes that of the half-width."""
    half_mhz = FREQUENCY(half_width)
    if centre[-1:].isdigit():
        centre = f"{centre} {FREQUENCY.split(half_width)[1]}"
    centre_mhz = FREQUENCY(centre)
    if half_mhz >= centre_mhz:
        raise Unreadable(f"{centre} ± {half_width} reaches down to 0 Hz.", "Write the range from its lower end.")
    return centre_mhz - half_mhz, centre_mhz + half_mhz


def frequency_range(text: str) -> tuple[float, float]:
    """Reads a frequency or a range into its lower and upper end in MHz.

    One frequency is both ends, and a lower end with no unit takes that of the upper.
    """
    text = tidy(text)
    centre, plus_minus, half_width = text.partition("±")
    if centre and plus_minus:
        return _around_a_centre(centre.strip(), half_width.strip())
    found = _RANGE.fullmatch(text)
    if not found or re.fullmatch(rf"{NUMBER} ?[a-zA-Z]*", text):  # the dash of 1e-3 makes no range
        only = FREQUENCY(text)
        return only, only
    low_number, low_unit, high_text = found.groups()
    high = FREQUENCY(high_text)
    if not low_unit:
        _, low_unit = FREQUENCY.split(high_text)
    low = FREQUENCY(f"{low_number} {low_unit}")
    if low > high:
        raise Unreadable(f"The range {text} runs downwards.", "Write the lower frequency first.")
    return low, high


def frequencies(text: str) -> tuple[float, float]:
    """Reads a frequency, a range, or a list of either, into the range that spans them all.

    An item with no unit takes that of the last.
    """
    items = _BETWEEN_ITEMS.split(" ".join(text.split()))
    if len(items) == 1:
        return frequency_range(text)
    last_unit = re.search(r"[^\d\s.,]*$", items[-1])
    ranges_mhz = []
    for item in items:
        if last_unit and item[-1:].isdigit():
            item = f"{item} {last_unit[0]}"
        ranges_mhz.append(frequency_range(item))
    return min(low for low, _ in ranges_mhz), max(high for _, high in ranges_mhz)


def field_strength(text: str) -> TypedField:
    """Reads a field strength, with any distance after @ or at.

    A magnetic field becomes the electric field of a plane wave.
    """
    with_site = re.fullmatch(r"([^@]+?) ?(?:@| at ) ?([^@]+)", tidy(text))
    if with_site and " at " not in with_site[1]:
        return field_strength(with_site[1])._replace(at_cm=LENGTH(with_site[2]))
    found = re.fullmatch(rf"{NUMBER} ?(.*)", tidy(text), re.ASCII)
    if found and H_FIELD.unit_named(found[1]):
        return TypedField(E_FIELD.checked(H_FIELD(text) * IMPEDANCE_OHM, text), is_magnetic=True)
    return TypedField(E_FIELD(text), is_magnetic=False)


def power_or_density(text: str) -> TypedPower:
    """Reads a power, or a power in some bandwidth, such as `11 dBm/MHz` or `23 ± 1 dBm/10 MHz`."""
    text = tidy(text)
    found = _PER_BANDWIDTH.search(text)
    if not found:
        return power(text)
    width, unit = found.groups()
    typed = power(text[: found.start()] + text[found.end() :])
    return typed._replace(per_mhz=FREQUENCY(f"{width or 1} {unit}"))


def power(text: str) -> TypedPower:
    """Reads a power, with any tolerance after ±: in dB, in per cent or itself a power."""
    text = tidy(text)
    found = _WITH_TOLERANCE.fullmatch(text)
    if not found:
        return TypedPower(POWER(text), None)
    number, unit, spread, spread_unit, last_unit = found.groups()
    unit = unit or last_unit or spread_unit
    power_mw = POWER(f"{number} {unit}")
    if TOLERANCE.unit_named(spread_unit):
        return TypedPower(power_mw, TOLERANCE(f"{spread} {spread_unit}"))
    _, spread_unit = POWER.split(f"{spread} {spread_unit or unit}".strip())
    if spread_unit.startswith("dB"):
        return TypedPower(power_mw, TOLERANCE(f"{spread} dB"))
    spread_mw = POWER(f"{spread} {spread_unit}")
    return TypedPower(power_mw, TOLERANCE.checked(to_db(1 + spread_mw / power_mw), text))


_UNEVEN_TOLERANCES = (
    rf"(\+{NUMBER})(?: ?dB)? ?[/~] ?-{NUMBER} ?dB",
    rf"-{NUMBER}(?: ?dB)? ?(?:[/~]|to) ?(\+{NUMBER}) ?dB",
)


def tune_up(text: str) -> float:
    """Reads the upper tolerance in dB, from a text such as `1 dB`, `±1 dB`, `+1/-2 dB` or `-2/+1 dB`."""
    text = tidy(text)
    for form in _UNEVEN_TOLERANCES:
        if found := re.fullmatch(form, text, re.ASCII | re.IGNORECASE):
            text = f"{found[1]} dB"
    if text.casefold() == "none":
        return 0.0
    return TOLERANCE(text.removeprefix("±"))


def fraction(text: str) -> float:
    """Reads a fraction from `50 %`, `1/8` or `0.5`. A bare `50` is refused, not taken as per cent."""
    text = tidy(text)
    if found := re.fullmatch(rf"({NUMBER}) ?/ ?({NUMBER})", text, re.ASCII):
        over, under = map(number_of, found.groups())
        if under == 0:
            return _FRACTION.checked(math.inf, text)
        return _FRACTION.checked(float(over / under), text)
    number, unit = _FRACTION.split(text)
    if not unit and 1 < number <= 100:
        raise Unreadable(f"{text} has no unit, and is more than 1.", f"Write {text} % if you mean per cent.", "no-unit")
    return _FRACTION(text)


def gain(text: str) -> TypedGain:
    """Reads a stated gain, or `max`, which asks for the highest that passes."""
    text = tidy(text)
    if text.casefold() == "max":
        return TypedGain(None, in_dbd=False)
    _, unit = GAIN.split(text)
    return TypedGain(GAIN(text), in_dbd=unit == "dBd")


def distance(text: str) -> TypedDistance:
    """Reads a stated distance, or `min`, which asks for the least that passes. Unlike other lengths, it may be 0.

    `≥20 cm` is judged at 20 cm.
    """
    text = re.sub(r"^(>=?|≥|≧|⩾) ?", "", tidy(text))
    if text.casefold() == "min":
        return TypedDistance(None, is_bound=False)
    length = re.sub(r"^(<=?|≤|≦) ?", "", text)
    is_bound = length != text
    number, _ = LENGTH.split(length)
    if number == 0:
        return TypedDistance(0.0, is_bound)
    return TypedDistance(LENGTH(length), is_bound)


def stated_distance_cm(text: str) -> float:
    """Reads a distance that must be stated, and so refuses `min`."""
    distance_cm = distance(text).distance_cm
    if distance_cm is None:
        raise Unreadable("A distance cannot be solved here.", "State it.")
    return distance_cm


def reflection(text: str) -> float:
    """Reads a reflection factor on power density, as a number or by name.

    By OET Bulletin 65, the field is 1.6 times as strong over ground, and twice as strong by a perfect reflector.
    """
    named = {"none": 1.0, "ground": GROUND_REFLECTION, "full": 4.0, "water": 4.0}
    word = text.strip().casefold()
    if word in named:
        return named[word]
    return _FACTOR(text)


_CLAIM_UNITS = {
    "W/m2": DENSITY,
    "mW": POWER,
    "V/m": E_FIELD,
    "A/m": H_FIELD,
    "W/kg": SAR,
    "cm": LENGTH,
    "dBi": GAIN,
    "": _BARE,
    "%": _PER_CENT,
}


def printed(*units: str) -> Callable[[str], Printed]:
    """Makes a reader for a claimed figure of the kinds with these units. It keeps the size of the last printed digit.

    The unit `%` stands for a ratio, which may be printed bare or in per cent, and is read as a bare number.
    """
    kinds = {unit: _CLAIM_UNITS[unit] for unit in units}
    names = {name: conversion for kind in kinds.values() for name, conversion in kind.units.items()}
    any_kind = replace(kinds[units[0]], units=names)

    def read(text: str) -> Printed:
        """Reads one printed figure, or raises Unreadable."""
        text = tidy(text)
        number, name = any_kind.split(text)
        unit, kind = next((unit, kind) for unit, kind in kinds.items() if name in kind.units)
        step = Decimal(1).scaleb(int(number.as_tuple().exponent))
        value = kind.convert(number, name)
        above = kind.convert(number + step, name)
        if not math.isfinite(value + above) or (value < 0 and kind is not GAIN) or abs(above) > 1e30:
            raise Unreadable(f"{quoted(text)} is not physical.", "Copy the figure as it was printed.", "not-physical")
        in_decibels = name.startswith("dB") and kind is not GAIN
        return Printed(text, value, above - value, unit.removeprefix("%"), in_decibels)

    return read
