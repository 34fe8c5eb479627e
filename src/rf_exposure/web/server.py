"""The workbench's server, with its workers, from start to end."""

import logging
import secrets
import socket
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from typing import Any

from waitress.server import create_server

from rf_exposure import folders
from rf_exposure.findings import MachineError
from rf_exposure.web import reports
from rf_exposure.web.app import MAX_REQUEST_BYTES, make_app
from rf_exposure.web.editor import checking
from rf_exposure.web.guard import is_loopback
from rf_exposure.web.work import Setup, Work
from rf_exposure.workers.pool import Pool, cores

_THREADS = 48  # they only wait for workers
_FEWEST_WORKERS, _MOST_WORKERS = 2, 4


@dataclass(frozen=True)
class Serving:
    """`address` holds the token, if there is one. `server.run` answers until it is interrupted."""

    address: str
    token: str | None
    server: Any


def _a_starter() -> Work:
    return Work(text=(folders.STARTERS / "gateway.yaml").read_text("utf-8"))


def _warm_up_quick() -> None:
    checking.check(_a_starter(), Setup())
    checking.plot(_a_starter(), Setup())


def _warm_up_slow() -> None:
    reports.report(_a_starter(), Setup())


def _listening(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise MachineError(f"Cannot listen on {host}, port {port}: {error.strerror}. Try another --port.") from None


def _address(listening: socket.socket, token: str | None) -> str:
    host, port = listening.getsockname()[:2]
    if host in ("0.0.0.0", "::"):
        host = socket.gethostname()
    elif ":" in host:
        host = f"[{host}]"
    return f"http://{host}:{port}/" + ("" if token is None else f"?token={token}")


def token_for(host: str) -> str | None:
    """Makes a new token, or gives None on loopback, where none is needed."""
    return None if is_loopback(host) else secrets.token_urlsafe(24)


@contextmanager
def serving(host: str, port: int, setup: Setup, seconds: float, token: str | None) -> Iterator[Serving]:
    """Starts the server and its workers. Port 0 takes any that is free, and no task may take more than `seconds`."""
    logging.getLogger("waitress").setLevel(logging.ERROR)
    count = min(max(cores(), _FEWEST_WORKERS), _MOST_WORKERS)
    with ExitStack() as stack:
        listening = stack.enter_context(_listening(host, port))
        quick = stack.enter_context(closing(Pool(count, _warm_up_quick, seconds)))
        slow = stack.enter_context(closing(Pool(count, _warm_up_slow, seconds)))
        server = create_server(
            make_app(setup, quick, slow, token),
            sockets=[listening],
            threads=_THREADS,
            ident="rf-exposure",
            max_request_body_size=MAX_REQUEST_BYTES,
            # Past these, waitress would put a request or an answer in a file.
            inbuf_overflow=MAX_REQUEST_BYTES + 1,
            outbuf_overflow=MAX_REQUEST_BYTES + 1,
        )
        yield Serving(_address(listening, token), token, server)
        with suppress(OSError):
            server.close()
