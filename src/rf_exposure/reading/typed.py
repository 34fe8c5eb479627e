"""Rows and questions as a case would type them, so that they are checked like any other part of one."""

from collections.abc import Mapping
from pathlib import PurePath

from rf_exposure.case.document.nodes import Items, Node, Pairs, Scalar
from rf_exposure.case.questions import rows_text
from rf_exposure.findings import Place
from rf_exposure.reading.questions.asking import Asked
from rf_exposure.reading.tables.table import Row


def nested(fields: Mapping[str, object]) -> dict[str, object]:
    """Turns dotted keys into nested ones."""
    found: dict[str, object] = {}
    records: dict[str, dict[str, object]] = {}
    for key, value in fields.items():
        outer, _, inner = key.partition(".")
        if inner:
            records.setdefault(outer, {})[inner] = value
        else:
            found[key] = value
    return found | records


def _node_of(value: object, place: Place) -> Node:
    if isinstance(value, Scalar | Pairs):
        return value
    if isinstance(value, list | tuple):
        return Items([_node_of(item, place) for item in value], place)
    if isinstance(value, dict):
        return pairs_of(value, place)
    return Scalar(str(value), place)


def pairs_of(fields: Mapping[str, object], place: Place) -> Pairs:
    """Turns fields into the nodes of a case. What has no place of its own gets this one."""
    pairs = Pairs(place)
    for key, value in nested(fields).items():
        pairs.put(key, _node_of(value, place))
    return pairs


def mode_fields(row: Row) -> dict[str, object]:
    """A row's fields, with its chains in place of their total."""
    fields: dict[str, object] = dict(row.fields)
    if "only" in row.fields:
        fields["only"] = row.text("only").replace(",", " ").replace(";", " ").replace("/", " ").split()
    if len(row.chains) > 1 and "power" in fields:
        del fields["power"]
        fields["chains"] = row.chains
        fields["correlated"] = str(row.correlated).lower()
        if all("gain" in chain for chain in row.chains):
            fields.pop("gain", None)
    return fields


def _answer_entry(name: str, question: Asked, mark: str) -> object:
    """An answer as a case types it: its name, with its changes if it has any."""
    changes = []
    for change in question.answers[name]:
        typed = {key: value for key, value in change.items() if key != "rows"}
        if change.get("rows", question.rows) != question.rows:
            typed["rows"] = rows_text(mark, (row.number for row in change["rows"]))
        changes.append(typed)
    if not changes:
        return name
    return {"name": name, "changes": changes}


def question_entries(question: Asked, mark: str) -> dict[str, object]:
    """A question as it stands under `questions`. `mark` tells its rows from those of other files."""
    entries: dict[str, object] = {
        "id": question.id,
        "code": question.code,
        "file": PurePath(question.place.file).name,
        "place": question.place.cell or "the whole file",
        "text": question.text,
        "rows": rows_text(mark, (row.number for row in question.rows)),
        "answers": [_answer_entry(name, question, mark) for name in question.answers],
        "assumed": question.assumed,
        "worst": question.worst,
        "layout": "true" if question.layout else None,
        "answer": question.answer,
    }
    return {key: value for key, value in entries.items() if value is not None}
