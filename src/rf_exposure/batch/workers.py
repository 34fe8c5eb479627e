"""Warm worker processes for a batch.

Each has a pipe of its own, so one that is killed mid-answer is seen at once. With the standard library's pools,
which share one queue, that can hang the batch.
"""

import multiprocessing
import os
import signal
import sys
import tempfile
from collections import deque
from collections.abc import Generator, Sequence
from contextlib import suppress
from multiprocessing.connection import wait
from pathlib import Path
from typing import Any

from rf_exposure.batch import interrupts
from rf_exposure.batch.job import Built, Settings, build_one
from rf_exposure.batch.outcome import broken
from rf_exposure.report.writers import scratch
from rf_exposure.speed import collector, spare_core

_DIED_TWICE = "Its worker process died twice. The machine may be short of memory: try -j 1."
_FORKING = sys.platform == "linux"
_MOST_ON_WINDOWS = 60  # it can wait on no more pipes at once


def cores() -> int:
    """Those that this process may use, where the system tells."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _serve(pipe: Any, inherited: Sequence[Any], settings: Settings, folder: Path) -> None:
    """Ends when its pipe closes, as it does if the parent dies.

    Its temporary files go in `folder`, which is removed by whichever of the two outlives the other.
    """
    for name in ("SIGINT", "SIGHUP", "SIGBREAK"):  # the terminal sends these to the parent too
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    for other in inherited:
        other.close()
    tempfile.tempdir = str(folder)
    with suppress(EOFError, ConnectionError):
        while True:
            path = pipe.recv()
            scratch.keep(folder)
            pipe.send(build_one(path, settings))
            collector.tidy_up()
    scratch.remove(folder)


def _in_parallel(paths: Sequence[Path], settings: Settings, jobs: int) -> Generator[Built, None, None]:
    context: Any = multiprocessing.get_context("fork" if _FORKING else "spawn")
    waiting = deque(paths)
    retried: set[Path] = set()
    processes: dict[Any, Any] = {}
    busy: dict[Any, Path] = {}
    folders: list[Path] = []

    def hand_out(pipe: Any) -> None:
        busy[pipe] = waiting.popleft()
        with suppress(ConnectionError):  # a dead worker shows when its answer is awaited
            pipe.send(busy[pipe])

    def start_worker() -> Any:
        ours, theirs = context.Pipe()
        inherited = [ours, *processes] if _FORKING else []
        folders.append(scratch.new_folder())
        process = context.Process(target=_serve, args=(theirs, inherited, settings, folders[-1]), daemon=True)
        process.start()
        processes[ours] = process
        theirs.close()
        return ours

    try:
        while waiting or busy:
            while waiting and len(busy) < jobs:
                hand_out(start_worker())
            interrupts.raise_if_asked()
            ready: list[Any] = wait(list(busy))
            for pipe in ready:
                path = busy.pop(pipe)
                try:
                    built = pipe.recv()
                except (EOFError, OSError):
                    if path in retried:
                        yield broken(str(path), _DIED_TWICE), {}
                    else:
                        retried.add(path)
                        waiting.append(path)
                    continue
                if waiting:
                    hand_out(pipe)
                yield built
    finally:
        for pipe, process in processes.items():
            process.kill()
            process.join()
            pipe.close()
        for folder in folders:
            scratch.remove(folder)


def build_all(paths: Sequence[Path], settings: Settings, jobs: int) -> Generator[Built, None, None]:
    """In the order in which they end."""
    if sys.platform == "win32":
        jobs = min(jobs, _MOST_ON_WINDOWS)
    if min(jobs, len(paths)) > 1:
        yield from _in_parallel(paths, settings, jobs)
        return
    for done, path in enumerate(paths):
        if done:
            collector.tidy_up()
        with spare_core.offered(is_idle=jobs > 1):
            built = build_one(path, settings)
        interrupts.raise_if_asked()  # WeasyPrint swallows one that comes while it draws an SVG
        yield built
