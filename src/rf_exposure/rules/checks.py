"""The parts that a row is made of: a value against its limit, a term of a sum, a remark, a route."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from rf_exposure.findings import Severity
from rf_exposure.model import Basis, Cap, Judgement
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.equations import Step
from rf_exposure.units import to_db, within
from rf_exposure.wording.catalogue import in_english
from rf_exposure.wording.phrases import Phrase, Words

QUOTIENT = "Q"  # the symbol of a value that its rule rounds to one decimal before it is compared


def power_exponent(basis: Basis) -> float:
    """The exponent with which a ratio grows with power: 0.5 for stimulation, which goes with the field, and else 1."""
    if basis == Basis.STIMULATION:
        return 0.5
    return 1.0


def margin_db(ratio: float, basis: Basis) -> float | None:
    """The decibels by which the power may rise before a ratio reaches 1. Returns None for a ratio of 0."""
    if ratio == 0:
        return None
    return 0.0 - to_db(ratio) / power_exponent(basis)


@dataclass(frozen=True, slots=True)
class Check:
    """A value compared with its limit. `unconfirmed` names the tables whose unconfirmed figures it uses."""

    basis: Basis
    symbol: str
    frequency_mhz: float
    value: float
    limit: float
    unit: str
    ratio: float
    tables: tuple[Table, ...]
    unconfirmed: tuple[str, ...]
    steps: tuple[Step, ...]

    @property
    def margin_db(self) -> float | None:
        """The decibels by which the power may rise before the limit is reached."""
        return margin_db(self.ratio, self.basis)

    @property
    def power_ratio(self) -> float:
        """The ratio expressed as one of powers, so that checks on different bases can be ranked."""
        return float(self.ratio ** (1 / power_exponent(self.basis)))

    @property
    def met(self) -> bool:
        """Whether the value is within its limit."""
        return within(self.ratio)


@dataclass(frozen=True, slots=True)
class Term:
    """What a mode adds to a sum. `working` is its arithmetic, as a reviewer keys it in.

    Only `evaluated` terms, of a valid calculation or measurement, can show that a limit is exceeded.
    """

    basis: Basis
    ratio: float
    working: str
    evaluated: bool = False
    tables: tuple[Table, ...] = ()
    steps: tuple[Step, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    judgement: Judgement | None = None


def greater_terms(first: Iterable[Term], second: Iterable[Term]) -> tuple[Term, ...]:
    """Merges two sets of terms, keeping the greatest term on each basis."""
    greatest: dict[Basis, Term] = {}
    for term in (*first, *second):
        if term.basis not in greatest or term.ratio > greatest[term.basis].ratio:
            greatest[term.basis] = term
    return tuple(greatest.values())


@dataclass(frozen=True, slots=True)
class Remark:
    """Something to say about a row, which becomes a finding. `field` is the input that it concerns.

    `cure` is for whoever edits the case. `next_step` is for the reader of the report, who has no case file.
    """

    code: str
    severity: Severity
    said: Phrase
    cure: str = ""
    field: str = ""
    next_step: Words | None = None

    @property
    def problem(self) -> str:
        """What the remark says, in English."""
        return in_english(self.said)


@dataclass(frozen=True, slots=True)
class Route:
    """The result of trying one way to an exemption. With no `check` it does not apply, and `why_not` says why.

    A route with an `obstacle` has figures, but cannot exempt. `min_distance_cm` is where it starts to exempt the
    source. `last_resort` marks a route that is shown, when it is not met, only for want of another.
    """

    method: str
    heading: Words
    check: Check | None = None
    why_not: Phrase | None = None
    term: Term | None = None
    obstacle: Remark | None = None
    remarks: tuple[Remark, ...] = ()
    details: Mapping[str, Any] = field(default_factory=dict)
    min_distance_cm: float | None = None
    judgement: Judgement | None = None
    last_resort: bool = False
    part_of: str = ""  # the procedure that it is a step of, where several routes make one threshold
    power_judgement: Judgement | None = None  # the judgement that lets a radiated power stand for the conducted one

    @property
    def family(self) -> str:
        """The procedure that the route is a step of, or else its own method."""
        return self.part_of or self.method

    @property
    def exempts(self) -> bool:
        """Whether the route exempts the source: its threshold is met, and nothing stands in the way."""
        return self.check is not None and self.check.met and self.obstacle is None

    @property
    def title(self) -> str:
        """The route's heading, in English."""
        return in_english(self.heading)

    @property
    def reason(self) -> str:
        """Why the route does not apply, in English."""
        return in_english(self.why_not)


@dataclass(frozen=True, slots=True)
class CapCheck:
    """A peak power compared with its cap. `actual_mw` is None where the case does not give enough to tell."""

    cap: Cap
    allowed_mw: float
    actual_mw: float | None
    max_gain_dbi: float | None

    @property
    def exceeded(self) -> bool:
        """Whether the power is known to be over the cap."""
        return self.actual_mw is not None and not within(self.actual_mw / self.allowed_mw)

    @property
    def is_spread(self) -> bool:
        """Whether a cap per MHz allows the mode more than its own figure, for the mode's bandwidth."""
        return self.allowed_mw > self.cap.power_mw


@dataclass(frozen=True, slots=True)
class Region:
    """A region around an aperture antenna, judged at its greatest density."""

    key: str
    heading: Phrase
    reach: Phrase | None
    step: Step
    ratio: float
    extent_steps: tuple[Step, ...]

    @property
    def name(self) -> str:
        """The region's heading, in English."""
        return in_english(self.heading)

    @property
    def extent(self) -> str:
        """How far the region reaches, in English."""
        return in_english(self.reach)
