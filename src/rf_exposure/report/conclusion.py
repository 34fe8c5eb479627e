"""The conclusion, written from the verdicts so that it cannot contradict the tables."""

from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure import figures
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.evaluation.verdict_findings import combination_remark, grouped_remarks, remedy_text
from rf_exposure.report import names
from rf_exposure.report.grids import Column, Grid, mode_grid
from rf_exposure.rules.rows import EVALUATE, FAIL, PASS, Row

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


def in_contact(rows: Sequence[Row]) -> bool:
    """Whether every row holds with no separation at all."""
    return all(row.mode.distance_cm == 0 or any(r.code == "distance-floor" for r in row.remarks) for row in rows)


def on_extremity(row: Row) -> bool:
    """Whether the row may rest on the higher limits for extremities. Fields in air have none."""
    return row.mode.body_part == "extremity" and row.method not in ("far-field", "aperture", "measured")


def _distance_words(rows: Sequence[Row]) -> str:
    if in_contact(rows):
        return " in contact with the body" + " (taken as 5 mm)" * any(row.mode.distance_cm for row in rows)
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
    if limbs := [row for row in assessment.rows if on_extremity(row)]:
        others = {row.transmitter for row in assessment.rows if not on_extremity(row)}
        which = dict.fromkeys(row.mode.label if row.transmitter in others else row.transmitter for row in limbs)
        points.append(f"Assessed for use on an extremity only, not on the head or trunk: {'; '.join(which)}.")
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


def _lowest_gains(results: Results) -> list[tuple[Row, Assessment]]:
    """For each mode whose gain is solved, the lowest answer over all rules. No gain at all is lower than any."""

    def order(row: Row) -> float:
        return row.max_gain_dbi if row.max_gain_dbi is not None else float("inf" if row.verdict == PASS else "-inf")

    least: dict[int, tuple[Row, Assessment]] = {}
    for assessment in results.assessments:
        for row in assessment.rows:
            if row.mode.solve_gain and (row.mode.number not in least or order(row) < order(least[row.mode.number][0])):
                least[row.mode.number] = row, assessment
    return [least[number] for number in sorted(least)]


def lowest_gain_grid(results: Results) -> Grid | None:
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
    pairs = _lowest_gains(results)
    return (
        mode_grid("The highest gain that every rule allows", columns, pairs, lambda pair: pair[0].mode)
        if pairs
        else None
    )
