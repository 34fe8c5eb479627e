"""The steps from a declared power to the time-averaged powers that rules compare, as lines of a worked example."""

from collections.abc import Sequence

from rf_exposure import numerals
from rf_exposure.model import GivenAs, Mode, PoweredSource
from rf_exposure.rules.equations import Equation, Quantity, Step, bare, equation
from rf_exposure.units import DIPOLE_GAIN_DB, from_db, to_db
from rf_exposure.wording.phrases import phrase

FIELD_TO_EIRP = Equation("EIRP_0", "(E_m*d_m)**2/30", phrase("equations.eirp_of_field"))
ERP_OF_EIRP = Equation("ERP", f"EIRP/10**({DIPOLE_GAIN_DB}/10)", phrase("equations.erp"))
_MILLIWATTS = Equation("P_0", "10**(P_dBm/10)")
_OVER_TOTAL_POWER = Equation("G", "EIRP_0/P_0")
_NUMERIC_GAIN = Equation("G", "10**(G_dBi/10)")

Factors = dict[str, Quantity]


def time_averaged_eirp(modes: Sequence[Mode]) -> Equation:
    """The equation in decibels for the EIRP of these modes, with only the terms that some of them have."""
    terms = ["P_dBm"]
    if any(mode.tune_up_db for mode in modes):
        terms.append("+ T_dB")
    if any(mode.duty_cycle < 1 for mode in modes):
        terms.append("+ 10*log(δ)")
    if any(mode.cable_loss_db for mode in modes):
        terms.append("- L_dB")
    return equation("EIRP_dBm", " ".join([*terms, "+ G_dBi"]), phrase("equations.eirp"))


def _field_step(field_v_m: float, distance_cm: float) -> Step:
    return FIELD_TO_EIRP("W", E_m=(field_v_m, "V/m"), d_m=(distance_cm / 100, "m"))


def eirp_from_field_mw(field_v_m: float, distance_cm: float) -> float:
    """Converts a field strength at a distance to EIRP."""
    return 1000 * _field_step(field_v_m, distance_cm).result


def _product(symbol: str, over: Factors, under: Factors) -> Step:
    """The step that multiplies the factors `over` and divides by those `under`, leaving out any that are 1."""
    above = [name for name, value in over.items() if value != bare(1)]
    below = [name for name, value in under.items() if value != bare(1)]
    expression = "*".join(above)
    if below:
        expression += f"/({'*'.join(below)})"
    return equation(symbol, expression)("mW", **over, **under)


def _directional_gain(source: PoweredSource) -> list[Step]:
    values: Factors = {}
    beams = []
    for index, chain in enumerate(source.mode.chains, 1):
        values[f"P_{index}"] = bare(chain.power_mw)
        values[f"G_{index}"] = bare(from_db(chain.gain_dbi))
        beams.append(f"P_{index}*G_{index}")
    if source.mode.correlated:
        roots = " + ".join(f"sqrt({beam})" for beam in beams)
        total = f"({roots})**2"
    else:
        total = " + ".join(beams)
    together = equation("EIRP_0", total)("mW", **values)
    return [together, _OVER_TOTAL_POWER("", EIRP_0=together.quantity, P_0=(source.declared_mw, "mW"))]


def _from_radiated(source: PoweredSource, wanted: set[str]) -> list[Step]:
    mode = source.mode
    steps = []
    if mode.field_strength_v_m and mode.measured_at_cm:
        steps.append(_field_step(mode.field_strength_v_m, mode.measured_at_cm))
    peak: Factors = {"EIRP_0": (source.declared_mw, "mW")}
    if mode.given_as == GivenAs.ERP:
        peak = {"ERP_0": (source.declared_mw, "mW"), "G_dipole": bare(from_db(DIPOLE_GAIN_DB))}
    peak["T"] = bare(mode.tune_up_factor)
    eirp = _product("EIRP", {**peak, "δ": bare(mode.duty_cycle)}, {})
    steps.append(eirp)

    gain: Factors = {}
    if mode.gain_dbi is not None:
        gain = {"G": bare(from_db(mode.gain_dbi))}
    if "EIRP_pk" in wanted:
        steps.append(_product("EIRP_pk", peak, {}))
    if "P" in wanted:
        steps.append(_product("P", {"EIRP": eirp.quantity}, gain))
    if "P_c" in wanted:
        steps.append(_product("P_c", {"EIRP": eirp.quantity, "L": bare(from_db(mode.cable_loss_db))}, gain))
    return steps


def _from_conducted(source: PoweredSource, wanted: set[str]) -> list[Step]:
    mode = source.mode
    steps = []
    if numerals.is_short(to_db(source.declared_mw)):
        steps.append(_MILLIWATTS("mW", P_dBm=bare(to_db(source.declared_mw))))
    if mode.gain_dbi is not None and wanted & {"G", "EIRP", "EIRP_pk"}:
        if mode.chains:
            steps += _directional_gain(source)
        else:
            steps.append(_NUMERIC_GAIN("", G_dBi=bare(mode.gain_dbi)))

    peak: Factors = {"P_0": (source.declared_mw, "mW"), "T": bare(mode.tune_up_factor)}
    average = {**peak, "δ": bare(mode.duty_cycle)}
    loss = {"L": bare(from_db(mode.cable_loss_db))}
    if "P_c" in wanted:
        steps.append(_product("P_c", average, {}))
    if "P" in wanted:
        steps.append(_product("P", average, loss))
    if mode.gain_dbi is None:
        return steps
    gain = {"G": bare(from_db(mode.gain_dbi))}
    if "EIRP" in wanted:
        steps.append(_product("EIRP", {**average, **gain}, loss))
    if "EIRP_pk" in wanted:
        steps.append(_product("EIRP_pk", {**peak, **gain}, loss))
    return steps


def chain_steps(source: PoweredSource, wanted: set[str]) -> list[Step]:
    """The steps from the declared power to each symbol in `wanted`, out of P, P_c, G, EIRP and EIRP_pk."""
    if source.mode.radiated:
        return _from_radiated(source, wanted)
    return _from_conducted(source, wanted)
