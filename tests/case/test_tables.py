import datetime
import zipfile

import openpyxl
import pytest
from pytest import approx

from rf_exposure import InputError, load_case

CSV = "Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nb,2412,20.0,3.5\nb,2462,10.0,3.5\ng,2437,0,-1.5\n"
MODES = [("b", 2412, approx(100), 3.5), ("b", 2462, approx(10), 3.5), ("g", 2437, approx(1), -1.5)]
ROWS = [
    ["Mode", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)"],
    ["b", 2412, 20, 3.5],
    ["b", 2462, 10, 3.5],
    ["g", 2437, 0, -1.5],
]


@pytest.fixture
def load(tmp_path):
    def read(content, options="", source="transmitters: [{{name: A, modes_from: {{file: {}, {}}}}}]"):
        name = "t.xlsx" if isinstance(content, openpyxl.Workbook) else "t.csv"
        if isinstance(content, openpyxl.Workbook):
            content.save(tmp_path / name)
        else:
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        (tmp_path / "case.yaml").write_text("device: {name: X}\ndistance: 20 cm\n" + source.format(name, options))
        return load_case(tmp_path / "case.yaml")

    return read


def workbook(rows):
    book = openpyxl.Workbook()
    for cells in rows:
        book.active.append(cells)
    return book


def modes(case):
    return [(mode.name, mode.low_mhz, mode.declared_mw, mode.gain_dbi) for mode in case.modes]


def refusal(load, *arguments):
    with pytest.raises(InputError) as refused:
        load(*arguments)
    (error,) = refused.value.errors
    return error


@pytest.mark.parametrize(
    "content",
    [
        CSV,
        CSV.encode("utf-8-sig"),
        CSV.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        ("Mesures à 25 °C\n\n" + CSV).encode("cp1252"),
        CSV.replace(",", ";").replace(".", ","),
        "sep=;\n" + CSV.replace(",", ";"),
        CSV.replace("3.5", '"3,5"'),
        CSV.replace("\n", ",,\n\n"),
        CSV.replace("\nb,2462", "\n,2462"),
        CSV.replace(",", " , "),
        CSV.replace("\n", "\n,-,-,-\n", 1),
        CSV.replace(
            "Mode,Frequency (MHz),Power (dBm),Gain (dBi)", "MODE,FREQ [MHZ],conducted_power_dbm,Antenna gain in dBi"
        ),
        CSV.replace("Frequency (MHz),Power (dBm),Gain (dBi)", "Frequency,Power,Gain\n,MHz,(dBm),dBi"),
        CSV + "\nNote: measured at 25 C, nominal voltage\n",
        CSV + "All values are averages over a burst\n",
    ],
)
def test_a_text_table_as_people_save_it(content, load):
    assert modes(load(content)) == MODES


def test_a_workbook_with_a_title_merged_cells_and_per_cent(load):
    book = workbook(
        [["Conducted power"], [], *([*cells, "Duty cycle" if index == 0 else 0.5] for index, cells in enumerate(ROWS))]
    )
    for cells in ("A1:E1", "A4:A5", "D4:D5"):
        book.active.merge_cells(cells)
    for number in (4, 5, 6):
        book.active[f"E{number}"].number_format = "0%"
    case = load(book)
    assert (modes(case), {mode.duty_cycle for mode in case.modes}) == (MODES, {0.5})


def test_what_was_read_and_what_was_not_is_said(load):
    notes = load(CSV.replace("\n", ",x\n").replace(",x", ",Operator", 1) + "\nNote: typical\n").reading_notes
    assert [(note.code, note.severity) for note in notes] == [
        ("row-skipped", "note"),
        ("column-ignored", "warning"),
        ("table-read", "note"),
    ]
    assert 'Read 3 modes from rows 2 to 4: "Mode" as name, "Frequency (MHz)" as frequency in MHz' in notes[2].problem


@pytest.mark.parametrize(
    "options", ["columns: {Level: power}, units: {Level: dBm}", "columns: {power: Level}, units: {power: dBm}"]
)
def test_columns_and_units_can_be_named(options, load):
    assert modes(load(CSV.replace("Power (dBm)", "Level"), options)) == MODES


def test_two_columns_for_one_field_must_agree(load):
    both = "Mode,Frequency (MHz),Power (dBm),Power (mW),Gain (dBi)\nb,2412,20,{},0\n"
    assert modes(load(both.format("100.0")))[0][2] == approx(100)
    assert refusal(load, both.format("200")).code == "contradiction"


@pytest.mark.parametrize(
    ("content", "code", "cell"),
    [
        (CSV.replace("10.0", "#REF!"), "broken-cell", "C3"),
        (CSV.replace("10.0", "TBD"), "bad-value", "C3"),
        (CSV.replace("10.0", ""), "missing", "row 3"),
        (CSV.replace("10.0", "10,5"), "table", "E3"),
        (CSV.replace("2462", '"2,462"'), "ambiguous", "B3"),
        (CSV.replace(",", ";").replace(".", ",").replace("2462", "2.462"), "ambiguous", "B3"),
        (CSV.replace("\n", ",1\n").replace(",1\n", ",Beamforming gain (dB)\n", 1), "unknown-column", "E1"),
        (workbook([*ROWS, ["n", 2412, "=C2+1", 0]]), "broken-cell", "Sheet!C5"),
        (workbook([*ROWS, ["n", 2412, "#REF!", 0]]), "broken-cell", "Sheet!C5"),
        (workbook([*ROWS, ["n", 2412, datetime.date(2026, 1, 8), 0]]), "broken-cell", "Sheet!C5"),
        ("just,some\nwords,here\n", "table", ""),
        (b"PK\x03\x04 cut short", "table", ""),
        (CSV + "g,2437,0,0\n" * 20_200, "too-large", ""),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 16 else "",
)
def test_a_bad_table_is_refused_by_cell(content, code, cell, load):
    error = refusal(load, content)
    assert (error.code, error.place.cell) == (code, cell)


def test_a_mode_with_no_figures_is_not_taken_for_a_note(load):
    with pytest.raises(InputError, match="no frequency"):
        load(CSV + "802.11n,,,\n")


def test_of_two_sheets_with_tables_one_must_be_chosen(load):
    book = workbook(ROWS[:2])
    second = book.create_sheet("Final")
    for cells in ROWS:
        second.append(cells)
    assert refusal(load, book).code == "ambiguous"
    assert refusal(load, book, "sheet: Finale").cure == "Did you mean Final?"
    assert modes(load(book, "sheet: final")) == MODES


def test_a_workbook_that_unpacks_to_too_much_is_refused(load, tmp_path):
    with zipfile.ZipFile(tmp_path / "big.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(30_000_001))
    assert refusal(load, (tmp_path / "big.zip").read_bytes()).code == "too-large"


def test_transmitters_from_groups_rows_and_joins_a_listed_transmitter(load):
    table = "Radio,Mode,Frequency (MHz),EIRP (mW)\nWLAN,b,2412,10\n,g,2412,20\nLoRa,,915,30\n"
    case = load(table, source="transmitters_from: {}{}\ntransmitters: [{{name: WLAN, tune_up: 100 %}}]")
    assert [(mode.label, mode.eirp_mw) for mode in case.modes] == [
        ("WLAN, b", approx(20)),
        ("WLAN, g", approx(40)),
        ("LoRa, 915 MHz", 30),
    ]


@pytest.mark.parametrize("heading", ["Hot spot (W/kg)", "Probe (V/m)", "Probe (A/m)", "Offset (dB)", "Scaling factor"])
def test_an_unknown_column_that_could_hold_an_exposure_is_refused(heading, load):
    assert refusal(load, CSV.replace("\n", ",1\n").replace(",1\n", f",{heading}\n", 1)).code == "unknown-column"
