"""A validated case."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

from rf_exposure.findings import Finding, Place
from rf_exposure.model.claims import ClaimedSum
from rf_exposure.model.kinds import Population
from rf_exposure.model.mode import Judgement, Mode
from rf_exposure.model.questions import Question
from rf_exposure.model.settings import Lab, ReportSettings, unsigned

FORMAT = 1
DEFAULT_RULES = ("fcc",)


@dataclass(frozen=True, slots=True)
class Transmitter:
    """A radio, with its modes.

    An answer to a question may have created it: by splitting the transmitter named in `part_of`, or by adding a radio
    that the answer calls `added_as`.
    """

    name: str
    modes: tuple[Mode, ...]
    part_of: str = ""
    added_as: str = ""

    @property
    def typed_name(self) -> str:
        """The name that was typed in the case, before any answer split the transmitter."""
        return self.part_of or self.name


@dataclass(frozen=True, slots=True)
class Device:
    """The equipment under test. Some identifiers have a public field of their own; `identifier` gives any of them."""

    name: str
    model: str = ""
    manufacturer: str = ""
    description: str = ""
    serial_number: str = ""
    fcc_id: str = ""
    ic: str = ""
    pmn: str = ""
    hvin: str = ""
    fvin: str = ""
    hmn: str = ""
    device_class: str = ""
    other_identifiers: Mapping[str, str] = field(default_factory=dict, hash=False)

    def identifier(self, key: str) -> str:
        """Looks up an identifier by the key that a market lists in its `identifiers`.

        It is "" if the case gives none.
        """
        if key in _DEVICE_FIELDS:
            return str(getattr(self, key))
        return self.other_identifiers.get(key, "")

    def with_identifier(self, key: str, text: str) -> "Device":
        """A copy of the device with one identifier set."""
        if key in _DEVICE_FIELDS:
            own_field: dict[str, Any] = {key: text}
            return replace(self, **own_field)
        return replace(self, other_identifiers={**self.other_identifiers, key: text})


_DEVICE_FIELDS = {one.name for one in fields(Device)} - {"other_identifiers"}


@dataclass(frozen=True, slots=True)
class Waiver:
    """The lab's acceptance of a warning, with its reason. With no `transmitter` it holds for all of them."""

    code: str
    reason: str
    transmitter: str | None
    place: Place


@dataclass(frozen=True, slots=True)
class Inputs:
    """The parts of the user's files that a report used, as typed, without comments or paths.

    `case` is a whole case: the rows of tables stand in it as modes. `tables` holds those rows once more, by file.
    """

    case: Mapping[str, Any] = field(default_factory=dict)
    lab: Mapping[str, Any] = field(default_factory=dict)
    tables: tuple[tuple[str, tuple[Mapping[str, Any], ...]], ...] = ()


@dataclass(frozen=True, slots=True)
class Case:
    """A device and what it is to be judged by, as `load_case` gives it: checked, frozen, and in fixed units.

    `rules` holds rule ids and market names as they were asked for. Every mode already holds the fields that it
    inherits. `dataclasses.replace` makes a variant, which `evaluate` judges without checking it again.
    """

    file: str
    device: Device
    transmitters: tuple[Transmitter, ...]
    rules: tuple[str, ...] = DEFAULT_RULES
    populations: tuple[Population, ...] = (Population.GENERAL,)
    rss102_issue: int = 6
    simultaneous: tuple[tuple[str, ...], ...] | None = None  # None: the case does not say
    report: ReportSettings = field(default_factory=ReportSettings)
    lab: Lab = field(default_factory=Lab)
    confirmed_tables: tuple[str, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    reading_notes: tuple[Finding, ...] = ()
    inputs: Inputs = Inputs()
    files_read: Mapping[str, str] = field(default_factory=dict)  # path -> SHA-256 of the bytes that were read
    places: Mapping[str, Place] = field(default_factory=dict)
    judgements: tuple[Judgement, ...] = ()
    other_editions: Mapping[str, str] = field(default_factory=dict)
    claimed_sums: tuple[ClaimedSum, ...] = ()
    lab_file: str = ""  # if the profile has a file of its own
    questions: tuple[Question, ...] = ()  # about the files that its modes were read from
    kept_elsewhere: tuple[str, ...] = ()  # transmitters that a split has left out, as being for other markets

    @property
    def editions(self) -> dict[str, str]:
        """The edition to use of each standard that has several, by its key. One has a public field of its own."""
        return {"rss-102": str(self.rss102_issue), **self.other_editions}

    def with_editions(self, editions: Mapping[str, str]) -> "Case":
        """A copy of the case with these editions chosen. Other standards keep theirs."""
        others = {**self.editions, **editions}
        return replace(self, rss102_issue=int(others.pop("rss-102")), other_editions=others)

    @property
    def modes(self) -> Iterator[Mode]:
        """The modes of all transmitters, in the order of the case."""
        return (mode for transmitter in self.transmitters for mode in transmitter.modes)

    @property
    def combinations(self) -> tuple[tuple[str, ...], ...]:
        """The groups of transmitters that work at the same time. If the case does not say, they all do."""
        if self.simultaneous is None:
            return (tuple(transmitter.name for transmitter in self.transmitters),)
        return self.simultaneous

    @property
    def all_confirmed_tables(self) -> set[str]:
        """The rule tables that the case or the lab's profile lists by id as checked."""
        return {*self.confirmed_tables, *self.lab.confirmed_tables}

    @property
    def is_split(self) -> bool:
        """Whether each market gets a document of its own. The case's setting overrides the lab's."""
        if self.report.split is None:
            return self.lab.split
        return self.report.split

    @property
    def embeds_inputs(self) -> bool:
        """Whether the PDF holds the inputs and the results. The case's setting overrides the lab's."""
        if self.report.embed is None:
            return self.lab.embed
        return self.report.embed

    def without_signatures(self) -> "Case":
        """A copy of the case whose report leaves every signature blank."""
        report = replace(self.report, signatories=unsigned(self.report.signatories))
        return replace(self, report=report, lab=replace(self.lab, signatories=unsigned(self.lab.signatories)))

    def place_of(self, key: str) -> Place:
        """Where a key stands in the case file, or the file's first line if the key was not given."""
        return self.places.get(key, Place(self.file, 1))
