"""The conditions of use, gathered by market and population, and the words for their parts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from rf_exposure import numerals
from rf_exposure.evaluation.conditions import (
    Antenna,
    Conditions,
    Need,
    Power,
    Subject,
    grouped,
    shares_a_band_between_antennas,
    together,
)
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Population, Verdict
from rf_exposure.rules import registry
from rf_exposure.rules.spectrum.ranges import Range, overlap
from rf_exposure.units import round_down, round_up, to_db
from rf_exposure.wording.phrases import Phrase, Words, phrase, series

_MOST_RANGES = 2
_ON_THE_AXIS = ("near_field", "transition", "far_field")
_OTHER_BAND = 1.2  # wider apart than any two channels of 5 GHz Wi-Fi
_SAME_BAND = 1.1  # channels within this factor of each other are taken to be of one band


@dataclass(frozen=True, slots=True)
class Use:
    """How the device must be used for the passes in some markets to hold, for one population.

    It is `complete` if every assessment of those markets passes for that population. A use by workers has `public_cm`
    if the general population passes at that distance in every mode that they may use.
    """

    authorities: tuple[str, ...]
    market_ids: tuple[str, ...]
    population: Population
    conditions: Conditions
    complete: bool
    public_cm: float | None = None
    averaging_minutes: float | None = None  # the shortest of its markets', if a duty cycle is credited

    @property
    def manual_distance_cm(self) -> float | None:
        """The distance that users can be told to keep. None unless everything passes at it and at any greater one."""
        if not self.complete or any(end_cm is None for _, end_cm in self.conditions.gaps):
            return None
        return self.conditions.distance_cm


def _public_cm(results: Results, market_id: str) -> float | None:
    """The distance at which the general population passes in a market, if it does so in every mode."""
    in_the_market = [one for one in results.assessments if one.rule.market == market_id]
    general = [one for one in in_the_market if one.population == Population.GENERAL]
    if not general or any(assessment.verdict != Verdict.PASS for assessment in general):
        return None
    conditions = together(assessment.conditions for assessment in general)
    if conditions.for_workers or conditions.gaps:
        return None
    return conditions.distance_cm


def _for_both(first: Use, second: Use) -> Use:
    """Merges two uses that have the same conditions into one for the markets of both."""
    minutes = [use.averaging_minutes for use in (first, second) if use.averaging_minutes is not None]
    return replace(
        first,
        authorities=(*first.authorities, *second.authorities),
        market_ids=(*first.market_ids, *second.market_ids),
        averaging_minutes=min(minutes, default=None),
    )


def uses(results: Results) -> list[Use]:
    """The conditions of use for each market and population in which something passes.

    Markets with the same conditions share one use. A solved gain is the lowest that any passing assessment allows.
    """
    passing = [assessment.conditions for assessment in results.assessments if assessment.verdict == Verdict.PASS]
    by_market: dict[tuple[str, Population], list[Assessment]] = {}
    for assessment in results.assessments:
        by_market.setdefault((assessment.rule.market, assessment.population), []).append(assessment)

    found: dict[str, Use] = {}
    for (market_id, population), assessments in by_market.items():
        own = [assessment.conditions for assessment in assessments if assessment.verdict == Verdict.PASS]
        if not own:
            continue
        market = registry.market(market_id)
        conditions = together(own, gains_also_from=passing)
        if conditions.for_workers:  # these conditions send people to those for workers, so they must pass too
            assessments = [one for one in results.assessments if one.rule.market == market_id]
        complete = all(assessment.verdict == Verdict.PASS for assessment in assessments)
        use = Use((market.authority,), (market.id,), population, conditions, complete)
        use = replace(use, averaging_minutes=conditions.averaging_minutes)
        if population == Population.OCCUPATIONAL:
            use = replace(use, public_cm=_public_cm(results, market_id))
        key = repr((use.complete, use.public_cm, conditions.gaps, conditions.to_list()))
        if key in found:
            use = _for_both(found[key], use)
        found[key] = use
    return list(found.values())


def _overlaps_others(ranges_mhz: Sequence[Range], subject: Subject) -> bool:
    """Whether any of these ranges overlaps one of the transmitter's other modes."""
    others = {(need.mode.low_mhz, need.mode.high_mhz) for need in subject.others}
    for low, high in ranges_mhz:
        if any(low <= other_high and other_low <= high for other_low, other_high in others):
            return True
    return False


def few_ranges(subject: Subject) -> list[Range]:
    """The frequencies of some modes. Where there are many single channels, those of one band are given as a range."""
    ranges_mhz = subject.ranges_mhz
    if len(ranges_mhz) <= _MOST_RANGES:
        return ranges_mhz
    left_out = [one for need in subject.needs for one in need.left_out_mhz]
    found = [ranges_mhz[0]]
    for before, (low, high) in pairwise(ranges_mhz):
        are_channels = before[0] == before[1] and low == high and low <= _SAME_BAND * before[1]
        if are_channels and not any(overlap((before[1], low), one) for one in left_out):
            found[-1] = found[-1][0], high
        else:
            found.append((low, high))
    return found


def _names_tell_it_apart(subject: Subject) -> bool:
    return not {need.mode.name for need in subject.others}.intersection(subject.mode_names)


def _with_mark(text: str, decimal_mark: str) -> str:
    return text.replace(".", decimal_mark)


def named_modes(subject: Subject, names: Words) -> Words:
    """Puts the transmitter's name before its modes' `names`, unless they all begin with it already, as in LTE B2."""
    if all(name.startswith(f"{subject.transmitter} ") for name in subject.mode_names):
        return names
    return phrase("subjects.by_name", transmitter=subject.transmitter, modes=names)


def subject_words(subject: Subject, decimal_mark: str = ".") -> Words:
    """Names some modes, with just enough to tell them from the transmitter's others: bands, frequencies or names."""
    if not subject.others:
        return subject.transmitter

    def by_range(ranges_mhz: Sequence[Range]) -> Words:
        return series((_with_mark(numerals.span(*one), decimal_mark) for one in ranges_mhz), "and")

    are_named_bands = all(need.mode.band and need.mode.band.name == need.mode.name for need in subject.needs)
    if are_named_bands and _names_tell_it_apart(subject):
        return named_modes(subject, series(subject.mode_names))
    if not _overlaps_others(few_ranges(subject), subject):
        return phrase("subjects.by_range", transmitter=subject.transmitter, ranges=by_range(few_ranges(subject)))
    names = series(subject.mode_names)
    if _names_tell_it_apart(subject):
        return named_modes(subject, names)
    return phrase("subjects.by_both", transmitter=subject.transmitter, modes=names, ranges=by_range(subject.ranges_mhz))


def _ceiling_text(decibels: float) -> str:
    """Prints a level that must not be exceeded: in full if it has three decimals, or else rounded down to two."""
    decibels = round(decibels, 9)
    if round(decibels, 3) == decibels != round(decibels, 2):
        return numerals.fixed(decibels, 3)
    return numerals.fixed(round_down(decibels, 2), 2)


def gain_text(gain_dbi: float) -> str:
    """Prints a gain that must not be exceeded, never rounded up."""
    return _ceiling_text(gain_dbi)


def minutes_text(minutes: float) -> str:
    """Prints an averaging time, rounded down."""
    return numerals.plain(round_down(minutes, 2))


def least_gain_text(gain_dbi: float) -> str:
    """Prints a gain that must be reached, rounded up."""
    return numerals.fixed(round_up(gain_dbi, 2), 2)


def dbm_text(power_mw: float) -> str:
    """Prints a power that must not be exceeded, in dBm.

    It has a third decimal where rounding down to two would make it look lower than the declared power.
    """
    power_dbm = round(to_db(power_mw), 9)
    if round_down(power_dbm, 2) < round(power_dbm, 2):
        return numerals.fixed(round_down(power_dbm, 3), 3)
    return _ceiling_text(power_dbm)


def loss_text(loss_db: float) -> str:
    """Prints a cable loss that must be reached, rounded up."""
    return numerals.plain(round_up(loss_db, 2))


def antenna_words(antenna: Antenna, decimal_mark: str = ".") -> Phrase:
    """Words the gain of each antenna, never the directional gain, with the cable loss that was credited."""
    gains = [_with_mark(gain_text(gain_dbi), decimal_mark) for gain_dbi in antenna.gains_dbi]
    if len(gains) == 1:
        words = phrase("antennas.one", gain=gains[0])
    elif len(set(gains)) == 1:
        words = phrase("antennas.alike", gain=gains[0], count=str(len(gains)))
    else:
        in_turn = series(phrase("antennas.one", gain=gain) for gain in gains)
        words = phrase("antennas.in_turn", gains=in_turn, count=str(len(gains)))
    if antenna.uncorrelated:
        words = phrase("antennas.uncorrelated", gain=words)
    if antenna.cable_loss_db == 0:
        return words
    return phrase("antennas.with_loss", gain=words, loss=_with_mark(loss_text(antenna.cable_loss_db), decimal_mark))


def for_whom(words: Words, subject: Subject, conditions: Conditions, decimal_mark: str = ".") -> Words:
    """Adds to `words` the modes that they are about, unless those are the whole device."""
    if len(subject.needs) == len(conditions.needs):
        return words
    return phrase("subjects.for", what=words, subject=subject_words(subject, decimal_mark))


def for_one_population(conditions: Conditions, section: str) -> Iterator[Phrase]:
    """What the `conclusion` or the `manual` says of modes that were assessed for one population only."""
    restricted = {"modes_for_workers": list(conditions.for_workers), "modes_for_public": conditions.closed_to_workers}
    for key, modes in restricted.items():
        if modes:
            yield phrase(f"{section}.{key}", modes=series(dict.fromkeys(mode.label for mode in modes), "semicolon"))


def keep_out_words(conditions: Conditions) -> Words | None:
    """Names the regions, of any reflector, that are over the limit. None if there are none."""
    keys: dict[str, None] = {}
    for need in conditions.needs:
        for key in need.condition.keep_out:
            if key in _ON_THE_AXIS:
                keys["beam"] = None
            else:
                keys[key] = None
    if not keys:
        return None
    return series((phrase(f"manual.regions.{key}") for key in keys), "semicolon")


def _with_power(words: Words, power: Power, decimal_mark: str) -> Words:
    powers = [_with_mark(dbm_text(power_mw), decimal_mark) for power_mw in power.conducted_mw]
    if len(powers) == 1:
        return phrase("antennas.at_power", gain=words, power=powers[0])
    return phrase("antennas.at_chain_powers", gain=words, powers=series(powers))


def gain_ceilings(conditions: Conditions, decimal_mark: str = ".") -> list[tuple[Words, Subject]]:
    """Words each gain that must not be exceeded, and pairs it with the modes that it is for.

    Where a transmitter has several antennas for one band, each gain comes with the power that goes with it.
    """
    by_transmitter = grouped(conditions.needs, lambda need: need.mode.transmitter)
    with_powers = {name for name, needs in by_transmitter.items() if shares_a_band_between_antennas(needs)}

    def antenna_and_power(need: Need) -> tuple[Antenna, Power | None]:
        if need.mode.transmitter in with_powers:
            return need.condition.antenna, need.power
        return need.condition.antenna, None

    found = []
    for (antenna, power), subject in conditions.by(antenna_and_power):
        if not antenna.gains_dbi or antenna.is_floor or antenna.reflector_cm:
            continue
        words: Words = antenna_words(antenna, decimal_mark)
        if power is not None and power.conducted_mw:
            words = _with_power(words, power, decimal_mark)
        found.append((words, subject))
    return found


def antennas_of(conditions: Conditions, decimal_mark: str = ".") -> list[Words]:
    """Words each gain that must not be exceeded, naming its modes unless they are the whole device."""
    ceilings = gain_ceilings(conditions, decimal_mark)
    return [for_whom(words, subject, conditions, decimal_mark) for words, subject in ceilings]


def of_several_bands(conditions: Conditions) -> list[str]:
    """The transmitters that have modes in different bands.

    No two modes of one transmitter were added up, so each may use only one band at a time.
    """
    found = []
    for name, needs in grouped(conditions.needs, lambda need: need.mode.transmitter).items():
        if max(need.mode.low_mhz for need in needs) > _OTHER_BAND * min(need.mode.high_mhz for need in needs):
            found.append(name)
    return found


def at_the_same_time(conditions: Conditions, section: str) -> Iterator[Phrase]:
    """What the `conditions` or the `manual` say of transmitting together. Nothing if all were summed together."""
    transmitters = dict.fromkeys(need.mode.transmitter for need in conditions.needs)
    groups = dict.fromkeys(group for need in conditions.needs for group in need.condition.combinations)
    if len(transmitters) < 2 or any(set(transmitters) <= set(group) for group in groups):
        return
    if groups:
        combinations = series((" + ".join(group) for group in groups), "semicolon")
        yield phrase(f"{section}.only_together", combinations=combinations)
    else:
        yield phrase(f"{section}.one_at_a_time", transmitters=series(transmitters))
