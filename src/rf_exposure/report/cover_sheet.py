"""The figures that the cover sheet of the RSS-102 technical brief asks for."""

from rf_exposure import figures
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.report import names
from rf_exposure.report.grids import Grid, text_grid


def cover_sheet(results: Results, assessment: Assessment) -> Grid:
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
