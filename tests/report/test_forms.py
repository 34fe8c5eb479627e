"""The compact form, and what a filing has besides its figures."""

import shutil

import pytest
from pypdf import PdfReader
from report_page import Page
from support import SAMPLES, codes, pdf_text, radio, results

from rf_exposure import InputError, build_report

WLAN = radio("2450 MHz", "1 W", tune_up="0 dB")
COIL = {"frequency": "125 kHz", "distance": "20 cm", "measured": {"e_field": "3 V/m", "h_field": "0.2 A/m"}}
DOUBT = "not been checked against the official text"


@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize(
    ("rules", "source", "figures"),
    [
        ("fcc", WLAN, ["0.1989", "1.000"]),  # 1000 mW over 5026.5 cm²
        ("ised", WLAN, ["1.989", "5.424"]),  # 0.02619 × 2450^0.6834
        ("eu", {**WLAN, "compare": "e_field"}, ["27.39 V/m", "61.00 V/m"]),  # √30 / 0.2
        ("fcc", radio("2450 MHz", "2 mW", distance="5 mm"), ["2.744"]),  # 3060 × (0.5/20)^1.902
    ],
)
def test_a_simple_device_takes_one_page_and_keeps_its_working(rules, source, figures, paper, tmp_path):
    path, _ = build_report(results(rules, source, report={"form": "compact", "paper": paper}), tmp_path)
    text = pdf_text(path)
    assert len(PdfReader(path).pages) == (2 if rules == "ised" else 1)  # Canada has its declaration
    for part in (*figures, "Pass.", "Worst-case calculation", "Conclusion"):
        assert part in text


def test_the_compact_form_prints_only_the_rows_of_the_limits_that_are_used(tmp_path):
    page = Page(results("fcc", WLAN, radio("915 MHz", "1 W"), report={"form": "compact"}), tmp_path)
    assert [cells[0] for cells in page.lines("limits")] == ["300–1500", "1500–100000"]


def test_the_antenna_and_the_source_are_notes_to_the_inputs(tmp_path):
    page = Page(results("fcc", {**WLAN, "antenna": "Patch <b>", "source": "Report 12"}), tmp_path)
    assert "Antenna: Patch <b>. Source of the data: Report 12." in page.text("inputs")


def test_a_gain_under_antenna_is_never_lost():
    with pytest.raises(InputError, match="Give it under gain"):
        results("fcc", {**WLAN, "antenna": "9 dBi"})
    assert "text-unused" in codes(results("fcc", {**WLAN, "antenna": "Panel, 9 dBi"}))


@pytest.mark.parametrize(
    ("dates", "code"),
    [
        ({"evaluated": "2026-06-30", "date": "2026-08-01"}, None),
        ({"evaluated": "2026-07-01"}, "calibration-expired"),
        ({"date": "2026-07-01"}, "calibration-expired"),
        ({}, "report-content-missing"),
    ],
)
def test_a_calibration_must_hold_on_the_day_of_the_evaluation(dates, code, tmp_path):
    found = results("eu", COIL, report={"equipment": [{"name": "Probe", "calibration_due": "2026-06-30"}], **dates})
    assert codes(found) & {"calibration-expired", "report-content-missing"} == ({code} if code else set())
    page = Page(found, tmp_path)
    assert (", before th" in page.text("setup")) == ("calibration" in page.banner) == (code == "calibration-expired")


def test_a_report_with_a_picture_verifies_without_its_file(folder, cli):
    shutil.copy(SAMPLES / "lab/logo.png", "bench.png")
    with open("a.yaml", "a") as case:
        case.write("report: {figures: [{file: bench.png, caption: On the bench}]}\n")
    assert cli("build", "a.yaml").code == 0
    (folder / "bench.png").unlink()
    assert "On the bench" in pdf_text(folder / "output/a.pdf")
    assert cli("verify", "output/a.pdf").code == 0
    assert "bench.png" in cli("check", "a.yaml").err


def test_a_doubt_is_said_once_and_only_where_a_verdict_rests_on_it(tmp_path):
    worn = radio("2450 MHz", "1.5 mW", distance="5 mm", body_part="extremity")
    assert Page(results("fcc ised", worn, population="both"), tmp_path).text().count(DOUBT) == 1
    far = Page(results("ised", WLAN), tmp_path).text()
    assert DOUBT not in far and "†" not in far and "nconfirmed" not in far


def test_an_exemption_is_set_as_a_sentence_with_its_formula(tmp_path):
    limits = Page(results("fcc", radio("2450 MHz", "2 mW", distance="5 mm")), tmp_path).text("limits")
    assert "From 0.5 cm to 40 cm, a source is exempt if" in limits
    assert "Exponent of the SAR-based threshold" in limits
    assert "1 mW exemption" not in limits


def test_no_signature_is_dated_that_has_not_been_given(tmp_path):
    page = Page(results("fcc", WLAN, report={"date": "2026-12-21", "signatories": [{"role": "By"}]}), tmp_path)
    assert page.lines("sign_off") == [["By", "", "", ""]]


def test_large_and_small_figures_have_an_engineer_s_units(tmp_path):
    """100 W into 43 dBi is 1995 kW, which reaches 10 W/m² at 126.01 m. 1 µW at 20 cm is 0.00002 % of the limit."""
    dish = Page(results("fcc", radio("14.25 GHz", "100 W", "43 dBi", "min")), tmp_path)
    assert dish.lines("results")[0][1:4:2] == ["14.25", "1995"]
    assert "126.1 m" in dish.banner
    assert "<0.001" in Page(results("fcc", radio("2450 MHz", "0.001 mW")), tmp_path).lines("results")[0]
    assert "at 125 kHz" in Page(results("eu", COIL), tmp_path).text("results")


def test_a_dish_over_a_range_gives_both_wavelengths_and_its_feed(tmp_path):
    dish = radio("14-14.5 GHz", "10 W", "43 dBi", "200 m")
    dish["aperture"] = {"diameter": "1.2 m", "efficiency": "0.65", "feed_diameter": "12 cm"}
    text = Page(results("fcc", dish), tmp_path).text()
    assert all(part in text for part in ("0.02068 m", "0.02141 m", "Its feed is 12 cm across."))
