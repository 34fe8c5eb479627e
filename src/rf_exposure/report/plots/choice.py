"""Which plots a report has."""

from rf_exposure.evaluation.results import Results
from rf_exposure.report.plots.charts import Chart
from rf_exposure.report.plots.curves import against_distance, limits_against_frequency, thresholds_against_frequency
from rf_exposure.report.plots.margins import margins, shares_of_sums
from rf_exposure.wording.catalogue import Catalogue


def charts(results: Results, say: Catalogue) -> dict[str, Chart]:
    """By where each goes. If the margins would say nothing, the next plot takes their place on the first page."""
    found: dict[str, Chart | None] = {
        "summary": margins(results, say),
        "distance": against_distance(results, say),
        "limits": limits_against_frequency(results, say),
        "thresholds": thresholds_against_frequency(results, say),
        "sums": shares_of_sums(results, say),
    }
    present = {key: chart for key, chart in found.items() if chart is not None}
    if present and "summary" not in present:
        present["summary"] = present.pop(next(iter(present)))
    return present
