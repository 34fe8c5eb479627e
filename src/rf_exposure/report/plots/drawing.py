"""Drawing charts with matplotlib.

Logarithms are plotted on linear axes, with labels and margins set here: log axes, tick objects and automatic
layout would cost more time than all the rest.
"""

import io
import math
import re
import warnings
from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle

from rf_exposure import figures
from rf_exposure.report.plots.charts import Bars, Chart, Curves, Stacks
from rf_exposure.report.plots.fonts import families_for

# The palette of Okabe and Ito, which colour-blind readers can tell apart. Dashes, marks and words say it again.
_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#999999", "#f0e442")
_DASHES = ("-", "--", "-.", ":")
_MARKS = ("o", "D", "s", "^")
_INK, _FAINT, _ALARM = "#1a1a1a", "#d9dde2", "#d55e00"
_WIDTH_IN = 6.85
Ticks = Sequence[tuple[float, str]]
Segment = tuple[tuple[float, float], tuple[float, float]]
_STYLE: dict[Any, Any] = {
    "font.size": 8,
    "text.parse_math": False,
    "text.color": _INK,
    "svg.hashsalt": "rf-exposure",
    "legend.frameon": False,
    "lines.linewidth": 1.2,
    "lines.markersize": 4,
}


def _canvas(height_in: float, left_in: float, right_in: float, top_in: float = 0.06) -> tuple[Figure, Axes]:
    figure, bottom_in = Figure(figsize=(_WIDTH_IN, height_in)), 0.36
    width, height = 1 - (left_in + right_in) / _WIDTH_IN, 1 - (bottom_in + top_in) / height_in
    axes = figure.add_axes((left_in / _WIDTH_IN, bottom_in / height_in, width, height))
    axes.set_axis_off()
    return figure, axes


def _frame(figure: Figure, axes: Axes, x_ticks: Ticks, y_ticks: Ticks, x_label: str, y_label: str = "") -> None:
    """Grid, base line and labels. With no `y_label` the rows are named, and have no grid lines."""
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    box, height_in = axes.get_position(), figure.get_figheight()
    grid = [((x, bottom), (x, top)) for x, _ in x_ticks] + [((left, y), (right, y)) for y, _ in y_ticks if y_label]
    _lines(axes, grid, _FAINT, 0.5, zorder=0)
    _lines(axes, [((left, bottom), (right, bottom))], "#666666", 0.5)
    for x, text in x_ticks:
        figure.text(box.x0 + box.width * (x - left) / (right - left), box.y0 - 0.14 / height_in, text, ha="center")
    for y, text in y_ticks:
        level = box.y0 + box.height * (y - bottom) / (top - bottom) - 0.035 / height_in
        figure.text(box.x0 - 0.06 / _WIDTH_IN, level, text, ha="right")
    figure.text(box.x0 + box.width / 2, 0.05 / height_in, x_label, ha="center")
    if y_label:
        figure.text(
            0.12 / _WIDTH_IN, box.y0 + box.height / 2, y_label, ha="center", rotation=90, rotation_mode="anchor"
        )


def _lines(axes: Axes, segments: Sequence[Segment], colour: str, width: float, zorder: int = 2) -> None:
    """As one path, since each SVG element costs WeasyPrint time."""
    xs, ys = zip(*(point for segment in segments for point in (*segment, (math.nan, math.nan))), strict=True)
    axes.add_artist(Line2D(xs, ys, color=colour, linewidth=width, zorder=zorder, clip_on=False, solid_capstyle="butt"))


def _bar(axes: Axes, row: int, left: float, length: float, **look: Any) -> Rectangle:
    axes.add_artist(bar := Rectangle((left, row - 0.31), length, 0.62, clip_on=False, **look))
    return bar


def _width_in(labels: Sequence[str]) -> float:
    return 0.12 + max(
        sum(0.112 if ord(letter) > 0x2E80 else 0.066 if letter.isupper() else 0.052 for letter in label)
        for label in labels
    )


def _even_ticks(low: float, high: float) -> list[float]:
    rough = (high - low) / 7
    step = next(step for factor in (1, 2, 5, 10) if (step := factor * 10 ** math.floor(math.log10(rough))) >= rough)
    return [index * step for index in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _rows(labels: Sequence[str], low: float, high: float, x_label: str, top_in: float = 0.06) -> tuple[Figure, Axes]:
    figure, axes = _canvas(0.42 + top_in + 0.19 * len(labels), min(_width_in(labels), 3.6), 0.12, top_in)
    axes.set(xlim=(low, high), ylim=(len(labels) - 0.4, -0.6))
    _frame(
        figure, axes, [(tick, figures.plain(tick)) for tick in _even_ticks(low, high)], list(enumerate(labels)), x_label
    )
    return figure, axes


def _bars(chart: Bars) -> Figure:
    labels, margins, words, passes = zip(*chart.bars, strict=True)
    low, high = min(0.0, *margins), max(0.0, *margins)
    room = (high - low) * (0.1 if all(passes) else 0.55)
    figure, axes = _rows(labels, low - (high - low) * 0.02, high + room, chart.x_label)
    for index, (margin_db, text, passing) in enumerate(zip(margins, words, passes, strict=True)):
        look: dict[str, Any] = (
            {"facecolor": _COLOURS[0]} if passing else {"facecolor": "#f8d9c4", "edgecolor": _ALARM, "linewidth": 0.9}
        )
        _bar(axes, index, 0, margin_db, **look)
        axes.text(max(margin_db, 0) + (high - low) * 0.012, index + 0.2, text)
    _lines(axes, [((0, -0.6), (0, len(labels) - 0.4))], _INK, 1)
    return figure


def _stacks(chart: Stacks) -> Figure:
    members = list(dict.fromkeys(name for stack in chart.stacks for name, _ in stack.shares))[: len(_COLOURS) * 2]
    totals = [stack.total for stack in chart.stacks]
    high = max(
        104.0,
        *(stack.total * (1.15 if stack.passes else 1.6) for stack in chart.stacks),
    )
    legend_in = 0.08 + 0.17 * math.ceil(len(members) / 4)
    figure, axes = _rows([stack.label for stack in chart.stacks], 0, high, chart.x_label, legend_in)
    handles: dict[str, Any] = {}
    for index, (_, shares, words, _) in enumerate(chart.stacks):
        left = 0.0
        for name, share in shares:
            colour = _COLOURS[members.index(name) % len(_COLOURS)] if name in members else _FAINT
            handles[name] = _bar(axes, index, left, share, facecolor=colour, edgecolor=_INK, linewidth=0.4)
            left += share
        beyond = 100 if 100 - 0.12 * high < left <= 100 and high > 112 else left
        axes.text(beyond + high * 0.012, index + 0.2, words)
    _lines(axes, [((100, -0.6), (100, len(totals) - 0.4))], _INK, 1)
    figure.legend(
        [handles[name] for name in members],
        members,
        loc="upper right",
        ncols=4,
        handlelength=1,
        borderpad=0,
        borderaxespad=0.2,
    )
    return figure


def _log_axis(numbers: Sequence[float], most: int) -> tuple[tuple[float, float], Ticks]:
    logs = [math.log10(number) for number in numbers if number > 0]
    low, high = min(logs), max(logs)
    low, high = low - max(0.06 * (high - low), 0.08), high + max(0.06 * (high - low), 0.08)
    factors = (1, 2, 5) if 3 * (high - low) <= most else (1, 3) if 2 * (high - low) <= most else (1,)
    decades = range(math.floor(low), math.ceil(high) + 1, math.ceil((high - low) / most))
    ticks = [
        tick for decade in decades for factor in factors if low <= math.log10(tick := factor * 10.0**decade) <= high
    ]
    return (low, high), [(math.log10(tick), figures.plain(tick)) for tick in ticks]


def _logs(numbers: Sequence[float]) -> list[float]:
    return [math.log10(number) if number > 0 else math.nan for number in numbers]


def _curves(chart: Curves) -> Figure:
    labels = [label for label, _ in (*chart.curves, *chart.marks)]
    figure, axes = _canvas(max(1.85, 0.5 + 0.17 * len(labels)), 0.62, min(max(_width_in(labels) + 0.5, 1.9), 3.2))
    spans = [span for _, marks in chart.marks for span in marks]
    points = [point for _, curve in chart.curves for point in curve]
    x_range, x_ticks = _log_axis([*(x for x, _ in points), *(x for span in spans for x in span[:2])], 8)
    y_range, y_ticks = _log_axis([*(y for _, y in points), *(span[2] for span in spans), chart.level or 0], 6)
    axes.set(xlim=x_range, ylim=y_range)
    _frame(figure, axes, x_ticks, y_ticks, chart.x_label, chart.y_label)
    if chart.level:
        _lines(axes, [((x_range[0], math.log10(chart.level)), (x_range[1], math.log10(chart.level)))], _INK, 1)
    handles = []
    for index, (_, curve) in enumerate(chart.curves):
        xs, ys = zip(*curve, strict=True)
        handles += axes.plot(
            _logs(xs), _logs(ys), color=_COLOURS[index % len(_COLOURS)], linestyle=_DASHES[index % len(_DASHES)]
        )
    for index, (_, marks) in enumerate(chart.marks):
        lows, highs, heights = (_logs(numbers) for numbers in zip(*marks, strict=True))
        if lows != highs:
            _lines(axes, [((low, y), (high, y)) for low, high, y in zip(lows, highs, heights, strict=True)], _INK, 1.2)
        middles = [(low + high) / 2 for low, high in zip(lows, highs, strict=True)]
        face = "white" if index % 2 else _INK
        handles += axes.plot(
            middles,
            heights,
            linestyle="",
            marker=_MARKS[index % len(_MARKS)],
            color=_INK,
            markerfacecolor=face,
            markeredgewidth=0.8,
        )
    axes.legend(handles, labels, loc="upper left", bbox_to_anchor=(1.02, 1), borderaxespad=0, borderpad=0)
    return figure


def draw(charts: Mapping[str, Chart], target: str, lab_fonts: Sequence[bytes]) -> dict[str, bytes]:
    """For a PDF, SVG whose text the page's own fonts set; for HTML, SVG with outlines; for Word, PNG."""
    drawn = {}
    with families_for(repr(charts), lab_fonts, needed=target != "pdf") as families:
        style: dict[Any, Any] = _STYLE | {
            "font.family": families,
            "svg.fonttype": "none" if target == "pdf" else "path",
        }
        # A user's matplotlibrc must not change a report.
        defaults: dict[Any, Any] = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
        with matplotlib.rc_context(defaults | style), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing")  # in a PDF the page's fonts set the text
            for key, chart in charts.items():
                figure = (
                    _bars(chart)
                    if isinstance(chart, Bars)
                    else _stacks(chart)
                    if isinstance(chart, Stacks)
                    else _curves(chart)
                )
                out = io.BytesIO()
                if target == "docx":
                    figure.savefig(out, format="png", dpi=250, metadata={"Software": None})
                else:
                    figure.savefig(out, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
                drawn[key] = (
                    _without_bare_groups(_in_page_fonts(out.getvalue(), len(lab_fonts)))
                    if target == "pdf"
                    else out.getvalue()
                )
    return drawn


def _in_page_fonts(svg: bytes, lab_fonts: int) -> bytes:
    families = ", ".join(["Report Text", "Report Symbols", *(f"Lab Font {index}" for index in range(lab_fonts))])
    return re.sub(rb"(<text style=\"[^\"]*?font-family: )[^;\"]*", rb"\g<1>" + families.encode(), svg)


def _without_bare_groups(svg: bytes) -> bytes:
    """Matplotlib wraps each element in a group that only names it."""
    bare: list[bool] = []

    def kept(tag: re.Match[bytes]) -> bytes:
        if tag[0] != b"</g>":
            bare.append(bool(re.fullmatch(rb'<g id="[^"]*">', tag[0])))
        return b"" if (bare.pop() if tag[0] == b"</g>" else bare[-1]) else tag[0]

    return re.sub(rb"<g\b[^>]*(?<!/)>|</g>", kept, svg)
