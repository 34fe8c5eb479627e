"""A distance, gain or cause that a report states is true of the whole device."""

import pytest
from support import radio
from verdict_support import probed

FAR = radio("150 MHz", "40 W", distance="3 m", name="VHF")


@pytest.mark.parametrize("distance", ["8 mm", "30 cm"])
def test_a_cap_is_not_called_an_exposure_limit(report, distance):
    page = report("fcc", radio("1880 MHz", "2.5 W", distance=distance, band="LTE B2"))
    assert "it exceeds a power limit of the service rules" in page.conclusion
    assert "exceeds an exposure limit" not in page.text()
    assert ("evaluation of SAR is required" in page.conclusion) == (distance == "8 mm")


def test_a_limit_that_is_exceeded_beside_a_cap_is_told_too(report):
    conclusion = report("fcc", radio("1880 MHz", "6 W", band="LTE B2")).conclusion
    assert "exceeds an exposure limit" in conclusion
    assert "over the power limit" in conclusion


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize("low", ["0.5 W", "2 W", "7 W"])
def test_the_cover_sheet_has_the_distance_of_the_mode_that_needs_most(report, step, low):
    """30 W reaches 1.291 W/m² at 1.3599 m."""
    modes = [{"name": "Full", "power": "30 W"}, {"name": "Reduced", "power": low}][::step]
    page = report("ised", {"frequency": "160 MHz", "gain": "0 dBi", "distance": "min", "modes": modes})
    sheet = dict(page.lines("cover_sheet"))
    assert (sheet["Distance"], sheet["Worst-case mode"]) == ("1.36 m", "A, Full")


@pytest.mark.parametrize("distance", ["min", "20 cm"])
def test_one_distance_for_the_device_is_the_greatest(report, distance):
    page = report("fcc", FAR, radio("2450 MHz", "80 mW", distance=distance))
    for text in (page.banner, page.manual()):
        assert "300 cm" in text
        assert "20 cm" not in text


def test_the_first_page_has_the_distance_of_the_strictest_market(report):
    """20 W reaches 1 mW/cm² at 39.9 cm, and Canada's 0.5424 mW/cm² at 54.2 cm."""
    page = report("fcc ised", radio("2450 MHz", "20 W", distance="min"))
    assert "The minimum separation distance is 54.2 cm" in page.banner
    assert "54,2 cm" in page.manual("fr")


def test_each_population_has_its_distance(report):
    banner = report("fcc", radio("2450 MHz", "50 W", distance="min"), population="both").banner
    assert "63.1 cm (general population)" in banner
    assert "28.3 cm (occupational" in banner


def test_a_solved_gain_is_stated_with_the_cable_loss_that_it_needs(report):
    """Canada allows 2726 mW at 20 cm, which is 7.366 dB over 500 mW."""
    page = report("fcc ised", radio("2450 MHz", "500 mW", "max", cable_loss="2.5 dB"))
    for text in (page.banner, page.manual()):
        assert "9.86 dBi with at least 2.5 dB of cable loss" in text
    assert "9,86 dBi avec une perte de câble d’au moins 2,5 dB" in page.manual("fr")


@pytest.mark.parametrize(("loss", "duty_cycle", "credited"), [("2 dB", "30 %", True), ("0 dB", "100 %", False)])
def test_the_manual_has_a_loss_and_a_duty_cycle_only_if_they_were_credited(report, loss, duty_cycle, credited):
    manual = report("fcc", radio("2450 MHz", "1 W", "4 dBi", cable_loss=loss, duty_cycle=duty_cycle)).manual()
    assert ("cable loss" in manual, "duty cycle must not exceed 30 %" in manual) == (credited, credited)


@pytest.mark.parametrize(
    ("body_part", "sar", "limbs"), [("extremity", "2.9 W/kg", True), ("head_body", "1 W/kg", False)]
)
def test_one_mode_for_limbs_keeps_the_device_to_limbs(report, body_part, sar, limbs):
    modes = [
        probed("5500 MHz", "0 mm", sar=sar) | {"body_part": body_part},
        radio("2450 MHz", "0.5 mW", "0 dBi", "0 mm"),
    ]
    page = report("fcc ised", {"modes": modes})
    assert page.banner.startswith("Pass.")
    assert ["extremity" in text for text in (page.banner, page.manual())] == [limbs, limbs]
    assert ("extrémité" in page.manual("fr")) == limbs


def test_each_gain_names_its_transmitter(report):
    """The mesh radio takes 1000 of the 5026.5 mW, which leaves 16.049 dB over 100 mW."""
    link, mesh = radio("5500 MHz", "100 mW", "max", name="Link"), radio("5500 MHz", "1 W", name="Mesh")
    page = report("fcc", link, mesh)
    for text in (page.banner, page.manual()):
        assert "16.04 dBi (Link); 0.00 dBi (Mesh)" in text


@pytest.mark.parametrize("correlated", [True, False])
def test_a_directional_gain_is_not_called_an_antenna_s(report, correlated):
    """Three correlated antennas of 3 dBi have a directional gain of 7.77 dBi."""
    chains = [{"power": "60 mW", "gain": "3 dBi"}] * 3
    page = report("fcc", {"frequency": "5500 MHz", "distance": "20 cm", "chains": chains, "correlated": correlated})
    assert "3.00 dBi" in page.manual()
    assert "7.77" not in page.banner + page.conclusion


def test_no_distance_is_claimed_beside_a_sar_that_has_none(report):
    unplaced = {"frequency": "1750 MHz", "measured": {"sar": "0.7 W/kg"}}
    worn = radio("2450 MHz", "0.5 mW", distance="8 mm")
    page = report("fcc", unplaced, worn)
    assert page.banner.startswith("Pass.")
    assert "or more" not in page.banner + page.conclusion
    assert page.manual() == ""
    assert "15 mm or more" in report("fcc", unplaced | {"distance": "15 mm"}, worn).banner


def test_would_pass_at_names_each_distance_where_they_differ(report):
    """The VHF takes 17.68 % at 3 m, and 6 W fills the rest at 24.08 cm."""
    conclusion = report("fcc", FAR, radio("2450 MHz", "6 W", name="WLAN")).conclusion
    assert "VHF, 300 cm; WLAN, 24.1 cm" in conclusion
    assert "24.1 cm or more" not in conclusion


def test_would_pass_at_gives_one_distance_where_all_move(report):
    """7 W in all reaches 1 mW/cm² at 23.60 cm."""
    conclusion = report("fcc", radio("2450 MHz", "3 W"), radio("5500 MHz", "4 W")).conclusion
    assert "would pass at 23.7 cm or more" in conclusion


def test_a_pass_that_fails_further_out_is_not_said_to_hold_from_there(report):
    """20 W EIRP is over the MPE limit from 20 to 39.9 cm."""
    page = report("fcc-kdb447498-v06", radio("5500 MHz", "200 mW", "20 dBi", "10 cm"))
    for text in (page.banner, page.conclusion, page.manual()):
        assert "39.9 cm" in text
        assert "100 mm or more" not in text


def test_a_transmitter_kept_to_another_market_is_named(report):
    page = report("fcc", radio("2450 MHz", "50 mW"), radio("868 MHz", "9 W", only=["eu"], name="Export"))
    assert "Export" in page.banner
    assert "Export" in page.conclusion


@pytest.mark.parametrize(("fields", "meets"), [({"h_field": "0.3 A/m"}, True), ({}, False)])
def test_a_charger_is_cleared_of_an_inquiry_only_with_h(report, fields, meets):
    charger = {"coil_power": "10 W", "direct_contact": True, "mobile_only": True}
    page = report("fcc", probed("140 kHz", "20 cm", e_field="6 V/m", **fields), wireless_power=charger)
    assert ("it meets the tabulated conditions" in page.conclusion) == meets


def test_en_62311_is_never_called_harmonised(report):
    text = report("eu", radio("2450 MHz", "50 mW")).text()
    assert "62311" in text
    assert "harmoni" not in text.lower()
