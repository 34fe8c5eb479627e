"""The legal basis, the grant's conditions, Canada's declaration, and the manual's languages."""

import re

import pytest
from support import radio
from verdict_support import probed

from rf_exposure import InputError

WLAN = radio("2450 MHz", "1 W")
WORN = radio("2450 MHz", "2 mW", distance="5 mm")
DECLARES = "I declare that"


@pytest.mark.parametrize(
    ("rules", "source", "basis"),
    [
        ("fcc", WLAN, "47 CFR 2.1091."),
        ("fcc", WORN, "47 CFR 2.1093."),
        ("eu", WLAN, "Article 3.1(a) of Directive 2014/53/EU."),
        ("uk", WLAN, "regulation 6(1)(a) of the Radio Equipment Regulations 2017"),
    ],
)
def test_each_market_has_its_legal_basis(report, rules, source, basis):
    assert f"required by {basis}" in report(rules, source).text("limits")


def test_the_cases_rule_parts_replace_the_basis_of_their_own_market_only(report):
    limits = report("fcc eu", WLAN, report={"rule_parts": ["47 CFR 15.247(i)"]}).text("limits")
    assert "required by 47 CFR 15.247(i); Article 3.1(a)" in limits


def test_only_a_pass_in_the_united_states_has_conditions_for_the_grant(report):
    conclusion = report("fcc", WLAN).conclusion
    assert "Conditions for the FCC grant. The antennas must be kept at least 20 cm from all persons." in conclusion
    assert "must not be co-located" in conclusion
    assert "grant" not in report("fcc", radio("2450 MHz", "6 W")).conclusion
    assert "grant" not in report("eu", WLAN).conclusion


@pytest.mark.parametrize("form", ["appendix", "compact", "standalone"])
def test_canada_has_its_data_and_declaration_in_every_form(report, form):
    page = report("ised", WLAN, report={"form": form})
    assert DECLARES in page.text("cover_sheet") and "not one of ISED's own forms" in page.text("cover_sheet")


@pytest.mark.parametrize("source", [radio("2450 MHz", "3 W"), WORN | {"power": "10 mW"}], ids=["fails", "not shown"])
def test_there_is_nothing_to_declare_without_a_pass(report, source):
    assert DECLARES not in report("ised", source).text("cover_sheet")


def test_the_cover_sheet_shows_the_sum_that_decides(report):
    """Twice 2 W at 20 cm is 7.958 W/m², against 5.424 W/m²."""
    source = radio("2450 MHz", "2 W")
    assert "1.467" in dict(report("ised", source, source).lines("cover_sheet"))["Simultaneous transmission"]


@pytest.mark.parametrize(("language", "distance"), [("de", "20,5 cm"), ("ja", "20.5 cm"), ("ko", "20.5 cm")])
def test_the_manual_comes_in_the_languages_that_are_chosen(report, language, distance):
    source = WLAN | {"distance": "20.5 cm"}
    assert distance in report("eu", source, report={"manual_languages": [language]}).manual(language)
    assert report("eu", source).manual(language) == ""


def test_a_language_can_be_chosen_for_one_market(report):
    assert report("fcc", WLAN, report={"manual_languages": {"eu": ["de"]}}).manual("de") == ""
    assert report("eu", WLAN, report={"manual_languages": {"eu": ["de"]}}).manual("de") != ""


def test_a_language_with_no_sentences_is_an_error(report):
    with pytest.raises(InputError, match="no sentences in sv"):
        report("eu", WLAN, report={"manual_languages": ["sv"]})


def test_a_waived_finding_is_told_once_and_without_its_code(report):
    waive = [{"code": "limit-not-implemented", "reason": "It is mounted on a mast."}]
    text = report("jp", WLAN | {"distance": "1 m"}, waive=waive).text()
    assert text.count("It is mounted on a mast.") == 1
    assert not re.search(r"jp-mpe|limit-not-implemented", text)


def test_a_duty_cycle_is_given_with_the_shortest_time_in_which_it_must_be_kept(report):
    """The FCC averages the public's exposure over 30 minutes, and the EU over 6."""
    source = WLAN | {"duty_cycle": "10 %"}
    for rules, minutes in (("fcc", 30), ("fcc eu", 6)):
        page = report(rules, source)
        assert f"must not exceed 10 %. This applies in any period of {minutes} minutes." in page.manual()
        assert f"applies to any period of {minutes} minutes" in page.conclusion


def test_a_reflector_may_not_be_changed_for_one_with_less_gain(report):
    dish = radio("14 GHz", "4 W", "43.1 dBi", "10 m", aperture={"diameter": "1.2 m", "efficiency": 0.65})
    page = report("fcc", dish)
    assert "only with the antenna with which it was evaluated" in page.manual()
    assert "gain must not exceed" not in page.manual()
    assert page.lines("conclusion")[0][-1] == "120 cm"


def test_a_device_that_passes_by_sar_is_told_its_distance_as_a_fixed_one(report):
    """38 dBm reaches 0.61 mW/cm² at 28.7 cm."""
    page = report("fcc", radio("915 MHz", "30 dBm", "8 dBi", "10 cm", measured={"sar": "0.8 W/kg"}))
    assert "installed as mobile or fixed equipment, keep at least 28.7 cm" in page.manual()


def test_a_phone_with_a_higher_power_for_the_hand_may_still_be_used_at_the_head(report):
    head = probed("1880 MHz", "0 mm", sar="1 W/kg") | {"name": "Head", "power": "20 dBm"}
    hand = probed("1880 MHz", "0 mm", sar="3 W/kg") | {"name": "Hand", "power": "24 dBm", "body_part": "extremity"}
    manual = report("fcc", {"modes": [head, hand]}).manual()
    assert "for an extremity only: A, Hand." in manual and "Use it only on an extremity" not in manual


def test_a_declared_figure_with_three_decimals_is_not_rounded_below_itself(report):
    assert report("fcc", radio("2450 MHz", "0.136 dBm")).lines("conclusion")[0][3] == "0.136"


def test_a_judgement_that_no_result_needs_is_not_stated(report):
    tag = radio("8 GHz", "0.04 mW", distance="5 mm")
    assert "judgement" not in report("fcc", tag, judgements=[{"code": "near-field", "reason": "Agreed."}]).conclusion


def test_a_sum_with_a_one_milliwatt_term_is_said_to_depart_from_the_rule(report):
    """47 CFR 1.1307(b)(3)(i)(A) does not let the 1 mW exemption be used with another."""
    sources = radio("13.56 MHz", "0.3 mW", distance="5 mm"), radio("2450 MHz", "1.2 mW", distance="5 mm")
    page = report("fcc", *sources, judgements=[{"code": "one-milliwatt-term", "reason": "Agreed."}])
    assert "This departs from 47 CFR 1.1307(b)(3)(i)(A)" in page.conclusion
