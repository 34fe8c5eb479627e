"""What the plots show, and that it can be read."""

import math
from functools import cache
from itertools import combinations

import pytest
from matplotlib.transforms import Bbox
from pytest import approx
from support import SAMPLES, SPHERE_CM2, radio, results

from rf_exposure import InputError, evaluate, load_case
from rf_exposure.report.plots.charts import Curves, Tone
from rf_exposure.report.plots.choice import charts
from rf_exposure.report.plots.drawing.canvas import TEXT_PT, WIDTH_PT, Canvas
from rf_exposure.report.plots.drawing.images import canvas_of, draw
from rf_exposure.report.plots.drawing.outlines import PT_PER_UNIT, Lettering
from rf_exposure.report.writers.fonts import font_files
from rf_exposure.wording.catalogue import built_in

LONG = "Wideband multi-standard transceiver with the optional high-gain roof antenna"
EVERY_MARKET = "fcc ised eu icnirp"


def modes(count, dbm=20):
    """Spread from 400 MHz to 6 GHz, at powers that differ."""
    return [
        {"name": f"Mode {n}", "frequency": f"{400 + n * 5600 // count} MHz", "power": f"{dbm + n * 7 % 11} dBm"}
        for n in range(count)
    ]


def many(count, dbm=20, gain="2 dBi", distance="20 cm", **more):
    return {"gain": gain, "distance": distance, "modes": modes(count, dbm), **more}


def probe(frequency, h):
    return {"frequency": frequency, "distance": "20 cm", "measured": {"h_field": h, "e_field": "5 V/m"}}


CASES = {
    "two": lambda: results("fcc", radio("2450 MHz", "1 W"), radio("2450 MHz", "1 mW"), simultaneous="none"),
    "eight": lambda: results("fcc", many(8)),
    "sixty": lambda: results("fcc ised", many(20), many(20, 10), many(20, 5), simultaneous=[["A", "B", "C"]]),
    "sixty-failing": lambda: results("fcc", many(60, 24)),
    "failure-beside-70-db": lambda: results(
        "fcc", radio("2450 MHz", "6 W"), radio("5800 MHz", "0.0005 mW"), radio("900 MHz", "1 W")
    ),
    "long-names": lambda: results(
        "fcc ised",
        many(3, 26, name=f"{LONG} 1"),
        many(2, 22, name=f"{LONG} 2"),
        population="both",
        simultaneous=[[f"{LONG} 1", f"{LONG} 2"]],
    ),
    "evaluation-required": lambda: results(
        "fcc",
        radio("2450 MHz", "10 mW", distance="5 mm"),
        radio("915 MHz", "2 mW", distance="5 mm"),
        radio("5800 MHz", "1.2 mW", distance="5 mm"),
        radio("13.56 MHz", "100 mW", distance="5 mm"),
        simultaneous=[["A", "B"], ["B", "D"], ["C"]],
    ),
    "portable": lambda: results(
        "fcc ised",
        radio("2450 MHz", "15 mW", distance="10 mm"),
        radio("915 MHz", "8 mW", distance="10 mm"),
        radio("5800 MHz", "2 mW", distance="10 mm"),
    ),
    "over-a-cap": lambda: results("fcc eu", {"band": "LTE B4", "eirp": "2 W", "distance": "1 m"}),
    "solved-gains": lambda: results("fcc ised", many(8, 26, gain="max")),
    "solved-distances": lambda: results(
        "fcc",
        radio("150 MHz", "50 W", distance="min"),
        radio("2450 MHz", "10 mW", distance="min"),
        radio("900 MHz", "5 W", distance="min"),
        radio("1900 MHz", "5 W", distance="min"),
        radio("27 MHz", "1 W", distance="min"),
        population="both",
        simultaneous=[["C", "D"], ["A"], ["B"], ["E"]],
    ),
    "eight-assessments": lambda: results(
        EVERY_MARKET, many(4, 21), many(2, 20), population="both", simultaneous=[["A", "B"]]
    ),
    "six-together": lambda: results(
        "fcc ised",
        *(radio(f"{900 * n} MHz", f"{0.4 * n:.1f} W") for n in range(1, 7)),
        simultaneous=[list("ABCDEF"), ["A", "B"]],
    ),
    "measured": lambda: results("ised eu", probe("0.125 MHz", "2 A/m"), probe("13.56 MHz", "0.05 A/m")),
}
SAMPLE_FILES = {path.stem: path for path in (*SAMPLES.glob("*.yaml"), *SAMPLES.glob("failing/*.yaml"))}


def plots(found):
    return charts(found, built_in())


@cache
def plots_of(name):
    return plots(CASES[name]() if name in CASES else evaluate(load_case(SAMPLE_FILES[name])))


def bars(chart, panel=0):
    return {(bar.heading, bar.label): bar for bar in chart.panels[panel].bars}


def texts(chart):
    """Each with the box of its letters, and then the figure's own box, in pixels at 300 dpi."""
    canvas = canvas_of(chart)
    lettering, pixels = Lettering(canvas, ()), 300 / 72
    found = []
    for text in canvas.texts:
        letters = lettering.letters(text)
        ends = (letters[0], letters[-1])
        xs = [one.x + x * PT_PER_UNIT for one in ends for x in one.outline.get_extents().intervalx]
        corners = [(min(xs), text.baseline - 0.72 * TEXT_PT), (max(xs), text.baseline + 0.21 * TEXT_PT)]
        found.append((text.words, Bbox([(x * pixels, y * pixels) for x, y in corners])))
    return found, Bbox.from_bounds(0, 0, WIDTH_PT * pixels, canvas.height_pt * pixels)


@pytest.mark.parametrize("name", [*CASES, *sorted(SAMPLE_FILES)])
def test_labels_lie_inside_the_figure_and_clear_of_each_other(name):
    assert name not in CASES or "summary" in plots_of(name)
    for chart in plots_of(name).values():
        boxes, whole = texts(chart)
        inside = whole.padded(1)
        assert [text for text, box in boxes if not (inside.contains(*box.min) and inside.contains(*box.max))] == []
        assert [(a, b) for (a, one), (b, other) in combinations(boxes, 2) if one.padded(-1).overlaps(other)] == []
        assert whole.height / 300 < (5 if name == "long-names" else 3)
        if isinstance(chart, Curves):
            labels = {part.label for part in (*chart.marks, *chart.curves, *chart.limits)}
            assert {label for label in labels if len(label) < 70} <= {text for text, _ in boxes}


def test_one_bar_is_no_plot():
    assert plots(results("fcc", radio("2450 MHz", "1 W"))) == {}


def test_two_modes_far_below_a_flat_limit_have_only_a_low_margin_plot():
    found = plots_of("two")
    assert list(found) == ["summary"]
    assert bars(found["summary"])["", "A"].length == approx(10 * math.log10(SPHERE_CM2 / 1000))
    assert texts(found["summary"])[1].height / 300 < 0.8


def test_a_long_name_is_wrapped_and_not_cut():
    printed = " ".join(text for text, _ in texts(plots_of("long-names")["summary"])[0])
    assert "…" not in printed and "roof antenna" in " ".join(printed.split())


def test_a_bar_of_70_db_is_cut_and_keeps_its_figure():
    """6 W at 20 cm is 1.194 mW/cm², and 0.0005 mW is 70.02 dB under 1 mW/cm²."""
    chart = plots_of("failure-beside-70-db")["summary"]
    assert bars(chart)["", "A"].words == "−0.77 · Fail"
    assert bars(chart)["", "A"].tone == Tone.FAILS
    printed = {text for text, _ in texts(chart)[0]}
    assert "70.02" in printed
    assert max(int(text) for text in printed if text.isdigit()) == 10


def test_every_mode_that_fails_among_sixty_has_a_bar():
    failing = set()
    for mode in many(60, 24)["modes"]:
        mhz, dbm = float(mode["frequency"].split()[0]), float(mode["power"].split()[0])
        if 10 ** ((dbm + 2) / 10) / SPHERE_CM2 > min(mhz / 1500, 1):
            failing.add(f"A, {mode['name']}")
    chart = plots_of("sixty-failing")["summary"]
    assert len(failing) == 2
    assert {bar.label for bar in chart.panels[0].bars if bar.tone == Tone.FAILS} == failing
    assert chart.caption.endswith("the first 12 of 60")


def test_each_of_eight_assessments_has_a_bar_under_its_own_heading():
    headings = [heading for heading, _ in bars(plots_of("eight-assessments")["summary"])]
    markets = ("FCC", "ISED", "EU", "ICNIRP")
    assert headings == [f"{market}, {who}" for market in markets for who in ("general", "occupational")]


def test_a_result_with_no_figure_or_over_a_cap_is_not_drawn_as_a_pass():
    panel = plots_of("evaluation-required")["summary"].panels[0]
    assert panel.bars[0][1:5] == ("Sum: B + D", None, "Evaluation required", Tone.UNSETTLED)
    assert panel.limit == "Exemption threshold"
    capped, _ = plots_of("over-a-cap")["summary"].panels[0].bars
    assert (capped.words, capped.tone) == ("17.98 · Fail: over a power limit", Tone.FAILS)


def test_a_solved_gain_is_plotted_with_what_sets_it():
    """25 dBm may have 5 dBi under a cap of 1 W EIRP. 1 W alone may have 7.01 dBi at 20 cm."""
    module = bars(plots_of("cellular-module-with-wifi")["summary"])
    assert module["", "Cellular, LTE B4"].length == approx(5)
    assert module["", "Cellular, LTE B4"].note == "Power limit, 47 CFR 27.50(d)(4)"
    assert module["", "Cellular, GSM 850"].note == "Sum with other transmitters"
    assert ("", "Cellular, LTE B5") not in module  # GSM 850 allows less on the same antenna
    alone = bars(plots(results("fcc eu", radio("2450 MHz", "1 W", gain="max")))["summary"])["FCC", "A"]
    assert (alone.words, alone.note) == ("7.01", "Exposure limit")


@pytest.mark.parametrize(
    ("mode", "distance_cm", "set_by"),
    [
        ("A", math.sqrt(50_000 / 0.2 / (4 * math.pi)), "Exposure limit"),
        ("B", 20, "20 cm minimum for a mobile device"),
        ("C", math.sqrt((5000 / 0.6 + 5000) / (4 * math.pi)), "Sum with other transmitters"),
        ("E", 29_979.2458 / 27 / (2 * math.pi), "Shortest distance at which the method applies"),
    ],
)
def test_a_solved_distance_is_plotted_with_what_sets_it(mode, distance_cm, set_by):
    bar = bars(plots_of("solved-distances")["summary"])["FCC, general", mode]
    assert (bar.length, bar.note) == (approx(math.ceil(10 * distance_cm) / 10), set_by)


def test_the_distance_plot_marks_the_failure_and_where_the_limit_is_met():
    """√(6000 mW / 4π) = 21.85 cm."""
    own, crossing = plots_of("failure-beside-70-db")["distance"].marks
    assert (own.label, own.exceeds) == ("119.4 % at 20 cm", True)
    assert (crossing.label, crossing.y) == ("Compliance distance, 21.9 cm", approx(100))


def test_modes_that_pass_alone_get_no_distance_plot_beside_a_sum_that_fails():
    assert "distance" not in plots_of("six-together")


def test_a_sum_of_many_names_the_greatest_and_keeps_its_total():
    shares = [400 * n / SPHERE_CM2 / min(900 * n / 1500, 1) * 100 for n in range(1, 7)]
    stack = plots_of("six-together")["sums"].stacks[0]
    assert [name for name, _ in stack.shares] == ["F", "E", "D", "3 others"]
    assert (stack.total, stack.passes) == (approx(sum(shares)), False)


def test_a_sum_that_lacks_a_term_says_so():
    stack = plots_of("evaluation-required")["sums"].stacks[1]
    assert [name for name, _ in stack.shares] == ["B", "D"]
    assert stack.words.startswith("At least") and not stack.passes


def test_the_frequency_plot_keeps_to_the_modes_and_follows_the_table():
    chart = plots_of("failure-beside-70-db")["limits"]
    (limit,) = chart.limits
    assert [y for _, y in limit.points] == approx([min(mhz / 1500, 1) for mhz, _ in limit.points])
    assert limit.points[0][0] > 600 and limit.points[-1][0] < 3500
    assert [(mark.label, mark.y, mark.exceeds) for mark in chart.marks] == [
        ("A", approx(6000 / SPHERE_CM2), True),
        ("C", approx(1000 / SPHERE_CM2), False),
    ]


def test_no_mode_is_drawn_against_a_limit_that_is_not_its_own():
    workers = [radio(f"{mhz} MHz", "7 W", only=["occupational"]) for mhz in (450, 900)]
    chart = plots(results("fcc", *workers, radio("2450 MHz", "10 mW"), population="both", simultaneous="none"))
    assert [limit.label for limit in chart["limits"].limits] == ["Limit, FCC, occupational"]
    assert not any(mark.exceeds for mark in chart["limits"].marks)
    assert list(plots_of("land-mobile-radio")) == ["summary"]


def test_a_threshold_has_only_the_modes_at_its_distance():
    near = [radio(f"{mhz} MHz", "2 mW", distance="5 mm") for mhz in (915, 2450)]
    chart = plots(results("fcc", *near, radio("5800 MHz", "5 mW", distance="30 mm")))["thresholds"]
    assert [limit.label for limit in chart.limits] == ["Threshold at 5 mm, FCC"]
    assert {mark.label for mark in chart.marks} == {"A", "B"}


def test_a_letter_that_the_typeface_lacks_is_outlined_from_another_font_or_refused():
    canvas = Canvas(20)
    canvas.text((100, 10), "A ⊕ 𝐀", "right")
    letters = Lettering(canvas, [font_files()["math"].read_bytes()]).letters(canvas.texts[0])
    assert [letter.name.partition("-")[0] for letter in letters] == ["SourceSansPro", "DejaVuSans", "STIXGeneral"]
    assert 100 - 4 * TEXT_PT < letters[0].x < letters[1].x < letters[2].x < 100
    canvas.text((0, 10), "\U0010fff0")
    with pytest.raises(InputError, match=r"No font has .*U\+10FFF0"):
        Lettering(canvas, ())


def test_a_name_stays_text():
    found = plots(results("fcc eu", radio("2450 MHz", "1 W", name="<b>$x^2$ {{ a }}")))
    assert b"&lt;b&gt;$x^2$ {{ a }}" in draw(found, "pdf", ())["summary"]
