"""A table that is dropped or pasted on an open case, in a real Chromium. Nothing is lost or left over unsaid."""

import pytest
from support import SIMPLE, workbook

HEADS = ["Radio", "Mode", "Frequency (MHz)", "Max tune-up power (dBm)", "Gain (dBi)"]
STRONG = workbook(Powers=[HEADS, ["WLAN", "b", 2412, 36, 6]])  # 3.153 mW/cm² at 20 cm


def case(bench):
    return bench.case()


def start(bench, kind):
    bench.page.click(f'[data-starter="{kind}"]')
    bench.verdict()


def allow(bench):
    bench.page.get_by_role("button", name="I have allowed for this").click()
    return bench.verdict()


def answer(bench, name):
    bench.verdict()
    bench.page.get_by_role("button", name=name, exact=True).click()
    return bench.verdict()


def test_a_sheet_that_is_not_read_withholds_the_verdict_until_it_is_answered(bench):
    start(bench, "gateway")
    cellular = [["Band", "Low", "Mid", "High"], ["GSM 850", 32.5, 32.8, 32.6]]
    assert bench.drop("a.xlsx", workbook(WLAN=[HEADS, ["WLAN", "b", 2412, 20, 3]], Cellular=cellular)) != "pass"
    notice = bench.page.inner_text("#notice")
    assert "(WLAN, LoRa)" in notice and "Distance: 20 cm" in notice
    assert "“Cellular” is not read" in bench.said()
    assert answer(bench, "does not apply (assumed)") == "pass"
    assert case(bench)["questions"][0]["answer"] == "does-not-apply"


def test_an_answer_about_a_table_that_the_case_names_is_stored_beside_its_name(bench):
    table = "Frequency (MHz),Power (dBm),Gain (dBi)\n2412,30,2\nOptional panel: 14 dBi\n"
    text = "device: {name: A}\ndistance: 20 cm\ntransmitters: [{name: A, modes_from: t.csv}]\n"
    assert bench.open({"a.yaml": text, "t.csv": table}) == "evaluation-required"
    assert answer(bench, "applies") == "fail"
    assert case(bench)["transmitters"][0]["modes_from"]["answers"][0]["answer"] == "applies"


@pytest.mark.parametrize("headings", ["Mode\tFrequency\tPower\tTune-up\tGain\n", ""])
@pytest.mark.parametrize(("names", "worse"), [(("n Ant 1", "n Ant 2"), "correlated"), (("802.11b", "BLE"), "together")])
def test_pasted_chains_and_radios_are_asked_about(names, worse, headings, bench):
    bench.open({"a.yaml": "device: {name: A}\ndistance: 20 cm\ntransmitters: [{name: A, modes: [{name: x}]}]\n"})
    block = "".join(f"{name}\t2412 MHz\t32 dBm\t0 dB\t3 dBi\n" for name in names)  # each is 63 % of the limit
    assert bench.paste("transmitters.0.modes.0.name", headings + block) == "evaluation-required"
    assert answer(bench, worse) == "fail"
    bench.page.click("#undo")
    assert answer(bench, "never together (assumed)") == "pass"


def test_a_duty_cycle_that_is_left_over_from_the_case_must_be_confirmed(bench):
    bench.open({"a.yaml": SIMPLE + "duty_cycle: 10 %\n"})
    assert bench.drop("a.xlsx", STRONG) == "error"
    assert "take these from the case: Duty cycle: 10 %" in bench.said()
    assert allow(bench) == "pass"


def test_a_blank_from_a_merged_cell_does_not_take_the_case_s_value(bench):
    start(bench, "gateway")
    block = "\t".join([*HEADS, "Distance (mm)"]) + "\nBLE\t1M\t2402\t0\t0\t5\nWLAN\tb\t2412\t18\t2\t\n"
    assert bench.paste("transmitters.0.name", block) == "evaluation-required"
    assert bench.cell("transmitters.1.modes.0.distance").input_value() == "5 mm"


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


def test_pasted_transmitters_replace_only_the_one_at_the_cursor_and_keep_none_of_its_values(bench):
    start(bench, "gateway")
    block = "Low\tb\t2412 MHz\t8 dBm\t1 dB\t2 dBi\nHigh\ta\t5500 MHz\t20 dBm\t1 dB\t5 dBi\n"
    assert bench.paste("transmitters.0.name", block) == "error"  # High is in no group yet
    found = case(bench)
    assert [one["name"] for one in found["transmitters"]] == ["Low", "High", "LoRa"]
    assert found["simultaneous"] == [["Low", "LoRa"]] and list(found["transmitters"][0]) == ["name", "modes"]


def test_a_correction_finds_its_transmitter_after_another_is_removed_and_keeps_the_modes_above(bench):
    start(bench, "gateway")
    bench.page.get_by_label("Add a mode to transmitter 2").click()
    block = "Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\tPath loss (dB)\nSF12\t915\t17\t2\t3\n"
    assert bench.paste("transmitters.1.modes.1.name", block) == "error"  # it was read without the mode above
    bench.page.click("#tab-form")
    bench.page.get_by_label("Remove transmitter 1").click()
    bench.page.click("#tab-reading")
    assert bench.page.get_by_label("Path loss (dB) is read as").input_value() == ""
    bench.page.get_by_label("Path loss (dB) is read as").select_option("cable_loss")
    assert bench.verdict() == "error"
    bench.page.get_by_role("button", name="I have allowed for this").click()
    assert bench.verdict() == "pass"
    (lora,) = case(bench)["transmitters"]
    assert [(mode["name"], mode.get("cable_loss")) for mode in lora["modes"]] == [("Mode 1", None), ("SF12", "3 dB")]


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (SIMPLE.replace("name: A,", "name: A, distance: 5 mm,"), "its own do not: Distance: 5 mm"),
        (SIMPLE + "population: occupational\n", "Population: occupational"),
    ],
)
def test_what_eases_the_verdict_of_new_modes_is_asked_about(text, told, bench):
    bench.open({"a.yaml": text})
    assert bench.drop("a.xlsx", STRONG) == "error" and told in bench.said()


def test_a_tolerance_within_the_old_power_is_not_lost_unasked(bench):
    bench.open({"a.yaml": SIMPLE.replace("20 dBm, tune_up: 0 dB", "20 ± 3 dBm")})
    rows = [["Mode", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)"], ["b", 2412, 20, 3]]
    assert bench.drop("a.xlsx", workbook(Powers=rows)) == "error" and "20 ± 3 dBm" in bench.said()


def test_a_transmitter_that_is_pasted_over_does_not_lose_its_distance_unasked(bench):
    bench.open({"a.yaml": SIMPLE.replace("name: A,", "name: A, distance: 5 mm,")})
    assert bench.paste("transmitters.0.name", "B\tb\t2412 MHz\t20 dBm\t0 dB\t3 dBi\n") == "error"
    assert "A had these, and what replaced it does not: Distance: 5 mm" in bench.said()


def test_correcting_one_block_settles_nothing_of_another(bench):
    bench.open({"a.yaml": SIMPLE})
    heads = "Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\tPA boost (dB)\n"
    bench.paste("transmitters.0.power", f"{heads}b\t2412\t20\t2\t6\n")
    bench.page.click("#tab-form")
    bench.page.get_by_label("Add a mode to transmitter 1").click()
    bench.paste("transmitters.0.modes.1.name", f"{heads}g\t2412\t20\t2\t6\n")
    bench.page.get_by_label("PA boost (dB) is read as").select_option("tune_up")
    while bench.verdict() == "error":  # a mode was added under an open question
        bench.page.get_by_role("button", name="I have allowed for this").first.click()
    assert bench.verdict() == "pass" and bench.said().count("“PA boost (dB)” holds figures") == 1


def test_a_blank_under_a_filled_cell_of_a_block_is_asked_about(bench):
    start(bench, "gateway")
    assert bench.paste("transmitters.0.modes.0.power", "18 dBm\t1 dB\t12 dBi\n18 dBm\t1 dB\t\n") == "error"
    assert "Gain is blank under a cell that is filled" in bench.said()


def test_a_value_that_no_mode_takes_is_said_to_be_unused(bench):
    bench.open({"a.yaml": SIMPLE})
    bench.type("gain", "12 dBi")
    assert bench.page.inner_text("#overridden").endswith("nearer value: Gain: 12 dBi.")


def test_combinations_outlast_a_correction_and_a_name_that_is_blank_for_a_while(bench):
    start(bench, "gateway")
    bench.type("transmitters.1.name", "")
    bench.cell("distance").focus()
    assert bench.type("transmitters.1.name", "SRD") == "pass"
    rows = [HEADS, ["WLAN", "b", 2412, 20, 3], ["SRD", "a", 915, 20, 3]]
    assert bench.drop("a.xlsx", workbook(Powers=rows)) == "pass"
    assert case(bench)["simultaneous"] == [["WLAN", "SRD"]]


def test_an_exhibit_that_cites_no_rule_is_audited_once_one_is_chosen(bench):
    heads = [*HEADS, "Distance (cm)", "Power density (mW/cm2)"]
    bench.drop("old.xlsx", workbook(MPE=[heads, ["WLAN", "b", 2412, 20, 3, 20, 0.0397]]))
    bench.page.get_by_label("Rules, where the file has none").select_option("fcc")
    assert bench.verdict() == "pass" and "0 of 1" in bench.page.inner_text("#reading")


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
