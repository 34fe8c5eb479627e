"""Comparing a power density or a field with the reference levels of a table."""

from collections.abc import Sequence

from rf_exposure import figures
from rf_exposure.model import Mode
from rf_exposure.rules.equations import Equation, Step, equation
from rf_exposure.rules.rows import STIMULATION, Check, Remark, Term
from rf_exposure.rules.tables import Level, Rule, Table, extent, lowest
from rf_exposure.units import DENSITY_W_M2, IMPEDANCE_OHM, MICROTESLA_PER_A_M

FIELD_UNITS = {"E": "V/m", "H": "A/m"}
MAGNETIC_FIELD = Equation("H", f"E/{IMPEDANCE_OHM:g}", "Plane-wave magnetic field")
FIELD_OF_DENSITY = Equation("E", f"sqrt({IMPEDANCE_OHM:g}*S)")
_TO_MW_CM2 = Equation("S", f"S/{DENSITY_W_M2['mW/cm2']:g}")
_FROM_FLUX_DENSITY = Equation("H_lim", f"B_lim/{MICROTESLA_PER_A_M:.12g}")


def level_of(table: Table, symbol: str, mode: Mode, unless: str = "") -> Level | None:
    """The lowest level of S, E or H in a mode's range. A table may give B in place of H."""
    level = lowest(table, symbol.lower(), mode.low_mhz, mode.high_mhz, unless)
    return level or (lowest(table, "b", mode.low_mhz, mode.high_mhz, unless) if symbol == "H" else None)


def in_rule_unit(steps: Sequence[Step], rule: Rule) -> list[Step]:
    """Steps that end in W/m², with one more if the rule's table is in mW/cm²."""
    return [*steps, *[_TO_MW_CM2("mW/cm2", S=steps[-1].quantity)] * (rule.density_unit == "mW/cm2")]


def compare(level: Level, steps: Sequence[Step]) -> Check:
    """Sets the result of the last step against a level."""
    last, basis = steps[-1], level.table.basis or ""
    symbol, limit = last.equation.symbol, level.number
    if level.column == "b":
        converted = _FROM_FLUX_DENSITY(last.unit, B_lim=(limit, "µT"))
        limit, limit_steps = converted.result, (*level.steps("B_lim", "µT"), converted)
    else:
        limit_steps = level.steps(f"{symbol}_lim", last.unit)
    squared = symbol != "S" and basis != STIMULATION
    title = "" if symbol == "S" else f"Share of a {'heating' if squared else 'nerve-stimulation'} limit on {symbol}"
    share = equation("r", f"({symbol}/{symbol}_lim)**2" if squared else f"{symbol}/{symbol}_lim", title)
    ratio = share("", **{symbol: last.quantity, f"{symbol}_lim": (limit, last.unit)})
    unconfirmed = () if level.confirmed else (level.table.id,)
    working = (*steps, *limit_steps, ratio)
    return Check(
        basis,
        symbol,
        level.frequency_mhz,
        last.result,
        limit,
        last.unit,
        ratio.result,
        (level.table,),
        unconfirmed,
        working,
    )


def working_of(check: Check) -> str:
    """A check's ratio as a reviewer keys it in."""
    quotient = f"{figures.sig(check.value)} / {figures.sig(check.limit)}"
    squared = check.symbol in FIELD_UNITS and check.basis != STIMULATION
    return (f"({quotient})²" if squared else quotient) + f" [{figures.unit(check.unit)}]"


def terms_of(checks: Sequence[Check], rule: Rule, evaluated: bool) -> tuple[Term, ...]:
    """The worst ratio on each basis. Where a table's sum adds the two fields, their sum counts as one ratio."""
    terms = []
    for basis in dict.fromkeys(check.basis for check in checks):
        own = [check for check in checks if check.basis == basis]
        fields = [c for c in own if c.tables[0].sum_adds_fields and c.frequency_mhz <= rule.both_fields_up_to_mhz]
        fields = [check for check in fields if check.symbol in FIELD_UNITS]
        parts = max([fields, *([check] for check in own)], key=lambda part: sum(check.ratio for check in part))
        terms.append(Term(basis, sum(c.ratio for c in parts), " + ".join(map(working_of, parts)), evaluated))
    return tuple(terms)


def range_remark(mode: Mode, tables: Sequence[Table], rule: Rule) -> Remark | None:
    low_mhz, high_mhz = extent(tables)
    if low_mhz <= mode.low_mhz and mode.high_mhz <= high_mhz:
        return None
    return Remark(
        "out-of-range",
        "warning",
        f"{figures.span(mode.low_mhz, mode.high_mhz)} MHz is not within the {figures.span(low_mhz, high_mhz)} MHz "
        "that this method covers, and limits are not extrapolated.",
        f"Evaluate it by measurement, or agree a method with {rule.authority}.",
        "frequency",
    )
