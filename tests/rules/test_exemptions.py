"""The threshold tables are those of KDB 447498 D04 and D01 v06, in mW, each cell a rounded value of the formula."""

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, assessment, codes, radio, results, row

V06 = "fcc-kdb447498-v06"
SAR_BASED = {
    300: (39, 65, 88, 110, 129, 148, 166, 184, 201, 217),
    450: (22, 44, 67, 89, 112, 135, 158, 180, 203, 226),
    835: (9, 25, 44, 66, 90, 116, 145, 175, 207, 240),
    1900: (3, 12, 26, 44, 66, 92, 122, 157, 195, 236),
    2450: (3, 10, 22, 38, 59, 83, 111, 143, 179, 219),
    3600: (2, 8, 18, 32, 49, 71, 96, 125, 158, 195),
    5800: (1, 6, 14, 25, 40, 58, 80, 106, 136, 169),
}
STEP_A = {
    150: (39, 77, 116, 155, 194, 232, 271, 310, 349, 387),
    300: (27, 55, 82, 110, 137, 164, 192, 219, 246, 274),
    450: (22, 45, 67, 89, 112, 134, 157, 179, 201, 224),
    835: (16, 33, 49, 66, 82, 98, 115, 131, 148, 164),
    900: (16, 32, 47, 63, 79, 95, 111, 126, 142, 158),
    1500: (12, 24, 37, 49, 61, 73, 86, 98, 110, 122),
    1900: (11, 22, 33, 44, 54, 65, 76, 87, 98, 109),
    2450: (10, 19, 29, 38, 48, 57, 67, 77, 86, 96),
    3600: (8, 16, 24, 32, 40, 47, 55, 63, 71, 79),
    5200: (7, 13, 20, 26, 33, 39, 46, 53, 59, 66),
    5400: (6, 13, 19, 26, 32, 39, 45, 52, 58, 65),
    5800: (6, 12, 19, 25, 31, 37, 44, 50, 56, 62),
}
# At 60, 70, 80, 100, 150 and 190 mm. These round the threshold at 50 mm first, which moves them by up to 2 mW.
STEPS_B_AND_C = {
    150: (397, 407, 417, 437, 487, 527),
    300: (294, 314, 334, 374, 474, 554),
    450: (254, 284, 314, 374, 524, 644),
    835: (220, 275, 331, 442, 721, 943),
    900: (218, 278, 338, 458, 758, 998),
    1500: (222, 322, 422, 622, 1122, 1522),
    1900: (209, 309, 409, 609, 1109, 1509),
    2450: (196, 296, 396, 596, 1096, 1496),
    5800: (162, 262, 362, 562, 1062, 1462),
    100: (481, 487, 494, 507, 541, 567),
    50: (625, 634, 643, 660, 703, 738),
    10: (961, 975, 988, 1015, 1081, 1135),
    1: (1442, 1462, 1482, 1522, 1622, 1702),
    0.1: (1923, 1949, 1976, 2029, 2163, 2269),
    0.05: (2067, 2096, 2125, 2182, 2325, 2440),
    0.01: (2403, 2437, 2470, 2537, 2703, 2837),
}


def routes(mode):
    (found,) = results("fcc-exemption", mode).assessments[0].rows
    return {route.method: route.check.limit for route in found.routes if route.check}


def v06_thresholds(mhz, distances_mm):
    return [
        row(V06, **radio(f"{mhz} MHz", "2 mW", distance=f"{mm} mm"))["details"]["threshold_mw"] for mm in distances_mm
    ]


@pytest.mark.parametrize("mhz", SAR_BASED)
def test_the_sar_based_table(mhz):
    found = [routes(radio(f"{mhz} MHz", "2 mW", distance=f"{mm} mm"))["sar-based"] for mm in range(5, 55, 5)]
    assert found == approx(SAR_BASED[mhz], abs=0.5)


@pytest.mark.parametrize("mhz", STEP_A)
def test_the_table_of_v06_step_a(mhz):
    assert v06_thresholds(mhz, range(5, 55, 5)) == approx(STEP_A[mhz], abs=0.5)


@pytest.mark.parametrize("mhz", STEPS_B_AND_C)
def test_the_tables_of_v06_steps_b_and_c(mhz):
    assert v06_thresholds(mhz, (60, 70, 80, 100, 150, 190)) == approx(STEPS_B_AND_C[mhz], abs=2.3)


@pytest.mark.parametrize(
    ("frequency", "distance", "route", "threshold_mw"),
    [
        ("300 MHz", "40 cm", "sar-based", 612),
        ("299.9 MHz", "40 cm", "sar-based", None),
        ("300 MHz", "40.1 cm", "sar-based", None),
        ("6000 MHz", "20 cm", "sar-based", 3060),
        ("5925-6001 MHz", "20 cm", "sar-based", None),
        ("915 MHz", "0 mm", "sar-based", 8.132775),
        ("915 MHz", "<30 mm", "sar-based", 8.132775),
        ("146 MHz", "10 m", "mpe-based", 383000),
        ("300 MHz", "1 m", "mpe-based", 3830),
        ("301 MHz", "1 m", "mpe-based", 3852.8),
        ("2450 MHz", "20 cm", "mpe-based", 768),
        ("144 MHz", "33.1 cm", "mpe-based", None),
        ("144 MHz", "33.2 cm", "mpe-based", 3830 * 0.332**2),
        ("100.1 GHz", "1 m", "mpe-based", None),
        ("0.1 MHz", "1 m", "1-mw", 1),
        ("0.09 MHz", "1 m", "1-mw", None),
    ],
)
def test_each_fcc_route_holds_only_in_its_range(frequency, distance, route, threshold_mw):
    assert routes(radio(frequency, "2 mW", distance=distance)).get(route) == approx(threshold_mw)


@pytest.mark.parametrize(
    ("mode", "method", "verdict"),
    [
        (radio("13.56 MHz", "1 mW", "20 dBi", "5 mm"), "1-mw", PASS),
        (radio("13.56 MHz", "1.01 mW", "0 dBi", "5 mm"), "1-mw", EVALUATE),
        (radio("2450 MHz", "2.74 mW", "-3 dBi", "5 mm"), "sar-based", PASS),
        (radio("2450 MHz", "2.75 mW", "-3 dBi", "5 mm"), "sar-based", EVALUATE),
        (radio("2450 MHz", "2.7 mW", "0.1 dBd", "5 mm"), "sar-based", EVALUATE),
        (radio("2450 MHz", "6.85 mW", "0 dBi", "5 mm", body_part="extremity"), "sar-based", PASS),
        (radio("2450 MHz", "6.87 mW", "0 dBi", "5 mm", body_part="extremity"), "sar-based", EVALUATE),
        (radio("403 MHz", "1 mW", "0 dBi", "5 mm", body_part="implant"), "1-mw", PASS),
        (radio("403 MHz", "2 mW", "0 dBi", "20 cm", body_part="implant"), "1-mw", EVALUATE),
        ({"frequency": "2450 MHz", "eirp": "0.5 mW", "distance": "5 mm"}, "sar-based", EVALUATE),
        ({"frequency": "2450 MHz", "eirp": "0.5 mW", "distance": "5 cm"}, "mpe-based", PASS),
        (radio("2450 MHz", "4 W"), "far-field", PASS),
        (radio("2450 MHz", "6 W"), "far-field", FAIL),
        (radio("2450 MHz", "6 W", distance="19 cm"), "sar-based", EVALUATE),
    ],
)
def test_the_fcc_verdict(mode, method, verdict):
    found = row("fcc-exemption", **mode)
    assert (found["method"], found["verdict"]) == (method, verdict)


def test_a_source_that_is_not_exempt_is_told_what_would_be():
    """2.7438 mW at 5 mm, and 10.256 mW at 10 mm."""
    (remedy,) = results("fcc-exemption", radio("2450 MHz", "10 mW", distance="5 mm")).assessments[0].remedies
    assert (remedy.distance_cm, remedy.declared_mw) == (1.0, approx(2.743834))


@pytest.mark.parametrize(
    ("mode", "method", "value", "verdict"),
    [
        (radio("2480 MHz", "3.16 mW", distance="0 mm"), "v06-a", 0.9, PASS),
        (radio("2450 MHz", "9.49 mW", distance="<5 mm"), "v06-a", 2.8, PASS),
        (radio("2450 MHz", "9.5 mW", distance="5 mm"), "v06-a", 3.1, EVALUATE),
        (radio("1000 MHz", "61 mW", distance="20 mm"), "v06-a", 3.1, EVALUATE),
        (radio("1000 MHz", "152 mW", distance="50 mm"), "v06-a", 3.0, PASS),
        (radio("1000 MHz", "2.5 mW", distance="6.5 mm"), "v06-a", 0.4, PASS),
        (radio("1000 MHz", "37 mW", distance="5 mm", body_part="extremity"), "v06-a", 7.4, PASS),
        (radio("1000 MHz", "38 mW", distance="5 mm", body_part="extremity"), "v06-a", 7.6, EVALUATE),
        (radio("1000 MHz", "156 mW", distance="51 mm"), "v06-b", 156, PASS),
        (radio("1000 MHz", "157 mW", distance="51 mm"), "v06-b", 157, EVALUATE),
        (radio("100 MHz", "10 mW", distance="5 mm"), "v06-a", 0.6, PASS),
        (radio("99.9 MHz", "10 mW", distance="5 mm"), "v06-c", 10, PASS),
        (radio("13.56 MHz", "442 mW", distance="50 mm"), "v06-c", 442, PASS),
        (radio("13.56 MHz", "444 mW", distance="50 mm"), "v06-c", 444, EVALUATE),
        (radio("6001 MHz", "1 mW", distance="5 mm"), "none", None, EVALUATE),
    ],
)
def test_v06_and_its_rounding(mode, method, value, verdict):
    found = row(V06, **mode)
    assert (found["method"], found["value"], found["verdict"]) == (method, approx(value), verdict)


@pytest.mark.parametrize(
    ("frequency", "distance", "issue_5", "issue_6"),
    [
        ("150 MHz", "3 mm", 71, 45),
        ("433.92 MHz", "5 mm", 54.037, 33.394),
        ("915 MHz", "10 mm", 28.498, 30.347),
        ("2402 MHz", "5 mm", 4.2618, 3.2618),
        ("5500 MHz", "100 mm", 130, 131.91),
        ("2450 MHz", "12 mm", 7, 10.6),
        ("2450 MHz", "19.9 cm", 309, 245),
        ("300-1900 MHz", "50 mm", 130, 296),
        ("2402 MHz", "20.1 cm", 2676.4, 2676.4),
        ("27.12 MHz", "5 m", 862.19, 862.19),
        ("47.99 MHz", "5 m", 648.14, 648.14),
        ("48 MHz", "5 m", 600, 600),
        ("299.9 MHz", "5 m", 600, 600),
        ("300 MHz", "5 m", 645.86, 645.86),
        ("6000 MHz", "5 m", 5000, 5000),
        ("24 GHz", "5 mm", 1, 1),
    ],
)
def test_the_thresholds_of_rss_102(frequency, distance, issue_5, issue_6):
    found = [
        row("ised-exemption", **radio(frequency, "0.5 mW", distance=distance), editions={"rss-102": n})["limit"]
        for n in (5, 6)
    ]
    assert found == approx([issue_5, issue_6], rel=1e-4)


@pytest.mark.parametrize(
    ("more", "limit"),
    [
        ({}, 3),
        ({"body_part": "extremity"}, 7.5),
        ({"population": "occupational"}, 15),
        ({"body_part": "implant"}, 1),
        ({"body_part": "extremity", "population": "occupational"}, 15),
    ],
)
def test_the_factors_of_rss_102(more, limit):
    found = row("ised-exemption", **radio("2450 MHz", "0.4 mW", "2 numeric", "5 mm"), **more)
    assert (found["value"], found["limit"]) == (approx(0.8), limit)


@pytest.mark.parametrize(
    ("frequency", "code"),
    [
        ("5800 MHz", None),
        ("5801 MHz", "table-gap"),
        ("10 MHz", None),
        ("9.9 MHz", "nerve-stimulation"),
        ("30 GHz", None),
        ("30.1 GHz", "not-exempt"),
    ],
)
def test_what_rss_102_does_not_exempt_at_any_power(frequency, code):
    found = results("ised-exemption", radio(frequency, "0.1 mW", distance="5 mm"))
    assert (found.verdict, {code} - {None} <= codes(found)) == (EVALUATE if code else PASS, True)


@pytest.mark.parametrize(
    ("more", "limit_mw"),
    [
        ({}, 20),
        ({"body_part": "extremity"}, 40),
        ({"population": "occupational"}, 100),
        ({"body_part": "extremity", "population": "occupational"}, 200),
    ],
)
def test_the_eu_low_power_exclusion(more, limit_mw):
    verdicts = [
        row("eu-exemption", **radio("2450 MHz", f"{mw} mW", distance="5 mm"), **more)["verdict"]
        for mw in (limit_mw, limit_mw + 0.1)
    ]
    assert verdicts == [PASS, EVALUATE]


def test_an_unconfirmed_table_is_a_warning_until_the_lab_confirms_it():
    mode = radio("2440 MHz", "1 mW", distance="5 mm")
    assert assessment("ised", mode)["unconfirmed_tables"] == ["ised-sar-exemption-6"]
    assert "unconfirmed-table" in codes(results("ised", mode))
    assert "unconfirmed-table" not in codes(results("ised", mode, confirmed_tables=["ised-sar-exemption-6"]))
    assert "unconfirmed-table" not in codes(results("ised", mode, lab={"confirmed_tables": ["ised-sar-exemption-6"]}))
    assert assessment("ised", radio("2450 MHz", "1 mW"))["unconfirmed_tables"] == []
