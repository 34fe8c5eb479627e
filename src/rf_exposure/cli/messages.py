"""Prints messages on standard error."""

import sys

from rf_exposure.batch.messages import message_of, printable
from rf_exposure.cli.symbols import legible
from rf_exposure.findings import InputError


def say(text: str) -> None:
    """Prints a message on standard error, at once."""
    print(legible(printable(text), sys.stderr), file=sys.stderr, flush=True)


def say_errors(error: InputError) -> None:
    """Prints each error that was found in the input, with its place and its line."""
    for finding in error.errors:
        say(message_of(finding, with_line=True))
