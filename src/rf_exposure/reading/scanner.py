"""The one scanner of quantities: every figure with a unit in any text, by the number grammar of the case file."""

import re
import unicodedata
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.values import quantities
from rf_exposure.case.values.numbers import NUMBER, unit_key
from rf_exposure.reading.basics import any_case
from rf_exposure.units import to_db

_KINDS = {
    "power": quantities.POWER,
    "gain": quantities.GAIN,
    "frequency": quantities.FREQUENCY,
    "length": quantities.LENGTH,
    "field": quantities.E_FIELD,
    "magnetic": quantities.H_FIELD,
    "density": quantities.DENSITY,
    "sar": quantities.SAR,
}
_KIND_OF_UNIT: dict[str, str] = {}
for _name, _kind in _KINDS.items():
    _KIND_OF_UNIT |= {unit_key(unit): _name for unit in _kind.units}
_KIND_OF_UNIT |= {"db": "dB", "%": "%"}
_KIND_OF_FIELD = {
    "gain": "gain",
    "distance": "length",
    "tune_up": "dB",
    "cable_loss": "dB",
    "power": "power",
    "measured_power": "power",
    "eirp": "power",
    "erp": "power",
}
# Units as sentences spell them, or as a converted document leaves them, with the case file's name for each.
_SPELLINGS = {
    r"m ?W ?/ ?2?c ?m ?\^?2?": "mW/cm2",
    r"W ?/ ?m ?\^?2?": "W/m2",
    r"dB ?\(?i(?:c|l)?\)?": "dBi",
    r"dB ?\(?m\)?": "dBm",
    r"milliwatts?|毫瓦": "mW",
    r"watts?|瓦|ワット": "W",
    r"decibels?|分贝": "dB",
    r"(?:c|z)entimet(?:er|re|ère)[sn]?|厘米|公分|センチ": "cm",
    r"millimet(?:er|re|ère)[sn]?|毫米|ミリ": "mm",
    r"met(?:er|re)s?|米": "m",
    r"in\.(?! [A-Z])|in(?= from| away|\)|$)": "in",
    r"per ?cent|pct": "%",
}
COUNTED_RADIOS = r"(?:\w+ ){0,2}(?:radios|modules|transmitters|cards|transceivers|modems)\b"
_NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
_IN_WORDS = {word: number for number, word in enumerate(_NUMBER_WORDS.split())} | {"eighteen": 18, "twenty": 20}
_PLAIN_UNITS = sorted((re.escape(unit) for unit in _KIND_OF_UNIT if unit != "in"), key=len, reverse=True)
_UNITS = "|".join([*_PLAIN_UNITS, *_SPELLINGS])
# A unit ends before a letter, and before a stroke that makes it another unit, as in dBm/MHz.
_UNIT = rf"(?:{_UNITS})(?![a-z]|[23](?!\d)| ?/ ?(?:\d* ?[kmg]?hz|c?m ?\^?2|m\b|k?g\b|s\b))"
_DIGITS = rf"(?:(?<![\w.)%]){NUMBER}|(?<![\d.,])\d[\d.,]*)"
_JOINT = r" ?(?:[-~/±]|to|or|and|bis|,(?= )) ?"
_FIGURES = re.compile(rf"(?P<all>(?:{_DIGITS}{_JOINT}){{0,8}}{_DIGITS})[ -]?\(?(?P<unit>{_UNIT})", re.I | re.ASCII)
_UNIT_FIRST = re.compile(rf"(?:[(\[]|\bin )(?P<unit>{_UNIT})[)\]]?[ :=]+(?:is )?(?P<all>±? ?{NUMBER})", re.I | re.ASCII)
_SHORT_GIGAHERTZ = re.compile(r"(?<![\w.])(2[.,]4|5(?:[.,][1-9])?|6) ?G(?![a-z])", re.I | re.ASCII)  # as in `2.4G`
_FOOTNOTE_MARK = re.compile(r"(?<=\d)[¹²³⁴-⁹]|(?<=\d)(?<!10)\^\d")
_MARKUP = re.compile(r"</?su[pb]>|\\text|[$\\{}]")
_SPACES = re.compile(r"[^\S\n]+")
_PLUS_OR_MINUS = re.compile(r"\+ ?/? ?-(?= ?[\d.,])")
_NUMBER_IN_WORDS = any_case(
    rf"\b({'|'.join(_IN_WORDS)})(?=[ -](?:{_UNIT}|chains|antennas|streams|ports|carriers|{COUNTED_RADIOS}))"
)
_THOUSANDS_OR_DECIMALS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_RANGE_JOINT = re.compile(r" ?(?:~|to|bis) ?")
_LOOSE_DASH = re.compile(r"(?<![\d ])- ")  # with a space after it, it is no minus sign
_BETWEEN_FIGURES = re.compile(rf"(?<=\d){_JOINT}")
_START_OF_A_MODEL = re.compile(r"[A-Z]-?$")  # as in `AP-100W`
_WORDS_FOR_AN_ANTENNA = ("ant", "antenna", "chain", "port", "core", "path")
_BEFORE_THE_UNIT = re.compile(r"^[^A-Za-zµ]*")
_A_DIGIT = re.compile(r"\d")
A_LETTER = re.compile(r"[^\W\d]")
_SIGNS = str.maketrans(dict.fromkeys("‐‑‒–—−﹣", "-") | {"〜": "~", "μ": "u", "≦": "≤", "≧": "≥", "˂": "<", "˃": ">"})


class Quantity(NamedTuple):
    """A figure and its unit as a case would take them, and where they stand in the text.

    `value` is in dBm, dBi, cm, dB, per cent or MHz. For a range of frequency it is the lower end.
    """

    kind: str
    text: str
    value: float
    start: int
    end: int


def kind_of(unit: str) -> str:
    """What a unit measures, or nothing."""
    return _KIND_OF_UNIT.get(unit_key(unit), "")


def kind_of_figure(text: str) -> str:
    """What the unit after a figure measures, or nothing."""
    return kind_of(_BEFORE_THE_UNIT.sub("", text))


def has_a_digit(text: str) -> bool:
    """Whether there is a digit anywhere in a text."""
    return _A_DIGIT.search(text) is not None


@lru_cache(maxsize=4096)
def unit_in(text: str) -> str:
    """The unit that a text names and nothing else, as a case would take it. Otherwise nothing."""
    bare = unicodedata.normalize("NFKC", text).strip(" ()[]【】").removeprefix("in ")
    if kind_of(bare):
        return "".join(bare.split())
    for spelling, unit in _SPELLINGS.items():
        if re.fullmatch(spelling, bare, re.IGNORECASE):
            return unit
    return ""


def plain(text: str) -> str:
    """A text with plain digits, dashes and units, and without footnote marks or the markup of formulas."""
    text = _FOOTNOTE_MARK.sub("", text)
    text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    text = _MARKUP.sub("", text).replace("_", " ")
    text = _PLUS_OR_MINUS.sub("±", _SPACES.sub(" ", text))
    return _NUMBER_IN_WORDS.sub(lambda found: str(_IN_WORDS[found[1].lower()]), text)


def _value(kind: str, text: str) -> float:
    """Reads a typed quantity of some kind into the unit of `Quantity.value`. Raises Unreadable."""
    if kind == "power":
        typed = quantities.power(text)
        return to_db(typed.power_mw) + (typed.tolerance_db or 0.0)
    if kind == "length":
        return quantities.stated_distance_cm(text)
    if kind == "frequency":
        low_mhz, _ = quantities.frequency_range(text)
        return low_mhz
    if kind in ("dB", "%"):
        return quantities.SIGNED(text.removeprefix("±"))
    return _KINDS[kind](text)


def value_of(key: str, text: str) -> float:
    """Reads the text of a mode's field in dBm, dBi, dB or cm. Raises Unreadable."""
    return _value(_KIND_OF_FIELD[key], text)


def value_if_readable(key: str, text: str) -> float | None:
    """Reads the text of a mode's field in dBm, dBi, dB or cm, or gives None."""
    with suppress(Unreadable):
        return value_of(key, text)
    return None


def _worse_reading(digits: str, unit: str, start: int, end: int) -> list[Quantity]:
    """Reads one figure, or none. Of the two readings of `1,690` or `1 690`, it takes that with more exposure."""
    kind, digits = kind_of(unit), digits.strip().rstrip(".,")
    readings = [digits]
    if _THOUSANDS_OR_DECIMALS.fullmatch(digits):
        readings = [digits.replace(",", ""), digits.replace(",", ".")]
    elif kind == "length" and " " in digits:
        readings.append(digits.split(" ")[-1])
    found = []
    for reading in readings:
        text = f"{reading} {unit}"
        with suppress(Unreadable):
            found.append(Quantity(kind, text, _value(kind, text), start, end))
    found.sort(key=lambda one: one.value, reverse=kind != "length")
    return found[:1]


def _sharing_a_unit(figures: str, unit: str, start: int, end: int) -> list[Quantity]:
    """Reads `3/5/14 dBi` as three quantities, but `13 ± 1 dBm` and `902-928 MHz` as one."""
    kind = kind_of(unit)
    if kind != "gain":  # a comma before any other may end a clause, as in `channel 36, 20 dBm`
        figures = figures.split(", ")[-1]
    if kind == "frequency" or (kind == "power" and "±" in figures):
        whole = _worse_reading(_RANGE_JOINT.sub("-", figures), unit, start, end)
        if whole:
            return whole
    found = []
    for piece in _BETWEEN_FIGURES.split(_LOOSE_DASH.sub("", figures.removeprefix("- "))):
        found += _worse_reading(piece, unit, start, end)
    return found


def _is_no_unit(letters: str, before: str) -> bool:
    """Whether the letters after a figure are a data rate, as in `54M`, or the end of a model's name."""
    return letters == "M" or (letters in ("W", "m") and _START_OF_A_MODEL.search(before[-2:]) is not None)


def _numbers_an_antenna(figure: re.Match[str]) -> bool:
    """Whether a figure is only the number of an antenna before a unit in brackets, as in the heading `Ant2 (dBm)`."""
    if len(figure["all"]) != 1 or "(" not in figure[0]:
        return False
    return figure.string[: figure.start()].casefold().endswith(_WORDS_FOR_AN_ANTENNA)


def quantities_in(text: str) -> list[Quantity]:
    """Finds the quantities of a `plain` text, in their order."""
    found: list[Quantity] = []
    for match in _FIGURES.finditer(text):
        if not _numbers_an_antenna(match) and not _is_no_unit(match["unit"], text[: match.start()]):
            unit = unit_in(match["unit"]) or unit_in(match["unit"].lower())
            unit = re.sub("^MW", "mW", unit)  # in capitals it is still no megawatt
            found += _sharing_a_unit(match["all"], unit, match.start(), match.end())
    ends = {one.end for one in found}
    starts = {one.start for one in found}
    for match in _UNIT_FIRST.finditer(text):
        if match.end("unit") not in ends and match.start("all") not in starts:
            found += _worse_reading(match["all"], unit_in(match["unit"]), match.start("all"), match.end())
    for match in _SHORT_GIGAHERTZ.finditer(text):
        found += _worse_reading(match[1], "GHz", match.start(), match.end())
    return sorted(found, key=lambda one: one.start)
