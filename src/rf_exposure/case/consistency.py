"""Finds errors that only show in the case as a whole: in groups, and in modes against the rules that judge them."""

import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.case.document.nodes import Items, Node, Scalar, items_of, key_of
from rf_exposure.case.document.problems import Problems, quoted, suggestion
from rf_exposure.case.document.shapes import located
from rf_exposure.findings import Place
from rf_exposure.model import Case, GivenAs, Judgement, Mode, Waiver
from rf_exposure.rules import registry
from rf_exposure.rules.exemptions.procedure import Procedure, procedure_of
from rf_exposure.rules.selection import Scope, Source, scopes
from rf_exposure.rules.yardstick import is_mobile

_GROUPS = "Write a list of lists, such as [[WLAN, LoRa], [NFC]], or none."


def _named(typed: str, names: Sequence[str], place: Place, problems: Problems) -> str | None:
    typed = " ".join(unicodedata.normalize("NFC", typed).split())
    if typed in names:
        return typed
    for name in names:
        if name.casefold() == typed.casefold():
            return name
    problems.error("unknown-name", f"There is no transmitter {quoted(typed)}.", place, suggestion(typed, names))
    return None


def _read_group(group: Node, names: Sequence[str], problems: Problems) -> tuple[str, ...]:
    place = located(group, "simultaneous")
    members = [item for item in items_of(group) if isinstance(item, Scalar)]
    if not isinstance(group, Items) or not members or len(members) < len(group.items):
        problems.error("wrong-shape", "simultaneous lists groups of names.", place, _GROUPS)
        return ()
    found = []
    for member in members:
        name = _named(member.text, names, located(member, "simultaneous"), problems)
        if name is not None:
            found.append(name)
    if len(set(found)) < len(found):
        problems.error("duplicate", "A group names a transmitter twice.", place, "Name it once.")
    return tuple(found)


def read_groups(node: Node | None, names: Sequence[str], problems: Problems) -> tuple[tuple[str, ...], ...] | None:
    """Reads the groups under `simultaneous`, or returns None if the case does not say.

    Every transmitter must be in one.
    """
    if node is None:
        return None
    if isinstance(node, Scalar) and key_of(node.text) == "none":
        return tuple((name,) for name in names)
    if isinstance(node, Scalar) and key_of(node.text) == "all" and "all" not in map(str.casefold, names):
        return (tuple(names),)
    errors_before = len(problems.errors)
    groups = tuple(_read_group(group, names, problems) for group in items_of(node))
    named = {name for group in groups for name in group}
    left_out = [name for name in names if name not in named]
    if left_out and len(problems.errors) == errors_before:
        problem = f"simultaneous leaves out {numerals.listed(left_out)}."
        cure = f"Add it to a group, or write [{left_out[0]}] if it works alone."
        problems.error("missing", problem, located(node, "simultaneous"), cure)
    return groups


def _exempting_procedure(source: Source) -> Procedure | None:
    """The exemption procedure that is tried first for a source, or None if its exposure is calculated first."""
    mode, yardstick = source.mode, source.yardstick
    if yardstick.exemptions is None:
        return None
    if yardstick.calculation_first and (is_mobile(mode) or mode.solve_distance):
        return None
    return procedure_of(yardstick.exemptions)


def _needs_distance(mode: Mode, procedure: Procedure | None) -> bool:
    if mode.measured is not None:
        return mode.measured.sar_w_kg is None
    return procedure is None or procedure.needs_distance


def _check_source(source: Source, problems: Problems) -> None:
    """Checks that a mode gives the distance and the gain that its method needs."""
    mode = source.mode
    procedure = _exempting_procedure(source)
    if _needs_distance(mode, procedure) and mode.distance_cm is None and not mode.solve_distance:
        cure = "Give one, such as distance: 20 cm, or distance: min."
        problems.error("missing", f"{mode.label} has no distance.", replace(mode.place, field="distance"), cure)
    if mode.measured is not None:
        return

    lacks_gain = mode.given_as == GivenAs.POWER and mode.gain_dbi is None and not mode.solve_gain
    if lacks_gain and (procedure is None or procedure.needs_gain):
        cure = "Give gain, such as 0 dBi, or gain: max."
        problems.error("missing", "This power has no gain to go with it.", mode.place_of("power"), cure)


def _check_populations(case: Case, problems: Problems) -> None:
    """Refuses an exemption rule that covers none of the populations asked for, since another rule can take its place.

    A rule that lacks the limits for a population is not refused: it gives `evaluation-required`.
    """
    for name in case.rules:
        if name not in registry.rule_ids():
            continue
        covered = registry.rule(name).populations
        if registry.rule(name).fallback is not None and set(case.populations).isdisjoint(covered):
            problem = f"{name} covers the {numerals.listed(covered)} population only."
            cure = f"Use another rule, or population: {covered[0]}."
            problems.error("contradiction", problem, case.place_of("population"), cure)


def _check_mixtures(case: Case, found: Sequence[Scope], problems: Problems) -> None:
    """Refuses rules that may not be mixed in one application."""
    rules = [scope.rule for scope in found]
    for scope in found:
        chosen = [source.yardstick for source in scope.own if not source.yardstick.calculation_first]
        rules += [yardstick.exemptions for yardstick in chosen if yardstick.exemptions]
    ids = {rule.id for rule in rules}
    for rule in dict.fromkeys(rules):
        for other in ids.intersection(rule.never_with):
            problem = f"An application to the {rule.authority} uses {rule.id} or {other} throughout, never both."
            cure = f"Keep one. Under 20 cm, {rule.market} stands for {other}."
            problems.error("contradiction", problem, case.place_of("rules"), cure)


def _check_names(case: Case, problems: Problems) -> None:
    """Checks that the case's waivers and judgements name transmitters that it has.

    A lab's profile serves many cases, so its judgements are not checked.
    """
    names = [transmitter.name for transmitter in case.transmitters]
    entries: list[Waiver | Judgement] = [*case.waivers, *case.judgements]
    for entry in entries:
        if entry.transmitter is not None and entry.transmitter not in names:
            problem = f"There is no transmitter {quoted(entry.transmitter)}."
            problems.error("unknown-name", problem, entry.place, suggestion(entry.transmitter, names))


def check_case(case: Case, problems: Problems, complete: bool) -> None:
    """Records the errors of a case as a whole.

    If it is not `complete`, some modes were refused, so nothing is reported as absent.
    """
    found = scopes(case)
    for scope in found:
        for source in scope.own:
            _check_source(source, problems)
        if complete and not scope.own:
            problem = f"only leaves no mode for {scope.rule.id}, {scope.population} population."
            cure = "Remove that rule or population, or add a mode."
            problems.error("contradiction", problem, case.place_of("rules"), cure)
    _check_populations(case, problems)
    _check_mixtures(case, found, problems)
    if complete:
        _check_names(case, problems)
