"""Each number of the rule data is changed in turn, and a vector of `validate` must notice."""

import re

import pytest

from rf_exposure import folders
from rf_exposure.findings import RuleDataError
from rf_exposure.records import vectors
from rf_exposure.rules import gate, registry
from rf_exposure.rules.data import schema
from rf_exposure.rules.data.load_market import load_market
from rf_exposure.rules.spectrum import bands, channels

RULES = folders.MARKETS.parent
DATA_FILES = [
    path
    for path in sorted(RULES.rglob("*.yaml"))
    if not {"vectors", "vectors.yaml", "wording"} & set(path.relative_to(RULES).parts)
]
NUMBER = re.compile(r"\d+(\.\d+)?")
# A number, a formula or a bound on the distance. Any other text with a digit in it is a name or a sentence.
FIGURES = re.compile(r"[-\d.*/^fG]+|(from|beyond|up to|under) [\d.]+ cm")


def changed(number, place, direction):
    """A channel's number moves by 2, which is the widest step of a run. Any other figure moves by 1 %."""
    if place[-1] in ("first", "last", "step"):
        return str(int(number) + 2 * direction)
    return f"{float(number) * (1 + direction / 100) or 0.01:.10f}"


def changed_texts(text, place, direction):
    if FIGURES.fullmatch(text) and "cited_as" not in place:
        for found in NUMBER.finditer(text):
            yield text[: found.start()] + changed(found[0], place, direction) + text[found.end() :]


def changed_data(data, direction, place=()):
    """Copies of the data with one number changed in each, whether a value or a key, and where that is."""
    if isinstance(data, str):
        for text in changed_texts(data, place, direction):
            yield (*place, text), text
    elif isinstance(data, list):
        for index, item in enumerate(data):
            for where, other in changed_data(item, direction, (*place, index)):
                copy = [*data[:index], other, *data[index + 1 :]]
                yield where, with_rows_joined(copy, index) if place[-1:] == ("bands",) else copy
    else:
        for key, item in data.items():
            for text in changed_texts(key, (*place, key), direction):
                yield (*place, key, text), {text if one == key else one: value for one, value in data.items()}
            for where, other in changed_data(item, direction, (*place, key)):
                yield where, data | {key: other}


def with_rows_joined(rows, index):
    """An edge moves in both of its rows, or the loader would refuse the gap and no vector would be tried."""
    low, high = rows[index]["mhz"]
    if index > 0:
        rows[index - 1] = rows[index - 1] | {"mhz": [rows[index - 1]["mhz"][0], low]}
    if index + 1 < len(rows):
        rows[index + 1] = rows[index + 1] | {"mhz": [high, rows[index + 1]["mhz"][1]]}
    return rows


def has_no_effect(data, where):
    """A run of one channel has no spacing, and the next run of BLE's index overrules one that is made longer."""
    if where[1:2] != ("runs",):
        return False
    run = data[where[0]]["runs"][where[2]]
    if where[3] == "mhz_per_number":
        return run["first"] == run["last"]
    return where[0] == "ble-index" and where[3] == "last" and int(run["last"]) < int(where[4]) <= 39


def forget(module):
    for value in vars(module).values():
        if hasattr(value, "cache_clear") and value.__module__ == module.__name__:
            value.cache_clear()


def market_vectors(folder, data, where):
    """Only this market is read again. The table that was changed is tried first, which keeps the test quick."""
    current = registry.market(folder.name)
    expected = vectors.read_vectors(current, "tables")
    changed_table = data["tables"][where[1]]["id"] if where[:1] == ("tables",) else None
    for edition in reversed(current.editions or [None]):
        market = load_market(folder, edition)
        for rule in market.rules.values():
            if changed_table in rule.tables:
                yield from vectors.table_vectors(rule.tables[changed_table], expected[changed_table])
        yield from vectors.rule_vectors(market)


def vectors_of(path, data, where):
    if path.name == "methods.yaml":
        forget(gate)
        return vectors.procedure_vectors(registry.market("fcc"))
    if path.name == "channels.yaml":
        forget(channels)
        return vectors.channel_vectors()
    if path.name in ("bands.yaml", "caps.yaml"):
        forget(bands)
        return vectors.band_vectors()
    return market_vectors(path.parent, data, where)


@pytest.fixture
def unnoticed(monkeypatch):
    """Gives the places of those changes to a file that every vector passes."""
    read_texts, in_place = schema.read_texts, {}
    monkeypatch.setattr(schema, "read_texts", lambda path: in_place.get(path) or read_texts(path))

    def find(path, direction, data=None):
        data = in_place[path] = data or read_texts(path)
        assert all(vector.passed for vector in vectors_of(path, data, ()))
        places = []
        for where, in_place[path] in changed_data(data, direction):
            try:
                if all(vector.passed for vector in vectors_of(path, data, where)) and not has_no_effect(data, where):
                    places.append(where)
            except RuleDataError:  # it stops every command, so it is noticed
                pass
        return places

    registry.markets()
    yield find
    for module in (gate, channels, bands):
        forget(module)


@pytest.mark.parametrize("path", DATA_FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_greater_number_is_noticed(path, unnoticed):
    assert unnoticed(path, +1) == []


def test_a_number_with_no_vector_is_found(unnoticed):
    path = folders.MARKETS / "kr/kr-mpe.yaml"
    data = schema.read_texts(path) | {"both_fields_up_to_mhz": "30"}
    assert [where[0] for where in unnoticed(path, +1, data)] == ["both_fields_up_to_mhz"]
