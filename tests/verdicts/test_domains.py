"""No table, route or method gives a pass outside its domain."""

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, radio
from verdict_support import findings, outcome, probed, rows, sums, told, verdict

UNLISTED = [{"code": "jp-unlisted-station", "reason": "Bluetooth alone."}]
AS_POWER = [{"code": "radiated-as-power", "reason": "No port."}]


@pytest.mark.parametrize(("distance", "expected"), [("0 mm", EVALUATE), ("<5 mm", EVALUATE), ("5 mm", PASS)])
def test_the_mpe_based_route_has_no_floor(distance, expected):
    """0.43 mW ERP is under 19.2 W × (5 mm)² = 0.48 mW, and 2.5 mW is over 1 mW."""
    assert verdict("fcc", radio("57-64 GHz", "2.5 mW", "-5.5 dBi", distance)) == expected


@pytest.mark.parametrize(
    ("frequency", "population", "level_mw"),
    [
        ("9 GHz", "general", 40),
        ("60 GHz", "general", 20),
        ("5 GHz", "occupational", 200),
        ("9 GHz", "occupational", 100),
    ],
)
def test_a_limb_has_its_higher_level_only_where_sar_decides(frequency, population, level_mw):
    source = radio(frequency, "5 mW", distance="5 mm", body_part="extremity")
    assert rows(outcome("eu", source, population=population))[0]["limit"] == level_mw


@pytest.mark.parametrize("market", ["icnirp", "au"])
@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (probed("6500 MHz", "2 mm", power_density="6 W/m2"), EVALUATE),  # λ/2π is 7.3 mm
        (probed("6500 MHz", "10 mm", power_density="6 W/m2"), PASS),
        (radio("28 GHz", "1 nW", distance="1 mm", near_field_justification="Small."), None),
        (probed("100 MHz", "30 cm", e_field="5 V/m"), EVALUATE),  # λ/2π is 48 cm
        (probed("100 MHz", "30 cm", e_field="5 V/m", h_field="0.01 A/m"), PASS),
    ],
)
def test_reference_levels_in_the_reactive_near_field(market, source, expected):
    if expected is None:  # only Australia has an exclusion for it
        expected = PASS if market == "au" else EVALUATE
    assert verdict(market, source) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (probed("13.56 MHz", "20 cm", h_field="0.05 A/m"), EVALUATE),
        (probed("13.56 MHz", "20 cm", h_field="0.05 A/m", e_field="5 V/m"), PASS),
        (probed("150 kHz", "15 cm", h_field="0.05 A/m", e_field="5 V/m"), EVALUATE),
        (probed("900 MHz", "20 cm", e_field="5 V/m"), PASS),
    ],
)
def test_korea_s_conditions_on_a_measurement(source, expected):
    assert verdict("kr", source) == expected


@pytest.mark.parametrize("market", ["eu", "uk"])
@pytest.mark.parametrize(
    "source",
    [
        {"frequency": "28 GHz", "eirp": "648 W", "distance": "1 m", "compare": "e_field"},
        probed("28 GHz", "1 m", e_field="139.43 V/m"),
    ],
)
def test_a_worker_s_limit_on_density_holds_beside_that_on_e(market, source):
    (row,) = rows(outcome(market, source, population="occupational"))
    assert (row["verdict"], row["value"], row["limit"]) == (FAIL, approx(51.57, rel=1e-3), 50)


def test_a_sar_at_20_cm_does_not_shrink_a_sum():
    """0.4997/0.61 and 0.7920/1."""
    reader, wlan = radio("915 MHz", "30 dBm", "4 dBi"), radio("2450 MHz", "30 dBm", "6 dBi")
    (total,) = sums(outcome("fcc", reader | {"measured": {"sar": "0.1 W/kg"}}, wlan))
    assert (total["verdict"], total["ratio"]) == (EVALUATE, approx(1.611, abs=1e-3))
    assert verdict("fcc", probed("915 MHz", "20 cm", sar="0.1 W/kg"), wlan) == EVALUATE


def test_a_loop_is_not_exempt_by_its_distant_field_alone():
    gate = {"frequency": "13.56 MHz", "field_strength": "97 dBuV/m", "measured_at": "10 m", "distance": "20 cm"}
    assert verdict("eu", gate) == EVALUATE
    judged = outcome("eu", gate, judgements=AS_POWER)
    assert judged["verdict"] == PASS and findings(judged, "near-field-scaled")[0]["severity"] == "warning"
    assert findings(outcome("eu", gate | {"field_strength": "50 dBuV/m"}), "near-field-scaled") == []


def test_a_measured_mode_is_tried_further_out():
    """37.3 dBm meets 1 mW/cm² at 20.67 cm."""
    link = probed("57-64 GHz", "15 cm", power_density="1.9 mW/cm2") | {"eirp": "37.3 dBm"}
    found = outcome("jp", link)
    assert found["verdict"] == PASS and "between 20 cm and 20.7 cm" in told(found, "further-out").replace("\xa0", " ")
    assert found["assessments"][0]["conditions"][0]["min_distance_cm"] == 20.7


@pytest.mark.parametrize(
    ("market", "source", "expected"),
    [
        ("kr", radio("2450 MHz", "20 mW", "9 dBi", "5 mm"), PASS),
        ("kr", radio("2450 MHz", "21 mW", "-9 dBi", "5 mm", duty_cycle="10 %"), EVALUATE),
        ("kr", radio("6500 MHz", "1 mW", distance="5 mm"), EVALUATE),
        ("kr", {"frequency": "2450 MHz", "eirp": "1 mW", "distance": "5 mm"}, EVALUATE),
        ("au", radio("2450 MHz", "40 mW", distance="0 mm", duty_cycle="50 %"), PASS),
        ("au", radio("2450 MHz", "21 mW", distance="0 mm", body_part="extremity"), EVALUATE),
        ("au", radio("5925-7125 MHz", "9 mW", distance="5 mm"), EVALUATE),
        ("au", radio("60 GHz", "4 mW", distance="5 mm"), PASS),
        ("au", radio("403 MHz", "0.01 mW", distance="0 mm", body_part="implant"), EVALUATE),
        ("au", probed("2450 MHz", "5 mm", sar="1.9 W/kg"), PASS),
        ("au", probed("2450 MHz", "5 mm", sar="2.1 W/kg"), FAIL),
        ("jp", radio("2450 MHz", "2 mW", distance="5 mm"), EVALUATE),
        ("icnirp", radio("2450 MHz", "2 mW", distance="0 mm"), EVALUATE),
        ("fcc-mpe", radio("2450 MHz", "2 mW", distance="<5 mm"), EVALUATE),
    ],
)
def test_low_power_close_to_the_body(market, source, expected):
    assert verdict(market, source) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (radio("2450 MHz", "20 mW", distance="0 mm"), PASS),
        (radio("2450 MHz", "21 mW", distance="0 mm"), EVALUATE),
        (radio("1950 MHz", "2 mW", distance="0 mm", band="LTE B1"), EVALUATE),
    ],
)
def test_japan_s_unlisted_station(source, expected):
    assert verdict("jp", source, judgements=UNLISTED) == expected


@pytest.mark.parametrize(("frequency", "factor"), [("50 MHz", 4), ("70-90 MHz", 4), ("76 MHz", 2.56)])
def test_japan_s_factor_for_the_ground(frequency, factor):
    source = {"frequency": frequency, "eirp": "100 W", "distance": "5 m", "reflection": "ground"}
    assert rows(outcome("jp", source))[0]["value"] == approx(factor * 0.031831, rel=1e-4)


@pytest.mark.parametrize(("market", "said"), [("jp", "includes 20 cm itself"), ("kr", "include 20 cm itself")])
def test_sar_rules_that_include_20_cm_are_named(market, said):
    module = {"band": "LTE B1", "power": "23 dBm", "gain": "0 dBi"}
    assert said in told(outcome(market, module | {"distance": "20 cm"}), "limit-not-implemented")
    assert said not in told(outcome(market, module | {"distance": "21 cm"}), "limit-not-implemented")


@pytest.mark.parametrize(
    ("fields", "expected", "code"),
    [
        ({"band": "LTE B40", "eirp": "2 W"}, FAIL, "cap-exceeded"),
        ({"band": "LTE B40", "eirp": "0.6 W", "bandwidth": "20 MHz"}, FAIL, "cap-exceeded"),
        ({"band": "LTE B40", "eirp": "0.4 W", "bandwidth": "10 MHz"}, PASS, "cap-spread"),
        ({"band": "LTE B40", "eirp": "0.1 W", "frequency": "2317 MHz"}, EVALUATE, "cap-not-held"),
        ({"band": "LTE B28", "eirp": "0.1 W"}, PASS, "cap-not-held"),
        ({"band": "n77", "eirp": "0.1 W", "frequency": "3350 MHz"}, PASS, "cap-not-held"),
    ],
)
def test_the_fcc_s_caps_and_where_none_is_held(fields, expected, code):
    found = outcome("fcc", fields | {"distance": "20 cm"})
    assert found["verdict"] == expected and findings(found, code)


@pytest.mark.parametrize(("distance", "expected"), [("20 cm", "evaluation-required"), ("2 m", "pass")])
def test_one_field_serves_only_outside_the_reactive_near_field(distance, expected):
    """λ/2π is 117 cm at 40.68 MHz."""
    assert verdict("fcc", probed("40.68 MHz", distance, e_field="5 V/m")) == expected


def test_a_reading_close_in_does_not_answer_a_calculated_excess_at_20_cm():
    """10 W reaches 1 mW/cm² at 28.3 cm."""
    source = radio("28 GHz", "20 dBm", "20 dBi", "5 cm", measured={"power_density": "8 W/m2"})
    (assessment,) = outcome("fcc", source)["assessments"]
    assert assessment["conditions"][0]["min_distance_cm"] == 28.3
