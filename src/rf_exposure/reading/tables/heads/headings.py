"""What the heading of a table's column says: which field it holds, and in what unit."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from rf_exposure.case.document.shapes import Value
from rf_exposure.case.mode_fields import CLAIMED, MODE_FIELDS
from rf_exposure.case.values.numbers import unit_key
from rf_exposure.reading.basics import any_case
from rf_exposure.reading.options import Options
from rf_exposure.reading.scanner import kind_of, unit_in
from rf_exposure.reading.tables.heads import roles
from rf_exposure.reading.tables.heads.roles import (
    CONDITION,
    HARMLESS,
    IGNORE,
    MAXIMUM,
    NAMES,
    REMARK,
    TARGET,
    WHICH_ANTENNA,
)
from rf_exposure.reading.technologies import NR, is_a_mode_s_name, technologies_in, without_mode_words
from rf_exposure.reading.vocabulary import meanings_in, meanings_of, spelling

# What a case may say that a column holds. A nested field is written with a dot.
FIELDS = (
    *NAMES,
    *(key for key, shape in MODE_FIELDS.items() if isinstance(shape, Value)),
    "only",
    "frequency_low",
    "frequency_high",
    TARGET,
    MAXIMUM,
    *(f"measured.{key}" for key in ("e_field", "h_field", "power_density", "sar", "drift")),
    *(f"claimed.{key}" for key in CLAIMED),
)
ANTENNA = any_case(
    r"(?<![a-z])(?:ant(?:enna)?|chain|port|core|path|tx|rf|天线|天線)[ ._#-]*"
    r"(?:\d(?![\d.]| ?(?:db|slot))|[A-D](?![a-z]))|\b(?:main|aux(?:iliary)?|primary|secondary)\b"
)
_BY_OWN_NAME = {spelling(name): name for name in FIELDS}
_FOOTNOTE = any_case(r"#\d|[*†‡※]+\d?|[(\[]\s*(note\s*)?\d\s*[)\]]|\bnote\s*\d|(?<![mM])[¹²³]")
_AT_A_DISTANCE = any_case(r"(?:\bat|@)\s*(?:[rRdD]\s*=\s*)?(\d+(?:\.\d+)?\s*[cm]?m)\b(?!/)")
_SYMBOL = re.compile(
    r"\(\s*(?:[A-Za-z]|Pd|Pout|Seq)\s*\)|(?<![.\-/])\b(?:[SPGRE]|Seq)\b(?![.\-/]| ?[Ff]ield)|\b(1|10)[- ]?g\b"
)
_BY_SYMBOL = {
    "f": "frequency",
    "p": "power",
    "g": "gain",
    "r": "distance",
    "d": "distance",
    "s": "density",
    "e": "field",
}
# What these words mean as a whole heading. Within one, they mean less.
_ALONE = {"tx": "transmitter", "evaluation": "distance", "exposure": "distance", "port": "antenna", "path": "antenna"}
# Columns that are known to be alternatives: of channel, data rate, slots, temperature or voltage.
_ALTERNATIVE = any_case(
    r"\bch(?:annel)?[ ._#-]*\d+|(?<![\w.])\d+(?:\.\d+)? ?(?:[MG]Hz|[Mk]bps|(?-i:M)\b|G\b)|^\d+(?:\.\d+)?$|\bMCS ?\d+"
    r"|\b\d ?(?:tx ?)?slots?\b|[-+−]?\d+ ?°C|\d[\d.]* ?V\b|\b[TV] ?(?:nom|min|max|low|high)\b|\b[NLH]T[NLH]V\b"
    r"|^[LMH]CH$"
)
_OTHER_UNIT = any_case(
    r"[(\[] ?(?:°?[CF]|[mµu]?[AV]|V ?[AD]C|[mµun]?s|sec|min|h|ppm|[kM]bps|[kh]?Pa|dBc|Ω|ohms?|k?g|% ?RH"
    r"|dBm ?/ ?\d* ?[kM]?Hz) ?[)\]]"
)
_OVER_ITS_LIMIT = any_case(r"\w\W*[/÷]\s*(?:MPE )?limit|% of (?:the )?limit")
_FREQUENCY_TO = any_case(r"^f(req\w*)?[ _]?to$")
_DISTANCE_IN_BRACKETS = re.compile(r"\s*((?:@|\bat)\s*[\d.]+\s*c?m)\s*([)\]])")  # as in (dBuV/m @ 3 m)
_PER_CHAIN_IN_BRACKETS = re.compile(r"(dBm|mW|dBi) ?(/ ?(?:chain|ant\w*|port|path)|per \w+) ?\)")
_BRACKETS = re.compile(r"[(\[【][^()\[\]]*[)\]】]")
_BETWEEN_WORDS = re.compile(r"[\s_,/]+|(?=[(\[%])")
_POSITIONS = {"low", "middle", "high"}
_LONGEST_HEADING = 160


@dataclass(frozen=True, slots=True)
class Column:
    """What a heading says of its column. `field` is None if that is not known, and `is_known` if every word is.

    A column for one `antenna`, or for one `alternative` such as a channel or a rate, has others beside it.
    """

    heading: str
    field: str | None
    unit: str = ""
    meanings: frozenset[str] = frozenset()
    is_known: bool = True
    antenna: str = ""
    alternative: str = ""
    at_distance: str = ""  # as in `Power density at 20 cm`
    asked: bool = False  # the case names its field

    def says(self, *meanings: str) -> bool:
        """Whether the heading has a word with one of these meanings."""
        return not self.meanings.isdisjoint(meanings)

    @property
    def kind(self) -> str:
        """What its unit measures, or nothing."""
        return kind_of(self.unit)

    @property
    def in_decibels(self) -> bool:
        """Whether its unit is dB, dBm, dBi or the like."""
        return "db" in self.unit.casefold()

    @property
    def is_used(self) -> bool:
        """Whether it gives a field of the modes."""
        return self.field not in (None, IGNORE, HARMLESS, CONDITION, REMARK, WHICH_ANTENNA)

    @property
    def is_a_result(self) -> bool:
        """Whether it holds a printed result or limit."""
        return str(self.field).startswith("claimed")

    @property
    def is_one_of_several(self) -> bool:
        """Whether it is for one antenna, channel or rate."""
        return bool(self.alternative or self.antenna)

    @property
    def takes_gain_in_dbi(self) -> bool:
        """Whether it holds gains and names no reference, so that its bare figures are assumed to be in dBi."""
        return self.field == "gain" and self.kind != "gain"

    @property
    def is_a_source(self) -> bool:
        """Whether it gives a power or a measured exposure."""
        return self.field in roles.SOURCES or str(self.field).startswith("measured.")


@lru_cache(maxsize=4096)
def split_heading(heading: str) -> tuple[str, str]:
    """A heading's name and unit, from `Power (dBm)`, `Power [dBm]`, `Power, dBm`, `Power in dBm` or `power_dbm`."""
    if unit_in(heading):
        return "", unit_in(heading)
    text = unicodedata.normalize("NFKC", _FOOTNOTE.sub(" ", heading[:_LONGEST_HEADING])).rstrip(": ")
    # What shares the unit's brackets is moved out of them.
    text = _DISTANCE_IN_BRACKETS.sub(r"\2 \1", text)
    text = _PER_CHAIN_IN_BRACKETS.sub(r"\1) \2", text)
    for bracket in reversed(list(_BRACKETS.finditer(text))):
        unit = unit_in(bracket[0]) or unit_in(bracket[0].replace("±", "").replace("+/-", ""))
        if unit:
            return f"{text[: bracket.start()]} {text[bracket.end() :]}".strip(), unit
    for gap in _BETWEEN_WORDS.finditer(text):
        unit = unit_in(text[gap.end() :])
        if gap.start() and unit and not text[gap.start() - 1].isdigit():
            return text[: gap.start()], unit
    return text, ""


def spellings_of(heading: str) -> list[str]:
    """The spellings by which a case may name a column: with its unit, and without."""
    name, _ = split_heading(heading)
    return [spelling(heading), spelling(name)]


def _meanings(name: str, unit: str) -> tuple[frozenset[str], bool]:
    """The meanings of a heading's words, and whether all of them are known."""
    if unit and spelling(name) in _BY_SYMBOL:
        return frozenset({_BY_SYMBOL[spelling(name)]}), True
    if spelling(name) in _ALONE:
        return frozenset({_ALONE[spelling(name)]}), True
    words = _SYMBOL.sub(" ", name)
    meanings = meanings_of(words)
    if unit and (meanings is None or NR in technologies_in(words)):  # as in `LTE Band 5 power`; `Nr` is also a number
        meanings = meanings_of(without_mode_words(words)) or None
    if meanings is None:
        return meanings_in(words), False
    if _FREQUENCY_TO.search(name):
        meanings |= {"high"}
    return meanings, True


def _role_despite_unknown_words(unit: str, meanings: frozenset[str]) -> str | None:
    """The field of a heading that has unknown words, or None.

    Such a heading names a field only beside a unit, or with the word for a mode, a limit or a result.
    """
    kind = kind_of(unit)
    has_a_telling_unit = kind not in ("", "dB", "%") or (unit and meanings)
    if not has_a_telling_unit and not meanings & {"limit", "result", "mode"}:
        return None
    role = roles.role_of(meanings, kind)
    if role in (HARMLESS, CONDITION) and kind != "frequency":
        return None
    if role == "gain" and kind != "gain" and "antenna" not in meanings:
        return None  # it may be an amplifier's
    return role


def _role(name: str, unit: str, meanings: frozenset[str], is_known: bool) -> str | None:
    """The field that a heading names, in the words of the trade or by the case's own key."""
    if not unit and _OTHER_UNIT.search(name):
        return CONDITION if "condition" in meanings else HARMLESS
    role = roles.role_of(meanings, kind_of(unit)) if is_known else _role_despite_unknown_words(unit, meanings)
    own_name = _BY_OWN_NAME.get(spelling(name))
    if own_name is not None and (role is None or own_name.startswith(("measured.", "claimed.", "antenna_"))):
        return own_name
    if role == "claimed.value" and unit_key(unit).startswith("db") and "field" in meanings:
        return "field_strength"
    return role


def _name_unit_and_alternatives(parts: Sequence[str]) -> tuple[str, str, list[str]]:
    """Takes out of a heading its unit, and the words that name a channel, a rate or a mode."""
    names, unit, alternatives = [], "", []
    for index, part in enumerate(parts):
        name, own_unit = split_heading(part)
        if name and index > 0 and is_a_mode_s_name(name) and not meanings_in(name) & {"total", "chains"}:
            alternatives.append(name)
        else:
            alternatives += _ALTERNATIVE.findall(name)
            names.append(_ALTERNATIVE.sub(" ", name))
        unit = own_unit or unit
    return " ".join(names), unit, alternatives


@lru_cache(maxsize=4096)
def _column(parts: tuple[str, ...]) -> Column:
    name, unit, alternatives = _name_unit_and_alternatives(parts)
    at_distance = _AT_A_DISTANCE.search(name)
    antenna = ANTENNA.search(name)
    name = ANTENNA.sub(" ", _AT_A_DISTANCE.sub(" ", name))

    meanings, is_known = _meanings(name, unit)
    if _OVER_ITS_LIMIT.search(" ".join(parts)) and kind_of(unit) in ("", "%"):
        meanings, is_known = meanings - {"limit"} | {"ratio"}, True
    if not unit and "numeric" in meanings:
        unit = "numeric"
    role = _role(name, unit, meanings, is_known)
    if meanings & _POSITIONS and meanings <= {*_POSITIONS, "channel"} and role == "channel":
        role = None  # `Low channel` heads a power
    if meanings & _POSITIONS and role not in ("frequency_low", "frequency_high", MAXIMUM):
        alternatives.append(name)
    return Column(
        heading=" ".join(parts),
        field=role,
        unit=unit,
        meanings=meanings,
        is_known=is_known,
        antenna=antenna[0] if antenna else "",
        alternative=" ".join(alternatives),
        at_distance=at_distance[1] if at_distance else "",
    )


def column_of(parts: Sequence[str], options: Options) -> Column:
    """Reads a heading, whose `parts` run from its top row down. What the case says of it comes first."""
    if not parts:
        return Column("", None)
    found = _column(tuple(parts))
    if not options.columns and not options.units:
        return found
    keys = [spelling(found.heading)]
    for part in reversed(parts):
        keys += spellings_of(part)
    asked = next((options.columns[key] for key in keys if key in options.columns), None)
    role = asked or found.field
    unit = next((options.units[key] for key in (*keys, spelling(role or "?")) if key in options.units), found.unit)
    if asked is None and unit != found.unit:
        role = _column((*parts, unit)).field or role
    if role == "band" and kind_of(unit) == "frequency":
        role = "frequency"
    return replace(found, field=role, unit=unit, asked=asked is not None, is_known=found.is_known or asked is not None)
