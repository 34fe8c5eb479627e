"""Duty cycles that a market credits only in part: short pulses, and periods that are long beside the averaging time."""

import math

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, radio, results
from verdict_support import probed

AT_FULL_DUTY = [{"code": "duty-on-measured", "reason": "It was measured in a continuous test mode."}]


def assessed(rules, source, **settings):
    return results(rules, source, **{"tune_up": "0 dB", **settings}).assessments[0]


def row_of(rules, source, **settings):
    return assessed(rules, source, **settings).rows[0]


def pulses(row):
    return [check for check in row.checks if check.basis == "pulse"]


def test_a_pulse_is_held_to_1000_times_the_level():
    """20 kW at 1 m is 1592 W/m² in the pulse."""
    (check,) = pulses(row_of("eu-mpe", radio("3 GHz", "20 kW", distance="1 m", duty_cycle="0.01 %")))
    in_the_pulse = 20000 / (4 * math.pi)
    assert (check.symbol, check.frequency_mhz, check.value, check.limit) == ("S", 3000, approx(in_the_pulse), 10000)
    assert [(step.equation.symbol, step.unit) for step in check.steps] == [
        ("S", "W/m2"),
        ("S_pk", "W/m2"),
        ("S_pklim", "W/m2"),
        ("r", ""),
    ]


@pytest.mark.parametrize(
    ("frequency", "level_v_m", "factor"),
    [
        ("1-2 MHz", 87 / math.sqrt(2), math.sqrt(1.5 * 32)),
        ("100 kHz", 87 / math.sqrt(0.1), 1.5),
        ("10 MHz", 87 / math.sqrt(10), 32),
    ],
)
def test_below_10_mhz_the_factor_on_a_field_falls_to_1_5(frequency, level_v_m, factor):
    """It is interpolated on logarithmic scales, at the lowest frequency of a range."""
    row = row_of("eu-mpe", radio(frequency, "1 W", distance="1000 m", duty_cycle="0.01 %"))
    (check,) = [check for check in pulses(row) if check.symbol == "E"]
    assert (check.value, check.limit) == (approx(math.sqrt(30) / 1000), approx(factor * level_v_m))
    assert ("k_pk" in [step.equation.symbol for step in check.steps]) == (factor != 32)
    assert check.unconfirmed == (() if factor == 32 else ("eu-pulses-low",))


def test_a_range_from_below_10_mhz_takes_the_square_of_that_factor_on_its_power_density():
    row = row_of("eu-mpe", radio("1-20 MHz", "1 W", distance="1000 m", duty_cycle="0.01 %"))
    assert [check.limit for check in pulses(row) if check.symbol == "S"] == [approx(1.5 * 32 * 2)]


def test_neither_a_sar_nor_a_limit_on_stimulation_has_a_pulse():
    source = probed("5 MHz", "5 mm", sar="1 W/kg", e_field="1 V/m", h_field="0.01 A/m") | {"duty_cycle": "0.01 %"}
    assert pulses(row_of("eu-mpe", source, judgements=AT_FULL_DUTY)) == []


@pytest.mark.parametrize(
    ("rule", "distance", "duty_cycle", "credited"),
    [
        ("fcc-mpe", "20 cm", "10 min / 60 min", 10 / 30),  # the public's 30 minutes
        ("fcc-mpe", "20 cm", "4 min / 14 min", 10 / 30),  # two whole periods, and 2 minutes of the third
        ("fcc-mpe", "20 cm", "1 min / 14 min", 3 / 30),
        ("fcc-mpe", "20 cm", "1 s / 7 s", 1 / 7),  # so short a period is taken as it is
        ("fcc", "5 cm", "3 min / 60 min", 3 / 6),  # SAR is averaged over 6 minutes
        ("icnirp", "20 cm", "3 min / 60 min", 3 / 6),  # the local levels' 6 minutes, not the whole body's 30
        ("kr", "20 cm", "3 min / 60 min", 3 / 6),  # no time is stated
    ],
)
def test_a_long_period_is_credited_by_its_worst_stretch(rule, distance, duty_cycle, credited):
    assessment = assessed(rule, radio("2450 MHz", "10 mW", distance=distance, duty_cycle=duty_cycle))
    (row,) = assessment.rows
    assert row.mode.duty_cycle == approx(credited)
    assert row.has_remark("input-adapted") == (credited != 1 / 7)


def test_of_a_product_only_the_part_with_a_period_is_raised():
    source = radio("2450 MHz", "10 mW", duty_cycle="50 % × 10 min / 60 min")
    assert row_of("fcc-mpe", source).mode.duty_cycle == approx(0.5 * 10 / 30)


@pytest.mark.parametrize(("judgements", "value", "is_told"), [([], 0.6, False), (AT_FULL_DUTY, 0.2, True)])
def test_a_long_period_bears_on_a_measurement_only_if_its_duty_cycle_is_credited(judgements, value, is_told):
    source = probed("2450 MHz", "20 cm", power_density="6 W/m2") | {"duty_cycle": "10 min / 60 min"}
    row = row_of("fcc-mpe", source, judgements=judgements)
    assert (row.value, row.has_remark("input-adapted")) == (approx(value), is_told)


@pytest.mark.parametrize("measured", [{"e_field": "84 V/m", "h_field": "0.01 A/m"}, {"power_density": "19 W/m2"}])
def test_a_measured_field_gets_no_credit_for_duty_cycle_against_stimulation(measured):
    """ISED's level is 83 V/m, which a plane wave has at 18.3 W/m²."""
    source = probed("5 MHz", "20 m", **measured) | {"duty_cycle": "1 %"}
    assert row_of("ised-mpe", source, judgements=AT_FULL_DUTY).verdict == FAIL


def test_a_measured_h_is_compared_as_a_density_where_the_table_needs_one():
    """Workers in the EU at 28 GHz: 0.45 µT is 0.358 A/m, and 50 W/m² is 0.364 A/m."""
    row = row_of("eu-mpe", probed("28 GHz", "1 m", h_field="0.1 A/m"), population="occupational")
    assert [(check.value, check.unit) for check in row.checks if check.symbol == "S"] == [(approx(3.77), "W/m2")]
    row = row_of("fcc-mpe", probed("2 GHz", "1 m", h_field="0.1 A/m"))
    assert (row.value, row.check.unit) == (approx(0.377), "mW/cm2")


@pytest.mark.parametrize(("measured_power", "verdict"), [("36.9 dBm", PASS), ("37.1 dBm", EVALUATE)])
def test_a_measured_eirp_is_set_against_the_declared_one_with_its_tolerance(measured_power, verdict):
    """At 20 cm the limit is reached at 37.01 dBm."""
    source = {"frequency": "2450 MHz", "eirp": "35 dBm", "tune_up": "1.5 dB", "distance": "20 cm"}
    assert assessed("fcc-mpe", source | {"measured_power": measured_power}).verdict == verdict
