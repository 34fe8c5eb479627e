"""Markdown, and plain text with tabbed tables."""

import html
import re
from contextlib import suppress
from itertools import groupby

from rf_exposure.case.document.problems import MAX_COLUMNS, Problems
from rf_exposure.case.tables.readers.cells import kept, superscript, tidy, too_wide
from rf_exposure.case.tables.readers.delimited import split_table, table_text
from rf_exposure.case.tables.sheets import Block, Line, Prose, Score, Sheet
from rf_exposure.findings import InputError

_RULE_CELL = re.compile(r":?-+:?")
_PIPE = re.compile(r"(?<!\\)\|")
_RAISED = re.compile(r"(\S?) ?<sup>([^<]*)</sup>(?: (?=\)))?", re.IGNORECASE)
_BREAK = re.compile(r"</?(?:br|p|div|li|ul|ol|td|th|tr|table|h\d)(?:\s[^<>]*)?/?>", re.IGNORECASE)
_TAG = re.compile(r"</?(?:a|b|i|u|em|strong|sub|sup|span|font|img|small|center|code)(?:\s[^<>]*)?/?>", re.IGNORECASE)
# Marks count only round whole words: 30*P*G is a product, and *(100) has a footnote.
_EMPHASIS = re.compile(r"(?<![\w\\*)])(\*{1,3}|_{1,3}|`)(?=[^\s*_])([^*`]{1,500}?)(?<=[^\s\\])\1(?![\w*(])")


def _plain(text: str) -> str:
    text = _RAISED.sub(lambda found: found[1] + superscript(found[1], found[2]), tidy(text))
    text = _TAG.sub("", _BREAK.sub(" ", text))
    text = re.sub(r"^#{1,6} ", "", text)
    text = _EMPHASIS.sub(r"\2", text)
    text = re.sub(r"\.{4,}|…{2,}", " ", text)
    text = re.sub(r"\\([*_|#<>\[\]$.~-])", r"\1", text)
    return tidy(html.unescape(text))


def _pipe_cells(line: str) -> list[str]:
    return _PIPE.split(line.strip().removeprefix("|").removesuffix("|"))


def _is_rule(line: str) -> bool:
    return "|" in line and all(_RULE_CELL.fullmatch(cell.strip()) for cell in _pipe_cells(line))


def has_pipe_table(content: bytes) -> bool:
    """Whether some line is the rule under a Markdown table's headings."""
    return any(_is_rule(line.decode("latin-1")) for line in content.splitlines() if b"--" in line)


def _kinds(lines: list[str]) -> list[str]:
    """For each line: "pipes", "rule", "tabs" or "prose"."""
    kinds: list[str] = []
    for line, following in zip(lines, [*lines[1:], ""], strict=True):
        in_table = bool(kinds) and kinds[-1] in ("pipes", "rule")
        is_fenced = line.lstrip().startswith("|") and line.rstrip().endswith("|")
        if _is_rule(line):
            kinds.append("rule")
        elif "|" in line and (in_table or is_fenced or _is_rule(following)):
            kinds.append("pipes")
        elif "\t" in line:
            kinds.append("tabs")
        else:
            kinds.append("prose")
    return ["pipes" if kind == "rule" else kind for kind in kinds]


def _rows(run: list[tuple[int, str]], kind: str, file: str) -> list[Line]:
    rows = []
    for number, line in run:
        if _is_rule(line):
            continue
        cells = _pipe_cells(line) if kind == "pipes" else line.split("\t")
        if any(cells[MAX_COLUMNS:]):
            raise too_wide(file)
        rows.append((number, [_plain(cell) for cell in cells[:MAX_COLUMNS]]))
    return kept(rows, file)


def read_markdown(content: bytes, file: str, score: Score, problems: Problems) -> list[Block]:
    """Rows and lines keep the numbers that they have in the file."""
    whole_text = table_text(content, file, score, problems)
    lines = whole_text.split("\n")
    blocks: list[Block] = []
    tables = 0
    for kind, group in groupby(zip(_kinds(lines), enumerate(lines, 1), strict=True), key=lambda pair: pair[0]):
        run = [line for _, line in group]
        rows = [] if kind == "prose" else _rows(run, kind, file)
        # One tabbed line is no table, and neither are indented paragraphs.
        is_tabbed_table = len(rows) > 1 and any(sum(map(bool, cells)) > 1 for _, cells in rows)
        if is_tabbed_table or (rows and kind == "pipes"):
            tables += 1
            blocks.append(Sheet(file, f"table {tables}", rows))
            continue
        texts = [(number, _plain(line)) for number, line in run]
        texts = [(number, text) for number, text in texts if text]
        if blocks and isinstance(blocks[-1], Prose):
            blocks[-1].lines.extend(texts)
        elif texts:
            blocks.append(Prose(file, "", texts))
    if not tables:
        with suppress(InputError):  # it may be a CSV file under another name
            sheet = split_table(whole_text, file, score)
            is_even = len({len(cells) for _, cells in sheet.lines[-2:]}) == 1
            if is_even and score(sheet.lines) > 1:
                return [sheet]
    return blocks
