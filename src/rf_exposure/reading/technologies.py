"""The radio technology and the band that some words name."""

import re
from functools import lru_cache

from rf_exposure.reading.scanner import plain
from rf_exposure.rules.spectrum.bands import find_band

WIFI, BLUETOOTH, CELLULAR, NR = "Wi-Fi", "Bluetooth", "Cellular", "5G NR"
_CELLULAR_STANDARDS = r"lte|gsm|e?gprs|w?cdma|umts|hs[du]?pa|nb-? ?iot|cat[- .]?m1?|[234]g"
_WORDS = {
    WIFI: r"wi-? ?fi|wlan|802\.?11\w*|11(?:[abgn]|a[cx]|be)\w*|(?:v?ht|he|eht) ?(?:20|40|80|160|320)|u-?nii"
    r"|无线局域网|無線lan",
    BLUETOOTH: r"bluetooth|bt|b?t?le|edr|[23]?-?dh[135]|8-?dpsk|(?:π|pi)/4[- ]?dqpsk|蓝牙|藍牙|블루투스",
    CELLULAR: rf"cellular|wwan|pcs|dcs|{_CELLULAR_STANDARDS}",
    NR: r"nr|n(?!20\b|40\b)\d{1,3}",
    "Zigbee": r"zigbee|thread|802\.15\.4",
    "LoRa": r"lora(?:wan)?|sf ?(?:[5-9]|1[0-2])",
    "Sub-GHz": r"sigfox|z-?wave|sub-? ?ghz|srd|wm-?bus",
    "NFC": r"nfc",
    "RFID": r"rfid",
    "UWB": r"uwb",
    "DECT": r"dect",
    "Radar": r"radar",
}
_PATTERNS = {name: re.compile(rf"(?<![a-z])(?<!\d\.)(?:{words})(?![a-z])") for name, words in _WORDS.items()}
# Words that name a technology only at its own frequencies, in MHz.
_AT_ITS_FREQUENCIES = (
    (WIFI, re.compile(r"^(?:[abgn]|a[cx]|be) ?(?:20|40|80|160)?\b|\b(?:cck|dsss|ofdma?|mcs ?\d+)\b"), 2400, 7125),
    (BLUETOOTH, re.compile(r"\b(?:gfsk|br|[12] ?m(?:bps)?|coded|s ?= ?[28])\b"), 2400, 2484),
)
# What the name of one radio's mode is made of: a standard, a modulation, a rate, a width, a band or a channel.
_MODE_WORDS = re.compile(
    r"(?:(?:mcs|nss|band|bw|b|ch(?:annel)?) ?(?:\d+|[iv]+)|(?:pcs|dcs) ?\d{4}|(?:tx)?bf|beamforming|fhss|dts"
    rf"|{_WORDS[WIFI]}|{_WORDS[BLUETOOTH]}|{_WORDS[NR]}|{_WORDS['LoRa']}|{_CELLULAR_STANDARDS}"
    r"|ieee|[abgn]|a[cx]|be|edge|br|g?[fm]sk|[bq8] ?psk|\d+ ?qam|cck|dsss|ofdma?|coded|mimo|siso|cdd|[ft]dd|rmc"
    r"|dft(?:-s)?|cp|classic|slots?|mode|low(?:est)?|mid(?:dle)?|high(?:est)?"
    r"|[\d.]+ ?(?:[kmg](?:hz|bps)?|tx)|\d{2,4}|\d(?= slot))(?![a-z])"
)
_A_BAND = re.compile(
    r"(?:lte|wcdma|umts|nr)[ a-z/-]{0,12}?(?:band|b|n)? ?(?:\d+|\b[iv]+\b)|\bn\d+|(?:gsm|gprs|edge|pcs|dcs) ?\d{3,4}"
    r"|u-?nii[- ]?\d[ac]?"
)
_WIFI_BANDS = {
    "Wi-Fi 2.4 GHz": r"2[.,]4 ?g|11 ?[bg](?![a-z])",
    "Wi-Fi 5 GHz": r"(?<![\d.])5(?:[.,]\d)? ?g|11 ?ac?(?![a-z])|vht",
    "Wi-Fi 6 GHz": r"(?<![\d.])6 ?g|6e",
}
# Where only the technology is named. For cellular radios these are the bands with the lowest limits.
USUAL_BANDS = {
    WIFI: "Wi-Fi 2.4 GHz",
    BLUETOOTH: "Bluetooth",
    CELLULAR: "LTE B71",
    NR: "n71",
    "Zigbee": "Zigbee",
    "LoRa": "ISM 868",
    "Sub-GHz": "ISM 433",
    "NFC": "NFC",
}


@lru_cache(maxsize=4096)
def technologies_in(text: str) -> frozenset[str]:
    """The technologies that a text names."""
    words = plain(text).casefold()
    return frozenset(name for name, pattern in _PATTERNS.items() if pattern.search(words))


def technology_of(names: list[str], frequency_mhz: float | None) -> str:
    """The technology of a row, from the first of its names that tells one. It is empty if none does."""
    for name in names:
        named = technologies_in(name)
        if len(named) == 1:
            return min(named)
    for technology, pattern, low_mhz, high_mhz in _AT_ITS_FREQUENCIES:
        if low_mhz <= (frequency_mhz or 0) <= high_mhz and pattern.search(names[0].casefold()):
            return technology
    return ""


@lru_cache(maxsize=4096)
def without_mode_words(name: str) -> str:
    """What is left of a name without the words that say how a radio transmits."""
    return _MODE_WORDS.sub("", plain(name).casefold())


def is_a_mode_s_name(name: str) -> bool:
    """Whether a name says only how a radio transmits, and nothing of which radio it is."""
    return re.search(r"\w", without_mode_words(name)) is None


@lru_cache(maxsize=4096)
def band_in(text: str) -> str:
    """The name of the one band that a text names or implies, or nothing."""
    if find_band(text) is not None:
        return text
    words = plain(text).casefold()
    technologies = technologies_in(text)
    named = [found.replace("gprs", "gsm").replace("edge", "gsm") for found in _A_BAND.findall(words)]
    bands = {band.name for band in map(find_band, named) if band is not None}
    if not bands and technologies == {WIFI}:
        bands = {name for name, pattern in _WIFI_BANDS.items() if re.search(pattern, words)}
    elif not bands and technologies in ({BLUETOOTH}, {"Zigbee"}, {"NFC"}):
        bands = {USUAL_BANDS[min(technologies)]}
    if len(bands) != 1:
        return ""
    return bands.pop()
