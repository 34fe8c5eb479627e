"""When Python's garbage collector runs.

Importing the libraries and laying out a report make many objects, which all live until the report is written. Left
to itself, the collector looks through them again and again, and finds nothing to free.
"""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def off_until_exit() -> Iterator[None]:
    """Turns the collector off, in a process that ends with its command. A loop over files must call `tidy_up`."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()  # or Python would look through everything once more as it exits


def on_again() -> None:
    """Turns the collector on, for a command that runs for days, with threads that cannot each call `tidy_up`."""
    gc.enable()


def tidy_up() -> None:
    """Frees what one file's work has left. Where the collector is on, that is left to it."""
    if gc.isenabled():
        return
    gc.collect()
    if gc.get_freeze_count() == 0:
        gc.freeze()  # what outlives the first file is the libraries, which need never be looked at again
