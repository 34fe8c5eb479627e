"""Errors that only show in the case as a whole: groups, and modes against the rules that judge them."""

import unicodedata
from collections.abc import Sequence

from rf_exposure import figures
from rf_exposure.case.nodes import Items, Node, Scalar, items_of, key_of
from rf_exposure.case.problems import Problems, quoted, suggestion
from rf_exposure.case.shapes import located
from rf_exposure.findings import Place
from rf_exposure.model import Case
from rf_exposure.rules.selection import Scope, scopes

_GROUPS = "Write a list of lists, such as [[WLAN, LoRa], [NFC]], or none."


def _named(typed: str, names: Sequence[str], place: Place, problems: Problems) -> str | None:
    typed = " ".join(unicodedata.normalize("NFC", typed).split())
    name = typed if typed in names else next((name for name in names if name.casefold() == typed.casefold()), None)
    if name is None:
        problems.error("unknown-name", f"There is no transmitter {quoted(typed)}.", place, suggestion(typed, names))
    return name


def read_groups(node: Node | None, names: Sequence[str], problems: Problems) -> tuple[tuple[str, ...], ...] | None:
    if node is None:
        return None
    if isinstance(node, Scalar) and key_of(node.text) == "none":
        return tuple((name,) for name in names)
    groups, errors = [], len(problems.errors)
    for group in items_of(node):
        members = [item for item in group.items if isinstance(item, Scalar)] if isinstance(group, Items) else []
        if not isinstance(group, Items) or not members or len(members) < len(group.items):
            problems.error(
                "wrong-shape", "simultaneous lists groups of names.", located(group, "simultaneous"), _GROUPS
            )
            continue
        found = [
            name for item in members if (name := _named(item.text, names, located(item, "simultaneous"), problems))
        ]
        if len(set(found)) < len(found):
            problems.error(
                "duplicate", "A group names a transmitter twice.", located(group, "simultaneous"), "Name it once."
            )
        groups.append(tuple(found))
    named = {name for group in groups for name in group}
    if errors == len(problems.errors) and (left_out := [name for name in names if name not in named]):
        cure = f"Add it to a group, or write [{left_out[0]}] if it works alone."
        problems.error(
            "missing", f"simultaneous leaves out {figures.listed(left_out)}.", located(node, "simultaneous"), cure
        )
    return tuple(groups)


def _check_modes(scope: Scope, problems: Problems) -> None:
    rule = scope.rule
    for mode in scope.modes:
        needs_gain = mode.given_as == "power" and mode.gain_dbi is None and not mode.solve_gain and not mode.measured
        if needs_gain and rule.kind != "exclusion":
            place = mode.place_of("power")
            problems.error(
                "missing", "This power has no gain to go with it.", place, "Give gain, such as 0 dBi, or gain: max."
            )
        touching = mode.distance_is_bound or mode.distance_cm == 0
        if touching and rule.kind == "mpe" and not mode.measured:
            cure = "State the distance, or use an exemption rule, which takes it as 5 mm."
            problems.error(
                "not-physical", f"{rule.id} needs a distance above 0, and no <.", mode.place_of("distance"), cure
            )


def check_case(case: Case, problems: Problems, complete: bool) -> None:
    """If the case is not `complete`, some modes were refused, and nothing is said of what is absent."""
    found = list(scopes(case))
    for scope in found:
        _check_modes(scope, problems)
        if complete and not scope.modes:
            problem = f"only leaves no mode for {scope.rule.id}, {scope.population} population."
            problems.error(
                "contradiction", problem, case.place_of("rules"), "Remove that rule or population, or add a mode."
            )
    ids = {scope.rule.id for scope in found}
    if "fcc-kdb447498-v06" in case.rules and "fcc-kdb447498-v06" not in ids:
        problem = "fcc-kdb447498-v06 covers the general population only."
        problems.error(
            "contradiction", problem, case.place_of("population"), "Use fcc-exemption, or population: general."
        )
    if {"fcc-kdb447498-v06", "fcc-exemption"} <= ids:
        problem = "An FCC application uses fcc-kdb447498-v06 or fcc-exemption throughout, never both."
        problems.error(
            "contradiction", problem, case.place_of("rules"), "Keep one. Under 20 cm, fcc stands for fcc-exemption."
        )
    names = [transmitter.name for transmitter in case.transmitters]
    for waiver in case.waivers:
        if complete and waiver.transmitter is not None and waiver.transmitter not in names:
            problem = f"There is no transmitter {quoted(waiver.transmitter)}."
            problems.error("unknown-name", problem, waiver.place, suggestion(waiver.transmitter, names))
