"""Which plots a report has."""

from rf_exposure.evaluation.results import Results
from rf_exposure.report.plots.charts import Chart
from rf_exposure.report.plots.distance import against_distance
from rf_exposure.report.plots.frequency import limits_against_frequency, thresholds_against_frequency
from rf_exposure.report.plots.margins import margins
from rf_exposure.report.plots.sums import shares_of_sums
from rf_exposure.wording.catalogue import Catalogue


def charts(results: Results, say: Catalogue, only_summary: bool = False) -> dict[str, Chart]:
    """By where each goes. A plot that would say nothing beyond the tables is left out."""
    found: dict[str, Chart | None] = {"summary": margins(results, say)}
    if not only_summary:
        found["distance"] = against_distance(results, say)
        found["limits"] = limits_against_frequency(results, say)
        found["thresholds"] = thresholds_against_frequency(results, say)
        found["sums"] = shares_of_sums(results, say)
    return {key: chart for key, chart in found.items() if chart is not None}
