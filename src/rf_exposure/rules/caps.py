"""Power caps from service rules. They bound peak power, with no credit for duty cycle."""

from collections.abc import Iterable
from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.model import Band, Cap, Mode, Verdict
from rf_exposure.rules.checks import CapCheck, Remark
from rf_exposure.rules.judge import withheld
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import Yardstick
from rf_exposure.units import DIPOLE_GAIN_DB, from_db, round_up, to_db
from rf_exposure.wording.catalogue import in_english
from rf_exposure.wording.phrases import Phrase, phrase, series

KINDS = ("erp", "eirp", "conducted")


def _power_words(watts: str, kind: str) -> Phrase:
    return phrase(f"caps.{kind}", watts=watts)


def cap_words(cap: Cap) -> Phrase:
    """Such as `0.25 W EIRP per 5 MHz`."""
    power = _power_words(numerals.plain(cap.power_mw / 1000, 4), cap.kind)
    if cap.per_mhz is None:
        return power
    return phrase("caps.per_mhz", power=power, mhz=numerals.plain(cap.per_mhz))


def describe(cap: Cap) -> str:
    return in_english(cap_words(cap))


def _cited(cap: Cap) -> Phrase:
    return phrase("caps.cited", cap=cap_words(cap), cite=cap.cite) if cap.cite else cap_words(cap)


def _in_force(caps: Iterable[Cap], yardstick: Yardstick) -> list[Cap]:
    """Those that name no rule, or the market, or a rule that the mode may be judged by."""
    names = {yardstick.limits.market, yardstick.limits.id, yardstick.summed_under.id}
    if yardstick.exemptions is not None:
        names.add(yardstick.exemptions.id)
    return [cap for cap in caps if not cap.rules or names.intersection(cap.rules)]


def _is_whole_band(mode: Mode, band: Band) -> bool:
    return "frequency" not in mode.places and (mode.low_mhz, mode.high_mhz) == (band.low_mhz, band.high_mhz)


def _band_caps(mode: Mode, band: Band, yardstick: Yardstick) -> list[Cap]:
    """A stated frequency takes the cap of the part of the band that it lies in. A range across an edge takes both."""
    caps = _in_force(band.caps, yardstick)
    if _is_whole_band(mode, band):
        return caps
    for cap in _in_force(band.part_caps, yardstick):
        if cap.mhz is None:
            continue
        start_mhz, end_mhz = cap.mhz
        if start_mhz <= mode.low_mhz and mode.high_mhz <= end_mhz:
            return [cap]
        if mode.low_mhz < end_mhz and start_mhz < mode.high_mhz:
            caps.append(cap)
    return caps


def _own_caps(mode: Mode, yardstick: Yardstick) -> list[Cap] | None:
    """The caps that replace its band's, or None if the band's stand. Caps for another market leave those in force."""
    if mode.power_limits is None:
        return None
    own = _in_force(mode.power_limits, yardstick)
    return own if own or not mode.power_limits else None


def _check(cap: Cap, mode: Mode) -> CapCheck:
    allowed_mw = cap.power_mw
    if cap.per_mhz is not None and mode.bandwidth_mhz is not None:
        width_mhz = mode.bandwidth_mhz
        if mode.band is not None:  # no channel is wider than its band
            width_mhz = min(width_mhz, mode.band.high_mhz - mode.band.low_mhz)
        allowed_mw *= max(1.0, width_mhz / cap.per_mhz)
    port_mw = mode.peak_conducted_mw if mode.conducted_known else None
    if cap.kind == "conducted":
        return CapCheck(cap, allowed_mw, port_mw, None)
    reference_db = DIPOLE_GAIN_DB if cap.kind == "erp" else 0.0
    actual_mw = None if mode.peak_eirp_mw is None else mode.peak_eirp_mw / from_db(reference_db)
    gain_dbi = None if port_mw is None else to_db(allowed_mw / port_mw) + reference_db + mode.cable_loss_db
    return CapCheck(cap, allowed_mw, actual_mw, gain_dbi)


def check_caps(mode: Mode, yardstick: Yardstick) -> tuple[CapCheck, ...]:
    caps = _own_caps(mode, yardstick)
    if caps is None:
        caps = [] if mode.band is None else _band_caps(mode, mode.band, yardstick)
    return tuple(_check(cap, mode) for cap in caps)


def _exceeded(check: CapCheck, actual_mw: float) -> Remark:
    watts, _ = numerals.compared(actual_mw / 1000, check.allowed_mw / 1000)
    cap = check.cap
    said = phrase("remarks.cap_exceeded", power=_power_words(watts, cap.kind), cap=_cited(cap))
    cut = numerals.fixed(round_up(to_db(actual_mw / check.allowed_mw), 2), 2)
    if check.max_gain_dbi is None:
        way = phrase("next_steps.lower_power", cut=cut)
    else:
        way = phrase("next_steps.lower_power_or_gain", cut=cut, gain=numerals.highest_gain(check.max_gain_dbi))
    if cap.advice:
        way = phrase("next_steps.with_advice", step=way, advice=cap.advice)
    return Remark("cap-exceeded", "error", said, in_english(way), "gain", way)


def _notes(row: Row) -> list[Remark]:
    mode = row.mode
    notes = []
    for check in row.caps:
        if check.cap.per_mhz is not None and mode.bandwidth_mhz is None and check.actual_mw is not None:
            said = phrase("remarks.cap_as_total", cap=_cited(check.cap))
            notes.append(Remark("cap-as-total", "note", said, "Give the bandwidth to allow more.", "band"))
    if mode.band is None or not _is_whole_band(mode, mode.band) or _own_caps(mode, row.yardstick) is not None:
        return notes
    for cap in _in_force(mode.band.part_caps, row.yardstick):
        if cap.mhz is not None:
            said = phrase("remarks.cap_in_part", range=numerals.span(*cap.mhz), cap=_cited(cap))
            notes.append(Remark("cap-in-part", "note", said, "If it transmits there, give that frequency.", "band"))
    return notes


def _replaced(mode: Mode, yardstick: Yardstick) -> Remark | None:
    """A warning if a cap on radiated power gives way to one that does not bound it."""
    own = _own_caps(mode, yardstick)
    of_the_band = [] if own is None or mode.band is None else _band_caps(mode, mode.band, yardstick)
    if not own or not of_the_band:
        return None
    said = phrase("remarks.cap_replaced", caps=series(_cited(cap) for cap in of_the_band), own=series(map(_cited, own)))
    unbounded = all(cap.kind == "conducted" for cap in own) and any(cap.kind != "conducted" for cap in of_the_band)
    cure = "List it under power_limits too, if it applies."
    return Remark("cap-replaced", "warning" if unbounded else "note", said, cure, "power_limits")


def with_caps(row: Row) -> Row:
    """A cap that is exceeded fails the row, and one that cannot be checked withholds its pass.

    The exception is a band's own cap beside a measured exposure, on which it has no bearing.
    """
    mode = row.mode
    checks = check_caps(mode, row.yardstick)
    replaced = _replaced(mode, row.yardstick)
    if replaced is not None:
        row = replace(row, remarks=(*row.remarks, replaced))
    if not checks:
        return row
    row = replace(row, caps=checks)
    beside_a_measurement = mode.measured is not None and _own_caps(mode, row.yardstick) is None
    for check in checks:
        if check.actual_mw is not None and check.exceeded:
            row = replace(row, verdict=Verdict.FAIL, remarks=(*row.remarks, _exceeded(check, check.actual_mw)))
        elif check.actual_mw is None and not mode.solve_gain:
            said = phrase("remarks.cap_unchecked", cap=_cited(check.cap))
            cure = "Give both, or write power_limits: []."
            if beside_a_measurement:
                row = replace(row, remarks=(*row.remarks, Remark("cap-unchecked", "note", said, cure, "band")))
            else:
                row = withheld(row, Remark("cap-unchecked", "warning", said, cure, "gain"))
    return replace(row, remarks=(*row.remarks, *_notes(row)))
