"""Checks whether a table, a route or a method holds for a source. Outside its domain, none of them gives a pass."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from functools import cache
from pathlib import Path

from rf_exposure import numerals
from rf_exposure.model import BodyPart, Method, Mode, Population
from rf_exposure.rules.data.domain import Domain, domain_of
from rf_exposure.rules.data.schema import MethodData, Need, read_checked, slip
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.spectrum.ranges import Range
from rf_exposure.units import reactive_boundary_cm, strictly_within, within
from rf_exposure.wording.phrases import Phrase, phrase

_METHODS_FILE = Path(__file__).with_name("methods.yaml")


class Bound(Enum):
    """The respects in which a source can lie outside a domain."""

    POPULATION = "population"
    BODY_PART = "body_part"
    FREQUENCY = "frequency"
    NEAR_FIELD = "near_field"
    DISTANCE = "distance"
    BOTH_FIELDS = "both_fields"
    CONDUCTED_POWER = "conducted_power"
    EIRP = "eirp"


Breaches = dict[Bound, Phrase]  # each with a sentence that says what the domain is


@dataclass(frozen=True, slots=True)
class Situation:
    """A mode as it is used. `nearest_cm` is how near a person may come, whatever distance a rule takes for it."""

    mode: Mode
    nearest_cm: float
    population: Population


def situation_of(mode: Mode, population: Population) -> Situation:
    """The situation of a mode at its own distance. With none stated, or one such as `<5 mm`, a person may touch it."""
    if mode.floored_from_cm is not None:
        return Situation(mode, mode.floored_from_cm, population)
    if mode.distance_cm is None or mode.distance_is_bound:
        return Situation(mode, 0.0, population)
    return Situation(mode, mode.distance_cm, population)


def _of_distance(domain: Domain, distance_cm: float) -> Phrase | None:
    """Says why a distance is outside a domain, or returns None if it is inside."""
    if domain.nearest_cm > 0:
        nearest = numerals.length(domain.nearest_cm)
        if domain.includes_nearest and (distance_cm == 0 or not within(domain.nearest_cm / distance_cm)):
            return phrase("domain.from", distance=nearest)
        if not domain.includes_nearest and within(distance_cm / domain.nearest_cm):
            return phrase("domain.beyond", distance=nearest)
    if domain.includes_farthest and not within(distance_cm / domain.farthest_cm):
        return phrase("domain.up_to", distance=numerals.length(domain.farthest_cm))
    if not domain.includes_farthest and not strictly_within(distance_cm / domain.farthest_cm):
        return phrase("domain.under", distance=numerals.length(domain.farthest_cm))
    return None


def _of_near_field(domain: Domain, situation: Situation) -> Iterator[tuple[Bound, Phrase]]:
    """Yields the bound on the near field that a situation breaks, if it breaks one."""
    mode = situation.mode
    lowest_barred_mhz = max(mode.low_mhz, domain.near_field_top_mhz)
    if mode.high_mhz > domain.near_field_top_mhz and _is_inside(situation.nearest_cm, lowest_barred_mhz):
        yield Bound.NEAR_FIELD, phrase("domain.outside_near_field", distance=_boundary(lowest_barred_mhz))
    elif domain.both_fields and _lacks_a_field(mode) and _is_inside(situation.nearest_cm, mode.low_mhz):
        yield Bound.BOTH_FIELDS, phrase("domain.both_fields", distance=_boundary(mode.low_mhz))


def _lacks_a_field(mode: Mode) -> bool:
    """Whether a mode is measured, but not for both E and H."""
    return mode.measured is not None and None in (mode.measured.e_field_v_m, mode.measured.h_field_a_m)


def _is_inside(distance_cm: float, frequency_mhz: float) -> bool:
    """Whether a distance is inside the reactive near field, λ/2π."""
    return strictly_within(distance_cm / reactive_boundary_cm(frequency_mhz))


def _boundary(frequency_mhz: float) -> str:
    return numerals.least_distance(reactive_boundary_cm(frequency_mhz))


def _breaches(domain: Domain, situation: Situation) -> Breaches:
    mode = situation.mode
    found: Breaches = {}
    if mode.body_part not in domain.body_parts:
        if mode.body_part == BodyPart.IMPLANT:
            found[Bound.BODY_PART] = phrase("routes.not_for_implants")
        else:
            found[Bound.BODY_PART] = phrase("domain.other_body_part")
    found.update(_of_near_field(domain, situation))
    too_near_or_far = _of_distance(domain, situation.nearest_cm)
    if too_near_or_far is not None:
        found[Bound.DISTANCE] = too_near_or_far
    if Need.EIRP in domain.needs and mode.eirp_mw is None:
        found[Bound.EIRP] = phrase("remarks.not_calculated")
    if Need.CONDUCTED_POWER in domain.needs and not mode.conducted_known:
        found[Bound.CONDUCTED_POWER] = phrase("remarks.conducted_power_unknown")
    return found


def outside_table(table: Table, situation: Situation, range_mhz: Range | None) -> Breaches:
    """Finds each bound of a table that a source lies outside.

    Pass None as `range_mhz` to leave the frequency unchecked, where several tables share the range.
    """
    found: Breaches = {}
    if table.population not in (None, situation.population):
        found[Bound.POPULATION] = phrase("routes.not_for_this_population")
    if range_mhz is not None and not table.covers(*range_mhz):
        found[Bound.FREQUENCY] = phrase("routes.covers_only", range=numerals.span(table.low_mhz, table.high_mhz))
    found.update(_breaches(table.domain, situation))
    return found


@cache
def _methods() -> dict[str, MethodData]:
    return read_checked(_METHODS_FILE, dict[str, MethodData])


@cache
def _method_domains() -> dict[str, Domain]:
    try:
        return {name: domain_of(data.domain, {}) for name, data in _methods().items()}
    except ValueError as error:
        raise slip(_METHODS_FILE, str(error)) from None


def outside_method(method: Method, situation: Situation) -> Breaches:
    """Finds each bound of a method that a source lies outside."""
    return _breaches(_method_domains()[method], situation)


def coil_probe_cm() -> float:
    """The least distance at which a coil's fields can be measured without a warning."""
    probe = _methods()[Method.MEASURED].coil_probe
    if probe is None:
        raise slip(_METHODS_FILE, "`measured` has no `coil_probe`")
    return probe.nearest_cm
