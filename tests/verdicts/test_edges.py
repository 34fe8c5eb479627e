"""Verdicts, terms and reasons on either side of a condition that few devices meet."""

import math
from dataclasses import replace

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, SPHERE_CM2, codes, radio, results
from verdict_support import outcome, probed, told, verdict

from rf_exposure.rules import gate, registry


def assessed(rules, *sources, **settings):
    return results(rules, *sources, **{"tune_up": "0 dB", **settings}).assessments[0]


def row_of(rules, source, **settings):
    return assessed(rules, source, **settings).rows[0]


def judgement(code):
    return [{"code": code, "reason": "The lab's own reason."}]


def reasons(row):
    return " ".join(f"{route.title}: {route.reason}" for route in row.routes)


@pytest.mark.parametrize(
    ("rules", "source", "reason"),
    [
        ("fcc-exemption", radio("2450 MHz", "10 W", distance="41 cm"), "40 cm"),
        ("fcc-exemption", radio("2450 MHz", "10 W", distance="4 mm"), "λ/2π"),
        ("fcc-exemption", radio("60 GHz", "10 W", distance="4 mm"), "5 mm"),
        ("fcc-exemption", radio("100 MHz", "10 W", distance="10 cm"), "47.8 cm"),  # λ/2π is 47.71 cm
        ("fcc-exemption", radio("2450 MHz", "2 mW", distance="5 mm", body_part="implant"), "not open to implants"),
        ("kr-exemption", radio("2450 MHz", "1 W", distance="21 cm"), "up to 20 cm"),
    ],
)
def test_a_route_that_does_not_apply_says_why(rules, source, reason):
    assert reason in reasons(row_of(rules, source))


def test_a_table_that_does_not_hold_says_from_where_it_would():
    """λ/2π is 0.596 cm at 8 GHz."""
    close_in = probed("8 GHz", "5 mm", power_density="1 W/m2")
    assert "λ/2π = 0.6 cm" in told(outcome("icnirp", close_in), "outside-domain")
    assert "from 20 cm only" in told(outcome("kr", probed("28 GHz", "5 cm", power_density="1 W/m2")), "outside-domain")


@pytest.mark.parametrize(("frequency", "is_outside"), [("2000 MHz", False), ("2001 MHz", True)])
def test_icnirp_s_levels_hold_in_the_near_field_up_to_2_ghz(frequency, is_outside):
    mode = row_of("icnirp", probed(frequency, "1 cm", e_field="1 V/m", h_field="0.001 A/m")).mode
    table = registry.all_tables()["icnirp-local-general"]
    assert bool(gate.outside_table(table, gate.situation_of(mode, "general"), None)) == is_outside


@pytest.mark.parametrize(("frequency", "expected"), [("10 MHz", EVALUATE), ("10.1 MHz", PASS)])
def test_with_no_levels_for_workers_a_sar_decides_only_above_10_mhz(frequency, expected):
    assert verdict("kr", probed(frequency, "5 mm", sar="1 W/kg"), population="occupational") == expected


def test_with_neither_levels_nor_sar_limits_for_workers_nothing_passes():
    assert verdict("jp", probed("900 MHz", "5 mm", sar="1 W/kg"), population="occupational") == EVALUATE


@pytest.mark.parametrize(("population", "expected"), [("general", EVALUATE), ("occupational", PASS)])
def test_in_the_eu_a_calculation_close_in_can_settle_8_ghz_for_workers_only(population, expected):
    """SAR decides up to 10 GHz for the public, and up to 6 GHz for workers."""
    source = radio("8 GHz", "1 mW", distance="5 cm", near_field_justification="It overstates the field.")
    assert verdict("eu-mpe", source, population=population) == expected


@pytest.mark.parametrize(("frequency", "asked_for"), [("6000 MHz", "SAR"), ("6001 MHz", "power density")])
def test_sar_decides_up_to_6_ghz_inclusive(frequency, asked_for):
    (remark,) = [one for one in row_of("fcc-mpe", radio(frequency, "1 W", distance="5 cm")).remarks if one.next_step]
    assert asked_for in remark.cure


def test_an_extremity_keeps_its_factor_at_the_very_top_of_the_sar_range():
    limits = [
        row_of("eu", radio(frequency, "1 mW", distance="5 mm", body_part="extremity")).limit
        for frequency in ("10000 MHz", "10001 MHz")
    ]
    assert limits == [40, 20]


def test_an_implant_is_told_that_fields_in_air_say_nothing():
    assert "implant" in codes(results("fcc-mpe", radio("2450 MHz", "1 mW", body_part="implant")))


LOOP = {"frequency": "13.56 MHz", "field_strength": "84 dBuV/m", "measured_at": "3 m"}


def test_a_loop_with_a_known_power_stays_exempt_and_is_warned_of():
    found = outcome("fcc", LOOP | {"distance": "5 mm", "gain": "0 dBi"} | {"field_strength": "94 dBuV/m"})
    assert found["verdict"] == PASS
    assert told(found, "near-field-scaled")


def test_a_loop_s_exemption_names_the_judgement_that_it_rests_on():
    source = LOOP | {"distance": "5 mm", "field_strength": "100 dBuV/m"}
    assert assessed("eu", source).verdict == EVALUATE
    judged = assessed("eu", source, judgements=judgement("radiated-as-power"))
    assert (judged.verdict, [one.code for one, _ in judged.judgements]) == (PASS, ["radiated-as-power"])


@pytest.mark.parametrize(("distance", "expected"), [("20 cm", EVALUATE), ("1 m", PASS), ("<1 m", EVALUATE)])
def test_a_loop_is_weighed_at_its_own_distance_if_that_is_over_20_cm(distance, expected):
    """0.1 V/m at 3 m would be 337 V/m at 20 cm and 2.7 V/m at 1 m, against 28 V/m."""
    source = LOOP | {"distance": distance, "field_strength": "100 dBuV/m"}
    assert assessed("eu-exemption", source).verdict == expected


def test_an_adapted_input_is_told():
    source = radio("50 MHz", "1 W", distance="5 m", reflection="ground")
    assert "is 4" in told(outcome("jp", source), "input-adapted")


def test_an_inherited_measurement_that_a_mode_outgrows_is_told():
    transmitter = probed("2450 MHz", "20 cm", power_density="1 W/m2") | {
        "modes": [{"name": "Near", "distance": "10 cm"}]
    }
    found = outcome("fcc", transmitter)
    assert told(found, "figure-outgrown")


def test_a_row_cannot_be_made_to_pass_over_its_limit():
    row = row_of("fcc-mpe", radio("2450 MHz", "10 W"))
    assert row.verdict == FAIL
    with pytest.raises(ValueError, match="within its limit"):
        replace(row, verdict=type(row.verdict)(PASS))


def test_the_distance_at_which_the_limit_is_met():
    assert row_of("fcc-mpe", radio("2450 MHz", "1 W")).min_distance_cm == approx(20 * math.sqrt(1000 / SPHERE_CM2))


def test_a_mode_that_the_others_leave_no_room_is_not_the_worst():
    """It has no figures, but the sum's fault is not its own."""
    assessment = assessed("fcc-mpe", radio("2450 MHz", "1 W", "max"), radio("5800 MHz", "10 W"))
    assert assessment.worst_row.transmitter == "B"


def test_a_term_rests_on_the_unconfirmed_tables_of_its_threshold():
    small = radio("900 MHz", "1 mW", distance="5 mm")
    for rules, source, table in (
        ("ised", small, "ised-sar-exemption-6"),
        ("fcc", small | {"power": "2 mW", "body_part": "extremity"}, "fcc-extremity"),
    ):
        for _, term in assessed(rules, source, source).summed:
            assert table in term.unconfirmed
            assert table in [one.id for one in term.tables]


def test_in_a_sum_an_exempt_source_names_the_judgement_behind_its_term():
    source = {"frequency": "2450 MHz", "eirp": "0.5 mW", "distance": "5 mm"}
    assessment = assessed("fcc", source, source | {"eirp": "1.2 mW"}, judgements=judgement("radiated-as-power"))
    assert assessment.verdict == PASS
    assert sorted(name for _, name in assessment.judgements) == ["A", "B"]


@pytest.mark.parametrize(("frequency", "fields"), [("30 MHz", {"E", "H", "S"}), ("31 MHz", {"E"})])
def test_icnirp_asks_for_both_fields_up_to_30_mhz_even_where_e_is_chosen(frequency, fields):
    row = row_of("icnirp", radio(frequency, "1 W", distance="5 m"), compare="e_field")
    assert {check.symbol for check in row.checks} == fields


def test_inside_the_near_field_e_alone_is_not_compared():
    row = row_of("fcc-mpe", radio("100 MHz", "1 W", distance="30 cm"), compare="e_field")
    assert row.check.symbol == "S"


def test_at_30_mhz_icnirp_still_adds_the_two_fields_for_the_whole_body():
    source = probed("30 MHz", "5 m", e_field="13.85 V/m", h_field="0.0365 A/m")  # half of each level
    (combination,) = assessed("icnirp", source, source).combinations
    assert combination.ratio == approx(1.0)


def test_one_mode_with_no_term_keeps_a_sum_from_passing():
    """Under 1 mW at 13.56 MHz is exempt alone, by a route that gives no term."""
    modes = [{"name": "BLE"}, {"name": "NFC", "frequency": "13.56 MHz"}]
    small = radio("2450 MHz", "0.5 mW", distance="5 mm")
    (combination,) = assessed("fcc", small | {"modes": modes}, small | {"power": "1.2 mW"}).combinations
    assert (combination.verdict, combination.without_term) == (EVALUATE, ("A",))


def test_a_combination_s_margin_is_that_of_its_tightest_sum():
    """ICNIRP allows 10 W/m² for the whole body, and 40 W/m² locally."""
    (combination,) = assessed("icnirp", radio("2450 MHz", "1 W"), radio("5800 MHz", "1 W")).combinations
    assert combination.margin_db == approx(10 * math.log10(SPHERE_CM2 / 2000))


@pytest.mark.parametrize(("frequency", "expected"), [("200-500 kHz", EVALUATE), ("300-500 kHz", PASS)])
def test_a_range_that_starts_below_the_table_does_not_pass(frequency, expected):
    assert verdict("fcc-mpe", radio(frequency, "1 W", distance="1000 m")) == expected


def test_japan_s_higher_limit_is_open_to_any_station_only_wholly_above_30_ghz():
    assert verdict("jp-mpe", probed("29-31 GHz", "5 cm", power_density="15 W/m2")) == EVALUATE


def test_a_measured_power_of_twice_the_declared_one_withdraws_the_pass():
    assert verdict("fcc-mpe", radio("2450 MHz", "4 W", measured_power="8 W")) == EVALUATE


def test_the_worst_row_is_the_one_nearest_to_its_limit():
    sources = [radio("2450 MHz", power) for power in ("1 W", "3 W", "2 W")]
    assert max(assessed("fcc-mpe", *sources).rows, key=lambda row: row.rank).transmitter == "B"


def test_one_portable_source_puts_a_market_under_its_exemptions_and_leaves_the_mobile_one_calculated():
    assessment = assessed("fcc", radio("2450 MHz", "100 mW"), radio("2450 MHz", "1.2 mW", distance="5 mm"))
    assert (assessment.rule.id, [row.method for row in assessment.rows]) == (
        "fcc-exemption",
        ["far-field", "sar-based"],
    )


@pytest.mark.parametrize(("bandwidth", "eirp_mw"), [("20 MHz", 40), ("1 MHz", 10)])
def test_a_power_per_span_adds_up_over_the_bandwidth_and_is_never_less_than_itself(bandwidth, eirp_mw):
    source = {"frequency": "2450 MHz", "eirp": "10 mW/5 MHz", "bandwidth": bandwidth, "distance": "20 cm"}
    assert row_of("fcc-mpe", source).mode.eirp_mw == approx(eirp_mw)
