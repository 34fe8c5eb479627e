"""The plots with a row for each mode or sum: margins, and the shares of a sum."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Verdict
from rf_exposure.report.plots.charts import Bar, Bars, Stack, Stacks
from rf_exposure.report.sections import names
from rf_exposure.rules.rows import Row
from rf_exposure.wording.catalogue import Catalogue

_MOST_BARS = 14
_NO_MARGIN_DB = 0.05


def _shortened(text: str, length: int) -> str:
    if len(text) <= length:
        return text
    half = length // 2
    return f"{text[:half].rstrip()}…{text[1 - half :].lstrip()}"


def label_under(label: str, assessment: Assessment, results: Results, say: Catalogue) -> str:
    """With the rule, if the report has several."""
    if len(results.assessments) == 1:
        return _shortened(label, 44)
    return f"{_shortened(label, 32)} · {say.text(names.short_title(assessment, results.assessments))}"


def _with_verdict(text: str, verdict: Verdict, say: Catalogue) -> str:
    return text if verdict == Verdict.PASS else f"{text}  {say(f'verdicts.{verdict}')}"


def _parts(assessment: Assessment, rows: Sequence[Row]) -> Iterator[tuple[str, float | None, Verdict]]:
    """Rows of a table may share a mode's name, one for each channel, and are then told apart by frequency."""
    alike = Counter(row.mode.label for row in rows)
    for row in rows:
        label = row.mode.label
        if alike[label] > 1:
            label = f"{label}, {numerals.span(row.mode.low_mhz, row.mode.high_mhz)} MHz"
        yield label, row.margin_db, row.verdict
    for combination in assessment.combinations:
        yield combination.name, combination.margin_db, combination.verdict


def margins(results: Results, say: Catalogue) -> Bars | None:
    """None where there is nothing to compare: one bar alone, or solved modes that all have no margin."""
    assessments = results.assessments
    every_mode = sum(len(one.rows) + len(one.combinations) for one in assessments) <= _MOST_BARS
    bars = []
    for assessment in assessments:
        for label, margin_db, verdict in _parts(assessment, assessment.rows if every_mode else assessment.worst_rows):
            if margin_db is not None:
                words = _with_verdict(numerals.margin(margin_db), verdict, say)
                bars.append(
                    Bar(label_under(label, assessment, results, say), margin_db, words, verdict == Verdict.PASS)
                )
    bars.sort(key=lambda bar: (bar.passes, bar.margin_db))
    if len(bars) < 2 or all(abs(bar.margin_db) < _NO_MARGIN_DB for bar in bars):
        return None

    key = "plots.margins.modes" if every_mode else "plots.margins.worst_modes"
    with_sums = any(assessment.combinations for assessment in assessments)
    caption = say(f"{key}_and_sums" if with_sums else key)
    if len(bars) > _MOST_BARS:
        caption = say("plots.margins.cut", caption=caption, shown=str(_MOST_BARS), all=str(len(bars)))
    return Bars(caption, say("plots.axes.margin"), bars[:_MOST_BARS])


def shares_of_sums(results: Results, say: Catalogue) -> Stacks | None:
    stacks = []
    for assessment in results.assessments:
        for combination in assessment.combinations:
            total = combination.worst_sum
            if total is None or not total.added:
                continue
            label = label_under(combination.name, assessment, results, say)
            shares = [(_shortened(row.transmitter, 24), 100 * term.ratio) for row, term in total.parts]
            words = _with_verdict(f"{numerals.share(total.ratio)} %", combination.verdict, say)
            stacks.append(Stack(label, shares, words, combination.verdict == Verdict.PASS))
    if not stacks:
        return None
    stacks.sort(key=lambda stack: -stack.total)
    caption = say("plots.sums.caption")
    if len(stacks) > _MOST_BARS:
        caption = say("plots.sums.cut", caption=caption, shown=str(_MOST_BARS), all=str(len(stacks)))
    return Stacks(caption, say("plots.axes.share"), stacks[:_MOST_BARS])
