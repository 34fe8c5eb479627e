"""The sentence for the user manual, in English and for Canada in French."""

from collections.abc import Sequence

from rf_exposure import figures
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.report.conclusion import lowest_gains
from rf_exposure.rules.rows import NEAREST_CM, PASS

_WORDS = {
    "en": {
        "touching": "This equipment meets the RF exposure requirements with no separation from the body.",
        "apart": "To meet RF exposure requirements, install and operate this equipment with at least {} between the "
        "antenna and {}.",
        "general": "any person",
        "occupational": "trained operators",
        "gain": " The antenna gain must not exceed {}.",
    },
    "fr": {
        "touching": "Cet équipement satisfait aux exigences d’exposition aux RF sans distance de séparation du corps.",
        "apart": "Pour satisfaire aux exigences d’exposition aux RF, cet équipement doit être installé et utilisé avec "
        "une distance d’au moins {} entre l’antenne et {}.",
        "general": "toute personne",
        "occupational": "les opérateurs formés",
        "gain": " Le gain de l’antenne ne doit pas dépasser {}.",
    },
}


def gains_by_range(results: Results) -> list[str]:
    """The highest gain that every rule allows, for each range of frequencies in which it is solved."""
    least: dict[tuple[float, float], float] = {}
    for row, _ in lowest_gains(results):
        if row.max_gain_dbi is not None:
            span = row.mode.low_mhz, row.mode.high_mhz
            least[span] = min(row.max_gain_dbi, least.get(span, row.max_gain_dbi))
    return [f"{figures.highest_gain(dbi)} dBi ({figures.span(*span)} MHz)" for span, dbi in least.items()]


def _sentence(language: str, distance_cm: float, population: str, gains: Sequence[str]) -> str:
    def local(text: str) -> str:
        return text.replace(".", ",") if language == "fr" else text

    words = _WORDS[language]
    apart = words["apart"].format(local(figures.length(distance_cm)), words[population])
    return (apart if distance_cm else words["touching"]) + (
        words["gain"].format(local("; ".join(gains))) if gains else ""
    )


def manual_sentences(results: Results) -> list[tuple[str, list[tuple[str, str]]]]:
    """For the markets that pass: whom a sentence is for, and the sentence by language."""
    declared, gains = {mode.number: mode for mode in results.case.modes}, gains_by_range(results)
    markets: dict[tuple[str, str], list[Assessment]] = {}
    for assessment in results.assessments:
        markets.setdefault((assessment.rule.authority, assessment.population), []).append(assessment)
    found: dict[tuple[float, str], list[str]] = {}
    for (authority, population), own in markets.items():
        modes = [row.mode for assessment in own for row in assessment.rows]
        if {assessment.verdict for assessment in own} == {PASS} and all(mode.distance_cm is not None for mode in modes):
            stated = (declared[mode.number] for mode in modes)
            touching = all(m.distance_cm == 0 or (m.distance_is_bound and not m.measured) for m in stated)
            distance_cm = 0 if touching else max(NEAREST_CM, *(mode.distance_cm or 0 for mode in modes))
            found.setdefault((distance_cm, population), []).append(authority)
    return [
        (
            figures.listed(who) + (", occupational use" if population == "occupational" else ""),
            [(tag, _sentence(tag, distance_cm, population, gains)) for tag in _WORDS if tag == "en" or "ISED" in who],
        )
        for (distance_cm, population), who in found.items()
    ]
