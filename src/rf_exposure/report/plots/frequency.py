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
from rf_exposure.report.plots.labels import mode_labels, rules_named, shortened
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
_LONGEST_NAME = 30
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
        return sorted(self.levels.values(), key=lambda level: -level.check.ratio)

    def holds(self, level: _Level) -> bool:
        own = self.levels.get(level.row.mode.number)
        if own is None or own.row.mode.distance_cm != level.row.mode.distance_cm:
            return False
        return math.isclose(own.value, level.value, rel_tol=1e-3)


class _Drawn(NamedTuple):
    """Each curve comes with all that share it. `bands` counts the marks that there would be with no bound on them."""

    curves: list[tuple[Points, list[_Held]]]
    marks: list[Mark]
    bands: int


def _is_stated(row: Row) -> bool:
    """A solved row lies on its limit by design."""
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
    """Every frequency at which one of its rules' tables changes."""
    rows = [level.row for level in held.levels.values()]
    rules = [held.assessment.rule, *(row.yardstick.exemptions for row in rows if row.yardstick.exemptions)]
    edges: list[float] = []
    for rule in dict.fromkeys(rules):
        for table in rule.tables.values():
            edges += [edge for span in table.spans for edge in (span.low_mhz, span.high_mhz)]
            edges += [table[key] for key, value in table.values.items() if value.unit == "MHz"]
            if table.grid:
                edges += table.grid.rows
    return edges


def _changes(held: _Held, levels: Sequence[_Level]) -> bool:
    """Whether the modes meet the curve at different heights. If not, the table says it all."""
    limits = [held.limit_at(mhz) for level in levels for mhz in (level.row.mode.low_mhz, level.row.mode.high_mhz)]
    known = [limit for limit in limits if not math.isnan(limit)]
    return bool(known) and max(known) > _LEAST_CHANGE_OF_NOTE * min(known)


def _curves(sharing: Sequence[_Held], levels: Sequence[_Level]) -> list[tuple[Points, list[_Held]]]:
    low_mhz = min(level.row.mode.low_mhz for level in levels) / _ROOM_BESIDE_THE_MODES
    high_mhz = max(level.row.mode.high_mhz for level in levels) * _ROOM_BESIDE_THE_MODES
    frequencies_mhz = spread(low_mhz, high_mhz, 16, [edge for held in sharing for edge in _edges_mhz(held)])
    curves: list[tuple[Points, list[_Held]]] = []
    for held in sharing:
        points = [(mhz, held.limit_at(mhz)) for mhz in frequencies_mhz]
        for drawn, alike in curves:
            if same_curve(drawn, points):
                alike.append(held)
                break
        else:
            curves.append((points, [held]))
    return curves[:_MOST_CURVES]


def _marks(levels: Sequence[_Level], drawn: Sequence[_Held], say: Catalogue) -> list[Mark]:
    marks = []
    for level, label in zip(levels, mode_labels([level.row for level in levels], say), strict=True):
        mode = level.row.mode
        exceeds = not all(held.levels[mode.number].check.met for held in drawn)
        marks.append(Mark(shortened(label, _LONGEST_NAME), mode.low_mhz, mode.high_mhz, level.value, exceeds))
    return marks


def _drawn(candidates: Sequence[_Held], say: Catalogue) -> _Drawn | None:
    """The modes of the assessment that comes nearest to its curve, under that and those of other rules for them."""
    ranked = sorted((held for held in candidates if held.levels), key=lambda held: -held.worst_first[0].check.ratio)
    if not ranked:
        return None
    bands = _worst_in_each_band(ranked[0])
    levels = [level for level in bands if level.check.ratio >= _LEAST_RATIO_OF_NOTE][:_MOST_MARKS]
    of_population = [held for held in ranked if held.assessment.population == ranked[0].assessment.population]
    sharing = [held for held in of_population if all(held.holds(level) for level in levels)]
    if not any(_changes(held, levels) for held in sharing):
        return None
    curves = _curves(sharing, levels)
    return _Drawn(curves, _marks(levels, [held for _, alike in curves for held in alike], say), len(bands))


def _caption(caption: str, drawn: _Drawn, say: Catalogue) -> str:
    if len(drawn.marks) == drawn.bands:
        return caption
    return say("plots.limits.cut", caption=caption, shown=str(len(drawn.marks)), all=str(drawn.bands))


def _held_to_limit(assessment: Assessment, symbol: str, unit: str) -> _Held:
    rows = [row for row in assessment.rows if _is_stated(row)]
    tables = assessment.rule.level_tables(assessment.population, any(row.mode.measured for row in rows))

    def in_unit(number: float, its_unit: str) -> float:
        return number if symbol == "H" else number * DENSITY_W_M2[its_unit] / DENSITY_W_M2[unit]

    def limit_at(mhz: float) -> float:
        found = [lowest(table, symbol.lower(), mhz, mhz) for table in tables]
        return in_unit(min((level.number for level in found if level), default=math.nan), assessment.rule.density_unit)

    levels = {}
    for row in rows:
        check = worst_check(one for one in row.checks if one.symbol == symbol and one.basis != Basis.PULSE)
        if check is None or check.value <= 0:
            continue
        if math.isclose(in_unit(check.limit, check.unit), limit_at(check.frequency_mhz), rel_tol=0.01):
            levels[row.mode.number] = _Level(row, check, in_unit(check.value, check.unit))
    return _Held(assessment, levels, limit_at)


def limits_against_frequency(results: Results, say: Catalogue) -> Curves | None:
    """Of the power density, or of the magnetic field if no mode is judged by a density."""
    own = [assessment for assessment in results.assessments if assessment.rule.fallback is None]
    by_density = any(row.check and row.check.symbol == "S" for assessment in own for row in assessment.rows)
    units = {assessment.rule.density_unit for assessment in own}
    if by_density:
        symbol, unit = "S", units.pop() if len(units) == 1 else "W/m2"
    else:
        symbol, unit = "H", "A/m"
    drawn = _drawn([_held_to_limit(assessment, symbol, unit) for assessment in own], say)
    if drawn is None:
        return None
    limits = []
    for points, alike in drawn.curves:
        rules = rules_named([held.assessment for held in alike], results, say)
        limits.append(Curve(say("plots.limits.limit", rule=rules), points))
    caption = _caption(say(f"plots.limits.{symbol.lower()}"), drawn, say)
    y_label = say(f"plots.axes.{symbol.lower()}", unit=numerals.unit(unit))
    return Curves(caption, say("plots.axes.frequency"), y_label, limits, drawn.marks)


def _family(row: Row) -> str:
    """That of the route that the row shows."""
    return next((route.family for route in row.routes if route.method == row.method), row.method)


def _threshold_mw(worst: Row, mhz: float) -> float:
    for route in judge(replace(worst.mode, low_mhz=mhz, high_mhz=mhz), worst.yardstick).routes:
        if route.check is not None and route.family == _family(worst):
            return float(route.details.get("threshold_mw", route.check.limit))
    return math.nan


def _threshold_of(row: Row) -> tuple[object, ...]:
    """All that sets a threshold, except the frequency."""
    mode = row.mode
    return _family(row), mode.distance_cm, mode.distance_is_bound, mode.body_part, row.yardstick, row.judgements


def _held_to_threshold(assessment: Assessment) -> _Held | None:
    """The modes that share a threshold which changes among them. Of several such, that of the worst mode."""
    by_threshold: dict[tuple[object, ...], dict[int, _Level]] = {}
    for row in worst_first(assessment.rows):
        power_mw = row.mode.conducted_mw if names.is_quotient(row) else row.value
        if row.check and power_mw and not row.evaluated and _is_stated(row):
            by_threshold.setdefault(_threshold_of(row), {})[row.mode.number] = _Level(row, row.check, power_mw)
    for levels in by_threshold.values():
        worst = next(iter(levels.values()))
        held = _Held(assessment, levels, partial(_threshold_mw, worst.row))
        if _changes(held, _worst_in_each_band(held)[:_MOST_MARKS]):
            return held
    return None


def thresholds_against_frequency(results: Results, say: Catalogue) -> Curves | None:
    drawn = _drawn([held for held in map(_held_to_threshold, results.assessments) if held], say)
    if drawn is None:
        return None
    limits = []
    for points, alike in drawn.curves:
        rules = rules_named([held.assessment for held in alike], results, say)
        mode = alike[0].worst_first[0].row.mode
        if mode.distance_cm is None:
            label = say("plots.thresholds.anywhere", rule=rules)
        else:
            distance_cm = NEAREST_CM if is_floored(mode) else mode.distance_cm
            label = say("plots.thresholds.threshold", distance=numerals.length(distance_cm), rule=rules)
        limits.append(Curve(label, points))
    caption = _caption(say("plots.thresholds.caption"), drawn, say)
    return Curves(caption, say("plots.axes.frequency"), say("plots.axes.power"), limits, drawn.marks)
