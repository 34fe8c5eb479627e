"""Hands a job to a process that was prepared for it on a core that would stand idle.

For a lone report, importing WeasyPrint takes about as long as all that comes before the PDF. `cli/main.py` has a
worker import it meanwhile, and offers that worker here.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

Made = TypeVar("Made")

_runners: list[Callable[..., Any]] = []


@contextmanager
def offered(runner: Callable[..., Any]) -> Iterator[None]:
    """Has `run` call `runner(job, *arguments)` for the jobs inside. It is for a program with one thread."""
    _runners.append(runner)
    try:
        yield
    finally:
        _runners.pop()


def run(job: Callable[..., Made], *arguments: Any) -> Made:
    """Does a job in the process that is offered, or else in this one."""
    if not _runners:
        return job(*arguments)
    made: Made = _runners[-1](job, *arguments)
    return made
