"""What a case, a lab's profile or the command line says about a file."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from rf_exposure.case.values.cells import Area
from rf_exposure.findings import Place
from rf_exposure.reading.tables.heads.roles import SOURCES


@dataclass(frozen=True)
class Layout:
    """What a lab's profile says of every file that has these `headings`. All go by their `spelling`."""

    headings: frozenset[str]
    columns: Mapping[str, str]
    units: Mapping[str, str]
    answers: Mapping[str, str]


@dataclass(frozen=True)
class Options:
    """How to read a file.

    `columns` and `units` go by the `spelling` of a heading. `inherited` has the mode fields that the rows would take
    from the case, as typed, and `given` those that stand in for what the file leaves out. `answers` go by the ids of
    questions, and `waived` has the codes of the case's waivers. Rows in `skipped` or outside `area` give no modes, and
    are left over.

    With `names_radios`, the file gives the transmitters too, and must keep the names in `names_in_use`. A file that is
    read for a `draft` is not read again, so only answers that are plain changes to the case can be offered.
    """

    columns: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    inherited: Mapping[str, str] = field(default_factory=dict)
    named_headings: Sequence[tuple[str, Place]] = ()  # those that must be in the file, each where it is named
    given: Mapping[str, str] = field(default_factory=dict)
    answers: Mapping[str, str] = field(default_factory=dict)
    layouts: Sequence[Layout] = ()
    waived: Collection[str] = ()
    sheets: tuple[str, ...] = ()
    area: Area | None = None
    skipped: Collection[int] = ()
    decimal_mark: str = ""
    names_radios: bool = False
    names_in_use: Collection[str] = ()
    draft: bool = False
    keeps_rows: bool = False  # rows that are plainly chains of one mode are asked about, and not joined

    def inherits(self, *keys: str) -> bool:
        """Whether the case gives the rows any of these fields."""
        return any(key in self.inherited for key in keys)

    @property
    def inherits_a_power(self) -> bool:
        """Whether the case gives the rows a power or a measured exposure."""
        return self.inherits(*SOURCES, "chains", "measured")

    def with_layouts_for(self, texts: Collection[str]) -> "Options":
        """Adds what the profile says of a file with these texts. What the case itself says comes first."""
        found = self
        for layout in self.layouts:
            if all(heading in texts for heading in layout.headings):
                columns, units = {**layout.columns, **found.columns}, {**layout.units, **found.units}
                found = replace(found, columns=columns, units=units, answers={**layout.answers, **found.answers})
        return found
