"""The fields of a mode, which may stand on the case, a transmitter or the mode itself."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from rf_exposure import numerals
from rf_exposure.case.document.problems import Unreadable, closest, quoted
from rf_exposure.case.document.shapes import (
    Fields,
    Joined,
    ListOf,
    Record,
    Shape,
    Value,
    flag,
    keyword,
    looked_up,
    prose,
    text,
)
from rf_exposure.case.values import quantities
from rf_exposure.case.values.duty_cycles import DUTY_CYCLE
from rf_exposure.model import Aperture, Band, BodyPart, Cap, Claim, Compare, Measured, Population, WirelessPower
from rf_exposure.rules import registry
from rf_exposure.rules.spectrum.bands import bands, find_band, is_wifi_generation, names_with_its_numbers
from rf_exposure.rules.spectrum.caps import KINDS

POPULATION_NAMES = {
    "public": Population.GENERAL,
    "uncontrolled": Population.GENERAL,
    "controlled": Population.OCCUPATIONAL,
    "workers": Population.OCCUPATIONAL,
}


def quantity(parse: Callable[[str], Any], description: str, *examples: str, bare: bool = False) -> Value:
    """The shape of a quantity that `parse` reads. With `bare`, its schema also allows a number with no unit.

    Readings are cached, since a table repeats the same few texts.
    """
    json_type: str | list[str] = "string"
    if bare:
        json_type = ["string", "number"]
    return Value(lru_cache(maxsize=4096)(parse), description, {"type": json_type, "examples": examples})


def _antenna(typed: str) -> str:
    """Reads an antenna's type or model. A gain by itself is refused, since here it would be printed, and not used."""
    try:
        quantities.GAIN(typed)
    except Unreadable:
        return " ".join(typed.split())
    raise Unreadable(f"{typed} is a gain, and antenna takes a type or a model.", "Give it under gain.")


def _band(name: str) -> Band:
    if band := find_band(name):
        return band
    if is_wifi_generation(name):
        problem = f"{quoted(name)} is a generation of Wi-Fi, which works in several bands."
        raise Unreadable(problem, "Write Wi-Fi 2.4 GHz, Wi-Fi 5 GHz or Wi-Fi 6 GHz, each as a mode.", "ambiguous")
    cure = "rf-exposure rules bands lists them; or give a frequency."
    if meant := closest(name, names_with_its_numbers(name)):
        cure = f"Did you mean {meant}? {cure}"
    raise Unreadable(f"{quoted(name)} is not a known band.", cure, "unknown-name")


def _band_schema() -> dict[str, Any]:
    """The JSON Schema of `band`, whose description names the authorities that cap the power in a band."""
    capped_by: set[str] = set()
    for band in bands().values():
        for cap in band.caps:
            capped_by.update(cap.rules)
    authorities = [market.authority for market in registry.markets().values() if market.id in capped_by]
    whose = numerals.listed(authorities, "or")
    return {
        "description": f"A named band: the user equipment's transmit range, and its {whose} cap.",
        "type": "string",
        "examples": ["LTE B13", "n77", "BLE"],
    }


def _cap(fields: Fields) -> Cap:
    kinds = [kind for kind in KINDS if kind in fields]
    if len(kinds) != 1:
        raise Unreadable(
            "A cap is one of erp, eirp and conducted.", "Give each cap as an item of its own.", "contradiction"
        )
    return Cap(kinds[0], fields[kinds[0]], fields.get("cite", ""), fields.get("rules", ()))


def _chain(fields: Fields) -> quantities.TypedChain:
    power = fields["power"]
    return quantities.TypedChain(power.power_mw, fields.get("gain"), power.tolerance_db)


def _measured(fields: Fields) -> Measured:
    return Measured(
        e_field_v_m=fields.get("e_field"),
        h_field_a_m=fields.get("h_field"),
        density_w_m2=fields.get("power_density"),
        sar_w_kg=fields.get("sar"),
        drift_db=fields.get("drift"),
    )


def _wireless_power(fields: Fields) -> WirelessPower:
    return WirelessPower(
        fields.get("coil_power"), fields.get("direct_contact"), fields.get("mobile_only"), fields.get("single_coil")
    )


def claims_of(fields: Fields) -> tuple[Claim, ...]:
    """Makes a Claim of each printed figure in one entry of `claimed`."""
    rule, population = fields.get("rule"), fields.get("population")
    return tuple(Claim(key, fields[key], rule, population, fields.places[key]) for key in CLAIMED if key in fields)


def rule_names() -> tuple[str, ...]:
    """What may stand under `rules`: each market's name, and each rule's id."""
    return (*registry.markets(), *registry.rule_ids())


_ANY_FIGURE = quantities.printed("W/m2", "mW", "V/m", "A/m", "W/kg", "")
CLAIMED = {
    "power_density": quantity(quantities.printed("W/m2"), "The printed power density.", "0.0538 mW/cm2"),
    "limit": quantity(_ANY_FIGURE, "The printed limit or threshold.", "0.61 mW/cm2", bare=True),
    "value": quantity(_ANY_FIGURE, "The printed figure that was set against the limit.", "1.64 mW", bare=True),
    "min_distance": quantity(quantities.printed("cm"), "The printed least distance.", "0.27 m"),
    "max_gain": quantity(quantities.printed("dBi"), "The printed highest gain.", "4.9 dBi"),
    "eirp": quantity(quantities.printed("mW"), "The printed EIRP, peak or time-averaged.", "24.3 dBm"),
    "ratio": quantity(quantities.printed("%"), "The printed share of the limit.", "0.24", "24 %", bare=True),
}
CLAIMED_FOR = {
    "rule": looked_up("The rule that the figures are for.", rule_names, registry.aliases),
    "population": keyword("The population that they are for.", tuple(Population), POPULATION_NAMES),
}
_A_POWER = quantity(quantities.POWER, "A power.", "17 dBm")
_A_LENGTH = quantity(quantities.LENGTH, "A length.", "1.2 m")

MODE_FIELDS: dict[str, Shape] = {
    "frequency": Joined(
        lru_cache(maxsize=4096)(quantities.frequencies),
        "One frequency, a range, or a list, which is judged as the range that spans it.",
        {"type": ["string", "array"], "examples": ("2402 MHz", "902-928 MHz", "2412, 2437, 2462 MHz")},
    ),
    "band": Value(_band, "A named band.", _band_schema),
    "channel": quantity(
        str, "With a Wi-Fi or Bluetooth mode or band, in place of frequency.", "6", "1-11", "1/6/11", bare=True
    ),
    "bandwidth": quantity(
        quantities.FREQUENCY, "Occupied bandwidth, for a power or a cap that is stated per MHz.", "20 MHz"
    ),
    "power": quantity(quantities.power_or_density, "Conducted power at the transmitter's port.", "18 dBm", "8 ± 1 dBm"),
    "eirp": quantity(quantities.power_or_density, "EIRP, in place of power.", "20 dBm", "5 dBm/MHz"),
    "erp": quantity(quantities.power_or_density, "ERP, in place of power.", "100 mW"),
    "field_strength": quantity(
        quantities.field_strength, "Field strength at measured_at, in place of power.", "94 dBuV/m @ 3 m", "20 dBuA/m"
    ),
    "measured_at": quantity(quantities.LENGTH, "The distance at which field_strength was measured.", "3 m"),
    "chains": ListOf(
        Record(
            "MIMO chains, in place of power. A chain with no gain takes the mode's.",
            {
                "power": quantity(quantities.power, "The chain's conducted power.", "17 dBm", "17 ± 1 dBm"),
                "gain": quantity(quantities.GAIN, "The chain's antenna gain.", "3 dBi"),
            },
            ("power",),
            _chain,
        )
    ),
    "correlated": flag("Whether the chains' signals are correlated. Default true."),
    "measured_power": quantity(
        quantities.POWER,
        "The measured power, to check against the declared maximum. It scales a measured exposure.",
        "18.4 dBm",
    ),
    "tune_up": quantity(quantities.tune_up, "Upper tune-up tolerance.", "1 dB", "20 %"),
    "duty_cycle": DUTY_CYCLE,
    "duty_cycle_justification": prose("What in the device enforces the duty cycle."),
    "cable_loss": quantity(quantities.LOSS, "Loss between the port and the antenna.", "1.5 dB"),
    "gain": quantity(quantities.gain, "Antenna gain, or max to solve for it.", "3 dBi", "0 dBd", "1.58 numeric", "max"),
    "antenna": Value(_antenna, "The antenna's type or model. It is printed, and changes no figure."),
    "source": text("Where the figures come from, such as a test report or a module's ID."),
    "distance": quantity(
        quantities.distance, "Separation distance, or min to solve for it.", "20 cm", "≥20 cm", "<5 mm", "min"
    ),
    "power_limits": ListOf(
        Record(
            "Caps on power. They replace the cap of a band.",
            {
                **dict.fromkeys(KINDS, _A_POWER),
                "cite": text("The clause that sets the cap."),
                "rules": ListOf(looked_up("The rules or markets that the cap is for.", rule_names, registry.aliases)),
            },
            make=_cap,
        ),
        may_be_empty=True,
    ),
    "reflection": quantity(quantities.reflection, "Factor on power density. Default 1.", "ground", "full", bare=True),
    "compare": keyword(
        "With e_field, the far field is judged by the table's E. Default power_density.", tuple(Compare)
    ),
    "near_field_justification": prose("The lab's reason for using the far-field formula close in."),
    "only": ListOf(
        looked_up(
            "Keeps a mode to some markets, or one population. A rule's id also chooses its method.",
            lambda: (*rule_names(), *Population),
            lambda: {**POPULATION_NAMES, **registry.aliases()},
        )
    ),
    "body_part": keyword(
        "Default head_body.",
        tuple(BodyPart),
        {"head": BodyPart.HEAD_BODY, "body": BodyPart.HEAD_BODY, "limb": BodyPart.EXTREMITY},
    ),
    "antenna_spacing": quantity(quantities.LENGTH, "Least distance to any other transmitter's antenna.", "2 cm"),
    "aperture": Record(
        "A reflector antenna.",
        {
            "diameter": _A_LENGTH,
            "efficiency": quantity(quantities.fraction, "Aperture efficiency.", "0.65", bare=True),
            "feed_diameter": _A_LENGTH,
        },
        ("diameter", "efficiency"),
        lambda fields: Aperture(fields["diameter"], fields["efficiency"], fields.get("feed_diameter")),
    ),
    "measured": Record(
        "A measured exposure, which decides in place of a calculated one.",
        {
            "e_field": quantity(quantities.E_FIELD, "Electric field strength.", "12 V/m"),
            "h_field": quantity(quantities.H_FIELD, "Magnetic field strength.", "0.4 A/m"),
            "power_density": quantity(quantities.DENSITY, "Power density.", "0.2 mW/cm2"),
            "sar": quantity(quantities.SAR, "Peak spatial-average SAR.", "0.8 W/kg"),
            "drift": quantity(
                quantities.DRIFT, "Power drift. A negative one scales the values up.", "-0.2 dB", "-4.5 %"
            ),
        },
        make=_measured,
    ),
    "wireless_power": Record(
        "What KDB 680106 asks about a wireless charger.",
        {
            "coil_power": _A_POWER,
            "direct_contact": flag("The client device is in direct contact."),
            "mobile_only": flag("Only mobile exposure conditions arise."),
            "single_coil": flag("The charger has one primary coil."),
        },
        make=_wireless_power,
    ),
    "claimed": ListOf(Record("What an existing exhibit printed, for audit.", CLAIMED | CLAIMED_FOR, make=claims_of)),
}

# Wrong keys that people write, with the right one, where the spellings are too different to suggest it.
HINTS = {
    "antenna_gain": "gain",
    "conducted_power": "power",
    "output_power": "power",
    "freq": "frequency",
    "separation": "distance",
    "tolerance": "tune_up",
    "duty": "duty_cycle",
    "loss": "cable_loss",
}
