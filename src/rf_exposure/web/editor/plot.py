"""The report's margin plot, set for a narrow pane: each bar stands under its label, in type of the page's size."""

import textwrap
from dataclasses import dataclass, field
from typing import NamedTuple

from rf_exposure.report.plots.charts import Bar, Bars, Panel, Tone
from rf_exposure.web.rendering import page

_WIDTH = 360  # all lengths are in pixels
_LINE, _BAR, _GAP = 16, 8, 5
_LETTERS_IN_A_LINE = 44
_LONGEST_MARGIN_DB = 30.0
_RED, _INK, _GREY = "#a3290f", "#1a1a1a", "#555555"
_FILL_AND_OUTLINE = {
    Tone.PASSES: ("#5584ad", "#5584ad"),
    Tone.ASIDE: ("#d3e0ec", "#24557f"),
    Tone.UNSETTLED: ("#ffffff", _RED),
    Tone.FAILS: ("#8c1f08", "#8c1f08"),
}


class _Text(NamedTuple):
    x: float
    y: float
    words: str
    anchor: str
    colour: str
    is_bold: bool


class _Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    fill: str
    outline: str


class _Scale(NamedTuple):
    low: float
    high: float

    def x(self, length: float) -> float:
        """Gives the place of a length. One beyond the scale stops at its end."""
        within = min(max(length, self.low), self.high)
        return round(1 + (_WIDTH - 2) * (within - self.low) / (self.high - self.low), 1)


@dataclass
class _Sheet:
    """What has been drawn, from the top down to `y`."""

    y: float = 0
    texts: list[_Text] = field(default_factory=list)
    boxes: list[_Box] = field(default_factory=list)

    def write(self, words: str, colour: str = _INK, is_bold: bool = False) -> int:
        """Writes on as many lines as it takes, and gives the length of the last."""
        lines = textwrap.wrap(words, _LETTERS_IN_A_LINE) or [""]
        for line in lines:
            self.y += _LINE
            self.texts.append(_Text(0, self.y - 4, line, "start", colour, is_bold))
        return len(lines[-1])


def _scale_of(panel: Panel) -> _Scale:
    lengths = [bar.length for bar in panel.bars if bar.length is not None]
    low, high = min([0.0, *lengths]), max([1.0, *lengths])
    if panel.limit is None:
        return _Scale(low, high)
    high = min(max(high, 3.0), _LONGEST_MARGIN_DB)
    return _Scale(max(min(low, -high / 10), -_LONGEST_MARGIN_DB), high)


def _draw_bar(sheet: _Sheet, bar: Bar, scale: _Scale, has_a_limit: bool) -> None:
    letters = sheet.write(bar.label)
    if letters + len(bar.words) + 2 > _LETTERS_IN_A_LINE:
        sheet.y += _LINE
    is_sound = bar.tone in (Tone.PASSES, Tone.ASIDE)
    sheet.texts.append(_Text(_WIDTH, sheet.y - 4, bar.words, "end", _INK if is_sound else _RED, not is_sound))
    zero = scale.x(0)
    sheet.boxes.append(_Box(0, sheet.y, _WIDTH, _BAR, "#f0f3f6", "none"))
    if has_a_limit:
        sheet.boxes.append(_Box(0, sheet.y, zero, _BAR, "#f8e3dc", "none"))
    if bar.length is not None:
        end = scale.x(bar.length)
        sheet.boxes.append(_Box(min(zero, end), sheet.y, abs(end - zero), _BAR, *_FILL_AND_OUTLINE[bar.tone]))
    sheet.boxes.append(_Box(zero - 0.75, sheet.y - 1, 1.5, _BAR + 3, _INK, "none"))
    sheet.y += _BAR + 2
    if bar.note:
        sheet.write(bar.note, _GREY)
    sheet.y += _GAP - 2


def _draw_panel(sheet: _Sheet, panel: Panel) -> None:
    title = panel.x_label
    if panel.limit is not None:
        title += f". Upright line: {panel.limit.lower()}"
    if panel.notes_head:
        title += f". Under each bar: {panel.notes_head.lower()}"
    sheet.write(title, _GREY)
    sheet.y += _GAP
    scale = _scale_of(panel)
    heading = ""
    for bar in panel.bars:
        if bar.heading != heading:
            heading = bar.heading
            sheet.y += _GAP
            sheet.write(heading, is_bold=True)
        _draw_bar(sheet, bar, scale, panel.limit is not None)
    sheet.y += _GAP


def as_svg(chart: Bars) -> bytes:
    """Draws the chart."""
    sheet = _Sheet()
    for panel in chart.panels:
        _draw_panel(sheet, panel)
    return page("plot.svg", sheet=sheet, width=_WIDTH).encode()
