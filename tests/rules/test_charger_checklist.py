"""The conditions of KDB 680106 for a charger to need no inquiry. Of several coils, the worst decides each."""

from itertools import permutations

import pytest
from support import results
from verdict_support import probed

from rf_exposure.wording.catalogue import in_english

FREQUENCY, POWER, CONTACT, MOBILE, FIELD = range(5)


def coil(frequency="127 kHz", distance="15 cm", h_field="0.326 A/m", **stated):
    """0.326 A/m is 20 % of the limit."""
    stated = {"coil_power": "5 W", "direct_contact": True, "mobile_only": True} | stated
    fields = {"e_field": "1 V/m"} | ({"h_field": h_field} if h_field else {})
    return probed(frequency, distance, **fields) | {"wireless_power": stated}


def judged(*coils, **settings):
    return results("fcc-mpe", *coils, tune_up="0 dB", **settings)


def shown(found, index):
    item = found.assessments[0].charger_conditions[index]
    assert in_english(item.asks)
    return in_english(item.shows), item.met


@pytest.mark.parametrize(
    ("other", "index", "expected"),
    [
        (coil("999 kHz"), FREQUENCY, ("999 kHz", True)),
        (coil("1 MHz"), FREQUENCY, ("1 MHz", False)),
        (coil(coil_power="15 W"), POWER, ("15 W", True)),
        (coil(coil_power="15.01 W"), POWER, ("15.01 W", False)),
        (coil(direct_contact=False), CONTACT, ("No", False)),
        (coil(mobile_only=False), MOBILE, ("No", False)),
        (coil(h_field="0.4727 A/m"), FIELD, ("49.00 % at 15 cm", True)),
        (coil(h_field="0.489 A/m"), FIELD, ("50.00 % at 15 cm", False)),
        (coil(distance="21 cm"), FIELD, ("40.00 % at 15 cm and 21 cm", False)),
        (coil(h_field=None), FIELD, ("Not shown", None)),
        (coil() | {"measured_at": "30 cm"}, FIELD, ("Not shown", None)),
    ],
)
def test_the_worse_of_two_coils_decides(other, index, expected):
    for coils in permutations([coil(), other]):
        found = judged(*coils)
        assert shown(found, index) == expected
        told = [finding.severity for finding in found.findings if finding.code == "charger-inquiry"]
        assert told == {True: [], False: ["warning"], None: ["note"]}[expected[1]]


def test_the_worst_position_of_one_coil_counts():
    positions = [{"name": "Side", "measured": {"e_field": "1 V/m", "h_field": "0.652 A/m"}}, {"name": "Top"}]
    for modes in permutations(positions):
        assert shown(judged(coil() | {"modes": list(modes)}), FIELD) == ("40.00 % at 15 cm", True)


@pytest.mark.parametrize(("frequency", "has_one"), [("999 kHz", True), ("1 MHz", False)])
def test_a_field_measured_in_a_charger_s_range_gets_the_checklist_unasked(frequency, has_one):
    found = judged(probed(frequency, "20 cm", e_field="1 V/m", h_field="0.1 A/m"))
    assert bool(found.assessments[0].charger_conditions) == has_one
