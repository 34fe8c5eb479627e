"""Where a judgement or one input would settle a verdict, the first message says so, in words that can be pasted."""

import re

import pytest
import yaml
from support import EVALUATE, PASS, radio
from verdict_support import outcome, probed, told

NFC = {"name": "NFC: tag", "frequency": "13.56 MHz", "field_strength": "50 dBuV/m", "measured_at": "3 m"}
BLE = radio("2450 MHz", "1 mW", distance="5 mm")


@pytest.mark.parametrize(
    ("rules", "sources", "codes"),
    [
        ("eu fcc ised", [NFC | {"distance": "20 cm"}], {"radiated-as-power"}),
        ("fcc", [NFC | {"distance": "5 mm"}, BLE | {"power": "2 mW"}], {"radiated-as-power", "one-milliwatt-term"}),
        ("ised jp", [BLE | {"frequency": "2402-2480 MHz"}], {"jp-unlisted-station"}),
        ("ised", [radio("5825 MHz", "0.5 mW", distance="5 mm")], {"ised-top-row"}),
        ("fcc", [probed("450 MHz", "5 mm", sar="2 W/kg") | {"duty_cycle": "50 %"}], {"duty-on-measured"}),
    ],
)
def test_the_first_message_has_the_judgements_to_paste(rules, sources, codes):
    before = outcome(rules, *sources)
    pasted = yaml.safe_load(re.search(r"judgements: \[.*\]", before["findings"][0]["message"])[0])
    assert before["verdict"] != PASS and {one["code"] for one in pasted["judgements"]} == codes
    assert outcome(rules, *sources, **pasted)["verdict"] == PASS


def test_a_missing_gain_is_named_with_a_value_that_passes():
    source = NFC | {"distance": "20 cm"}
    assert "would pass with gain: 0 dBi" in outcome("fcc", source)["findings"][0]["message"]
    assert outcome("fcc", source | {"gain": "0 dBi"})["verdict"] == PASS


def test_nothing_is_offered_that_would_not_settle_it():
    found = outcome("fcc jp", {"frequency": "2450 MHz", "eirp": "1 W", "distance": "5 mm"})
    assert found["verdict"] == EVALUATE
    assert not any("judgements:" in one["message"] or "gain: 0" in one["message"] for one in found["findings"])


def test_a_gain_that_is_named_passes_the_sum_too():
    """The other radio takes 1 W / 5026.5 cm² = 19.89 %, which leaves 4026.5 mW: 6.04 dBi."""
    strong, other = radio("2450 MHz", "1 W", "9 dBi"), radio("5500 MHz", "1 W")
    assert "with a gain of 6.04 dBi" in told(outcome("fcc", strong, other), "limit-exceeded").replace("\xa0", " ")
    assert outcome("fcc", strong | {"gain": "6.04 dBi"}, other)["verdict"] == PASS


def test_a_remedy_that_cannot_mend_the_sum_says_so():
    strong = radio("2450 MHz", "1 W", "9 dBi")
    assert "does not settle the sums" in told(outcome("fcc", strong, strong), "limit-exceeded")


@pytest.mark.parametrize(
    "given",
    [{"field_strength": "42 dBuA/m @ 10 m"}, {"eirp": "7.5 mW"}, {"power": "4 W", "gain": "-30 dBi"}],
)
def test_no_way_round_is_advised_for_a_loop_that_could_be_over_the_limit(given):
    """7.5 mW gives 0.005 A/m at 25 cm as 1/r, and (352/25)² times that as 1/r³. The EU's limit is 0.073 A/m."""
    found = outcome("eu", {"frequency": "13.56 MHz", "distance": "25 cm", **given})
    assert found["verdict"] == EVALUATE
    assert "would pass" not in " ".join(finding["cure"] for finding in found["findings"])


def test_a_loop_that_passes_by_the_labs_judgement_is_still_warned_of():
    loop = {"frequency": "13.56 MHz", "distance": "25 cm", "power": "4 W", "gain": "-30 dBi"}
    found = outcome("fcc", loop, judgements=[{"code": "near-field", "reason": "Agreed."}])
    assert "46 dB higher" in told(found, "near-field-scaled")


@pytest.mark.parametrize(("count", "expected"), [(1, PASS), (2, EVALUATE)])
def test_a_spacing_that_one_antenna_states_holds_for_the_only_other(count, expected):
    tag = radio("8 GHz", "0.9 mW", distance="5 mm")
    assert outcome("fcc", tag | {"antenna_spacing": "25 mm"}, *[tag] * count)["verdict"] == expected
