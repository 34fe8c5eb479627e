"""Jinja2, sandboxed, with a lab's templates ahead of the built-in ones."""

import traceback
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment

from rf_exposure.findings import Place, refusal
from rf_exposure.report.layout import typeset
from rf_exposure.report.layout.packing import laid_out
from rf_exposure.report.writers.template_files import Templates
from rf_exposure.wording.catalogue import Catalogue, built_in


@lru_cache(maxsize=4)
def _environment(templates: Templates) -> jinja2.Environment:
    sources = dict(templates.sources)
    environment = ImmutableSandboxedEnvironment(
        loader=jinja2.FunctionLoader(
            lambda name: (sources[name], f"template:{name}", None) if name in sources else None
        ),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"lines": typeset.lines, "symbol": typeset.symbol, "css_content": typeset.css_content}
    return environment


def render(templates: Templates, name: str, target: str, view: Mapping[str, Any], say: Catalogue | None = None) -> str:
    """`target` is pdf, docx or html. With no catalogue, the words are the built-in ones."""
    catalogue = say or built_in()
    maths = typeset.Html() if target == "pdf" else typeset.MathML()
    helpers = {
        "target": target,
        "say": lambda key, /, **values: catalogue(key, **{name: str(value) for name, value in values.items()}),
        "laid_out": lambda grid: laid_out(grid, target, built_in_styles=templates.folder is None),
        "stated_equation": lambda equation: typeset.stated_equation(equation, maths),
        "worked_step": lambda step: typeset.worked_step(step, maths),
    }
    try:
        return _environment(templates).get_template(name).render({**view, **helpers})
    except Exception as error:
        if templates.folder is None:
            raise
        frames = [
            frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.startswith("template:")
        ]
        file, line = name, None
        if frames:
            file, line = frames[-1].filename.removeprefix("template:"), frames[-1].lineno
        cure = "Mend the template. rf-exposure templates DIR copies out the built-in ones."
        raise refusal(
            "template",
            f"The template cannot be rendered: {error}.",
            Place(str(Path(templates.folder, file)), line),
            cure,
        ) from None
