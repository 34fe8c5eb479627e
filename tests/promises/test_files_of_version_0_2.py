"""What users stored with version 0.2.0 opens whole, and means what it meant."""

import json
import re
from pathlib import Path

import pytest
import yaml
from promises.stored import assert_kept

from rf_exposure import InputError, build_report, evaluate, load_case
from rf_exposure.report.writers.template_files import load_templates
from rf_exposure.rules.confirmations import standing_of

STORED = Path(__file__).with_name("version-0.2.0")
NAMES = sorted(path.stem for path in (STORED / "results").glob("*.json"))


@pytest.mark.parametrize("name", NAMES)
def test_a_stored_case_gives_its_stored_results(name):
    stored = json.loads((STORED / "results" / f"{name}.json").read_text("utf-8"))
    fresh = evaluate(load_case(STORED / "cases" / f"{name}.yaml")).to_dict()
    del stored["tool_version"], stored["findings"]
    for old, new in zip(stored["assessments"], fresh["assessments"], strict=True):
        assert set(new["unconfirmed_tables"]) <= set(old.pop("unconfirmed_tables"))
        for condition in old["conditions"]:
            if "n77" in condition["modes"]:  # it allowed frequencies that were not assessed
                del condition["frequency_mhz"]
    assert_kept(stored, fresh)


@pytest.mark.parametrize("report", sorted((STORED / "reports").iterdir()), ids=lambda path: path.stem)
def test_a_stored_report_verifies(report, cli):
    shown = cli("verify", report, "--json")
    found = json.loads(shown.out)
    assert (shown.code, found["made_with"], found["differences"]) == (0, "0.2.0", [])
    has_an_unsafe_sentence = report.stem in ("cellular-module-with-wifi", "key-fob", "nfc-ble-lock")
    assert bool(found["cautions"]) == has_an_unsafe_sentence


def test_a_stored_confirmation_has_not_lapsed():
    case = load_case(STORED / "cases" / "standalone-report.yaml")
    assert [standing_of(record) for record in case.lab.confirmations] == ["holds"] * 3


def test_wording_that_was_copied_and_left_alone_gives_way_to_the_present_one():
    assert dict(load_templates(STORED / "templates").wording) == {}


def test_a_stored_draft_still_stops_at_what_is_unsettled():
    with pytest.raises(InputError, match="power is per chain"):
        load_case(STORED / "drafts" / "per-chain.yaml")


@pytest.mark.parametrize("name", NAMES)
def test_the_stored_templates_and_wording_build_each_stored_case(name, tmp_path):
    case = STORED / "cases" / f"{name}.yaml"
    device = yaml.safe_load(case.read_text("utf-8"))["device"]["name"]
    pages = [path for path in build_report(case, tmp_path, "html", STORED / "templates") if path.suffix == ".html"]
    assert pages
    for page in pages:
        text = page.read_text("utf-8")
        assert device in text and not re.search(r"\{\{|\{%", text)
        assert ("does not comply" in text) == (name == "rfid-portal")
