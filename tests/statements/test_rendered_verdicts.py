"""Each part of a rendered report gives the verdict that the rule gives, for each kind of rule."""

import pytest
from report_page import Page
from support import EVALUATE, FAIL, PASS, pdf_text, radio, results
from verdict_support import probed

from rf_exposure import build_report

WORDS = {PASS: "Pass", FAIL: "Fail", EVALUATE: "Evaluation required"}
BANNER = {PASS: "The device complies", FAIL: "the device does not comply", EVALUATE: "is not yet shown"}
CONCLUSION = {
    PASS: "under the conditions tabulated below",
    FAIL: "The device does not comply",
    EVALUATE: "Further evaluation is required",
}
V06 = "fcc-kdb447498-v06"


def dish(power):
    """16ηP/πD² in the near field: 0.3056 mW/cm² for each watt."""
    return radio("14 GHz", power, "41.1 dBi", "5 m", aperture={"diameter": "1 m", "efficiency": 0.6})


def worn(power, frequency="2450 MHz", distance="5 mm"):
    return radio(frequency, power, distance=distance)


def field(volts, distance="50 cm"):
    return probed("100 MHz", distance, e_field=f"{volts} V/m")


def sar(w_kg, frequency="900 MHz"):
    return probed(frequency, "5 mm", sar=f"{w_kg} W/kg")


# The rule, the source, the verdict, and the value, the side of the limit that it is on, and the limit as printed.
SINGLE = {
    "calculated, passing": ("fcc", radio("2450 MHz", "4 W"), PASS, "0.7958", "within", "1.000"),
    "calculated, failing": ("fcc", radio("2450 MHz", "6 W"), FAIL, "1.194", "over", "1.000"),
    "calculated, too near": ("fcc-mpe", worn("1 W", distance="10 cm"), EVALUATE, "0.7958", "within", "1.000"),
    "Canadian, failing": ("ised", radio("2450 MHz", "3 W"), FAIL, "5.968", "over", "5.424"),
    "European, failing": ("eu", radio("2450 MHz", "6 W"), FAIL, "11.94", "over", "10.00"),
    "ICNIRP, failing": ("icnirp-2020", radio("2450 MHz", "6 W"), FAIL, "11.94", "over", "10.00"),
    "aperture, passing": ("fcc", dish("2 W"), PASS, "0.6112", "within", "1.000"),
    "aperture, failing": ("fcc", dish("4 W"), FAIL, "1.222", "over", "1.000"),
    "aperture, too near": ("fcc-mpe", dish("2 W") | {"distance": "10 cm"}, EVALUATE, "0.6112", "within", "1.000"),
    "field, passing": ("fcc", field(25), PASS, "25.00", "within", "27.50"),
    "field, failing": ("fcc", field(30), FAIL, "30.00", "over", "27.50"),
    "field, too near": ("fcc", field(25, "5 cm"), EVALUATE, "25.00", "within", "27.50"),
    "SAR, passing": ("fcc", sar(1.5), PASS, "1.500", "within", "1.600"),
    "SAR, failing": ("fcc", sar(1.7), FAIL, "1.700", "over", "1.600"),
    "SAR, part of the range": ("fcc", sar(1.5, "5900-6400 MHz"), EVALUATE, "1.500", "within", "1.600"),
    "1 mW, exempt": ("fcc", worn("0.9 mW", "13.56 MHz"), PASS, "0.9000", "within", "1.000"),
    "1 mW, not exempt": ("fcc", worn("1.1 mW", "13.56 MHz"), EVALUATE, "1.100", "over", "1.000"),
    "SAR-based, exempt": ("fcc", worn("2.5 mW"), PASS, "2.500", "within", "2.744"),
    "SAR-based, not exempt": ("fcc", worn("3 mW"), EVALUATE, "3.000", "over", "2.744"),
    "MPE-based, exempt": ("fcc", radio("10 GHz", "150 mW", "0 dBd", "10 cm"), PASS, "150.0", "within", "192.0"),
    "MPE-based, not exempt": ("fcc", radio("10 GHz", "200 mW", "0 dBd", "10 cm"), EVALUATE, "200.0", "over", "192.0"),
    "FCC exemption, failing": ("fcc-exemption", radio("2450 MHz", "6 W"), FAIL, "1.194", "over", "1.000"),
    "SAR table, exempt": ("ised", worn("2.5 mW"), PASS, "2.500", "within", "3.000"),
    "SAR table, not exempt": ("ised", worn("3.5 mW"), EVALUATE, "3.500", "over", "3.000"),
    "e.i.r.p., exempt": ("ised-exemption", worn("0.5 W", "150 MHz", "1 m"), PASS, "500.0", "within", "600.0"),
    "e.i.r.p., not exempt": ("ised-exemption", worn("1.2 W", "14 MHz", "1 m"), EVALUATE, "1200", "over", "1000"),
    "e.i.r.p., failing": ("ised-exemption", worn("20 W", "150 MHz", "1 m"), FAIL, "1.592", "over", "1.291"),
    "above 6 GHz, exempt": ("ised", worn("0.9 mW", "8 GHz"), PASS, "0.9000", "within", "1.000"),
    "above 6 GHz, not exempt": ("ised", worn("1.1 mW", "8 GHz"), EVALUATE, "1.100", "over", "1.000"),
    "low power, exempt": ("eu", worn("19 mW"), PASS, "19.00", "within", "20.00"),
    "low power, not exempt": ("eu", worn("21 mW"), EVALUATE, "21.00", "over", "20.00"),
    "low power, failing": ("eu-exemption", radio("2450 MHz", "6 W"), FAIL, "11.94", "over", "10.00"),
    "v06, excluded": (V06, worn("9 mW", "2250 MHz"), PASS, "2.7", "within", "3.0"),
    "v06, not excluded": (V06, worn("11 mW", "2250 MHz"), EVALUATE, "3.3", "over", "3.0"),
    "v06, failing": (V06, radio("2450 MHz", "6 W"), FAIL, "1.194", "over", "1.000"),
}


def rendered(folder, rules, *sources, **settings):
    return Page(results(rules, *sources, tune_up="0 dB", **settings), folder)


def verdicts_in(page, section):
    return [cells[-1] for cells in page.lines(section) if cells[-1] in WORDS.values()]


def said(sentences, text):
    return [verdict for verdict, sentence in sentences.items() if sentence in text]


def check_the_whole(page, expected, in_summary=None):
    assert page.banner.startswith(f"{WORDS[expected]}.")
    assert page.banner_style == expected
    assert said(BANNER, page.banner) == [expected]
    assert verdicts_in(page, "summary") in ([], in_summary or [WORDS[expected]])  # one result needs no table
    assert said(CONCLUSION, page.conclusion) == [expected]
    assert bool(page.manual()) == (expected == PASS)
    if expected != PASS:
        assert "complies" not in page.text()
        assert "No SAR evaluation is required" not in page.text()


@pytest.mark.parametrize("kind", SINGLE)
def test_one_source(kind, tmp_path):
    rules, source, expected, value, side, limit = SINGLE[kind]
    page = rendered(tmp_path, rules, source)
    check_the_whole(page, expected)
    assert page.lines("summary") == []
    assert f" {value} {limit} " in " ".join(page.lines("results")[0])
    assert verdicts_in(page, "results") == [WORDS[expected]]
    assert page.outcome.startswith(value)
    assert f" is {side} the " in page.outcome
    assert f" of {limit}" in page.outcome
    assert ("exceeds an exposure limit" in page.conclusion) == (expected == FAIL)


@pytest.mark.parametrize(("power", "expected"), [("1.9 W", PASS), ("2.1 W", FAIL)])
def test_a_cap(power, expected, tmp_path):
    page = rendered(tmp_path, "fcc", radio("1880 MHz", power, band="LTE B2"))
    check_the_whole(page, expected)
    assert verdicts_in(page, "results") == [WORDS[expected]] * 2
    assert "is within the limit of 1.000" in page.outcome
    assert ("it exceeds a power limit of the service rules" in page.conclusion) == (expected == FAIL)


def test_a_cap_that_cannot_be_checked(tmp_path):
    source = {"frequency": "2450 MHz", "eirp": "1 W", "distance": "20 cm"}
    page = rendered(tmp_path, "fcc", source, power_limits=[{"conducted": "0.5 W", "cite": "The licence"}])
    check_the_whole(page, EVALUATE)
    assert "Pass" not in verdicts_in(page, "results")


@pytest.mark.parametrize(
    ("rules", "source", "expected", "total"),
    [
        ("fcc", radio("2450 MHz", "2 W"), PASS, "0.7958 ≤ 1"),
        ("fcc", radio("2450 MHz", "3 W"), FAIL, "1.194 > 1"),
        ("fcc", sar(0.9), EVALUATE, "1.125 > 1"),
        ("eu", worn("9 mW"), PASS, "0.9000 ≤ 1"),
        ("eu", worn("11 mW"), EVALUATE, "1.100 > 1"),
    ],
)
def test_a_sum_of_two_sources_that_each_pass(rules, source, expected, total, tmp_path):
    page = rendered(tmp_path, rules, source, source)
    check_the_whole(page, expected, [WORDS[expected], "Pass"])
    assert len(page.lines("summary")) == 2
    assert verdicts_in(page, "results") == ["Pass", "Pass"]
    assert page.lines("simultaneous")[-1][-2:] == [total, WORDS[expected]]


def test_each_market_has_its_own_verdict_and_the_banner_the_worst(tmp_path):
    page = rendered(tmp_path, "fcc ised", radio("2450 MHz", "4 W"))
    assert page.banner.startswith("Fail. As declared, the device does not comply with RSS-102 Issue 6 (ISED).")
    assert verdicts_in(page, "summary") == verdicts_in(page, "results") == ["Pass", "Fail"]
    assert "For the user manual (FCC)" in page.conclusion
    assert page.manual("fr") == ""


def test_the_worked_example_is_of_the_source_that_fails(tmp_path):
    page = rendered(tmp_path, "fcc", radio("2450 MHz", "1 W"), radio("2450 MHz", "6 W"), simultaneous="none")
    check_the_whole(page, FAIL)
    assert verdicts_in(page, "results") == ["Pass", "Fail"]
    assert page.outcome.startswith("1.194 mW/cm² is over")


@pytest.mark.parametrize("kind", ["calculated, failing", "SAR-based, not exempt"])
def test_the_pdf(kind, tmp_path):
    rules, source, expected, value, _, _ = SINGLE[kind]
    path, _ = build_report(results(rules, source, tune_up="0 dB"), tmp_path / "report.pdf")
    text = pdf_text(path)
    assert said(BANNER, text) == said(CONCLUSION, text) == [expected]
    assert f"{WORDS[expected]}." in text
    assert value in text
    assert "Pass" not in text.replace("Passes from", "")  # the plot says where it would
