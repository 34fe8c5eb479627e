"""A reflector of 1.2 m with an efficiency of 0.6, by OET Bulletin 65, equations 11 to 18."""

import math

import pytest
from pytest import approx
from support import EVALUATE, PASS, results
from verdict_support import ratio_of

AREA_M2 = math.pi * 0.6**2


def dish(frequency, watts, gain_dbi, distance, efficiency=0.6, diameter="1.2 m", **more):
    aperture = {"diameter": diameter, "efficiency": efficiency}
    source = {"frequency": frequency, "power": f"{watts} W", "gain": f"{gain_dbi} dBi", "distance": distance}
    return source | {"aperture": aperture, "tune_up": "0 dB", **more}


def row_of(rule, source, **settings):
    return results(rule, source, **settings).assessments[0].rows[0]


def near_density(watts, efficiency=0.6):
    return 4 * efficiency * watts / AREA_M2


# At 14 GHz the near field ends at 16.81 m, and the far field starts at 40.35 m. The FCC's limit is 10 W/m².
NEAR_M, FAR_M = 1.44 * 14 / 0.299792458 / 4, 0.6 * 1.44 * 14 / 0.299792458


@pytest.mark.parametrize(
    ("watts", "reach_m"),
    [
        (4, 0),  # the near field has 8.5 W/m²
        (7, NEAR_M * near_density(7) / 10),  # it falls as 1/R through the transition region
        (15, math.sqrt(15 * ratio_of(42.7) / (4 * math.pi * 10))),  # and then as 1/R²
    ],
)
def test_the_distance_at_which_the_limit_is_met(watts, reach_m):
    assert row_of("fcc-mpe", dish("14 GHz", watts, 42.7, "100 m")).min_distance_cm == approx(100 * reach_m)


def test_each_region_has_its_extent_and_only_those_over_the_limit_are_named():
    row = row_of("fcc-mpe", dish("14 GHz", 4, 42.7, "100 m"))
    extents = {region.key: region.extent for region in row.regions}
    assert f"{NEAR_M:.2f}" in extents["near_field"]
    assert f"{NEAR_M:.2f}" in extents["transition"] and f"{FAR_M:.2f}" in extents["transition"]
    assert f"{FAR_M:.2f}" in extents["far_field"]
    (told,) = [remark.problem for remark in row.remarks if remark.code == "aperture-region"]
    assert "surface" in told and "field" not in told  # 14.1 W/m² there


def test_where_a_table_has_no_power_density_the_plane_wave_fields_are_compared():
    """Workers in the EU at 3 GHz: 140 V/m and 0.45 µT. The near field reaches 3.6 m."""
    row = row_of("eu-mpe", dish("3 GHz", 10, 29.3, "2 m"), population="occupational")
    e_v_m = math.sqrt(377 * near_density(10))
    assert [(check.symbol, check.value, check.limit, check.unit) for check in row.checks] == [
        ("E", approx(e_v_m, rel=1e-3), 140, "V/m"),
        ("H", approx(e_v_m / 377, rel=1e-3), approx(0.45 / (0.4 * math.pi)), "A/m"),
    ]


def test_nerve_stimulation_in_a_beam_gets_no_credit_for_duty_cycle():
    source = dish("8 MHz", 1000, 16.2, "1000 m", diameter="100 m", duty_cycle="25 %")
    checks = row_of("ised-mpe", source).checks
    peak_v_m = math.sqrt(30 * 1000 * ratio_of(16.2)) / 1000
    by_basis = {check.basis: check.value for check in checks if check.symbol == "E"}
    assert by_basis == {"stimulation": approx(peak_v_m, rel=1e-3), "heating": approx(peak_v_m / 2, rel=1e-3)}


def test_both_tables_of_a_market_are_compared():
    checks = row_of("icnirp-2020", dish("3 GHz", 1, 29.3, "2 m")).checks
    assert {check.basis: check.limit for check in checks} == {"whole-body": 10, "local": 40}


def test_a_gain_that_the_size_does_not_give_is_told_with_both_figures():
    remarks = row_of("fcc-mpe", dish("14 GHz", 1, 40, "100 m")).remarks
    (told,) = [remark.problem for remark in remarks if remark.code == "aperture-efficiency"]
    assert "42.7 dBi, not the stated 40.00 dBi" in told


@pytest.mark.parametrize(("watts", "verdict"), [(2.7, PASS), (2.9, EVALUATE)])
def test_a_gain_is_never_taken_to_need_an_efficiency_above_1(watts, verdict):
    """47 dBi would need 1.6. At an efficiency of 1, the near field has 10 W/m² at 2.83 W."""
    assert row_of("fcc-mpe", dish("14 GHz", watts, 47, "5 m")).verdict == verdict


@pytest.mark.parametrize(("watts", "expected"), [(4.4, PASS), (5, EVALUATE)])
def test_a_small_shortfall_in_the_efficiency_earns_no_pass(watts, expected):
    """43.3 dBi at 14.5 GHz needs an efficiency of 0.643, at which 4.4 W gives 10.0 W/m², and 5 W gives 11.4."""
    assert near_density(watts, 0.55) < 10
    assert row_of("fcc-mpe", dish("14.5 GHz", watts - 0.01, 43.3, "5 m", efficiency=0.55)).verdict == expected
