"""The sentences for the user manual, whole and in each language."""

from support import radio

WLAN = radio("2450 MHz", "1 W")


def test_a_plain_device_needs_a_distance_and_a_gain_and_no_more(report):
    assert report("fcc", WLAN).manual() == (
        "To meet RF exposure requirements, install and operate this equipment with at least 20 cm between the antenna "
        "and any person. The antenna gain must not exceed 0.00 dBi. "
        "This equipment must not be co-located or operated with any other antenna or transmitter."
    )


def test_the_spacing_that_a_sum_rests_on_is_the_greatest_declared(report):
    small = radio("13.56 MHz", "0.8 mW", distance="5 mm")
    manual = report("fcc", small | {"antenna_spacing": "2 cm"}, small | {"antenna_spacing": "3 cm"}).manual()
    assert "Keep its antennas at least 30 mm apart." in manual


def test_each_duty_cycle_names_its_band_with_the_language_s_decimal_mark(report):
    modes = [radio("902.5 MHz", "1 W", duty_cycle="10 %"), WLAN | {"duty_cycle": "12.5 %"}]
    page = report("ised", {"modes": modes})
    assert "must not exceed 10 % (A, 902.5 MHz); 12.5 % (A, 2450 MHz)." in page.manual()
    assert "902,5 MHz" in page.manual("fr")
    assert "902.5" not in page.manual("fr")


def test_so_does_a_band_that_is_kept_to_an_extremity(report):
    modes = [radio("902.5 MHz", "1 mW", distance="5 mm", body_part="extremity"), WLAN]
    page = report("ised", {"modes": modes})
    assert "evaluated for an extremity only: A, 902.5 MHz." in page.manual()
    assert "902,5 MHz" in page.manual("fr")


def test_sentences_for_workers_are_headed_so(report):
    assert "FCC, occupational use" in report("fcc", WLAN, population="occupational").conclusion
    assert "occupational use" not in report("fcc", WLAN).conclusion


def test_a_market_that_passes_in_part_has_no_sentences_and_the_next_keeps_its_own(report):
    """At 5 cm the FCC's MPE rule shows nothing, though its exemption holds."""
    page = report("fcc-mpe fcc-exemption ised", radio("2450 MHz", "10 mW", distance="5 cm"))
    assert page.manual().count("at least 50 mm") == 1
    assert "50 mm" in page.manual("fr")


def test_a_solved_gain_is_the_lowest_that_any_market_allows(report):
    """Over 500 mW, the FCC allows 10.02 dB and Canada 7.36 dB."""
    manual = report("fcc ised", radio("2450 MHz", "500 mW", "max")).manual()
    assert "7.36 dBi" in manual
    assert "10.02" not in manual


def test_no_sentence_sends_operators_to_a_mode_that_fails_for_them(report):
    """100 W at 20 cm is 19.9 mW/cm², and the occupational limit is 5."""
    modes = [{"name": "low", "power": "1 W"}, {"name": "high", "power": "100 W", "only": ["occupational"]}]
    page = report("fcc", {"frequency": "2450 MHz", "modes": modes}, gain="0 dBi", distance="20 cm", population="both")
    assert page.manual() == ""
