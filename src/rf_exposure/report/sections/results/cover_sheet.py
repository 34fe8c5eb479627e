"""The cover sheet that a market asks for, as a table."""

from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.report.layout.grids import Grid, text_grid
from rf_exposure.report.sections import names
from rf_exposure.rules import registry
from rf_exposure.rules.additions import Particulars, cover_sheet_of
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import phrase


def cover_sheet(results: Results, assessment: Assessment, say: Catalogue) -> Grid | None:
    worst = assessment.worst_row
    value, _ = names.value_and_limit(worst)
    particulars = Particulars(
        device=results.case.device,
        rule=assessment.rule,
        population=assessment.population,
        title=names.title(assessment),
        verdict=phrase(f"verdicts.{assessment.verdict}"),
        distance_cm=assessment.conditions.distance_cm,
        duty_cycles=tuple(need.condition.duty_cycle for need in assessment.conditions.needs),
        worst=worst,
        worst_value=f"{value} {names.unit_of(worst)}" if worst.check else None,
        worst_method=names.method(worst),
    )
    sheet = cover_sheet_of(registry.market(assessment.rule.market), particulars)
    if sheet is None:
        return None
    entries = [(say.text(label), say.text(entry)) for label, entry in sheet.entries]
    half = len(entries) // 2
    rows = [(*left, *right) for left, right in zip(entries[:half], entries[half:], strict=True)]
    notes = [say.text(note) for note in sheet.notes]
    pair = (say("heads.field"), say("heads.entry"))
    return text_grid(say.text(sheet.caption), (*pair, *pair), rows, notes)
