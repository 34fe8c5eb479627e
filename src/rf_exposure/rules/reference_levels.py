"""The procedure of every `-mpe` rule: exposure against reference levels, where the method is valid."""

import math
from typing import Any

from rf_exposure import figures
from rf_exposure.model import Mode
from rf_exposure.rules import aperture, far_field, measured
from rf_exposure.rules.levels import range_remark, terms_of
from rf_exposure.rules.rows import EVALUATE, FAIL, PASS, SAR_TOP_MHZ, Region, Remark, Row, is_mobile
from rf_exposure.rules.tables import Rule
from rf_exposure.units import reactive_boundary_cm, within


def _portable_remark(mode: Mode, rule: Rule) -> Remark | None:
    distance_cm = mode.distance_cm or 0
    above_sar = mode.low_mhz > SAR_TOP_MHZ
    if is_mobile(mode) or (above_sar and mode.near_field_justification):
        return None
    problem = f"At {figures.length(distance_cm)}, under 20 cm, a calculated exposure cannot show compliance."
    exemption = "" if rule.market == "icnirp" else f"Try the rule {rule.market}-exemption. "
    way = "Measure the power density, or give a near_field_justification." if above_sar else "A SAR evaluation decides."
    return Remark("under-20-cm", "warning", problem, exemption + way, "distance")


def _near_field_remark(mode: Mode) -> Remark | None:
    boundary_cm = reactive_boundary_cm(mode.low_mhz)
    if within(boundary_cm / (mode.distance_cm or 0)) or mode.near_field_justification:
        return None
    boundary = f"{figures.least_distance(boundary_cm)} cm"
    return Remark(
        "near-field",
        "warning",
        f"{figures.length(mode.distance_cm or 0)} is inside the reactive near field (λ/2π = {boundary}), "
        "where the far-field formula is not known to hold.",
        f"Measure the fields, use {boundary} or more, or give a near_field_justification.",
        "distance",
    )


def judge(mode: Mode, rule: Rule, population: str) -> Row:
    if mode.measured:
        return measured.judge(mode, mode.measured, rule, population)
    beam = aperture.beam_of(mode, mode.aperture) if mode.aperture else None
    checks = aperture.checks(mode, beam, rule, population) if beam else far_field.checks(mode, rule, population)
    worst = max(checks, key=lambda check: check.power_ratio, default=None)

    invalid = measured.IMPLANT if mode.body_part == "implant" else _portable_remark(mode, rule)
    exceeded = worst is not None and not worst.met and not invalid
    obstacles = [range_remark(mode, rule.level_tables(population), rule), invalid]
    if not invalid and not exceeded and worst:
        obstacles.append(_near_field_remark(mode))
    remarks = [remark for remark in obstacles if remark]
    verdict = FAIL if exceeded else EVALUATE if remarks else PASS

    details: dict[str, Any] = {} if beam else far_field.details(mode)
    regions: tuple[Region, ...] = ()
    min_distance_cm = (mode.distance_cm or 0) * math.sqrt(worst.power_ratio) if worst else None
    if beam and mode.aperture and worst:
        allowed_w_m2 = aperture.allowed_w_m2(mode, beam, worst)
        regions = aperture.regions(beam, mode.aperture, allowed_w_m2)
        details, min_distance_cm = aperture.details(beam, regions), 100 * beam.reach_m(allowed_w_m2)
        remarks += aperture.remarks(mode, mode.aperture, regions)
    return Row(
        mode,
        "aperture" if beam else "far-field",
        verdict,
        worst,
        tuple(checks),
        terms_of(checks, rule, evaluated=not invalid),
        tuple(remarks),
        regions=regions,
        min_distance_cm=min_distance_cm,
        details=details,
    )
