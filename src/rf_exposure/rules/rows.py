"""The row: the result of judging one mode, which has the same shape whatever the method."""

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
    """The result of judging one mode by itself.

    `mode` holds the gain and distance at which it was judged, and `check` is the comparison that decides.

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
    judgements: tuple[Judgement, ...] = ()  # the lab's judgements that the verdict rests on
    passes_by_calculation: bool = False  # it may be true even where the row shows an exemption

    def __post_init__(self) -> None:
        if self.verdict == Verdict.PASS and (self.check is None or not self.check.met):
            raise ValueError(f"{self.mode.label} was to pass without a value that is within its limit")

    @property
    def transmitter(self) -> str:
        """The name of the mode's transmitter."""
        return self.mode.transmitter

    @property
    def frequency_mhz(self) -> float:
        """The frequency of the deciding check or, with no check, the mode's lowest."""
        if self.check is None:
            return self.mode.low_mhz
        return self.check.frequency_mhz

    @property
    def all_checks(self) -> tuple[Check, ...]:
        """The row's own checks, and then that of every route that has figures."""
        return (*self.checks, *(route.check for route in self.routes if route.check))

    @property
    def value(self) -> float | None:
        """The value of the deciding check, if there is one."""
        if self.check is None:
            return None
        return self.check.value

    @property
    def limit(self) -> float | None:
        """The limit or threshold of the deciding check, if there is one."""
        if self.check is None:
            return None
        return self.check.limit

    @property
    def ratio(self) -> float | None:
        """The ratio of the deciding check, if there is one."""
        if self.check is None:
            return None
        return self.check.ratio

    @property
    def margin_db(self) -> float | None:
        """The margin of the deciding check, if there is one."""
        if self.check is None:
            return None
        return self.check.margin_db

    @property
    def evaluated(self) -> bool:
        """Whether the row is compared with an exposure limit, and not with an exemption threshold."""
        return self.method in (*IN_AIR, Method.MEASURED_SAR)

    @property
    def exceeds_limit(self) -> bool:
        """Whether the row fails by its exposure.

        A threshold that is not met does not count, and nor does a power cap.
        """
        return self.has_remark(LIMIT_EXCEEDED)

    @property
    def rank(self) -> tuple[int, float]:
        """A key to sort rows by, in which greater is worse: the verdict, and then the ratio.

        A row with no figures is the worst of its verdict, unless other transmitters have used up its limit.
        """
        if self.check is not None:
            return self.verdict.severity, self.check.power_ratio
        if self.has_remark("no-room"):
            return self.verdict.severity, 0.0
        return self.verdict.severity, math.inf

    def has_remark(self, code: str) -> bool:
        """Whether the row has a remark with this code."""
        return any(remark.code == code for remark in self.remarks)


def worst_check(checks: Iterable[Check]) -> Check | None:
    """The check with the least margin, or None if there are none."""
    return max(checks, key=lambda check: check.power_ratio, default=None)


def verdict_on(worst: Check | None, valid: bool, obstacles: list[Remark]) -> tuple[Verdict, list[Remark]]:
    """Decides the verdict on an exposure, and returns it with the remarks that explain it.

    An excess is a failure only if the method is `valid` for the source. Any obstacle stands in the way of a pass.
    """
    if worst is not None and not worst.met and valid:
        value, limit = numerals.compared(worst.value, worst.limit)
        key = "remarks.limit_exceeded"
        if worst.basis == Basis.PULSE:
            key = "remarks.pulse_exceeded"
        said = phrase(key, value=value, limit=limit, unit=numerals.unit(worst.unit))
        return Verdict.FAIL, [Remark(LIMIT_EXCEEDED, "error", said, "", "power"), *obstacles]
    if worst is None or obstacles or not valid:
        return Verdict.EVALUATE, obstacles
    return Verdict.PASS, []
