"""What the heading of a table's column says: which field it holds, and in what unit."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from rf_exposure.case.document.shapes import Value
from rf_exposure.case.mode_fields import CLAIMED, MODE_FIELDS
from rf_exposure.case.values.numbers import unit_key
from rf_exposure.case.values.quantities import DENSITY, E_FIELD, FREQUENCY, GAIN, H_FIELD, KINDS, POWER, SAR

IGNORE = "ignore"
NAMES = ("transmitter", "name")
# A nested field is written with a dot.
FIELDS = (
    *NAMES,
    *(key for key, shape in MODE_FIELDS.items() if isinstance(shape, Value)),
    "only",
    "frequency_low",
    "frequency_high",
    *(f"measured.{key}" for key in ("e_field", "h_field", "power_density", "sar", "drift")),
    *(f"claimed.{key}" for key in CLAIMED),
)
_MAX, _MEAN = "(max(imum)?)?", "(peak|av(era)?ge?)?"
_HEADINGS = {
    "transmitter": "radio(name)?|technology|transmittername|tx|rat|module",
    "name": "(test|operating|operation|tx|transmit)?mode(name)?|modulation|configuration|protocol|standard",
    "frequency": "(test|channel|centre|center|operating|operation|tx|carrier)?f(req(uency)?)?(range)?",
    "frequency_low": "(low(er|est)?|start|min)f(req(uency)?)?|f(req(uency)?)?(low|start|min|from)",
    "frequency_high": "(high(er|est)?|upper|stop|max)f(req(uency)?)?|f(req(uency)?)?(high|stop|max|to)",
    "band": "(frequency|operating)band",
    "power": f"{_MAX}(rated|target|nominal|declared)?{_MEAN}(conducted)?{_MEAN}(rf|tx|transmit)?(output)?(power|pwr)"
    "|conducted|pout",
    "measured_power": f"{_MAX}measured(conducted)?(output)?power",
    "eirp": f"{_MAX}eirp",
    "erp": f"{_MAX}erp",
    "gain": f"{_MAX}(peak)?(ant(enna)?)?gain",
    "tune_up": "(tuneup|power)?tol(erance)?",
    "duty_cycle": "duty(factor)?",
    "cable_loss": "(feeder|feedline|line|path)?loss",
    "distance": "(separation|evaluation|test|exposure)(distance)?|dist",
    "measured_at": "measur(ing|ement)distance",
    "claimed.power_density": "(calculated)?(powerdensity|pd|mpe)(at20cm)?",
    "claimed.limit": "(mpe|powerdensity|pd|fcc)?limit|threshold",
    "claimed.min_distance": "(min(imum)?safe|safe|compliance|mpe)distance",
}
_UNITS = {unit_key(unit) for kind in KINDS for unit in kind.units}
_WEIGHTY_UNITS = {
    "db",
    *(unit_key(unit) for kind in (POWER, GAIN, E_FIELD, H_FIELD, DENSITY, SAR) for unit in kind.units),
}
# Columns that cannot change a verdict, and columns that could.
HARMLESS = re.compile(
    r"|no|nr|id|index|item|ch(annel)?(no|number)?|notes?|remarks?|comments?|(data)?rate|results?|verdict|margin|ratio|date"
)
_WEIGHTY = re.compile(r"power|pwr|eirp|erp|gain|tune|toler|duty|loss|dist|separ|reflec|drift|scal|beamf|antennas|sar")


@dataclass(frozen=True, slots=True)
class Column:
    heading: str
    field: str | None
    unit: str = ""

    @property
    def weighty(self) -> bool:
        """It seems to hold an input, so that ignoring it could give a false pass."""
        if unit_key(self.unit) == "db" and HARMLESS.fullmatch(spelling(split_heading(self.heading)[0])):
            return False
        return bool(_WEIGHTY.search(spelling(self.heading))) or unit_key(self.unit) in _WEIGHTY_UNITS


def spelling(heading: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", heading).casefold())


def unit_in(text: str) -> str:
    """A text that is a unit and nothing else, without its brackets."""
    bare = unicodedata.normalize("NFKC", text).strip(" ()[]").removeprefix("in ")
    return bare if unit_key(bare) in _UNITS else ""


@lru_cache(maxsize=4096)
def split_heading(heading: str) -> tuple[str, str]:
    """`Power (dBm)`, `Power [dBm]`, `Power, dBm`, `Power in dBm` and `power_dbm` all give a name and a unit."""
    text = heading[:120].rstrip("*:¹²³ ") if not heading.endswith("m²") else heading[:120]
    for gap in re.finditer(r"[\s_,/]+|(?=[(\[%])", text):
        if gap.start() and (unit := unit_in(text[gap.end() :])):
            return text[: gap.start()], unit
    return text, ""


@lru_cache(maxsize=4096)
def field_named(name: str) -> str | None:
    key = spelling(name)
    own = next((field for field in FIELDS if spelling(field) == key), None)
    return own or next((field for field, pattern in _HEADINGS.items() if re.fullmatch(pattern, key)), None)


def column_of(heading: str, unit_below: str, mapped: Mapping[str, str], units: Mapping[str, str]) -> Column:
    """`mapped` is the case's own map, by the `spelling` of a heading; `units` is by that or by field."""
    name, unit = split_heading(heading)
    keys = (spelling(heading + unit_below), spelling(heading), spelling(name))
    field = next((mapped[key] for key in keys if key in mapped), None) or field_named(name)
    unit = next((units[key] for key in (*keys, spelling(field or "?")) if key in units), unit_below or unit)
    if field == "band" and FREQUENCY.unit_named(unit):
        field = "frequency"
    return Column(heading, field if heading else None, unit)
