"""What an existing exhibit printed, for an audit."""

from dataclasses import dataclass

from rf_exposure.findings import Place


@dataclass(frozen=True, slots=True)
class Printed:
    """A figure from an existing exhibit. `step` is one unit of its last digit; it and `number` are in `unit`."""

    text: str
    number: float
    step: float
    unit: str
    in_decibels: bool = False  # a power or a field that was printed in dB, so its last digit is a step in dB


@dataclass(frozen=True, slots=True)
class Claim:
    """A figure that an exhibit printed for one `field`, with the rule and the population if it names them."""

    field: str
    printed: Printed
    rule: str | None
    population: str | None
    place: Place


@dataclass(frozen=True, slots=True)
class ClaimedSum:
    """A printed sum, and the `limit` that it was compared with. `transmitters` is empty if the exhibit names none."""

    total: Claim
    limit: Claim | None = None
    transmitters: tuple[str, ...] = ()
