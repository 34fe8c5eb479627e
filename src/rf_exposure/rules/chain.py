"""The way from a declared power to the time-averaged powers that rules compare, as lines of a worked example."""

from rf_exposure import figures
from rf_exposure.model import Mode
from rf_exposure.rules.equations import Equation, Quantity, Step, equation
from rf_exposure.units import DIPOLE_GAIN_DB, from_db, to_db

TIME_AVERAGED_EIRP = Equation("EIRP_dBm", "P_dBm + T_dB + 10*log(δ) - L_dB + G_dBi", "Time-averaged EIRP")
FIELD_TO_EIRP = Equation("EIRP_0", "(E_m*d_m)**2/30", "EIRP from a measured field strength")
ERP_OF_EIRP = Equation("ERP", f"EIRP/10**({DIPOLE_GAIN_DB}/10)", "ERP from EIRP")
_MILLIWATTS = Equation("P_0", "10**(P_dBm/10)")
_OVER_TOTAL_POWER = Equation("G", "EIRP_0/P_0")
_NUMERIC_GAIN = Equation("G", "10**(G_dBi/10)")


def eirp_from_field_mw(field_v_m: float, distance_cm: float) -> float:
    return 1000 * _field_step(field_v_m, distance_cm).result


def _field_step(field_v_m: float, distance_cm: float) -> Step:
    return FIELD_TO_EIRP("W", E_m=(field_v_m, "V/m"), d_m=(distance_cm / 100, "m"))


def _product(symbol: str, over: dict[str, Quantity], under: dict[str, Quantity]) -> Step:
    """A product of factors, without those that are 1."""
    above, below = ([name for name, value in side.items() if value != (1, "")] for side in (over, under))
    expression = "*".join(above) + (f"/({'*'.join(below)})" if below else "")
    return equation(symbol, expression)("mW", **over, **under)


def _directional_gain(mode: Mode) -> list[Step]:
    values: dict[str, Quantity] = {}
    for index, chain in enumerate(mode.chains, 1):
        values |= {f"P_{index}": (chain.power_mw, ""), f"G_{index}": (from_db(chain.gain_dbi), "")}
    beams = [f"P_{index}*G_{index}" for index in range(1, len(mode.chains) + 1)]
    total = f"({' + '.join(f'sqrt({beam})' for beam in beams)})**2" if mode.correlated else " + ".join(beams)
    together = equation("EIRP_0", total)("mW", **values)
    return [together, _OVER_TOTAL_POWER("", EIRP_0=together.quantity, P_0=(mode.declared_mw or 0, "mW"))]


def chain_steps(mode: Mode, wanted: set[str]) -> list[Step]:
    """The steps that lead to those of P, P_c, G, EIRP and EIRP_pk that are `wanted`."""
    if mode.declared_mw is None:
        return []
    tune_up, duty = (mode.tune_up_factor, ""), (mode.duty_cycle, "")
    loss, gain = (from_db(mode.cable_loss_db), ""), (from_db(mode.gain_dbi or 0), "")
    declared = (mode.declared_mw, "mW")
    steps = []
    if mode.radiated:
        if mode.field_strength_v_m and mode.measured_at_cm:
            steps.append(_field_step(mode.field_strength_v_m, mode.measured_at_cm))
        peak = {"EIRP_0": declared, "T": tune_up}
        if mode.given_as == "erp":
            peak = {"ERP_0": declared, "G_dipole": (from_db(DIPOLE_GAIN_DB), ""), "T": tune_up}
        eirp = _product("EIRP", peak | {"δ": duty}, {})
        products = {
            "EIRP_pk": _product("EIRP_pk", peak, {}),
            "P": _product("P", {"EIRP": eirp.quantity}, {"G": gain}),
            "P_c": _product("P_c", {"EIRP": eirp.quantity, "L": loss}, {"G": gain}),
        }
        steps.append(eirp)
    else:
        if figures.is_short(to_db(mode.declared_mw)):
            steps.append(_MILLIWATTS("mW", P_dBm=(to_db(mode.declared_mw), "")))
        if wanted & {"G", "EIRP", "EIRP_pk"}:
            steps += _directional_gain(mode) if mode.chains else [_NUMERIC_GAIN("", G_dBi=(mode.gain_dbi or 0, ""))]
        port = {"P_0": declared, "T": tune_up, "δ": duty}
        products = {
            "P_c": _product("P_c", port, {}),
            "P": _product("P", port, {"L": loss}),
            "EIRP": _product("EIRP", port | {"G": gain}, {"L": loss}),
            "EIRP_pk": _product("EIRP_pk", {"P_0": declared, "T": tune_up, "G": gain}, {"L": loss}),
        }
    return steps + [step for symbol, step in products.items() if symbol in wanted]
