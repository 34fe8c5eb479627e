"""Each exemption in full: its worst frequency, its threshold, where it starts, and its term in a sum."""

import math

import pytest
from pytest import approx
from support import EVALUATE, PASS, radio, results
from verdict_support import fcc_exponent, fcc_threshold_mw, ratio_of

V06 = "fcc-kdb447498-v06"
UNLISTED = {"judgements": [{"code": "jp-unlisted-station", "reason": "It is a Bluetooth radio."}]}
TOP_ROW = {"judgements": [{"code": "ised-top-row", "reason": "The table's slope is continued."}]}


def assessed(rules, *sources, **settings):
    return results(rules, *sources, **{"tune_up": "0 dB", **settings}).assessments[0]


def row_of(rules, source, **settings):
    return assessed(rules, source, **settings).rows[0]


def near(frequency, milliwatts, distance="5 mm", **more):
    return radio(frequency, f"{milliwatts} mW", distance=distance, **more)


def step_b_mw(mhz, mm):
    return 150 / math.sqrt(mhz / 1000) + (mm - 50) * min(mhz / 150, 10)


def step_c_mw(mhz, mm):
    at_100_mhz = step_b_mw(100, mm) if mm > 50 else step_b_mw(100, 50) / 2
    return at_100_mhz * (1 + math.log10(100 / mhz))


EXPONENT_AT_900_MHZ = -math.log10(60 / (1836 * math.sqrt(0.9)))
TROUGH_MHZ = min(range(100, 1500), key=lambda mhz: step_b_mw(mhz, 100))
# The rule, the source, and then its method, worst frequency, threshold in mW, term, and where it starts in cm.
IN_FULL = {
    "Australia": ("au-exemption", near("5-7 GHz", 4), "low-power", 6000, 8, 0.5, 0),
    "EU, by its e.i.r.p.": (
        "eu",
        {"frequency": "2450 MHz", "eirp": "10 mW", "distance": "5 mm"},
        "low-power",
        2450,
        20,
        0.5,
        0,
    ),
    "Japan": ("jp-exemption", near("2450 MHz", 10), "low-power", 2450, 20, 0.5, 0),
    "Japan, over": ("jp-exemption", near("2450 MHz", 30), "low-power", 2450, 20, 1.5, None),
    "Korea": ("kr-exemption", near("2450 MHz", 10), "low-power", 2450, 20, 0.5, 0),
    "Korea, pulsed": ("kr-exemption", near("2450 MHz", 10, duty_cycle="10 %"), "low-power", 2450, 20, 0.5, 0),
    "FCC, the top of a range": (
        "fcc",
        near("2400-5800 MHz", 1.2),
        "sar-based",
        5800,
        fcc_threshold_mw(5.8, 0.5),
        1.2 / fcc_threshold_mw(5.8, 0.5),
        0.5,
    ),
    "FCC, the foot of a range": (
        "fcc-exemption",
        radio("450-900 MHz", "100 mW", distance="30 cm"),
        "sar-based",
        450,
        918,
        100 / 918,
        20 * (100 / 1836) ** (1 / EXPONENT_AT_900_MHZ),  # close in, the top of the range is the worst
    ),
    "FCC, an extremity": (
        "fcc",
        near("2450 MHz", 50, "2 cm", body_part="extremity"),
        "sar-based",
        2450,
        2.5 * fcc_threshold_mw(2.45, 2),
        20 / fcc_threshold_mw(2.45, 2),
        20 * (20 / 3060) ** (1 / fcc_exponent(2.45)),
    ),
    "FCC, an extremity at 900 MHz": (
        "fcc",
        near("900 MHz", 2, body_part="extremity"),
        "sar-based",
        900,
        2.5 * 1836 * 0.025**EXPONENT_AT_900_MHZ,
        None,
        0.5,
    ),
    "FCC, by its ERP": (
        "fcc-exemption",
        {"frequency": "444 MHz", "erp": "1.4208 W", "distance": "1 m"},
        "mpe-based",
        444,
        5683.2,
        None,
        50,
    ),
    "FCC, by its ERP from 5 mm": (
        "fcc",
        {"frequency": "60 GHz", "erp": "0.192 mW", "gain": "-9 dBi", "distance": "1 cm"},
        "mpe-based",
        60000,
        1.92,
        0.1,
        0.5,
    ),
    "v06, in the trough": (
        V06,
        near("100-1000 MHz", 10, "100 mm"),
        "v06-b",
        approx(TROUGH_MHZ, abs=1),
        step_b_mw(TROUGH_MHZ, 100),
        0.25,
        0.5,
    ),
    "v06, at the top": (
        V06,
        near("1400-5000 MHz", 10, "60 mm"),
        "v06-b",
        5000,
        step_b_mw(5000, 60),
        0.25,
        math.sqrt(5) / 3,
    ),
    "v06, step b) from where step a) allows": (V06, near("2250 MHz", 80, "100 mm"), "v06-b", 2250, 600, 0.25, 4),
    "v06, step b) from beyond 50 mm": (V06, near("2250 MHz", 300, "100 mm"), "v06-b", 2250, 600, 0.25, 7),
    "v06, step c)": (V06, near("10 MHz", 100, "100 mm"), "v06-c", 10, step_c_mw(10, 100), 0.25, 0.5),
    "v06, step c) close in": (V06, near("10 MHz", 100, "20 mm"), "v06-c", 10, step_c_mw(10, 20), 0.5 / 7.5 / 1.6, 0.5),
    "v06, across 100 MHz": (
        V06,
        near("50-150 MHz", 420, "100 mm"),
        "v06-b",
        150,
        step_b_mw(150, 100),
        0.25,
        5 + (420 - step_b_mw(150, 50)) / 10,
    ),
    "ISED, by e.i.r.p.": (
        "ised-exemption",
        radio("900-2400 MHz", "1 W", distance="30 cm"),
        "eirp-exemption",
        900,
        13.1 * 900**0.6834,
        None,
        20,
    ),
    "ISED, a row of the table": ("ised", near("2450 MHz", 1.5), "sar-exemption", 2450, 3, 0.125, 0.5),
    "ISED, between columns": ("ised", near("2450 MHz", 5, "12.5 mm"), "sar-exemption", 2450, 11.5, 1.25 / 11.5, 0.75),
    "ISED, below the first row": ("ised", near("150 MHz", 9), "sar-exemption", 150, 45, 0.05, 0.5),
    "ISED, above the last row": ("ised", near("5900 MHz", 0.5), "sar-exemption", 5900, 1, 0.125, None),
    "ISED, an implant": ("ised", near("402 MHz", 0.5, body_part="implant"), "1-mw", 402, 1, 0.5, 0),
    "ISED, above 6 GHz": ("ised", near("24 GHz", 0.5), "ipd-exemption", 24000, 1, 0.05, 0),
}


@pytest.mark.parametrize("name", IN_FULL)
def test_an_exemption(name):
    rule, source, method, frequency_mhz, threshold_mw, term, from_cm = IN_FULL[name]
    row = row_of(rule, source, **UNLISTED)
    assert (row.method, row.frequency_mhz, row.limit) == (method, frequency_mhz, approx(threshold_mw, rel=1e-5))
    assert row.min_distance_cm == (None if from_cm is None else approx(from_cm, rel=1e-5))
    if term is not None:
        assert [one.ratio for one in row.terms][:1] == [approx(term, rel=1e-5)]
    for route in row.routes:
        assert route.method and route.title and "None" not in route.title + route.reason
    for step in row.check.steps:
        assert step.unit == {"x": "", "r": "", "K": "W/m2", "ERP_th": "W", "EIRP_th": "W"}.get(
            step.equation.symbol, "mW"
        )
    assert [step.result for step in row.check.steps if step.equation.symbol == "P_th"][-1:] in ([], [row.limit])


def test_v06_takes_the_worse_of_its_steps_on_either_side_of_100_mhz():
    """At 40 mm, step c) allows 237 mW at 100 MHz, and step a) 310 mW at 150 MHz. At 5 mm step a) allows 39 mW."""
    assert row_of(V06, near("50-150 MHz", 250, "40 mm")).verdict == EVALUATE
    assert row_of(V06, near("50-150 MHz", 50, "5 mm")).verdict == EVALUATE
    assert row_of(V06, near("100-150 MHz", 250, "40 mm")).verdict == PASS


def test_v06_s_threshold_and_estimated_sar_in_step_a():
    row = row_of(V06, near("2250 MHz", 8, "10.4 mm"))
    (term,) = row.terms
    assert row.details["threshold_mw"] == approx(20)
    assert term.ratio == approx(8 / 10.4 * 1.5 / 7.5 / 1.6)
    assert term.working == "0.1538 / 1.600 [W/kg]"
    assert [(step.equation.symbol, step.unit) for step in term.steps] == [("SAR_est", "W/kg")]
    assert [table.id for table in term.tables] == ["fcc-v06-estimated-sar", "fcc-sar"]


def test_the_fcc_s_distance_must_exempt_every_frequency_of_a_range():
    """1 W is within the 1836 mW of 900 MHz at 20 cm, but never within the 918 mW of 450 MHz."""
    routes = row_of("fcc-exemption", radio("450-900 MHz", "1 W", distance="10 cm")).routes
    assert [route.min_distance_cm for route in routes if route.method == "sar-based"] == [None]


def test_the_1_mw_route_is_shown_unmet_only_for_want_of_another():
    """2 mW into 20 dBi is twice 1 mW, and 44 times the SAR-based threshold."""
    assert row_of("fcc", near("2450 MHz", 2, gain="20 dBi")).method == "sar-based"


def test_small_sources_are_added_by_their_strongest_modes():
    def nfc(*milliwatts):
        return near("13.56 MHz", 1) | {"modes": [{"name": f"{one} mW", "power": f"{one} mW"} for one in milliwatts]}

    (passing,) = assessed("fcc", nfc(0.1, 0.4), nfc(0.5, 0.2)).combinations
    assert (passing.verdict, passing.ratio, passing.sums[0].basis) == (PASS, approx(0.9), "1-mw")
    assert assessed("fcc", nfc(0.1, 0.6), nfc(0.5, 0.2)).verdict == EVALUATE


def test_a_measured_source_is_no_small_source():
    measured = near("13.56 MHz", 0.1, measured={"sar": "1.5 W/kg"})
    assert assessed("fcc", measured, near("13.56 MHz", 0.1)).verdict == EVALUATE


@pytest.mark.parametrize(
    ("frequency", "distance", "method", "threshold_mw", "term"),
    [
        ("5700-6100 MHz", "20 mm", "ipd-exemption", 1, 0.05),  # the table allows 22 mW
        ("5700-6100 MHz", "5 mm", "sar-exemption", 1 - 200 / 2300, 0.125 / (1 - 200 / 2300)),
    ],
)
def test_across_6_ghz_ised_takes_the_worse_part_and_the_doubts_of_both(frequency, distance, method, threshold_mw, term):
    row = row_of("ised", near(frequency, 0.5, distance), **TOP_ROW)
    assert (row.verdict, row.method, row.limit, row.terms[0].ratio) == (
        PASS,
        method,
        approx(threshold_mw),
        approx(term),
    )
    assert (
        {table.id for table in row.check.tables} == set(row.check.unconfirmed) == {"ised-sar-exemption-6", "ised-ipd"}
    )


@pytest.mark.parametrize(
    ("frequency", "verdict"), [("5900-6000 MHz", PASS), ("6000-6100 MHz", EVALUATE), ("5900-31000 MHz", EVALUATE)]
)
def test_ised_s_table_ends_at_6_ghz(frequency, verdict):
    assert row_of("ised", near(frequency, 2, "20 mm"), **TOP_ROW).verdict == verdict


def test_ised_s_judgement_is_used_only_above_the_last_row():
    assert row_of("ised", near("2450 MHz", 1), **TOP_ROW).judgements == ()


def test_ised_gives_a_worker_s_limb_the_greater_factor_alone_and_says_so():
    limb = near("900 MHz", 1, body_part="extremity")
    public, worker = row_of("ised", limb), row_of("ised", limb, population="occupational")
    assert worker.limit == approx(2 * public.limit)
    assert (worker.has_remark("factors-not-combined"), public.has_remark("factors-not-combined")) == (True, False)
    assert set(worker.check.unconfirmed) == {"ised-sar-exemption-6", "ised-sar-factors"}


def test_behind_a_cable_an_e_i_r_p_with_no_gain_stands_for_more_power_at_the_port():
    source = {"frequency": "2450 MHz", "eirp": "1 mW", "cable_loss": "3 dB", "distance": "5 mm"}
    assert row_of("fcc", source).value == approx(ratio_of(3))
