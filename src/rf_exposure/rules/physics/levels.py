"""Comparing a power density or a field with the reference levels of a table."""

from collections.abc import Iterable, Sequence

from rf_exposure import numerals
from rf_exposure.model import Basis, Mode
from rf_exposure.rules.checks import Check, Remark, Term
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Level, Table, extent, lowest
from rf_exposure.rules.equations import Equation, Step, equation
from rf_exposure.rules.gate import Bound, outside_table, situation_of
from rf_exposure.rules.spectrum.ranges import Range
from rf_exposure.rules.yardstick import Yardstick
from rf_exposure.units import DENSITY_W_M2, IMPEDANCE_OHM, MICROTESLA_PER_A_M
from rf_exposure.wording.phrases import Phrase, phrase

FIELD_UNITS = {"E": "V/m", "H": "A/m"}
MAGNETIC_FIELD = Equation("H", f"E/{IMPEDANCE_OHM:g}", phrase("equations.plane_wave_h"))
FIELD_OF_DENSITY = Equation("E", f"sqrt({IMPEDANCE_OHM:g}*S)")
PLANE_WAVE_DENSITY = Equation("S", f"E**2/{IMPEDANCE_OHM:g}", phrase("equations.plane_wave_s"))
_TO_MW_CM2 = Equation("S", f"S/{DENSITY_W_M2['mW/cm2']:g}")
_FROM_FLUX_DENSITY = Equation("H_lim", f"B_lim/{MICROTESLA_PER_A_M:.12g}")
_SHARE_OF_DENSITY = Equation("r", "S/S_lim")


def level_of(table: Table, symbol: str, range_mhz: Range, unless: tuple[str, ...] = ()) -> Level | None:
    """The lowest level of S, E or H in a range, in the rows that have no column of `unless`. H may be given as B."""
    level = lowest(table, symbol.lower(), *range_mhz, unless)
    if level is None and symbol == "H":
        return lowest(table, "b", *range_mhz, unless)
    return level


def in_rule_unit(steps: Sequence[Step], rule: Rule) -> list[Step]:
    """Takes steps that end in W/m², and adds a conversion if the rule's table is in mW/cm²."""
    if rule.density_unit == "mW/cm2":
        return [*steps, _TO_MW_CM2("mW/cm2", S=steps[-1].quantity)]
    return list(steps)


def is_squared(symbol: str, basis: Basis) -> bool:
    """Whether a ratio is squared.

    Heating goes with the square of a field, and nerve stimulation with the field itself.
    """
    return symbol in FIELD_UNITS and basis != Basis.STIMULATION


def share_equation(symbol: str, basis: Basis) -> Equation:
    """The equation for the ratio of S, E or H to its limit."""
    if symbol == "S":
        return _SHARE_OF_DENSITY
    if is_squared(symbol, basis):
        return equation("r", f"({symbol}/{symbol}_lim)**2", phrase("equations.heating_share", field=symbol))
    return equation("r", f"{symbol}/{symbol}_lim", phrase("equations.stimulation_share", field=symbol))


def compare(level: Level, steps: Sequence[Step]) -> Check:
    """Compares the result of the last step with a reference level."""
    last = steps[-1]
    symbol = last.equation.symbol
    basis = level.table.basis
    if basis is None:
        raise ValueError(f"{level.table.id} holds no reference levels")
    if level.column == "b":
        converted = _FROM_FLUX_DENSITY(last.unit, B_lim=(level.number, "µT"))
        limit = converted.result
        limit_steps = (*level.steps("B_lim", "µT"), converted)
    else:
        limit = level.number
        limit_steps = level.steps(f"{symbol}_lim", last.unit)
    share = share_equation(symbol, basis)("", **{symbol: last.quantity, f"{symbol}_lim": (limit, last.unit)})
    unconfirmed: tuple[str, ...] = ()
    if not level.confirmed:
        unconfirmed = (level.table.id,)
    return Check(
        basis=basis,
        symbol=symbol,
        frequency_mhz=level.frequency_mhz,
        value=last.result,
        limit=limit,
        unit=last.unit,
        ratio=share.result,
        tables=(level.table,),
        unconfirmed=unconfirmed,
        steps=(*steps, *limit_steps, share),
    )


def _working(check: Check) -> str:
    quotient = f"{numerals.sig(check.value)} / {numerals.sig(check.limit)}"
    if is_squared(check.symbol, check.basis):
        quotient = f"({quotient})²"
    return f"{quotient} [{numerals.unit(check.unit)}]"


def _total(checks: Iterable[Check]) -> float:
    return sum(check.ratio for check in checks)


def _adds_to_other_field(check: Check, rule: Rule) -> bool:
    in_range = check.frequency_mhz <= rule.both_fields_up_to_mhz
    return check.symbol in FIELD_UNITS and check.tables[0].sum_adds_fields and in_range


def _term(basis: Basis, checks: Sequence[Check], evaluated: bool) -> Term:
    """Adds up checks into one term."""
    tables: tuple[Table, ...] = ()
    steps: tuple[Step, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    for check in checks:
        tables += check.tables
        steps += check.steps
        unconfirmed += check.unconfirmed
    working = " + ".join(_working(check) for check in checks)
    return Term(basis, _total(checks), working, evaluated, tables, steps, unconfirmed)


def terms_of(checks: Sequence[Check], yardstick: Yardstick, evaluated: bool) -> tuple[Term, ...]:
    """Turns checks into terms: the worst ratio for each sum.

    Where a table's sum adds the two fields, they count together as one ratio.
    """
    by_sum: dict[Basis, list[Check]] = {}
    for check in checks:
        for basis in yardstick.sums_for(check.basis):
            by_sum.setdefault(basis, []).append(check)
    terms = []
    for basis, own in by_sum.items():
        both_fields = [check for check in own if _adds_to_other_field(check, yardstick.limits)]
        candidates = [both_fields, *([check] for check in own)]
        worst = max(candidates, key=_total)
        terms.append(_term(basis, worst, evaluated))
    return tuple(terms)


def out_of_range(said: Phrase, cure: str, field: str = "frequency") -> Remark:
    """Makes the warning for something that the rule's tables do not cover."""
    return Remark("out-of-range", "warning", said, cure, field, phrase("next_steps.another_method"))


def range_obstacle(range_mhz: Range, tables: Sequence[Table], rule: Rule) -> Remark | None:
    """The warning for a range that the tables do not cover between them, or None if they cover all of it."""
    low_mhz, high_mhz = extent(tables)
    if low_mhz <= range_mhz[0] and range_mhz[1] <= high_mhz:
        return None
    said = phrase("remarks.out_of_range", range=numerals.span(*range_mhz), covered=numerals.span(low_mhz, high_mhz))
    return out_of_range(said, f"Evaluate it by measurement, or agree a method with {rule.authority}.")


def domain_obstacles(checks: Iterable[Check], mode: Mode, yardstick: Yardstick) -> list[Remark]:
    """Makes a warning for each bound that the mode lies outside, among the tables that it was compared with."""
    situation = situation_of(mode, yardstick.population)
    found: dict[Bound, Remark] = {}
    tables: list[Table] = []
    for check in checks:
        tables += check.tables
    for table in dict.fromkeys(tables):
        for bound, why in outside_table(table, situation, None).items():
            said = phrase("remarks.outside_domain", authority=yardstick.limits.authority, why=why)
            if bound == Bound.BOTH_FIELDS:
                next_step = phrase("next_steps.measure_e_and_h")
                remark = Remark("one-field-only", "warning", said, "Give e_field and h_field.", "measured", next_step)
            else:
                cure = "Evaluate it at a distance where they hold, or by another method."
                remark = Remark(
                    "outside-domain", "warning", said, cure, "distance", phrase("next_steps.another_method")
                )
            found.setdefault(bound, remark)
    if Bound.BODY_PART in found:
        found[Bound.BODY_PART] = IMPLANT
    return list(found.values())


IMPLANT = Remark(
    "implant",
    "warning",
    phrase("remarks.implant"),
    "Evaluate its SAR, by measurement or computation.",
    "body_part",
    phrase("next_steps.evaluate_its_sar"),
)
