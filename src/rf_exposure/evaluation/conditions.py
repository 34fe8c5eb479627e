"""The conditions of use under which a verdict holds.

Every sentence about a distance, a gain or a use is written from these alone.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from rf_exposure.evaluation.sums import Combination
from rf_exposure.model import BodyPart, Method, Mode, Population
from rf_exposure.rules.adapting import averaging_minutes
from rf_exposure.rules.rows import Row
from rf_exposure.rules.selection import Group, Scope
from rf_exposure.rules.spectrum.caps import left_out_mhz
from rf_exposure.rules.spectrum.ranges import Range, joined, range_of, without
from rf_exposure.rules.yardstick import MOBILE_CM, is_mobile
from rf_exposure.units import to_db, within

Aspect = TypeVar("Aspect", bound=Hashable)


@dataclass(frozen=True, slots=True)
class Antenna:
    """The antennas that a mode may use: the highest gain of each, which holds with at least this loss in the cable.

    There are no gains where the antenna is part of what was measured, or no gain was needed.

    Where the conducted power was inferred from a radiated one, a lower gain would mean more power. The gain is then a
    minimum (`is_floor`), and the loss a maximum.

    A reflector holds only with its own diameter: a smaller one has less gain, but more exposure close in.
    """

    gains_dbi: tuple[float, ...]
    cable_loss_db: float
    uncorrelated: bool = False  # its chains were credited with signals that form no beam
    is_floor: bool = False
    reflector_cm: float | None = None


@dataclass(frozen=True, slots=True)
class Power:
    """The highest peak power, with tune-up: conducted for each chain if that is known, and the EIRP if that decides."""

    conducted_mw: tuple[float, ...]
    eirp_mw: float | None

    @property
    def terms(self) -> tuple[int, bool]:
        """The form in which the power is given: for how many chains, and whether with an EIRP."""
        return len(self.conducted_mw), self.eirp_mw is not None


@dataclass(frozen=True, slots=True)
class Condition:
    """How a mode must be used. `distance_cm` is the least distance: 0 for contact, and None if it is not known.

    It transmits at the same time as others only within one of its `combinations`. People are kept out of the regions of
    its reflector that `keep_out` names. `bandwidth_mhz` is the least, if a power limit per MHz was credited with it.
    """

    distance_cm: float | None
    antenna: Antenna
    duty_cycle: float
    body_part: BodyPart
    antenna_spacing_cm: float | None
    combinations: tuple[Group, ...]
    keep_out: tuple[str, ...]
    bandwidth_mhz: float | None = None


@dataclass(frozen=True, slots=True)
class Need:
    """What one row needs for its verdict: its condition of use and its highest power.

    If its gain was solved, `gain_set_by` is the row in its band that allows the lowest gain.

    The mode does not transmit in `left_out_mhz`, although its band includes that.
    """

    row: Row
    condition: Condition
    gain_set_by: Row | None
    power: Power = Power((), None)
    left_out_mhz: tuple[Range, ...] = ()

    @property
    def mode(self) -> Mode:
        """The row's mode."""
        return self.row.mode


@dataclass(frozen=True, slots=True)
class Subject:
    """The modes of one transmitter that a condition is about. `others` are the transmitter's remaining modes."""

    transmitter: str
    needs: tuple[Need, ...]
    others: tuple[Need, ...]

    @property
    def mode_names(self) -> list[str]:
        """The names of these modes, each once."""
        return list(dict.fromkeys(need.mode.name for need in self.needs))

    @property
    def ranges_mhz(self) -> list[tuple[float, float]]:
        """The frequencies that these modes may use, from the lowest up. Ranges that overlap are given as one."""
        pieces = []
        for need in self.needs:
            pieces += without([range_of(need.mode)], need.left_out_mhz)
        return joined(pieces)


@dataclass(frozen=True, slots=True)
class Conditions:
    """The conditions of use of a whole device: a need for each row.

    A device that meets them all passes, at these distances and at any greater ones outside its `gaps`. Each gap gives
    the distance from which it would not pass and, if that is known, the distance from which it would again.

    The modes in `for_workers` are never used where the general population is exposed. Those in `for_public` were not
    assessed for workers, who keep to the general population's conditions for them.

    If `taking_turns` names any transmitters, no mode may transmit in the pauses of another that it was not added to.
    """

    needs: tuple[Need, ...]
    for_workers: tuple[Mode, ...] = ()
    for_public: tuple[Mode, ...] = ()
    population: Population = Population.GENERAL
    gaps: tuple[tuple[float, float | None], ...] = ()
    taking_turns: tuple[str, ...] = ()

    @property
    def distance_cm(self) -> float | None:
        """One distance for the whole device: the greatest of its modes'. It is None if any of those is not known."""
        distances_cm = []
        for need in self.needs:
            if need.condition.distance_cm is None:
                return None
            distances_cm.append(need.condition.distance_cm)
        return max(distances_cm, default=None)

    @property
    def installed_cm(self) -> float | None:
        """The least distance as a mobile source of a device whose SAR was measured close in, if that is over 20 cm."""
        ends_cm = [end_cm for _, end_cm in self.gaps if end_cm is not None and end_cm > MOBILE_CM]
        return max(ends_cm, default=None)

    @property
    def averaging_minutes(self) -> float | None:
        """The shortest time in which a duty cycle must be kept. None if no duty cycle is credited."""
        credited = [need for need in self.needs if need.condition.duty_cycle < 1]
        return min((averaging_minutes(need.mode, need.row.yardstick) for need in credited), default=None)

    @property
    def extremity_only(self) -> list[Subject]:
        """The modes that are assessed on an extremity, and by no other mode for the head and body."""
        on_the_body = [need for need in self.needs if need.condition.body_part == BodyPart.HEAD_BODY]

        def is_kept_to_an_extremity(need: Need) -> bool:
            """Whether a need is for an extremity, and no mode for the head and body covers its emission."""
            if need.condition.body_part != BodyPart.EXTREMITY:
                return False
            return not any(_covers(other.row, need.row) for other in on_the_body)

        return [subject for kept, subject in self.by(is_kept_to_an_extremity) if kept]

    @property
    def is_wholly_for_an_extremity(self) -> bool:
        """Whether the device as a whole is kept to an extremity: it is worn, and some transmitter has no other use."""
        is_worn = self.distance_cm is None or self.distance_cm < MOBILE_CM
        return is_worn and any(not subject.others for subject in self.extremity_only)

    @property
    def closed_to_workers(self) -> list[Mode]:
        """The modes for the public that no mode assessed for workers covers, even leaving duty cycles aside."""
        assessed = [need.mode for need in self.needs if need.row.yardstick.population == Population.OCCUPATIONAL]
        closed = []
        for mode in self.for_public:
            if not any(_includes_at_its_peak(own, mode) for own in assessed):
                closed.append(mode)
        return closed

    def by(self, aspect: Callable[[Need], Aspect]) -> list[tuple[Aspect, Subject]]:
        """Groups each transmitter's modes by what they need in one respect, in the order of the case."""
        found = []
        for transmitter, needs in grouped(self.needs, lambda need: need.mode.transmitter).items():
            groups = grouped(needs, aspect)
            for value, own in groups.items():
                others = []
                for other_value, theirs in groups.items():
                    if other_value != value:
                        others += theirs
                found.append((value, Subject(transmitter, tuple(own), tuple(others))))
        return found

    def entries(self) -> list[tuple[Condition, Subject]]:
        """Groups each transmitter's modes by their condition and their highest power."""
        by_both = self.by(lambda need: (need.condition, need.power))
        return [(condition, subject) for (condition, _), subject in by_both]

    def _as_dict(self, condition: Condition, subject: Subject) -> dict[str, Any]:
        antenna, power = condition.antenna, subject.needs[0].power
        return {
            "transmitter": subject.transmitter,
            "modes": subject.mode_names,
            "frequency_mhz": [list(range_mhz) for range_mhz in subject.ranges_mhz],
            "min_distance_cm": condition.distance_cm,
            "max_gain_dbi": max(antenna.gains_dbi, default=None),
            "max_gains_dbi": list(antenna.gains_dbi),
            "cable_loss_db": antenna.cable_loss_db,
            "duty_cycle": condition.duty_cycle,
            "body_part": str(condition.body_part),
            "antenna_spacing_cm": condition.antenna_spacing_cm,
            "uncorrelated": antenna.uncorrelated,
            "combinations": [list(group) for group in condition.combinations],
            "keep_out": list(condition.keep_out),
            "modes_for_public": [mode.name for mode in self.for_public if mode.transmitter == subject.transmitter],
            "modes_for_workers": [mode.name for mode in self.for_workers if mode.transmitter == subject.transmitter],
            "max_power_dbm": _dbm(sum(power.conducted_mw)),
            "max_powers_dbm": [_dbm(power_mw) for power_mw in power.conducted_mw],
            "max_eirp_dbm": _dbm(power.eirp_mw),
            "min_gain_dbi": antenna.gains_dbi[0] if antenna.is_floor else None,
            "population": str(self.population),
            "reflector_diameter_cm": antenna.reflector_cm,
            "min_bandwidth_mhz": condition.bandwidth_mhz,
            "pauses_kept_free": subject.transmitter in self.taking_turns,
        }

    def to_list(self) -> list[dict[str, Any]]:
        """The conditions as the JSON gives them."""
        return [self._as_dict(condition, subject) for condition, subject in self.entries()]


def _dbm(power_mw: float | None) -> float | None:
    if not power_mw:
        return None
    return round(to_db(power_mw), 9)


def grouped(needs: Iterable[Need], key: Callable[[Need], Aspect]) -> dict[Aspect, list[Need]]:
    """Groups needs by a key, keeping their order."""
    groups: dict[Aspect, list[Need]] = {}
    for need in needs:
        groups.setdefault(key(need), []).append(need)
    return groups


def bands_of(needs: Iterable[Need]) -> Iterator[list[Need]]:
    """Groups needs whose frequencies overlap, from the lowest up. One antenna is taken to serve each group."""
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


def _has_unlike_chains(need: Need) -> bool:
    return len(set(need.condition.antenna.gains_dbi)) > 1 and len(set(need.power.conducted_mw)) > 1


def shares_a_band_between_antennas(needs: Iterable[Need]) -> bool:
    """Whether a transmitter uses some frequency with different antennas, and at different powers."""
    for of_a_transmitter in grouped(needs, lambda need: need.mode.transmitter).values():
        if any(map(_has_unlike_chains, of_a_transmitter)):
            return True
        for band in bands_of(of_a_transmitter):
            if len({need.condition.antenna for need in band}) > 1 and len({need.power for need in band}) > 1:
                return True
    return False


def _is_at_least(power_mw: float | None, other_mw: float | None) -> bool:
    if power_mw is None or other_mw is None:
        return power_mw is other_mw
    return within(other_mw / power_mw)


def _includes(mode: Mode, other: Mode) -> bool:
    """Whether one mode's emission includes another's: all of its frequencies, at no less power.

    A measured exposure says nothing of another antenna.
    """
    if mode.transmitter != other.transmitter or other.declared_mw is None:
        return False
    if mode.measured is not None and mode.antenna != other.antenna:
        return False
    in_range = mode.low_mhz <= other.low_mhz and other.high_mhz <= mode.high_mhz
    gain_open = other.solve_gain and other.gain_dbi is None
    radiates_as_much = gain_open or _is_at_least(mode.eirp_mw, other.eirp_mw)
    return in_range and _is_at_least(mode.conducted_mw, other.conducted_mw) and radiates_as_much


def _includes_at_its_peak(mode: Mode, other: Mode) -> bool:
    """Whether one mode's emission includes another's, leaving aside duty cycles, which have their own condition."""
    return _includes(replace(mode, duty_cycle=1.0), replace(other, duty_cycle=1.0))


def _covers(on_the_body: Row, on_an_extremity: Row) -> bool:
    same_market = on_the_body.yardstick.limits.market == on_an_extremity.yardstick.limits.market
    return same_market and _includes(on_the_body.mode, on_an_extremity.mode)


def _distance_cm(row: Row) -> float | None:
    """The least distance of a row's condition.

    An exemption that needs no distance holds in contact, and so does one that takes a nearer distance as 5 mm.
    """
    exempt_without_distance = row.mode.distance_cm is None and row.check is not None and not row.evaluated
    if exempt_without_distance or row.has_remark("distance-floor"):
        return 0.0
    return row.mode.distance_cm


def _rests_on_an_inferred_power(row: Row) -> bool:
    """Whether a conducted power that was worked back from a radiated one is compared with anything."""
    if not row.mode.radiated or not row.mode.conducted_known or row.mode.measured:
        return False
    return not row.evaluated or any(check.cap.kind == "conducted" for check in row.caps)


def power_of(row: Row) -> Power:
    """The highest peak power of a row.

    It is rounded far below any printed digit, so that one power typed in two ways compares equal.
    """
    mode = row.mode
    conducted_mw: list[float] = []
    if mode.chains:
        conducted_mw = [chain.power_mw * mode.tune_up_factor for chain in mode.chains]
    elif mode.conducted_known and mode.peak_conducted_mw is not None:
        conducted_mw = [mode.peak_conducted_mw]
    eirp_mw = None
    if mode.peak_eirp_mw is not None and (not conducted_mw or _rests_on_an_inferred_power(row)):
        eirp_mw = float(f"{mode.peak_eirp_mw:.13g}")
    return Power(tuple(float(f"{power_mw:.13g}") for power_mw in conducted_mw), eirp_mw)


def _antenna(row: Row) -> Antenna:
    mode = row.mode
    if mode.measured:
        return Antenna((), mode.cable_loss_db, uncorrelated=len(mode.chains) > 1 and not mode.correlated)
    if mode.chains:
        return Antenna(tuple(chain.gain_dbi for chain in mode.chains), mode.cable_loss_db, not mode.correlated)
    if mode.gain_dbi is None:
        return Antenna((), 0.0)
    if mode.aperture is not None:
        return Antenna((mode.gain_dbi,), mode.cable_loss_db, reflector_cm=mode.aperture.diameter_cm)
    return Antenna((mode.gain_dbi,), mode.cable_loss_db, is_floor=_rests_on_an_inferred_power(row))


def _body_part(row: Row) -> BodyPart:
    """The body part that a row's result holds for.

    It is an extremity only if the row got credit for that. Fields in air have no higher limit for an extremity, and a
    mobile source gets no factor for one.
    """
    if row.mode.body_part != BodyPart.EXTREMITY or row.method == Method.MEASURED_SAR:
        return BodyPart(row.mode.body_part)
    if row.evaluated or is_mobile(row.mode):
        return BodyPart.HEAD_BODY
    return BodyPart.EXTREMITY


def _keep_out(row: Row) -> tuple[str, ...]:
    """The regions of a reflector that are over the limit. Its feed counts as one unless it was calculated."""
    over = tuple(region.key for region in row.regions if not within(region.ratio))
    if row.has_remark("aperture-feed"):
        return *over, "feed"
    return over


def _bandwidth_mhz(row: Row) -> float | None:
    """The bandwidth of a mode, if a power limit per MHz allows it more power for that."""
    if any(check.is_spread for check in row.caps):
        return row.mode.bandwidth_mhz
    return None


def _need(row: Row, kept_apart: bool, groups: Sequence[Group]) -> Need:
    mode = row.mode
    spacing_cm = None
    if kept_apart:
        spacing_cm = mode.antenna_spacing_cm
    condition = Condition(
        distance_cm=_distance_cm(row),
        antenna=_antenna(row),
        duty_cycle=mode.duty_cycle,
        body_part=_body_part(row),
        antenna_spacing_cm=spacing_cm,
        combinations=tuple(group for group in groups if row.transmitter in group),
        keep_out=_keep_out(row),
        bandwidth_mhz=_bandwidth_mhz(row),
    )
    gain_set_by = None
    if mode.solve_gain and mode.gain_dbi is not None:
        gain_set_by = row
    return Need(row, condition, gain_set_by, power_of(row), tuple(left_out_mhz(mode, row.yardstick)))


def _with_lowest_gain(band: Sequence[Need], solved: Sequence[Need]) -> list[Need]:
    """Lowers every solved gain in a band to the lowest of those in `solved`."""
    if not solved:
        return list(band)
    lowest = min(solved, key=lambda need: need.condition.antenna.gains_dbi)
    found = []
    for need in band:
        if need.gain_set_by is not None:
            antenna = replace(need.condition.antenna, gains_dbi=lowest.condition.antenna.gains_dbi)
            need = replace(need, condition=replace(need.condition, antenna=antenna), gain_set_by=lowest.gain_set_by)
        found.append(need)
    return found


def _with_greatest_distance(band: Sequence[Need]) -> list[Need]:
    """Gives the greatest distance to all modes of a band that differ in nothing else, such as its power levels.

    Measured modes keep their own, since each is a position in which the device was tested.
    """

    def all_but_the_distance(need: Need) -> Hashable:
        """A key that is equal for needs which may share a distance."""
        if need.mode.measured:
            return need.condition
        return replace(need.condition, distance_cm=None), need.condition.distance_cm is None

    found = []
    for alike in grouped(band, all_but_the_distance).values():
        distances_cm = [need.condition.distance_cm for need in alike if need.condition.distance_cm is not None]
        condition = replace(alike[0].condition, distance_cm=max(distances_cm, default=None))
        found += [replace(need, condition=condition) for need in alike]
    return found


def _tightened(needs: Iterable[Need], gains_from: Iterable[Need] = ()) -> tuple[Need, ...]:
    """Makes the needs in each band of a transmitter agree: on the lowest solved gain, and the greatest distance.

    Solved gains in `gains_from` count too, but those needs are not returned.
    """
    own = list(needs)
    own_ids = {id(need) for need in own}
    found = []
    for same_transmitter in grouped([*own, *gains_from], lambda need: need.mode.transmitter).values():
        for band in bands_of(same_transmitter):
            solved = [need for need in band if need.gain_set_by is not None]
            kept = [need for need in band if id(need) in own_ids]
            found += _with_greatest_distance(_with_lowest_gain(kept, solved))
    return tuple(sorted(found, key=lambda need: need.mode.number))


def conditions_of(rows: Sequence[Row], combinations: Iterable[Combination], scope: Scope) -> Conditions:
    """Works out the conditions from rows, at the gains and distances at which they were judged, and from their sums."""
    kept_apart: set[str] = set()
    for combination in combinations:
        if any(not total.added for total in combination.sums):
            kept_apart.update(combination.transmitters)
    needs = [_need(row, row.transmitter in kept_apart, scope.groups) for row in rows]
    # A mode for the other population is no restriction if this one's modes assess the same emission.
    uncovered = []
    for mode in scope.for_others:
        if not any(_includes(row.mode, mode) for row in rows):
            uncovered.append(mode)
    if scope.population == Population.GENERAL:
        return Conditions(_tightened(needs), for_workers=tuple(uncovered))
    return Conditions(_tightened(needs), for_public=tuple(uncovered), population=scope.population)


def _with_lowest_powers(needs: Sequence[Need], others: Iterable[Need]) -> list[Need]:
    """Gives each need the lowest power that its mode is allowed, here or among the `others`."""
    allowed: dict[int, set[Power]] = {}
    for need in (*needs, *others):
        allowed.setdefault(need.mode.number, set()).add(need.power)
    found = []
    for need in needs:
        alike = [power for power in allowed[need.mode.number] if power.terms == need.power.terms]
        lowest = min(alike, key=lambda power: (sum(power.conducted_mw), power.eirp_mw or 0.0))
        found.append(replace(need, power=lowest))
    return found


def together(several: Iterable[Conditions], gains_also_from: Iterable[Conditions] = ()) -> Conditions:
    """Merges several sets of conditions into one that meets them all.

    Powers and solved gains are lowered to those of `gains_also_from` too.
    """
    to_meet = list(several)
    needs: list[Need] = []
    for_workers: dict[int, Mode] = {}
    for_public: dict[int, Mode] = {}
    gaps: list[tuple[float, float | None]] = []
    taking_turns: list[str] = []
    for conditions in to_meet:
        needs += conditions.needs
        for_workers |= {mode.number: mode for mode in conditions.for_workers}
        for_public |= {mode.number: mode for mode in conditions.for_public}
        gaps += conditions.gaps
        taking_turns += conditions.taking_turns
    elsewhere: list[Need] = []
    for conditions in gains_also_from:
        elsewhere += conditions.needs
    solved_elsewhere = [need for need in elsewhere if need.gain_set_by]
    population = Population.GENERAL
    if to_meet:
        population = to_meet[0].population
    return Conditions(
        needs=_tightened(_with_lowest_powers(needs, elsewhere), solved_elsewhere),
        for_workers=tuple(for_workers.values()),
        for_public=tuple(for_public.values()),
        population=population,
        gaps=tuple(dict.fromkeys(gaps)),
        taking_turns=tuple(dict.fromkeys(taking_turns)),
    )
