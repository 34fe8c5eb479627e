"""The plots against frequency: where do the modes lie under a limit, or a threshold, that changes with it?

A curve is drawn only if every mode in the plot is held to it, at the level that is plotted.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from rf_exposure import numerals
from rf_exposure.evaluation.ranking import worst_first
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Basis
from rf_exposure.report.plots.charts import Curve, Curves, Mark, Points
from rf_exposure.report.plots.labels import mode_labels, rules_named
from rf_exposure.report.plots.scales import same_curve, spread
from rf_exposure.report.sections import names
from rf_exposure.rules.checks import Check
from rf_exposure.rules.data.tables import lowest
from rf_exposure.rules.judge import judge
from rf_exposure.rules.rows import Row, worst_check
from rf_exposure.rules.yardstick import NEAREST_CM, is_floored
from rf_exposure.units import DENSITY_W_M2
from rf_exposure.wording.catalogue import Catalogue

_MOST_MARKS = 8
_MOST_CURVES = 3
_SAME_BAND = 1.03  # the ratio of frequencies within which two modes of a transmitter share a band
_ROOM_BESIDE_THE_MODES = 1.35
_LEAST_CHANGE_OF_NOTE = 1.1
_LEAST_RATIO_OF_NOTE = 1e-4


class _Level(NamedTuple):
    """A row's figure, in the plot's unit, and the check that it enters."""

    row: Row
    check: Check
    value: float


@dataclass(frozen=True)
class _Held:
    """The levels that an assessment holds to one curve, by the number of their mode."""

    assessment: Assessment
    levels: dict[int, _Level]
    limit_at: Callable[[float], float]

    @property
    def worst_first(self) -> list[_Level]:
        """The levels, from the highest share of the limit down."""
        return sorted(self.levels.values(), key=lambda level: -level.check.ratio)

    def holds(self, level: _Level) -> bool:
        """Tells whether this curve applies to the same mode, at the same distance and level."""
        own = self.levels.get(level.row.mode.number)
        if own is None or own.row.mode.distance_cm != level.row.mode.distance_cm:
            return False
        return math.isclose(own.value, level.value, rel_tol=1e-3)


class _Drawn(NamedTuple):
    """What a plot shows.

    Each curve comes with all that share it. `bands` counts the marks that there would be with no bound on them.
    """

    curves: list[tuple[Points, list[_Held]]]
    marks: list[Mark]
    bands: int


def _is_stated(row: Row) -> bool:
    """Tells whether a row's gain and distance were given. A solved row lies on its limit by design."""
    return not (row.mode.solve_gain or row.mode.solve_distance)


def _share_a_band(one: Row, other: Row) -> bool:
    first, second = one.mode, other.mode
    touch = first.low_mhz <= second.high_mhz * _SAME_BAND and second.low_mhz <= first.high_mhz * _SAME_BAND
    return touch and one.transmitter == other.transmitter


def _worst_in_each_band(held: _Held) -> list[_Level]:
    kept: list[_Level] = []
    for level in held.worst_first:
        if not any(_share_a_band(level.row, other.row) for other in kept):
            kept.append(level)
    return kept


def _edges_mhz(held: _Held) -> list[float]:
    """Lists every frequency at which one of its rules' tables changes."""
    rules = [held.assessment.rule]
    for level in held.levels.values():
        if level.row.yardstick.exemptions:
            rules.append(level.row.yardstick.exemptions)
    edges: list[float] = []
    for rule in dict.fromkeys(rules):
        for table in rule.tables.values():
            for span in table.spans:
                edges += [span.low_mhz, span.high_mhz]
            for key, value in table.values.items():
                if value.unit == "MHz":
                    edges.append(table[key])
            if table.grid:
                edges += table.grid.rows
    return edges


def _changes(held: _Held, levels: Sequence[_Level]) -> bool:
    """Tells whether the modes meet the curve at different heights. If not, the table says it all."""
    known = []
    for level in levels:
        for mhz in (level.row.mode.low_mhz, level.row.mode.high_mhz):
            limit = held.limit_at(mhz)
            if not math.isnan(limit):
                known.append(limit)
    return bool(known) and max(known) > _LEAST_CHANGE_OF_NOTE * min(known)


def _curves(sharing: Sequence[_Held], levels: Sequence[_Level]) -> list[tuple[Points, list[_Held]]]:
    low_mhz = min(level.row.mode.low_mhz for level in levels) / _ROOM_BESIDE_THE_MODES
    high_mhz = max(level.row.mode.high_mhz for level in levels) * _ROOM_BESIDE_THE_MODES
    edges_mhz = []
    for held in sharing:
        edges_mhz += _edges_mhz(held)
    frequencies_mhz = spread(low_mhz, high_mhz, 16, edges_mhz)
    curves: list[tuple[Points, list[_Held]]] = []
    for held in sharing:
        points = []
        for mhz in frequencies_mhz:
            points.append((mhz, held.limit_at(mhz)))
        for drawn, alike in curves:
            if same_curve(drawn, points):
                alike.append(held)
                break
        else:
            curves.append((points, [held]))
    return curves[:_MOST_CURVES]


def _marks(levels: Sequence[_Level], drawn: Sequence[_Held], say: Catalogue) -> list[Mark]:
    marks = []
    rows = []
    for level in levels:
        rows.append(level.row)
    for level, label in zip(levels, mode_labels(rows, say), strict=True):
        mode = level.row.mode
        exceeds = not all(held.levels[mode.number].check.met for held in drawn)
        marks.append(Mark(label, mode.low_mhz, mode.high_mhz, level.value, exceeds))
    return marks


def _drawn(candidates: Sequence[_Held], say: Catalogue) -> _Drawn | None:
    """Chooses the marks and the curves.

    The marks are the modes of the assessment that comes nearest to its curve. Another rule adds its curve if it judges
    all of those modes at the same levels.
    """
    with_levels = []
    for held in candidates:
        if held.levels:
            with_levels.append(held)
    ranked = sorted(with_levels, key=lambda held: -held.worst_first[0].check.ratio)
    if not ranked:
        return None
    bands = _worst_in_each_band(ranked[0])
    of_note = []
    for level in bands:
        if level.check.ratio >= _LEAST_RATIO_OF_NOTE:
            of_note.append(level)
    levels = of_note[:_MOST_MARKS]
    sharing = []
    for held in ranked:
        if held.assessment.population == ranked[0].assessment.population and all(map(held.holds, levels)):
            sharing.append(held)
    if not any(_changes(held, levels) for held in sharing):
        return None
    curves = _curves(sharing, levels)
    with_a_curve = []
    for _, alike in curves:
        with_a_curve += alike
    return _Drawn(curves, _marks(levels, with_a_curve, say), len(bands))


def _rules_sharing(alike: Sequence[_Held], results: Results, say: Catalogue) -> str:
    """Names the rules that share a curve."""
    return rules_named([held.assessment for held in alike], results, say)


def _caption(caption: str, drawn: _Drawn, say: Catalogue) -> str:
    if len(drawn.marks) == drawn.bands:
        return caption
    return say("plots.limits.cut", caption=caption, shown=str(len(drawn.marks)), all=str(drawn.bands))


def _held_to_limit(assessment: Assessment, symbol: str, unit: str) -> _Held:
    rows = list(filter(_is_stated, assessment.rows))
    tables = assessment.rule.level_tables(assessment.population, any(row.mode.measured for row in rows))

    def in_unit(number: float, its_unit: str) -> float:
        """Converts a level to the plot's unit."""
        if symbol == "H":
            return number
        return number * DENSITY_W_M2[its_unit] / DENSITY_W_M2[unit]

    def limit_at(mhz: float) -> float:
        """Gives the lowest limit at a frequency, or NaN if there is none."""
        numbers = []
        for table in tables:
            level = lowest(table, symbol.lower(), mhz, mhz)
            if level:
                numbers.append(level.number)
        return in_unit(min(numbers, default=math.nan), assessment.rule.density_unit)

    levels = {}
    for row in rows:
        checks = []
        for one in row.checks:
            if one.symbol == symbol and one.basis != Basis.PULSE:
                checks.append(one)
        check = worst_check(checks)
        if check is None or check.value <= 0:
            continue
        if math.isclose(in_unit(check.limit, check.unit), limit_at(check.frequency_mhz), rel_tol=0.01):
            levels[row.mode.number] = _Level(row, check, in_unit(check.value, check.unit))
    return _Held(assessment, levels, limit_at)


def limits_against_frequency(results: Results, say: Catalogue) -> Curves | None:
    """Plots the power density and its limits, or the magnetic field if no mode is judged by a density."""
    own, units, symbols = [], set(), set()
    for assessment in results.assessments:
        if assessment.rule.fallback is None:
            own.append(assessment)
            units.add(assessment.rule.density_unit)
            for row in assessment.rows:
                if row.check:
                    symbols.add(row.check.symbol)
    if "S" not in symbols:
        symbol, unit = "H", "A/m"
    elif len(units) == 1:
        symbol, unit = "S", units.pop()
    else:
        symbol, unit = "S", "W/m2"
    candidates = []
    for assessment in own:
        candidates.append(_held_to_limit(assessment, symbol, unit))
    drawn = _drawn(candidates, say)
    if drawn is None:
        return None
    limits = []
    for points, alike in drawn.curves:
        rules = _rules_sharing(alike, results, say)
        limits.append(Curve(say("plots.limits.limit", rule=rules), points))
    caption = _caption(say(f"plots.limits.{symbol.lower()}"), drawn, say)
    y_label = say(f"plots.axes.{symbol.lower()}", unit=numerals.unit(unit))
    return Curves(caption, say("plots.axes.frequency"), y_label, limits, drawn.marks)


def _family(row: Row) -> str:
    """Gives the family of the route that the row shows."""
    for route in row.routes:
        if route.method == row.method:
            return route.family
    return row.method


def _threshold_mw(worst: Row, mhz: float) -> float:
    for route in judge(replace(worst.mode, low_mhz=mhz, high_mhz=mhz), worst.yardstick).routes:
        if route.check is not None and route.family == _family(worst):
            return float(route.details.get("threshold_mw", route.check.limit))
    return math.nan


def _threshold_of(row: Row) -> tuple[object, ...]:
    """Gives all that sets a threshold, except the frequency."""
    mode = row.mode
    return _family(row), mode.distance_cm, mode.distance_is_bound, mode.body_part, row.yardstick, row.judgements


def _held_to_threshold(assessment: Assessment) -> _Held | None:
    """Finds modes that share a threshold which changes among them. Of several such sets, the worst is taken."""
    by_threshold: dict[tuple[object, ...], dict[int, _Level]] = {}
    for row in worst_first(assessment.rows):
        power_mw = row.value
        if names.is_quotient(row):
            power_mw = row.mode.conducted_mw
        if row.check and power_mw and not row.evaluated and _is_stated(row):
            by_threshold.setdefault(_threshold_of(row), {})[row.mode.number] = _Level(row, row.check, power_mw)
    for levels in by_threshold.values():
        worst = next(iter(levels.values()))
        held = _Held(assessment, levels, partial(_threshold_mw, worst.row))
        if _changes(held, _worst_in_each_band(held)[:_MOST_MARKS]):
            return held
    return None


def thresholds_against_frequency(results: Results, say: Catalogue) -> Curves | None:
    """Plots the powers of modes under the thresholds of their exemptions."""
    candidates = []
    for held in map(_held_to_threshold, results.assessments):
        if held:
            candidates.append(held)
    drawn = _drawn(candidates, say)
    if drawn is None:
        return None
    limits = []
    for points, alike in drawn.curves:
        rules = _rules_sharing(alike, results, say)
        mode = alike[0].worst_first[0].row.mode
        if mode.distance_cm is None:
            label = say("plots.thresholds.anywhere", rule=rules)
        else:
            distance_cm = mode.distance_cm
            if is_floored(mode):
                distance_cm = NEAREST_CM
            label = say("plots.thresholds.threshold", distance=numerals.length(distance_cm), rule=rules)
        limits.append(Curve(label, points))
    caption = _caption(say("plots.thresholds.caption"), drawn, say)
    return Curves(caption, say("plots.axes.frequency"), say("plots.axes.power"), limits, drawn.marks)
