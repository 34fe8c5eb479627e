"""The figures of the conditions of use, and of Canada's cover sheet, against the inputs that they come from."""

from itertools import permutations

import pytest
from pytest import approx
from support import FAIL, SPHERE_CM2, document, radio, results
from verdict_support import outcome, ratio_of, reach_cm


def conditions(rules, *sources, **settings):
    return outcome(rules, *sources, **settings)["assessments"][0]["conditions"]


def with_modes(*modes, **shared):
    named = [{"name": f"M{number}", **mode} for number, mode in enumerate(modes, 1)]
    return {"frequency": "2450 MHz", "distance": "20 cm", **shared, "modes": named}


def chains(*pairs):
    return [{"power": f"{power_dbm} dBm", "gain": f"{gain_dbi} dBi"} for power_dbm, gain_dbi in pairs]


def test_chains_are_given_with_their_tolerance_and_their_highest_gain():
    source = {"frequency": "2450 MHz", "distance": "20 cm", "tune_up": "1.5 dB", "chains": chains((15, 5), (15, 2))}
    (condition,) = conditions("fcc", source)
    assert (condition["max_powers_dbm"], condition["max_power_dbm"]) == ([16.5, 16.5], approx(19.5103))
    assert (condition["max_gain_dbi"], condition["max_eirp_dbm"], condition["min_gain_dbi"]) == (5, None, None)


def test_a_power_that_was_worked_back_from_an_eirp_puts_a_floor_under_the_gain():
    source = {"frequency": "2450 MHz", "eirp": "3.5 dBm", "gain": "2 dBi"}
    (exempt,) = conditions("fcc", source | {"distance": "5 mm"})
    assert (exempt["min_gain_dbi"], exempt["max_power_dbm"], exempt["max_eirp_dbm"]) == (2, 1.5, 3.5)
    (calculated,) = conditions("fcc", source | {"distance": "20 cm"})
    assert (calculated["min_gain_dbi"], calculated["max_eirp_dbm"]) == (None, None)
    (capped,) = conditions("fcc", {"band": "LTE B7", "eirp": "20 dBm", "gain": "2 dBi", "distance": "20 cm"})
    assert capped["min_gain_dbi"] == 2  # its output is capped too


@pytest.mark.parametrize(("way", "key"), [("eirp", "max_eirp_dbm"), ("power", "max_power_dbm")])
def test_modes_share_their_highest_power_only_where_each_would_pass_with_it(way, key):
    """At 20 cm the limit is reached at 37.01 dBm at 2450 MHz, and at 34.79 dBm at 900 MHz."""
    gain = {"gain": "0 dBi"} if way == "power" else {}
    for highest, expected in ((34.7, [34.7]), (34.9, [20, 34.9])):
        for modes in permutations([{"frequency": "900 MHz", way: "20 dBm"}, {way: f"{highest} dBm"}]):
            assert sorted(one[key] for one in conditions("fcc", with_modes(*modes, **gain))) == expected


@pytest.mark.parametrize(("highest", "expected"), [(27.6, [[28.6, 28.6]]), (27.9, [[21, 21], [28.9, 28.9]])])
def test_chains_share_their_highest_powers_only_where_each_mode_would_pass_with_them(highest, expected):
    """Two correlated chains of 28.77 dBm reach the limit at 900 MHz."""
    modes = [
        {"frequency": "900 MHz", "chains": chains((20, 0), (20, 0))},
        {"chains": chains((highest, 0), (highest, 0))},
    ]
    assert [one["max_powers_dbm"] for one in conditions("fcc", with_modes(*modes, tune_up="1 dB"))] == expected


def test_a_failing_device_s_modes_are_given_with_their_highest_power():
    found = outcome("fcc", with_modes({"eirp": "20 dBm"}, {"eirp": "40 dBm"}))
    assert (found["verdict"], [one["max_eirp_dbm"] for one in found["assessments"][0]["conditions"]]) == (FAIL, [40])


def test_the_margin_and_the_passing_distance_of_an_assessment():
    sources = [radio("2450 MHz", "4 W"), radio("5800 MHz", "3 W")]
    (assessment,) = results("fcc", *sources, tune_up="0 dB").assessments
    assert ratio_of(-assessment.margin_db) == approx(7000 / SPHERE_CM2)
    assert assessment.passing_distance_cm == approx(reach_cm(7000, 1) + 0.05, abs=0.05)


def test_the_shortest_averaging_time_holds_for_the_device():
    """ISED averages over 6 minutes up to 15 GHz, and over 616000/f^1.2 above."""
    sources = [radio(frequency, "1 mW", duty_cycle="50 %") for frequency in ("2450 MHz", "60 GHz")]
    (assessment,) = results("ised", *sources, tune_up="0 dB").assessments
    assert assessment.conditions.averaging_minutes == approx(616000 / 60000**1.2)


def test_what_is_kept_to_other_markets_is_named_by_transmitter_or_by_mode():
    partly = with_modes({"eirp": "1 mW"}, {"eirp": "1 mW", "only": ["eu"]})
    wholly = with_modes({"eirp": "1 mW"}, {"eirp": "2 mW"}, only=["eu"])
    fcc, eu = results("fcc eu", partly, wholly, tune_up="0 dB").assessments
    assert (fcc.kept_out, eu.kept_out) == (("A, M2", "B"), ())


def test_a_sum_of_sources_under_two_rules_is_shown_once_under_the_exemption():
    mobile, portable = (
        radio("2450 MHz", "1 W", only=["fcc-mpe"]),
        radio("900 MHz", "2 mW", distance="5 mm", only=["fcc-exemption"]),
    )
    found = results("fcc-mpe fcc-exemption", mobile, portable, tune_up="0 dB")
    assert [([row.transmitter for row in one.rows], len(one.combinations)) for one in found.assessments] == [
        (["A"], 0),
        (["B"], 1),
    ]
    assert [row.transmitter for row in found.assessments[1].guests] == ["A"]


def cover_sheet(*sources, **settings):
    grid = document(results("ised", *sources, tune_up="0 dB", **settings)).results[0].cover_sheet
    return {line.cells[0].text: line.cells[1].text for line in grid.lines}


def test_the_cover_sheet_of_a_device_with_several_duty_cycles_and_distances():
    sources = [
        radio("2450 MHz", "1 W", duty_cycle="50 %"),
        radio("900 MHz", "1 mW", distance="30 cm", duty_cycle="10 %"),
    ]
    entries = cover_sheet(*sources, device={"name": "Radio", "ic": "12345-AB-1", "model": "R1"})
    expected = {
        "Company number": "12345",
        "Model": "R1",
        "PMN": "N/V",
        "Duty cycle": "10–50 %",
        "Distance": "0.3 m",
        "Worst-case value": "0.9947 W/m²",
        "Method": "Calculated",
        "Worst-case mode": "A, at 20 cm",
    }
    assert {label: entries[label] for label in expected} == expected


def test_the_cover_sheet_of_a_sar_with_no_distance():
    entries = cover_sheet({"frequency": "900 MHz", "measured": {"sar": "1 W/kg"}})
    assert [entries[label] for label in ("Duty cycle", "Distance", "Method")] == ["100 %", "N/A", "Measured"]
