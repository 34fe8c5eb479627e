"""For a row that does not pass: the distance, gain or power that would."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from rf_exposure.evaluation.ranking import by_transmitter, worst_first
from rf_exposure.evaluation.solving.distance import least_alone_mm
from rf_exposure.evaluation.solving.gain import highest
from rf_exposure.model import GivenAs, Mode, Verdict
from rf_exposure.rules.caps import with_caps
from rf_exposure.rules.judge import judge
from rf_exposure.rules.physics.measured_power import measured_excess
from rf_exposure.rules.rows import Row
from rf_exposure.units import from_db

_DEEPEST_CUT_DB = 90.0
_LOWEST_USEFUL_DBI = -20.0
# Besides the worst of each transmitter, this many of the worst rows are told what would pass.
_REMEDIED_ROWS = 10


@dataclass(frozen=True, slots=True)
class Remedy:
    """Any one of these lets a row pass by itself. The power is of the kind that the case declares."""

    row: Row
    distance_cm: float | None
    gain_dbi: float | None
    declared_mw: float | None


def _remedy(row: Row, declared_mw: float) -> Remedy:
    mode = row.mode

    def passes(changed: Mode) -> bool:
        return with_caps(judge(changed, row.yardstick)).verdict == Verdict.PASS

    cut_db = highest(lambda db: passes(replace(mode, declared_mw=declared_mw * from_db(db))), -_DEEPEST_CUT_DB, 0)
    gain_dbi = None
    if mode.given_as == GivenAs.POWER and mode.gain_dbi is not None and not mode.aperture:
        gain_dbi = highest(lambda dbi: passes(replace(mode, gain_dbi=dbi)), _LOWEST_USEFUL_DBI, mode.gain_dbi)
    distance_mm = None
    caps_met = all(cap.actual_mw is not None and not cap.exceeded for cap in row.caps)
    if mode.distance_cm is not None and caps_met and not row.has_remark("gain-missing"):
        distance_mm = least_alone_mm(mode, row.yardstick, first_mm=int(10 * mode.distance_cm))
    return Remedy(
        row,
        distance_cm=None if distance_mm is None else distance_mm / 10,
        gain_dbi=gain_dbi,
        declared_mw=None if cut_db is None else declared_mw * from_db(cut_db),
    )


def _wants_a_remedy(row: Row) -> bool:
    """Not a row that no such change can mend, nor one whose inputs must first be put right."""
    mode = row.mode
    if row.verdict == Verdict.PASS or mode.measured or row.has_remark("not-assessed") or measured_excess(mode) > 1:
        return False
    if mode.solve_gain and mode.gain_dbi is None:
        return False
    return any(cap.exceeded for cap in row.caps) or judge(mode, row.yardstick).verdict != Verdict.PASS


def remedies(rows: Sequence[Row]) -> tuple[Remedy, ...]:
    """For the worst few rows, and the worst of each transmitter, in the order of the case."""
    ranked = worst_first(rows)
    worst_of_each = [own[0] for own in by_transmitter(ranked).values()]
    chosen = {row.mode.number: row for row in (*ranked[:_REMEDIED_ROWS], *worst_of_each)}
    found = []
    for _, row in sorted(chosen.items()):
        if row.mode.declared_mw is not None and _wants_a_remedy(row):
            remedy = _remedy(row, row.mode.declared_mw)
            if (remedy.distance_cm, remedy.gain_dbi, remedy.declared_mw) != (None, None, None):
                found.append(remedy)
    return tuple(found)
