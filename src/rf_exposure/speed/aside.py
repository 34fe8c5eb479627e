"""Doing one piece of work in a second process while this one gets on."""

import multiprocessing
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from typing import TypeVar

Answer = TypeVar("Answer")


def _can_fork() -> bool:
    """Forking is safe only on Linux, and with no other thread. A batch's workers have the cores busy already."""
    is_worker = multiprocessing.parent_process() is not None
    return sys.platform == "linux" and threading.active_count() == 1 and not is_worker


def _send_answer(work: Callable[[], object], receiving: Connection, sending: Connection) -> None:
    """A failure sends nothing: the first process then does the work itself, and meets the error there."""
    receiving.close()
    with suppress(Exception, KeyboardInterrupt):
        sending.send(work())


@contextmanager
def aside(work: Callable[[], Answer], parallel: bool) -> Iterator[Callable[[], Answer]]:
    """Gives a function that waits for the answer. If no second process can give it, the work is done here."""
    if not parallel or not _can_fork():
        yield work
        return
    receiving, sending = multiprocessing.Pipe(duplex=False)
    second = multiprocessing.get_context("fork").Process(target=_send_answer, args=(work, receiving, sending))
    with sending, suppress(OSError):
        second.start()

    def wait() -> Answer:
        try:
            answer: Answer = receiving.recv()
        except (EOFError, OSError):
            return work()
        return answer

    try:
        yield wait
    finally:
        receiving.close()
        if second.is_alive():
            second.kill()
            second.join()
