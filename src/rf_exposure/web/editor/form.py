"""The form's fields, with their help, from the schema of a case."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from rf_exposure import folders
from rf_exposure.case.fields import json_schema
from rf_exposure.model import Population
from rf_exposure.rules import registry
from rf_exposure.web import examples
from rf_exposure.web.editor import judgements
from rf_exposure.web.editor.words import choice_label

_DEVICE = ("name", "model", "manufacturer", "class")
_REPORT = {"number": "Report number", "date": "Date", "form": "Report form", "split": "Split by"}
_NO_COLUMN = ("chains", "power_limits", "claimed")  # chains are rows of the grid, and the others are edited as YAML
_POWER = ("dBm", "mW", "W", "dBW", "kW", "µW")
_FREQUENCY = ("MHz", "GHz", "kHz", "Hz")
_LENGTH = ("cm", "mm", "m", "in", "ft")
_METRES = ("m", "cm", "mm", "in", "ft")
# A duty cycle has none, because a bare 0.5 already means a half.
_UNITS = {
    **dict.fromkeys(("power", "eirp", "erp", "measured_power"), _POWER),
    **dict.fromkeys(("frequency", "bandwidth"), _FREQUENCY),
    **dict.fromkeys(("distance", "antenna_spacing"), _LENGTH),
    **dict.fromkeys(("measured_at", "aperture.diameter", "aperture.feed_diameter"), _METRES),
    **dict.fromkeys(("tune_up", "measured.drift"), ("dB", "%")),
    "gain": ("dBi", "dBd", "dBic", "numeric"),
    "cable_loss": ("dB",),
    "field_strength": ("dBµV/m", "V/m", "mV/m", "µV/m", "dBµA/m"),
    "measured.e_field": ("V/m", "mV/m", "kV/m", "dBµV/m"),
    "measured.h_field": ("A/m", "mA/m", "dBµA/m", "µT"),
    "measured.power_density": ("mW/cm²", "W/m²", "µW/cm²", "mW/m²"),
    "measured.sar": ("W/kg", "mW/g", "mW/kg"),
    "wireless_power.coil_power": ("W", "mW", "kW", "dBm"),
}
_CAPITALS = {"eirp": "EIRP", "erp": "ERP", "sar": "SAR", "e": "E", "h": "H"}
_LABELS = {
    "only": "Only for",
    "compare": "Judged by",
    "measured_at": "Measuring distance",
    "near_field_justification": "Near-field justification",
    "mimo": "MIMO",
    "wifi-bluetooth": "Wi-Fi with Bluetooth",
}
# In place of the schema's own, where that speaks of keys.
_HELP = {
    "field_strength": "Field strength at the measuring distance, in place of a power.",
    "measured_at": "The distance at which the field strength was measured.",
    "correlated": "Whether the chains' signals are correlated, as with beamforming. Left blank, they are.",
    "duty_cycle": "Source-based duty cycle. Left blank, it is 100 %. A bare 50 and a bare 0.5 both mean 50 %.",
    "gain": "Antenna gain. Type max for the maximum antenna gain.",
    "distance": "Separation distance. Type min for the minimum separation distance.",
    "compare": "The quantity by which the far field is judged. Left blank, it is the power density.",
    "only": "Keeps a mode to some markets, or to one population. Left blank, it is for all.",
    "body_part": "The part of the body that is exposed. Left blank, it is the head and body.",
    "aperture.diameter": "The diameter of the reflector.",
    "aperture.feed_diameter": "The diameter of the feed.",
    "wireless_power.coil_power": "The power of the charger's coil.",
    "population": "Who is exposed. By default it is the general population.",
    "report.split": "Split by market, each market gets a document of its own.",
}


@dataclass(frozen=True)
class Field:
    """A field or a column. `key` is dotted where it is nested.

    `choices` are offered, and `words` has the label of each value that needs one. `units` may stand in a column's
    heading, and the first is the usual one.
    """

    key: str
    label: str
    help: str
    choices: tuple[str, ...] = ()
    is_list: bool = False
    units: tuple[str, ...] = ()
    words: dict[str, str] = field(default_factory=dict)


def _label(key: str) -> str:
    if key in _LABELS:
        return _LABELS[key]
    key = key.removeprefix("wireless_power.")  # its own keys say enough
    words = key.replace("-", " ").replace(".", " ").replace("tune_up", "tune-up").replace("_", " ").split()
    text = " ".join(_CAPITALS.get(word, word) for word in words)
    return text[0].upper() + text[1:]


def _only_for() -> Field:
    """Gives the column that keeps a mode to some markets. It offers no methods, but has words for them."""
    words = {market.id: market.authority for market in registry.markets().values()}
    words |= {str(population): choice_label(population) for population in Population}
    choices = tuple(words)
    words |= {name: str(registry.rule(name).heading) for name in registry.rule_ids()}
    return Field("only", _label("only"), _HELP["only"], choices, is_list=True, words=words)


def _field(key: str, schema: dict[str, Any], label: str = "") -> Field:
    if key == "only":
        return _only_for()
    help_text = _HELP.get(key, schema.get("description", ""))
    if schema.get("examples"):
        help_text += f" For example: {'; '.join(schema['examples'])}"
    choices = tuple(map(str, schema.get("enum", ())))
    if schema.get("type") == "boolean":
        choices = ("true", "false")
    words = {choice: choice_label(choice) for choice in choices}
    return Field(key, label or _label(key), help_text, choices, units=_UNITS.get(key, ()), words=words)


def _columns(definitions: dict[str, Any]) -> Iterator[Field]:
    """Gives the columns in the schema's order, except that Correlated follows the gain that it bears on.

    Those that lower an exposure follow the distance, so that a block in the usual order never lands in one of them.
    """
    credits = [key for key in definitions if key.startswith(("duty_cycle", "cable_loss"))]
    keys = [key for key in definitions if key not in (*_NO_COLUMN, "correlated", *credits)]
    after_distance = keys.index("distance") + 1
    keys[after_distance:after_distance] = credits
    keys.insert(keys.index("gain") + 1, "correlated")
    for key in keys:
        schema = definitions[key]
        if schema.get("type") == "object":
            yield from (_field(f"{key}.{inner}", own) for inner, own in schema["properties"].items())
        else:
            yield _field(key, schema)


def starters() -> dict[str, dict[str, str]]:
    """Gives the starters by kind of device. The first sentence of each says what it is for."""
    found = {}
    for path in sorted(folders.STARTERS.glob("*.yaml")):
        text = path.read_text("utf-8")
        if path.stem != "lab":
            about = text.partition("\n")[0].removeprefix("# ")
            about = about.partition(" Replace")[0].partition(" Every figure")[0]
            found[path.stem] = {
                "label": _label(path.stem),
                "about": about,
                "text": examples.marked(text),
            }
    return found


def form() -> dict[str, Any]:
    """Gives the fields, markets and starters that the page is rendered with."""
    schema = json_schema()
    top = schema["properties"]
    device, report = top["device"]["properties"], top["report"]["properties"]
    markets = list(registry.markets().values())
    identifiers = [
        (market.id, _field(f"device.{one.key}", device[one.key], one.label))
        for market in markets
        for one in market.identifiers
        if one.on_first_page
    ]
    return {
        "device": [_field(f"device.{key}", device[key], _label(key)) for key in _DEVICE],
        "identifiers": identifiers,
        "report": [_field(f"report.{key}", report[key], label) for key, label in _REPORT.items()],
        "population": _field("population", top["population"]),
        "markets": markets,
        "judgements": {code: judgements.allows(code) for code in registry.judgement_codes()},
        "columns": list(_columns(schema["$defs"])),
        "starters": starters(),
    }
