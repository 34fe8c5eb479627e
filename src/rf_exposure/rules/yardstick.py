"""What one mode is judged by. It follows from the case's `rules` and the mode's own `only`, never from a neighbour."""

from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.model import Basis, Mode, Population
from rf_exposure.rules.data.market import Rule
from rf_exposure.units import within

# 47 CFR 2.1091(b) and 2.1093(b), as every market has it in practice: nearer than this, a source is portable.
MOBILE_CM = 20.0
# Exemptions take anything nearer as this.
NEAREST_CM = 0.5


@dataclass(frozen=True, slots=True)
class Yardstick:
    """The limits that a mode is held to, and the exemptions that are open to it, if any.

    Under a market's name a mobile source is calculated first. Under an exemption's own id it tries the exemption first.
    `summed_under` is the rule of the assessment whose sums the mode enters.
    """

    limits: Rule
    exemptions: Rule | None
    population: Population
    calculation_first: bool
    summed_under: Rule

    def sums_for(self, basis: Basis) -> list[Basis]:
        """The sums that a ratio on this basis enters.

        A ratio of heating is added to the others, whatever method gave it.
        """
        if basis == Basis.PULSE:
            return []
        thermal = self.summed_under.thermal_bases(self.population)
        if basis == Basis.STIMULATION or basis in thermal:
            return [basis]
        return thermal


def by_rule(rule: Rule, population: Population, summed_under: Rule | None = None) -> Yardstick:
    """Makes the yardstick for a rule that is asked for by its id."""
    exemptions = None
    if rule.fallback is not None:
        exemptions = rule
    return Yardstick(rule.mpe, exemptions, population, exemptions is None, summed_under or rule)


def is_mobile(mode: Mode) -> bool:
    """Whether a mode is known to be at 20 cm or more. One at `<30 cm` is not."""
    if mode.distance_cm is None or mode.distance_cm == 0 or mode.distance_is_bound:
        return False
    return within(MOBILE_CM / mode.distance_cm)


def is_floored(mode: Mode) -> bool:
    """Whether an exemption takes a mode's distance as 5 mm: it is nearer than that, or only an upper bound."""
    return mode.distance_is_bound or (mode.distance_cm is not None and mode.distance_cm < NEAREST_CM)


def stated_distance(mode: Mode) -> str:
    """Formats a mode's distance with its unit, and with `<` if it is an upper bound."""
    if mode.distance_cm is None:
        return numerals.BLANK
    length = numerals.length(mode.distance_cm)
    if mode.distance_is_bound:
        return f"<{length}"
    return length
