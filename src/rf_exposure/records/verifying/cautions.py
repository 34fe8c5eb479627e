"""The kinds of case for which an earlier version could print an unsafe sentence beside right figures.

Recomputing cannot find these, since the embedded results agree. So a caution goes by the kind of case, and asks for
the page to be read: it does not say that the sentence is wrong.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from rf_exposure.evaluation.conditions import shares_a_band_between_antennas
from rf_exposure.evaluation.results import Results
from rf_exposure.model import Mode, Verdict

_FIRST, _SECOND = "0.1.0", "0.2.0"
# The first version's exemption rules.
_EXEMPTIONS = ("fcc-exemption", "fcc-kdb447498-v06", "ised-exemption", "eu-exemption")


def cautions(made_with: str, results: Results, stored: dict[str, Any]) -> list[str]:
    """Warns of each unsafe sentence that the version which made a report could have printed for its case.

    `results` are the recomputed ones. `stored` has those that the report holds, with their findings.
    """
    modes = list(results.case.modes)
    doubts = []
    if made_with == _FIRST:
        doubts += [*_of_distances(modes), *_of_gains(modes), *_of_body_parts(modes), *_of_caps(stored)]
    if made_with in (_FIRST, _SECOND):
        doubts += dict.fromkeys(_of_conditions(results))
    return [f"{doubt} Re-read the report, or rebuild it." for doubt in doubts]


def _of_conditions(results: Results) -> Iterator[str]:
    for assessment in results.assessments:
        if assessment.verdict != Verdict.PASS:
            continue
        needs = assessment.conditions.needs
        if any(need.left_out_mhz for need in needs):
            yield "A part of a band is left out of the assessment. The conditions may allow the whole band."
        if any(need.condition.antenna.is_floor for need in needs):
            yield "A power was inferred from a radiated figure. The least gain for that may be given as the highest."
        if shares_a_band_between_antennas(needs):
            yield "Antennas of one band have different powers. The manual may allow each gain without its power."


def _of_distances(modes: Sequence[Mode]) -> Iterator[str]:
    solved = [mode for mode in modes if mode.solve_distance]
    not_solved = [mode for mode in modes if not mode.solve_distance]
    stated_cm = {mode.distance_cm for mode in not_solved if mode.distance_cm is not None}
    if len(stated_cm) > 1 or (stated_cm and solved):
        yield (
            "The sources are at different distances. The least distance on the first page, the distance on the cover "
            'sheet or the one after "would pass at" may hold for only some of them.'
        )
    if solved and len(modes) > 1:
        yield (
            "A distance was solved, and there are several modes. The worst case, and the distance on the cover sheet, "
            "may be those of a mode that needs less distance than another."
        )
    if any(mode.distance_cm is None and mode.measured and mode.measured.sar_w_kg is not None for mode in not_solved):
        yield "A measured SAR has no distance. The conclusion may claim a separation at which it was not measured."


def _of_gains(modes: Sequence[Mode]) -> Iterator[str]:
    solved = [mode for mode in modes if mode.solve_gain]
    if any(mode.cable_loss_db > 0 for mode in solved):
        yield (
            "A gain was solved with credit for cable loss. The first page and the manual's sentence may give that "
            "gain without the loss that it needs."
        )
    if solved and len(solved) < len(modes):
        yield (
            "A gain was solved beside antennas whose gain is fixed. The first page and the manual's sentence may seem "
            "to allow the solved gain for those too."
        )
    if any(mode.chains for mode in modes):
        yield (
            "A mode has MIMO chains. The conclusion may call their directional gain the antenna gain, which is more "
            "than each antenna may have."
        )


def _of_body_parts(modes: Sequence[Mode]) -> Iterator[str]:
    on_extremity = [mode for mode in modes if mode.body_part == "extremity"]
    if on_extremity and len(on_extremity) < len(modes):
        yield (
            "Only some modes were assessed for an extremity. The manual's sentence may leave out that the device must "
            "be kept from the head and trunk."
        )


def _of_caps(stored: dict[str, Any]) -> Iterator[str]:
    over_a_cap = any(finding["code"] == "cap-exceeded" for finding in stored["findings"])
    failed_rules = [one["rule"] for one in stored["assessments"] if one["verdict"] == "fail"]
    if over_a_cap and any(rule in _EXEMPTIONS for rule in failed_rules):
        yield (
            "A power cap is exceeded under an exemption rule. The conclusion may say that an exposure limit is "
            "exceeded, though the exposure was not evaluated."
        )
