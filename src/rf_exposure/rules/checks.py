"""The parts that a row is made of: a value against its limit, a term of a sum, a remark, a route."""

from collections.abc import Mapping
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
    """A stimulation ratio goes with the field, any other with power."""
    return 0.5 if basis == Basis.STIMULATION else 1.0


def margin_db(ratio: float, basis: Basis) -> float | None:
    """By how much the power may rise before the ratio is 1. A ratio of 0 has no margin."""
    if ratio == 0:
        return None
    return 0.0 - to_db(ratio) / power_exponent(basis)


@dataclass(frozen=True, slots=True)
class Check:
    """A value against its limit. `unconfirmed` names the tables whose unconfirmed figures it uses."""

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
        return margin_db(self.ratio, self.basis)

    @property
    def power_ratio(self) -> float:
        return float(self.ratio ** (1 / power_exponent(self.basis)))

    @property
    def met(self) -> bool:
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
        return in_english(self.said)


@dataclass(frozen=True, slots=True)
class Route:
    """One way to an exemption. With no `check` it does not apply, and `why_not` says so.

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

    @property
    def family(self) -> str:
        return self.part_of or self.method

    @property
    def exempts(self) -> bool:
        return self.check is not None and self.check.met and self.obstacle is None

    @property
    def title(self) -> str:
        return in_english(self.heading)

    @property
    def reason(self) -> str:
        return in_english(self.why_not)


@dataclass(frozen=True, slots=True)
class CapCheck:
    """A peak power against its cap. `actual_mw` is None where the case does not give enough to tell."""

    cap: Cap
    allowed_mw: float
    actual_mw: float | None
    max_gain_dbi: float | None

    @property
    def exceeded(self) -> bool:
        return self.actual_mw is not None and not within(self.actual_mw / self.allowed_mw)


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
        return in_english(self.heading)

    @property
    def extent(self) -> str:
        return in_english(self.reach)
