"""Ctrl-C and SIGTERM. Python can drop the exception, as inside a finaliser, so the request is also remembered."""

import signal
import threading
from types import FrameType

_asked = threading.Event()


def _interrupt(number: int, frame: FrameType | None) -> None:
    _asked.set()
    raise KeyboardInterrupt


def install() -> None:
    """Handles SIGTERM and Ctrl-C, in the main thread of a program. A Ctrl-C that is being ignored stays ignored."""
    signal.signal(signal.SIGTERM, _interrupt)
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, _interrupt)


def raise_if_asked() -> None:
    """Raises KeyboardInterrupt if a stop was asked for. Call it in a loop that would otherwise never end."""
    if _asked.is_set():
        raise KeyboardInterrupt
