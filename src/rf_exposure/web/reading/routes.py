"""The addresses at which a file is opened or read."""

from flask import Flask

from rf_exposure.web.lab.routes import add_change
from rf_exposure.web.reading import dropped, named
from rf_exposure.web.routing import Server, add_task
from rf_exposure.web.work import Work


def add_routes(app: Flask, server: Server) -> None:
    """Adds the addresses of these tasks."""
    add_task(app, "/pasted", server.quick, dropped.questions_of_pasted, dropped.PastedModes, server.setup)
    add_task(app, "/open", server.quick, dropped.open_case, dropped.Dropped, server.setup)
    add_task(app, "/read", server.slow, dropped.read, dropped.Dropped, server.setup)
    add_task(app, "/read/named", server.slow, named.show_named, Work, server.setup)
    add_change(app, "/read/layout", server, dropped.save_layout, dropped.Dropped)
    add_change(app, "/read/named/layouts", server, named.save_named_layouts, Work)
