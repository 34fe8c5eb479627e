"""The conclusion, written from the verdicts so that it cannot contradict the tables."""

from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure import figures
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.evaluation.verdict_findings import combination_remark, grouped_remarks, remedy_text
from rf_exposure.report import names
from rf_exposure.report.grids import Column, Grid, mode_grid, text_grid
from rf_exposure.rules.rows import EVALUATE, FAIL, NEAREST_CM, PASS, Row

# What a reader of the report, who has no case file, is told comes next.
_NEXT = {
    "out-of-range": "It must be evaluated by another method.",
    "under-20-cm": "SAR must be evaluated (above 6 GHz, power density), unless an exemption applies.",
    "near-field": "The fields must be measured, or that distance kept.",
    "gain-missing": "The antenna gain must be established.",
    "implant": "Its SAR must be evaluated.",
    "nerve-stimulation": "E and H must be measured.",
    "table-gap": "SAR must be evaluated, unless ISED agrees to the use of that row.",
    "aperture-region": "People must be kept out of them.",
}

_SAID_WITH_THE_INPUTS = ("distance-floor", "duty-not-applied")


@dataclass(frozen=True)
class Conclusion:
    title: str
    verdict: str
    statement: str
    points: Sequence[str]


def _distance_words(rows: Sequence[Row]) -> str:
    distances = sorted({row.mode.distance_cm for row in rows if row.mode.distance_cm})
    if len(distances) > 1:
        return f" at the distances tabulated, the greatest of which is {figures.length(distances[-1])}"
    return f" at a separation of {figures.length(distances[0])} or more" if distances else ""


def _gain_words(rows: Sequence[Row]) -> str:
    gains = {row.mode.gain_dbi for row in rows if row.mode.declared_mw}
    if any(row.mode.solve_gain for row in rows):
        return ", with no more than the highest antenna gain tabulated"
    if len(gains) == 1 and None not in gains:
        return f", with an antenna gain of {figures.decibels(gains.pop())} dBi"
    return ", with the antenna gains declared" if gains - {None} else ""


def _statement(assessment: Assessment) -> str:
    rows, rule = assessment.rows, assessment.rule
    cited = rule.edition
    if assessment.verdict == FAIL:
        exposures = [row for row in rows if row.verdict == FAIL and not (row.check and row.check.met)]
        exceeded = exposures or any(combination.verdict == FAIL for combination in assessment.combinations)
        what = (
            f"it exceeds an exposure limit of {rule.mpe.edition}"
            if exceeded
            else "a power cap is exceeded, not the exposure limit"
        )
        return f"The device does not comply as declared: {what}."
    if assessment.verdict == EVALUATE:
        return f"Further evaluation is required: this assessment does not show that the device meets {cited}."
    conditions = (_distance_words(rows) + _gain_words(rows)).removeprefix(",")
    sar = (
        "No further SAR evaluation is required."
        if any(r.method == "measured-sar" for r in rows)
        else "No SAR evaluation is required."
    )
    if all(row.evaluated for row in rows):
        return f"The device complies with the limits of {rule.mpe.edition}{',' * bool(conditions)}{conditions}. {sar}"
    state = "excluded from SAR testing" if rule.kind == "exclusion" else "exempt from routine evaluation"
    evaluated = ", or evaluated and within the limits," * any(row.evaluated for row in rows)
    return f"Every transmitter is {state} under {cited}{evaluated or ','}{conditions}. {sar}"


def conclusion(assessment: Assessment) -> Conclusion:
    points = []
    for _, remark, label in grouped_remarks(assessment):
        if remark.code in _SAID_WITH_THE_INPUTS:
            continue
        way = (
            remark.cure.partition(";")[0].rstrip(".") + "."
            if remark.code in ("not-exempt", "cap-exceeded")
            else _NEXT.get(remark.code, "")
        )
        points.append(f"{label}: {remark.problem} {way}".strip())
    points += [
        f"{c.name}: {said.problem}" for c in assessment.combinations if (said := combination_remark(c, assessment))
    ]
    points += [f"{remedy.row.mode.label}: {remedy_text(remedy)}" for remedy in assessment.remedies]
    if assessment.passing_distance_cm and len(assessment.rows) > 1:
        points.append(
            f"Every exposure and every sum would pass at {figures.length(assessment.passing_distance_cm)} or more."
        )
    if conditions := assessment.charger_conditions:
        met = all(condition.met for condition in conditions)
        points.append(
            "As a wireless charger, it "
            + ("meets" if met else "is not shown to meet")
            + " the conditions under which no FCC inquiry is needed."
        )
    known = {**assessment.rule.mpe.tables, **assessment.rule.tables}
    if tables := [known[name].title for name in assessment.unconfirmed_tables]:
        points.append(
            f"This rests on figures that have not been checked against the official text: {'; '.join(tables)}."
        )
    return Conclusion(names.title(assessment), assessment.verdict, _statement(assessment), points)


def lowest_gains(results: Results) -> Grid | None:
    """For each mode whose gain is solved, the lowest answer over all rules. No gain at all is lower than any."""

    def order(row: Row) -> float:
        return row.max_gain_dbi if row.max_gain_dbi is not None else float("inf" if row.verdict == PASS else "-inf")

    least: dict[int, tuple[Row, Assessment]] = {}
    for assessment in results.assessments:
        for row in assessment.rows:
            if row.mode.solve_gain and (row.mode.number not in least or order(row) < order(least[row.mode.number][0])):
                least[row.mode.number] = row, assessment

    def gain(pair: tuple[Row, Assessment]) -> str:
        row = pair[0]
        return (
            figures.highest_gain(row.max_gain_dbi)
            if row.max_gain_dbi is not None
            else "any"
            if row.verdict == PASS
            else "none"
        )

    def bound(pair: tuple[Row, Assessment]) -> str:
        cap = pair[0].details.get("max_gain_limited_by")
        return names.title(pair[1]) if cap in (None, "exposure") else f"Power cap, {cap}"

    columns: list[Column[tuple[Row, Assessment]]] = [
        Column("Frequency", "MHz", lambda pair: figures.span(pair[0].mode.low_mhz, pair[0].mode.high_mhz)),
        Column("Highest gain", "dBi", gain),
        Column("Bound by", "", bound, "t"),
        Column("Verdict", "", lambda pair: pair[0].verdict, "verdict"),
    ]
    pairs = [least[number] for number in sorted(least)]
    return (
        mode_grid("The highest gain that every rule allows", columns, pairs, lambda pair: pair[0].mode)
        if pairs
        else None
    )


def _sentences(distance_cm: float, touching: bool, workers: bool, french: bool) -> list[tuple[str, str]]:
    distance = figures.length(distance_cm)
    people = ("trained operators", "les opérateurs formés") if workers else ("any person", "toute personne")
    if touching:
        english = "This equipment meets the RF exposure requirements with no separation from the body."
        translated = "Cet équipement satisfait aux exigences d’exposition aux RF sans distance de séparation du corps."
    else:
        english = (
            f"To meet RF exposure requirements, install and operate this equipment with at least {distance} "
            f"between the antenna and {people[0]}."
        )
        translated = (
            "Pour satisfaire aux exigences d’exposition aux RF, cet équipement doit être installé et utilisé avec une "
            f"distance d’au moins {distance.replace('.', ',')} entre l’antenne et {people[1]}."
        )
    return [("en", english), *[("fr", translated)] * french]


def manual_sentences(results: Results) -> list[tuple[str, list[tuple[str, str]]]]:
    """For the markets that pass: whom a sentence is for, and the sentence by language."""
    stated = {mode.number: mode for mode in results.case.modes}
    markets: dict[tuple[str, str], list[Assessment]] = {}
    for assessment in results.assessments:
        markets.setdefault((assessment.rule.authority, assessment.population), []).append(assessment)
    found: dict[tuple[float, bool, bool], list[str]] = {}
    for (authority, population), own in markets.items():
        modes = [row.mode for assessment in own for row in assessment.rows]
        if {assessment.verdict for assessment in own} == {PASS} and all(mode.distance_cm is not None for mode in modes):
            declared = (stated[mode.number] for mode in modes)
            touching = all(m.distance_cm == 0 or (m.distance_is_bound and not m.measured) for m in declared)
            distance_cm = max(NEAREST_CM, *(mode.distance_cm or 0 for mode in modes))
            found.setdefault((distance_cm, touching, population == "occupational"), []).append(authority)
    return [
        (figures.listed(who) + ", occupational use" * key[2], _sentences(*key, "ISED" in who))
        for key, who in found.items()
    ]


def cover_sheet(results: Results, assessment: Assessment) -> Grid:
    """The figures that the cover sheet of the RSS-102 technical brief asks for."""
    device, row = results.case.device, assessment.worst_row
    company, dash, _ = device.ic.partition("-")
    method = (
        "Measured"
        if row.mode.measured
        else "Calculated"
        if row.evaluated
        else f"Exemption ({names.METHODS[row.method]})"
    )
    identity = [
        ("Company number", company if dash else ""),
        ("Certification number", device.ic),
        ("Model", device.model),
    ]
    identity += [("PMN", device.pmn), ("HVIN", device.hvin), ("FVIN", device.fvin), ("HMN", device.hmn)]
    facts = [(label, text or "N/P") for label, text in identity] + [
        ("Limits used", "General public" if assessment.population == "general" else "Controlled use"),
        ("Duty cycle", f"{figures.plain(100 * row.mode.duty_cycle, 4)} %"),
        ("Standard", assessment.rule.edition),
        ("Distance", "N/A" if row.mode.distance_cm is None else f"{figures.plain(row.mode.distance_cm / 100)} m"),
        ("Worst-case value", f"{names.value_and_limit(row)[0]} {names.unit_of(row)}" if row.check else "N/V"),
        ("Method", method),
        ("Worst mode", row.mode.label),
    ]
    half = len(facts) // 2
    rows = [(*left, *right) for left, right in zip(facts[:half], facts[half:], strict=True)]
    caption = f"For the cover sheet of the RSS-102 technical brief: {names.title(assessment)}"
    return text_grid(
        caption,
        ("Field", "Entry", "Field", "Entry"),
        rows,
        ["N/P: not provided."] * any(text == "N/P" for _, text in facts),
    )
