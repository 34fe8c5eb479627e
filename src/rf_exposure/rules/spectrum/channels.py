"""Wi-Fi, Bluetooth and 802.15.4 channel numbers, read by the technology that a band or a name gives."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

from rf_exposure import numerals
from rf_exposure.rules.data.schema import ChannelPlanData, read_checked

_WIFI = {"wifi-2.4", "wifi-5", "wifi-6"}
_BLE = {"ble-rf-channel", "ble-index"}
_STANDARD = r"(802\.11 ?|11)([a-z]{1,2} ?/ ?)*"  # all that comes before the g of 802.11b/g/n
_MAY_BE_6_GHZ = rf"{_STANDARD}(ax|be)|(he|eht) ?\d+|(wi ?fi|wlan) ?(6e?|7)|6 ?g(hz)?|u ?nii ?[5-8]"
_OTHER_TECHNOLOGY = r"lte|nr|gsm|gprs|w?cdma|umts|hs[du]?pa|nb ?iot|lora(wan)?|uwb|dect|halow|802\.11 ?(a[dhy]|p)"
_KIND_OF_BLUETOOTH = r"[ \d.v(]*(le|low energy|br|edr|classic)\b"

# Words, and the plans of channels.yaml that each may mean.
_TECHNOLOGIES = {
    rf"wi ?fi|wlan|802\.11|{_STANDARD}(ax|be)|(he|eht) ?\d+": _WIFI,
    rf"{_STANDARD}(n|ac|bgn|abgn)|v?ht ?\d+": {"wifi-2.4", "wifi-5"},
    rf"{_STANDARD}(b|g|bg)": {"wifi-2.4"},
    rf"{_STANDARD}a|u ?nii ?([1-4]|2[ac])": {"wifi-5"},
    r"u ?nii ?[5-8]": {"wifi-6"},
    rf"(bt|bluetooth)(?!{_KIND_OF_BLUETOOTH})": {"bluetooth", *_BLE},
    r"ble|btle|le|low energy": _BLE,
    r"br|edr|(bt|bluetooth) classic|[23]? ?dh[135]": {"bluetooth"},
    r"zigbee|thread|802\.15\.4": {"zigbee"},
}
_BANDS = {
    r"2\.4\d* ?(g(hz)?|(?=[/&+]))": {"wifi-2.4"},
    r"5(\.\d+)? ?(g(hz)?|(?=[/&+]))|u ?nii ?([1-4]|2[ac])": {"wifi-5"},
    r"6 ?g(hz)?|u ?nii ?[5-8]": {"wifi-6"},
}


class UnclearChannel(ValueError):
    """A channel whose frequency would be a guess. `problem` follows the name of its mode."""

    def __init__(self, problem: str, cure: str) -> None:
        super().__init__(problem)
        self.problem, self.cure = problem, cure


@cache
def _plans() -> dict[str, ChannelPlanData]:
    return read_checked(Path(__file__).with_name("channels.yaml"), dict[str, ChannelPlanData])


def _plain(text: str) -> str:
    return re.sub(r"[\s_‐‑–-]+", " ", unicodedata.normalize("NFKC", text).casefold())


def _says(name: str, words: str) -> bool:
    """Whether the name holds one of the words, and not just as a part of a longer word or number."""
    return re.search(rf"(?<![a-z])(?!(?<=[\d.])\d)({words})(?![a-z])", name) is not None


def _meant_by(name: str, vocabulary: dict[str, set[str]]) -> set[str]:
    meant: set[str] = set()
    for words, plans in vocabulary.items():
        if _says(name, words):
            meant |= plans
    return meant


@lru_cache(maxsize=4096)
def _possible_plans(*names: str) -> frozenset[str]:
    """The channel plans that some names may mean.

    The first name with a technology decides. The others can only narrow it, as `2.4 GHz` does 802.11ax.
    """
    possible: set[str] = set()
    heeded = []
    for name in map(_plain, names):
        if not _says(name, _OTHER_TECHNOLOGY):
            heeded.append(name)
            meant = _meant_by(name, _TECHNOLOGIES)
            possible = (possible & meant) or possible or meant
        elif not possible:
            return frozenset()
    for name in heeded:
        in_its_bands = _meant_by(name, _BANDS)
        if possible & in_its_bands:
            possible -= _WIFI - in_its_bands
    if not any(_says(_plain(name), _MAY_BE_6_GHZ) for name in names):
        possible.discard("wifi-6")
    return frozenset(possible)


def _numbers(channel: str) -> list[int]:
    """Reads the channel numbers: each number of a list, or the ends of a range."""
    parts = re.split(r"[/,、~〜‐‑–-]", unicodedata.normalize("NFKC", channel).casefold())
    numbers = []
    for part in parts:
        found = re.fullmatch(r"(?:(?:channel|ch\.?)\s*)?([0-9]{1,6})", part.strip())
        if found is None:
            raise UnclearChannel("has a channel that is not a number.", "Write 6, 1-11 or 1/6/11, or give frequency.")
        numbers.append(int(found[1]))
    return numbers


def _centres_mhz(plan: ChannelPlanData) -> dict[int, float]:
    centres_mhz = {}
    for run in plan.runs:
        for number in range(run.first, run.last + 1, run.step):
            centres_mhz[number] = run.mhz + run.mhz_per_number * (number - run.first)
    return centres_mhz


def _reading_mhz(plan: ChannelPlanData, numbers: list[int], is_range: bool) -> tuple[float, float] | None:
    """The frequencies that channel numbers span in one plan, or None unless the plan has every number.

    A range includes the channels between its ends, since BLE's index has some out of order.
    """
    centres_mhz = _centres_mhz(plan)
    if not all(number in centres_mhz for number in numbers):
        return None
    if is_range:
        numbers = [number for number in centres_mhz if min(numbers) <= number <= max(numbers)]
    found_mhz = [centres_mhz[number] for number in numbers]
    return min(found_mhz), max(found_mhz)


@lru_cache(maxsize=4096)
def read_channel_mhz(channel: str, *names: str) -> tuple[float, float]:
    """Does what `channel_range_mhz` does, but raises UnclearChannel, with the reason, in place of returning None."""
    numbers = _numbers(channel)
    possible = _possible_plans(*names)
    if not possible:
        cure = "Name it in band or in the mode's name (802.11g, Wi-Fi 5 GHz, BLE, Zigbee), or give frequency instead."
        raise UnclearChannel("has a channel, but no Wi-Fi, Bluetooth or Zigbee technology to read it by.", cure)

    plans = [plan for key, plan in _plans().items() if key in possible]
    is_range = re.search(r"[~～〜‐‑–－-]", channel) is not None
    readings = []
    for plan in plans:
        range_mhz = _reading_mhz(plan, numbers, is_range)
        if range_mhz is not None:
            readings.append((plan, range_mhz))
    if not readings:
        tried = numerals.listed([plan.name for plan in plans], "or")
        cure = "Correct it, give each band a mode of its own, or give frequency instead."
        raise UnclearChannel(f"has a channel that does not fit {tried}.", cure)
    if len({plan.band for plan, _ in readings}) > 1:
        each = numerals.listed([f"{numerals.span(*mhz)} MHz ({plan.name})" for plan, mhz in readings], "or")
        raise UnclearChannel(f"has a channel that may be {each}.", "Add band, or give frequency instead.")
    return min(low for _, (low, _) in readings), max(high for _, (_, high) in readings)


def channel_range_mhz(channel: str, *names: str) -> tuple[float, float] | None:
    """Converts channels to the range between their centres, or returns None if that would be a guess.

    `names` are those of the band, the mode and the transmitter, in that order. A number that has two meanings in one
    band gives the range that spans both. Wi-Fi is taken for 6 GHz only if a name points there, as 802.11ax does.
    """
    try:
        return read_channel_mhz(channel, *names)
    except UnclearChannel:
        return None


def names_wifi(name: str) -> bool:
    """Whether a name speaks of Wi-Fi, and of nothing cellular."""
    return not _WIFI.isdisjoint(_possible_plans(name))
