"""Lists the inputs of a mode that are compared, and how a change to each is worded."""

from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.model import Cap, Chain, Compare, GivenAs, Mode
from rf_exposure.records.diffing import words
from rf_exposure.records.diffing.aspects import Aspect, Checklist, single
from rf_exposure.units import IMPEDANCE_OHM, to_db
from rf_exposure.wording.catalogue import built_in

_KINDS_OF_POWER = {
    GivenAs.POWER: "conducted",
    GivenAs.EIRP: "EIRP",
    GivenAs.ERP: "ERP",
    GivenAs.FIELD_STRENGTH: "EIRP, from the field strength",
    GivenAs.CHAINS: "conducted, all chains",
}
_KINDS_OF_CAP = {"erp": "ERP", "eirp": "EIRP", "conducted": "conducted"}
_QUANTITIES = {Compare.POWER_DENSITY: "Power density", Compare.E_FIELD: "Electric field"}


def _frequency(mode: Mode) -> str:
    return words.frequencies(mode.low_mhz, mode.high_mhz)


def _power(mode: Mode) -> str:
    if mode.declared_mw is None or mode.given_as is None:
        return words.NOT_STATED
    return f"{words.power(mode.declared_mw)} {_KINDS_OF_POWER[mode.given_as]}"


def _power_per_bandwidth(mode: Mode) -> str:
    if mode.per_bandwidth is None:
        return words.NOT_STATED
    return f"{words.power(mode.per_bandwidth.power_mw)} in {numerals.frequency(mode.per_bandwidth.per_mhz)}"


def _field_strength(mode: Mode) -> str:
    if mode.field_strength_v_m is None:
        return words.NOT_STATED
    if mode.field_is_magnetic:
        return words.decibels(2 * to_db(1e6 * mode.field_strength_v_m / IMPEDANCE_OHM), "dBµA/m")
    return words.decibels(2 * to_db(1e6 * mode.field_strength_v_m), "dBµV/m")


def _chains(chains: tuple[Chain, ...]) -> str:
    return "; ".join(f"{words.power(chain.power_mw)} into {words.decibels(chain.gain_dbi, 'dBi')}" for chain in chains)


def _gain(mode: Mode) -> str:
    if mode.solve_gain:
        return "Highest that passes"
    if mode.gain_dbi is None:
        return words.NOT_STATED
    if mode.chains:
        return f"{words.decibels(mode.gain_dbi, 'dBi')}, directional"
    return words.decibels(mode.gain_dbi, "dBi")


def _distance(mode: Mode) -> str:
    if mode.solve_distance:
        return "Least that passes"
    if mode.distance_cm is None:
        return words.NOT_STATED
    if mode.distance_is_bound:
        return f"Under {words.length(mode.distance_cm)}"
    return words.length(mode.distance_cm)


def _bursts(mode: Mode) -> list[tuple[float, float]]:
    """Gives each on-time of the duty cycle with its period, in seconds. Its other factors count only as a product."""
    bursts = []
    for part in mode.duty_parts:
        if part.period_s is not None:
            bursts.append((part.share * part.period_s, part.period_s))
    return sorted(bursts)


def _timing(mode: Mode) -> str:
    texts = [f"{numerals.stated(on_s)} s in {numerals.stated(period_s)} s" for on_s, period_s in _bursts(mode)]
    return "; ".join(texts) or words.NOT_STATED


def _cap(cap: Cap) -> str:
    text = f"{words.power(cap.power_mw)} {_KINDS_OF_CAP[cap.kind]}"
    if cap.rules:
        text += f" for {numerals.listed([words.rule_or_market(name) for name in cap.rules])}"
    return words.joined(text, cap.cite)


def _caps(mode: Mode) -> str:
    if mode.power_limits is None:
        return "Those of the band, if any"
    return "; ".join(map(_cap, mode.power_limits)) or words.NONE


def _caps_in_any_order(mode: Mode) -> set[Cap] | None:
    if mode.power_limits is None:
        return None
    return {replace(cap, rules=tuple(sorted(cap.rules))) for cap in mode.power_limits}


def _kept_to(mode: Mode) -> str:
    return "; ".join(map(words.rule_or_market, mode.only)) or "Every market and population"


def _outgrown(mode: Mode) -> str:
    sentences = [built_in()(f"remarks.outgrown.{figure}.{change}") for figure, change in mode.outgrown]
    return " ".join(sentences) or words.NONE


# These are stated of every mode that is added or removed, whatever their values.
MAIN_ASPECTS: list[Aspect[Mode]] = [
    Aspect("Frequency", ("low_mhz", "high_mhz"), _frequency),
    Aspect("Power", ("declared_mw", "given_as"), _power),
    Aspect("Antenna gain", ("gain_dbi", "solve_gain"), _gain),
    Aspect("Distance", ("distance_cm", "solve_distance", "distance_is_bound"), _distance),
]
FURTHER_ASPECTS: list[Aspect[Mode]] = [
    single("Antenna", "antenna"),
    single("Tune-up tolerance", "tune_up_db", words.decibels),
    single("Cable loss", "cable_loss_db", words.decibels),
    single("Duty cycle", "duty_cycle", words.percent),
    Aspect("On-time and period", ("duty_parts",), _timing, meaning=_bursts),
    single("Reason for the duty cycle", "duty_cycle_justification"),
    single("Band", "band", lambda band: band.name),
    single("Bandwidth", "bandwidth_mhz", numerals.frequency),
    Aspect("Spectral density", ("per_bandwidth",), _power_per_bandwidth),
    Aspect("Field strength", ("field_strength_v_m", "field_is_magnetic"), _field_strength),
    single("Field strength measured at", "measured_at_cm", words.length),
    single("Chains", "chains", _chains, absent=words.NONE),
    single("Chains are correlated", "correlated", words.yes_or_no),
    single("Measured power", "measured_power_mw", words.power),
    Aspect("Power caps", ("power_limits",), _caps, meaning=_caps_in_any_order),
    single("Reflection factor", "reflection", numerals.stated),
    single("Quantity compared", "compare", lambda quantity: _QUANTITIES[quantity]),
    single("Used on", "body_part", lambda part: words.BODY_PARTS[part]),
    Aspect("Assessed for", ("only",), _kept_to, meaning=lambda mode: set(mode.only)),
    single("Distance to other antennas", "antenna_spacing_cm", words.length),
    single("Reason for the far-field formula", "near_field_justification"),
    single("Reflector diameter", "aperture.diameter_cm", words.length),
    single("Aperture efficiency", "aperture.efficiency", words.percent),
    single("Feed diameter", "aperture.feed_diameter_cm", words.length),
    single("Measured electric field", "measured.e_field_v_m", words.in_unit("V/m")),
    single("Measured magnetic field", "measured.h_field_a_m", words.in_unit("A/m")),
    single("Measured power density", "measured.density_w_m2", words.in_unit("W/m²")),
    single("Measured SAR", "measured.sar_w_kg", words.in_unit("W/kg")),
    single("Power drift", "measured.drift_db", words.decibels),
    single("Coil power", "wireless_power.coil_power_mw", words.power),
    single("Client in direct contact", "wireless_power.direct_contact", words.yes_or_no),
    single("Mobile exposure only", "wireless_power.mobile_only", words.yes_or_no),
    single("Single coil", "wireless_power.single_coil", words.yes_or_no),
    Aspect("Shared figure in doubt", ("outgrown",), _outgrown, meaning=lambda mode: set(mode.outgrown)),
    single("Source of the figures", "source"),
]

_WHERE = "It says where the mode was typed."
MODE_INPUTS: Checklist[Mode] = Checklist(
    [*MAIN_ASPECTS, *FURTHER_ASPECTS],
    left_out={
        "transmitter": "Modes are paired by it.",
        "name": "Modes are paired by it.",
        "gain_in_dbd": "It is the unit in which the gain was typed.",
        "claims": "They are what an exhibit printed, for an audit. No report uses them.",
        "judgements": "They are compared once, for the case.",
        "measured_at_another_setting": "It follows from the powers, which are compared.",
        "floored_from_cm": "The evaluation sets it.",
        "over_ground": "The evaluation sets it.",
        **dict.fromkeys(("number", "entry", "row", "place", "places"), _WHERE),
    },
)


def describe(mode: Mode) -> str:
    """States every input of a mode that was added or removed, except those that it leaves at their defaults."""
    bare = Mode(mode.transmitter, mode.name, mode.low_mhz, mode.high_mhz)
    stated = [aspect for aspect in FURTHER_ASPECTS if aspect.value(mode) != aspect.value(bare)]
    return " ".join(f"{aspect.label}: {aspect.text(mode).rstrip('.')}." for aspect in (*MAIN_ASPECTS, *stated))
