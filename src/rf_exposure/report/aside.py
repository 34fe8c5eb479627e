"""Doing one piece of work in a second process while this one gets on."""

import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

Answer = TypeVar("Answer")


@contextmanager
def aside(work: Callable[[], Answer], parallel: bool) -> Iterator[Callable[[], Answer]]:
    """Gives a function that waits for the answer. If the second process fails, or cannot be had, the work is done here.

    It forks, which is safe only on Linux and with no other thread.
    """
    if not parallel or sys.platform != "linux" or threading.active_count() > 1:
        yield work
        return
    reading, writing = os.pipe()
    try:
        child = os.fork()
    except OSError:
        child = -1
    if child == 0:
        try:
            os.close(reading)
            with open(writing, "wb") as pipe:
                pipe.write(pickle.dumps(work()))
        finally:
            os._exit(0)
    os.close(writing)
    with open(reading, "rb") as answers:

        def wait() -> Answer:
            try:
                return pickle.loads(answers.read())  # type: ignore[no-any-return]
            except (EOFError, pickle.UnpicklingError):
                return work()

        try:
            yield wait
        finally:
            if child > 0:
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)
