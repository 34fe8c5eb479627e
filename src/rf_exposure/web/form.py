"""The form's fields, with their help, from the schema of a case."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from rf_exposure import folders
from rf_exposure.case.fields import json_schema
from rf_exposure.case.values import quantities
from rf_exposure.rules import registry

_DEVICE = ("name", "model", "manufacturer", "class")
_REPORT = {"number": "Report number", "date": "Date", "form": "Report form", "split": "Split by"}
_NO_COLUMN = ("chains", "power_limits", "claimed")  # lists of mappings, which are edited as YAML
_UNITS = {
    **dict.fromkeys(("power", "eirp", "erp", "measured_power"), quantities.POWER),
    **dict.fromkeys(("frequency", "bandwidth"), quantities.FREQUENCY),
    **dict.fromkeys(("distance", "measured_at", "antenna_spacing"), quantities.LENGTH),
    "gain": quantities.GAIN,
    "tune_up": quantities.TOLERANCE,
    "cable_loss": quantities.LOSS,
    "field_strength": quantities.E_FIELD,
    "measured.e_field": quantities.E_FIELD,
    "measured.h_field": quantities.H_FIELD,
    "measured.power_density": quantities.DENSITY,
    "measured.sar": quantities.SAR,
}
_CAPITALS = {"eirp": "EIRP", "erp": "ERP", "sar": "SAR", "e": "E", "h": "H"}


@dataclass(frozen=True)
class Field:
    """`key` is dotted where it is nested. `units` are those that a column of bare numbers can be given."""

    key: str
    label: str
    help: str
    choices: tuple[str, ...] = ()
    is_list: bool = False
    units: tuple[str, ...] = ()


def _label(key: str) -> str:
    key = key.removeprefix("wireless_power.")  # its own keys say enough
    words = [_CAPITALS.get(word, word) for word in key.replace(".", " ").replace("tune_up", "tune-up").split()]
    text = " ".join(_CAPITALS.get(part, part) for word in words for part in word.split("_"))
    return text[0].upper() + text[1:]


def _field(key: str, schema: dict[str, Any], label: str = "") -> Field:
    help_text = schema.get("description", "")
    if schema.get("examples"):
        help_text += f" For example: {'; '.join(schema['examples'])}"
    choices = ("true", "false") if schema.get("type") == "boolean" else tuple(schema.get("enum", ()))
    is_list = any(option.get("type") == "array" for option in schema.get("anyOf", ()))
    units = tuple(_UNITS[key].units) if key in _UNITS else ()
    return Field(key, label or _label(key), help_text, choices, is_list, units)


def _columns(definitions: dict[str, Any]) -> Iterator[Field]:
    for key, schema in definitions.items():
        if schema.get("type") == "object":
            yield from (_field(f"{key}.{inner}", own) for inner, own in schema["properties"].items())
        elif key not in _NO_COLUMN:
            yield _field(key, schema)


def starters() -> dict[str, dict[str, str]]:
    """By kind of device. The first sentence of each says what it is for."""
    found = {}
    for path in sorted(folders.STARTERS.glob("*.yaml")):
        text = path.read_text("utf-8")
        if path.stem != "lab":
            about = text.partition("\n")[0].removeprefix("# ")
            about = about.partition(" Replace")[0].partition(" Every figure")[0]
            found[path.stem] = {
                "label": _label(path.stem.replace("-", " ")).replace("Mimo", "MIMO"),
                "about": about,
                "text": text,
            }
    return found


def form() -> dict[str, Any]:
    """What workbench.html is rendered with."""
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
        "about_rules": top["rules"]["description"],
        "about_groups": top["simultaneous"]["description"],
        "columns": list(_columns(schema["$defs"])),
        "starters": starters(),
    }
