"""The verdict and the worst case, as the first page words them."""

import pytest
from support import radio
from verdict_support import probed

COMPLIES = "Pass. The device complies with the RF exposure requirements of 47 CFR 1.1310"
WLAN = radio("2450 MHz", "1 W")
WRIST = radio("2450 MHz", "1 mW", distance="5 mm", body_part="extremity")


def test_a_plain_pass_says_no_more_than_this(report):
    assert report("fcc", WLAN).banner == (
        f"{COMPLIES} (FCC). This holds at a separation of 20 cm or more. The conclusion gives the conditions of use."
    )


def test_each_population_is_named_with_its_own_stated_distance(report):
    modes = [
        radio("2450 MHz", "1 W", distance="50 cm", only=["general"], name="Public"),
        radio("2450 MHz", "1 W", only=["occupational"], name="Staff"),
    ]
    assert report("fcc", {"modes": modes}, population="both").banner.startswith(
        f"{COMPLIES} (FCC; general and occupational). "
        "This holds at a separation of at least 50 cm (general population) and 20 cm (occupational)."
    )


def test_the_market_in_which_compliance_is_not_shown_is_named(report):
    """10 mW is over the FCC's 2.7 mW at 5 mm, and under the EU's 20 mW."""
    banner = report("fcc eu", radio("2450 MHz", "10 mW", distance="5 mm")).banner
    assert "Compliance with 47 CFR 1.1310 (FCC) is not yet shown." in banner


def test_the_antennas_for_an_extremity_are_named_once_the_device_is_kept_at_20_cm(report):
    page = report("fcc", WRIST, WRIST, WLAN)
    for text in (page.banner, page.conclusion):
        assert "for use on an extremity only, not on the head or trunk: A; B." in text
    assert "evaluated for an extremity only: A; B." in page.manual()


@pytest.mark.parametrize(
    ("on_the_body", "restricted"),
    [
        ({}, False),
        ({"power": "1 mW", "gain": "6 dBi"}, True),
        ({"gain": "-3 dBi"}, True),
        ({"frequency": "2400-2440 MHz"}, True),
        ({"frequency": "2440-2480 MHz"}, True),
        ({"only": ["ised"]}, True),
    ],
    ids=["the same", "less power", "less EIRP", "lower part", "upper part", "another market"],
)
def test_only_the_same_emission_assessed_on_the_body_lifts_the_restriction(report, on_the_body, restricted):
    emission = radio("2400-2480 MHz", "2 mW", distance="10 mm")
    modes = [emission | {"name": "Wrist", "body_part": "extremity"}, emission | {"name": "Body"} | on_the_body]
    banner = report("fcc ised", {"modes": modes}).banner
    assert banner.startswith("Pass.")
    assert ("on an extremity only, not on the head or trunk" in banner) == restricted


def test_another_transmitter_on_the_body_does_not_lift_it(report):
    assert "extremity only" in report("fcc", WRIST, WRIST | {"body_part": "head_body"}).banner


@pytest.mark.parametrize(("count", "listed"), [(3, True), (4, False)])
def test_up_to_three_solved_gains_are_listed(report, count, listed):
    """5026.5 mW is 17.013 dB over 100 mW."""
    banner = report("fcc", *[radio("2450 MHz", "100 mW", "max")] * count, simultaneous="none").banner
    assert ("The maximum antenna gain is 17.01 dBi (A); 17.01 dBi (B); 17.01 dBi (C)." in banner) == listed
    assert ("The conclusion gives the maximum antenna gain for each band" in banner) != listed


def test_a_class_that_the_distances_do_not_cover_is_told(report):
    page = report("fcc", WLAN, device={"name": "Radio", "class": "portable"})
    for text in (page.banner, page.conclusion):
        assert "The device is called portable, but is evaluated at 20 cm or more." in text


def test_the_regions_of_a_reflector_that_are_over_the_limit_are_told(report):
    """4P/A at the surface is 1.41 mW/cm²."""
    dish = radio("14250 MHz", "4 W", "43 dBi", "100 m", aperture={"diameter": "1.2 m", "efficiency": 0.62})
    page = report("fcc", dish)
    assert "people must be kept out of them" in page.banner
    assert page.conclusion.count("People must be kept out of") == 1
    assert "the surface of the reflector" in page.conclusion


def test_a_mere_note_is_no_reservation(report):
    banner = report("fcc", probed("900 MHz", "5 mm", sar="1 W/kg"), radio("2450 MHz", "0.5 mW", distance="0 mm")).banner
    assert banner.endswith("The conclusion gives the conditions of use.")


def test_an_implant_is_given_no_separation(report):
    page = report("fcc", radio("403 MHz", "0.5 mW", distance="0 mm", body_part="implant"))
    assert "This holds for use as an implant." in page.banner
    assert page.manual().startswith("This equipment meets the RF exposure requirements for an implanted device.")


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize(
    ("milder", "worse"),
    [
        (radio("2450 MHz", "1 W"), radio("5500 MHz", "2 W")),
        # Rounding leaves the milder of each solved pair nearer to the limit.
        (radio("2450 MHz", "20 W", distance="min"), radio("5500 MHz", "30 W", distance="min")),
        (radio("2450 MHz", "100 mW", "max"), radio("5500 MHz", "550 mW", "max")),
        (radio("2450 MHz", "80 mW", distance="min"), radio("5500 MHz", "4 W")),
        (radio("2450 MHz", "1 W", distance="1 m"), radio("5500 MHz", "4 W")),
    ],
    ids=["ratio", "solved distance", "solved gain", "solved beside stated", "stated distance"],
)
def test_the_worst_case_is_the_mode_that_demands_most(report, milder, worse, step):
    modes = [milder | {"name": "Milder"}, worse | {"name": "Worse"}][::step]
    assert report("fcc", {"modes": modes}).lines("summary")[-1][1].startswith("A, Worse")


def test_the_tightest_margin_may_be_that_of_a_sum(report):
    """2 W in all is 73.36 % of Canada's 0.5424 mW/cm²."""
    assert "The smallest margin is 1.35 dB" in report("fcc ised", WLAN, WLAN).text("summary")


def test_the_margin_of_a_sum_for_nerve_stimulation_is_that_of_a_field(report):
    """Twice 8.660 V/m is 20.87 % of 83 V/m, and 20 log of that is −13.61 dB."""
    source = radio("5 MHz", "1000 W", distance="20 m", duty_cycle="1 %")
    (total,) = [cells for cells in report("ised", source, source).lines("summary") if "A + B" in cells]
    assert "13.61" in total


@pytest.mark.parametrize(("at_the_wrist", "restricted"), [({}, False), ({"gain": "3 dBi"}, True)])
def test_a_mode_with_no_gain_answers_only_for_another_with_none(report, at_the_wrist, restricted):
    emission = {"frequency": "2450 MHz", "power": "2 mW", "distance": "5 mm"}
    modes = [emission | {"name": "Wrist", "body_part": "extremity"} | at_the_wrist, emission | {"name": "Body"}]
    assert ("extremity only" in report("fcc-kdb447498-v06", {"modes": modes}).banner) == restricted
