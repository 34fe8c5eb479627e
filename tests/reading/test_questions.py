"""Questions about a table that a case names, and their answers.

At 20 cm and 2412 MHz, the FCC's limit is reached at 37.01 dBm EIRP. 30 dBm into 2 dBi is 31.5 % of it.
"""

import io
import json
from pathlib import Path

import pytest
import yaml
from pytest import approx
from support import EVALUATE, FAIL, PASS, SAMPLES, SPHERE_CM2, document, pdf_text, workbook

from rf_exposure import evaluate, load_case

pytestmark = pytest.mark.usefixtures("folder")

HEAD = "Mode,Frequency (MHz),Power (dBm),Gain (dBi)"
ROW = "802.11b,2412,30,2"
PANEL = f"{HEAD}\n{ROW}\n\nOptional panel antenna: 14 dBi\n"
CASE = """\
# Our router
device: {name: Router}
rules: [fcc]
distance: 20 cm
tune_up: 0 dB
transmitters:
  - name: A
    modes_from: t.csv  # from the bench
"""
# For each code, tables that pass as they are assumed to read, and not under the worst answer.
IN_DOUBT = {
    "left-over": [
        PANEL,
        f"{HEAD}\n{ROW}\nMax. output power 4 W\n",
        f"{HEAD}\n{ROW}\nKeep 8 cm from the body\n",
        f"{HEAD}\n{ROW}\nAdd 6 dB for the booster\n",
        f"{HEAD}\n{ROW}\nThe LoRa radio has 33 dBm at 915 MHz\n",
        f"{HEAD}\n{ROW}\nRead behind a 10 dB attenuator; offset not entered\n",
        f"{HEAD}\n{ROW}\nThe export model has four times this power\n",
        f"Attenuator,10 dB\nOffset correction,OFF\n\n{HEAD}\n{ROW}\n",
        f"{HEAD}\n{ROW}\nAn array of 1 x 8\n",
        f"{HEAD}\n{ROW}\nPanel gain14(dBi)\n",
        f"{HEAD}\n{ROW}\nOutput power is 4 W with PoE\n",
        f"{HEAD}\n{ROW}\nWith 48 V supply: 36 dBm\n",
        f"{HEAD}\n{ROW}\nOutput power accuracy: ±6 dB\n",
        f"{HEAD}\n{ROW}\nThe tolerance is from -3 dB to 6 dB\n",
        f"{HEAD}\n{ROW}\nIt may also be worn on a lanyard\n",
        "Frequency (MHz),Radiated power (dBm)\n2412,36\nRelative to a tuned dipole\n",
        f"{HEAD}\n{ROW}\n天线增益为14dBi\n",
        f'{HEAD}\n{ROW}\n"The antenna gain is 12,0 dBi."\n',
        f'{HEAD}\n{ROW}\n"Its power is 35,5 dBm."\n',
    ],
    "chains": [
        f"{HEAD}\n{ROW}\n{ROW}\n",
        f"{HEAD}\n{ROW}\n2x2 MIMO\n",
        "Frequency (MHz),Power per carrier (dBm),Gain (dBi)\n2412,30,2\n",
        f"Number of TX chains,4\n\n{HEAD}\n{ROW}\n",
        f"{HEAD}\n{ROW}\nBeamforming is supported\n",
        "LTE frequency (MHz),LTE power (dBm),NR frequency (MHz),NR power (dBm),Gain (dBi)\n1880,33,3840,33,2\n",
        "Mode,Frequency (MHz),Ant 1 power (dBm),Ant 2 power (dBm),Gain (dBi)\nHT20,2412,30,30,2\n",
    ],
    "together": [
        f"{HEAD}\n802.11b,2412,33,2\nLoRa,915,31,2\n",
        f"{HEAD}\n11b,2412,33,2\n11a,5180,33,2\nDBS is on\n",
        f"{HEAD}\n11a,5180,33,2\nTwo identical radio cards are fitted\n",
        f"{HEAD}\nFront,2412,33,2\nRear,2437,33,2\nSum,,,\n",
        f"Sector,{HEAD}\nAlpha,11a,5745,33,2\nBeta,11a,5785,33,2\n",
        f"Tri-band node\n{HEAD}\n11a,5180,33,2\n11a,5745,33,2\n",
        f"Band,{HEAD}\n5G Low,11a,5180,33,2\n5G High,11a,5745,33,2\n",
    ],
    "credit": [
        "Frequency (MHz),Power incl. cable (dBm),Cable loss (dB),Gain (dBi)\n2412,36,3,2\n",
        "Frequency (MHz),Average power (dBm),Duty cycle (%),Gain (dBi)\n2412,36,50,2\n",
        "Frequency (MHz),Power (dBm),Duty cycle (%),Gain (dBi)\n2412,36,50,2\nIt sends continuously in an update\n",
        "Frequency (MHz),Power (dBm),Cable loss (dB),Gain (dBi)\n2412,36,3,2\nThe antenna also fits without its lead\n",
    ],
    "blank": [f"{HEAD},Tolerance (dB)\n11g,2412,20,2,2\n11b,2412,34,2,\n"],
    "meaning": [
        f"{HEAD},Boost\n{ROW},4\n",
        f"{HEAD},Qty\n{ROW},4\n",
        f"{HEAD},Antenna count\n{ROW},4\n",
        f"{HEAD}\n802.11n,2412,30/30,2\n",
        f"{HEAD},FEM gain (dB)\n{ROW},5.5\n",
        "Frequency (MHz),Power (dBm),Gain\n2412,34,2\n",
    ],
}


def judged(table, case=CASE):
    Path("t.csv").write_text(table, "utf-8")
    Path("a.yaml").write_text(case, "utf-8")
    return evaluate(load_case("a.yaml"))


def again():
    return evaluate(load_case("a.yaml"))


def answer(cli, question, name, *options):
    assert cli("review", "a.yaml", "--answer", f"{question.id}={name}", *options).code == 0
    return again()


@pytest.mark.parametrize(("code", "table"), [(code, table) for code, own in IN_DOUBT.items() for table in own])
def test_a_pass_must_hold_under_the_worst_answer(code, table, cli):
    found = judged(table)
    (question,) = found.questions
    assert (found.verdict, question.code) == (EVALUATE, code)
    assert answer(cli, question, question.worst).verdict != PASS
    assert answer(cli, question, question.assumed).verdict == PASS


def test_with_room_for_the_worst_answer_the_assumed_reading_passes_with_a_warning():
    found = judged(PANEL.replace("14 dBi", "6 dBi"))
    assert (found.verdict, found.assessments[0].rows[0].ratio) == (PASS, approx(10**3.2 / SPHERE_CM2))
    assert [one.severity for one in found.findings if one.code == "open-question"] == ["warning"]


def test_the_worst_answers_are_tried_all_at_once():
    notes = ["Optional antenna: 5 dBi", "Add 2.5 dB for the booster"]  # 63 % and 56 %, and together 112 %
    assert [judged(f"{HEAD}\n{ROW}\n{note}\n").verdict for note in notes] == [PASS, PASS]
    found = judged("\n".join([HEAD, ROW, *notes]))
    assert (found.verdict, any("111.9 %" in one.problem for one in found.findings)) == (EVALUATE, True)


def test_a_solved_gain_is_tried_at_its_printed_value():
    table = "Frequency (MHz),Power (dBm)\n2412,30\nAdd 1 dB for the booster\n"
    assert judged(table, CASE + "    gain: max\n").verdict == EVALUATE


@pytest.mark.parametrize(
    "note",
    [
        "Optional chip antenna: 1 dBi",
        "Tested at 3 m",
        "Setting for 20 dBm",
        "Adapter output power: 24 W",
        "Power sensor accuracy: ±0.5 dB",
        "TX power consumption: 6 W",
    ],
)
def test_what_is_no_worse_than_what_is_judged_raises_no_question(note):
    assert judged(f"{HEAD}\n{ROW}\n{note}\n").questions == ()


@pytest.mark.parametrize(
    ("note", "expected"),
    [
        ("All bands transmit simultaneously", EVALUATE),
        ("2.4G + U-NII-1 + U-NII-3 can transmit simultaneously", EVALUATE),
        ("2.4 GHz and 5 GHz radios transmit simultaneously", PASS),
    ],
)
def test_the_halves_of_5_ghz_may_be_two_radios_unless_the_words_name_it_as_one(note, expected):
    """Each row is at 39.7 % of the limit, so two pass together and three do not."""
    assert judged(f"{HEAD}\n11b,2412,31,2\n11a,5180,31,2\n11a,5745,31,2\n{note}\n").verdict == expected


@pytest.mark.parametrize(("mode", "expected"), [("802.11b,2412", EVALUATE), ("GPRS,1880", PASS)])
def test_slots_are_alternatives_only_in_a_cellular_radio(mode, expected):
    table = f"{HEAD},Slot\n{mode},33,2,1\n{mode},33,2,2\n"
    assert judged(table).verdict == expected


@pytest.mark.parametrize(
    ("table", "eirp_dbm"),
    [
        ("Frequency (MHz),Field strength @ 3 m (dBµV/m)\n2412,115.23\n", 20),
        ("Frequency (MHz),Power level,Carrier power (W),Gain (dBi)\n2412,High,1,2\n", 32),
        (f"{HEAD},Power accuracy (dB)\n{ROW},±3\n", 35),
        (f"{HEAD},pa_level,vbat_v,temp_c\n{ROW},20,3.3,24.5\n", 32),
    ],
)
def test_plain_headings_need_no_help(table, eirp_dbm):
    found = judged(table)
    assert found.questions == ()
    assert found.assessments[0].rows[0].ratio == approx(10 ** (eirp_dbm / 10) / SPHERE_CM2, rel=1e-3)


def test_a_draft_doubts_a_test_distance_down_to_the_one_that_was_given(cli):
    """At 5 mm, 9 dBm is nearly three times the FCC's threshold of 2.7 mW."""
    Path("t.csv").write_text(f"{HEAD},Test distance (cm)\nBLE,2480,9,0,50\n", "utf-8")
    assert cli("import", "t.csv", "--rules", "fcc", "--distance", "5 mm").code == 0
    assert evaluate(load_case("t.yaml")).verdict == EVALUATE


def test_a_draft_does_not_announce_a_note_that_agrees_with_its_rows(cli):
    Path("t.csv").write_text(f"{HEAD}\n{ROW}\n\nThe highest output power is 30 dBm\n", "utf-8")
    assert "question" not in cli("import", "t.csv", "--rules", "fcc", "--distance", "20 cm").out
    assert len(load_case("t.yaml").questions) == 1 and evaluate(load_case("t.yaml")).questions == ()


def test_the_number_of_an_antenna_in_a_heading_is_no_figure():
    assert judged(f"{HEAD}\n{ROW}\n\nGain Ant1/Ant8 (dBi)\n").verdict == PASS


def test_a_date_beside_a_power_sensor_is_no_power():
    equipment = [["Instrument", "Model", "Cal due"], ["Power sensor", "PS-1", "2027-02-28"]]
    Path("t.xlsx").write_bytes(workbook(Powers=[HEAD.split(","), ["802.11b", 2412, 10, 13]], Equipment=equipment))
    found = judged("", CASE.replace("t.csv", "t.xlsx"))
    assert (found.verdict, found.questions) == (PASS, ())


@pytest.mark.parametrize("tolerance", ["+3/-1", "-1/+3", "-1~+3"])
def test_the_upper_tolerance_counts_whichever_stands_first(tolerance):
    found = judged(f"{HEAD},Tolerance (dB)\n{ROW},{tolerance}\n")
    assert found.assessments[0].rows[0].ratio == approx(10**3.5 / SPHERE_CM2)


def test_advice_on_a_failure_is_said_not_to_cover_an_open_question():
    found = judged(f"{HEAD}\n802.11b,2412,36,2\nAdd 1 dB for the booster\n")
    (said,) = [one.problem for one in found.findings if one.code == "open-question"]
    assert found.verdict == FAIL and "holds for this answer only" in said


def test_figures_with_no_unit_on_another_sheet_are_a_question_with_no_worst_answer():
    rows = [HEAD.split(","), ROW.split(",")]
    Path("t.xlsx").write_bytes(workbook(Powers=rows, Scratch=[["a", 31.5], ["b", 33.2]]))
    found = judged("", CASE.replace("t.csv", "t.xlsx"))
    assert (found.verdict, [(one.code, one.worst) for one in found.questions]) == (PASS, [("unread", None)])


def test_figures_with_no_unit_on_a_sheet_of_antennas_may_be_gains():
    antennas = [["Model", "Type", 2400, 2500], ["EX-15", "Omni", 14.6, 15]]
    Path("t.xlsx").write_bytes(workbook(Powers=[HEAD.split(","), ROW.split(",")], Antennas=antennas))
    assert judged("", CASE.replace("t.csv", "t.xlsx")).verdict == EVALUATE


def test_a_peak_power_is_judged_until_the_lab_answers_that_the_average_holds(cli):
    found = judged("Frequency (MHz),Avg power (dBm),Peak power (dBm),Gain (dBi)\n2412,30,38,2\n")
    assert (found.verdict, answer(cli, found.questions[0], "average").verdict) == (FAIL, PASS)


@pytest.mark.parametrize(
    ("note", "is_asked"),
    [
        ("Other antennas are sold too", True),
        ("The output may be higher in the export model", True),
        ("Only the worst case power is listed", False),
        ("The antenna is not detachable", False),
        ("Power was measured at the antenna port", False),
    ],
)
def test_a_reservation_about_an_input_is_a_question_even_with_no_figure(note, is_asked):
    assert [one.code for one in judged(f"{HEAD}\n{ROW}\n{note}\n").questions] == ["unread"] * is_asked


def test_ports_in_columns_can_be_answered_to_work_one_at_a_time(cli):
    found = judged("Frequency (MHz),Port 1 (dBm),Port 2 (dBm),Gain (dBi)\n2412,33,34,2\n")
    assert (found.verdict, answer(cli, found.questions[0], "never-together").verdict) == (FAIL, PASS)
    assert again().assessments[0].rows[0].ratio == approx(10**3.6 / SPHERE_CM2)


def test_a_loss_that_the_lab_vouches_for_adds_to_the_cable_s(cli):
    found = judged("Frequency (MHz),Power (dBm),Combiner loss (dB),Cable loss (dB),Gain (dBi)\n2412,38,3,1,2\n")
    assert answer(cli, found.questions[0], "credit").assessments[0].rows[0].ratio == approx(10**3.6 / SPHERE_CM2)


def test_a_directional_gain_in_a_note_gets_no_gain_for_the_array_on_top():
    found = judged("Frequency (MHz),Ant 1 (dBm),Ant 2 (dBm)\n2412,27,27\nThe directional gain is 5 dBi\n")
    assert (found.verdict, found.questions) == (PASS, ())


def test_a_sheet_that_another_entry_reads_is_not_left_over():
    Path("t.xlsx").write_bytes(workbook(A=[HEAD.split(","), ROW.split(",")], B=[HEAD.split(","), ["LoRa", 915, 20, 6]]))
    case = CASE.replace("t.csv", "{file: t.xlsx, sheet: A}")
    assert [one.code for one in judged("", case).questions] == ["left-over"]
    assert judged("", case + "  - {name: B, modes_from: {file: t.xlsx, sheet: B}}\n").questions == ()


def test_a_skipped_row_is_still_left_over():
    case = CASE.replace("t.csv", "{file: t.csv, skip_rows: [3]}")
    for power in ("36", "33 + 33"):
        assert judged(f"{HEAD}\n{ROW}\n802.11g,2412,{power},2\n", case).verdict == EVALUATE


def test_a_waiver_of_the_warning_that_stood_for_a_question_is_its_answer():
    table = f"{HEAD},Remark\n{ROW},per chain\n"
    assert judged(table).verdict == EVALUATE
    assert judged(table, CASE + "waive: [{code: text-unused, reason: It has one chain.}]\n").verdict == PASS


# Stored answers


def test_an_answer_outlasts_new_figures_and_new_words_reopen_only_their_own_question(cli):
    table = PANEL + "Keep 8 cm from the body\n"
    for question in judged(table).questions:
        answer(cli, question, "does-not-apply")
    Path("t.csv").write_text("Title\n" + table.replace(ROW, "802.11b,2412,31,2"))
    assert (again().verdict, again().questions) == (PASS, ())
    Path("t.csv").write_text(table.replace("14 dBi", "15 dBi"))
    assert ["15 dBi" in question.text for question in again().questions] == [True]


def test_review_keeps_the_case_s_comments(cli):
    answer(cli, judged(PANEL).questions[0], "does-not-apply")
    assert Path("a.yaml").read_text().startswith(CASE.partition("    modes_from")[0])


def test_review_lists_the_open_questions_as_json(cli):
    judged(PANEL)
    (question,) = json.loads(cli("review", "a.yaml", "--json").out)
    assert "14 dBi" in question.pop("text") and question.pop("id")
    assert question == {
        "code": "left-over",
        "file": "t.csv",
        "place": "A4",
        "answers": ["does-not-apply", "applies"],
        "assumed": "does-not-apply",
        "worst": "applies",
    }


@pytest.mark.parametrize(("typed", "verdict"), [("2\n", FAIL), ("what\ndoes-not-apply\n", PASS), ("", EVALUATE)])
def test_review_shows_the_ledger_and_asks(typed, verdict, cli, monkeypatch):
    judged(PANEL)
    monkeypatch.setattr("sys.stdin", io.StringIO(typed))
    done = cli("review", "a.yaml")
    assert ("left over" in done.out, "Optional panel" in done.out, again().verdict) == (True, True, verdict)


@pytest.mark.parametrize("typed", ["{id}=maybe", "nothing=applies", "{id}"])
def test_an_answer_that_does_not_fit_is_refused_and_nothing_is_written(typed, cli):
    question = judged(PANEL).questions[0]
    done = cli("review", "a.yaml", "--answer", f"{question.id}=applies", "--answer", typed.format(id=question.id))
    assert (done.code, Path("a.yaml").read_text()) == (2, CASE)


def test_a_layout_in_the_profile_serves_every_file_with_those_headings(cli):
    Path("lab.yaml").write_text("name: Example Lab\n")
    case, table = CASE + "lab: lab.yaml\n", f"{HEAD},Boost\n{ROW},4\n"
    answer(cli, judged(table, case).questions[0], "not-an-input", "--save-layout")
    assert judged(f"{HEAD},Boost\nBLE,2480,31,1,3\n", case).verdict == PASS
    assert judged(table.replace("Boost", "Stages"), case).verdict == EVALUATE
    assert yaml.safe_load(Path("lab.yaml").read_text())["name"] == "Example Lab"


def test_a_layout_with_a_named_column_leaves_the_profile_s_comments(cli):
    Path("lab.yaml").write_text("name: Example Lab  # as on the certificate\n")
    Path("t.csv").write_text("Mode,Frequency (MHz),Power (dBm),Zeta Factor (dBi)\nb,2412,20,3\n")
    case = "device: {name: A}\ndistance: 20 cm\nlab: lab.yaml\ntransmitters_from: "
    Path("a.yaml").write_text(case + "{file: t.csv, columns: {Zeta Factor (dBi): gain}}\n")
    assert cli("review", "a.yaml", "--json", "--save-layout").code == 0
    assert "# as on the certificate" in Path("lab.yaml").read_text()
    Path("a.yaml").write_text(case + "t.csv\n")
    assert "0.03969" in cli("check", "a.yaml").out


# Reports


def test_a_report_prints_an_open_question_and_verifies_without_the_table(cli):
    judged(PANEL + "Customer's code name: Heron\n")
    assert cli("build", "a.yaml").code == 1
    Path("t.csv").unlink()
    assert "Optional panel antenna: 14 dBi" in pdf_text("output/a.pdf")
    assert cli("verify", "output/a.pdf").code == 0


def test_a_report_embeds_no_left_over_text_that_raised_no_question():
    found = judged(PANEL + "Heron's chip antenna: 1 dBi\nHeron keeps 40 cm from the body\n")
    embedded = json.dumps(found.case.inputs.case)
    assert ("Optional panel" in embedded, "Heron" in embedded) == (True, False)


def test_no_signature_is_printed_while_a_question_is_open(cli):
    signed = CASE + f"report: {{signatories: [{{role: Engineer, signature: '{SAMPLES / 'lab/logo.png'}'}}]}}\n"
    found = judged(PANEL.replace("14 dBi", "6 dBi"), signed)
    assert document(found).closing.signatories[0].signature is None
    assert document(answer(cli, found.questions[0], "applies")).closing.signatories[0].signature is not None


def warnings_of(found):
    return " ".join(one.problem for one in found.findings if one.code == "open-question")


def test_a_solved_distance_is_tried_at_its_printed_value():
    table = f"{HEAD}\n802.11b,2412,40,2\nAdd 1 dB for the booster\n"  # the limit is met at 35.6 cm
    found = judged(table, CASE.replace("20 cm", "min"))
    assert found.verdict == EVALUATE
    assert "125.3 % of the limit" in warnings_of(found)


def test_a_solved_gain_at_its_printed_value_gives_the_figure_at_stake():
    table = "Frequency (MHz),Power (dBm)\n2412,30\nAdd 1 dB for the booster\n"  # 7.01 dBi
    assert "125.8 % of the limit" in warnings_of(judged(table, CASE + "    gain: max\n"))


@pytest.mark.parametrize(
    ("table", "distance", "at_stake"),
    [
        (f"{HEAD}\n802.11b,2412,33,2\nLoRa,915,31,2\n", "20 cm", "128.0 % of the limit"),  # 62.9 % and 65.1 %
        (f"{HEAD}\nBLE,2450,3,0\nAdd 3 dB for the booster\n", "5 mm", "145.1 % of the exemption"),  # of 2.744 mW
        ("Band,Power (dBm),Gain (dBi)\nLTE B4,24,5\nAdd 2 dB for the booster\n", "20 cm", "a power limit"),  # 30 dBm
        (f"{HEAD}\n{ROW}\nOptional antenna: 3 dBi\n", "20 cm", "No pass depends on it"),
    ],
)
def test_the_warning_says_what_is_at_stake(table, distance, at_stake):
    told = warnings_of(judged(table, CASE.replace("20 cm", distance)))
    assert at_stake in told
    assert "Open question on t.csv" in told and "None" not in told


def test_only_the_rows_that_the_worst_answer_breaks_lose_their_pass():
    table = f"{HEAD}\n802.11g,2437,10,2\n{ROW}\nHT20,2462,29,2\nOptional panel antenna: 14 dBi\n"
    found = judged(table, CASE + "  - {name: B, frequency: 5800 MHz, eirp: 1 mW}\n")
    (assessment,) = found.assessments
    assert [row.verdict for row in assessment.rows] == [PASS, EVALUATE, EVALUATE, PASS]
    assert [combination.verdict for combination in assessment.combinations] == [EVALUATE]


def test_a_failure_is_not_blamed_on_a_question():
    found = judged(PANEL.replace(",30,", ",40,"))
    assert found.verdict == FAIL
    assert "With the worst answer" not in warnings_of(found)


def test_the_worst_answers_are_tried_in_each_market_by_its_own_limit():
    """ISED's limit at 2412 MHz is reached at 34.31 dBm."""
    found = judged(PANEL.replace("14 dBi", "6 dBi"), CASE.replace("[fcc]", "[fcc, ised]"))
    assert [assessment.verdict for assessment in found.assessments] == [PASS, EVALUATE]


@pytest.mark.parametrize(
    ("rows", "distance", "at_stake"),
    [
        ("HT20,2450,33,2\n11b,2450,34,2", "20 cm", "158.0 % of the limit"),
        ("BLE 1M,2450,2,0\nBLE 2M,2450,3,0\nBLE coded,2450,2.5,0", "5 mm", "145.1 % of the exemption"),
    ],
)
def test_the_figure_at_stake_is_the_highest_of_several(rows, distance, at_stake):
    table = f"{HEAD}\n{rows}\nAdd 3 dB for the booster\n"
    assert at_stake in warnings_of(judged(table, CASE.replace("20 cm", distance)))
