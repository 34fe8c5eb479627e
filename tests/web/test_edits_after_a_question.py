"""An answer, or an open question, must hold for the rows as they are now. At 20 cm, 5027 mW of EIRP reach the limit."""

import math
import random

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
    assert bench.type("transmitters.0.modes.1.gain", "3") == "error" and "while a question" in bench.said()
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
