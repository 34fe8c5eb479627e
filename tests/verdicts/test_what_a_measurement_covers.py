"""A measurement decides only what it covers: its own frequencies, its own quantity, its own distance."""

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, results
from verdict_support import outcome, probed, sums, told

COIL = {"wireless_power": {"coil_power": "5 W"}}
IMPLANT = {"body_part": "implant"}
SAR = {"sar": "1 W/kg"}
DENSITY = {"power_density": "1 W/m2"}
BOTH_FIELDS = {"e_field": "1 V/m", "h_field": "0.001 A/m"}
H_ALONE = {"h_field": "0.001 A/m"}

# The rule, the source, its verdict, and the codes of all of its remarks but those on limits that are not implemented.
COVERED = {
    "a field above the table": ("fcc-mpe", probed("101 GHz", "1 m", **DENSITY), EVALUATE, ["out-of-range"]),
    "a field around an implant": ("fcc-mpe", probed("402 MHz", "1 m", **DENSITY) | IMPLANT, EVALUATE, ["implant"]),
    "an excess around an implant": (
        "fcc-mpe",
        probed("402 MHz", "1 m", power_density="99 W/m2") | IMPLANT,
        EVALUATE,
        ["implant"],
    ),
    "SAR at the top of its range": ("fcc-mpe", probed("6 GHz", "5 mm", **SAR), PASS, []),
    "SAR and a density at the top": (
        "fcc-mpe",
        probed("6 GHz", "5 mm", power_density="99 W/m2", **SAR),
        PASS,
        ["input-unused"],
    ),
    "SAR at the foot of its range": ("fcc-mpe", probed("100 kHz", "5 mm", **SAR), PASS, []),
    "SAR below its range": ("fcc-mpe", probed("99 kHz", "5 mm", **SAR, **BOTH_FIELDS), EVALUATE, ["out-of-range"]),
    "SAR and a density above the table": (
        "fcc-mpe",
        probed("5-101 GHz", "5 mm", **SAR, **DENSITY),
        EVALUATE,
        ["out-of-range"],
    ),
    "SAR with no limits": ("icnirp", probed("900 MHz", "5 mm", **SAR), EVALUATE, ["out-of-range"]),
    "SAR with no limits, and an excess": (
        "icnirp",
        probed("900 MHz", "1 m", power_density="99 W/m2", **SAR),
        FAIL,
        ["limit-exceeded", "out-of-range"],
    ),
    "SAR with no distance": ("fcc-mpe", {"frequency": "900 MHz", "measured": SAR}, PASS, ["no-test-distance"]),
    "SAR with a duty cycle": (
        "fcc-mpe",
        probed("900 MHz", "5 mm", **SAR) | {"duty_cycle": "50 %"},
        PASS,
        ["duty-not-applied"],
    ),
    "SAR without E": ("ised-mpe", probed("6.78 MHz", "5 mm", **SAR, **H_ALONE), EVALUATE, ["nerve-stimulation"]),
    "SAR without H": ("ised-mpe", probed("6.78 MHz", "5 mm", e_field="1 V/m", **SAR), EVALUATE, ["nerve-stimulation"]),
    "SAR with both fields": ("ised-mpe", probed("6.78 MHz", "5 mm", **SAR, **BOTH_FIELDS), PASS, []),
    "SAR with too high a field": (
        "ised-mpe",
        probed("6.78 MHz", "5 mm", e_field="84 V/m", **H_ALONE, **SAR),
        FAIL,
        ["limit-exceeded"],
    ),
    "SAR at 10 MHz": ("ised-mpe", probed("10 MHz", "5 mm", **SAR), PASS, []),
    "a declared coil": ("fcc-mpe", probed("5 MHz", "15 cm", **BOTH_FIELDS) | COIL, PASS, []),
    "a declared coil at 30 MHz": ("fcc-mpe", probed("30 MHz", "15 cm", **BOTH_FIELDS) | COIL, PASS, []),
    "no coil above 30 MHz": ("fcc-mpe", probed("31 MHz", "15 cm", **BOTH_FIELDS) | COIL, EVALUATE, ["under-20-cm"]),
    "a coil probed close": ("fcc-mpe", probed("5 MHz", "14 cm", **BOTH_FIELDS) | COIL, PASS, ["measured-close"]),
    "a coil probed under a bound": (
        "fcc-mpe",
        probed("5 MHz", "<19 cm", **BOTH_FIELDS) | COIL,
        PASS,
        ["measured-close"],
    ),
    "a radio at 1 MHz": ("fcc-mpe", probed("1 MHz", "15 cm", **BOTH_FIELDS), EVALUATE, ["under-20-cm"]),
    "an excess where SAR decides": (
        "fcc-mpe",
        probed("6 GHz", "5 cm", power_density="99 W/m2"),
        EVALUATE,
        ["under-20-cm"],
    ),
    "E alone, far from a source under 30 MHz": (
        "fcc-mpe",
        probed("29 MHz", "5 m", e_field="1 V/m"),
        EVALUATE,
        ["one-field-only"],
    ),
    "E alone, far from a source at 30 MHz": (
        "fcc-mpe",
        probed("30 MHz", "5 m", e_field="1 V/m"),
        PASS,
        ["one-field-only"],
    ),
    "E alone at 30 MHz, for ICNIRP": ("icnirp", probed("30 MHz", "5 m", e_field="1 V/m"), EVALUATE, ["one-field-only"]),
    "E alone, far from a source above 30 MHz": ("fcc-mpe", probed("31 MHz", "5 m", e_field="1 V/m"), PASS, []),
    "E alone, inside λ/2π": ("fcc-mpe", probed("31 MHz", "1 m", e_field="1 V/m"), EVALUATE, ["one-field-only"]),
    "H alone, inside λ/2π of a coil": ("fcc-mpe", probed("13.56 MHz", "20 cm", **H_ALONE), PASS, ["one-field-only"]),
    "H alone of a coil, for Korea": ("kr-mpe", probed("13.56 MHz", "20 cm", **H_ALONE), EVALUATE, ["one-field-only"]),
    "a station that Japan may list": (
        "jp-mpe",
        probed("28 GHz", "5 cm", power_density="15 W/m2"),
        EVALUATE,
        ["station-kind"],
    ),
    "any station in Japan at 30 GHz": (
        "jp-mpe",
        probed("30 GHz", "5 cm", power_density="15 W/m2"),
        EVALUATE,
        ["station-kind"],
    ),
    "any station in Japan above 30 GHz": ("jp-mpe", probed("31 GHz", "5 cm", power_density="15 W/m2"), PASS, []),
    "a probe further out than people": (
        "fcc-mpe",
        probed("900 MHz", "20 cm", **DENSITY) | {"measured_at": "30 cm"},
        EVALUATE,
        ["measured-at-odds"],
    ),
    # 20 W at 20 cm is calculated as 39.8 W/m².
    "9 dB under a calculated excess": (
        "fcc-mpe",
        probed("2 GHz", "20 cm", power_density="5 W/m2") | {"eirp": "20 W"},
        PASS,
        [],
    ),
    "11 dB under a calculated excess": (
        "fcc-mpe",
        probed("2 GHz", "20 cm", power_density="3 W/m2") | {"eirp": "20 W"},
        PASS,
        ["measured-at-odds"],
    ),
    "far under a calculated pass": (
        "fcc-mpe",
        probed("2 GHz", "20 cm", power_density="0.1 W/m2") | {"eirp": "4 W"},
        PASS,
        [],
    ),
    "SAR beside a calculated excess": (
        "fcc-mpe",
        probed("2 GHz", "20 cm", **SAR) | {"eirp": "20 W"},
        EVALUATE,
        ["measured-at-odds"],
    ),
}


def row_of(rule, source):
    return results(rule, source, tune_up="0 dB").assessments[0].rows[0]


@pytest.mark.parametrize("name", COVERED)
def test_the_verdict_and_its_reasons(name):
    rule, source, verdict, reasons = COVERED[name]
    row = row_of(rule, source)
    remarks = [remark for remark in row.remarks if remark.code != "limit-not-implemented"]
    assert (row.verdict, [remark.code for remark in remarks]) == (verdict, reasons)
    for remark in remarks:
        assert remark.severity in ("error", "warning", "note")
        assert "None" not in remark.problem


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("SAR below its range", ["0.099 MHz", "0.1–6000 MHz"]),
        ("SAR and a density at the top", ["6000 MHz"]),
        ("SAR without E", ["10 MHz"]),
        ("a coil probed close", ["14 cm"]),
        ("a probe further out than people", ["at 30 cm", "at 20 cm"]),
        ("11 dB under a calculated excess", ["397.9 %", "10 dB"]),
        ("SAR beside a calculated excess", ["20 cm"]),
    ],
)
def test_the_figures_in_a_reason(name, figures):
    rule, source, _, (code,) = COVERED[name]
    assert [figure for figure in figures if figure not in told(outcome(rule, source), code)] == []


@pytest.mark.parametrize(("distance", "limit_w_m2"), [("5 mm", 10), ("20 cm", 0.02619 * 2400**0.6834)])
def test_beside_a_sar_a_density_covers_a_portable_source_only_above_6_ghz(distance, limit_w_m2):
    row = row_of("ised-mpe", probed("2400-7000 MHz", distance, **SAR, **DENSITY))
    assert [check.limit for check in row.checks] == [1.6, approx(limit_w_m2, rel=1e-3)]
    assert row.method == "measured-sar"


@pytest.mark.parametrize("name", ["a station that Japan may list", "an excess where SAR decides"])
def test_a_measurement_that_cannot_show_an_excess_fails_no_sum(name):
    rule, source, *_ = COVERED[name]
    assert [one["verdict"] for one in sums(outcome(rule, source, source))] == [EVALUATE]


def test_a_sar_at_20_cm_enters_a_sum_with_no_less_than_the_calculated_exposure():
    source = probed("2 GHz", "20 cm", sar="0.16 W/kg")
    with_a_power = source | {"eirp": "3 W"}  # 59.7 %
    assert [one["verdict"] for one in sums(outcome("fcc-mpe", source, source))] == [EVALUATE]
    assert [one["ratio"] for one in sums(outcome("fcc-mpe", with_a_power, with_a_power))] == [approx(1.1937, rel=1e-4)]
