"""Figures that are sound though they are not the results' own, each beside a slip that is like it."""

import pytest
from support import radio, results

from rf_exposure.audit.audit import audit

V06 = "fcc-kdb447498-v06"
AT_902 = radio("902-928 MHz", "18.32 dBm", "6 dBi")  # 0.05380 mW/cm², against 0.6013
TWO_METRES = {"frequency": "144 MHz", "erp": "5 W"}  # √(5 / 3.83) is 1.143 m
WIFI = radio("2450 MHz", "34.02 mW", distance="25 mm")  # 34.02 × √2.45 / 3 is 17.75 mm
DISH = radio("2450 MHz", "1146.1 W")  # √(1,146,100 / 4π) is 302.0 cm
BOOSTER = radio("881 MHz", "29.8 dBm", "max")  # 4.90 dBi
HEADSET = radio("2480 MHz", "3.16 mW", distance="5 mm")  # 0.9953, and 0.9449 from 3 mW
LOW_POWER = radio("2450 MHz", "10 mW", "2 dBi", "5 mm")  # 15.85 mW of EIRP
LOSSY = radio("2450 MHz", "3 mW", "-3 dBi", "5 mm")  # 1.504 mW of EIRP
MOBILE = radio("2412 MHz", "13.5 dBm", "1 dBi")  # 28.18 mW, against 13.1 × 2412^0.6834 = 2684 mW

FIGURES = [
    *[
        (rule, TWO_METRES | {"distance": distance}, "min_distance", ["1.14 m", "1.15 m", "1.2 m"], ["1.0 m", "1.3 m"])
        for rule in ("fcc", "fcc-exemption")
        for distance in ("min", "20 cm", "2 m")
    ],
    *[
        (V06, WIFI | {"distance": distance}, "min_distance", ["17.75 mm", "18 mm"], ["15 mm", "21 mm"])
        for distance in ("min", "5 mm", "25 mm")
    ],
    ("fcc-mpe", DISH, "min_distance", ["3.02 m", "3.1 m", "4 m"], ["3.2 m", "2.9 m", "3.10 m"]),
    ("fcc-mpe", DISH | {"power": "1190 W"}, "min_distance", ["3.1 m"], ["3.0 m"]),
    ("fcc-mpe", AT_902, "min_distance", ["5.98 cm", "20 cm"], ["15 cm"]),
    ("fcc", BOOSTER | {"power": "30 dBm"}, "max_gain", ["4.7 dBi", "4 dBi", "2 dBd"], ["4.8 dBi", "3 dBi"]),
    ("fcc", AT_902, "limit", ["0.6 mW/cm2", "6 W/m2"], ["0.615 mW/cm2", "0.611 mW/cm2", "0.61 mW/cm2", "0.7 mW/cm2"]),
    ("fcc", radio("824 MHz", "1 W"), "limit", ["0.54 mW/cm2", "0.5 mW/cm2"], ["0.56 mW/cm2", "1 mW/cm2"]),
    ("eu", MOBILE, "limit", ["61 V/m", "10 W/m2"], ["137 V/m"]),
    ("eu", MOBILE | {"compare": "e_field"}, "limit", ["61 V/m", "10 W/m2"], ["50 W/m2"]),
    ("fcc", AT_902, "power_density", ["0.053 mW/cm2", "0.05 mW/cm2"], ["0.052 mW/cm2", "0.0530 mW/cm2"]),
    ("fcc", radio("2450 MHz", "2.9 mW"), "power_density", ["0.0005 mW/cm2"], ["0.0004 mW/cm2"]),  # 0.000577
    ("fcc", radio("2450 MHz", "950 mW"), "power_density", ["0.18 mW/cm2"], ["0.1 mW/cm2"]),  # 0.189
    (V06, HEADSET, "value", ["0.9", "1.00", "0.9953", "0.94", "0.945", "0.9449"], ["0.970", "0.63"]),
    (V06, HEADSET, "limit", ["3.0", "9.53 mW", "10 mW", "9.79 dBm"], ["7.5", "12 mW"]),
    ("fcc", radio("2450 MHz", "2 mW", distance="5 mm"), "limit", ["2.74 mW", "3 mW", "4.4 dBm"], ["4 mW"]),
    ("eu-exemption", LOW_POWER, "value", ["10 mW", "15.85 mW", "12 dBm", "0.0158 W"], ["9.66 mW"]),
    ("eu-exemption", LOSSY, "value", ["3 mW", "1.50 mW"], ["6 mW"]),
    ("eu-exemption", LOW_POWER, "limit", ["20 mW", "13 dBm", "0.02 W"], ["20 dBm"]),
    ("ised-exemption", LOW_POWER, "value", ["15.85 mW"], ["10.0 mW"]),
    ("ised-exemption", LOSSY, "value", ["3.0 mW", "4.77 dBm"], ["1.50 mW"]),
    *[
        (rule, MOBILE | {"distance": distance}, field, sound, slips)
        for rule in ("ised", "ised-exemption")
        for distance in ("20 cm", "25 cm")
        for field, sound, slips in (
            ("value", ["28.18 mW", "14.5 dBm", "0.028 W"], ["22.39 mW"]),
            ("limit", ["2684.03 mW", "2.68 W", "2.7 W", "34.3 dBm"], ["5 W", "35 dBm"]),
        )
    ],
    ("fcc", MOBILE, "limit", ["3060 mW", "768 mW"], ["2684 mW"]),
    *[
        (rule, radio("2450 MHz", "10 mW", distance=distance), field, sound, slips)
        for rule in ("fcc", "fcc-mpe", V06, "ised")
        for distance in ("5 cm", "<5 cm")
        for field, sound, slips in [("power_density", ["0.0318 mW/cm2"], ["0.00199 mW/cm2"])]
        if rule != "fcc-mpe" or distance == "5 cm"
    ],
]


def audited(rule, mode, field, printed, *others):
    (one,) = audit(results(rule, mode | {"claimed": {field: printed}}, *others))
    return one


@pytest.mark.parametrize(("rule", "mode", "field", "sound", "slips"), FIGURES)
def test_the_sound_figures_agree_and_the_slips_do_not(rule, mode, field, sound, slips):
    assert [printed for printed in (*sound, *slips) if audited(rule, mode, field, printed).agrees] == sound


def test_the_measured_power_used_for_the_declared_one():
    mode = radio("2450 MHz", "20 dBm", tune_up="1 dB", measured_power="19.3 dBm")
    found = audited("fcc", mode, "power_density", "0.01693 mW/cm2")  # 85.11 mW over 5026.5 cm²
    assert (found.cause, found.unsafe) == ("measured-power", True)


def test_another_rows_frequency():
    found = audited("fcc", radio("1710 MHz", "24 dBm"), "limit", "0.549 mW/cm2", radio("824 MHz", "24 dBm"))
    assert found.causes == {"other-frequency": "824 MHz"}


@pytest.mark.parametrize(
    ("mode", "field", "printed", "swapped"),
    [
        (AT_902, "power_density", "0.0583 mW/cm2", True),
        (AT_902, "power_density", "0.0596 mW/cm2", False),
        (AT_902, "eirp", "23.42 dBm", True),
        (radio("2450 MHz", "14 dBm", "-3.14 dBi"), "power_density", "0.00424 mW/cm2", True),  # 0.00242
    ],
)
def test_two_digits_swapped(mode, field, printed, swapped):
    assert ("digits-swapped" in audited("fcc", mode, field, printed).causes) == swapped
