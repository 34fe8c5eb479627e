"""A case's text after an edit in the workbench's form."""

import copy
import re

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from support import SAMPLES

from rf_exposure import folders
from rf_exposure.case.document.editing import edited

TEXTS = [path.read_text("utf-8") for path in sorted([*SAMPLES.glob("*.yaml"), *folders.STARTERS.glob("*.yaml")])]
AWKWARD = ["18 dBm", "a: b", "# c", "[x]", "yes", "007", "- 3", "'", '"', "試験 😀", "a, b", "*a", "<5 mm", "50 %"]
COMMENTED = """\
# Above
device: {name: A}   # beside
transmitters:
  # first
  - name: One
    power: 1 mW  # measured
  # second
  - name: Two
    power: 2 mW
"""


def values(text):
    return yaml.load(text, yaml.BaseLoader)


def containers(value):
    if isinstance(value, dict | list):
        yield value
        for part in value.values() if isinstance(value, dict) else value:
            yield from containers(part)


@given(st.sampled_from(TEXTS), st.data())
def test_the_text_holds_exactly_the_new_values(text, data):
    tree = values(text)
    for _ in range(data.draw(st.integers(1, 3))):
        owner = data.draw(st.sampled_from(list(containers(tree))))
        value = copy.deepcopy(data.draw(st.sampled_from([*AWKWARD, ["a", "b"], {"name": "N", "modes": [{"a": "b"}]}])))
        keys = list(owner) if isinstance(owner, dict) else list(range(len(owner)))
        action = data.draw(st.sampled_from(["add", "change", "remove"]))
        if action == "remove" and len(keys) > 1:
            del owner[data.draw(st.sampled_from(keys))]
        elif action == "change":
            owner[data.draw(st.sampled_from(keys))] = value
        elif isinstance(owner, dict):
            owner["added"] = value
        else:
            owner.append(value)
    assert values(edited(text, tree)[0]) == tree


@pytest.mark.parametrize("text", [text for text in TEXTS if "device" in values(text)], ids=lambda text: text[:20])
def test_every_comment_outlives_a_change_of_name(text):
    tree = values(text)
    assert edited(text, tree) == (text, True)
    tree["device"]["name"] = "Another: one"
    after, layout_kept = edited(text, tree)
    assert layout_kept and re.findall("#.*", after) == re.findall("#.*", text)


def test_only_the_lines_that_changed_are_written():
    tree = values(COMMENTED)
    tree["transmitters"][0]["power"] = "5 mW"
    tree["transmitters"][1]["gain"] = "0 dBi"
    assert edited(COMMENTED, tree) == (COMMENTED.replace("1 mW", "5 mW") + "    gain: 0 dBi\n", True)


def test_a_value_that_two_places_share_is_changed_in_one_only():
    text = "a: &shared {gain: 1 dBi}  # both\nb: *shared\n"
    tree = {"a": {"gain": "1 dBi"}, "b": {"gain": "9 dBi"}}
    assert values(edited(text, tree)[0]) == tree
