"""What a mode inherits never passes it unless the figure still describes it."""

import pytest
from support import radio
from verdict_support import findings, outcome, rows, told

SAR = radio("2450 MHz", "20 dBm", distance="10 mm", measured={"sar": "1.2 W/kg"})


def verdicts(rules, source, change, **settings):
    found = outcome(rules, source | {"modes": [{"name": "Same"}, {"name": "Changed", **change}]}, **settings)
    return [row["verdict"] for row in rows(found)]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"gain": "12 dBi"}, "evaluation-required"),
        ({"cable_loss": "0 dB"}, "evaluation-required"),
        ({"gain": "0 dBi"}, "pass"),
        ({"gain": "12 dBi", "eirp": "33 dBm"}, "pass"),
    ],
)
def test_an_eirp_holds_for_the_antenna_that_it_was_declared_with(change, expected):
    source = {"frequency": "2450 MHz", "eirp": "33 dBm", "gain": "2 dBi", "cable_loss": "3 dB", "distance": "20 cm"}
    assert verdicts("fcc", source, change) == ["pass", expected]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"power": "23 dBm"}, "evaluation-required"),
        ({"frequency": "5500 MHz"}, "evaluation-required"),
        ({"distance": "0 mm"}, "evaluation-required"),
        ({"gain": "6 dBi"}, "evaluation-required"),
        ({"power": "17 dBm", "distance": "15 mm"}, "pass"),
        ({"distance": "0 mm", "measured": {"sar": "1.5 W/kg"}}, "pass"),
    ],
)
def test_a_sar_holds_for_what_it_was_measured_with(change, expected):
    assert verdicts("fcc", SAR, change) == ["pass", expected]


def test_a_sar_with_its_measured_power_is_scaled_to_a_higher_one():
    """1.2 W/kg and 3 dB is 2.39 W/kg."""
    assert verdicts("fcc", SAR | {"measured_power": "20 dBm"}, {"power": "23 dBm"}) == ["pass", "fail"]


def test_a_cap_for_one_market_leaves_that_for_another():
    """33 dBm is 1.995 W."""
    source = radio("2450 MHz", "24 dBm", gain="9 dBi", power_limits=[{"eirp": "4 W", "rules": ["ised"]}])
    found = outcome("fcc ised", source, power_limits=[{"eirp": "1 W", "rules": ["fcc"]}])
    assert [one["verdict"] for one in found["assessments"]] == ["fail", "pass"]


def test_a_band_s_cap_that_is_set_aside_is_told():
    source = {"band": "LTE B4", "power": "24 dBm", "gain": "9 dBi", "distance": "20 cm"}
    found = outcome("fcc", source | {"power_limits": [{"conducted": "1 W"}]})
    assert "27.50(d)(4)" in told(found, "cap-replaced")
    assert findings(found, "cap-replaced")[0]["severity"] == "warning"


@pytest.mark.parametrize(
    ("shared", "key", "mild", "harsh"),
    [
        (SAR, "power", "14 dBm", "24 dBm"),
        (SAR, "distance", "15 mm", "0 mm"),
        (SAR, "gain", "0 dBi", "3 dBi"),
        ({"frequency": "2450 MHz", "eirp": "4 W", "distance": "20 cm"}, "gain", "2 dBi", "12 dBi"),
    ],
)
def test_a_figure_that_modes_share_holds_for_the_mildest_only(shared, key, mild, harsh):
    source = {name: value for name, value in shared.items() if name != key}
    found = outcome("fcc", source | {"modes": [{"name": "a", key: harsh}, {"name": "b", key: mild}]})
    assert [row["verdict"] for row in rows(found)] == ["evaluation-required", "pass"]


@pytest.mark.parametrize(("other", "expected"), [("2462 MHz", "pass"), ("5500 MHz", "evaluation-required")])
def test_one_measurement_serves_the_channels_of_one_band(other, expected):
    modes = [{"name": "a", "frequency": "2412 MHz"}, {"name": "b", "frequency": other}]
    assert outcome("fcc", {"distance": "5 mm", "measured": {"sar": "1 W/kg"}, "modes": modes})["verdict"] == expected


def test_a_measurement_does_not_cover_a_higher_duty_cycle():
    assert verdicts("fcc", SAR | {"duty_cycle": "25 %"}, {"duty_cycle": "100 %"}) == ["pass", "evaluation-required"]


def test_a_channel_is_no_wider_than_its_band():
    """250 mW per 5 MHz allows 500 mW in the 10 MHz of band 30, and 28 dBm is 631 mW."""
    source = {"band": "LTE B30", "power": "23 dBm", "gain": "5 dBi", "distance": "20 cm", "bandwidth": "20 MHz"}
    assert outcome("fcc", source)["verdict"] == "fail"
