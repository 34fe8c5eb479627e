"""The conclusion names the rule that was met or missed, and each point names what it is about."""

import re

import pytest
from support import radio
from verdict_support import probed

V06 = "fcc-kdb447498-v06"
WLAN = radio("2450 MHz", "1 W")
WORN = radio("2450 MHz", "1 mW", distance="5 mm")
# A citation of each rule, with whatever the rule data puts around it.
MPE = r"[^:]{0,10}1\.1310(?!\(b\))[^:]{0,50}?"
SAR = r"47 CFR 1\.1310\(b\) and \(c\)"
EXEMPTION = r"[^:]{0,10}1\.1307\(b\)\(3\)[^:]{0,50}?"
EXCLUSION = r"[^:]{0,10}KDB 447498 D01[^:]{0,50}?"
NO_SAR = "No SAR evaluation is required."


def sar(value):
    return probed("900 MHz", "5 mm", sar=value)


STATEMENTS = {
    "calculated": ("fcc", [WLAN], f"The device complies with the limits of {MPE}, under the conditions"),
    "measured": ("fcc", [sar("1 W/kg")], f"The device complies with the limits of {SAR}, under the conditions"),
    "exempt": ("fcc", [WORN], f"Every transmitter is exempt from routine evaluation under {EXEMPTION}, under the"),
    "excluded": (V06, [WORN], f"Every transmitter is excluded from SAR testing under {EXCLUSION}, under the"),
    "mixed": ("fcc", [WORN, WLAN], f"under {EXEMPTION}, or evaluated and within the limits of {MPE}, under the"),
    "not shown": ("fcc", [WORN | {"power": "1 W"}], f"does not show that the device meets {EXEMPTION}"),
    "over": ("fcc", [WLAN | {"power": "6 W"}], f"exceeds an exposure limit of {MPE}"),
    "SAR over": ("fcc", [sar("2 W/kg"), WLAN], rf"exceeds an exposure limit of {SAR}"),
    "SAR over alone": ("fcc", [{"modes": [sar("2 W/kg"), WLAN]}], rf"exceeds an exposure limit of {SAR}\."),
    "sum over": ("fcc", [sar("1 W/kg"), sar("1 W/kg"), WORN], r"Further evaluation is required.*Peak SARs need not"),
}


@pytest.mark.parametrize("kind", STATEMENTS)
def test_the_statement_cites_the_rule_that_decided(report, kind):
    rules, sources, statement = STATEMENTS[kind]
    conclusion = report(rules, *sources).conclusion
    assert re.search(statement, conclusion)
    assert "None" not in conclusion


def test_what_is_said_of_sar_follows_from_what_was_measured(report):
    assert f"This holds at a separation of 20 cm or more. {NO_SAR}" in report("fcc", WLAN).conclusion
    assert "No further evaluation of local SAR is required." in report("fcc", sar("1 W/kg")).conclusion
    assert NO_SAR not in report("fcc", probed("140 kHz", "10 cm", e_field="6 V/m", h_field="0.3 A/m")).conclusion


def test_a_rule_that_holds_some_transmitters_speaks_of_those_alone(report):
    calculated = WLAN | {"only": ["fcc-mpe"]}
    conclusion = report("fcc-mpe fcc-exemption", calculated, calculated, WORN | {"only": ["fcc-exemption"]}).conclusion
    assert "The transmitters assessed under this rule are exempt" in conclusion
    assert "whose verdict must be read with this one: A; B." in conclusion
    assert "Every transmitter" not in conclusion
    assert "The device complies" not in conclusion
    assert NO_SAR not in conclusion


def test_a_failing_source_is_named_with_its_excess_and_its_remedy(report):
    """8 W reaches 1 mW/cm² at 25.23 cm."""
    conclusion = report("fcc", WLAN | {"power": "8 W"}).conclusion
    assert "A: 1.592 mW/cm² is over the limit" in conclusion
    assert "A: By itself it would pass at 25.3 cm" in conclusion
    assert "every sum" not in conclusion


def test_a_failing_sum_is_named_with_its_share(report):
    """7 W over 5026.5 cm²."""
    conclusion = report("fcc", WLAN | {"power": "3 W"}, WLAN | {"power": "4 W"}).conclusion
    assert "A + B: The sum is 139.3 % of the limit." in conclusion


@pytest.mark.parametrize(
    "other", [WLAN | {"gain": "max"}, WLAN | {"only": ["occupational"]}, radio("1880 MHz", "2.5 W", band="LTE B2")]
)
def test_no_distance_is_offered_for_what_distance_does_not_cure(report, other):
    assert "every sum would pass" not in report("fcc", WLAN, other).conclusion


@pytest.mark.parametrize(
    ("rules", "source", "ending"),
    [
        ("fcc", radio("6000 MHz", "1 W", distance="5 mm"), "An evaluation of SAR is required."),
        ("fcc", radio("5900-6100 MHz", "1 W", distance="5 mm"), "An evaluation of SAR and power density is required."),
        ("fcc", radio("6000-6100 MHz", "1 W", distance="5 mm"), "An evaluation of SAR and power density is required."),
        ("fcc", radio("6001 MHz", "1 W", distance="5 mm"), "An evaluation of power density is required."),
        ("eu", radio("8 GHz", "1 W", distance="5 mm"), "An evaluation of SAR is required."),
        ("eu-exemption", {"frequency": "2450 MHz", "power": "1 W"}, "An evaluation of its exposure is required."),
        ("fcc-mpe", radio("2450 MHz", "1 W", distance="5 cm"), "SAR must be evaluated, unless an exemption applies."),
        ("fcc-mpe", radio("8 GHz", "1 W", distance="5 cm"), "must be measured, unless an exemption applies."),
        ("eu-mpe", radio("8 GHz", "1 W", distance="5 cm"), "SAR must be evaluated, unless an exemption applies."),
        ("icnirp-2020", radio("2450 MHz", "1 W", distance="5 cm"), "must be assessed outside this report."),
    ],
)
def test_the_next_step_follows_the_top_of_the_sar_range(report, rules, source, ending):
    assert ending in report(rules, source).conclusion


def test_for_the_eu_s_workers_the_sar_range_ends_at_6_ghz(report):
    source = radio("8 GHz", "1 W", distance="5 cm")
    assert "An evaluation of power density is required." in report("eu", source, population="occupational").conclusion
    assert "The power density must be measured" in report("eu-mpe", source, population="occupational").conclusion


def test_a_calculation_under_20_cm_is_given_with_its_distance(report):
    said = "A: At 50 mm, under 20 cm, a calculated exposure cannot show compliance. SAR must be evaluated"
    assert said in report("fcc-mpe", WLAN | {"distance": "5 cm"}).conclusion


def test_a_gap_that_reaches_20_cm_moves_the_conditions(report):
    """20 W EIRP is over the MPE limit up to 39.9 cm."""
    assert (
        "A: It passes close in, but not at every greater distance: between 20 cm and 39.9 cm another test "
        "applies, which it does not meet. The conditions therefore ask for the greater distance."
    ) in report(V06, radio("5500 MHz", "200 mW", "20 dBi", "10 cm")).conclusion


def test_a_gap_under_20_cm_is_told_and_moves_nothing(report):
    """At 50 mm step a) rounds 3.04 to 3.0. Beyond it, step b) starts from 95.8 mW."""
    conclusion = report(V06, radio("2450 MHz", "97 mW", distance="50 mm")).conclusion
    assert "but not at every greater one" in conclusion
    assert "ask for the greater distance" not in conclusion


def test_a_judgement_is_given_with_whom_it_is_for_and_what_it_allows(report):
    judgements = [{"code": "near-field", "reason": "Agreed."}]
    assert (
        "judgement of the laboratory (A): The far-field formula is used close to the antenna. Reason: Agreed."
    ) in report("fcc", radio("14 MHz", "20 W", distance="2 m"), judgements=judgements).conclusion


def test_an_unconfirmed_table_is_named(report):
    conclusion = report("fcc", WORN | {"power": "5 mW", "body_part": "extremity"}).conclusion
    assert re.search(r"not been checked against the official text: [^.]*xtremit", conclusion)


def test_an_exemption_that_is_met_beside_an_excess_is_shown_as_of_no_use(report):
    """2 W is under the 3060 mW threshold, and four times its 0.398 mW/cm² is over the limit."""
    text = report("fcc-exemption", WLAN | {"power": "2 W", "reflection": "full"}).text("results")
    assert "Cannot be used. An exemption does not lift the limit" in text


def test_a_calculated_source_shows_the_exemptions_that_it_missed(report):
    lines = report("fcc-exemption", WLAN | {"power": "4 W"}).lines("results")
    assert ["4000", "3060", "130.7", "Not met."] in [cells[1:] for cells in lines]


def test_a_route_that_was_tried_nearer_is_shown_with_that_distance(report):
    lines = report("ised", radio("13.56 MHz", "50 mW")).lines("results")
    (met,) = [cells[0] for cells in lines if cells[-1] == "Met."]
    assert re.match(r".*SAR.*, at 19\.9 cm", met)


def test_a_limit_that_is_not_assessed_at_a_distance_leaves_no_doubt_about_sar(report):
    conclusion = report("eu", radio("100 MHz", "1 W", distance="2 m")).conclusion
    assert "limb currents" in conclusion
    assert NO_SAR in conclusion


def test_the_modes_for_workers_are_named_wherever_they_are_spoken_of(report):
    modes = [WLAN | {"name": "Low"}, WLAN | {"name": "High", "power": "9 W", "only": ["occupational"]}]
    conclusion = report("fcc", {"modes": modes}, population="both").conclusion
    assert set(re.findall(r"where the general population is exposed: (.*?)\.", conclusion)) == {"A, High"}


@pytest.mark.parametrize(("power", "noted"), [("1 W", False), ("2 W", True)])
def test_a_sum_says_when_exempt_sources_enter_with_their_calculated_exposure(report, power, noted):
    """Twice 2 W is over the threshold of 3060 mW."""
    source = WLAN | {"power": power}
    assert ("enters with its calculated exposure" in report("fcc-exemption", source, source).text()) == noted


def test_a_portable_source_that_is_calculated_shows_the_exemptions_that_it_missed(report):
    judgements = [{"code": "near-field", "reason": "Agreed."}]
    lines = report("fcc", radio("60 GHz", "200 mW", distance="5 cm"), judgements=judgements).lines("results")
    assert ["200.0", "1.000", "Not met."] in [[*cells[1:3], cells[-1]] for cells in lines]
