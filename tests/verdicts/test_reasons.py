"""Why a source does not pass: the figures that its finding gives, and the key that it points to."""

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, radio
from verdict_support import density_mw_cm2, findings, outcome, rows, told

V06 = "fcc-kdb447498-v06"
NEAR_FIELD = [{"code": "near-field", "reason": "Agreed with the certification body."}]
NO_GAIN = {"frequency": "2450 MHz", "power": "5 mW"}
LOOP = {"frequency": "13.56 MHz", "field_strength": "110 dBuV/m", "measured_at": "3 m", "distance": "20 cm"}


def test_an_excess_gives_its_value_and_its_limit():
    """8 W over 5026.5 cm²."""
    (finding,) = findings(outcome("fcc", radio("2450 MHz", "8 W")), "limit-exceeded")
    assert "1.592 mW/cm² is over the limit of 1.000 mW/cm²." in finding["message"]
    assert finding["field"].endswith("power")


def test_an_excess_in_the_pulse_is_called_so():
    """10 kW over 0.50265 m², against 1000 times 10 W/m²."""
    said = told(outcome("eu", radio("3 GHz", "10 kW", duty_cycle="0.01 %")), "limit-exceeded")
    assert "W/m² in the pulse is over the limit of 10000 W/m² on pulses." in said.replace(",", "")


def test_a_coil_that_is_not_measured_keeps_its_failure():
    charger = {"coil_power": "10 W", "direct_contact": True, "mobile_only": True}
    assert outcome("fcc", radio("13.56 MHz", "50 W"), wireless_power=charger)["verdict"] == FAIL


@pytest.mark.parametrize(("power_mw", "verdict"), [(200, PASS), (400, FAIL)])
def test_above_the_sar_range_a_judgement_lets_the_calculation_decide_under_20_cm(power_mw, verdict):
    (row,) = rows(outcome("fcc", radio("60 GHz", f"{power_mw} mW", distance="5 cm"), judgements=NEAR_FIELD))
    assert (row["verdict"], row["method"], row["value"]) == (verdict, "far-field", approx(density_mw_cm2(power_mw, 5)))


def test_within_the_sar_range_that_judgement_is_not_said_to_be_used():
    found = outcome("fcc-mpe", radio("2450 MHz", "1 mW", distance="5 cm"), judgements=NEAR_FIELD)
    assert (found["verdict"], found["assessments"][0]["judgements"]) == (EVALUATE, [])


def test_a_source_that_is_not_exempt_is_given_its_value_its_threshold_and_no_distance():
    """The SAR-based threshold at 5 mm and 2450 MHz is 2.744 mW."""
    found = outcome("fcc", radio("2450 MHz", "50 mW", distance="5 mm"))
    (finding,) = findings(found, "not-exempt")
    assert "Not exempt: 50.00 mW is over the threshold of 2.744 mW (SAR-based" in finding["message"]
    assert finding["field"].endswith("power")
    assert rows(found)[0]["min_distance_cm"] is None


def test_where_no_route_applies_each_says_why():
    said = told(outcome("ised", radio("40 GHz", "5 mW", distance="5 mm")), "not-exempt")
    assert "No exemption applies." in said
    assert "It covers 6000–30000 MHz only." in said
    assert "None" not in said


def test_v06_excludes_nothing_for_workers():
    found = outcome(f"{V06} ised", radio("2450 MHz", "1 mW", distance="5 mm"), population="both")
    passes = [(one["rule"], one["population"]) for one in found["assessments"] if one["verdict"] == PASS]
    assert (V06, "general") in passes
    assert (V06, "occupational") not in passes
    assert "It does not cover this population." in told(found, "not-exempt")


def test_a_bound_on_the_distance_is_taken_as_5_mm():
    found = outcome("fcc", radio("2450 MHz", "2 mW", distance="<10 mm"))
    (finding,) = findings(found, "distance-floor")
    assert "A distance of <10 mm is taken as 5 mm." in finding["message"]
    assert finding["field"].endswith("distance")
    assert rows(found)[0]["distance_cm"] == 0.5


def test_an_exemption_that_holds_nearer_says_where():
    (finding,) = findings(outcome("ised", radio("13.56 MHz", "50 mW")), "exempt-nearer")
    assert "It is exempt at 19.9 cm" in finding["message"]
    assert finding["field"].endswith("distance")


def test_the_near_field_is_given_with_its_boundary():
    """λ/2π at 14 MHz is 340.81 cm."""
    (finding,) = findings(outcome("fcc-mpe", radio("14 MHz", "20 W", distance="2 m")), "near-field")
    assert "200 cm is inside the reactive near field (λ/2π = 340.9 cm)" in finding["message"]
    assert finding["field"].endswith("distance")


@pytest.mark.parametrize(("judgements", "warned"), [(NEAR_FIELD, True), ([], False)])
def test_only_a_pass_is_warned_that_a_loop_s_field_may_rise_faster(judgements, warned):
    """From 3 m to 20 cm, 1/r³ gives 15² times the field of 1/r: 47 dB."""
    said = told(outcome("fcc-mpe", LOOP, judgements=judgements), "near-field-scaled")
    assert ("measured at 300 cm" in said and "47 dB higher" in said) == warned


@pytest.mark.parametrize(
    ("source", "verdict", "said"),
    [
        (NO_GAIN | {"distance": "25 cm"}, EVALUATE, "cannot be calculated without the antenna's gain"),
        (NO_GAIN | {"distance": "5 mm"}, PASS, "its exposure at 20 cm or more is not calculated"),
    ],
)
def test_what_a_missing_gain_leaves_open_is_told(source, verdict, said):
    found = outcome(V06, source)
    assert found["verdict"] == verdict
    assert said in told(found, "gain-missing")


def test_a_source_that_does_not_pass_gets_no_note_about_greater_distances():
    assert told(outcome(V06, NO_GAIN | {"power": "50 mW", "distance": "5 mm"}), "gain-missing") == ""


def test_a_mode_that_nothing_judges_is_told_from_a_transmitter_that_nothing_judges():
    for_workers = radio("2450 MHz", "1 W", only=["occupational"], name="High")
    mixed = outcome("fcc", {"modes": [radio("2450 MHz", "1 mW", name="Low"), for_workers]})
    apart = outcome("fcc", radio("2450 MHz", "1 mW"), for_workers)
    assert (mixed["verdict"], apart["verdict"]) == (EVALUATE, EVALUATE)
    assert "declared for a population that is not assessed here" in told(mixed, "not-assessed")
    assert "Nothing assesses it for this population" in told(apart, "not-assessed")


@pytest.mark.parametrize(("simultaneous", "rests_on_it"), [([["A", "B", "C"]], True), ([["A", "C"], ["B"]], False)])
def test_a_solved_gain_names_the_measured_powers_that_it_rests_on(simultaneous, rests_on_it):
    understated = radio("5500 MHz", "1 W", measured_power="1.5 W")
    sources = radio("2450 MHz", "100 mW", "max"), understated, radio("900 MHz", "1 mW")
    said = told(outcome("fcc", *sources, simultaneous=simultaneous), "measured-above-tune-up")
    assert ("in place of the lower declared maximum of: B." in said) == rests_on_it
    assert ("It is calculated with" in said) == rests_on_it


def test_of_two_routes_that_exempt_the_row_shows_the_one_with_the_lower_ratio():
    """At 40 cm the thresholds are 3060 mW for the power, and 3072 mW for the ERP."""
    (row,) = rows(outcome("fcc-exemption", radio("2450 MHz", "100 mW", distance="40 cm")))
    assert (row["method"], row["ratio"]) == ("mpe-based", approx(100 / 10**0.215 / 3072))


def test_a_mode_that_nothing_judges_is_not_held_to_a_cap():
    over_its_cap = radio("1880 MHz", "2.5 W", band="LTE B2", only=["occupational"])
    assert outcome("fcc", radio("2450 MHz", "1 mW"), over_its_cap)["verdict"] == EVALUATE


def test_a_pass_that_rests_on_too_low_an_efficiency_is_withheld_with_that_reason():
    """16ηP/πD² is 0.42 mW/cm² at 0.2, and 1.3 at the 0.62 that 43 dBi needs."""
    dish = radio("14250 MHz", "6 W", "43 dBi", "5 m", aperture={"diameter": "1.2 m", "efficiency": 0.2})
    found = outcome("fcc", dish)
    assert found["verdict"] == EVALUATE
    assert "but not at the one that its gain needs" in told(found, "aperture-efficiency")
