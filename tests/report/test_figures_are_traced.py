"""Every figure in the results of a sample's report follows from that market's own assessment, or from the inputs.

The report is read back as HTML. A line of a table may hold only the figures of the mode that it names.
"""

import html
import math
import re
from dataclasses import fields, is_dataclass, replace
from decimal import Decimal

import pytest
from report_page import Page
from support import SAMPLES, squeezed

from rf_exposure import evaluate, load_case

CASES = [*sorted(SAMPLES.glob("*.yaml")), *sorted(SAMPLES.glob("failing/*.yaml"))]
NUMBER = re.compile(r"(?<![\w.])[<−-]?\d+(?:\.\d+)?(?:e-?\d+)?")
SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
DIPOLE_DB = 2.15
SPEED_OF_LIGHT = 299.792458  # m × MHz


def all_of(pattern, markup):
    return re.findall(pattern, markup, flags=re.DOTALL)


def text_of(markup):
    """Its text, with 1.5×10⁻⁶ as 1.5e-6."""
    text = squeezed(html.unescape(re.sub(r"<[^>]+>", " ", markup))).strip()
    return re.sub(r"×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)", lambda found: "e" + found[1].translate(SUPERSCRIPTS), text)


def section(page, key):
    return "".join(all_of(rf'<section class="{key}">(.*?)</section>', page.markup))


def lines_of(markup):
    return [[text_of(cell) for cell in all_of(r"<td[^>]*>(.*?)</td>", line)] for line in all_of(r"<tr.*?</tr>", markup)]


def tables_of(markup):
    """Each table's headings, and the cells of its lines."""
    found = []
    for head, body in all_of(r"<thead>(.*?)</thead>\s*<tbody>(.*?)</tbody>", markup):
        found.append(([text_of(cell) for cell in all_of(r"<th[^>]*>(.*?)</th>", head)], lines_of(body)))
    return found


def shows(printed, number):
    """Whether a printed figure is the number, rounded either way to the digits shown."""
    if printed.startswith("<"):
        return number is not None and 0 <= number < float(printed[1:])
    figure = Decimal(printed.replace("−", "-"))
    shown, last_digit = float(figure), 10.0 ** figure.as_tuple().exponent
    return number is not None and abs(shown - number) < max(last_digit, abs(shown) * 5e-4)


def untraced(text, figures):
    return [printed for printed in NUMBER.findall(text) if not any(shows(printed, one) for one in figures)]


def numbers_in(*things):
    """The numbers that some inputs or texts hold."""
    found = []
    for thing in things:
        if isinstance(thing, str):
            found += [float(number) for number in re.findall(r"\d+(?:\.\d+)?", thing)]
        elif isinstance(thing, int | float) and not isinstance(thing, bool):
            found.append(thing)
        elif isinstance(thing, tuple | list):
            found += numbers_in(*thing)
        elif is_dataclass(thing):
            found += numbers_in(*(getattr(thing, one.name) for one in fields(thing) if one.name != "place"))
    return found


def in_any_unit(numbers):
    """In cm, mm or m; in mW or W; in mW/cm² or W/m²; as a ratio or in per cent."""
    return [number * 10**power for number in numbers for power in range(-3, 4)]


def decibels(ratio):
    return 10 * math.log10(ratio)


def input_figures(mode):
    powers_mw = [mode.declared_mw, mode.peak_conducted_mw, mode.conducted_mw, mode.antenna_mw, mode.eirp_mw]
    powers_mw = numbers_in(powers_mw, mode.peak_eirp_mw, [chain.power_mw for chain in mode.chains])
    if mode.chains:
        powers_mw.append(mode.declared_mw * 10 ** (mode.gain_dbi / 10))
    gains_db = numbers_in(mode.gain_dbi, mode.tune_up_db, mode.cable_loss_db, [one.gain_dbi for one in mode.chains])
    wavelengths_m = [SPEED_OF_LIGHT / mode.low_mhz, SPEED_OF_LIGHT / mode.high_mhz]
    plain = numbers_in(mode.low_mhz, mode.high_mhz, mode.distance_cm, mode.duty_cycle, mode.reflection, mode.measured)
    plain += numbers_in(mode.aperture, mode.wireless_power, mode.field_strength_v_m, mode.measured_at_cm)
    figures = in_any_unit([*powers_mw, *plain, *wavelengths_m, wavelengths_m[0] / (2 * math.pi)])
    figures += [decibels(power_mw) for power_mw in powers_mw]
    return figures + gains_db + [10 ** (gain_db / 10) for gain_db in gains_db] + numbers_in(mode.label)


def steps_of(row):
    steps = [step for one in (*row.all_checks, *row.terms, *row.least_terms) for step in one.steps]
    return steps + [step for region in row.regions for step in (region.step, *region.extent_steps)]


def row_figures(row):
    """The inputs of a mode, and what one market has made of them."""
    results = numbers_in(row.min_distance_cm, row.room, [region.ratio for region in row.regions])
    results += numbers_in([term.ratio for term in (*row.terms, *row.least_terms)])
    exact = numbers_in([route.title for route in row.routes], [route.reason for route in row.routes])
    for check in row.all_checks:
        results += [check.frequency_mhz, check.value, check.limit, check.ratio]
        exact += numbers_in(check.margin_db, [table.cite for table in check.tables])
    for table in (table for term in row.terms for table in term.tables):
        exact += numbers_in([value.text for value in table.values.values()])
    for step in steps_of(row):
        results += [step.result, *(number for number, _ in step.values.values())]
        exact += numbers_in(step.equation.expression)
    for check in row.caps:
        results += numbers_in(check.actual_mw, check.allowed_mw, check.cap.power_mw)
        exact += numbers_in(check.max_gain_dbi, check.cap.per_mhz, check.cap.cite)
    for gain_dbi in numbers_in(row.max_gain_dbi, row.details.get("max_gain_exposure_dbi")):
        exact += [gain_dbi, gain_dbi - DIPOLE_DB, 10 ** (gain_dbi / 10)]
    return input_figures(row.mode) + in_any_unit(results) + exact


def rows_named(cell, rows):
    names = cell.removesuffix("◆").strip()
    exactly = [row for row in rows if names in (row.mode.label, row.mode.name, row.transmitter)]
    return exactly or [row for row in rows if row.mode.name in names]


def parts_of_results(page, found):
    """The markup that stands under each assessment's heading."""
    parts = section(page, "results").split("<h3>")
    if len(found.assessments) > 1:
        parts = parts[1:]
        for part, assessment in zip(parts, found.assessments, strict=True):
            assert assessment.rule.authority in text_of(part.partition("</h3>")[0])
    return list(zip(parts, found.assessments, strict=True))


def faults_of_the_main_table(markup, assessment):
    """Its last four figures are those of the deciding comparison."""
    headings, lines = tables_of(markup)[0]
    share = next(index for index, heading in enumerate(headings) if heading.endswith("(%)"))
    value = share - (3 if "Unit" in headings else 2)
    for cells in lines:
        if len(cells) == len(headings):
            printed = [cells[value], cells[value + 1], cells[share], cells[share + 1]]
            checks = [row.check for row in rows_named(cells[0], assessment.rows)]
            if not any(shows_check(printed, check) for check in checks):
                yield cells


def shows_check(printed, check):
    if check is None:
        return not NUMBER.search(" ".join(printed))
    expected = [check.value, check.limit, 100 * check.ratio, check.margin_db]
    return all(shows(text, number) for text, number in zip(printed, expected, strict=True))


def faults_of_tables(markup, assessment):
    for _, lines in tables_of(markup):
        of_the_group = assessment.rows
        for cells in lines:
            if len(cells) == 1:
                of_the_group = rows_named(cells[0], assessment.rows)
            rows = rows_named(cells[0], of_the_group) or rows_named(cells[0], assessment.rows) or of_the_group
            figures = [figure for row in rows for figure in row_figures(row)]
            if assessment.checklist is not None:
                figures += numbers_in([value.text for value in assessment.checklist.table.values.values()])
                figures += [100 * check.value / check.limit for row in rows for check in row.checks]
            if strays := untraced(" ".join(cells), figures):
                yield cells, strays


def faults_of_the_working(markup, assessment):
    """It is that of one of the market's own rows, and ends in that row's comparison."""
    (working,) = all_of(r'<div class="worked[^"]*">(.*?)</div>', markup)
    heading, outcome = map(text_of, all_of(r'<p class="(?:lead|outcome)">(.*?)</p>', working))
    without_tags = re.sub(r'<td class="(tag|about)">.*?</td>|<mtext>\d+</mtext>', "", working)
    constants = [2, 4, 10, 20, 30, DIPOLE_DB]  # of the conversions, and of the sphere
    for row in assessment.rows:
        is_its_own = f": {row.mode.label}, at" in heading and shows_check(NUMBER.findall(outcome), row.check)
        if is_its_own:
            yield from untraced(text_of(without_tags), row_figures(row) + constants)
            return
    yield heading, outcome


def faults_of_sums(lines, assessment):
    """Each term is that of its mode, its arithmetic gives it, and the terms add up to their total."""
    lines = iter(cells for cells in lines if len(cells) > 2)
    for total in (total for combination in assessment.combinations for total in combination.sums):
        for row, term in total.parts:
            cells = next(lines)
            is_its_term = cells[:2] == [row.transmitter, row.mode.name] and shows(cells[3], term.ratio)
            if not is_its_term or untraced(cells[2], row_figures(row)) or not gives(cells[2], term.ratio):
                yield cells
        ratios = [term.ratio for _, term in total.parts]
        cells = next(lines)
        printed = [*NUMBER.findall(cells[0])[-len(ratios) :], NUMBER.findall(cells[1])[0]]
        expected = [*ratios, sum(ratios) if total.added else max(ratios)]
        if not all(shows(text, number) for text, number in zip(printed, expected, strict=True)):
            yield cells
    yield from lines


def gives(working, ratio):
    """Whether a term's arithmetic, keyed in as it is printed, gives the term."""
    typed = re.sub(r"\[.*?\]", "", working).replace("×", "*").replace("²", "**2")
    assert re.fullmatch(r"[\de.*/+() -]+", typed), working
    return eval(typed) == pytest.approx(ratio, rel=3e-3)


def faults_of_the_cover_sheet(lines, assessment, device):
    figures = [figure for row in assessment.rows for figure in input_figures(row.mode)]
    figures += numbers_in(device.ic, device.model, device.pmn, device.hvin, device.fvin, assessment.rule.edition)
    figures += numbers_in([route.title for row in assessment.rows for route in row.routes])
    entries = dict(lines)
    value, total = entries.pop("Worst-case value"), entries.pop("Simultaneous transmission")
    if not shows(value.split()[0], assessment.worst_row.value):
        yield value
    sums = [combination.ratio for combination in assessment.combinations]
    if sums and not any(shows(printed, max(sums)) for printed in NUMBER.findall(total)):
        yield total
    yield from untraced(" ".join(entries.values()), figures)


def faults_of_the_summary(lines, assessments):
    """Each market has a line for its worst mode, and one for its worst sum."""
    lines = iter(lines)
    for assessment in assessments:
        for cells in [next(lines) for _ in range(2 if assessment.combinations else 1)]:
            if cells[4] == "sum":
                is_its_own = shows(cells[2], max(combination.ratio for combination in assessment.combinations))
            else:
                is_its_own = shows_check([*cells[2:4], *cells[5:7]], assessment.worst_row.check)
            if not is_its_own:
                yield cells


def faults(page, found):
    """What a report prints that is not its own market's, by the part of the report."""
    by_part = {"table": [], "working": [], "sum": [], "cover sheet": [], "summary": []}
    for markup, assessment in parts_of_results(page, found):
        by_part["table"] += [*faults_of_the_main_table(markup, assessment), *faults_of_tables(markup, assessment)]
        by_part["working"] += faults_of_the_working(markup, assessment)
    summing = [assessment for assessment in found.assessments if assessment.combinations]
    for (_, lines), assessment in zip(tables_of(section(page, "simultaneous")), summing, strict=True):
        by_part["sum"] += faults_of_sums(lines, assessment)
    canadian = [assessment for assessment in found.assessments if assessment.rule.market == "ised"]
    for (_, lines), assessment in zip(tables_of(section(page, "cover_sheet")), canadian, strict=True):
        by_part["cover sheet"] += faults_of_the_cover_sheet(lines, assessment, found.case.device)
    for _, lines in tables_of(section(page, "summary")):
        by_part["summary"] += faults_of_the_summary(lines, found.assessments)
    return {part: listed for part, listed in by_part.items() if listed}


@pytest.fixture
def read_back(tmp_path, monkeypatch):
    """Gives the results of a sample, and its report as one document. The plots are slow, and are left out."""
    monkeypatch.setattr("rf_exposure.report.documents.charts", lambda results, say: {})

    def render(path):
        case = load_case(path)
        found = evaluate(replace(case, report=replace(case.report, split=False)))
        return Page(found, tmp_path), found

    return render


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_each_figure_is_its_own_market_s(path, read_back):
    assert faults(*read_back(path)) == {}


def test_the_figures_of_another_market_are_found_in_every_part(read_back):
    page, found = read_back(SAMPLES / "gateway.yaml")
    fcc, ised = found.assessments
    crossed = replace(found, assessments=(replace(ised, rule=fcc.rule), replace(fcc, rule=ised.rule)))
    assert faults(page, crossed).keys() == {"table", "working", "sum", "cover sheet", "summary"}
