"""RF exposure appendices from a YAML case.

case = load_case("gateway.yaml")
results = evaluate(case)
build_report(results, "output")
"""

from importlib import import_module
from typing import TYPE_CHECKING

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

if TYPE_CHECKING:
    from rf_exposure.api import build_report, evaluate, load_case
    from rf_exposure.evaluation.results import Results
    from rf_exposure.findings import Finding, InputError, MachineError
    from rf_exposure.model import Case
else:
    _MODULES = {
        "Case": "model",
        "Finding": "findings",
        "InputError": "findings",
        "MachineError": "findings",
        "Results": "evaluation.results",
        "build_report": "api",
        "evaluate": "api",
        "load_case": "api",
    }

    def __getattr__(name: str) -> object:
        """Imports a public name when it is first used, so that a command starts before the whole package is loaded."""
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)

    def __dir__() -> list[str]:
        """Lists the public names too, for help() and for completion."""
        return sorted({*globals(), *__all__})
