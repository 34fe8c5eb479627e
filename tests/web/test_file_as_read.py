"""The tab "File as read", and files that give no modes."""

import io

import docx
import pytest
import yaml
from lab_support import PROFILE
from support import SIMPLE, workbook
from web_support import serious_findings

from rf_exposure.findings import InputError
from rf_exposure.reading.tables.heads.headings import FIELDS
from rf_exposure.report.writers.pdf.engine import weasyprint
from rf_exposure.web.reading.dropped import Dropped, read, save_layout
from rf_exposure.web.reading.named import save_named_layouts
from rf_exposure.web.reading.words import FIELD_WORDS
from rf_exposure.web.work import Setup, Work

HEADS = ["Mode", "Frequency (MHz)", "Max tune-up power (dBm)", "Gain (dBi)"]
NOTED = workbook(
    Powers=[HEADS, ["b", 2412, 30, 2], [], ["Optional panel: 14 dBi"], ["The separation distance is 30 cm."]],
    Cover=[["Example Devices Ltd"]],
)
NAMING = "device: {name: A}\ndistance: 20 cm\ntransmitters: [{name: A, modes_from: t.xlsx}]\n"


def case(bench):
    return yaml.safe_load(bench.download("case")[1])


def test_every_field_has_words():
    assert FIELD_WORDS.keys() == {*FIELDS, "ignore"}


def test_a_dropped_file_shows_what_was_used_what_was_left_over_and_what_is_asked(bench):
    bench.drop("t.xlsx", NOTED)
    cells = bench.page.locator(".sheet td")
    assert cells.filter(has_text="2412").inner_text().split() == ["Frequency", "2412"]
    assert cells.filter(has_text="30 cm").inner_text().startswith("Separation distance")
    assert cells.filter(has_text="14 dBi").inner_text().split()[:3] == ["Left", "over", "Q1"]
    assert "Left over" in cells.filter(has_text="Example Devices").text_content()
    bench.page.get_by_label("Show where Q1 stands").click()
    assert bench.page.locator(".sheet :focus").inner_text() == "Q1"
    assert serious_findings(bench.page) == []


def test_a_table_that_the_case_names_is_shown_with_its_answers(bench):
    bench.open({"a.yaml": NAMING, "t.xlsx": NOTED})
    bench.page.click("#tab-reading")
    assert "14 dBi" in bench.page.inner_text(".sheet td.asked")
    bench.page.get_by_role("button", name="applies", exact=True).click()
    bench.page.get_by_text("Answered: applies.").wait_for()


def test_a_huge_sheet_is_cut_but_keeps_the_row_that_a_question_is_about():
    rows = "".join(f"m{number},2412,20,2\n" for number in range(1000))
    content = f"{','.join(HEADS)}\n{rows}Optional panel: 14 dBi\n".encode()
    html = read(Dropped("t.csv", content), Setup())["html"]
    assert "Not shown here: 851 more rows." in html and 'data-mark="1"' in html and len(html) < 150_000


def test_an_unrelated_pdf_leaves_the_work_as_it_was(bench):
    bench.open({"a.yaml": SIMPLE})
    menu = weasyprint().HTML(string="<h1>Canteen menu</h1><p>Lunch is served from noon.</p>").write_pdf()
    assert bench.drop("menu.pdf", menu) == "pass"
    assert "menu.pdf seems to be a document about something else" in bench.page.inner_text("#notice")
    assert bench.download("case")[1].decode() == SIMPLE and bench.page.is_hidden("#tab-reading")


@pytest.mark.parametrize("content", [b"Part,Price\nScrew,3\n", b"Mode,Frequency (MHz),Power (dBm)\n"])
def test_a_table_without_modes_is_refused(content):
    with pytest.raises(InputError, match="Nothing was changed"):
        read(Dropped("t.csv", content), Setup())


def test_a_document_that_is_no_exhibit_replaces_the_transmitters_only_if_that_is_wanted(bench):
    document, content = docx.Document(), io.BytesIO()
    table = document.add_table(2, len(HEADS))
    for row, texts in zip(table.rows, (HEADS, ["b", "2412", "10", "2"]), strict=True):
        for cell, text in zip(row.cells, texts, strict=True):
            cell.text = text
    document.save(content)
    bench.open({"a.yaml": SIMPLE})
    bench.page.evaluate("() => { window.confirm = (question) => ((window.asked = question), false); }")
    assert bench.drop("sheet.docx", content.getvalue()) == "pass"
    assert "Replace this case's transmitters (A)?" in bench.page.evaluate("window.asked")
    assert bench.download("case")[1].decode() == SIMPLE


def test_a_correction_stays_in_the_same_work_and_keeps_what_a_job_has_added(bench):
    bench.drop("t.xlsx", workbook(Powers=[[*HEADS, "Zeta (dB)"], ["b", 2412, 20, 3, 1]]))
    bench.page.click("#tab-yaml")
    bench.page.fill("#text", bench.page.input_value("#text") + "lab: {paper: A4}\nx_job: kept\n")
    bench.verdict()
    bench.page.click("#tab-reading")
    bench.page.get_by_label("Zeta (dB) is read as").select_option("cable_loss")
    found = case(bench)
    assert (found["lab"], found["x_job"]) == ({"paper": "A4"}, "kept")
    assert found["transmitters"][0]["modes"][0]["cable_loss"] == "1 dB" and "has replaced" not in bench.page.inner_text(
        "body"
    )
    bench.page.click("#undo")
    assert "cable_loss" not in case(bench)["transmitters"][0]["modes"][0]


def test_a_named_table_s_layout_is_saved_with_the_profile_s_comments(tmp_path):
    (tmp_path / "lab.yaml").write_text(PROFILE)
    (tmp_path / "t.csv").write_text("Frequency (MHz),Power (dBm),Zeta (dBi)\n2412,20,3\n")
    text = NAMING.replace("t.xlsx", "{file: t.csv, columns: {Zeta (dBi): gain}}")
    after = save_named_layouts(Work(text=text, job="a"), Setup(folder=tmp_path)).after.decode()
    assert after.startswith(PROFILE) and list(yaml.safe_load(after)["layouts"][0]["columns"].values()) == ["gain"]


def test_an_answer_about_a_heading_is_saved_and_then_holds_for_a_dropped_file(tmp_path):
    setup, content = Setup(folder=tmp_path), f"{','.join(HEADS)},PA boost (dB)\nb,2412,20,2,6\n".encode()
    (question,) = read(Dropped("t.csv", content), setup)["tree"]["questions"]
    with pytest.raises(InputError, match="nothing to save"):
        save_layout(Dropped("t.csv", content), setup)
    answers = {question["id"]: question["worst"]}
    (tmp_path / "lab.yaml").write_bytes(save_layout(Dropped("t.csv", content, answers=answers), setup).after)
    assert read(Dropped("u.csv", content), setup)["tree"]["questions"][0]["answer"] == question["worst"]
