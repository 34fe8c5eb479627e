"""Power caps from service rules. They bound peak power, with no credit for duty cycle."""

from rf_exposure import figures
from rf_exposure.model import Cap, Mode
from rf_exposure.rules.rows import CapCheck, Remark
from rf_exposure.rules.tables import Rule
from rf_exposure.units import DIPOLE_GAIN_DB, from_db, to_db

KINDS = {"erp": "ERP", "eirp": "EIRP", "conducted": "conducted"}


def describe(cap: Cap) -> str:
    density = f" per {figures.plain(cap.per_mhz)} MHz" if cap.per_mhz else ""
    return f"{figures.plain(cap.power_mw / 1000, 4)} W {KINDS[cap.kind]}{density}"


def _caps_for(mode: Mode, rule: Rule) -> list[Cap]:
    """A mode's own caps replace its band's. Caps meant for another market leave the band's in force."""

    def applicable(caps: tuple[Cap, ...]) -> list[Cap]:
        return [cap for cap in caps if not cap.rules or rule.id in cap.rules or rule.market in cap.rules]

    own = applicable(mode.power_limits or ())
    return own if own or mode.power_limits == () or not mode.band else applicable(mode.band.caps)


def check_caps(mode: Mode, rule: Rule) -> tuple[CapCheck, ...]:
    checks = []
    for cap in _caps_for(mode, rule):
        blocks = max(1.0, mode.bandwidth_mhz / cap.per_mhz) if cap.per_mhz and mode.bandwidth_mhz else 1.0
        allowed_mw = cap.power_mw * blocks
        port_mw = mode.peak_conducted_mw if mode.conducted_known else None
        if cap.kind == "conducted":
            checks.append(CapCheck(cap, allowed_mw, port_mw, None))
            continue
        reference_db = DIPOLE_GAIN_DB if cap.kind == "erp" else 0.0
        actual_mw = None if mode.peak_eirp_mw is None else mode.peak_eirp_mw / from_db(reference_db)
        gain_dbi = None if port_mw is None else to_db(allowed_mw / port_mw) + reference_db + mode.cable_loss_db
        checks.append(CapCheck(cap, allowed_mw, actual_mw, gain_dbi))
    return tuple(checks)


def cap_remarks(mode: Mode, checks: tuple[CapCheck, ...]) -> list[Remark]:
    remarks = []
    for check in checks:
        cap = f"{describe(check.cap)} ({check.cap.cite})" if check.cap.cite else describe(check.cap)
        if check.actual_mw is None and not mode.solve_gain:
            problem = f"The cap of {cap} cannot be checked without the power and the gain."
            remarks.append(Remark("cap-unchecked", "warning", problem, "Give both, or write power_limits: [].", "gain"))
        elif check.exceeded:
            actual, _ = figures.compared((check.actual_mw or 0) / 1000, check.allowed_mw / 1000)
            problem = (
                f"{actual} W {KINDS[check.cap.kind]} is over the cap of {cap}. This is a power cap, not the "
                "exposure limit."
            )
            cure = f"Lower the power by {figures.fixed(to_db((check.actual_mw or 0) / check.allowed_mw) + 0.005, 2)} dB"
            cure += (
                "."
                if check.max_gain_dbi is None
                else f", or the gain to {figures.highest_gain(check.max_gain_dbi)} dBi."
            )
            remarks.append(Remark("cap-exceeded", "error", problem, cure, "gain"))
        if check.cap.per_mhz and not mode.bandwidth_mhz:
            problem = f"The cap of {cap} is applied to the total power."
            remarks.append(Remark("cap-as-total", "note", problem, "Give the bandwidth to allow more.", "band"))
    return remarks
