"""One worker process, which runs one task at a time.

Each has a pipe of its own, so one that is killed mid-answer is seen at once. With the standard library's pools,
which share one queue, that can hang a batch.
"""

import multiprocessing
import os
import signal
import tempfile
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from rf_exposure import process
from rf_exposure.findings import InputError, MachineError
from rf_exposure.report.writers import scratch
from rf_exposure.speed import collector
from rf_exposure.workers.faults import OUT_OF_MEMORY, own_fault

Task = Callable[..., Any]


def _outcome(task: Task, arguments: tuple[Any, ...]) -> Any:
    """Runs a task, and gives what it returns, or else the error to raise in its place."""
    try:
        return task(*arguments)
    except InputError as error:
        return error
    except (MachineError, OSError, MemoryError, ImportError) as error:
        return MachineError(str(error) or OUT_OF_MEMORY)
    except Exception as error:
        return MachineError(own_fault(error))


def _serve(pipe: Any, inherited: Sequence[Any], folder: Path, leads_a_group: bool) -> None:
    """Answers tasks until the pipe closes, as it does if the parent dies.

    Temporary files go in `folder`, which is removed by whichever of the two outlives the other.
    """
    for name in ("SIGINT", "SIGHUP", "SIGBREAK"):  # the terminal sends these to the parent too
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if leads_a_group and hasattr(os, "setsid"):
        os.setsid()
    for other in inherited:
        other.close()
    process.claim()
    tempfile.tempdir = str(folder)
    with collector.off_until_exit(), suppress(EOFError, ConnectionError):
        while True:
            task, arguments = pipe.recv()
            scratch.keep(folder)
            pipe.send(_outcome(task, arguments))
            del arguments
            collector.tidy_up()
    scratch.remove(folder)


class Worker:
    """A process that runs tasks, with the pipe to it and its temporary folder.

    One that is `forked` starts warm, and has to close the `others`' pipes, which it inherits.
    One that `leads_a_group` takes any program that it has started, such as pandoc, with it when it is ended.
    """

    def __init__(self, forked: bool, leads_a_group: bool, others: Sequence["Worker"]) -> None:
        context: Any = multiprocessing.get_context("spawn")
        if forked:
            context = multiprocessing.get_context("fork")
        self.leads_a_group = leads_a_group
        self.pipe, theirs = context.Pipe()
        self.folder = scratch.new_folder()
        inherited = []
        if forked:
            others_pipes = []
            for other in others:
                others_pipes.append(other.pipe)
            inherited = [self.pipe, *others_pipes]
        arguments = (theirs, inherited, self.folder, leads_a_group)
        self.process = context.Process(target=_serve, args=arguments, daemon=True)
        self.process.start()
        theirs.close()

    def send(self, task: Task, *arguments: Any) -> None:
        """Hands it a task. If it is dead, that shows when its answer is awaited."""
        with suppress(ConnectionError):
            self.pipe.send((task, arguments))

    def end(self) -> None:
        """Kills it, and removes its temporary files."""
        if self.leads_a_group and hasattr(os, "killpg") and self.process.is_alive():
            with suppress(OSError):
                os.killpg(self.process.pid, signal.SIGKILL)
        self.process.kill()
        self.process.join()
        self.pipe.close()
        scratch.remove(self.folder)
