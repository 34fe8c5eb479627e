"""The worst case of an assessment, worked in full."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.evaluation.ranking import worst_of
from rf_exposure.evaluation.results import Assessment
from rf_exposure.model import Method, Verdict, powered_source, radiating_source
from rf_exposure.report.sections import names
from rf_exposure.report.sections.symbols import step_label
from rf_exposure.rules.checks import Check
from rf_exposure.rules.equations import Equation, Step
from rf_exposure.rules.physics import far_field
from rf_exposure.rules.physics.chain import chain_steps
from rf_exposure.rules.rows import Row
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import series

_FROM_THE_POWER_CHAIN = {"P", "P_c", "G", "EIRP", "EIRP_pk"}
Shown = set[tuple[Equation, float]]


@dataclass(frozen=True)
class Worked:
    """`lines` are the steps, each with its label. `comparison` sets the result against its limit."""

    heading: str
    lines: Sequence[tuple[str, Step]]
    comparison: str

    @property
    def steps(self) -> list[Step]:
        return [step for _, step in self.lines]


def _distinct(steps: Iterable[Step]) -> list[Step]:
    return list({(step.equation, step.result): step for step in steps}.values())


def _own_steps(row: Row, check: Check, assessment: Assessment, compact: bool) -> list[Step]:
    """The deciding comparison, with the field beside a power density, the solved forms, and an exempt row's term."""
    steps = list(check.steps)
    source = radiating_source(row.mode)
    if row.method == Method.FAR_FIELD and source is not None and check.symbol == "S" and not compact:
        steps.insert(1, far_field.field_step(source))
    with_distance = assessment.rule.fallback is None and (row.mode.solve_distance or not compact)
    for step in far_field.solved_steps(row):
        if with_distance or step.equation.symbol == "G_max":
            steps.append(step)
    terms = [term for part, term in assessment.summed if part is row and not row.evaluated]
    return _distinct(steps) + _distinct(step for term in terms for step in term.steps)


def _power_chain(row: Row, own: Sequence[Step]) -> list[Step]:
    source = powered_source(row.mode)
    if source is None or row.mode.measured:
        return []
    wanted = _FROM_THE_POWER_CHAIN & {name for step in own for name in step.equation.names}
    if row.regions:
        wanted |= {"P", "G"}
    # A step such as P = P_0 would only say that nothing is added or taken away.
    return [step for step in chain_steps(source, wanted) if not step.equation.expression.isidentifier()]


def _heading(row: Row, check: Check, say: Catalogue) -> str:
    frequency = numerals.frequency(check.frequency_mhz)
    if not row.mode.distance_cm:
        return say("worked.at_frequency", mode=row.mode.label, frequency=frequency)
    return say(
        "worked.at_distance", mode=row.mode.label, frequency=frequency, distance=numerals.length(row.mode.distance_cm)
    )


def _comparison(row: Row, check: Check, say: Catalogue) -> str:
    value, limit = (f"{number} {names.unit_of(row)}".rstrip() for number in names.value_and_limit(row))
    side = "within" if check.met else "over"
    bound = "limit" if row.evaluated else "threshold"
    if row.margin_db is None:
        return say(f"worked.nil_within_{bound}", value=value, limit=limit)
    share = numerals.share(row.ratio)
    if check.symbol in ("E", "H") and not math.isclose(check.ratio, check.value / check.limit):
        bound = "limit_squared"
    return say(f"worked.{side}_{bound}", value=value, limit=limit, percent=share, margin=numerals.margin(row.margin_db))


def worked(assessment: Assessment, shown: Shown, compact: bool, say: Catalogue) -> Worked | None:
    """The power chain, the regions and the field beside a density are shown once. `shown` holds those so far."""
    with_figures = [row for row in assessment.rows if row.check]
    row = worst_of(with_figures) if with_figures else None
    if row is None or row.check is None:
        return None
    own = _own_steps(row, row.check, assessment, compact)
    regions = _distinct(step for region in row.regions for step in (*region.extent_steps, region.step))
    shared = [step for step in (*_power_chain(row, own), *regions) if (step.equation, step.result) not in shown]
    shown.update((step.equation, step.result) for step in shared)

    besides = [step for step in own if step.equation.symbol == "E" and step not in row.check.steps]
    repeated = [step for step in besides if (step.equation, step.result) in shown]
    shown.update((step.equation, step.result) for step in besides)

    steps = [*shared, *(step for step in own if step not in regions and step not in repeated)]
    lines = [(step_label(step.equation.symbol, assessment.rule.market, say), step) for step in steps]
    outcome = [_comparison(row, row.check, say)]
    if row.check.met and row.verdict != Verdict.PASS:
        outcome.append(say("worked.no_pass"))
    return Worked(_heading(row, row.check, say), lines, say.text(series(outcome, "space")))
