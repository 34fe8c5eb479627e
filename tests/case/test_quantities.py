import datetime
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.values import quantities as q
from rf_exposure.case.values.dates import date


@pytest.mark.parametrize(
    ("parse", "text", "expected"),
    [
        (q.POWER, "20,37 dBm", 108.893),
        (q.POWER, "1,25E-06 W", 0.00125),
        (q.POWER, ".02 W", 20),
        (q.POWER, "+3.8dBm", 2.39883),
        (q.POWER, "−10\u00a0dBm", 0.1),
        (q.POWER, "–10 DBM", 0.1),
        (q.POWER, "0,602 ㎽", 0.602),
        (q.POWER, "1,690.5 mW", 1690.5),
        (q.POWER, "1.690,5 mw", 1690.5),
        (q.POWER, "250 μW", 0.25),
        (q.POWER, "0 dBW", 1000),
        (q.power, "8±1 dBm", (6.30957, 1)),
        (q.power, "10 dBm +/- 3dB", (10, 3)),
        (q.power, "10 dBm (±2 dB)", (10, 2)),
        (q.power, "100 ± 100 mW", (100, 3.0103)),
        (q.power, "25 W ± 20 %", (25000, 0.79181)),
        (q.tune_up, "+/- 3dB", 3),
        (q.tune_up, "+1/-2 dB", 1),
        (q.frequency_range, "2 480 MHz", (2480, 2480)),
        (q.frequency_range, "2412MHz ~ 2462MHz", (2412, 2462)),
        (q.frequency_range, "2 412 – 2 462 ㎒", (2412, 2462)),
        (q.frequency_range, "2,4 to 2,5 Ghz", (2400, 2500)),
        (q.frequency_range, "900 MHz-2.4 ㎓", (900, 2400)),
        (q.frequency_range, "1.25e-1 MHz", (0.125, 0.125)),
        (q.GAIN, "0 dbd", 2.15),
        (q.GAIN, "100 numeric", 20),
        (q.LENGTH, "5 ㎜", 0.5),
        (q.LENGTH, "1 ft", 30.48),
        (q.E_FIELD, "120 dBuV/m", 1),
        (q.E_FIELD, "120 dBµV/m", 1),
        (q.E_FIELD, "120 dB(μV/m)", 1),
        (q.DENSITY, "1 mW/cm^2", 10),
        (q.DENSITY, "1 mW/cm²", 10),
        (q.DENSITY, "100 uW/cm2", 1),
        (q.fraction, "1/8", 0.125),
        (q.fraction, "12,5%", 0.125),
        (q.fraction, "1", 1),
    ],
)
def test_values_as_filings_type_them(parse, text, expected):
    found = parse(text)
    if parse is q.power:
        found = found.power_mw, found.tolerance_db
    assert found == approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("parse", "text", "said"),
    [
        (q.POWER, "1,690 mW", "1690 or 1.690"),
        (q.POWER, "5 MW", "5 mW (milli) or 5 MW (mega)"),
        (q.POWER, "20 dB", "20 dBm or 20 dBW"),
        (q.GAIN, "3 dB", "3 dBi or 3 dBd"),
        (q.GAIN, "3", "3 dBi or a factor of 3"),
        (date, "03/04/2026", "2026-03-04 or 2026-04-03"),
        (date, "21/12/26", "full year"),
        (date, "2026-02-30", "not a date"),
        (q.POWER, "10² mW", "cannot be read"),
        (q.POWER, "nan W", "is not a power"),
        (q.POWER, "1e999 dBm", "not physical"),
        (q.POWER, "-1 W", "not physical"),
        (q.POWER, "1.2.3 W", "not a number"),
        (q.LOSS, "-1 dB", "not physical"),
        (q.fraction, "50", "no unit"),
        (q.fraction, "1/0", "not physical"),
        (q.fraction, "101 %", "not physical"),
        (q.frequency_range, "928-902 MHz", "downwards"),
        (q.frequency_range, "2412, 2437 MHz", "is not a frequency"),
    ],
)
def test_what_is_ambiguous_or_not_physical_is_refused(parse, text, said):
    with pytest.raises(Unreadable) as refused:
        parse(text)
    assert said in refused.value.problem


@pytest.mark.parametrize(
    "text",
    [
        "2026-12-21",
        "2026/12/21",
        "21.12.2026",
        "12/21/2026",
        "21 December 2026",
        "Dec. 21st, 2026",
        "21-DEC-2026",
        "Monday, December 21, 2026",
        "2026-12-21T09:30:00Z",
        "20261221",
    ],
)
def test_dates(text):
    assert date(text) == datetime.date(2026, 12, 21)


PIECES = [
    *"0123456789.,-+±/~<e %()²−",
    "dBm",
    "dB",
    "mW",
    "W",
    "MHz",
    "dBi",
    "numeric",
    "cm",
    "to",
    "999",
    "inf",
    "٣",
    "V/m",
]


@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join) | st.text(max_size=12))
def test_a_parser_gives_a_finite_value_or_a_refusal(text):
    for parse in (
        *q.KINDS,
        q.frequency_range,
        q.power,
        q.tune_up,
        q.fraction,
        q.gain,
        q.distance,
        q.reflection,
        q.printed("mW", "dBi", ""),
        date,
    ):
        try:
            value = parse(text)
        except Unreadable as error:
            assert error.problem
        else:
            assert all(
                math.isfinite(part)
                for part in (value if isinstance(value, tuple) else [value])
                if isinstance(part, float)
            )
