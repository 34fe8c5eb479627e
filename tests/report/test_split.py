"""A document for each regulator, from one case."""

import errno
import json
from pathlib import Path

import pytest
from evaluation import devices
from hypothesis import Phase, given, reject, settings
from pypdf import PdfReader
from support import codes, pdf_text, radio, results

from rf_exposure import InputError, build_report, evaluate
from rf_exposure.case.loader import load_text
from rf_exposure.case.split import by_market
from rf_exposure.report.writers import embedding

# 4 W at 20 cm is 7.96 W/m²: within the FCC's 10, and over Canada's 5.42.
CASE = """\
report: {number: {fcc: US-1, ised: CA-2}, rule_parts: [47 CFR 15.247(i), RSS-247]}
device: {name: Radio, fcc_id: 2AXYZ-1, ic: 00000-1}
rules: [fcc, ised]
distance: 20 cm
tune_up: 0 dB
gain: 0 dBi
transmitters:
  - name: WLAN
    modes_from: modes.csv
  - {name: Beacon, frequency: 915 MHz, power: 1 mW, only: ised}
simultaneous: [[WLAN, Beacon]]
"""
MODES = "Mode,Frequency (MHz),Power (W),Only\nCommon,2450,4,\nAmerican,5800,1,fcc\nCanadian,5200,0.2,ised\n"
OWN_WORDS = {
    "fcc": ["US-1", "2AXYZ-1", "15.247", "American"],
    "ised": ["CA-2", "00000-1", "RSS-247", "Canadian"],
}


@pytest.fixture
def case(folder):
    Path("a.yaml").write_text(CASE)
    Path("modes.csv").write_text(MODES)


def names():
    return sorted(path.name for path in Path("output").iterdir() if path.is_file())


def test_each_document_has_its_own_market_alone_and_verifies(case, cli):
    assert cli("build", "a.yaml", "--split").code == 1
    assert names() == ["a.fcc.pdf", "a.ised.pdf", "a.json", "index.html"]
    for market, other, verdict in (("fcc", "ised", "Pass."), ("ised", "fcc", "Fail.")):
        report = Path(f"output/a.{market}.pdf")
        text = pdf_text(report)
        embedded = " ".join(content[0].decode() for content in PdfReader(report).attachments.values())
        assert [word for word in OWN_WORDS[market] if word not in text or word not in embedded] == []
        assert [word for word in (*OWN_WORDS[other], other.upper()) if word in text + embedded] == []
        assert verdict in text
        assert ("Declared for other markets only, and not assessed here: Beacon." in text) == (market == "fcc")
        assert cli("verify", report).code == 0
    assert json.loads(Path("output/a.json").read_text())["verdict"] == "fail"
    index = Path("output/index.html").read_text()
    assert "./a.ised.pdf" in index and "fcc: pass, ised: fail" in index


def test_changing_between_one_document_and_several_leaves_none_looking_current(case, cli):
    build = ("build", "a.yaml", "--format", "html")
    cli(*build)
    Path("a.yaml").write_text(f"{CASE}lab: {{split: market}}\n")
    cli(*build)
    assert names() == ["a.fcc.html", "a.html.stale", "a.ised.html", "a.json", "index.html"]
    assert "unchanged" in cli(*build).out
    Path("output/a.ised.html").unlink()
    assert "unchanged" not in cli(*build).out
    Path("a.yaml").write_text(f"{CASE}unknown: key\n")
    assert cli(*build).code == 2
    assert [name for name in names() if name.endswith(".html")] == ["index.html"]


def test_a_case_that_has_the_name_of_another_s_part_is_not_overwritten(case, cli):
    Path("a.fcc.yaml").write_text(CASE.replace("Radio", "Other"))
    Path("a.yaml").write_text(CASE.replace("report: {", "report: {split: market, "))
    assert cli("build", "a.fcc.yaml", "a.yaml", "--format", "html", "-j", "1").code == 2
    assert "Other" in Path("output/a.fcc.html").read_text("utf-8")


def test_python_gets_each_path(case):
    paths = build_report("a.yaml", formats="html,csv", split=True)
    assert [path.name for path in paths] == ["a.fcc.html", "a.ised.html", "a.csv", "a.json"]


def test_a_report_that_cannot_be_renamed_is_named_as_out_of_date(folder, cli, monkeypatch):
    build = ("build", "a.yaml", "--format", "html")
    cli(*build)
    replace = Path.replace

    def held_open(path, target):
        if path.name == "a.html":
            raise PermissionError(errno.EACCES, "Permission denied")
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", held_open)
    Path("a.yaml").write_text("device: {}")
    for _ in range(2):
        done = cli(*build)
        assert done.code == 3 and "a.html is out of date" in done.err


@settings(max_examples=150, phases=[Phase.generate])
@given(devices.GENERATORS)
def test_a_part_and_its_embedded_case_are_judged_as_the_whole_is(rng):
    device = devices.a_device(rng)
    others = {key: value for key, value in device.items() if key not in ("rules", "transmitters")}
    try:
        whole = results(" ".join(device["rules"]), *device["transmitters"], **others)
    except InputError:
        reject()
    for market, part in by_market(whole.case).items():
        expected = [one.to_dict() for one in whole.assessments if one.rule.market == market]
        found = evaluate(part)
        embedded = load_text(embedding.attachments(found)[embedding.CASE].decode(), rows_inlined=True)
        assert found.to_dict()["assessments"] == expected
        assert evaluate(embedded).to_dict()["assessments"] == expected


def test_rule_parts_and_waivers_reach_only_their_own_market(folder):
    parts = {"fcc": ["Part 15C"], "eu": ["Article 3.1(a)"]}
    waive = [{"code": "single-channel", "reason": "One European channel"}]
    sources = radio("868 MHz", "10 mW", tune_up="0 dB", only="eu"), radio("902-928 MHz", "10 mW", tune_up="0 dB")
    found = results("fcc eu", *sources, report={"split": "market", "rule_parts": parts}, waive=waive)
    american, european, _ = build_report(found)
    embedded = PdfReader(american).attachments[embedding.CASE][0].decode()
    assert "Part 15C" in pdf_text(american) and "Article 3.1(a)" in pdf_text(european)
    assert "Article 3.1" not in pdf_text(american) + embedded and "European" not in embedded


@pytest.mark.parametrize("report", [{"number": {"fcc": "A", "ised": "B"}}, {"rule_parts": ["Clause 7"]}])
def test_what_cannot_be_given_to_a_market_is_a_warning(report):
    found = results("fcc eu", radio("868 MHz", "10 mW"), report={"split": "market", **report})
    assert "report-content-missing" in codes(found)
