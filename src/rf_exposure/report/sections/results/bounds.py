"""Highest gains, power caps and least distances, each with the bound that binds."""

from collections.abc import Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.solving.gain import BY_EXPOSURE
from rf_exposure.model import Verdict
from rf_exposure.report.layout.grids import TEXT, Cell, Column, Grid, grid, mode_grid, verdict_cell
from rf_exposure.rules.caps import cap_words
from rf_exposure.rules.checks import CapCheck
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import MOBILE_CM
from rf_exposure.units import DIPOLE_GAIN_DB, from_db, reactive_boundary_cm, round_up
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Words, phrase


def _by_exposure_dbi(row: Row) -> float | None:
    gain_dbi: float | None = row.details.get("max_gain_exposure_dbi")
    return gain_dbi


def _by_exposure_numeric(row: Row) -> str:
    gain_dbi = _by_exposure_dbi(row)
    return numerals.BLANK if gain_dbi is None else numerals.sig_down(from_db(gain_dbi))


def _by_caps(row: Row) -> str:
    gains_dbi = [check.max_gain_dbi for check in row.caps if check.max_gain_dbi is not None]
    return numerals.highest_gain(min(gains_dbi, default=None))


def _highest_dbd(row: Row) -> str:
    return numerals.highest_gain(None if row.max_gain_dbi is None else row.max_gain_dbi - DIPOLE_GAIN_DB)


def binding_cap(row: Row) -> Words | None:
    """The citation of the cap that sets a row's highest gain, or the cap itself if it has none."""
    if row.details.get("max_gain_limited_by") in (None, BY_EXPOSURE):
        return None
    bounds = [(check.max_gain_dbi, check.cap) for check in row.caps if check.max_gain_dbi is not None]
    if not bounds:
        return str(row.details["max_gain_limited_by"])
    _, cap = min(bounds, key=lambda bound: bound[0])
    return cap.cite or cap_words(cap)


def _gain_bound(row: Row) -> Words:
    if row.details.get("max_gain_limited_by") is None:
        return phrase("bounds.nothing")
    return binding_cap(row) or phrase("bounds.exposure_in_a_sum" if row.room < 1 else "bounds.exposure")


def gain_grid(rows: Sequence[Row], say: Catalogue) -> Grid:
    shared = any(row.room < 1 for row in rows)
    columns: list[Column[Row]] = [
        Column(say("heads.into_antenna"), "mW", lambda row: numerals.sig(row.mode.antenna_mw))
    ]
    notes = [say("bounds.gains_rounded")]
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
        Column(say("heads.highest_gain"), "dBi", lambda row: numerals.highest_gain(row.max_gain_dbi)),
        Column(say("heads.highest_gain"), "dBd", _highest_dbd),
        Column(say("heads.bound_by"), "", lambda row: say.text(_gain_bound(row)), TEXT),
    ]
    return mode_grid(say("bounds.captions.gain"), columns, rows, lambda row: row.mode, say, notes)


def cap_grid(rows: Sequence[Row], say: Catalogue) -> Grid:
    def verdict(check: CapCheck) -> str | Cell:
        if check.actual_mw is None:
            return numerals.BLANK
        return verdict_cell(Verdict.FAIL if check.exceeded else Verdict.PASS, say)

    def compared(check: CapCheck) -> tuple[str, str]:
        return numerals.compared(check.actual_mw, check.allowed_mw)

    columns: list[Column[tuple[Row, CapCheck]]] = [
        Column(say("heads.mode"), "", lambda pair: pair[0].mode.label, TEXT),
        Column(say("heads.cap"), "", lambda pair: say.text(cap_words(pair[1].cap)), TEXT),
        Column(say("heads.set_by"), "", lambda pair: say.text(pair[1].cap.cite) or numerals.BLANK, TEXT),
        Column(say("heads.peak_power"), "mW", lambda pair: compared(pair[1])[0]),
        Column(say("heads.allowed"), "mW", lambda pair: compared(pair[1])[1]),
        Column(say("heads.gain_allowed"), "dBi", lambda pair: numerals.highest_gain(pair[1].max_gain_dbi)),
        Column(say("heads.verdict"), "", lambda pair: verdict(pair[1]), TEXT),
    ]
    pairs = [(row, check) for row in rows for check in row.caps]
    return grid(say("bounds.captions.caps"), columns, pairs, [say("bounds.about_caps")])


def _distance_bound(row: Row) -> str:
    """The key of what sets a solved distance: whichever of its own bounds it equals, or else its sums."""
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
