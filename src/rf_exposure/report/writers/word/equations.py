"""Pandoc's equations, made valid, set at full size, and broken into lines that fit their cells."""

import copy
from collections.abc import Sequence
from typing import Any

from docx.oxml.ns import qn
from docx.shared import Mm

from rf_exposure.report.writers.word import styles
from rf_exposure.report.writers.word.elements import element, remove

# LibreOffice sets every equation in 12 pt, and cuts off one that is wider than its cell.
_CHARACTER_WIDTH = Mm(2.1)
# Nor does it take a line that starts with a sign.
_INDENT = '<m:rPr><m:nor/></m:rPr><m:t xml:space="preserve">\u2003</m:t>'


def _characters_across(terms: Sequence[Any]) -> int:
    count = 0
    for term in terms:
        if term.tag == qn("m:t"):
            count += len(term.text or "")
        elif term.tag == qn("m:f"):
            count += max(map(_characters_across, term))
        elif term.tag == qn("m:rad"):
            count += 2 + _characters_across(term)
        else:
            count += _characters_across(term)
    return count


def _split_before(sign: str, terms: Sequence[Any]) -> list[list[Any]]:
    pieces: list[list[Any]] = []
    for term in terms:
        if not pieces or term.findtext(qn("m:t")) == sign:
            pieces.append([])
        pieces[-1].append(term)
    return pieces


def _lines(equation: Any, room: int) -> list[list[Any]]:
    """Breaks an equation into lines of `room` characters: before equals signs, and if need be before plus signs."""
    pieces = []
    for side in _split_before("=", equation):
        if _characters_across(side) > room:
            pieces += _split_before("+", side)
        else:
            pieces.append(side)
    lines = pieces[:1]
    for piece in pieces[1:]:
        if _characters_across(lines[-1] + piece) > room:
            lines.append([element("m:r", _INDENT)])
        lines[-1] += piece
    return lines


def _displayed(terms: Sequence[Any]) -> Any:
    """Makes a displayed equation, aligned left.

    Word shrinks the fractions of an equation in a line of text, and centres a displayed one unless told.
    """
    display = element("m:oMathPara", '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath/>')
    display[-1].extend(terms)
    return display


def mend(document: Any, text_width: int) -> None:
    """Mends the equations that pandoc wrote, and breaks those that are too wide.

    The cells must have their widths by now.
    """
    # A run is either normal text or mathematics in some style, and pandoc says both.
    remove(document.element.xpath(".//m:rPr[m:nor]/*[self::m:sty or self::m:scr]"))
    style_id = styles.named(document, "Equation").style_id
    for equation in document.element.xpath(".//w:tc/w:p[not(w:r)][count(m:oMath) = 1]/m:oMath[*]"):
        paragraph = equation.getparent()
        room = (paragraph.getparent().width or text_width) // _CHARACTER_WIDTH
        lines = _lines(equation, room)
        paragraph.remove(equation)
        paragraph.style = style_id
        for line in lines[:-1]:
            earlier = copy.deepcopy(paragraph)
            earlier.append(_displayed(line))
            paragraph.addprevious(earlier)
        paragraph.append(_displayed(lines[-1]))
