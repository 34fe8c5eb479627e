"""Adjusts the inputs that a market's rules take differently from how they are declared, only ever to be stricter."""

import math
from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.model import Mode
from rf_exposure.rules import registry
from rf_exposure.rules.checks import Remark
from rf_exposure.rules.data.tables import lowest
from rf_exposure.rules.yardstick import Yardstick, is_mobile
from rf_exposure.units import GROUND_REFLECTION, to_db
from rf_exposure.wording.phrases import phrase

# The time over which SAR is averaged. It also serves for a table of levels that states no time.
_SAR_MINUTES = 6.0
# If the worst averaging window raises the duty cycle by less than this, the declared duty cycle is kept.
_NEGLIGIBLE_DB = 0.1


def _with_ground_factor(mode: Mode, yardstick: Yardstick) -> tuple[Mode, Remark | None]:
    """Applies the market's own factor for ground reflection, if it sets a higher one at low frequencies."""
    table = yardstick.limits.reflection_table
    over_ground = mode.over_ground or mode.reflection == GROUND_REFLECTION
    if table is None or not over_ground or mode.measured or mode.low_mhz >= table["below_mhz"]:
        return mode, None
    said = phrase(
        "remarks.ground_factor", mhz=table.values["below_mhz"].text, factor=table.values["ground"].text, cite=table.cite
    )
    raised = replace(mode, reflection=table["ground"], over_ground=True)
    return raised, Remark("input-adapted", "note", said, "", "reflection")


def averaging_minutes(mode: Mode, yardstick: Yardstick) -> float:
    """The shortest time over which a limit for this mode is averaged."""
    minutes = []
    for table in yardstick.limits.level_tables(yardstick.population):
        level = lowest(table, "minutes", mode.low_mhz, mode.high_mhz)
        if level is not None:
            minutes.append(level.number)
    if not minutes or not is_mobile(mode):
        minutes.append(_SAR_MINUTES)
    return min(minutes)


def _with_worst_window(mode: Mode, yardstick: Yardstick) -> tuple[Mode, Remark | None]:
    """Raises the duty cycle to that of the worst averaging window, so that a long period earns no extra credit."""
    if all(part.period_s is None for part in mode.duty_parts):
        return mode, None
    minutes = averaging_minutes(mode, yardstick)
    declared = math.prod(part.share for part in mode.duty_parts)
    worst = math.prod(part.worst_share_in(60 * minutes) for part in mode.duty_parts)
    if to_db(worst / declared) < _NEGLIGIBLE_DB:
        return mode, None
    said = phrase("remarks.long_period", minutes=numerals.plain(minutes, 3), percent=numerals.plain(100 * worst, 4))
    raised = replace(mode, duty_cycle=max(mode.duty_cycle, worst))
    if mode.measured and mode.judgement(registry.DUTY_ON_MEASURED) is None:
        return raised, None  # no duty cycle is applied to the measured value
    return raised, Remark("input-adapted", "note", said, "", "duty_cycle")


def as_the_market_takes(mode: Mode, yardstick: Yardstick) -> tuple[Mode, list[Remark]]:
    """Adjusts a mode to a market's rules. Returns the mode to judge, and remarks on the inputs that were changed."""
    remarks = []
    for adapt in (_with_ground_factor, _with_worst_window):
        mode, remark = adapt(mode, yardstick)
        if remark is not None:
            remarks.append(remark)
    return mode, remarks
