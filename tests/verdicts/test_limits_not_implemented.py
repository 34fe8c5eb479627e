"""A case that comes within reach of a limit which the tool does not apply is told so."""

import pytest
from report_page import Page
from support import radio, results
from verdict_support import outcome, probed, told

SAR = probed("1900 MHz", "5 mm", sar="0.6 W/kg")
MOBILE = radio("1900 MHz", "100 mW")


def density(frequency, distance="5 mm"):
    return probed(frequency, distance, power_density="3 W/m2")


def pulsed(power, duty_cycle, distance="20 cm"):
    return radio("3 GHz", power, distance=distance, duty_cycle=duty_cycle)


# The rule, the population, words of the finding, a source within reach, and one just out of it.
REACH = [
    ("fcc", "general", "whole-body SAR", SAR, MOBILE),
    ("ised", "general", "whole-body SAR", SAR, MOBILE),
    ("eu", "general", "whole-body SAR", SAR, MOBILE),
    (
        "eu",
        "general",
        "limb currents",
        radio("108 MHz", "1 W", distance="2 m"),
        radio("112 MHz", "1 W", distance="2 m"),
    ),
    ("eu", "occupational", "pulses for workers", pulsed("1 W", "0.9 %"), pulsed("1 W", "1 %")),
    ("eu", "general", "pulses close", pulsed("1 W", "0.09 %", "5 mm"), pulsed("1 W", "0.1 %", "5 mm")),
    ("eu", "general", "pulses close", pulsed("1 W", "0.09 %", "19 cm"), pulsed("1 W", "0.09 %")),
    ("eu", "general", "1 cm²", density("26 GHz"), density("26 GHz", "20 cm")),
    ("ised", "general", "absorbed power density", density("6500 MHz"), density("6500 MHz", "20 cm")),
    ("ised", "general", "absorbed power density", density("7100 MHz"), density("7200 MHz")),
    ("ised", "general", "4 cm²", density("7200 MHz"), density("7100 MHz")),
    ("icnirp-2020", "general", "less than 6 minutes", pulsed("25 W", "10 %"), pulsed("15 W", "10 %")),
    ("icnirp-2020", "general", "1 cm²", density("31 GHz"), density("29 GHz")),
]


@pytest.mark.parametrize(("rules", "population", "words", "inside", "outside"), REACH, ids=[one[2] for one in REACH])
def test_only_a_source_within_reach_is_told(rules, population, words, inside, outside):
    assert words in told(outcome(rules, inside, population=population), "limit-not-implemented")
    assert words not in told(outcome(rules, outside, population=population), "limit-not-implemented")


def test_the_report_qualifies_its_pass(tmp_path):
    page = Page(results("ised", density("6500 MHz"), tune_up="0 dB"), tmp_path)
    assert "not assessed" in page.banner
    assert "Absorbed power density is not assessed here." in page.conclusion
    assert "No SAR evaluation is required" not in page.conclusion
