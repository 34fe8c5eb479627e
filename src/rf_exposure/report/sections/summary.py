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
    """The summary on the first page, for summary.html and cover.html.

    `headline` says what the verdict is and what it depends on. `tightest` names the rule that asks the most, or is
    empty with one rule.
    """

    verdict: Verdict
    verdict_word: str
    headline: str
    tightest: str
    table: Grid
    of_several: bool = True  # whether the table picks from several results, and so says something new


def _leeway(row: Row) -> float | None:
    """A solved row's gain, or its distance negated, so that less is always stricter. None if nothing was solved."""
    mode = row.mode
    if mode.solve_gain:
        return mode.gain_dbi
    if mode.solve_distance and mode.distance_cm is not None:
        return -mode.distance_cm
    return None


def _binding(assessments: Sequence[Assessment]) -> list[Phrase]:
    """The titles of the strictest assessments, for the modes whose solved gain or distance differs between them."""
    answers: dict[int, dict[float, Phrase]] = {}  # for each mode, the first assessment that gives each leeway
    for assessment in assessments:
        for row in assessment.rows:
            leeway = _leeway(row)
            if leeway is not None:
                answers.setdefault(row.mode.number, {}).setdefault(leeway, names.title(assessment))
    strictest = []
    for title_by_leeway in answers.values():
        if len(title_by_leeway) > 1:
            strictest.append(title_by_leeway[min(title_by_leeway)])
    return list(dict.fromkeys(strictest))


def _tightest(results: Results, say: Catalogue) -> str:
    """The sentence that names the strictest rule. Empty with one rule, or if further evaluation is needed.

    That is the rule with the least margin. But solving uses up every rule's margin, so in a case that passes, the gain
    or distance that each allows is compared first.
    """
    margins = [(one.margin_db, one) for one in results.assessments if one.margin_db is not None]
    if len({assessment.rule.id for _, assessment in margins}) < 2 or results.verdict == Verdict.EVALUATE:
        return ""
    binding: list[Phrase] = []
    if results.verdict == Verdict.PASS:
        binding = _binding(results.assessments)
    if len(binding) == 1:
        return say("summary.tightest", rule=binding[0])
    if binding:
        return say("summary.tightest_several", rules=series(binding, "semicolon"))
    margin_db, least = min(margins, key=lambda pair: pair[0])
    return say("summary.tightest_by_margin", rule=names.title(least), margin=numerals.margin(margin_db))


def _row_cells(row: Row, say: Catalogue) -> list[Cell]:
    label = row.mode.label
    if row.mode.solve_gain and row.mode.gain_dbi is not None:  # another market may allow less
        label = say("summary.with_gain", mode=label, gain=numerals.highest_gain(row.mode.gain_dbi))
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
    """The summary's cells for a combination. A sum that lacks a term is printed as "at least", with no margin."""
    margin_db = None
    if combination.margin_db is not None and combination.worst_sum:
        margin_db = combination.worst_sum.margin_db
    at_least = ""
    if combination.without_term and combination.sums:
        at_least = "≥ "
    value, _ = numerals.compared(combination.ratio, 1)
    return [
        Cell(combination.name, TEXT),
        Cell(at_least + value),
        Cell("1"),
        Cell(say("summary.sum"), TEXT),
        Cell(at_least + numerals.share(combination.ratio)),
        Cell(numerals.margin(margin_db)),
    ]


def _badness(combination: Combination) -> tuple[int, float]:
    """Sorts combinations by their verdict and then by their sum, the worst last."""
    return combination.verdict.severity, combination.ratio or 0.0


def _lines(assessment: Assessment, name: Words, say: Catalogue) -> list[Line]:
    """An assessment's lines in the summary: its worst mode and its worst combination, each with its verdict.

    The one with the worse verdict stands first, beside the rule's name.
    """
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


def _other_modes_in_the_sum(assessment: Assessment) -> list[str]:
    """Names the mode that stands for the worst mode's transmitter in the worst sum, if solving makes it another one."""
    worst = assessment.worst_row.mode
    if not assessment.combinations or not (worst.solve_gain or worst.solve_distance):
        return []
    total = max(assessment.combinations, key=_badness).worst_sum
    if total is None:
        return []
    of_its_transmitter = [row.mode for row, _ in total.parts if row.transmitter == worst.transmitter]
    return [mode.label for mode in of_its_transmitter if mode.number != worst.number]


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
    others = dict.fromkeys(label for one in assessments for label in _other_modes_in_the_sum(one))
    if others:
        notes.append(say("summary.note_other_mode", modes=series(others, "semicolon")))
    lines = []
    if len({assessment.population for assessment in assessments}) > 1:
        for assessment in assessments:
            lines += _lines(assessment, names.title(assessment), say)
        return Grid(say("summary.caption"), heads, lines, notes)
    # The caption names the one population, so the lines need not.
    for assessment in assessments:
        lines += _lines(assessment, names.heading(assessment), say)
    return Grid(say(f"summary.caption_for.{assessments[0].population}"), heads, lines, notes)


def summary(results: Results, say: Catalogue) -> Summary:
    """Gathers the summary on the first page."""
    return Summary(
        verdict=results.verdict,
        verdict_word=say(f"verdicts.{results.verdict}"),
        headline=say.text(headline(results)),
        tightest=_tightest(results, say),
        table=_table(results.assessments, say),
        of_several=sum(len(assessment.rows) for assessment in results.assessments) > 1,
    )
