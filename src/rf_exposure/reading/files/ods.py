"""OpenDocument workbooks. The XML is walked here because calamine drops their merges and per-cent formats."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from rf_exposure.case.document.problems import MAX_COLUMNS, too_many_modes
from rf_exposure.case.values import quantities
from rf_exposure.findings import Place
from rf_exposure.reading.basics import flattened
from rf_exposure.reading.files.limits import MAX_ROWS, Run, is_logo, picture_text, too_wide, unpacked
from rf_exposure.reading.files.workbooks import Merge, cell_text, fill, number_text, one_sheet
from rf_exposure.reading.ledger import A_DATE, COMMENT, NO_STORED_VALUE, PICTURE, TEXT_BOX, Ledger, Part, Texts

_OFFICE, _TABLE, _TEXT, _STYLE, _DRAW = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style", "drawing")
)
_SVG = "{urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0}"
_RAISED = re.compile(r"super|[1-9]")  # as a word, or as a percentage
_LEADING_NUMBER = re.compile(r"^[-+−]?[\d., ]+(E[-+]\d+)?")
Styles = dict[str, Run]  # by name, each with no text


def _styles(root: Element) -> Styles:
    found = {}
    for style in root.iter(f"{_STYLE}style"):
        for text in style.iter(f"{_STYLE}text-properties"):
            is_raised = _RAISED.match(text.get(f"{_STYLE}text-position", "")) is not None
            is_struck = text.get(f"{_STYLE}text-line-through-style", "none") != "none"
            found[style.get(f"{_STYLE}name", "")] = Run("", is_raised, is_struck)
    return found


def _runs(element: Element, look: Run, styles: Styles) -> Iterator[Run]:
    look = styles.get(element.get(f"{_TEXT}style-name", ""), look)
    if element.tag in (f"{_TEXT}p", f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        yield Run(" ")
    yield look._replace(text=element.text or "")
    for child in element:
        yield from _runs(child, look, styles)
        yield look._replace(text=child.tail or "")


def _text(cell: Element, part: Part, number: int, column: int, styles: Styles) -> str:
    look = styles.get(cell.get(f"{_TABLE}style-name", ""), Run(""))
    runs = flattened(_runs(paragraph, look, styles) for paragraph in cell.findall(f"{_TEXT}p"))
    shown = "".join(run.text for run in runs).strip()
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    if kind in ("date", "time"):
        return A_DATE
    if kind in ("float", "currency", "percentage") and value is not None and not shown.startswith(("#", "Err:")):
        words = _LEADING_NUMBER.sub("", shown)
        number_format = "%" if kind == "percentage" else f'"{words}"'
        figure = look._replace(text=number_text(float(value), number_format))
        return cell_text([figure], part, number, column, number_format)
    if f"{_TABLE}formula" in cell.attrib and not runs and kind != "string":
        return NO_STORED_VALUE
    return cell_text(runs or [Run(cell.get(f"{_OFFICE}string-value", ""))], part, number, column)


def _add_drawn(holder: Element, part: Part, number: int, column: int | None) -> None:
    """Adds the comments, text boxes and pictures of a cell or of a sheet."""
    for element in holder:
        if element.tag == f"{_OFFICE}annotation" or element.tag.startswith(_DRAW):
            kind = TEXT_BOX if element.tag.startswith(_DRAW) else COMMENT
            text = "\n".join("".join(paragraph.itertext()) for paragraph in element.iter(f"{_TEXT}p"))
            part.add_aside(kind, text, number, column)
            for image in element.iter(f"{_DRAW}image"):
                width, height = element.get(f"{_SVG}width", "1m"), element.get(f"{_SVG}height", "1m")
                if not is_logo(quantities.LENGTH(width), quantities.LENGTH(height)):
                    part.add_aside(PICTURE, picture_text(repr(image.attrib).encode()), number, column)


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", "1")), 1)


def _read_sheet(table: Element, part: Part, styles: Styles) -> None:
    rows: list[Texts] = []
    merges, formulas = [], set()
    number = 1
    for row in table.iter(f"{_TABLE}table-row"):
        cells: list[str] = []
        column = 0
        for cell in row:
            text, end = _text(cell, part, number, column, styles), column + _count(cell, "columns-repeated")
            _add_drawn(cell, part, number, column)
            if text:
                if end > MAX_COLUMNS:
                    raise too_wide(part.file)
                cells += [""] * (column - len(cells)) + [text] * (end - column)
                down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
                if down > 1 or across > 1:
                    merges.append(Merge(number, number + down - 1, column, column + across - 1))
            if f"{_TABLE}formula" in cell.attrib:
                formulas.add((number, column))
            column = end
        repeats = _count(row, "rows-repeated")
        if cells and len(rows) + repeats > MAX_ROWS:
            raise too_many_modes(Place(part.file))
        if cells:
            rows += [(repeat, cells) for repeat in range(number, number + repeats)]
        number += repeats
    for shapes in table.findall(f"{_TABLE}shapes"):
        _add_drawn(shapes, part, 0, None)
    fill(part, rows, merges, formulas)


def read_ods(content: bytes, file: str) -> Ledger:
    """Reads every sheet."""
    root = ElementTree.fromstring(unpacked(content, file, "workbook")["content.xml"])
    styles = _styles(root)
    tables = root.findall(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
    if not tables:
        raise ValueError("it has no sheet")
    ledger = Ledger(file, [Part(file, table.get(f"{_TABLE}name", "")) for table in tables])
    for table, part in zip(tables, ledger.parts, strict=True):
        with one_sheet(part):
            _read_sheet(table, part, styles)
    return ledger
