"""Five filed exhibits, with the figures that follow from their inputs."""

import pytest
from pypdf import PdfReader
from pytest import approx
from support import SAMPLES, pdf_text

from rf_exposure import build_report, evaluate, load_case

# For each row in turn, the figures in the results; and then what the PDF must say.
EXHIBITS = {
    1: (
        [{"power_mw": 1.032, "value": 0.000290, "limit": 1}],
        ["0.136 1.032 1.50 1.413", "0.0002900", "occupational/controlled", "No SAR evaluation is required"],
    ),
    2: (
        [{"limit": 0.549, "gain_dbi": 1.63, "value": 0.489}, {"limit": 1, "gain_dbi": 4.03, "value": 0.398}],
        ["1.633 2.13 1.63 1.63 −0.52", "6.362 8.03 4.03 4.03", "0.4893 0.5493", "22.913(a)", "repealed in 2021"],
    ),
    3: (
        [{"value": 0.4666, "limit": 0.601}, {"value": 0.4841, "ratio": 0.805}, {"value": 0.4612, "frequency_mhz": 902}],
        ["Appendix A", "15.85", "0.4666", "0.4841", "0.4612", "0.6013", "80.50 %", "at least 25 cm"],
    ),
    4: (
        [{"value": 0.0538, "limit": 0.601}, {"value": 0.538, "limit": 2.74}],
        ["0.05379 mW/cm²", "0.5379 W/m²", "2.740 W/m²", "15.247(i)", "Approved by", "au moins 20 cm"],
    ),
    5: (
        [{"power_mw": 955, "limit": 0.587, "max_gain_dbi": 4.90}, {"limit": 2.70, "max_gain_dbi": 1.52}],
        [
            "3.1.1 Summary",
            "Table 3.1.1",
            "3.091",
            "4.90",
            "1.52 ISED",
            "Page 14",
            "maximum antenna gain is 1.52 dBi",
            "dépasser 1,52 dBi",
            "fully aware",
            "RSS-131",
        ],
    ),
}


def well_paged_text(pdf):
    """The text of a report that has no page of running lines alone, and no signature without what it signs."""
    pages = [page.extract_text() for page in PdfReader(pdf).pages]
    assert min(len(page.splitlines()) for page in pages) > 6
    (signed,) = [page for page in pages if "Name and title" in page]
    assert "For the user manual" in signed or "Notes" in signed
    return pdf_text(pdf)


@pytest.mark.parametrize("number", EXHIBITS)
def test_an_exhibit_in_the_results_and_on_the_page(number, tmp_path):
    figures, phrases = EXHIBITS[number]
    found = evaluate(load_case(next(SAMPLES.glob(f"exhibit-{number}-*.yaml"))))
    rows = [row for assessment in found.to_dict()["assessments"] for row in assessment["rows"]]
    for row, expected in zip(rows, figures, strict=True):
        assert {key: row[key] for key in expected} == approx(expected, rel=2e-3)
    text = well_paged_text(build_report(found, tmp_path)[0])
    assert [phrase for phrase in phrases if phrase not in text] == []


@pytest.mark.parametrize(
    ("sample", "phrases"),
    [
        # 10^2.22 mW over 4π(20 cm)²; 160 mW + 2.65 dB against 902/1500 and 0.02619·902^0.6834
        (
            "gateway",
            ["0.03302 + 0.09744 0.1305", "0.06153 + 0.2139 0.2754", "5.60 dB (ISED", "technical brief"],
        ),
        # √(60 W · 10^0.155 / (4π · 2 W/m²)), and half that power against 10 W/m²
        (
            "land-mobile-radio",
            ["at least 184.7 cm between the antenna and any person", "58.5 cm between the antenna and trained"],
        ),
        (
            "ble-wearable",
            ["6.793 mW", "SAR-based exemption", "KDB 447498 D04", "not been checked against the official text"],
        ),
        ("cellular-module-with-wifi", ["uplink", "8.01 8.01 5.86 47 CFR 24.232(c)"]),
        ("earth-station", ["Reflector surface – 30.81", "17.11 to 41.07 m", "FCC; general and occupational"]),
        ("wireless-charger", ["23.31 %", "Exposure ratio for heating", "needing no FCC inquiry"]),
        ("key-fob", ["0.4435 0.4 3.0", "as 5 mm"]),
        ("mimo-access-point", ["Uncorrelated", "Local exposure"]),
        ("router-from-workbook", ["WLAN, 802.11b, 2437 MHz"]),
        ("standalone-report", ["End of report"]),
    ],
)
def test_the_other_samples_on_the_page(sample, phrases, tmp_path):
    text = well_paged_text(build_report(SAMPLES / f"{sample}.yaml", tmp_path)[0])
    assert [phrase for phrase in phrases if phrase not in text] == []
