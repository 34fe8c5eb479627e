import json
import math
import re
import shutil
from dataclasses import field, fields, make_dataclass, replace
from pathlib import Path

import pytest
from pypdf import PdfReader, PdfWriter
from support import ROOT, SAMPLES, SIMPLE, SPHERE_CM2, pdf_text, radio, results, squeezed

from rf_exposure import build_report, evaluate, load_case
from rf_exposure.case.loader import load_text
from rf_exposure.case.mode_fields import MODE_FIELDS
from rf_exposure.model import Aperture, Measured, WirelessPower
from rf_exposure.records.diffing.case_inputs import CASE_INPUTS
from rf_exposure.records.diffing.compare import TRANSMITTER_INPUTS, compare
from rf_exposure.records.diffing.conditions import DEVICE_CONDITIONS, MODE_CONDITIONS
from rf_exposure.records.diffing.mode_inputs import MODE_INPUTS
from rf_exposure.records.diffing.showing import sentences
from rf_exposure.records.diffing.showing.grids import diff_grids
from rf_exposure.report.sections.conclusion.facts import conclusion_facts
from rf_exposure.report.writers import embedding
from rf_exposure.wording.catalogue import Wording

EARLIER = ROOT / "tests" / "promises"
WLAN = radio("2412 MHz", "20 dBm")
A_KEY_OF_THE_CODE = re.compile(r"[a-z]_[a-z]|\b(fcc|ised|eu)-|evaluation-required|\bNone\)|\(\)")


def changed(old, new, rules="fcc"):
    return compare(results(rules, old), results(rules, new))


def listed(changes):
    return [(change.subject, change.label, change.before, change.after) for change in changes]


def shown_text(found):
    texts = [sentences.headline(found), *found.notes]
    for grid in diff_grids(found):
        texts += [grid.caption, *(cell.text for line in grid.lines for cell in line.cells)]
    return squeezed(" | ".join(texts))


def as_embedded(found):
    return evaluate(load_text(embedding.attachments(found)[embedding.CASE].decode(), rows_inlined=True))


def table_of(*rows):
    """Results for rows that are all called OFDM, each a frequency in MHz, a power in dBm and a gain in dBi."""
    modes = [{"name": "OFDM", **radio(f"{mhz} MHz", f"{dbm} dBm", f"{dbi} dBi")} for mhz, dbm, dbi in rows]
    case = {"device": {"name": "Radio"}, "transmitters": [{"name": "A", "modes": modes}]}
    return evaluate(load_text(json.dumps(case), rows_inlined=True))


def test_a_new_antenna_shows_in_the_inputs_the_results_the_sum_and_the_conditions():
    other = radio("5500 MHz", "200 mW")
    found = compare(results("fcc", WLAN, other), results("fcc", {**WLAN, "gain": "6 dBi"}, other))
    assert listed(found.inputs) == [("A", "Antenna gain", "0 dBi", "6 dBi")] and not found.settings

    (assessment,) = found.assessments
    row, untouched = assessment.rows
    assert (row.before.value, row.after.value) == pytest.approx((100 / SPHERE_CM2, 398.107 / SPHERE_CM2), rel=1e-5)
    assert (row.change_db, untouched.change_db) == (6, 0)
    (total,) = assessment.sums
    assert total.change_db == pytest.approx(10 * math.log10(598.107 / 300), abs=1e-5)
    (use,) = found.conditions
    assert listed(use.changes) == [("A", "Antenna gain", "At most 0.00 dBi", "At most 6.00 dBi")]
    assert "greatest loss of margin is 6.00 dB (A)" in sentences.headline(found)
    assert "| +6.00 |" in shown_text(found) and "| +3.00 |" in shown_text(found)


def test_a_field_strength_changes_by_twenty_times_the_logarithm():
    def measured(field):
        return {"frequency": "1 MHz", "distance": "20 cm", "measured": {"e_field": field, "h_field": "0.001 A/m"}}

    (row,) = changed(measured("10 V/m"), measured("20 V/m"), "ised").assessments[0].rows
    assert row.change_db == pytest.approx(20 * math.log10(2))


def test_a_pass_that_is_lost_and_one_that_is_won():
    strong = radio("2412 MHz", "10 W")  # 1.99 mW/cm², against 1
    lost, won = changed(WLAN, strong), changed(strong, WLAN)
    assert "changes from “Pass” to “Fail”" in sentences.headline(lost)
    assert (lost.assessments[0].rows[0].change_db, won.assessments[0].rows[0].change_db) == (20, -20)
    assert lost.conditions[0].changes[0].after == "Not applicable, as compliance is no longer shown"
    assert "Distance: At least 20 cm" in won.conditions[0].changes[0].after
    assert "loss of margin" not in sentences.headline(won)


def test_a_nearer_distance_is_compared_across_the_rule_that_it_brings():
    weak = radio("2412 MHz", "2 mW")
    (assessment,) = changed(weak, {**weak, "distance": "5 mm"}).assessments
    assert (assessment.rule_before, assessment.rule_after) == ("fcc-mpe", "fcc-exemption")
    assert (assessment.rows[0].before.unit, assessment.rows[0].after.unit) == ("mW/cm²", "mW")


def test_a_margin_to_a_threshold_is_not_set_against_one_to_a_limit():
    near = {**WLAN, "distance": "15 cm"}
    found = compare(results("jp", WLAN, WLAN), results("jp", near, near))
    (assessment,) = found.assessments
    assert [result.change_db for result in (*assessment.rows, *assessment.sums)] == [None, None, None]
    assert "No change in dB is given" in " ".join(note for grid in diff_grids(found) for note in grid.notes)


def reservations(found):
    return [(one.standing, one.markets, one.text) for one in found.reservations]


def test_what_a_pass_rests_on_is_said_and_marked_as_new_or_not():
    mobile = {"name": "Radio", "class": "mobile"}
    far, near, nearer = (
        results("fcc ised", {**radio("2412 MHz", "10 dBm"), "distance": distance}, device=mobile)
        for distance in ("20 cm", "15 cm", "14 cm")
    )
    at_odds = "The device is called mobile, but is evaluated at under 20 cm."
    for old, new, standing in ((far, near, "new"), (near, nearer, "as-before"), (near, far, "gone")):
        first, second = reservations(compare(old, new))
        assert first == (standing, ("FCC", "ISED"), at_odds)
        assert second[:2] == (standing, ("ISED",)) and "not been checked against the official text" in second[2]
    assert f"| New | FCC; ISED | {at_odds}" in shown_text(compare(far, near))
    assert "2 remarks or reservations that the earlier one did not have" in sentences.headline(compare(far, near))
    assert "reservation" not in sentences.headline(compare(near, far))


def test_a_thin_margin_a_judgement_and_an_accepted_warning_are_reservations():
    near_field = radio("13.56 MHz", "10 mW")
    old = results("fcc-mpe", WLAN)
    thin = compare(old, results("fcc-mpe", radio("2412 MHz", "36 dBm"), lab={"uncertainty": "2 dB"}))
    assert "The margin of 1.01 dB is less than the laboratory's uncertainty" in shown_text(thin)
    assert "Reason: It overstates." in shown_text(compare(old, results("fcc-mpe", near_field, judgements=[JUDGEMENT])))
    accepted = results(
        "fcc-mpe", {**WLAN, "duty_cycle": "10 %"}, waive=[{"code": "duty-unjustified", "reason": "TDMA."}]
    )
    ((standing, _, text),) = reservations(compare(old, accepted))
    assert standing == "new" and "duty cycle of 10 %" in text and text.endswith("TDMA.")


def test_every_point_of_a_sample_s_conclusion_is_among_its_reservations():
    for path in sorted(SAMPLES.glob("*.yaml")):
        sample = evaluate(load_case(path))
        said = {one.text for one in compare(sample, sample).reservations}
        for statement in conclusion_facts(sample, Wording({})).statements:
            assert set(statement.points) <= said


def test_a_warning_that_no_report_prints_reaches_the_terminal_alone(folder, cli):
    Path("b.yaml").write_text(SIMPLE + "duty_cycle: 10 %")
    shown = cli("diff", "a.yaml", "b.yaml", "--pdf", "changes.pdf")
    assert "b.yaml: New warning: A: a duty cycle of 10 % is credited with no reason given." in shown.out
    assert "no reason given" not in pdf_text(Path("changes.pdf"))


def test_the_smallest_margins_and_the_limits_are_given():
    """At 20 cm, 1 mW/cm² takes 37.01 dBm. At 900 MHz the limit is 900/1500, which is 2.22 dB lower."""
    found = changed(WLAN, radio("900 MHz", "23 dBm"))
    assert "The smallest margin was 17.01 dB (to a limit), and is now 11.79 dB (to a limit)." in shown_text(found)
    assert "| 0.01989 | 1.000 | mW/cm² |" in shown_text(found) and "| 0.03969 | 0.6000 | mW/cm² |" in shown_text(found)
    table = next(grid for grid in diff_grids(found) if grid.caption.startswith("Results"))
    assert "47 CFR 1.1310" in table.notes[0] and "Exposure ratio" in [head.heading for head in table.heads]
    assert "smallest margin" not in sentences.headline(changed(WLAN, radio("2412 MHz", "10 W")))


@pytest.mark.parametrize(("before", "after", "values"), [(1.6, 1.9, (0.3, 0.6)), (1.9, 3.9, (0.6, 0.6))])
def test_a_rule_s_rounding_does_not_enter_the_change_in_db(before, after, values):
    """The powers round to 1, 2 and 2 mW, and each milliwatt gives √2.48 / 5 = 0.315."""
    old, new = ({**radio("2480 MHz", f"{dbm} dBm"), "distance": "5 mm"} for dbm in (before, after))
    found = changed(old, new, "fcc-kdb447498-v06")
    (row,) = found.assessments[0].rows
    assert (row.before.value, row.after.value, row.change_db) == pytest.approx((*values, after - before))
    assert f"is {after - before:.2f} dB (A), before the rule's rounding." in sentences.headline(found)
    assert sentences.ROUNDING in found.notes


def test_a_solved_gain_changes_as_a_condition():
    """The gain that brings 1 W to 1 mW/cm² at 20 cm is 5.0265, or 7.01 dBi."""
    found = changed(radio("2412 MHz", "30 dBm", "max"), radio("2412 MHz", "33 dBm", "max"))
    assert ("A", "Antenna gain", "At most 7.01 dBi", "At most 4.01 dBi") in listed(found.conditions[0].changes)


def test_a_sum_that_lacks_a_term_has_no_change_in_db():
    unknown = radio("400 GHz", "20 dBm")  # above the FCC's table
    found = compare(results("fcc-mpe", WLAN, WLAN), results("fcc-mpe", WLAN, unknown))
    (total,) = found.assessments[0].sums
    assert (total.change_db, total.after.remark) == (None, "a term is missing")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ({"power": "20 dBm"}, {"power": "100 mW"}),
        ({"power": "0 dBm"}, {"power": "0.001 W"}),
        ({"power": "8 ± 1 dBm"}, {"power": "8 dBm", "tune_up": "1 dB"}),
        ({"gain": "0.1 dBd"}, {"gain": "2.25 dBi"}),
        ({"distance": "0.29 m"}, {"distance": "290 mm"}),
        ({"frequency": "2.412 GHz"}, {"frequency": "2412 MHz"}),
        ({"duty_cycle": "7 %"}, {"duty_cycle": 0.07}),
        ({"only": ["fcc", "general"]}, {"only": ["public", "fcc"]}),
        ({"claimed": {"eirp": "20 dBm"}}, {}),
    ],
)
def test_another_spelling_is_no_difference(old, new):
    found = changed({**WLAN, **old}, {**WLAN, **new})
    assert not found.differs and not found.outcome_differs


def test_order_and_inheritance_are_no_difference():
    low, high = {"name": "low", "frequency": "2412 MHz"}, {"name": "high", "frequency": "5500 MHz"}
    shared = {"power": "20 dBm", "gain": "2 dBi", "distance": "20 cm"}
    b, c = {"name": "B", **WLAN}, {"name": "C", **WLAN}
    old = results("fcc ised", {"name": "A", **shared, "modes": [low, high]}, b, c)
    typed_out = {"name": "A", "modes": [{**high, **shared}, {**low, **shared}]}
    found = compare(old, results("ised fcc", c, b, typed_out, simultaneous=[["C", "A", "B"]]))
    assert not found.differs and not found.outcome_differs


def test_a_difference_too_small_to_print_is_still_one():
    (change,) = changed({**WLAN, "gain": "1.58 numeric"}, {**WLAN, "gain": "1.5801 numeric"}).inputs
    assert change.after == "1.99 dBi (differs in a detail that is not shown here)"


CHAINS = {"power": None, "gain": None, "chains": [{"power": "10 dBm", "gain": "1 dBi"}] * 2}
FIELD = {"power": None, "field_strength": "94 dBuV/m", "measured_at": "3 m"}
# For each key of a mode: what the old mode needs, what the new one has, and the words that must show for it.
KEYS = {
    "frequency": ({}, "2437 MHz", "Frequency | 2412 MHz | 2437 MHz"),
    "band": ({"frequency": None, "band": "BLE"}, "LTE B2", "| LTE B2"),
    "channel": ({"frequency": None, "band": "Wi-Fi 2.4 GHz", "channel": 1}, 6, "Frequency | 2412 MHz | 2437 MHz"),
    "bandwidth": ({}, "20 MHz", "Bandwidth | Not stated | 20 MHz"),
    "power": ({}, "1 W", "Power | 20 dBm (100 mW) conducted | 30 dBm (1000 mW) conducted"),
    "eirp": ({"power": None, "erp": "10 mW"}, "10 mW", "10 dBm (10 mW) ERP | 10 dBm (10 mW) EIRP"),
    "erp": ({"power": None, "erp": "10 mW", "bandwidth": "1 MHz"}, "10 dBm/MHz", "| 10 dBm (10 mW) in 1 MHz"),
    "field_strength": (FIELD, "20 dBuA/m", "Field strength | 94 dBµV/m | 20 dBµA/m"),
    "measured_at": (FIELD, "10 m", "measured at | 300 cm | 10 m"),
    "chains": (CHAINS, [{"power": "10 dBm", "gain": "2 dBi"}], "| 10 dBm (10 mW) into 2 dBi"),
    "correlated": (CHAINS, False, "Antenna gain | 4.01 dBi, directional | 1 dBi, directional"),
    "measured_power": ({}, "10 mW", "Measured power | Not stated | 10 dBm (10 mW)"),
    "tune_up": ({}, "0 dB", "Tune-up tolerance | Not stated | 0 dB"),
    "duty_cycle": ({"duty_cycle": "10 %"}, "1 s in 10 s", "On-time and period | Not stated | 1 s in 10 s"),
    "duty_cycle_justification": ({}, "Firmware.", "| Firmware."),
    "cable_loss": ({}, "1.5 dB", "Cable loss | 0 dB | 1.5 dB"),
    "gain": ({}, "max", "Antenna gain | 0 dBi | Highest that passes"),
    "antenna": ({}, "Dipole", "Antenna | Not stated | Dipole"),
    "source": ({}, "Report 7", "| Report 7"),
    "distance": ({"distance": "5 mm"}, "<5 mm", "Distance | 5 mm | Under 5 mm"),
    "power_limits": ({}, [{"erp": "1 W", "rules": ["fcc"]}], "if any | 30 dBm (1000 mW) ERP for FCC"),
    "reflection": ({}, "ground", "Reflection factor | 1 | 2.56"),
    "compare": ({}, "e_field", "Power density | Electric field"),
    "near_field_justification": ({}, "It overstates.", "| It overstates."),
    "only": ({}, ["fcc-mpe"], "Every market and population | FCC maximum permissible exposure"),
    "body_part": ({}, "extremity", "Used on | Head or body | Extremity"),
    "antenna_spacing": ({}, "2 cm", "other antennas | Not stated | 20 mm"),
    "aperture": ({"gain": "25 dBi"}, {"diameter": "1.2 m", "efficiency": 0.6}, "efficiency | Not stated | 60 %"),
    "measured": ({}, {"sar": "0.8 W/kg"}, "Measured SAR | Not stated | 0.8 W/kg"),
    "wireless_power": ({}, {"direct_contact": False}, "direct contact | Not stated | No"),
}


@pytest.mark.parametrize("key", sorted(MODE_FIELDS.keys() - {"claimed"}))
def test_every_key_of_a_mode_is_compared_in_the_trade_s_words(key):
    needed, value, said = KEYS[key]
    old = {name: typed for name, typed in {**WLAN, **needed}.items() if typed is not None}
    new = {**old, key: value}
    if key == "eirp":
        del new["erp"]
    text = shown_text(changed({"modes": [{"name": "m", **old}]}, {"modes": [{"name": "m", **new}]}))
    assert said in text and not A_KEY_OF_THE_CODE.search(text)


def test_every_field_of_the_model_has_words_or_a_reason_to_be_left_out():
    found = results("fcc", WLAN)
    (mode,), conditions = found.case.modes, found.assessments[0].conditions
    with_every_record = replace(mode, aperture=Aperture(1, 1), measured=Measured(), wireless_power=WirelessPower())
    assert MODE_INPUTS.unknown_fields(with_every_record) == {}
    assert TRANSMITTER_INPUTS.unknown_fields(found.case.transmitters[0]) == {}
    assert CASE_INPUTS.unknown_fields(found.case) == {}
    assert MODE_CONDITIONS.unknown_fields(conditions.needs[0]) == {}
    assert DEVICE_CONDITIONS.unknown_fields(conditions) == {}


def with_a_later_field(record):
    later = make_dataclass("Later", [("beam_tilt", int, field(default=5))], bases=(type(record),), frozen=True)
    return later(**{one.name: getattr(record, one.name) for one in fields(record)})


@pytest.mark.parametrize("where", ["mode", "measured", "transmitter", "case", "device", "report", "lab"])
def test_a_field_that_is_added_later_is_compared_all_the_same(where):
    old = results("fcc", {**WLAN, "measured": {"sar": "0.1 W/kg"}})
    case = old.case
    (transmitter,), (mode,) = case.transmitters, case.modes
    if where == "mode":
        mode = with_a_later_field(mode)
    if where == "measured":
        mode = replace(mode, measured=with_a_later_field(mode.measured))
    if where == "transmitter":
        transmitter = with_a_later_field(transmitter)
    if where == "case":
        case = with_a_later_field(case)
    if where in ("device", "report", "lab"):
        case = replace(case, **{where: with_a_later_field(getattr(case, where))})
    new = replace(old, case=replace(case, transmitters=(replace(transmitter, modes=(mode,)),)))
    (change,) = compare(old, new).inputs
    assert change.field.endswith("beam_tilt") and change.after == "5"


JUDGEMENT = {"code": "near-field", "reason": "It overstates."}


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({"population": "both"}, "Population | General population | General population and occupational"),
        ({"editions": {"rss-102": 5}}, "RSS-102, edition 6 | RSS-102, edition 5"),
        ({"simultaneous": "none"}, "Simultaneous transmission | A + B | –"),
        ({"judgements": [JUDGEMENT]}, "For every transmitter: The far-field formula is used close to the antenna."),
        ({"lab": {"judgements": [{"code": "one-milliwatt-term", "reason": "Tiny.", "transmitter": "A"}]}}, "For A: A "),
        ({"waive": [{"code": "no-tune-up", "reason": "Fixed."}]}, "no tune up. Reason: Fixed."),
        ({"confirmed_tables": ["ised-sar-factors"]}, "Table checked by the laboratory | – |"),
        ({"lab": {"uncertainty": "2 dB"}}, "Uncertainty | Not stated | 2 dB"),
        ({"device": {"name": "Radio", "class": "fixed"}}, "Class of device | Not stated | Fixed"),
    ],
)
def test_what_the_whole_case_states_is_compared(settings, said):
    found = compare(results("ised", WLAN, WLAN), results("ised", WLAN, WLAN, **settings))
    assert len(found.inputs) == 1 and not found.settings
    assert said in shown_text(found) and not A_KEY_OF_THE_CODE.search(shown_text(found))


def test_a_judgement_counts_by_its_reason_and_not_by_where_it_stands():
    own = results("fcc", WLAN, judgements=[JUDGEMENT])
    assert not compare(own, results("fcc", WLAN, lab={"judgements": [JUDGEMENT]})).differs
    (change,) = compare(own, results("fcc", WLAN, judgements=[{**JUDGEMENT, "reason": "Measured."}])).inputs
    assert change.before.endswith("It overstates.") and change.after.endswith("Measured.")


def test_an_answer_to_a_question_is_an_input():
    mode = {**WLAN, "modes": [{"name": "m", "row": "t1:1"}]}
    question = {"id": "q", "code": "unread", "file": "a.csv", "place": "row 9", "text": "Not read.", "rows": "t1:1"}
    question |= {"answers": ["no-source"], "assumed": "no-source"}
    answered = {**question, "answer": "no-source"}
    found = compare(results("fcc", mode, questions=[question]), results("fcc", mode, questions=[answered]))
    (change,) = found.inputs
    assert change.before.endswith("It is open.") and change.after.endswith("Answer: no source.")
    assert found.notes == ("The earlier evaluation has 1 open question on its source data.",)


def test_a_market_and_a_transmitter_come_and_go():
    small, large = results("fcc", WLAN), results("fcc ised", WLAN, radio("915 MHz", "10 dBm", cable_loss="1 dB"))
    more, less = compare(small, large), compare(large, small)
    assert [change.label for change in more.inputs] == [
        "Transmitter added",
        "Mode added",
        "Rules",
        "Simultaneous transmission",
    ]
    assert more.inputs[1].after == (
        "Frequency: 915 MHz. Power: 10 dBm (10 mW) conducted. Antenna gain: 0 dBi. Distance: 20 cm. Cable loss: 1 dB."
    )
    assert [(change.after, change.before) for change in less.inputs] == [(c.before, c.after) for c in more.inputs]
    assert [(one.verdict_before, one.verdict_after) for one in less.assessments] == [("pass", "pass"), ("pass", None)]


def test_identity_and_report_settings_are_listed_apart():
    device = {"name": "Radio", "fcc_id": "2AXYZ-1", "kc_number": "R-1"}
    new = results("fcc", WLAN, device=device, report={"number": "TR-2", "date": "2027-01-05"}, lab={"name": "Lab"})
    found = compare(results("fcc", WLAN, report={"number": "TR-1"}), new)
    assert found.differs and not found.inputs
    assert [(change.before, change.after) for change in found.settings] == [
        (None, "FCC ID 2AXYZ-1"),
        (None, "KC number R-1"),
        ("TR-1", "TR-2"),
        ("Not stated", "2027-01-05"),
        ("Not stated", "Lab"),
    ]


def test_rows_that_share_a_name_are_paired_by_their_figures():
    rows = [(2412, 17, 2), (2437, 18, 2), (2437, 15, 5), (2462, 16, 2)]
    old = table_of(*rows)
    assert not compare(old, table_of(*reversed(rows))).differs

    found = compare(old, table_of((2462, 16, 2), (2437, 19, 5), (2437, 18, 3), (2412, 17, 2)))
    assert [(change.subject, change.label) for change in found.inputs] == [
        ("A, OFDM at 2437 MHz (1 of 2)", "Power"),
        ("A, OFDM at 2437 MHz (2 of 2)", "Antenna gain"),
    ]
    assert [row.change_db for row in found.assessments[0].rows] == [0, 4, 1, 0]
    (repeated,) = compare(old, table_of(*rows, rows[0])).inputs
    assert repeated.label == "Mode added"


def test_one_change_to_every_mode_is_one_line():
    found = compare(table_of((2412, 17, 2), (2437, 18, 2)), table_of((2412, 17, 4), (2437, 18, 4)))
    assert listed(found.inputs) == [("A, all modes", "Antenna gain", "2 dBi", "4 dBi")]


def test_any_two_samples_can_be_compared_and_each_equals_what_it_embeds():
    samples = [evaluate(load_case(path)) for path in sorted(SAMPLES.glob("*.yaml"))]
    for old, new in zip(samples, samples[1:] + samples[:1], strict=True):
        assert not compare(old, as_embedded(old)).inputs
        found = compare(old, new)
        assert found.inputs and not A_KEY_OF_THE_CODE.search(shown_text(found))


def test_the_exit_status_says_whether_an_input_differs(folder, cli):
    Path("same.yaml").write_text("# A comment\n" + SIMPLE.replace("20 dBm", "100 mW"))
    Path("other.yaml").write_text(SIMPLE.replace("3 dBi", "2 dBi"))
    Path("numbered.yaml").write_text(SIMPLE + "report: {number: TR-2}")
    Path("bad.yaml").write_text(SIMPLE.replace("20 dBm", "20"))
    Path("bad.pdf").write_text("no PDF")
    names = ["same.yaml", "other.yaml", "numbered.yaml", "bad.yaml", "bad.pdf", "absent.yaml", "absent.pdf", "."]
    assert [cli("diff", "a.yaml", name).code for name in names] == [0, 1, 1, 2, 2, 2, 2, 2]
    assert cli("diff", "a.yaml", "same.yaml").out.startswith("No input differs.")

    document = json.loads(cli("diff", "a.yaml", "other.yaml", "--json").out)
    assert (document["differs"], document["inputs"][0]["field"]) == (True, "gain_dbi")
    assert document["assessments"][0]["rows"][0]["change_db"] == -1


@pytest.mark.parametrize("name", ["standalone-report", "router-from-workbook", "split-tracker"])
def test_a_case_does_not_differ_from_its_own_reports(name, tmp_path, cli):
    """These have pictures, a workbook, and a document for each market."""
    case = SAMPLES / f"{name}.yaml"
    for pdf in build_report(case, tmp_path)[:-1]:
        assert (cli("diff", case, pdf).code, cli("diff", pdf, case).code) == (0, 0)
    assert "does not cover photographs or drawings" in cli("diff", pdf, case).out


def test_a_market_that_was_added_is_not_taken_for_a_split(folder, cli):
    build_report("a.yaml", "old.pdf")
    Path("a.yaml").write_text(SIMPLE + "rules: [fcc, ised]")
    assert cli("diff", "old.pdf", "a.yaml").code == 1
    build_report("a.yaml", split=True)
    shown = cli("diff", "output/a.ised.pdf", "a.yaml")
    assert shown.code == 0 and "The report is for ISED alone, so the case is not compared for FCC." in shown.out


def test_a_picture_differs_between_two_case_files(folder, cli):
    for name, side in (("a", 10), ("b", 20)):
        Path(f"{name}.svg").write_text(f'<svg xmlns="http://www.w3.org/2000/svg" width="{side}" height="9"></svg>')
        Path(f"{name}.yaml").write_text(SIMPLE + f"lab: {{logo: {name}.svg}}")
    assert [one["label"] for one in json.loads(cli("diff", "a.yaml", "b.yaml", "--json").out)["settings"]] == ["Logo"]


def test_a_profile_given_on_the_command_line_counts_for_a_case_file(folder, cli):
    Path("lab.yaml").write_text("name: Example Labs")
    cli("build", "a.yaml", "--lab", "lab.yaml")
    assert [cli("diff", "output/a.pdf", "a.yaml", *more).code for more in ([], ["--lab", "lab.yaml"])] == [1, 0]


@pytest.mark.parametrize("pdf", sorted(EARLIER.glob("*/reports/*.pdf")), ids=lambda path: path.name)
def test_a_report_of_an_earlier_version_is_compared_with_its_case(pdf, cli):
    case = pdf.parents[1] / "cases" / f"{pdf.name.partition('.')[0]}.yaml"
    shown = cli("diff", pdf, case if case.exists() else pdf)
    assert shown.code == 0, shown.out
    assert ("differ from today's recomputation" in shown.out) == (pdf.name == "unscaled-sar.pdf")


def test_stored_results_that_no_longer_hold_are_named_on_the_page(folder, cli):
    pdf = EARLIER / "format-1" / "reports" / "unscaled-sar.pdf"
    cli("diff", pdf, pdf, "--pdf", "changes.pdf")
    text = pdf_text(Path("changes.pdf"))
    assert "made with version 0.1.0, differ from today's recomputation" in text
    assert "verdict was “Pass”; recomputed, it is “Fail”" in text and not A_KEY_OF_THE_CODE.search(text)


@pytest.mark.parametrize(("new", "status", "said"), [(b"2 dBi", 1, "may have been altered"), (b"2", 2, "is refused")])
def test_a_report_whose_embedded_case_was_edited_is_not_taken_on_trust(new, status, said, folder, cli):
    reader, writer = PdfReader(build_report("a.yaml")[0]), PdfWriter()
    writer.append(reader)
    for name, (content,) in reader.attachments.items():
        writer.add_attachment(name, content.replace(b"3 dBi", new))
    writer.write("edited.pdf")
    shown = cli("diff", "edited.pdf", "a.yaml")
    assert shown.code == status and said in shown.out + shown.err


def test_the_record_names_the_device_and_both_reports_and_no_class(folder, cli):
    old = SIMPLE.replace("{name: Radio}", "{name: Radio, model: R-1, fcc_id: 2AXYZ-R1, ic: 00000-R1}")
    Path("a.yaml").write_text(old + "report: {number: TR-1}")
    Path("b.yaml").write_text(old.replace("3 dBi", "5.5 dBi") + "report: {number: TR-2}\nlab: {name: Example Labs}")
    shutil.move(build_report("a.yaml")[0], "a.pdf.stale")
    assert cli("diff", "a.pdf.stale", "b.yaml", "--pdf", "changes.pdf").code == 1
    text = pdf_text(Path("changes.pdf"))
    for words in ("Example Labs", "R-1", "FCC ID 2AXYZ-R1", "IC 00000-R1", "TR-1 TR-2", "3 dBi 5.5 dBi", "+2.50"):
        assert words in text
    assert "does not say which class of permissive change applies" in text
    assert not re.search(r"Class (I|\d)", text) and not A_KEY_OF_THE_CODE.search(text)


def test_the_record_never_overwrites_an_input(folder, cli):
    pdf = build_report("a.yaml")[0]
    before = pdf.read_bytes()
    assert (cli("diff", pdf, "a.yaml", "--pdf", pdf).code, pdf.read_bytes()) == (2, before)
