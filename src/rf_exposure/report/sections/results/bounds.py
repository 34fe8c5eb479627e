"""The tables of highest gains, power caps and least distances. Each gain and distance says what sets it."""

import math
from collections.abc import Sequence
from itertools import pairwise

from rf_exposure import numerals
from rf_exposure.evaluation.solving.gain import BY_EXPOSURE
from rf_exposure.model import Cap, Verdict
from rf_exposure.report.layout.grids import TEXT, Cell, Column, Grid, grid, mode_grid, verdict_cell
from rf_exposure.rules.checks import CapCheck
from rf_exposure.rules.rows import Row
from rf_exposure.rules.spectrum.caps import cap_words
from rf_exposure.rules.yardstick import MOBILE_CM
from rf_exposure.units import DIPOLE_GAIN_DB, from_db, reactive_boundary_cm, round_up
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Words, phrase, series


def _by_exposure_dbi(row: Row) -> float | None:
    gain_dbi: float | None = row.details.get("max_gain_exposure_dbi")
    return gain_dbi


def _by_exposure_numeric(row: Row) -> str:
    gain_dbi = _by_exposure_dbi(row)
    if gain_dbi is None:
        return numerals.BLANK
    return numerals.sig_down(from_db(gain_dbi))


def _by_caps(row: Row) -> str:
    gains_dbi = [check.max_gain_dbi for check in row.caps if check.max_gain_dbi is not None]
    return numerals.highest_gain(min(gains_dbi, default=None))


def _highest_dbd(row: Row) -> str:
    if row.max_gain_dbi is None:
        return numerals.highest_gain(None)
    return numerals.highest_gain(row.max_gain_dbi - DIPOLE_GAIN_DB)


def binding_cap(row: Row) -> Words | None:
    """Names the power cap that sets a row's highest gain, by its citation if it has one. None if no cap sets it."""
    if row.details.get("max_gain_limited_by") in (None, BY_EXPOSURE):
        return None
    bounds = [(check.max_gain_dbi, check.cap) for check in row.caps if check.max_gain_dbi is not None]
    if not bounds:
        return str(row.details["max_gain_limited_by"])
    _, cap = min(bounds, key=lambda bound: bound[0])
    return cap.cite or cap_words(cap)


def _gain_bound(row: Row) -> Words:
    """What sets a row's highest gain: nothing, a cap, or the exposure limit, alone or in a sum."""
    if row.details.get("max_gain_limited_by") is None:
        return phrase("bounds.nothing")
    cap = binding_cap(row)
    if cap:
        return cap
    if row.room < 1:
        return phrase("bounds.exposure_in_a_sum")
    return phrase("bounds.exposure")


def _share_an_antenna(rows: Sequence[Row]) -> bool:
    """Whether two modes of a transmitter have frequencies in common, and different gains."""
    distinct = {(row.transmitter, row.mode.low_mhz, row.mode.high_mhz, row.mode.gain_dbi) for row in rows}
    in_order = sorted(distinct, key=lambda one: one[:3])
    for (name, _, top_mhz, gain_dbi), (other, low_mhz, _, other_dbi) in pairwise(in_order):
        if name == other and low_mhz <= top_mhz and gain_dbi != other_dbi:
            return True
    return False


def gain_grid(rows: Sequence[Row], say: Catalogue) -> Grid:
    """The table of the highest gain of each mode: by exposure, by the power caps, and the lower of the two."""
    shared = any(row.room < 1 for row in rows)
    columns: list[Column[Row]] = [
        Column(say("heads.into_antenna"), "mW", lambda row: numerals.sig(row.mode.antenna_mw))
    ]
    notes = [say("bounds.gains_rounded")]
    highest = say("heads.highest_gain")
    if _share_an_antenna(rows):
        highest = say("heads.highest_gain_of_the_mode")
        notes.append(say("bounds.shared_antenna"))
    if shared:
        columns.append(Column(say("heads.share_left"), "%", lambda row: numerals.share(row.room)))
        notes.append(say("bounds.share_left"))
    columns += [
        Column(say("heads.by_exposure"), say("heads.numeric"), _by_exposure_numeric),
        Column(say("heads.by_exposure"), "dBi", lambda row: numerals.highest_gain(_by_exposure_dbi(row))),
    ]
    if any(row.caps for row in rows):
        columns.append(Column(say("heads.by_caps"), "dBi", _by_caps))
    columns += [
        Column(highest, "dBi", lambda row: numerals.highest_gain(row.max_gain_dbi)),
        Column(highest, "dBd", _highest_dbd),
        Column(say("heads.bound_by"), "", lambda row: say.text(_gain_bound(row)), TEXT),
    ]
    return mode_grid(say("bounds.captions.gain"), columns, rows, lambda row: row.mode, say, notes)


def _unknown_as_highest(check: CapCheck) -> float:
    """The power that a cap is compared with. One that is unknown counts as the highest."""
    if check.actual_mw is None:
        return math.inf
    return check.actual_mw


def _nearest_to_each_cap(pairs: Sequence[tuple[Row, CapCheck]]) -> dict[tuple[int, CapCheck], list[str]]:
    """Finds the mode with the highest power under each cap.

    Each key is that mode's number and its check. The value names all the modes that are under the cap.
    """
    by_cap: dict[tuple[Cap, float], list[tuple[Row, CapCheck]]] = {}
    for row, check in pairs:
        by_cap.setdefault((check.cap, check.allowed_mw), []).append((row, check))
    found = {}
    for own in by_cap.values():
        row, check = max(own, key=lambda pair: _unknown_as_highest(pair[1]))
        found[row.mode.number, check] = list(dict.fromkeys(one.mode.name for one, _ in own))
    return found


def cap_grid(rows: Sequence[Row], compact: bool, say: Catalogue) -> Grid:
    """The table of power caps, with a line for each mode and cap.

    The compact form has one line for each cap, with the highest power under it.
    """
    pairs = [(row, check) for row in rows for check in row.caps]
    notes = [say("bounds.about_caps")]
    names_under = _nearest_to_each_cap(pairs)
    is_merged = compact and len(names_under) < len(pairs)
    if is_merged:
        pairs = [(row, check) for row, check in pairs if (row.mode.number, check) in names_under]
        notes.append(say("bounds.highest_under_each_cap"))

    def modes(row: Row, check: CapCheck) -> str:
        if is_merged:
            return say.text(series(names_under[row.mode.number, check], "comma"))
        return row.mode.label

    def verdict(check: CapCheck) -> str | Cell:
        if check.actual_mw is None:
            return numerals.BLANK
        if check.exceeded:
            return verdict_cell(Verdict.FAIL, say)
        return verdict_cell(Verdict.PASS, say)

    def compared(check: CapCheck) -> tuple[str, str]:
        return numerals.compared(check.actual_mw, check.allowed_mw)

    columns: list[Column[tuple[Row, CapCheck]]] = [
        Column(say("heads.mode"), "", lambda pair: modes(*pair), TEXT),
        Column(say("heads.cap"), "", lambda pair: say.text(cap_words(pair[1].cap)), TEXT),
        Column(say("heads.set_by"), "", lambda pair: say.text(pair[1].cap.cite) or numerals.BLANK, TEXT),
        Column(say("heads.peak_power"), "mW", lambda pair: compared(pair[1])[0]),
        Column(say("heads.allowed"), "mW", lambda pair: compared(pair[1])[1]),
        Column(say("heads.gain_allowed"), "dBi", lambda pair: numerals.highest_gain(pair[1].max_gain_dbi)),
        Column(say("heads.verdict"), "", lambda pair: verdict(pair[1]), TEXT),
    ]
    if is_merged:
        del columns[-2]  # the gain that is allowed differs by mode
    return grid(say("bounds.captions.caps"), columns, pairs, notes)


def _distance_bound(row: Row) -> str:
    """The wording's key for what sets a solved distance: whichever of the row's own bounds it equals, or else a sum."""
    if row.verdict != Verdict.PASS:
        return "nowhere"
    if not row.evaluated:
        return "exemption"
    bounds_cm = {
        "limit": row.min_distance_cm,
        "mobile": MOBILE_CM,
        "near_field": reactive_boundary_cm(row.mode.low_mhz),
    }
    for key, bound_cm in bounds_cm.items():
        if bound_cm is not None and round_up(bound_cm, 1) == row.mode.distance_cm:
            return key
    return "sum"


def distance_grid(rows: Sequence[Row], say: Catalogue) -> Grid:
    """The table of the least distance of each mode, rounded up, with what sets it."""
    in_metres = any(numerals.length_unit(row.mode.distance_cm)[0] == "m" for row in rows if row.mode.distance_cm)
    unit = "m" if in_metres else "cm"

    def text(distance_cm: float | None) -> str:
        if in_metres and distance_cm is not None:
            return numerals.metres_up(distance_cm)
        return numerals.least_distance(distance_cm)

    columns: list[Column[Row]] = [
        Column(say("heads.limit_met_at"), unit, lambda row: text(row.min_distance_cm)),
        Column("λ/2π", unit, lambda row: text(reactive_boundary_cm(row.mode.low_mhz))),
        Column(say("heads.least_distance"), unit, lambda row: text(row.mode.distance_cm)),
        Column(say("heads.bound_by"), "", lambda row: say(f"bounds.distance.{_distance_bound(row)}"), TEXT),
    ]
    notes = [say("bounds.distances_rounded")]
    return mode_grid(say("bounds.captions.distance"), columns, rows, lambda row: row.mode, say, notes)
