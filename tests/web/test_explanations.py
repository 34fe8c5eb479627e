"""The page explains every verdict that is no pass. The FCC exempts 2.7 mW at 2480 MHz and 5 mm."""

import pytest
from support import case_text, radio

from rf_exposure.web.editor.checking import check
from rf_exposure.web.work import Setup, Work


@pytest.mark.parametrize(
    ("power", "distance", "verdict"),
    [("2 mW", "5 mm", "pass"), ("20 mW", "5 mm", "evaluation-required"), ("10 W", "20 cm", "fail")],
)
def test_what_stands_in_the_way_is_shown_unless_it_passes(power, distance, verdict):
    answer = check(Work(text=case_text("fcc", radio("2480 MHz", power, distance=distance, tune_up="0 dB"))), Setup())
    assert answer["verdict"] == verdict
    _, heading, explanation = answer["html"].partition("What stands in the way")
    assert bool(heading) == (verdict != "pass") == ("would pass at" in explanation)
