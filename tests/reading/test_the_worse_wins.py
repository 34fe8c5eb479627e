"""Where the highest or the lowest of several values is kept, the worse one wins in whatever order they stand.

Each example is tried in every order of its values. The figures are drawn from a seeded generator.
"""

import math
import random
from itertools import permutations
from pathlib import Path

import pytest
from pytest import approx
from support import SPHERE_CM2, case_text, workbook

from rf_exposure import evaluate, load_case
from rf_exposure.case.loader import load_text
from rf_exposure.model.changes import changed_mode, with_answers
from rf_exposure.model.questions import Change

pytestmark = pytest.mark.usefixtures("folder")

CASE = """\
device: {name: Router}
rules: [fcc]
distance: 20 cm
tune_up: 0 dB
transmitters:
  - {name: A, modes_from: t.csv}
"""
HEAD = "Mode,Frequency (MHz),Power (dBm),Gain (dBi)"


def dbm(power_mw):
    return 10 * math.log10(power_mw)


def total_dbm(*powers_dbm):
    return dbm(sum(10 ** (power_dbm / 10) for power_dbm in powers_dbm))


FIGURES = {
    "power": lambda mode: dbm(mode.peak_conducted_mw),
    "eirp": lambda mode: dbm(mode.peak_eirp_mw),
    "measured": lambda mode: dbm(mode.measured_power_mw),
    "gain": lambda mode: mode.gain_dbi,
    "measured-margin": lambda mode: mode.tune_up_db,
    "best chain's gain": lambda mode: max(chain.gain_dbi for chain in mode.chains),
    "tune-up": lambda mode: mode.tune_up_db,
    "duty": lambda mode: 100 * mode.duty_cycle,
    "distance": lambda mode: mode.distance_cm,
    "loss": lambda mode: mode.cable_loss_db,
    "lowest frequency": lambda mode: mode.low_mhz,
    "highest frequency": lambda mode: mode.high_mhz,
    "chains": lambda mode: len(mode.chains),
}
# What each figure is drawn from.
DRAWN = {
    "power": range(10, 22),
    "eirp": range(10, 22),
    "measured": range(10, 18),
    "gain": range(3, 12),
    "measured-margin": range(16, 20),
    "best chain's gain": range(3, 12),
    "tune-up": [0.5, 1, 1.5, 2, 2.5],
    "duty": range(10, 90, 10),
    "distance": range(21, 60),
    "loss": [0.5, 1, 1.5, 2, 2.5],
    "lowest frequency": range(2412, 2473, 5),
    "highest frequency": range(2412, 2473, 5),
    "chains": [2, 3, 4],
}


def orders(name, figure):
    """Every order of three different values."""
    return permutations(random.Random(name).sample(DRAWN[figure], 3))


def read(table):
    Path("t.csv").write_text(table + "\n", "utf-8")
    Path("a.yaml").write_text(CASE, "utf-8")
    return load_case("a.yaml")


def last_mode(case):
    return list(case.modes)[-1]


def at_its_worst(case):
    """The case under the worst answer to each of its questions."""
    return with_answers(case, [question.changes_of(question.worst) for question in case.questions])


# A table with three values in it, the figure of its last mode that they decide, and how.
AS_READ = {
    "powers by channel": (
        "Mode,Frequency (MHz),Power low (dBm),Power mid (dBm),Power high (dBm),Gain (dBi)\n11b,2412,{},{},{},2",
        "power",
        max,
    ),
    "powers of antennas used alone": (
        "Mode,Frequency (MHz),Ant 1 power (dBm),Ant 2 power (dBm),Ant 3 power (dBm),Gain (dBi)\n"
        "11n SISO,2412,{},{},{},2",
        "power",
        max,
    ),
    "EIRPs": ("Mode,Frequency (MHz),EIRP low (dBm),EIRP mid (dBm),EIRP high (dBm)\n11b,2412,{},{},{}", "eirp", max),
    "measured powers": (
        "Mode,Frequency (MHz),Max tune-up power (dBm),Measured power low (dBm),Measured power mid (dBm),"
        "Measured power high (dBm),Gain (dBi)\n11b,2412,20,{},{},{},2",
        "measured",
        max,
    ),
    "measured and plain powers beside a maximum": (
        "Mode,Frequency (MHz),Max tune-up power (dBm),Measured power (dBm),Peak power (dBm),"
        "Conducted power (dBm),Gain (dBi)\n11b,2412,20,{},{},{},2",
        "measured",
        max,
    ),
    "measured powers beside an EIRP": (
        "Mode,Frequency (MHz),EIRP (dBm),Measured power low (dBm),Measured power mid (dBm),"
        "Measured power high (dBm)\n11b,2412,20,{},{},{}",
        "measured",
        max,
    ),
    "gains in columns": (
        "Mode,Frequency (MHz),Power (dBm),Gain A (dBi),Gain B (dBi),Gain C (dBi)\n11b,2412,20,{},{},{}",
        "gain",
        max,
    ),
    "gains in prose": (
        "Mode,Frequency (MHz),Power (dBm)\n11b,2412,20\n\nThe chip antenna has {} dBi\n"
        "The whip antenna has {} dBi\nThe panel antenna has {} dBi",
        "gain",
        max,
    ),
    "tolerances in columns": (
        HEAD + ",Tolerance (dB),Tolerance (dB),Tolerance (dB)\n11b,2412,20,2,{},{},{}",
        "tune-up",
        max,
    ),
    "tolerances of chains in columns": (
        "Mode,Frequency (MHz),Ant 1 power (dBm),Ant 2 power (dBm),Ant 3 power (dBm),Gain (dBi)\n"
        "HT20,2412,15±{},15±{},15±{},2",
        "tune-up",
        max,
    ),
    "tolerances of chains in rows": (
        "Mode,Antenna,Frequency (MHz),Power (dBm),Tolerance (dB),Gain (dBi)\nHT20 MIMO,1,2412,15,{},2\n"
        "HT20 MIMO,2,2412,15,{},2\nHT20 MIMO,3,2412,15,{},2",
        "tune-up",
        max,
    ),
    "tolerances of chains in two forms": (
        "Mode,Antenna,Frequency (MHz),Target power (dBm),Tolerance (dB),Gain (dBi)\n"
        "HT20 MIMO,1,2412,15±{},,2\nHT20 MIMO,2,2412,15,{},2\nHT20 MIMO,3,2412,15,{},2",
        "tune-up",
        max,
    ),
    "gains of chains in rows": (
        "Mode,Antenna,Frequency (MHz),Power (dBm),Gain (dBi)\nHT20 MIMO,1,2412,15±1,{}\n"
        "HT20 MIMO,2,2412,15±1,{}\nHT20 MIMO,3,2412,15±1,{}",
        "gain",
        max,
    ),
    "duty cycles": (HEAD + ",Duty cycle (%),Duty cycle (%),Duty cycle (%)\n11b,2412,20,2,{},{},{}", "duty", max),
    "distances": (HEAD + ",Distance (cm),Distance (cm),Distance (cm)\n11b,2412,20,2,{},{},{}", "distance", min),
    "cable losses": (HEAD + ",Cable loss (dB),Cable loss (dB),Cable loss (dB)\n11b,2412,20,2,{},{},{}", "loss", min),
    "bandwidths": (
        "Mode,Frequency (MHz),Power,Gain (dBi),Bandwidth (MHz),Bandwidth (MHz),Bandwidth (MHz)\n"
        "11b,2412,0 dBm/MHz,2,{},{},{}",
        "power",
        lambda values: dbm(max(values)),
    ),
    "start of a list of frequencies": (HEAD + "\n11b,{}/{}/{},20,2", "lowest frequency", min),
    "end of a list of frequencies": (HEAD + "\n11b,{}/{}/{},20,2", "highest frequency", max),
    "start of the frequencies over powers": (
        "Mode,Power at {} MHz (dBm),Power at {} MHz (dBm),Power at {} MHz (dBm),Gain (dBi)\n11b,20,19,18,2",
        "lowest frequency",
        min,
    ),
    "end of the frequencies over powers": (
        "Mode,Power at {} MHz (dBm),Power at {} MHz (dBm),Power at {} MHz (dBm),Gain (dBi)\n11b,20,19,18,2",
        "highest frequency",
        max,
    ),
}
UNDER_THE_WORST_ANSWERS = {
    "start of a blank frequency": (
        HEAD + "\n11b,{},20,2\n11g,{},20,2\nHT20,{},20,2\nHT40,,20,2",
        "lowest frequency",
        min,
    ),
    "end of a blank frequency": (
        HEAD + "\n11b,{},20,2\n11g,{},20,2\nHT20,{},20,2\nHT40,,20,2",
        "highest frequency",
        max,
    ),
    "the tolerance of a blank maximum": (
        "Mode,Frequency (MHz),Measured power (dBm),Max tune-up power (dBm),Gain (dBi)\n"
        "11b,2412,{},20,2\n11g,2412,{},20,2\nHT20,2412,{},20,2\nHT40,2422,5,,2",
        "measured-margin",
        lambda values: 20 - min(values),
    ),
    "powers that may be chains": (
        "Mode,Frequency (MHz),Power (dBm),Power (dBm),Power (dBm),Gain (dBi)\nHT20,2412,{},{},{},2",
        "power",
        lambda values: total_dbm(*values),
    ),
    "gains for chains": (
        "Mode,Frequency (MHz),Ant 1 power (dBm),Ant 2 power (dBm),Ant 1 gain (dBi),Ant 2 gain (dBi)\n"
        "HT20,2412,15,15,{},{}\n\nOptional antenna: {} dBi",
        "best chain's gain",
        max,
    ),
    "other gains in prose": (
        HEAD + "\n11b,2412,20,2\n\nOptional antenna: {} dBi\nOptional whip: {} dBi\nOptional panel: {} dBi",
        "gain",
        max,
    ),
    "other gains in one sentence": (
        HEAD + "\n11b,2412,20,2\n\nAntennas of {} dBi or {} dBi or {} dBi may be fitted",
        "gain",
        max,
    ),
    "other powers in prose": (
        HEAD + "\n11b,2412,5,2\n\nBoost mode {} dBm\nExport model {} dBm\nTest mode {} dBm",
        "power",
        max,
    ),
    "other distances in prose": (
        HEAD + ",Distance (cm)\n11b,2412,20,2,80\n\nKeep {} cm from the body\nSeparation: {} cm\n"
        "It may be used at {} cm",
        "distance",
        min,
    ),
    "gains of a further radio": (
        HEAD + "\n11b,2412,20,2\n\nThe LoRa radio has 14 dBm with {} dBi or {} dBi or {} dBi",
        "gain",
        max,
    ),
    "counts of chains": (HEAD + "\nHT20,2412,20,2\n\nMIMO with {}TX or {}TX or {}TX", "chains", max),
    "a blank gain": (HEAD + "\n11b,2412,20,{}\n11g,2412,20,{}\nHT20,2412,20,{}\nHT40,2422,20,", "gain", max),
    "a blank tolerance": (
        HEAD + ",Tolerance (dB)\n11b,2412,20,2,{}\n11g,2412,20,2,{}\nHT20,2412,20,2,{}\nHT40,2422,20,2,",
        "tune-up",
        max,
    ),
    "a blank distance": (
        HEAD + ",Distance (mm)\n11b,2412,20,2,{}\n11g,2412,20,2,{}\nHT20,2412,20,2,{}\nHT40,2422,20,2,",
        "distance",
        lambda values: min(values) / 10,
    ),
    "a blank maximum": (
        "Mode,Frequency (MHz),Measured power (dBm),Max tune-up power (dBm),Gain (dBi)\n11b,2412,{0},{0},2\n"
        "11g,2412,{1},{1},2\nHT20,2412,{2},{2},2\nHT40,2422,5,,2",
        "power",
        max,
    ),
    "a further radio's power": (
        HEAD + "\n11b,2412,{},2\n11g,2412,{},2\nHT20,2412,{},2\n\nWi-Fi and LoRa transmit simultaneously",
        "power",
        max,
    ),
    "a further radio's gain": (
        HEAD + "\n11b,2412,20,{}\n11g,2412,20,{}\nHT20,2412,20,{}\n\nThe LoRa radio has 14 dBm",
        "gain",
        max,
    ),
    "a further radio's tolerance": (
        HEAD + ",Tolerance (dB)\n11b,2412,20,2,{}\n11g,2412,20,2,{}\nHT20,2412,20,2,{}\n\nThe LoRa radio has 14 dBm",
        "tune-up",
        max,
    ),
    "a further radio's distance": (
        HEAD + ",Distance (cm)\n11b,2412,20,2,{}\n11g,2412,20,2,{}\nHT20,2412,20,2,{}\n\nThe LoRa radio has 14 dBm",
        "distance",
        min,
    ),
}


@pytest.mark.parametrize("name", AS_READ)
def test_a_table_gives_the_worse_value(name):
    table, figure, worse = AS_READ[name]
    for values in orders(name, figure):
        assert FIGURES[figure](last_mode(read(table.format(*values)))) == approx(worse(values), abs=1e-3), values


@pytest.mark.parametrize("name", UNDER_THE_WORST_ANSWERS)
def test_the_worst_answer_gives_the_worse_value(name):
    table, figure, worse = UNDER_THE_WORST_ANSWERS[name]
    for values in orders(name, figure):
        assert FIGURES[figure](last_mode(at_its_worst(read(table.format(*values))))) == approx(
            worse(values), abs=1e-3
        ), values


def test_rows_that_may_be_chains_add_up_each_with_its_own_gain():
    correlated_mw = sum(math.sqrt(10 ** (eirp_dbm / 10)) for eirp_dbm in (22, 23, 18)) ** 2
    for rows in permutations([(20, 2), (17, 6), (14, 4)]):
        table = "\n".join([HEAD, *(f"HT20,2412,{power},{gain}" for power, gain in rows)])
        highest_mw = max(mode.peak_eirp_mw for mode in at_its_worst(read(table)).modes)
        assert highest_mw == approx(correlated_mw), rows


def test_of_several_rows_for_one_antenna_the_strongest_is_its_chain():
    for powers in orders("one antenna", "power"):
        rows = [f"HT20 MIMO,1,2412,{power},2" for power in powers]
        table = "\n".join(["Mode,Antenna,Frequency (MHz),Power (dBm),Gain (dBi)", *rows, "HT20 MIMO,2,2412,15,2"])
        highest_mw = max(mode.peak_conducted_mw for mode in read(table).modes)
        assert dbm(highest_mw) == approx(total_dbm(max(powers), 15), abs=0.01), powers


def test_of_a_sheet_that_is_not_read_the_strongest_row_is_added():
    for powers in orders("sheet", "power"):
        unread = [[f"SF{number}", 915, power, 2] for number, power in enumerate(powers, 7)]
        Path("t.xlsx").write_bytes(workbook(A=[HEAD.split(","), ["11b", 2412, 5, 2]], B=[HEAD.split(","), *unread]))
        Path("a.yaml").write_text(CASE.replace("t.csv", "{file: t.xlsx, sheet: A}"), "utf-8")
        highest_mw = max(mode.peak_conducted_mw for mode in at_its_worst(load_case("a.yaml")).modes)
        assert dbm(highest_mw) == approx(max(powers)), powers


def test_a_stated_power_is_no_question_if_the_highest_of_like_rows_has_it():
    for powers in orders("like rows", "power"):
        rows = [f"11b,{mhz},{power},2" for mhz, power in zip((2412, 2437, 2462), powers, strict=True)]
        assert read("\n".join([HEAD, *rows, "", f"Maximum output power {max(powers)} dBm"])).questions == ()


def test_a_further_radio_with_no_frequency_takes_that_of_the_strongest_mode():
    for rows in permutations(["11b,2412,12,2", "11g,2437,20,2", "HT20,2462,16,2"]):
        case = read("\n".join([HEAD, *rows]))
        every_row = frozenset(mode.row for mode in case.modes)
        assert last_mode(with_answers(case, [[Change(every_row, new_radio="Other")]])).low_mhz == 2437


def test_of_several_answers_the_worst_of_each_figure_holds():
    chains = [{"power": "10 mW", "gain": "2 dBi"}, {"power": "20 mW", "gain": "5 dBi"}]
    mode = last_mode(typed(chains=chains))
    changes = [
        Change(gain_dbi=4, distance_cm=15, range_mhz=(2400, 2420), chains=3, per_chain=True),
        Change(gain_dbi=3, distance_cm=10, range_mhz=(2410, 2480), chains=4, per_chain=True),
        Change(gain_dbi=1, distance_cm=30, range_mhz=(2405, 2450), chains=2, per_chain=True),
    ]
    for order in permutations(changes):
        worst = changed_mode(mode, order)
        assert (worst.distance_cm, worst.low_mhz, worst.high_mhz) == (10, 2400, 2480)
        assert [(chain.power_mw, chain.gain_dbi) for chain in worst.chains] == [(10, 4), (20, 5), (20, 5), (20, 5)]


def typed(**fields):
    source = {"frequency": "2412 MHz", "distance": "20 cm"} | fields
    return load_text(case_text("fcc", source))


def test_typed_chains_take_their_greatest_tolerance():
    for tolerances in orders("typed chains", "tune-up"):
        chains = [{"power": f"15 ± {tolerance} dBm", "gain": "2 dBi"} for tolerance in tolerances]
        assert last_mode(typed(chains=chains)).tune_up_db == max(tolerances)


def test_a_typed_list_of_frequencies_spans_them_all():
    for items in permutations(["902-915", "863-870", "920-928"]):
        (mode,) = typed(frequency=", ".join(items) + " MHz", eirp="1 W").modes
        assert (mode.low_mhz, mode.high_mhz) == (863, 928)


def test_a_sum_takes_the_worst_mode_of_each_transmitter():
    for powers in orders("modes", "eirp"):
        modes = [{"name": f"M{index}", "eirp": f"{power} dBm"} for index, power in enumerate(powers)]
        case = case_text("fcc", {"modes": modes}, {"eirp": "1 W"}, frequency="2412 MHz", distance="20 cm")
        (assessment,) = evaluate(load_text(case)).assessments
        assert assessment.combinations[0].ratio == approx((10 ** (max(powers) / 10) + 1000) / SPHERE_CM2)


@pytest.mark.parametrize("bandwidths", ["20,10", "10,20"])
def test_of_two_bandwidths_the_narrower_bounds_a_power_limit_per_mhz(bandwidths, tmp_path):
    """47 CFR 96.41(b) allows 23 dBm in 10 MHz, and so 26 dBm in 20 MHz. This has 25 dBm."""
    heads = "Band,Power (dBm),Gain (dBi),Bandwidth (MHz),Channel bandwidth (MHz)"
    (tmp_path / "t.csv").write_text(f"{heads}\nLTE B48,23,2,{bandwidths}\n")
    (tmp_path / "a.yaml").write_text("device: {name: A}\ndistance: 20 cm\ntransmitters_from: t.csv\n")
    assert evaluate(load_case(tmp_path / "a.yaml")).verdict == "fail"
