"""Which modes share a condition, and what is no condition at all."""

import pytest
from pytest import approx
from support import radio
from verdict_support import outcome, probed


def conditions(rules, *sources, **settings):
    return outcome(rules, *sources, **settings)["assessments"][0]["conditions"]


def gains(*sources, **settings):
    return [one["max_gain_dbi"] for one in conditions("fcc", *sources, **settings)]


@pytest.mark.parametrize(("second", "expected"), [("2450-2480 MHz", [10.99]), ("2451-2480 MHz", [17.01, 10.99])])
def test_modes_that_overlap_take_the_lowest_of_their_solved_gains(second, expected):
    """5026.5 mW is 17.013 dB over 100 mW, and 10.992 dB over 400 mW."""
    modes = [radio("2400-2450 MHz", "100 mW", "max"), radio(second, "400 mW", "max")]
    assert gains({"modes": modes}) == approx(expected)


def test_a_stated_gain_and_another_transmitter_s_gain_stay_as_they_are():
    modes = [radio("2450 MHz", "400 mW", "max", name="Solved"), radio("2450 MHz", "1 mW", "3 dBi", name="Stated")]
    assert gains({"modes": modes}, radio("2450 MHz", "100 mW", "max"), simultaneous="none") == approx([10.99, 3, 17.01])


def test_the_power_levels_of_a_band_take_the_greatest_distance():
    modes = [radio("2450 MHz", "1 W", name="Low"), radio("2450 MHz", "8 W", distance="30 cm", name="High")]
    (condition,) = conditions("fcc", {"modes": modes})
    assert (condition["modes"], condition["min_distance_cm"]) == (["Low", "High"], 30)


def test_an_exemption_that_needs_no_distance_and_no_gain_holds_in_contact():
    (condition,) = conditions("eu-exemption", {"frequency": "2450 MHz", "power": "10 mW"})
    assert (condition["min_distance_cm"], condition["max_gain_dbi"], condition["cable_loss_db"]) == (0, None, 0)


def test_a_measurement_holds_up_to_the_duty_cycle_that_it_may_include():
    (condition,) = conditions("fcc", probed("900 MHz", "5 mm", sar="1 W/kg"), duty_cycle="50 %")
    assert (condition["cable_loss_db"], condition["duty_cycle"]) == (0, 0.5)


@pytest.mark.parametrize(
    ("rules", "source"),
    [("fcc-exemption", radio("2450 MHz", "1 W")), ("fcc", probed("28 GHz", "5 mm", power_density="3 W/m2"))],
)
def test_an_extremity_that_earns_no_higher_limit_is_no_condition(rules, source):
    (condition,) = conditions(rules, source, body_part="extremity")
    assert condition["body_part"] == "head_body"


def test_each_transmitter_lists_its_own_restrictions():
    modes = [radio("2450 MHz", "1 W", name="Low"), radio("2450 MHz", "9 W", name="High", only=["occupational"])]
    found = conditions("fcc", {"modes": modes}, radio("900 MHz", "1 W"), simultaneous="none", population="both")
    restrictions = [(one["combinations"], one["modes_for_workers"], one["keep_out"]) for one in found]
    assert restrictions == [([], ["High"], []), ([], [], [])]
