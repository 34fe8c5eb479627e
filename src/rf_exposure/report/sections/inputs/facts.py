"""The inputs' section as a whole, with what is said of each transmitter besides its figures."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.evaluation.results import Results
from rf_exposure.model import BodyPart, Mode, Population
from rf_exposure.report.layout.grids import Grid
from rf_exposure.report.sections.front import supplied_inputs
from rf_exposure.report.sections.inputs.tables import input_grids
from rf_exposure.rules import registry
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import is_floored, stated_distance
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Phrase, Words, phrase, series


@dataclass(frozen=True)
class Omitted:
    """How many modes the tables show, of how many."""

    shown: int
    of: int


@dataclass(frozen=True)
class InputFacts:
    """For inputs.html. `remarks` has whom each statement is about, and the statement."""

    grids: Sequence[Grid]
    remarks: Sequence[tuple[str, str]]
    omitted: Omitted | None


def _kept_to(name: str) -> Words:
    if name in tuple(Population):
        return phrase(f"inputs.only.{name}")
    authority = registry.market(registry.market_id_of(name)).authority
    if name in registry.markets():
        return authority
    return phrase("inputs.only.rule", authority=authority, rule=name)


def _statements(mode: Mode, exempting: bool) -> Iterator[Phrase]:
    if mode.antenna:
        yield phrase("inputs.remarks.antenna", text=mode.antenna.rstrip("."))
    if mode.source:
        yield phrase("inputs.remarks.source", text=mode.source.rstrip("."))
    if mode.band is not None and mode.band.uplink:
        if mode.band.name == mode.name:
            yield phrase("inputs.remarks.named_band")
        else:
            yield phrase("inputs.remarks.uplink", band=mode.band.name)
    if mode.duty_cycle_justification and mode.duty_cycle < 1:
        yield phrase("inputs.remarks.duty_cycle", reason=mode.duty_cycle_justification)
    if mode.near_field_justification:
        yield phrase("inputs.remarks.near_field", reason=mode.near_field_justification)
    if exempting and not mode.measured and is_floored(mode):
        yield phrase("inputs.remarks.floored", distance=stated_distance(mode))
    if mode.body_part != BodyPart.HEAD_BODY:
        yield phrase(f"inputs.remarks.{mode.body_part}")
    if mode.only:
        yield phrase("inputs.remarks.only", names=series(_kept_to(name) for name in mode.only))
    if mode.wireless_power and mode.wireless_power.coil_power_mw:
        yield phrase("inputs.remarks.coil", watts=numerals.plain(mode.wireless_power.coil_power_mw / 1000))
    if mode.antenna_spacing_cm:
        yield phrase("inputs.remarks.spacing", distance=numerals.length(mode.antenna_spacing_cm))
    if mode.bandwidth_mhz:
        yield phrase("inputs.remarks.bandwidth", mhz=numerals.plain(mode.bandwidth_mhz))
    if mode.aperture:
        diameter = numerals.plain(mode.aperture.diameter_cm / 100)
        yield phrase("inputs.remarks.aperture", metres=diameter, efficiency=numerals.plain(mode.aperture.efficiency))
    if mode.aperture and mode.aperture.feed_diameter_cm:
        yield phrase("inputs.remarks.feed", distance=numerals.length(mode.aperture.feed_diameter_cm))


def _remarks(modes: Sequence[Mode], exempting: bool, say: Catalogue) -> list[tuple[str, str]]:
    """A statement that holds for all modes of a transmitter names the transmitter alone."""
    counts = Counter(mode.transmitter for mode in modes)
    about: dict[tuple[str, Phrase], list[str]] = {}
    for mode in modes:
        for statement in _statements(mode, exempting):
            about.setdefault((mode.transmitter, statement), []).append(mode.name)
    by_subject: dict[str, list[Phrase]] = {}
    for (transmitter, statement), mode_names in about.items():
        subject = transmitter
        if len(mode_names) < counts[transmitter]:
            subject = say(
                "inputs.some_modes", transmitter=transmitter, modes=series(dict.fromkeys(mode_names), "comma")
            )
        by_subject.setdefault(subject, []).append(statement)
    return [(subject, say.text(series(statements, "space"))) for subject, statements in by_subject.items()]


def inputs(results: Results, shown: Sequence[Sequence[Row]], say: Catalogue) -> InputFacts:
    """`shown` has the rows that the report shows of each assessment."""
    case = results.case
    modes = list(case.modes)
    total = len(modes)
    if case.report.rows != "all":
        numbers = {row.mode.number for rows in shown for row in rows}
        modes = [mode for mode in modes if mode.number in numbers]
    all_rows = [row for assessment in results.assessments for row in assessment.rows]
    some_left_out = sum(len(rows) for rows in shown) < len(all_rows)
    return InputFacts(
        grids=input_grids(modes, supplied_inputs(case), say),
        remarks=_remarks(modes, any(row.routes for row in all_rows), say),
        omitted=Omitted(len(modes), total) if some_left_out else None,
    )
