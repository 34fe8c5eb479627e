"""A reviewer with a calculator."""

import pytest
from pytest import approx
from support import SAMPLES, document, radio, results

from rf_exposure import evaluate, load_case, numerals
from rf_exposure.report.layout import typeset
from rf_exposure.report.layout.notation import Html, MathML
from rf_exposure.rules.physics.far_field import DENSITY


def number(text):
    return float(text.replace("−", "-").replace("×10", "e").translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")))


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_printed_numbers_of_each_step_give_its_printed_result(path):
    steps = [step for one in document(evaluate(load_case(path))).results for step in one.worked.steps]
    assert steps
    for step in steps:
        keyed_in = {name: number(numerals.stated(value)) for name, (value, _) in step.values.items()}
        assert step.equation.function(keyed_in) == approx(number(typeset.result_text(step)), rel=4e-3), step.equation


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        (numerals.sig(0.00029), "0.0002900"),
        (numerals.sig(9.9996), "10.00"),
        (numerals.fixed(-0.52, 2), "−0.52"),
        (numerals.share(1.00001), "100.1"),
        (numerals.margin(-0.00004), "−0.01"),
        (numerals.compared(1.00001, 1), ("1.00001", "1.00000")),
        (numerals.least_distance(20.001), "20.1"),
        (numerals.highest_gain(-0.511), "−0.52"),
        (numerals.highest_gain(4.039), "4.03"),
    ],
)
def test_rounding_never_flatters(printed, expected):
    assert printed == expected


def test_a_quotient_is_typeset_as_a_fraction():
    step = DENSITY("mW/cm2", k=(1, ""), P=(100, "mW"), G=(2, ""), R=(20, "cm"))
    assert typeset.worked_step(step, Html()).count('class="frac"') == 2
    assert typeset.worked_step(step, MathML()).count("<mfrac>") == 2


@pytest.mark.parametrize(
    ("rule", "mode", "said"),
    [
        ("fcc", radio("2450 MHz", "10 W"), ["does not comply", "exposure limit", "would pass at 28.3 cm", "37.01 dBm"]),
        (
            "fcc",
            {"band": "LTE B4", "eirp": "2 W", "distance": "1 m"},
            ["does not comply", "it exceeds a power limit of the service rules, which is not an"],
        ),
        ("fcc", radio("2450 MHz", "10 mW", distance="5 mm"), ["evaluation of SAR is required", "at 10 mm", "2.743 mW"]),
        ("fcc-mpe", radio("13.56 MHz", "1 mW"), ["Further evaluation is required", "must be measured"]),
    ],
)
def test_a_case_that_does_not_pass_is_told_why_and_gets_no_sentence_for_its_manual(rule, mode, said):
    found = results(rule, mode)
    written = document(found).conclusion.statements[0]
    text = " ".join([written.statement, *written.points])
    assert [phrase for phrase in said if phrase not in text] == []
    assert "complies" not in text and "No SAR evaluation" not in text
    assert document(found).conclusion.manual == []
