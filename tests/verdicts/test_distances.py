"""The least distance, and the distance from which a route exempts."""

import math

import pytest
from pytest import approx
from support import FAIL, PASS, radio
from verdict_support import fcc_exponent, findings, outcome, reach_cm, rows, verdict

V06 = "fcc-kdb447498-v06"


@pytest.mark.parametrize("rules", [V06, "fcc", "fcc-mpe"])
def test_the_least_distance_is_one_from_which_every_greater_one_passes(rules):
    """Step b) excludes 200 mW from 64 mm, but its 20 W EIRP is over the MPE limit from 20 to 39.9 cm."""
    source = radio("5500 MHz", "200 mW", "20 dBi")
    found = outcome(rules, source | {"distance": "min"})
    assert (found["verdict"], rows(found)[0]["distance_cm"]) == (PASS, approx(math.ceil(reach_cm(20000, 1) * 10) / 10))
    assert [verdict(rules, source | {"distance": d}) for d in ("39.8 cm", "39.9 cm", "2 m")] == [FAIL, PASS, PASS]


def test_the_least_distance_is_under_20_cm_where_nothing_fails_further_out():
    """The threshold is 150/√5.5 = 63.96 mW at 50 mm, and grows by 10 mW for each mm."""
    assert rows(outcome(V06, radio("5500 MHz", "200 mW", distance="min")))[0]["distance_cm"] == approx(6.4)


@pytest.mark.parametrize(("gain", "warnings"), [("20 dBi", ["warning"]), ("10 dBi", [])])
def test_a_pass_that_does_not_hold_further_out_is_warned_of(gain, warnings):
    found = outcome(V06, radio("5500 MHz", "200 mW", gain, "10 cm"))
    assert found["verdict"] == PASS
    assert [finding["severity"] for finding in findings(found, "further-out")] == warnings


ROUTES = [
    ("fcc-exemption", radio("60 GHz", "0.8 mW", distance="5 mm"), "1-mw", 0),
    ("fcc", radio("2450 MHz", "70 mW", distance="8 cm"), "sar-based", 20 * (70 / 3060) ** (1 / fcc_exponent(2.45))),
    ("fcc-exemption", radio("150 MHz", "9 W", "0 dBd", "3 m"), "mpe-based", 100 * math.sqrt(9 / 3.83)),
    ("fcc-exemption", radio("150 MHz", "20 mW", "0 dBd", "3 m"), "mpe-based", 29979.2458 / 150 / (2 * math.pi)),
    (V06, radio("2250 MHz", "345 mW", distance="12 cm"), "v06-b", 5 + (345 - 150 / 1.5) / 100),
    (V06, radio("10 MHz", "1000 mW", distance="15 cm"), "v06-c", 5 + (1000 / 2 - 150 / 0.1**0.5) * 1.5 / 10),
    ("ised", radio("2450 MHz", "20 mW", distance="4 cm"), "sar-exemption", 1.5 + 0.5 * (20 - 16) / (32 - 16)),
    ("ised-exemption", radio("2450 MHz", "2 W", distance="60 cm"), "eirp-exemption", 20),
    ("ised", radio("8 GHz", "0.7 mW", distance="3 cm"), "ipd-exemption", 0),
    ("eu", radio("2450 MHz", "15 mW", distance="3 cm"), "low-power", 0),
]


@pytest.mark.parametrize(("rules", "source", "method", "starts_cm"), ROUTES, ids=[route[2] for route in ROUTES])
def test_an_exempt_row_says_where_its_route_starts(rules, source, method, starts_cm):
    row = rows(outcome(rules, source))[0]
    assert (row["verdict"], row["method"]) == (PASS, method)
    assert row["min_distance_cm"] == approx(starts_cm, rel=1e-4)


def test_step_a_starts_where_its_quotient_is_3():
    """40 mW × √2.25 over 20 mm. The step rounds to whole mm, so it starts within half of one."""
    row = rows(outcome(V06, radio("2250 MHz", "40 mW", distance="4 cm")))[0]
    assert (row["method"], row["min_distance_cm"]) == ("v06-a", approx(2, abs=0.0501))


def test_issue_5_starts_at_a_column_of_its_table():
    found = outcome("ised", radio("2450 MHz", "20 mW", distance="4 cm"), editions={"rss-102": 5})
    assert rows(found)[0]["min_distance_cm"] == approx(2)
