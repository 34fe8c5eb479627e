"""Words the values of a comparison, in the terms and units of the trade."""

import hashlib
from collections.abc import Callable

from rf_exposure import numerals
from rf_exposure.model import Population
from rf_exposure.rules import registry
from rf_exposure.units import to_db

NOT_STATED, NONE = "Not stated", "None"
POPULATIONS = {Population.GENERAL: "general population", Population.OCCUPATIONAL: "occupational"}
BODY_PARTS = {"head_body": "Head or body", "extremity": "Extremity", "implant": "Implanted"}


def in_unit(unit: str) -> Callable[[float], str]:
    """Gives a function that words a figure in this unit."""
    return lambda number: f"{numerals.stated(number)} {unit}"


def decibels(number: float, unit: str = "dB") -> str:
    """Words a level in full if it was typed, and to two decimals if it was worked out."""
    number = round(number, 12)
    if numerals.is_short(number):
        return f"{numerals.plain(number)} {unit}"
    return f"{numerals.fixed(number, 2)} {unit}"


def power(power_mw: float) -> str:
    """Words a power in both ways in which it may have been typed, such as `20 dBm (100 mW)`."""
    linear = f"{numerals.stated(power_mw)} mW"
    if power_mw >= 10_000:
        linear = f"{numerals.stated(power_mw / 1000)} W"
    return f"{decibels(to_db(power_mw), 'dBm')} ({linear})"


def percent(share: float) -> str:
    """Words a share of one in per cent."""
    return f"{numerals.stated(100 * share)} %"


def length(distance_cm: float) -> str:
    """Words a stated length, without the rounding that a least distance gets."""
    unit, per_cm = numerals.length_unit(distance_cm)
    return f"{numerals.stated(distance_cm * per_cm)} {unit}"


def frequencies(low_mhz: float, high_mhz: float) -> str:
    """Words one frequency or a range."""
    unit, per_mhz = numerals.frequency_unit(low_mhz, high_mhz)
    return f"{numerals.span(low_mhz * per_mhz, high_mhz * per_mhz)} {unit}"


def yes_or_no(answer: bool) -> str:
    """Words a flag."""
    return "Yes" if answer else "No"


def rule_or_market(name: str) -> str:
    """Words what may stand under `rules` or `only`: a market, a rule or a population."""
    if name in POPULATIONS:
        return POPULATIONS[Population(name)]
    if name in registry.markets():
        return registry.market(name).authority
    return str(registry.rule(name).heading)


def file_content(content: bytes) -> str:
    """Describes a picture or a font by its size and digest, which tell it from another."""
    return f"File of {len(content):,} bytes, digest {hashlib.sha256(content).hexdigest()[:8]}"


def joined(*parts: str) -> str:
    """Joins with commas the parts that are not empty."""
    return ", ".join(part for part in parts if part)
