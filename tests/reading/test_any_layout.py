"""Any layout of the same modes gives the same case, or a refusal."""

import csv
import io
import math
import random
from collections import Counter
from typing import NamedTuple

import docx
import openpyxl
import pytest
import xlwt
from pytest import approx

from rf_exposure import InputError, load_case

LAYOUTS_OF_EACH_FILE = 40
FIELDS = ("name", "frequency", "power", "gain", "distance", "target", "tolerance", "maximum")
LANGUAGES = [
    "Mode,Frequency,Conducted power,Antenna gain,Separation,Target power,Tolerance,Max tune-up power",
    "TEST MODE,FREQ.,OUTPUT POWER,GAIN,DISTANCE,RATED POWER,TUNE-UP TOLERANCE,MAXIMUM TUNE-UP POWER",
    "模式,频率,传导功率,天线增益,距离,目标功率,容差,最大 tune-up 功率",
    "モード,周波数,送信電力,アンテナ利得,離隔距離,定格電力,許容差,最大チューンアップ電力",
    "모드,주파수,출력 전력,안테나 이득,이격 거리,목표 전력,허용오차,최대 튠업 전력",
    "Betriebsart,Frequenz,Sendeleistung,Antennengewinn,Abstand,Nennleistung,Toleranz,Max. Tune-up Leistung",
    "Mode,Fréquence,Puissance conduite,Gain d'antenne,Distance,Puissance cible,Tolérance,Puissance max tune-up",
]
UNITS = {
    "frequency": {"MHz": lambda mhz: mhz, "GHz": lambda mhz: mhz / 1000},
    "power": {"dBm": lambda dbm: dbm, "mW": lambda dbm: 10 ** (dbm / 10), "W": lambda dbm: 10 ** (dbm / 10 - 3)},
    "gain": {"dBi": lambda dbi: dbi, "dBd": lambda dbi: dbi - 2.15, "numeric": lambda dbi: 10 ** (dbi / 10)},
    "distance": {"cm": lambda cm: cm, "mm": lambda cm: cm * 10, "m": lambda cm: cm / 100},
}


class Mode(NamedTuple):
    name: str
    frequency: float
    power: float
    gain: float
    distance: float


class Column(NamedTuple):
    heading: str
    unit: str
    figures: list
    part: str = ""


def some_modes(chance):
    names = chance.sample(["GFSK", "802.11g", "HT40", "LoRa SF7", "O-QPSK", "π/4-DQPSK", "Boost"], chance.randint(2, 6))
    return [
        Mode(
            name,
            chance.choice([433.92, 868.3, 915, 2402, 2437, 5180, 5825]),
            chance.randint(-100, 370) / 10,
            chance.randint(-40, 120) / 10,
            chance.choice([20, 25, 40, 75]),
        )
        for name in names
    ]


def power_columns(chance, words, powers, shape):
    """The same maximum, in one of the ways in which labs state it."""
    if shape == "channels":
        lower_by = [chance.sample([0, 0.4, 1.7], 3) for _ in powers]
        return [
            Column(words["power"], "dBm", [dbm - by[at] for dbm, by in zip(powers, lower_by, strict=True)], part)
            for at, part in enumerate(["Low", "Middle", "High"])
        ]
    if shape == "antennas":
        shares = [("Ant 1", 0.4), ("Ant 2", 0.6), ("Total", 1)][: chance.choice([2, 3])]
        return [
            Column(words["power"], "dBm", [dbm + 10 * math.log10(share) for dbm in powers], part)
            for part, share in shares
        ]
    if shape == "target":
        columns = [
            Column(words["target"], "dBm", [dbm - 1.5 for dbm in powers]),
            Column(words["tolerance"], "dB", [1.5 for _ in powers]),
            Column(words["maximum"], "dBm", powers),
        ]
        return columns[: chance.choice([2, 3])]
    units = chance.sample(list(UNITS["power"]), chance.choice([1, 2]))
    return [Column(words["power"], unit, list(map(UNITS["power"][unit], powers))) for unit in units]


def some_table(chance, modes, shape):
    words = dict(zip(FIELDS, chance.choice(LANGUAGES).split(","), strict=True))
    groups = [
        [Column(words["name"], "", [mode.name for mode in modes])],
        power_columns(chance, words, [mode.power for mode in modes], shape),
    ]
    for field in ("frequency", "gain", "distance"):
        unit, convert = chance.choice(list(UNITS[field].items()))
        groups.append([Column(words[field], unit, [convert(getattr(mode, field)) for mode in modes])])
    if chance.random() < 0.3:
        groups.append([Column("No.", "", list(range(1, len(modes) + 1)))])
    chance.shuffle(groups)

    has_parts = shape in ("channels", "antennas")
    unit_stands = "heading" if has_parts else chance.choice(["heading", "row", "cell"])
    brackets = chance.choice([" ({})", " [{}]", "（{}）"])
    written = []
    for group in groups:
        for column in group:
            heading, under = column.heading, column.part
            cells = [figure if isinstance(figure, str) else f"{figure:.6g}" for figure in column.figures]
            if column.unit and unit_stands == "heading":
                heading += brackets.format(column.unit)
            elif column.unit and unit_stands == "row":
                under = column.unit
            elif column.unit:
                cells = [f"{cell} {column.unit}" for cell in cells]
            if has_parts and column is not group[0]:
                heading = ""
            written.append([heading, under, *cells])
    return [list(row) for row in zip(*written, strict=True) if any(row)]


def some_layout(chance, modes, shape):
    """One table, or two that share nothing but the shape of their powers."""
    cut = chance.choice([len(modes), chance.randint(1, len(modes) - 1)])
    tables = []
    for own in filter(None, [modes[:cut], modes[cut:]]):
        title = chance.choice([[], [["Bench results"]]])
        note = chance.choice([[], [["Note: taken at room temperature"]]])
        tables.append([*title, *some_table(chance, own, shape), *note])
    return tables


def stacked(tables):
    return [row for table in tables for row in [*table, []]]


def as_stored(cell):
    try:
        return float(cell)
    except ValueError:
        return cell or None


def write_text(path, tables, chance):
    text = io.StringIO()
    delimiter = "\t" if path.suffix == ".tsv" else chance.choice(",;")
    csv.writer(text, delimiter=delimiter).writerows(stacked(tables))
    path.write_bytes(text.getvalue().encode(chance.choice(["utf-8", "utf-8-sig", "utf-16"])))


def write_markdown(path, tables, chance):
    lines = []
    for table in tables:
        first, *rest = (row for row in table if len(row) > 1)
        lines += ["| " + " | ".join(row) + " |" for row in [first, ["---"] * len(first), *rest]]
        lines += ["", chance.choice(["", "Taken on the bench.\n"])]
    path.write_text("\n".join(lines), "utf-8")


def write_xlsx(path, tables, chance):
    book = openpyxl.Workbook()
    margin = [None] * chance.randint(0, 2)
    for row in stacked(tables):
        book.active.append([*margin, *map(as_stored, row)])
    book.save(path)


def write_xls(path, tables, chance):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Power")
    for number, row in enumerate(stacked(tables), chance.randint(0, 2)):
        for index, cell in enumerate(row):
            sheet.write(number, index, as_stored(cell))
    book.save(path)


def write_word(path, tables, chance):
    document = docx.Document()
    for table in tables:
        document.add_paragraph(chance.choice(["", "Bench results"]))
        rows = [row for row in table if len(row) > 1]
        grid = document.add_table(0, len(rows[0]))
        for row in rows:
            for cell, text in zip(grid.add_row().cells, row, strict=True):
                cell.text = text
    document.save(path)


WRITERS = {
    "csv": write_text,
    "tsv": write_text,
    "md": write_markdown,
    "xlsx": write_xlsx,
    "xls": write_xls,
    "docx": write_word,
}


def as_read(mode):
    """A name may start with the title of its table."""
    top_dbm = 10 * math.log10(mode.declared_mw) + (mode.tune_up_db or 0)
    return mode.name.rpartition(", ")[2], mode.low_mhz, top_dbm, mode.gain_dbi, mode.distance_cm


@pytest.mark.parametrize("suffix", WRITERS)
def test_any_layout_gives_the_same_modes_or_a_refusal(suffix, tmp_path):
    """The case has a gain and a distance of its own, so a column that is lost gives wrong figures, not a refusal."""
    case = tmp_path / "case.yaml"
    transmitters = f"transmitters: [{{name: A, modes_from: t.{suffix}}}]"
    case.write_text(f"device: {{name: X}}\ngain: -20 dBi\ndistance: 9 m\n{transmitters}\n")
    shapes = ["plain", "target", "channels", "antennas"]
    read = Counter()
    for number in range(LAYOUTS_OF_EACH_FILE):
        chance = random.Random(f"{suffix} {number}")
        shape = shapes[number % len(shapes)]
        modes = some_modes(chance)
        tables = some_layout(chance, modes, shape)
        WRITERS[suffix](tmp_path / f"t.{suffix}", tables, chance)
        try:
            found = load_case(case).modes
        except InputError:
            continue
        assert list(map(as_read, found)) == [approx(tuple(mode), abs=0.002) for mode in modes], tables
        read[shape] += 1
    assert min(read[shape] for shape in shapes) >= 0.8 * LAYOUTS_OF_EACH_FILE / len(shapes)
