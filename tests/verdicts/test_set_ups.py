"""A measurement belongs to its set-up: no mode passes on one that understates its own exposure."""

import random

import pytest
from support import EVALUATE, FAIL, PASS, radio
from verdict_support import findings, outcome, probed, rows, verdict

from rf_exposure.case import set_ups
from rf_exposure.case.mode_fields import MODE_FIELDS

SAR_LIMITS = {"head_body": 1.6, "extremity": 4}
BANDS = {"2412-2462 MHz": 1, "5180-5825 MHz": 2.5}  # with how strongly a made-up device couples in each
ANTENNAS = {"PIFA": 1, "Slot": 3}


def test_the_table_has_every_mode_field_and_no_other():
    assert set_ups.SET_UP.keys() == MODE_FIELDS.keys()


def a_set_up(rng):
    return {
        "frequency": rng.choice(list(BANDS)),
        "dbm": rng.choice([14, 17, 20]),
        "chains": rng.choice([1, 1, 2, 4]),
        "dbi": rng.choice([0, 3]),
        "loss_db": rng.choice([0, 2]),
        "mm": rng.choice([5, 10]),
        "duty": rng.choice([50, 100]),
        "body_part": rng.choice(list(SAR_LIMITS)),
        "antenna": rng.choice(list(ANTENNAS)),
    }


def true_share(set_up):
    """The SAR of a made-up device over its limit, but for one factor. Each part of the set-up bears on it."""
    decibels = set_up["dbm"] + set_up["dbi"] - set_up["loss_db"]
    share = 10 ** (decibels / 10) * set_up["chains"] ** 2 * set_up["duty"] / set_up["mm"]
    share *= BANDS[set_up["frequency"]] * ANTENNAS[set_up["antenna"]]
    over_10_g = 0.5 if set_up["body_part"] == "extremity" else 1
    return share * over_10_g / SAR_LIMITS[set_up["body_part"]]


def as_fields(set_up):
    power, gain = f"{set_up['dbm']} dBm", f"{set_up['dbi']} dBi"
    fields = {"power": power, "gain": gain}
    if set_up["chains"] > 1:
        fields = {"chains": [fields] * set_up["chains"]}
    return fields | {
        "frequency": set_up["frequency"],
        "cable_loss": f"{set_up['loss_db']} dB",
        "distance": f"{set_up['mm']} mm",
        "duty_cycle": f"{set_up['duty']} %",
        "body_part": set_up["body_part"],
        "antenna": set_up["antenna"],
    }


def total_mw(set_up):
    return f"{set_up['chains'] * 10 ** (set_up['dbm'] / 10):.6f} mW"


def verdict_and_truth(rng):
    """A device is measured in one set-up, and a mode changes one part of that. Gives the mode's true share too."""
    measured_in = a_set_up(rng)
    part = rng.choice(list(measured_in))
    used_in = measured_in | {part: a_set_up(rng)[part]}
    share = rng.uniform(0.5, 0.99) * (0.4 if measured_in["body_part"] == "extremity" and rng.random() < 0.7 else 1)
    sar = f"{share * SAR_LIMITS[measured_in['body_part']]:.6f} W/kg"
    transmitter = as_fields(measured_in) | {"measured": {"sar": sar}}
    mode = as_fields(used_in)
    if rng.random() < 0.5:
        transmitter["measured_power"] = total_mw(measured_in)
    if rng.random() < 0.4:
        mode["measured_power"] = total_mw(used_in)
    if rng.random() < 0.3:
        mode["measured"] = {"e_field": "1 V/m"}
    (row,) = rows(outcome("fcc", transmitter | {"modes": [mode]}))
    return row["verdict"], share * true_share(used_in) / true_share(measured_in)


def trials(count):
    rng = random.Random(2)
    return (verdict_and_truth(rng) for _ in range(count))


def test_no_mode_passes_on_a_measurement_that_understates_it():
    found = list(trials(400))
    assert [share for verdict, share in found if verdict == PASS and share > 1.000001] == []
    assert sum(verdict == PASS for verdict, _ in found) > 200


@pytest.mark.parametrize(
    "guard", ["_FREQUENCY", "_POWER", "_CHAINS", "_GAIN", "_LOSS", "_DISTANCE", "_DUTY_CYCLE", "_BODY_PART", "_ANTENNA"]
)
def test_the_property_fails_without_any_one_guard(guard, monkeypatch):
    removed = getattr(set_ups, guard)
    fewer = {key: tuple(one for one in aspects if one is not removed) for key, aspects in set_ups.SET_UP.items()}
    monkeypatch.setattr(set_ups, "SET_UP", fewer)
    assert any(verdict == PASS and share > 1.000001 for verdict, share in trials(1500))


def verdicts(source, *modes, **settings):
    named = [{"name": f"M{index}", **mode} for index, mode in enumerate(modes)]
    return [row["verdict"] for row in rows(outcome("fcc", source | {"modes": named}, **settings))]


SAR = radio("2450 MHz", "20 dBm", distance="10 mm", measured={"sar": "1.2 W/kg"})


def test_a_drift_belongs_to_its_measurement():
    drifting = SAR | {"measured": {"sar": "1.2 W/kg", "drift": "-0.5 dB"}}
    assert verdicts(drifting, {}, {"measured": {"drift": "0 dB", "e_field": "1 V/m"}}) == [PASS, EVALUATE]


def test_a_sar_for_one_market_is_not_lent_to_another():
    assert verdicts(SAR | {"only": ["eu"]}, {"only": ["fcc"]}) == [EVALUATE]


def test_a_duty_cycle_is_scaled_for_by_the_lab_s_judgement():
    judgements = [{"code": "duty-on-measured", "reason": "Measured with the key down."}]
    assert verdicts(SAR | {"duty_cycle": "25 %"}, {"duty_cycle": "50 %"}, judgements=judgements) == [PASS]


def test_another_channel_s_measured_power_does_not_take_the_tune_up_away():
    """1.5 W/kg with 1 dB of tune-up is 1.89 W/kg."""
    source = radio("2412 MHz", "20 dBm", distance="10 mm", tune_up="1 dB")
    own = {"frequency": "5500 MHz", "measured": {"sar": "1.5 W/kg"}}
    assert verdicts(source | {"measured_power": "20.9 dBm"}, own) == [EVALUATE]
    assert verdicts(source, own) == [FAIL]


def test_a_field_strength_holds_at_its_own_frequency_and_distance():
    source = {"frequency": "915 MHz", "field_strength": "94 dBuV/m", "measured_at": "3 m", "distance": "20 cm"}
    assert verdicts(source, {}, {"frequency": "2450 MHz"}, {"measured_at": "1 m"}) == [PASS, EVALUATE, EVALUATE]


def test_one_declared_eirp_serves_several_bands():
    assert verdicts({"eirp": "23 dBm", "distance": "20 cm"}, {"band": "LTE B2"}, {"band": "LTE B12"}) == [PASS, PASS]


@pytest.mark.parametrize(
    ("duty_cycle", "expected"), [("1 s / 10 s", "pass"), ("6 min / 60 min", "evaluation-required")]
)
def test_a_long_period_does_not_borrow_what_was_measured_with_a_short_one(duty_cycle, expected):
    """Six minutes in an hour fill the whole of the EU's averaging time."""
    source = probed("869 MHz", "5 mm", sar="1.2 W/kg") | {"duty_cycle": "10 ms / 100 ms"}
    assert verdict("eu", source | {"modes": [{"name": "M", "duty_cycle": duty_cycle}]}) == expected


@pytest.mark.parametrize(
    ("change", "expected"),
    [({}, "pass"), ({"antenna": "Diversity"}, "evaluation-required"), ({"duty_cycle": "4/8"}, "evaluation-required")],
)
def test_a_measured_power_belongs_to_its_antenna_port_and_its_time_slots(change, expected):
    """Without it, 1.5 W/kg is scaled by 2 dB to 2.38 W/kg."""
    source = {"frequency": "836 MHz", "distance": "5 mm", "power": "31 ± 2 dBm", "measured_power": "33 dBm"}
    mode = {"name": "M", "measured": {"sar": "1.5 W/kg"}} | change
    assert verdict("fcc", source | {"antenna": "Main", "duty_cycle": "1/8", "modes": [mode]}) == expected


def test_a_mode_may_give_its_own_drift_alone():
    """1.2 W/kg and 2 dB make 1.90 W/kg."""
    modes = [{"name": "M", "measured": {"drift": "-2 dB"}}]
    assert verdict("fcc", probed("2450 MHz", "5 mm", sar="1.2 W/kg") | {"modes": modes}) == "fail"


@pytest.mark.parametrize(("measured", "warned"), [("16.6 dBm", False), ("17.5 dBm", True)])
def test_a_measured_power_is_held_against_the_setting_that_it_stands_beside(measured, warned):
    source = {"frequency": "2450 MHz", "gain": "0 dBi", "distance": "20 cm", "power": "16 dBm", "tune_up": "1 dB"}
    modes = [{"name": "b"}, {"name": "n", "power": "13 dBm"}]
    found = outcome("fcc", source | {"measured_power": measured, "modes": modes})
    assert bool(findings(found, "measured-above-tune-up")) == warned


def test_a_sar_does_not_cover_the_same_eirp_from_an_antenna_with_less_gain():
    """18 dBm EIRP is 15 dBm into 3 dBi, and 21 dBm into −3 dBi."""
    source = probed("2437 MHz", "5 mm", sar="1.2 W/kg") | {"eirp": "18 dBm", "gain": "3 dBi"}
    found = outcome("fcc", source | {"modes": [{"name": "a"}, {"name": "b", "gain": "-3 dBi"}]})
    assert [row["verdict"] for row in rows(found)] == [PASS, EVALUATE]
