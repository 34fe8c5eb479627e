"""Draws the plots that have a row for each result: margins, solved quantities and sums."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from matplotlib.figure import Figure

from rf_exposure.report.plots.charts import Bars, Panel, Stack, Stacks, Tone
from rf_exposure.report.plots.drawing.fonts import fitted, width_pt
from rf_exposure.report.plots.drawing.looks import ALARM, BLUE, BREAK, LIMIT, QUIET, RULE, SHADE
from rf_exposure.report.plots.scales import Scale, even_ticks
from rf_exposure.speed.canvas import INK, WIDTH_PT, Canvas, Look

_HEAD_PT, _FOOT_PT, _BETWEEN_PANELS_PT = 11.0, 13.0, 5.0
_BAR_ROW_PT, _STACK_ROW_PT = 11.0, 14.0
_BAR_SHARE_OF_ROW = 0.62
_GAP_PT, _COLUMN_GAP_PT = 3.0, 8.0
_WIDEST_HEADING_PT, _WIDEST_LABEL_PT, _WIDEST_NOTE_PT, _WIDEST_WORDS_PT = 100.0, 150.0, 175.0, 140.0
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
        return self.top + self.rows * self.row_pt

    def x(self, position: float) -> float:
        return self.left + self.scale.fraction(position) * (self.right - self.left)

    def y(self, row: int) -> float:
        return self.top + (row + 0.5) * self.row_pt


def _column_pt(texts: Sequence[str], widest_pt: float, bold: bool = False) -> float:
    """With the gap that follows it."""
    if not any(texts):
        return 0.0
    return min(max(width_pt(text, bold) for text in texts), widest_pt) + _COLUMN_GAP_PT


def _draw_headings(canvas: Canvas, frame: _Frame, headings: Sequence[str]) -> None:
    """Each beside the first row of its group, under a rule."""
    for row, heading in enumerate(headings):
        if heading and (row == 0 or heading != headings[row - 1]):
            canvas.text((0.5, frame.y(row)), fitted(heading, _WIDEST_HEADING_PT, bold=True), bold=True)
            top = frame.top + row * frame.row_pt
            canvas.line([(0, top), (WIDTH_PT, top)], RULE)


def _draw_axis(canvas: Canvas, frame: _Frame, label: str) -> None:
    """Its name stands before its ticks, which saves a line."""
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
    half = frame.row_pt * _BAR_SHARE_OF_ROW / 2
    canvas.box(frame.x(start), frame.y(row) - half, frame.x(end), frame.y(row) + half, look)


def _draw_break(canvas: Canvas, frame: _Frame, row: int, position: float) -> None:
    """A slanted gap between two strokes."""
    x, y = frame.x(position), frame.y(row)
    half = frame.row_pt * 0.43
    corners = [(x - 2.7, y + half), (x + 0.3, y - half), (x + 2.7, y - half), (x - 0.3, y + half)]
    canvas.shape(corners, BREAK)
    for side in (corners[:2], corners[2:]):
        canvas.line(side, Look(BREAK.layer + 1, line=INK, width_pt=0.5))


def _reach_db(margins_db: Sequence[float]) -> float:
    """How long a bar may be and still leave the nearest to its limit in sight."""
    least_db = 10 if min(margins_db) < 3 else 20
    nearest_db = min(abs(margin_db) for margin_db in margins_db)
    return max(least_db, 5 * math.ceil(2 * nearest_db / 5))


def _whole_range(panel: Panel) -> tuple[float, float]:
    """The range within which bars are drawn whole. A cut that would gain little is not made."""
    lengths = [bar.length for bar in panel.bars if bar.length is not None]
    low, high = min([0.0, *lengths]), max([0.0, *lengths])
    if panel.limit is None or not lengths:
        return low, max(high, low + 1)
    reach_db = _reach_db(lengths)
    if low < -2 * reach_db:
        low = -reach_db
    if high > 1.5 * reach_db:
        high = max([reach_db, *(length for length in lengths if length <= 1.5 * reach_db)])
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
    """As they are drawn, and the room that they need."""
    words = fitted(text, _WIDEST_WORDS_PT, bold=not passes)
    return words, width_pt(words, bold=not passes) + 2 * _GAP_PT


def _is_sound(tone: Tone) -> bool:
    return tone in (Tone.PASSES, Tone.ASIDE)


def _bar_frame(panel: Panel, left: float, right: float, top: float) -> _Frame:
    """The widest scale that leaves room for the shaded side, and for the words after each bar."""
    low, high = _whole_range(panel)
    ends = [_drawn_length(bar.length, low, high) for bar in panel.bars]
    start, end = min(low, *ends), max(high, *ends)
    if panel.limit is not None:
        start = min(1.04 * start, -end * _LEAST_SHADE)
    is_cut_below = min(ends) < low
    scale = Scale(start, end, even_ticks(low if is_cut_below else start, high))
    width = right - left - _COLUMN_GAP_PT
    for bar, bar_end in zip(panel.bars, ends, strict=True):
        _, room = _words(bar.words, _is_sound(bar.tone))
        fraction = scale.fraction(max(bar_end, 0))
        if fraction > 0:
            width = min(width, (right - left - room) / fraction)
    return _Frame(scale, left, left + width, top, _BAR_ROW_PT, len(panel.bars))


def _draw_panel(canvas: Canvas, panel: Panel, labels_at: float, left: float, top: float) -> None:
    notes = [panel.notes_head, *(bar.note for bar in panel.bars)]
    notes_pt = _column_pt(notes, min(_WIDEST_NOTE_PT, WIDTH_PT - left - _LEAST_PLOT_PT))
    frame = _bar_frame(panel, left, WIDTH_PT - notes_pt, top + _HEAD_PT)
    notes_at = WIDTH_PT - notes_pt + _COLUMN_GAP_PT - 1
    low, high = _whole_range(panel)

    if panel.limit is None:
        canvas.line([(frame.x(0), frame.top), (frame.x(0), frame.bottom)], RULE)
        canvas.text((notes_at, top + _HEAD_PT / 2), fitted(panel.notes_head, notes_pt - _COLUMN_GAP_PT), colour=QUIET)
    else:
        _draw_limit(canvas, frame, 0, panel.limit, shaded_to=left)
    _draw_headings(canvas, frame, [bar.heading for bar in panel.bars])
    for row, bar in enumerate(panel.bars):
        y = frame.y(row)
        sound = _is_sound(bar.tone)
        canvas.text((labels_at, y), fitted(bar.label, left - labels_at - _COLUMN_GAP_PT))
        end = _drawn_length(bar.length, low, high)
        if bar.length is not None:
            _draw_bar(canvas, frame, row, 0, end, _BARS[bar.tone])
            if end != bar.length:
                _draw_break(canvas, frame, row, end * (1 + 1 / _CUT_BAR) / 2)
        words, _ = _words(bar.words, sound)
        canvas.text((frame.x(max(end, 0)) + _GAP_PT, y), words, colour=INK if sound else ALARM, bold=not sound)
        if bar.note:
            canvas.text((notes_at, y), fitted(bar.note, notes_pt - _COLUMN_GAP_PT))
    _draw_axis(canvas, frame, panel.x_label)


def draw_bars(chart: Bars) -> Figure:
    bars = [bar for panel in chart.panels for bar in panel.bars]
    labels_at = 0.5 + _column_pt([bar.heading for bar in bars], _WIDEST_HEADING_PT, bold=True)
    left = labels_at + _column_pt([bar.label for bar in bars], _WIDEST_LABEL_PT)
    left = max(left, 3 + _column_pt([panel.x_label for panel in chart.panels], _WIDEST_LABEL_PT))
    heights = [_HEAD_PT + _BAR_ROW_PT * len(panel.bars) + _FOOT_PT for panel in chart.panels]
    canvas = Canvas(sum(heights) + _BETWEEN_PANELS_PT * (len(heights) - 1))
    top = 0.0
    for panel, height in zip(chart.panels, heights, strict=True):
        _draw_panel(canvas, panel, labels_at, left, top)
        top += height + _BETWEEN_PANELS_PT
    return canvas.finished()


def _segment_looks(stack: Stack, chart: Stacks) -> list[tuple[Look, str]]:
    """A transmitter keeps its tone from row to row, as long as there are tones enough."""
    names = list(dict.fromkeys(name for one in chart.stacks for name, _ in one.shares))
    if len(names) > len(_SEGMENTS):
        return list(_SEGMENTS[: len(stack.shares)])
    return [_SEGMENTS[names.index(name)] for name, _ in stack.shares]


def _key_names(stack: Stack) -> list[str]:
    """Short names leave their room to long ones."""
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
    """Its row is named by its transmitters, each beside its tone. A segment with room for its name has it too."""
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
        clear_to = min(end, _LIMIT_PERCENT if start < _LIMIT_PERCENT else _MOST_PERCENT)
        if frame.x(clear_to) - frame.x(start) > width_pt(name) + 2 * _GAP_PT:
            canvas.text((frame.x(start) + _GAP_PT, y), name, colour=ink)
        start = end
    if drawn_total != stack.total:
        _draw_break(canvas, frame, row, _MOST_PERCENT * (1 + _CUT_BAR) / 2)

    words, _ = _words(stack.words, stack.passes)
    canvas.text((WIDTH_PT - 1, y), words, "right", INK if stack.passes else ALARM, bold=not stack.passes)


def draw_stacks(chart: Stacks) -> Figure:
    stacks = chart.stacks
    key_at = 0.5 + _column_pt([stack.heading for stack in stacks], _WIDEST_HEADING_PT, bold=True)
    left = key_at + max(sum(map(_key_item_pt, _key_names(stack))) for stack in stacks)
    left = max(left, 3 + _column_pt([chart.x_label], _WIDEST_LABEL_PT))
    end = max(_LIMIT_PERCENT, *(min(stack.total, _MOST_PERCENT * _CUT_BAR) for stack in stacks))
    rooms = [_words(stack.words, stack.passes)[1] for stack in stacks]
    right = WIDTH_PT - max(*rooms, width_pt(chart.totals_head) + 2 * _GAP_PT)
    scale = Scale(0, max(1.02 * end, _LIMIT_PERCENT * (1 + _LEAST_SHADE)), even_ticks(0, min(end, _MOST_PERCENT)))
    frame = _Frame(scale, left, right, _HEAD_PT, _STACK_ROW_PT, len(stacks))

    canvas = Canvas(frame.bottom + _FOOT_PT)
    _draw_limit(canvas, frame, _LIMIT_PERCENT, chart.limit, shaded_to=right)
    canvas.text((WIDTH_PT - 1, _HEAD_PT / 2), chart.totals_head, "right", QUIET)
    _draw_headings(canvas, frame, [stack.heading for stack in stacks])
    for row in range(len(stacks)):
        _draw_stack(canvas, frame, row, chart, key_at)
    _draw_axis(canvas, frame, chart.x_label)
    return canvas.finished()
