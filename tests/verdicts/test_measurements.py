"""What a measurement can settle, and how it is scaled."""

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, radio
from verdict_support import findings, outcome, probed, ratio_of, rows, told, verdict

CHARGER = {"wireless_power": {"coil_power": "10 W", "direct_contact": True, "mobile_only": True}}
MARKETS = ["fcc", "ised", "eu"]


@pytest.mark.parametrize(("measured_dbm", "expected"), [(21, PASS), (20, PASS), (19, FAIL)])
def test_a_sar_is_scaled_from_the_measured_power_to_the_maximum(measured_dbm, expected):
    source = probed("1750 MHz", "10 mm", sar="1.1 W/kg") | {"power": "20 dBm", "measured_power": f"{measured_dbm} dBm"}
    found = outcome("fcc", source, tune_up="1.5 dB", gain="0 dBi")
    assert (rows(found)[0]["value"], found["verdict"]) == (approx(1.1 * ratio_of(21.5 - measured_dbm)), expected)


def test_a_sar_is_never_scaled_down():
    source = probed("1750 MHz", "10 mm", sar="1.7 W/kg") | {"power": "20 dBm", "measured_power": "22 dBm"}
    found = outcome("fcc", source, gain="0 dBi")
    assert (rows(found)[0]["value"], found["verdict"]) == (approx(1.7), FAIL)


@pytest.mark.parametrize(
    ("drift", "scaled_db", "expected"),
    [("-0.2 dB", 0.2, PASS), ("-0.4 dB", 0.4, FAIL), ("0 dB", 0, PASS), ("0.4 dB", 0, PASS)],
)
def test_only_a_negative_drift_scales_a_sar(drift, scaled_db, expected):
    found = outcome("fcc", probed("450 MHz", "0 mm", sar="1.5 W/kg", drift=drift))
    assert (rows(found)[0]["value"], found["verdict"]) == (approx(1.5 * ratio_of(scaled_db)), expected)


@pytest.mark.parametrize("radiated", [{"eirp": "36.5 dBm"}, {"erp": "34.35 dBm"}])
@pytest.mark.parametrize(
    ("measured", "read_as", "expected"),
    [
        ("26.5 dBm", "conducted", PASS),
        ("28 dBm", "conducted", EVALUATE),
        ("34 dBm", "radiated", PASS),
        ("38 dBm", "radiated", EVALUATE),
    ],
)
def test_a_measured_power_beside_a_radiated_one_is_read_as_the_nearer(radiated, measured, read_as, expected):
    """The conducted power is 26.5 dBm, and the limit is reached 0.51 dB higher."""
    source = {"frequency": "5500 MHz", "gain": "10 dBi", "distance": "20 cm", "measured_power": measured, **radiated}
    found = outcome("fcc", source)
    assert found["verdict"] == expected
    assert read_as in told(found, "measured-power-read")


@pytest.mark.parametrize(("measured", "expected"), [("5 W", PASS), ("5.1 W", EVALUATE)])
def test_a_measured_power_withdraws_the_pass_that_it_would_break(measured, expected):
    found = outcome("fcc", radio("2450 MHz", "4 W", measured_power=measured))
    assert found["verdict"] == expected
    assert findings(found, "measured-above-tune-up")


@pytest.mark.parametrize("market", MARKETS)
@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"e_field": "6 V/m"}, EVALUATE),
        ({"e_field": "6 V/m", "h_field": "0.4 A/m"}, PASS),
        ({"e_field": "6 V/m", "h_field": "7 A/m"}, FAIL),
        ({"e_field": "700 V/m"}, FAIL),
    ],
)
def test_a_coil_needs_h_to_pass(market, fields, expected):
    assert verdict(market, probed("140 kHz", "20 cm", **fields) | CHARGER) == expected


@pytest.mark.parametrize(("frequency", "expected"), [("29 MHz", EVALUATE), ("31 MHz", PASS)])
def test_e_alone_is_enough_above_30_mhz(frequency, expected):
    assert verdict("fcc", probed(frequency, "3 m", e_field="5 V/m")) == expected


@pytest.mark.parametrize("market", MARKETS)
@pytest.mark.parametrize("frequency", ["27.2 MHz", "29 MHz", "150 MHz"])
@pytest.mark.parametrize(("distance", "expected"), [("3 cm", EVALUATE), ("19 cm", EVALUATE), ("20 cm", PASS)])
def test_fields_under_20_cm_do_not_settle_a_portable_radio(market, frequency, distance, expected):
    assert verdict(market, probed(frequency, distance, e_field="12 V/m", h_field="0.03 A/m")) == expected


@pytest.mark.parametrize("frequency", ["140 kHz", "6.78 MHz"])
def test_fields_under_20_cm_settle_a_coil(frequency):
    assert verdict("fcc", probed(frequency, "15 cm", e_field="6 V/m", h_field="0.1 A/m") | CHARGER) == PASS


@pytest.mark.parametrize("distance", ["0 mm", "25 cm"])
@pytest.mark.parametrize("power", [{"power": "0.2 mW"}, {"field_strength": "70 dBuV/m", "measured_at": "3 m"}])
def test_what_a_charger_radiates_does_not_exempt_it(distance, power):
    source = {"frequency": "140 kHz", "gain": "0 dBi", "distance": distance, **power}
    found = outcome("fcc", source | CHARGER)
    assert (verdict("fcc", source), found["verdict"]) == (PASS, EVALUATE)
    assert findings(found, "coil-not-measured")


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"sar": "0.8 W/kg", "power_density": "6 W/m2"}, PASS),
        ({"sar": "1.7 W/kg", "power_density": "6 W/m2"}, FAIL),
        ({"sar": "0.8 W/kg", "power_density": "11 W/m2"}, FAIL),
        ({"sar": "0.8 W/kg"}, EVALUATE),
        ({"power_density": "6 W/m2"}, EVALUATE),
    ],
)
def test_a_range_across_the_top_of_the_sar_range_takes_both(values, expected):
    assert verdict("fcc", probed("5945-6425 MHz", "5 mm", **values)) == expected


@pytest.mark.parametrize(
    ("sar", "power", "expected"),
    [("0.7 W/kg", {}, PASS), ("1.7 W/kg", {}, FAIL), ("0.7 W/kg", {"power": "1.2 W", "gain": "0 dBi"}, FAIL)],
)
def test_a_band_s_cap_bears_on_a_sar_only_where_a_power_is_given(sar, power, expected):
    assert verdict("fcc", {"band": "LTE B66", "distance": "10 mm", "measured": {"sar": sar}, **power}) == expected
