"""The rows of one table of an exhibit as modes: their rule, their results, and what they take from elsewhere."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from rf_exposure import numerals
from rf_exposure.assurance.exhibits import citing
from rf_exposure.assurance.exhibits.choosing import Choice, Reading, best_fit, readings, with_reading
from rf_exposure.assurance.exhibits.draft import Draft, DraftMode, Given, Printed
from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import Problems, Unreadable
from rf_exposure.case.document.shapes import Value
from rf_exposure.case.mode_fields import CLAIMED, MODE_FIELDS
from rf_exposure.case.tables.cells import is_bare_number
from rf_exposure.case.tables.headings import NAMES
from rf_exposure.case.tables.layout import Table
from rf_exposure.case.tables.powers import Figure
from rf_exposure.case.tables.roles import MAXIMUM
from rf_exposure.case.tables.rows import Row
from rf_exposure.findings import Place
from rf_exposure.model import BodyPart, Population
from rf_exposure.rules import registry
from rf_exposure.rules.bands import find_band
from rf_exposure.rules.channels import channel_range_mhz
from rf_exposure.rules.data.schema import Kind
from rf_exposure.rules.procedure import procedure_of
from rf_exposure.rules.yardstick import MOBILE_CM, NEAREST_CM

_ROWS_TRIED = 3
WAYS = ("power", "eirp", "erp", "field_strength")  # of declaring a power
# The distances that the rules themselves set. They are tried last, and never written into a draft.
_USUAL = Place(cell="the usual distance")
_USUAL_DISTANCES = [Scalar(numerals.length(cm), _USUAL) for cm in (MOBILE_CM, NEAREST_CM)]


@dataclass(frozen=True)
class Context:
    """`stated` has the figures of the exhibit's prose, by field. `text` is all of its words."""

    draft: Draft
    given: Given
    stated: Mapping[str, Sequence[Scalar]]
    text: str
    problems: Problems


def _why_unreadable(key: str, scalar: Scalar) -> str | None:
    shape = MODE_FIELDS.get(key) or CLAIMED.get(key.removeprefix("claimed."))
    if scalar.refused:
        return "Its cell cannot be read."
    try:
        if isinstance(shape, Value):
            shape.parse(scalar.text)
    except Unreadable as error:
        return error.problem
    return None


def _compared_power(row: Row, limit: Figure) -> Figure | None:
    """Beside a threshold in mW or dBm: the last power before it, in its own unit if there is one."""
    before = [one for one in row.powers if one.index < limit.index and one.role != "tune_up" and "±" not in one.text]
    alike = [one for one in before if one.in_decibels == limit.in_decibels] or before
    if not alike:
        return None
    compared = alike[-1]
    if compared.role == "erp":  # the conducted power takes its place if that is the greater
        compared = max([compared, *(one for one in alike if one.role in ("power", MAXIMUM))], key=lambda one: one.dbm)
    return replace(compared, role="claimed.value")


def _claim_groups(row: Row) -> dict[tuple[str, str], list[Figure]]:
    """By the market or the unit that tells one rule's columns from another's, and by population."""
    units = {one.column.unit for one in row.claims if one.role == "claimed.limit" and one.column.kind == "density"}
    limits = [one for one in row.claims if one.role == "claimed.limit"]
    groups: dict[tuple[str, str], list[Figure]] = {}
    for limit in limits:
        named = registry.markets_named(limit.column.heading)
        population = Population.OCCUPATIONAL if "occupational" in limit.column.meanings else ""
        groups.setdefault((named[0].id if named else limit.column.unit, population), [limit])
    if not groups:
        headings = [one.column.heading for one in row.claims]
        groups = {(market.id, ""): [] for heading in headings for market in registry.markets_named(heading)[:1]}
    groups = groups or {("", ""): []}
    for figure in (one for one in row.claims if one.role != "claimed.limit"):
        markets = [market.id for market in registry.markets_named(figure.column.heading)]
        same_unit = [key for key, own in groups.items() if own and own[0].column.unit == figure.column.unit]
        before_it = [key for key, own in groups.items() if own and own[0].index < figure.index]
        keys = [key for key in groups if key[0] in markets] or (same_unit if len(units) > 1 else []) or before_it[-1:]
        groups[(keys or list(groups))[0]].append(figure)
    for own in groups.values():
        has_a_result = any(one.role in ("claimed.value", "claimed.power_density") for one in own)
        compared = _compared_power(row, own[0]) if own and own[0].column.kind == "power" and not has_a_result else None
        if compared is not None:
            own.append(compared)
    return {key: own for key, own in groups.items() if own}


def _printed(figures: Sequence[Figure], rule: str, population: str, problems: Problems) -> Printed:
    """Of a result and its limit in several units, those in the limit's unit are taken."""
    found: dict[str, Scalar] = {}
    for figure in sorted(figures, key=lambda one: one.column.unit != figures[0].column.unit):
        why = _why_unreadable(figure.role, figure.scalar)
        if why is None:
            found.setdefault(figure.role.removeprefix("claimed."), figure.scalar)
        else:
            problems.note("result-not-read", f"This printed figure is not read: {why}", figure.place, "", "warning")
    return Printed(rule, population, found)


def _base_mode(row: Row, table: Table, number: int) -> DraftMode:
    """With the fields of the row itself. One that cannot be read is a gap."""
    heading = row.group or table.title
    name = row.text("name") or row.text("band") or row.text("frequency") or heading or "Mode"
    transmitter = row.text("transmitter") or row.group or row.text("name") or row.text("band") or heading
    mode = DraftMode(transmitter or f"Radio {number}", name, row.place, {})
    for key, scalar in row.fields.items():
        if key in NAMES or key.startswith("claimed"):
            continue
        why = _why_unreadable(key, scalar)
        if why is None:
            mode.fields[key] = scalar
        elif key != "band":
            mode.gaps[key] = f"The {key} in {scalar.place.cell} was not read. {why}"
    if "channel" in mode.fields:
        range_mhz = channel_range_mhz(mode.fields["channel"].text, row.text("band"), name, heading)
        channel = mode.fields.pop("channel")
        if range_mhz is not None:
            mode.fields["frequency"] = replace(channel, text=f"{numerals.span(*range_mhz)} MHz")
    return mode


def _needs(rule_names: Sequence[str]) -> tuple[bool, bool]:
    """Whether any of the rules needs a gain, and a distance."""
    rules = [registry.rule(name) for name in rule_names if name in registry.rule_ids()]
    if len(rules) < len(rule_names) or not rules or any(rule.kind == Kind.MPE for rule in rules):
        return True, True
    procedures = [procedure_of(rule) for rule in rules]
    return any(one.needs_gain for one in procedures), any(one.needs_distance for one in procedures)


def choice_among(key: str, stated: Sequence[Scalar], context: Context, usual: Sequence[Scalar] = ()) -> Choice:
    """The document's value comes before the user's. Of several in the document, none is taken on trust."""
    option = []
    if key in context.given.fields and len(stated) != 1:
        option = [Scalar(context.given.fields[key], Place(context.draft.file, cell=f"--{key}"))]
    fallback = stated[0] if len(stated) == 1 else next(iter(option), None)
    return Choice([*stated, *option, *([] if key in context.given.fields else usual)], fallback)


def _frequency_choice(mode: DraftMode, context: Context) -> tuple[str, Choice]:
    """A frequency moves no density or field, so the results cannot choose among several."""
    choice = choice_among("frequency", context.stated["frequency"], context)
    if choice.fallback is None and find_band(mode.name) is not None:
        band = Scalar(mode.name, mode.place)
        return "band", Choice([band], band)
    return "frequency", replace(choice, values=[choice.fallback] if choice.fallback else [])


def choices_for(mode: DraftMode, row: Row | None, headed: Sequence[Scalar], context: Context) -> dict[str, Choice]:
    """For each field that the row lacks or leaves in doubt. `headed` are distances that its headings name."""
    needs_gain, needs_distance = _needs(mode.rules)
    in_doubt = {} if row is None else row.choices
    choices = {}
    if "frequency" not in mode.fields and "band" not in mode.fields:
        key, choice = _frequency_choice(mode, context)
        choices[key] = choice
    if "distance" not in mode.fields and needs_distance:
        choices["distance"] = choice_among("distance", headed or context.stated["distance"], context, _USUAL_DISTANCES)
    if row is not None and is_bare_number(row.text("gain")):
        choices["gain"] = Choice(
            [replace(row.fields["gain"], text=f"{row.text('gain')} {unit}") for unit in ("dBi", "numeric")], None
        )
    elif "gain" not in mode.fields and "power" in mode.fields and needs_gain:
        choices["gain"] = choice_among("gain", context.stated["gain"], context)
    for key, values in in_doubt.items():
        if key == "distance" and "field_strength" in mode.fields:
            choices["measured_at"] = Choice(values, values[0])
        elif key == "distance" and key in choices:
            choices[key] = replace(choices[key], values=[*choices[key].values, *values])
        else:
            choices[key] = Choice([mode.fields.get(key), *values], mode.fields.get(key), needed=False)
    limb = re.search(r"extremit|limb", context.text, re.IGNORECASE)
    if limb and not needs_gain and any("limit" in printed.figures for printed in mode.printed):
        choices["body_part"] = Choice([None, Scalar(BodyPart.EXTREMITY, mode.place)], None, needed=False)
    return choices


def _why_open(key: str, stated: Sequence[Scalar | None]) -> str:
    found = [f"{one.text} ({one.place.cell})" for one in stated if one is not None and one.place is not _USUAL]
    if found:
        return f"The {key} is not settled: the document has {numerals.listed(found[:6])}."
    return f"No {key} was found."


def settled(mode: DraftMode, choices: Mapping[str, Choice], reading: Reading, context: Context) -> DraftMode:
    """With what was chosen, and a gap for each field that is needed and was not."""
    implied = {key: value for key, value in reading.items() if value is not None and value.place is _USUAL}
    mode = with_reading(mode, {key: value for key, value in reading.items() if key not in implied})
    gaps = {key: why for key, why in mode.gaps.items() if key not in mode.fields}
    for key, choice in choices.items():
        value = reading[key]
        if key in implied:
            gaps[key] = f"No {key} is stated that gives the printed results. They follow from {implied[key].text}."
            context.problems.note("value-chosen", gaps[key], Place(mode.place.file), "Check that.", "warning")
        elif value is None and choice.needed:
            gaps.setdefault(key, _why_open(key, context.stated.get(key, choice.values)))
        elif value is not None and value is not choice.fallback:
            problem = f"Of several readings, {key}: {value.text} is taken, as the table's results suggest."
            context.problems.note("value-chosen", problem, value.place, "Check that.", "warning")
    if not any(key in mode.fields or key in gaps for key in WAYS) and not any(
        "measured." in key for key in mode.fields
    ):
        gaps["power"] = "No power was found."
    if "field_strength" in mode.fields and "measured_at" not in mode.fields:
        gaps["measured_at"] = "The distance at which the field strength was measured was not found."
    if not mode.rules:
        gaps["rules"] = "No rule is cited."
    return replace(mode, gaps=gaps, implied=implied)


class _TableReader:
    def __init__(self, table: Table, rows: Sequence[Row], number: int, context: Context) -> None:
        self.rows = rows
        self.context = context
        self.bases = [_base_mode(row, table, number) for row in rows]
        self.groups = [_claim_groups(row) for row in rows]
        headed = [
            (column.at_distance, index)
            for index, column in enumerate(table.columns)
            if column.at_distance and column.field != "field_strength"
        ]
        self.headed = [
            Scalar(re.sub(r"(?<=\d)(?=[cm])", " ", text), table.header.place(index)) for text, index in headed[:1]
        ]

    def _mode(self, position: int, rule_of: Mapping[tuple[str, str], str], problems: Problems) -> DraftMode:
        context = self.context
        usual = context.given.population or Population.GENERAL
        printed = [
            _printed(figures, rule_of[key], key[1] or usual, problems)
            for key, figures in self.groups[position].items()
            if key in rule_of
        ]
        rules = tuple(dict.fromkeys(rule_of.values())) or citing.rules_without_results(context.text, context.given)
        eirp = self.rows[position].fields.get("claimed.eirp")
        if eirp is not None and printed:
            printed[0].figures.setdefault("eirp", eirp)
        return replace(self.bases[position], printed=[one for one in printed if one.figures], rules=rules)

    def _choices(self, position: int, mode: DraftMode) -> dict[str, Choice]:
        return choices_for(mode, self.rows[position], self.headed, self.context)

    def _rule_for(self, key: tuple[str, str]) -> str | None:
        """Of the rules that the results could be under, the one from which most of them follow."""
        positions = [position for position, groups in enumerate(self.groups) if key in groups][:_ROWS_TRIED]
        rules = citing.possible_rules(self.groups[positions[0]][key], self.context.text, self.context.given)
        if len(rules) < 2:
            return rules[0].id if rules else None

        def agreeing(rule_id: str) -> int:
            draft = self.context.draft
            modes = [(position, self._mode(position, {key: rule_id}, Problems())) for position in positions]
            return sum(best_fit(draft, mode, self._choices(position, mode)).agreeing for position, mode in modes)

        return max((rule.id for rule in rules), key=agreeing)

    def modes(self) -> list[DraftMode]:
        rule_of = {}
        for key in dict.fromkeys(key for groups in self.groups for key in groups):
            rule_id = self._rule_for(key)
            if rule_id is not None:
                rule_of[key] = rule_id
            else:
                problem = "No rule that fits these printed results is cited, so they are not read."
                self.context.problems.note("result-not-read", problem, self.rows[0].place, "Give --rules.", "warning")
        modes = [self._mode(position, rule_of, self.context.problems) for position in range(len(self.rows))]
        open_modes = [(mode, self._choices(position, mode)) for position, mode in enumerate(modes)]
        chosen = readings(self.context.draft, open_modes)
        found = [
            settled(*open_mode, reading, self.context) for open_mode, reading in zip(open_modes, chosen, strict=True)
        ]
        self._drop_limits_for_unknown_frequencies(found)
        return found

    def _drop_limits_for_unknown_frequencies(self, modes: Sequence[DraftMode]) -> None:
        """Limits that differ show that the rows do not share the one frequency that they were given from outside."""
        if any("frequency" in base.fields or "band" in base.fields for base in self.bases):
            return
        with_limit = [
            one for mode in modes for one in mode.printed if "limit" in one.figures and "band" not in mode.fields
        ]
        if len({(one.rule, one.figures["limit"].text) for one in with_limit}) > len({one.rule for one in with_limit}):
            problem = "The rows state no frequency, and their limits differ, so the limits are not checked."
            self.context.problems.note(
                "result-not-read", problem, self.rows[0].place, "Give each its frequency.", "warning"
            )
            for printed in with_limit:
                del printed.figures["limit"]


def modes_of(table: Table, rows: Sequence[Row], number: int, context: Context) -> list[DraftMode]:
    """`number` counts the tables, for a transmitter that has no name."""
    return _TableReader(table, rows, number, context).modes()
