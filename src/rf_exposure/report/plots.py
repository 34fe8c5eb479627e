"""Drawing charts with matplotlib.

Logarithms are plotted on linear axes, with ticks and margins set here: log axes, their minor ticks and automatic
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

from rf_exposure import figures
from rf_exposure.report.charts import Bars, Chart, Curves, Stacks
from rf_exposure.report.plot_fonts import families_for

# The palette of Okabe and Ito, which colour-blind readers can tell apart. Dashes, marks and words say it again.
_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#999999", "#f0e442")
_DASHES = ("-", "--", "-.", ":")
_MARKS = ("o", "D", "s", "^")
_INK, _FAINT, _ALARM = "#1a1a1a", "#d9dde2", "#d55e00"
_WIDTH_IN = 6.85
_STYLE: dict[Any, Any] = {
    "font.size": 8,
    "text.parse_math": False,
    "text.color": _INK,
    "axes.linewidth": 0.5,
    "axes.edgecolor": "#666666",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "xtick.bottom": False,
    "ytick.left": False,
    "xtick.major.pad": 0,
    "ytick.major.pad": 1,
    "svg.hashsalt": "rf-exposure",
    "legend.frameon": False,
    "lines.linewidth": 1.2,
    "lines.markersize": 4,
}


def _canvas(height_in: float, left_in: float, right_in: float, top_in: float = 0.06) -> tuple[Figure, Axes]:
    figure, bottom_in = Figure(figsize=(_WIDTH_IN, height_in)), 0.36
    box = (
        left_in / _WIDTH_IN,
        bottom_in / height_in,
        1 - (left_in + right_in) / _WIDTH_IN,
        1 - (bottom_in + top_in) / height_in,
    )
    axes = figure.add_axes(box)
    axes.xaxis.set_label_coords(box[0] + box[2] / 2, 0.16 / height_in, figure.transFigure)
    axes.yaxis.set_label_coords(0.14 / _WIDTH_IN, box[1] + box[3] / 2, figure.transFigure)
    return figure, axes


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
    ticks = _even_ticks(low, high)
    axes.set(xlim=(low, high), ylim=(len(labels) - 0.4, -0.6), xlabel=x_label)
    axes.set_yticks(range(len(labels)), labels)
    axes.set_xticks(ticks, [figures.plain(tick) for tick in ticks])
    axes.vlines(ticks, -1, len(labels), colors=_FAINT, linewidth=0.5, zorder=0)
    axes.spines["left"].set_visible(False)
    return figure, axes


def _bars(chart: Bars) -> Figure:
    labels, margins, words, passes = zip(*chart.bars, strict=True)
    low, high = min(0.0, *margins), max(0.0, *margins)
    room = (high - low) * (0.1 if all(passes) else 0.55)
    figure, axes = _rows(labels, low - (high - low) * 0.02, high + room, "Margin to the limit (dB)")
    for index, (margin_db, text, passing) in enumerate(zip(margins, words, passes, strict=True)):
        look: dict[str, Any] = (
            {"color": _COLOURS[0]} if passing else {"color": "#f8d9c4", "edgecolor": _ALARM, "linewidth": 0.9}
        )
        axes.barh(index, margin_db, 0.62, **look)
        axes.text(max(margin_db, 0) + (high - low) * 0.012, index + 0.2, text)
    axes.axvline(0, color=_INK, linewidth=1)
    return figure


def _stacks(chart: Stacks) -> Figure:
    members = list(dict.fromkeys(name for _, shares, _ in chart.stacks for name, _ in shares))[: len(_COLOURS) * 2]
    totals = [sum(share for _, share in shares) for _, shares, _ in chart.stacks]
    high = max(
        104.0,
        *(
            total * (1.15 if words.endswith("%") else 1.6)
            for total, (_, _, words) in zip(totals, chart.stacks, strict=True)
        ),
    )
    legend_in = 0.08 + 0.17 * math.ceil(len(members) / 4)
    figure, axes = _rows([label for label, _, _ in chart.stacks], 0, high, "Share of the limit (%)", legend_in)
    handles: dict[str, Any] = {}
    for index, (_, shares, words) in enumerate(chart.stacks):
        left = 0.0
        for name, share in shares:
            colour = _COLOURS[members.index(name) % len(_COLOURS)] if name in members else _FAINT
            handles[name] = axes.barh(index, share, 0.62, left, color=colour, edgecolor=_INK, linewidth=0.4)
            left += share
        beyond = 100 if 100 - 0.12 * high < left <= 100 and high > 112 else left
        axes.text(beyond + high * 0.012, index + 0.2, words)
    axes.axvline(100, color=_INK, linewidth=1)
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


def _log_axis(numbers: Sequence[float], most: int) -> tuple[tuple[float, float], list[float], list[str]]:
    logs = [math.log10(number) for number in numbers if number > 0]
    low, high = min(logs), max(logs)
    low, high = low - max(0.06 * (high - low), 0.08), high + max(0.06 * (high - low), 0.08)
    factors = (1, 2, 5) if 3 * (high - low) <= most else (1, 3) if 2 * (high - low) <= most else (1,)
    decades = range(math.floor(low), math.ceil(high) + 1, math.ceil((high - low) / most))
    ticks = [
        tick for decade in decades for factor in factors if low <= math.log10(tick := factor * 10.0**decade) <= high
    ]
    return (low, high), [math.log10(tick) for tick in ticks], [figures.plain(tick) for tick in ticks]


def _logs(numbers: Sequence[float]) -> list[float]:
    return [math.log10(number) if number > 0 else math.nan for number in numbers]


def _curves(chart: Curves) -> Figure:
    labels = [label for label, _ in (*chart.curves, *chart.marks)]
    figure, axes = _canvas(max(1.85, 0.5 + 0.17 * len(labels)), 0.62, min(max(_width_in(labels) + 0.5, 1.9), 3.2))
    spans = [span for _, marks in chart.marks for span in marks]
    points = [point for _, curve in chart.curves for point in curve]
    x_range, x_ticks, x_texts = _log_axis([*(x for x, _ in points), *(x for span in spans for x in span[:2])], 8)
    y_range, y_ticks, y_texts = _log_axis([*(y for _, y in points), *(span[2] for span in spans), chart.level or 0], 6)
    axes.set(xlim=x_range, ylim=y_range, xlabel=chart.x_label, ylabel=chart.y_label)
    axes.set_xticks(x_ticks, x_texts)
    axes.set_yticks(y_ticks, y_texts)
    axes.vlines(x_ticks, *y_range, colors=_FAINT, linewidth=0.5, zorder=0)
    axes.hlines(y_ticks, *x_range, colors=_FAINT, linewidth=0.5, zorder=0)
    if chart.level:
        axes.axhline(math.log10(chart.level), color=_INK, linewidth=1)
    handles = []
    for index, (_, curve) in enumerate(chart.curves):
        xs, ys = zip(*curve, strict=True)
        handles += axes.plot(
            _logs(xs), _logs(ys), color=_COLOURS[index % len(_COLOURS)], linestyle=_DASHES[index % len(_DASHES)]
        )
    for index, (_, marks) in enumerate(chart.marks):
        lows, highs, heights = (_logs(numbers) for numbers in zip(*marks, strict=True))
        if lows != highs:
            axes.hlines(heights, lows, highs, colors=_INK, linewidth=1.2)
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
                drawn[key] = _in_page_fonts(out.getvalue(), len(lab_fonts)) if target == "pdf" else out.getvalue()
    return drawn


def _in_page_fonts(svg: bytes, lab_fonts: int) -> bytes:
    families = ", ".join(["Report Text", "Report Symbols", *(f"Lab Font {index}" for index in range(lab_fonts))])
    return re.sub(rb"(<text style=\"[^\"]*?font-family: )[^;\"]*", rb"\g<1>" + families.encode(), svg)
