"""The sentences that stand around the tables of a comparison."""

from collections.abc import Collection, Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.results import Results
from rf_exposure.model import Verdict
from rf_exposure.records.diffing.changes import Diff, Standing, Summary, Version
from rf_exposure.records.verifying.pages import PageState
from rf_exposure.rules import registry
from rf_exposure.version import __version__
from rf_exposure.wording.catalogue import built_in

TITLE = "Record of changes to an RF exposure evaluation"
METHOD = (
    f"The earlier and the later inputs were both evaluated with rf-exposure {__version__}. A change in dB is the "
    "margin that was lost: a positive change is nearer to the limit, or further over it. Only the conditions of use "
    "that changed are listed; each report states its conditions in full."
)
NO_CLASS = (
    "This record does not say which class of permissive change applies, or whether a new authorisation is needed. "
    "That is for the applicant and the certification body to decide."
)
PICTURES_NOT_COMPARED = "The comparison is of inputs and results. It does not cover photographs or drawings."
ROUNDING = (
    "The rule for SAR test exclusion rounds the power, the distance and the result. The rounded value decides the "
    "verdict and gives the margin, so the margin moves in steps. The change in dB is that of the unrounded value."
)
_ABOUT_SIGNATURES = {
    "broken": "A digital signature on the {} report does not hold, so it may have been altered since it was signed.",
    "not-checked": "The {} report bears a digital signature, which was not checked.",
}
_ABOUT_PAGES: dict[str | None, str] = {
    PageState.CHANGED: "The pages of the {} report are not as they were built. Its embedded inputs are compared.",
    PageState.REWRITTEN: "The pages of the {} report could not be checked. Its embedded inputs are compared.",
}


def verdict_word(verdict: str) -> str:
    """Words a verdict as a report does."""
    return built_in()(f"verdicts.{verdict}")


def one_market_only(market_id: str, markets_of_the_case: Collection[str]) -> list[str]:
    """Names the markets of a case that are left out, because the report on the other side is for one alone."""
    others = [registry.market(other).authority for other in sorted(markets_of_the_case) if other != market_id]
    if not others:
        return []
    authority = registry.market(market_id).authority
    return [f"The report is for {authority} alone, so the case is not compared for {numerals.listed(others, 'or')}."]


def about_what_is_stored(version: Version, which: str) -> list[str]:
    """Says why a report may not be relied on as it stands. `which` is `earlier` or `later`."""
    stored = version.stored
    found: list[str] = []
    if stored is None:
        return found
    if stored.signatures in _ABOUT_SIGNATURES:
        found.append(_ABOUT_SIGNATURES[stored.signatures].format(which))
    if stored.pages in _ABOUT_PAGES:
        found.append(_ABOUT_PAGES[stored.pages].format(which))
    if stored.draft:
        found.append(f"The {which} report is a draft.")
    if stored.inputs_differ:
        found.append(
            f"The inputs embedded in the {which} report do not match its digests, so it may have been altered."
        )
    if stored.results_differ:
        text = (
            f"The results stored in the {which} report, which was made with version {stored.made_with}, differ from "
            "today's recomputation. The figures here are the recomputed ones."
        )
        if stored.verdict in tuple(Verdict) and stored.verdict != version.verdict:
            was, now = verdict_word(str(stored.verdict)), verdict_word(version.verdict)
            text += f" That report's verdict was “{was}”; recomputed, it is “{now}”."
        found.append(text)
    if stored.conditions_in_doubt:
        found.append(f"The conditions printed in the {which} report may differ from those recomputed here.")
    return found


def about_open_questions(results: Results, which: str) -> list[str]:
    """Says how many open questions one side has on its source data, if any. `which` is `earlier` or `later`."""
    if not results.questions:
        return []
    return [
        f"The {which} evaluation has {numerals.counted(len(results.questions), 'open question')} on its source data."
    ]


def _what_differs(diff: Diff) -> str:
    if diff.inputs:
        return f"The inputs of the evaluation have {numerals.counted(len(diff.inputs), 'change')}."
    if diff.settings:
        return "Only the identity or the report's settings differ."
    if diff.outcome_differs:
        return "No input differs in value, but a result or a condition does."
    return "No input differs."


def _greatest_rise(diff: Diff) -> str:
    """Names the result that lost the most margin, of those that have one on both sides."""
    rises = []
    for assessment in diff.assessments:
        for result in (*assessment.rows, *assessment.sums):
            if result.change_db is not None and round(result.change_db, 2) > 0:
                rises.append((result.change_db, result))
    if not rises:
        return ""
    change_db, result = max(rises, key=lambda rise: rise[0])
    text = f"Of the results that can be compared, the greatest loss of margin is {change_db:.2f} dB ({result.name})"
    if result.after is not None and result.after.unrounded_value is not None:
        return f"{text}, before the rule's rounding."
    return f"{text}."


def _smallest_margin(summaries: Sequence[Summary | None]) -> str:
    """Words the smallest margin of one side with what it is a margin to, or gives nothing if there is none."""
    margins = [(one.margin_db, one.margin_to) for one in summaries if one is not None and one.margin_db is not None]
    if not margins:
        return ""
    margin_db, margin_to = min(margins)
    return f"{numerals.margin(margin_db)} dB (to {margin_to})"


def _smallest_margins(diff: Diff) -> str:
    """Gives the smallest margin of a pass. Beside any other verdict, a margin could be taken for compliance."""
    before = _smallest_margin([assessment.before for assessment in diff.assessments])
    after = _smallest_margin([assessment.after for assessment in diff.assessments])
    if diff.new.verdict != Verdict.PASS or not after:
        return ""
    if diff.old.verdict != Verdict.PASS or not before:
        return f"The smallest margin is now {after}."
    if before == after:
        return f"The smallest margin remains {after}."
    return f"The smallest margin was {before}, and is now {after}."


def _reservations(diff: Diff) -> str:
    """Counts what qualifies the later verdict, and how much of that is new."""
    standings = [one.standing for one in diff.reservations if one.standing != Standing.GONE]
    new = standings.count(Standing.NEW)
    if not standings:
        return ""
    what = f"{len(standings)} remarks or reservations"
    if len(standings) == 1:
        what = "1 remark or reservation"
    if new == 0:
        return f"The later verdict comes with {what}, as before."
    if new == len(standings):
        return f"The later verdict comes with {what} that the earlier one did not have."
    return f"The later verdict comes with {what}, {new} of them new."


def headline(diff: Diff) -> str:
    """Says whether anything differs, and what became of the verdict, its reservations and its margin."""
    before, after = verdict_word(diff.old.verdict), verdict_word(diff.new.verdict)
    subject = "The overall verdict"
    if any(stored is not None and stored.results_differ for stored in (diff.old.stored, diff.new.stored)):
        subject = "As recomputed, the overall verdict"
    verdict = f"{subject} changes from “{before}” to “{after}”."
    if before == after:
        verdict = f"{subject} is “{after}” before and after."
    parts = [_what_differs(diff), verdict, _reservations(diff), _smallest_margins(diff), _greatest_rise(diff)]
    return " ".join(part for part in parts if part)


def without_a_table(diff: Diff) -> list[str]:
    """Says that no condition changed, where a reader might wonder at the missing table."""
    if diff.conditions or not diff.inputs:
        return []
    if any(assessment.verdict_after == Verdict.PASS for assessment in diff.assessments):
        return ["No condition of use has changed."]
    return ["Neither evaluation shows compliance, so no conditions of use are given."]
