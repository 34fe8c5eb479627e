"""A case as far as a file gives it: each value with its place, and a gap for each that was not found."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.findings import Finding, Place
from rf_exposure.model import Population
from rf_exposure.reading.basics import flattened, grouped, unique
from rf_exposure.reading.exhibits.kinds import Kind
from rf_exposure.reading.options import Layout
from rf_exposure.reading.questions.asking import Asked
from rf_exposure.reading.read import Reading
from rf_exposure.reading.tables.table import Row
from rf_exposure.reading.typed import mode_fields, question_entries


@dataclass(frozen=True)
class Given:
    """The user's word on what a file leaves out. `fields` are mode fields, and `columns` map a heading to one."""

    rules: tuple[str, ...] = ()
    population: str | None = None
    fields: Mapping[str, str] = field(default_factory=dict)
    columns: tuple[tuple[str, str], ...] = ()
    units: tuple[tuple[str, str], ...] = ()  # by heading
    rules_if_none: tuple[str, ...] = ()  # for a file that cites none, if the user names none either
    one_radio: bool = False  # the rows are for one transmitter
    keeps_rows: bool = False  # as in Options
    layouts: Sequence[Layout] = ()  # those of the lab's profile


@dataclass
class Printed:
    """What an exhibit printed for one mode, by the key under `claimed`, and the `rules` that it may be under."""

    rules: list[str]
    population: str
    figures: dict[str, Scalar]

    @property
    def rule(self) -> str:
        """The likeliest of its rules."""
        return self.rules[0]


@dataclass(eq=False)
class DraftMode:
    """A row as a mode. `gaps` say why a field is missing, and `markets` are those it is for if nothing is `printed`."""

    transmitter: str
    name: str
    row: Row
    printed: list[Printed] = field(default_factory=list)
    markets: tuple[str, ...] = ()
    gaps: dict[str, str] = field(default_factory=dict)

    @property
    def label(self) -> str:
        """Its name after its transmitter's, unless they are the same."""
        return ", ".join(unique([self.transmitter, self.name]))

    @property
    def rules(self) -> tuple[str, ...]:
        """The rules and markets that it is assessed under."""
        return tuple(unique([*(one.rule for one in self.printed), *self.markets]))

    @property
    def printed_places(self) -> set[Place]:
        """Where its printed figures stand."""
        return {figure.place for figure in flattened(printed.figures.values() for printed in self.printed)}


@dataclass(frozen=True)
class PrintedSum:
    """A sum that an exhibit printed for modes that transmit at the same time."""

    members: tuple[DraftMode, ...]
    total: Scalar
    limit: Scalar | None
    under: Printed  # the results of its first member

    @property
    def transmitters(self) -> tuple[str, ...]:
        """The transmitters of its members."""
        return tuple(mode.transmitter for mode in self.members)


@dataclass
class Draft:
    """A case as far as one file gives it. `mark` tells its rows from another file's. `notes` say how it was read."""

    reading: Reading
    mark: str
    device: dict[str, Scalar]
    modes: list[DraftMode] = field(default_factory=list)
    sums: list[PrintedSum] = field(default_factory=list)
    editions: dict[str, Scalar] = field(default_factory=dict)
    population: str | None = None
    notes: list[Finding] = field(default_factory=list)

    @property
    def file(self) -> str:
        """The name of the file."""
        return self.reading.ledger.file

    @property
    def has_results(self) -> bool:
        """Whether the file prints a result for any mode."""
        return any(mode.printed for mode in self.modes)

    @property
    def is_a_filed_exhibit(self) -> bool:
        """Whether the file is an exposure exhibit with printed results."""
        return self.reading.kind == Kind.EXHIBIT and self.has_results

    @property
    def questions(self) -> list[Asked]:
        """The questions about the rows that became modes, as they were read."""
        return [question for question in self.listed_questions if not question.is_kept]

    @property
    def listed_questions(self) -> list[Asked]:
        """The questions that the case lists: those, and the ones that only an edit of the rows can raise."""
        rows = {mode.row for mode in self.modes}
        return [question for question in self.reading.questions if not rows.isdisjoint(question.rows)]


def rules_of(modes: Sequence[DraftMode]) -> list[str]:
    """The rules and markets that any of the modes is assessed under."""
    return unique(flattened(mode.rules for mode in modes))


def population_of(modes: Sequence[DraftMode], given: str | None) -> str:
    """The population that the printed results and the user name: one of the two, or both."""
    found = {printed.population for printed in flattened(mode.printed for mode in modes)}
    if given is not None:
        found.add(given)
    if len(found) > 1:
        return "both"
    return min(found, default=Population.GENERAL)


def mode_entries(mode: DraftMode, all_rules: Sequence[str], population: str) -> dict[str, object]:
    """A mode as a case has it, without its name and its gaps."""
    left_out = ("name", "transmitter", "claimed.eirp", *mode.gaps)
    entries = {key: value for key, value in mode_fields(mode.row).items() if key not in left_out}
    if mode.rules and set(mode.rules) != set(all_rules):
        entries["only"] = list(mode.rules)
    claims = []
    for printed in mode.printed:
        claim: dict[str, object] = dict(printed.figures)
        if len(all_rules) > 1:
            claim["rule"] = printed.rule
        if population == "both":
            claim["population"] = printed.population
        claims.append(claim)
    if claims:
        entries["claimed"] = claims[0] if len(claims) == 1 else claims
    return entries


def sum_entries(printed: PrintedSum) -> dict[str, object]:
    """A printed sum as a case has it under `claimed`."""
    entries: dict[str, object] = {"sum": printed.total, "transmitters": [mode.label for mode in printed.members]}
    if printed.limit is not None:
        entries["limit"] = printed.limit
    return entries | {"rule": printed.under.rule, "population": printed.under.population}


def questions_entries(draft: Draft) -> list[dict[str, object]]:
    """The draft's questions as a case has them under `questions`."""
    return [question_entries(question, draft.mark) for question in draft.listed_questions]


def by_transmitter(modes: Sequence[DraftMode]) -> dict[str, list[DraftMode]]:
    """Groups modes under the spelling that comes first, since a case tells names apart in no letter case."""
    groups = grouped(modes, lambda mode: mode.transmitter.casefold())
    return {own[0].transmitter: own for own in groups.values()}
