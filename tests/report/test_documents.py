import csv
import html
import io
import json
import re
import shutil
import zipfile

import docx
import pytest
from pypdf import PdfReader
from pytest import approx
from support import SAMPLES, SIMPLE, pdf_text, radio, results, squeezed

from rf_exposure import InputError, build_report
from rf_exposure.report.writers.fonts import font_files
from rf_exposure.speed.padding import DIGIT_SPACE

HOSTILE = '=<b>x</b> {{ 7*7 }} $a_b$ "q" & é Ω Я'


def docx_text(path):
    xml = zipfile.ZipFile(path).read("word/document.xml").decode()
    return squeezed(html.unescape(re.sub(r"<[^>]+>", "", xml.replace("</w:p>", " "))))


def html_text(path):
    return squeezed(html.unescape(re.sub(r"<style>.*?</style>|<[^>]+>", " ", path.read_text("utf-8"), flags=re.DOTALL)))


@pytest.fixture(scope="module")
def standalone(tmp_path_factory):
    return build_report(SAMPLES / "standalone-report.yaml", tmp_path_factory.mktemp("out"), "pdf,docx,html,csv")


def test_every_format_has_the_same_figures(standalone):
    """18.5 + 1.5 + 2.8 dBm is 190.5 mW, over 4π(20 cm)²; Canada's limit at 2412 MHz is 5.366 W/m²."""
    pdf, word, page, table, stored = standalone
    for text in (pdf_text(pdf), docx_text(word), html_text(page)):
        assert "2412 20 190.5 0.03791 1.000 3.791 14.21" in text
        assert "2412 20 190.5 0.3791 5.366 7.064 11.51" in text
    assert json.loads(stored.read_text())["assessments"][0]["rows"][0]["value"] == approx(0.03791, rel=2e-4)
    assert float(next(csv.DictReader(io.StringIO(table.read_text("utf-8-sig"))))["value"]) == approx(0.03791, rel=2e-4)


def test_a_standalone_report_has_what_iso_17025_asks(standalone):
    text, reader = pdf_text(standalone[0]), PdfReader(standalone[0])
    wanted = [
        "Example Test Laboratories",
        "Contents",
        "Revision history",
        "Compliance manager",
        "15 December 2026",
        "Decision rule",
        "Supplied by the customer",
        "Replaces report",
        "End of report",
        f"Page 2 of {len(reader.pages)}",
    ]
    assert [phrase for phrase in wanted if phrase not in text] == []
    cover, contents = (page.extract_text() for page in reader.pages[:2])
    assert "Serial number" in cover and "Contents" not in cover and b" Do" in reader.pages[0].get_contents().get_data()
    assert "Contents" in contents and "Revision history" in contents and reader.outline
    assert re.search(rb'pdfaid:part(="|>)3', reader.trailer["/Root"]["/Metadata"].get_data())


def test_word_has_tables_equations_and_plots_of_its_own(standalone):
    document = docx.Document(standalone[1])
    assert len(document.tables) > 5 and len(document.inline_shapes) == 2
    assert document.tables[-1].cell(1, 0).paragraphs[0].paragraph_format.keep_with_next
    assert "<m:f>" in document.element.xml and "ETL-26-0480-R1" in document.sections[0].header.paragraphs[0].text


def test_plots_bring_no_typeface_of_their_own(standalone):
    fonts = [
        font.get_object() for page in PdfReader(standalone[0]).pages for font in page["/Resources"]["/Font"].values()
    ]
    names = {font["/BaseFont"].partition("+")[2] for font in fonts}
    assert names == {"Report-Text", "Report-Text-Semi-Bold", "Report-Math", "Report-Math-Italic"}


def test_word_numbers_its_pages_from_the_first_page_given(tmp_path):
    word = build_report(results("fcc", radio("2450 MHz", "1 mW"), report={"first_page": 41}), tmp_path, "docx")[0]
    with zipfile.ZipFile(word) as parts:
        assert b'<w:pgNumType w:start="41"/>' in parts.read("word/document.xml")
        assert b'w:instr="PAGE"' in parts.read("word/footer1.xml")


def test_html_stands_alone(standalone):
    assert {url[:5] for url in re.findall(r'src="([^"]*)"', standalone[2].read_text("utf-8"))} == {"data:"}


def test_word_takes_a_lab_s_styles(folder):
    reference = docx.Document()
    reference.styles["Heading 2"].font.name = "Lab Gothic"
    reference.save("styles.docx")
    (folder / "a.yaml").write_text(SIMPLE + "lab: {reference_docx: styles.docx}\n")
    assert docx.Document(build_report("a.yaml", "out", "docx")[0]).styles["Heading 2"].font.name == "Lab Gothic"


def test_text_stays_text(tmp_path):
    modes = [{"name": HOSTILE, "power": "1 mW"}, {"name": "$x$ <i>", "power": "2 mW"}]
    found = results(
        "fcc",
        radio("2450 MHz", "1 mW", modes=modes),
        device={"name": HOSTILE},
        report={"notes": [f"Note {HOSTILE}"], "draft": True},
    )
    pdf, word, page, table, _ = build_report(found, tmp_path, ["pdf", "docx", "html", "csv"])
    for text in (pdf_text(pdf), docx_text(word), html_text(page)):
        assert f"Note {HOSTILE}" in text and "DRAFT" in text
    assert all(HOSTILE in squeezed(one.extract_text()) for one in PdfReader(pdf).pages)
    assert pdf_text(pdf).count("A, $x$ <i>") == 3  # summary, margin plot, worked case
    assert "<b>x</b>" not in page.read_text("utf-8")
    assert next(csv.DictReader(io.StringIO(table.read_text("utf-8-sig"))))["mode"] == f"'{HOSTILE}"


def test_a_character_that_no_font_has_is_named(tmp_path):
    with pytest.raises(InputError, match=r"U\+10FFF0"):
        build_report(results("fcc", radio("2450 MHz", "1 mW"), device={"name": "X \U0010fff0"}), tmp_path)
    assert list(tmp_path.iterdir()) == []


def test_a_font_named_in_the_profile_supplies_a_character(folder):
    from fontTools.ttLib import TTFont

    font = TTFont(font_files()["math"])
    for table in font["cmap"].tables:
        table.cmap.update({0x3400: "A"} if table.isUnicode() else {})
    font.save("own.ttf")
    (folder / "a.yaml").write_text(SIMPLE.replace("name: A", "name: \u3400") + "lab: {fonts: [own.ttf]}\n", "utf-8")
    assert "\u3400" in pdf_text(build_report("a.yaml", "out", "pdf,html")[0])


def test_long_tables_keep_every_figure_or_say_what_they_leave_out(tmp_path):
    transmitter = radio("2450 MHz", "1 mW", modes=[{"name": f"M{mw}", "power": f"{mw} mW"} for mw in range(101, 161)])
    pdf = build_report(results("fcc", transmitter), tmp_path)[0]
    text = pdf_text(pdf)
    assert DIGIT_SPACE in PdfReader(pdf).pages[2].extract_text()
    assert all(f"M{mw} 2450 20 {mw}.0 {mw / 5026.548:.5f} 1.000" in text for mw in range(101, 160))
    pdf, stored = build_report(results("fcc", transmitter, report={"rows": "worst"}), tmp_path)
    assert "3 of 60" in pdf_text(pdf) and "M101" not in pdf_text(pdf)
    assert len(json.loads(stored.read_text())["assessments"][0]["rows"]) == 60


def test_only_what_the_report_used_is_embedded(folder):
    shutil.copy(SAMPLES / "tables/router-power.xlsx", folder / "power.xlsx")
    source = f"    modes_from: {folder / 'power.xlsx'}  # secret\n"
    (folder / "a.yaml").write_text(
        "device: {name: X}\ndistance: 20 cm\nx-old: secret\ntransmitters:\n  - name: A\n" + source
    )
    files = {name: content for name, (content,) in PdfReader(build_report("a.yaml", "out")[0]).attachments.items()}
    assert set(files) == {"rf-exposure.json", "case.yaml", "results.json", "table-1-power.csv"}
    assert b"19.8 dBm" in files["table-1-power.csv"]
    assert not re.search(b"secret|Asset|average power|" + re.escape(bytes(folder)), b" ".join(files.values()))


def test_the_date_never_comes_from_the_clock(folder, monkeypatch):
    (folder / "a.yaml").write_text(SIMPLE + "lab: {embed: false}\n")
    pdf = build_report("a.yaml", "out")[0]
    assert (PdfReader(pdf).metadata.creation_date, dict(PdfReader(pdf).attachments)) == (None, {})
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    assert "2 January 1970" in html_text(build_report("a.yaml", "out", "html")[0])


@pytest.mark.parametrize(
    ("source", "problem"),
    [
        ("\n{{ device.__class__.__mro__ }}", r"title.html:2: .*unsafe"),
        ("{{ no_such_name }}", "title.html:1: .*no_such_name"),
        ("{% if %}", "title.html:1"),
        ("{% include '../a.yaml' %}", "title.html:1"),
        ('<img src="FOLDER/logo.png">', "loads no file"),
    ],
)
def test_a_lab_s_template_runs_sandboxed(source, problem, folder):
    shutil.copy(SAMPLES / "lab/logo.png", folder)
    (folder / "own").mkdir()
    (folder / "own/title.html").write_text(source.replace("FOLDER", folder.as_uri()))
    with pytest.raises(InputError, match=problem):
        build_report("a.yaml", "out", templates="own")
