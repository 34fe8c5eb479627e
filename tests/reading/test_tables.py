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


def test_what_was_read_is_said(load):
    (note,) = load(CSV + "\nNote: typical\n").reading_notes
    assert 'Read 3 modes from rows 2 to 4: "Mode" as name, "Frequency (MHz)" as frequency in MHz' in note.problem


@pytest.mark.parametrize(
    "options", ["columns: {Level: power}, units: {Level: dBm}", "columns: {power: Level}, units: {power: dBm}"]
)
def test_columns_and_units_can_be_named(options, load):
    assert modes(load(CSV.replace("Power (dBm)", "Level"), options)) == MODES


def test_two_columns_for_one_field_are_asked_about_unless_they_agree(load):
    both = "Mode,Frequency (MHz),Power (dBm),Power (mW),Gain (dBi)\nb,2412,20,{},0\n"
    assert modes(load(both.format("100.0")))[0][2] == approx(100)
    assert [question.code for question in load(both.format("200")).questions] == ["meaning"]


@pytest.mark.parametrize(
    ("content", "code", "cell"),
    [
        (CSV.replace("10.0", "#REF!"), "broken-cell", "C3"),
        (CSV.replace("10.0", "TBD"), "bad-value", "C3"),
        (CSV.replace("10.0", "10,5"), "table", "E3"),
        ('Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nb,"2,462",20,3\n', "ambiguous", "B2"),
        (CSV.replace(",", ";").replace(".", ",").replace("2462", "2.462"), "ambiguous", "B3"),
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


def test_a_comma_before_three_digits_goes_by_the_table_s_other_figures(load):
    assert modes(load(CSV.replace("2462", '"2,462"'))) == MODES
    assert modes(load("Frequenz (MHz);Leistung (dBm);Gewinn (dBi)\n869,525;20,0;3,5\n"))[0][1] == 869.525


def test_the_case_can_state_the_decimal_mark(load):
    content = CSV.replace(",", ";").replace(".", ",").replace("2462", "2.462")
    assert modes(load(content, "decimal_mark: comma")) == MODES


@pytest.mark.parametrize("options", ["skip_rows: [5]", "range: 'A1:D4'"])
def test_a_row_that_cannot_be_read_can_be_left_out_without_editing_the_file(options, load):
    assert modes(load(workbook([*ROWS, ["n", 2412, "#REF!", 0]]), options)) == MODES


def test_every_sheet_is_read_unless_the_case_names_some(load):
    book = workbook([ROWS[0], ["a", 5180, 10, 2]])
    second = book.create_sheet("Final")
    for cells in ROWS:
        second.append(cells)
    assert [mode.low_mhz for mode in load(book).modes] == [5180, 2412, 2462, 2437]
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


@pytest.mark.parametrize("heading", ["Hot spot (W/kg)", "Probe (V/m)", "Probe (A/m)"])
def test_an_unknown_column_that_could_hold_an_exposure_is_refused(heading, load):
    assert refusal(load, CSV.replace("\n", ",1\n").replace(",1\n", f",{heading}\n", 1)).code == "unknown-column"


@pytest.mark.parametrize(
    ("heading", "cell", "options", "total_mw"),
    [
        ("Power (dBm/MHz)", "10", "columns: {Power (dBm/MHz): power}", 400),
        ("Power (dBm/MHz)", "10", "columns: {Power (dBm/MHz): power}, units: {Power (dBm/MHz): dBm}", 400),
        ("Power (dBm/10 MHz)", "20", "columns: {Power (dBm/10 MHz): power}", 400),
        ("Power", "20 dBm/10 MHz", "", 400),
    ],
)
def test_a_power_per_megahertz_is_added_up_over_its_bandwidth(heading, cell, options, total_mw, load):
    case = load(f"Mode,Frequency (MHz),Bandwidth (MHz),{heading},Gain (dBi)\nA,3600,40,{cell},2\n", options)
    assert next(case.modes).declared_mw == approx(total_mw, rel=1e-4)


def test_a_power_per_megahertz_needs_a_bandwidth(load):
    assert "no bandwidth" in refusal(load, "Mode,Frequency (MHz),Power,Gain (dBi)\nA,3600,10 dBm/MHz,2\n").problem


def test_chains_in_rows_keep_the_greatest_tolerance_and_a_gain_of_0_dbi(load):
    rows = "MIMO,Chain 0,2437,20 ± 0.5,-3\nMIMO,Chain 1,2437,20 ± 3,0\n"
    (mode,) = load(f"Mode,Chain,Frequency (MHz),Power (dBm),Gain (dBi)\n{rows}").modes
    assert (mode.tune_up_db, mode.gain_dbi) == (3, 0)
    rows = "MIMO,Chain 0,2437,20,0.5,0\nMIMO,Chain 1,2437,20,3,0\n"
    (mode,) = load(f"Mode,Chain,Frequency (MHz),Power (dBm),Tolerance (dB),Gain (dBi)\n{rows}").modes
    assert (mode.declared_mw, mode.tune_up_db) == (approx(200), 3)


def test_a_long_note_full_of_figures_is_read(load):
    note = " ".join(f"{number} MHz" for number in range(2400, 2610))
    assert load(f"{CSV}\nNote: {note} up to 30 dBm\n").questions
