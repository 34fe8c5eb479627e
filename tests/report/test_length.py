"""How many pages a report takes, and how well it fills them."""

import pdfplumber
import pytest
from support import SAMPLES, radio, results

from rf_exposure import build_report

DEVICE = {"name": "Sensor", "model": "S-2", "manufacturer": "Example Devices Ltd", "fcc_id": "2AXYZ-S2"}
LAB = {"name": "Example Labs", "address": "12 Placeholder Road\nExampleton", "accreditation": "Certificate 0000.00"}
FIXED = radio("902-928 MHz", "18 dBm", "2.5 dBi", antenna="Printed inverted-F")
WORN = radio("2402-2480 MHz", "1 dBm", "0.5 dBi", "5 mm")
BANDS = (2, 4, 5, 7, 12, 13, 14, 17, 25, 26, 30, 38, 41, 48, 66, 71)


def filled(pdf):
    """For each page, the share of its height down to its last line above the footer."""
    with pdfplumber.open(pdf) as opened:
        return [
            max(char["bottom"] for char in page.chars if char["bottom"] < page.height - 36) / page.height
            for page in opened.pages
        ]


def pages(folder, rules, *sources, **report):
    report = {"number": "TR-1", "date": "2026-12-21", "paper": "Letter", **report}
    found = results(rules, *sources, device=DEVICE, lab=LAB, report=report, tune_up="1 dB")
    assert found.verdict == "pass"
    return len(filled(build_report(found, folder / "report.pdf")[0]))


@pytest.mark.parametrize(
    ("rules", "source", "declarations"),
    [("fcc", FIXED, 0), ("fcc", WORN, 0), ("ised", WORN, 1), ("eu", FIXED, 0), ("au", FIXED, 0)],
)
def test_one_mode_in_one_market_takes_one_compact_page_or_two_full_ones(rules, source, declarations, tmp_path):
    assert pages(tmp_path, rules, source, form="compact") == 1 + declarations
    assert pages(tmp_path, rules, source, both_tiers=True) == 2 + declarations


def test_forty_modes_fit_three_compact_pages(tmp_path):
    cellular = [
        {"name": f"LTE B{band}", "band": f"LTE B{band}", "power": "20 dBm", "gain": f"{index / 10 - 1:.1f} dBi"}
        for index, band in enumerate(BANDS)
    ]
    wlan = [
        {"name": f"Rate {index}", "frequency": f"{5180 + 20 * index} MHz", "gain": f"{2 + index // 6} dBi"}
        for index in range(24)
    ]
    sources = {"name": "LTE", "modes": cellular}, {"name": "WLAN", "power": "16 dBm", "modes": wlan}
    assert pages(tmp_path, "fcc", *(source | {"distance": "20 cm"} for source in sources), form="compact") == 3


@pytest.mark.parametrize(
    "sample", ["exhibit-1-low-power-radio", "key-fob", "cellular-module-with-wifi", "earth-station"]
)
def test_no_page_before_the_last_is_a_third_empty(sample, tmp_path):
    *before_the_last, _ = filled(build_report(SAMPLES / f"{sample}.yaml", tmp_path)[0])
    assert min(before_the_last) > 2 / 3
