import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, SPHERE_CM2, assessment, codes, radio, results

NFC = radio("13.56 MHz", "0.6 mW", distance="5 mm")


def combination(rule, *transmitters, **settings):
    (found,) = assessment(rule, *transmitters, **settings)["combinations"]
    return found


def test_each_member_adds_its_worst_mode_against_its_own_limit():
    modes = [{"name": "g", "power": "16 dBm"}, {"name": "b", "power": "18 dBm"}]
    wlan = {"frequency": "2412-2462 MHz", "gain": "3.2 dBi", "tune_up": "1 dB", "distance": "20 cm", "modes": modes}
    found = combination("fcc", wlan, radio("902-928 MHz", "160 mW", "0 dBd"))
    assert (found["ratio"], found["min_distance_cm"]) == approx((0.119859, 6.9241), rel=1e-5)
    lora = assessment("fcc", wlan, radio("902-928 MHz", "160 mW", "0 dBd"))["rows"][-1]
    assert (lora["max_gain_dbi"], lora["min_distance_cm"]) == approx((12.617, 5.8938), abs=1e-3)
    assert found["sums"][0]["terms"][0] == {"transmitter": "A", "mode": "b", "ratio": approx(0.033016, rel=1e-4)}


def test_members_that_pass_alone_can_fail_together():
    both = [radio("2450 MHz", "3 W")] * 2
    assert results("fcc", *both).verdict == FAIL
    assert "assumed-simultaneous" in codes(results("fcc", *both))
    assert results("fcc", *both, simultaneous="none").verdict == PASS


def test_a_member_outside_the_table_does_not_drop_out():
    assert combination("fcc", radio("2450 MHz", "1 mW"), radio("120 GHz", "1 mW"))["verdict"] == EVALUATE


def test_icnirp_sums_whole_body_and_local_apart():
    found = combination("icnirp-2020", radio("915 MHz", "1 W"), radio("2450 MHz", "1 W"))
    density = 1e4 / SPHERE_CM2
    expected = {"whole-body": density / 4.575 + density / 10, "local": density / 20.429 + density / 40}
    assert {total["basis"]: total["ratio"] for total in found["sums"]} == approx(expected, rel=1e-4)


def test_stimulation_is_summed_unsquared():
    coil = {"frequency": "50 kHz", "distance": "20 cm", "measured": {"e_field": "1 V/m", "h_field": "3 A/m"}}
    found = combination("eu-mpe", coil, coil)
    assert (found["ratio"], found["verdict"]) == (approx(1.2), FAIL)


@pytest.mark.parametrize(("sar", "verdict"), [("0.8 W/kg", PASS), ("0.81 W/kg", EVALUATE)])
def test_the_three_sums_of_the_fcc_exemption(sar, verdict):
    """0.2 + 0.3 + 0.5, with a fifth of 2.743834 mW, and 0.3 of 19.2 × 0.1² W ERP."""
    by_sar, by_mpe = radio("2450 MHz", "0.5487667 mW", distance="5 mm"), radio("8 GHz", "57.6 mW", "0 dBd", "10 cm")
    found = combination("fcc-exemption", by_sar, by_mpe, {"frequency": "900 MHz", "measured": {"sar": sar}})
    assert found["verdict"] == verdict


def test_a_source_exempt_by_1_mw_enters_with_its_best_other_term():
    found = combination(
        "fcc-exemption", radio("2450 MHz", "0.9 mW", "5 dBd", "5 mm"), radio("2450 MHz", "2 mW", distance="5 mm")
    )
    assert (found["ratio"], found["verdict"]) == (approx((0.9 * 10**0.5 + 2) / 2.743834), EVALUATE)


@pytest.mark.parametrize(
    ("other", "settings", "verdict"),
    [
        (NFC | {"power": "0.39 mW"}, {}, PASS),
        (NFC | {"power": "0.4 mW"}, {}, EVALUATE),
        (NFC, {"antenna_spacing": "2 cm"}, PASS),
        (NFC, {"antenna_spacing": "1.9 cm"}, EVALUATE),
        (NFC | {"antenna_spacing": "2 cm"}, {}, PASS),
        (NFC | {"antenna_spacing": "2 cm"}, {"antenna_spacing": "1.9 cm"}, EVALUATE),
        (radio("2450 MHz", "1.1 mW", distance="5 mm"), {"antenna_spacing": "2 cm"}, EVALUATE),
    ],
)
def test_the_1_mw_rule_for_several_sources(other, settings, verdict):
    assert combination("fcc-exemption", NFC, other, **settings)["verdict"] == verdict


def test_v06_sums_estimated_sar():
    found = combination(
        "fcc-kdb447498-v06", radio("2480 MHz", "8 mW", distance="5 mm"), radio("900 MHz", "100 mW", distance="60 mm")
    )
    assert found["ratio"] == approx((0.336 + 0.4) / 1.6, rel=1e-3)


def test_rss_102_sums_a_quarter_of_each_ratio_and_a_tenth_above_6_ghz():
    found = combination(
        "ised-exemption", radio("2450 MHz", "1.5 mW", distance="5 mm"), radio("8 GHz", "0.5 mW", distance="5 mm")
    )
    assert found["ratio"] == approx(0.25 * 0.5 + 0.1 * 0.5)


def test_only_keeps_a_mode_to_its_market_and_the_market_chooses_its_rule():
    modes = [radio("868 MHz", "1 mW", distance="5 mm", only=["eu"]), radio("915 MHz", "1 mW", only=["fcc"])]
    found = results("fcc eu", {"modes": modes}).to_dict()["assessments"]
    assert [(one["rule"], [row["frequency_mhz"] for row in one["rows"]]) for one in found] == [
        ("fcc-mpe", [915]),
        ("eu-exemption", [868]),
    ]
