"""How each kind of chart looks."""

import math
from collections.abc import Sequence
from typing import Any

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from rf_exposure.report.plots.charts import Bars, Chart, Curves, Mark, Stacks
from rf_exposure.report.plots.scales import even_scale, log_scale, logs, row_scale
from rf_exposure.speed.canvas import FAINT, INK, Canvas, Scale

# The palette of Okabe and Ito, which colour-blind readers can tell apart. Dashes, marks and words say it again.
_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#999999", "#f0e442")
_ALARM, _PALE_ALARM = "#d55e00", "#f8d9c4"
_DASHES = ("-", "--", "-.", ":")
_MARKS = ("o", "D", "s", "^")
_MARK_PT, _MARK_EDGE_PT = 4, 0.8
_TOP_IN = 0.06
_LEGEND_LINE_IN = 0.17
_LEGEND_COLUMNS = 4
_MOST_IN_LEGEND = 2 * len(_COLOURS)
_LIMIT_PERCENT = 100
_FIRST_WIDE_CHARACTER = "\u2e81"  # Chinese, Japanese and Korean


def _letter_width_in(letter: str) -> float:
    if letter >= _FIRST_WIDE_CHARACTER:
        return 0.112
    return 0.066 if letter.isupper() else 0.052


def _room_for_in(labels: Sequence[str]) -> float:
    return 0.12 + max(sum(map(_letter_width_in, label)) for label in labels)


def _canvas_of_rows(names: Sequence[str], x: Scale, top_in: float) -> Canvas:
    height_in = 0.42 + top_in + 0.19 * len(names)
    left_in = min(_room_for_in(names), 3.6)
    return Canvas(x, row_scale(names), height_in, left_in, right_in=0.12, top_in=top_in)


def _words_after(canvas: Canvas, row: int, x: float, span: float, words: str) -> None:
    canvas.text(x + span * 0.012, row + 0.2, words)


def _bars(chart: Bars) -> Figure:
    margins_db = [bar.margin_db for bar in chart.bars]
    low, high = min(0.0, *margins_db), max(0.0, *margins_db)
    span = high - low
    room_for_words = 0.1 if all(bar.passes for bar in chart.bars) else 0.55
    x = even_scale(low - span * 0.02, high + span * room_for_words, chart.x_label)
    canvas = _canvas_of_rows([bar.label for bar in chart.bars], x, _TOP_IN)
    for row, bar in enumerate(chart.bars):
        if bar.passes:
            canvas.bar(row, 0, bar.margin_db, facecolor=_COLOURS[0])
        else:
            canvas.bar(row, 0, bar.margin_db, facecolor=_PALE_ALARM, edgecolor=_ALARM, linewidth=0.9)
        _words_after(canvas, row, max(bar.margin_db, 0), span, bar.words)
    canvas.vertical(0)
    return canvas.figure


def _clear_of_the_limit(end: float, high: float) -> float:
    """Words that would run across the limit's line start beyond it, if there is room."""
    would_cross = _LIMIT_PERCENT - 0.12 * high < end <= _LIMIT_PERCENT
    return _LIMIT_PERCENT if would_cross and high > 112 else end


def _stacks(chart: Stacks) -> Figure:
    names = list(dict.fromkeys(name for stack in chart.stacks for name, _ in stack.shares))
    colours = {name: _COLOURS[index % len(_COLOURS)] for index, name in enumerate(names[:_MOST_IN_LEGEND])}
    ends_of_words = [stack.total * (1.15 if stack.passes else 1.6) for stack in chart.stacks]
    high = max(104.0, *ends_of_words)
    legend_in = 0.08 + _LEGEND_LINE_IN * math.ceil(len(colours) / _LEGEND_COLUMNS)
    canvas = _canvas_of_rows([stack.label for stack in chart.stacks], even_scale(0, high, chart.x_label), legend_in)
    bars = {}
    for row, stack in enumerate(chart.stacks):
        end = 0.0
        for name, share in stack.shares:
            bars[name] = canvas.bar(row, end, share, facecolor=colours.get(name, FAINT), edgecolor=INK, linewidth=0.4)
            end += share
        _words_after(canvas, row, _clear_of_the_limit(end, high), high, stack.words)
    canvas.vertical(_LIMIT_PERCENT)
    canvas.figure.legend(
        [bars[name] for name in colours],
        list(colours),
        loc="upper right",
        ncols=_LEGEND_COLUMNS,
        handlelength=1,
        borderpad=0,
        borderaxespad=0.2,
    )
    return canvas.figure


def _log_scales(chart: Curves) -> tuple[Scale, Scale]:
    points = [point for _, curve in chart.curves for point in curve]
    for _, marks in chart.marks:
        for low, high, y in marks:
            points += [(low, y), (high, y)]
    xs = [x for x, _ in points]
    ys = [y for _, y in points]
    if chart.level is not None:
        ys.append(chart.level)
    return log_scale(xs, 8, chart.x_label), log_scale(ys, 6, chart.y_label)


def _marks(canvas: Canvas, marks: Sequence[Mark], index: int) -> Line2D:
    """Each stands in the middle of a line over its span. What is returned is for the legend."""
    lows, highs, ys = (logs(numbers) for numbers in zip(*marks, strict=True))
    if lows != highs:
        canvas.segments([((low, y), (high, y)) for low, high, y in zip(lows, highs, ys, strict=True)], INK, 1.2)
    middles = [(low + high) / 2 for low, high in zip(lows, highs, strict=True)]
    shape = _MARKS[index % len(_MARKS)]
    face = "white" if index % 2 else INK
    look: dict[str, Any] = {
        "linestyle": "",
        "color": INK,
        "marker": shape,
        "markersize": _MARK_PT,
        "markerfacecolor": face,
        "markeredgewidth": _MARK_EDGE_PT,
    }
    if shape == "o" and face == INK:
        canvas.dots(middles, ys, _MARK_PT + _MARK_EDGE_PT)
        return Line2D([], [], **look)
    return canvas.line(middles, ys, **look)


def _curves(chart: Curves) -> Figure:
    labels = [label for label, _ in (*chart.curves, *chart.marks)]
    height_in = max(1.85, 0.5 + _LEGEND_LINE_IN * len(labels))
    legend_in = min(max(_room_for_in(labels) + 0.5, 1.9), 3.2)
    x, y = _log_scales(chart)
    canvas = Canvas(x, y, height_in, left_in=0.62, right_in=legend_in, top_in=_TOP_IN)
    if chart.level:
        canvas.horizontal(math.log10(chart.level))
    lines = []
    for index, (_, curve) in enumerate(chart.curves):
        xs, ys = zip(*curve, strict=True)
        colour, dashes = _COLOURS[index % len(_COLOURS)], _DASHES[index % len(_DASHES)]
        lines.append(canvas.line(logs(xs), logs(ys), color=colour, linestyle=dashes))
    for index, (_, marks) in enumerate(chart.marks):
        lines.append(_marks(canvas, marks, index))
    canvas.legend_beside(lines, labels)
    return canvas.figure


def figure_of(chart: Chart) -> Figure:
    if isinstance(chart, Bars):
        return _bars(chart)
    if isinstance(chart, Stacks):
        return _stacks(chart)
    return _curves(chart)
