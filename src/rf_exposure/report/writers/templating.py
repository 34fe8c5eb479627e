"""Jinja2, sandboxed, with a lab's templates ahead of the built-in ones."""

import traceback
from collections.abc import Mapping
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment

from rf_exposure.findings import Place, refusal
from rf_exposure.report.layout import text, typeset
from rf_exposure.report.layout.notation import Html, MathML
from rf_exposure.report.layout.packing import laid_out
from rf_exposure.report.sections.method import in_lines
from rf_exposure.report.writers.template_files import Templates
from rf_exposure.wording.catalogue import PLACEHOLDER, STANDING_TEXTS, Catalogue, built_in

_TEMPLATE = "template:"


@lru_cache(maxsize=4)
def _environment(templates: Templates) -> jinja2.Environment:
    sources = dict(templates.sources)

    def load(name: str) -> tuple[str, str, None] | None:
        """Finds a template. The file name given here is how its lines are known in a traceback."""
        if name not in sources:
            return None
        return sources[name], _TEMPLATE + name, None

    environment = ImmutableSandboxedEnvironment(
        loader=jinja2.FunctionLoader(load),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"lines": text.lines, "symbol": typeset.symbol, "css_content": text.css_content}
    environment.filters["in_lines"] = in_lines
    return environment


def _place_of(error: Exception, folder: Path, outermost: str) -> Place:
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        if frame.filename.startswith(_TEMPLATE):
            return Place(str(folder / frame.filename.removeprefix(_TEMPLATE)), frame.lineno)
    return Place(str(folder / outermost))


def _say(catalogue: Catalogue, key: str, /, **values: object) -> str:
    if key not in catalogue.entries:
        raise LookupError(f"the wording has no entry {key}")
    for name in PLACEHOLDER.findall(catalogue.entries[key]):
        if name not in values and key not in STANDING_TEXTS:
            raise LookupError(f"the entry {key} needs a value for {name}")
    texts = {}
    for name, value in values.items():
        texts[name] = str(value)
    return catalogue(key, **texts)


def render(templates: Templates, name: str, target: str, view: Mapping[str, Any], say: Catalogue | None = None) -> str:
    """Renders a template. `target` is pdf, docx or html. With no catalogue, the words are the built-in ones."""
    catalogue = say or built_in()
    maths = Html() if target == "pdf" else MathML()
    helpers = {
        "target": target,
        "say": partial(_say, catalogue),
        "laid_out": lambda grid: laid_out(grid, target, built_in_styles=templates.folder is None),
        "stated_equation": lambda equation: typeset.stated_equation(equation, maths),
        "worked_step": lambda step: typeset.worked_step(step, maths),
    }
    try:
        return _environment(templates).get_template(name).render({**view, **helpers})
    except Exception as error:
        if templates.folder is None:
            raise
        place = _place_of(error, Path(templates.folder), name)
        cure = "Mend the template. rf-exposure templates DIR copies out the built-in ones."
        raise refusal("template", f"The template cannot be rendered: {error}.", place, cure) from None
