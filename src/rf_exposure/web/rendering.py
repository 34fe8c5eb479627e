"""The workbench's own pages. Every value is escaped."""

import base64
from functools import cache
from typing import Any

import jinja2


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.PackageLoader("rf_exposure.web", "pages"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def page(name: str, /, **values: Any) -> str:
    """Renders one of the templates in pages/."""
    return _environment().get_template(name).render(values)


def data_url(media_type: str, content: bytes) -> str:
    """Gives a picture as an address that holds it, so that the server need not keep it."""
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
