"""The recipe in docs/rules.md, followed to the letter in a copy of the markets' folders."""

import json
import re

import pytest
from report_page import Page
from support import EVALUATE, FAIL, PASS, ROOT, case_text, radio, results

from rf_exposure.rules import registry

RECIPE = (ROOT / "docs/rules.md").read_text("utf-8").partition("## Adding a country")[2]
# Against 915/250 = 3.66 W/m², 1 W at 20 cm gives 1.99 and 2 W gives 3.98.
DEVICES = {
    PASS: radio("915 MHz", "1 W"),
    FAIL: radio("915 MHz", "2 W"),
    EVALUATE: radio("915 MHz", "1 mW", distance="5 mm"),
}


@pytest.fixture
def country(markets):
    files = re.findall(r"`(zz/[^`]+)`.*?```yaml\n(.*?)```", RECIPE, re.DOTALL)
    assert len(files) == RECIPE.count("```yaml") > 0
    for name, text in files:
        (markets / name).parent.mkdir(exist_ok=True)
        (markets / name).write_text(text, "utf-8")
    registry.forget()
    return markets / "zz"


@pytest.mark.parametrize("name", ["zz", "exampleland", "zz-mpe"])
@pytest.mark.parametrize("verdict", DEVICES)
def test_each_of_its_names_is_accepted(name, verdict, country):
    (assessment,) = results(name, DEVICES[verdict]).assessments
    assert (assessment.rule.id, assessment.verdict) == ("zz-mpe", verdict)


def test_validate_runs_its_vectors(country, cli):
    shown = cli("validate", "--json")
    own = [vector for vector in json.loads(shown.out)["vectors"] if vector["subject"].startswith("zz-mpe")]
    assert shown.code == 0
    assert [vector["group"] for vector in own] == ["Rule tables"] * 5 + ["Procedures"] * 2


def test_a_wrong_limit_fails_validation(country, corrupt, cli):
    corrupt("zz-mpe", lambda text: text.replace("f/250", "f/200"))
    assert cli("validate", "--json").code == 1


def test_a_table_with_no_vectors_fails_validation(country, cli):
    (country / "vectors/tables.yaml").unlink()
    vectors = json.loads(cli("validate", "--json").out)["vectors"]
    assert [vector["subject"] for vector in vectors if not vector["passed"]] == ["zz-mpe-general"]


def test_rules_lists_it(country, cli):
    assert re.search(r"zz-mpe +zz-mpe-general +confirmed", cli("rules").out)
    assert "f/250" in cli("rules", "zz").out
    assert "f/250" in cli("rules", "exampleland").out


@pytest.mark.parametrize("verdict", DEVICES)
def test_nothing_offers_an_exemption_or_a_rule_that_it_lacks(verdict, country, folder, cli):
    (folder / "a.yaml").write_text(case_text("zz", DEVICES[verdict]))
    checked = cli("check", "a.yaml")
    page = Page(results("zz", DEVICES[verdict]), folder).text()
    assert "Exampleland Radio Order 2026" in page
    for text in (page, checked.out + checked.err):
        assert re.findall(r"[^.]*(?:(?<!No )[Ee]xempt|FCC|ISED|CFR)[^.]*", text) == []
        assert set(re.findall(r"zz-[a-z0-9-]+", text)) <= {"zz-mpe", "zz-mpe-general"}


def test_an_audit_of_workers_passes_over_a_country_with_no_limits_for_them(country, folder, cli):
    claiming = radio("915 MHz", "1 W", claimed={"limit": "7.77 mW/cm2"})
    (folder / "a.yaml").write_text(case_text("fcc-mpe", claiming, population="occupational"))
    assert cli("audit", "a.yaml").code == 1


def test_a_population_that_it_has_no_limits_for_is_not_passed(country, folder):
    found = results("zz", DEVICES["pass"], population="both")
    assert [one.verdict for one in found.assessments] == ["pass", "evaluation-required"]
    assert "limits of this market for this population are not assessed" in Page(found, folder).conclusion
