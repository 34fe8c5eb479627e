"""Turns the count in each caption of a table or a figure into a SEQ field, which Word keeps in sequence."""

import copy
import re
from collections import Counter
from typing import Any

from docx.oxml.ns import qn

from rf_exposure.report.writers.word import lists, styles
from rf_exposure.report.writers.word.elements import field_instructions, make_field, remove

_SEQUENCE_OF_STYLE = {"Table Caption": "Table", "Image Caption": "Figure"}
_LONGEST_SEQUENCE_NAME = 40


def _bold_start(caption: Any) -> list[Any]:
    """Lists the runs of the label, such as Table A.3."""
    runs = []
    for run in caption.r_lst:
        if not run.xpath("./w:rPr/w:b"):
            break
        runs.append(run)
    return runs


def _sequence_name(words: str, usual_name: str) -> str:
    """Names a sequence by its label, as Word does, so that a caption inserted with the same label joins it."""
    if words.isalpha() and len(words) <= _LONGEST_SEQUENCE_NAME:
        return words
    return usual_name


def _write_label(runs: list[Any], before: str, count: str, after: str, instruction: str) -> None:
    """Replaces the label's runs by the field and the words around it."""
    for text, is_the_count in ((before, False), (count, True), (after, False)):
        if not text:
            continue
        run = copy.deepcopy(runs[0])
        run.text = text
        runs[0].addprevious(run)
        if is_the_count:
            make_field(run, instruction)
    remove(runs)


def number(document: Any, prefix: str, cover_blocks: list[Any]) -> None:
    """Makes the fields. Each holds the PDF's number, and comes to the same number when it is updated."""
    stem = ""
    if prefix:
        stem = f"{prefix}."
    label_pattern = re.compile(rf"(.*{re.escape(stem)})(?<![0-9])([1-9][0-9]*)(.*)")
    names = {}
    for style, name in _SEQUENCE_OF_STYLE.items():
        names[styles.named(document, style).style_id] = name
    # Counting from the title keeps the numbers right when the appendix is pasted into a larger report.
    from_the_title = bool(prefix) and len(styles.paragraphs_in(document, "Heading 1")) == 1
    on_the_cover = "\n".join(map(field_instructions, cover_blocks)).split()

    counts: Counter[str] = Counter()
    for caption in list(document.element.body.iter(qn("w:p"))):
        if caption.style not in names:
            continue
        lists.take_the_number_off(document, caption)  # a template's style may have one of its own
        runs = _bold_start(caption)
        label = label_pattern.fullmatch("".join(run.text for run in runs))
        if label is None:
            continue
        before, count, after = label.groups()
        name = _sequence_name((before.removesuffix(stem) + after).strip(" .:\u00a0"), names[caption.style])
        instruction = f"SEQ {name} \\* ARABIC"
        if int(count) != counts[name] + 1 or (count == "1" and name in on_the_cover):
            instruction += f" \\r {count}"
        elif from_the_title:
            instruction += " \\s 1"
        counts[name] = int(count)
        _write_label(runs, before, count, after, instruction)
