"""Compares a printed sum with each sound way of adding its transmitters."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rf_exposure import numerals
from rf_exposure.audit.claims import RELATIVE, Figure, agrees, changes_verdict, stands_for
from rf_exposure.audit.figures import (
    FIELDS,
    compared_in,
    pairs_in,
    printed_pairs,
    printed_ratios,
    right_figures,
)
from rf_exposure.audit.slips import reproducing, swapped_digits
from rf_exposure.evaluation.results import Assessment
from rf_exposure.model import Basis, Claim, ClaimedSum, Measured, Printed
from rf_exposure.rules.judge import judge
from rf_exposure.rules.rows import Row
from rf_exposure.units import DENSITY_W_M2, round_half_up


@dataclass(frozen=True, slots=True)
class Member:
    """A transmitter, or one mode of it, as a sum names it."""

    name: str
    rows: tuple[Row, ...]


@dataclass(frozen=True, slots=True)
class Addend:
    """One term of a sum: its exact value, and the least and the most that the exhibit's rounding can make of it."""

    exact: float
    least: float
    most: float


@dataclass(frozen=True, slots=True)
class Reading:
    """One way to add the members: as ratios, against 1, or as values in `unit`, against the limit that they share."""

    members: tuple[Member, ...]
    addends: tuple[Addend, ...]
    limit: float
    unit: str

    @property
    def total(self) -> float:
        """The exact sum."""
        return math.fsum(addend.exact for addend in self.addends)

    def scale_of(self, printed: Printed) -> float:
        """What to divide a printed figure by, to have it in this reading's unit.

        A printed density is held in W/m². A bare number is taken to be in the reading's unit already.
        """
        if printed.unit == "W/m2":
            return DENSITY_W_M2.get(self.unit, 1.0)
        return 1.0

    def in_its_unit(self, printed: Printed) -> Printed:
        """Converts a printed figure to this reading's unit."""
        scale = self.scale_of(printed)
        return replace(printed, number=printed.number / scale, step=printed.step / scale)

    def agrees(self, total: Claim) -> bool:
        """Whether rounded terms can add up to the printed sum, and that is on the right side of the limit."""
        total = replace(total, printed=self.in_its_unit(total.printed))
        least = math.fsum(addend.least for addend in self.addends)
        most = math.fsum(addend.most for addend in self.addends)
        nearest = min(max(total.printed.number, least), most)
        exact = Figure(self.total, self.limit)
        return stands_for(total, Figure(nearest, self.limit)) and not changes_verdict(total, exact)

    def has_limit(self, limit: Claim) -> bool:
        """Whether the limit that was printed with a sum is this reading's."""
        if limit.printed.unit not in ("", _held_in(self.unit)):
            return False
        return agrees(replace(limit, printed=self.in_its_unit(limit.printed)), Figure(self.limit, self.total))


def _held_in(unit: str) -> str:
    """The unit in which a printed figure of this unit is held: W/m² for any density."""
    if unit in DENSITY_W_M2:
        return "W/m2"
    return unit


def members_of(names: Sequence[str], assessment: Assessment) -> list[Member]:
    """Finds the rows for each name in a sum: a transmitter's or, failing that, a mode's. An unknown name has none."""
    of_transmitter, of_mode = defaultdict(list), defaultdict(list)
    for row in (*assessment.rows, *assessment.guests):
        of_transmitter[row.transmitter.casefold()].append(row)
        for name in {row.mode.name, row.mode.label}:
            of_mode[name.casefold()].append(row)
    return [Member(name, tuple(of_transmitter[name.casefold()] or of_mode[name.casefold()])) for name in names]


def _rounded_like(printed: Printed, number: float) -> float:
    """Rounds a number to as many decimals as the printed sum has."""
    if printed.step <= 0 or printed.in_decibels:
        return number
    return round_half_up(number / printed.step, 0) * printed.step


def _addend(exact: float, rounded: Sequence[float]) -> Addend:
    return Addend(exact, min(exact, *rounded), max(exact, *rounded))


def _worst(addends: Sequence[Addend]) -> Addend:
    """The term of a transmitter: the worst of its modes', since those never transmit together."""
    return Addend(
        max(one.exact for one in addends), max(one.least for one in addends), max(one.most for one in addends)
    )


def _ratios_by_way(row: Row) -> dict[str, float]:
    """A row's ratio by each way of taking it. The first is that of the results."""
    ways = {}
    for way, terms in (("terms", row.terms), ("least terms", row.least_terms)):
        if terms:
            ways[way] = max(term.ratio for term in terms)
    if row.ratio is not None:
        ways["own"] = row.ratio
    for unit in compared_in(row):
        for value, limit in pairs_in(row, unit, row.yardstick)[:1]:
            if limit:
                ways[f"in {unit}"] = value / limit
                if unit in FIELDS:
                    ways[f"in {unit}, squared"] = (value / limit) ** 2
    return ways


def _sound_printed_ratios(row: Row) -> list[float]:
    """The sound ratios that the exhibit printed for a row, and those that its printed value and limit give."""
    ratios = printed_ratios(row)
    for claim in row.mode.claims:
        if claim.field == "ratio" and any(agrees(claim, right) for right in right_figures(claim, row, row.yardstick)):
            ratios.append(claim.printed.number)
    return ratios


def _ratio_addends(row: Row, printed: Printed) -> dict[str, Addend]:
    """A row's term for each way of taking its ratio.

    The exhibit may have rounded the ratio, or worked it out from a rounded value and limit.
    """
    ways = _ratios_by_way(row)
    if not ways:
        return {}
    # Each rounded figure stands for the way of taking the ratio that it is nearest to.
    stood_for = {
        number: min(ways.values(), key=lambda ratio: abs(ratio - number)) for number in _sound_printed_ratios(row)
    }
    check = row.check
    if check is not None and check.unit in DENSITY_W_M2:
        stood_for.setdefault(_rounded_like(printed, check.value) / check.limit, check.ratio)
    addends = {}
    for way, ratio in ways.items():
        as_printed = [number for number, exact in stood_for.items() if math.isclose(exact, ratio, rel_tol=2 * RELATIVE)]
        addends[way] = _addend(ratio, [*as_printed, *(_rounded_like(printed, one) for one in (ratio, *as_printed))])
    return addends


def _of_ratios(members: Sequence[Member], printed: Printed) -> Iterator[Reading]:
    """One reading for each way of taking a ratio. A row that lacks that way adds the ratio of the results."""
    ways_of = {row.mode.number: _ratio_addends(row, printed) for member in members for row in member.rows}
    if not all(ways_of.values()):
        return
    for way in dict.fromkeys(way for ways in ways_of.values() for way in ways):
        addends = []
        for member in members:
            own = []
            for row in member.rows:
                ways = ways_of[row.mode.number]
                own.append(ways.get(way, next(iter(ways.values()))))
            addends.append(_worst(own))
        yield Reading(tuple(members), tuple(addends), 1.0, "")


def _value_and_limit(row: Row, unit: str) -> tuple[float, float] | None:
    """A row's value and limit in this unit, if it has them.

    For a SAR that was not measured, the value is the estimate that the row's term stands for.
    """
    for value, limit in pairs_in(row, unit, row.yardstick)[:1]:
        if limit is not None:
            return value, limit
    estimates = [term.ratio for term in row.terms if term.basis in (Basis.SAR, Basis.HEATING)]
    if unit != "W/kg" or row.evaluated or not estimates:
        return None
    limit_w_kg = _sar_limit_w_kg(row)
    if limit_w_kg is None:
        return None
    return max(estimates) * limit_w_kg, limit_w_kg


def _sar_limit_w_kg(row: Row) -> float | None:
    """What a SAR measured on this mode would be held to."""
    measured = judge(replace(row.mode, measured=Measured(sar_w_kg=1.0)), row.yardstick)
    return next((check.limit for check in measured.checks if check.unit == "W/kg"), None)


def _of_values(members: Sequence[Member], printed: Printed, unit: str) -> Reading | None:
    """The reading that adds plain values in `unit`. None unless the worst mode of every member has the same limit."""
    held_in, scale = _held_in(unit), DENSITY_W_M2.get(unit, 1.0)
    if printed.unit == "W/m2":
        printed = replace(printed, step=printed.step / scale)
    addends, limits = [], []
    for member in members:
        pairs = []
        for row in member.rows:
            pair = _value_and_limit(row, held_in)
            if pair is None:
                return None
            pairs.append((row, *pair))
        row, value, limit = max(pairs, key=lambda one: one[1] / one[2])
        as_printed = [number / scale for number, _ in printed_pairs(row, held_in)]
        addends.append(_addend(value / scale, [_rounded_like(printed, value / scale), *as_printed]))
        limits.append(limit / scale)
    if not math.isclose(min(limits), max(limits), rel_tol=RELATIVE):
        return None
    return Reading(tuple(members), tuple(addends), min(limits), unit)


def readings_of(members: Sequence[Member], printed: Printed) -> list[Reading]:
    """Every sound way to add the members, the sums of ratios first. There is none if a member's mode has no figures."""
    if not members:
        return []
    density_unit = members[0].rows[0].yardstick.limits.density_unit
    units = [density_unit, "W/kg", "mW", "", *FIELDS]
    of_values = [_of_values(members, printed, unit) for unit in units if printed.unit in ("", _held_in(unit))]
    readings = [reading for reading in of_values if reading is not None]
    if printed.unit == "":
        return [*_of_ratios(members, printed), *readings]
    return readings


def best_reading(claimed: ClaimedSum, readings: Sequence[Reading]) -> Reading:
    """The reading that best fits a claimed sum.

    One that bears out the sum is preferred, then one that bears out its limit, and then one of the group whose sum
    comes nearest.
    """
    first_total: dict[tuple[str, ...], float] = {}
    for reading in readings:
        first_total.setdefault(_names(reading), reading.total)

    def misfit(reading: Reading) -> tuple[bool, bool, float]:
        has_limit = claimed.limit is None or reading.has_limit(claimed.limit)
        distance = abs(first_total[_names(reading)] - claimed.total.printed.number)
        return not reading.agrees(claimed.total), not has_limit, distance

    return min(readings, key=misfit)


def _names(reading: Reading) -> tuple[str, ...]:
    return tuple(member.name for member in reading.members)


def _as_printed(member: Member, exact: float) -> float:
    """The member's worst ratio by the exhibit's own figures, right or wrong."""
    claimed: list[float] = []
    worked_out: list[float] = []
    for row in member.rows:
        claimed += [claim.printed.number for claim in row.mode.claims if claim.field == "ratio"]
        worked_out += printed_ratios(row, only_sound=False)[:1]
    return max(claimed or worked_out, default=exact)


def _slipped_sums(printed: Printed, reading: Reading) -> Iterator[tuple[str, str, float]]:
    """The sum that each known slip gives, with its cause and a detail."""
    terms = list(zip(reading.members, reading.addends, strict=True))
    if reading.limit == 1 and reading.unit == "":
        yield "carried-over", "", math.fsum(_as_printed(member, addend.exact) for member, addend in terms)
        values = [[row.value for row in member.rows if row.value is not None] for member in reading.members]
        yield "values-not-ratios", "", math.fsum(max(own) for own in values if own)
    if len(terms) > 1:
        for member, addend in terms:
            yield "term-omitted", member.name, reading.total - addend.exact
    scale = reading.scale_of(printed)
    for cause, detail, _ in swapped_digits(printed, reading.total * scale):
        yield cause, detail, printed.number / scale
    for power in (-3, -2, -1, 1, 2, 3):
        yield "power-of-ten", f"×{numerals.plain(10.0**power)}", reading.total * 10.0**power


def sum_causes(total: Claim, reading: Reading) -> dict[str, str]:
    """Every slip that reproduces a wrong sum, the likeliest first, each with a detail."""
    printed = reading.in_its_unit(total.printed)
    return reproducing(_slipped_sums(total.printed, reading), replace(total, printed=printed), reading.total)
