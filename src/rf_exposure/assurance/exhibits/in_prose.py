"""An exhibit with no table: one mode, from what its sentences and formulas say."""

from collections.abc import Sequence
from dataclasses import replace

from rf_exposure.assurance.exhibits import citing, prose
from rf_exposure.assurance.exhibits.choosing import Choice, best_fit
from rf_exposure.assurance.exhibits.draft import DraftMode, Printed
from rf_exposure.assurance.exhibits.modes import Context, choices_for, settled
from rf_exposure.case.document.nodes import Scalar
from rf_exposure.findings import Place
from rf_exposure.model import Population
from rf_exposure.rules import registry


def _as_stated(powers: Sequence[Scalar], rules: tuple[str, ...], context: Context) -> DraftMode:
    """With each figure that the prose gives just one of."""
    place = Place(context.draft.file)
    mode = DraftMode("Radio", "Radio", place, {"power": powers[0] if powers else Scalar("", place)}, rules=rules)
    choices = choices_for(mode, None, (), context)
    mode = settled(mode, choices, {key: choice.fallback for key, choice in choices.items()}, context)
    if len(powers) != 1:
        del mode.fields["power"]
        found = ", ".join(f"{one.text} ({one.place.cell})" for one in powers)
        mode.gaps["power"] = f"The power is not settled: the document has {found}." if found else "No power was found."
    return mode


def _with_result(mode: DraftMode, powers: Sequence[Scalar], result: Scalar, context: Context) -> DraftMode | None:
    """If a reading of the prose gives that result. What had to be chosen for it stays a gap in a draft."""
    key = "power_density" if "/" in result.text else "value"
    for rule in citing.rules_for_result(result, context.text, context.given):
        printed = Printed(rule.id, context.given.population or Population.GENERAL, {key: result})
        own = replace(_as_stated(powers, (rule.id,), context), printed=[printed])
        with_a_power = replace(own, fields={"power": powers[0], **own.fields})
        choices = {**choices_for(with_a_power, None, (), context), "power": Choice(powers, None)}
        fit = best_fit(context.draft, own, choices)
        if fit.gives_a_result:
            implied = {name: value for name, value in fit.reading.items() if value and name in own.gaps}
            for name, value in implied.items():
                own.gaps[name] += f" The printed {result.text} follows from {value.text}."
                context.problems.note("value-chosen", own.gaps[name], mode.place, "Check that.", "warning")
            return replace(own, implied=implied)
    return None


def mode_in_prose(sentences: Sequence[prose.Sentence], context: Context) -> DraftMode:
    """Prose is too loose to call a figure wrong by, so a result is taken only if it follows from the inputs there."""
    powers = prose.powers(sentences)
    rules = citing.rules_without_results(context.text, context.given)
    mode = _as_stated(powers, rules, context)
    results = prose.results(sentences) if powers else []
    attempts = (_with_result(mode, powers, result, context) for result in results)
    with_result = next(filter(None, attempts), None)
    cure = "If there is a table, say what its columns hold with --column."
    if with_result is None:
        problem = "No table or list of modes was found, so only the prose was read, and no printed result."
        context.problems.note("table", problem, mode.place, cure, "warning")
        return mode
    problem = "No table or list of modes was found. The prose was read as one mode, and only one result is checked."
    context.problems.note("table", problem, mode.place, cure, "warning")
    if len(rules) > 1:
        # The result is under one market's rule, and the mode is in the others too.
        market_id = registry.market_id_of(with_result.rules[0])
        others = tuple(name for name in rules if registry.market_id_of(name) != market_id)
        return replace(with_result, rules=(*with_result.rules, *others))
    return with_result
