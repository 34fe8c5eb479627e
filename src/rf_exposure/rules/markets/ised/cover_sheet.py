"""The entries that the cover sheet of the RSS-102 technical brief asks for."""

from rf_exposure import numerals
from rf_exposure.rules.additions import CoverSheet, Particulars
from rf_exposure.rules.yardstick import stated_distance
from rf_exposure.wording.phrases import Phrase, Words, phrase


def _word(key: str, **values: Words) -> Phrase:
    return phrase(f"ised.cover_sheet.{key}", **values)


def _identity(particulars: Particulars) -> dict[str, str]:
    device = particulars.device
    company, dash, _ = device.ic.partition("-")
    return {
        "company": company if dash else "",
        "certification": device.ic,
        "model": device.model,
        "pmn": device.pmn,
        "hvin": device.hvin,
        "fvin": device.fvin,
        "hmn": device.hmn,
    }


def _duty_cycle(particulars: Particulars) -> str:
    lowest = numerals.percent_down(min(particulars.duty_cycles))
    highest = numerals.percent_down(max(particulars.duty_cycles))
    if lowest == highest:
        return f"{lowest} %"
    return f"{lowest}–{highest} %"


def _method(particulars: Particulars) -> Words:
    row = particulars.worst
    if row.check is None:
        return _word("no_value")
    if row.mode.measured:
        return _word("measured")
    if row.evaluated:
        return _word("calculated")
    return _word("exemption", route=particulars.worst_method)


def _worst_mode(particulars: Particulars) -> Words:
    """Names the worst mode. Its value holds at its own distance, so that is added if it is not the device's."""
    mode = particulars.worst.mode
    if mode.distance_cm in (None, particulars.distance_cm):
        return mode.label
    return _word("mode_at", mode=mode.label, distance=stated_distance(mode))


def cover_sheet(particulars: Particulars) -> CoverSheet:
    """Fills in the cover sheet. An identifier that the case lacks is marked as not provided."""
    identity = _identity(particulars)
    entries: dict[str, Words] = {key: text or _word("not_provided") for key, text in identity.items()}
    distance_cm = particulars.distance_cm
    entries |= {
        "limits": _word(particulars.population),
        "duty_cycle": _duty_cycle(particulars),
        "standard": particulars.rule.edition,
        "distance": _word("not_applicable") if distance_cm is None else f"{numerals.plain(distance_cm / 100)} m",
        "value": particulars.worst_value or _word("no_value"),
        "method": _method(particulars),
        "mode": _worst_mode(particulars),
        "sum": particulars.worst_sum or _word("not_applicable"),
    }
    notes = [_word("verdict", verdict=particulars.verdict), _word("key")]
    labelled = tuple((_word(f"labels.{key}"), words) for key, words in entries.items())
    return CoverSheet(_word("caption", title=particulars.title), labelled, tuple(notes))
