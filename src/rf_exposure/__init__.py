"""RF exposure appendices from a YAML case.

case = load_case("gateway.yaml")
results = evaluate(case)
build_report(results, "output")
"""

from rf_exposure.speed import collector

with collector.paused():
    from rf_exposure.api import build_report, evaluate, load_case
    from rf_exposure.evaluation.results import Results
    from rf_exposure.findings import Finding, InputError, MachineError
    from rf_exposure.model import Case
    from rf_exposure.version import __version__

__all__ = [
    "Case",
    "Finding",
    "InputError",
    "MachineError",
    "Results",
    "__version__",
    "build_report",
    "evaluate",
    "load_case",
]
