"""The method: what was done, the equations that the report uses, and the key to their symbols."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from rf_exposure.evaluation.results import Assessment
from rf_exposure.model import Method
from rf_exposure.report.layout.numbering import Numbering
from rf_exposure.report.layout.typeset import marked_up
from rf_exposure.report.sections.results.shown import shown_checks
from rf_exposure.report.sections.results.worked import Worked
from rf_exposure.report.sections.symbols import meaning
from rf_exposure.rules import registry
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.equations import Equation, Step
from rf_exposure.rules.physics import far_field
from rf_exposure.rules.physics.aperture import TRANSITION
from rf_exposure.rules.physics.chain import FIELD_TO_EIRP, time_averaged_eirp
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Phrase

_BEAM = Markup("<i>P</i><sub>i</sub><i>G</i><sub>i</sub>")
_MOST_IN_NARROW = 5  # symbols
_SHORT_NUMBER = 5  # characters


@dataclass(frozen=True)
class NumberedEquation:
    """An equation with its number in the report. `about` is its title, with its source if it has one."""

    equation: Equation
    about: str
    number: str

    @property
    def wide(self) -> bool:
        """Whether it needs a line to itself."""
        has_a_long_part = any(part in self.equation.expression for part in (" + ", " - ", "log", "round"))
        return has_a_long_part or len(self.equation.names) > _MOST_IN_NARROW or len(self.number) > _SHORT_NUMBER


def in_lines(equations: Sequence[NumberedEquation]) -> list[list[NumberedEquation]]:
    """Arranges equations in lines: a wide one alone, and narrow ones two to a line."""
    lines: list[list[NumberedEquation]] = []
    for one in equations:
        if lines and len(lines[-1]) == 1 and not (one.wide or lines[-1][0].wide):
            lines[-1].append(one)
        else:
            lines.append([one])
    return lines


@dataclass(frozen=True)
class MethodFacts:
    """The section on the method, for method.html.

    `sentences` make one paragraph. `symbols` has each symbol with its meaning and unit. `equations` has every numbered
    equation. Of those, the `formulas` belong to a rule's own table and are printed with its limits, and the
    `general_equations` are printed in this section.
    """

    sentences: Sequence[str]
    equations: Sequence[NumberedEquation]
    symbols: Sequence[tuple[str, str]]
    numbers: Mapping[Phrase, str]
    formulas: Mapping[Table, Sequence[NumberedEquation]]
    general_equations: Sequence[NumberedEquation]

    def number_of(self, step: Step) -> str:
        """The number of the equation that a step applies, or nothing if that is not among those listed."""
        heading = step.equation.heading
        if heading is None:
            return ""
        return self.numbers.get(heading, "")


def exemptions_tried(assessments: Sequence[Assessment]) -> list[Rule]:
    """The exemption rules whose routes were tried for any mode, each once."""
    tried: dict[Rule, None] = {}
    for assessment in assessments:
        for row in assessment.rows:
            if row.routes and row.yardstick.exemptions:
                tried[row.yardstick.exemptions] = None
    return list(tried)


def _sentences(assessments: Sequence[Assessment], compact: bool, say: Catalogue) -> Iterator[str]:
    """The paragraph on the method. It describes only what this case uses."""
    rows = [row for assessment in assessments for row in assessment.rows]
    methods = {row.method for row in rows}
    exemptions = exemptions_tried(assessments)
    if any(row.mode.low_mhz < row.mode.high_mhz for row in rows):
        yield say("method.worst_case")
    else:
        yield say("method.at_maximum")
    rounding = [say.text(rule.rounding_note) for rule in exemptions if rule.rounding_note]
    yield from rounding or [say("method.no_rounding")]
    yield say("method.margin")
    if Method.FAR_FIELD in methods and compact:
        yield say("method.far_field_in_short")
    elif Method.FAR_FIELD in methods:
        yield say("method.far_field")
    if Method.APERTURE in methods:
        yield say("method.aperture")
    if methods & {Method.MEASURED, Method.MEASURED_SAR}:
        yield say("method.measured")
    if any(len(row.routes) > 1 for row in rows) and not compact:
        yield say("method.exemptions")
    with_chains = [row.mode for row in rows if row.mode.chains]
    correlated, uncorrelated = Markup("(Σ√({}))²").format(_BEAM), Markup("Σ{}").format(_BEAM)
    if len({mode.correlated for mode in with_chains}) > 1:
        yield marked_up(say, "method.chains", correlated=correlated, uncorrelated=uncorrelated)
    elif with_chains and with_chains[0].correlated:
        yield marked_up(say, "method.correlated_chains", formula=correlated)
    elif with_chains:
        yield marked_up(say, "method.uncorrelated_chains", formula=uncorrelated)


def _steps_behind(assessment: Assessment, compact: bool) -> Iterator[Step]:
    """The steps that give a figure in an assessment's tables, whether or not a worked example shows them."""
    for row in assessment.rows:
        for check in shown_checks(row, compact):
            yield from check.steps
        for region in row.regions:
            yield from (*region.extent_steps, region.step)
        if row.mode.solve_gain:
            yield from far_field.solved_steps(row)[1:]
    for _, term in assessment.summed:
        yield from term.steps


def _in_order_of_use(
    assessments: Sequence[Assessment], examples: Sequence[Worked], compact: bool
) -> Iterator[Equation]:
    modes = [row.mode for assessment in assessments for row in assessment.rows]
    if any(mode.field_strength_v_m for mode in modes):
        yield FIELD_TO_EIRP
    conducted = [mode for mode in modes if mode.eirp_mw and not mode.radiated]
    if conducted:
        yield time_averaged_eirp(conducted)
    for example in examples:
        yield from (step.equation for step in example.steps)
    yield from dict.fromkeys(step.equation for assessment in assessments for step in _steps_behind(assessment, compact))
    if any(mode.aperture for mode in modes):
        yield TRANSITION


def _equations_used(
    assessments: Sequence[Assessment], examples: Sequence[Worked], compact: bool
) -> dict[Phrase, Equation]:
    """The equations that the report uses, by heading. One with no heading is left out.

    Where an equation has several forms, the one with more factors is kept, since it covers the others.
    """
    forms: dict[Phrase, Equation] = {}
    for equation in _in_order_of_use(assessments, examples, compact):
        if equation.heading is None:
            continue
        earlier = forms.get(equation.heading)
        if earlier is None or set(equation.names) > set(earlier.names):
            forms[equation.heading] = equation
    return forms


def _symbols(
    equations: Sequence[Equation], examples: Sequence[Worked], market_ids: Sequence[str], say: Catalogue
) -> list[tuple[str, str]]:
    """The key of symbols: each that the equations or the worked examples use, with its meaning.

    A symbol that a worked example derives is not added for the example's sake: its own line there explains it.
    """
    used = [name for equation in equations for name in (equation.symbol, *equation.names)]
    steps = [step for example in examples for step in example.steps]
    derived = {step.equation.symbol for step in steps}
    for step in steps:
        used += [name for name in step.equation.names if name not in derived]
    meanings = {name: meaning(name, market_ids, say) for name in used}
    return [(name, text) for name, text in meanings.items() if text is not None]


def _route_of(assessments: Sequence[Assessment], compact: bool) -> dict[Phrase, Table]:
    """The table that each of a market's own equations belongs to, by the equation's heading."""
    found: dict[Phrase, Table] = {}
    for assessment in assessments:
        for row in assessment.rows:
            for check in shown_checks(row, compact):
                headings = [step.equation.heading for step in check.steps if step.equation.heading]
                for heading in headings:
                    if heading.key.partition(".")[0] in registry.markets() and check.tables[0].says:
                        found.setdefault(heading, check.tables[0])
    return found


def _not_worked_out(forms: Mapping[Phrase, Equation], examples: Sequence[Worked]) -> dict[Phrase, Equation]:
    """Leaves out the equations that a worked example states anyway, and plain ratios and sums of decibels."""
    stated = {step.equation for example in examples for step in example.steps}
    kept = {}
    for heading, equation in forms.items():
        is_plain = equation.symbol == "EIRP_dBm" or (equation.symbol == "r" and "**" not in equation.expression)
        if equation not in stated and not is_plain:
            kept[heading] = equation
    return kept


def method(
    assessments: Sequence[Assessment], examples: Sequence[Worked], compact: bool, numbering: Numbering, say: Catalogue
) -> MethodFacts:
    """Gathers the section on the method, and numbers the equations in the order in which they are printed."""
    forms = _equations_used(assessments, examples, compact)
    market_ids = [assessment.rule.market for assessment in assessments]
    if compact:
        forms = _not_worked_out(forms, examples)
    route_of = _route_of(assessments, compact)
    # The limits come before the method, so the equations that are printed with a table of limits are numbered first.
    in_print = []
    for table in dict.fromkeys(route_of.values()):
        in_print += [heading for heading in forms if route_of.get(heading) is table]
    in_print += [heading for heading in forms if heading not in route_of]
    numbers = {heading: numbering.of(index) for index, heading in enumerate(in_print, 1)}

    equations = []
    general = []
    formulas: dict[Table, list[NumberedEquation]] = {}
    for heading in in_print:
        equation = forms[heading]
        about = say.text(heading)
        if equation.clause:
            about = say("method.cited", title=heading, cite=equation.clause)
        equations.append(NumberedEquation(equation, about, numbers[heading]))
        if heading in route_of:
            uncited = NumberedEquation(equation, say.text(heading), numbers[heading])
            formulas.setdefault(route_of[heading], []).append(uncited)
        else:
            general.append(equations[-1])
    symbols = _symbols(list(forms.values()), examples, market_ids, say)
    return MethodFacts(list(_sentences(assessments, compact, say)), equations, symbols, numbers, formulas, general)
