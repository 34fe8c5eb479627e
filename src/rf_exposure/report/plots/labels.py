"""What several plots call the same things."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.evaluation.sums import Sum
from rf_exposure.model import Basis, Verdict
from rf_exposure.report.sections import names
from rf_exposure.rules.rows import Row
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import series

_MOST_RULES_NAMED = 3


def _with_its_figures(text: str, length: int) -> str | None:
    """Shortens a text by leaving out its longest words, but none that holds a figure. Gives None if that fails."""
    words = text.split(" ")
    plain = []
    for index, word in enumerate(words):
        if not any(map(str.isdigit, word)):
            plain.append(index)
    if len(plain) == len(words):
        return None
    for index in sorted(plain, key=lambda index: -len(words[index])):
        words[index] = "…"
        short = re.sub(r" ?…( …)* ?", "…", " ".join(words))
        if len(short) <= length:
            return short
    return None


def shortened(text: str, length: int) -> str:
    """Shortens a name to a length, and keeps what tells it from others.

    Names that are alike differ in their figures, as in 2.4 GHz and 5 GHz, or else at their ends.
    """
    if len(text) <= length:
        return text
    with_figures = _with_its_figures(text, length)
    if with_figures is not None:
        return with_figures
    half = length // 2
    return f"{text[:half].rstrip()}…{text[1 - half :].lstrip()}"


def rules_named(assessments: Sequence[Assessment], results: Results, say: Catalogue) -> str:
    """Names the rules of the assessments. Of many, it names the first two and counts the rest."""
    titles = []
    for assessment in assessments:
        titles.append(names.short_title(assessment, results.assessments))
    if len(titles) > _MOST_RULES_NAMED:
        named = titles[: _MOST_RULES_NAMED - 1]
        return say("plots.more_rules", rules=series(named, "comma"), count=str(len(titles) - len(named)))
    return say.text(series(titles))


def heading(assessment: Assessment, results: Results, say: Catalogue) -> str:
    """Gives the heading of an assessment's rows. A report with one assessment needs none."""
    if len(results.assessments) == 1:
        return ""
    return rules_named([assessment], results, say)


def mode_labels(rows: Sequence[Row], say: Catalogue) -> list[str]:
    """Names each row. Rows that share a mode's name, one for each channel, are told apart by frequency."""
    alike = Counter(row.mode.label for row in rows)
    labels = []
    for row in rows:
        mode = row.mode
        if alike[mode.label] > 1:
            labels.append(say("plots.channel", mode=mode.label, mhz=numerals.span(mode.low_mhz, mode.high_mhz)))
        else:
            labels.append(mode.label)
    return labels


def with_verdict(figure: str, verdict: Verdict, say: Catalogue) -> str:
    """Adds the verdict to a figure, unless it is a pass."""
    if verdict == Verdict.PASS:
        return figure
    return say("plots.with_verdict", figure=figure, verdict=say(f"verdicts.{verdict}"))


def is_held_to_a_limit(total: Sum) -> bool:
    """Tells whether a sum is of shares of the exposure limit. Some rules count an exempt source so too."""
    return total.basis not in (Basis.EXEMPTION, Basis.SMALL_SOURCES)


def limit_of(evaluated: Iterable[bool], say: Catalogue) -> str:
    """Names the line: a limit, a threshold, or both. What is not evaluated is held to a threshold."""
    kinds = set(evaluated)
    if kinds == {False}:
        return say("plots.line.threshold")
    if False in kinds:
        return say("plots.line.either")
    return say("plots.line.limit")
