"""Warm worker processes. A task that takes too long is stopped by ending its worker, while the others go on."""

import multiprocessing
import os
import queue
import signal
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from rf_exposure.batch.messages import OUT_OF_MEMORY, own_fault
from rf_exposure.findings import InputError, MachineError
from rf_exposure.report.writers import scratch
from rf_exposure.speed import collector

_WARM_UP_S = 120


class TooSlow(Exception):
    """The task was stopped, or no worker came free for it."""


def _outcome(task: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
    """What the task gives, or the error to raise in its place."""
    try:
        return task(*arguments)
    except InputError as error:
        return error
    except (MachineError, OSError, MemoryError, ImportError) as error:
        return MachineError(str(error) or OUT_OF_MEMORY)
    except Exception as error:
        return MachineError(own_fault(error))


def _serve(pipe: Any, warm_up: Callable[[], None], folder: Path) -> None:
    """Ends when its pipe closes. It leads a group of its own, so that any program it has started ends with it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "setsid"):
        os.setsid()
    tempfile.tempdir = str(folder)
    with collector.off_until_exit(), suppress(EOFError, ConnectionError):
        _outcome(warm_up, ())
        collector.tidy_up()
        pipe.send(None)
        while True:
            task, arguments = pipe.recv()
            scratch.keep(folder)
            pipe.send(_outcome(task, arguments))
            del arguments
            collector.tidy_up()
    scratch.remove(folder)


class _Worker:
    def __init__(self, warm_up: Callable[[], None]) -> None:
        context = multiprocessing.get_context("spawn")  # the server has threads, which a fork would not copy
        self.pipe, theirs = context.Pipe()
        self.folder = scratch.new_folder()
        self.process = context.Process(target=_serve, args=(theirs, warm_up, self.folder), daemon=True)
        self.process.start()
        theirs.close()
        self.is_warm = False

    def answer_within(self, seconds: float) -> Any:
        if not self.pipe.poll(seconds):
            raise TooSlow(f"This took more than {seconds:g} s, and was stopped. Try it on the command line.")
        return self.pipe.recv()

    def run(self, task: Callable[..., Any], arguments: tuple[Any, ...], seconds: float) -> Any:
        if not self.is_warm:
            self.answer_within(_WARM_UP_S)
            self.is_warm = True
        self.pipe.send((task, arguments))
        return self.answer_within(seconds)

    def end(self) -> None:
        if hasattr(os, "killpg") and self.process.pid is not None and self.process.is_alive():
            with suppress(OSError):
                os.killpg(self.process.pid, signal.SIGKILL)
        self.process.kill()
        self.process.join()
        self.pipe.close()
        scratch.remove(self.folder)


class Pool:
    """For any number of threads. Each task has a worker to itself, for `seconds` at most."""

    def __init__(self, count: int, warm_up: Callable[[], None], seconds: float) -> None:
        self.warm_up = warm_up
        self.seconds = seconds
        self.closed = False
        self.workers = [_Worker(warm_up) for _ in range(count)]
        self.idle: queue.Queue[_Worker] = queue.Queue()
        for worker in self.workers:
            self.idle.put(worker)

    def _replaced(self, worker: _Worker) -> _Worker:
        worker.end()
        if self.closed:
            return worker
        fresh = _Worker(self.warm_up)
        self.workers[self.workers.index(worker)] = fresh
        return fresh

    def run(self, task: Callable[..., Any], *arguments: Any) -> Any:
        """Raises the task's InputError or MachineError, or TooSlow."""
        try:
            worker = self.idle.get(timeout=max(2 * self.seconds, _WARM_UP_S))
        except queue.Empty:
            raise TooSlow("The server is busy. Try again in a moment.") from None
        try:
            if not worker.process.is_alive():
                worker = self._replaced(worker)
            outcome = worker.run(task, arguments, self.seconds)
        except TooSlow:
            worker = self._replaced(worker)
            raise
        except (EOFError, OSError):
            worker = self._replaced(worker)
            raise MachineError("The worker process died. The server may be short of memory.") from None
        finally:
            self.idle.put(worker)
        if isinstance(outcome, InputError | MachineError):
            raise outcome
        return outcome

    def close(self) -> None:
        self.closed = True
        for worker in self.workers:
            worker.end()
