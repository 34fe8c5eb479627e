"""What the server's addresses share: its workers, and the reading and answering of a request."""

import io
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

import msgspec
from flask import Flask, Response, abort, request, send_file

from rf_exposure.web.work import Download, Setup
from rf_exposure.workers.pool import Pool

Shape = TypeVar("Shape", bound=msgspec.Struct)


@dataclass(frozen=True)
class Server:
    """Verdicts have the `quick` workers to themselves, so that they never wait behind a report."""

    setup: Setup
    quick: Pool
    slow: Pool


def sent_as(shape: type[Shape]) -> Shape:
    """Reads the request's JSON, or answers that it cannot be read."""
    if not request.is_json:
        abort(415, "Send JSON.")
    try:
        return msgspec.json.decode(request.get_data(cache=False), type=shape)
    except (msgspec.MsgspecError, UnicodeError, RecursionError) as error:
        abort(400, f"The request cannot be read: {error}.")


def answer_with(value: object, status: int = 200) -> Response:
    """Answers with a file if the value is a Download, and otherwise with JSON."""
    if isinstance(value, Download):
        return send_file(io.BytesIO(value.content), as_attachment=True, download_name=value.name)
    return Response(msgspec.json.encode(value), status, mimetype="application/json")


def add_task(app: Flask, address: str, pool: Pool, task: Callable[..., Any], shape: type[Shape], setup: Setup) -> None:
    """Adds an address whose request is handed to a worker, as `task(sent, setup)`."""

    def run() -> Response:
        return answer_with(pool.run(task, sent_as(shape), setup))

    app.add_url_rule(address, address, run, methods=["POST"])
