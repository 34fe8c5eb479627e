"""Finds the distance, gain or power at which a row that does not pass would pass."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from rf_exposure.evaluation.ranking import by_transmitter, worst_first
from rf_exposure.evaluation.solving.distance import least_alone_mm
from rf_exposure.evaluation.solving.further_out import at_distance
from rf_exposure.evaluation.solving.gain import highest
from rf_exposure.evaluation.solving.rooms import Room, fits, rooms
from rf_exposure.evaluation.sums import Combination, combine_all
from rf_exposure.model import GivenAs, Mode, Verdict
from rf_exposure.rules.judge import judge
from rf_exposure.rules.physics.measured_power import measured_excess
from rf_exposure.rules.rows import Row
from rf_exposure.rules.selection import Group
from rf_exposure.rules.spectrum.caps import with_caps
from rf_exposure.units import from_db

_DEEPEST_CUT_DB = 90.0
_LOWEST_USEFUL_DBI = -20.0
# Besides the worst of each transmitter, this many of the worst rows get a remedy.
_REMEDIED_ROWS = 10


@dataclass(frozen=True, slots=True)
class Remedy:
    """A distance, a gain and a power, any one of which lets a row pass. The power is of the kind that was declared.

    `settles_sums` says whether it would then pass beside the other transmitters too. It is None for a row in no sum.
    """

    row: Row
    distance_cm: float | None
    gain_dbi: float | None
    declared_mw: float | None
    settles_sums: bool | None = None

    @property
    def changed_modes(self) -> list[Mode]:
        """The row's mode with each of the changes applied by itself."""
        mode = self.row.mode
        modes = []
        if self.distance_cm is not None:
            modes.append(at_distance(mode, self.distance_cm))
        if self.gain_dbi is not None:
            modes.append(replace(mode, gain_dbi=self.gain_dbi))
        if self.declared_mw is not None:
            modes.append(replace(mode, declared_mw=self.declared_mw))
        return modes


def _remedy(row: Row, declared_mw: float, room: Room) -> Remedy:
    mode = row.mode

    def passes(changed: Mode) -> bool:
        """Whether the changed mode passes within its room and its caps."""
        return fits(with_caps(judge(changed, row.yardstick)), room)

    passing_mw = None
    cut_db = highest(lambda db: passes(replace(mode, declared_mw=declared_mw * from_db(db))), -_DEEPEST_CUT_DB, 0)
    if cut_db is not None:
        passing_mw = declared_mw * from_db(cut_db)
    gain_dbi = None
    if mode.given_as == GivenAs.POWER and mode.gain_dbi is not None and not mode.aperture:
        gain_dbi = highest(lambda dbi: passes(replace(mode, gain_dbi=dbi)), _LOWEST_USEFUL_DBI, mode.gain_dbi)
    distance_cm = None
    caps_met = all(cap.actual_mw is not None and not cap.exceeded for cap in row.caps)
    if mode.distance_cm is not None and caps_met and not row.has_remark("gain-missing"):
        distance_mm = least_alone_mm(mode, row.yardstick, int(10 * mode.distance_cm), room)
        if distance_mm is not None:
            distance_cm = distance_mm / 10
    return Remedy(row, distance_cm, gain_dbi, passing_mw)


def _remedy_in_company(row: Row, declared_mw: float, rows: Sequence[Row], groups: Sequence[Group]) -> Remedy:
    """Finds a remedy that leaves the other transmitters their share or, failing that, one for the row by itself."""
    own_groups = [group for group in groups if row.transmitter in group]
    if not own_groups:
        return _remedy(row, declared_mw, {})
    others = [other for other in rows if other.transmitter != row.transmitter]
    room = rooms([row, *others], own_groups, {}, lambda one: one.least_terms)[row.transmitter]
    remedy = _remedy(row, declared_mw, room)
    combinations: list[Combination] = []
    for mode in remedy.changed_modes:
        combinations += combine_all(own_groups, [judge(mode, row.yardstick), *others])
    if combinations and all(combination.verdict == Verdict.PASS for combination in combinations):
        return replace(remedy, settles_sums=True)
    return replace(_remedy(row, declared_mw, {}), settles_sums=False)


def _wants_a_remedy(row: Row) -> bool:
    """Whether to look for a remedy: not if no such change can mend the row, or its inputs must first be put right."""
    mode = row.mode
    if row.verdict == Verdict.PASS or mode.measured or row.has_remark("not-assessed") or measured_excess(mode) > 1:
        return False
    if mode.solve_gain and mode.gain_dbi is None:
        return False
    return any(cap.exceeded for cap in row.caps) or judge(mode, row.yardstick).verdict != Verdict.PASS


def remedies(rows: Sequence[Row], guests: Sequence[Row], groups: Sequence[Group]) -> tuple[Remedy, ...]:
    """Finds remedies for the worst few rows and for the worst of each transmitter, in the order of the case."""
    ranked = worst_first(rows)
    worst_of_each = [own[0] for own in by_transmitter(ranked).values()]
    chosen = {row.mode.number: row for row in (*ranked[:_REMEDIED_ROWS], *worst_of_each)}
    found = []
    for _, row in sorted(chosen.items()):
        if row.mode.declared_mw is not None and _wants_a_remedy(row):
            remedy = _remedy_in_company(row, row.mode.declared_mw, [*rows, *guests], groups)
            if remedy.changed_modes:
                found.append(remedy)
    return tuple(found)
