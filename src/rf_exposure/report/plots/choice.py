"""Which plots a report has."""

from rf_exposure.evaluation.results import Results
from rf_exposure.report.plots.charts import Chart
from rf_exposure.report.plots.distance import against_distance
from rf_exposure.report.plots.frequency import limits_against_frequency, thresholds_against_frequency
from rf_exposure.report.plots.margins import margins
from rf_exposure.report.plots.sums import shares_of_sums
from rf_exposure.wording.catalogue import Catalogue


def charts(results: Results, say: Catalogue) -> dict[str, Chart]:
    """Lists the plots by where each goes.

    The compact form has none, and a plot that would say nothing beyond the tables is left out.
    """
    if results.case.report.compact:
        return {}
    found: dict[str, Chart | None] = {
        "summary": margins(results, say),
        "distance": against_distance(results, say),
        "limits": limits_against_frequency(results, say),
        "thresholds": thresholds_against_frequency(results, say),
        "sums": shares_of_sums(results, say),
    }
    wanted = {}
    for key, chart in found.items():
        if chart is not None:
            wanted[key] = chart
    return wanted
