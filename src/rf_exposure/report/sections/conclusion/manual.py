"""The sentences for the user manual, in each language that a market asks for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from rf_exposure import numerals
from rf_exposure.evaluation.conditions import Conditions, Need
from rf_exposure.findings import refusal
from rf_exposure.model import BodyPart, Case, Population
from rf_exposure.model.settings import ALL_MARKETS
from rf_exposure.report.layout.grids import Grid, text_grid
from rf_exposure.report.sections.conclusion.uses import (
    Use,
    antennas_of,
    at_the_same_time,
    for_one_population,
    for_whom,
    gain_ceilings,
    keep_out_words,
    minutes_text,
    subject_words,
)
from rf_exposure.rules import registry
from rf_exposure.wording.catalogue import ENGLISH, Catalogue, Wording, built_in, built_in_languages
from rf_exposure.wording.phrases import Phrase, Words, phrase, series

_MOST_GAINS_IN_A_SENTENCE = 4


@dataclass(frozen=True)
class Passage:
    """The manual's sentences in one language. If there are many gains, they follow in the table `gains`."""

    language: str
    text: str
    gains: Grid | None


@dataclass(frozen=True)
class ManualText:
    """The text for the user manual in some markets, with one of the `passages` for each language.

    `by_language` has the same as pairs of a language's tag and a text that states every gain, with no table.
    """

    markets: str
    by_language: Sequence[tuple[str, str]]
    passages: Sequence[Passage] = ()
    refers_to_the_conditions: bool = False  # the compact form does not print many gains a second time


def _local(number: str, decimal_mark: str) -> str:
    return number.replace(".", decimal_mark)


def _of_people(use: Use, distance_cm: float, decimal_mark: str) -> Iterator[Phrase]:
    """The manual's sentences on who may come how near, and with which part of the body."""
    conditions = use.conditions
    parts = {need.condition.body_part for need in conditions.needs}
    if parts == {BodyPart.IMPLANT}:
        yield phrase("manual.implanted")
    elif distance_cm == 0:
        yield phrase(f"manual.in_contact.{use.population}")
    else:
        yield phrase(f"manual.apart.{use.population}", distance=_local(numerals.length(distance_cm), decimal_mark))
    if use.population == Population.OCCUPATIONAL and use.public_cm is None:
        yield phrase("manual.no_bystanders")
    elif use.public_cm:
        yield phrase("manual.bystanders", distance=_local(numerals.length(use.public_cm), decimal_mark))

    if conditions.installed_cm is not None:
        yield phrase("manual.when_installed", distance=_local(numerals.length(conditions.installed_cm), decimal_mark))

    if conditions.is_wholly_for_an_extremity:
        yield phrase("manual.extremity_only")
    elif conditions.extremity_only:
        subjects = [subject_words(subject, decimal_mark) for subject in conditions.extremity_only]
        yield phrase("manual.some_on_an_extremity", subjects=series(subjects, "semicolon"))
    yield from for_one_population(conditions, "manual")
    regions = keep_out_words(conditions)
    if regions is not None:
        yield phrase("manual.keep_out", regions=regions)


def _needs_its_own_antenna(need: Need) -> bool:
    """Whether no ceiling on the gain is known that would let another antenna be used."""
    antenna = need.condition.antenna
    return antenna.is_floor or antenna.reflector_cm is not None or not (antenna.gains_dbi or need.mode.solve_gain)


def _of_antennas(conditions: Conditions, decimal_mark: str, with_a_table: bool) -> Iterator[Phrase]:
    """The manual's sentences on the antennas: the highest gains, which antennas may not be changed, and the spacing."""
    if not with_a_table:
        antennas = antennas_of(conditions, decimal_mark)
        if antennas:
            yield phrase("manual.gain", gains=series(antennas, "semicolon"))
    subjects = [subject for is_so, subject in conditions.by(_needs_its_own_antenna) if is_so]
    if sum(len(subject.needs) for subject in subjects) == len(conditions.needs):
        yield phrase("manual.own_antenna")
    elif subjects:
        names = series((subject_words(subject, decimal_mark) for subject in subjects), "semicolon")
        yield phrase("manual.own_antenna_for", subjects=names)
    spacings_cm = [need.condition.antenna_spacing_cm for need in conditions.needs if need.condition.antenna_spacing_cm]
    if spacings_cm:
        yield phrase("manual.spacing", distance=_local(numerals.length(max(spacings_cm)), decimal_mark))


def _of_transmitting(use: Use, decimal_mark: str) -> Iterator[Phrase]:
    """The manual's sentences on transmitting: for how much of the time, at which frequencies, and with what."""
    conditions = use.conditions
    duty_cycles = []
    for duty_cycle, subject in conditions.by(lambda need: need.condition.duty_cycle):
        if duty_cycle < 1:
            percent = f"{_local(numerals.percent_down(duty_cycle), decimal_mark)} %"
            duty_cycles.append(for_whom(percent, subject, conditions, decimal_mark))
    if duty_cycles:
        yield phrase("manual.duty_cycle", duty_cycles=series(duty_cycles, "semicolon"))
    if use.averaging_minutes is not None:
        yield phrase("manual.duty_window", minutes=_local(minutes_text(use.averaging_minutes), decimal_mark))
    if conditions.taking_turns:
        yield phrase("manual.pauses")
    for left_out_mhz, subject in conditions.by(lambda need: need.left_out_mhz):
        if left_out_mhz:
            ranges = series((_local(numerals.span(*one), decimal_mark) for one in left_out_mhz), "or")
            who: Words = subject.transmitter
            if subject.others:
                who = phrase("subjects.by_name", transmitter=subject.transmitter, modes=series(subject.mode_names))
            yield phrase("manual.left_out", ranges=ranges, subject=who)
    yield from at_the_same_time(conditions, "manual")


def _text(use: Use, distance_cm: float, say: Catalogue, with_a_table: bool) -> str:
    decimal_mark = say("manual.decimal_mark")
    sentences = [
        *_of_people(use, distance_cm, decimal_mark),
        *_of_antennas(use.conditions, decimal_mark, with_a_table),
        *_of_transmitting(use, decimal_mark),
    ]
    if any(registry.market(market_id).has_grant for market_id in use.market_ids):
        sentences.append(phrase("manual.co_location"))
    if with_a_table:
        sentences.append(phrase("manual.gain_table"))
    return say.text(series(sentences, "space"))


def _table_of_gains(conditions: Conditions, say: Catalogue) -> Grid | None:
    """The table of the highest gains, in two halves side by side. None if the gains are few enough for a sentence."""
    decimal_mark = say("manual.decimal_mark")
    ceilings = gain_ceilings(conditions, decimal_mark)
    if len(ceilings) <= _MOST_GAINS_IN_A_SENTENCE:
        return None
    pairs = [(say.text(subject_words(subject, decimal_mark)), say.text(gain)) for gain, subject in ceilings]
    half = (len(pairs) + 1) // 2
    rows = [(*left, *right) for left, right in zip_longest(pairs[:half], pairs[half:], fillvalue=("", ""))]
    heads = [say("manual.heads.subject"), say("manual.heads.gain")]
    return text_grid("", [*heads, *heads], rows)


def _languages(use: Use, case: Case, wording: Wording) -> list[str]:
    """The tags of the manual's languages: those that the markets ask for, then those that the case or the lab chose.

    With none chosen, the languages for which the lab has wording of its own are added, but not those that another
    market asks for. A language that has no sentences is refused.
    """
    chosen = case.report.manual_languages or case.lab.manual_languages
    tags = [tag for market_id in use.market_ids for tag in registry.market(market_id).languages]
    for market_id in (ALL_MARKETS, *use.market_ids):
        tags += chosen.get(market_id, ())
    if not chosen:
        asked_for = {tag for market in registry.markets().values() for tag in market.languages}
        tags += [tag for tag in wording.own_languages if tag not in asked_for]
    for tag in tags:
        if tag not in built_in_languages() and tag not in wording.own_languages:
            cure = f"Add its sentences as wording/{tag}/manual.yaml among your templates, or in the lab's wording."
            raise refusal("unknown-name", f"The manual has no sentences in {tag}.", case.place_of("report"), cure)
    return list(dict.fromkeys(tags))


def _catalogues(tags: Sequence[str], wording: Wording) -> list[Catalogue]:
    """The catalogue for each language of the manual. In a translated report, its own language comes first."""
    own = wording.catalogue()
    if own("language").partition("-")[0] == ENGLISH:
        return [wording.catalogue(tag) for tag in tags]
    catalogues = [own]
    for tag in tags:
        if tag == own("language"):
            continue
        if tag == ENGLISH:
            catalogues.append(built_in())
        else:
            catalogues.append(wording.catalogue(tag))
    return catalogues


def manual_texts(uses: Sequence[Use], case: Case, wording: Wording) -> list[ManualText]:
    """The texts for the user manual: one for each use in which everything passes and users can be told a distance."""
    found = []
    for use in uses:
        distance_cm = use.manual_distance_cm
        if distance_cm is None:
            continue
        who: Words = series(use.authorities)
        if use.population == Population.OCCUPATIONAL:
            who = phrase("manual.for_workers", markets=who)
        by_language, passages, refers = [], [], False
        for say in _catalogues(_languages(use, case, wording), wording):
            table = _table_of_gains(use.conditions, say)
            by_language.append((say("language"), _text(use, distance_cm, say, with_a_table=False)))
            text = _text(use, distance_cm, say, with_a_table=table is not None)
            if table is not None and case.report.compact:
                refers = True
                table = None
            passages.append(Passage(say("language"), text, table))
        found.append(ManualText(wording.catalogue().text(who), by_language, passages, refers))
    return found
