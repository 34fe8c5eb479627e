"""A program written against the released functions and classes keeps working."""

import dataclasses
import inspect
import json
import pickle
from types import SimpleNamespace

import pytest
from promises.stored import CASES, FAILING, NAMES, PASSING, STORED, reached

import rf_exposure
from rf_exposure import Case, Finding, InputError, MachineError, Results, build_report, evaluate, load_case

ATTRIBUTES = json.loads((STORED / "attributes.json").read_text("utf-8"))
REQUIRED = inspect.Parameter.empty


@pytest.fixture(scope="module")
def roots():
    """The objects at which the paths of attributes.json start."""
    results = [evaluate(load_case(CASES / f"{name}.yaml")) for name in NAMES]
    with pytest.raises(InputError) as refused:
        load_case(CASES / "absent.yaml")
    return [
        SimpleNamespace(case=one.case, results=one, finding=finding, error=refused.value)
        for one in results
        for finding in one.findings or [None]
    ]


def test_every_name_is_still_exported():
    released = {"Case", "Finding", "InputError", "MachineError", "Results", "__version__"}
    released |= {"build_report", "evaluate", "load_case"}
    assert released <= set(rf_exposure.__all__)
    assert all(hasattr(rf_exposure, name) for name in released)


@pytest.mark.parametrize(
    ("function", "released"),
    [
        (load_case, {"path": REQUIRED, "lab": None}),
        (evaluate, {"case": REQUIRED}),
        (build_report, {"source": REQUIRED, "output": "output", "formats": None, "templates": None}),
        (InputError, {"errors": REQUIRED}),
        (Results, dict.fromkeys(["case", "assessments", "findings"], REQUIRED)),
        (Finding, dict.fromkeys(["code", "severity", "problem", "place"], REQUIRED) | {"cure": "", "waived": None}),
        (
            Case,
            dict.fromkeys(["file", "device", "transmitters"], REQUIRED)
            | {"rules": ("fcc",), "populations": ("general",), "rss102_issue": 6, "simultaneous": None},
        ),
    ],
)
def test_arguments_keep_their_names_order_and_defaults(function, released):
    signature = inspect.signature(function)
    first = list(signature.parameters.values())[: len(released)]
    assert [(one.name, one.default) for one in first] == list(released.items())
    assert all(one.kind is one.POSITIONAL_OR_KEYWORD for one in first)
    signature.bind(*released)  # raises if a new argument is required


@pytest.mark.parametrize("path", ATTRIBUTES)
def test_every_attribute_is_still_there(path, roots):
    objects = reached(roots, path)
    assert objects
    assert {name for name in ATTRIBUTES[path].split() for one in objects if not hasattr(one, name)} == set()


def test_a_mode_keeps_its_figures_and_units():
    case = load_case(PASSING)
    mode = next(iter(case.modes))
    assert (case.combinations, case.rules, case.populations) == ((("WLAN", "Thread"),), ("fcc", "ised"), ("general",))
    assert (mode.label, mode.given_as, mode.body_part) == ("WLAN, 802.11b", "power", "head_body")
    assert (mode.low_mhz, mode.high_mhz, mode.distance_cm, mode.gain_dbi, mode.tune_up_db) == (2412, 2462, 25, 2.5, 1.5)
    assert (mode.declared_mw, mode.conducted_mw, mode.eirp_mw) == pytest.approx((10**1.85, 100, 10**2.25))


def test_results_read_as_plain_texts_and_numbers():
    results = evaluate(load_case(FAILING))
    assessment, finding = results.assessments[0], results.findings[0]
    row, combination = assessment.worst_row, assessment.combinations[0]
    texts = [results.verdict, assessment.rule.id, assessment.population, row.method, combination.worst_sum.basis]
    expected = ["fail", "fcc-mpe", "general", "far-field", "heating"]
    assert texts == [f"{text}" for text in texts] == json.loads(json.dumps(texts)) == expected
    assert (row.value, row.limit, combination.ratio) == pytest.approx((1.2552, 902 / 1500, 2.1032), rel=1e-4)
    assert isinstance(finding, Finding)
    assert (finding.code, finding.severity, finding.place.line) == ("limit-exceeded", "error", 7)


def test_a_case_can_be_varied_with_replace():
    case = load_case(FAILING)
    for_workers = evaluate(dataclasses.replace(case, rules=("fcc-mpe",), populations=("occupational",)))
    assert (for_workers.verdict, for_workers.assessments[0].rows[0].limit) == ("pass", pytest.approx(902 / 300))
    assert evaluate(dataclasses.replace(case, simultaneous=())).assessments[0].combinations == ()
    issue_5 = evaluate(dataclasses.replace(case, rules=("ised",), rss102_issue=5))
    assert "Issue 5" in issue_5.assessments[0].rule.edition


@pytest.mark.parametrize(
    ("change", "factor"),
    [
        ({"distance_cm": 40.0}, 0.25),
        ({"declared_mw": 100.0}, 0.1),
        ({"gain_dbi": -2.0}, 0.1),
        ({"cable_loss_db": 10.0}, 0.1),
        ({"duty_cycle": 0.25}, 0.25),
        ({"tune_up_db": 10.0}, 10),
    ],
)
def test_a_mode_can_be_varied_with_replace(change, factor):
    case = load_case(FAILING)
    reader, wlan = case.transmitters
    reader = dataclasses.replace(reader, modes=(dataclasses.replace(reader.modes[0], **change),))
    results = evaluate(dataclasses.replace(case, transmitters=(reader, wlan)))
    assert results.assessments[0].rows[0].value == pytest.approx(1.2552 * factor, rel=1e-4)
    assert results.verdict == ("pass" if factor < 1 else "fail")


def test_a_profile_can_be_given_apart():
    assert load_case(str(FAILING), lab=str(CASES / "lab.yaml")).lab.name == "Example Test Laboratories"


def test_a_report_is_built_from_a_path_a_case_or_results(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    case = load_case(FAILING)
    written = build_report(str(FAILING), formats="csv")
    written += build_report(case, tmp_path / "own", ["html", "csv"])
    written += build_report(evaluate(case), "named/a.csv")
    assert [path.resolve().relative_to(tmp_path.resolve()).as_posix() for path in written if path.is_file()] == [
        *("output/too-strong.csv", "output/too-strong.json"),
        *("own/too-strong.html", "own/too-strong.csv", "own/too-strong.json"),
        *("named/a.csv", "named/a.json"),
    ]
    assert json.loads(written[-1].read_text("utf-8")) == evaluate(case).to_dict()


def test_bad_input_raises_an_error_that_holds_findings(tmp_path):
    (tmp_path / "bad.yaml").write_text(FAILING.read_text("utf-8").replace("30 dBm", "30"), "utf-8")
    with pytest.raises(InputError) as refused:
        load_case(tmp_path / "bad.yaml")
    (error,) = refused.value.errors
    assert isinstance(error, Finding)
    assert (error.code, error.severity, error.place.line, error.place.field) == ("no-unit", "error", 7, "power")
    assert error.message in str(refused.value)
    assert pickle.loads(pickle.dumps(refused.value)).errors == (error,)


def test_a_fault_of_the_machine_is_not_bad_input():
    assert issubclass(MachineError, Exception) and not issubclass(MachineError, InputError)
    assert str(MachineError("The disk is full.")) == "The disk is full."
