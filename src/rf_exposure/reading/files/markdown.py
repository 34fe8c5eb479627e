"""Markdown, and plain text with tabbed tables."""

import html
import re
from contextlib import suppress
from itertools import pairwise

from rf_exposure.case.document.problems import MAX_COLUMNS, Problems
from rf_exposure.findings import InputError
from rf_exposure.reading.basics import any_case
from rf_exposure.reading.files.delimited import split_table, table_text
from rf_exposure.reading.files.limits import kept, superscript, tidy, too_wide
from rf_exposure.reading.ledger import PICTURE, STRUCK, Ledger, Part, Score, Texts

_RULE_CELL = re.compile(r":?-+:?")
_PIPE = re.compile(r"(?<!\\)\|")
_RAISED = any_case(r"(\S?) ?<sup>([^<]*)</sup>(?: (?=\)))?")
_BREAK = any_case(r"</?(?:br|p|div|li|ul|ol|td|th|tr|table|h\d)(?:\s[^<>]*)?/?>")
_TAG = any_case(r"</?(?:a|b|i|u|em|strong|sub|sup|span|font|img|small|center|code)(?:\s[^<>]*)?/?>")
# Marks count only round whole words: 30*P*G is a product, and *(100) has a footnote.
_EMPHASIS = re.compile(r"(?<![\w\\*)])(\*{1,3}|_{1,3}|`)(?=[^\s*_])([^*`]{1,500}?)(?<=[^\s\\])\1(?![\w*(])")
_STRUCK = any_case(r"~~([^~\n]+)~~|<(?:s|del|strike)>([^<]*)</\w+>")
_PICTURE = any_case(r"!\[[^\]]*\]\([^)]*\)|<img\s[^<>]*>")
_HEADING_MARK = re.compile(r"^#{1,6} ")
_LEADER_DOTS = re.compile(r"\.{4,}|…{2,}")
_ESCAPED = re.compile(r"\\([*_|#<>\[\]$.~-])")
_PIPES, _TABS, _PROSE = "pipes", "tabs", "prose"  # the kinds of line
_Lines = list[tuple[int, str]]  # each with its number


def _plain(text: str) -> str:
    """A text without its markup, and without what is struck through."""
    text = _STRUCK.sub("", text)
    text = _RAISED.sub(lambda found: found[1] + superscript(found[1], found[2]), tidy(text))
    text = _TAG.sub("", _BREAK.sub(" ", text))
    text = _EMPHASIS.sub(r"\2", _HEADING_MARK.sub("", text))
    text = _ESCAPED.sub(r"\1", _LEADER_DOTS.sub(" ", text))
    return tidy(html.unescape(text))


def _cells(line: str, kind: str) -> list[str]:
    if kind == _TABS:
        return line.split("\t")
    return _PIPE.split(line.strip().removeprefix("|").removesuffix("|"))


def _is_rule(line: str) -> bool:
    return "|" in line and all(_RULE_CELL.fullmatch(cell.strip()) for cell in _cells(line, _PIPES))


def _runs(lines: list[str]) -> list[tuple[str, _Lines]]:
    """Divides a file into runs of lines that are of one kind."""
    runs: list[tuple[str, _Lines]] = []
    previous = ""
    for number, (line, following) in enumerate(pairwise([*lines, ""]), 1):
        is_fenced = line.lstrip().startswith("|") and line.rstrip().endswith("|")
        if "|" in line and (previous == _PIPES or is_fenced or _is_rule(line) or _is_rule(following)):
            kind = _PIPES
        elif "\t" in line:
            kind = _TABS
        else:
            kind = _PROSE
        if kind != previous:
            runs.append((kind, []))
        _, run = runs[-1]
        run.append((number, line))
        previous = kind
    return runs


def _rows(run: _Lines, kind: str, file: str) -> list[Texts]:
    """The rows of a run, or none if it is no table. One tabbed line is none, and neither are indented paragraphs."""
    if kind == _PROSE:
        return []
    rows = []
    for number, line in run:
        if not _is_rule(line):
            cells = _cells(line, kind)
            if any(cells[MAX_COLUMNS:]):
                raise too_wide(file)
            rows.append((number, [_plain(cell) for cell in cells[:MAX_COLUMNS]]))
    rows = kept(rows, file)
    has_columns = any(len(cells) - cells.count("") > 1 for _, cells in rows)
    if kind == _TABS and (len(rows) < 2 or not has_columns):
        return []
    return rows


def _add_asides(part: Part, number: int, pieces: list[str]) -> None:
    for column, piece in enumerate(pieces):
        for found in _STRUCK.finditer(piece):
            part.add_aside(STRUCK, found[1] or found[2], number, column)
        for found in _PICTURE.finditer(piece):
            if "logo" not in found[0].casefold():
                part.add_aside(PICTURE, found[0], number, column)


def read_markdown(content: bytes, file: str, score: Score, problems: Problems) -> Ledger:
    """Reads tables and prose. Rows and lines keep the numbers that they have in the file."""
    whole_text = table_text(content, file, score, problems)
    ledger = Ledger(file, [], is_document=True)
    tables = 0
    for kind, run in _runs(whole_text.split("\n")):
        if rows := _rows(run, kind, file):
            tables += 1
            ledger.parts.append(Part(file, f"table {tables}").add_lines(rows))
        for number, line in run:
            if rows:
                _add_asides(ledger.parts[-1], number, _cells(line, kind))
            elif line.strip():
                ledger.add_prose("", number, _plain(line))
                _add_asides(ledger.parts[-1], number, [line])
    if not tables:
        with suppress(InputError):  # it may be a CSV file under another name
            rows = split_table(whole_text, file, score)
            widths = [len(cells) for _, cells in rows]
            if widths.count(max(widths, default=0)) > 1 and score(rows) > 1:
                return Ledger(file, [Part(file, "").add_lines(rows)])
    return ledger
