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
    in_decibels: bool = False  # a power or a field that was printed so, and whose digits are therefore steps in dB


@dataclass(frozen=True, slots=True)
class Claim:
    field: str
    printed: Printed
    rule: str | None
    population: str | None
    place: Place


@dataclass(frozen=True, slots=True)
class ClaimedSum:
    """A printed sum, and the `limit` that it was held against. With no `transmitters` the exhibit names none."""

    total: Claim
    limit: Claim | None = None
    transmitters: tuple[str, ...] = ()
