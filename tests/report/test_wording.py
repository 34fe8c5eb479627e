"""What the first page, the conclusion and the manual's sentence say of a case."""

import pytest
from support import document, radio, results

from rf_exposure.report.layout.text import lines


def for_the_manual(found):
    return {one.markets: " ".join(text for _, text in one.by_language) for one in document(found).conclusion.manual}


@pytest.mark.parametrize("rule", ["fcc-exemption", "fcc-kdb447498-v06", "ised-exemption", "eu-exemption"])
@pytest.mark.parametrize("part", ["extremity", "head_body"])
def test_a_pass_for_an_extremity_is_never_offered_for_the_body(rule, part):
    found = results(rule, radio("2450 MHz", "2 mW", distance="0 mm", body_part=part))
    written, (sentence,) = document(found).conclusion.statements[0], for_the_manual(found).values()
    assert "in contact with the body" in written.statement and "no separation" in sentence
    assert (
        ("extremity only" in " ".join(written.points)) == ("only on an extremity" in sentence) == (part == "extremity")
    )


def test_a_radio_that_is_assessed_for_the_body_too_is_not_kept_to_an_extremity():
    modes = [{"name": "Hand", "body_part": "extremity", "distance": "0 mm"}, {"name": "Belt", "distance": "10 mm"}]
    found = results("fcc", radio("2450 MHz", "5 mW", modes=modes))
    assert "at least 10 mm" in for_the_manual(found)["FCC"] and "extremity" not in for_the_manual(found)["FCC"]
    assert "not on the head or trunk: A, Hand." in " ".join(document(found).conclusion.statements[0].points)


def test_a_market_that_passes_keeps_its_gain_when_another_allows_none():
    """3 W is 59.68 % of the FCC's limit, which leaves 2027 mW for 100 mW: 13.06 dBi. It is 110 % of Canada's."""
    found = results("fcc ised", radio("2450 MHz", "3 W"), radio("2450 MHz", "100 mW", gain="max"))
    assert list(for_the_manual(found)) == ["FCC"] and "13.06 dBi (B)" in for_the_manual(found)["FCC"]
    assert "dBi" not in document(found).summary.headline


@pytest.mark.parametrize("solved", [{"gain": "max"}, {"distance": "min"}])
@pytest.mark.parametrize("watts", [5, 6, 7, 8, 9])
def test_the_tightest_rule_is_not_chosen_by_what_rounding_leaves_of_a_margin(solved, watts):
    """At 2450 MHz Canada allows 5.42 W/m², and the others 10."""
    found = results("fcc ised eu", radio("2450 MHz", f"{watts} W") | solved)
    tightest = document(found).summary.tightest
    assert tightest == "The most restrictive requirement is ISED reference levels, general population."


def test_a_number_keeps_its_unit_and_text_stays_text():
    assert lines("<b> at 20 cm\n2 modes") == '&lt;b&gt; at <span class="whole">20 cm</span><br>2 modes'
