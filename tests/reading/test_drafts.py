"""What a draft leaves out of a file stands in the way of a pass. By itself, WLAN is at 79 % of the limit."""

import json
from pathlib import Path

import pytest
import yaml
from support import workbook

pytestmark = pytest.mark.usefixtures("folder")

HEADS = ["Radio", "Mode", "Frequency (MHz)", "Max tune-up power (dBm)", "Gain (dBi)"]
ROW = ["WLAN", "b", 2412, 33, 3]
WLAN = [HEADS, ROW]
CHAINS = [[*HEADS, "Antenna"], [*ROW, "Ant 1"], [*ROW, "Ant 2"]]
LEFT_OUT = {
    "Cellular": {"WLAN": WLAN, "Cellular": [["Band", "Low", "Mid", "High"], ["GSM 850", 32.5, 32.8, 32.6]]},
    "Info": {"Info": [["Product", "Band"], ["Worn on the body"]], "WLAN": WLAN},
    "LTE": {"WLAN": WLAN, "LTE": [["Band", "Modulation", "RB size", "Tune-up limit"], ["B13", "QPSK", 1, 28]]},
    "12 dBi": {"WLAN": WLAN, "Antennas": [["Antenna", "Type", "Gain (dBi)"], ["Optional", "Panel", 12]]},
    "per chain": {"WLAN": [*WLAN, [], ["Note: power is per chain"]]},
    "TX chains": {"WLAN": [[*HEADS, "No. of TX chains"], [*ROW, 4]]},
    "may be the target": {"WLAN": [[*HEADS[:3], "Tune-up power (dBm)", "Gain (dBi)", "Tolerance (dB)"], [*ROW, 2]]},
    "2 powers": {"WLAN": CHAINS},
    "EIRP (dBm)": {"WLAN": [[*HEADS, "EIRP (dBm)"], [*ROW, 38]]},
    "(mW)": {"WLAN": [[*HEADS, "Max tune-up power (mW)"], [*ROW, 4000]]},
    "Max output power": {"WLAN": [["Max output power: 36 dBm"], *WLAN]},
    "4 W": {"WLAN": [*WLAN, [], ["Note: maximum power is 4 W."]]},
    "production spread": {"WLAN": [*WLAN, [], ["Note: add 3 dB for production spread."]]},
    "same time": {"WLAN": [*WLAN, [], ["Note: two such radios work at the same time."]]},
    "Body-worn": {"WLAN": [["Body-worn device, 5 mm"], *WLAN]},
}


def drafted(cli, sheets):
    Path("powers.xlsx").write_bytes(workbook(**sheets))
    assert cli("import", "powers.xlsx", "--rules", "fcc", "--distance", "20 cm").code == 0
    return yaml.safe_load(Path("powers.yaml").read_text("utf-8"))


@pytest.mark.parametrize("words", LEFT_OUT)
def test_a_draft_does_not_pass_until_what_it_leaves_out_is_answered(words, cli):
    drafted(cli, LEFT_OUT[words])
    checked = cli("check", "powers.yaml")
    assert checked.code == 1 and words in checked.err
    for question in json.loads(cli("review", "powers.yaml", "--json").out):
        cli("review", "powers.yaml", "--answer", f"{question['id']}={question['assumed']}")
    assert cli("check", "powers.yaml").code == 0


def test_a_point_that_an_older_draft_left_unsettled_still_stops_the_case(cli):
    Path("a.yaml").write_text(Path("a.yaml").read_text() + "unsettled: [A sheet is not read.]\n")
    assert cli("check", "a.yaml").code == 2


def test_modes_of_one_radio_are_one_transmitter_and_other_radios_are_summed(cli):
    rows = [[name, 2412, 30, 3] for name in ("802.11b", "802.11g", "802.11n HT20")]
    case = drafted(cli, {"Powers": [HEADS[1:], *rows, ["BLE", 2402, 5, 3]]})
    assert [len(transmitter["modes"]) for transmitter in case["transmitters"]] == [3, 1]
    assert cli("check", "powers.yaml").code == 0  # three of them would be 119 %


def test_a_table_s_chains_become_chains(cli):
    heads = ["Mode", "Frequency (MHz)", "Ant 1 power (dBm)", "Ant 2 power (dBm)", "Gain (dBi)"]
    case = drafted(cli, {"Powers": [heads, ["HT20", 2412, 28, 29, 3]]})
    assert case["transmitters"][0]["modes"][0]["chains"] == [{"power": "28 dBm"}, {"power": "29 dBm"}]
    assert cli("check", "powers.yaml").code == 1  # 56 % if they are uncorrelated, and 113 % if they are correlated


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("An optional external antenna of 12 dBi may be fitted.", 1),
        ("It also holds an LTE module with a maximum output power of 33\ndBm. The limit is met.", 1),
        ("The output power is 4 W.", 1),
        ("The power is per chain.", 1),
        ("| Antenna type | Antenna gain (dBi) |\n|-|-|\n| Dipole | 3 |\n| Yagi | 9 |", 1),
        ("| Antenna type | Antenna gain (dBi) |\n|-|-|\n| Dipole | 3 |\n| Chip | 1 |", 0),
        ("The antenna has 3 dBi, a dipole has 2.15 dBi, and the output power is 30 dBm.", 0),
    ],
)
def test_an_exhibit_s_prose_may_not_go_beyond_its_modes(text, code, cli):
    Path("old.md").write_text(
        "Evaluated under 47 CFR 1.1310. The separation distance is 20 cm.\n\n"
        "| Mode | Frequency (MHz) | Max tune-up power (dBm) | Gain (dBi) | Power density (mW/cm2) |\n|-|-|-|-|-|\n"
        f"| b | 2412 | 30 | 3 | 0.397 |\n\n{text}\n"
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
        ("The tune-up tolerance is +3 dB, and is not included in the table.", "", 1),
        ("The tune-up tolerance of 1 dB is included in the table.", "", 0),
        ("", "Yagi option: 9 dBi", 1),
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
    assert "questions" not in case and case["transmitters"][0]["modes"][0]["distance"] == "30 cm"


@pytest.mark.parametrize("source", ["powers.xlsx", "{file: powers.xlsx, sheet: WLAN}"])
def test_a_sheet_that_is_not_read_stops_the_pass_whichever_sheet_the_case_names(source, cli):
    Path("powers.xlsx").write_bytes(workbook(**LEFT_OUT["Cellular"]))
    Path("a.yaml").write_text(f"device: {{name: A}}\ndistance: 20 cm\ntransmitters_from: {source}\n")
    checked = cli("check", "a.yaml")
    assert (checked.code, "“Cellular” is not read" in checked.err) == (1, True)
