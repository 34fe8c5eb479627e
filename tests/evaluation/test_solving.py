from math import log10

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, SPHERE_CM2, assessment, codes, radio, results, row


@pytest.mark.parametrize(
    ("band", "gain_dbi", "bound"),
    [
        ("LTE B13", 10.156, "exposure"),
        ("lte band 2", 9.0103, "47 CFR 24.232(c)"),
        ("n77", 6, "47 CFR 27.50(j)(3) and (k)(3)"),
    ],
)
def test_the_highest_gain_names_its_bound(band, gain_dbi, bound):
    found = row("fcc", band=band, power="24 dBm", gain="max", distance="20 cm")
    assert (found["max_gain_dbi"], found["details"]["max_gain_limited_by"]) == (approx(gain_dbi, abs=1e-3), bound)
    assert (found["gain_dbi"], found["verdict"]) == (int(gain_dbi * 100) / 100, PASS)


def test_a_cap_counts_tune_up_and_loss_but_not_duty_cycle():
    found = row(
        "fcc", band="GSM 1900", power="29 ± 1 dBm", duty_cycle="1/8", cable_loss="1 dB", gain="max", distance="20 cm"
    )
    assert found["max_gain_dbi"] == approx(33.0103 - 30 + 1, abs=1e-4)


def test_a_gain_over_a_cap_fails_under_fcc_rules_only():
    found = results("fcc ised", {"band": "LTE B4", "power": "24 dBm", "gain": "6.1 dBi", "distance": "1 m"})
    assert [one.verdict for one in found.assessments] == [FAIL, PASS]
    assert "cap-exceeded" in codes(found) and "limit-exceeded" not in codes(found)


def test_own_caps_replace_the_band_s():
    mode = {"band": "LTE B4", "power": "24 dBm", "gain": "9 dBi", "distance": "1 m"}
    assert row("fcc", **mode, power_limits=[{"eirp": "2 W"}])["verdict"] == PASS
    assert row("fcc", **mode, power_limits=[{"eirp": "2 W", "rules": ["ised"]}])["verdict"] == FAIL
    assert row("fcc", **mode, power_limits=[{"conducted": "23 dBm"}])["verdict"] == FAIL


def test_a_cap_that_cannot_be_checked_is_not_passed():
    assert row("fcc", band="LTE B41", eirp="1 W", distance="1 m")["verdict"] == EVALUATE


def test_solved_members_share_equally_what_the_others_leave():
    half = radio("2450 MHz", f"{SPHERE_CM2 / 2} mW")
    found = assessment("fcc", half, radio("2450 MHz", "100 mW", "max"), radio("5500 MHz", "10 mW", "max"))
    expected = [10 * log10(SPHERE_CM2 / 4 / power_mw) for power_mw in (100, 10)]
    assert [one["max_gain_dbi"] for one in found["rows"][1:]] == approx(expected)
    assert found["verdict"] == PASS


def test_with_nothing_left_the_row_fails_with_no_gain():
    found = assessment("fcc", radio("2450 MHz", "6 W"), radio("2450 MHz", "1 mW", "max"))["rows"][1]
    assert (found["verdict"], found["gain_dbi"], found["max_gain_dbi"]) == (FAIL, None, None)


def test_under_an_exemption_the_gain_is_what_keeps_the_erp_exempt():
    found = row("fcc", **radio("2450 MHz", "2 mW", "max", "5 mm"))
    assert found["max_gain_dbi"] == approx(2.15 + 10 * log10(2.743834 / 2), abs=1e-5)


@pytest.mark.parametrize(
    ("rule", "frequency", "power", "distance_cm"),
    [
        ("fcc", "2450 MHz", "1 mW", 20),
        ("fcc", "2450 MHz", "10 W", 28.3),
        ("fcc", "30 MHz", "1 W", 159.1),
        ("fcc-exemption", "2450 MHz", "10 mW", 1.0),
        ("fcc-kdb447498-v06", "2450 MHz", "190 mW", 6.0),
    ],
)
def test_the_least_distance(rule, frequency, power, distance_cm):
    found = row(rule, **radio(frequency, power, distance="min"))
    assert (found["distance_cm"], found["verdict"]) == (distance_cm, PASS)


def test_the_least_distance_serves_the_combination_too():
    found = assessment("fcc", *[radio("2450 MHz", "10 W", distance="min")] * 2)
    assert [(one["distance_cm"], one["min_distance_cm"]) for one in found["rows"]] == [(39.9, approx(28.2095))] * 2
    assert found["verdict"] == PASS


def test_a_source_that_no_gain_makes_exempt_keeps_its_figures():
    found = row("fcc-kdb447498-v06", **radio("1000 MHz", "50 mW", "max", "5 mm"))
    assert (found["verdict"], found["gain_dbi"], found["details"]["unrounded_value"]) == (EVALUATE, None, approx(10))


def test_a_failing_row_is_told_what_would_pass():
    (remedy,) = results("fcc", radio("2450 MHz", "1 W", "10 dBi")).assessments[0].remedies
    assert (remedy.distance_cm, remedy.gain_dbi, remedy.declared_mw) == approx(
        (28.3, 7.0127, SPHERE_CM2 / 10), rel=1e-5
    )
