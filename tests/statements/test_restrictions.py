"""What a pass is restricted to reaches the reader who takes only the first page or the manual's sentences."""

import pytest
from support import radio
from verdict_support import probed


def test_a_mode_for_workers_is_barred_to_the_public(report):
    modes = [{"name": "Low", "power": "5 W"}, {"name": "High", "power": "40 W", "only": ["occupational"]}]
    page = report(
        "fcc", {"frequency": "450 MHz", "gain": "0 dBd", "distance": "60 cm", "modes": modes}, population="both"
    )
    assert "never where the general population is exposed: A, High." in page.banner
    assert "never where the public is exposed: A, High." in page.manual()


def test_the_manual_keeps_people_out_of_a_reflector(report):
    aperture = {"diameter": "1.2 m", "efficiency": 0.62, "feed_diameter": "5 cm"}
    page = report("ised", radio("14250 MHz", "4 W", gain="43 dBi", distance="min", aperture=aperture))
    assert "the surface of the reflector; between the feed and the reflector" in page.manual()
    assert "entre la source et le réflecteur" in page.manual("fr")


def test_contact_that_passes_for_workers_alone_says_so(report):
    page = report("ised", radio("2450 MHz", "14 mW", distance="0 mm"), population="occupational")
    assert "trained operators only" in page.manual()
    assert "opérateurs formés" in page.manual("fr")


@pytest.mark.parametrize(
    ("simultaneous", "said"),
    [
        ("none", "Only one of these may transmit at a time: A, B and C."),
        ([["A", "C"], ["B", "C"]], "Only these may transmit at the same time: A + C; B + C."),
    ],
)
def test_transmitters_that_were_not_summed_must_not_work_together(report, simultaneous, said):
    sources = [radio("2450 MHz", power, name=name) for name, power in (("A", "4 W"), ("B", "4 W"), ("C", "1 mW"))]
    assert said in report("fcc", *sources, simultaneous=simultaneous).conclusion


def test_a_device_at_25_cm_is_not_told_to_be_worn_on_the_wrist(report):
    worn = radio("2450 MHz", "1 mW", distance="0 mm", body_part="extremity", name="BLE")
    page = report("fcc", radio("915 MHz", "0.5 W", distance="25 cm", name="UHF"), worn)
    assert "evaluated for an extremity only: BLE." in page.manual()
    assert "Use it only" not in page.manual()


def test_each_tested_position_keeps_its_distance(report):
    face = probed("450 MHz", "25 mm", sar="1 W/kg") | {"name": "Face"}
    belt = probed("450 MHz", "0 mm", sar="1.2 W/kg") | {"name": "Belt"}
    page = report("fcc", {"modes": [face, belt]})
    assert {cells[0]: cells[2] for cells in page.lines("conclusion")} == {"A, Face": "25 mm", "A, Belt": "In contact"}
    assert "at least 25 mm" in page.manual()


def test_a_worked_example_within_its_limit_does_not_pose_as_a_pass(report):
    assert "does not show compliance" in report("fcc-mpe", radio("2450 MHz", "1 W", distance="10 cm")).outcome
    assert "no pass" not in report("fcc-mpe", radio("2450 MHz", "1 W")).outcome


def test_a_sum_that_lacks_a_term_has_no_margin(report):
    page = report("fcc", radio("2450 MHz", "1 W", only=["occupational"], name="A"), radio("2450 MHz", "1 mW", name="B"))
    (total,) = [cells for cells in page.lines("summary") if "A + B" in cells]
    assert total[2].startswith("≥")
    assert "37.01" not in total
    assert "≤ 1" not in page.text("simultaneous")


def test_a_mode_for_workers_is_not_barred_if_the_public_is_assessed_for_as_much(report):
    modes = [
        {"name": "Bystander", "only": ["general"]},
        {"name": "Operator", "duty_cycle": "50 %", "only": ["occupational"]},
    ]
    page = report("fcc", radio("450 MHz", "5 W", distance="60 cm", modes=modes), population="both")
    assert "never where" not in page.text()


def test_any_two_of_three_is_a_condition(report):
    """Each is 44.5 % of the limit."""
    sources = [radio("2450 MHz", "30 dBm", gain="3.5 dBi", name=name) for name in "ABC"]
    page = report("fcc", *sources, simultaneous=[["A", "B"], ["A", "C"], ["B", "C"]])
    assert "Only these may transmit at the same time: A + B; A + C; B + C." in page.conclusion
    assert "same time" not in report("fcc", *sources[:2]).conclusion


def test_workers_are_not_given_a_distance_that_a_mode_for_the_public_breaks(report):
    """25 W at 20 cm is 332 % of the workers' limit."""
    high = {"name": "High", "power": "25 W", "distance": "90 cm", "only": ["general"]}
    page = report("fcc", radio("450 MHz", "1 W", modes=[{"name": "Low"}, high]), population="both")
    assert (
        "Not assessed for workers, who must keep to the conditions for the general population: A, High" in page.banner
    )
    assert "operators must keep as far away as the general public: A, High." in page.manual()


def test_a_mode_that_is_kept_to_another_market_is_named(report):
    modes = [{"name": "Low"}, {"name": "High", "power": "2.5 W", "only": ["fcc"]}]
    page = report("fcc ised", radio("450 MHz", "1 W", distance="30 cm", modes=modes))
    assert "Not every mode is assessed for every market" in page.banner
    assert page.conclusion.count("not assessed here: A, High.") == 1


@pytest.mark.parametrize("correlated", [True, False])
def test_credit_for_uncorrelated_chains_is_a_condition(report, correlated):
    chains = [{"power": "20 dBm", "gain": "6 dBi"}] * 2
    page = report("fcc", {"frequency": "2450 MHz", "distance": "20 cm", "chains": chains, "correlated": correlated})
    assert ("with uncorrelated signals" in page.manual()) == ("no beamforming" in page.conclusion) == (not correlated)


def test_a_sar_at_the_head_does_not_free_another_antenna_from_the_wrist(report):
    wrist = {"name": "Wrist", "body_part": "extremity", "antenna": "Strap", "measured": {"sar": "3.8 W/kg"}}
    head = {"name": "Head", "antenna": "Top", "measured": {"sar": "1.2 W/kg"}}
    page = report("fcc", {"frequency": "1900 MHz", "power": "23 dBm", "distance": "5 mm", "modes": [wrist, head]})
    assert "evaluated for an extremity only: A, Wrist." in page.manual()


def test_the_first_page_names_the_mode_that_is_kept_to_an_extremity(report):
    modes = [{"name": "Wrist", "body_part": "extremity"}, {"name": "Clip", "duty_cycle": "30 %"}]
    page = report("fcc", radio("2450 MHz", "8 dBm", distance="5 mm") | {"modes": modes})
    assert "not on the head or trunk: A, Wrist." in page.banner and "It holds for use on an" not in page.banner


def test_a_feed_that_is_not_calculated_is_kept_out_of(report):
    aperture = {"diameter": "1.2 m", "efficiency": 0.65}
    page = report("fcc", radio("14250 MHz", "2 W", gain="43 dBi", distance="min", aperture=aperture))
    assert "keep people out of these regions: between the feed and the reflector." in page.manual()
    assert "is not calculated, and is taken to be over the limit" in page.conclusion


def test_a_measured_mode_is_held_to_the_set_up_that_it_declares(report):
    chains = [{"power": "27 dBm", "gain": "6 dBi"}] * 2
    set_up = {"chains": chains, "correlated": False, "duty_cycle": "12.5 %", "cable_loss": "3 dB"}
    page = report("fcc", probed("5200 MHz", "20 cm", power_density="0.5 mW/cm2") | set_up, radio("2450 MHz", "1 mW"))
    assert "The duty cycle must not exceed 12.5 % (A)." in page.manual()
    assert page.lines("conclusion")[0][-2:] == ["3", "12.5"]
    assert "Uncorrelated signals" in page.conclusion and "must be as it was tested" in page.conclusion


def test_measured_modes_may_not_take_turns_either(report):
    half = probed("1900 MHz", "5 mm", sar="1.4 W/kg") | {"duty_cycle": "50 %"}
    assert "may use the pauses" in report("fcc", half, half, simultaneous="none").manual()


def test_a_gain_that_rests_on_a_bandwidth_comes_with_it(report):
    """47 CFR 96.41(b) allows 23 dBm in each 10 MHz."""
    source = {"band": "LTE B48", "power": "23 dBm", "gain": "max", "distance": "20 cm"}
    assert "must be at least 20 MHz (A)" in report("fcc", source | {"bandwidth": "20 MHz"}).conclusion
    assert "bandwidth must" not in report("fcc", source | {"bandwidth": "10 MHz"}).conclusion


def test_the_manual_gives_each_unlike_chain_its_power(report):
    chains = [{"power": "29 dBm", "gain": "3 dBi"}, {"power": "20 dBm", "gain": "14 dBi"}]
    page = report("fcc", {"frequency": "5500 MHz", "distance": "20 cm", "correlated": False, "chains": chains})
    assert "at powers of no more than 29.00 and 20.00 dBm" in page.manual()
