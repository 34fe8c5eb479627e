"""The worst case worked in full, and the equations that the report uses."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from rf_exposure import figures
from rf_exposure.evaluation.ranking import worst_of
from rf_exposure.evaluation.results import Assessment
from rf_exposure.model import powered_source, radiating_source
from rf_exposure.report.sections import names
from rf_exposure.report.sections.method import SYMBOLS
from rf_exposure.rules.equations import Equation, Step
from rf_exposure.rules.physics import far_field
from rf_exposure.rules.physics.aperture import TRANSITION
from rf_exposure.rules.physics.chain import FIELD_TO_EIRP, TIME_AVERAGED_EIRP, chain_steps
from rf_exposure.rules.physics.levels import PLANE_WAVE_DENSITY
from rf_exposure.rules.rows import Row

_CHAINED = {"P", "P_c", "G", "EIRP", "EIRP_pk"}
# Where the key of symbols has none, or one too long for the margin.
_LABELS = {
    "P": "Power into the antenna",
    "P_c": "Average conducted power",
    "P_cmp": "Power compared",
    "G": "Numeric gain",
    "EIRP": "Average EIRP",
    "ERP": "Average ERP",
    "EIRP_th": "e.i.r.p. threshold",
    "K": "From the table",
    "Q": "Rounded quotient",
    "Q_unrounded": "Unrounded quotient",
    "R_min": "Limit met at",
    "G_max": "Gain by exposure",
    "S_ff": "Far-field maximum",
    "S_nf": "Near-field maximum",
    "S_surface": "At the surface",
    "S_ground": "Reflector to ground",
    "SAR": "SAR",
    "T_m": "To the maximum",
    "T_d": "For drift",
    **dict.fromkeys(("S_pk", "E_pk", "H_pk"), "In the pulse"),
    **dict.fromkeys(("S_pklim", "E_pklim", "H_pklim"), "Limit in the pulse"),
    **dict.fromkeys(("S_lim", "E_lim", "H_lim", "B_lim"), "Limit"),
}


@dataclass(frozen=True)
class Worked:
    heading: str
    steps: Sequence[Step]
    comparison: str

    @property
    def lines(self) -> list[tuple[str, Step]]:
        return [(_label(step.equation.symbol), step) for step in self.steps]


def _label(symbol: str) -> str:
    if symbol in _LABELS:
        return _LABELS[symbol]
    meaning = SYMBOLS[symbol][0] if symbol in SYMBOLS else f"table value at {symbol.partition('_')[2]} MHz"
    return meaning[0].upper() + meaning[1:]


def _distinct(steps: Iterable[Step]) -> list[Step]:
    return list({(step.equation, step.result): step for step in steps}.values())


def _own_steps(row: Row, solved: bool) -> list[Step]:
    steps = list(row.check.steps) if row.check else []
    source = radiating_source(row.mode)
    if row.method == "far-field" and source and row.check and row.check.symbol == "S":
        steps.insert(1, far_field.field_step(source))
    wanted = [step for step in far_field.solved_steps(row) if solved or step.equation.symbol == "G_max"]
    return _distinct([*steps, *wanted])


def _comparison(row: Row) -> str:
    assert row.check
    (value, limit), unit = names.value_and_limit(row), f" {names.unit_of(row)}".rstrip()
    bound = "limit" if row.evaluated else "threshold"
    text = f"{value}{unit} is {'within' if row.check.met else 'over'} the {bound} of {limit}{unit}"
    withheld = " That alone is no pass: the conclusion says why." if row.check.met and row.verdict != "pass" else ""
    if row.margin_db is None:
        return f"{text}.{withheld}"
    return f"{text}: {figures.share(row.ratio)} % of it, a margin of {figures.margin(row.margin_db)} dB.{withheld}"


def worked(assessment: Assessment, already: set[tuple[Equation, float]]) -> Worked | None:
    """The power chain and the regions are shown once: `already` holds those that an earlier rule has shown."""
    with_figures = [row for row in assessment.rows if row.check]
    row = worst_of(with_figures) if with_figures else None
    if row is None or row.check is None:
        return None
    own = _own_steps(row, solved=assessment.rule.fallback is None)
    summed = (term for part, term in assessment.summed if part is row and not row.evaluated)
    own += _distinct(step for term in summed for step in term.steps)
    wanted = _CHAINED & {name for step in own for name in step.equation.names} | ({"P", "G"} if row.regions else set())
    source = powered_source(row.mode)
    chain = [] if row.mode.measured or source is None else chain_steps(source, wanted)
    regions = _distinct(step for region in row.regions for step in (*region.extent_steps, region.step))
    own = [step for step in own if step not in regions]
    chain = [step for step in (*chain, *regions) if (step.equation, step.result) not in already]
    already.update((step.equation, step.result) for step in chain)
    where = f" and {figures.length(row.mode.distance_cm)}" if row.mode.distance_cm else ""
    heading = f"{row.mode.label}, at {figures.stated(row.check.frequency_mhz)} MHz{where}"
    return Worked(heading, [*chain, *own], _comparison(row))


def _steps_behind(assessment: Assessment) -> Iterator[Step]:
    for row in assessment.rows:
        yield from (step for check in row.all_checks for step in check.steps)
        yield from (step for region in row.regions for step in (*region.extent_steps, region.step))
        if row.mode.solve_gain:
            yield from far_field.solved_steps(row)[1:]
    yield from (step for _, term in assessment.summed for step in term.steps)


def equations_used(assessments: Sequence[Assessment], examples: Iterable[Worked | None]) -> list[Equation]:
    """Those with a title, in the order of the calculation."""
    modes = [row.mode for assessment in assessments for row in assessment.rows]
    used = [FIELD_TO_EIRP] * any(mode.field_strength_v_m for mode in modes)
    used += [TIME_AVERAGED_EIRP] * any(mode.eirp_mw and not mode.radiated for mode in modes)
    shown = [step.equation for example in examples if example for step in example.steps]
    with_density = any(equation.symbol == "S" for equation in shown)
    for equation in shown:
        used.append(equation)
        if with_density and equation.symbol == "E" and "R" in equation.names:
            used.append(PLANE_WAVE_DENSITY)
    used += {step.equation: None for assessment in assessments for step in _steps_behind(assessment)}
    used += [TRANSITION] * any(mode.aperture for mode in modes)
    forms: dict[str, Equation] = {}
    for equation in used:  # the form with a reflection factor covers the one without
        if equation.title and (equation.title not in forms or set(equation.names) > set(forms[equation.title].names)):
            forms[equation.title] = equation
    return list(forms.values())


def symbol_key(equations: Iterable[Equation], examples: Iterable[Worked | None]) -> list[tuple[str, str, str]]:
    """Symbol, meaning and unit. A symbol that a worked example derives is explained on its own line."""
    used = [name for equation in equations for name in (equation.symbol, *equation.names)]
    steps = [step for example in examples if example for step in example.steps]
    derived = {step.equation.symbol for step in steps}
    used += [name for step in steps for name in step.equation.names if name in SYMBOLS and name not in derived]
    return [(name, *SYMBOLS[name]) for name in dict.fromkeys(used)]
