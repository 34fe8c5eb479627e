"""The first page's verdict, and a line for the worst case under each rule."""

from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.evaluation.sums import Combination
from rf_exposure.model import Verdict
from rf_exposure.report.layout.grids import TEXT, Cell, Grid, Head, Line, verdict_cell
from rf_exposure.report.sections import names
from rf_exposure.report.sections.conclusion.headline import headline
from rf_exposure.rules.rows import Row
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Phrase, Words, series


@dataclass(frozen=True)
class Summary:
    """For summary.html and cover.html.

    `headline` says what the verdict is and what it depends on. `tightest` names the rule that asks the most, or is
    empty with one rule.
    """

    verdict: Verdict
    verdict_word: str
    headline: str
    tightest: str
    table: Grid


def _leeway(row: Row) -> float | None:
    """What a solved row is allowed: less is tighter."""
    mode = row.mode
    if mode.solve_gain:
        return mode.gain_dbi
    if mode.solve_distance and mode.distance_cm is not None:
        return -mode.distance_cm
    return None


def _binding(assessments: Sequence[Assessment]) -> list[Phrase]:
    """Where rules differ in a solved gain or distance, those that ask the most."""
    answers: dict[int, dict[float, Phrase]] = {}
    for assessment in assessments:
        for row in assessment.rows:
            leeway = _leeway(row)
            if leeway is not None:
                answers.setdefault(row.mode.number, {}).setdefault(leeway, names.title(assessment))
    return list(dict.fromkeys(own[min(own)] for own in answers.values() if len(own) > 1))


def _tightest(results: Results, say: Catalogue) -> str:
    """By margin, except that solving uses up every rule's margin: then by the gain or distance that each allows."""
    margins = [(one.margin_db, one) for one in results.assessments if one.margin_db is not None]
    if len({assessment.rule.id for _, assessment in margins}) < 2 or results.verdict == Verdict.EVALUATE:
        return ""
    binding = _binding(results.assessments) if results.verdict == Verdict.PASS else []
    if len(binding) == 1:
        return say("summary.tightest", rule=binding[0])
    if binding:
        return say("summary.tightest_several", rules=series(binding, "semicolon"))
    margin_db, least = min(margins, key=lambda pair: pair[0])
    return say("summary.tightest_by_margin", rule=names.title(least), margin=numerals.margin(margin_db))


def _row_cells(row: Row, say: Catalogue) -> list[Cell]:
    label = row.mode.label
    if any(cap.exceeded for cap in row.caps):
        label = say("summary.over_a_cap", mode=label)
    value, limit = names.value_and_limit(row)
    return [
        Cell(label, TEXT),
        Cell(value),
        Cell(limit),
        Cell(names.unit_of(row), TEXT),
        Cell(numerals.share(row.ratio)),
        Cell(numerals.margin(row.margin_db)),
    ]


def _sum_cells(combination: Combination, say: Catalogue) -> list[Cell]:
    """A sum that lacks a term is only a part of the whole, and has no margin."""
    total = None if combination.margin_db is None else combination.worst_sum
    at_least = "≥ " if combination.without_term and combination.sums else ""
    value, _ = numerals.compared(combination.ratio, 1)
    return [
        Cell(combination.name, TEXT),
        Cell(at_least + value),
        Cell("1"),
        Cell(say("summary.sum"), TEXT),
        Cell(at_least + numerals.share(combination.ratio)),
        Cell(numerals.margin(total.margin_db if total else None)),
    ]


def _badness(combination: Combination) -> tuple[int, float]:
    return combination.verdict.severity, 0.0 if combination.ratio is None else combination.ratio


def _lines(assessment: Assessment, name: Words, say: Catalogue) -> list[Line]:
    """The worst mode and the worst combination, each with its verdict. The worse stands first, beside the rule."""
    title = Cell(say.text(name), TEXT)
    row = assessment.worst_row
    first = [*_row_cells(row, say), verdict_cell(row.verdict, say)]
    if not assessment.combinations:
        return [Line([title, *first])]
    combination = max(assessment.combinations, key=_badness)
    second = [*_sum_cells(combination, say), verdict_cell(combination.verdict, say)]
    if combination.verdict.severity > row.verdict.severity:
        first, second = second, first
    return [Line([title, *first], "joined"), Line([Cell("", TEXT), *second])]


def _table(assessments: Sequence[Assessment], say: Catalogue) -> Grid:
    heads = [
        Head(say("heads.rule"), "", TEXT),
        Head(say("heads.worst_case"), "", TEXT),
        Head(say("heads.value")),
        Head(say("heads.limit")),
        Head(say("heads.unit"), "", TEXT),
        Head(say("heads.share"), "%"),
        Head(say("heads.margin"), "dB"),
        Head(say("heads.verdict"), "", TEXT),
    ]
    notes = []
    worst_rows = [assessment.worst_row for assessment in assessments]
    if any(row.check is not None and not row.evaluated for row in worst_rows):
        notes.append(say("summary.note_threshold"))
    if any(row.mode.solve_gain or row.mode.solve_distance for one in assessments for row in one.rows):
        notes.append(say("summary.note_solved"))
    if len({assessment.population for assessment in assessments}) > 1:
        lines = [line for one in assessments for line in _lines(one, names.title(one), say)]
        return Grid(say("summary.caption"), heads, lines, notes)
    lines = [line for one in assessments for line in _lines(one, names.heading(one), say)]
    return Grid(say(f"summary.caption_for.{assessments[0].population}"), heads, lines, notes)


def summary(results: Results, say: Catalogue) -> Summary:
    return Summary(
        verdict=results.verdict,
        verdict_word=say(f"verdicts.{results.verdict}"),
        headline=say.text(headline(results)),
        tightest=_tightest(results, say),
        table=_table(results.assessments, say),
    )
