"""Highest gains, least distances and remedies, against the arithmetic of each."""

import math

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, SPHERE_CM2, radio, results
from verdict_support import fcc_threshold_mw, ratio_of, reach_cm


def assessed(rules, *sources, **settings):
    return results(rules, *sources, **{"tune_up": "0 dB", **settings}).assessments[0]


def decibels(ratio):
    return 10 * math.log10(ratio)


@pytest.mark.parametrize("gain", ["0 dBi", "max"])
def test_the_highest_gain_takes_what_a_stated_neighbour_leaves(gain):
    row = assessed("fcc", radio("2450 MHz", "1 W", gain), radio("5800 MHz", "2 W")).rows[0]
    left = 1 - 2000 / SPHERE_CM2
    assert (row.room, row.max_gain_dbi) == (approx(left), approx(decibels(left * SPHERE_CM2 / 1000)))
    assert row.details["max_gain_limited_by"] == "exposure"
    assert row.details["max_gain_exposure_dbi"] == row.max_gain_dbi


def test_with_no_conducted_power_there_is_no_highest_gain():
    (row,) = assessed("fcc", {"frequency": "2450 MHz", "eirp": "1 W", "distance": "20 cm"}).rows
    assert (row.max_gain_dbi, row.details["max_gain_limited_by"]) == (None, None)


def test_a_gain_that_is_solved_leaves_half_to_a_distance_that_is():
    assessment = assessed("fcc", radio("2450 MHz", "1 W", "max"), radio("5800 MHz", "10 W", distance="min"))
    by_gain, by_distance = assessment.rows
    assert (assessment.verdict, by_gain.room, by_gain.max_gain_dbi) == (PASS, 0.5, approx(decibels(SPHERE_CM2 / 2000)))
    assert by_distance.mode.distance_cm == approx(reach_cm(10000, 0.5), abs=0.1)


def test_under_an_exemption_the_gain_takes_what_a_neighbour_leaves_of_the_threshold():
    sources = [radio("2450 MHz", "1 mW", "max", "5 mm"), radio("2450 MHz", "1.2 mW", distance="5 mm")]
    row = assessed("fcc", *sources).rows[0]
    threshold_mw = fcc_threshold_mw(2.45, 0.5)
    assert (row.room, row.max_gain_dbi) == (approx(1 - 1.2 / threshold_mw), approx(decibels(threshold_mw - 1.2) + 2.15))


def test_an_exemption_that_ignores_the_gain_sets_no_highest_one():
    (row,) = assessed("fcc-kdb447498-v06", radio("2450 MHz", "1 mW", "max", "5 mm")).rows
    assert row.verdict == PASS
    assert row.max_gain_dbi == approx(decibels(SPHERE_CM2))  # at 20 cm it is calculated
    assert row.has_remark("gain-further-out")


def test_no_gain_is_given_for_a_source_that_nothing_can_judge():
    (row,) = assessed("fcc-mpe", radio("200 GHz", "1 mW", "max")).rows
    assert (row.verdict, row.max_gain_dbi, row.mode.gain_dbi) == (EVALUATE, None, None)


@pytest.mark.parametrize(
    ("rules", "other", "verdict"),
    [("fcc", radio("5800 MHz", "6 W"), FAIL), ("fcc", radio("2450 MHz", "3 mW", distance="5 mm"), EVALUATE)],
)
def test_a_source_with_no_room_fails_only_if_exposures_use_up_the_limit(rules, other, verdict):
    row = assessed(rules, radio("2450 MHz", "1 W", "max"), other).rows[0]
    assert (row.transmitter, row.verdict, row.max_gain_dbi, row.room) == ("A", verdict, None, 0)


def test_each_remedy_just_meets_the_limit():
    (remedy,) = assessed("fcc", radio("2450 MHz", "5 W", "3 dBi")).remedies
    eirp_mw = 5000 * ratio_of(3)
    assert remedy.distance_cm == approx(reach_cm(eirp_mw, 1) + 0.05, abs=0.05)
    assert remedy.gain_dbi == approx(decibels(SPHERE_CM2 / 5000), abs=0.01)
    assert remedy.declared_mw == approx(SPHERE_CM2 / ratio_of(3), rel=3e-3)


def test_no_distance_remedies_a_cap():
    (remedy,) = assessed("fcc", {"band": "LTE B4", "power": "5 W", "gain": "3 dBi", "distance": "20 cm"}).remedies
    assert remedy.distance_cm is None


@pytest.mark.parametrize(
    ("frequency", "caps_mw"),
    [
        ("3550-3700 MHz", [199.526]),
        ("3549-3600 MHz", [1000, 199.526]),
        ("3600-3701 MHz", [1000, 199.526]),
        ("3450-3550 MHz", [1000]),
        ("3700-3800 MHz", [1000]),
    ],
)
def test_a_range_takes_the_cap_of_each_part_of_a_band_that_it_enters(frequency, caps_mw):
    (row,) = assessed("fcc", radio(frequency, "10 mW", band="n77")).rows
    assert [check.allowed_mw for check in row.caps] == approx(caps_mw, rel=1e-5)
