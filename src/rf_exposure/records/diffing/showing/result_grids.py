"""The verdicts and the results of a comparison as tables, with a line for before and a line for after."""

from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.model import Verdict
from rf_exposure.records.diffing import words
from rf_exposure.records.diffing.changes import AssessmentChange, Diff, Outcome, ResultChange, Summary
from rf_exposure.records.diffing.showing.sentences import verdict_word
from rf_exposure.report.layout.grids import TEXT, Cell, Column, Grid, Head, Line, grid, group_line
from rf_exposure.wording.catalogue import built_in

_JOINED = "joined"  # the style of a line that has no rule between it and the next


@dataclass(frozen=True)
class _Entry:
    """One line of a table of results."""

    name: str
    when: str
    outcome: Outcome
    change: str = ""
    style: str = ""


def _heading(key: str) -> str:
    return built_in()(f"heads.{key}")


def _verdict_cell(verdict: str, remark: str = "") -> Cell:
    text = words.joined(verdict_word(verdict), remark)
    if verdict == Verdict.PASS:
        return Cell(text, "t ok")
    return Cell(text, "t bad")


def _summary_line(when: str, summary: Summary | None, verdict: str | None, style: str = "") -> Line:
    if summary is None or verdict is None:
        return Line([Cell(when, TEXT), Cell("Not assessed", TEXT), Cell("", TEXT), Cell(""), Cell("", TEXT)], style)
    cells = [
        Cell(when, TEXT),
        Cell(summary.title, TEXT),
        Cell(summary.tightest or numerals.BLANK, TEXT),
        Cell(numerals.margin(summary.margin_db)),
        _verdict_cell(verdict),
    ]
    return Line(cells, style)


def verdicts_grid(diff: Diff) -> Grid:
    """Gives each assessment's verdict and smallest margin, before and after."""
    heads = [
        Head("", "", TEXT),
        Head("Assessment", "", TEXT),
        Head("Smallest margin for", "", TEXT),
        Head(_heading("margin"), "dB"),
        Head(_heading("verdict"), "", TEXT),
    ]
    lines = []
    for assessment in diff.assessments:
        lines.append(_summary_line("Before", assessment.before, assessment.verdict_before, _JOINED))
        lines.append(_summary_line("After", assessment.after, assessment.verdict_after))
    notes = []
    if any(outcome.ratio is None for assessment in diff.assessments for outcome in assessment.outcomes):
        notes.append("A mode or a sum that has no figure is not counted in the smallest margin.")
    return Grid("Verdicts and smallest margins", heads, lines, notes)


def _change_db(result: ResultChange) -> str:
    text = numerals.fixed(result.change_db, 2)
    if result.change_db is not None and round(result.change_db, 2) > 0:
        return f"+{text}"
    return text


def _entries(results: Sequence[ResultChange]) -> list[_Entry]:
    """Gives two lines for a result that has changed, and one for any other."""
    found = []
    for result in results:
        before, after = result.before, result.after
        if before is not None and before == after:
            found.append(_Entry(result.name, "Both", before, _change_db(result)))
        elif before is not None and after is not None:
            found.append(_Entry(result.name, "Before", before, style=_JOINED))
            found.append(_Entry("", "After", after, _change_db(result)))
        elif before is not None:
            found.append(_Entry(result.name, "Before only", before, numerals.BLANK))
        elif after is not None:
            found.append(_Entry(result.name, "After only", after, numerals.BLANK))
    return found


def _value_and_limit(outcome: Outcome) -> tuple[str, str]:
    """Words an outcome's value and limit as a report does. A value that its rule rounds has one decimal."""
    if outcome.unrounded_value is not None:
        return numerals.fixed(outcome.value, 1), numerals.fixed(outcome.limit, 1)
    return numerals.compared(outcome.value, outcome.limit)


def _method(entry: _Entry) -> str:
    return entry.outcome.method[:1].upper() + entry.outcome.method[1:]


def _columns(assessment: AssessmentChange) -> list[Column[_Entry]]:
    columns: list[Column[_Entry]] = [
        Column(_heading("mode"), "", lambda entry: entry.name, TEXT),
        Column("", "", lambda entry: entry.when, TEXT),
        Column("Method", "", _method, TEXT),
    ]
    if assessment.is_rounded:
        columns.append(Column(_heading("unrounded"), "", lambda entry: numerals.sig(entry.outcome.unrounded_value)))
    columns.append(Column(_heading("value"), "", lambda entry: _value_and_limit(entry.outcome)[0]))
    columns.append(Column(_heading("limit"), "", lambda entry: _value_and_limit(entry.outcome)[1]))
    if any(outcome.unit for outcome in assessment.outcomes):
        columns.append(Column(_heading("unit"), "", lambda entry: entry.outcome.unit, TEXT))
    return [
        *columns,
        Column(_heading("share"), "%", lambda entry: numerals.share(entry.outcome.ratio)),
        Column(_heading("margin"), "dB", lambda entry: numerals.margin(entry.outcome.margin_db)),
        Column("Change", "dB", lambda entry: entry.change),
        Column(_heading("verdict"), "", lambda entry: _verdict_cell(entry.outcome.verdict, entry.outcome.remark), TEXT),
    ]


def _lines(columns: Sequence[Column[_Entry]], results: Sequence[ResultChange]) -> list[Line]:
    return [Line([column.cell(entry) for column in columns], entry.style) for entry in _entries(results)]


def _changed_its_measure(result: ResultChange) -> bool:
    """Whether a result has margins on both sides, but to different kinds of limit or threshold."""
    if result.before is None or result.after is None or None in (result.before.margin_db, result.after.margin_db):
        return False
    return result.before.held_against != result.after.held_against


def _sources(assessment: AssessmentChange) -> list[str]:
    """Cites the limits that the modes are compared with."""
    cited = {}
    for when, summary in (("before", assessment.before), ("after", assessment.after)):
        if summary is not None and summary.limits:
            cited[when] = "; ".join(summary.limits)
    if len(cited) == 2 and cited["before"] == cited["after"]:
        return [f"Limits: {cited['after']}."]
    return [f"Limits {when}: {text}." for when, text in cited.items()]


def _has_several_sums_of_a_combination(assessment: AssessmentChange) -> bool:
    before = [total.name for total in assessment.sums if total.before is not None]
    after = [total.name for total in assessment.sums if total.after is not None]
    return len(set(before)) < len(before) or len(set(after)) < len(after)


def _notes(assessment: AssessmentChange) -> list[str]:
    notes = _sources(assessment)
    if any(outcome.is_threshold for outcome in assessment.outcomes):
        notes.append("For an exemption or an exclusion, the limit shown is its threshold.")
    if assessment.is_rounded:
        notes.append("Where the rule rounds, the change in dB is that of the unrounded value.")
    if any(_changed_its_measure(result) for result in (*assessment.rows, *assessment.sums)):
        notes.append("No change in dB is given between different kinds of limit or threshold.")
    if assessment.sums:
        notes.append("The limit of a sum is 100 %.")
    if _has_several_sums_of_a_combination(assessment):
        notes.append("The verdict beside a sum is that of all the sums of its transmitters.")
    return notes


def results_grid(assessment: AssessmentChange) -> Grid:
    """Gives every mode and sum of an assessment, each with its limit."""
    columns = _columns(assessment)
    lines = _lines(columns, assessment.rows)
    if assessment.sums:
        lines.append(group_line("Simultaneous transmission", len(columns)))
        lines += _lines(columns, assessment.sums)
    return Grid(f"Results: {assessment.title}", grid("", columns, []).heads, lines, _notes(assessment))
