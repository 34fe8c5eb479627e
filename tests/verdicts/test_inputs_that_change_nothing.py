"""A field that was given and changed nothing is reported. One that counted is not."""

import pytest
from support import radio
from verdict_support import findings, outcome, probed, told

MOBILE = radio("2450 MHz", "100 mW")
WORN = radio("2450 MHz", "2 mW", distance="5 mm")
SAR = probed("2450 MHz", "5 mm", sar="0.6 W/kg")
RADIATED = {"frequency": "2450 MHz", "eirp": "100 mW", "distance": "20 cm"}
FIELD = {"frequency": "2450 MHz", "field_strength": "90 dBuV/m", "distance": "20 cm"}
CHAINS = {"frequency": "2450 MHz", "chains": [{"power": "50 mW", "gain": "1 dBi"}] * 2, "distance": "20 cm"}
DISH = radio("14 GHz", "1 W", "41.1 dBi", "30 m")
DRIFTING = {drift: probed("2450 MHz", "5 mm", sar="0.6 W/kg", drift=drift) for drift in ("0.1 dB", "-0.1 dB")}
# The field, a word of its finding, a source for which it changes nothing, and one for which it counts.
FIELDS = [
    ({"power": "80 mW", "gain": "0 dBi"}, "declared power", SAR, SAR | {"measured_power": "70 mW"}),
    ({"gain": "2 dBi"}, "The gain", RADIATED, MOBILE),
    ({"gain": "2 dBi"}, "The gain", SAR, WORN),
    ({"cable_loss": "1 dB"}, "cable loss", RADIATED, MOBILE),
    ({"reflection": "ground"}, "reflection", WORN, MOBILE),
    ({"reflection": "full"}, "reflection", SAR, MOBILE),
    (
        {"aperture": {"diameter": "1 m", "efficiency": 0.6}},
        "aperture",
        DISH | {"power": "0.5 mW", "distance": "10 cm"},
        DISH,
    ),
    ({"compare": "e_field"}, "by E", MOBILE, radio("150 MHz", "1 W", distance="1 m")),
    ({"near_field_justification": "A whip."}, "near-field", MOBILE, radio("14 MHz", "5 W", distance="1 m")),
    ({"body_part": "extremity"}, "extremity", MOBILE, WORN),
    ({"body_part": "extremity"}, "extremity", probed("900 MHz", "30 cm", e_field="9 V/m"), SAR),
    ({"correlated": False}, "correlated", MOBILE, CHAINS),
    ({"duty_cycle_justification": "Slotted."}, "justification", MOBILE, MOBILE | {"duty_cycle": "25 %"}),
    ({"bandwidth": "20 MHz"}, "bandwidth", MOBILE, radio("3600 MHz", "100 mW", band="n48")),
    ({}, "positive drift", DRIFTING["0.1 dB"], DRIFTING["-0.1 dB"]),
    ({}, "SAR", probed("28 GHz", "5 mm", sar="0.6 W/kg", power_density="3 W/m2"), SAR),
    ({}, "field", probed("2450 MHz", "5 mm", sar="0.6 W/kg", e_field="9 V/m"), SAR),
]


@pytest.mark.parametrize(("field", "word", "idle", "counted"), FIELDS, ids=[entry[1] for entry in FIELDS])
def test_a_mode_s_field(field, word, idle, counted):
    assert word in told(outcome("fcc", idle | field), "input-unused")
    assert word not in told(outcome("fcc", counted | field), "input-unused")


def test_caps_that_are_for_other_rules():
    capped = MOBILE | {"power_limits": [{"eirp": "4 W", "cite": "The licence", "rules": ["ised"]}]}
    assert "caps" in told(outcome("fcc", capped), "input-unused")
    assert not findings(outcome("fcc ised", capped), "input-unused")


def test_a_spacing_on_which_no_sum_rests():
    small = radio("13.56 MHz", "0.8 mW", distance="5 mm")
    assert "spacing" in told(outcome("fcc", MOBILE, MOBILE, antenna_spacing="3 cm"), "input-unused")
    assert not findings(outcome("fcc", small, small, antenna_spacing="3 cm"), "input-unused")


def test_an_edition_of_a_rule_that_is_not_asked_for():
    assert "edition" in told(outcome("fcc", MOBILE, editions={"rss-102": 5}), "input-unused")
    assert not findings(outcome("ised", MOBILE, editions={"rss-102": 5}), "input-unused")


def test_an_inherited_test_distance_with_no_field_strength():
    assert "measured_at" in told(outcome("fcc", MOBILE, measured_at="3 m"), "input-unused")
    assert not findings(outcome("fcc", MOBILE, FIELD, measured_at="3 m"), "input-unused")


def test_an_inherited_field_counts_if_any_mode_uses_it():
    assert not findings(outcome("fcc", WORN, MOBILE, reflection="ground"), "input-unused")


@pytest.mark.parametrize("source", [MOBILE, WORN, SAR, RADIATED, CHAINS])
def test_a_plain_case_has_nothing_unused(source):
    assert not findings(outcome("fcc ised eu", source), "input-unused")
