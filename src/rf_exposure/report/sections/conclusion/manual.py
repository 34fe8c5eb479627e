"""The sentences for the user manual, in each language that a market asks for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.model import BodyPart, Population
from rf_exposure.report.sections.conclusion.uses import (
    Use,
    antennas_of,
    for_one_population,
    for_whom,
    keep_out_words,
    subject_words,
)
from rf_exposure.rules.yardstick import MOBILE_CM
from rf_exposure.wording.catalogue import ENGLISH, Catalogue, Wording, built_in
from rf_exposure.wording.phrases import Phrase, phrase, series


@dataclass(frozen=True)
class ManualText:
    """The sentences for some markets, each time with the tag of their language."""

    markets: str
    by_language: Sequence[tuple[str, str]]


def _sentences(use: Use, distance_cm: float, decimal_mark: str) -> Iterator[Phrase]:
    def local(number: str) -> str:
        return number.replace(".", decimal_mark)

    conditions = use.conditions
    parts = {need.condition.body_part for need in conditions.needs}
    if parts == {BodyPart.IMPLANT}:
        yield phrase("manual.implanted")
    elif distance_cm == 0:
        yield phrase(f"manual.in_contact.{use.population}")
    else:
        yield phrase(f"manual.apart.{use.population}", distance=local(numerals.length(distance_cm)))
    if conditions.extremity_only and distance_cm >= MOBILE_CM:  # then other antennas are not worn at all
        subjects = [subject_words(subject, decimal_mark) for subject in conditions.extremity_only]
        yield phrase("manual.some_on_an_extremity", subjects=series(subjects, "semicolon"))
    elif conditions.extremity_only:
        yield phrase("manual.extremity_only")
    yield from for_one_population(conditions, "manual")
    regions = keep_out_words(conditions)
    if regions is not None:
        yield phrase("manual.keep_out", regions=regions)

    antennas = antennas_of(conditions, decimal_mark)
    if antennas:
        yield phrase("manual.gain", gains=series(antennas, "semicolon"))
    duty_cycles = [
        for_whom(f"{local(numerals.percent_down(duty_cycle))} %", subject, conditions, decimal_mark)
        for duty_cycle, subject in conditions.by(lambda need: need.condition.duty_cycle)
        if duty_cycle < 1
    ]
    if duty_cycles:
        yield phrase("manual.duty_cycle", duty_cycles=series(duty_cycles, "semicolon"))
    spacings_cm = [need.condition.antenna_spacing_cm for need in conditions.needs if need.condition.antenna_spacing_cm]
    if spacings_cm:
        yield phrase("manual.spacing", distance=local(numerals.length(max(spacings_cm))))


def _in_language(use: Use, distance_cm: float, say: Catalogue) -> tuple[str, str]:
    return say("language"), say.text(series(_sentences(use, distance_cm, say("manual.decimal_mark")), "space"))


def _catalogues(use: Use, wording: Wording) -> list[Catalogue]:
    """A translated report has its own language first, and then those that the markets ask for."""
    own = wording.catalogue()
    if own("language").partition("-")[0] == ENGLISH:
        return [wording.catalogue(tag) for tag in use.languages]
    others = [tag for tag in use.languages if tag != own("language")]
    return [own, *(built_in() if tag == ENGLISH else wording.catalogue(tag) for tag in others)]


def manual_texts(uses: Sequence[Use], wording: Wording) -> list[ManualText]:
    """For the markets in which everything passes, if their distance is known."""
    found = []
    for use in uses:
        distance_cm = use.conditions.distance_cm
        if not use.complete or distance_cm is None:
            continue
        markets = series(use.authorities)
        who = phrase("manual.for_workers", markets=markets) if use.population == Population.OCCUPATIONAL else markets
        by_language = [_in_language(use, distance_cm, say) for say in _catalogues(use, wording)]
        found.append(ManualText(wording.catalogue().text(who), by_language))
    return found
