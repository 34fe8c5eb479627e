"""The limit on the level during a pulse, for a rule that has one."""

from collections.abc import Sequence

from rf_exposure.model import Basis, Mode
from rf_exposure.rules.checks import Check
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.equations import bare, equation
from rf_exposure.rules.physics.levels import FIELD_UNITS
from rf_exposure.rules.yardstick import Yardstick
from rf_exposure.wording.phrases import phrase


def _in_the_pulse(average: Check, mode: Mode, table: Table) -> Check:
    symbol = average.symbol
    if symbol in FIELD_UNITS:
        factor = table.values["field_factor"].text
        peak_expression = f"{symbol}/sqrt(δ)"
        share_expression = f"({symbol}_pk/{symbol}_pklim)**2"
    else:
        factor = table.values["density_factor"].text
        peak_expression = f"{symbol}/δ"
        share_expression = f"{symbol}_pk/{symbol}_pklim"
    peak_form = equation(f"{symbol}_pk", peak_expression, phrase("equations.in_the_pulse", quantity=symbol))
    limit_heading = phrase("equations.pulse_limit", quantity=symbol)
    limit_form = equation(f"{symbol}_pklim", f"{factor}*{symbol}_lim", limit_heading, table.cite)

    unit = average.unit
    peak = peak_form(unit, **{symbol: (average.value, unit)}, δ=bare(mode.duty_cycle))
    limit = limit_form(unit, **{f"{symbol}_lim": (average.limit, unit)})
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
        steps=(*average.steps[:-1], peak, limit, share),
    )


def pulse_checks(averages: Sequence[Check], mode: Mode, yardstick: Yardstick) -> list[Check]:
    """From the checks of the time-averaged exposure. Where an average has less margin than its pulse, it is enough."""
    table = yardstick.limits.pulse_table
    if table is None or table.population not in (None, yardstick.population):
        return []
    if mode.duty_cycle == 1 or mode.high_mhz <= table.low_mhz:
        return []
    found = []
    for average in averages:
        if average.basis == Basis.STIMULATION or average.symbol == "SAR":
            continue
        pulse = _in_the_pulse(average, mode, table)
        if pulse.ratio > average.ratio:
            found.append(pulse)
    return found
