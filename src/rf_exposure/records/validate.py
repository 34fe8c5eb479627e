"""The software validation record: what the reference vectors gave on this installed copy."""

import platform
from collections.abc import Sequence
from importlib import metadata

from rf_exposure import numerals
from rf_exposure.model import Verdict
from rf_exposure.records.vectors import FILINGS, PROCEDURES, Vector
from rf_exposure.report.layout.grids import Column, Grid, grid, text_grid, verdict_column
from rf_exposure.rules import registry
from rf_exposure.version import __version__
from rf_exposure.wording.catalogue import built_in

_LIBRARIES = ("weasyprint", "jinja2", "matplotlib", "pyyaml", "openpyxl", "pypdf")
_ABOUT_FILINGS = (
    "A printed figure must be met within 1 % or half a unit of its last digit. "
    "The figures were transcribed by a model, and the slips are model-labelled."
)


def versions() -> dict[str, str]:
    own = {
        "rf-exposure": __version__,
        "Python": platform.python_version(),
        "System": f"{platform.system()} {platform.machine()}",
    }
    return own | {name: metadata.version(name) for name in _LIBRARIES}


def record_grids(found: Sequence[Vector]) -> list[Grid]:
    tables = [(table.id, table.cite, table.status) for table in registry.all_tables().values()]
    grids = [
        text_grid("Versions", ("Part", "Version"), versions().items()),
        text_grid("Status of each rule table", ("Table", "Cites", "Status"), tables),
    ]
    columns: list[Column[Vector]] = [
        Column("Vector", "", lambda vector: vector.subject, "t"),
        Column("Expected", "", lambda vector: vector.expected, "t"),
        Column("Obtained", "", lambda vector: vector.obtained, "t"),
        verdict_column(lambda vector: Verdict.PASS if vector.passed else Verdict.FAIL, built_in()),
    ]
    source: Column[Vector] = Column("Source", "", lambda vector: vector.source, "t")
    for group in dict.fromkeys(vector.group for vector in found):
        own = [vector for vector in found if vector.group == group]
        shown = [*columns, source] if group in (PROCEDURES, FILINGS) else columns
        notes = [_ABOUT_FILINGS] if group == FILINGS else []
        grids.append(grid(group, shown, own, notes))
    return grids


def outcome(found: Sequence[Vector]) -> str:
    failed = sum(not vector.passed for vector in found)
    total = numerals.counted(len(found), "reference vector")
    return f"{failed} of {total} differ: this copy is not valid." if failed else f"All {total} agree."
