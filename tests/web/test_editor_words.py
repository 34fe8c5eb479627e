"""What the editor is given to show, without a browser."""

import re

import pytest
import yaml
from support import SAMPLES, SIMPLE

from rf_exposure.web import examples
from rf_exposure.web.editor import checking
from rf_exposure.web.editor.form import form, starters
from rf_exposure.web.work import Setup, Work

CODE_WORDS = re.compile(
    r"\b[a-z]+_[a-z_]+\b|\.yaml|rf-exposure \w|--[a-z]|report\.\w|\b(?:fcc|ised|eu|uk|au|jp|kr)\b|\w: [\[{]"
)
TWO = SIMPLE + SIMPLE.splitlines(True)[-1].replace("name: A", "name: B")


def words_of(text):
    return re.sub(r"<[^>]*>", " ", checking.check(Work(text=text), Setup())["html"])


def test_no_help_or_choice_names_a_key():
    fields = form()
    for one in (*fields["columns"], *fields["device"], *fields["report"], fields["population"]):
        assert not CODE_WORDS.search(" ".join([one.label, one.help, *one.words.values()]))


def test_no_verdict_of_a_sample_or_starter_names_a_key():
    texts = [re.sub(r"(?m)^lab: \S+$", "", path.read_text("utf-8")) for path in sorted(SAMPLES.glob("*.yaml"))]
    texts += [one["text"] for one in starters().values()]
    assert [found for text in texts for found in CODE_WORDS.findall(words_of(text))] == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("power: 20 dBm, ", ""),
        ("tune_up: 0 dB", "duty_cycle: 10 %"),
        ("distance: 20 cm\n", ""),
        ("distance: 20 cm", "distance: 1 cm\nbody_part: headbod"),
        ("distance: 20 cm", "distance: 1 cm\nrules: [fcc, fcc-kdb447498-v06]"),
        ("frequency: 2412 MHz", "band: Nonesuch"),
        ("frequency: 2412 MHz", "frequency: 13.56 MHz"),
        ("power: 20 dBm", "field_strength: 80 dBuV/m"),
        ("20 dBm", "20 ± 1 dBm"),
        ("20 cm", "20 cm\nsimultaneous: [[]]"),
        ("20 cm", "20 cm\nreport: {form: standalone}"),
    ],
)
def test_no_cure_names_a_key(old, new):
    assert CODE_WORDS.findall(words_of(SIMPLE.replace(old, new))) == []


@pytest.mark.parametrize(("groups", "is_an_example"), [("none", 1), ("[[A], [B]]", 1), ("[[A, B]]", 0), ("all", 0)])
def test_groups_that_keep_transmitters_apart_are_an_example(groups, is_an_example):
    case = yaml.load(examples.marked(f"{TWO}simultaneous: {groups}\n"), yaml.BaseLoader)
    assert [one.key for one in examples.untouched(case)].count("simultaneous") == is_an_example
    del case["simultaneous"]
    assert "simultaneous" not in [one.key for one in examples.untouched(case)]
