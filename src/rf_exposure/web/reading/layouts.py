"""The layouts of the lab's profile: finding those for a dropped file, and saving another."""

from collections.abc import Mapping, Sequence
from typing import Any

from rf_exposure.case.document.files import Files
from rf_exposure.case.document.nodes import as_list, key_of
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.lab import read_profile
from rf_exposure.case.tables.table_reading import saved_layouts
from rf_exposure.findings import Place, refusal
from rf_exposure.reading.basics import flattened, shortened, unique
from rf_exposure.reading.options import Layout
from rf_exposure.reading.read import Reading
from rf_exposure.reading.vocabulary import spelling
from rf_exposure.web.lab.profile import current
from rf_exposure.web.lab.saving import Proposal, proposal_of, tried
from rf_exposure.web.work import Setup

_LONGEST_REMINDER = 100


def layouts_in_force(setup: Setup) -> list[Layout]:
    """Reads the layouts of the server's profile, if it has one. Raises InputError if they cannot be read."""
    problems, root = Problems(), None
    if setup.lab is not None:
        root = read_profile(setup.lab, Place(), Files(), problems)
    elif setup.folder is not None:
        root = current(setup).root
    layouts = saved_layouts(root, problems)
    problems.raise_if_any()
    return layouts


def has_a_saved_layout(reading: Reading) -> bool:
    """Whether a layout of the profile fits the file, and so had a say in how it was read."""
    if not reading.options.layouts:
        return False
    texts = {spelling(item.text) for item in reading.ledger.items()}
    return any(layout.headings <= texts for layout in reading.options.layouts)


def layout_of(
    reading: Reading, columns: Mapping[str, str], units: Mapping[str, str], answers: Mapping[str, str]
) -> dict[str, Any]:
    """Gives the layout of a dropped file, with those of the `answers` that are about its headings."""
    headings = unique(item.text for item in flattened(table.header for table in reading.tables) if item.text)
    stored = []
    for question in reading.questions:
        if question.layout and answers.get(question.id) in question.answers:
            about = shortened(question.text, _LONGEST_REMINDER)
            stored.append({"id": question.id, "answer": answers[question.id], "about": about})
    return {"headings": headings, "columns": columns, "units": units, "answers": stored}


def _add_to(saved: dict[str, Any], layout: Mapping[str, Any]) -> None:
    """Adds what a layout says to a saved one, in place of what that said of the same columns and questions."""
    for key in ("columns", "units"):
        for heading, value in layout.get(key, {}).items():
            earlier = saved.get(key, {})
            saved[key] = {name: own for name, own in earlier.items() if spelling(name) != spelling(heading)}
            saved[key][key_of(heading)] = value  # as the profile gives it back, or its comments could not be kept
    for answer in layout.get("answers", ()):
        others = [one for one in as_list(saved.get("answers")) if one["id"] != answer["id"]]
        saved["answers"] = [*others, answer]


def with_layouts(layouts: Sequence[Mapping[str, Any]], setup: Setup) -> Proposal:
    """Proposes the profile with these layouts. Raises InputError if they say nothing."""
    layouts = [one for one in layouts if one["headings"] and any(map(one.get, ("columns", "units", "answers")))]
    if not layouts:
        problem = "There is nothing to save: no column or unit was corrected, and no question on a heading is answered."
        raise refusal("missing", problem, Place())
    layouts_in_force(setup)  # none is added to a list that cannot be read
    profile = current(setup)
    values = profile.values()
    saved = values["layouts"] = as_list(values.get("layouts"))
    for layout in layouts:
        earlier = next((one for one in saved if as_list(one["headings"]) == layout["headings"]), None)
        if earlier is None:
            earlier = {"headings": layout["headings"]}
            saved.append(earlier)
        _add_to(earlier, layout)
    said = "The layout is saved in the lab's profile. From now on it serves every table that has these headings."
    return tried(proposal_of(profile, values, said), setup)
