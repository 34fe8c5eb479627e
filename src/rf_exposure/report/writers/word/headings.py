"""Replaces the typed numbers of headings by Word's own numbering, which shows the same numbers as the PDF."""

import copy
import re
from dataclasses import dataclass
from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.oxml.ns import qn

from rf_exposure.report.writers.word import lists, styles
from rf_exposure.report.writers.word.elements import element, remove, text_of
from rf_exposure.report.writers.word.pandoc import NUMBER_STYLE

_LEVELS = 9  # of a list, and of Word's headings; level 0 is Heading 1
_PLACEHOLDER = re.compile(r"%([1-9])")  # in a level's pattern, %1 is the count of level 0


@dataclass(frozen=True)
class _Scheme:
    """Says how each level is numbered. A level whose pattern is empty is not."""

    patterns: list[str]
    start: int = 1  # of level 0
    lettered: bool = False  # whether level 0 counts A, B, C

    def shown(self, level: int, counts: list[int]) -> str:
        """Works out the number that Word shows, from how many headings of each level it has counted."""
        values = []
        for count in counts:
            values.append(str(max(count, 1)))
        first = self.start + max(counts[0], 1) - 1
        values[0] = str(first)
        if self.lettered:
            values[0] = chr(ord("A") + first - 1)
        return _PLACEHOLDER.sub(lambda found: values[int(found[1]) - 1], self.patterns[level])


def _patterns_under(stem: str, first_level: int) -> list[str]:
    """Gives the patterns from `first_level` down, each of which adds its own count to the one above."""
    patterns = []
    for level in range(first_level, _LEVELS):
        stem = ".".join(filter(None, (stem, f"%{level + 1}")))
        patterns.append(stem)
    return patterns


def _scheme(prefix: str, label: str, sections_are_chapters: bool) -> _Scheme:
    """Chooses the patterns. `label` is the title's number, such as Appendix A, whose letter Word then counts too."""
    if "%" in prefix + label:  # a pattern has no way to print one, so these numbers stay as typed
        return _Scheme([""] * _LEVELS)
    if sections_are_chapters:
        return _Scheme(_patterns_under(prefix, 0))
    last = prefix.rpartition(".")[2]
    if not label or not re.fullmatch(r"[A-Z]|[1-9][0-9]{0,3}", last):
        return _Scheme([label, *_patterns_under(prefix, 1)])
    stem = prefix.removesuffix(last) + "%1"
    title = re.sub(rf"(?<![A-Za-z0-9]){re.escape(prefix)}(?![A-Za-z0-9])", lambda _: stem, label, count=1)
    patterns = [title, *_patterns_under(stem, 1)]
    if last.isdigit():
        return _Scheme(patterns, start=int(last))
    return _Scheme(patterns, start=ord(last) - ord("A") + 1, lettered=True)


def _heading_styles(document: Any) -> dict[int, Any]:
    """Gives the elements of the heading styles that the document has, by their levels."""
    found = {}
    for level in range(_LEVELS):
        style = styles.find(document, f"Heading {level + 1}")
        if style is not None:
            found[level] = style.element
    return found


def style_ids(document: Any) -> set[str]:
    """Gives the ids of the document's heading styles."""
    return {style.styleId for style in _heading_styles(document).values()}


def _headings(document: Any) -> list[tuple[Any, int]]:
    """Lists each heading's paragraph with its level, in the order of reading."""
    levels = {}
    for level, style in _heading_styles(document).items():
        levels[style.styleId] = level
    found = []
    for one in document.element.body.iter(qn("w:p")):
        if one.style in levels:
            found.append((one, levels[one.style]))
    return found


def _typed_number(document: Any, heading: Any) -> list[Any]:
    """Lists the runs of a heading's number, and of the space after it."""
    style_id = styles.named(document, NUMBER_STYLE, WD_STYLE_TYPE.CHARACTER).style_id
    runs = []
    for run in heading.r_lst:
        if run.style != style_id and run.text.strip():
            break
        runs.append(run)
    return runs


def _text(runs: list[Any]) -> str:
    return "".join(map(text_of, runs)).strip()


def _make_the_sections_chapters(document: Any) -> None:
    """Moves each heading up a level, and sets the title as Title."""
    for heading, level in _headings(document):
        if level == 0:
            heading.style = styles.named(document, "Title").style_id
        else:
            heading.style = styles.named(document, f"Heading {level}").style_id


def _take_the_templates_look(level: Any, labs_level: Any, style: Any) -> None:
    """Copies the indent and the type of a template's own number. A style's indent comes before that of its list."""
    for tag in ("w:pPr", "w:rPr"):
        level.extend(map(copy.deepcopy, labs_level.findall(qn(tag))))
    for indent in style.xpath("./w:pPr/w:ind"):
        for listed in level.findall(f"{qn('w:pPr')}/{qn('w:ind')}"):
            listed.attrib.update(indent.attrib)


def _definition(document: Any, scheme: _Scheme, linked: dict[int, Any], prefix: str) -> Any:
    """Writes the definition of the list, in which the `linked` styles each have their level."""
    definition = element("w:abstractNum", '<w:multiLevelType w:val="multilevel"/>')
    for index, pattern in enumerate(scheme.patterns):
        values = {"w:start": "1", "w:numFmt": "decimal"}
        if index == 0:
            values["w:start"] = str(scheme.start)
        if index == 0 and scheme.lettered:
            values["w:numFmt"] = "upperLetter"
        labs_level = None
        if index in linked:
            values["w:pStyle"] = linked[index].styleId
            labs_level = lists.level_of(document, linked[index])
        # A template's tab stop leaves room for its own numbers, and not for a prefix.
        values["w:suff"] = "space"
        if labs_level is not None and not prefix:
            values["w:suff"] = "tab"
        values |= {"w:lvlText": pattern, "w:lvlJc": "left"}

        level = element("w:lvl", attributes=f'w:ilvl="{index}"')
        for tag, value in values.items():
            level.append(element(tag))
            level[-1].set(qn("w:val"), value)
        if labs_level is not None:
            _take_the_templates_look(level, labs_level, linked[index])
        definition.append(level)
    return definition


def _number_the_styles(document: Any, scheme: _Scheme, prefix: str) -> int:
    """Makes the list that numbers the heading styles, in place of a template's, and gives its id."""
    linked = {}
    for level, style in _heading_styles(document).items():
        if scheme.patterns[level] and (level < 3 or lists.level_of(document, style) is not None):
            linked[level] = style
    linked_ids = set()
    for style in linked.values():
        linked_ids.add(style.styleId)
    definition = _definition(document, scheme, linked, prefix)
    earlier_links = document.part.numbering_part.element.iter(qn("w:pStyle"))
    superseded = []
    for link in earlier_links:
        if link.get(qn("w:val")) in linked_ids:
            superseded.append(link)
    remove(superseded)
    list_id = int(lists.add(document, definition).numId)
    for level, style in linked.items():
        lists.enter(style, list_id, level)
    for style in document.styles.element.style_lst:
        if style.basedOn_val in linked_ids and not style.xpath("./w:pPr/w:numPr/w:numId"):
            lists.take_the_number_off(document, style)  # such as TOC Heading, which would inherit a number
    return list_id


def number(document: Any, prefix: str, standalone: bool) -> None:
    """Numbers the headings. One that Word would count differently from the PDF keeps its typed number instead."""
    titles = styles.paragraphs_in(document, "Heading 1")
    label = ""
    for title in titles[:1]:
        label = _text(_typed_number(document, title))
        title.get_or_add_pPr().pageBreakBefore_val = False  # it belongs with the letterhead above it

    chapters_are_numbered = lists.level_of(document, styles.named(document, "Heading 1").element) is not None
    sections_are_chapters = standalone and chapters_are_numbered and not label
    if sections_are_chapters:
        _make_the_sections_chapters(document)
    scheme = _scheme(prefix, label, sections_are_chapters)
    list_id = _number_the_styles(document, scheme, prefix)

    counts = [0] * _LEVELS
    for heading, level in _headings(document):
        runs = _typed_number(document, heading)
        next_counts = [*counts[:level], counts[level] + 1] + [0] * (_LEVELS - level - 1)
        if _text(runs) and _text(runs) == scheme.shown(level, next_counts):
            counts = next_counts
            remove(runs)
            lists.enter(heading, list_id, level)
        else:
            lists.take_the_number_off(document, heading)


def keep_unnumbered(document: Any, blocks: list[Any]) -> None:
    """Keeps the report's numbering off any heading in these blocks of a template, such as the title on its cover."""
    heading_ids = style_ids(document)
    for block in blocks:
        for paragraph in block.iter(qn("w:p")):
            if paragraph.style in heading_ids:
                lists.take_the_number_off(document, paragraph)
