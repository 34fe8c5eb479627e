"""The worst case of an assessment, worked in full."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.evaluation.ranking import worst_of
from rf_exposure.evaluation.results import Assessment
from rf_exposure.model import Verdict, powered_source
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
_TABULATED = {"P_0", "P_c", "G", "EIRP", "EIRP_0"}
Shown = set[tuple[Equation, float]]


@dataclass(frozen=True)
class Worked:
    """A worked example. `lines` are its steps, each with its label. `comparison` sets the result against its limit."""

    heading: str
    lines: Sequence[tuple[str, Step]]
    comparison: str

    @property
    def steps(self) -> list[Step]:
        """The steps without their labels."""
        return [step for _, step in self.lines]


def _distinct(steps: Iterable[Step]) -> list[Step]:
    return list({(step.equation, step.result): step for step in steps}.values())


def _own_steps(row: Row, check: Check, assessment: Assessment, compact: bool) -> list[Step]:
    """The steps of a row's deciding comparison, then of its solved gain or distance, then of an exempt row's terms.

    The compact form leaves out a plain ratio, which the sentence after the steps gives.
    """
    steps = list(check.steps)
    if compact and steps[-1].equation.symbol == "r" and "**" not in steps[-1].equation.expression:
        steps.pop()
    with_distance = assessment.rule.fallback is None and (row.mode.solve_distance or not compact)
    for step in far_field.solved_steps(row):
        if with_distance or step.equation.symbol == "G_max":
            steps.append(step)
    terms = [term for part, term in assessment.summed if part is row and not row.evaluated]
    if compact and len(steps) > 1:  # a step such as P_cmp = P_c only renames a figure
        steps = [step for step in steps if not step.equation.expression.isidentifier()] or steps[:1]
    return _distinct(steps) + _distinct(step for term in terms for step in term.steps)


def _power_chain(row: Row, own: Sequence[Step], compact: bool) -> list[Step]:
    """The steps to the powers that `own` starts from. The compact form leaves out those that the inputs tabulate."""
    source = powered_source(row.mode)
    if source is None or row.mode.measured:
        return []
    wanted = _FROM_THE_POWER_CHAIN & {name for step in own for name in step.equation.names}
    if row.regions:
        wanted |= {"P", "G"}
    # A step such as P = P_0 would only say that nothing is added or taken away.
    steps = [step for step in chain_steps(source, wanted) if not step.equation.expression.isidentifier()]
    if compact:
        return [step for step in steps if step.equation.symbol not in _TABULATED]
    return steps


def _heading(row: Row, check: Check, say: Catalogue) -> str:
    frequency = numerals.frequency(check.frequency_mhz)
    if not row.mode.distance_cm:
        return say("worked.at_frequency", mode=row.mode.label, frequency=frequency)
    return say(
        "worked.at_distance", mode=row.mode.label, frequency=frequency, distance=numerals.length(row.mode.distance_cm)
    )


def _comparison(row: Row, check: Check, say: Catalogue) -> str:
    """The sentence that compares the result with its limit or threshold."""
    value, limit = (f"{number} {names.unit_of(row)}".rstrip() for number in names.value_and_limit(row))
    bound = "threshold"
    if row.evaluated:
        bound = "limit"
    if row.margin_db is None:
        return say(f"worked.nil_within_{bound}", value=value, limit=limit)
    share = numerals.share(row.ratio)
    if check.symbol in ("E", "H") and not math.isclose(check.ratio, check.value / check.limit):
        bound = "limit_squared"
    margin = numerals.margin(row.margin_db)
    if check.met:
        return say(f"worked.within_{bound}", value=value, limit=limit, percent=share, margin=margin)
    return say(f"worked.over_{bound}", value=value, limit=limit, percent=share, margin=margin)


def worked(assessment: Assessment, shown: Shown, compact: bool, say: Catalogue) -> Worked | None:
    """Works out an assessment's worst row step by step. None if no row has figures.

    A report shows each step of a power chain or of a reflector's regions once. `shown` holds those that earlier
    examples have shown, and this one's are added to it.
    """
    with_figures = [row for row in assessment.rows if row.check]
    if not with_figures:
        return None
    row = worst_of(with_figures)
    if row.check is None:
        return None
    own = _own_steps(row, row.check, assessment, compact)
    regions = _distinct(step for region in row.regions for step in (*region.extent_steps, region.step))
    leading_up = [*_power_chain(row, own, compact), *regions]
    shared = [step for step in leading_up if (step.equation, step.result) not in shown]
    shown.update((step.equation, step.result) for step in shared)

    steps = [*shared, *(step for step in own if step not in regions)]
    lines = [(step_label(step.equation.symbol, assessment.rule.market, say), step) for step in steps]
    outcome = [_comparison(row, row.check, say)]
    if row.check.met and row.verdict != Verdict.PASS:
        outcome.append(say("worked.no_pass"))
    return Worked(_heading(row, row.check, say), lines, say.text(series(outcome, "space")))
