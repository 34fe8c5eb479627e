"""Reads a duty cycle, as one figure or from its parts: an on-time in a period, and factors that multiply."""

import re
from functools import lru_cache

from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.document.shapes import Joined, Record, Value
from rf_exposure.case.values.numbers import NUMBER, Kind, tidy
from rf_exposure.case.values.quantities import FREQUENCY, fraction
from rf_exposure.model import DutyPart

TIME = Kind(
    "a time",
    "4 ms",
    {"ns": "1e-9", "µs": "1e-6", "ms": "1e-3", "s": "1", "sec": "1", "min": "60", "h": "3600"},
    1e-12,
    1e8,
    "above 0",
)
_A_TIME = rf"{NUMBER} ?[^\W\d]+"
_ON_TIME_IN_PERIOD = re.compile(rf"({_A_TIME})(?: ?/ ?| (?:in every|in|every|per|of) )({_A_TIME})")
_TIMES = re.compile(r" ?[×*·] ?| x ")
_A_RATE = re.compile(rf"{NUMBER} ?[kM]?Hz")


def _timed(on_time: str, period: str) -> DutyPart:
    on_s, period_s = TIME(on_time), TIME(period)
    if on_s > period_s:
        problem = f"The on-time of {on_time} is longer than the period of {period}."
        raise Unreadable(problem, "Give the on-time first, and then the whole period.", "not-physical")
    return DutyPart(on_s / period_s, f"{on_time} / {period}", period_s)


def _part(text: str) -> DutyPart:
    found = _ON_TIME_IN_PERIOD.fullmatch(text)
    if found:
        return _timed(found[1], found[2])
    return DutyPart(fraction(text), text)


def _pulsed(width: str, rate: str) -> DutyPart:
    period_s = 1e-6 / FREQUENCY(rate)
    width_s = TIME(width)
    if width_s > period_s:
        raise Unreadable(f"Pulses of {width} would overlap at {rate}.", "Correct one of them.", "not-physical")
    return DutyPart(width_s / period_s, f"{width} × {rate}", period_s)


@lru_cache(maxsize=4096)
def duty_parts(text: str) -> tuple[DutyPart, ...]:
    """Reads `50 %`, `4 ms / 100 ms`, `1 µs × 1 kHz` or `1/8 × 50 %` into its factors."""
    factors = _TIMES.split(tidy(text))
    parts = []
    while factors:
        factor = factors.pop(0)
        if factors and _A_RATE.fullmatch(factors[0]):
            parts.append(_pulsed(factor, factors.pop(0)))
        else:
            parts.append(_part(factor))
    return tuple(parts)


def _time_as_typed(text: str) -> str:
    TIME(text)
    return text


DUTY_CYCLE = Joined(
    duty_parts,
    "Source-based duty cycle, an on-time in a period, or several factors that multiply. Default 100 %.",
    {"type": ["string", "number", "array", "object"], "examples": ("50 %", "1/8", "4 ms / 100 ms", "1/8 × 50 %")},
    joint=" × ",
    long_form=Record(
        "An on-time in a period.",
        {
            "on_time": Value(_time_as_typed, "How long it transmits in each period."),
            "period": Value(_time_as_typed, "The time from one start to the next."),
        },
        ("on_time", "period"),
        lambda fields: f"{fields['on_time']} / {fields['period']}",
    ),
)
