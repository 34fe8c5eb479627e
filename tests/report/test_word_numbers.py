"""Word numbers the headings and captions itself, and shows the same numbers as the PDF."""

import html
import re

import docx
import pytest
from promises.stored import STORED
from report import word_templates
from report.word_support import as_shown, built, faults, headings, text, written
from support import SIMPLE

from rf_exposure import build_report

TWO_MARKETS = SIMPLE + "rules: [fcc, ised]\n"
RELEASED_TEMPLATES = sorted(STORED.parent.glob("*/templates"))


def headings_in_html(folder, templates=None):
    page = build_report(folder / "case.yaml", folder / "out", "html", templates)[0].read_text("utf-8")
    return [html.unescape(re.sub(r"<.*?>", "", one)) for one in re.findall(r"<h[1-6]\b.*?</h[1-6]>", page)]


def typed_headings(word):
    return [one.text for one in word.paragraphs if one.style.name.startswith("Heading")]


def sequences(word):
    """The instruction and the stored value of each SEQ field."""
    fields = word.element.xpath('.//w:fldSimple[starts-with(@w:instr, "SEQ")]')
    return [(field.values()[0], text(field)) for field in fields]


def captions(word):
    return [line for style, line in as_shown(word) if style.endswith("Caption")]


def heading(level, number, words):
    return f'<h{level}><span class="number">{number}</span> {words}</h{level}>'


def table(label):
    return f"<table><caption><b>{label}</b> Band 7</caption><tr><td>1</td></tr></table>"


@pytest.mark.parametrize("lab", ["", "lab: {reference_docx: lab.docx}"])
@pytest.mark.parametrize(
    ("report", "results"),
    [
        ("{}", "A.5 Results"),
        ("{appendix: C}", "C.5 Results"),
        ("{prefix: '3.1'}", "3.1.5 Results"),
        ("{prefix: '<RF> & \"x\"'}", '<RF> & "x".5 Results'),
        ("{form: standalone}", "6 Results"),
        ("{form: standalone, prefix: B}", "B.6 Results"),
    ],
)
def test_each_heading_shows_the_pdf_s_number_once_and_none_is_typed(report, results, lab, tmp_path):
    (tmp_path / "lab.docx").write_bytes(word_templates.no_cover())
    word = docx.Document(built(tmp_path, f"{TWO_MARKETS}report: {report}\n{lab}"))
    assert headings(word) == headings_in_html(tmp_path) and results in headings(word)
    assert "Results" in typed_headings(word) and not re.search(r"\d|Appendix", "".join(typed_headings(word)))


@pytest.mark.parametrize("templates", RELEASED_TEMPLATES)
@pytest.mark.parametrize("form", ["appendix", "standalone"])
def test_released_html_templates_are_numbered_in_a_word_template_too(form, templates, tmp_path):
    (tmp_path / "lab.docx").write_bytes(word_templates.cover_page())
    path = built(tmp_path, f"{TWO_MARKETS}report: {{form: {form}}}\nlab: {{reference_docx: lab.docx}}", templates)
    word = docx.Document(path)
    assert headings(word) == headings_in_html(tmp_path, templates) and "Results" in typed_headings(word)
    assert len(sequences(word)) == len(captions(word)) > 5 and faults(path) == []


def test_a_heading_added_in_word_is_counted(tmp_path):
    word = docx.Document(built(tmp_path, SIMPLE))
    (results,) = [one for one in word.paragraphs if one.text == "Results"]
    results.insert_paragraph_before("Photographs", "Heading 2")
    assert headings(word)[5:7] == ["A.5 Photographs", "A.6 Results"]


def test_a_standalone_report_s_sections_are_a_template_s_chapters_in_its_look(tmp_path):
    (tmp_path / "lab.docx").write_bytes(word_templates.no_cover())
    word = docx.Document(built(tmp_path, SIMPLE + "report: {form: standalone}\nlab: {reference_docx: lab.docx}"))
    assert {("Title", "RF exposure evaluation"), ("Heading 1", "Contents")} < set(as_shown(word))
    assert {("Heading 1", "1 Summary"), ("toc 1", "1 Summary")} < set(as_shown(word))
    (level,) = word.part.numbering_part.element.xpath('.//w:lvl[w:pStyle/@w:val="berschrift1"]')
    assert level[-2][0].values() == ["432", "432"] and level[-1][0].values() == ["C55A11"]


def test_a_number_out_of_sequence_stays_as_typed():
    word = written(heading(2, "A.1", "One") + heading(2, "A.1a", "Extra") + "<h2>Plain</h2>" + heading(2, "A.2", "Two"))
    assert headings(word) == ["A.1 One", "A.1a Extra", "Plain", "A.2 Two"]
    assert typed_headings(word) == ["One", "A.1a Extra", "Plain", "Two"]


def test_a_prefix_that_word_would_take_for_a_count_stays_text():
    word = written(heading(1, "%2", "Title") + heading(2, "%2.1", "One") + table("Table %2.1"), prefix="%2")
    assert headings(word) == ["%2 Title", "%2.1 One"] and captions(word) == ["Table %2.1 Band 7"]


def test_captions_count_from_the_title_and_hold_their_numbers(tmp_path):
    word = docx.Document(built(tmp_path, SIMPLE + "population: both\nreport: {prefix: '3.1'}"))
    assert [" ".join(caption.split()[:2]) for caption in captions(word)[:3]] == [
        "Table 3.1.1",
        "Figure 3.1.1",
        "Table 3.1.2",
    ]
    tables = [value for instruction, value in sequences(word) if instruction == r"SEQ Table \* ARABIC \s 1"]
    assert tables == [str(count + 1) for count in range(len(tables))] and len(tables) > 3
    assert len(sequences(word)) == len(captions(word))


@pytest.mark.parametrize(
    ("label", "name"),
    [("Tableau A.1", "Tableau"), ("A.1. táblázat", "táblázat"), ("表A.1", "表"), (r'T "x" \h 2 A.1', "Table")],
)
def test_a_translated_label_names_its_sequence_if_it_is_one_word(label, name):
    word = written(table(label))
    assert sequences(word) == [(rf"SEQ {name} \* ARABIC", "1")] and captions(word) == [f"{label} Band 7"]


def test_a_caption_out_of_sequence_keeps_its_number_in_an_update():
    word = written(table("Table A.1") + table("Table A.12") + table("Table A.13") + table("Key"))
    plain = r"SEQ Table \* ARABIC"
    assert sequences(word) == [(plain, "1"), (plain + r" \r 12", "12"), (plain, "13")]
    assert captions(word)[-1] == "Key Band 7"


def test_a_template_s_numbered_caption_style_adds_no_second_number(tmp_path):
    template = docx.Document()
    template.styles["Caption"].base_style = template.styles["List Number"]
    template.save(tmp_path / "lab.docx")
    word = docx.Document(built(tmp_path, SIMPLE + "lab: {reference_docx: lab.docx}"))
    assert word.styles["Table Caption"].base_style.name == "Caption" and captions(word)[0].startswith("Table A.1 ")
