"""Where an exhibit can be read in several ways, the reading that gives its printed results."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, product

from rf_exposure.assurance.auditing.audit import audit
from rf_exposure.assurance.exhibits.draft import Draft, DraftMode, case_of
from rf_exposure.case.document.nodes import Scalar
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.findings import InputError

_MOST_READINGS = 48
_RESULTS = ("power_density", "value", "ratio", "min_distance", "max_gain")
Reading = dict[str, Scalar | None]  # by field; None leaves it out


@dataclass(frozen=True)
class Choice:
    """The values that a field could have. `fallback` is taken if the results tell nothing; a `needed` field with none
    is then a gap."""

    values: Sequence[Scalar | None]
    fallback: Scalar | None
    needed: bool = True


@dataclass(frozen=True)
class Fit:
    """How many printed figures follow from a reading, and whether a result is among them."""

    reading: Reading
    agreeing: int
    gives_a_result: bool


def with_reading(mode: DraftMode, reading: Reading) -> DraftMode:
    return replace(mode, fields=mode.fields | {key: value for key, value in reading.items() if value is not None})


def _fit(draft: Draft, mode: DraftMode, reading: Reading) -> Fit:
    read = with_reading(mode, reading)
    try:
        audited = audit(evaluate(case_of(replace(draft, modes=[read], sums=[]), [read])), [])
    except InputError:
        return Fit(reading, -1, gives_a_result=False)
    agreeing = [one.claim.field for one in audited if one.agrees]
    return Fit(reading, len(agreeing), any(name in _RESULTS for name in agreeing))


def best_fit(draft: Draft, mode: DraftMode, choices: Mapping[str, Choice]) -> Fit:
    """Of readings that fit equally well, the first."""
    printed = sum(len(one.figures) for one in mode.printed)
    best = None
    for values in islice(product(*(choice.values or [None] for choice in choices.values())), _MOST_READINGS):
        fit = _fit(draft, mode, dict(zip(choices, values, strict=True)))
        if best is None or fit.agreeing > best.agreeing:
            best = fit
        if fit.agreeing == printed:
            break
    return best or Fit({}, 0, gives_a_result=False)


def _is_open(choices: Mapping[str, Choice]) -> bool:
    return any(list(choice.values) not in ([], [choice.fallback]) for choice in choices.values())


def readings(draft: Draft, modes: Sequence[tuple[DraftMode, Mapping[str, Choice]]]) -> list[Reading]:
    """For the rows of one table. A row whose result follows from no reading takes that of most of the others."""
    fits = [best_fit(draft, mode, choices) if mode.printed and _is_open(choices) else None for mode, choices in modes]
    taken: dict[str, Counter[int]] = {}
    for fit, (_, choices) in zip(fits, modes, strict=True):
        if fit is not None and fit.gives_a_result:
            for key, value in fit.reading.items():
                if value in choices[key].values:
                    taken.setdefault(key, Counter())[choices[key].values.index(value)] += 1
    found = []
    for fit, (_, choices) in zip(fits, modes, strict=True):
        if fit is not None and fit.gives_a_result:
            found.append(fit.reading)
            continue
        reading: Reading = {}
        for key, choice in choices.items():
            usual = [
                position for position, _ in taken.get(key, Counter()).most_common(1) if position < len(choice.values)
            ]
            reading[key] = choice.values[usual[0]] if usual else choice.fallback
        found.append(reading)
    return found
