"""From a file to a draft. Nothing is invented, and no reading is tried against the printed results."""

import hashlib
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from rf_exposure import numerals
from rf_exposure.case.document.files import Files
from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import Problems, Unreadable
from rf_exposure.case.document.shapes import Value
from rf_exposure.case.mode_fields import MODE_FIELDS
from rf_exposure.findings import Place
from rf_exposure.reading.basics import grouped, unique
from rf_exposure.reading.exhibits.citing import Citations
from rf_exposure.reading.exhibits.draft import Draft, DraftMode, Given, rules_of
from rf_exposure.reading.exhibits.identity import device_of
from rf_exposure.reading.exhibits.prose import rows_in_prose
from rf_exposure.reading.exhibits.results import add_results_in_words, printed_for
from rf_exposure.reading.exhibits.sums import printed_sums
from rf_exposure.reading.files.kinds import size_limit
from rf_exposure.reading.options import Options
from rf_exposure.reading.read import Reading, read_file
from rf_exposure.reading.tables.powers import AGREES_DB
from rf_exposure.reading.tables.table import NO_GAIN_DBI, Row
from rf_exposure.reading.vocabulary import spelling
from rf_exposure.rules import registry
from rf_exposure.rules.data.schema import Kind as RuleKind
from rf_exposure.rules.exemptions.procedure import procedure_of

_MOST_LISTED = 6


def needs_of(rule_names: Sequence[str]) -> set[str]:
    """Which of the gain and the distance some rules need. A market, or no rule at all, may need both."""
    rules = [registry.rule(name) for name in rule_names if name in registry.rule_ids()]
    if len(rules) < len(rule_names) or not rules or any(rule.kind == RuleKind.MPE for rule in rules):
        return {"gain", "distance"}
    needs = {"gain" for rule in rules if procedure_of(rule).needs_gain}
    return needs | {"distance" for rule in rules if procedure_of(rule).needs_distance}


def _why_missing(key: str, row: Row) -> str:
    found = [f"{one.text} ({one.place.cell})" for one in row.choices.get(key, ())]
    if len(found) > 1:
        return f"The {key} is not settled: the document has {numerals.listed(found[:_MOST_LISTED])}."
    return f"No {key} was found."


def gaps_of(mode: DraftMode) -> dict[str, str]:
    """Says why each field that a mode needs is missing."""
    row, needs = mode.row, needs_of(mode.rules)
    gaps = {}
    for key, fault in row.faults.items():
        if "claimed" not in key:
            gaps[key] = f"The {key} was not read. {fault.problem}"
    for key, scalar in row.fields.items():
        shape = MODE_FIELDS.get(key)
        try:
            if isinstance(shape, Value):
                shape.parse(scalar.text)
        except Unreadable as error:
            gaps[key] = f"The {key} in {scalar.place.cell} was not read. {error.problem}"
    is_needed = {
        "frequency": row.range_mhz is None,
        "power": not row.has_a_power,
        "measured_at": row.has("field_strength"),
        "gain": "gain" in needs and (row.has("power") or not row.has_a_power),  # a radiated power holds it
        "distance": "distance" in needs,
    }
    for key in is_needed:
        if is_needed[key] and not row.has(key):
            gaps.setdefault(key, _why_missing(key, row))
    if not mode.rules:
        gaps["rules"] = "No rule is cited."
    return gaps


def _mode(row: Row, citations: Citations, given: Given, problems: Problems) -> DraftMode:
    name = row.text("name") or row.text("band") or row.text("frequency") or row.entry.group or row.table.title
    mode = DraftMode(row.text("transmitter") or "Radio", name or "Radio", row)
    mode.printed = printed_for(row, citations, given.population, problems)
    assessed = {registry.market_id_of(printed.rule) for printed in mode.printed}
    # A result in prose is one market's, and the mode is in the others too.
    if not mode.printed or row.is_from_prose:
        mode.markets = tuple(name for name in citations.markets() if registry.market_id_of(name) not in assessed)
    if any(figure.column.kind == "field" for figure in row.claims) and mode.printed:
        row.fields.setdefault("compare", Scalar("e_field", row.claims[0].place))
    mode.gaps = gaps_of(mode)
    return mode


def _is_covered(row: Row, assessed: set[tuple[float, float]]) -> bool:
    """Whether one of some pairs of power and gain is no less than a row's power, and the gain in its own table."""
    if row.top_dbm is None:
        return False
    gain_dbi: float = NO_GAIN_DBI
    if row.table.having("gain") and row.gain_dbi is not None:
        gain_dbi = row.gain_dbi
    return any(row.top_dbm <= dbm + AGREES_DB and gain_dbi <= dbi + AGREES_DB for dbm, dbi in assessed)


def _without_supporting(modes: Sequence[DraftMode], reading: Reading) -> list[DraftMode]:
    """Leaves out a table with no results, if each row's band is assessed at no less power and gain."""
    with_results = {mode.row for mode in modes if mode.printed}
    assessed: dict[int, set[tuple[float, float]]] = {mode.row.band: set() for mode in modes}
    for row in with_results:
        if row.top_dbm is not None:
            assessed[row.band].add((row.top_dbm, row.gain_dbi or 0.0))
    needed = set(with_results)
    for question in reading.questions:
        if question.code == "chains" and with_results.isdisjoint(question.rows):
            needed.update(question.rows)
    kept = []
    for table, own in grouped(modes, lambda mode: mode.row.table).items():
        if all(mode.row not in needed and _is_covered(mode.row, assessed[mode.row.band]) for mode in own):
            problem = "This table is left out: it has no results, and a row of each band is assessed at no less power."
            reading.problems.note("table-read", problem, table.place)
        else:
            kept += own
    return kept


def _tell_names_apart(modes: Sequence[DraftMode]) -> None:
    """Adds the frequency, or else a number, to a name that a transmitter has twice, which a case would refuse."""
    counts = Counter((mode.transmitter.casefold(), mode.name.casefold()) for mode in modes)
    seen: Counter[tuple[str, str]] = Counter()
    for mode in modes:
        frequency = mode.row.text("frequency")
        if counts[mode.transmitter.casefold(), mode.name.casefold()] > 1 and frequency not in ("", mode.name):
            # A mode is shown after its transmitter, whose name it need not repeat.
            mode.name = frequency if mode.name == mode.transmitter else f"{mode.name}, {frequency}"
        key = mode.transmitter.casefold(), mode.name.casefold()
        seen[key] += 1
        if seen[key] > 1:
            mode.name = f"{mode.name} ({seen[key]})"


def read_draft(path: Path, given: Given, files: Files | None = None) -> Draft:
    """Drafts a case from a file. Raises InputError if the file cannot be read."""
    place = Place(str(path))
    content = (files or Files()).read(path, place, size_limit(path))
    options = Options(
        columns={spelling(heading): field for heading, field in given.columns},
        units={spelling(heading): unit for heading, unit in given.units},
        named_headings=[(heading, place) for heading, _ in given.columns],
        given=given.fields,
        layouts=given.layouts,
        names_radios=not given.one_radio,
        keeps_rows=given.keeps_rows,
        draft=True,
    )
    (reading,) = read_file(content, str(path), [(options, place)])
    problems = reading.problems
    problems.raise_if_any()
    device = {"name": Scalar(path.stem, Place(cell="the name of the file"))} | device_of(reading.ledger)
    draft = Draft(reading, f"r{hashlib.sha256(content).hexdigest()[:4]}", device, population=given.population)
    citations = Citations(reading.ledger, given.rules or given.rules_if_none)
    rows = reading.rows or rows_in_prose(reading.ledger, [], reading.kind, problems)
    draft.modes = _without_supporting([_mode(row, citations, given, problems) for row in rows], reading)
    add_results_in_words(draft.modes, reading)
    draft.sums = printed_sums(reading, draft.modes)
    _tell_names_apart(draft.modes)
    draft.editions = citations.editions(rules_of(draft.modes))
    draft.notes = unique(problems.notes)
    return draft
