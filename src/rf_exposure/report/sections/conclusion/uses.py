"""The conditions of use, gathered by market and population, and the words for their parts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rf_exposure import numerals
from rf_exposure.evaluation.conditions import Antenna, Conditions, Subject, together
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Population, Verdict
from rf_exposure.rules import registry
from rf_exposure.units import round_up
from rf_exposure.wording.phrases import Phrase, Words, phrase, series

_MOST_RANGES = 4
_ON_THE_AXIS = ("near_field", "transition", "far_field")
Range = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Use:
    """How the device must be used for the passes in some markets to hold, for one population.

    It is `complete` if every assessment of those markets passes for that population.
    """

    authorities: tuple[str, ...]
    languages: tuple[str, ...]
    population: Population
    conditions: Conditions
    complete: bool


def uses(results: Results) -> list[Use]:
    """Markets with the same conditions share one. A solved gain is the lowest that any passing assessment allows."""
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
        use = Use((market.authority,), market.languages, population, conditions, complete)
        key = repr((population, use.complete, conditions.to_list()))
        if key in found:
            languages = tuple(dict.fromkeys([*found[key].languages, *use.languages]))
            use = replace(found[key], authorities=(*found[key].authorities, *use.authorities), languages=languages)
        found[key] = use
    return list(found.values())


def _overlaps_others(ranges_mhz: Sequence[Range], subject: Subject) -> bool:
    others = {(need.mode.low_mhz, need.mode.high_mhz) for need in subject.others}
    return any(low <= other_high and other_low <= high for low, high in ranges_mhz for other_low, other_high in others)


def few_ranges(subject: Subject) -> list[Range]:
    """Many channels are given as the one range that spans them."""
    ranges_mhz = subject.ranges_mhz
    return ranges_mhz if len(ranges_mhz) <= _MOST_RANGES else [(ranges_mhz[0][0], ranges_mhz[-1][1])]


def _names_tell_it_apart(subject: Subject) -> bool:
    return not {need.mode.name for need in subject.others}.intersection(subject.mode_names)


def _with_mark(text: str, decimal_mark: str) -> str:
    return text.replace(".", decimal_mark)


def subject_words(subject: Subject, decimal_mark: str = ".") -> Words:
    """Just enough to tell these modes from the transmitter's others: by frequency where that will do, or by name."""
    if not subject.others:
        return subject.transmitter

    def by_range(ranges_mhz: Sequence[Range]) -> Words:
        return series((_with_mark(numerals.span(*one), decimal_mark) for one in ranges_mhz), "and")

    if not _overlaps_others(few_ranges(subject), subject):
        return phrase("subjects.by_range", transmitter=subject.transmitter, ranges=by_range(few_ranges(subject)))
    names = series(subject.mode_names)
    if _names_tell_it_apart(subject):
        return phrase("subjects.by_name", transmitter=subject.transmitter, modes=names)
    return phrase("subjects.by_both", transmitter=subject.transmitter, modes=names, ranges=by_range(subject.ranges_mhz))


def gain_text(gain_dbi: float) -> str:
    """Rounded down."""
    return numerals.highest_gain(gain_dbi)


def loss_text(loss_db: float) -> str:
    """Rounded up."""
    return numerals.plain(round_up(loss_db, 2))


def antenna_words(antenna: Antenna, decimal_mark: str = ".") -> Phrase:
    """The gain of each antenna, never the directional gain, with the cable loss that was credited."""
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
    """Some words with the modes that they are about, unless those are the whole device."""
    if len(subject.needs) == len(conditions.needs):
        return words
    return phrase("subjects.for", what=words, subject=subject_words(subject, decimal_mark))


def for_one_population(conditions: Conditions, section: str) -> Iterator[Phrase]:
    """What the `conclusion` or the `manual` says of modes that were assessed for one population only."""
    for key, modes in (("modes_for_workers", conditions.for_workers), ("modes_for_public", conditions.for_public)):
        if modes:
            yield phrase(f"{section}.{key}", modes=series(dict.fromkeys(mode.label for mode in modes), "semicolon"))


def keep_out_words(conditions: Conditions) -> Words | None:
    """The regions of every reflector that are over the limit."""
    regions = [key for need in conditions.needs for key in need.condition.keep_out]
    keys = dict.fromkeys("beam" if key in _ON_THE_AXIS else key for key in regions)
    return series((phrase(f"manual.regions.{key}") for key in keys), "semicolon") if keys else None


def antennas_of(conditions: Conditions, decimal_mark: str = ".") -> list[Words]:
    """Every gain that the conditions bound, stated or solved."""
    return [
        for_whom(antenna_words(antenna, decimal_mark), subject, conditions, decimal_mark)
        for antenna, subject in conditions.by(lambda need: need.condition.antenna)
        if antenna.gains_dbi
    ]
