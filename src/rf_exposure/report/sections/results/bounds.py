"""Highest gains, power caps and least distances, each with the bound that binds."""

from collections.abc import Sequence

from rf_exposure import figures
from rf_exposure.model import Verdict
from rf_exposure.report.layout.grids import Column, Grid, grid, mode_grid
from rf_exposure.rules import caps
from rf_exposure.rules.checks import CapCheck
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import MOBILE_CM
from rf_exposure.units import DIPOLE_GAIN_DB, from_db, reactive_boundary_cm, round_up


def _rows_grid(
    caption: str, columns: Sequence[Column[Row] | None], rows: Sequence[Row], notes: Sequence[str] = ()
) -> Grid:
    return mode_grid(caption, columns, rows, lambda row: row.mode, notes)


def gain_grid(rows: Sequence[Row]) -> Grid:
    def by_exposure(row: Row) -> float | None:
        return row.details.get("max_gain_exposure_dbi")

    def by_cap(row: Row) -> float | None:
        return min((cap.max_gain_dbi for cap in row.caps if cap.max_gain_dbi is not None), default=None)

    def bound(row: Row) -> str:
        name = row.details.get("max_gain_limited_by")
        return {None: "Nothing", "exposure": "Exposure"}.get(name, name or "")

    def numeric(gain_dbi: float | None) -> str:
        return figures.BLANK if gain_dbi is None else figures.sig_down(from_db(gain_dbi))

    columns: list[Column[Row] | None] = [
        Column("Power into antenna", "mW", lambda row: figures.sig(row.mode.antenna_mw)),
        Column("Share left", "%", lambda row: figures.share(row.room)) if any(row.room < 1 for row in rows) else None,
        Column("By exposure", "numeric", lambda row: numeric(by_exposure(row))),
        Column("By exposure", "dBi", lambda row: figures.highest_gain(by_exposure(row))),
        Column("By caps", "dBi", lambda row: figures.highest_gain(by_cap(row)))
        if any(row.caps for row in rows)
        else None,
        Column("Highest gain", "dBi", lambda row: figures.highest_gain(row.max_gain_dbi)),
        Column(
            "Highest gain",
            "dBd",
            lambda row: figures.highest_gain(None if row.max_gain_dbi is None else row.max_gain_dbi - DIPOLE_GAIN_DB),
        ),
        Column("Bound by", "", bound, "t"),
    ]
    shared = (
        "The share left is what simultaneous transmitters leave of the limit; those whose gain is solved "
        "divide it equally."
    )
    return _rows_grid(
        "Highest antenna gain", columns, rows, ["Gains are rounded down.", shared * any(row.room < 1 for row in rows)]
    )


def cap_grid(rows: Sequence[Row]) -> Grid:
    def verdict(check: CapCheck) -> str:
        return figures.BLANK if check.actual_mw is None else Verdict.FAIL if check.exceeded else Verdict.PASS

    columns: list[Column[tuple[Row, CapCheck]]] = [
        Column("Mode", "", lambda pair: pair[0].mode.label, "t"),
        Column("Cap", "", lambda pair: caps.describe(pair[1].cap), "t"),
        Column("Set by", "", lambda pair: pair[1].cap.cite or figures.BLANK, "t"),
        Column("Peak power", "mW", lambda pair: figures.compared(pair[1].actual_mw, pair[1].allowed_mw)[0]),
        Column("Allowed", "mW", lambda pair: figures.compared(pair[1].actual_mw, pair[1].allowed_mw)[1]),
        Column("Gain allowed", "dBi", lambda pair: figures.highest_gain(pair[1].max_gain_dbi)),
        Column("Verdict", "", lambda pair: verdict(pair[1]), "verdict"),
    ]
    note = (
        "A cap bounds power, not exposure. Peak power is of the cap's kind, with tune-up and with no credit "
        "for duty cycle."
    )
    return grid("Power caps", columns, [(row, check) for row in rows for check in row.caps], [note])


def _distance_bound(row: Row) -> str:
    distance_cm = row.mode.distance_cm or 0
    if row.verdict != Verdict.PASS:
        return "It passes at no distance"
    if not row.evaluated:
        return "The exemption, alone or in its sums"
    bounds = {
        "The exposure limit": row.min_distance_cm or 0,
        "The 20 cm of a mobile device": MOBILE_CM,
        "The reactive near field": reactive_boundary_cm(row.mode.low_mhz),
    }
    return next((name for name, cm in bounds.items() if round_up(cm, 1) == distance_cm), "Simultaneous transmission")


def distance_grid(rows: Sequence[Row]) -> Grid:
    columns: list[Column[Row]] = [
        Column("Limit met\u00a0at", "cm", lambda row: figures.least_distance(row.min_distance_cm)),
        Column("λ/2π", "cm", lambda row: figures.least_distance(reactive_boundary_cm(row.mode.low_mhz))),
        Column("Least distance", "cm", lambda row: figures.least_distance(row.mode.distance_cm)),
        Column("Bound by", "", _distance_bound, "t"),
    ]
    return _rows_grid("Least distance", columns, rows, ["Distances are rounded up."])
