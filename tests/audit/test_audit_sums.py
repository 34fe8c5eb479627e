"""Printed sums, EIRPs and ratios, and claims that cannot be checked."""

import pytest
from pytest import approx
from support import radio, results

from rf_exposure import InputError
from rf_exposure.audit.audit import audit, audit_grid

# At 20 cm, over 5026.5 cm²: 0.11187 / 0.466 = 0.24007, 0.033245 / 0.60153 = 0.05527, and 0.001348 / 1.
CELLULAR = radio("699 MHz", "24 dBm", "3.5 dBi")
LORA = radio("902.3 MHz", "18.73 dBm", "3.5 dBi")
BLE = radio("2480 MHz", "7.9 dBm", "0.41 dBi")
THREE = (CELLULAR, LORA, BLE)


def sums(claimed, *transmitters, rules="fcc", **settings):
    found = audit(results(rules, *transmitters, claimed={"sum": claimed}, **settings))
    return [one for one in found if one.summed]


@pytest.mark.parametrize(
    ("printed", "cause"),
    [
        ("0.296", None),
        ("0.2967", None),
        ("29.7 %", None),
        ("0.30", None),
        ("0.241", "term-omitted"),
        ("0.146", "values-not-ratios"),
        ("0.0297", "power-of-ten"),
        ("0.35", "unexplained"),
    ],
)
def test_a_bare_sum_is_that_of_all_transmitters(printed, cause):
    (found,) = sums(printed, *THREE)
    assert (found.cause, found.computed) == (cause, approx(0.29669, abs=1e-4))


@pytest.mark.parametrize("key", ["sum", "value"])
def test_a_sum_is_recomputed_though_the_case_declares_no_such_combination(key):
    total, limit = sums([{key: "0.0566", "transmitters": ["b", "C"], "limit": "1.0"}], *THREE, simultaneous="none")
    wanted = {"transmitter": "b + C", "mode": None, "field": "sum", "printed": "0.0566", "agrees": True}
    assert wanted.items() <= total.to_dict().items()
    assert (limit.claim.field, limit.agrees) == ("sum_limit", True)


def test_a_bare_sum_may_be_that_of_any_declared_combination():
    found = sums(["0.241", "0.057"], *THREE, simultaneous=[["A", "C"], ["B", "C"]])
    assert [(one.label, one.agrees) for one in found] == [("A + C", True), ("B + C", True)]


def test_the_worst_mode_counts_unless_the_sum_names_another():
    modes = {"modes": [CELLULAR | {"name": "Band 12"}, CELLULAR | {"name": "Band 2", "frequency": "1850 MHz"}]}
    claimed = [{"sum": "0.167", "transmitters": [name, "B"]} for name in ("A", "Band 2")]
    assert [(one.agrees, one.unsafe) for one in sums(claimed, modes, LORA)] == [(False, True), (True, False)]


@pytest.mark.parametrize("limit", ["1.6", "3.0", "1.6 W/kg"])
def test_a_sum_of_ratios_is_held_against_1(limit):
    total, held = sums({"sum": "0.297", "limit": limit}, *THREE)
    assert (total.agrees, held.agrees, held.unsafe, held.computed) == (True, False, True, 1)


@pytest.mark.parametrize(("total", "limit"), [("0.50 W/kg", "1.6 W/kg"), ("0.504", "1.6"), ("0.315", "1")])
def test_estimated_sars_are_held_against_the_sar_limit(total, limit):
    # (8 + 4) mW / 5 mm × √2.48 / 7.5 is 0.5039 W/kg.
    pair = [radio("2480 MHz", power, distance="5 mm") for power in ("8 mW", "4 mW")]
    found = sums({"sum": total, "limit": limit}, *pair, rules="fcc-kdb447498-v06")
    assert [one.agrees for one in found] == [True, True]


@pytest.mark.parametrize(
    ("total", "limit"), [("0.0665 mW/cm2", "0.601 mW/cm2"), ("0.665 W/m2", "6.0 W/m2"), ("0.066", "0.6")]
)
def test_densities_that_share_a_limit_may_be_added(total, limit):
    assert [one.agrees for one in sums({"sum": total, "limit": limit}, LORA, LORA)] == [True, True]


def test_terms_that_were_each_rounded_add_up_to_a_sound_sum():
    small = radio("2450 MHz", "73 mW")  # 0.01452, and four of them 0.0581
    assert [one.agrees for one in sums(["0.04", "0.06", "0.02", "0.13"], *[small] * 4)] == [True, True, False, False]
    as_printed = small | {"claimed": {"power_density": "0.01 mW/cm2"}}
    assert sums("0.0400", *[as_printed] * 4)[0].agrees
    assert not sums("0.0400", *[small] * 4)[0].agrees


def test_a_sum_of_exemption_ratios_is_sound_unless_densities_are_printed():
    source = radio("2450 MHz", "306 mW")  # a tenth of 3060 mW, and 0.0609 mW/cm²
    assert sums("0.200", source, source)[0].agrees
    calculated = source | {"claimed": {"power_density": "0.0609 mW/cm2"}}
    assert not sums("0.200", calculated, calculated)[0].agrees


def test_rounding_does_not_excuse_a_sum_that_is_over_1():
    (found,) = sums("0.99", *[radio("2450 MHz", "1682 mW")] * 3)  # 3 × 0.3346
    assert (found.agrees, found.changes_verdict) == (False, True)


def test_a_wrong_term_is_named_as_the_cause_of_a_wrong_sum():
    (found,) = sums("0.079", CELLULAR | {"claimed": {"ratio": "0.024"}}, LORA)
    assert found.cause == "carried-over"


def test_other_claims_on_the_case_are_still_inherited_and_none_is_embedded():
    found = results("fcc", BLE, BLE, claimed={"limit": "1 mW/cm2", "sum": "0.0027"})
    audited = audit(found)
    assert [(one.claim.field, one.agrees) for one in audited] == [("limit", True), ("limit", True), ("sum", True)]
    assert "claimed" not in found.case.inputs.case
    assert "A + B" in repr(audit_grid(found, audited))


@pytest.mark.parametrize(
    ("claimed", "said"),
    [
        ({"transmitters": ["A"]}, "Add sum"),
        ({"sum": "1", "value": "1"}, "Keep one"),
        ({"sum": "1", "transmitters": ["A", "a"]}, "twice"),
        ({"sum": "1", "transmitters": ["A", "Z"]}, 'no transmitter "Z"'),
        ("-0.2", "not physical"),
    ],
)
def test_a_sum_that_cannot_be_meant_is_refused(claimed, said):
    with pytest.raises(InputError, match=said):
        sums(claimed, *THREE)


def test_what_cannot_be_checked_is_listed_if_a_list_is_given():
    claimed = [{"limit": "1 mW/cm2"}, {"rule": "fcc", "value": "1 W/kg", "power_density": "0.00135 mW/cm2"}]
    skipped = []
    found = audit(results("fcc ised", BLE | {"claimed": claimed}, claimed={"sum": "0.1"}), skipped)
    assert [one.agrees for one in found] == [True]
    assert [one.code for one in skipped] == ["ambiguous", "contradiction", "ambiguous"]
    assert {one.severity for one in skipped} == {"warning"}


@pytest.mark.parametrize(
    ("printed", "cause"),
    [
        *[(sound, None) for sound in ("23.3 dBm", "23.34 dBm", "23 dBm", "20.29 dBm", "213.8 mW", "0.107 W")],
        ("23.4 dBm", "unexplained"),
        ("21.15 dBm", "erp-for-eirp"),
        ("22.30 dBm", "tune-up-omitted"),
    ],
)
def test_an_eirp_is_the_peak_or_the_average_under_any_rule(printed, cause):
    mode = radio("2450 MHz", "20 dBm", "2.3 dBi", tune_up="1 dB", duty_cycle="50 %", claimed={"eirp": printed})
    (found,) = audit(results("fcc ised", mode))
    assert found.cause == cause


@pytest.mark.parametrize(
    ("rule", "printed", "sound"),
    [
        ("fcc", "0.0199", True),
        ("fcc", "1.99 %", True),
        ("fcc", "1.99", False),
        ("fcc", "0.141", False),
        # √(30 × 0.1 W) / 0.2 m is 8.66 V/m, of 61 V/m.
        ("eu", "0.142", True),
        ("eu", "0.0202", True),
        ("eu", "0.071", False),
    ],
)
def test_a_ratio_is_bare_or_per_cent_and_of_a_field_plain_or_squared(rule, printed, sound):
    (found,) = audit(results(rule, radio("2450 MHz", "100 mW", claimed={"ratio": printed})))
    assert found.agrees == sound


def test_a_ratio_may_come_from_the_rounded_density():
    claimed = {"power_density": "0.004 mW/cm2", "limit": "0.466 mW/cm2", "ratio": "0.00858"}  # 0.00438 unrounded
    assert [one.agrees for one in audit(results("fcc", radio("699 MHz", "22 mW", claimed=claimed)))] == [True] * 3
