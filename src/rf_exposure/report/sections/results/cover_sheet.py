"""The page that a market asks for beside the report: the data for its cover sheet, and a declaration to sign."""

from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.evaluation.ranking import worst_of
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Verdict
from rf_exposure.report.layout.grids import Grid, text_grid
from rf_exposure.report.sections import names
from rf_exposure.rules import registry
from rf_exposure.rules.additions import Particulars, cover_sheet_of
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Phrase, phrase, series


@dataclass(frozen=True)
class Declaration:
    """A market's declaration of compliance, for cover_sheet.html.

    `blanks` name what the signatory fills in, and are empty if there is nothing to declare.
    """

    introduction: str
    heading: str
    text: str
    blanks: Sequence[str]


def _deciding_sum(assessment: Assessment) -> Phrase | None:
    """Words the sum that decides: of the combinations with the worst verdict, the greatest. None if there is none."""
    if not assessment.combinations:
        return None
    worst = max(assessment.combinations, key=lambda one: (one.verdict.severity, one.ratio or 0.0))
    if worst.ratio is None or (worst.without_term and worst.verdict != Verdict.FAIL):
        return phrase("sums.incomplete", combination=worst.name)
    ratio, _ = numerals.compared(worst.ratio, 1)
    return phrase("sums.against_one", combination=worst.name, ratio=ratio)


def cover_sheet(results: Results, assessment: Assessment, say: Catalogue) -> Grid | None:
    """The table of one assessment's data for its market's cover sheet. None if the market has none."""
    worst = worst_of([row for row in assessment.rows if row.check] or assessment.rows)
    worst_value = None
    if worst.check:
        value, _ = names.value_and_limit(worst)
        worst_value = f"{value} {names.unit_of(worst)}"
    particulars = Particulars(
        device=results.case.device,
        rule=assessment.rule,
        population=assessment.population,
        title=names.title(assessment),
        verdict=phrase(f"verdicts.{assessment.verdict}"),
        distance_cm=assessment.conditions.distance_cm,
        duty_cycles=tuple(need.condition.duty_cycle for need in assessment.conditions.needs),
        worst=worst,
        worst_value=worst_value,
        worst_method=names.method(worst),
        worst_sum=_deciding_sum(assessment),
    )
    sheet = cover_sheet_of(registry.market(assessment.rule.market), particulars)
    if sheet is None:
        return None
    rows = [(say.text(label), say.text(entry)) for label, entry in sheet.entries]
    notes = [say.text(note) for note in sheet.notes]
    return text_grid(say.text(sheet.caption), (say("heads.field"), say("heads.entry")), rows, notes)


def _declaration(market_id: str, assessments: Sequence[Assessment], say: Catalogue) -> Declaration:
    """One market's declaration. Unless every assessment passes, it says only that nothing can be declared."""
    key = f"{market_id}.declaration"
    introduction, heading = say(f"{key}.introduction"), say(f"{key}.heading")
    if any(assessment.verdict != Verdict.PASS for assessment in assessments):
        return Declaration(introduction, heading, say(f"{key}.none"), ())
    all_exempt = not any(row.evaluated for assessment in assessments for row in assessment.rows)
    editions = series(dict.fromkeys(assessment.rule.edition for assessment in assessments))
    populations = series(dict.fromkeys(phrase(f"{key}.for.{one.population}") for one in assessments))
    if all_exempt:
        text = say(f"{key}.exempt", edition=editions, populations=populations)
    else:
        text = say(f"{key}.complies", edition=editions, populations=populations)
    blanks = [say(f"{key}.blanks.{name}") for name in ("name", "title", "company", "signature", "date")]
    return Declaration(introduction, heading, text, blanks)


def declarations(results: Results, say: Catalogue) -> list[Declaration]:
    """A declaration for each market that has a cover sheet."""
    by_market: dict[str, list[Assessment]] = {}
    for assessment in results.assessments:
        if registry.market(assessment.rule.market).cover_sheet is not None:
            by_market.setdefault(assessment.rule.market, []).append(assessment)
    return [_declaration(market_id, own, say) for market_id, own in by_market.items()]
