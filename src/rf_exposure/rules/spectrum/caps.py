"""Power caps from service rules. They bound peak power, with no credit for duty cycle."""

from collections.abc import Iterable
from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.model import Allocation, Band, Cap, Mode, Verdict
from rf_exposure.rules.checks import CapCheck, Remark
from rf_exposure.rules.judge import withheld
from rf_exposure.rules.rows import Row
from rf_exposure.rules.spectrum.ranges import Range, overlap, range_of, without
from rf_exposure.rules.yardstick import Yardstick
from rf_exposure.units import DIPOLE_GAIN_DB, from_db, round_up, to_db
from rf_exposure.wording.catalogue import in_english
from rf_exposure.wording.phrases import Phrase, Words, phrase, series

KINDS = ("erp", "eirp", "conducted")


def _power_words(watts: str, kind: str) -> Phrase:
    return phrase(f"caps.{kind}", watts=watts)


def cap_words(cap: Cap) -> Phrase:
    """A cap in words, such as `0.25 W EIRP per 5 MHz`."""
    power = _power_words(numerals.plain(cap.power_mw / 1000, 4), cap.kind)
    if cap.per_mhz is None:
        return power
    return phrase("caps.per_mhz", power=power, mhz=numerals.plain(cap.per_mhz))


def describe(cap: Cap) -> str:
    """A cap in words, as English text."""
    return in_english(cap_words(cap))


def _cited(cap: Cap) -> Phrase:
    if cap.cite:
        return phrase("caps.cited", cap=cap_words(cap), cite=cap.cite)
    return cap_words(cap)


def _in_force(caps: Iterable[Cap], yardstick: Yardstick) -> list[Cap]:
    """The caps that apply: those that name no rule, the market, or a rule that the mode may be judged by."""
    names = {yardstick.limits.market, yardstick.limits.id, yardstick.summed_under.id}
    if yardstick.exemptions is not None:
        names.add(yardstick.exemptions.id)
    return [cap for cap in caps if not cap.rules or names.intersection(cap.rules)]


def _is_whole_band(mode: Mode, band: Band) -> bool:
    """Whether a mode gives its band alone, with no frequency inside it."""
    return "frequency" not in mode.places and (mode.low_mhz, mode.high_mhz) == (band.low_mhz, band.high_mhz)


def _band_caps(mode: Mode, band: Band, yardstick: Yardstick) -> list[Cap]:
    """The caps of a band that apply to a mode.

    A stated frequency takes the cap of the part of the band that it lies in. A range across an edge takes both.
    """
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
    """The mode's own caps, which replace its band's, or None if the band's caps stand.

    Own caps that are all for another market leave the band's in force. An empty `power_limits` removes them.
    """
    if mode.power_limits is None:
        return None
    own = _in_force(mode.power_limits, yardstick)
    if mode.power_limits and not own:
        return None
    return own


def _allocation(band: Band, yardstick: Yardstick) -> Allocation | None:
    """The market's allocation in a band. Returns None if there is none, as in a market that has no caps at all."""
    for allocation in band.allocations:
        if allocation.market == yardstick.limits.market:
            return allocation
    return None


def _widest_channel_mhz(band: Band, yardstick: Yardstick) -> float:
    """The widest that a channel can be: the width of its band, or of the widest part of it that is allocated."""
    allocation = _allocation(band, yardstick)
    if allocation is None or not allocation.capped_mhz:
        return band.high_mhz - band.low_mhz
    return max(high_mhz - low_mhz for low_mhz, high_mhz in allocation.capped_mhz)


def _without_a_cap(mode: Mode, yardstick: Yardstick) -> list[Range]:
    """The parts of a mode's range for which the rule data has none of the market's caps on its band."""
    if mode.band is None or _own_caps(mode, yardstick) is not None:
        return []
    allocation = _allocation(mode.band, yardstick)
    if allocation is None:
        return []
    return without([range_of(mode)], allocation.capped_mhz)


def left_out_mhz(mode: Mode, yardstick: Yardstick) -> list[Range]:
    """The parts of a named band in which a mode is taken not to transmit, because its caps do not hold there."""
    if mode.band is None or not _is_whole_band(mode, mode.band) or _own_caps(mode, yardstick) is not None:
        return []
    left_out = [cap.mhz for cap in _in_force(mode.band.part_caps, yardstick) if cap.mhz is not None]
    if _in_force(mode.band.caps, yardstick):
        left_out += _without_a_cap(mode, yardstick)
    return sorted(left_out)


def _check(cap: Cap, mode: Mode, yardstick: Yardstick) -> CapCheck:
    allowed_mw = cap.power_mw
    if cap.per_mhz is not None and mode.bandwidth_mhz is not None:
        width_mhz = mode.bandwidth_mhz
        if mode.band is not None:
            width_mhz = min(width_mhz, _widest_channel_mhz(mode.band, yardstick))
        allowed_mw *= max(1.0, width_mhz / cap.per_mhz)
    port_mw = None
    if mode.conducted_known:
        port_mw = mode.peak_conducted_mw
    if cap.kind == "conducted":
        return CapCheck(cap, allowed_mw, port_mw, None)
    reference_db = 0.0
    if cap.kind == "erp":
        reference_db = DIPOLE_GAIN_DB
    actual_mw = None
    if mode.peak_eirp_mw is not None:
        actual_mw = mode.peak_eirp_mw / from_db(reference_db)
    gain_dbi = None
    if port_mw is not None:
        gain_dbi = to_db(allowed_mw / port_mw) + reference_db + mode.cable_loss_db
    return CapCheck(cap, allowed_mw, actual_mw, gain_dbi)


def check_caps(mode: Mode, yardstick: Yardstick) -> tuple[CapCheck, ...]:
    """Compares a mode's peak power with each cap in force: its own caps, or else those of its band."""
    caps = _own_caps(mode, yardstick)
    if caps is None:
        if mode.band is None:
            return ()
        caps = _band_caps(mode, mode.band, yardstick)
    return tuple(_check(cap, mode, yardstick) for cap in caps)


def _exceeded(check: CapCheck, actual_mw: float, row: Row) -> Remark:
    """The error for a cap that is exceeded.

    Any gain that it suggests is one that the exposure and the sums allow too.
    """
    watts, _ = numerals.compared(actual_mw / 1000, check.allowed_mw / 1000)
    cap = check.cap
    said = phrase("remarks.cap_exceeded", power=_power_words(watts, cap.kind), cap=_cited(cap))
    cut = numerals.fixed(round_up(to_db(actual_mw / check.allowed_mw), 2), 2)
    if check.max_gain_dbi is None or row.max_gain_dbi is None:
        way = phrase("next_steps.lower_power", cut=cut)
    else:
        way = phrase("next_steps.lower_power_or_gain", cut=cut, gain=numerals.highest_gain(row.max_gain_dbi))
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
        elif check.is_spread:
            said = phrase("remarks.cap_spread", cap=_cited(check.cap))
            notes.append(Remark("cap-spread", "note", said, "If it is not, leave out the bandwidth.", "bandwidth"))
    if mode.band is None or not _is_whole_band(mode, mode.band) or _own_caps(mode, row.yardstick) is not None:
        return notes
    for cap in _in_force(mode.band.part_caps, row.yardstick):
        if cap.mhz is not None:
            said = phrase("remarks.cap_in_part", range=numerals.span(*cap.mhz), cap=_cited(cap))
            notes.append(Remark("cap-in-part", "note", said, "If it transmits there, give that frequency.", "band"))
    return notes


def _spans(ranges_mhz: Iterable[Range]) -> Words:
    return series(numerals.span(*one) for one in ranges_mhz)


def _with_allocation(row: Row) -> Row:
    """Adds a remark where the rule data has no cap for a band. A frequency closed to mobile equipment gets no pass."""
    mode, authority = row.mode, row.yardstick.limits.authority
    uncapped = _without_a_cap(mode, row.yardstick)
    if not uncapped or mode.band is None:
        return row
    allocation = _allocation(mode.band, row.yardstick)
    if allocation is None:
        return row
    cure = "If a service rule caps its power, give that under power_limits. If it is not used there, say so with only."
    closed = [one for one in allocation.closed_mhz if overlap(one, range_of(mode))]
    if not allocation.capped_mhz:
        said = phrase("remarks.no_cap_for_band", authority=authority, band=mode.band.name)
        remark = Remark("cap-not-held", "warning", said, cure, "band")
    elif _is_whole_band(mode, mode.band):
        said = phrase("remarks.uncapped_part_left_out", authority=authority, ranges=_spans(uncapped))
        remark = Remark("cap-in-part", "note", said, "If it transmits there, give that frequency.", "band")
    elif closed:
        said = phrase("remarks.closed_range", ranges=_spans(closed), cite=allocation.cite)
        cure = "Give the frequencies that it uses in this market, or the band alone."
        return withheld(row, Remark("cap-not-held", "warning", said, cure, "frequency"))
    else:
        said = phrase("remarks.no_cap_in_range", authority=authority, ranges=_spans(uncapped))
        remark = Remark("cap-not-held", "warning", said, cure, "frequency")
    return replace(row, remarks=(*row.remarks, remark))


def _replaced(mode: Mode, yardstick: Yardstick) -> Remark | None:
    """A remark if the mode's own caps replace its band's.

    It is a warning if a cap on radiated power gives way to caps on conducted power alone, and otherwise a note.
    """
    own = _own_caps(mode, yardstick)
    if not own or mode.band is None:
        return None
    of_the_band = _band_caps(mode, mode.band, yardstick)
    if not of_the_band:
        return None
    said = phrase("remarks.cap_replaced", caps=series(_cited(cap) for cap in of_the_band), own=series(map(_cited, own)))
    unbounded = all(cap.kind == "conducted" for cap in own) and any(cap.kind != "conducted" for cap in of_the_band)
    cure = "List it under power_limits too, if it applies."
    if unbounded:
        return Remark("cap-replaced", "warning", said, cure, "power_limits")
    return Remark("cap-replaced", "note", said, cure, "power_limits")


def with_caps(row: Row) -> Row:
    """Checks a row's power caps, and adds the results to it.

    A cap that is exceeded fails the row, and one that cannot be checked withholds its pass. The exception is a band's
    own cap that cannot be checked beside a measured exposure: it has no bearing on that, and gets only a note.
    """
    mode = row.mode
    checks = check_caps(mode, row.yardstick)
    replaced = _replaced(mode, row.yardstick)
    if replaced is not None:
        row = replace(row, remarks=(*row.remarks, replaced))
    row = _with_allocation(row)
    if not checks:
        return row
    row = replace(row, caps=checks)
    beside_a_measurement = mode.measured is not None and _own_caps(mode, row.yardstick) is None
    for check in checks:
        if check.actual_mw is not None and check.exceeded:
            row = replace(row, verdict=Verdict.FAIL, remarks=(*row.remarks, _exceeded(check, check.actual_mw, row)))
        elif check.actual_mw is None and not mode.solve_gain:
            said = phrase("remarks.cap_unchecked", cap=_cited(check.cap))
            cure = "Give both, or write power_limits: []."
            if beside_a_measurement:
                row = replace(row, remarks=(*row.remarks, Remark("cap-unchecked", "note", said, cure, "band")))
            else:
                row = withheld(row, Remark("cap-unchecked", "warning", said, cure, "gain"))
    return replace(row, remarks=(*row.remarks, *_notes(row)))
