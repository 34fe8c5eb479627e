"""A gain that cannot be solved, because the other transmitters leave nothing of the limit."""

from report_page import Page
from support import radio, results


def test_no_room_is_told_as_an_exposure_limit_and_as_the_worst_case(tmp_path):
    """B and C are each 59.7 % of the limit, so together they leave A nothing."""
    sources = [radio("2450 MHz", "1 W", gain="max"), radio("2450 MHz", "3 W"), radio("2450 MHz", "3 W")]
    found = results("fcc", *sources, tune_up="0 dB")
    page = Page(found, tmp_path)
    assert "exceeds an exposure limit" in page.conclusion
    assert "no gain is allowed" in page.conclusion
    assert page.lines("summary")[0][1] == "A"
