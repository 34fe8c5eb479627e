import json
from collections import Counter

import pytest
from pytest import approx
from support import ROOT, pdf_text, radio, results

from rf_exposure import InputError, evaluate
from rf_exposure.audit.audit import audit
from rf_exposure.case.loader import load_text
from rf_exposure.records.vectors import case_of, read_vectors
from rf_exposure.rules import registry

CLAIMED_AS = {
    "value": "value",
    "unrounded_value": "value",
    "limit": "limit",
    "threshold_mw": "limit",
    "min_distance_cm": "min_distance",
    "max_gain_dbi": "max_gain",
    "eirp_mw": "eirp",
}
# 20 + 1 − 3.979 − 1.5 + 6 dBm is 141.9 mW, and 0.028235 mW/cm² at 20 cm.
MODE = radio("2450 MHz", "20 dBm", "6 dBi", tune_up="1 dB", duty_cycle="40 %", cable_loss="1.5 dB")


def audited(rule, mode, **claimed):
    (one,) = audit(results(rule, mode | {"claimed": claimed}))
    return one


def test_the_filings_slips_are_flagged_and_nothing_else_is():
    flagged = Counter()
    for entry in [entry for market in ("fcc", "ised") for entry in read_vectors(registry.market(market), "filings")]:
        for one in entry["modes"]:
            texts = one.get("printed", {}) | {key: pair[0] for key, pair in one.get("slips", {}).items()}
            for key in texts.keys() & CLAIMED_AS:
                mode = one["inputs"] | {"claimed": {CLAIMED_AS[key]: texts[key]}}
                (found,) = audit(evaluate(load_text(case_of(entry, [mode]))))
                assert found.agrees == (key in one.get("printed", {})), (entry["source"], key)
                flagged[
                    "sound" if found.agrees else "unexplained" if found.cause == "unexplained" else "explained"
                ] += 1
    stated = f"| {flagged['explained'] + flagged['unexplained']} | {flagged['explained']} | {flagged['sound']} | 0 |"
    assert stated in (ROOT / "docs/audit.md").read_text("utf-8")


@pytest.mark.parametrize(
    ("factor", "cause"),
    [
        (1 / 1.6406, "erp-for-eirp"),
        (1.6406, "dbd-for-dbi"),
        (6 / 3.981, "db-as-linear"),
        (1 / 3.981**2, "lost-sign"),
        (1 / 1.2589, "tune-up-omitted"),
        (1.2589, "tune-up-twice"),
        (2.5, "duty-cycle-omitted"),
        (0.4, "duty-cycle-twice"),
        (1.4125, "loss-omitted"),
        (1 / 1.4125, "loss-twice"),
        (10, "density-unit"),
        (20, "distance-not-squared"),
        (100, "distance-unit"),
        (1000, "power-of-ten"),
        (1.13, "unexplained"),
        (1.009, None),
    ],
)
def test_each_known_slip_is_named(factor, cause):
    found = audited("fcc", MODE, power_density=f"{0.028235 * factor:.5f} mW/cm2")
    assert (found.cause, found.unsafe) == (cause, factor < 1)


@pytest.mark.parametrize(
    ("rule", "limit", "cause"),
    [
        *[("fcc", f"{limit} mW/cm2", "mid-band-limit") for limit in ("0.615", "0.608", "0.611", "0.61")],
        ("ised", "2.77 W/m2", "mid-band-limit"),
        ("fcc", "3.007 mW/cm2", "wrong-tier"),
        ("ised", "6.013 W/m2", "wrong-country"),
        ("fcc", "1 mW/cm2", "unexplained"),
        ("fcc", "0.6 mW/cm2", None),
    ],
)
def test_the_limits_of_exhibits_3_and_4(rule, limit, cause):
    assert audited(rule, radio("902-928 MHz", "18.32 dBm", "6 dBi"), limit=limit).cause == cause


def test_a_close_figure_that_changes_the_verdict_does_not_agree():
    found = audited("fcc", radio("2450 MHz", "5050 mW"), value="1.0 mW/cm2")
    assert (found.agrees, found.changes_verdict, found.error_db) == (False, True, approx(-0.0202, abs=1e-4))


def test_erp_compared_where_conducted_power_is_greater():
    assert (
        audited("fcc", radio("2480 MHz", "2.16 dBm", "-0.68 dBi", "5 mm"), value="0.86 mW").cause == "erp-not-conducted"
    )


@pytest.mark.parametrize("value", ["0.9", "0.995"])
def test_both_forms_of_the_v06_quotient_agree(value):
    assert audited("fcc-kdb447498-v06", radio("2480 MHz", "3.16 mW", distance="5 mm"), value=value).agrees


def test_with_several_assessments_a_claim_must_name_one():
    with pytest.raises(InputError, match="Give it a rule"):
        audited("fcc ised", MODE, limit="1 mW/cm2")
    (found,) = audit(results("fcc ised", MODE | {"claimed": [{"rule": "fcc-mpe", "limit": "1 mW/cm2"}]}))
    assert found.agrees


def test_an_old_results_table_on_the_terminal_as_json_and_as_pdf(folder, cli):
    table = "Mode,Frequency (MHz),EIRP (mW),Power density (mW/cm2),Limit (mW/cm2)\nb,902-928,100,0.0199,0.61\n"
    (folder / "old.csv").write_text(table)
    shown = cli("audit", "old.csv", "--distance", "20 cm", "--pdf", "audit.pdf")
    assert shown.code == 1 and "mid-band" in shown.out and "mid-band" in pdf_text(folder / "audit.pdf")
    (document,) = json.loads(cli("audit", "old.csv", "--distance", "20 cm", "--json").out)
    assert [(claim["field"], claim["agrees"]) for claim in document["claims"]] == [
        ("power_density", True),
        ("limit", False),
    ]
