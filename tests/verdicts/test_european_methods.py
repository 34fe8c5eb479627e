"""Judging by the electric field, and the low-power exclusion from a power alone."""

import math

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, radio
from verdict_support import density_mw_cm2, outcome, rows, verdict


@pytest.mark.parametrize(("watts", "by_density", "by_field"), [(225, PASS, PASS), (230, FAIL, PASS), (240, FAIL, FAIL)])
def test_compare_chooses_between_2_w_m2_and_28_v_m(watts, by_density, by_field):
    source = radio("145 MHz", f"{watts} W", distance="3 m")
    usual, electric = rows(outcome("eu", source))[0], rows(outcome("eu", source, compare="e_field"))[0]
    field_v_m = math.sqrt(30 * watts) / 3
    assert (usual["verdict"], usual["ratio"]) == (by_density, approx(density_mw_cm2(watts * 1000, 300) / 0.2))
    assert (electric["verdict"], electric["unit"], electric["limit"]) == (by_field, "V/m", 28)
    assert (electric["value"], electric["ratio"]) == approx((field_v_m, (field_v_m / 28) ** 2), rel=1e-3)
    assert verdict("eu", source, compare="power_density") == by_density


def test_compare_leaves_the_density_where_the_table_sets_no_e():
    row = rows(outcome("fcc", radio("2450 MHz", "6 W"), compare="e_field"))[0]
    assert (row["unit"], row["verdict"]) == ("mW/cm2", FAIL)


def test_compare_does_not_settle_the_near_field():
    assert verdict("eu-mpe", radio("14 MHz", "1 W", distance="1 m"), compare="e_field") == EVALUATE


@pytest.mark.parametrize(("power_mw", "expected"), [(17, PASS), (20, PASS), (20.5, EVALUATE)])
def test_the_low_power_exclusion_needs_no_distance_or_gain(power_mw, expected):
    found = outcome("eu-exemption", {"frequency": "868 MHz", "power": f"{power_mw} mW"})
    assert (found["verdict"], rows(found)[0]["ratio"]) == (expected, approx(power_mw / 20))
