import json

import jsonschema
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support import ROOT, SAMPLES, SIMPLE

from rf_exposure import InputError, evaluate, load_case
from rf_exposure.case.fields import json_schema
from rf_exposure.case.loader import load_text

GATEWAY = (SAMPLES / "gateway.yaml").read_text("utf-8")


def errors(text):
    with pytest.raises(InputError) as refused:
        load_text(text)
    return refused.value.errors


def mode(text):
    return next(load_text(text).modes)


def test_all_errors_come_at_once_each_with_its_line_and_a_cure():
    found = errors("""\
device: {name: X}
rules: [fcc-mep]
distance: 20
transmitters:
  - name: WLAN
    frequncy: 2412 MHz
    power: 18 dbmm
  - {name: LTE, band: LTF B13, eirp: 1 W}
simultaneous: [[WLAM, LTE]]
""")
    assert [(error.place.line, error.code) for error in found] == [
        (2, "unknown-name"),
        (3, "no-unit"),
        (6, "unknown-key"),
        (7, "unknown-unit"),
        (8, "unknown-name"),
        (9, "unknown-name"),
    ]
    for error, meant in zip(found, ("fcc-mpe", "20 cm", "frequency", "dBm", "LTE B13", "WLAN"), strict=True):
        assert meant in error.cure
    assert found[2].place.text == "frequncy: 2412 MHz"


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("gain: 3 dBi", "gain: 3 dBi, eirp: 1 W", "contradiction"),
        ("gain: 3 dBi", "gain: 3 dBi, Gain: 4 dBi", "duplicate"),
        (", gain: 3 dBi", "", "missing"),
        ("gain: 3 dBi", "gain: ", "missing"),
        ("20 dBm", "20 ± 1 dBm", "contradiction"),
        ("power: 20 dBm", "field_strength: 90 dBuV/m", "missing"),
        ("power: 20 dBm", "chains: [{power: 1 mW, gain: 0 dBi}]", "contradiction"),
        ("power: 20 dBm, tune_up: 0 dB, gain: 3 dBi", "eirp: 1 W, gain: max", "contradiction"),
        ("name: A,", "name: A, band: LTE B2,", "contradiction"),
        ("name: A,", "name: A, only: [eu],", "contradiction"),
        ("name: A,", "name: A, modes: [],", "missing"),
        ("name: A,", "name: A, modes: [{name: x}, {name: X}],", "duplicate"),
        ("distance: 20 cm", "distance: 5 mm\nrules: [fcc, fcc-kdb447498-v06]", "contradiction"),
        ("distance: 20 cm", "distance: 5 mm\nrules: [fcc-kdb447498-v06]\npopulation: occupational", "contradiction"),
        ("distance: 20 cm", "distance: 20 cm\nformat: 2", "format"),
        ("distance: 20 cm", "distance: 20 cm\nsimultaneous: []", "missing"),
        ("distance: 20 cm", "distance: 20 cm\nsimultaneous: [A]", "wrong-shape"),
        ("distance: 20 cm", "distance: !!python/name:os.system x", "yaml"),
        ("  - {", "\t- {", "yaml"),
        ("3 dBi}\n", "3 dBi}\n---\ndevice: {name: B}", "yaml"),
        ("3 dBi}\n", "3 dBi}\n  - {name: a, frequency: 1 GHz, eirp: 1 W}", "duplicate"),
        ("Radio", '"\\e[31m"', "bad-value"),
    ],
)
def test_refusals(old, new, code):
    assert [error.code for error in errors(SIMPLE.replace(old, new))] == [code]


@pytest.mark.parametrize("name", ["010", "1.10", "NO", "1:30", "1e3"])
def test_a_name_stays_as_typed(name):
    assert load_text(SIMPLE.replace("name: Radio", f"name: X, model: {name}")).device.model == name


def test_a_decimal_comma_in_braces_is_one_value():
    assert mode(SIMPLE.replace("3 dBi", "2,5 dBi").replace("20 dBm", "19,5 dBm")).eirp_mw == approx(10**2.2)


def test_the_nearest_field_wins_and_the_ways_of_giving_power_are_one_field():
    found = mode("""
device: {name: X}
distance: 1 m
tune_up: 3 dB
eirp: 1 W
x-shared: &shared {frequency: 1 GHz, gain: 9 dBi}
transmitters:
  - name: A
    distance: 30 cm
    modes: [{<<: *shared, power: 8 ± 1 dBm, gain: 1 dBi}]
""")
    assert (found.distance_cm, found.low_mhz, found.eirp_mw) == (30, 1000, approx(10))


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace("IoT", "Café").encode("cp1252"),
        lambda text: text.replace(" ", "\u00a0").encode(),
        lambda text: (
            text.replace("power:", "POWER:")
            .replace("tune_up", "Tune-up")
            .replace("[fcc, ised]", "[FCC, Ised]")
            .encode()
        ),
        lambda text: f"---\n{text}...\n".encode(),
    ],
)
def test_a_case_saved_another_way_gives_the_same_figures(save, tmp_path):
    (tmp_path / "case.yaml").write_bytes(save(GATEWAY))
    (found, _) = evaluate(load_case(tmp_path / "case.yaml")).assessments
    assert found.combinations[0].ratio == approx(0.033016 + 160 * 10**0.265 / 5026.548 / (902 / 1500), rel=1e-5)


@pytest.mark.parametrize(
    "text",
    [
        "#" * 5_000_001,
        "a: " + "[" * 5000 + "]" * 5000,
        "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
        + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12)),
        SIMPLE + "  - name: B\n    modes:\n" + "      - {}\n" * 20_000,
    ],
    ids=["bytes", "nesting", "aliases", "modes"],
)
def test_past_a_limit_the_file_is_refused(text, tmp_path):
    (tmp_path / "case.yaml").write_text(text)
    with pytest.raises(InputError) as refused:
        load_case(tmp_path / "case.yaml")
    assert [error.code for error in refused.value.errors] == ["too-large"]


SPLICES = [
    "",
    *"{}[]:,-&*!|>'\"#\n\t 0",
    "max",
    "min",
    "<<: ",
    "null",
    "gain: ",
    "modes: ",
    "[]",
    "{}",
    "lab: ",
    "modes_from: ",
    "é",
]


@given(
    st.lists(
        st.tuples(st.integers(0, len(GATEWAY)), st.integers(0, 12), st.sampled_from(SPLICES)), min_size=1, max_size=3
    )
)
def test_a_damaged_case_gives_results_or_located_errors(edits):
    text = GATEWAY
    for start, length, splice in edits:
        text = text[:start] + splice + text[start + length :]
    try:
        case = load_text(text)
    except InputError as refused:
        assert refused.errors and all(error.place.file and error.place.line for error in refused.errors)
    else:
        assert evaluate(case).assessments


def test_the_committed_schema_is_current():
    assert json.loads((ROOT / "docs/case.schema.json").read_text()) == json.loads(json.dumps(json_schema())), (
        "run make schema"
    )


@pytest.mark.parametrize(
    "path",
    [*sorted(SAMPLES.rglob("*.yaml")), *sorted(ROOT.glob("src/*/starters/*.yaml"))],
    ids=lambda path: path.stem,
)
def test_samples_and_starters_are_valid_against_the_schema(path):
    document = json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str))
    validator = jsonschema.Draft202012Validator(json_schema(of_lab=path.stem == "lab"))
    assert [error.message for error in validator.iter_errors(document)] == []
    assert not validator.is_valid(document | {"gian": "3 dBi"})
