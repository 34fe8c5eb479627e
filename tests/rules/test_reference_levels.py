"""Expected values are the tables' formulas and S = EIRP/4πR², worked by hand."""

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, SPHERE_CM2, codes, radio, results, row


@pytest.mark.parametrize(
    ("rule", "population", "frequency", "limit", "at_mhz"),
    [
        ("fcc-mpe", "general", "902-928 MHz", 902 / 1500, 902),
        ("fcc-mpe", "general", "1.33 MHz", 100, 1.33),
        ("fcc-mpe", "general", "1.34 MHz", 100, 1.34),
        ("fcc-mpe", "general", "1.35 MHz", 180 / 1.35**2, 1.35),
        ("fcc-mpe", "general", "20-400 MHz", 0.2, 30),
        ("fcc-mpe", "general", "1501 MHz", 1, 1501),
        ("fcc-mpe", "occupational", "450-470 MHz", 1.5, 450),
        ("ised-mpe", "general", "27.12 MHz", 1.7175, 27.12),
        ("ised-mpe", "general", "30-400 MHz", 8.944 / 48**0.5, 48),
        ("ised-mpe", "general", "200 GHz", 13.34, 200000),
        ("ised-mpe", "occupational", "150 MHz", 7.9057, 150),
        ("ised-mpe", "occupational", "2450 MHz", 31.951, 2450),
        ("eu-mpe", "general", "915 MHz", 4.575, 915),
        ("icnirp-2020", "occupational", "915 MHz", 22.875, 915),
    ],
)
def test_a_range_is_judged_at_its_lowest_limit(rule, population, frequency, limit, at_mhz):
    found = row(rule, **radio(frequency, "1 W", distance="100 m"), population=population)
    assert (found["limit"], found["frequency_mhz"]) == (approx(limit, rel=1e-4), at_mhz)


def test_the_power_chain():
    found = row("fcc-mpe", **radio("2450 MHz", "20 dBm", "3 dBd"), tune_up="1 dB", duty_cycle="1/4", cable_loss="2 dB")
    eirp_mw = 10 ** ((20 + 1 - 2 + 5.15) / 10) / 4
    assert found["power_mw"] == approx(125.8925 / 4)
    assert found["eirp_mw"] == approx(eirp_mw)
    assert found["value"] == approx(eirp_mw / SPHERE_CM2)
    assert found["details"]["e_field_v_m"] == approx((30 * eirp_mw / 1000) ** 0.5 / 0.2)


@pytest.mark.parametrize(
    ("given", "eirp_mw"),
    [
        ({"eirp": "100 mW", "gain": "6 dBi", "cable_loss": "1 dB"}, 100),
        ({"erp": "100 mW"}, 164.06),
        ({"field_strength": "96.72 dBuV/m", "measured_at": "3 m"}, 1.4097),
        ({"eirp": "100 mW", "tune_up": "20 %", "duty_cycle": "0.5"}, 60),
        ({"chains": [{"power": "100 mW", "gain": "0 dBi"}, {"power": "25 mW", "gain": "0 dBi"}]}, 225),
        (
            {
                "chains": [{"power": "100 mW", "gain": "2 numeric"}, {"power": "25 mW", "gain": "0 dBi"}],
                "correlated": False,
            },
            225,
        ),
    ],
)
def test_each_way_of_giving_power(given, eirp_mw):
    assert row("fcc-mpe", frequency="2450 MHz", distance="20 cm", **given)["eirp_mw"] == approx(eirp_mw, rel=1e-4)


@pytest.mark.parametrize(("reflection", "factor"), [("ground", 2.56), ("full", 4), ("2.56", 2.56)])
def test_reflection(reflection, factor):
    assert row("fcc-mpe", **radio("2450 MHz", "1 W"), reflection=reflection)["value"] == approx(
        factor * 1000 / SPHERE_CM2
    )


WHY = {"near_field_justification": "A short whip."}


@pytest.mark.parametrize(
    ("mode", "verdict", "code"),
    [
        (radio("2450 MHz", "5026.548245743669 mW"), PASS, None),
        (radio("2450 MHz", "5026.56 mW"), FAIL, "limit-exceeded"),
        (radio("2450 MHz", "1 mW", distance="19.99 cm"), EVALUATE, "under-20-cm"),
        (radio("2450 MHz", "100 W", distance="19.99 cm"), EVALUATE, "under-20-cm"),
        (radio("6000 MHz", "1 mW", distance="5 cm", **WHY), EVALUATE, "under-20-cm"),
        (radio("6001 MHz", "1 mW", distance="5 cm", **WHY), PASS, None),
        (radio("6001 MHz", "1 mW", distance="5 cm"), EVALUATE, "under-20-cm"),
        (radio("238 MHz", "1 mW"), EVALUATE, "near-field"),
        (radio("239 MHz", "1 mW"), PASS, None),
        (radio("150 MHz", "1 mW", **WHY), PASS, None),
        (radio("150 MHz", "10 W"), FAIL, "limit-exceeded"),
        (radio("100 GHz", "1 mW"), PASS, None),
        (radio("99-101 GHz", "1 mW"), EVALUATE, "out-of-range"),
        (radio("0.3 MHz", "1 mW", distance="1000 m"), PASS, None),
        (radio("0.29 MHz", "1 mW", distance="1000 m"), EVALUATE, "out-of-range"),
        (radio("2450 MHz", "1 mW", body_part="implant"), EVALUATE, "implant"),
    ],
)
def test_where_the_far_field_method_holds(mode, verdict, code):
    found = results("fcc-mpe", mode, tune_up="0 dB")
    assert (found.verdict, codes(found) - {"single-channel", "input-unused", "limit-not-implemented"}) == (
        verdict,
        {code} - {None},
    )


@pytest.mark.parametrize(
    ("rule", "inside", "outside"),
    [("ised-mpe", "3 kHz", "2.9 kHz"), ("eu-mpe", "300 GHz", "301 GHz"), ("icnirp-2020", "0.1 MHz", "99 kHz")],
)
def test_no_table_is_extrapolated(rule, inside, outside):
    verdicts = [
        row(rule, **radio(frequency, "1 mW", distance="100000 m"))["verdict"] for frequency in (inside, outside)
    ]
    assert verdicts == [PASS, EVALUATE]


def test_where_no_density_is_set_the_fields_are_compared_squared():
    found = row("eu-mpe", **radio("2450 MHz", "1 W"), population="occupational")
    assert (found["unit"], found["limit"]) == (
        "A/m",
        approx(0.35810, rel=1e-4),
    )  # 0.45 µT, which is tighter than 140 V/m
    assert found["ratio"] == approx((30**0.5 / 0.2 / 377 / 0.35810) ** 2, rel=1e-4)


def test_nerve_stimulation_is_unsquared_and_has_no_credit_for_duty_cycle():
    found = row("ised-mpe", **radio("5 MHz", "3000 W", distance="10 m"), duty_cycle="1 %")
    assert (found["limit"], found["ratio"], found["margin_db"]) == (83, approx(30 / 83), approx(8.839, abs=1e-3))


@pytest.mark.parametrize(
    ("rule", "frequency", "measured", "ratio", "verdict"),
    [
        ("fcc-mpe", "150 kHz", {"e_field": "10 V/m", "h_field": "1.63 A/m"}, 1, PASS),
        ("fcc-mpe", "150 kHz", {"e_field": "10 V/m", "h_field": "1.64 A/m"}, (1.64 / 1.63) ** 2, FAIL),
        ("fcc-mpe", "85 kHz", {"e_field": "41.5 V/m", "h_field": "9 A/m"}, 0.5, PASS),
        ("fcc-mpe", "2450 MHz", {"e_field": "30 V/m"}, 900 / 3770, PASS),
        ("fcc-mpe", "2450 MHz", {"power_density": "5 W/m2"}, 0.5, PASS),
        ("ised-mpe", "6.78 MHz", {"e_field": "1 V/m", "h_field": "0.1 A/m"}, (0.1 / 0.10767) ** 2, PASS),
        ("icnirp-2020", "13.56 MHz", {"h_field": "0.01 A/m"}, (0.01 * 13.56 / 2.2) ** 2, EVALUATE),
        ("fcc-mpe", "2450 MHz", {"sar": "1.61 W/kg"}, 1.61 / 1.6, FAIL),
        ("eu-exemption", "2450 MHz", {"sar": "1 W/kg"}, 0.5, PASS),
    ],
)
def test_measured_values(rule, frequency, measured, ratio, verdict):
    found = row(rule, frequency=frequency, measured=measured, distance="20 cm")
    assert (found["ratio"], found["verdict"]) == (approx(ratio, rel=1e-4), verdict)


@pytest.mark.parametrize("rule", ["fcc", "fcc-mpe", "ised", "eu", "icnirp-2020"])
@pytest.mark.parametrize(("distance", "verdict"), [("20 cm", PASS), ("<20 cm", EVALUATE), ("<1 m", EVALUATE)])
def test_a_measured_field_cannot_pass_a_device_that_may_be_under_20_cm(rule, distance, verdict):
    assert row(rule, frequency="2450 MHz", measured={"e_field": "10 V/m"}, distance=distance)["verdict"] == verdict


@pytest.mark.parametrize("distance", ["20 cm", "<20 cm"])
def test_a_coil_that_may_be_close_is_flagged(distance):
    coil = {"frequency": "6.78 MHz", "measured": {"e_field": "1 V/m", "h_field": "0.01 A/m"}, "distance": distance}
    assert ("measured-close" in codes(results("fcc-mpe", coil))) == distance.startswith("<")


def test_tune_up_scales_a_measured_field_as_power():
    found = row("fcc-mpe", frequency="150 kHz", measured={"h_field": "0.5 A/m"}, tune_up="300 %", distance="20 cm")
    assert found["value"] == approx(1)


@pytest.mark.parametrize(
    ("h_field", "power", "inquiry"), [("0.81", "15 W", False), ("0.815", "15 W", True), ("0.1", "15.1 W", True)]
)
def test_the_charger_conditions_decide_an_inquiry_and_not_the_verdict(h_field, power, inquiry):
    stated = {"coil_power": power, "direct_contact": True, "mobile_only": True}
    measured = {"e_field": "1 V/m", "h_field": f"{h_field} A/m"}
    found = results(
        "fcc-mpe", {"frequency": "127 kHz", "distance": "15 cm", "measured": measured, "wireless_power": stated}
    )
    assert (found.verdict, "charger-inquiry" in codes(found)) == (PASS, inquiry)


@pytest.mark.parametrize(
    ("distance", "density"), [("10 m", 20.023), ("30 m", 20.023 * 17.112 / 30), ("100 m", 8.586 * 0.41068**2)]
)
def test_an_aperture_by_region(distance, density):
    """The figures of earth-station filing SES-LIC-20180501-00417."""
    found = row(
        "fcc-mpe",
        **radio("14.25 GHz", "87.10 W", "43.2 dBi", distance),
        aperture={"diameter": "1.2 m", "efficiency": "0.65"},
    )
    regions = {"near_field_m": 17.112, "far_field_m": 41.068, "near_field_density": 20.023, "far_field_density": 8.586}
    assert found["value"] == approx(density, rel=2e-4)
    assert found["details"] == approx(regions | {"surface_density": 30.805, "ground_density": 7.701}, rel=2e-4)
    assert found["min_distance_cm"] == approx(4106.8 * 8.586**0.5, rel=2e-4)
