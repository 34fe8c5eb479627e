"""The one shape in which every procedure answers."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Final

from rf_exposure import figures
from rf_exposure.findings import Severity
from rf_exposure.model import Cap, Mode
from rf_exposure.rules.equations import Step
from rf_exposure.rules.tables import Table
from rf_exposure.units import to_db, within

PASS: Final = "pass"
FAIL: Final = "fail"
EVALUATE: Final = "evaluation-required"
VERDICTS = (PASS, EVALUATE, FAIL)

METHODS = (
    "far-field",
    "aperture",
    "measured",
    "measured-sar",
    "1-mw",
    "sar-based",
    "mpe-based",
    "v06-a",
    "v06-b",
    "v06-c",
    "eirp-exemption",
    "sar-exemption",
    "ipd-exemption",
    "low-power",
    "none",
)
STIMULATION: Final = "stimulation"
BASES = ("heating", STIMULATION, "whole-body", "local", "exemption", "sar", "1-mw")

# 47 CFR 2.1091(b) and 2.1093(b): a device nearer than this is portable, and up to 6 GHz SAR then decides.
MOBILE_CM = 20.0
SAR_TOP_MHZ = 6000.0
NEAREST_CM = 0.5


def is_mobile(mode: Mode) -> bool:
    """Whether it is known to be at 20 cm or more. `<30 cm` is not."""
    return not mode.distance_is_bound and bool(mode.distance_cm and within(MOBILE_CM / mode.distance_cm))


def stated_distance(mode: Mode) -> str:
    return ("<" if mode.distance_is_bound else "") + figures.length(mode.distance_cm or 0)


def worst_verdict(verdicts: Iterable[str]) -> str:
    return max(verdicts, key=VERDICTS.index, default=PASS)


def power_exponent(basis: str) -> float:
    """A stimulation ratio goes with the field, any other with power."""
    return 0.5 if basis == STIMULATION else 1.0


def margin_db(ratio: float, basis: str) -> float | None:
    return 0.0 - to_db(ratio) / power_exponent(basis) if ratio else None


@dataclass(frozen=True, slots=True)
class Check:
    """A value against its limit. `unconfirmed` names the tables whose unconfirmed figures it uses."""

    basis: str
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
    """What a mode adds to a sum. Only `evaluated` terms can show that a limit is exceeded."""

    basis: str
    ratio: float
    working: str
    evaluated: bool = False
    tables: tuple[Table, ...] = ()
    steps: tuple[Step, ...] = ()


@dataclass(frozen=True, slots=True)
class Remark:
    """Something to say about a row, which becomes a finding. `field` is the input that it concerns."""

    code: str
    severity: Severity
    problem: str
    cure: str = ""
    field: str = ""


@dataclass(frozen=True, slots=True)
class Route:
    """One way to an exemption. With no `check` it does not apply, and `reason` says why.

    A route with an `obstacle` has figures, but cannot exempt.
    """

    method: str
    title: str
    check: Check | None = None
    reason: str = ""
    term: Term | None = None
    obstacle: Remark | None = None
    remarks: tuple[Remark, ...] = ()
    details: Mapping[str, Any] = field(default_factory=dict)

    @property
    def exempts(self) -> bool:
        return self.check is not None and self.check.met and self.obstacle is None


@dataclass(frozen=True, slots=True)
class CapCheck:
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

    name: str
    extent: str
    step: Step
    ratio: float
    extent_steps: tuple[Step, ...]


@dataclass(frozen=True, slots=True)
class Row:
    """One mode under one rule. `mode` holds the gain and distance at which it was judged."""

    mode: Mode
    method: str
    verdict: str
    check: Check | None = None
    checks: tuple[Check, ...] = ()
    terms: tuple[Term, ...] = ()
    remarks: tuple[Remark, ...] = ()
    routes: tuple[Route, ...] = ()
    regions: tuple[Region, ...] = ()
    caps: tuple[CapCheck, ...] = ()
    min_distance_cm: float | None = None
    max_gain_dbi: float | None = None
    room: float = 1.0  # the share of the limit that simultaneous transmitters leave it
    details: Mapping[str, Any] = field(default_factory=dict)

    @property
    def transmitter(self) -> str:
        return self.mode.transmitter

    @property
    def frequency_mhz(self) -> float:
        return self.check.frequency_mhz if self.check else self.mode.low_mhz

    @property
    def all_checks(self) -> tuple[Check, ...]:
        """Its own, and then those of every route that has figures."""
        return (*self.checks, *(route.check for route in self.routes if route.check))

    @property
    def value(self) -> float | None:
        return self.check.value if self.check else None

    @property
    def limit(self) -> float | None:
        return self.check.limit if self.check else None

    @property
    def ratio(self) -> float | None:
        return self.check.ratio if self.check else None

    @property
    def margin_db(self) -> float | None:
        return self.check.margin_db if self.check else None

    @property
    def evaluated(self) -> bool:
        """Set against an exposure limit, and not against an exemption threshold."""
        return self.method in METHODS[:4]

    @property
    def rank(self) -> tuple[int, float]:
        """Greater is worse."""
        return VERDICTS.index(self.verdict), self.check.power_ratio if self.check else float("inf")


def unconfirmed_of(*tables: Table) -> tuple[str, ...]:
    return tuple(table.id for table in tables if not table.confirmed)
