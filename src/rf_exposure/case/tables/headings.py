"""What the heading of a table's column says: which field it holds, and in what unit."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from rf_exposure.case.document.shapes import Value
from rf_exposure.case.mode_fields import CLAIMED, MODE_FIELDS
from rf_exposure.case.tables.roles import HARMLESS, MAXIMUM, TARGET, role_of
from rf_exposure.case.tables.vocabulary import meanings_in, meanings_of, spelling
from rf_exposure.case.values import quantities
from rf_exposure.case.values.numbers import unit_key

IGNORE = "ignore"
NAMES = ("transmitter", "name")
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
_BY_OWN_NAME = {spelling(name): name for name in FIELDS}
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
_KIND_OF_UNIT = {unit_key(unit): name for name, kind in _KINDS.items() for unit in kind.units} | {"db": "dB", "%": "%"}
# A raised 2 is often lost when a document is converted.
_DAMAGED_UNITS = {"mw/cm": "mW/cm2", "w/m": "W/m2", "mw/2cm": "mW/cm2", "mw/c㎡": "mW/cm2"}
_WEIGHTY_KINDS = ("power", "gain", "field", "magnetic", "density", "sar", "dB")
_WEIGHTY = re.compile(r"power|pwr|eirp|erp|gain|tune|toler|duty|loss|dist|separ|reflec|drift|scal|beamf|antennas|sar")
_TO_THE_BODY = re.compile(r"gap|spacing|clearance|body|user|head|skin", re.IGNORECASE)
_WEIGHTY_MEANINGS = {"power", "eirp", "erp", "gain", "tune_up", "tolerance", "duty", "loss", "distance", "field"}
_FOOTNOTE = re.compile(r"#\d|[*†‡※]+\d?|[(\[]\s*(note\s*)?\d\s*[)\]]|\bnote\s*\d|(?<![mM])[¹²³]", re.IGNORECASE)
_AT_A_DISTANCE = re.compile(r"(?:\bat|@)\s*(?:[rRdD]\s*=\s*)?(\d+(?:\.\d+)?\s*[cm]?m)\b(?!/)", re.IGNORECASE)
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
_ALONE = {"tx": "transmitter", "evaluation": "distance", "exposure": "distance"}
_ANTENNA = re.compile(r"\b(?:ant(?:enna)?|chain|port|天线)[ ._#-]*(?:\d|[A-D]\b)", re.IGNORECASE)
_CHANNEL = re.compile(r"\bch(?:annel)?[ ._#-]*\d+|(?<![\w.])\d+(?:\.\d+)? ?[MG]Hz|^\d+(?:\.\d+)?$", re.IGNORECASE)
_OVER_ITS_LIMIT = re.compile(r"\w\W*[/÷]\s*(?:MPE )?limit", re.IGNORECASE)
_POSITIONS = {"low", "middle", "high"}


@dataclass(frozen=True)
class Options:
    """What the case says of a table: `mapped` by the `spelling` of a heading, and `units` by that or by field.

    `inherited` has the fields that the rows would take from above, as typed. An `exhibit` is read for an audit or a
    draft: there a heading may hold unknown words, and what is in doubt is left open for the printed results to decide.
    """

    mapped: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    inherited: Mapping[str, str] = field(default_factory=dict)
    exhibit: bool = False


@dataclass(frozen=True, slots=True)
class Column:
    """`field` is None if it is not known. A column for one `antenna` or `channel` has others beside it."""

    heading: str
    field: str | None
    unit: str = ""
    meanings: frozenset[str] = frozenset()
    antenna: bool = False
    channel: str = ""
    at_distance: str = ""  # as in `Power density at 20 cm`
    asked: bool = False  # the case names its field

    @property
    def kind(self) -> str:
        return kind_of(self.unit)

    @property
    def is_used(self) -> bool:
        return self.field not in (None, IGNORE, HARMLESS)

    @property
    def weighty(self) -> bool:
        """It seems to hold an input, so that ignoring it could give a false pass."""
        by_word = _WEIGHTY.search(spelling(self.heading)) or self.meanings & _WEIGHTY_MEANINGS
        is_a_channel = bool(self.meanings) and self.meanings <= _POSITIONS
        is_a_distance = self.kind == "length" and _TO_THE_BODY.search(self.heading) is not None
        return bool(by_word) or is_a_channel or is_a_distance or self.kind in _WEIGHTY_KINDS


def kind_of(unit: str) -> str:
    """What a unit measures, or nothing."""
    return _KIND_OF_UNIT.get(unit_key(unit), "")


def unit_in(text: str) -> str:
    """A text that is a unit and nothing else, without its brackets."""
    bare = unicodedata.normalize("NFKC", text).strip(" ()[]【】").removeprefix("in ")
    if kind_of(bare):
        return "".join(bare.split())
    return _DAMAGED_UNITS.get(unit_key(bare), "")


@lru_cache(maxsize=4096)
def split_heading(heading: str) -> tuple[str, str]:
    """`Power (dBm)`, `Power [dBm]`, `Power, dBm`, `Power in dBm` and `power_dbm` all give a name and a unit."""
    text = unicodedata.normalize("NFKC", _FOOTNOTE.sub(" ", heading[:160])).rstrip(": ")
    text = re.sub(r"\s*((?:@|\bat)\s*[\d.]+\s*c?m)\s*([)\]])", r"\2 \1", text)  # as in (dBuV/m @ 3 m)
    for bracket in reversed(list(re.finditer(r"[(\[【][^()\[\]]*[)\]】]", text))):
        unit = unit_in(bracket[0])
        if unit:
            return f"{text[: bracket.start()]} {text[bracket.end() :]}".strip(), unit
    for gap in re.finditer(r"[\s_,/]+|(?=[(\[%])", text):
        unit = unit_in(text[gap.end() :])
        if gap.start() and unit and not text[gap.start() - 1].isdigit():
            return text[: gap.start()], unit
    return text, ""


def _meanings(name: str, unit: str, exhibit: bool) -> tuple[frozenset[str], bool]:
    """With whether they are enough to go by. In an exhibit, a unit makes up for words that are not known."""
    if unit and spelling(name) in _BY_SYMBOL:
        return frozenset({_BY_SYMBOL[spelling(name)]}), True
    if spelling(name) in _ALONE:
        return frozenset({_ALONE[spelling(name)]}), True
    words = _SYMBOL.sub(" ", name)
    meanings = meanings_of(words)
    if meanings is not None:
        return meanings | ({"high"} if re.search(r"(?i)^f(req\w*)?[ _]?to$", name) else set()), True
    found = meanings_in(words)
    unit_tells = bool(unit) and (bool(found) or kind_of(unit) != "power")
    return found, exhibit and (unit_tells or bool(found & {"limit", "result", "mode", "averaging_time"}))


@lru_cache(maxsize=4096)
def _column(parts: tuple[str, ...], exhibit: bool) -> Column:
    names = []
    unit = channel = ""
    for index, part in enumerate(parts):
        if unit_in(part):
            unit = unit_in(part)
        elif index and _CHANNEL.search(part) and not _AT_A_DISTANCE.search(part):
            channel = part
        else:
            name, own_unit = split_heading(part)
            names.append(name)
            unit = own_unit or unit
    heading = " ".join(parts)
    name = " ".join(names)
    at_distance = _AT_A_DISTANCE.search(name)
    antenna = _ANTENNA.search(name) is not None
    numbered = re.search(r"(?i)\bch(?:annel)?[ ._#-]*\d+", name)
    if numbered:
        channel = numbered[0]
        name = name.replace(channel, " ")
    name = _ANTENNA.sub(" ", _AT_A_DISTANCE.sub(" ", name))

    meanings, enough = _meanings(name, unit, exhibit)
    if not unit and _OVER_ITS_LIMIT.search(name):
        meanings = meanings - {"limit"} | {"ratio"}
    if not unit and "numeric" in meanings:
        unit = "numeric"
    role = role_of(meanings, kind_of(unit), exhibit) if enough else None
    own_name = _BY_OWN_NAME.get(spelling(name))
    if own_name is not None and (role is None or own_name.startswith(("measured.", "claimed.", "antenna_"))):
        role = own_name
    if own_name == "field_strength" and (not exhibit or unit_key(unit).startswith("db")):
        role = own_name
    if meanings & _POSITIONS and role not in ("frequency_low", "frequency_high"):
        channel = channel or name
    return Column(heading, role, unit, meanings, antenna, channel, at_distance[1] if at_distance else "")


def column_of(parts: Sequence[str], options: Options) -> Column:
    """`parts` are the texts of its heading, from the top row down."""
    if not parts:
        return Column("", None)
    found = _column(tuple(parts), options.exhibit)
    if not options.mapped and not options.units:
        return found
    keys = [spelling(found.heading)]
    for part in reversed(parts):
        keys += [spelling(part), spelling(split_heading(part)[0])]
    asked = next((options.mapped[key] for key in keys if key in options.mapped), None)
    role = asked or found.field
    unit = next((options.units[key] for key in (*keys, spelling(role or "?")) if key in options.units), found.unit)
    if asked is None and unit != found.unit:
        role = _column((*parts, unit), options.exhibit).field or role
    if role == "band" and kind_of(unit) == "frequency":
        role = "frequency"
    return Column(
        found.heading, role, unit, found.meanings, found.antenna, found.channel, found.at_distance, asked is not None
    )
