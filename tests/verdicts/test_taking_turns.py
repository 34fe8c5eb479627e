"""Sources that are not added, but could use each other's pauses.

At 20 cm and 2450 MHz the FCC's limit is a time-averaged EIRP of 5026.5 mW.
"""

import random

import pytest
from report_page import Page
from support import PASS, results
from verdict_support import findings, outcome

LIMIT_MW = 5026.5
PAUSES = "No other mode or transmitter may use the pauses of a duty cycle"


def source(peak_ratio, duty_percent):
    values = {"frequency": "2450 MHz", "gain": "0 dBi", "distance": "20 cm", "duty_cycle_justification": "A timer."}
    return values | {"power": f"{peak_ratio * LIMIT_MW:.1f} mW", "duty_cycle": f"{duty_percent} %"}


def severities(found):
    return [finding["severity"] for finding in findings(found, "taking-turns")]


def test_two_transmitters_that_could_fill_each_others_pauses_are_told_not_to(tmp_path):
    found = results("fcc", source(1.8, 50), source(1.8, 50), simultaneous="none", tune_up="0 dB")
    page = Page(found, tmp_path)
    assert found.verdict == PASS and severities(found.to_dict()) == ["warning"]
    assert PAUSES in page.manual() and PAUSES in page.conclusion.replace(page.manual(), "")


def test_the_same_holds_for_the_modes_of_one_transmitter():
    found = outcome("fcc", {"modes": [source(9, 10) | {"name": "Burst"}, source(0.9, 100) | {"name": "Steady"}]})
    assert severities(found) == ["note"]
    assert all(condition["pauses_kept_free"] for condition in found["assessments"][0]["conditions"])


@pytest.mark.parametrize(
    ("sources", "settings"),
    [
        ([source(1.8, 50)], {}),
        ([source(0.9, 80), source(0.9, 80)], {"simultaneous": "none"}),  # within the limit with no pauses
        ([source(4, 10), source(4, 10)], {"simultaneous": "none"}),  # within it when added
        ([source(0.9, 50), source(0.9, 50)], {}),  # they are added
    ],
)
def test_nothing_is_asked_where_taking_turns_cannot_exceed_the_limit(sources, settings):
    found = outcome("fcc", *sources, **settings)
    assert found["verdict"] == PASS and severities(found) == []


def worst_schedule(peaks_and_duties):
    """The time-averaged ratio if the strongest source takes all the time that it may, then the next, and so on."""
    ratio, time_left = 0.0, 1.0
    for peak, duty_percent in sorted(peaks_and_duties, reverse=True):
        time = min(duty_percent / 100, time_left)
        ratio, time_left = ratio + peak * time, time_left - time
    return ratio


def test_every_schedule_that_the_conditions_allow_passes():
    rng = random.Random(7)
    exceeding = 0
    for _ in range(100):
        duties = [rng.choice([5, 12.5, 50, 100]) for _ in range(rng.choice([2, 3]))]
        drawn = [(rng.uniform(0.05, 0.99) * 100 / duty, duty) for duty in duties]
        found = outcome("fcc", *(source(*one) for one in drawn), simultaneous="none")
        if worst_schedule(drawn) > 1.001:
            exceeding += 1
            assert severities(found) == ["warning"], drawn
    assert exceeding >= 30
