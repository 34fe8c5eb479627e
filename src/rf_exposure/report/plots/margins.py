"""The first page's plot: how near does each result come to its limit?

Solving uses up the margin, so for a solved gain or distance it shows that quantity, and what sets it.
"""

import math
from collections.abc import Callable, Sequence
from itertools import chain
from typing import NamedTuple

from rf_exposure import numerals
from rf_exposure.evaluation.conditions import together
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.evaluation.sums import Combination
from rf_exposure.model import Verdict
from rf_exposure.report.plots.charts import Bar, Bars, Panel, Tone
from rf_exposure.report.plots.labels import heading, is_held_to_a_limit, limit_of, mode_labels, with_verdict
from rf_exposure.report.plots.solved import Bound, bound_of_distance, bound_of_gain
from rf_exposure.rules.rows import Row
from rf_exposure.wording.catalogue import Catalogue

_MOST_BARS = 12
_MOST_BARS_IN_A_SHARED_PLOT = 8
_TONES = {Verdict.PASS: Tone.PASSES, Verdict.EVALUATE: Tone.UNSETTLED, Verdict.FAIL: Tone.FAILS}


class _Entry(NamedTuple):
    """A result that may get a bar. Of those with one verdict, that with the least `ease` is the worst."""

    heading: str
    label: str
    part: Row | Combination
    ease: float

    @property
    def passes(self) -> bool:
        """Whether its verdict is a pass."""
        return self.part.verdict == Verdict.PASS


Groups = Sequence[Sequence[_Entry]]  # one for each assessment, worst first


def _every(groups: Groups) -> list[_Entry]:
    return list(chain.from_iterable(groups))


def _quantity(row: Row) -> str:
    """Tells which panel a row goes in. A solved row that does not pass has no answer, and goes with the margins."""
    if row.verdict == Verdict.PASS and row.mode.solve_gain:
        return "gains"
    if row.verdict == Verdict.PASS and row.mode.solve_distance:
        return "distances"
    return "margins"


def _ease_of_margin(part: Row | Combination) -> float:
    if part.margin_db is not None:
        return part.margin_db
    if part.verdict == Verdict.PASS:
        return math.inf
    return -math.inf


def _ease(row: Row, quantity: str) -> float:
    if quantity == "gains":
        if row.max_gain_dbi is None:
            return math.inf
        return row.max_gain_dbi
    if quantity == "distances":
        return -_distance_cm(row)
    return _ease_of_margin(row)


def _distance_cm(row: Row) -> float:
    if row.mode.distance_cm is None:
        raise ValueError("a row whose distance was solved has one")
    return row.mode.distance_cm


def _rows_that_set_a_gain(results: Results) -> set[int]:
    """Gives the `id` of each solved row whose gain the conclusion allows. Another mode or market may allow less."""
    found: set[int] = set()
    conditions = []
    for assessment in results.assessments:
        if assessment.verdict == Verdict.PASS:
            conditions.append(assessment.conditions)
        else:
            found.update(map(id, assessment.rows))
    for need in together(conditions).needs:
        if need.condition.antenna.gains_dbi in ((), (need.mode.gain_dbi,)):
            found.add(id(need.row))
    return found


def _entries(assessment: Assessment, quantity: str, results: Results, say: Catalogue) -> list[_Entry]:
    head = heading(assessment, results, say)
    sets_a_gain = set()
    if quantity == "gains":
        sets_a_gain = _rows_that_set_a_gain(results)
    entries = []
    for row, label in zip(assessment.rows, mode_labels(assessment.rows, say), strict=True):
        if _quantity(row) == quantity and (quantity != "gains" or id(row) in sets_a_gain):
            entries.append(_Entry(head, label, row, _ease(row, quantity)))
    if quantity == "margins":
        for combination in assessment.combinations:
            label = say("plots.margins.sum", transmitters=combination.name)
            entries.append(_Entry(head, label, combination, _ease_of_margin(combination)))
    return sorted(entries, key=lambda entry: (-entry.part.verdict.severity, entry.ease))


def _worst_of_each_transmitter(entries: Sequence[_Entry]) -> list[_Entry]:
    """Keeps the worst entry of each transmitter, and every combination."""
    worst: dict[str | tuple[str, ...], _Entry] = {}
    for entry in entries:
        part = entry.part
        if isinstance(part, Row):
            worst.setdefault(part.transmitter, entry)
        else:
            worst.setdefault(part.transmitters, entry)
    return list(worst.values())


def _worst_few(groups: Groups, most: int) -> list[_Entry]:
    """Keeps the worst of each group. Further room goes first to what does not pass, then equally to each group."""
    counts = [1] * len(groups)
    for place in range(1, most):
        for index, group in enumerate(groups):
            if place < len(group) and not group[place].passes and sum(counts) < most:
                counts[index] += 1
    for equal_count in range(2, most // len(groups) + 1):
        raised = []
        for count in counts:
            raised.append(max(count, equal_count))
        if sum(raised) <= most:
            counts = raised
    few: list[_Entry] = []
    for group, count in zip(groups, counts, strict=True):
        few += group[:count]
    return few


def _chosen(groups: Groups, quantity: str, most: int, say: Catalogue) -> tuple[list[_Entry], str]:
    """Chooses as many entries as there is room for, and the caption that says which they are."""
    every = _every(groups)
    has_sums = any(isinstance(entry.part, Combination) for entry in every)
    suffix = ""
    if has_sums:
        suffix = "_and_sums"
    if len(every) == len(groups) and not has_sums:
        return every, say(f"plots.{quantity}.single")
    if len(every) <= max(most, len(groups)):
        return every, say(f"plots.{quantity}.modes{suffix}")

    worst = _every(list(map(_worst_of_each_transmitter, groups)))
    hides_a_problem = sum(not entry.passes for entry in worst) < sum(not entry.passes for entry in every)
    is_a_comparison = len(worst) > len(groups)
    if len(worst) <= most and is_a_comparison and not hides_a_problem:
        return worst, say(f"plots.{quantity}.worst_modes{suffix}")

    few = _worst_few(groups, most)
    shown, of_all = str(len(few)), str(len(every))
    if len(groups) > 1:
        return few, say(f"plots.{quantity}.worst_by_rule", shown=shown, all=of_all)
    return few, say("plots.margins.cut", caption=say(f"plots.{quantity}.modes{suffix}"), shown=shown, all=of_all)


def _rows(entries: Sequence[_Entry]) -> list[tuple[_Entry, Row]]:
    rows = []
    for entry in entries:
        if isinstance(entry.part, Row):
            rows.append((entry, entry.part))
    return rows


def _margin_words(part: Row | Combination, say: Catalogue) -> str:
    if part.margin_db is None and part.verdict != Verdict.PASS:
        return say(f"verdicts.{part.verdict}")
    figure = numerals.margin(part.margin_db)
    if isinstance(part, Row) and any(cap.exceeded for cap in part.caps):
        return say("plots.margins.over_cap", figure=figure, verdict=say(f"verdicts.{part.verdict}"))
    return with_verdict(figure, part.verdict, say)


def _margin_panel(entries: Sequence[_Entry], say: Catalogue) -> Panel:
    bars, evaluated = [], []
    for head, label, part, _ in entries:
        bars.append(Bar(head, label, part.margin_db, _margin_words(part, say), _TONES[part.verdict]))
        if isinstance(part, Combination):
            evaluated += list(map(is_held_to_a_limit, part.sums))
        elif part.check:
            evaluated.append(part.evaluated)
    return Panel(say("plots.axes.margin"), bars, limit=limit_of(evaluated, say))


def _solved_bar(entry: _Entry, length: float | None, words: str, bound: Bound, say: Catalogue) -> Bar:
    tone = Tone.ASIDE
    if bound.by_exposure:
        tone = Tone.PASSES
    return Bar(entry.heading, entry.label, length, words, tone, say.text(bound.said))


def _gain_panel(entries: Sequence[_Entry], say: Catalogue) -> Panel:
    bars = []
    for entry, row in _rows(entries):
        bars.append(
            _solved_bar(entry, row.max_gain_dbi, numerals.highest_gain(row.max_gain_dbi), bound_of_gain(row), say)
        )
    return Panel(say("plots.axes.gain"), bars, notes_head=say("plots.set_by.head"))


def _distance_panel(entries: Sequence[_Entry], say: Catalogue) -> Panel:
    unit, per_cm = numerals.length_unit(max(_distance_cm(row) for _, row in _rows(entries)))
    bars = []
    for entry, row in _rows(entries):
        distance_cm = _distance_cm(row)
        bound = bound_of_distance(row, distance_cm)
        bars.append(_solved_bar(entry, distance_cm * per_cm, numerals.length(distance_cm), bound, say))
    return Panel(say("plots.axes.least_distance", unit=unit), bars, notes_head=say("plots.set_by.head"))


_PANELS: dict[str, Callable[[Sequence[_Entry], Catalogue], Panel]] = {
    "gains": _gain_panel,
    "distances": _distance_panel,
    "margins": _margin_panel,
}


def _has_a_figure(groups: Groups) -> bool:
    return any(entry.part.margin_db is not None for entry in _every(groups))


def _are_sums_that_pass(groups: Groups) -> bool:
    """Tells whether all are sums that pass. Beside solved modes, those say only that the solving worked."""
    return all(entry.passes and isinstance(entry.part, Combination) for entry in _every(groups))


def margins(results: Results, say: Catalogue) -> Bars | None:
    """Plots the margins and the solved quantities. Gives None if no result has a figure, or there is only one."""
    found: dict[str, Groups] = {}
    for quantity in _PANELS:
        groups = []
        for assessment in results.assessments:
            groups.append(_entries(assessment, quantity, results, say))
        if any(groups):
            found[quantity] = list(filter(None, groups))
    if not any(map(_has_a_figure, found.values())):
        return None

    if len(found) > 1 and _are_sums_that_pass(found.get("margins", ())):
        found.pop("margins", None)

    if sum(len(_every(groups)) for groups in found.values()) == 1:
        return None

    most = _MOST_BARS if len(found) == 1 else _MOST_BARS_IN_A_SHARED_PLOT
    panels = []
    caption = ""
    for quantity, own in found.items():
        entries, said = _chosen(own, quantity, most, say)
        if quantity == "margins" and len(found) > 1:
            said = say("plots.margins.of_the_rest", caption=said)
        panels.append(_PANELS[quantity](entries, say))
        if caption:
            said = say("plots.then_below", above=caption, below=said)
        caption = said
    return Bars(caption, panels)
