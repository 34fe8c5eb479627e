"""The one shape in which every procedure answers."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from rf_exposure import numerals
from rf_exposure.model import Basis, Judgement, Method, Mode, Verdict
from rf_exposure.rules.checks import CapCheck, Check, Region, Remark, Route, Term
from rf_exposure.rules.yardstick import Yardstick
from rf_exposure.wording.phrases import phrase

LIMIT_EXCEEDED = "limit-exceeded"
IN_AIR = (Method.FAR_FIELD, Method.APERTURE, Method.MEASURED)


@dataclass(frozen=True, slots=True)
class Row:
    """One mode, judged alone. `mode` holds the gain and distance at which it was judged, and `check` decides.

    A sum first tries its `terms`, and then its `least_terms`: for a source that is exempt and can also be calculated,
    those of the calculation. Only its `evaluated_terms` can make a sum fail. With no terms, none of its sums passes.
    """

    mode: Mode
    yardstick: Yardstick
    method: str
    verdict: Verdict
    check: Check | None = None
    checks: tuple[Check, ...] = ()
    terms: tuple[Term, ...] = ()
    least_terms: tuple[Term, ...] = ()
    evaluated_terms: tuple[Term, ...] = ()
    remarks: tuple[Remark, ...] = ()
    routes: tuple[Route, ...] = ()
    regions: tuple[Region, ...] = ()
    caps: tuple[CapCheck, ...] = ()
    min_distance_cm: float | None = None
    max_gain_dbi: float | None = None
    room: float = 1.0  # the share of the limit that simultaneous transmitters leave it
    details: Mapping[str, Any] = field(default_factory=dict)
    judgements: tuple[Judgement, ...] = ()  # those that it rests on
    passes_by_calculation: bool = False  # also where an exemption is what the row shows

    def __post_init__(self) -> None:
        if self.verdict == Verdict.PASS and (self.check is None or not self.check.met):
            raise ValueError(f"{self.mode.label} was to pass without a value that is within its limit")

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
        return self.method in (*IN_AIR, Method.MEASURED_SAR)

    @property
    def exceeds_limit(self) -> bool:
        """Whether it fails by its exposure. An unmet threshold is no limit, and nor is a power cap."""
        return self.has_remark(LIMIT_EXCEEDED)

    @property
    def rank(self) -> tuple[int, float]:
        """Greater is worse. A row with no figures is the worst of its verdict."""
        return self.verdict.severity, self.check.power_ratio if self.check else math.inf

    def has_remark(self, code: str) -> bool:
        return any(remark.code == code for remark in self.remarks)


def worst_check(checks: Iterable[Check]) -> Check | None:
    """The one with the least margin."""
    return max(checks, key=lambda check: check.power_ratio, default=None)


def verdict_on(worst: Check | None, valid: bool, obstacles: list[Remark]) -> tuple[Verdict, list[Remark]]:
    """The verdict on an exposure, and the remarks that explain it.

    An excess is a failure only if the method is `valid` for the source. Any obstacle stands in the way of a pass.
    """
    if worst is not None and not worst.met and valid:
        value, limit = numerals.compared(worst.value, worst.limit)
        key = "remarks.pulse_exceeded" if worst.basis == Basis.PULSE else "remarks.limit_exceeded"
        said = phrase(key, value=value, limit=limit, unit=numerals.unit(worst.unit))
        return Verdict.FAIL, [Remark(LIMIT_EXCEEDED, "error", said, "", "power"), *obstacles]
    if worst is None or obstacles or not valid:
        return Verdict.EVALUATE, obstacles
    return Verdict.PASS, []
