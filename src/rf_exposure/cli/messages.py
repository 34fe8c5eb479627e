"""Messages, on standard error."""

import sys

from rf_exposure.batch.messages import message_of, printable
from rf_exposure.cli.symbols import legible
from rf_exposure.findings import InputError


def say(text: str) -> None:
    print(legible(printable(text), sys.stderr), file=sys.stderr, flush=True)


def say_errors(error: InputError) -> None:
    for finding in error.errors:
        say(message_of(finding, with_line=True))
