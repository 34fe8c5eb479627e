"""Draws the plots that have a row for each result: margins, solved quantities and sums."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure.report.plots.charts import Bars, Panel, Stack, Stacks, Tone
from rf_exposure.report.plots.drawing.canvas import INK, WIDTH_PT, Canvas, Look
from rf_exposure.report.plots.drawing.fonts import fitted, width_pt, wrapped
from rf_exposure.report.plots.drawing.looks import ALARM, BLUE, BREAK, LIMIT, QUIET, RULE, SHADE
from rf_exposure.report.plots.scales import Scale, even_ticks

_HEAD_PT, _FOOT_PT, _BETWEEN_PANELS_PT = 11.0, 13.0, 5.0
_BAR_ROW_PT, _STACK_ROW_PT = 11.0, 14.0
_BAR_PT, _WRAPPED_LINE_PT = 6.8, 8.2
_GAP_PT, _COLUMN_GAP_PT = 3.0, 8.0
_WIDEST_HEADING_PT, _WIDEST_LABEL_PT, _WIDEST_NOTE_PT, _WIDEST_WORDS_PT = 100.0, 190.0, 175.0, 140.0
_WIDEST_KEY_PT, _SWATCH_PT = 200.0, 6.0
_LEAST_PLOT_PT = 130.0
_LEAST_SHADE = 0.08  # of the side that passes
_LIMIT_PERCENT, _MOST_PERCENT = 100.0, 200.0
_CUT_BAR = 1.1  # its length, in lengths of the longest whole one

_BARS = {
    Tone.PASSES: Look(3, fill="#5584ad"),
    Tone.ASIDE: Look(3, fill="#d3e0ec", line=BLUE, width_pt=0.4),
    Tone.UNSETTLED: Look(3, fill="white", line=ALARM, width_pt=0.8),
    Tone.FAILS: Look(3, fill="#8c1f08"),
}
# Each with the ink that can be read on it.
_SEGMENTS = (
    (Look(3, fill=BLUE, line=INK, width_pt=0.4), "white"),
    (Look(3, fill="#c3d6e8", line=INK, width_pt=0.4), INK),
    (Look(3, fill="#7d9fc0", line=INK, width_pt=0.4), INK),
    (Look(3, fill="white", line=INK, width_pt=0.4), INK),
)


@dataclass(frozen=True)
class _Frame:
    """Where the rows of a plot lie. Their scale runs from `left` to `right`."""

    scale: Scale
    left: float
    right: float
    top: float
    row_pt: float
    rows: int

    @property
    def bottom(self) -> float:
        """The lower edge of the last row."""
        return self.top + self.rows * self.row_pt

    def x(self, position: float) -> float:
        """Gives the x on the canvas of a position on the scale."""
        return self.left + self.scale.fraction(position) * (self.right - self.left)

    def y(self, row: int) -> float:
        """Gives the y of the middle of a row."""
        return self.top + (row + 0.5) * self.row_pt


def _column_pt(texts: Sequence[str], widest_pt: float, bold: bool = False) -> float:
    """Gives the width of a column of texts, with the gap that follows it."""
    if not any(texts):
        return 0.0
    return min(max(width_pt(text, bold) for text in texts), widest_pt) + _COLUMN_GAP_PT


def _draw_headings(canvas: Canvas, frame: _Frame, headings: Sequence[str]) -> None:
    """Draws each heading beside the first row of its group, under a rule."""
    for row, heading in enumerate(headings):
        if heading and (row == 0 or heading != headings[row - 1]):
            canvas.text((0.5, frame.y(row)), fitted(heading, _WIDEST_HEADING_PT, bold=True), bold=True)
            top = frame.top + row * frame.row_pt
            canvas.line([(0, top), (WIDTH_PT, top)], RULE)


def _draw_axis(canvas: Canvas, frame: _Frame, label: str) -> None:
    """Draws the axis. Its name stands before its ticks, which saves a line."""
    canvas.line([(0, frame.top), (WIDTH_PT, frame.top)], RULE)
    canvas.line([(0, frame.bottom), (WIDTH_PT, frame.bottom)], RULE)
    y = frame.bottom + _FOOT_PT / 2 + 1
    for position, text in frame.scale.ticks:
        x = frame.x(position)
        canvas.line([(x, frame.bottom), (x, frame.bottom + 2)], RULE)
        canvas.text((x, y), text, "center", QUIET)
    canvas.text((frame.left - _COLUMN_GAP_PT - 2, y), fitted(label, frame.left - _COLUMN_GAP_PT - 2), "right", QUIET)


def _draw_limit(canvas: Canvas, frame: _Frame, position: float, name: str, shaded_to: float) -> None:
    x = frame.x(position)
    top, y = frame.top - _HEAD_PT, frame.top - _HEAD_PT / 2
    canvas.box(x, top, shaded_to, frame.bottom, SHADE)
    canvas.line([(x, top), (x, frame.bottom)], LIMIT)
    if shaded_to < x:
        canvas.text((x + _GAP_PT, y), name, bold=True)
    else:
        canvas.text((x - _GAP_PT, y), name, "right", bold=True)


def _draw_bar(canvas: Canvas, frame: _Frame, row: int, start: float, end: float, look: Look) -> None:
    half = _BAR_PT / 2
    canvas.box(frame.x(start), frame.y(row) - half, frame.x(end), frame.y(row) + half, look)


def _draw_break(canvas: Canvas, frame: _Frame, row: int, position: float) -> None:
    """Marks a bar as cut, with a slanted gap between two strokes."""
    x, y = frame.x(position), frame.y(row)
    half = min(frame.row_pt, _STACK_ROW_PT) * 0.43
    corners = [(x - 2.7, y + half), (x + 0.3, y - half), (x + 2.7, y - half), (x - 0.3, y + half)]
    canvas.shape(corners, BREAK)
    for side in (corners[:2], corners[2:]):
        canvas.line(side, Look(BREAK.layer + 1, line=INK, width_pt=0.5))


def _reach_db(margins_db: Sequence[float]) -> float:
    """Gives the length that a bar may have and still leave the nearest to its limit in sight."""
    least_db = 10 if min(margins_db) < 3 else 20
    nearest_db = min(map(abs, margins_db))
    return max(least_db, 5 * math.ceil(2 * nearest_db / 5))


def _whole_range(panel: Panel) -> tuple[float, float]:
    """Gives the range within which bars are drawn whole. A cut that would gain little is not made."""
    lengths = []
    for bar in panel.bars:
        if bar.length is not None:
            lengths.append(bar.length)
    low, high = min([0.0, *lengths]), max([0.0, *lengths])
    if panel.limit is None or not lengths:
        return low, max(high, low + 1)
    reach_db = _reach_db(lengths)
    if low < -2 * reach_db:
        low = -reach_db
    if high > 1.5 * reach_db:
        short_enough = []
        for length in lengths:
            if length <= 1.5 * reach_db:
                short_enough.append(length)
        high = max([reach_db, *short_enough])
    return low, max(high, 3.0)


def _drawn_length(length: float | None, low: float, high: float) -> float:
    if length is None:
        return 0.0
    if length > high:
        return high * _CUT_BAR
    if length < low:
        return low * _CUT_BAR
    return length


def _words(text: str, passes: bool) -> tuple[str, float]:
    """Gives the words after a bar as they are drawn, and the room that they need."""
    words = fitted(text, _WIDEST_WORDS_PT, bold=not passes)
    return words, width_pt(words, bold=not passes) + 2 * _GAP_PT


def _ink(passes: bool) -> str:
    if passes:
        return INK
    return ALARM


def _is_sound(tone: Tone) -> bool:
    return tone in (Tone.PASSES, Tone.ASIDE)


def _bar_frame(panel: Panel, left: float, right: float, top: float, row_pt: float) -> _Frame:
    """Finds the widest scale that leaves room for the shaded side, and for the words after each bar."""
    low, high = _whole_range(panel)
    ends = []
    for bar in panel.bars:
        ends.append(_drawn_length(bar.length, low, high))
    start, end = min(low, *ends), max(high, *ends)
    if panel.limit is not None:
        start = min(1.04 * start, -end * _LEAST_SHADE)
    is_cut_below = min(ends) < low
    first_tick = start
    if is_cut_below:
        first_tick = low
    scale = Scale(start, end, even_ticks(first_tick, high))
    width = right - left - _COLUMN_GAP_PT
    for bar, bar_end in zip(panel.bars, ends, strict=True):
        _, room = _words(bar.words, _is_sound(bar.tone))
        fraction = scale.fraction(max(bar_end, 0))
        if fraction > 0:
            width = min(width, (right - left - room) / fraction)
    return _Frame(scale, left, left + width, top, row_pt, len(panel.bars))


def _label_lines(panel: Panel, column_pt: float) -> list[list[str]]:
    """Breaks each bar's name into as many lines as it needs."""
    labels = []
    for bar in panel.bars:
        labels.append(wrapped(bar.label, column_pt - _COLUMN_GAP_PT + 0.5))
    return labels


def _row_pt(labels: Sequence[Sequence[str]]) -> float:
    return _BAR_ROW_PT + _WRAPPED_LINE_PT * (max(map(len, labels)) - 1)


def _draw_panel(canvas: Canvas, panel: Panel, labels_at: float, left: float, top: float) -> None:
    notes, headings = [panel.notes_head], []
    for bar in panel.bars:
        notes.append(bar.note)
        headings.append(bar.heading)
    notes_pt = _column_pt(notes, min(_WIDEST_NOTE_PT, WIDTH_PT - left - _LEAST_PLOT_PT))
    labels = _label_lines(panel, left - labels_at)
    frame = _bar_frame(panel, left, WIDTH_PT - notes_pt, top + _HEAD_PT, _row_pt(labels))
    notes_at = WIDTH_PT - notes_pt + _COLUMN_GAP_PT - 1
    low, high = _whole_range(panel)

    if panel.limit is None:
        canvas.line([(frame.x(0), frame.top), (frame.x(0), frame.bottom)], RULE)
        canvas.text((notes_at, top + _HEAD_PT / 2), fitted(panel.notes_head, notes_pt - _COLUMN_GAP_PT), colour=QUIET)
    else:
        _draw_limit(canvas, frame, 0, panel.limit, shaded_to=left)
    _draw_headings(canvas, frame, headings)
    for row, bar in enumerate(panel.bars):
        y = frame.y(row)
        sound = _is_sound(bar.tone)
        label = labels[row]
        for index, line in enumerate(label):
            canvas.text((labels_at, y + (index - (len(label) - 1) / 2) * _WRAPPED_LINE_PT), line)
        end = _drawn_length(bar.length, low, high)
        if bar.length is not None:
            _draw_bar(canvas, frame, row, 0, end, _BARS[bar.tone])
            if end != bar.length:
                _draw_break(canvas, frame, row, end * (1 + 1 / _CUT_BAR) / 2)
        words, _ = _words(bar.words, sound)
        canvas.text((frame.x(max(end, 0)) + _GAP_PT, y), words, colour=_ink(sound), bold=not sound)
        if bar.note:
            canvas.text((notes_at, y), fitted(bar.note, notes_pt - _COLUMN_GAP_PT))
    _draw_axis(canvas, frame, panel.x_label)


def _height_pt(panel: Panel, label_column_pt: float) -> float:
    return _HEAD_PT + _row_pt(_label_lines(panel, label_column_pt)) * len(panel.bars) + _FOOT_PT


def draw_bars(chart: Bars) -> Canvas:
    """Draws a plot of bars, with its panels below each other."""
    headings, labels, x_labels = [], [], []
    for panel in chart.panels:
        x_labels.append(panel.x_label)
        for bar in panel.bars:
            headings.append(bar.heading)
            labels.append(bar.label)
    labels_at = 0.5 + _column_pt(headings, _WIDEST_HEADING_PT, bold=True)
    left = labels_at + _column_pt(labels, _WIDEST_LABEL_PT)
    left = max(left, 3 + _column_pt(x_labels, _WIDEST_LABEL_PT))
    heights = []
    for panel in chart.panels:
        heights.append(_height_pt(panel, left - labels_at))
    canvas = Canvas(sum(heights) + _BETWEEN_PANELS_PT * (len(heights) - 1))
    top = 0.0
    for panel, height in zip(chart.panels, heights, strict=True):
        _draw_panel(canvas, panel, labels_at, left, top)
        top += height + _BETWEEN_PANELS_PT
    return canvas


def _segment_looks(stack: Stack, chart: Stacks) -> list[tuple[Look, str]]:
    """Gives the look of each segment. A transmitter keeps its tone from row to row, if there are tones enough."""
    names = []
    for one in chart.stacks:
        for name, _ in one.shares:
            if name not in names:
                names.append(name)
    if len(names) > len(_SEGMENTS):
        return list(_SEGMENTS[: len(stack.shares)])
    looks = []
    for name, _ in stack.shares:
        looks.append(_SEGMENTS[names.index(name)])
    return looks


def _key_names(stack: Stack) -> list[str]:
    """Fits the names of a sum's transmitters into its key. Short names leave their room to long ones."""
    room_pt = _WIDEST_KEY_PT - len(stack.shares) * (_SWATCH_PT + 2 + _COLUMN_GAP_PT)
    waiting = sorted((name for name, _ in stack.shares), key=width_pt)
    short = {}
    for index, name in enumerate(waiting):
        short[name] = fitted(name, room_pt / (len(waiting) - index))
        room_pt -= width_pt(short[name])
    return [short[name] for name, _ in stack.shares]


def _key_item_pt(name: str) -> float:
    return _SWATCH_PT + 2 + width_pt(name) + _COLUMN_GAP_PT


def _draw_stack(canvas: Canvas, frame: _Frame, row: int, chart: Stacks, key_at: float) -> None:
    """Draws one sum. Its transmitters are named beside their tones, and in their segments if there is room."""
    stack = chart.stacks[row]
    y = frame.y(row)
    drawn_total = min(stack.total, _MOST_PERCENT * _CUT_BAR)
    start = 0.0
    segments = zip(stack.shares, _key_names(stack), _segment_looks(stack, chart), strict=True)
    for (_, share), name, (look, ink) in segments:
        canvas.box(key_at, y - _SWATCH_PT / 2, key_at + _SWATCH_PT, y + _SWATCH_PT / 2, look)
        canvas.text((key_at + _SWATCH_PT + 2, y), name)
        key_at += _key_item_pt(name)
        end = min(start + share, drawn_total)
        if end > start:
            canvas.box(frame.x(start), y - 5, frame.x(end), y + 5, look)
        clear_to = min(end, _MOST_PERCENT)
        if start < _LIMIT_PERCENT:
            clear_to = min(end, _LIMIT_PERCENT)
        if frame.x(clear_to) - frame.x(start) > width_pt(name) + 2 * _GAP_PT:
            canvas.text((frame.x(start) + _GAP_PT, y), name, colour=ink)
        start = end
    if drawn_total != stack.total:
        _draw_break(canvas, frame, row, _MOST_PERCENT * (1 + _CUT_BAR) / 2)

    words, _ = _words(stack.words, stack.passes)
    canvas.text((WIDTH_PT - 1, y), words, "right", _ink(stack.passes), bold=not stack.passes)


def draw_stacks(chart: Stacks) -> Canvas:
    """Draws a plot of sums."""
    stacks = chart.stacks
    headings, key_widths_pt, drawn_totals, rooms = [], [], [], []
    for stack in stacks:
        headings.append(stack.heading)
        key_widths_pt.append(sum(map(_key_item_pt, _key_names(stack))))
        drawn_totals.append(min(stack.total, _MOST_PERCENT * _CUT_BAR))
        rooms.append(_words(stack.words, stack.passes)[1])
    key_at = 0.5 + _column_pt(headings, _WIDEST_HEADING_PT, bold=True)
    left = max(key_at + max(key_widths_pt), 3 + _column_pt([chart.x_label], _WIDEST_LABEL_PT))
    end = max(_LIMIT_PERCENT, *drawn_totals)
    right = WIDTH_PT - max(*rooms, width_pt(chart.totals_head) + 2 * _GAP_PT)
    scale = Scale(0, max(1.02 * end, _LIMIT_PERCENT * (1 + _LEAST_SHADE)), even_ticks(0, min(end, _MOST_PERCENT)))
    frame = _Frame(scale, left, right, _HEAD_PT, _STACK_ROW_PT, len(stacks))

    canvas = Canvas(frame.bottom + _FOOT_PT)
    _draw_limit(canvas, frame, _LIMIT_PERCENT, chart.limit, shaded_to=right)
    canvas.text((WIDTH_PT - 1, _HEAD_PT / 2), chart.totals_head, "right", QUIET)
    _draw_headings(canvas, frame, headings)
    for row in range(len(stacks)):
        _draw_stack(canvas, frame, row, chart, key_at)
    _draw_axis(canvas, frame, chart.x_label)
    return canvas
