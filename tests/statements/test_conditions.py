"""What must hold for a verdict, as the results give it."""

import math

from pytest import approx
from support import radio
from verdict_support import outcome, probed, reach_cm


def conditions(*sources, rules="fcc", **settings):
    return outcome(rules, *sources, **settings)["assessments"][0]["conditions"]


def test_everything_that_was_credited_is_a_condition():
    (condition,) = conditions(radio("902-928 MHz", "2 W", "5 dBi", "35 cm", cable_loss="1.5 dB", duty_cycle="40 %"))
    expected = {
        "transmitter": "A",
        "frequency_mhz": [[902, 928]],
        "min_distance_cm": 35,
        "max_gain_dbi": approx(5),
        "max_gains_dbi": [approx(5)],
        "cable_loss_db": 1.5,
        "duty_cycle": 0.4,
        "body_part": "head_body",
        "antenna_spacing_cm": None,
    }
    assert {key: condition[key] for key in expected} == expected


def test_each_transmitter_has_its_own_distance_stated_or_solved():
    sources = radio("2450 MHz", "30 W", distance="min"), radio("150 MHz", "5 W", distance="3 m")
    solved, stated = conditions(*sources, simultaneous="none")
    assert reach_cm(30000, 1) <= solved["min_distance_cm"] < reach_cm(30000, 1) + 0.1
    assert stated["min_distance_cm"] == 300


def test_a_solved_gain_is_never_rounded_up():
    (condition,) = conditions(radio("2450 MHz", "400 mW", "max"))
    highest_dbi = 10 * math.log10(4 * math.pi * 400 / 400)
    assert highest_dbi - 0.01 < condition["max_gain_dbi"] <= highest_dbi


def test_bands_are_apart_only_where_they_differ():
    def bands(second_gain):
        modes = [radio("2450 MHz", "100 mW", "2 dBi"), radio("5500 MHz", "50 mW", second_gain)]
        return [(one["frequency_mhz"], round(one["max_gain_dbi"], 6)) for one in conditions({"modes": modes})]

    assert bands("2 dBi") == [([[2450, 2450], [5500, 5500]], 2)]
    assert bands("6 dBi") == [([[2450, 2450]], 2), ([[5500, 5500]], 6)]


def test_chains_give_the_gain_of_each_antenna():
    chains = [{"power": "50 mW", "gain": "2 dBi"}, {"power": "50 mW", "gain": "5 dBi"}]
    (condition,) = conditions({"frequency": "5500 MHz", "distance": "20 cm", "chains": chains})
    assert condition["max_gains_dbi"] == approx([2, 5])


def test_a_sar_has_its_body_part_and_no_distance_unless_one_is_stated():
    (limb,) = conditions(probed("900 MHz", "0 mm", sar="3 W/kg"), body_part="extremity")
    (unplaced,) = conditions({"frequency": "900 MHz", "measured": {"sar": "1 W/kg"}})
    assert (limb["body_part"], limb["min_distance_cm"]) == ("extremity", 0)
    assert (unplaced["min_distance_cm"], unplaced["max_gain_dbi"]) == (None, None)


def test_a_spacing_that_a_sum_rests_on_is_a_condition():
    small = radio("13.56 MHz", "0.8 mW", distance="5 mm")
    assert all(one["antenna_spacing_cm"] >= 2 for one in conditions(small, small, antenna_spacing="3 cm"))
