"""Reports inputs that were given and changed nothing.

None of these could have broken a pass. An input that could, such as a coil's power or a measured power, is weighed
where the mode is judged, and withholds the pass there.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from rf_exposure.evaluation.findings.concerns import Concern, concern
from rf_exposure.evaluation.results import Assessment
from rf_exposure.findings import Place, Severity
from rf_exposure.model import BodyPart, Case, Compare, GivenAs, Method
from rf_exposure.rules import registry
from rf_exposure.rules.physics.calculated import rests_on_its_justification
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import is_mobile
from rf_exposure.wording.phrases import phrase


@dataclass(frozen=True)
class _Input:
    """A mode field, and the test of whether a row made use of it. A value that is the default always counts as used."""

    key: str
    is_used: Callable[[Row], bool]
    severity: Severity = "note"


def _is_calculated(row: Row) -> bool:
    """Whether a row's exposure was calculated. That of a mobile source is, even where its row shows an exemption."""
    if row.mode.measured:
        return False
    return row.evaluated or row.passes_by_calculation or bool(row.evaluated_terms)


def _uses_power(row: Row) -> bool:
    mode = row.mode
    return not mode.measured or mode.measured_power_mw is not None or bool(row.caps)


def _uses_gain(row: Row) -> bool:
    mode = row.mode
    if any(cap.actual_mw is not None for cap in row.caps):
        return True
    if mode.radiated and mode.measured_power_mw is not None:
        return True
    if mode.measured:
        return False
    # Beside a radiated figure, a gain gives the conducted power, which only an exemption compares.
    return not mode.radiated or bool(row.routes)


def _uses_body_part(row: Row) -> bool:
    if row.mode.body_part != BodyPart.EXTREMITY or row.method == Method.MEASURED_SAR:
        return True
    return not row.evaluated and not is_mobile(row.mode)


def _uses_compare(row: Row) -> bool:
    if row.mode.compare == Compare.POWER_DENSITY:
        return True
    return _is_calculated(row) and any(check.symbol == "E" for check in row.checks)


def _uses_measured_at(row: Row) -> bool:
    objected = any(remark.field == "measured_at" for remark in row.remarks)
    return objected or row.mode.given_as == GivenAs.FIELD_STRENGTH


def _uses_drift(row: Row) -> bool:
    measured = row.mode.measured
    return measured is None or measured.drift_db is None or measured.drift_db <= 0


_INPUTS = (
    _Input("power", _uses_power),
    _Input("gain", _uses_gain),
    _Input("cable_loss", lambda row: row.mode.cable_loss_db == 0 or _uses_gain(row)),
    _Input("reflection", lambda row: row.mode.reflection == 1 or _is_calculated(row), "warning"),
    _Input("aperture", lambda row: row.method == Method.APERTURE, "warning"),
    _Input("compare", _uses_compare),
    _Input("near_field_justification", rests_on_its_justification),
    _Input("body_part", _uses_body_part),
    _Input("correlated", lambda row: bool(row.mode.chains)),
    _Input("measured_at", _uses_measured_at),
    _Input("duty_cycle_justification", lambda row: row.mode.duty_cycle < 1),
    _Input("bandwidth", lambda row: bool(row.mode.per_bandwidth) or any(cap.cap.per_mhz for cap in row.caps)),
    _Input(
        "power_limits", lambda row: not row.mode.power_limits or any(c.cap in row.mode.power_limits for c in row.caps)
    ),
    _Input("measured", _uses_drift),
)


def _unused_fields(assessments: Sequence[Assessment]) -> Iterator[Concern]:
    """Reports mode fields that changed nothing.

    A field that several modes inherit is unused only if no row of any assessment made use of it.
    """
    rows = []
    kept_apart = set()
    for assessment in assessments:
        rows += [row for row in assessment.rows if not row.has_remark("not-assessed")]
        for need in assessment.conditions.needs:
            if need.condition.antenna_spacing_cm is not None:
                kept_apart.add(need.mode.number)
    spacing = _Input("antenna_spacing", lambda row: row.mode.number in kept_apart)
    for one in (*_INPUTS, spacing):
        given: dict[Place, list[Row]] = {}
        for row in rows:
            if one.key in row.mode.places:
                given.setdefault(row.mode.places[one.key], []).append(row)
        told = set()
        for place, own in given.items():
            names = tuple(dict.fromkeys(row.transmitter for row in own))
            if names not in told and not any(one.is_used(row) for row in own):
                told.add(names)
                transmitter = None
                if len(names) == 1:
                    transmitter = names[0]
                said = phrase(f"findings.unused.{one.key}")
                yield concern("input-unused", one.severity, said, place, "", transmitter)


def _unused_settings(case: Case, assessments: Sequence[Assessment]) -> Iterator[Concern]:
    """Reports judgements and editions that changed nothing.

    A lab's profile serves many cases, so only the case's own judgements are reported.
    """
    used = {judgement for assessment in assessments for judgement, _ in assessment.judgements}
    for judgement in case.judgements:
        if judgement not in used:
            said = phrase("findings.unused_judgement", code=judgement.code)
            yield concern("unused-judgement", "note", said, judgement.place, "Remove it.", judgement.transmitter)
    with_editions = any(registry.market(assessment.rule.market).editions for assessment in assessments)
    if "editions" in case.places and not with_editions:
        yield concern("input-unused", "note", phrase("findings.unused.editions"), case.place_of("editions"))


def unused_inputs(case: Case, assessments: Sequence[Assessment]) -> Iterator[Concern]:
    """Yields a finding for each input that was given and changed nothing."""
    yield from _unused_fields(assessments)
    yield from _unused_settings(case, assessments)
