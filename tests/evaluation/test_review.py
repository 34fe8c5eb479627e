import pytest
from support import EVALUATE, PASS, SAMPLES, codes, radio, results

from rf_exposure import evaluate, load_case

QUIET = radio("902-928 MHz", "20 dBm", tune_up="1 dB")


@pytest.mark.parametrize(
    ("code", "raising", "quiet"),
    [
        ("measured-above-tune-up", {"measured_power": "21.1 dBm"}, {"measured_power": "21 dBm"}),
        ("duty-unjustified", {"duty_cycle": "50 %"}, {"duty_cycle": "50 %", "duty_cycle_justification": "TDMA"}),
        ("single-channel", {"frequency": "915 MHz"}, {"frequency": "902 MHz"}),
        ("single-channel", {"frequency": "915 MHz"}, {"modes": [{"frequency": "903 MHz"}, {"frequency": "927 MHz"}]}),
    ],
)
def test_findings_on_a_transmitter(code, raising, quiet):
    assert codes(results("fcc", QUIET | raising)) == {code}
    assert codes(results("fcc", QUIET | quiet)) == set()


@pytest.mark.parametrize(
    ("code", "raising", "quiet"),
    [
        ("thin-margin", {"lab": {"uncertainty": "11 dB"}}, {"lab": {"uncertainty": "10 dB"}}),
        ("class-distance", {"device": {"name": "X", "class": "portable"}}, {"device": {"name": "X", "class": "fixed"}}),
        ("superseded-edition", {"editions": {"rss-102": 5}}, {"editions": {"rss-102": 6}}),
        ("report-content-missing", {"report": {"form": "standalone"}}, {"report": {"form": "appendix"}}),
    ],
)
def test_findings_on_a_case(code, raising, quiet):
    """The margin is 10 log(2.740 / 0.2505) = 10.4 dB."""
    assert codes(results("ised", QUIET, **raising)) == {code}
    assert codes(results("ised", QUIET, **quiet)) == set()


def test_a_pass_that_the_measured_power_breaks_is_withdrawn():
    assert results("fcc", QUIET | {"measured_power": "34 dBm"}).verdict == PASS
    assert results("fcc", QUIET | {"measured_power": "35 dBm"}).verdict == EVALUATE


def test_a_waiver_turns_a_warning_into_a_note_and_leaves_the_verdict():
    waivers = [{"code": code, "reason": "Considered."} for code in ("no-tune-up", "under-20-cm", "thin-margin")]
    found = results("fcc-mpe", radio("2450 MHz", "1 mW", distance="1 cm"), waive=waivers)
    said = {(finding.code, finding.severity, finding.waived) for finding in found.findings}
    assert said == {
        ("no-tune-up", "note", "Considered."),
        ("under-20-cm", "note", "Considered."),
        ("unused-waiver", "note", None),
    }
    assert found.verdict == EVALUATE


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_samples_pass_and_are_nearly_quiet(path):
    found = evaluate(load_case(path))
    assert found.verdict == PASS
    assert {finding.code for finding in found.findings if finding.severity != "note"} <= {"unconfirmed-table"}
