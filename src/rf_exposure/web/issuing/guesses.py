"""Slowing down those who guess a passphrase."""

import math
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from werkzeug.exceptions import TooManyRequests

from rf_exposure.findings import InputError

_FIRST_WAIT_S, _LONGEST_WAIT_S = 2, 300
_FORGOTTEN_AFTER_S = 3600


class Guesses:
    """Lets one passphrase be tried at a time, and doubles the wait after each wrong one.

    A right one does not shorten the wait, or somebody with a key of their own could guess at another's in between.
    """

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self.clock = clock
        self.lock = threading.Lock()
        self.wait_s = 0.0
        self.last_wrong = -math.inf

    @contextmanager
    def one_more(self) -> Iterator[None]:
        """Encloses a try. Raises TooManyRequests, before it is made, if it comes too soon."""
        with self.lock:
            since_s = self.clock() - self.last_wrong
            if since_s < self.wait_s:
                left_s = math.ceil(self.wait_s - since_s)
                raise TooManyRequests(f"A wrong passphrase was given on this server. Wait {left_s} s, and try again.")
            if since_s > _FORGOTTEN_AFTER_S:
                self.wait_s = 0.0
            try:
                yield
            except InputError as error:
                if any(finding.code == "wrong-passphrase" for finding in error.errors):
                    self.wait_s = min(max(2 * self.wait_s, _FIRST_WAIT_S), _LONGEST_WAIT_S)
                    self.last_wrong = self.clock()
                raise
