"""What must hold for a verdict. Every sentence about a distance, a gain or a use is written from this alone."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from rf_exposure.evaluation.sums import Combination
from rf_exposure.model import BodyPart, Method, Mode, Population
from rf_exposure.rules.physics.measured_checks import credits_duty_cycle
from rf_exposure.rules.rows import Row
from rf_exposure.rules.selection import Group, Scope
from rf_exposure.rules.yardstick import is_mobile
from rf_exposure.units import within

Aspect = TypeVar("Aspect", bound=Hashable)


@dataclass(frozen=True, slots=True)
class Antenna:
    """The highest gain of each antenna of a mode, which holds with at least this loss in the cable.

    There are no gains where the antenna is part of what was measured, or no gain was needed.
    """

    gains_dbi: tuple[float, ...]
    cable_loss_db: float
    uncorrelated: bool = False  # its chains were credited with signals that form no beam


@dataclass(frozen=True, slots=True)
class Condition:
    """How a mode must be used. `distance_cm` is the least: 0 for contact, and None if it is not known.

    It transmits at the same time as others only within one of its `combinations`. People are kept out of the regions
    of its reflector that `keep_out` names.
    """

    distance_cm: float | None
    antenna: Antenna
    duty_cycle: float
    body_part: BodyPart
    antenna_spacing_cm: float | None
    combinations: tuple[Group, ...]
    keep_out: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Need:
    """The condition of one row. If its gain was solved, `gain_set_by` is the row whose answer is the lowest."""

    row: Row
    condition: Condition
    gain_set_by: Row | None

    @property
    def mode(self) -> Mode:
        return self.row.mode


@dataclass(frozen=True, slots=True)
class Subject:
    """Modes of one transmitter that share something. `others` are its remaining modes."""

    transmitter: str
    needs: tuple[Need, ...]
    others: tuple[Need, ...]

    @property
    def mode_names(self) -> list[str]:
        return list(dict.fromkeys(need.mode.name for need in self.needs))

    @property
    def ranges_mhz(self) -> list[tuple[float, float]]:
        """Those that overlap are given as one."""
        return [(band[0].mode.low_mhz, max(need.mode.high_mhz for need in band)) for band in _bands(self.needs)]


@dataclass(frozen=True, slots=True)
class Conditions:
    """A need for each row. A device that meets them all passes, at these distances and at any greater ones.

    The modes in `for_workers` are never used where the general population is exposed. Those in `for_public` were not
    assessed for workers, who keep to the general population's conditions for them.
    """

    needs: tuple[Need, ...]
    for_workers: tuple[Mode, ...] = ()
    for_public: tuple[Mode, ...] = ()

    @property
    def distance_cm(self) -> float | None:
        """One distance for the whole device: the greatest. None if that of any mode is not known."""
        distances_cm = [need.condition.distance_cm for need in self.needs]
        known_cm = [distance_cm for distance_cm in distances_cm if distance_cm is not None]
        return max(known_cm) if known_cm and len(known_cm) == len(distances_cm) else None

    @property
    def extremity_only(self) -> list[Subject]:
        """The modes that are assessed on an extremity, and by no other mode for the head and body."""
        on_the_body = [need for need in self.needs if need.condition.body_part == BodyPart.HEAD_BODY]

        def is_kept_to_an_extremity(need: Need) -> bool:
            if need.condition.body_part != BodyPart.EXTREMITY:
                return False
            return not any(_covers(other.row, need.row) for other in on_the_body)

        return [subject for kept, subject in self.by(is_kept_to_an_extremity) if kept]

    def by(self, aspect: Callable[[Need], Aspect]) -> list[tuple[Aspect, Subject]]:
        """Each transmitter's modes, grouped by what they need in one respect, in the order of the case."""
        found = []
        for transmitter, needs in _grouped(self.needs, lambda need: need.mode.transmitter).items():
            groups = _grouped(needs, aspect)
            for value, own in groups.items():
                others = [need for other, theirs in groups.items() if other != value for need in theirs]
                found.append((value, Subject(transmitter, tuple(own), tuple(others))))
        return found

    def to_list(self) -> list[dict[str, Any]]:
        return [
            {
                "transmitter": subject.transmitter,
                "modes": subject.mode_names,
                "frequency_mhz": [list(range_mhz) for range_mhz in subject.ranges_mhz],
                "min_distance_cm": condition.distance_cm,
                "max_gain_dbi": max(condition.antenna.gains_dbi, default=None),
                "max_gains_dbi": list(condition.antenna.gains_dbi),
                "cable_loss_db": condition.antenna.cable_loss_db,
                "duty_cycle": condition.duty_cycle,
                "body_part": str(condition.body_part),
                "antenna_spacing_cm": condition.antenna_spacing_cm,
                "uncorrelated": condition.antenna.uncorrelated,
                "combinations": [list(group) for group in condition.combinations],
                "keep_out": list(condition.keep_out),
                "modes_for_public": [mode.name for mode in self.for_public if mode.transmitter == subject.transmitter],
                "modes_for_workers": [
                    mode.name for mode in self.for_workers if mode.transmitter == subject.transmitter
                ],
            }
            for condition, subject in self.by(lambda need: need.condition)
        ]


def _grouped(needs: Iterable[Need], key: Callable[[Need], Aspect]) -> dict[Aspect, list[Need]]:
    groups: dict[Aspect, list[Need]] = {}
    for need in needs:
        groups.setdefault(key(need), []).append(need)
    return groups


def _bands(needs: Iterable[Need]) -> Iterator[list[Need]]:
    """Needs whose frequencies overlap, from the lowest up. One antenna serves them all."""
    band: list[Need] = []
    top_mhz = 0.0
    for need in sorted(needs, key=lambda need: need.mode.low_mhz):
        if band and need.mode.low_mhz > top_mhz:
            yield band
            band = []
        band.append(need)
        top_mhz = max(top_mhz, need.mode.high_mhz)
    if band:
        yield band


def _is_at_least(power_mw: float | None, other_mw: float | None) -> bool:
    if power_mw is None or other_mw is None:
        return power_mw is other_mw
    return within(other_mw / power_mw)


def _includes(mode: Mode, other: Mode) -> bool:
    """Whether one mode has the other's emission in it: all of its frequencies, at no less power."""
    if mode.transmitter != other.transmitter or other.declared_mw is None:
        return False
    in_range = mode.low_mhz <= other.low_mhz and other.high_mhz <= mode.high_mhz
    gain_open = other.solve_gain and other.gain_dbi is None
    radiates_as_much = gain_open or _is_at_least(mode.eirp_mw, other.eirp_mw)
    return in_range and _is_at_least(mode.conducted_mw, other.conducted_mw) and radiates_as_much


def _covers(on_the_body: Row, on_an_extremity: Row) -> bool:
    same_market = on_the_body.yardstick.limits.market == on_an_extremity.yardstick.limits.market
    return same_market and _includes(on_the_body.mode, on_an_extremity.mode)


def _distance_cm(row: Row) -> float | None:
    """An exemption that needs no distance holds in contact, and so does one that takes a nearer distance as 5 mm."""
    exempt_without_distance = row.mode.distance_cm is None and row.check is not None and not row.evaluated
    if exempt_without_distance or row.has_remark("distance-floor"):
        return 0.0
    return row.mode.distance_cm


def _antenna(mode: Mode) -> Antenna:
    if mode.measured:
        return Antenna((), 0.0)
    if mode.chains:
        return Antenna(tuple(chain.gain_dbi for chain in mode.chains), mode.cable_loss_db, not mode.correlated)
    if mode.gain_dbi is None:
        return Antenna((), 0.0)
    return Antenna((mode.gain_dbi,), mode.cable_loss_db)


def _body_part(row: Row) -> BodyPart:
    """Fields in air have no higher limit for an extremity, and a mobile source gets no factor for one."""
    if row.mode.body_part != BodyPart.EXTREMITY or row.method == Method.MEASURED_SAR:
        return BodyPart(row.mode.body_part)
    if row.evaluated or is_mobile(row.mode):
        return BodyPart.HEAD_BODY
    return BodyPart.EXTREMITY


def _need(row: Row, kept_apart: bool, groups: Sequence[Group]) -> Need:
    mode = row.mode
    duty_credited = mode.measured is None or credits_duty_cycle(mode)
    condition = Condition(
        distance_cm=_distance_cm(row),
        antenna=_antenna(mode),
        duty_cycle=mode.duty_cycle if duty_credited else 1.0,
        body_part=_body_part(row),
        antenna_spacing_cm=mode.antenna_spacing_cm if kept_apart else None,
        combinations=tuple(group for group in groups if row.transmitter in group),
        keep_out=tuple(region.key for region in row.regions if not within(region.ratio)),
    )
    solved = mode.solve_gain and mode.gain_dbi is not None
    return Need(row, condition, gain_set_by=row if solved else None)


def _with_lowest_gain(band: Sequence[Need], solved: Sequence[Need]) -> list[Need]:
    """Every solved gain in a band becomes the lowest of those in `solved`."""
    if not solved:
        return list(band)
    lowest = min(solved, key=lambda need: need.condition.antenna.gains_dbi)
    found = []
    for need in band:
        if need.gain_set_by is not None:
            antenna = replace(need.condition.antenna, gains_dbi=lowest.condition.antenna.gains_dbi)
            need = Need(need.row, replace(need.condition, antenna=antenna), lowest.gain_set_by)
        found.append(need)
    return found


def _with_greatest_distance(band: Sequence[Need]) -> list[Need]:
    """Modes of a band that differ in nothing else, such as its power levels, all take the greatest distance.

    Measured modes keep their own, since each is a position in which the device was tested.
    """

    def all_but_the_distance(need: Need) -> Hashable:
        if need.mode.measured:
            return need.condition
        return replace(need.condition, distance_cm=None), need.condition.distance_cm is None

    found = []
    for alike in _grouped(band, all_but_the_distance).values():
        distances_cm = [need.condition.distance_cm for need in alike if need.condition.distance_cm is not None]
        condition = replace(alike[0].condition, distance_cm=max(distances_cm, default=None))
        found += [Need(need.row, condition, need.gain_set_by) for need in alike]
    return found


def _tightened(needs: Iterable[Need], gains_from: Iterable[Need] = ()) -> tuple[Need, ...]:
    own = list(needs)
    own_ids = {id(need) for need in own}
    found = []
    for same_transmitter in _grouped([*own, *gains_from], lambda need: need.mode.transmitter).values():
        for band in _bands(same_transmitter):
            solved = [need for need in band if need.gain_set_by is not None]
            kept = [need for need in band if id(need) in own_ids]
            found += _with_greatest_distance(_with_lowest_gain(kept, solved))
    return tuple(sorted(found, key=lambda need: need.mode.number))


def conditions_of(rows: Sequence[Row], combinations: Iterable[Combination], scope: Scope) -> Conditions:
    """From rows at the gains and distances at which they were judged, and the sums that they are in."""
    kept_apart: set[str] = set()
    for combination in combinations:
        if any(not total.added for total in combination.sums):
            kept_apart.update(combination.transmitters)
    needs = [_need(row, row.transmitter in kept_apart, scope.groups) for row in rows]
    # A mode for the other population is no restriction if this one's modes assess the same emission.
    uncovered = tuple(mode for mode in scope.for_others if not any(_includes(row.mode, mode) for row in rows))
    if scope.population == Population.GENERAL:
        return Conditions(_tightened(needs), for_workers=uncovered)
    return Conditions(_tightened(needs), for_public=uncovered)


def together(several: Iterable[Conditions], gains_also_from: Iterable[Conditions] = ()) -> Conditions:
    """What meets all of several conditions. Solved gains are lowered to those of `gains_also_from` too."""
    to_meet = list(several)
    needs = [need for conditions in to_meet for need in conditions.needs]
    for_workers = {mode.number: mode for conditions in to_meet for mode in conditions.for_workers}
    for_public = {mode.number: mode for conditions in to_meet for mode in conditions.for_public}
    others = [replace(need) for conditions in gains_also_from for need in conditions.needs if need.gain_set_by]
    return Conditions(_tightened(needs, others), tuple(for_workers.values()), tuple(for_public.values()))
