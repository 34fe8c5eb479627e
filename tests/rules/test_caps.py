"""Power caps of the FCC's service rules: what each allows, and the figures that are said of it."""

import pytest
from pytest import approx
from support import FAIL, PASS, results
from verdict_support import findings, outcome, told


def cellular(band, power, gain="0 dBi", **more):
    return {"band": band, "power": power, "gain": gain, "distance": "1 m", **more}


def row_of(source):
    return results("fcc", source, tune_up="0 dB").assessments[0].rows[0]


@pytest.mark.parametrize(("gain", "verdict"), [("12.92 dBi", PASS), ("12.93 dBi", FAIL)])
def test_a_cap_on_erp_allows_2_15_db_more_eirp(gain, verdict):
    """3 W ERP is 36.92 dBm EIRP."""
    row = row_of(cellular("LTE B13", "24 dBm", gain))
    assert (row.verdict, row.caps[0].max_gain_dbi) == (verdict, approx(12.9212, abs=1e-4))


@pytest.mark.parametrize(
    ("band", "bandwidth", "allowed_mw", "note"),
    [
        ("LTE B30", None, 250, "cap-as-total"),
        ("LTE B30", "3 MHz", 250, None),
        ("LTE B30", "5 MHz", 250, None),
        ("LTE B30", "10 MHz", 500, "cap-spread"),
        ("LTE B40", "20 MHz", 500, "cap-spread"),  # each of its parts is 10 MHz wide
        ("LTE B4", None, 1000, None),
    ],
)
def test_a_cap_per_span_grows_with_the_bandwidth(band, bandwidth, allowed_mw, note):
    row = row_of(cellular(band, "100 mW", **({"bandwidth": bandwidth} if bandwidth else {})))
    assert row.caps[0].allowed_mw == allowed_mw
    assert [code for code in ("cap-as-total", "cap-spread") if row.has_remark(code)] == ([note] if note else [])


@pytest.mark.parametrize(
    ("source", "figures"),
    [
        (
            cellular("LTE B4", "1 W", "3.001 dBi"),
            ["1.996 W EIRP is over", "of 1 W EIRP (47 CFR 27.50(d)(4))", "by 3.01 dB, or the gain to 0.00 dBi"],
        ),
        (cellular("LTE B30", "500 mW"), ["0.25 W EIRP per 5 MHz"]),
        (cellular("LTE B7", "4 W", "-6 dBi"), ["4.000 W conducted is over", "Lower the power by 3.02 dB."]),
        (cellular("LTE B13", "6 W", "2.15 dBi"), ["6.000 W ERP is over", "by 3.02 dB", "30 W ERP"]),
    ],
)
def test_an_excess_is_told_with_the_power_the_cap_and_the_cut_rounded_up(source, figures):
    (finding,) = findings(outcome("fcc", source), "cap-exceeded")
    said = " ".join(str(value) for value in finding.values())
    assert [figure for figure in figures if figure not in said] == []


@pytest.mark.parametrize(
    ("frequency", "is_left_out"), [(None, True), ("3700-3980 MHz", False), ("3300-4200 MHz", False)]
)
def test_a_part_of_a_band_is_left_out_only_where_no_frequency_is_stated(frequency, is_left_out):
    found = outcome("fcc", cellular("n77", "10 mW", **({"frequency": frequency} if frequency else {})))
    (condition,) = found["assessments"][0]["conditions"]
    assert (condition["frequency_mhz"] == [[3450, 3550], [3700, 3980]]) == is_left_out
    assert ("3550–3700" in told(found, "cap-in-part")) == is_left_out


@pytest.mark.parametrize(
    ("band", "kinds", "severity"),
    [("LTE B7", ["conducted"], "warning"), ("LTE B4", ["conducted", "eirp"], "note"), ("LTE B4", ["eirp"], "note")],
)
def test_a_band_s_cap_on_radiated_power_is_not_replaced_in_silence(band, kinds, severity):
    source = cellular(band, "10 mW", power_limits=[{kind: "1 W"} for kind in kinds])
    assert [finding["severity"] for finding in findings(outcome("fcc", source), "cap-replaced")] == [severity]
