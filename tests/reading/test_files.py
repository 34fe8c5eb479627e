"""Files to ledgers. Every file is made here, in a layout that labs use."""

import datetime
import io
import sys
import zipfile

import docx
import openpyxl
import pypdf
import pytest
import xlwt
from openpyxl.cell.rich_text import CellRichText, InlineFont, TextBlock
from openpyxl.comments import Comment
from pypdf.annotations import Text
from weasyprint import HTML

from rf_exposure.case.document.problems import MAX_MODES, MAX_PAGES, MAX_UNPACKED_BYTES, Problems
from rf_exposure.findings import InputError, MachineError
from rf_exposure.reading.files.kinds import read_ledger, size_limit
from rf_exposure.reading.ledger import A_DATE, NO_STORED_VALUE

KNOWN = {"Mode", "Power", "频率", "頻率", "周波数", "주파수"}
ROWS = [
    ["Mode", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)"],
    ["802.11b", "2412", "18.25", "2.0"],
    ["BLE", "2402", "-1.50", "0.5"],
]


def score(lines):
    return max((sum(cell.partition(" ")[0] in KNOWN for cell in cells) for _, cells in lines), default=0)


def read(content, file="file", problems=None):
    """The ledger's parts. That of a sheet which is too large raises its error."""
    parts = read_ledger(content, file, score, problems or Problems()).parts
    for part in parts:
        if part.fault:
            raise part.fault
    return parts


def lines(part):
    if part.is_prose:
        return [(line.number, line.items[0].text) for line in part.lines]
    return [(line.number, [item.text for item in line.items]) for line in part.lines]


def tables(content, file="file"):
    return [[cells for _, cells in lines(part)] for part in read(content, file) if not part.is_prose]


def prose(content):
    return [text for part in read(content) if part.is_prose for _, text in lines(part)]


def asides(content, file="file"):
    return [(item.kind, item.text) for part in read(content, file) for item in part.asides]


def refused(content, file="file"):
    with pytest.raises(InputError) as caught:
        read(content, file)
    return caught.value.errors[0].message


def saved(document):
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def archive(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as target:
        for name, part in parts.items():
            target.writestr(name, part)
    return content.getvalue()


def edited(content, old, new, added=None):
    source = zipfile.ZipFile(io.BytesIO(content))
    parts = {name: source.read(name) for name in source.namelist()}
    assert any(old in part for part in parts.values())
    return archive({name: part.replace(old, new) for name, part in parts.items()} | (added or {}))


# Text


@pytest.mark.parametrize(
    ("codec", "heading", "name"),
    [("gbk", "频率", "GBK"), ("big5", "頻率", "Big5"), ("cp932", "周波数", "Shift-JIS"), ("cp949", "주파수", "Korean")],
)
def test_a_short_table_in_an_east_asian_code_page(codec, heading, name):
    problems = Problems()
    [sheet] = read(f"{heading},x\r\n2402,8\r\n".encode(codec), "a.csv", problems=problems)
    assert lines(sheet) == [(1, [heading, "x"]), (2, ["2402", "8"])]
    assert name in problems.notes[0].message


@pytest.mark.parametrize(
    ("codec", "name"), [("gbk", "低功耗蓝牙"), ("big5", "低功耗藍牙"), ("cp932", "無線モード"), ("cp949", "블루투스")]
)
def test_east_asian_names_under_english_headings(codec, name):
    assert tables(f"Mode,Power\n{name},8\n".encode(codec), "a.csv") == [[["Mode", "Power"], [name, "8"]]]


@pytest.mark.parametrize("name", ["Größe", "Gerät", "Überträger", "5 µW", "±1", "Émetteur", "Hétérogénéité"])
def test_western_text_stays_western(name):
    assert tables(f"Mode;Power\n{name};8\n".encode("cp1252"), "a.csv") == [[["Mode", "Power"], [name, "8"]]]


def test_markdown_gives_tables_and_prose_with_the_lines_of_the_file():
    text = (
        "## **Result**\n\n| Mode | S (mW/cm <sup>2</sup> ) |\n|--|:-:|\n| <b>a\\|b</b> | 2×10<sup>-3</sup> |\n\n"
        "E = 30*P*G, P < 5 and G > 2\nBand\tLimit\n0.3–3.0 .....\t*(100)\n"
    )
    title, first, formula, second = read(text.encode(), "exhibit.txt")
    assert lines(title) == [(1, "Result")]
    assert (first.name, lines(first)) == ("table 1", [(3, ["Mode", "S (mW/cm2)"]), (5, ["a|b", "2×10^-3"])])
    assert lines(formula) == [(7, "E = 30*P*G, P < 5 and G > 2")]
    assert lines(second) == [(8, ["Band", "Limit"]), (9, ["0.3–3.0", "*(100)"])]
    assert formula.lines[0].place().line == 7


def test_plain_text_is_a_document_unless_it_is_named_as_a_table():
    content = b"Distance: 20 cm\n\nMode\tPower\nb\t18\n"
    assert [part.is_prose for part in read(content, "a.txt")] == [True, False]
    assert [part.is_prose for part in read(content, "a.tsv")] == [False]


def test_a_text_table_of_more_than_a_million_cells_is_refused():
    assert "1,000,000" in refused(b"Mode,Power\n" + (b"1," * 99 + b"1\n") * 10_001, "a.csv")


def test_a_comma_separated_table_is_one_whatever_its_name():
    assert tables(b"Mode,Power\nb,18\n", "a.txt") == [[["Mode", "Power"], ["b", "18"]]]


# Workbooks

MERGED = [(1, ["Title", "Title"]), (3, ["b", "50 %"]), (4, ["b", A_DATE]), (5, ["#DIV/0!", "18.25"])]


def workbook(rows=ROWS):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def ods(rows):
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    body = f'<office:spreadsheet><table:table table:name="S">{rows}</table:table></office:spreadsheet>'
    content = f"<office:document-content {spaces}><office:body>{body}</office:body></office:document-content>"
    return archive({"content.xml": content})


def test_xlsx_merges_per_cent_dates_and_errors():
    book = workbook([["Title"], [], ["b", 0.5], [None, datetime.date(2024, 1, 2)], ["#DIV/0!", 18.25]])
    book.active["B3"].number_format = "0%"
    book.active.merge_cells("A1:B1")
    book.active.merge_cells("A3:A4")
    assert lines(read(saved(book))[0]) == MERGED


def test_xls_merges_per_cent_dates_and_errors():
    book = xlwt.Workbook()
    sheet = book.add_sheet("S")
    sheet.write_merge(0, 0, 0, 1, "Title")
    sheet.write_merge(2, 3, 0, 0, "b")
    sheet.write(2, 1, 0.5, xlwt.easyxf(num_format_str="0%"))
    sheet.write(3, 1, datetime.date(2024, 1, 2), xlwt.easyxf(num_format_str="YYYY-MM-DD"))
    sheet.row(4).set_cell_error(0, "#DIV/0!")
    sheet.write(4, 1, 18.25)
    sheet.write(5, 0, xlwt.Formula("34+2"))
    assert lines(read(saved(book))[0]) == [*MERGED, (6, [NO_STORED_VALUE, ""])]


def test_ods_merges_per_cent_dates_and_errors():
    def cell(attributes, text):
        return f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"

    covered = "<table:covered-table-cell/>"
    rows = [
        cell('table:number-columns-spanned="2"', "Title") + covered,
        '<table:table-cell table:number-columns-repeated="16384"/>',
        cell('table:number-rows-spanned="2"', "b") + cell('office:value-type="percentage" office:value="0.5"', "50%"),
        covered + cell('office:value-type="date"', "2 Jan"),
        cell('office:value-type="float" office:value="0"', "#DIV/0!")
        + cell('office:value-type="float" office:value="18.25"', "18,3"),
        '<table:table-cell table:formula="of:=34+2"/>',
    ]
    content = ods("".join(f"<table:table-row>{row}</table:table-row>" for row in rows))
    assert lines(read(content)[0]) == [*MERGED, (6, [NO_STORED_VALUE, ""])]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b"><", b">\n    <"),
        (b'<c r="B2" t="inlineStr"', b'<c t="inlineStr" r="B2"'),
        (b' r="B2"', b""),
        (
            b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
            b"http://purl.oclc.org/ooxml/spreadsheetml/main",
        ),
    ],
)
def test_xlsx_however_its_xml_is_written(old, new):
    assert tables(edited(saved(workbook()), old, new)) == [ROWS]


@pytest.mark.parametrize(
    ("stored", "asks", "text"),
    [("", "0", NO_STORED_VALUE), ("0", "1", NO_STORED_VALUE), ("0", "0", "0"), ("36", "0", "36"), ("36", "1", "36")],
)
def test_a_formula_counts_only_if_it_was_calculated(stored, asks, text):
    content = edited(saved(workbook([["=34+2"]])), b"<v></v>", f"<v>{stored}</v>".encode())
    content = edited(content, b'fullCalcOnLoad="1"', f'fullCalcOnLoad="{asks}"'.encode())
    assert tables(content) == [[[text]]]


def test_every_sheet_is_in_the_ledger_even_a_hidden_one():
    book = workbook([["Cover"]])
    book.create_sheet("Wi-Fi").append(ROWS[0])
    book["Wi-Fi"].sheet_state = "hidden"
    assert tables(saved(book)) == [[["Cover"]], ROWS[:1]]


def test_xlsx_formatting_that_changes_the_meaning():
    raised, struck = InlineFont(vertAlign="superscript"), InlineFont(strike=True)
    book = workbook([[CellRichText("20", TextBlock(raised, "1")), CellRichText(TextBlock(struck, "1"), "30"), 2.5]])
    book.active["C1"].number_format = '0.0 "W"'
    book.active["A1"].comment = Comment("Worn at 5 mm", "Lab")
    assert tables(saved(book)) == [[["20^1", "30", "2.5 W"]]]
    assert sorted(asides(saved(book))) == [("comment", "Worn at 5 mm"), ("struck-through text", "1")]


def test_a_library_that_cannot_be_loaded_is_the_machine_s_fault(monkeypatch):
    content = saved(workbook())
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(MachineError, match="openpyxl"):
        read(content)


def test_archives_past_the_limits_are_refused():
    row = "<table:table-cell><text:p>1</text:p></table:table-cell></table:table-row>"
    assert "modes" in refused(ods(f'<table:table-row table:number-rows-repeated="{MAX_MODES * 1000}">{row}'))
    assert "entities" in refused(archive({"content.xml": "<!DOCTYPE a><a/>"}))
    assert "unpacks" in refused(archive({"word/document.xml": bytes(MAX_UNPACKED_BYTES + 1)}))


@pytest.mark.parametrize("start", [b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF-1.7"])
def test_a_damaged_file_is_refused(start):
    assert "cannot be read" in refused(start + bytes(600))


# Word


def test_word_keeps_order_merges_and_nested_tables():
    document = docx.Document()
    paragraph = document.add_paragraph("S = 2×10")
    paragraph.add_run("-3").font.superscript = True
    table = document.add_table(3, 2)
    table.cell(0, 0).merge(table.cell(0, 1)).text = "Title"
    table.cell(1, 0).merge(table.cell(2, 0)).text = "b"
    table.cell(1, 1).text, table.cell(2, 1).text = "18", "19\ndBm"
    frame = document.add_table(1, 1).cell(0, 0)
    frame.text = "Inside"
    inner = frame.add_table(1, 2)
    inner.cell(0, 0).text, inner.cell(0, 1).text = "g", "17"
    content = edited(saved(document), b"word", b"word", {"word/media/photo.png": bytes(MAX_UNPACKED_BYTES)})
    assert [(part.name, [line for _, line in lines(part)]) for part in read(content) if part.lines] == [
        ("paragraphs", ["S = 2×10^-3"]),
        ("table 1", [["Title", "Title"], ["b", "18"], ["b", "19 dBm"]]),
        ("paragraphs", ["Inside"]),
        ("table 2", [["g", "17"]]),
    ]


def test_word_is_read_with_its_changes_accepted():
    document = docx.Document()
    document.add_paragraph("X")
    changes = b"<w:del><w:r><w:delText>18</w:delText></w:r></w:del><w:ins><w:r><w:t>28</w:t></w:r></w:ins>"
    assert prose(edited(saved(document), b"<w:r><w:t>X</w:t></w:r>", changes)) == ["28"]


def test_an_old_word_file_is_named_as_such():
    assert "old Word" in refused(b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"))


# PDF

GRID = "table {border-collapse: collapse} td {border: 0.5pt solid; padding: 2pt 5.4pt}"
PLAIN = "table {border-collapse: collapse} td {padding: 3pt 10pt; text-align: center}"


def markup(rows=ROWS):
    return "<table>" + "".join("<tr>" + "".join(f"<td>{cell}" for cell in row) for row in rows) + "</table>"


def pdf(body, style=GRID):
    return HTML(string=f"<style>body {{font: 10pt sans-serif}} {style}</style>{body}").write_pdf()


def written(writer):
    content = io.BytesIO()
    writer.write(content)
    return content.getvalue()


def drawn(commands):
    """A page from raw drawing commands, with Helvetica as /F."""
    font = "<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>"
    objects = [
        "<</Type/Catalog/Pages 2 0 R>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 800 800]/Resources{font}/Contents 4 0 R>>",
        f"<</Length {len(commands)}>>stream\n{commands}\nendstream",
    ]
    body = "".join(f"{number} 0 obj\n{text}\nendobj\n" for number, text in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer\n<</Root 1 0 R>>\n%%EOF".encode()


def typed(shift=0):
    cells = [(x, y, text) for y, row in enumerate(ROWS) for x, text in enumerate(row)]
    return " ".join(f"0 g BT /F 10 Tf {105 + 100 * x + shift} {486 - 20 * y} Td ({text}) Tj ET" for x, y, text in cells)


THIN_RECTANGLES = " ".join(
    [f"100 {y} 400 0.5 re f" for y in range(440, 501, 20)] + [f"{x} 440 0.5 60 re f" for x in range(100, 501, 100)]
)
STYLES = {
    "grid": GRID,
    "shaded": GRID + "tr:first-child {background: #036; color: white} tr:last-child td {background: #ddd}",
    "borders in the colour of the shading": GRID + "td {border-color: #48c} tr:first-child {background: #48c}",
    "separate borders": "td {border: 1px solid; padding: 4pt}",
    "no outer border": GRID + "table {border-style: hidden}",
    "level rules": PLAIN + "td {border-top: 0.5pt solid; border-bottom: 0.5pt solid}",
    "three rules": PLAIN + "table, tr:first-child {border-top: 1pt solid; border-bottom: 1pt solid}",
    "wrapped headings": PLAIN + "td {width: 50pt; border-bottom: 0.5pt solid}",
    "no rules": PLAIN,
    "upright rules": PLAIN + "td {border-left: 1pt solid} table, tr:first-child {border: 1pt solid}",
    "ruled in the headings": PLAIN + "tr, tr:first-child td {border: 1pt solid}",
    "page frame": GRID + "@page {border: 1pt solid; padding: 20pt}",
    "touching frame": GRID + "body {border: 1pt solid} table {width: 100%}",
    "frame touching one side": GRID + "body {border: 1pt solid}",
    "dashed": GRID + "td {border-style: dashed}",
}


@pytest.mark.parametrize("style", STYLES)
def test_a_pdf_table_reads_the_same_however_it_is_ruled(style):
    content = pdf(f"<p>The results at 20 cm:</p>{markup()}<p>The device complies.</p>", STYLES[style])
    assert tables(content) == [ROWS]
    assert prose(content) == ["The results at 20 cm:", "The device complies."]
    assert [part.name for part in read(content) if part.lines] == ["page 1", "page 1, table 1", "page 1"]


@pytest.mark.parametrize(
    "commands",
    [
        f"{THIN_RECTANGLES} {typed()}",
        f"{THIN_RECTANGLES} {typed()} {typed(0.3)}",
        f"0.8 g 100 480 400 20 re f 105 480 90 14 re f 202 480 2.5 20 re f 0 g {THIN_RECTANGLES} {typed()}",
        f"{THIN_RECTANGLES} {typed()} BT /F 14 Tf 0.7 0.7 -0.7 0.7 200 440 Tm (DRAFT 123) Tj ET",
        f"{THIN_RECTANGLES} {typed()} 0.8 g BT /F 24 Tf 200 460 Td (COPY 1) Tj ET",
        f"0.5 g 100 480 400 20 re f {THIN_RECTANGLES} {typed()}",
        f"0 1 -1 0 800 0 cm {THIN_RECTANGLES} {typed()}",
        f"0 -1 1 0 0 800 cm {THIN_RECTANGLES} {typed()}",
        " ".join(
            f"{x} {y} m {x + 50} {y} l {x + 100} {y} l {x + 100} {y + 20} l {x} {y + 20} l h S"
            for x in range(100, 500, 100)
            for y in (440, 460, 480)
        )
        + f" {typed()}",
    ],
    ids=[
        "thin rectangles",
        "overprinted",
        "shading",
        "slanted",
        "pale",
        "grey on grey",
        "turned left",
        "turned right",
        "curves",
    ],
)
def test_what_is_drawn_round_a_table_leaves_it_alone(commands):
    assert tables(drawn(commands)) == [ROWS]
    assert prose(drawn(commands)) == []


def test_pdf_spans_scripts_and_broken_figures():
    body = """<table><tr><td rowspan=2>Mode<td colspan=2>Result<tr><td>P<sub>max</sub><td>S<br>(mW/cm<sup>2</sup>)
    <tr><td colspan=3>Band 2<tr><td rowspan=2>b<td>18.5<sup>1</sup><td>2×10<sup>-3</sup>
    <tr><td>0.0001<br>25<td>2412<br>2462</table>"""
    assert tables(pdf(body))[0] == [
        ["Mode", "Result", "Result"],
        ["Mode", "Pmax", "S (mW/cm2)"],
        ["Band 2", "Band 2", "Band 2"],
        ["b", "18.5^1", "2×10^-3"],
        ["b", "0.000125", "2412 2462"],
    ]


def test_figures_stacked_in_one_ruled_row_are_rows():
    rows = [ROWS[0], ["802.11b", "2412<br>2462", "18.1<br>19", "2.0"]]
    assert tables(pdf(markup(rows)))[0][1:] == [["802.11b", "2412", "18.1", "2.0"], ["802.11b", "2462", "19", "2.0"]]


def test_a_table_with_level_rules_keeps_its_bands_and_empty_cells():
    rows = [ROWS[0], ["WLAN"], ROWS[1], ["", "2462", "19.00", "2.0"], ["Bluetooth"], ROWS[2]]
    [table] = tables(pdf(markup(rows), STYLES["level rules"] + "tr {border-bottom: 0.5pt solid}"))
    assert table == [row * 4 if len(row) == 1 else row for row in rows]


def test_labels_and_a_header_box_are_prose():
    box = markup([["Report No: 7", "Page 1 of 2"]])
    lines = "<p>Distance (cm): <span style='float: right'>20</span><p>Gain (dBi): <span style='float: right'>2</span>"
    assert prose(pdf(box + lines)) == ["Report No: 7 Page 1 of 2", "Distance (cm): 20", "Gain (dBi): 2"]


def test_a_pdf_s_comments_are_in_the_ledger_beside_its_links():
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(pdf(f"<a id=top href='#top'>Results</a>{markup()}")))
    writer.add_annotation(0, Text(rect=(9, 9, 30, 30), text="Now 9 dBi"))
    assert asides(written(writer)) == [("comment", "Now 9 dBi")]


def test_a_locked_pdf_is_read_unless_it_needs_a_password():
    def locked(password):
        writer = pypdf.PdfWriter(clone_from=io.BytesIO(pdf(markup())))
        writer.encrypt(password, "owner", permissions_flag=0, algorithm="AES-256")
        return written(writer)

    assert tables(locked("")) == [ROWS]
    assert "needs a password" in refused(locked("secret"))


def test_of_a_long_report_only_the_exposure_chapter_is_taken_as_the_exhibit():
    pages = ["Contents<br>RF exposure .......... 201", "Power spectral density, 2 dBi", f"RF exposure{markup()}"]
    source = pypdf.PdfReader(io.BytesIO(pdf("".join(f"<div style='break-after: page'>{p}</div>" for p in pages))))
    writer = pypdf.PdfWriter()
    for index in [0, *[1] * 199, 2, *[1] * 99]:
        writer.add_page(source.pages[index])
    problems = Problems()
    parts = read(written(writer), problems=problems)
    assert [part.name for part in parts if part.lines and not part.of_other_tests] == [
        "page 201",
        "page 201, table 1",
        "page 202",
    ]
    assert "pages 201 to 202" in problems.notes[0].message


def test_a_scan_and_a_pdf_of_too_many_pages_are_refused():
    picture = "400 0 0 700 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID a EI "
    assert "scan" in refused(drawn(picture))
    assert [kind for kind, _ in asides(drawn(f"BT /F 10 Tf 50 750 Td (Report 7) Tj ET {picture}"))] == ["picture"]
    writer = pypdf.PdfWriter()
    for _ in range(MAX_PAGES + 1):
        writer.add_blank_page(100, 100)
    assert "2,000 pages" in refused(written(writer))


def test_kinds_go_by_content_and_size_limits_by_name():
    assert tables(drawn(f"{THIN_RECTANGLES} {typed()}"), "a.csv") == [ROWS]
    assert tables(saved(workbook()), "a.docx") == [ROWS]
    assert (size_limit("a.PDF"), size_limit("a.csv")) == (100_000_000, 5_000_000)
