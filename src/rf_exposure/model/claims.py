"""What an existing exhibit printed, for an audit."""

from dataclasses import dataclass

from rf_exposure.findings import Place


@dataclass(frozen=True, slots=True)
class Printed:
    """A figure from an existing exhibit. `step` is one unit of its last digit; both are in `unit`."""

    text: str
    number: float
    step: float
    unit: str


@dataclass(frozen=True, slots=True)
class Claim:
    field: str
    printed: Printed
    rule: str | None
    population: str | None
    place: Place
