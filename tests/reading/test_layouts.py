"""Cells to modes, in the layouts that labs use.

At 20 cm and 2 dBi, the FCC's 1 mW/cm² is reached at 35.01 dBm, and its 0.6 mW/cm² at 900 MHz at 32.79 dBm.
"""

import io
import json
import math
import zipfile

import docx
import openpyxl
import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, SPHERE_CM2

from rf_exposure import InputError, evaluate, load_case

HEAD = "Mode,Frequency (MHz),Power (dBm)\n"
TWO_MODES = [(2422, 2422, 14.5), (5745, 5745, 12)]
LIMITS = """\
Frequency range (MHz),Electric field strength (V/m),Power density (mW/cm2),Averaging time (minutes)
1.34-30,824/f,180/f2,30
30-300,27.5,0.2,30
300-1500,-,f/1500,30
1500-100000,-,1.0,30
"""


@pytest.fixture
def load(tmp_path):
    """Text is a CSV file and bytes a workbook, unless named otherwise. A setting of None is left out of the case."""

    def read(content, file=None, key="modes_from", columns=None, **settings):
        file = file or ("t.csv" if isinstance(content, str) else "t.xlsx")
        (tmp_path / file).write_bytes(content.encode() if isinstance(content, str) else content)
        source = {"file": file, "columns": columns} if columns else file
        case = {"device": {"name": "X"}, "rules": ["fcc-mpe"], "distance": "20 cm", "gain": "2 dBi", **settings}
        if key == "modes_from":
            case["transmitters"] = [{"name": "A", key: source}]
        else:
            case[key] = source
        given = {name: value for name, value in case.items() if value is not None}
        (tmp_path / "case.yaml").write_text(json.dumps(given, ensure_ascii=False), "utf-8")
        return load_case(tmp_path / "case.yaml")

    return read


def saved(document):
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def cells_of(text):
    return [line.split(",") for line in text.splitlines()]


def sheet(text, *merges):
    book = openpyxl.Workbook()
    for cells in cells_of(text):
        book.active.append([cell or None for cell in cells])
    for cells in merges:
        book.active.merge_cells(cells)
    return saved(book)


def archive(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as target:
        for name, part in parts.items():
            target.writestr(name, part)
    return content.getvalue()


def edited(content, *changes):
    source = zipfile.ZipFile(io.BytesIO(content))
    parts = {name: source.read(name).decode() for name in source.namelist()}
    for old, new in changes:
        assert any(old in part for part in parts.values())
        parts = {name: part.replace(old, new) for name, part in parts.items()}
    return archive(parts)


def top_dbm(mode):
    return round(10 * math.log10(mode.declared_mw) + (mode.tune_up_db or 0), 2)


def modes(case):
    return [(mode.low_mhz, mode.high_mhz, top_dbm(mode)) for mode in case.modes]


def verdict(case):
    return evaluate(case).verdict


def questions(case):
    return [question.code for question in evaluate(case).questions]


def notes(case, code):
    return [note for note in case.reading_notes if note.code == code]


def refusal(load, *arguments, **options):
    with pytest.raises(InputError) as refused:
        load(*arguments, **options)
    return refused.value.errors[0]


# Several tables on a sheet


@pytest.mark.parametrize("save", [str, sheet])
@pytest.mark.parametrize(
    "text",
    [
        f"Low band\n{HEAD}n40,2422,14.5\n\nHigh band\n{HEAD}ac20,5745,12\n",
        f"{HEAD}n40,2422,14.5\n{HEAD}ac20,5745,12\n",
        f"{HEAD}n40,2422,14.5\n\nPower (mW),Mode,Frequency (GHz)\n15.85,ac20,5.745\n",
        f"{HEAD}n40,2422,14.5\nNote: at 23 C\n\nHigh band\nFrequency (MHz),Power (dBm)\n5745,12\n",
    ],
    ids=["titled", "touching", "other-columns", "note-between"],
)
def test_each_table_is_read_by_its_own_headings(text, save, load):
    assert modes(load(save(text))) == TWO_MODES


def test_a_narrow_table_above_a_wider_one_is_no_title(load):
    case = load(f"Band,Power (dBm)\nLTE B5,34\n\n{HEAD}n40,2422,14.5\n")
    assert (modes(case), verdict(case)) == ([(824, 849, 34), TWO_MODES[0]], FAIL)


@pytest.mark.parametrize("text", ["{limits}\n{modes}", "{modes}\n{limits}"])
def test_a_reprinted_table_of_limits_gives_no_mode(text, load):
    case = load(text.format(limits=LIMITS, modes=f"{HEAD}n40,2422,14.5\nac20,5745,12\n"))
    assert modes(case) == TWO_MODES
    assert any("limits" in note.problem for note in notes(case, "row-skipped"))


def test_a_second_table_of_gains_is_not_passed_over(load):
    case = load(f"{HEAD}n40,2422,30\n\nFrequency (MHz),Gain (dBi)\n2422,14\n")
    assert (verdict(case), questions(case)) == (EVALUATE, ["left-over"])


# Headings


@pytest.mark.parametrize(
    ("text", "merges"),
    [
        ("Mode,Frequency,Power,Gain\n,(MHz),(dBm),(dBi)\nn40,2422,14.5,5\n", ["A1:A2"]),
        ("Mode,Frequency (MHz),Power,,Gain (dBi)\n,,dBm,mW,\nn40,2422,14.5,28.18,5\n", ["A1:A2", "B1:B2", "C1:D1"]),
        ("Mode,Frequency (MHz),Power (dBm),Gain,\n,,,dBi,numeric\nn40,2422,14.5,5,3.16\n", ["C1:C2", "D1:E1"]),
        ("Mode,Frequency,Conducted,Antenna\n,,power,gain\n,MHz,dBm,dBi\nn40,2422,14.5,5\n", ["A1:A3", "B1:B2"]),
    ],
    ids=["units", "two-powers", "two-gains", "three-rows"],
)
@pytest.mark.parametrize("merged", [True, False])
def test_headings_of_several_rows(text, merges, merged, load):
    case = load(sheet(text, *merges) if merged else text)
    assert (modes(case), next(case.modes).gain_dbi) == (TWO_MODES[:1], approx(5, abs=0.01))


LANGUAGES = {
    "simplified": ("模式,频率 (MHz),输出功率 (dBm),容差 (dB),天线增益 (dBi),距离 (cm)", "gbk"),
    "traditional": ("模式,頻率 (MHz),輸出功率 (dBm),誤差 (dB),天線增益 (dBi),距離 (cm)", "big5"),
    "japanese": ("モード,周波数 (MHz),送信電力 (dBm),許容差 (dB),アンテナ利得 (dBi),離隔距離 (cm)", "cp932"),
    "korean": ("모드,주파수 (MHz),출력 전력 (dBm),허용오차 (dB),안테나 이득 (dBi),이격 거리 (cm)", "cp949"),
    "german": ("Betriebsart,Frequenz (MHz),Leistung (dBm),Toleranz (dB),Antennengewinn (dBi),Abstand (cm)", "cp1252"),
    "french": ("Mode,Fréquence (MHz),Puissance (dBm),Tolérance (dB),Gain d'antenne (dBi),Distance (cm)", "cp1252"),
    "brackets": ("Mode,Frequency（MHz）,Power（dBm）,Tolerance（dB）,Gain（dBi）,Distance（cm）", "gbk"),
    "full-width": ("Ｍｏｄｅ,周波数（ＭＨｚ）,電力（ｄＢｍ）,公差（ｄＢ）,利得（ｄＢｉ）,距離（ｃｍ）", "cp932"),
    "mixed": ("模式 Mode,频率 Frequency (MHz),功率 Power (dBm),公差 (dB),增益 Gain (dBi),距离 (cm)", "gbk"),
}


@pytest.mark.parametrize("in_code_page", [False, True])
@pytest.mark.parametrize("language", LANGUAGES)
def test_headings_in_each_language(language, in_code_page, load):
    headings, code_page = LANGUAGES[language]
    case = load(f"{headings}\nn40,2422,33,1.5,5,25\n".encode(code_page if in_code_page else "utf-8"), "t.csv")
    (mode,) = case.modes
    assert (mode.name, modes(case), mode.gain_dbi, mode.distance_cm) == ("n40", [(2422, 2422, 34.5)], 5, 25)
    assert verdict(case) == FAIL  # 113 %, and 80 % without the tolerance


def test_full_width_figures(load):
    assert modes(load(f"{HEAD}n40,２４２２,１４．５\n")) == TWO_MODES[:1]


# Bands, channels and names


@pytest.mark.parametrize("merges", [None, ["A2:B2", "A5:B5"]])
def test_a_band_that_spans_the_table_holds_for_the_rows_under_it(merges, load):
    text = "Mode,Power (dBm)\nLTE B5,\nQPSK,24\n16QAM,23\nLTE B7,\nQPSK,22\n"
    case = load(sheet(text, *merges) if merges else text)
    assert modes(case) == [(824, 849, 24), (824, 849, 23), (2500, 2570, 22)]


def test_a_merged_cell_holds_for_each_row_that_it_covers(load):
    text = "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nWLAN,n40,2422,14,9\n,n20,,16,\nSRD,FSK,915,10,1\n"
    case = load(sheet(text, "A2:A3", "C2:C3", "E2:E3"), key="transmitters_from")
    found = [(mode.transmitter, mode.low_mhz, mode.gain_dbi) for mode in case.modes]
    assert found == [("WLAN", 2422, 9), ("WLAN", 2422, 9), ("SRD", 915, 1)]


@pytest.mark.parametrize(
    ("band", "low", "high"),
    [
        ("Band 7", 2500, 2570),
        ("B13", 777, 787),
        ("LTE FDD Band 12", 699, 716),
        ("LTE-B25", 1850, 1915),
        ("LTE B42", 3400, 3600),
        ("WCDMA Band V", 824, 849),
        ("NR n71", 663, 698),
    ],
)
def test_a_band_as_labs_write_it(band, low, high, load):
    assert modes(load(f"Band,Power (dBm)\n{band},22\n")) == [(low, high, 22)]


def test_beside_a_frequency_an_unknown_band_is_part_of_the_name(load):
    case = load("Band,Mode,Frequency (MHz),Power (dBm)\nLower,n40,2422,14.5\nUpper 4,ac20,5745,12\n")
    assert (modes(case), [mode.name for mode in case.modes]) == (TWO_MODES, ["Lower n40", "Upper 4 ac20"])


def test_a_channel_number_gives_the_frequency(load):
    case = load("Mode,Channel,Power (dBm)\n802.11g,3,14.5\n802.11ac,149,12\n")
    assert modes(case) == TWO_MODES  # 2407 + 5 × 3, and 5000 + 5 × 149


def test_several_columns_of_names_are_joined(load):
    text = "Technology,Mode,Modulation,Frequency (MHz),Power (dBm)\nBluetooth,EDR,8DPSK,2441,7\n"
    (mode,) = load(text, key="transmitters_from").modes
    assert (mode.transmitter, mode.name) == ("Bluetooth", "EDR 8DPSK")


# Across the table


@pytest.mark.parametrize("powers", ["36,21,22", "21,36,22", "21,22,36", "/,36,N/A"])
@pytest.mark.parametrize(
    "channels", ["Ch 3,Ch 6,Ch 9", "Low,Middle,High", "2422 MHz,2437 MHz,2452 MHz", "2422,2437,2452"]
)
def test_of_channels_across_the_highest_decides(channels, powers, load):
    text = f"Mode,Conducted power (dBm),,\n,{channels}\nn40,{powers}\n"
    case = load(sheet(text, "A1:A2", "B1:D1"), frequency="2422-2452 MHz")
    assert (modes(case), verdict(case)) == ([(2422, 2452, 36)], FAIL)


@pytest.mark.parametrize("channels", ["Ch 3,Ch 6,Ch 9", "2422 MHz,2437 MHz,2452 MHz"])
def test_channels_across_give_the_range_that_they_span(channels, load):
    assert modes(load(f"Mode,Power (dBm),,\n,{channels}\n802.11n,13,15,14\n")) == [(2422, 2452, 15)]


def test_channels_with_no_headings_are_not_lost(load):
    text = "Band,Power (dBm),,\nLTE B7,22,37,21\n"
    assert modes(load(sheet(text))) == [(2500, 2570, 37)]
    assert modes(load(sheet(text, "B1:D1"))) == [(2500, 2570, 37)]


def antennas(powers, headings="Ant 1,Ant 2,Total"):
    last = "ABCDE"[2 + headings.count(",")]
    return sheet(
        f"Mode,Frequency (MHz),Power (dBm)\n,,{headings}\nn40,2422,{powers}\n", "A1:A2", "B1:B2", f"C1:{last}1"
    )


@pytest.mark.parametrize(
    ("powers", "headings", "total"),
    [
        ("33,32", "Ant 1,Ant 2", 35.54),  # 1995 mW + 1585 mW, of which either would pass
        ("33,32,35.54", "Ant 1,Ant 2,Total", 35.54),
        ("33,32,36", "Ant 1,Ant 2,Total", 36),
        ("33,32,/", "Ant 1,Ant 2,Total", 35.54),
        ("N/A,36,/", "Ant 1,Ant 2,Total", 36),
    ],
)
def test_antennas_across_add_up(powers, headings, total, load):
    case = load(antennas(powers, headings))
    assert (modes(case), verdict(case)) == ([(2422, 2422, total)], FAIL)


def test_a_total_under_its_antennas_gives_way_to_their_sum(load):
    assert modes(load(antennas("33,32,33"))) == [(2422, 2422, 35.54)]


def test_a_total_can_be_picked_by_its_lower_heading(load):
    case = load(antennas("11,12,14.5"), columns={"Total": "power", "Ant 1": "ignore", "Ant 2": "ignore"})
    assert modes(case) == TWO_MODES[:1]


def test_of_antennas_gains_the_highest_is_taken(load):
    case = load("Frequency (MHz),Power (dBm),Ant 1 gain (dBi),Ant 2 gain (dBi)\n2422,14,1.5,6\n5745,12,7,4\n")
    assert [mode.gain_dbi for mode in case.modes] == [6, 7]


# Blanks and marks


@pytest.mark.parametrize("mark", ["/", "N/A"])
def test_a_stroke_for_a_transmitter_makes_the_row_its_own(mark, load):
    text = f"Radio,Mode,Frequency (MHz),Power (dBm)\nWLAN,n40,2422,33\n{mark},FSK,915,31\n"
    assert verdict(load(text, key="transmitters_from")) == FAIL  # 62.9 % and 65.1 %


@pytest.mark.parametrize("mark", ["", "/", "N/A", "-"])
def test_a_blank_gain_takes_the_case_s_and_passes_only_if_the_column_s_highest_would(mark, load):
    text = "Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nFSK,915,10,7\nOOK,915,{},{}\n"
    case = load(text.format(11, mark))
    assert ([mode.gain_dbi for mode in case.modes], verdict(case), questions(case)) == ([7, 2], PASS, ["blank"])
    assert verdict(load(text.format(30, mark))) == EVALUATE


def test_a_blank_frequency_repeats_only_that_of_its_own_radio(load):
    assert modes(load(f"{HEAD}802.11g,2422,14.5\n802.11n,,12\n")) == [(2422, 2422, 14.5), (2422, 2422, 12)]
    assert "frequency" in refusal(load, f"{HEAD}802.11g,2422,14.5\nLoRa,,34\n").problem


@pytest.mark.parametrize("mark", ["/", "N/A", "not tested"])
def test_a_row_with_no_power_is_left_out_and_asked_about(mark, load):
    case = load(f"{HEAD}n40,2422,14.5\nac20,5745,{mark}\n")
    assert (modes(case), questions(case)) == (TWO_MODES[:1], ["blank"])


@pytest.mark.parametrize("power", ["14.5*", "14.5 **", "14.5†", "14.5 (Note 2)"])
def test_a_footnote_mark_is_no_part_of_a_figure(power, load):
    assert modes(load(f"{HEAD}n40,2422,{power}\nac20,5745,12\n* With the shield fitted\n")) == TWO_MODES


@pytest.mark.parametrize("gain", ["3.162 (5 dBi)", "5 dBi (3.162)"])
def test_a_gain_in_two_forms(gain, load):
    (mode,) = load(f"Frequency (MHz),Power (dBm),Gain\n2422,14,{gain}\n").modes
    assert mode.gain_dbi == approx(5, abs=0.01)


def test_of_two_forms_of_a_gain_that_disagree_the_higher_stops_the_pass(load):
    for gain in ("2.0 (9 dBi)", "8.0 (2 dBi)"):
        assert verdict(load(f"Frequency (MHz),Power (dBm),Gain\n2422,30,{gain}\n")) != PASS


@pytest.mark.parametrize("gap", ["", "\n"])
@pytest.mark.parametrize("name", ["#7", "*Boost", "Note 1", "Source B", "(2) Boost", "Only with the amplifier on:"])
def test_a_last_row_with_a_power_is_a_mode_whatever_its_name(name, gap, load):
    case = load(f"Mode,Band,Power (dBm)\nQPSK,LTE B7,22\n{gap}{name},LTE B5,34\n")
    assert (modes(case), verdict(case)) == ([(2500, 2570, 22), (824, 849, 34)], FAIL)


def test_a_row_of_figures_above_the_headings_is_left_over(load):
    assert verdict(load(f"Boost,2422,37\n{HEAD}n40,2422,14.5\n")) == EVALUATE


@pytest.mark.parametrize("closing", ["Max,,14.5", "Average,,13.25", "Total,,26.5"])
def test_a_closing_row_gives_no_mode(closing, load):
    case = load(f"{HEAD}n40,2422,14.5\nac20,5745,12\n{closing}\n")
    assert (modes(case), verdict(case)) == (TWO_MODES, PASS)


def test_tables_side_by_side(load):
    assert modes(load(f"{HEAD.strip()},,{HEAD}n40,2422,14.5,,ac20,5745,12\n")) == TWO_MODES


def test_a_title_block_is_no_part_of_the_headings_under_it(load):
    case = load(sheet(f"Antenna:,PCB,Supply:\n,,\n{HEAD}n40,2422,14.5\n"))
    assert ([mode.name for mode in case.modes], questions(case)) == (["n40"], [])


def test_cellular_channels_across_with_their_frequencies_under_them(load):
    text = "LTE Band 7\nModulation,Ch 20850,Ch 21350,Tune-up limit (dBm)\n,2510 MHz,2560 MHz,\nQPSK,22.8,23.1,24\n"
    assert modes(load(sheet(text))) == [(2510, 2560, 24)]


def test_a_document_s_table_of_antennas_does_not_continue_its_table_of_powers(load):
    text = "|Mode|Frequency (MHz)|Power (dBm)|\n|-|-|-|\n|n40|2422|14.5|\n\nAntennas\n\n"
    text += "|Part|Description|Gain|\n|-|-|-|\n|A1|Whip|2 dBi|\n|A2|Yagi|6 dBd|\n"
    assert [mode.gain_dbi for mode in load(text, "t.md", gain=None).modes] == [approx(8.15)]


@pytest.mark.parametrize(
    ("names", "count"),
    [
        (["Cat-M1 B2", "Cat-M1 B12"], 1),
        (["HE20 TxBF", "HE80 TxBF"], 1),
        (["Cellular", "PCS"], 2),
        (["Front", "Rear"], 2),
    ],
)
def test_only_modes_of_one_technology_become_one_transmitter(names, count, load):
    text = HEAD + "".join(f"{name},{mhz},10\n" for name, mhz in zip(names, (5180, 5210), strict=True))
    assert len(load(text, key="transmitters_from").transmitters) == count


# Lists


@pytest.mark.parametrize(
    ("file", "text"),
    [
        ("t.md", "{name}\nFrequency: {mhz} MHz\nOutput power: {dbm} dBm\nAntenna gain: {dbi} dBi\n\n"),
        ("t.md", "{name}\nFrequency (MHz) = {mhz}\nOutput power (dBm) = {dbm}\nAntenna gain (dBi) = {dbi}\n\n"),
        ("t.csv", "Frequency (MHz),{mhz}\nOutput power (dBm),{dbm}\nAntenna gain (dBi),{dbi}\n\n"),
        ("t.csv", "Frequency,{mhz},MHz\nOutput power,{dbm},dBm\nAntenna gain,{dbi},dBi\n\n"),
    ],
)
def test_each_list_of_labels_is_a_mode(file, text, load):
    first = text.format(name="Low", mhz=2422, dbm=14.5, dbi=3)
    case = load(first + text.format(name="High", mhz=5745, dbm=12, dbi=6), file)
    assert (modes(case), [mode.gain_dbi for mode in case.modes]) == (TWO_MODES, [3, 6])


def test_headings_down_the_side(load):
    case = load(sheet("Mode,n40,ac20\nFrequency (MHz),2422,5745\nPower (dBm),14.5,12\nGain (dBi),3,6\n"))
    assert (modes(case), [mode.gain_dbi for mode in case.modes]) == (TWO_MODES, [3, 6])


# The roles of powers

ALL_ROLES = "Measured power (dBm),Target power (dBm),Tolerance (dB),Max tune-up power (dBm)"


@pytest.mark.parametrize(
    ("headings", "cells", "measured_dbm"),
    [
        (ALL_ROLES, "15.2,15,±1.5,16.5", 15.2),
        ("Target power (dBm),Tolerance (dB)", "15,1.5", None),
        ("Target power (dBm),Max tune-up power (dBm)", "15,16.5", None),
        ("Max tune-up power (dBm),Tolerance (dB)", "16.5,1.5", None),
        ("Rated power (dBm),Max. power (dBm)", "15,16.5", None),
        ("Conducted power (dBm),Tune-up (dBm)", "15.2,16.5", 15.2),
        ("Conducted power (dBm),Tune-up (dBm)", "15.2,15±1.5", 15.2),
        ("Conducted power (dBm),Tune-up (dBm)", "15.2,13.5~16.5", 15.2),
        ("Conducted power (dBm),Tune-up (dB)", "15,1.5", None),
        ("Max tune-up power (dBm),Max tune-up power (mW)", "16.5,44.67", None),
        ("Max tune-up power (dBm),EIRP (dBm)", "16.5,18.5", None),
    ],
)
def test_the_tolerance_counts_once(headings, cells, measured_dbm, load):
    (mode,) = load(f"Frequency (MHz),{headings}\n2422,{cells}\n").modes
    assert mode.eirp_mw == approx(10**1.85)
    assert mode.measured_power_mw == (approx(10 ** (measured_dbm / 10)) if measured_dbm else None)


def test_the_case_s_tolerance_is_not_added_to_a_maximum(load):
    assert modes(load("Frequency (MHz),Max tune-up power (dBm)\n2422,14.5\n", tune_up="2 dB")) == TWO_MODES[:1]


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        (ALL_ROLES, "34.2,34,±1.5,35"),
        (ALL_ROLES, "33.2,33,±1.5,36"),
        ("Target power (dBm),Max tune-up power (dBm)", "36,34"),
        ("Target power (dBm),Tolerance (dB)", "33.5±1,2"),
        ("Max tune-up power (dBm),Max tune-up power (mW)", "30,4000"),
        ("Power (dBm),EIRP (dBm)", "30,38"),
        ("EIRP (dBm),ERP (dBm)", "36,36"),
    ],
)
def test_of_powers_that_disagree_the_higher_stops_the_pass(headings, cells, load):
    assert verdict(load(f"Frequency (MHz),{headings}\n2422,{cells}\n")) != PASS


def test_a_measured_power_above_the_maximum_is_no_pass(load):
    assert verdict(load(f"Frequency (MHz),{ALL_ROLES}\n2422,37,15,1.5,16.5\n")) != PASS


# Headings that are not clear


@pytest.mark.parametrize(
    ("heading", "cell", "field", "share"),
    [
        ("Test distance (m)", "2", "distance", 0.01),
        ("Path loss (dB)", "10", "cable_loss", 0.1),
        ("Duty factor", "0.25", "duty_cycle", 0.25),
    ],
)
def test_a_heading_with_two_meanings_gets_no_credit_until_the_case_says_which(heading, cell, field, share, load):
    def ratio(meaning):
        return evaluate(load(text, columns={heading: meaning})).to_dict()["assessments"][0]["rows"][0]["ratio"]

    text = f"Frequency (MHz),Power (dBm),{heading}\n2422,38,{cell}\n"
    assert (verdict(load(text)), "credit" in questions(load(text))) == (FAIL, True)
    assert ratio("ignore") == approx(10_000 / SPHERE_CM2)
    assert ratio(field) == approx(share * 10_000 / SPHERE_CM2)


def test_those_headings_are_read_where_they_have_one_meaning(load):
    text = "Frequency (MHz),Power (dBm),Test distance (cm),Duty factor (%),Cable loss (dB)\n2422,14,30,25,1.5\n"
    (mode,) = load(text).modes
    assert (mode.distance_cm, mode.duty_cycle, mode.cable_loss_db) == (30, 0.25, 1.5)


@pytest.mark.parametrize(("unit", "cell"), [("dBi", 9), ("dB", 6), ("dBm", 36), ("mm", 50)])
def test_an_unknown_column_stops_the_pass_until_it_is_ignored(unit, cell, load):
    heading = f"Zusatz ({unit})"
    text = f"Frequency (MHz),Power (dBm),{heading}\n2422,30,{cell}\n"
    assert (verdict(load(text)) != PASS, verdict(load(text, columns={heading: "ignore"}))) == (True, PASS)


# Files


@pytest.mark.parametrize("stored", ["", "0"])
def test_a_formula_that_was_never_calculated_is_refused(stored, load):
    error = refusal(load, edited(sheet(f"{HEAD}n40,2422,=30+7\n"), ("<v></v>", f"<v>{stored}</v>")))
    assert (error.code, error.place.cell, "save" in error.cure.lower()) == ("broken-cell", "Sheet!C2", True)


def test_a_formula_that_was_calculated_is_read(load):
    assert modes(load(edited(sheet(f"{HEAD}n40,2422,=30+7\n"), ("<v></v>", "<v>37</v>")))) == [(2422, 2422, 37)]


def strict_workbook(text):
    usual, strict = "http://schemas.openxmlformats.org", "http://purl.oclc.org/ooxml"
    return edited(
        sheet(text),
        (f"{usual}/spreadsheetml/2006/main", f"{strict}/spreadsheetml/main"),
        (f"{usual}/officeDocument/2006/relationships", f"{strict}/officeDocument/relationships"),
    )


def indented_workbook(text):
    last_row = '<row r="1048576"><c r="A1048576" s="0"/></row></sheetData>'
    return edited(sheet(text), ("</sheetData>", last_row), ("<row ", "\n  <row "), ("<c ", "\n    <c "))


def open_document(text):
    rows = ""
    for cells in cells_of(text):
        row = "".join(f"<table:table-cell><text:p>{cell}</text:p></table:table-cell>" for cell in cells)
        rows += f"<table:table-row>{row}</table:table-row>"
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    body = f'<office:spreadsheet><table:table table:name="S">{rows}</table:table></office:spreadsheet>'
    content = f"<office:document-content {spaces}><office:body>{body}</office:body></office:document-content>"
    return archive({"content.xml": content})


def word_document(text):
    document = docx.Document()
    document.add_paragraph("Results on the bench")
    table = document.add_table(0, 3)
    for cells in cells_of(text):
        for cell, written in zip(table.add_row().cells, cells, strict=True):
            cell.text = written
    return saved(document)


@pytest.mark.parametrize(
    ("file", "save"),
    [("t.xlsx", strict_workbook), ("t.xlsx", indented_workbook), ("t.ods", open_document), ("t.docx", word_document)],
)
def test_a_case_takes_its_modes_from_other_programs_files(file, save, load):
    assert modes(load(save(f"{HEAD}n40,2422,14.5\nac20,5745,12\n"), file)) == TWO_MODES


# Inputs that stand outside the columns


@pytest.mark.parametrize(
    ("content", "file"),
    [
        (HEAD + "a,2422,34.5\nNote: the tune-up tolerance is ±1.5 dB.", None),
        (HEAD + "a,2422,30\nNote: the antenna has 14 dBi.", None),
        ("Antenna gain (dBi),12\n" + HEAD + "a,2422,30", None),
        ("Mode,Chain,Frequency (MHz),Power (dBm)\nn MIMO,0,2422,33\n,1,2422,33", None),
        ("Frequency (MHz),Tune-up power (dBm),Tolerance (dB)\n2422,34.5,1.5", None),
        ("Frequency (MHz),Power (dBm),Cable loss (dB),EIRP (dBm)\n2422,36,3,38", None),
        ("Frequency (MHz),Low,High,Tune-up (dBm)\n2422,33,37,34", None),
        ("Frequency (MHz),Power (dBm),Gap to body (mm)\n2422,30,5", None),
        (HEAD + "a,2422,14\nMode,Frequency (MHz),Level\nb,2422,37", None),
        ("Frequency (MHz),915\nPower (dBm),10\nGain (dBi),2\n\nBand,Power (dBm)\nLTE B5,37", None),
        ("Frequency: 915 MHz\nPower: 10 dBm\n\nFrequency: 2412 MHz\nPower: 37 dBm (peak)", "t.md"),
    ],
)
def test_a_table_that_would_pass_only_with_a_figure_left_out_does_not(content, file, load):
    assert verdict(load(content, file)) != PASS


@pytest.mark.parametrize(
    ("content", "file"),
    [
        ("Frequency (MHz),Power (dBm),Tune-up tolerance (dBm),Gain (dBi)\n2422,3.5,1,33", None),
        (HEAD + "a,2422,14\nMode,Frequency (MHz),Power (dBm),Averaging time (min)\nb,2422,37,30", None),
        ("Mode,a,b\nFrequency (MHz),915,2412\nPower (dBm),10,37\nGain (dBi),2,/", None),
        ("Frequency: 915 MHz\nPower: 10 dBm\nGain: 2 dBi\n\nFrequency: 2412 MHz\nPower: 37 dBm", "t.md"),
        ("Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nLTE Band 4\nQPSK,1732.5,24,8", None),  # its cap is 1 W EIRP
    ],
)
def test_a_figure_that_is_easily_lost_fails_the_device(content, file, load):
    assert verdict(load(content, file)) == FAIL


@pytest.mark.parametrize("text", ["per chain", "with a tune-up tolerance of 1 dB", "simultaneous with LTE"])
def test_a_remark_that_may_be_an_input_stops_a_pass_that_has_no_room_for_it(text, load):
    assert verdict(load(f"Frequency (MHz),Power (dBm),Remark\n2422,34.5,{text}")) == EVALUATE


def test_a_blank_maximum_beside_a_measured_power_is_asked_about(load):
    assert verdict(load("Frequency (MHz),Power (dBm),Tune-up (dBm)\n2412,27,28\n2437,34.5,")) == EVALUATE


@pytest.mark.parametrize("cell", ["14.5¹", "14.5 [1]"])
def test_a_footnote_s_number_is_no_part_of_the_figure(cell, load):
    assert modes(load(f"{HEAD}a,2422,{cell}")) == [(2422, 2422, 14.5)]


def test_several_ranges_in_a_cell_are_judged_over_all_of_them(load):
    assert modes(load(f"{HEAD}a,5745~5825 5180~5240,20")) == [(5180, 5825, 20)]
