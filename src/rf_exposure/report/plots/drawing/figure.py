"""A chart as a matplotlib figure."""

from matplotlib.figure import Figure

from rf_exposure.report.plots.charts import Bars, Chart, Stacks
from rf_exposure.report.plots.drawing.curves import draw_curves
from rf_exposure.report.plots.drawing.rows import draw_bars, draw_stacks


def figure_of(chart: Chart) -> Figure:
    if isinstance(chart, Bars):
        return draw_bars(chart)
    if isinstance(chart, Stacks):
        return draw_stacks(chart)
    return draw_curves(chart)
