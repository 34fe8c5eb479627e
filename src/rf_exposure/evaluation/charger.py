"""The conditions of KDB 680106 under which a wireless charger needs no FCC inquiry. They decide no verdict."""

import math
from collections.abc import Sequence

from rf_exposure import figures
from rf_exposure.evaluation.results import Condition
from rf_exposure.evaluation.sums import Groups
from rf_exposure.model import WirelessPower
from rf_exposure.rules.rows import MOBILE_CM, Row
from rf_exposure.rules.tables import Rule
from rf_exposure.units import strictly_within, within

TABLE = "fcc-wpt-conditions"


def _stated(text: str, answers: Sequence[bool | None]) -> Condition:
    met = False if False in answers else None if None in answers else True
    return Condition(text, {True: "Yes", False: "No", None: "Not stated"}[met], met)


def conditions(rows: Sequence[Row], groups: Groups, rule: Rule) -> tuple[Condition, ...]:
    """For modes that say they are chargers, and for any field measured in a charger's range of frequencies."""
    table = rule.mpe.tables.get(TABLE)
    if table is None:
        return ()
    top_mhz, top_w, top_percent = table["frequency_mhz"], table["coil_power_w"], table["field_percent"]
    coils = [
        r for r in rows if r.method == "measured" and r.check and (r.mode.wireless_power or r.mode.high_mhz < top_mhz)
    ]
    if not coils:
        return ()
    stated = [row.mode.wireless_power or WirelessPower() for row in coils]
    highest_mhz = max(row.mode.high_mhz for row in coils)
    power_w = max(charger.coil_power_mw or 0 for charger in stated) / 1000
    power_met = False if not within(power_w / top_w) else True if all(c.coil_power_mw for c in stated) else None
    shares: dict[str, float] = {}
    for row in coils:
        shares[row.transmitter] = max(
            shares.get(row.transmitter, 0), math.sqrt(row.check.power_ratio if row.check else 0)
        )
    share = max(sum(shares.get(name, 0) for name in group) for group in groups)
    distances_cm = sorted({row.mode.distance_cm or 0 for row in coils})
    share_met = strictly_within(100 * share / top_percent)
    return (
        Condition(f"Frequency below {top_mhz:g} MHz", f"{figures.plain(highest_mhz)} MHz", highest_mhz < top_mhz),
        Condition(
            f"At most {top_w:g} W from each primary coil",
            "Not stated" if power_met is None else f"{figures.plain(power_w)} W",
            power_met,
        ),
        _stated("The client device is in direct contact", [charger.direct_contact for charger in stated]),
        _stated("Mobile exposure conditions only", [charger.mobile_only for charger in stated]),
        Condition(
            (
                f"Combined field strength of all coils below {top_percent:g} % of the limit, measured no "
                "farther than 20 cm"
            ),
            f"{figures.share(share)} % at {figures.listed([figures.length(cm) for cm in distances_cm])}",
            share_met and within(distances_cm[-1] / MOBILE_CM),
        ),
    )
