"""Open questions about a lab's file. A pass must hold under all of their worst answers at once."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rf_exposure import numerals
from rf_exposure.evaluation.assess import judged
from rf_exposure.evaluation.findings.concerns import Concern, concern, under
from rf_exposure.evaluation.numbering import numbered
from rf_exposure.evaluation.ranking import by_transmitter, worst_of
from rf_exposure.evaluation.results import Assessment
from rf_exposure.evaluation.sums import Combination, combine_all
from rf_exposure.model import Case, Mode, Question, Verdict
from rf_exposure.model.changes import changes_anything, with_answers
from rf_exposure.rules import registry
from rf_exposure.rules.checks import Remark
from rf_exposure.rules.judge import withheld
from rf_exposure.rules.rows import LIMIT_EXCEEDED, Row
from rf_exposure.rules.selection import scopes
from rf_exposure.wording.phrases import Phrase, phrase, series

OPEN_QUESTION = "open-question"


@dataclass(frozen=True)
class Asked:
    """The assessments once the worst answers have been tried, the questions that matter, and a warning for each."""

    assessments: tuple[Assessment, ...]
    questions: tuple[Question, ...]
    concerns: tuple[Concern, ...]


def _at_printed_values(mode: Mode, printed: Mode | None) -> Mode:
    """Fixes a mode's solved gain or distance at the value that the report prints."""
    if printed is None:
        return mode
    if mode.solve_gain and printed.gain_dbi is not None:
        return replace(mode, gain_dbi=printed.gain_dbi, solve_gain=False)
    if mode.solve_distance and printed.distance_cm is not None:
        return replace(mode, distance_cm=printed.distance_cm, solve_distance=False)
    return mode


def _as_assessed(case: Case, assessment: Assessment) -> Case:
    """Narrows a case to the market of one assessment, with its solved gains and distances fixed as printed."""
    printed = {row.mode.number: row.mode for row in (*assessment.rows, *assessment.guests)}
    transmitters = []
    for transmitter in case.transmitters:
        modes = tuple(_at_printed_values(mode, printed.get(mode.number)) for mode in transmitter.modes)
        transmitters.append(replace(transmitter, modes=modes))
    rules = tuple(name for name in case.rules if registry.market_id_of(name) == assessment.rule.market)
    return replace(case, transmitters=tuple(transmitters), rules=rules)


def _matters(question: Question, case: Case, assessment: Assessment) -> bool:
    """Whether an answer to the question could change a figure of the assessment."""
    if not any(row.mode.row in question.rows for row in assessment.rows):
        return False
    if question.worst is None:
        return True
    if question.worst == question.assumed:  # another answer can only help
        return assessment.verdict != Verdict.PASS
    return changes_anything(case, question.changes_of(question.worst))


def _failures(worst_case: Case, assessment: Assessment) -> list[Row | Combination]:
    """Judges a case under its worst answers, and returns the rows and sums that do not pass.

    A nearer distance may have put them under another rule of the market.
    """
    own = [scope for scope in scopes(numbered(worst_case)) if scope.population == assessment.population]
    same_rule = [scope for scope in own if scope.rule == assessment.rule]
    found: list[Row | Combination] = []
    for scope in same_rule or own:
        _, rows, combinations = judged(scope)
        found += [row for row in rows if row.verdict != Verdict.PASS]
        found += [combination for combination in combinations if combination.verdict != Verdict.PASS]
    return found


def _at_stake(failures: Sequence[Row | Combination]) -> Phrase:
    """Says what the worst answers lead to, with the highest figure that is over its limit or threshold."""
    rows = [one for one in failures if isinstance(one, Row)]
    exposures = [row.ratio or 0 for row in rows if row.has_remark(LIMIT_EXCEEDED)]
    sums = [one.ratio or 0 for one in failures if isinstance(one, Combination) and one.verdict == Verdict.FAIL]
    if exposures or sums:
        return phrase("questions.over_the_limit", percent=numerals.share(max(exposures + sums)))
    for row in rows:
        if any(cap.exceeded for cap in row.caps):
            return phrase("questions.over_a_cap")
    unexempt = [row.ratio or 0 for row in rows if row.has_remark("not-exempt")]
    if max(unexempt, default=0) > 1:
        return phrase("questions.over_the_threshold", percent=numerals.share(max(unexempt)))
    return phrase("questions.not_shown")


def _withdrawn(
    assessment: Assessment, questions: Sequence[Question], failures: Sequence[Row | Combination]
) -> Assessment:
    """Withdraws the pass of each row that the worst answers break or, for a sum, of each transmitter's worst row."""
    broken = {one.mode.row for one in failures if isinstance(one, Row)} - {""}
    numbers = {row.mode.number for row in assessment.rows if row.mode.row in broken}
    if not numbers:
        asked_about = frozenset().union(*(question.rows for question in questions))
        rows_of = by_transmitter(row for row in assessment.rows if row.mode.row in asked_about)
        numbers = {worst_of(rows).mode.number for rows in rows_of.values()}
    cure = "Answer the open questions, with rf-exposure review."
    remark = Remark(OPEN_QUESTION, "warning", _at_stake(failures), cure, "power")
    kept = []
    for row in assessment.rows:
        if row.mode.number in numbers:
            row = withheld(row, remark)
        kept.append(row)
    combinations = combine_all([one.transmitters for one in assessment.combinations], (*kept, *assessment.guests))
    return replace(assessment, rows=tuple(kept), combinations=combinations, gap=None)


def question_words(question: Question) -> Phrase:
    """An open question as a report prints it."""
    assumed = question.assumed.replace("-", " ")
    return phrase("questions.open", file=question.file, place=question.where, text=question.text, assumed=assumed)


def _concerns(questions: Sequence[Question], at_stake: dict[str, Phrase]) -> Iterator[Concern]:
    for question in questions:
        if question.id in at_stake:
            outcome = at_stake[question.id]
        elif question.worst is None:
            outcome = phrase("questions.unbounded")
        elif question.worst == question.assumed:
            outcome = phrase("questions.worst_assumed")
        else:
            outcome = phrase("questions.no_pass_depends")
        said = phrase("questions.with_outcome", sentences=series([question_words(question), outcome], "space"))
        answers = numerals.listed([answer.name for answer in question.answers], "or")
        cure = f"Answer {question.id} with rf-exposure review: {answers}."
        yield concern(OPEN_QUESTION, "warning", said, question.place, cure)


def ask(case: Case, assessments: Sequence[Assessment]) -> Asked:
    """Tries the worst answers to the open questions, and withdraws any pass that they break.

    A question whose answer could change no figure is not asked.
    """
    still_open = [question for question in case.questions if question.answer is None]
    if not still_open:
        return Asked(tuple(assessments), (), ())
    asked: set[str] = set()
    at_stake: dict[str, Phrase] = {}
    beside_advice: dict[str, Phrase] = {}
    found = []
    for assessment in assessments:
        as_assessed = _as_assessed(case, assessment)
        questions = [question for question in still_open if _matters(question, as_assessed, assessment)]
        asked.update(question.id for question in questions)
        bounded = [question for question in questions if question.changes_of(question.worst)]
        if bounded and assessment.verdict == Verdict.PASS:
            worst_case = with_answers(as_assessed, [question.changes_of(question.worst) for question in bounded])
            failures = _failures(worst_case, assessment)
            if failures:
                assessment = _withdrawn(assessment, bounded, failures)
                said = phrase("questions.under", under=under(assessment), outcome=_at_stake(failures))
                at_stake = {question.id: said for question in bounded} | at_stake
        elif assessment.verdict != Verdict.PASS:
            in_advice = [question for question in bounded if question.worst != question.assumed]
            beside_advice |= {question.id: phrase("questions.may_be_worse") for question in in_advice}
        found.append(assessment)
    questions = [question for question in still_open if question.id in asked]
    return Asked(tuple(found), tuple(questions), tuple(_concerns(questions, beside_advice | at_stake)))


def with_questions_asked(case: Case, asked: Sequence[Question]) -> Case:
    """Leaves the questions that were not asked out of the inputs, so that a report embeds none of their text."""
    kept = {question.id for question in asked} | {one.id for one in case.questions if one.answer is not None}
    if len(kept) == len(case.questions) or "questions" not in case.inputs.case:
        return case
    typed = dict(case.inputs.case)
    listed = typed.pop("questions")
    if kept:
        if not isinstance(listed, list):
            listed = [listed]
        typed["questions"] = [question for question in listed if question["id"] in kept]
    return replace(case, inputs=replace(case.inputs, case=typed))
