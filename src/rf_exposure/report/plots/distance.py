"""The plot against distance: how near may a person come? Each point is judged as a mode would be."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.evaluation.solving.further_out import at_distance
from rf_exposure.model import Verdict
from rf_exposure.report.plots.charts import Curve, Curves, Mark
from rf_exposure.report.plots.labels import limit_of, rules_named
from rf_exposure.report.plots.scales import same_curve, spread
from rf_exposure.report.sections import names
from rf_exposure.rules.data.schema import Kind
from rf_exposure.rules.judge import judge
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import MOBILE_CM, NEAREST_CM, by_rule, is_floored
from rf_exposure.units import round_up, within
from rf_exposure.wording.catalogue import Catalogue

_LIMIT_PERCENT = 100.0
_LEAST_RATIO_OF_NOTE = 0.25  # a calculated exposure then meets its limit at half the distance
_LEAST_RATIO_BETWEEN_CURVES = 1.6
_MOST_CURVES = 3
_STEPS_OF_EXEMPTIONS_CM = (5, 20, 40)


@dataclass(frozen=True)
class _Source:
    """The worst row of an assessment, which was judged at `own_cm` and meets its limit at `crossing_cm`."""

    assessment: Assessment
    row: Row
    own_cm: float
    crossing_cm: float | None

    def share_at(self, distance_cm: float) -> float:
        """Judges the source at another distance, and gives its share of the limit in per cent."""
        yardstick = self.row.yardstick
        if self.row.evaluated:
            yardstick = by_rule(self.assessment.rule.mpe, self.assessment.population)
        return _share_percent(judge(at_distance(self.row.mode, distance_cm), yardstick))


def _share_percent(row: Row) -> float:
    """Gives a row's share of its limit, or NaN. It is unrounded: a rounded quotient would draw a staircase."""
    if row.check is None:
        return math.nan
    ratio = row.check.ratio
    if names.is_quotient(row):
        ratio = row.details["unrounded_value"] / row.check.limit
    if ratio > 0:
        return float(100 * ratio)
    return math.nan


def _source(assessment: Assessment) -> _Source | None:
    """Takes an assessment's worst row as a source.

    Gives None if that cannot be moved, or was solved, so that the first page's plot has said it all.
    """
    row = assessment.worst_row
    mode = row.mode
    has_a_power = mode.eirp_mw is not None or assessment.rule.kind == Kind.EXCLUSION
    if math.isnan(_share_percent(row)) or mode.measured or not has_a_power or mode.distance_cm is None:
        return None
    if (mode.solve_gain or mode.solve_distance) and not row.regions:
        return None
    if row.evaluated:
        return _Source(assessment, row, mode.distance_cm, row.min_distance_cm or None)
    own_cm = mode.distance_cm
    if is_floored(mode):
        own_cm = NEAREST_CM
    for remedy in assessment.remedies:
        if remedy.row is row:
            return _Source(assessment, row, own_cm, remedy.distance_cm)
    return _Source(assessment, row, own_cm, None)


def _distances_cm(sources: Sequence[_Source]) -> list[float]:
    of_note_cm = []
    for source in sources:
        of_note_cm.append(source.own_cm)
        if source.crossing_cm:
            of_note_cm.append(source.crossing_cm)
    nearest_cm, farthest_cm = min(of_note_cm), max(of_note_cm)
    if not all(source.row.evaluated for source in sources):
        return spread(max(NEAREST_CM, nearest_cm / 3), 3 * farthest_cm, 24, _STEPS_OF_EXEMPTIONS_CM)
    if any(source.row.regions for source in sources):
        return spread(nearest_cm / 3, 2 * farthest_cm, 40)
    return spread(nearest_cm / 1.4, 1.6 * farthest_cm, 4)


def _depends_on_distance(source: _Source) -> bool:
    if source.row.evaluated:
        return True
    farther_cm = 3 * source.own_cm
    if source.own_cm < MOBILE_CM:
        farther_cm = min(farther_cm, 0.999 * MOBILE_CM)
    return not math.isclose(source.share_at(farther_cm), _share_percent(source.row), rel_tol=0.01)


def _marks(source: _Source, per_cm: float, say: Catalogue) -> list[Mark]:
    share = _share_percent(source.row)
    own = source.own_cm * per_cm
    label = say("plots.distance.own", share=numerals.share(share / 100), distance=numerals.length(source.own_cm))
    exceeds = source.row.check is not None and not source.row.check.met
    marks = [Mark(label, own, own, share, exceeds=exceeds)]
    crossing_cm = source.crossing_cm
    if crossing_cm and not math.isclose(crossing_cm, source.own_cm, rel_tol=0.005):
        key = "plots.distance.passes_from"
        if source.row.evaluated:
            key = "plots.distance.limit_from"
        crossing = crossing_cm * per_cm
        rounded_up = round_up(crossing_cm, 1)
        label = say(key, distance=numerals.length(rounded_up))
        share_there = source.share_at(crossing_cm)
        if not math.isnan(share_there):
            marks.append(Mark(label, crossing, crossing, share_there, hollow=True))
    return marks


def _label(alike: Sequence[_Source], results: Results, say: Catalogue) -> str:
    mode = alike[0].row.mode.label
    if len(results.assessments) == 1:
        return mode
    assessments = []
    for source in alike:
        assessments.append(source.assessment)
    rules = rules_named(assessments, results, say)
    return say("plots.distance.curve", mode=mode, rule=rules)


def _lie_close(worse: _Source, other: _Source) -> bool:
    ratio = _share_percent(worse.row) / other.share_at(worse.own_cm)
    needs_more_room = (other.crossing_cm or 0) > (worse.crossing_cm or 0)
    return 1 <= ratio < _LEAST_RATIO_BETWEEN_CURVES and not needs_more_room


def _by_curve(sources: Sequence[_Source], per_cm: float) -> list[tuple[list[tuple[float, float]], list[_Source]]]:
    """Gives each curve with its sources.

    Rules that give one mode the same curve share it. A curve that would all but lie on a worse one is left out.
    """
    distances_cm = _distances_cm(sources)
    found: list[tuple[list[tuple[float, float]], list[_Source]]] = []
    for source in sources:
        points = []
        for distance_cm in distances_cm:
            points.append((distance_cm * per_cm, source.share_at(distance_cm)))
        for drawn, alike in found:
            if alike[0].row.mode == source.row.mode and same_curve(drawn, points):
                alike.append(source)
                break
            if _lie_close(alike[0], source):
                break
        else:
            found.append((points, [source]))
    return found


def _is_of_note(source: _Source) -> bool:
    """Tells whether a source has a distance to keep.

    It has none if it is far below its limit, or exempt at the nearest distance that there is.
    """
    if source.own_cm <= NEAREST_CM and _share_percent(source.row) <= _LIMIT_PERCENT:
        return False
    is_near_its_limit = within(100 * _LEAST_RATIO_OF_NOTE / _share_percent(source.row))
    return (is_near_its_limit or bool(source.row.regions)) and _depends_on_distance(source)


def against_distance(results: Results, say: Catalogue) -> Curves | None:
    """Plots the share of the limit against distance. Gives None if no source has a distance to keep."""
    sources = []
    for source in map(_source, results.assessments):
        if source and _is_of_note(source):
            sources.append(source)
    if not sources:
        return None
    if results.verdict != Verdict.PASS and all(source.row.verdict == Verdict.PASS for source in sources):
        return None  # a sum or another mode is in the way, and these curves would give false comfort
    sources.sort(key=lambda source: source.row.rank, reverse=True)
    unit, per_cm = numerals.length_unit(max(source.own_cm for source in sources))
    curves, marks, rows = [], [], []
    for points, alike in _by_curve(sources, per_cm)[:_MOST_CURVES]:
        curves.append(Curve(_label(alike, results, say), points))
        marks += _marks(alike[0], per_cm, say)
        rows.append(alike[0].row)

    span = curves[0].points
    line = [(span[0][0], _LIMIT_PERCENT), (span[-1][0], _LIMIT_PERCENT)]
    evaluated = []
    for row in rows:
        evaluated.append(row.evaluated)
    limit = Curve(limit_of(evaluated, say), line)
    caption = say("plots.distance.caption")
    if any(map(names.is_quotient, rows)):
        caption = say("plots.distance.unrounded")
    return Curves(caption, say("plots.axes.distance", unit=unit), say("plots.axes.share"), [limit], marks, curves)
