"""The plots against distance and against frequency. Each point is judged as a mode would be."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rf_exposure import numerals
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Basis
from rf_exposure.report.plots.charts import Curves, Mark, Points
from rf_exposure.report.plots.margins import label_under
from rf_exposure.report.sections import names
from rf_exposure.rules.data.schema import Kind
from rf_exposure.rules.data.tables import lowest
from rf_exposure.rules.judge import judge
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import MOBILE_CM, NEAREST_CM, by_rule
from rf_exposure.units import DENSITY_W_M2
from rf_exposure.wording.catalogue import Catalogue

_MOST_MARKS = 150
_STEPS_OF_EXEMPTIONS_CM = (5, 20, 40)


def _spread(low: float, high: float, count: int, breaks: Sequence[float] = ()) -> list[float]:
    """Evenly on a logarithmic axis, with a point on either side of each break."""
    points = {low * (high / low) ** (index / (count - 1)) for index in range(count)}
    for edge in breaks:
        if low < edge < high:
            points.update((edge * 0.9999, edge * 1.0001))
    return sorted(points)


def _share_percent(row: Row) -> float:
    """A rounded quotient would draw a staircase that ends at 0."""
    if row.check is None:
        return math.nan
    ratio = row.details["unrounded_value"] / row.check.limit if names.is_quotient(row) else row.check.ratio
    return float(100 * ratio) if ratio > 0 else math.nan


@dataclass(frozen=True)
class _Sweep:
    """The worst row of an assessment at other distances, as (cm, per cent). It meets its limit at `crossing`."""

    points: Points
    crossing: tuple[float, float] | None


def _sweep(assessment: Assessment, own_cm: float) -> _Sweep:
    row = assessment.worst_row
    if row.evaluated:
        yardstick = by_rule(assessment.rule.mpe, assessment.population)
        crossing_cm = row.min_distance_cm
        shown_cm = [own_cm, crossing_cm] if crossing_cm else [own_cm]
        distances_cm = _spread(min(shown_cm) / 2, 3 * max(shown_cm), 40 if row.regions else 2)
    else:
        yardstick = row.yardstick
        crossing_cm = next((remedy.distance_cm for remedy in assessment.remedies if remedy.row is row), None)
        distances_cm = _spread(NEAREST_CM, max(MOBILE_CM, 2 * own_cm), 30, _STEPS_OF_EXEMPTIONS_CM)

    def at(distance_cm: float) -> tuple[float, float]:
        moved = replace(row.mode, distance_cm=distance_cm, distance_is_bound=False)
        return distance_cm, _share_percent(judge(moved, yardstick))

    return _Sweep([at(distance_cm) for distance_cm in distances_cm], at(crossing_cm) if crossing_cm else None)


def _movable(results: Results) -> list[tuple[Assessment, float]]:
    """The assessments whose worst row can be judged at other distances, each with that row's own."""
    found = []
    for assessment in results.assessments:
        row = assessment.worst_row
        has_a_power = row.mode.eirp_mw is not None or assessment.rule.kind == Kind.EXCLUSION
        if row.check is not None and not row.mode.measured and has_a_power and row.mode.distance_cm:
            found.append((assessment, row.mode.distance_cm))
    return found


def against_distance(results: Results, say: Catalogue) -> Curves | None:
    movable = _movable(results)
    unit, per_cm = numerals.length_unit(max((own_cm for _, own_cm in movable), default=0))
    curves = []
    declared = []
    crossings = []
    for assessment, own_cm in movable:
        row = assessment.worst_row
        sweep = _sweep(assessment, own_cm)
        if len({share for _, share in sweep.points if not math.isnan(share)}) < 2:
            continue
        label = label_under(row.mode.label, assessment, results, say)
        curves.append((label, [(distance_cm * per_cm, share) for distance_cm, share in sweep.points]))
        declared.append(Mark(own_cm * per_cm, own_cm * per_cm, _share_percent(row)))
        if sweep.crossing is not None:
            crossing_cm, share = sweep.crossing
            crossings.append(Mark(crossing_cm * per_cm, crossing_cm * per_cm, share))
    if not curves:
        return None
    marks = [(say("plots.distance.evaluated"), declared)]
    if crossings:
        marks.append((say("plots.distance.limit_met"), crossings))
    unrounded = any(names.is_quotient(assessment.worst_row) for assessment, _ in movable)
    caption = say("plots.distance.unrounded" if unrounded else "plots.distance.caption")
    return Curves(caption, say("plots.axes.distance", unit=unit), say("plots.axes.share"), curves, marks, level=100)


def _frequencies(rows: Sequence[Row], assessments: Sequence[Assessment]) -> list[float]:
    """Around the rows, with every frequency at which one of the rules' tables changes."""
    rules = [assessment.rule for assessment in assessments]
    rules += [row.yardstick.exemptions for row in rows if row.routes and row.yardstick.exemptions]
    edges: list[float] = []
    for rule in dict.fromkeys(rules):
        for table in rule.tables.values():
            edges += [edge for span in table.spans for edge in (span.low_mhz, span.high_mhz)]
            edges += [table[key] for key, value in table.values.items() if value.unit == "MHz"]
            if table.grid:
                edges += table.grid.rows
    return _spread(min(row.mode.low_mhz for row in rows) / 6, max(row.mode.high_mhz for row in rows) * 6, 24, edges)


def _thinned(marks: Sequence[Mark]) -> list[Mark]:
    """Marks that would lie on top of each other are drawn once, and of very many only the highest."""
    distinct = {tuple(round(50 * math.log10(number)) for number in mark): mark for mark in marks if mark.y > 0}
    return sorted(distinct.values(), key=lambda mark: -mark.y)[:_MOST_MARKS]


def _plotted_unit(symbol: str, assessments: Sequence[Assessment]) -> str:
    if symbol == "H":
        return "A/m"
    units = {assessment.rule.density_unit for assessment in assessments}
    return units.pop() if len(units) == 1 else "W/m2"


def limits_against_frequency(results: Results, say: Catalogue) -> Curves | None:
    """Of the power density, or of the magnetic field if no mode is judged by a density."""
    own = [one for one in results.assessments if one.rule.fallback is None and any(row.check for row in one.rows)]
    rows = [row for assessment in own for row in assessment.rows if row.check and row.check.symbol != "SAR"]
    if not rows:
        return None
    symbol = "S" if any(row.check and row.check.symbol == "S" for row in rows) else "H"
    unit = _plotted_unit(symbol, own)
    any_measured = any(row.mode.measured for row in rows)

    def in_unit(number: float, its_unit: str) -> float:
        return number if symbol == "H" else number * DENSITY_W_M2[its_unit] / DENSITY_W_M2[unit]

    def limit_at(assessment: Assessment, mhz: float) -> float:
        tables = assessment.rule.level_tables(assessment.population, any_measured)
        levels = [lowest(table, symbol.lower(), mhz, mhz) for table in tables]
        return in_unit(min((level.number for level in levels if level), default=math.nan), assessment.rule.density_unit)

    frequencies_mhz = _frequencies(rows, own)
    curves = []
    for assessment in own:
        points = [(mhz, limit_at(assessment, mhz)) for mhz in frequencies_mhz]
        if not all(math.isnan(limit) for _, limit in points):
            curves.append((say("plots.limits.limit", rule=names.short_title(assessment, results.assessments)), points))
    marks = [
        Mark(row.mode.low_mhz, row.mode.high_mhz, in_unit(check.value, check.unit))
        for row in rows
        for check in row.checks
        if check.symbol == symbol and check.basis != Basis.PULSE and check.value > 0
    ]
    if not marks or not curves:
        return None
    caption = say(f"plots.limits.{symbol.lower()}")
    y_label = say(f"plots.axes.{symbol.lower()}", unit=numerals.unit(unit))
    return Curves(caption, say("plots.axes.frequency"), y_label, curves, [(say("plots.modes"), _thinned(marks))])


def _family(row: Row) -> str:
    """That of the route that the row shows."""
    return next((route.family for route in row.routes if route.method == row.method), row.method)


def _threshold_mw(worst: Row, mhz: float) -> float:
    for route in judge(replace(worst.mode, low_mhz=mhz, high_mhz=mhz), worst.yardstick).routes:
        if route.check is not None and route.family == _family(worst):
            return float(route.details.get("threshold_mw", route.check.limit))
    return math.nan


def _power_marks(rows: Sequence[Row]) -> list[Mark]:
    marks = []
    for row in rows:
        power_mw = row.mode.conducted_mw if names.is_quotient(row) else row.value
        if power_mw is not None:
            marks.append(Mark(row.mode.low_mhz, row.mode.high_mhz, power_mw))
    return _thinned(marks)


def thresholds_against_frequency(results: Results, say: Catalogue) -> Curves | None:
    """The threshold of the worst mode's route, at its distance, with the modes that share both."""
    curves = []
    marks = []
    for assessment in results.assessments:
        worst = assessment.worst_row
        distance_cm = worst.mode.distance_cm
        if worst.evaluated or worst.check is None or not distance_cm:
            continue
        rows = [
            row for row in assessment.rows if _family(row) == _family(worst) and row.mode.distance_cm == distance_cm
        ]
        rule = names.short_title(assessment, results.assessments)
        points = [(mhz, _threshold_mw(worst, mhz)) for mhz in _frequencies(rows, [assessment])]
        curves.append((say("plots.thresholds.threshold", distance=numerals.length(distance_cm), rule=rule), points))
        marks.append((say("plots.modes_under", rule=rule), _power_marks(rows)))
    if not curves:
        return None
    if len({tuple(own) for _, own in marks}) == 1:
        _, shared = marks[0]
        marks = [(say("plots.modes"), shared)]
    return Curves(say("plots.thresholds.caption"), say("plots.axes.frequency"), say("plots.axes.power"), curves, marks)
