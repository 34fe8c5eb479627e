"""The UK, Australia, Japan and Korea. 1 W at 20 cm is 1.9894 W/m²."""

import pytest
from pytest import approx
from report_page import Page
from support import EVALUATE, FAIL, PASS, assessment, codes, radio, results

from rf_exposure.rules import registry


def measured(frequency, distance="5 mm", **values):
    return {"frequency": frequency, "distance": distance, "measured": values}


@pytest.mark.parametrize(
    ("market", "population", "source", "verdict", "ratio"),
    [
        ("uk", "general", radio("900 MHz", "2 W"), PASS, 3.9789 / 4.5),
        ("uk", "general", radio("900 MHz", "2.3 W"), FAIL, 4.5757 / 4.5),
        ("uk", "general", radio("2440 MHz", "19 mW", distance="0 mm"), PASS, 0.95),
        ("uk", "general", radio("2440 MHz", "21 mW", distance="0 mm"), EVALUATE, 1.05),
        ("uk", "occupational", radio("24 GHz", "26 W"), FAIL, 51.725 / 50),
        ("uk", "occupational", measured("450 MHz", sar="9 W/kg"), PASS, 0.9),
        ("au", "general", radio("2450 MHz", "5 W"), PASS, 0.99472),
        ("au", "general", radio("2450 MHz", "5.1 W"), FAIL, 1.0146),
        ("au", "occupational", radio("800 MHz", "10 W"), PASS, 19.894 / 20),
        ("au", "general", measured("125 kHz", "1 m", e_field="90 V/m", h_field="1 A/m"), FAIL, 90 / 83),
        ("jp", "general", radio("900 MHz", "3 W"), PASS, 0.59683 / 0.6),
        ("jp", "general", radio("900 MHz", "3.1 W"), FAIL, 0.61673 / 0.6),
        ("jp", "general", measured("1950 MHz", sar="2.1 W/kg"), FAIL, 1.05),
        ("jp", "general", measured("28 GHz", power_density="1.9 mW/cm2") | {"band": "n257"}, PASS, 0.95),
        ("jp", "general", measured("28 GHz", power_density="1.9 mW/cm2"), EVALUATE, 1.9),
        ("jp", "general", measured("28 GHz", power_density="2.1 mW/cm2"), FAIL, 2.1),
        ("jp", "general", measured("60 GHz", power_density="1.9 mW/cm2"), PASS, 0.95),
        ("jp", "general", measured("28 GHz", "20 cm", power_density="1.9 mW/cm2"), FAIL, 1.9),
        ("kr", "general", radio("900 MHz", "2.3 W"), FAIL, 4.5757 / 4.5),
        ("kr", "general", measured("7 GHz", sar="1.7 W/kg"), FAIL, 1.7 / 1.6),
        ("kr", "general", measured("125 kHz", "30 cm", e_field="1 V/m", h_field="6 A/m"), FAIL, 1.2),
        ("kr", "occupational", measured("450 MHz", sar="7.2 W/kg"), PASS, 0.9),
    ],
)
def test_each_market_judges_by_its_own_figures(market, population, source, verdict, ratio):
    found = assessment(market, source, population=population)
    assert found["rule"].startswith(f"{market}-")
    assert (found["verdict"], found["rows"][0]["ratio"]) == (verdict, approx(ratio, rel=1e-4))


def test_no_exemption_is_borrowed(tmp_path):
    found = results("icnirp", radio("2440 MHz", "0.1 mW", distance="5 mm"))
    assert found.verdict == EVALUATE
    assert "must be assessed outside this report" in Page(found, tmp_path).conclusion


@pytest.mark.parametrize("rule", ["jp", "jp-mpe", "kr", "kr-mpe"])
@pytest.mark.parametrize("source", [radio("2440 MHz", "1 mW"), measured("5 MHz", sar="0.1 W/kg")])
def test_no_limit_for_workers_is_borrowed(rule, source, tmp_path):
    found = results(rule, source, population="occupational")
    assert found.verdict == EVALUATE
    assert "limits of this market for this population are not assessed" in Page(found, tmp_path).conclusion


@pytest.mark.parametrize(("market", "population"), [("kr", "occupational"), ("kr", "general"), ("jp", "general")])
def test_measured_sars_are_summed(market, population):
    limit = {"kr": {"general": 1.6, "occupational": 8}, "jp": {"general": 2}}[market][population]
    source = measured("1950 MHz", sar=f"{0.6 * limit:.3f} W/kg")
    found = assessment(market, source, source, population=population)
    assert (found["verdict"], found["combinations"][0]["ratio"]) == (EVALUATE, approx(1.2))


def test_australia_sets_no_heating_level_for_e_where_the_peak_level_is_lower():
    """At 6 MHz ICNIRP 2020 has 300 / 6^0.7 = 85.59 V/m, and its sum adds the share of E to that of H."""
    source = measured("6 MHz", "1 m", e_field="41 V/m", h_field="0.2 A/m")
    by_h, by_e = (0.2 / (2.2 / 6)) ** 2, (41 / 85.59) ** 2
    assert assessment("icnirp", source, source)["combinations"][0]["ratio"] == approx(2 * (by_h + by_e), rel=1e-3)
    assert assessment("au", source, source)["combinations"][0]["ratio"] == approx(2 * 41 / 83)


def test_the_uk_s_public_sar_alone_is_unconfirmed():
    assert "unconfirmed-table" not in codes(results("uk", radio("900 MHz", "1 W")))
    assert "unconfirmed-table" in codes(results("uk", measured("900 MHz", sar="1 W/kg")))
    assert "unconfirmed-table" not in codes(results("uk", radio("900 MHz", "1 W"), population="occupational"))
    assert "unconfirmed-table" not in codes(results("uk", measured("900 MHz", sar="1 W/kg"), population="occupational"))


def test_the_uk_follows_a_change_to_the_figures_that_it_shares(corrupt):
    corrupt("eu-mpe", lambda text: text.replace("s: f/200", "s: f/300"))
    assert assessment("uk", radio("900 MHz", "1 W"))["rows"][0]["limit"] == approx(3)


@pytest.mark.parametrize(
    ("market", "own"),
    [("uk", "United Kingdom"), ("au", "RPS S-1, Table 4"), ("jp", "stations that move"), ("kr", "Article 47-2")],
)
def test_a_report_names_its_own_authority_and_no_other(market, own, tmp_path):
    text = Page(results(market, radio("2450 MHz", "1 W")), tmp_path).text()
    others = [one.authority for one in registry.markets().values() if one.id != market]
    assert own in text and registry.market(market).authority in text
    assert [authority for authority in others if f" {authority}" in text] == []


@pytest.mark.parametrize(
    ("first", "second", "total"),
    [
        (("900 kHz", 80, 0.01), ("1.1 MHz", 78, 0.01), (80 + 78) / 87),
        (("140 kHz", 1, 4), ("360 kHz", 1, 1.8), (4 * 0.14 / 0.73) ** 2 + (1.8 * 0.36 / 0.73) ** 2),
        (("125 kHz", 1, 4.5), ("13.56 MHz", 1, 0.065), (4.5 * 0.125 / 0.73) ** 2 + (0.065 / 0.073) ** 2),
    ],
)
def test_korea_adds_up_sources_in_different_rows_of_its_table(first, second, total):
    sources = [measured(at, "20 cm", e_field=f"{e} V/m", h_field=f"{h} A/m") for at, e, h in (first, second)]
    found = assessment("kr", *sources)
    assert [row["verdict"] for row in found["rows"]] == [PASS, PASS]
    assert (found["verdict"], found["combinations"][0]["ratio"]) == (FAIL, approx(total))


def test_japan_warns_of_a_calculation_with_no_factor_for_reflection():
    assert "limit-not-implemented" in codes(results("jp", radio("900 MHz", "1 W")))
    assert "limit-not-implemented" not in codes(
        results("jp", radio("900 MHz", "0.1 W", distance="30 cm", reflection=2.56))
    )
