"""Finds the conditions of use that changed. They are compared as a report prints them, rounded to the safe side."""

from collections.abc import Callable, Iterable, Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.conditions import Conditions, Need, together
from rf_exposure.evaluation.results import Results
from rf_exposure.model import Mode, Population, Verdict
from rf_exposure.records.diffing import words
from rf_exposure.records.diffing.aspects import Aspect, Checklist, Listing, Statement, as_entries
from rf_exposure.records.diffing.changes import Change, ConditionChanges
from rf_exposure.records.diffing.pairing import Pair, gathered
from rf_exposure.report.sections.conclusion.uses import dbm_text, gain_text, least_gain_text, loss_text
from rf_exposure.rules import registry
from rf_exposure.rules.spectrum.ranges import range_of, without
from rf_exposure.units import round_down
from rf_exposure.wording.catalogue import built_in

Use = tuple[str, Population]  # a market's id, and a population


def _frequencies(need: Need) -> str:
    allowed = without([range_of(need.mode)], need.left_out_mhz)
    return ", ".join(words.frequencies(low_mhz, high_mhz) for low_mhz, high_mhz in allowed)


def _distance(need: Need) -> str:
    distance_cm = need.condition.distance_cm
    if distance_cm is None:
        return words.NOT_STATED
    if distance_cm == 0:
        return "In contact"
    return f"At least {numerals.length(distance_cm)}"


def _power(need: Need) -> str:
    limits = []
    if need.power.conducted_mw:
        limits.append(f"{', '.join(map(dbm_text, need.power.conducted_mw))} dBm conducted")
    if need.power.eirp_mw is not None:
        limits.append(f"{dbm_text(need.power.eirp_mw)} dBm EIRP")
    if not limits:
        return "As tested"
    return f"At most {numerals.listed(limits)}"


def _gain(need: Need) -> str:
    antenna = need.condition.antenna
    if antenna.is_floor:
        return f"At least {least_gain_text(antenna.gains_dbi[0])} dBi"
    if antenna.gains_dbi:
        return f"At most {', '.join(map(gain_text, antenna.gains_dbi))} dBi"
    if need.mode.solve_gain:
        return "Any"
    if need.mode.measured or need.mode.radiated:
        return "As tested"
    return words.NOT_STATED


def _cable_loss(need: Need) -> str:
    antenna = need.condition.antenna
    if antenna.is_floor:
        return f"At most {numerals.plain(round_down(antenna.cable_loss_db, 2))} dB"
    return f"At least {loss_text(antenna.cable_loss_db)} dB"


def _reflector(need: Need) -> str:
    diameter_cm = need.condition.antenna.reflector_cm
    return "No condition" if diameter_cm is None else numerals.length(diameter_cm)


def _duty_cycle(need: Need) -> str:
    return f"At most {numerals.percent_down(need.condition.duty_cycle)} %"


def _uncorrelated(need: Need) -> str:
    return words.yes_or_no(need.condition.antenna.uncorrelated)


def _body_part(need: Need) -> str:
    return words.BODY_PARTS[need.condition.body_part]


def _bandwidth(need: Need) -> str:
    if need.condition.bandwidth_mhz is None:
        return "Any"
    return f"At least {numerals.frequency(need.condition.bandwidth_mhz)}"


def _spacing(need: Need) -> str:
    if need.condition.antenna_spacing_cm is None:
        return "No condition"
    return f"At least {numerals.length(need.condition.antenna_spacing_cm)}"


def _partners(need: Need) -> str:
    """Words the others that may transmit with the mode, in an order that does not depend on the case's."""
    groups = []
    for group in need.condition.combinations:
        groups.append(" + ".join(sorted(name for name in group if name != need.mode.transmitter)))
    return "; ".join(sorted(groups)) or "No other transmitter"


def _keep_out(need: Need) -> str:
    return "; ".join(built_in()(f"regions.{region}") for region in need.condition.keep_out) or "No region"


def _as_printed(label: str, paths: Sequence[str], text: Callable[[Need], str]) -> Aspect[Need]:
    """Makes an aspect that is compared by its printed text, and not by the figures behind that."""
    return Aspect(label, tuple(paths), text, meaning=text)


_OF_A_MODE = [
    _as_printed("Frequency", ["left_out_mhz"], _frequencies),
    _as_printed("Distance", ["condition.distance_cm"], _distance),
    _as_printed("Power, with tune-up", ["power.conducted_mw", "power.eirp_mw"], _power),
    _as_printed("Antenna gain", ["condition.antenna.gains_dbi", "condition.antenna.is_floor"], _gain),
    _as_printed("Reflector diameter", ["condition.antenna.reflector_cm"], _reflector),
    _as_printed("Cable loss", ["condition.antenna.cable_loss_db"], _cable_loss),
    _as_printed("Chains must be uncorrelated", ["condition.antenna.uncorrelated"], _uncorrelated),
    _as_printed("Duty cycle", ["condition.duty_cycle"], _duty_cycle),
    _as_printed("Bandwidth", ["condition.bandwidth_mhz"], _bandwidth),
    _as_printed("Used on", ["condition.body_part"], _body_part),
    _as_printed("Distance to other antennas", ["condition.antenna_spacing_cm"], _spacing),
    _as_printed("May transmit with", ["condition.combinations"], _partners),
    _as_printed("People must be kept out of", ["condition.keep_out"], _keep_out),
]
MODE_CONDITIONS: Checklist[Need] = Checklist(
    _OF_A_MODE, left_out={"row": "It is compared as a result.", "gain_set_by": "It is the reason for a condition."}
)


def _labels(modes: Iterable[Mode]) -> dict[str, Statement]:
    return as_entries(mode.label for mode in modes)


def _gaps(conditions: Conditions) -> dict[str, Statement]:
    texts = []
    for start_cm, end_cm in conditions.gaps:
        if end_cm is None:
            texts.append(f"From {numerals.length(start_cm)}")
        else:
            texts.append(f"From {numerals.length(start_cm)} to {numerals.length(end_cm)}")
    return as_entries(texts)


DEVICE_CONDITIONS: Checklist[Conditions] = Checklist(
    [
        Listing("For occupational use only", ("for_workers",), lambda conditions: _labels(conditions.for_workers)),
        Listing("Not assessed for workers", ("for_public",), lambda conditions: _labels(conditions.closed_to_workers)),
        Listing("Distances at which the pass does not hold", ("gaps",), _gaps),
        Listing("Pauses kept free", ("taking_turns",), lambda conditions: as_entries(conditions.taking_turns)),
    ],
    left_out={"needs": "They are compared mode by mode.", "population": "Conditions are paired by it."},
)


def _conditions_by_use(results: Results) -> dict[Use, Conditions]:
    """Gathers the conditions of the passes as a report does: a solved gain is the lowest that any pass allows."""
    passing = [assessment for assessment in results.assessments if assessment.verdict == Verdict.PASS]
    every_pass = [assessment.conditions for assessment in passing]
    by_use: dict[Use, list[Conditions]] = {}
    for assessment in passing:
        by_use.setdefault((assessment.rule.market, assessment.population), []).append(assessment.conditions)
    return {use: together(own, gains_also_from=every_pass) for use, own in by_use.items()}


def _needs_by_number(conditions: Conditions | None) -> dict[int, list[Need]]:
    """Gives the needs of each mode. It has several if several rules of the market pass it."""
    found: dict[int, list[Need]] = {}
    if conditions is not None:
        for need in conditions.needs:
            found.setdefault(need.mode.number, []).append(need)
    return found


def _in_full(needs: Sequence[Need]) -> str | None:
    """States every condition of a mode, except those that restrict nothing. Gives None if it has no pass."""
    restrict_nothing = ("At least 0 dB", "No", "At most 100 %", "Head or body", "No condition", "No region")
    sentences = []
    for need in needs:
        for aspect in _OF_A_MODE:
            if aspect.text(need) not in restrict_nothing:
                sentences.append(f"{aspect.label}: {aspect.text(need)}.")
    return " ".join(dict.fromkeys(sentences)) or None


def _changes_of_a_mode(old: Sequence[Need], new: Sequence[Need]) -> list[Change]:
    if len(old) == len(new) == 1:
        return MODE_CONDITIONS.changes(old[0], new[0])
    before, after = _in_full(old), _in_full(new)
    if before == after:
        return []
    return [Change("conditions", "All conditions", before, after)]


def _changes(old: Conditions | None, new: Conditions | None, pairs: Sequence[Pair]) -> list[Change]:
    """Compares the conditions of one use. A side with no pass has None."""
    if new is None:
        withdrawn = "Not applicable, as compliance is no longer shown"
        return [Change("conditions", "All conditions", "As in the earlier evaluation", withdrawn)]
    old_needs, new_needs = _needs_by_number(old), _needs_by_number(new)
    of_modes = []
    for pair in pairs:
        before, after = [], []
        if pair.old is not None:
            before = old_needs.get(pair.old.number, [])
        if pair.new is not None:
            after = new_needs.get(pair.new.number, [])
        of_modes += [(pair, change) for change in _changes_of_a_mode(_distinct(before), _distinct(after))]
    return gathered(of_modes, pairs) + DEVICE_CONDITIONS.changes(old or Conditions(()), new)


def _distinct(needs: Sequence[Need]) -> list[Need]:
    """Drops each need that asks the same as an earlier one."""
    found: list[Need] = []
    for need in needs:
        if all(MODE_CONDITIONS.changes(kept, need) for kept in found):
            found.append(need)
    return found


def condition_changes(old: Results, new: Results, pairs: Sequence[Pair]) -> tuple[ConditionChanges, ...]:
    """Gives the conditions that changed, for each market and population that passes on either side."""
    old_uses, new_uses = _conditions_by_use(old), _conditions_by_use(new)
    found = []
    for use in {**new_uses, **old_uses}:
        market_id, population = use
        changes = _changes(old_uses.get(use), new_uses.get(use), pairs)
        if changes:
            title = f"{registry.market(market_id).authority}, {words.POPULATIONS[population]}"
            found.append(ConditionChanges(title, market_id, str(population), tuple(changes)))
    return tuple(found)
