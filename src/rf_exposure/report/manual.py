"""The sentence for the user manual, in English and for Canada in French."""

from collections.abc import Sequence
from typing import NamedTuple

from rf_exposure import figures
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.report.conclusion import in_contact, on_extremity
from rf_exposure.rules.rows import NEAREST_CM, PASS, Row

_WORDS = {
    "en": {
        "touching": "This equipment meets the RF exposure requirements with no separation from the body.",
        "apart": "To meet RF exposure requirements, install and operate this equipment with at least {} between the "
        "antenna and {}.",
        "general": "any person",
        "occupational": "trained operators",
        "limbs": " Use it only on an extremity, such as the hand or wrist, and not on the head or trunk.",
        "gain": " The antenna gain must not exceed {}.",
    },
    "fr": {
        "touching": "Cet équipement satisfait aux exigences d’exposition aux RF sans distance de séparation du corps.",
        "apart": "Pour satisfaire aux exigences d’exposition aux RF, cet équipement doit être installé et utilisé avec "
        "une distance d’au moins {} entre l’antenne et {}.",
        "general": "toute personne",
        "occupational": "les opérateurs formés",
        "limbs": " Ne l’utiliser que sur une extrémité, comme la main ou le poignet, et non sur la tête ou le tronc.",
        "gain": " Le gain de l’antenne ne doit pas dépasser {}.",
    },
}


def gains_by_range(results: Results) -> list[str]:
    """The highest gain that every passing rule allows, for each range of frequencies in which it is solved."""
    least: dict[tuple[float, float], float] = {}
    for row in (row for assessment in results.assessments if assessment.verdict == PASS for row in assessment.rows):
        if row.mode.solve_gain and row.max_gain_dbi is not None:
            span = row.mode.low_mhz, row.mode.high_mhz
            least[span] = min(row.max_gain_dbi, least.get(span, row.max_gain_dbi))
    return [f"{figures.highest_gain(dbi)} dBi ({figures.span(*span)} MHz)" for span, dbi in least.items()]


class _Use(NamedTuple):
    """How a device must be used for a market's verdict to hold."""

    population: str
    distance_cm: float
    limbs_only: bool


def _use(population: str, rows: Sequence[Row]) -> _Use:
    distance_cm = 0 if in_contact(rows) else max(NEAREST_CM, *(row.mode.distance_cm or 0 for row in rows))
    for_the_body = {row.transmitter for row in rows if not on_extremity(row)}
    return _Use(population, distance_cm, any(row.transmitter not in for_the_body for row in rows))


def _sentence(language: str, use: _Use, gains: Sequence[str]) -> str:
    def local(text: str) -> str:
        return text.replace(".", ",") if language == "fr" else text

    words = _WORDS[language]
    apart = words["apart"].format(local(figures.length(use.distance_cm)), words[use.population])
    return (
        (apart if use.distance_cm else words["touching"])
        + words["limbs"] * use.limbs_only
        + words["gain"].format(local("; ".join(gains))) * bool(gains)
    )


def manual_sentences(results: Results) -> list[tuple[str, list[tuple[str, str]]]]:
    """For the markets that pass: whom a sentence is for, and the sentence by language."""
    markets: dict[tuple[str, str], list[Assessment]] = {}
    for assessment in results.assessments:
        markets.setdefault((assessment.rule.authority, assessment.population), []).append(assessment)
    found: dict[_Use, list[str]] = {}
    for (authority, population), own in markets.items():
        rows = [row for assessment in own for row in assessment.rows]
        if {assessment.verdict for assessment in own} == {PASS} and all(r.mode.distance_cm is not None for r in rows):
            found.setdefault(_use(population, rows), []).append(authority)
    gains = gains_by_range(results)
    return [
        (
            figures.listed(who) + (", occupational use" if use.population == "occupational" else ""),
            [(tag, _sentence(tag, use, gains)) for tag in _WORDS if tag == "en" or "ISED" in who],
        )
        for use, who in found.items()
    ]
