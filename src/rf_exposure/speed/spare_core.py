"""One job on a core that would stand idle.

A lone report spends a fifth of its time importing matplotlib, and as long again importing WeasyPrint. With a second
core, the plots are drawn there meanwhile. Only on Linux does a process start quickly enough to gain by that.
"""

import multiprocessing
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from typing import Any, TypeVar

Made = TypeVar("Made")

_is_offered = False


@contextmanager
def offered(is_idle: bool) -> Iterator[None]:
    """Lets the first job inside take a core. Each further one would import its libraries anew."""
    global _is_offered
    _is_offered = is_idle and sys.platform == "linux"
    try:
        yield
    finally:
        _is_offered = False


def _work(job: Callable[[], object], ours: Any, theirs: Any) -> None:
    """Sends nothing if the job fails."""
    for stop in (signal.SIGINT, signal.SIGHUP, signal.SIGTERM):
        signal.signal(stop, signal.SIG_DFL)
    ours.close()
    with suppress(Exception):
        theirs.send(job())


@contextmanager
def started(job: Callable[[], Made]) -> Iterator[Callable[[], Made]]:
    """Gives a function that returns what the job makes.

    If no core is offered, or the job fails there, that function does the job itself, and so raises its errors.
    """
    global _is_offered
    if not _is_offered or threading.active_count() > 1:  # a fork copies no thread but its own
        yield job
        return
    _is_offered = False
    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe(duplex=False)
    process = context.Process(target=_work, args=(job, ours, theirs), daemon=True)

    def result() -> Made:
        try:
            made: Made = ours.recv()
        except (EOFError, OSError):
            return job()
        return made

    with closing(ours):
        with closing(theirs), suppress(OSError):  # the system may refuse another process
            process.start()
        try:
            yield result
        finally:
            if process.pid is not None:
                process.kill()
                process.join()
