"""Inputs as an engineer first types them."""

import pytest
from pytest import approx
from report_page import Page
from support import FAIL, PASS, case_text, radio, results, row
from verdict_support import outcome, rows

from rf_exposure import InputError
from rf_exposure.case.loader import load_text

RADIO = radio("2450 MHz", "20 dBm")


def mode(**fields):
    given = {key: value for key, value in (RADIO | fields).items() if value is not None}
    return next(load_text(case_text("fcc", given)).modes)


@pytest.mark.parametrize(
    ("fields", "attribute", "expected"),
    [
        ({"gain": "8.5 dBic"}, "gain_dbi", 8.5),
        ({"distance": "≥20 cm"}, "distance_cm", 20),
        ({"distance": ">= 0.5 m"}, "distance_cm", 50),
        ({"power": "11 dBm/MHz", "bandwidth": "20 MHz"}, "declared_mw", 251.785),
        ({"power": "100 mW / 10 MHz", "bandwidth": "5 MHz"}, "declared_mw", 100),
        ({"power": "10 ± 1 dBm/MHz", "bandwidth": "20 MHz"}, "peak_conducted_mw", 251.785),
        ({"power": None, "eirp": "-41.3 dBm/MHz", "bandwidth": "500 MHz"}, "declared_mw", 0.0370655),
        ({"power": None, "field_strength": "60 dBµA/m", "measured_at": "10 m"}, "declared_mw", 473.763),
        ({"power": None, "chains": [{"power": "17 ± 1 dBm"}, {"power": "17 ± 2 dBm"}]}, "tune_up_db", 2),
        ({"duty_cycle": "4 ms / 100 ms"}, "duty_cycle", 0.04),
        ({"duty_cycle": "500 µs every 10 ms"}, "duty_cycle", 0.05),
        ({"duty_cycle": {"on_time": "4 ms", "period": "0.1 s"}}, "duty_cycle", 0.04),
        ({"duty_cycle": "1/8 x 50 %"}, "duty_cycle", 0.0625),
        ({"duty_cycle": ["50 %", {"on_time": "1 s", "period": "4 s"}]}, "duty_cycle", 0.125),
    ],
)
def test_a_spelling(fields, attribute, expected):
    assert getattr(mode(**fields), attribute) == approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    "typed",
    [
        ["2412 MHz", "2462 MHz", "2437 MHz"],
        [2412, "2462 MHz"],
        "2412, 2437, 2462 MHz",
        "2412/2462 MHz",
        "2.412 and 2.462 GHz",
    ],
)
def test_a_list_of_frequencies_is_judged_as_its_span(typed):
    assert (mode(frequency=typed).low_mhz, mode(frequency=typed).high_mhz) == (2412, 2462)


def test_a_drift_in_per_cent_is_one_of_power():
    measured = {"sar": "0.95 W/kg", "drift": "-5 %"}
    assert rows(outcome("fcc", RADIO | {"distance": "5 mm", "measured": measured}))[0]["value"] == approx(1)


@pytest.mark.parametrize(
    ("band", "low_mhz", "high_mhz"),
    [
        ("UNII-4", 5850, 5895),
        ("U-NII 7", 6525, 6875),
        ("LTE Band 19", 830, 845),
        ("5G NR n260", 37000, 40000),
        ("UWB ch 9", 7987.2 - 249.6, 7987.2 + 249.6),
        ("AU915", 915, 928),
        ("DECT 6.0", 1920, 1930),
    ],
)
def test_a_band(band, low_mhz, high_mhz):
    found = mode(frequency=None, band=band)
    assert (found.low_mhz, found.high_mhz) == approx((low_mhz, high_mhz))


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"frequency": None, "band": "Wi-Fi 6"}, "generation of Wi-Fi"),
        ({"frequency": None, "band": "WiFi7"}, "generation of Wi-Fi"),
        ({"frequency": None, "band": "Wi-Fi 6E", "name": "2.4 GHz ax"}, "named as 2.4 GHz"),
        ({"power": "11 dBm/MHz"}, "no bandwidth"),
        ({"duty_cycle": "100 ms / 4 ms"}, "longer than the period"),
        ({"duty_cycle": {"on_time": "4 ms"}}, "period is missing"),
        ({"power": None, "chains": [{"power": "17 ± 1 dBm"}, {"power": "17 dBm"}]}, "Only some of the chains"),
    ],
)
def test_what_would_be_a_guess_is_refused(fields, said):
    with pytest.raises(InputError, match=said):
        mode(**fields)


def test_a_period_longer_than_the_averaging_time_earns_no_more_than_its_worst_stretch():
    """20 W is 398 % of the limit. Six minutes of each hour fill the EU's 6 minutes, and a fifth of the FCC's 30."""
    found = outcome("fcc eu", radio("2450 MHz", "20 W", duty_cycle="6 min / 1 h"))
    shares = [(one["verdict"], one["rows"][0]["ratio"]) for one in found["assessments"]]
    assert shares == [(PASS, approx(0.7958, rel=1e-3)), (FAIL, approx(3.979, rel=1e-3))]


def test_the_working_is_printed(tmp_path):
    source = radio("2450 MHz", "10 dBm/MHz", bandwidth="20 MHz", duty_cycle=["4 ms / 100 ms", "50 %"])
    text = Page(results("fcc", source), tmp_path).text("inputs")
    assert "4 ms / 100 ms × 50 % = 2 %" in text
    assert "10.00 dBm in each 1 MHz, which over 20 MHz is 23.01 dBm" in text


@pytest.mark.parametrize("typed", ["80 dBuV/m @ 3 m", "80 dBµV/m at 3 m", "80dBuV/m@3m"])
def test_a_field_strength_may_bring_its_distance(typed):
    """(0.01 V/m × 3 m)² / 30 Ω is 0.03 mW."""
    assert row("fcc", frequency="2450 MHz", field_strength=typed, distance="20 cm")["eirp_mw"] == pytest.approx(0.03)


def test_two_distances_for_one_field_strength_are_refused():
    with pytest.raises(InputError, match="measured_at differs"):
        row("fcc", frequency="2450 MHz", field_strength="80 dBuV/m @ 3 m", measured_at="10 m", distance="20 cm")


def test_a_radar_is_typed_as_on_its_data_sheet():
    source = radio("9410 ± 30 MHz", "4 kW", "25 dBi", "5 m", duty_cycle="1 µs × 1 kHz")
    (mode,) = results("USA Canada Europe", source, simultaneous="all").case.transmitters[0].modes
    assert (mode.low_mhz, mode.high_mhz, mode.duty_cycle) == pytest.approx((9380, 9440, 0.001))
