"""Named bands: the transmit range of user equipment, with the caps that markets set on it."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path

from rf_exposure.model import Allocation, Band, Cap
from rf_exposure.rules import registry
from rf_exposure.rules.data.schema import BandsData, CapData, CapsData, CellularData, UnlicensedData, read_checked, slip
from rf_exposure.units import from_db
from rf_exposure.wording.phrases import DataText

_NAMES = {"LTE": "LTE B{}", "NR": "n{}", "WCDMA": "WCDMA B{}"}
CapsByNumber = dict[str, list[Cap]]

# The words that may stand with a band's number. `5G` alone is not among them: labs call 5 GHz Wi-Fi that too.
_SYSTEM_WORDS = {
    "LTE": r"lte|4g|e ?utra|cat\.? ?(m1?|nb[12]?|1 ?bis|1|4)(?!\d)|nb ?iot|nb[12]?|emtc|lte ?m",
    "NR": r"(5g ?)?(nr|n?sa|fr[12])",
    "WCDMA": r"w ?cdma|umts|3g|(dc ?)?hs[du]?pa\+?",
}
_LONGEST_NAME = 60
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4", "v": "5", "viii": "8"}
# Other ways to write a listed name, and that name.
_OTHER_SPELLINGS = {
    r"(2g ?)?((e ?gsm|gsm|e?gprs|edge|pcs|dcs)[ /]*)+(?P<mhz>850|900|1800|1900)( ?mhz)?": r"GSM \g<mhz>",
    r"e ?gsm": "EGSM 900",
    r"(?P<ghz>2\.4|5|6) ?g(hz)? ?(wi ?fi|wlan)( band)?": r"Wi-Fi \g<ghz> GHz",
    r"(wi ?fi|wlan) ?(?P<ghz>2\.4|5|6) ?g(hz)?( band)?": r"Wi-Fi \g<ghz> GHz",
    r"(5 ?g(hz)? ?)?((wi ?fi|wlan) ?)?(5 ?g(hz)? ?)?u ?nii ?(band ?)?(?P<part>1|2a|2c|3|4)": r"U-NII-\g<part>",
    r"(6 ?g(hz)? ?)?((wi ?fi|wlan) ?)?(6 ?g(hz)? ?)?u ?nii ?(band ?)?(?P<part>[5-8])": r"U-NII-\g<part>",
    r"uwb ?(ch\.?|channel)? ?(?P<channel>5|9)": r"UWB channel \g<channel>",
    r"(bt|bluetooth) ?(v?[4-6](\.\d)? ?)?(b?le|low energy)": "BLE",
    r"(bt|bluetooth) ?(br[ /+]*edr|br|edr|classic)|br[ /+]*edr": "Bluetooth",
}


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
    """Loads every market's caps by band number: those on whole bands, and those on parts of bands."""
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


def _allocations() -> dict[str, list[Allocation]]:
    """Loads, by band number, the parts of the band for which each market's data has caps. There may be none."""
    found: dict[str, list[Allocation]] = {}
    for market in registry.markets().values():
        path = market.folder / "caps.yaml"
        if not path.is_file():
            continue
        data = read_checked(path, CapsData)
        if not data.allocations.keys() <= data.bands.keys():
            raise slip(path, "`allocations` names a band that has no cap")
        for number, entry in _data().cellular.items():
            if number in data.allocations:
                own = data.allocations[number]
                cite = DataText(f"{market.id}.allocations.{number}.cite", own.cite)
                allocation = Allocation(market.id, tuple(own.capped_mhz), tuple(own.closed_mhz), cite)
            elif number in data.bands:
                allocation = Allocation(market.id, (entry.mhz,))
            else:
                allocation = Allocation(market.id, ())
            found.setdefault(number, []).append(allocation)
    return found


def _cellular() -> Iterator[Band]:
    on_whole, on_part = _caps()
    allocations = _allocations()
    for number, entry in _data().cellular.items():
        names = [_NAMES[system].format(number) for system in entry.systems]
        for name in (*names, *entry.gsm):
            yield Band(
                name,
                *entry.mhz,
                uplink=True,
                caps=tuple(on_whole.get(number, ())),
                part_caps=tuple(on_part.get(number, ())),
                allocations=tuple(allocations.get(number, ())),
                family="cellular",
            )


@cache
def bands() -> dict[str, Band]:
    """Every band, by each of its listed names."""
    found = {band.name: band for band in _cellular()}
    for entry in _data().unlicensed:
        band = Band(entry.names[0], *entry.mhz, False, (), family=entry.family)
        found.update(dict.fromkeys(entry.names, band))
    return found


def cap_texts() -> dict[str, str]:
    """The caps' citations and advice, by the key under which a lab can reword each."""
    caps = [cap for band in bands().values() for cap in (*band.caps, *band.part_caps)]
    texts = [text for cap in caps for text in (cap.cite, cap.advice)]
    texts += [allocation.cite for band in bands().values() for allocation in band.allocations]
    return {text.key: str(text) for text in texts if text and isinstance(text, DataText)}


def cap_notes() -> dict[str, str]:
    """The note on where a market's caps come from, by the authority of each market that has any."""
    paths = {market.authority: market.folder / "caps.yaml" for market in registry.markets().values()}
    return {authority: read_checked(path, CapsData).note for authority, path in paths.items() if path.is_file()}


def in_inductive_band(low_mhz: float, high_mhz: float) -> bool:
    """Whether a range lies in a band whose devices are loops, not radios."""
    inductive = [entry.mhz for entry in _data().unlicensed if entry.inductive]
    return any(start_mhz <= low_mhz and high_mhz <= end_mhz for start_mhz, end_mhz in inductive)


def bands_around(frequency_mhz: float) -> list[Band]:
    """The bands of which a frequency may be a channel."""
    entries: list[CellularData | UnlicensedData] = [*_data().cellular.values(), *_data().unlicensed]
    only_by_name = {entry.mhz for entry in entries if entry.only_by_name}
    around = [band for band in bands().values() if band.low_mhz <= frequency_mhz <= band.high_mhz]
    return [band for band in around if (band.low_mhz, band.high_mhz) not in only_by_name]


def _spelling(name: str) -> str:
    """Reduces a band's name to one spelling.

    `LTE Band 13`, `lte b13` and `LTE 13` are one band, and so are `WiFi 2.4GHz` and `Wi-Fi 2.4 GHz`.
    """
    text = unicodedata.normalize("NFKC", name).casefold().replace(",", ".")
    text = re.sub(r"[\s_‐‑–-]", "", text)
    text = re.sub(r"^(5g)?(nr)?(band)?n(?=\d)|^(5g)?nr(band)?(?=\d)", "n", text)
    text = re.sub(r"^(lte|wcdma)(band|b)?(?=\d)", r"\1", text)
    return text.removesuffix("mhz").removesuffix("hz").removesuffix("g")


@cache
def _by_spelling() -> dict[str, Band]:
    return {_spelling(name): band for name, band in bands().items()}


def _words(name: str) -> str:
    text = unicodedata.normalize("NFKC", name).casefold().replace(",", ".")
    return re.sub(r"[\s_‐‑–()-]+", " ", text).strip()


def _numbered_band(words: str) -> Band | None:
    """Reads a name such as `LTE FDD Band 5`, `UMTS Band II` or `B4`. Returns None if any word is not understood."""
    words = re.sub(r" ?(fdd|tdd) ?", " ", words).strip()
    found = re.fullmatch(r"(.*?) ?(band ?n?|b|n|\b) ?(\d+|[iv]+)", words)
    if found is None:
        return None
    before, marker, number = found.groups()
    if not before:
        if marker in ("band", "band ", "b"):
            return _band_of_any_system(number)
        return None
    if not marker and before.endswith(("cat", "cat.")):
        return None
    for system, known in _SYSTEM_WORDS.items():
        if marker.endswith("n") and system != "NR":
            continue
        if re.fullmatch(rf"(({known})[ /]*)+", before):
            if system == "WCDMA":
                number = _ROMAN.get(number, number)
            return bands().get(_NAMES[system].format(number.lstrip("0")))
    return None


def _band_of_any_system(number: str) -> Band | None:
    """Looks up a band by its number alone. The systems that share a number share its range and caps."""
    number = number.lstrip("0")
    entry = _data().cellular.get(number)
    if entry is None:
        return None
    return replace(bands()[_NAMES[entry.systems[0]].format(number)], name=f"Band {number}")


def may_be_wifi(band: Band) -> bool:
    """Whether a band was written as a bare `Band 1` to `Band 8`, which is also what labs call the U-NII bands."""
    return re.fullmatch(r"Band [1-8]", band.name) is not None


def is_wifi_generation(name: str) -> bool:
    """Whether a name is such as `Wi-Fi 6`: a generation that works in several bands, and not the 6 GHz band."""
    return re.fullmatch(r"(wi ?fi|wlan) ?[4678]", _words(name)) is not None


def find_band(name: str) -> Band | None:
    """Looks up a band by its name, as it is listed or as labs write it.

    Returns None where it would be a guess, as for `5G Band 1`.
    """
    if is_wifi_generation(name):
        return None
    if band := _by_spelling().get(_spelling(name)):
        return band
    words = _words(name)
    if len(words) > _LONGEST_NAME:
        return None
    for spelling, listed in _OTHER_SPELLINGS.items():
        if found := re.fullmatch(spelling, words):
            return bands()[found.expand(listed)]
    return _numbered_band(words)


def names_with_its_numbers(name: str) -> list[str]:
    """The listed names that have the same numbers as an unknown name, to suggest in its place."""
    numbers = _numbers_in(name)
    return [listed for listed in bands() if _numbers_in(listed) == numbers]


def _numbers_in(name: str) -> list[str]:
    return [_ROMAN.get(number, number) for number in re.findall(r"\d+|\b[ivx]+\b", _words(name))]


registry.clearers.extend([_data.cache_clear, bands.cache_clear, _by_spelling.cache_clear])
