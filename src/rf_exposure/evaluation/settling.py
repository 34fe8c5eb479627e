"""Finds what the lab could add to a case to turn a verdict into a pass: judgements, or one missing input.

Each is found by judging the case again with it.
"""

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from rf_exposure import numerals
from rf_exposure.evaluation.assess import judged
from rf_exposure.evaluation.results import Assessment, Settlement
from rf_exposure.findings import Place
from rf_exposure.model import Case, Judgement, Mode, Verdict
from rf_exposure.rules import registry
from rf_exposure.rules.selection import Scope
from rf_exposure.wording.catalogue import in_english
from rf_exposure.wording.phrases import phrase


@dataclass(frozen=True, slots=True)
class _MissingInput:
    """An input that a mode may lack, with the value that is tried for it."""

    name: str
    typed: str
    supply: Callable[[Mode], Mode]


def _with_isotropic_gain(mode: Mode) -> Mode:
    if mode.gain_dbi is not None or mode.solve_gain:
        return mode
    return replace(mode, gain_dbi=0.0)


def _with_antennas_apart(mode: Mode) -> Mode:
    if mode.antenna_spacing_cm is not None:
        return mode
    return replace(mode, antenna_spacing_cm=2.0)


_MISSING_INPUTS = (
    _MissingInput("the antenna's gain", "gain: 0 dBi", _with_isotropic_gain),
    _MissingInput("the distance between the antennas", "antenna_spacing: 2 cm", _with_antennas_apart),
)


def _judgements_in_a_pass(scope: Scope, change: Callable[[Mode], Mode]) -> list[tuple[str, str]] | None:
    """Judges a scope with each mode changed, and returns the code and transmitter of each judgement that it uses.

    Returns None if it does not pass, or if the change alters no mode. A pass that a loop's near field could overturn is
    not one to advise, so that gives None too.
    """
    own = tuple(replace(source, mode=change(source.mode)) for source in scope.own)
    guests = tuple(replace(source, mode=change(source.mode)) for source in scope.guests)
    if (own, guests) == (scope.own, scope.guests):
        return None
    _, rows, combinations = judged(replace(scope, own=own, guests=guests))
    verdicts = [row.verdict for row in rows] + [combination.verdict for combination in combinations]
    if any(verdict != Verdict.PASS for verdict in verdicts):
        return None
    if any(row.has_remark("near-field-scaled") for row in rows):
        return None
    used = []
    for row in rows:
        used += [(judgement.code, row.transmitter) for judgement in row.judgements]
    for combination in combinations:
        for total in combination.sums:
            used += [(term.judgement.code, row.transmitter) for row, term in total.parts if term.judgement]
    return list(dict.fromkeys(used))


def _with_judgements(codes: Sequence[str]) -> Callable[[Mode], Mode]:
    added = tuple(Judgement(code, "", None, Place()) for code in codes)
    return lambda mode: replace(mode, judgements=(*mode.judgements, *added))


def _fewest_judgements(scope: Scope) -> list[tuple[str, str]]:
    """Finds the judgements that a pass needs.

    It tries all of the market's at once, and then drops, in their order, each that the pass can do without.
    """
    codes = [*registry.GENERAL_JUDGEMENTS, *scope.market.judgements]
    used = _judgements_in_a_pass(scope, _with_judgements(codes))
    if used is None:
        return []
    for code in list(codes):
        fewer = [other for other in codes if other != code]
        used_without_it = _judgements_in_a_pass(scope, _with_judgements(fewer))
        if used_without_it is not None:
            codes, used = fewer, used_without_it
    return [(code, transmitter) for code, transmitter in used if code in codes]


def _may_be_settled(assessment: Assessment) -> bool:
    """Whether a judgement or an input could make an assessment pass.

    Nothing that is added lowers a calculated exposure, so only a measured one can stop failing.
    """
    if assessment.verdict == Verdict.FAIL:
        return any(row.mode.measured and row.mode.duty_cycle < 1 for row in assessment.rows)
    return assessment.verdict == Verdict.EVALUATE


def settlement_of(scope: Scope, assessment: Assessment) -> Settlement | None:
    """Finds what would make an assessment pass.

    Returns None if it already does, or if no judgements or one input would.
    """
    if not _may_be_settled(assessment):
        return None
    judgements = tuple(_fewest_judgements(scope))
    inputs = []
    for missing in _MISSING_INPUTS:
        if _judgements_in_a_pass(scope, missing.supply) is not None:
            inputs.append((missing.name, missing.typed))
    if not judgements and not inputs:
        return None
    return Settlement(judgements, tuple(inputs))


def example_reason(code: str) -> str:
    """A reason that a lab might give for a judgement."""
    for market in registry.markets().values():
        if code in market.judgements:
            return in_english(phrase(f"{market.id}.reasons.{code}"))
    return in_english(phrase(f"reasons.{code}"))


def _entries_to_paste(case: Case, settlements: Sequence[Settlement]) -> list[str]:
    typed_name = {transmitter.name: transmitter.typed_name for transmitter in case.transmitters}
    entries = []
    for settlement in settlements:
        for code, transmitter in settlement.judgements:
            name = json.dumps(typed_name[transmitter], ensure_ascii=False)
            entries.append(f'{{code: {code}, transmitter: {name}, reason: "{example_reason(code)}"}}')
    return list(dict.fromkeys(entries))


def advice(case: Case, assessments: Sequence[Assessment]) -> str:
    """Says what would settle these assessments, in words that can be pasted into the case.

    It is empty if nothing would.
    """
    by_judgement, settlements = [], []
    by_input: dict[tuple[str, str], list[str]] = {}
    for assessment in assessments:
        if assessment.settlement is None:
            continue
        if assessment.settlement.judgements:
            by_judgement.append(assessment.rule.id)
            settlements.append(assessment.settlement)
        for missing in assessment.settlement.inputs:
            by_input.setdefault(missing, []).append(assessment.rule.id)

    sentences = []
    for (name, typed), rules in by_input.items():
        under = numerals.listed(list(dict.fromkeys(rules)))
        sentences.append(f"Giving {name} may settle it: under {under} it would pass with {typed}.")
    if settlements:
        under = numerals.listed(list(dict.fromkeys(by_judgement)))
        entries = ", ".join(_entries_to_paste(case, settlements))
        to_paste = f"to the case: judgements: [{entries}]"
        if case.judgements:
            to_paste = f"to its judgements: {entries}"
        sentences.append(f"Under {under} it would pass by the lab's judgement. With your own reason, add {to_paste}")
    return " ".join(sentences)
