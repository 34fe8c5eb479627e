"""What a column or a cell can be read as, in an engineer's words."""

from typing import NamedTuple

from rf_exposure.case.document.editing import Typed
from rf_exposure.reading.tables.heads.roles import IGNORE
from rf_exposure.reading.vocabulary import spelling

CHOICES = {
    "Names": {"transmitter": "Transmitter", "name": "Mode", "antenna": "Antenna", "source": "Source of the figures"},
    "Frequency": {
        "frequency": "Frequency",
        "frequency_low": "Lowest frequency",
        "frequency_high": "Highest frequency",
        "band": "Band",
        "channel": "Channel",
        "bandwidth": "Bandwidth",
    },
    "Power": {
        "power": "Conducted power",
        "target_power": "Target power, before tune-up",
        "max_power": "Maximum power, with tune-up",
        "measured_power": "Measured power",
        "tune_up": "Tune-up tolerance",
        "eirp": "EIRP",
        "erp": "ERP",
        "field_strength": "Radiated field strength",
        "measured_at": "Test distance",
        "duty_cycle": "Duty cycle",
        "duty_cycle_justification": "Reason for the duty cycle",
    },
    "Antenna and use": {
        "gain": "Antenna gain",
        "cable_loss": "Cable loss",
        "correlated": "Whether chains are correlated",
        "antenna_spacing": "Spacing of the antennas",
        "distance": "Separation distance",
        "body_part": "Part of the body",
        "reflection": "Ground reflection",
        "compare": "Quantity that is compared",
        "near_field_justification": "Reason for the far-field formula",
        "only": "Markets that it is for",
    },
    "Measured exposure": {
        "measured.e_field": "Measured E-field",
        "measured.h_field": "Measured H-field",
        "measured.power_density": "Measured power density",
        "measured.sar": "Measured SAR",
        "measured.drift": "Drift of the measurement",
    },
    "The file's own results": {
        "claimed.power_density": "Printed power density",
        "claimed.limit": "Printed limit",
        "claimed.value": "Printed result",
        "claimed.min_distance": "Printed least distance",
        "claimed.max_gain": "Printed highest gain",
        "claimed.eirp": "Printed EIRP",
        "claimed.ratio": "Printed ratio to the limit",
    },
    "None of these": {IGNORE: "Ignore this column"},
}
FIELD_WORDS: dict[str, str] = {}
for _group in CHOICES.values():
    FIELD_WORDS |= _group
_BY_SPELLING = {spelling(field): words for field, words in FIELD_WORDS.items()}


class LayoutInWords(NamedTuple):
    """A saved layout: the headings by which it is known, and what it says of them."""

    headings: list[str]
    lines: list[str]


def in_words(field: str) -> str:
    """Names a field, or another use of a cell."""
    return _BY_SPELLING.get(spelling(field), field.replace("_", " ").capitalize())


def _items(typed: Typed) -> list[Typed]:
    if isinstance(typed, list):
        return typed
    return [typed]


def _pairs(typed: Typed) -> list[tuple[str, str]]:
    if not isinstance(typed, dict):
        return []
    return [(key, str(value)) for key, value in typed.items()]


def layout_in_words(layout: Typed) -> LayoutInWords:
    """Says what a layout holds, from its values as they are typed in a profile."""
    if not isinstance(layout, dict):
        return LayoutInWords([], ["This layout cannot be read."])
    headings = [str(heading) for heading in _items(layout.get("headings", []))]
    as_headed = {spelling(heading): heading for heading in headings}
    lines = []
    for heading, field in _pairs(layout.get("columns")):
        if spelling(field) not in _BY_SPELLING and spelling(heading) in _BY_SPELLING:
            heading, field = field, heading  # either way round is taken
        lines.append(f"“{as_headed.get(spelling(heading), heading)}” is read as: {in_words(field)}.")
    for heading, unit in _pairs(layout.get("units")):
        lines.append(f"“{as_headed.get(spelling(heading), heading)}” is in {unit}.")
    for stored in _items(layout.get("answers", [])):
        said = dict(_pairs(stored))
        lines.append(f"{said.get('about', 'A question.')} Answer: {said.get('answer', '').replace('-', ' ')}.")
    return LayoutInWords(headings, lines)
