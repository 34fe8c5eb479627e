"""Word files are valid by the rules of the Open XML SDK, and ready to file."""

import base64
import io
import os
import re
import subprocess
import sys
import zipfile

import docx
import pytest
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml.ns import qn
from docx.shared import Mm, Pt
from promises.stored import PASSING, TEMPLATES
from pytest import approx
from report.word_support import as_shown, built, faults, headings, picture, text, written
from support import SAMPLES, SIMPLE

from rf_exposure import build_report

STANDALONE = SIMPLE + "report: {form: standalone, number: R-17, date: 2026-12-21}\n"
SIGNED = "signatories: [{role: Approved by, signature: wide.png}]"


def letterhead():
    """A lab's file that has none of pandoc's styles, and a header of its own on first, odd and even pages."""
    reference = docx.Document()
    reference.settings.odd_and_even_pages_header_footer = True
    section = reference.sections[0]
    section.different_first_page_header_footer = True
    section.header.paragraphs[0].add_run("Our letterhead").add_picture(io.BytesIO(picture(60, 20)))
    return reference


@pytest.mark.parametrize("name", ["standalone-report", "mimo-access-point", "wireless-charger", "failing/rfid-portal"])
def test_samples_are_valid(name, tmp_path):
    assert faults(build_report(SAMPLES / f"{name}.yaml", tmp_path, "docx")[0]) == []


@pytest.mark.parametrize(
    "settings",
    [
        f"report: {{form: standalone, first_page: 41}}\nlab: {{logo: wide.png, {SIGNED}}}",
        "report: {draft: true, paper: Letter}\nlab: {accent: '#a3c'}",
        f"report: {{form: standalone, first_page: 3}}\nlab: {{reference_docx: lab.docx, logo: wide.png, {SIGNED}}}",
    ],
)
def test_a_lab_s_settings_leave_it_valid(settings, tmp_path):
    letterhead().save(tmp_path / "lab.docx")
    assert faults(built(tmp_path, SIMPLE + settings)) == []


def test_an_earlier_report_serves_as_the_reference(tmp_path):
    earlier = docx.Document(built(tmp_path, SIMPLE + "report: {form: standalone, first_page: 7}"))
    earlier.save(tmp_path / "lab.docx")
    path = built(tmp_path, SIMPLE + "report: {form: standalone, first_page: 9}\nlab: {reference_docx: lab.docx}")
    assert faults(path) == []
    assert docx.Document(path).element.xpath(".//w:pgNumType/@w:start") == ["9"]


def test_released_templates_give_a_valid_file(tmp_path):
    assert faults(build_report(PASSING, tmp_path, "docx", TEMPLATES)[0]) == []


@pytest.mark.parametrize(
    ("part", "sound", "broken"),
    [
        ("document", "<m:nor/>", '<m:nor/><m:sty m:val="p"/>'),
        ("document", "<w:tblPr>", '<w:tblPr><w:tblLayout w:type="fixed"/>'),
        ("document", '<w:pStyle w:val="Compact"/>', '<w:pStyle w:val="Missing"/>'),
        ("styles", 'w:styleId="TableNormal"', 'w:styleId="Other"'),
    ],
)
def test_the_validation_finds_a_fault(part, sound, broken, tmp_path):
    with zipfile.ZipFile(built(tmp_path, SIMPLE)) as source, zipfile.ZipFile(tmp_path / "bad.docx", "w") as copy:
        for name in source.namelist():
            content = source.read(name)
            if name == f"word/{part}.xml":
                content = content.replace(sound.encode(), broken.encode(), 1)
            copy.writestr(name, content)
    assert faults(tmp_path / "bad.docx")


@pytest.mark.parametrize("templates", [None, TEMPLATES])
def test_each_entry_of_the_contents_has_fields_for_the_number_and_page_of_its_heading(templates, tmp_path):
    word = docx.Document(built(tmp_path, STANDALONE, templates))
    entries = [line for style, line in as_shown(word) if style == "toc 1"]
    assert len(entries) > 5 and entries == [heading for heading in headings(word) if re.match(r"\d+ ", heading)]
    instructions = word.element.xpath('.//w:fldSimple/@w:instr[contains(., "REF")]')
    for entry, number, page in zip(entries, instructions[::2], instructions[1::2], strict=True):
        bookmark = re.fullmatch(r"PAGEREF (\w+) \\h", page)[1]
        assert number == rf"REF {bookmark} \r \h"
        (heading,) = word.element.xpath(f'.//w:p[w:bookmarkStart/@w:name="{bookmark}"]')
        assert text(heading) == entry.partition(" ")[2]
    assert word.settings.element.xpath("./w:updateFields/@w:val") == ["true"]


def test_no_page_number_is_guessed_and_an_appendix_asks_for_no_update(tmp_path):
    word = docx.Document(built(tmp_path, STANDALONE))
    for part in (word.element, word.sections[0].footer.part.element):
        assert {text(field) for field in part.xpath('.//w:fldSimple[contains(@w:instr, "PAGE")]')} == {""}
    assert not docx.Document(built(tmp_path, SIMPLE)).settings.element.xpath("./w:updateFields")


def test_a_draft_is_marked_on_every_kind_of_page_and_the_lab_s_header_stays_alone(tmp_path):
    letterhead().save(tmp_path / "lab.docx")
    path = built(tmp_path, SIMPLE + "report: {draft: true}\nlab: {reference_docx: lab.docx}")
    section = docx.Document(path).sections[0]
    assert [line.text for line in section.header.paragraphs] == ["Our letterhead"]
    for footer in (section.footer, section.first_page_footer, section.even_page_footer):
        (line,) = footer.paragraphs
        assert line.text.startswith("DRAFT") and "input digest" in line.text and "Page" in line.text


def test_a_lab_s_style_stays_and_a_missing_one_is_supplied(tmp_path):
    reference = docx.Document()
    reference.styles.add_style("Table Note", WD_STYLE_TYPE.PARAGRAPH).font.size = Pt(13)
    reference.save(tmp_path / "lab.docx")
    styles = docx.Document(built(tmp_path, SIMPLE + "lab: {reference_docx: lab.docx}")).styles
    assert styles["Table Note"].font.size == Pt(13)
    assert styles["Table Caption"].paragraph_format.keep_with_next


def photograph(width, height, size):
    content = base64.b64encode(picture(width, height, "JPEG")).decode()
    return f'<figure><img src="data:image/jpeg;base64,{content}" {size}><figcaption>Set-up</figcaption></figure>'


@pytest.mark.parametrize(("paper", "across_mm", "down_mm"), [("A4", 174, 255), ("Letter", 179.9, 237.4)])
@pytest.mark.parametrize(
    ("width", "height", "size"), [(300, 1200, 'width="650"'), (2000, 100, 'height="400"'), (1500, 2000, "")]
)
def test_a_photograph_fits_the_page_with_its_caption(paper, across_mm, down_mm, width, height, size):
    (shape,) = written(photograph(width, height, size), paper=paper).inline_shapes
    assert shape.width.mm < across_mm + 0.1 and shape.height.mm < down_mm - 20
    assert shape.width / shape.height == approx(width / height, rel=0.01)


def test_a_photograph_that_fits_keeps_its_size_and_is_stored_once():
    """528 px at 96 to the inch."""
    word = written(photograph(800, 600, 'width="528"'))
    assert word.inline_shapes[0].width.inches == approx(5.5)
    assert "base64" not in word.element.xml


def test_a_wide_logo_fits_the_page_and_a_wide_signature_its_cell(tmp_path):
    word = docx.Document(built(tmp_path, SIMPLE + f"lab: {{logo: wide.png, {SIGNED}}}"))
    logo, *_, signature = word.inline_shapes
    assert logo.width.mm < 174.1 and signature.width < word.tables[-1].cell(1, 2).width < Mm(87)
    assert signature.width / signature.height == approx(30, rel=0.01)


def test_only_the_table_of_signatures_has_room_to_sign():
    rows = "<tr><td>Role</td></tr><tr><td>Approved by</td></tr>"
    word = written(f'<table class="data signatures">{rows}</table><p>Then</p><table class="data">{rows}</table>')
    assert word.tables[0].rows[1].height.mm == approx(12, abs=0.1) and word.tables[1].rows[1].height is None


def test_a_long_table_may_break_but_not_near_its_ends():
    rows = "<tr><td>Mode</td><td>1</td></tr>" * 20
    (table,) = written(f"<table>{rows}</table>").tables
    kept = [index for index, row in enumerate(table.rows) if row.cells[0].paragraphs[0].paragraph_format.keep_with_next]
    assert kept == [0, 1, 2, 17, 18]


def test_the_contents_need_no_pdf_engine(tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library libpango')")
    (tmp_path / "case.yaml").write_text(STANDALONE)
    command = [sys.executable, "-m", "rf_exposure", "build", "case.yaml", "--format", "docx", "-o", "out"]
    path = os.pathsep.join([str(tmp_path), *sys.path])
    subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": path}, check=True)
    assert "PAGEREF" in docx.Document(tmp_path / "out" / "case.docx").element.xml


def test_the_points_of_a_list_are_as_large_as_the_text():
    word = written("<ul><li>Keep people out.</li></ul>")
    style = word.paragraphs[0].style
    assert style.font.size is None and style.base_style.name == "Body Text"


def test_an_equation_too_long_for_its_cell_is_broken_and_loses_nothing():
    total = "<mo>+</mo>".join(["<mn>123.456</mn>"] * 8)
    equation = f"<math><mi>P</mi><mo>=</mo>{total}<mo>=</mo><mn>987.648</mn></math>"
    columns = '<colgroup><col style="width: 50%"><col style="width: 50%"></colgroup>'
    word = written(f"<table>{columns}<tr><td>Sum</td><td>{equation}</td></tr></table>")
    lines = ["".join(text.text for text in line.iter(qn("m:t"))) for line in word.element.xpath(".//m:oMath")]
    assert len(lines) > 1 and max(len(line) for line in lines) < 45  # 87 mm of 12 pt type
    assert "".join(line.strip() for line in lines) == "P=" + "+".join(["123.456"] * 8) + "=987.648"


@pytest.mark.parametrize("classes", ["cover_sheet", "wide cover_sheet"])
def test_a_cover_sheet_starts_a_page(classes):
    word = written(
        '<section class="notes"><h2>Notes</h2><p>&lt;section class="cover_sheet"&gt;</p><p>More</p></section>'
        f'<section class="{classes}"><h2 id="cover_sheet">Sheet</h2><p>Data</p></section>'
    )
    assert [one.text for one in word.paragraphs if one.paragraph_format.page_break_before] == ["Sheet"]
