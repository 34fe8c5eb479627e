"""Inputs that are at odds with each other withdraw a pass, or are told."""

import pytest
from support import radio
from verdict_support import findings, outcome, probed, rows, told, verdict

DISH = {"frequency": "14250 MHz", "power": "8 W", "gain": "43 dBi"}


@pytest.mark.parametrize(("at", "expected"), [("3 m", "evaluation-required"), ("20 cm", "pass"), ("10 cm", "pass")])
def test_a_field_says_nothing_of_a_person_nearer_than_the_probe(at, expected):
    assert verdict("fcc", probed("2450 MHz", "20 cm", e_field="20 V/m") | {"measured_at": at}) == expected


def test_nor_does_a_sar():
    assert verdict("fcc", probed("2450 MHz", "0 mm", sar="1 W/kg") | {"measured_at": "10 mm"}) == "evaluation-required"


@pytest.mark.parametrize(("level", "warned"), [("117 dBuV/m", True), ("40 dBuV/m", False)])
def test_a_distant_reading_of_a_loop_that_would_fail_as_the_cube_is_told(level, warned):
    """From 10 m to 20 cm, 1/r³ gives 50² times the field of 1/r: 68 dB."""
    loop = {"frequency": "125 kHz", "field_strength": level, "measured_at": "10 m", "distance": "20 cm"}
    found = outcome("eu-mpe", loop | {"near_field_justification": "Agreed."})
    assert ("68 dB higher" in told(found, "near-field-scaled")) == warned


def test_a_dish_does_not_pass_on_an_efficiency_that_its_gain_contradicts():
    """16ηP/πD² is 0.85 mW/cm² at 0.3. 43 dBi needs 0.621, which gives 1.758, and that falls to 1 at 30.1 m."""
    dish = DISH | {"aperture": {"diameter": "1.2 m", "efficiency": 0.3}}
    assert verdict("fcc", dish | {"distance": "1 m"}) == "evaluation-required"
    assert rows(outcome("fcc", dish | {"distance": "min"}))[0]["distance_cm"] == pytest.approx(3008, abs=5)


@pytest.mark.parametrize(("field", "warned"), [("2 V/m", True), ("60 V/m", False)])
def test_a_field_far_under_a_calculated_excess_is_told(field, warned):
    """10 W at 20 cm is 1.99 mW/cm²; 2 V/m is 0.001 and 60 V/m is 0.955."""
    found = outcome("fcc", radio("2450 MHz", "10 W") | {"measured": {"e_field": field}})
    assert found["verdict"] == "pass"
    assert bool(findings(found, "measured-at-odds")) == warned


@pytest.mark.parametrize(("distance", "warned"), [("20 cm", True), ("40 cm", False)])
def test_one_field_inside_the_reactive_zone_is_told(distance, warned):
    """λ/2π is 32.7 cm at 146 MHz."""
    assert bool(findings(outcome("fcc", probed("146 MHz", distance, e_field="5 V/m")), "one-field-only")) == warned


@pytest.mark.parametrize(("markets", "warned"), [("fcc eu", True), ("fcc ised", False)])
def test_one_sar_for_1_g_and_10_g_is_told(markets, warned):
    assert bool(findings(outcome(markets, probed("2450 MHz", "5 mm", sar="1.5 W/kg")), "sar-mass")) == warned


def test_wi_fi_at_5_ghz_is_told_that_it_may_have_no_occupational_limits():
    found = outcome("fcc", radio("5500 MHz", "1 W"), population="occupational")
    assert "U-NII" in told(found, "limit-not-implemented")


def test_a_gain_is_solved_at_a_measured_power_above_the_declared_one():
    """4π × 20² mW is 37.01 dBm."""
    found = outcome("fcc", radio("2450 MHz", "20 dBm", gain="max", measured_power="20.5 dBm"))
    assert (found["verdict"], rows(found)[0]["gain_dbi"]) == ("pass", 16.51)
    assert "calculated with the measured power" in told(found, "measured-above-tune-up")


@pytest.mark.parametrize(
    ("frequency", "distance", "above", "own", "ratio"),
    [
        ("13.56 MHz", "20 cm", {"e_field": "200 V/m"}, {"h_field": "0.05 A/m"}, (200 * 13.56 / 824) ** 2),
        ("2450 MHz", "5 mm", {"sar": "1 W/kg", "drift": "-0.5 dB"}, {"sar": "1.5 W/kg"}, 1.5 * 10**0.05 / 1.6),
    ],
)
def test_a_mode_keeps_the_measured_values_that_it_does_not_restate(frequency, distance, above, own, ratio):
    found = outcome("fcc", probed(frequency, distance, **above) | {"modes": [{"name": "M", "measured": own}]})
    assert (found["verdict"], rows(found)[0]["ratio"]) == ("fail", pytest.approx(ratio))
