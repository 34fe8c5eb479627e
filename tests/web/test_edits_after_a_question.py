"""An answer, or an open question, must hold for the rows as they are now. At 20 cm, 5027 mW of EIRP reach the limit."""

import math
import random
import re

import pytest
from support import SIMPLE

from rf_exposure import evaluate
from rf_exposure.case.document.editing import edited
from rf_exposure.case.loader import load_text
from rf_exposure.web.editor.checking import Answered, answer
from rf_exposure.web.reading.dropped import Dropped, PastedModes, questions_of_pasted, read
from rf_exposure.web.work import Setup, Work

TWO_ANTENNAS = b"Antenna\tFreq (MHz)\tPower (dBm)\tGain (dBi)\nAnt 1\t2437\t27\t3\nAnt 2\t2437\t17\t3\n"


def drafted():
    tree = read(Dropped("t.tsv", TWO_ANTENNAS, at_a_transmitter=True), Setup())["tree"]
    tree.update(rules=["fcc"], distance="20 cm", tune_up="0 dB", device={"name": "Radio"})
    for mode in tree["transmitters"][0]["modes"]:
        mode.pop("distance", None)
    return tree


@pytest.mark.parametrize("said", ["uncorrelated", "correlated", None])
def test_rows_that_are_chains_are_added_up_with_the_values_that_they_have_now(said):
    chance, tree = random.Random(1), drafted()
    if said:
        tree["questions"][0]["answer"] = said
    for _ in range(25):
        eirps_mw = []
        for mode in tree["transmitters"][0]["modes"]:
            power, gain, tune_up = chance.randint(22, 31), chance.randint(0, 6), chance.randint(0, 2)
            mode.update(power=f"{power} dBm", gain=f"{gain} dBi", tune_up=f"{tune_up} dB")
            eirps_mw.append(10 ** ((power + gain + tune_up) / 10))
        total_mw = sum(eirps_mw) if said == "uncorrelated" else sum(map(math.sqrt, eirps_mw)) ** 2
        found = evaluate(load_text(edited("", tree)[0]))
        assert (found.verdict == "pass") == (total_mw <= 5026.5)
        if said:
            assert found.assessments[0].worst_row.ratio == pytest.approx(total_mw / 5026.548)


def test_an_answer_can_be_taken_back():
    tree = drafted()
    question = tree["questions"][0]
    question["answer"] = "never-together"
    after = answer(Answered(Work(text=edited("", tree)[0]), question["id"], ""), Setup())["tree"]
    assert "answer" not in after["questions"][0]


@pytest.mark.parametrize(
    ("names", "is_asked"),
    [
        (("Mode 1", "Mode 2"), True),
        (("Alpha", "Beta"), True),
        (("802.11b", "802.11g"), False),
        (("Low", "High"), False),
    ],
)
def test_pasted_rows_are_one_radio_s_modes_only_if_their_names_say_so(names, is_asked):
    pasted = PastedModes(list(zip(names, ("2412-2462 MHz", "2405-2480 MHz"), strict=True)), "p1")
    assert bool(questions_of_pasted(pasted, Setup())["questions"]) == is_asked


def test_two_radios_in_one_band_and_two_named_chains_do_not_pass_as_they_are_pasted(bench):
    bench.open({"a.yaml": SIMPLE})
    block = "2412-2462\t29\t0\t6\n2405-2480\t28\t0\t6\n"  # 3162 and 2512 mW
    assert bench.paste("transmitters.0.frequency", block) == "evaluation-required"
    bench.page.locator("#grid").get_by_role("button", name="together", exact=True).click()
    assert bench.verdict() == "fail" and "Answered questions" in bench.said()
    assert [len(one["modes"]) for one in bench.case()["transmitters"]] == [1, 1]

    bench.open({"b.yaml": SIMPLE})
    block = "Chain 0\t\t2437\t26\t0\t6\nChain 1\t\t2437\t26\t0\t6\n"  # 6340 mW if they are correlated
    assert bench.paste("transmitters.0.name", block) == "error" and "chains of one radio" in bench.said()


HEADS = "Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)\n"


def rows_after(table, said):
    """Gives each transmitter's rows once the table's only question is answered."""
    tree = read(Dropped("t.csv", table.encode(), at_a_transmitter=True), Setup())["tree"]
    tree.update(rules=["fcc"], tune_up="0 dB", device={"name": "Radio"})
    (question,) = tree["questions"]
    after = answer(Answered(Work(text=edited("", tree)[0]), question["id"], said), Setup())["tree"]
    assert after["questions"][0]["answers"] == [said]
    return [transmitter["modes"] for transmitter in after["transmitters"]]


def test_the_last_answer_is_written_into_the_rows():
    note = "\nNote: an optional 8 dBi antenna is available.\n"
    (rows,) = rows_after(f"{HEADS}11b,2437,27,3,20\n11g,2437,25,9,20\n{note}", "applies")
    assert [row["gain"] for row in rows] == ["8 dBi", "9 dBi"]

    (rows,) = rows_after(f'{HEADS}11n,2437,24,5,20\n\n"2x2 MIMO, power is per chain"\n', "each-of-2-correlated")
    assert rows[0]["chains"] == [{"power": "24 dBm", "gain": "5 dBi"}] * 2 and rows[0]["correlated"] == "true"

    ((row,),) = rows_after(f"{HEADS}Ant 1,5180,20,6,20\nAnt 2,5180,24,3,20\n", "uncorrelated")
    assert row["chains"] == [{"power": "20 dBm", "gain": "6 dBi"}, {"power": "24 dBm", "gain": "3 dBi"}]

    radios = rows_after(f"{HEADS}11b,2437,30,5,20\n11g,2437,28,5,20\nLTE B2,1880,25,4,20\n", "together")
    assert [[row["name"] for row in rows] for rows in radios] == [["11b", "11g"], ["LTE B2"]]


def test_rows_that_are_edited_or_replaced_under_an_open_question_get_no_verdict(bench):
    table = f"{HEADS}11b,2437,28,5,20\n11g,2437,25,9,20\n\nNote: an optional 8 dBi antenna is available.\n"
    bench.open({"a.yaml": SIMPLE})
    assert bench.drop("t.csv", table.encode()) == "pass"
    bench.page.click("#tab-form")
    assert bench.type("transmitters.0.modes.0.power", "30") == "evaluation-required"
    assert bench.type("transmitters.0.modes.1.gain", "3") == "evaluation-required"
    assert bench.type("transmitters.0.modes.1.frequency", "2412") == "error" and "That question is open" in bench.said()
    bench.page.click("#undo")
    assert bench.verdict() == "evaluation-required"
    again = f"{HEADS}11b,2437,30,5,20\n11g,2437,25,5,20\n".replace(",", "\t")
    assert bench.paste("transmitters.0.modes.0.name", again) == "error" and "optional 8 dBi" in bench.said()


def test_an_added_radio_gets_its_own_row():
    note = "\nThe device also has an LTE module: 23 dBm at 1880 MHz.\n"
    _, (added,) = rows_after(f"{HEADS}11b,2437,27,3,20\n{note}", "adds-a-radio")
    assert added["power"] == "23 dBm" and added["frequency"].startswith("1880")


def test_a_note_reaches_a_row_that_is_lowered_under_it():
    """30.5 dBm and 7 dBi are 5623 mW."""
    table = f"{HEADS}11b,2412,31,7,20\n11g,2437,26,3,20\n\nMaximum tune-up power is 30.5 dBm.\n"
    tree = read(Dropped("t.csv", table.encode()), Setup())["tree"]
    tree.update(rules=["fcc"], tune_up="0 dB", device={"name": "Radio"})
    tree["transmitters"][0]["modes"][0]["power"] = "28 dBm"
    assert evaluate(load_text(edited("", tree)[0])).verdict == "evaluation-required"


def test_a_block_with_headings_under_other_modes_gets_no_verdict_by_itself(bench):
    bench.open({"a.yaml": SIMPLE})
    heads = HEADS.replace(",", "\t")
    assert bench.paste("transmitters.0.power", f"{heads}HT20\t5180\t27\t5\t20\n") == "pass"
    bench.page.click("#tab-form")
    bench.page.get_by_label("Add a mode to transmitter 1").click()
    assert bench.paste("transmitters.0.modes.1.name", f"{heads}HT20\t5180\t27\t5\t20\n") == "error"
    assert "is not summed with them" in bench.said() and "named twice" not in bench.said()


def test_tab_goes_from_field_to_field_of_a_starter(bench):
    bench.start("portable")
    bench.page.get_by_label("Name", exact=True).fill("Band")
    bench.keys("Tab", ["WX 200"])
    assert bench.case()["device"]["model"] == "WX 200"


def answered(bench, rows, note, said):
    bench.open({"a.yaml": SIMPLE})
    bench.paste("transmitters.0.power", f"{HEADS}{rows}\n\n{note}\n".replace(",", "\t"))
    bench.page.click("#tab-form")
    bench.page.locator("#grid").get_by_role("button", name=re.compile(f"^{said}", re.I)).click(timeout=20_000)
    return bench.verdict()


PANEL = "Note: also sold with a 16 dBi panel antenna."
PER_CHAIN = "2x2 MIMO and the power is per chain"
FIRST = "transmitters.0.modes.0"


@pytest.mark.parametrize(
    ("rows", "note", "said", "cell", "text", "is_held"),
    [
        ("11b,2437,14,3,20", PANEL, "applies", "gain", "3", True),
        ("11b,2437,14,3,20", PANEL, "applies", "power", "15", False),
        ("11b,2437,14,3,20", PANEL, "does not apply", "gain", "2", False),
        ("11b,2437,24,3,20", "Add 3 dB for the booster", "adds to power", "power", "28", True),
        ("11n,2437,22,6,20", PER_CHAIN, "each of 2 correlated", "chains.0.power", "23", False),
        ("11b,2437,27,6,20\n11b,2437,26,6,20", "", "never together", "name", "MIMO Ant1", True),
        ("11b,2437,27,6,20\n11b,2437,26,6,20", "", "never together", "power", "28", False),
    ],
)
def test_an_edit_that_an_answer_does_not_follow_withholds_the_verdict(bench, rows, note, said, cell, text, is_held):
    assert answered(bench, rows, note, said) == "pass"
    assert bench.type(f"{FIRST}.{cell}", text) == ("error" if is_held else "pass")
    assert (f"answered “{said}”" in bench.said()) == is_held


@pytest.mark.parametrize(
    ("rows", "note", "said"),
    [
        ("11b,2437,14,3,20", PANEL, "applies"),
        ("11n,2437,22,6,20", PER_CHAIN, "each of 2 correlated"),
        ("11b,2437,29,6,20\nBLE,2440,10,6,20", "", "never together"),
        ("11b,2437,26,6,20\nLTE B2,1880,26,6,20", "", "together"),
    ],
)
def test_rows_that_are_pasted_after_an_answer_get_no_verdict_until_it_is_allowed_for(bench, rows, note, said):
    assert answered(bench, rows, note, said) == "pass"
    block = "".join(f"New {number}\t{2412 + 5 * number}\t10\t\t3\t20\n" for number in range(3))
    assert bench.paste(f"{FIRST}.name", block) == "error" and f"answered “{said}”" in bench.said()


@pytest.mark.parametrize(
    ("note", "eased"),
    [
        ("Note: also sold with a 12 dBi panel antenna.", {"gain": "2.1 dBi"}),
        ("Note: the antenna is a 13 dBi panel.", {"gain": "2.1 dBi"}),
        ("Note: maximum tune-up power is 27 dBm.", {"power": "20 dBm"}),
        ("Note: maximum EIRP is 40 dBm.", {"power": "20 dBm"}),
        ("Note: users may be as close as 20 cm.", {"distance": "40 cm"}),
    ],
)
def test_a_note_reaches_rows_that_were_all_as_bad_when_they_were_read(note, eased):
    """27 dBm and 12 dBi are 7943 mW."""
    table = f"{HEADS}11b,2437,27,13,20\n\n{note}\n"
    tree = read(Dropped("t.csv", table.encode()), Setup())["tree"]
    tree.update(rules=["fcc"], tune_up="0 dB", device={"name": "Radio"})
    assert evaluate(load_text(edited("", tree)[0])).questions == ()
    tree["transmitters"][0]["modes"][0].update(eased)
    assert evaluate(load_text(edited("", tree)[0])).verdict == "evaluation-required"


@pytest.mark.parametrize(
    ("modes", "lost"),
    [
        ("[{name: a, chains: [{power: 27 dBm}, {power: 27 dBm}]}]", "Chains: 2"),
        ("[{name: a, power: 20 dBm}, {name: b, power: 35 dBm}]", "no longer assessed: b"),
    ],
)
def test_a_table_that_takes_the_place_of_more_than_it_holds_gets_no_verdict(bench, modes, lost):
    source = f"{{name: A, frequency: 2437 MHz, gain: 6 dBi, modes: {modes}}}"
    bench.open({"a.yaml": f"device: {{name: Radio}}\ndistance: 20 cm\ntransmitters: [{source}]\n"})
    assert bench.paste(f"{FIRST}.name", f"{HEADS}a,2437,27,6,20\n".replace(",", "\t")) == "error"
    assert lost in bench.said()


def test_channels_are_named_by_their_frequencies_and_follow_a_correction(bench):
    bench.open({"a.yaml": SIMPLE})
    bench.page.get_by_label("Add a mode to transmitter 1").click()
    assert bench.paste(f"{FIRST}.name", "802.11b\t2412\t10\n802.11b\t2473\t10\n") == "pass"
    bench.type("transmitters.0.modes.1.frequency", "2437")
    names = [mode["name"] for mode in bench.case()["transmitters"][0]["modes"]]
    assert names == ["802.11b, 2412 MHz", "802.11b, 2437 MHz"]
    assert bench.cell("transmitters.0.modes.1.name").input_value() == names[1]


def test_the_two_bands_of_pasted_wi_fi_may_be_two_radios(bench):
    bench.open({"a.yaml": SIMPLE})
    block = f"{HEADS}802.11b,2437,29,6,20\n802.11a,5180,29,6,20\n".replace(",", "\t")  # 63 % each
    assert bench.paste("transmitters.0.power", block) == "evaluation-required"


def test_the_question_about_some_rows_follows_their_names_and_frequencies(bench):
    """Two correlated chains of 27 dBm and 6 dBi are 7981 mW."""
    bench.open({"a.yaml": SIMPLE})
    block = f"{HEADS}11n Ant 1,2437,27,6,20\n11n Ant 2,2473,27,6,20\n".replace(",", "\t")
    assert bench.paste("transmitters.0.power", block) == "pass"
    bench.page.click("#tab-form")
    assert bench.type("transmitters.0.modes.1.frequency", "2437") == "evaluation-required"
    assert "Are they chains" in bench.said()
    assert bench.type("transmitters.0.modes.1.name", "11g") == "pass" and "question" not in bench.said()
