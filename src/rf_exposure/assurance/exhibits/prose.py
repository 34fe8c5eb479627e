"""Figures that an exhibit states in its sentences."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.tables.sheets import Block, Prose, Sheet
from rf_exposure.case.values import quantities
from rf_exposure.findings import Place
from rf_exposure.units import to_db

_NUMBER = r"(?<![\w.])[-+]?\d+(?:\.\d+)?"
_REACH = 110  # how far, in characters, a figure may stand from the word that says what it is
_LENGTH = re.compile(rf"({_NUMBER}) ?(mm|cm|m|centimet(?:er|re)s?|millimet(?:er|re)s?|met(?:er|re)s?)(?![\w/^])", re.I)
_OF_LENGTH = re.compile(r"distance|sep[ae]rat|away|from the (body|user|antenna)|\b[rd] ?=|距离|距離|거리|abstand", re.I)
_A_BOUND = re.compile(r"(?:[≤<>≦]|up to|between|less than|within) ?=? ?$", re.IGNORECASE)
_GAIN = re.compile(rf"({_NUMBER}) ?(dB ?[id])\b", re.IGNORECASE)
_OF_GAIN = re.compile(r"gain|antenna|增益|利得|이득|gewinn", re.IGNORECASE)
_FREQUENCY = re.compile(rf"({_NUMBER}) ?([MG]Hz)? ?(?:[-–~]|to) ?(\d+(?:\.\d+)?) ?([MG]Hz)|({_NUMBER}) ?(MHz)", re.I)
_OF_FREQUENCY = re.compile(r"frequenc|band|operat\w* (?:at|in|on|from)|MPE for|频率|周波数|주파수", re.IGNORECASE)
_OF_A_RULE = re.compile(r"above|below|threshold|limit|greater|between|exceed|average", re.IGNORECASE)
_POWER = re.compile(rf"({_NUMBER}) ?(dBm|mW|W)(?![\w/])")
_OF_POWER = re.compile(r"(output|peak|conducted|transmit|max\w*|tune.?up)\W+power", re.IGNORECASE)
_HIGHEST_GAIN = re.compile(
    rf"max\w* (?:allow|permi)\w* (?:antenna )?gain\D{{0,40}}(?:\d+ ?cm\D{{0,9}})?({_NUMBER}) ?dBi", re.I
)
_WORKED_LIMIT = re.compile(r"= ?\d+(?:\.\d+)? ?/ ?\d+ ?= ?(\d*\.\d+)")
_RESULT = re.compile(
    r"= ?(\d*\.\d+) ?(?:\(?(m?W ?/ ?c?m ?\^?2|V/m)|[<≤≦]=? ?(?:3(?:\.0+)?|7\.50?)(?![\d.]*\d))", re.IGNORECASE
)
_MOST_RESULTS = 4
_WIDEST_BAND = 1.5
_SAME_POWER_DB = 0.1


@dataclass(frozen=True)
class Sentence:
    """A line of prose, with the line before it, since a sentence runs on."""

    text: str
    before: str
    place: Place

    def near(self, found: re.Match[str], word: re.Pattern[str]) -> bool:
        start = len(self.before) + 1 + found.start()
        return word.search(f"{self.before} {self.text}"[max(start - _REACH, 0) : start + _REACH]) is not None


def sentences(blocks: Sequence[Block]) -> Iterator[Sentence]:
    """A table's row that holds a label and a text, or a note, counts too."""
    for block in blocks:
        before = ""
        if isinstance(block, Prose):
            lines = [(line[1], block.place(line)) for line in block.lines]
        else:
            texts = [(list(dict.fromkeys(filter(None, line[1]))), block.place(line)) for line in block.lines]
            lines = [(" ".join(cells), place) for cells, place in texts if len(cells) <= 3]
        for text, place in lines:
            text = re.sub(r"</?su[pb]>|\\text|[$\\{}_]", "", unicodedata.normalize("NFKC", text)).replace("−", "-")
            yield Sentence(text, before, place)
            before = text if isinstance(block, Prose) else ""


def _distinct(found: Sequence[Scalar], value_of: Callable[[str], object]) -> list[Scalar]:
    """The first of each value. One that is not physical is left out."""
    kept: dict[object, Scalar] = {}
    for scalar in found:
        with suppress(Unreadable):
            kept.setdefault(value_of(scalar.text), scalar)
    return list(kept.values())


def distances(prose: Sequence[Sentence]) -> list[Scalar]:
    """A rule's own bounds, such as `≤ 50 mm`, are not among them."""
    found = []
    for sentence in prose:
        for one in _LENGTH.finditer(sentence.text):
            is_a_bound = _A_BOUND.search(sentence.text[: one.start()]) and one[0].replace(" ", "") != "5mm"
            if sentence.near(one, _OF_LENGTH) and not is_a_bound:
                unit = {"ce": "cm", "mi": "mm", "me": "m"}.get(one[2][:2].lower(), one[2].lower())
                found.append(Scalar(f"{one[1]} {unit}", sentence.place))
    return _distinct(found, lambda text: round(quantities.LENGTH(text), 6))


def gains(prose: Sequence[Sentence]) -> list[Scalar]:
    found = [
        Scalar(f"{one[1]} {one[2].replace(' ', '')}", sentence.place)
        for sentence in prose
        for one in _GAIN.finditer(sentence.text)
        if sentence.near(one, _OF_GAIN)
    ]
    return _distinct(found, quantities.GAIN)


def frequencies(prose: Sequence[Sentence]) -> list[Scalar]:
    """Those of the device, and not the ranges of a rule."""
    found = []
    for sentence in prose:
        if not _OF_FREQUENCY.search(sentence.text) or _OF_A_RULE.search(sentence.text):
            continue
        for one in _FREQUENCY.finditer(sentence.text):
            text = f"{one[5]} MHz" if one[5] else f"{one[1]} {one[2] or one[4]} - {one[3]} {one[4]}"
            with suppress(Unreadable):
                low_mhz, high_mhz = quantities.frequency_range(text)
                if high_mhz < _WIDEST_BAND * low_mhz:
                    found.append(Scalar(text.replace(f" {one[4]} - ", "-"), sentence.place))
    return _distinct(found, quantities.frequency_range)


def powers(prose: Sequence[Sentence]) -> list[Scalar]:
    """One for each power, however many units it is given in."""
    found = [
        Scalar(f"{one[1]} {one[2]}", sentence.place)
        for sentence in prose
        if _OF_POWER.search(sentence.text)
        for one in _POWER.finditer(sentence.text)
    ]
    kept: list[Scalar] = []
    for scalar in _distinct(found, quantities.POWER):
        apart_db = [abs(to_db(quantities.POWER(scalar.text) / quantities.POWER(other.text))) for other in kept]
        if all(db > _SAME_POWER_DB for db in apart_db):
            kept.append(scalar)
    return kept


def highest_gains(prose: Sequence[Sentence]) -> list[Scalar]:
    found = [Scalar(f"{one[1]} dBi", line.place) for line in prose for one in _HIGHEST_GAIN.finditer(line.text)]
    return _distinct(found, quantities.GAIN)


def results(prose: Sequence[Sentence]) -> list[Scalar]:
    """What formulas end in: an exposure with its unit, or a quotient that is set against its threshold."""
    found = [
        Scalar(f"{one[1]} {(one[2] or '').replace(' ', '')}".strip(), sentence.place)
        for sentence in prose
        for one in _RESULT.finditer(sentence.text)
    ]
    return _distinct(found, str)[:_MOST_RESULTS]


def limit_under(sheet: Sheet, blocks: Sequence[Block], unit: str) -> Scalar | None:
    """A limit that is worked out on the line under a table, as in `= 922/1500 = 0.615`."""
    after = [blocks[index + 1] for index, block in enumerate(blocks[:-1]) if block is sheet]
    if not after or not isinstance(after[0], Prose) or not after[0].lines:
        return None
    line = after[0].lines[0]
    found = _WORKED_LIMIT.search(line[1])
    if found is None or not re.search(r"limit|density", line[1], re.IGNORECASE):
        return None
    return Scalar(f"{found[1]} {unit}", after[0].place(line))
