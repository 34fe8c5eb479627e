import json
from math import log10

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support import PASS, assessment, radio, results, row

from rf_exposure.rules.registry import rule_ids

RULES = st.sampled_from(rule_ids())
MPE_RULES = st.sampled_from(["fcc-mpe", "ised-mpe", "eu-mpe", "icnirp-2020"])
EDGES = st.sampled_from([0.3, 1.34, 10, 30, 48, 100, 300, 400, 1500, 2000, 5800, 6000])
MHZ = st.integers(-40, 499).map(lambda hundredths: round(10 ** (hundredths / 100), 4)) | EDGES
DBM = st.integers(-200, 500).map(lambda tenths: tenths / 10)
DBI = st.integers(-100, 200).map(lambda tenths: tenths / 10)
CM = st.integers(-30, 400).map(lambda hundredths: round(10 ** (hundredths / 100), 2))
STEP = st.integers(1, 100).map(lambda tenths: tenths / 10)


def source(mhz, dbm, dbi, cm):
    return radio(f"{mhz} MHz", f"{dbm} dBm", dbi if dbi == "max" else f"{dbi} dBi", cm if cm == "min" else f"{cm} cm")


@given(MPE_RULES, MHZ, DBM, DBI, CM, STEP)
def test_more_power_or_gain_or_less_distance_never_lowers_a_ratio(rule, mhz, dbm, dbi, cm, step):
    before = row(rule, **source(mhz, dbm, dbi, cm))["ratio"]
    for worse in (
        source(mhz, dbm + step, dbi, cm),
        source(mhz, dbm, dbi + step, cm),
        source(mhz, dbm, dbi, cm / (1 + step)),
    ):
        assert row(rule, **worse)["ratio"] > before


@given(RULES, MHZ, DBM, DBI, CM, STEP)
def test_more_power_never_turns_a_verdict_into_a_pass(rule, mhz, dbm, dbi, cm, step):
    weaker, stronger = (row(rule, **source(mhz, power, dbi, cm))["verdict"] for power in (dbm, dbm + step))
    assert weaker == PASS or stronger != PASS


@given(MPE_RULES, MHZ, DBM, DBI, CM)
def test_equivalent_units_agree(rule, mhz, dbm, dbi, cm):
    other = radio(f"{mhz * 1000:.1f} kHz", f"{10 ** (dbm / 10 - 3)} W", f"{dbi - 2.15} dBd", f"{cm / 2.54} in")
    radiated = {
        "frequency": f"{mhz} MHz",
        "distance": f"{cm} cm",
        "field_strength": f"{dbm + dbi + 90 + 10 * log10(30 / 9)} dBuV/m",
        "measured_at": "3 m",
    }
    expected = row(rule, **source(mhz, dbm, dbi, cm))["ratio"]
    assert [row(rule, **mode)["ratio"] for mode in (other, radiated)] == approx([expected] * 2)


@given(MPE_RULES, st.integers(300, 90000), DBM, st.integers(20, 500), st.integers(0, 20))
def test_a_solved_gain_passes_and_one_step_more_does_not(rule, mhz, dbm, cm, other_dbm):
    other = source(2450, other_dbm, 0, 20)
    solved = assessment(rule, source(mhz, dbm, "max", cm), other)
    beyond = assessment(rule, source(mhz, dbm, round(solved["rows"][0]["gain_dbi"] + 0.01, 2), cm), other)
    assert solved["verdict"] == PASS != beyond["verdict"]


@given(RULES, MHZ, DBM, DBI)
def test_a_solved_distance_passes_and_one_step_less_does_not(rule, mhz, dbm, dbi):
    solved = assessment(rule, source(mhz, dbm, dbi, "min"), source(2450, -10, 0, 20))
    distance_cm = solved["rows"][0]["distance_cm"]
    assert solved["verdict"] == PASS
    if distance_cm > 0.5:
        assert (
            assessment(rule, source(mhz, dbm, dbi, round(distance_cm - 0.1, 1)), source(2450, -10, 0, 20))["verdict"]
            != PASS
        )


@given(RULES, st.lists(MHZ, min_size=3, max_size=3).map(sorted), DBM, CM)
def test_a_range_is_never_judged_more_kindly_than_a_frequency_in_it(rule, frequencies, dbm, cm):
    low, inside, high = frequencies
    whole, point = row(rule, **source(f"{low}-{high}", dbm, 0, cm)), row(rule, **source(inside, dbm, 0, cm))
    assert point["verdict"] == PASS or whole["verdict"] != PASS
    if whole["method"] == point["method"] and point["margin_db"] is not None:
        assert whole["margin_db"] <= point["margin_db"] + 1e-9


@given(
    RULES,
    st.lists(
        st.tuples(MHZ, DBM, DBI | st.just("max"), CM) | st.tuples(MHZ, DBM, DBI, st.just("min")), min_size=1, max_size=3
    ),
)
def test_nothing_passes_with_a_ratio_over_1(rule, sources):
    found = json.loads(json.dumps(results(rule, *(source(*one) for one in sources)).to_dict(), allow_nan=False))
    parts = [part for one in found["assessments"] for part in (*one["rows"], *one["combinations"])]
    assert all(part["ratio"] <= 1 + 1e-9 for part in parts if part["verdict"] == PASS)
    assert (found["verdict"] == PASS) == all(part["verdict"] == PASS for part in parts)
