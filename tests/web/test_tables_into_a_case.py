"""A table that is dropped or pasted on an open case, in a real Chromium. Nothing is lost or left over unsaid."""

import pytest
import yaml
from support import SIMPLE, workbook

HEADS = ["Radio", "Mode", "Frequency (MHz)", "Max tune-up power (dBm)", "Gain (dBi)"]
STRONG = workbook(Powers=[HEADS, ["WLAN", "b", 2412, 36, 6]])  # 3.153 mW/cm² at 20 cm


def case(bench):
    return yaml.safe_load(bench.download("case")[1])


def start(bench, kind):
    bench.page.click(f'[data-starter="{kind}"]')
    bench.verdict()


def allow(bench):
    bench.page.get_by_role("button", name="I have allowed for this").click()
    return bench.verdict()


def test_a_sheet_that_is_not_read_withholds_the_verdict_until_it_is_allowed_for(bench):
    start(bench, "gateway")
    cellular = [["Band", "Low", "Mid", "High"], ["GSM 850", 32.5, 32.8, 32.6]]
    assert bench.drop("a.xlsx", workbook(WLAN=[HEADS, ["WLAN", "b", 2412, 20, 3]], Cellular=cellular)) == "error"
    notice = bench.page.inner_text("#notice")
    assert "(WLAN, LoRa)" in notice and "Distance: 20 cm" in notice
    assert 'The sheet "Cellular"' in bench.said() and "Cellular" in case(bench)["unsettled"][0]
    assert allow(bench) == "pass" and "unsettled" not in case(bench)


def test_a_duty_cycle_that_is_left_over_from_the_case_must_be_confirmed(bench):
    bench.open({"a.yaml": SIMPLE + "duty_cycle: 10 %\n"})
    assert bench.drop("a.xlsx", STRONG) == "error"
    assert "take these from the case: Duty cycle: 10 %" in bench.said()
    assert allow(bench) == "pass"


def test_a_blank_from_a_merged_cell_does_not_take_the_case_s_value(bench):
    start(bench, "gateway")
    block = "\t".join([*HEADS, "Distance (mm)"]) + "\nBLE\t1M\t2402\t0\t0\t5\nWLAN\tb\t2412\t18\t2\t\n"
    assert bench.paste("transmitters.0.name", block) == "error"
    assert allow(bench) == "error"
    assert bench.cell("transmitters.1.modes.0.distance").input_value() == "FILL IN"


def test_a_table_whose_name_the_case_only_mentions_is_read(bench):
    assert bench.open({"a.yaml": SIMPLE.replace("name: A,", "name: A, source: power.xlsx,")}) == "pass"
    assert bench.drop("power.xlsx", STRONG) == "fail"


def test_a_workbook_with_results_leaves_the_device_and_its_markets_alone(bench):
    start(bench, "gateway")
    heads = [*HEADS, "Power density (mW/cm2)", "Limit (mW/cm2)"]
    rows = [["MPE per FCC 47 CFR 1.1310, at a distance of 20 cm"], heads, ["WLAN", "b", 2412, 30, 5, 0.6291, 1]]
    assert bench.drop("a.xlsx", workbook(MPE=rows)) == "fail"  # Canada's limit is 5.366 W/m²
    assert (case(bench)["device"]["name"], case(bench)["rules"]) == ("My gateway", ["fcc", "ised"])


def test_a_block_that_names_no_transmitter_gives_the_modes_of_the_one_at_which_it_is_pasted(bench):
    start(bench, "gateway")
    block = "Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\ng\t2412\t17\t2\nn\t2462\t16\t2\n"
    assert bench.paste("transmitters.0.modes.0.name", block) == "pass"
    wlan, lora = case(bench)["transmitters"]
    assert ([mode["name"] for mode in wlan["modes"]], lora["name"]) == (["g", "n"], "LoRa")


def test_a_module_s_pasted_bands_are_solved_for_their_gain(bench):
    start(bench, "module")
    block = "Band\tMax tune-up power (dBm)\nLTE B2\t24\nLTE B4\t24\n"
    assert bench.paste("transmitters.0.modes.0.name", block) == "pass"
    assert "9.01" in bench.said() and "6.00" in bench.said()  # 2 W and 1 W EIRP, less 24 dBm


def test_transmitters_that_are_pasted_over_others_keep_their_groups_and_none_of_their_values(bench):
    start(bench, "gateway")
    block = "BLE\t1M\t2402 MHz\t8 dBm\t1 dB\t2 dBi\nWLAN\tb\t2412 MHz\t20 dBm\t1 dB\t5 dBi\n"
    assert bench.paste("transmitters.0.name", block) == "pass"
    found = case(bench)
    assert found["simultaneous"] == [["BLE", "WLAN"]]
    assert [(list(one), len(one["modes"])) for one in found["transmitters"]] == [(["name", "modes"], 1)] * 2


@pytest.mark.parametrize(
    ("kind", "key", "typed", "shown"),
    [("portable", "tune_up", "5 dB", "as in 1 ± 1 dBm"), ("mimo", "gain", "20 dBi", "see chains")],
)
def test_a_grey_value_is_never_one_that_the_row_overrides(kind, key, typed, shown, bench):
    start(bench, kind)
    bench.type(key, typed)
    assert bench.cell(f"transmitters.0.{key}").get_attribute("placeholder") == shown


def test_undo_takes_back_one_choice_at_a_time(bench):
    start(bench, "gateway")
    bench.page.get_by_label("EU", exact=True).check()
    bench.page.get_by_label("Population", exact=True).select_option("occupational")
    bench.page.click("#undo")
    assert case(bench)["rules"] == ["fcc", "ised", "eu"] and "population" not in case(bench)
