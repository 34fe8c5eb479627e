"""The judgements that a lab may record, and those that would settle a verdict."""

from dataclasses import dataclass, field

from rf_exposure import numerals
from rf_exposure.evaluation.results import Results
from rf_exposure.evaluation.settling import example_reason
from rf_exposure.rules import registry
from rf_exposure.wording.catalogue import in_english
from rf_exposure.wording.phrases import phrase


@dataclass
class Offer:
    """A judgement for some transmitters, and the rules under which it is needed for a pass."""

    code: str
    allows: str
    example: str
    transmitters: list[str] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)


def allows(code: str) -> str:
    """Says what a judgement allows, as the report does."""
    for market in registry.markets().values():
        if code in market.judgements:
            return in_english(phrase(f"{market.id}.judgements.{code}"))
    return in_english(phrase(f"judgements.{code}"))


def offers(results: Results) -> list[Offer]:
    """Lists the judgements that the case lacks, and with all of which some assessment would pass."""
    case = results.case
    typed_name = {transmitter.name: transmitter.typed_name for transmitter in case.transmitters}
    recorded = {(one.code, one.transmitter) for one in (*case.judgements, *case.lab.judgements)}
    found: dict[str, Offer] = {}
    for assessment in results.assessments:
        if assessment.settlement is None:
            continue
        for code, transmitter in assessment.settlement.judgements:
            name = typed_name[transmitter]
            if (code, name) in recorded or (code, None) in recorded:
                continue
            offer = found.setdefault(code, Offer(code, allows(code), example_reason(code)))
            if name not in offer.transmitters:
                offer.transmitters.append(name)
            if str(assessment.rule.heading) not in offer.rules:
                offer.rules.append(str(assessment.rule.heading))
    return list(found.values())


def missing_inputs(results: Results) -> list[str]:
    """Gives a sentence for each input that might settle a verdict."""
    rules_of: dict[tuple[str, str], list[str]] = {}
    for assessment in results.assessments:
        if assessment.settlement is not None:
            for missing in assessment.settlement.inputs:
                rules_of.setdefault(missing, []).append(str(assessment.rule.heading))
    sentences = []
    for (name, typed), rules in rules_of.items():
        under = numerals.listed(list(dict.fromkeys(rules)))
        value = typed.partition(": ")[2]
        sentences.append(f"Giving {name} may settle it: under {under} it would pass with {value}.")
    return sentences
