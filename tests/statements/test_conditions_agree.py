"""The conditions of use never seem to contradict the inputs, or each other."""

from support import radio
from verdict_support import probed


def test_the_maximum_power_does_not_look_lower_than_the_declared_one(report):
    """1690 mW are 32.2789 dBm, which the inputs give as 32.28."""
    text = report("fcc", radio("2412 MHz", "1690 mW")).conclusion
    assert "32.278" in text and "32.27 " not in text


def test_the_grant_keeps_operators_and_all_others_apart_and_names_the_duty_cycle(report):
    modes = [
        {"name": "Operator", "distance": "60 cm", "only": "occupational"},
        {"name": "Bystander", "distance": "2 m", "only": "general"},
    ]
    duty = {"duty_cycle": "50 %", "duty_cycle_justification": "A timer."}
    text = report("fcc", radio("150 MHz", "50 W", modes=modes, **duty), population="both").conclusion
    assert "from all other persons. The duty cycle must not exceed" in text
    assert "from all persons" not in text


def test_a_transmitter_with_two_bands_must_use_one_at_a_time(report):
    def with_modes(*frequencies):
        modes = [{"name": frequency, "frequency": frequency} for frequency in frequencies]
        return report("fcc", radio("2412 MHz", "20 dBm", modes=modes)).conclusion

    assert "in one band at a time" in with_modes("2412 MHz", "5180 MHz")
    assert "in one band at a time" not in with_modes("5180 MHz", "5825 MHz")


def test_only_a_charger_with_one_coil_is_spared_the_remark_on_several(report):
    def charger(**more):
        stated = {"coil_power": "15 W", "direct_contact": True, "mobile_only": True, **more}
        coil = probed("148 kHz", "20 cm", e_field="4 V/m", h_field="0.3 A/m")
        return report("fcc-mpe", {**coil, "wireless_power": stated}).conclusion

    assert "with several coils" in charger() and "with several coils" in charger(single_coil=False)
    assert "with several coils" not in charger(single_coil=True)


def test_the_first_page_says_at_which_gain_each_market_s_worst_case_is(report):
    """1 W at 2412 MHz and 20 cm: the FCC allows 4π × 400 / 1000, and ISED 0.5366 of that."""
    page = report("fcc ised", radio("2412 MHz", "1 W", "max"))
    assert [line[1] for line in page.lines("summary")] == ["A, at 7.01 dBi", "A, at 4.30 dBi"]
