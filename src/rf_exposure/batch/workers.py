"""Warm worker processes for a batch.

Each has a pipe of its own, so one that is killed mid-answer is seen at once. With the standard library's pools,
which share one queue, that can hang the batch.
"""

import multiprocessing
import os
import signal
import sys
from collections import deque
from collections.abc import Generator, Sequence
from contextlib import suppress
from multiprocessing.connection import wait
from pathlib import Path
from typing import Any

from rf_exposure.batch.job import Built, Settings, build_one
from rf_exposure.batch.outcome import broken
from rf_exposure.speed import collector

_DIED_TWICE = "Its worker process died twice. The machine may be short of memory: try -j 1."


def cores() -> int:
    """Those that this process may use, where the system tells."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _serve(pipe: Any, inherited: Sequence[Any], settings: Settings) -> None:
    """Ends when its pipe closes, as it does if the parent dies."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    for other in inherited:
        other.close()
    with suppress(EOFError, ConnectionError):
        while True:
            pipe.send(build_one(pipe.recv(), settings))
            collector.tidy_up()


def _in_parallel(paths: Sequence[Path], settings: Settings, jobs: int) -> Generator[Built, None, None]:
    forking = sys.platform == "linux"
    context: Any = multiprocessing.get_context("fork" if forking else "spawn")
    waiting = deque(paths)
    retried: set[Path] = set()
    processes: dict[Any, Any] = {}
    busy: dict[Any, Path] = {}

    def hand_out(pipe: Any) -> None:
        busy[pipe] = waiting.popleft()
        with suppress(ConnectionError):  # a dead worker shows when its answer is awaited
            pipe.send(busy[pipe])

    def start_worker() -> Any:
        ours, theirs = context.Pipe()
        inherited = [ours, *processes] if forking else []
        process = context.Process(target=_serve, args=(theirs, inherited, settings), daemon=True)
        process.start()
        processes[ours] = process
        theirs.close()
        return ours

    try:
        while waiting or busy:
            while waiting and len(busy) < jobs:
                hand_out(start_worker())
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


def build_all(paths: Sequence[Path], settings: Settings, jobs: int) -> Generator[Built, None, None]:
    """In the order in which they end."""
    if min(jobs, len(paths)) > 1:
        yield from _in_parallel(paths, settings, jobs)
        return
    for done, path in enumerate(paths):
        if done:
            collector.tidy_up()
        yield build_one(path, settings)
