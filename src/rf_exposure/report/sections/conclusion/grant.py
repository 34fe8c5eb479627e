"""The conditions that a market's certification body prints on its grant."""

from collections.abc import Iterator, Sequence

from rf_exposure import numerals
from rf_exposure.model import BodyPart, Population
from rf_exposure.report.sections.conclusion.uses import Use
from rf_exposure.rules import registry
from rf_exposure.rules.data.market import Market
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Phrase, phrase, series


def _of_separation(use: Use, distance_cm: float, market: Market, with_operators: bool) -> Phrase:
    """The grant's sentence on the distance to keep. Beside operators, the general population is called bystanders."""
    parts = {need.condition.body_part for need in use.conditions.needs}
    if parts == {BodyPart.IMPLANT}:
        return phrase(f"{market.id}.grant.implanted")
    if distance_cm == 0:
        return phrase(f"{market.id}.grant.in_contact.{use.population}")
    if with_operators and use.population == Population.GENERAL:
        return phrase(f"{market.id}.grant.apart.bystanders", distance=numerals.length(distance_cm))
    return phrase(f"{market.id}.grant.apart.{use.population}", distance=numerals.length(distance_cm))


def _sentences(uses: Sequence[Use], market: Market) -> Iterator[Phrase]:
    """The sentences of one market's grant, with the distance for workers before that for the public."""
    needs = [need for use in uses for need in use.conditions.needs]
    with_operators = any(use.population == Population.OCCUPATIONAL for use in uses)
    for use in sorted(uses, key=lambda use: use.population == Population.GENERAL):
        if use.manual_distance_cm is not None:
            yield _of_separation(use, use.manual_distance_cm, market, with_operators)
    if any(need.condition.duty_cycle < 1 for need in needs):
        yield phrase(f"{market.id}.grant.duty_cycle")
    if all(use.population == Population.OCCUPATIONAL for use in uses):
        yield phrase(f"{market.id}.grant.occupational_only")
    if any(use.conditions.extremity_only for use in uses):
        yield phrase(f"{market.id}.grant.extremity_only")
    if any(need.condition.combinations for need in needs):
        yield phrase(f"{market.id}.grant.co_location_but_these")
    else:
        yield phrase(f"{market.id}.grant.co_location")
    yield phrase(f"{market.id}.grant.instructions")


def grants(uses: Sequence[Use], passing_markets: Sequence[str], say: Catalogue) -> list[tuple[str, str]]:
    """A heading and a paragraph for each market that has a grant, if everything passes there at a known distance."""
    found = []
    for market in map(registry.market, passing_markets):
        own = [use for use in uses if market.id in use.market_ids]
        if market.has_grant and all(use.manual_distance_cm is not None for use in own):
            found.append((say(f"{market.id}.grant.heading"), say.text(series(_sentences(own, market), "space"))))
    return found
