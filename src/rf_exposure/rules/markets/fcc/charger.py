"""The conditions of KDB 680106 under which a wireless charger needs no FCC inquiry. They decide no verdict."""

import math
from collections.abc import Sequence

from rf_exposure import numerals
from rf_exposure.model import Method, Verdict, WirelessPower
from rf_exposure.rules.additions import Checklist, ChecklistItem
from rf_exposure.rules.checks import Remark
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import MOBILE_CM, stated_distance
from rf_exposure.units import strictly_within, within
from rf_exposure.wording.phrases import Words, phrase, series

TABLE = "fcc-wpt-conditions"
VALUES = {TABLE: ("frequency_mhz", "coil_power_w", "field_percent")}
_NOT_STATED = phrase("fcc.charger.not_stated")


def _frequency(coils: Sequence[Row], table: Table) -> ChecklistItem:
    highest_mhz = max(row.mode.high_mhz for row in coils)
    asks = phrase("fcc.charger.frequency", mhz=table.values["frequency_mhz"].text)
    return ChecklistItem(asks, numerals.frequency(highest_mhz), highest_mhz < table["frequency_mhz"])


def _power(stated: Sequence[WirelessPower], table: Table) -> ChecklistItem:
    asks = phrase("fcc.charger.power", watts=table.values["coil_power_w"].text)
    powers_w = [charger.coil_power_mw / 1000 for charger in stated if charger.coil_power_mw is not None]
    if powers_w and not within(max(powers_w) / table["coil_power_w"]):
        return ChecklistItem(asks, f"{numerals.plain(max(powers_w))} W", False)
    if len(powers_w) < len(stated):
        return ChecklistItem(asks, _NOT_STATED, None)
    return ChecklistItem(asks, f"{numerals.plain(max(powers_w))} W", True)


def _yes_or_no(asks: Words, answers: Sequence[bool | None]) -> ChecklistItem:
    if False in answers:
        return ChecklistItem(asks, phrase("fcc.charger.no"), False)
    if None in answers:
        return ChecklistItem(asks, _NOT_STATED, None)
    return ChecklistItem(asks, phrase("fcc.charger.yes"), True)


def _field_share(coils: Sequence[Row], groups: Sequence[tuple[str, ...]], table: Table) -> ChecklistItem:
    """Checks the coils' combined field against its allowed share of the limit.

    The fields of coils that work together are added as they are, not squared. H must have been measured for each.
    """
    asks = phrase("fcc.charger.field", percent=table.values["field_percent"].text)
    shares: dict[str, float] = {}
    for row in coils:
        for check in row.checks:
            if check.symbol != "SAR":
                shares[row.transmitter] = max(shares.get(row.transmitter, 0.0), math.sqrt(check.power_ratio))
    without_h = any(row.mode.measured is None or row.mode.measured.h_field_a_m is None for row in coils)
    if without_h or any(row.method != Method.MEASURED or row.verdict == Verdict.EVALUATE for row in coils):
        return ChecklistItem(asks, phrase("fcc.charger.not_shown"), None)

    share = max(shares.values())
    for group in groups:
        together = sum(shares.get(name, 0.0) for name in group)
        share = max(share, together)
    distances = {row.mode.distance_cm: stated_distance(row.mode) for row in coils if row.mode.distance_cm is not None}
    shows = phrase(
        "fcc.charger.field_found",
        percent=numerals.share(share),
        distances=series(distances[distance_cm] for distance_cm in sorted(distances)),
    )
    met = strictly_within(100 * share / table["field_percent"]) and within(max(distances) / MOBILE_CM)
    return ChecklistItem(asks, shows, met)


def _inquiry(items: Sequence[ChecklistItem]) -> Remark | None:
    """The remark that an FCC inquiry may be needed, or None if every condition is met."""
    points = [phrase("fcc.charger.point", condition=item.asks, found=item.shows) for item in items if not item.met]
    if not points:
        return None
    said = phrase("fcc.charger.inquiry", points=series(points, "semicolon"))
    if any(item.met is False for item in items):
        return Remark("charger-inquiry", "warning", said, "Make the inquiry.")
    return Remark("charger-inquiry", "note", said, "If this is a charger, state them under wireless_power.")


def checklist(rows: Sequence[Row], groups: Sequence[tuple[str, ...]], rule: Rule) -> Checklist | None:
    """Fills in the conditions for a charger. Returns None if no row is one.

    A row counts as a charger if its mode says so, or if it is a field measured in a charger's range of frequencies.
    """
    table = rule.tables[TABLE]
    coils = []
    for row in rows:
        measured_as_a_charger = row.method == Method.MEASURED and row.mode.high_mhz < table["frequency_mhz"]
        if row.mode.wireless_power or measured_as_a_charger:
            coils.append(row)
    if not coils:
        return None
    stated = [row.mode.wireless_power or WirelessPower() for row in coils]
    items = (
        _frequency(coils, table),
        _power(stated, table),
        _yes_or_no(phrase("fcc.charger.contact"), [charger.direct_contact for charger in stated]),
        _yes_or_no(phrase("fcc.charger.mobile"), [charger.mobile_only for charger in stated]),
        _field_share(coils, groups, table),
    )
    inquiry = _inquiry(items)
    has_one_coil = all(charger.single_coil for charger in stated) and len({row.transmitter for row in coils}) == 1
    if inquiry is not None:
        outcome = phrase("fcc.charger.not_shown_to_meet")
    elif has_one_coil:
        outcome = phrase("fcc.charger.meets_with_one_coil")
    else:
        outcome = phrase("fcc.charger.meets")
    return Checklist(table, items, phrase("fcc.charger.note"), outcome, inquiry)
