"""For a row that does not pass: the distance, gain or power that would."""

from collections.abc import Sequence
from dataclasses import replace

from rf_exposure.evaluation.distance import least_alone_mm
from rf_exposure.evaluation.gain import highest
from rf_exposure.evaluation.results import Remedy
from rf_exposure.model import Mode
from rf_exposure.rules.caps import check_caps
from rf_exposure.rules.procedures import judge
from rf_exposure.rules.rows import PASS, Row
from rf_exposure.rules.selection import Scope
from rf_exposure.units import from_db

_DEEPEST_CUT_DB = 90.0
_LOWEST_USEFUL_DBI = -20.0


def _remedy(row: Row, scope: Scope) -> Remedy:
    mode, declared_mw = row.mode, row.mode.declared_mw or 0

    def passes(changed: Mode) -> bool:
        capped = any(cap.exceeded for cap in check_caps(changed, scope.rule))
        return not capped and judge(changed, scope.rule, scope.population).verdict == PASS

    cut_db = highest(lambda db: passes(replace(mode, declared_mw=declared_mw * from_db(db))), -_DEEPEST_CUT_DB, 0)
    gain_dbi = distance_mm = None
    if mode.given_as == "power" and mode.gain_dbi is not None and not mode.aperture:
        gain_dbi = highest(lambda dbi: passes(replace(mode, gain_dbi=dbi)), _LOWEST_USEFUL_DBI, mode.gain_dbi)
    if not any(cap.exceeded for cap in row.caps):
        distance_mm = least_alone_mm(mode, scope, start_mm=int(10 * (mode.distance_cm or 0)))
    return Remedy(
        row,
        None if distance_mm is None else distance_mm / 10,
        gain_dbi,
        None if cut_db is None else declared_mw * from_db(cut_db),
    )


def remedies(rows: Sequence[Row], scope: Scope) -> tuple[Remedy, ...]:
    """Those rows are left out that no such change mends, or that pass once an input is put right."""
    wanting = [
        row
        for row in rows
        if row.verdict != PASS
        and row.mode.declared_mw
        and not row.mode.measured
        and not (row.mode.solve_gain and row.mode.gain_dbi is None)
        and (any(cap.exceeded for cap in row.caps) or judge(row.mode, scope.rule, scope.population).verdict != PASS)
    ]
    found = (_remedy(row, scope) for row in wanting)
    return tuple(r for r in found if (r.distance_cm, r.gain_dbi, r.declared_mw) != (None, None, None))
