"""A report in a lab's corporate template has its cover, header and footer once, and none of its placeholder text."""

import io
import shutil
import subprocess

import docx
import pytest
from docx.enum.section import WD_SECTION_START
from docx.oxml.ns import qn
from pypdf import PdfReader
from pytest import approx
from report import word_templates
from report.word_support import built, faults, headings, parts, text, zipped
from report.word_templates import COMPANY, COVER_TITLE, IN_THE_BOX, PLACEHOLDER, PLACEHOLDER_PICTURE, saved, xml
from support import SIMPLE

LAB = "lab: {reference_docx: lab.docx, name: Example Lab, accreditation: Certificate 0, logo: wide.png}\n"
STANDALONE = "{form: standalone, number: R-17, draft: true, customer: {name: Example Devices}}"


def in_template(folder, template, report="{}", templates=None):
    (folder / "lab.docx").write_bytes(template)
    return built(folder, f"{SIMPLE}{LAB}report: {report}", templates)


def cover_of(word):
    """The text up to the end of the last section but one."""
    return "".join(word.element.xpath("./w:body/*[following-sibling::w:p/w:pPr/w:sectPr]//w:t/text()"))


def changed(template, part, old, new):
    contents = parts(io.BytesIO(template))
    assert old in contents[part]
    return zipped(contents | {part: contents[part].replace(old, new)})


@pytest.mark.parametrize("report", ["{}", STANDALONE])
@pytest.mark.parametrize("template", word_templates.ALL)
def test_the_report_is_valid_and_holds_nothing_of_the_placeholder_text(template, report, tmp_path):
    path = in_template(tmp_path, template(), report)
    assert faults(path) == []
    for leftover in (PLACEHOLDER.encode(), PLACEHOLDER_PICTURE, b"Footnote Text."):
        assert [name for name, content in parts(path).items() if leftover in content] == []


@pytest.mark.parametrize("template", word_templates.WITH_A_COVER)
def test_the_cover_is_kept_once_with_its_picture_table_and_text_box(template, tmp_path):
    word = docx.Document(in_template(tmp_path, template()))
    assert cover_of(word).startswith(f"{COVER_TITLE}ClientProject{IN_THE_BOX}")
    assert text(word.element).count(COVER_TITLE) == 1 and len(word.sections) == 2
    assert word.inline_shapes[0].width.mm == approx(160)
    assert "Appendix A RF exposure evaluation" in headings(word) and f"Appendix A {COVER_TITLE}" not in headings(word)


def test_the_first_page_s_header_and_number_stay_with_the_cover(tmp_path):
    word = docx.Document(in_template(tmp_path, word_templates.cover_page()))
    cover, report = word.sections
    assert cover.different_first_page_header_footer and not report.different_first_page_header_footer
    assert text(cover.first_page_header.part.element) == "Only on the cover"
    assert word.element.xpath(".//w:pgNumType/@w:start") == ["0"]


def test_the_case_s_paper_and_first_page_hold_for_the_cover_too(tmp_path):
    word = docx.Document(in_template(tmp_path, word_templates.cover_page(), "{paper: Letter, first_page: 41}"))
    assert [section.page_width.inches for section in word.sections] == [8.5, 8.5]
    assert word.element.xpath(".//w:pgNumType/@w:start") == word.element.xpath(".//w:p//w:pgNumType/@w:start") == ["41"]


def test_the_report_takes_the_page_of_the_text_and_not_that_of_an_annex(tmp_path):
    report = docx.Document(in_template(tmp_path, word_templates.cover_section())).sections[-1]
    assert (report.page_width.mm, report.left_margin.mm) == approx((210, 25), abs=0.1)


def test_a_standalone_report_opens_with_all_that_its_own_cover_would_say(tmp_path):
    word = docx.Document(in_template(tmp_path, word_templates.cover_page(), STANDALONE))
    opening = text(word.element).removeprefix(cover_of(word)).partition("Contents")[0]
    wanted = ["DRAFT", "Example Lab", "Certificate 0", "RF exposure evaluation", "Radio", "R-17", "Example Devices"]
    assert [one for one in [*wanted, "Pass", "reproduced"] if one not in opening] == []
    assert not [one.text for one in word.paragraphs if one.paragraph_format.page_break_before]


def test_without_a_cover_in_the_template_a_standalone_report_has_its_own(tmp_path):
    word = docx.Document(in_template(tmp_path, word_templates.from_pandoc(), STANDALONE))
    assert [one.text for one in word.paragraphs if one.paragraph_format.page_break_before] == ["Contents"]
    assert len(word.sections) == 1 and word.sections[0].header.paragraphs[0].text.startswith("DRAFT · R-17")
    assert word.styles["Compact"].font.size.pt == 7.5


@pytest.mark.parametrize(("template", "logos"), [(word_templates.no_cover, 0), (word_templates.from_pandoc, 1)])
def test_the_profile_s_logo_gives_way_to_the_template_s(template, logos, tmp_path):
    word = docx.Document(in_template(tmp_path, template()))
    assert len([shape for shape in word.inline_shapes if shape.width > 20 * shape.height]) == logos


@pytest.mark.parametrize("template", word_templates.WITH_A_COVER)
def test_the_header_stays_alone_and_every_page_is_identified_and_numbered_once(template, tmp_path):
    word = docx.Document(in_template(tmp_path, template(), STANDALONE))
    cover, report = word.sections
    assert text(report.header.part.element) == COMPANY
    own, added = (line.text for line in report.footer.paragraphs)
    assert own.startswith("Form QF-00") and added.startswith("DRAFT · R-17 · Example Lab · rf-exposure ")
    assert ("Sheet" in own) != ("Page" in added)
    footer = cover.first_page_footer if cover.different_first_page_header_footer else cover.footer
    assert (cover_of(word) + text(footer.part.element)).count("DRAFT · R-17") == 1


def test_text_after_the_break_in_the_same_paragraph_is_no_part_of_the_cover(tmp_path):
    template = docx.Document()
    template.add_paragraph(COVER_TITLE).paragraph_format.page_break_before = True
    run = '<w:t>Issue 1</w:t><w:br w:type="page"/><w:t>Lorem</w:t>'
    template.add_paragraph().paragraph_format.element.extend(
        [
            xml("w:bookmarkStart", attributes='w:id="1" w:name="cut"'),
            xml("w:r", run),
            xml("w:bookmarkEnd", attributes='w:id="1"'),
        ]
    )
    path = in_template(tmp_path, saved(template))
    word = docx.Document(path)
    assert cover_of(word).startswith(f"{COVER_TITLE}Issue 1Example Lab") and "Lorem" not in text(word.element)
    assert faults(path) == []


@pytest.mark.parametrize(("page_break", "cover"), [(True, "OneTwoExample Lab"), (False, "OneExample Lab")])
def test_a_continuous_break_ends_the_cover_only_if_there_is_no_other(page_break, cover, tmp_path):
    template = docx.Document()
    template.add_paragraph("One")
    template.add_section(WD_SECTION_START.CONTINUOUS)
    template.add_paragraph("Two")
    if page_break:
        template.add_page_break()
    word = docx.Document(in_template(tmp_path, saved(template)))
    assert cover_of(word).startswith(cover) and word.sections[-1].start_type == WD_SECTION_START.NEW_PAGE


@pytest.mark.parametrize("template", [word_templates.from_pandoc, word_templates.cover_page])
def test_nothing_of_an_earlier_report_comes_along_when_it_is_the_template(template, tmp_path):
    earlier = in_template(tmp_path, template(), STANDALONE).read_bytes()
    path = in_template(tmp_path, earlier, "{number: R-18}")
    assert [name for name, content in parts(path).items() if b"R-17" in content or b"DRAFT" in content] == []
    assert headings(docx.Document(path))[1] == "A.1 Summary" and faults(path) == []


def test_a_dotx_without_lists_takes_the_report_s_lists_and_links(tmp_path):
    template = docx.Document()
    word_templates.drop_part(template, "numbering")
    for numbering in template.styles.element.xpath(".//w:numPr"):
        numbering.getparent().remove(numbering)
    dotx = changed(saved(template), "[Content_Types].xml", b"document.main", b"template.main")
    (tmp_path / "own").mkdir()
    (tmp_path / "own/method.html").write_text('<ol><li><a href="https://example.com/">Read</a></li></ol>')
    path = in_template(tmp_path, dotx, templates=tmp_path / "own")
    (point,) = [one for one in docx.Document(path).paragraphs if one.style.name == "List Item"]
    assert point.hyperlinks[0].address == "https://example.com/" and faults(path) == []


def test_the_report_s_lists_do_not_join_the_template_s(tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own/method.html").write_text('<ol start="4"><li>Read</li></ol>')
    word = docx.Document(in_template(tmp_path, word_templates.no_cover(), templates=tmp_path / "own"))
    (list_id,) = word.element.xpath('.//w:p[w:r/w:t="Read"]//w:numId/@w:val')
    starts = word.part.numbering_part.element.xpath(f'./w:num[@w:numId="{list_id}"]//w:startOverride/@w:val')
    assert starts[0] == "4"


def test_a_note_in_a_lab_s_html_is_kept(tmp_path):
    (tmp_path / "own").mkdir()
    notes = '<section role="doc-endnotes"><ol><li id="fn1"><p>Small print</p></li></ol></section>'
    (tmp_path / "own/method.html").write_text(f'<p>See <a href="#fn1" role="doc-noteref">1</a></p>{notes}')
    word = docx.Document(in_template(tmp_path, word_templates.no_cover(), templates=tmp_path / "own"))
    assert "Small print" in text(word.element) and not word.element.xpath(".//w:footnoteReference")


def test_a_footer_that_the_template_lacks_stands_clear_of_the_paper_s_edge(tmp_path):
    template = docx.Document()
    template.sections[0].footer_distance = 0
    assert docx.Document(in_template(tmp_path, saved(template))).sections[0].footer_distance.mm == approx(10, abs=0.1)


def test_a_locked_template_gives_a_report_that_can_be_edited(tmp_path):
    template = docx.Document()
    template.settings.element.append(xml("w:documentProtection", attributes='w:edit="forms" w:enforcement="1"'))
    word = docx.Document(in_template(tmp_path, saved(template)))
    assert word.settings.element.find(qn("w:documentProtection")) is None


def test_users_text_stays_text_on_the_cover_and_in_the_footer(tmp_path):
    number = '</w:t><w:br/> & "{ PAGE }"'
    word = docx.Document(in_template(tmp_path, word_templates.cover_page(), f"{{number: '{number}'}}"))
    assert number in cover_of(word) and number in word.sections[-1].footer.paragraphs[-1].text


def test_the_same_template_gives_the_same_bytes(tmp_path):
    template = word_templates.cover_page()
    first = in_template(tmp_path, template).read_bytes()
    assert in_template(tmp_path, template).read_bytes() == first


@pytest.mark.parametrize(
    ("part", "old", "new", "reason"),
    [
        ("word/document.xml", b"</w:body>", b"", "word/document.xml is not well-formed"),
        ("word/styles.xml", b"</w:styles>", b"", "word/styles.xml is not well-formed"),
        ("word/document.xml", b'r:embed="', b'r:embed="x', "that it lacks"),
        ("word/_rels/document.xml.rels", b"header1.xml", b"gone.xml", "gone.xml"),
        ("word/document.xml", b'w:w="11906"', b'w:w="?"', "'?'"),
        ("word/document.xml", b'w:w="11906"', b'w:w="100"', "no room for text"),
        ("word/document.xml", b"schemas.openxmlformats.org/wordp", b"purl.oclc.org/ooxml/wordp", "Strict"),
    ],
)
def test_a_damaged_template_is_refused_in_plain_words(part, old, new, reason, folder, cli):
    (folder / "lab.docx").write_bytes(changed(word_templates.cover_page(), part, old, new))
    (folder / "a.yaml").write_text(SIMPLE + "lab: {reference_docx: lab.docx}")
    done = cli("build", "a.yaml", "--format", "docx")
    said = " ".join((done.out + done.err).split())
    assert done.code == 2 and "reference_docx is damaged" in said and reason in said and "Traceback" not in said
    assert not list(folder.glob("output/*.docx"))


def through_libreoffice(path, kind):
    profile = f"-env:UserInstallation={(path.parent / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", "converted", path.name]
    subprocess.run(command, cwd=path.parent, capture_output=True, check=True)
    return path.parent / "converted" / f"{path.stem}.{kind}"


@pytest.mark.skipif(not shutil.which("soffice"), reason="It needs LibreOffice.")
def test_libreoffice_saves_a_template_and_shows_the_report_in_it(tmp_path):
    (tmp_path / "first.docx").write_bytes(word_templates.cover_page())
    path = in_template(tmp_path, through_libreoffice(tmp_path / "first.docx", "docx").read_bytes(), "{number: R-17}")
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(through_libreoffice(path, "pdf")).pages]
    assert COVER_TITLE in pages[0] and "Appendix A RF exposure evaluation" in pages[1]
    assert "A.1 Summary" in pages[1] and "Table A.1" in pages[1] and "A.5 Results" in "".join(pages)
    assert [page.count("R-17 · ") for page in pages] == [1] * len(pages) and faults(path) == []
