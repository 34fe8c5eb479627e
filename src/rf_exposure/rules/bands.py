"""Named bands: the transmit range of user equipment, with the caps that markets set on it."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from rf_exposure.model import Band, Cap
from rf_exposure.rules import registry
from rf_exposure.rules.data.schema import BandsData, CapData, CapsData, read_checked, slip
from rf_exposure.units import from_db
from rf_exposure.wording.phrases import DataText

_NAMES = {"LTE": "LTE B{}", "NR": "n{}", "WCDMA": "WCDMA B{}"}
CapsByNumber = dict[str, list[Cap]]


@cache
def _data() -> BandsData:
    return read_checked(Path(__file__).with_name("bands.yaml"), BandsData)


def _cap(name: str, data: CapData, market_id: str, path: Path) -> Cap:
    if data.watts is not None and data.dbm is None:
        power_mw = 1000 * data.watts
    elif data.dbm is not None and data.watts is None:
        power_mw = from_db(data.dbm)
    else:
        raise slip(path, f"the cap {name} must have one of `watts` and `dbm`")
    cite = DataText(f"{market_id}.caps.{name}.cite", data.cite)
    advice = DataText(f"{market_id}.caps.{name}.advice", data.advice)
    return Cap(data.kind, power_mw, cite, (market_id,), data.per_mhz, data.mhz, advice)


def _caps() -> tuple[CapsByNumber, CapsByNumber]:
    """Every market's caps on whole bands, and on parts of bands."""
    on_whole: CapsByNumber = {}
    on_part: CapsByNumber = {}
    for market in registry.markets().values():
        path = market.folder / "caps.yaml"
        if not path.is_file():
            continue
        data = read_checked(path, CapsData)
        caps = {name: _cap(name, entry, market.id, path) for name, entry in data.caps.items()}
        for found, listed in ((on_whole, data.bands), (on_part, data.parts_of_bands)):
            for number, names in listed.items():
                if number not in _data().cellular or not set(names) <= caps.keys():
                    raise slip(path, f"the band `{number}` is not known, or names a cap that is not")
                if found is on_part and not all(caps[name].mhz for name in names):
                    raise slip(path, f"a cap on a part of the band `{number}` has no `mhz`")
                found.setdefault(number, []).extend(caps[name] for name in names)
    return on_whole, on_part


def _cellular() -> Iterator[Band]:
    on_whole, on_part = _caps()
    for number, entry in _data().cellular.items():
        names = [_NAMES[system].format(number) for system in entry.systems]
        for name in (*names, *entry.gsm):
            yield Band(name, *entry.mhz, True, tuple(on_whole.get(number, ())), tuple(on_part.get(number, ())))


@cache
def bands() -> dict[str, Band]:
    """By every name that is listed."""
    found = {band.name: band for band in _cellular()}
    for entry in _data().unlicensed:
        band = Band(entry.names[0], *entry.mhz, False, ())
        found.update(dict.fromkeys(entry.names, band))
    return found


def cap_texts() -> dict[str, str]:
    """The caps' citations and advice, by the key under which a lab can reword each."""
    caps = [cap for band in bands().values() for cap in (*band.caps, *band.part_caps)]
    return {
        text.key: str(text) for cap in caps for text in (cap.cite, cap.advice) if text and isinstance(text, DataText)
    }


def cap_notes() -> dict[str, str]:
    """Where the caps are from, by the authority of each market that has any."""
    paths = {market.authority: market.folder / "caps.yaml" for market in registry.markets().values()}
    return {authority: read_checked(path, CapsData).note for authority, path in paths.items() if path.is_file()}


def in_inductive_band(low_mhz: float, high_mhz: float) -> bool:
    """Whether a range lies in a band whose devices are loops, not radios."""
    inductive = [entry.mhz for entry in _data().unlicensed if entry.inductive]
    return any(start_mhz <= low_mhz and high_mhz <= end_mhz for start_mhz, end_mhz in inductive)


def _spelling(name: str) -> str:
    """`LTE Band 13`, `lte b13` and `LTE 13` are one band, and so are `WiFi 2.4GHz` and `Wi-Fi 2.4 GHz`."""
    text = unicodedata.normalize("NFKC", name).casefold().replace(",", ".")
    text = re.sub(r"[\s_‐‑–-]", "", text)
    text = re.sub(r"^(5g)?(nr)?(band)?n(?=\d)|^(5g)?nr(band)?(?=\d)", "n", text)
    text = re.sub(r"^(lte|wcdma)(band|b)?(?=\d)", r"\1", text)
    return text.removesuffix("mhz").removesuffix("hz").removesuffix("g")


@cache
def _by_spelling() -> dict[str, Band]:
    return {_spelling(name): band for name, band in bands().items()}


def find_band(name: str) -> Band | None:
    return _by_spelling().get(_spelling(name))


registry.clearers.extend([_data.cache_clear, bands.cache_clear, _by_spelling.cache_clear])
