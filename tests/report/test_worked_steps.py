"""The worked calculation, step by step, against textbook arithmetic: each step's symbol, figure and unit."""

import math

import pytest
from pytest import approx
from support import SPHERE_CM2, document, radio, results
from verdict_support import fcc_threshold_mw, probed, ratio_of

from rf_exposure.rules.physics.chain import time_averaged_eirp

# 20 dBm + 1 dB, on for half of the time, through 2 dB of cable into 3 dBi.
LOSSY = {"power": "20 dBm", "tune_up": "1 dB", "duty_cycle": "50 %", "cable_loss": "2 dB", "gain": "3 dBi"}
AT_THE_PORT, AT_THE_ANTENNA, EIRP = ratio_of(21) / 2, ratio_of(19) / 2, ratio_of(22) / 2
TWO_CHAINS = [{"power": "100 mW", "gain": "3 dBi"}, {"power": "50 mW", "gain": "6 dBi"}]
CORRELATED = (math.sqrt(100 * ratio_of(3)) + math.sqrt(50 * ratio_of(6))) ** 2
DISH = {"aperture": {"diameter": "1.2 m", "efficiency": 0.6}, "frequency": "14 GHz"}
WAVELENGTH_M = 0.299792458 / 14


def steps_of(rules, *sources, **settings):
    found = results(rules, *sources, **{"tune_up": "0 dB", **settings})
    return document(found).results[0].worked.steps


def at(frequency, distance, **fields):
    return {"frequency": frequency, "distance": distance, **fields}


def to_the_limit(eirp_mw, limit=1.0):
    """The last steps of the FCC's calculation at 20 cm."""
    return [
        ("S", eirp_mw / SPHERE_CM2, "mW/cm2"),
        ("r", eirp_mw / SPHERE_CM2 / limit, ""),
        ("R_min", math.sqrt(eirp_mw / (4 * math.pi * limit)), "cm"),
    ]


WORKED = {
    "conducted": (
        "fcc-mpe",
        at("2450 MHz", "20 cm", **LOSSY),
        [
            ("P_0", 100, "mW"),
            ("G", ratio_of(3), ""),
            ("P", AT_THE_ANTENNA, "mW"),
            ("EIRP", EIRP, "mW"),
            *to_the_limit(EIRP),
        ],
    ),
    "chains": (
        "fcc-mpe",
        at("2450 MHz", "20 cm", chains=TWO_CHAINS),
        [
            ("EIRP_0", CORRELATED, "mW"),
            ("G", CORRELATED / 150, ""),
            ("EIRP", CORRELATED, "mW"),
            *to_the_limit(CORRELATED),
        ],
    ),
    "ERP": (
        "fcc-mpe",
        at("2450 MHz", "20 cm", erp="100 mW", duty_cycle="50 %"),
        [("EIRP", 50 * ratio_of(2.15), "mW"), *to_the_limit(50 * ratio_of(2.15))],
    ),
    "field strength": (
        "fcc-mpe",
        at("2450 MHz", "20 cm", field_strength="1 V/m", measured_at="3 m"),
        [("EIRP_0", 0.3, "W"), *to_the_limit(300)],
    ),
    "in watts and metres": (
        "eu-mpe",
        at("1 GHz", "50 cm", eirp="2 W"),
        [
            ("S", 2 / math.pi, "W/m2"),
            ("S_lim", 5, "W/m2"),
            ("r", 0.4 / math.pi, ""),
            ("R_min", math.sqrt(0.1 / math.pi), "m"),
        ],
    ),
    "stimulation by a conducted power": (
        "ised-mpe",
        at("50 kHz", "1000 m", **LOSSY),
        [
            ("P_0", 100, "mW"),
            ("G", ratio_of(3), ""),
            ("EIRP_pk", 2 * EIRP, "mW"),
            ("E", math.sqrt(0.06 * EIRP) / 1000, "V/m"),
            ("r", math.sqrt(0.06 * EIRP) / 1000 / 83, ""),
        ],
    ),
    "stimulation by a radiated power": (
        "ised-mpe",
        at("50 kHz", "1000 m", eirp="30 W", tune_up="3 dB", duty_cycle="50 %"),
        [
            ("EIRP", 15000 * ratio_of(3), "mW"),
            ("EIRP_pk", 30000 * ratio_of(3), "mW"),
            ("E", 0.03 * ratio_of(1.5), "V/m"),
            ("r", 0.03 * ratio_of(1.5) / 83, ""),
        ],
    ),
    "a limit on flux density": (
        "eu-mpe",
        probed("20 MHz", "5 m", e_field="1 V/m", h_field="0.1 A/m") | {"only": ["occupational"]},
        [("H", 0.1, "A/m"), ("H_lim", 0.2 / (0.4 * math.pi), "A/m"), ("r", (0.2 * math.pi) ** 2, "")],
    ),
}


@pytest.mark.parametrize("name", WORKED)
def test_each_step(name):
    rule, source, expected = WORKED[name]
    population = "occupational" if "only" in source else "general"
    steps = steps_of(rule, source, population=population)
    assert [(step.equation.symbol, step.result, step.unit) for step in steps] == [
        (symbol, approx(number, rel=1e-5), unit) for symbol, number, unit in expected
    ]


def step(symbol, steps):
    return [one for one in steps if one.equation.symbol == symbol][-1]


def test_a_product_leaves_out_the_factors_that_are_1_and_no_other():
    plain = steps_of("fcc-mpe", radio("2450 MHz", "20 dBm", "3 dBi"))
    assert step("EIRP", plain).equation.names == ("P_0", "G")
    lossy = steps_of("fcc-mpe", at("2450 MHz", "20 cm", **LOSSY))
    assert set(step("EIRP", lossy).equation.names) == {"P_0", "T", "δ", "G", "L"}


def test_a_radiated_power_is_not_printed_as_a_power_and_a_gain():
    for compare, symbol in (("power_density", "S"), ("e_field", "E")):
        radiated = steps_of("eu-mpe", at("1 GHz", "50 cm", eirp="2 W"), compare=compare)
        conducted = steps_of("eu-mpe", radio("1 GHz", "1 W", "3 dBi", "50 cm"), compare=compare)
        assert set(step(symbol, radiated).equation.names) == {"EIRP", "R"}
        assert set(step(symbol, conducted).equation.names) == {"P", "G", "R"}


@pytest.mark.parametrize(
    ("power", "conducted_mw"),
    [(LOSSY, AT_THE_PORT), ({"eirp": "20 dBm", "gain": "-1 dBi", "cable_loss": "2 dB"}, ratio_of(23))],
)
def test_an_exemption_starts_from_the_power_at_the_port(power, conducted_mw):
    steps = steps_of("fcc", at("2450 MHz", "10 cm", **power))
    assert step("P_c", steps).quantity == (approx(conducted_mw), "mW")
    assert step("r", steps).values == {
        "P_cmp": (approx(conducted_mw), "mW"),
        "P_th": (approx(fcc_threshold_mw(2.45, 10)), "mW"),
    }


def test_the_highest_gain_takes_the_share_that_the_others_leave():
    solved = radio("2450 MHz", "1 W", "max")
    alone = step("G_max", steps_of("fcc-mpe", solved))
    shared = step("G_max", steps_of("fcc-mpe", solved, radio("5800 MHz", "1 W")))
    assert (alone.result, "r_left" in alone.equation.names) == (approx(SPHERE_CM2 / 1000), False)
    assert (shared.result, "r_left" in shared.equation.names) == (approx(SPHERE_CM2 / 1000 - 1), True)


def test_no_distance_is_solved_from_the_limit_on_a_field():
    steps = steps_of("eu-mpe", at("1 GHz", "50 cm", eirp="2 W"), compare="e_field")
    assert [one.equation.symbol for one in steps] == ["E", "E_lim", "r"]


def test_a_reflector_is_worked_in_watts_and_metres():
    steps = steps_of("fcc-mpe", DISH | {"eirp": "50 dBW", "gain": "43 dBi", "distance": "100 m"})
    power_w, area_m2 = ratio_of(7), math.pi * 0.36
    far_m = 0.6 * 1.44 / WAVELENGTH_M
    expected = {
        "P": (1000 * power_w, "mW"),
        "R_nf": (1.44 / (4 * WAVELENGTH_M), "m"),
        "R_ff": (far_m, "m"),
        "S_nf": (4 * 0.6 * power_w / area_m2, "W/m2"),
        "S_ff": (1e5 / (4 * math.pi * far_m**2), "W/m2"),
        "S_surface": (4 * power_w / area_m2, "W/m2"),
        "S_ground": (power_w / area_m2, "W/m2"),
        "S": (1e4 / (4 * math.pi * 100**2), "mW/cm2"),
    }
    assert {symbol: step(symbol, steps).quantity for symbol in expected} == {
        symbol: (approx(number), unit) for symbol, (number, unit) in expected.items()
    }
    assert {unit for one in steps for _, unit in one.values.values()} == {"", "m", "m2", "mW", "W", "W/m2", "mW/cm2"}


@pytest.mark.parametrize(
    ("field", "value", "symbol"),
    [("tune_up", "1 dB", "T_dB"), ("duty_cycle", "50 %", "δ"), ("cable_loss", "1 dB", "L_dB")],
)
def test_the_equation_for_eirp_has_each_term_that_any_mode_needs(field, value, symbol):
    plain = radio("2450 MHz", "20 dBm", "3 dBi")
    modes = list(results("fcc-mpe", plain, plain | {field: value}, tune_up="0 dB").case.modes)
    assert set(time_averaged_eirp(modes).names) == {"P_dBm", "G_dBi", symbol}
