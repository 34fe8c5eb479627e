"""Finds the tables that have horizontal rules only, or none. The room between the figures tells their columns."""

from bisect import bisect
from itertools import pairwise

from rf_exposure.reading.files.pdf.ruled import FIGURE, Table
from rf_exposure.reading.files.pdf.rules import Rule
from rf_exposure.reading.files.pdf.text import Glyph, TextLine, cell_text

Span = tuple[float, float]
_MOST_HEADING_LINES = 7
_ANY_WIDTH = 10_000  # a cell's width is not known, so nothing counts as broken by it


def _rules_between(above: TextLine, below: TextLine, rules: list[Rule]) -> list[Rule]:
    return [rule for rule in rules if above.y < rule.at < below.y]


def _is_row(line: TextLine, rules: list[Rule]) -> bool:
    """Whether a line is a table's row: it has several figures that stand apart, or one if it is next to a rule.

    An equation or a labelled value is no row.
    """
    texts = [phrase.text for phrase in line.phrases()]
    figures = sum(FIGURE.fullmatch(text.partition(" ")[0]) is not None for text in texts)
    if texts[0].endswith((":", "：", "=")) or ":" in texts or "=" in line.text.split():
        return False
    is_ruled = any(abs(rule.at - line.y) < 1.5 * line.size and rule.covers(line.right - 1) for rule in rules)
    if is_ruled and figures > 0:
        return len(texts) > 2 or figures > 1
    return len(texts) > 2 and figures > 1


def _columns(lines: list[TextLine]) -> list[Span]:
    spans: list[Span] = []
    for left, right in sorted((phrase.left, phrase.right) for line in lines for phrase in line.phrases()):
        if spans and left <= spans[-1][1]:
            spans[-1] = (spans[-1][0], max(right, spans[-1][1]))
        else:
            spans.append((left, right))
    return spans


def _under(phrase: TextLine, columns: list[Span]) -> list[int]:
    """The columns that a phrase stands over, or else the nearest."""
    over = [index for index, (left, right) in enumerate(columns) if phrase.left < right and left < phrase.right]
    gaps = [max(left - phrase.right, phrase.left - right) for left, right in columns]
    return over or [gaps.index(min(gaps))]


def _is_close(above: TextLine, below: TextLine) -> bool:
    return below.baseline - above.baseline < 3 * max(above.size, below.size)


def _body_end(lines: list[TextLine], start: int, rules: list[Rule]) -> int:
    """The index of the line after the body of the table whose first row is at `start`.

    The body goes on over a short line or two, such as a band's name, if a row that fits follows.
    """
    rows = [lines[start]]
    end = start + 1
    for index in range(start + 1, len(lines)):
        line = lines[index]
        if not _is_close(lines[index - 1], line) or index - end > 2:
            break
        if _is_row(line, rules):
            if len(_columns([*rows, line])) < len(_columns(rows)):
                break
            rows.append(line)
            end = index + 1
        elif len(line.phrases()) > 2:
            if not any(character.isdigit() for character in line.phrases()[-1].text) and index > end:
                break
            if not any(FIGURE.fullmatch(phrase.text) for phrase in line.phrases()):
                break
            end = index + 1
        elif line.right - line.left > 0.7 * (rows[0].right - rows[0].left):
            break
    return end


def _heading_start(lines: list[TextLine], start: int, floor: int, columns: list[Span], rules: list[Rule]) -> int:
    """The index of a table's first line of headings: the close lines above its body, up to a caption or a sentence."""
    first = start
    for index in range(start - 1, max(floor, start - _MOST_HEADING_LINES) - 1, -1):
        line, below = lines[index], lines[index + 1]
        phrases = line.phrases()
        if not _is_close(line, below) or (len(phrases) == 1 and len(_under(line, columns)) > 2 and first < start):
            break
        is_ruled_off = any(rule.covers(columns[0][1]) for rule in _rules_between(line, below, rules))
        if first < start and is_ruled_off and (len(phrases) == 1 or _is_row(line, rules)):
            break
        is_wrapped = first < start and below.baseline - line.baseline < 1.35 * line.size
        if phrases[0].text.endswith((":", "：")):
            break
        if len(phrases) > 1 or (is_wrapped and line.left > columns[0][1]):
            first = index
    return first


def _cells(lines: list[TextLine], columns: list[Span], underlines: list[Rule]) -> list[str]:
    """Sorts the phrases of some lines into one text for each column.

    A heading over several columns stands in each. A short rule under it shows how many it has.
    """
    cells: list[list[str]] = [[] for _ in columns]
    cuts = [(before[1] + after[0]) / 2 for before, after in pairwise(columns)]
    for line in lines:
        phrases = line.phrases()
        for phrase in phrases:
            indexes = _under(phrase, columns)
            if len(phrases) > 2 and len(indexes) > 1 and len(phrases) + len(indexes) - 1 == len(columns):
                words = _cut_at_spaces(phrase, [cuts[index] for index in indexes[:-1]])
                if len(words) == len(indexes) and words[0].endswith(")"):
                    for index, word in zip(indexes, words, strict=True):
                        cells[index].append(word)
                    continue
            for rule in underlines:
                is_own = sum(rule.covers((other.left + other.right) / 2) for other in phrases) == 1
                if is_own and 0 < rule.at - line.y < 1.5 * line.size and rule.covers(phrase.left + 1):
                    spanned = [index for index, (left, right) in enumerate(columns) if rule.covers((left + right) / 2)]
                    indexes = spanned or indexes
            for index in indexes:
                cells[index].append(phrase.text)
    return [" ".join(texts) for texts in cells]


def _cut_at_spaces(phrase: TextLine, cuts: list[float]) -> list[str]:
    """Cuts headings that stand so close that they look like one phrase, at the spaces nearest to `cuts`."""
    inked = phrase.inked
    spaces = [after.left for before, after in pairwise(inked) if after.left - before.right > 0.18 * phrase.size]
    if not spaces:
        return [phrase.text]
    starts = sorted({min(spaces, key=lambda space: abs(space - cut)) for cut in cuts})
    parts: list[list[Glyph]] = [[] for _ in range(len(starts) + 1)]
    for glyph in phrase.glyphs:
        parts[bisect(starts, glyph.x)].append(glyph)
    return [cell_text(part, _ANY_WIDTH) for part in parts]


def _body_rows(body: list[TextLine], columns: list[Span], rules: list[Rule]) -> list[list[str]]:
    """Makes a table's rows from the lines of its body.

    A line without figures joins the row that it is wrapped from. On its own it is a row across the table.
    """
    is_row = [_is_row(line, rules) or len(line.phrases()) > 2 for line in body]
    groups = {index: [line] for index, line in enumerate(body) if is_row[index]}
    if not groups:
        return []
    full = list(groups)
    for index, line in enumerate(body):
        if is_row[index]:
            continue
        nearest = min(full, key=lambda other: abs(body[other].y - line.y))
        above, below = sorted((line, body[nearest]), key=lambda each: each.y)
        is_narrow = all(len(_under(phrase, columns)) == 1 for phrase in line.phrases())
        has_own_rules = len(_rules_between(body[0], body[-1], rules)) >= len(full) - 1
        reach = 1.4 if has_own_rules else 0.9
        if is_narrow and below.y - above.y < reach * line.size and not _rules_between(above, below, rules):
            groups[nearest].append(line)
        else:
            groups[index] = [line]
    rows = []
    for index, lines in sorted(groups.items()):
        if not is_row[index] and len(lines[0].phrases()) == 1:
            rows.append([lines[0].text for _ in columns])
        else:
            rows.append(_cells(sorted(lines, key=lambda line: line.y), columns, []))
    return rows


def _with_headed_columns(columns: list[Span], headings: list[TextLine]) -> list[Span]:
    """Adds the columns that have a heading and nothing below it, where the headings outnumber the columns."""
    phrases = max((line.phrases() for line in headings), key=len)
    if len(phrases) <= len(columns):
        return columns
    empty = [
        (phrase.left, phrase.right)
        for phrase in phrases
        if not any(phrase.left < right and left < phrase.right for left, right in columns)
    ]
    return sorted(columns + empty)


def aligned_tables(lines: list[TextLine], rules: list[Rule]) -> list[Table]:
    """The tables among lines of text. Rows with no headings above them count only if they are several."""
    rules = [rule for rule in rules if rule.level]
    tables = []
    floor = start = 0
    while start < len(lines):
        if not _is_row(lines[start], rules):
            start += 1
            continue
        end = _body_end(lines, start, rules)
        rows = [line for line in lines[start:end] if _is_row(line, rules)]
        columns = _columns(rows)
        first = _heading_start(lines, start, floor, columns, rules)
        if first == start and (len(rows) < 2 or len(columns) < 4):
            start = end
            continue
        # A band's name, alone on the line above the first row, belongs to the body.
        above = lines[start - 1]
        if first < start - 1 and len(above.phrases()) == 1:
            is_apart = above.baseline - lines[start - 2].baseline > 1.35 * above.size
            if is_apart or _rules_between(lines[start - 2], above, rules):
                start -= 1
        texts = []
        if first < start:
            columns = _with_headed_columns(columns, lines[first:start])
            short = [rule for rule in rules if not (rule.covers(columns[0][1]) and rule.covers(columns[-1][0]))]
            texts.append(_cells(lines[first:start], columns, short))
        texts += _body_rows(lines[start:end], columns, rules)
        glyphs = [glyph for line in lines[first:end] for glyph in line.glyphs]
        tables.append(Table(lines[first].y, lines[end - 1].y, texts, glyphs))
        floor = start = end
    return tables
