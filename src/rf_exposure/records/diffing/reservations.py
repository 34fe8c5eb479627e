"""Finds the reservations that qualify each side's verdict, in the words of its report, and which are new."""

from collections.abc import Iterator

from rf_exposure.evaluation.questions import question_words
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.findings import Finding
from rf_exposure.model import Population
from rf_exposure.records.diffing import words
from rf_exposure.records.diffing.changes import Reservation, Standing
from rf_exposure.report.sections import names
from rf_exposure.report.sections.conclusion.points import is_in_the_conclusion, points_of_each, reservations
from rf_exposure.report.sections.conclusion.statement import doubts
from rf_exposure.wording.catalogue import built_in, in_english
from rf_exposure.wording.phrases import phrase, series

Said = tuple[str, str]  # the market that it is said of, which is empty for the whole case, and the text


def _market(assessment: Assessment) -> str:
    """Names an assessment by its authority and population, which stay the same when a change brings another rule."""
    authority = in_english(assessment.rule.authority)
    if assessment.population == Population.GENERAL:
        return authority
    return f"{authority}, {words.POPULATIONS[assessment.population]}"


def _of_the_evaluation(results: Results) -> list[Finding]:
    """Gives the findings without the notes on how files were read, which a report's inputs do not bring back."""
    reading = {(note.code, note.place) for note in results.case.reading_notes}
    return [finding for finding in results.findings if (finding.code, finding.place) not in reading]


def _printed_findings(results: Results) -> Iterator[str]:
    """Words the findings that a report shows outside the points of its assessments."""
    of_the_case = reservations(results)
    for finding in _of_the_evaluation(results):
        is_shown = bool(finding.waived) or finding.code == "calibration-expired"
        if finding in of_the_case or (is_shown and not is_in_the_conclusion(finding, results)):
            sentences = [names.for_a_reader(finding, results.assessments)]
            if finding.waived:
                sentences += [phrase("notes.accepted"), finding.waived]
            yield in_english(series(sentences, "space"))


def _stated(results: Results) -> list[Said]:
    """Lists every reservation that a report of these results states, each once."""
    found = []
    for assessment, points in zip(results.assessments, points_of_each(results), strict=True):
        texts = [*map(in_english, points), doubts([assessment], built_in())]
        found += [(_market(assessment), text) for text in texts if text]
    of_the_case = list(_printed_findings(results))
    of_the_case += [in_english(question_words(question)) for question in results.questions]
    if results.case.kept_elsewhere:
        of_the_case.append(in_english(phrase("headline.left_out", transmitters=series(results.case.kept_elsewhere))))
    return list(dict.fromkeys([*found, *(("", text) for text in of_the_case)]))


def reservation_changes(old: Results, new: Results) -> tuple[Reservation, ...]:
    """Gives the reservations of both sides, the new ones first. The same words for several markets are one."""
    before, after = _stated(old), _stated(new)
    by_standing = {
        Standing.NEW: [said for said in after if said not in before],
        Standing.AS_BEFORE: [said for said in after if said in before],
        Standing.GONE: [said for said in before if said not in after],
    }
    found = []
    for standing, all_said in by_standing.items():
        markets_of: dict[str, list[str]] = {}
        for market, text in all_said:
            markets_of.setdefault(text, []).append(market)
        found += [Reservation(text, standing, tuple(filter(None, markets))) for text, markets in markets_of.items()]
    return tuple(found)


def _unprinted_warnings(results: Results) -> list[str]:
    found = []
    for finding in _of_the_evaluation(results):
        is_printed = finding.code in ("unconfirmed-table", "open-question", "calibration-expired")
        if finding.severity == "warning" and not is_printed and not is_in_the_conclusion(finding, results):
            found.append(finding.problem)
    return list(dict.fromkeys(found))


def warning_changes(old: Results, new: Results) -> tuple[Reservation, ...]:
    """Gives the later side's other warnings, which are for the lab and which its report does not print."""
    before = _unprinted_warnings(old)
    found = []
    for text in _unprinted_warnings(new):
        if text in before:
            found.append(Reservation(text, Standing.AS_BEFORE))
        else:
            found.append(Reservation(text, Standing.NEW))
    return tuple(found)
