"""The section on the inputs: their tables, and the remarks on each transmitter."""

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
from rf_exposure.units import IMPEDANCE_OHM, to_db
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Phrase, Words, phrase, series


@dataclass(frozen=True)
class Omitted:
    """How many of the case's modes the tables show, where some rows are left out."""

    shown: int
    of: int


@dataclass(frozen=True)
class InputFacts:
    """The section on the inputs, for inputs.html. Each of the `remarks` is a transmitter or some modes, and a text."""

    grids: Sequence[Grid]
    remarks: Sequence[tuple[str, str]]
    omitted: Omitted | None


def _kept_to(name: str) -> Words:
    """The words for one entry of a mode's `only`: a population, a market or a rule."""
    if name in tuple(Population):
        return phrase(f"inputs.only.{name}")
    authority = registry.market(registry.market_id_of(name)).authority
    if name in registry.markets():
        return authority
    return phrase("inputs.only.rule", authority=authority, rule=registry.rule(name).edition)


def _workings(mode: Mode) -> Iterator[Phrase]:
    """How an input follows from the parts in which it was declared."""
    if len(mode.duty_parts) > 1 or any(part.period_s for part in mode.duty_parts):
        parts = " × ".join(part.text for part in mode.duty_parts)
        yield phrase("inputs.remarks.duty_parts", parts=parts, percent=numerals.plain(100 * mode.duty_cycle, 5))
    if mode.per_bandwidth is not None and mode.bandwidth_mhz is not None and mode.declared_mw is not None:
        yield phrase(
            "inputs.remarks.per_bandwidth",
            density=numerals.fixed(to_db(mode.per_bandwidth.power_mw), 2),
            per=numerals.plain(mode.per_bandwidth.per_mhz),
            mhz=numerals.plain(mode.bandwidth_mhz),
            total=numerals.fixed(to_db(mode.declared_mw), 2),
        )
    if mode.field_is_magnetic and mode.field_strength_v_m is not None:
        magnetic_db = 2 * to_db(1e6 * mode.field_strength_v_m / IMPEDANCE_OHM)
        yield phrase("inputs.remarks.magnetic_field", field=numerals.fixed(magnetic_db, 2), ohms=f"{IMPEDANCE_OHM:g}")


def _statements(mode: Mode, exempting: bool) -> Iterator[Phrase]:
    """The remarks on one mode: the inputs that have no column. It is `exempting` if any exemption was tried."""
    if mode.antenna:
        yield phrase("inputs.remarks.antenna", text=mode.antenna.rstrip("."))
    if mode.source:
        yield phrase("inputs.remarks.source", text=mode.source.rstrip("."))
    yield from _workings(mode)
    if mode.duty_cycle_justification and mode.duty_cycle < 1:
        yield phrase("inputs.remarks.duty_cycle", reason=mode.duty_cycle_justification)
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
    if mode.bandwidth_mhz and mode.per_bandwidth is None:
        yield phrase("inputs.remarks.bandwidth", mhz=numerals.plain(mode.bandwidth_mhz))
    if mode.aperture:
        diameter = numerals.plain(mode.aperture.diameter_cm / 100)
        yield phrase("inputs.remarks.aperture", metres=diameter, efficiency=numerals.plain(mode.aperture.efficiency))
    if mode.aperture and mode.aperture.feed_diameter_cm:
        yield phrase("inputs.remarks.feed", distance=numerals.length(mode.aperture.feed_diameter_cm))


def _remarks(modes: Sequence[Mode], exempting: bool, say: Catalogue) -> list[tuple[str, str]]:
    """The remarks on the modes, each after the names of those that it is about. Those with the same text share one.

    A statement that holds for all modes of a transmitter names the transmitter alone.
    """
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
    subjects_of: dict[str, list[str]] = {}
    for subject, statements in by_subject.items():
        subjects_of.setdefault(say.text(series(statements, "space")), []).append(subject)
    return [(say.text(series(subjects, "semicolon")), text) for text, subjects in subjects_of.items()]


def inputs(results: Results, shown: Sequence[Sequence[Row]], say: Catalogue) -> InputFacts:
    """Gathers the section on the inputs. `shown` has the rows that the report shows of each assessment."""
    case = results.case
    modes = list(case.modes)
    total = len(modes)
    if case.report.rows != "all":
        numbers = {row.mode.number for rows in shown for row in rows}
        modes = [mode for mode in modes if mode.number in numbers]
    all_rows = [row for assessment in results.assessments for row in assessment.rows]
    omitted = None
    if sum(len(rows) for rows in shown) < len(all_rows):
        omitted = Omitted(len(modes), total)
    return InputFacts(
        grids=input_grids(modes, supplied_inputs(case), say),
        remarks=_remarks(modes, any(row.routes for row in all_rows), say),
        omitted=omitted,
    )
