"""axe finds nothing serious in any state of the editor."""

from support import SIMPLE
from web_support import serious_findings

TABLE = "Frequency (MHz),Power (dBm),Gain (dBi)\n2412,30,2\nOptional panel: 14 dBi\n"


def test_the_start_a_pass_with_examples_a_failure_and_an_error(bench):
    bench.page.wait_for_selector("#drop")
    assert serious_findings(bench.page) == []
    assert bench.start("mimo") == "pass"
    bench.page.wait_for_selector("#plot img")
    assert serious_findings(bench.page) == []
    assert bench.type("transmitters.0.chains.0.power", "40") == "fail"
    bench.keys("Enter", "Shift+ArrowUp", "Shift+ArrowRight")
    assert serious_findings(bench.page) == []
    assert bench.type("transmitters.0.correlated", "perhaps") == "error"
    assert serious_findings(bench.page) == []


def test_a_question_beside_a_table_s_rows_and_the_yaml(bench):
    text = SIMPLE + "  - {name: B, modes_from: t.csv}\n"
    assert bench.open({"a.yaml": text, "t.csv": TABLE}) == "evaluation-required"
    assert serious_findings(bench.page) == []
    bench.page.click("#tab-yaml")
    assert serious_findings(bench.page) == []
