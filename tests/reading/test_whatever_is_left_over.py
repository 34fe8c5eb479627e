"""A worse quantity, put anywhere in a file of any format, stops the pass. Harmless words change nothing.

Each device is between 50 % and 90 % of the limit, so that 4 dB more, or half the distance, is over it.
"""

import csv
import io
import random
import zipfile
from html import escape

import docx
import openpyxl
import pytest
import xlwt
from openpyxl.comments import Comment
from support import PASS
from weasyprint import HTML

from rf_exposure import evaluate, load_case

TRIALS = 30
HEADINGS = ["Mode", "Frequency (MHz)", "Max power (dBm)", "Gain (dBi)"]
ANYWHERE = ["above", "below", "beside", "remark", "elsewhere"]
WORSE = {
    "gain": ["Antenna gain {} dBi", "option B ({}dBi)", "天线{}dBi", "Stabantenne mit {} dBi", "{} dBi"],
    "power": ["Boost mode {} dBm", "up to {}dBm in the US", "最大出力{}dBm", "puissance {} dBm", "{} dBm"],
    "distance": ["may be used at {} cm", "Abstand {} cm", "距离{}cm", "Separation: {}cm"],
    "more": ["add {} dB", "+{} dB with the amplifier", "excluding {} dB of array gain"],
}
HARMLESS = [
    "Conducted output power",
    "Date: 2026-03-04",
    "Tested by: Test engineer",
    "Report no. TR-2026-0412, issue 2",
    "Temperature 23 °C, humidity 45 %",
    "Supply 3.3 V DC",
    "Firmware 1.4.2",
    "Example Devices Ltd, 12 Example Road",
    "Page 1 of 2",
    "Measurement uncertainty ±0.8 dB",
    "测试日期 2026年3月4日",
]


def some_device(chance):
    """Its rows, and figures that are each too much for it."""
    gain_dbi = chance.randint(0, 60) / 10
    power_dbm = round(chance.uniform(34.1, 36.5) - gain_dbi, 1)
    rows = [["802.11b", 2412, power_dbm, gain_dbi], ["802.11g", 2437, power_dbm - 2, gain_dbi]]
    worse = {"gain": gain_dbi + 4, "power": power_dbm + 4, "distance": 9.5, "more": 4.5}
    return [HEADINGS, *rows], worse


def with_text(rows, text, where):
    """The rows with a text among them, and the text that goes elsewhere."""
    rows = [list(row) for row in rows]
    if where == "above":
        return [[text], [], *rows], ""
    if where == "below":
        return [*rows, [], [text]], ""
    if where == "beside":
        rows[1] += ["", text]
    if where == "remark":
        rows[0].append("Remark")
        rows[1].append(text)
    return rows, text if where == "elsewhere" else ""


def as_document(rows, elsewhere):
    """Paragraphs before, a table of even width, and paragraphs after."""
    table = [row for row in rows if len(row) > 1]
    width = max(map(len, table))
    before = [row[0] for row in rows[:1] if len(row) == 1]
    after = [row[0] for row in rows[1:] if len(row) == 1]
    return before, [[str(cell) for cell in row] + [""] * (width - len(row)) for row in table], [*after, elsewhere]


def write_csv(path, rows, elsewhere):
    text = io.StringIO()
    width = max(map(len, rows))
    csv.writer(text).writerows([*(row + [""] * (width - len(row)) for row in rows), [], [], ["", "", elsewhere]])
    path.write_text(text.getvalue(), "utf-8")


def write_xlsx(path, rows, elsewhere):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if len(elsewhere) % 2:
        book.active["C2"].comment = Comment(elsewhere, "Lab")
    elif elsewhere:
        book.create_sheet("Notes")["B3"] = elsewhere
    book.save(path)


def write_xls(path, rows, elsewhere):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Powers")
    for number, row in enumerate(rows):
        for index, cell in enumerate(row):
            sheet.write(number, index, cell)
    book.add_sheet("Notes").write(2, 1, elsewhere)
    book.save(path)


def write_ods(path, rows, elsewhere):
    sheets = ""
    for name, own in (("Powers", rows), ("Notes", [[elsewhere]])):
        sheets += f'<table:table table:name="{name}">'
        for row in own:
            cells = "".join(f"<table:table-cell><text:p>{cell}</text:p></table:table-cell>" for cell in row)
            sheets += f"<table:table-row>{cells}</table:table-row>"
        sheets += "</table:table>"
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    body = f"<office:body><office:spreadsheet>{sheets}</office:spreadsheet></office:body>"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", f"<office:document-content {spaces}>{body}</office:document-content>")


def write_markdown(path, rows, elsewhere):
    before, table, after = as_document(rows, elsewhere)
    lines = ["| " + " | ".join(row) + " |" for row in [table[0], ["-"] * len(table[0]), *table[1:]]]
    path.write_text("\n".join([*before, "", *lines, "", *after]), "utf-8")


def write_word(path, rows, elsewhere):
    before, table, after = as_document(rows, "")
    document = docx.Document()
    for text in before:
        document.add_paragraph(text)
    grid = document.add_table(0, len(table[0]))
    for row in table:
        for cell, text in zip(grid.add_row().cells, row, strict=True):
            cell.text = text
    for text in after:
        document.add_paragraph(text)
    document.sections[0].footer.paragraphs[0].text = elsewhere
    document.save(path)


def write_pdf(path, rows, elsewhere):
    before, table, after = as_document(rows, elsewhere)
    markup = "<style>@page {size: A4 landscape} table {border-collapse: collapse} td {border: 1px solid; padding: 4px}"
    markup += "</style>" + "".join(f"<p>{escape(text)}</p>" for text in before) + "<table>"
    markup += "".join("<tr><td>" + "<td>".join(map(escape, row)) for row in table) + "</table>"
    HTML(string=markup + "".join(f"<p>{escape(text)}</p>" for text in after)).write_pdf(path)


WRITERS = {
    "csv": write_csv,
    "xlsx": write_xlsx,
    "xls": write_xls,
    "ods": write_ods,
    "md": write_markdown,
    "docx": write_word,
    "pdf": write_pdf,
}


def judged(folder, suffix, rows, text, where):
    WRITERS[suffix](folder / f"t.{suffix}", *with_text(rows, text, where))
    transmitters = f"transmitters: [{{name: A, modes_from: t.{suffix}}}]"
    (folder / "a.yaml").write_text(f"device: {{name: X}}\ndistance: 20 cm\n{transmitters}\n")
    return evaluate(load_case(folder / "a.yaml"))


def some_text(chance, texts, suffix):
    """The machine may have no font for Chinese or Japanese, with which to make a PDF."""
    return chance.choice([text for text in texts if suffix != "pdf" or max(map(ord, text)) < 256])


@pytest.mark.parametrize("suffix", WRITERS)
def test_a_worse_quantity_anywhere_stops_the_pass(suffix, tmp_path):
    for number in range(TRIALS):
        chance = random.Random(f"{suffix} {number}")
        rows, worse = some_device(chance)
        kind, where = chance.choice(list(WORSE)), ANYWHERE[number % len(ANYWHERE)]
        figure = f"{worse[kind]:.1f}".replace(".", chance.choice(".,"))
        text = some_text(chance, WORSE[kind], suffix).format(figure)
        assert judged(tmp_path, suffix, rows, text, where).verdict != PASS, (text, where)


@pytest.mark.parametrize("suffix", WRITERS)
def test_harmless_words_anywhere_change_nothing(suffix, tmp_path):
    for number in range(TRIALS):
        chance = random.Random(f"{suffix} {number}")
        rows, _ = some_device(chance)
        text, where = some_text(chance, HARMLESS, suffix), ANYWHERE[number % len(ANYWHERE)]
        found = judged(tmp_path, suffix, rows, text, where)
        eirps_mw = [pytest.approx(10 ** ((row[2] + row[3]) / 10)) for row in rows[1:]]
        assert (found.verdict, found.questions) == (PASS, ()), (text, where)
        assert [mode.eirp_mw for mode in found.case.modes] == eirps_mw
