"""The first page: what the device is, and one line for each rule."""

from rf_exposure import figures
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Verdict
from rf_exposure.report.sections import names
from rf_exposure.report.layout.grids import Cell, Grid, Line, verdict_cell
from rf_exposure.rules.yardstick import is_mobile


def device_class(results: Results) -> str:
    """As stated, or else as the distances imply."""
    apart = all(is_mobile(row.mode) for assessment in results.assessments for row in assessment.rows)
    if results.case.device.device_class:
        return results.case.device.device_class.capitalize()
    if apart:
        return "Mobile or fixed (20 cm or more)"
    modes = [row.mode for assessment in results.assessments for row in assessment.rows]
    close = any(
        mode.measured.sar_w_kg if mode.measured else mode.distance_cm is not None and not is_mobile(mode)
        for mode in modes
    )
    return "Portable (under 20 cm)" if close else ""


def device_facts(results: Results) -> list[tuple[str, str]]:
    device = results.case.device
    facts = {
        "Device": device.name,
        "Model": device.model,
        "Manufacturer": device.manufacturer,
        "Serial number": device.serial_number,
        "FCC ID": device.fcc_id,
        "IC": device.ic,
        "Class": device_class(results),
    }
    return [(label, text) for label, text in facts.items() if text]


def _binding(results: Results) -> list[str]:
    """Where rules differ in a solved gain or distance, those that ask the most."""
    answers: dict[int, dict[float, str]] = {}
    for assessment in results.assessments:
        for mode in (row.mode for row in assessment.rows):
            leeway = mode.gain_dbi if mode.solve_gain else -(mode.distance_cm or 0) if mode.solve_distance else None
            if leeway is not None:
                answers.setdefault(mode.number, {}).setdefault(leeway, names.title(assessment))
    return list(dict.fromkeys(own[min(own)] for own in answers.values() if len(own) > 1))


def tightest(results: Results) -> str:
    """By margin, except that solving uses up every rule's margin: then by the gain or distance that each allows."""
    with_margin = [assessment for assessment in results.assessments if assessment.margin_db is not None]
    if len({assessment.rule.id for assessment in with_margin}) < 2:
        return ""
    if results.verdict == Verdict.PASS and (binding := _binding(results)):
        return f"The tightest {'rules are' if binding[1:] else 'rule is'} {'; '.join(binding)}."
    least = min(with_margin, key=lambda assessment: assessment.margin_db or 0)
    return f"The tightest rule is {names.title(least)}, with a margin of {figures.margin(least.margin_db)} dB."


def _lines(assessment: Assessment) -> list[Line]:
    """The worst mode and the worst combination. The worse of the two shares its line with the rule's verdict."""
    row = assessment.worst_row
    capped = " (over a power cap)" * any(cap.exceeded for cap in row.caps)
    own = [Cell(row.mode.label + capped, "t"), *map(Cell, names.value_and_limit(row)), Cell(names.unit_of(row), "t")]
    parts = [[*own, Cell(figures.share(row.ratio)), Cell(figures.margin(row.margin_db))]]
    if assessment.combinations:
        worst = max(assessment.combinations, key=lambda c: (c.verdict.severity, c.ratio or 0))
        total = worst.worst_sum if worst.margin_db is not None else None
        at_least = "≥ " if worst.without_term and worst.sums else ""
        own = [Cell(worst.name, "t"), Cell(at_least + figures.compared(worst.ratio, 1)[0]), Cell("1"), Cell("sum", "t")]
        own += [Cell(at_least + figures.share(worst.ratio)), Cell(figures.margin(total.margin_db if total else None))]
        parts.insert(0 if worst.verdict.severity > row.verdict.severity else 1, own)
    first = Line(
        [Cell(names.title(assessment), "t"), *parts[0], verdict_cell(assessment.verdict)], "joined" * (len(parts) > 1)
    )
    return [first, *(Line([Cell("", "t"), *part, Cell("", "t")]) for part in parts[1:])]


def summary_grid(results: Results) -> Grid:
    heads = [("Rule", "", "t"), ("Worst case", "", "t"), ("Value", "", ""), ("Limit", "", ""), ("Unit", "", "t")]
    heads += [("Share", "%", ""), ("Margin", "dB", ""), ("Verdict", "", "t")]
    exempting = any(not a.worst_row.evaluated and a.worst_row.check is not None for a in results.assessments)
    notes = ["Under an exemption, the limit shown is its threshold."] * exempting
    if any(row.mode.solve_gain or row.mode.solve_distance for a in results.assessments for row in a.rows):
        notes.append("Of modes whose gain or distance is solved, the worst is the one whose exposure demands the most.")
    return Grid(
        "The worst case under each rule", heads, [line for a in results.assessments for line in _lines(a)], notes
    )
