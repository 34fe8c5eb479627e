"""Who may use the server: only its own page, and on a network only with the token."""

import hmac
import ipaddress
from urllib.parse import urlsplit

from flask import Flask, Response, redirect, request
from werkzeug.wrappers import Response as AnyResponse

from rf_exposure.web.rendering import page

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def is_loopback(host: str) -> bool:
    """Whether a name or an address can only be this machine's own."""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.casefold() == "localhost"


def _refused(why: str) -> Response:
    return Response(why, 403, mimetype="text/plain")


def _host_is_loopback() -> bool:
    """Whether the browser asked for a loopback name. If another site's name leads here, it sends that name."""
    try:
        return is_loopback(urlsplit(f"//{request.headers.get('Host', '')}").hostname or "")
    except ValueError:
        return False


def _is_from_another_site() -> bool:
    """Whether another site's page made the request. A link from elsewhere may open the page, and do no more."""
    origin = request.headers.get("Origin")
    if origin is not None:
        return origin.partition("://")[2].casefold() != request.headers.get("Host", "").casefold()
    return request.method != "GET" and request.headers.get("Sec-Fetch-Site", "same-origin") != "same-origin"


def _without_the_token(token: str) -> AnyResponse | None:
    """Answers a request that lacks the token, or that shows it in the address. Gives None for one that may go on.

    A browser shows it once, and then has a cookie. That is named by the port, since a host's ports share cookies.
    """

    def is_it(shown: str | None) -> bool:
        return hmac.compare_digest((shown or "").strip().encode(), token.encode())

    cookie = f"rf-exposure-{request.environ['SERVER_PORT']}"
    if request.path == "/" and is_it(request.args.get("token")):
        response = redirect("/")
        response.set_cookie(cookie, token, httponly=True, samesite="Lax")
        return response
    if is_it(request.cookies.get(cookie)) or is_it(request.headers.get("Authorization", "").removeprefix("Bearer")):
        return None
    if request.path == "/static/workbench.css":
        return None
    return Response(page("token.html"), 401, {"WWW-Authenticate": "Bearer"})


def guard(app: Flask, token: str | None) -> None:
    """Has every request checked. With a token the server may go by any name, since a name then gains nothing."""

    @app.before_request
    def check_the_caller() -> AnyResponse | None:
        if token is None and not _host_is_loopback():
            return _refused("This server answers only as localhost. To serve a network, start it with --host.")
        if _is_from_another_site():
            return _refused("This request comes from another site.")
        return None if token is None else _without_the_token(token)

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(HEADERS)
        return response


def is_private_connection() -> bool:
    """Whether nobody on the network can have read this request.

    It must come from this machine: from a browser that asked for localhost, or through a proxy here that the browser
    reached with TLS.
    """
    if not is_loopback(request.remote_addr or ""):
        return False
    return _host_is_loopback() or request.headers.get("Origin", "").startswith("https://")
