"""Findings that explain a verdict: why a row or a sum does not pass, and the way forward."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.evaluation.findings.concerns import Concern, concern, under
from rf_exposure.evaluation.findings.unconfirmed import unconfirmed_findings
from rf_exposure.evaluation.ranking import worst_of
from rf_exposure.evaluation.results import Assessment
from rf_exposure.evaluation.solving.gaps import Gap
from rf_exposure.evaluation.solving.remedies import Remedy
from rf_exposure.evaluation.sums import Combination, exemptions_open_to_all
from rf_exposure.findings import Place
from rf_exposure.model import Case, GivenAs, Method, Verdict
from rf_exposure.rules.checks import Remark
from rf_exposure.rules.exemptions.procedure import procedure_of
from rf_exposure.rules.rows import LIMIT_EXCEEDED, Row
from rf_exposure.units import round_down, to_db, within
from rf_exposure.wording.catalogue import in_english
from rf_exposure.wording.phrases import Phrase, Words, phrase, series

_OWN_FIGURES = ("value", "limit", "threshold", "power", "percent", "db", "distance", "boundary", "at")
_POWER_KINDS = {GivenAs.ERP: "erp", GivenAs.EIRP: "eirp", GivenAs.FIELD_STRENGTH: "eirp", GivenAs.CHAINS: "total"}


@dataclass(frozen=True, slots=True)
class SharedRemark:
    """A remark that holds for several modes of a transmitter, as the worst of them has it.

    `label` names that mode, and counts the rest.
    """

    row: Row
    remark: Remark
    label: Words


def _power_remedy(remedy: Remedy, declared_mw: float) -> Phrase:
    mode = remedy.row.mode
    kind = "conducted"
    if mode.given_as is not None:
        kind = _POWER_KINDS.get(mode.given_as, "conducted")
    dbm = numerals.fixed(round_down(to_db(declared_mw), 2), 2)
    way = phrase(f"remedies.power.{kind}", dbm=dbm, mw=numerals.sig_down(declared_mw))
    if mode.tune_up_factor > 1:
        return phrase("remedies.before_tune_up", way=way)
    return way


def remedy_words(remedy: Remedy) -> Phrase:
    """Says what distance, gain or power would let a row pass, and whether its sums would then pass too."""
    ways = []
    if remedy.distance_cm is not None:
        ways.append(phrase("remedies.distance", distance=numerals.length(remedy.distance_cm)))
    if remedy.gain_dbi is not None:
        ways.append(phrase("remedies.gain", gain=numerals.highest_gain(remedy.gain_dbi)))
    if remedy.declared_mw is not None:
        ways.append(_power_remedy(remedy, remedy.declared_mw))
    if remedy.settles_sums is None:
        return phrase("remedies.by_itself", ways=series(ways, "either"))
    if remedy.settles_sums:
        return phrase("remedies.in_company", ways=series(ways, "either"))
    return phrase("remedies.but_not_its_sums", ways=series(ways, "either"))


def _label(row: Row, others: int, same_figures: bool) -> Words:
    if others == 0:
        return row.mode.label
    if not same_figures:
        return phrase("findings.worst_of_several", mode=row.mode.label, count=f"{others + 1:,}")
    if others == 1:
        return phrase("findings.and_one_other_mode", mode=row.mode.label)
    return phrase("findings.and_other_modes", mode=row.mode.label, count=f"{others:,}")


def _kind(remark: Remark) -> Hashable:
    """A key that is equal for remarks which differ only in a mode's own figures. Different citations stay apart."""
    others = tuple((name, words) for name, words in remark.said.values if name not in _OWN_FIGURES)
    return remark.said.key, remark.severity, others


def shared_remarks(assessment: Assessment) -> Iterator[SharedRemark]:
    """Merges the rows' remarks, to give one for each transmitter and kind of remark."""
    groups: dict[tuple[str, Hashable], dict[int, tuple[Row, Remark]]] = {}
    for row in assessment.rows:
        for remark in row.remarks:
            groups.setdefault((row.transmitter, _kind(remark)), {}).setdefault(row.mode.number, (row, remark))
    for group in groups.values():
        worst = worst_of(row for row, _ in group.values())
        _, remark = group[worst.mode.number]
        same_figures = all(other.said == remark.said for _, other in group.values())
        yield SharedRemark(worst, remark, _label(worst, len(group) - 1, same_figures))


def _way_to_pass(assessment: Assessment) -> str:
    if assessment.passing_distance_cm is None:
        return "Lower a power or a gain."
    return f"Every exposure would pass at {numerals.length(assessment.passing_distance_cm)}."


def _without_term(combination: Combination, assessment: Assessment) -> Remark:
    said = phrase("remarks.sum_without_term", transmitters=series(combination.without_term))
    rows = [row for row in (*assessment.rows, *assessment.guests) if row.transmitter in combination.without_term]
    rule = exemptions_open_to_all([rows])
    cure = "Give its measured exposure."
    if rule is not None:
        cure = procedure_of(rule).cure_for_no_term
    if any(row.method == Method.MEASURED_SAR and not row.terms for row in rows):
        cure = "At 20 cm or more a SAR does not stand for the whole exposure. Give its power and gain too."
    return Remark("sum-not-shown", "warning", said, cure)


def combination_remark(combination: Combination, assessment: Assessment) -> Remark | None:
    """Says why a combination does not pass.

    Returns None if it passes, or if it needs evaluation for a reason that a member's own finding already gives.
    """
    ratio = combination.ratio
    if combination.verdict == Verdict.FAIL:
        said = phrase("remarks.sum_exceeded", percent=numerals.share(ratio))
        return Remark(LIMIT_EXCEEDED, "error", said, _way_to_pass(assessment))
    members = [row for row in (*assessment.rows, *assessment.guests) if row.transmitter in combination.transmitters]
    if combination.verdict == Verdict.PASS or any(row.verdict != Verdict.PASS for row in members):
        return None
    if combination.without_term or ratio is None:
        return _without_term(combination, assessment)
    if within(ratio):
        return Remark("sum-not-shown", "warning", phrase("remarks.sum_understated"))
    if any(row.method == Method.MEASURED_SAR for row in members):
        said = phrase("remarks.sum_of_sars", percent=numerals.share(ratio))
        cure = "Evaluate them together outside this report, as by the separation of their peaks or by a volume scan."
        return Remark("sum-not-shown", "warning", said, cure)
    said = phrase("remarks.sum_not_exempt", percent=numerals.share(ratio))
    cure = f"Evaluate the largest term, and give it as measured. {_way_to_pass(assessment)}"
    return Remark("not-exempt", "warning", said, cure)


def gap_remark(gap: Gap) -> Remark:
    """The warning that a device would not pass at some greater distances."""
    start = numerals.length(gap.start_cm)
    if gap.end_cm is None:
        said = phrase("remarks.gap_from", start=start)
        return Remark("further-out", "warning", said, "Assess it there too, if it can be used there.")
    end = numerals.length(gap.end_cm)
    said = phrase("remarks.gap_between", start=start, end=end)
    if gap.rows_beyond is None:
        return Remark("further-out", "warning", said, "Assess it there too, if it can be used there.")
    return Remark("further-out", "warning", said, f"Lower the power or the gain, or keep people {end} away.")


def _about(label: Words, remark: Remark, assessment: Assessment, place: Place, cure: str, who: str | None) -> Concern:
    said = phrase("findings.about", label=label, under=under(assessment), problem=remark.said)
    return concern(remark.code, remark.severity, said, place, cure, who)


def _row_findings(assessment: Assessment) -> Iterator[Concern]:
    ways = {remedy.row.mode.number: in_english(remedy_words(remedy)) for remedy in assessment.remedies}
    for shared in shared_remarks(assessment):
        remark, mode = shared.remark, shared.row.mode
        cure = remark.cure
        if remark.code in (LIMIT_EXCEEDED, "not-exempt") and mode.number in ways:
            cure = f"{cure} {ways[mode.number]}".strip()
        if not cure and remark.severity == "error":
            cure = "Lower the exposure."
        yield _about(shared.label, remark, assessment, mode.place_of(remark.field), cure, mode.transmitter)


def verdict_findings(case: Case, assessment: Assessment) -> Iterator[Concern]:
    """Yields the findings that explain one assessment: on its rows, sums, gap, unconfirmed tables and checklist."""
    yield from _row_findings(assessment)
    for combination in assessment.combinations:
        remark = combination_remark(combination, assessment)
        if remark is not None:
            yield _about(combination.name, remark, assessment, case.place_of("simultaneous"), remark.cure, None)
    if assessment.gap is not None:
        remark = gap_remark(assessment.gap)
        names = assessment.gap.transmitters
        place = next(mode.place_of("distance") for mode in case.modes if mode.transmitter in names)
        transmitter = None
        if len(names) == 1:
            transmitter = names[0]
        yield _about(series(names), remark, assessment, place, remark.cure, transmitter)
    yield from unconfirmed_findings(case, assessment)
    if assessment.checklist is not None and assessment.checklist.remark is not None:
        remark = assessment.checklist.remark
        yield concern(remark.code, remark.severity, remark.said, case.place_of("transmitters"), remark.cure)
