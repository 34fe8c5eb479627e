"""A pool of warm workers. A batch gives it many tasks at once, and the workbench one from each of its threads."""

import os
import queue
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from multiprocessing.connection import wait
from typing import Any, TypeVar

from rf_exposure.findings import InputError, MachineError
from rf_exposure.workers import interrupts
from rf_exposure.workers.worker import Task, Worker

Item = TypeVar("Item")
_WARM_UP_S = 120
_MOST_ON_WINDOWS = 60  # it can wait on no more pipes at once
_DIED_TWICE = "Its worker process died twice. The machine may be short of memory: try -j 1."


class TooSlow(Exception):
    """The task was stopped, or no worker came free for it."""


def cores() -> int:
    """Counts the cores that this process may use, where the system tells."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _answer_within(worker: Worker, seconds: float | None) -> Any:
    if not worker.pipe.poll(seconds):
        raise TooSlow(f"This took more than {seconds:g} s, and was stopped. Try it on the command line.")
    return worker.pipe.recv()


class Pool:
    """Keeps `count` workers, and replaces any that dies. Close it to end them.

    Each worker first runs `warm_up`. With `seconds`, `run` stops a task that takes longer. Only a program that has no
    threads may have its workers `forked`, since a fork copies no thread but its own.
    """

    def __init__(
        self,
        count: int,
        warm_up: Callable[[], object] | None = None,
        seconds: float | None = None,
        forked: bool = False,
    ) -> None:
        self.warm_up, self.seconds, self.forked = warm_up, seconds, forked
        self.closed = False
        self.workers: list[Worker] = []
        self.warming: set[Worker] = set()
        self.idle: queue.Queue[Worker] = queue.Queue()
        if sys.platform == "win32":
            count = min(count, _MOST_ON_WINDOWS)
        try:
            for _ in range(count):
                self.idle.put(self._started())
        except BaseException:
            self.close()
            raise

    def _started(self) -> Worker:
        worker = Worker(self.forked, leads_a_group=self.seconds is not None, others=self.workers)
        self.workers.append(worker)
        if self.warm_up is not None:
            worker.send(self.warm_up)
            self.warming.add(worker)
        return worker

    def _replaced(self, worker: Worker) -> Worker:
        worker.end()
        if self.closed:
            return worker
        self.workers.remove(worker)
        self.warming.discard(worker)
        return self._started()

    def _send(self, worker: Worker, task: Task, *arguments: Any) -> None:
        if worker in self.warming:
            _answer_within(worker, _WARM_UP_S)
            self.warming.remove(worker)
        worker.send(task, *arguments)

    def run(self, task: Task, *arguments: Any) -> Any:
        """Runs one task, for any number of threads. Raises the task's InputError or MachineError, or TooSlow."""
        try:
            worker = self.idle.get(timeout=max(2 * (self.seconds or 0), _WARM_UP_S))
        except queue.Empty:
            raise TooSlow("The server is busy. Try again in a moment.") from None
        try:
            if not worker.process.is_alive():
                worker = self._replaced(worker)
            self._send(worker, task, *arguments)
            outcome = _answer_within(worker, self.seconds)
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

    def run_each(self, task: Task, items: Sequence[Item], *arguments: Any) -> Iterator[tuple[Item, Any]]:
        """Runs `task(item, *arguments)` for every item, and gives each with its outcome as it ends.

        An outcome may be an InputError or a MachineError. An item whose worker dies is tried once more.
        """
        waiting = deque(items)
        retried: list[Item] = []
        busy: dict[Any, tuple[Worker, Item]] = {}

        def hand_out() -> None:
            """Gives a waiting item to each idle worker."""
            while waiting and not self.idle.empty():
                worker, item = self.idle.get(), waiting.popleft()
                self._send(worker, task, item, *arguments)
                busy[worker.pipe] = worker, item

        hand_out()
        while busy:
            interrupts.raise_if_asked()
            pipe: Any = wait(list(busy))[0]
            worker, item = busy.pop(pipe)
            ended = []
            try:
                ended.append((item, pipe.recv()))
            except (EOFError, OSError):
                worker = self._replaced(worker)
                if item in retried:
                    ended.append((item, MachineError(_DIED_TWICE)))
                else:
                    retried.append(item)
                    waiting.append(item)
            self.idle.put(worker)
            hand_out()  # before the caller takes its time over this outcome
            yield from ended

    def close(self) -> None:
        """Ends every worker, whatever it is doing."""
        self.closed = True
        for worker in list(self.workers):
            worker.end()
