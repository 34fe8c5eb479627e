"""A worker that loads WeasyPrint on a second core, while the command loads the rest of the tool and reads its case."""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from functools import partial
from typing import Any

from rf_exposure.findings import MachineError
from rf_exposure.report.writers import stylesheets
from rf_exposure.report.writers.pdf.writing import write_pdf
from rf_exposure.speed import spare_core
from rf_exposure.workers.pool import Pool, cores
from rf_exposure.workers.worker import Task


def _warm_up() -> None:
    """Makes an empty PDF, which loads the libraries, the fonts and the stylesheet that most reports use."""
    write_pdf(("", {}, {}), stylesheets.built_in("pdf"), None)


def _there_or_here(pool: Pool, task: Task, *arguments: Any) -> Any:
    """Runs a task in the worker. If that dies, or the machine fails it, the task is run in this process."""
    with suppress(MachineError):
        return pool.run(task, *arguments)
    return task(*arguments)


def _started() -> Pool | None:
    """Starts the worker, if there is a core for it. Only on Linux does a process start quickly enough to help."""
    if sys.platform == "linux" and cores() > 1:
        with suppress(OSError):  # the system may refuse another process
            return Pool(1, _warm_up, forked=True)
    return None


@contextmanager
def making_the_pdfs() -> Iterator[None]:
    """Has the worker make the PDFs that are asked for inside. It is for a program with one thread."""
    pool = _started()
    if pool is None:
        yield
        return
    with closing(pool), spare_core.offered(partial(_there_or_here, pool)):
        yield
