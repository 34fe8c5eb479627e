"""The limit on the level during a pulse, for a rule that has one."""

from collections.abc import Sequence

from rf_exposure.model import Basis, Mode
from rf_exposure.rules.checks import Check
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.equations import Step, bare, equation
from rf_exposure.rules.physics.levels import FIELD_UNITS
from rf_exposure.rules.yardstick import Yardstick
from rf_exposure.wording.phrases import phrase


def _low_factor(mode: Mode, table: Table) -> Step:
    """Works out the factor on a field's level for a pulse, at the mode's lowest frequency, where it is least."""
    first, last = table.values["first_factor"].text, table.values["last_factor"].text
    decades = f"log({table.high_mhz:g}/{table.low_mhz:g})"
    expression = f"{first}*({last}/{first})**(log(f/{table.low_mhz:g})/{decades})"
    form = equation("k_pk", expression, phrase("equations.pulse_factor"), table.cite)
    return form("", f=bare(max(mode.low_mhz, table.low_mhz)))


def _in_the_pulse(average: Check, mode: Mode, table: Table, low_factor: Step | None) -> Check:
    """Turns the check of a time-averaged exposure into that of the level during the pulse."""
    symbol = average.symbol
    if symbol in FIELD_UNITS:
        factor = "k_pk"
        if low_factor is None:
            factor = table.values["field_factor"].text
        peak_expression = f"{symbol}/sqrt(δ)"
        share_expression = f"({symbol}_pk/{symbol}_pklim)**2"
    else:
        factor = "k_pk**2"
        if low_factor is None:
            factor = table.values["density_factor"].text
        peak_expression = f"{symbol}/δ"
        share_expression = f"{symbol}_pk/{symbol}_pklim"
    factor_steps = []
    factors = {}
    if low_factor is not None:
        factor_steps.append(low_factor)
        factors["k_pk"] = low_factor.quantity
    peak_form = equation(f"{symbol}_pk", peak_expression, phrase("equations.in_the_pulse", quantity=symbol))
    limit_heading = phrase("equations.pulse_limit", quantity=symbol)
    limit_form = equation(f"{symbol}_pklim", f"{factor}*{symbol}_lim", limit_heading, table.cite)

    unit = average.unit
    peak = peak_form(unit, **{symbol: (average.value, unit)}, δ=bare(mode.duty_cycle))
    limit = limit_form(unit, **{f"{symbol}_lim": (average.limit, unit)}, **factors)
    share = equation("r", share_expression)("", **{f"{symbol}_pk": peak.quantity, f"{symbol}_pklim": limit.quantity})
    return Check(
        basis=Basis.PULSE,
        symbol=symbol,
        frequency_mhz=average.frequency_mhz,
        value=peak.result,
        limit=limit.result,
        unit=unit,
        ratio=share.result,
        tables=(*average.tables, table),
        unconfirmed=(*average.unconfirmed, *table.doubt()),
        steps=(*average.steps[:-1], peak, *factor_steps, limit, share),
    )


def pulse_checks(averages: Sequence[Check], mode: Mode, yardstick: Yardstick) -> list[Check]:
    """Checks the level during a pulse, given the checks of the time-averaged exposure.

    A pulse is listed only if it has less margin than its average.
    """
    table = yardstick.limits.pulse_table
    if table is None or table.population not in (None, yardstick.population):
        return []
    low_table = yardstick.limits.low_pulse_table
    low_factor = None
    if low_table is not None and mode.low_mhz < table.low_mhz:
        table, low_factor = low_table, _low_factor(mode, low_table)
    if mode.duty_cycle == 1 or mode.high_mhz < table.low_mhz:
        return []
    found = []
    for average in averages:
        if average.basis == Basis.STIMULATION or average.symbol == "SAR":
            continue
        pulse = _in_the_pulse(average, mode, table, low_factor)
        if pulse.ratio > average.ratio:
            found.append(pulse)
    return found
