"""Where a table or a method holds, as its data states it."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from rf_exposure.model import BodyPart
from rf_exposure.rules.data.schema import DomainData, NearFieldData, Need

_DISTANCE = re.compile(r"(from|beyond|up to|under) (?:(\d+(?:\.\d+)?) cm|(\w+_cm))")


@dataclass(frozen=True, slots=True)
class Domain:
    """The bounds within which a table or a method holds, other than its frequencies and its population.

    Inside λ/2π it holds up to `near_field_top_mhz`, and then perhaps only with `both_fields` measured.
    """

    nearest_cm: float
    includes_nearest: bool
    farthest_cm: float
    includes_farthest: bool
    near_field_top_mhz: float
    both_fields: bool
    body_parts: tuple[BodyPart, ...]
    needs: tuple[Need, ...]


def _distances(typed: str, values: Mapping[str, float]) -> tuple[float, bool, float, bool]:
    """Reads a domain's distance into the nearest and whether it is included, then the farthest and whether it is."""
    if typed == "any":
        return 0.0, True, math.inf, True
    found = _DISTANCE.fullmatch(typed)
    if not found or (found[3] and found[3] not in values):
        raise ValueError(f"`distance` is `{typed}`, and must be any, or from, beyond, up to or under a distance")
    word, number, name = found.groups()
    distance_cm = values[name] if name else float(number)
    if word in ("from", "beyond"):
        return distance_cm, word == "from", math.inf, True
    return 0.0, True, distance_cm, word == "up to"


def _near_field(typed: str | NearFieldData) -> tuple[float, bool]:
    """Reads a domain's `near_field`: up to which frequency it holds inside λ/2π, and whether it needs both fields."""
    if isinstance(typed, NearFieldData):
        return typed.both_fields_up_to_mhz, True
    if typed == "never":
        return 0.0, False
    return math.inf, typed == "both-fields"


def domain_of(data: DomainData, values: Mapping[str, float]) -> Domain:
    """Builds a Domain from its data, whose distance may name one of the table's `values`.

    Raises ValueError for a mistake in the data.
    """
    body_parts = tuple(BodyPart) if data.body_part == "any" else tuple(data.body_part)
    return Domain(*_distances(data.distance, values), *_near_field(data.near_field), body_parts, tuple(data.needs))
