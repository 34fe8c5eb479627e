"""Limits, ranges and caps that were read against their sources, and the marks on those that were not."""

import math

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, radio
from verdict_support import density_mw_cm2, findings, outcome, probed, rows, sums, told, verdict

MICROTESLA_PER_A_M = 0.4 * math.pi
ISSUE_5 = {"editions": {"rss-102": 5}}


def unconfirmed(rules, source, **settings):
    return outcome(rules, source, **settings)["assessments"][0]["unconfirmed_tables"]


def level(rules, mhz, population, **value):
    return rows(outcome(rules, probed(f"{mhz} MHz", "1 m", **value), population=population))[0]


@pytest.mark.parametrize(
    ("population", "mhz", "sar_decides"),
    [
        ("general", 6100, True),
        ("general", 9900, True),
        ("general", 10100, False),
        ("occupational", 5900, True),
        ("occupational", 6100, False),
    ],
)
def test_the_top_of_the_european_sar_range(population, mhz, sar_decides):
    by_sar = verdict("eu", probed(f"{mhz} MHz", "5 mm", sar="1.4 W/kg"), population=population)
    by_density = verdict("eu", probed(f"{mhz} MHz", "5 mm", power_density="7 W/m2"), population=population)
    assert (by_sar, by_density) == ((PASS, EVALUATE) if sar_decides else (EVALUATE, PASS))


@pytest.mark.parametrize(
    ("frequency", "e_v_m", "h_a_m", "share"),
    [
        ("4 kHz", 1, 75, 75 * MICROTESLA_PER_A_M / 100),
        ("60 kHz", 1, 82, 82 * MICROTESLA_PER_A_M / 100),
        ("60 kHz", 165, 1, 165 / 170),
        ("500 kHz", 175, 0.1, 175 / 170),
    ],
)
def test_european_workers_stimulation_levels(frequency, e_v_m, h_a_m, share):
    source = probed(frequency, "40 cm", e_field=f"{e_v_m} V/m", h_field=f"{h_a_m} A/m")
    found = outcome("eu", source, population="occupational")
    assert rows(found)[0]["ratio"] == approx(share, rel=1e-3)
    assert found["verdict"] == (PASS if share < 1 else FAIL)


@pytest.mark.parametrize(("h_a_m", "expected"), [(36, PASS), (42, FAIL)])
def test_workers_coils_add_up_against_100_microtesla(h_a_m, expected):
    coils = [probed(frequency, "40 cm", e_field="1 V/m", h_field=f"{h_a_m} A/m") for frequency in ("30 kHz", "70 kHz")]
    (total,) = sums(outcome("eu", *coils, population="occupational"))
    assert (total["ratio"], total["verdict"]) == (approx(2 * h_a_m * MICROTESLA_PER_A_M / 100, rel=1e-3), expected)


@pytest.mark.parametrize(("kilowatts", "expected"), [(120, PASS), (130, FAIL)])
def test_a_pulse_may_reach_1000_times_the_european_level(kilowatts, expected):
    source = radio("5600 MHz", f"{kilowatts} kW", distance="1 m", duty_cycle="0.02 %")
    found = outcome("eu", source)
    assert (rows(found)[0]["ratio"], found["verdict"]) == (
        approx(density_mw_cm2(kilowatts * 1e6, 100) / 1000),
        expected,
    )
    assert verdict("fcc", source) == PASS


@pytest.mark.parametrize(("kilowatts", "expected"), [(125, PASS), (130, FAIL)])
def test_a_pulse_s_field_may_reach_32_times_the_level(kilowatts, expected):
    """32 × 61 V/m at 1 m is 127 kW."""
    source = radio("5600 MHz", f"{kilowatts} kW", distance="1 m", duty_cycle="0.02 %", compare="e_field")
    row = rows(outcome("eu", source))[0]
    assert (row["limit"], row["verdict"]) == (approx(32 * 61), expected)


@pytest.mark.parametrize("band", ["n77", "n78"])
@pytest.mark.parametrize(
    ("frequency", "power", "expected"),
    [
        ("3600 MHz", "23 dBm", PASS),
        ("3600 MHz", "23.5 dBm", FAIL),
        ("3500-3600 MHz", "23.5 dBm", FAIL),
        ("3460-3540 MHz", "30 dBm", PASS),
        ("3750 MHz", "30 dBm", PASS),
        ("3750 MHz", "30.5 dBm", FAIL),
    ],
)
def test_caps_go_by_frequency_within_a_band(band, frequency, power, expected):
    assert verdict("fcc", radio(frequency, power, band=band)) == expected


@pytest.mark.parametrize("band", ["n77", "n78"])
def test_the_band_alone_keeps_1_w_with_a_note(band):
    found = outcome("fcc", {"band": band, "power": "29 dBm", "gain": "0 dBi", "distance": "20 cm"})
    assert found["verdict"] == PASS
    assert "3550" in told(found, "cap-in-part")


@pytest.mark.parametrize(("band", "advised"), [(12, True), (13, True), (14, True), (17, True), (71, False)])
def test_the_advice_names_the_cap_for_vehicles(band, advised):
    found = outcome("fcc", {"band": f"LTE B{band}", "power": "3.2 W", "gain": "0 dBd", "distance": "1 m"})
    assert found["verdict"] == FAIL
    assert ("30 W ERP" in told(found, "cap-exceeded")) == advised


@pytest.mark.parametrize(("band", "lowest_mhz"), [(42, 3400), (43, 3600)])
def test_lte_bands_42_and_43(band, lowest_mhz):
    found = outcome("ised", {"band": f"LTE B{band}", "power": "100 mW", "gain": "0 dBi", "distance": "20 cm"})
    assert found["assessments"][0]["conditions"][0]["frequency_mhz"] == [[lowest_mhz, lowest_mhz + 200]]


def test_canada_s_portable_6_ghz_band_is_warned_of():
    found = outcome("ised", probed("6200 MHz", "5 mm", power_density="5 W/m2"))
    assert [finding["severity"] for finding in findings(found, "limit-not-implemented")] == ["warning"]


@pytest.mark.parametrize("population", ["general", "occupational"])
@pytest.mark.parametrize("frequency", ["50 kHz", "300 kHz", "6.78 MHz"])
def test_canada_s_levels_below_10_mhz_are_unconfirmed_for_issue_6_only(population, frequency):
    coil = probed(frequency, "30 cm", e_field="3 V/m", h_field="0.05 A/m")
    assert unconfirmed("ised-mpe", coil, population=population)
    assert not unconfirmed("ised-mpe", coil, population=population, **ISSUE_5)


@pytest.mark.parametrize("population", ["general", "occupational"])
@pytest.mark.parametrize("mhz", [11, 19, 21, 47, 49, 99, 101, 299, 301, 5999, 6001, 15001, 149000, 151000, 299000])
def test_canada_s_e_and_h_are_plane_wave_equivalents_of_s(population, mhz):
    density = level("ised-mpe", mhz, population, power_density="1 W/m2")
    electric = level("ised-mpe", mhz, population, e_field="1 V/m")
    magnetic = level("ised-mpe", mhz, population, h_field="0.01 A/m")
    assert [row["unit"] for row in (density, electric, magnetic)] == ["W/m2", "V/m", "A/m"]
    assert electric["limit"] == approx(math.sqrt(377 * density["limit"]), rel=0.005)
    assert magnetic["limit"] == approx(math.sqrt(density["limit"] / 377), rel=0.005)


@pytest.mark.parametrize(
    ("mhz", "e_v_m", "microtesla"),
    [(5, 122, 0.4), (100, 61, 0.2), (900, 90, 0.3), (3000, 140, 0.45)],
)
def test_european_workers_action_levels(mhz, e_v_m, microtesla):
    assert level("eu-mpe", mhz, "occupational", e_field="200 V/m")["limit"] == approx(e_v_m)
    magnetic = level("eu-mpe", mhz, "occupational", h_field="1 A/m")
    assert magnetic["limit"] == approx(microtesla / MICROTESLA_PER_A_M, rel=1e-3)


@pytest.mark.parametrize(
    ("population", "body_part", "limit_mw"),
    [
        ("general", "head_body", 20),
        ("general", "extremity", 40),
        ("occupational", "head_body", 100),
        ("occupational", "extremity", 200),
    ],
)
def test_the_low_power_levels_are_confirmed(population, body_part, limit_mw):
    found = outcome("eu", radio("868 MHz", "5 mW", distance="5 mm", body_part=body_part), population=population)
    assert (rows(found)[0]["limit"], found["assessments"][0]["unconfirmed_tables"]) == (limit_mw, [])


SAR = probed("900 MHz", "5 mm", sar="1 W/kg")
WORN = radio("2450 MHz", "2 mW", distance="10 mm")


@pytest.mark.parametrize(
    ("rules", "source", "settings", "marked"),
    [
        ("eu-mpe", radio("900 MHz", "1 W"), {"population": "occupational"}, []),
        ("ised-mpe", probed("900 MHz", "1 m", e_field="9 V/m", h_field="0.02 A/m"), {}, []),
        ("ised-exemption", radio("900 MHz", "1 W", distance="30 cm"), ISSUE_5, []),
        ("ised-exemption", radio("900 MHz", "1 W", distance="30 cm"), {}, []),
        ("ised", WORN, {}, []),
        ("ised", WORN | {"frequency": "5800 MHz", "distance": "25 mm"}, {}, []),
        ("ised", WORN | {"distance": "30 mm"}, {}, ["ised-sar-exemption-6"]),
        ("ised", WORN | {"distance": "12 mm"}, {}, ["ised-sar-exemption-6"]),
        ("ised", WORN | {"frequency": "1900 MHz"}, {}, ["ised-sar-exemption-6"]),
        ("ised", WORN, ISSUE_5, []),
        ("ised", WORN, {"body_part": "extremity"}, ["ised-sar-factors"]),
        ("ised", SAR, {}, []),
        ("ised", SAR, {"body_part": "extremity"}, []),
        ("ised", SAR, {"population": "occupational"}, ["ised-sar"]),
        ("fcc", WORN, {"body_part": "extremity"}, ["fcc-extremity"]),
        ("fcc-kdb447498-v06", WORN, {}, []),
    ],
)
def test_only_what_was_not_seen_is_marked(rules, source, settings, marked):
    assert unconfirmed(rules, source, **settings) == marked


def test_v06_s_estimated_sar_is_marked_in_a_sum():
    found = outcome("fcc-kdb447498-v06", WORN, WORN)
    assert found["assessments"][0]["unconfirmed_tables"] == ["fcc-v06-estimated-sar"]


def test_v06_is_not_mixed_with_d04():
    """Only D04's 1 mW route could exempt a portable source above 6 GHz."""
    small = radio("8 GHz", "0.5 mW", distance="5 mm")
    assert (verdict("fcc", small), verdict("fcc-kdb447498-v06", small)) == (PASS, EVALUATE)
