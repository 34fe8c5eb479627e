"""Named bands: the transmit range of user equipment, and the FCC's caps on it."""

import re
import unicodedata
from functools import cache
from pathlib import Path

from rf_exposure.model import Band, Cap
from rf_exposure.rules.registry import read_data
from rf_exposure.units import from_db

_NAMES = {"LTE": "LTE B{}", "NR": "n{}", "WCDMA": "WCDMA B{}"}


def _cap(entry: dict[str, str]) -> Cap:
    key = next(key for key in entry if key not in ("cite", "per_mhz"))
    kind, _, unit = key.partition("_")
    power_mw = from_db(float(entry[key])) if unit == "dbm" else 1000 * float(entry[key])
    return Cap(kind, power_mw, entry["cite"], ("fcc",), float(entry["per_mhz"]) if "per_mhz" in entry else None)


def _spelling(name: str) -> str:
    """`LTE Band 13`, `lte b13` and `LTE 13` are one band, and so are `WiFi 2.4GHz` and `Wi-Fi 2.4 GHz`."""
    text = re.sub(r"[\s_‐‑–-]", "", unicodedata.normalize("NFKC", name).casefold()).replace(",", ".")
    text = re.sub(r"^(5g)?(nr)?(band)?n(?=\d)|^(5g)?nr(band)?(?=\d)", "n", text)
    return re.sub(r"^(lte|wcdma)(band|b)?(?=\d)", r"\1", text).removesuffix("mhz").removesuffix("hz").removesuffix("g")


@cache
def bands() -> dict[str, Band]:
    """By every name that is listed."""
    data = read_data(Path(__file__).with_name("bands.yaml"))
    found = {}
    for number, entry in data["cellular"].items():
        caps = tuple(_cap(data["caps"][name]) for name in entry.get("caps", ()))
        low_mhz, high_mhz = map(float, entry["mhz"])
        for name in [*(_NAMES[system].format(number) for system in entry.get("as", _NAMES)), *entry.get("gsm", ())]:
            found[name] = Band(name, low_mhz, high_mhz, True, caps)
    for entry in data["unlicensed"]:
        low_mhz, high_mhz = map(float, entry["mhz"])
        found |= dict.fromkeys(entry["names"], Band(entry["names"][0], low_mhz, high_mhz, False, ()))
    return found


@cache
def _by_spelling() -> dict[str, Band]:
    return {_spelling(name): band for name, band in bands().items()}


def find_band(name: str) -> Band | None:
    return _by_spelling().get(_spelling(name))
