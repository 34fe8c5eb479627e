"""What is left out of a lab's workbook stands in the way of a pass. By itself, WLAN passes at 20 cm."""

from pathlib import Path

import pytest
import yaml
from support import workbook

pytestmark = pytest.mark.usefixtures("folder")

HEADS = ["Radio", "Mode", "Frequency (MHz)", "Max tune-up power (dBm)", "Gain (dBi)"]
ROW = ["WLAN", "b", 2412, 20, 3]
WLAN = [HEADS, ROW]
LOW_MID_HIGH = [["Band", "Low", "Mid", "High"], ["GSM 850", 32.5, 32.8, 32.6]]
LEFT_OUT = {
    "Cellular": {"WLAN": WLAN, "Cellular": LOW_MID_HIGH},
    "Info": {"Info": [["Product", "Band"], ["Separation distance", "5 mm"]], "WLAN": WLAN},
    "RB size": {"WLAN": WLAN, "LTE": [["Band", "Modulation", "RB size", "Tune-up limit"], ["B13", "QPSK", 1, 24]]},
    "Antenna, Type": {"WLAN": WLAN, "Antennas": [["Antenna", "Type", "Gain (dBi)"], ["Optional", "Panel", 12]]},
    "per chain": {"WLAN": [*WLAN, [], ["Note: power is per chain"]]},
    "TX chains": {"WLAN": [[*HEADS, "No. of TX chains"], [*ROW, 4]]},
    "the target or the maximum": {
        "WLAN": [[*HEADS[:3], "Tune-up power (dBm)", "Gain (dBi)", "Tolerance (dB)"], [*ROW, 2]]
    },
    "a row for each antenna": {
        "WLAN": [
            [*HEADS, "Antenna"],
            ["WLAN", "n MIMO", 2412, 20, 3, "Ant 1"],
            ["WLAN", "n MIMO", 2412, 20, 3, "Ant 2"],
        ]
    },
    "36 dBm": {"WLAN": [[*HEADS, "EIRP (dBm)"], [*ROW, 36]]},
    "1000 mW": {"WLAN": [[*HEADS, "Max tune-up power (mW)"], [*ROW, 1000]]},
    "no declared maximum": {"WLAN": [[*HEADS[:3], "Measured power (dBm)", "Gain (dBi)"], ROW]},
    "Max output power": {"WLAN": [["Max output power: 36 dBm"], *WLAN]},
    "4 W": {"WLAN": [*WLAN, [], ["Note: maximum power is 4 W."]]},
    "production spread": {"WLAN": [*WLAN, [], ["Note: add 3 dB for production spread."]]},
    "same time": {"WLAN": [*WLAN, [], ["Note: two such radios work at the same time."]]},
    "Body-worn": {"WLAN": [["Body-worn device, 5 mm"], *WLAN]},
    "is blank in 1 of 2": {"WLAN": [[*HEADS, "Duty cycle (%)"], [*ROW, 50], ["BLE", "1M", 2402, 0, 0]]},
}


def drafted(cli, sheets):
    Path("powers.xlsx").write_bytes(workbook(**sheets))
    assert cli("import", "powers.xlsx", "--rules", "fcc", "--distance", "20 cm").code == 0
    return yaml.safe_load(Path("powers.yaml").read_text("utf-8"))


@pytest.mark.parametrize("words", LEFT_OUT)
def test_a_draft_is_refused_until_what_it_leaves_out_is_allowed_for(words, cli):
    case = drafted(cli, LEFT_OUT[words])
    checked = cli("check", "powers.yaml")
    assert checked.code == 2 and words in checked.err and "remove it from unsettled" in checked.err
    Path("powers.yaml").write_text(yaml.safe_dump(case | {"unsettled": []}))
    assert cli("check", "powers.yaml").code == 0


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("An optional external antenna of 12 dBi may be fitted.", 2),
        ("It also holds an LTE module with a maximum output power of 33\ndBm. The limit is met.", 2),
        ("The output power is 4 W.", 2),
        ("The power is per chain.", 2),
        ("| Antenna type | Antenna gain (dBi) |\n|-|-|\n| Dipole | 3 |\n| Yagi | 9 |", 2),
        ("| Antenna type | Antenna gain (dBi) |\n|-|-|\n| Dipole | 3 |\n| Chip | 1 |", 0),
        ("The antenna has 3 dBi, a dipole has 2.15 dBi, and the output power is 20 dBm.", 0),
    ],
)
def test_an_exhibit_s_prose_may_not_go_beyond_its_modes(text, code, cli):
    Path("old.md").write_text(
        "Evaluated under 47 CFR 1.1310. The separation distance is 20 cm.\n\n"
        "| Mode | Frequency (MHz) | Max tune-up power (dBm) | Gain (dBi) | Power density (mW/cm2) |\n|-|-|-|-|-|\n"
        f"| b | 2412 | 20 | 3 | 0.0397 |\n\n{text}\n"
    )
    assert (cli("audit", "old.md").code, cli("import", "old.md").code) == (0, 0)
    assert cli("check", "old.yaml").code == code


EXHIBIT = """\
Evaluated under 47 CFR 1.1310. The separation distance is 20 cm.

{before}

| Mode | Frequency (MHz) | Power (dBm) | Gain (dBi) | Power density (mW/cm2) | Remark |
|-|-|-|-|-|-|
| LoRa | 915 | 30 | 2 | 0.315 | {remark} |
"""


@pytest.mark.parametrize(
    ("before", "remark", "code"),
    [
        ("The tune-up tolerance is +3 dB, and is not included in the table.", "", 2),
        ("The tune-up tolerance of 1 dB is included in the table.", "", 0),
        ("", "Yagi option: 9 dBi", 2),
        # 38 dBm over 5026.5 cm² is 1.255 mW/cm², against 0.61.
        ("| Mode | Frequency (MHz) | Power (dBm) | Gain (dBi) |\n|-|-|-|-|\n| Yagi | 915 | 29 | 9 |", "", 1),
    ],
)
def test_what_stands_beside_an_exhibit_s_results_is_not_lost(before, remark, code, cli):
    Path("old.md").write_text(EXHIBIT.format(before=before, remark=remark))
    cli("import", "old.md")
    assert cli("check", "old.yaml").code == code


def test_a_sheet_with_no_figures_and_a_title_that_was_taken_leave_nothing_open(cli):
    case = drafted(cli, {"Cover": [["Example Devices Ltd"]], "WLAN": [["Separation distance: 30 cm"], *WLAN]})
    assert "unsettled" not in case and case["transmitters"][0]["modes"][0]["distance"] == "30 cm"


@pytest.mark.parametrize(("source", "is_told"), [("powers.xlsx", True), ("{file: powers.xlsx, sheet: WLAN}", False)])
def test_a_case_is_told_of_a_sheet_that_is_not_read_unless_it_names_another(source, is_told, cli):
    Path("powers.xlsx").write_bytes(workbook(**LEFT_OUT["Cellular"]))
    Path("a.yaml").write_text(f"device: {{name: A}}\ndistance: 20 cm\ntransmitters_from: {source}\n")
    assert ('The sheet "Cellular" holds figures' in cli("check", "a.yaml").err) == is_told
