"""The term with which each kind of source enters a sum, and what follows from it."""

import math

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, SPHERE_CM2, radio
from verdict_support import density_mw_cm2, outcome, probed, reach_cm, rows, sums, told

NEAR_FIELD = [{"code": "near-field", "reason": "Agreed with the certification body.", "transmitter": "A"}]


def total(rules, *sources, **settings):
    (found,) = sums(outcome(rules, *sources, **settings))
    return found


def test_the_distance_of_a_sum_takes_each_transmitter_s_worst_mode():
    modes = [radio("2450 MHz", "3 W"), radio("5500 MHz", "1 W")]
    found = total("fcc", {"modes": modes}, radio("2450 MHz", "1 W", distance="50 cm"))
    assert found["transmitters"] == ["A", "B"]
    assert found["min_distance_cm"] == approx(reach_cm(4000, 1))


def test_a_sum_for_nerve_stimulation_falls_as_the_distance_and_not_its_square():
    """RSS-102 allows 83 V/m at any instant. At this duty cycle heating is far from its limit."""
    source = radio("5 MHz", "1000 W", distance="20 m", duty_cycle="1 %")
    field_at_1_m = math.sqrt(30 * 1000)
    assert total("ised", source, source)["min_distance_cm"] == approx(100 * 2 * field_at_1_m / 83, rel=1e-3)


@pytest.mark.parametrize("other", [radio("2450 MHz", "1 mW", distance="1 cm"), probed("900 MHz", "5 mm", sar="1 W/kg")])
def test_a_sum_with_a_term_that_is_not_calculated_has_no_distance(other):
    assert total("fcc", radio("2450 MHz", "1 W"), other)["min_distance_cm"] is None


@pytest.mark.parametrize(
    ("powers", "settings", "ratio"),
    [(("0.3 mW", "0.4 mW"), {}, 0.7), (("0.7 mW", "0.8 mW"), {"antenna_spacing": "2 cm"}, 0.8)],
)
def test_small_sources_are_added_unless_they_are_apart(powers, settings, ratio):
    found = total("fcc", *(radio("13.56 MHz", power, distance="5 mm") for power in powers), **settings)
    assert (found["verdict"], found["ratio"], found["sums"][0]["basis"]) == (PASS, approx(ratio), "1-mw")


def test_small_sources_are_not_exempt_together_if_one_is_kept_to_the_mpe_rule():
    reader = radio("13.56 MHz", "0.3 mW", distance="5 mm")
    calculated = radio("2450 MHz", "0.3 mW", only=["fcc-mpe"])
    assert total("fcc-mpe fcc-exemption", reader | {"only": ["fcc-exemption"]}, calculated)["verdict"] == EVALUATE


def test_a_sum_that_fails_shows_the_terms_that_make_it_fail():
    """The 1 mW route gives no term, but the calculated exposure takes the sum just over 1."""
    found = total("fcc", radio("13.56 MHz", "1 mW"), radio("2450 MHz", "5026 mW"))
    assert (found["verdict"], found["ratio"]) == (FAIL, approx((5026 + 13.56**2 / 180) / SPHERE_CM2))


@pytest.mark.parametrize(
    ("rules", "close_in", "other", "alone"),
    [
        # Exempt nearer in. 0.0995 of 2 W/m², beside 98 %.
        ("ised", radio("13.56 MHz", "50 mW"), radio("2450 MHz", "2672 mW"), PASS),
        # Not exempt. 0.796 of 0.918 mW/cm², beside 30 %.
        ("fcc-exemption", radio("14 MHz", "100 W", distance="1 m"), radio("2450 MHz", "1.5 W"), EVALUATE),
    ],
)
def test_a_source_in_its_near_field_can_still_make_a_sum_fail(rules, close_in, other, alone):
    found = outcome(rules, close_in, other)
    assert [row["verdict"] for row in rows(found)] == [alone, PASS]
    assert found["verdict"] == FAIL


def test_a_calculation_under_20_cm_cannot_make_a_sum_fail():
    assert total("fcc-mpe", radio("2450 MHz", "1 W", distance="5 cm"), radio("2450 MHz", "1 W"))["verdict"] == EVALUATE


@pytest.mark.parametrize(("reflection", "term"), [(1, 1000 / 3060), ("full", 4000 / SPHERE_CM2)])
def test_an_exempt_mobile_source_enters_with_the_greater_of_its_terms(reflection, term):
    found = total("fcc-exemption", radio("2450 MHz", "1 W", reflection=reflection), radio("2450 MHz", "100 mW"))
    assert found["ratio"] == approx(term + 100 / 3060)


def test_it_never_falls_back_on_an_exemption_s_term_that_is_below_its_calculated_one():
    """Against the 1 W of RSS-102 the terms are 0.3 and 0.5, but the first is calculated at 69 % of 2 W/m²."""
    near = radio("13.56 MHz", "0.3 W", distance="21 cm", reflection="ground")
    found = total("ised-exemption", near, radio("13.56 MHz", "0.5 W", distance="1 m"))
    calculated = 2.56 * density_mw_cm2(300, 21) / 0.2
    assert (found["verdict"], found["ratio"]) == (EVALUATE, approx(calculated + 0.5, rel=2e-3))


def test_a_1_mw_source_enters_with_a_calculation_that_the_lab_has_judged_to_hold():
    found = outcome("fcc-exemption", radio("13.56 MHz", "0.8 mW"), radio("2450 MHz", "1 W"), judgements=NEAR_FIELD)
    term = density_mw_cm2(0.8, 20) / (180 / 13.56**2)
    assert (found["verdict"], sums(found)[0]["ratio"]) == (PASS, approx(term + 1000 / 3060))
    assert [judgement["code"] for judgement in found["assessments"][0]["judgements"]] == ["near-field"]


@pytest.mark.parametrize(
    ("small", "other", "ratio"),
    [
        (radio("13.56 MHz", "0.8 mW"), "4 W", (4000 + 0.8 * 13.56**2 / 180) / SPHERE_CM2),
        (radio("8 GHz", "0.8 mW", distance="5 mm"), "3 W", density_mw_cm2(0.8, 0.5) + 3000 / SPHERE_CM2),
    ],
)
def test_so_it_does_under_the_market_s_name_and_above_the_sar_range(small, other, ratio):
    found = total("fcc", small, radio("2450 MHz", other), judgements=NEAR_FIELD)
    assert (found["verdict"], found["ratio"]) == (PASS, approx(ratio))


@pytest.mark.parametrize(
    ("declared", "measured", "verdict"), [("2 W", "2.4 W", PASS), ("2 W", "2.6 W", EVALUATE), ("2.6 W", "2.7 W", FAIL)]
)
def test_a_sum_must_pass_at_the_measured_powers_too(declared, measured, verdict):
    """Beside 2.5 W, the limit leaves 2.527 W."""
    found = outcome("fcc", radio("2450 MHz", declared, measured_power=measured), radio("5500 MHz", "2.5 W"))
    assert [row["verdict"] for row in rows(found)] == [PASS, PASS]
    assert (found["verdict"], sums(found)[0]["verdict"]) == (verdict, verdict)
    assert ("not at the measured ones" in told(found, "sum-not-shown")) == (verdict == EVALUATE)


def test_a_sum_within_its_limit_does_not_pass_while_a_member_is_in_its_near_field():
    found = total("fcc-mpe", radio("14 MHz", "20 W", distance="2 m"), radio("2450 MHz", "1 W"))
    assert (found["verdict"], found["ratio"]) == (EVALUATE, approx(0.0433 + 0.1989, abs=1e-4))


def test_a_route_that_lacks_the_conducted_power_gives_no_term():
    """The MPE-based threshold at 20 cm is 768 mW ERP. The SAR-based one, 3060 mW, needs the gain."""
    radiated = {"frequency": "2450 MHz", "erp": "500 mW", "distance": "20 cm"}
    assert total("fcc-exemption", radiated, radio("2450 MHz", "100 mW"))["ratio"] == approx(500 / 768 + 100 / 3060)


def test_a_1_mw_source_stays_in_a_sum_that_falls_back_on_calculated_terms():
    exempt = radio("2450 MHz", "2 W")
    found = total("fcc-exemption", radio("13.56 MHz", "0.8 mW"), exempt, exempt, judgements=NEAR_FIELD)
    assert (found["verdict"], found["ratio"]) == (PASS, approx((4000 + 0.8 * 13.56**2 / 180) / SPHERE_CM2))
