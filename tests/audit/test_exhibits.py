"""`audit` and `import` on documents. Every exhibit is made here, and its results are worked out by hand."""

import base64
import io
import json
import re
from pathlib import Path

import docx
import pypdf
import pytest
import yaml
from pytest import approx
from support import pdf_text
from weasyprint import HTML

pytestmark = pytest.mark.usefixtures("folder")

KINDS = ["pdf", "docx", "md", "txt"]
STYLE = """
@page {size: A4 landscape} body {font: 9pt sans-serif}
table {border-collapse: collapse; margin: 12pt 0} td {border: 0.5pt solid; padding: 2pt 5pt}
"""
FCC = "The device is evaluated against FCC 47 CFR 1.1310."
AT_20_CM = "A separation distance of 20 cm is kept from all persons."


def table(text):
    return [line.split(",") for line in text.split("\n")]


def without(rows, heading):
    index = rows[0].index(heading)
    return [row[:index] + row[index + 1 :] for row in rows]


def changed(blocks, old, new):
    """The same exhibit with one cell changed."""
    assert sum(row.count(old) for row in blocks[-1]) == 1
    return [*blocks[:-1], [[new if cell == old else cell for cell in row] for row in blocks[-1]]]


# 501.2 mW and 251.2 mW over 5026.5 cm². The limit at 915 MHz is 915/1500.
MPE_ROWS = table(
    "Mode,Frequency (MHz),Power (dBm),Gain (dBi),Power density (mW/cm2),Limit (mW/cm2)\n"
    "WLAN,2437,22.0,5.0,0.0997,1.0\n"
    "LoRa,915,21.0,3.0,0.0500,0.61"
)
MPE = [FCC, AT_20_CM, MPE_ROWS]
# 7.943 mW / 5 mm × √2.48, and 3.981 mW / 5 mm × √5.8.
V06 = [
    "SAR test exclusion is assessed by FCC KDB 447498 D01 v06.",
    table(
        "Mode,Frequency (MHz),Max tune-up power (dBm),Distance (mm),Result,Limit\n"
        "BLE,2480,9.0,5,2.50,3.0\n"
        "SRD,5800,6.0,5,1.92,3.0"
    ),
]
# The threshold is 0.0131 f^0.6834 W.
ISED = [
    "The exemption limits of ISED RSS-102 apply.",
    "The separation distance is 25 cm.",
    table(
        "Mode,Frequency (MHz),Power (dBm),Gain (dBi),e.i.r.p. (W),Exemption limit (W)\n"
        "WLAN,2437,22.0,5.0,0.501,2.70\n"
        "LoRa,915,21.0,3.0,0.251,1.38"
    ),
]
# √(30 × 0.5012 W) / 0.2 m, and √(30 × 0.0501 W) / 0.2 m. The limit at 868 MHz is 1.375 √868.
EU = [
    "The assessment follows EN 62311 and Recommendation 1999/519/EC.",
    AT_20_CM,
    table(
        "Mode,Frequency (MHz),Power (dBm),Gain (dBi),E-field strength (V/m),Limit (V/m)\n"
        "WLAN,2437,22.0,5.0,19.39,61\n"
        "SRD,868,14.0,3.0,6.13,40.51"
    ),
]
LIST = [
    FCC,
    "Frequency: 2437 MHz",
    "Output power: 22.0 dBm",
    "Antenna gain: 5.0 dBi",
    "Distance: 20 cm",
    "Power density: 0.0997 mW/cm2",
    "Limit: 1.0 mW/cm2",
]
PROSE = [
    FCC,
    "The radio works in the frequency band 2412-2462 MHz.",
    "Its maximum output power is 22 dBm, into an antenna with a gain of 5 dBi.",
    AT_20_CM,
    "That gives 0.0997 mW/cm2, so the device complies.",
]


def as_pdf(*pages):
    markup = f"<style>{STYLE}</style>"
    for blocks in pages:
        markup += "<div style='break-after: page'>"
        for block in blocks:
            if isinstance(block, str):
                markup += f"<p>{block.replace('<', '&lt;')}</p>"
            else:
                markup += "<table>" + "".join("<tr><td>" + "<td>".join(row) for row in block) + "</table>"
        markup += "</div>"
    return HTML(string=markup).write_pdf()


def as_word(blocks):
    document = docx.Document()
    for block in blocks:
        if isinstance(block, str):
            document.add_paragraph(block)
            continue
        grid = document.add_table(0, len(block[0]))
        for row in block:
            for cell, text in zip(grid.add_row().cells, row, strict=True):
                cell.text = text
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def as_text(blocks, kind):
    lines = []
    for block in blocks:
        if isinstance(block, str):
            lines.append(block)
        elif kind == "md":
            rows = [block[0], ["---"] * len(block[0]), *block[1:]]
            lines += ["", *("| " + " | ".join(row) + " |" for row in rows), ""]
        else:
            lines += ["", *("\t".join(row) for row in block), ""]
    return "\n".join(lines).encode() + b"\n"


def exhibit(blocks, kind="md"):
    """A text is a paragraph, and a list of rows a table."""
    path = Path(f"old.{kind}")
    if kind == "pdf":
        path.write_bytes(as_pdf(blocks))
    elif kind == "docx":
        path.write_bytes(as_word(blocks))
    else:
        path.write_bytes(as_text(blocks, kind))
    return path


@pytest.fixture
def audit(cli):
    def run(path, *options):
        done = cli("audit", path, "--json", *options)
        (done.result,) = json.loads(done.out)
        done.claims = done.result.get("claims", [])
        done.flagged = [claim for claim in done.claims if not claim["agrees"]]
        done.figures = sorted(float(claim["printed"].split()[0]) for claim in done.claims)
        return done

    return run


@pytest.fixture
def draft(cli):
    def run(path, *options):
        done = cli("import", path, *options)
        assert done.code == 0, done.err
        done.text = Path("old.yaml").read_text("utf-8")
        done.case = yaml.safe_load(done.text)
        done.modes = [mode for transmitter in done.case["transmitters"] for mode in transmitter["modes"]]
        return done

    return run


def assert_sound(done, figures=(0.05, 0.0997, 0.61, 1.0)):
    assert (done.code, done.flagged) == (0, []), done.err
    assert set(done.figures) == set(figures)


# Audit


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("blocks", "rule", "figures"),
    [
        (MPE, "fcc-mpe", [0.05, 0.0997, 0.61, 1.0]),
        (V06, "fcc-kdb447498-v06", [1.92, 2.5, 3.0]),
        (ISED, "ised-exemption", [0.251, 0.501, 1.38, 2.7]),
        (EU, "eu-mpe", [6.13, 19.39, 40.51, 61]),
        (LIST, "fcc-mpe", [0.0997, 1.0]),
    ],
    ids=["mpe", "v06", "ised", "eu", "list"],
)
def test_a_sound_exhibit_has_each_figure_checked_and_none_flagged(blocks, rule, figures, kind, audit):
    done = audit(exhibit(blocks, kind))
    assert_sound(done, figures)
    assert {claim["rule"] for claim in done.claims} == {rule}


@pytest.mark.parametrize("kind", KINDS)
def test_a_slip_is_found_in_each_kind_of_file(kind, audit):
    done = audit(exhibit(changed(MPE, "0.0997", "0.0315"), kind))  # 158.5 mW, with no gain
    (slip,) = done.flagged
    assert (done.code, slip["cause"], slip["unsafe"], len(done.claims)) == (1, "gain-omitted", True, 4)
    assert slip["computed"] == approx(0.09971, rel=1e-3)


@pytest.mark.parametrize(
    ("blocks", "right", "wrong", "cause"),
    [
        (MPE, "0.0997", "0.0608", "erp-for-eirp"),
        (MPE, "0.0500", "0.0751", "db-as-linear"),
        (MPE, "0.61", "3.05", "wrong-tier"),
        (MPE, "0.0997", "0.0713", "unexplained"),
        (V06, "1.92", "1.29", "digits-swapped"),
        (ISED, "0.501", "0.158", "gain-omitted"),
        (EU, "19.39", "10.90", "gain-omitted"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_slip_is_named_by_its_cause(blocks, right, wrong, cause, audit):
    done = audit(exhibit(changed(blocks, right, wrong)))
    assert done.code == 1
    assert {(claim["printed"].split()[0], claim["cause"]) for claim in done.flagged} == {(wrong, cause)}


def test_a_slip_in_a_list(audit):
    (slip,) = audit(exhibit([line.replace("0.0997", "0.0315") for line in LIST])).flagged
    assert (slip["field"], slip["cause"]) == ("power_density", "gain-omitted")


def test_a_slip_that_hides_a_failure(audit):
    rows = [MPE_ROWS[0], ["Link", "5800", "27.0", "13.0", "0.0997", "1.0"]]  # 10 W gives 1.989 mW/cm²
    done = audit(exhibit([FCC, AT_20_CM, rows]))
    (slip,) = done.flagged
    assert (done.code, done.result["verdict"], slip["changes_verdict"]) == (1, "fail", True)


def test_the_record_of_an_audit_shows_the_slip(cli):
    assert cli("audit", exhibit(changed(MPE, "0.0997", "0.0315")), "--pdf", "audit.pdf").code == 1
    assert "0.0315" in pdf_text("audit.pdf")
    assert "1 of 4" in pdf_text("audit.pdf")


def test_the_record_never_takes_the_place_of_the_exhibit(cli):
    path = exhibit(MPE, "pdf")
    before = path.read_bytes()
    assert (cli("audit", path, "--pdf", path).code, path.read_bytes()) == (2, before)


AT_40_CM = changed(changed([MPE_ROWS], "0.0997", "0.0249"), "0.0500", "0.0125")


@pytest.mark.parametrize(
    "sentence", ["The separation distance is 40 cm.", "Users stay 0.4 m away.", "Keep 400 mm from the body."]
)
def test_the_distance_is_taken_from_the_prose(sentence, audit):
    assert_sound(audit(exhibit([FCC, sentence, *AT_40_CM])), [0.0125, 0.0249, 0.61, 1.0])


def test_of_two_distances_the_one_that_gives_the_results_is_taken_with_a_warning(audit):
    done = audit(exhibit([FCC, AT_20_CM, "The calculation is for a distance of 40 cm.", *AT_40_CM]))
    assert_sound(done, [0.0125, 0.0249, 0.61, 1.0])
    assert re.search(r"warning: .*40 cm", done.err)


def test_a_distance_that_is_not_stated_is_tried_by_audit_and_a_gap_for_import(audit, draft):
    path = exhibit([FCC, MPE_ROWS])
    done = audit(path)
    assert_sound(done)
    assert re.search(r"warning: .*20 cm", done.err)
    assert draft(path).case["distance"] == "FILL IN"


def summed(total):
    return [*MPE, f"Simultaneous transmission: 0.0997/1.0 + 0.0500/0.61 = {total} < 1"]


@pytest.mark.parametrize("kind", ["pdf", "docx", "md"])
def test_a_sum_that_is_written_out_is_checked(kind, audit):
    done = audit(exhibit(summed("0.182"), kind))
    assert_sound(done, [0.05, 0.0997, 0.182, 0.61, 1.0])
    assert [claim["computed"] for claim in done.claims if claim["field"] == "sum"] == [approx(0.1816, rel=1e-3)]


def test_a_sum_of_values_with_different_limits_is_flagged(audit):
    (slip,) = audit(exhibit(summed("0.150"))).flagged
    assert (slip["field"], slip["cause"]) == ("sum", "values-not-ratios")


def test_a_mode_that_cannot_be_checked_stands_in_the_way_of_a_pass(audit):
    done = audit(exhibit(changed(MPE, "21.0", "TBD")))
    assert (done.code, done.flagged, done.figures) == (1, [], [0.0997, 1.0])
    assert done.result["verdict"] != "pass"
    assert "Not audited" in done.err


def with_column(heading, cell):
    return [FCC, AT_20_CM, [[*MPE_ROWS[0], heading], *([*row, cell] for row in MPE_ROWS[1:])]]


def test_a_column_that_is_not_understood_stands_in_the_way_of_a_pass(audit, draft, cli):
    path = exhibit(with_column("Booster (dB)", "12"))
    done = audit(path)
    assert (done.code, "Booster" in done.err, done.result["verdict"] == "pass") == (1, True, False)
    text = draft(path).text
    assert "Booster" in text
    assert cli("check", "old.yaml").code == 1


# PDF files


def rewritten(writer):
    writer.write("old.pdf")
    return Path("old.pdf")


def locked(password):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(as_pdf(MPE)))
    writer.encrypt(password, "owner", permissions_flag=0, algorithm="AES-256")
    return rewritten(writer)


def scanned():
    grey_picture = base64.b64encode(b"P5 2 2 255 " + bytes([230] * 4)).decode()
    page = f"<img src='data:image/x-portable-graymap;base64,{grey_picture}' style='width: 16cm; height: 24cm'>"
    HTML(string=page).write_pdf("old.pdf")
    return Path("old.pdf")


def test_a_pdf_that_is_locked_against_changes_is_audited(audit):
    assert_sound(audit(locked("")))


@pytest.mark.parametrize(("make", "word"), [(lambda: locked("secret"), "password"), (scanned, "scan")])
def test_a_pdf_that_cannot_be_read_is_refused_with_the_reason(make, word, cli):
    path = make()
    for command in ("audit", "import"):
        done = cli(command, path)
        assert (done.code, word in done.err, "old.pdf" in done.err) == (2, True, True)
    assert not Path("old.yaml").exists()


def test_of_a_long_report_only_the_exposure_chapter_counts(audit):
    emissions = table("Mode,Frequency (MHz),Power (dBm),Limit (dBm)\nWLAN,2412,29.0,30.0\nWLAN,2462,28.0,30.0")
    other = ["5 Output power", "The measuring distance is 3 m, and the horn antenna has a gain of 12 dBi.", emissions]
    pages = as_pdf(other, ["9 RF exposure", *MPE], ["10 Photographs of the set-up"])
    source = pypdf.PdfReader(io.BytesIO(pages))
    writer = pypdf.PdfWriter()
    for index in [*[0] * 16, 1, *[2] * 3]:
        writer.add_page(source.pages[index])
    done = audit(rewritten(writer))
    assert_sound(done)
    assert len(done.result["assessments"][0]["rows"]) == 2
    (note,) = (finding for finding in done.result["findings"] if finding["code"] == "pages-read")
    assert "17" in note["message"]


# Options

ONE_MODE = MPE_ROWS[:2]
LEFT_OUT = {
    "--rules": ("fcc", [AT_20_CM, ONE_MODE]),
    "--frequency": ("2437 MHz", [FCC, AT_20_CM, without(ONE_MODE, "Frequency (MHz)")]),
    "--gain": ("5 dBi", [FCC, AT_20_CM, without(ONE_MODE, "Gain (dBi)")]),
    "--distance": ("40 cm", [FCC, AT_40_CM[0][:2]]),
}


@pytest.mark.parametrize("option", LEFT_OUT)
def test_an_option_gives_what_the_document_leaves_out(option, audit):
    value, blocks = LEFT_OUT[option]
    path = exhibit(blocks)
    refused = audit(path)
    assert (refused.code, option in refused.err) == (2, True)
    done = audit(path, option, value)
    assert (done.code, len(done.claims), done.flagged) == (0, 2, [])


@pytest.mark.parametrize(
    "option", [("--rules", "ised"), ("--frequency", "100 MHz"), ("--gain", "12 dBi"), ("--distance", "1 m")]
)
def test_the_document_s_value_wins_over_an_option(option, audit):
    path = exhibit(MPE)
    done = audit(path, *option)
    assert_sound(done)
    assert done.claims == audit(path).claims


@pytest.mark.parametrize("option", [("--gain", "12 dBi"), ("--distance", "1 m"), ("--frequency", "100 MHz")])
def test_a_value_in_the_prose_wins_over_an_option(option, audit):
    rows = without(without(ONE_MODE, "Gain (dBi)"), "Frequency (MHz)")
    path = exhibit([FCC, "The frequency is 2437 MHz.", "The antenna gain is 5 dBi.", AT_20_CM, rows])
    assert_sound(audit(path, *option), [0.0997, 1.0])


def test_results_for_another_distance_than_the_stated_one_are_flagged(audit):
    done = audit(exhibit([FCC, AT_20_CM, *AT_40_CM]))
    assert (done.code, len(done.flagged)) == (1, 2)


def test_a_column_can_be_named(audit):
    rows = [[cell + " dBm" if cell in ("22.0", "21.0") else cell for cell in row] for row in MPE_ROWS]
    path = exhibit(changed([FCC, AT_20_CM, rows], "Power (dBm)", "Drive"))
    assert audit(path).code == 2
    assert_sound(audit(path, "--column", "Drive=power"))


def test_a_column_can_be_ignored(audit):
    assert_sound(audit(exhibit(with_column("Booster (dB)", "6")), "--column", "Booster (dB)=ignore"))


@pytest.mark.parametrize(
    ("option", "value", "named"),
    [
        ("--column", "Drive", "Drive"),
        ("--column", "Drive=power", "Drive"),
        ("--column", "Mode=colour", "colour"),
        ("--gain", "5 cm", "--gain"),
        ("--distance", "20", "--distance"),
        ("--rules", "atlantis", "atlantis"),
    ],
)
def test_a_bad_option_is_refused_by_name(option, value, named, cli):
    for command in ("audit", "import"):
        done = cli(command, exhibit(MPE), option, value)
        assert (done.code, named in done.err) == (2, True)
    assert not Path("old.yaml").exists()


# Import


@pytest.mark.parametrize("kind", KINDS)
def test_a_draft_has_the_inputs_and_the_printed_results_each_with_its_place(kind, draft):
    done = draft(exhibit(MPE, kind))
    assert [[mode[key] for key in ("frequency", "power", "gain", "distance")] for mode in done.modes] == [
        ["2437 MHz", "22.0 dBm", "5.0 dBi", "20 cm"],
        ["915 MHz", "21.0 dBm", "3.0 dBi", "20 cm"],
    ]
    assert [mode["claimed"] for mode in done.modes] == [
        {"power_density": "0.0997 mW/cm2", "limit": "1.0 mW/cm2"},
        {"power_density": "0.0500 mW/cm2", "limit": "0.61 mW/cm2"},
    ]
    values = re.findall(r"(?m)^ +(?:frequency|power|gain|distance|power_density|limit): .*", done.text)
    assert [bool(re.search(r"# .*\d", line)) for line in values] == [True] * 12


@pytest.mark.parametrize(
    ("blocks", "kind"),
    [
        (MPE, "pdf"),
        (changed(MPE, "0.0997", "0.0315"), "docx"),
        (V06, "md"),
        (ISED, "md"),
        (EU, "txt"),
        (LIST, "txt"),
        (summed("0.182"), "md"),
        (summed("0.150"), "md"),
    ],
    ids=["mpe", "slip", "v06", "ised", "eu", "list", "sum", "wrong-sum"],
)
def test_a_whole_draft_is_a_case_that_audits_as_its_exhibit_does(blocks, kind, draft, audit, cli):
    path = exhibit(blocks, kind)
    assert ": FILL IN" not in draft(path).text
    checked = cli("check", "old.yaml")
    assert checked.code in ((0, 1) if blocks is V06 else (0,)), checked.err  # two radios at 5 mm need a sum
    of_exhibit, of_draft = audit(path), audit("old.yaml")
    assert of_exhibit.claims
    assert (of_draft.code, of_draft.claims) == (of_exhibit.code, of_exhibit.claims)


@pytest.mark.parametrize("option", LEFT_OUT)
def test_what_was_not_found_is_a_gap_that_check_refuses(option, draft, cli):
    value, blocks = LEFT_OUT[option]
    key = option.removeprefix("--")
    done = draft(exhibit(blocks))
    assert re.findall(r"(\w+): FILL IN", done.text) == [key]
    assert "1 gap" in done.out
    refused = cli("check", "old.yaml")
    assert (refused.code, "FILL IN" in refused.err) == (2, True)
    Path("old.yaml").write_text(done.text.replace(f"{key}: FILL IN", f"{key}: {value}"), "utf-8")
    assert cli("check", "old.yaml").code == 0


@pytest.mark.parametrize("option", LEFT_OUT)
def test_an_option_fills_a_gap(option, draft, cli):
    value, blocks = LEFT_OUT[option]
    assert ": FILL IN" not in draft(exhibit(blocks), option, value).text
    assert cli("check", "old.yaml").code == 0


@pytest.mark.parametrize(
    ("options", "file"), [([], "old.yaml"), (["-o", "a.yaml"], "a.yaml"), (["-o", "old.md"], "old.md")]
)
def test_import_never_overwrites(options, file, cli):
    path = exhibit(MPE)
    Path("old.yaml").write_text("# a morning's work\n")
    before = Path(file).read_bytes()
    done = cli("import", path, *options)
    assert (done.code, "exists" in done.err, Path(file).read_bytes()) == (2, True, before)


def test_a_document_s_text_stays_text_in_the_draft(draft, cli):
    name = 'HT20: "wide" #2 {a}'
    done = draft(exhibit(changed(MPE, "WLAN", name), "docx"))
    assert name in done.modes[0]["name"]
    assert cli("check", "old.yaml").code == 0


@pytest.mark.parametrize("kind", ["pdf", "txt"])
def test_prose_alone_gives_a_draft_and_says_so(kind, draft, audit):
    path = exhibit(PROSE, kind)
    done = draft(path)
    (mode,) = done.modes
    assert [mode[key] for key in ("power", "gain", "distance")] == ["22 dBm", "5 dBi", "20 cm"]
    assert re.fullmatch(r"2412\D+2462 MHz", mode["frequency"])
    assert ("prose" in done.text, "prose" in done.err) == (True, True)
    assert (audit(path).code, audit(path).figures) == (0, [0.0997])


def test_of_two_powers_in_the_prose_neither_is_guessed(draft, cli):
    done = draft(exhibit([*PROSE[:-1], "With the amplifier, the output power is 36 dBm."]))
    (line,) = re.findall(r"power: FILL IN.*", done.text)
    assert ("22 dBm" in line, "36 dBm" in line, cli("check", "old.yaml").code) == (True, True, 2)


def test_a_document_about_something_else_gives_only_gaps(draft):
    done = draft(exhibit(["The enclosure is made of grey plastic.", "It is held by four screws."]))
    (mode,) = done.modes
    assert {value for key, value in mode.items() if key != "name"} == {"FILL IN"}
    assert done.case["rules"] == "FILL IN"


# Further layouts. The ratios of MPE_ROWS are 0.0997 and 0.0500 / 0.61 = 0.082, so their sum is 0.182.

WITH_RATIOS = [[*row, ratio] for row, ratio in zip(MPE_ROWS, ["Power density / Limit", "0.100", "0.082"], strict=True)]


@pytest.mark.parametrize(("total", "agrees"), [("0.182", True), ("0.100", False)])
@pytest.mark.parametrize(
    "layout",
    [
        "WLAN Power density / Limit,LoRa Power density / Limit,Σ (Power density / Limit)\n0.100,0.082,{0}",
        "Radio,Ratio,Sum of ratios,Limit\nWLAN,0.100,{0},1\nLoRa,0.082,{0},1",
    ],
    ids=["across", "down"],
)
def test_a_sum_that_is_laid_out_as_a_table_is_checked(layout, total, agrees, audit):
    done = audit(exhibit([FCC, AT_20_CM, WITH_RATIOS, "Together:", table(layout.format(total))]))
    assert [claim["agrees"] for claim in done.claims if claim["field"] == "sum"] == [agrees]
    assert [claim["agrees"] for claim in done.claims if claim["field"] == "ratio"] == [True, True]


def test_a_sum_whose_terms_are_in_no_row_withholds_the_pass(audit):
    done = audit(exhibit([*MPE, "Together:", table("Case,LTE,WLAN,Total\nBoth,0.95,0.0997,1.05")]))
    assert (done.code, done.result["verdict"], done.flagged) == (1, "evaluation-required", [])


def test_results_in_a_table_of_their_own_are_joined_to_their_inputs_by_name(audit):
    inputs, printed = [row[:4] for row in MPE_ROWS], [[row[0], *row[4:]] for row in MPE_ROWS]
    assert_sound(audit(exhibit([FCC, AT_20_CM, inputs, "Results:", printed])))


@pytest.mark.parametrize(("measured", "kept"), [("21.4", 2), ("23.0", 3)])
def test_a_table_of_measured_powers_is_left_out_only_if_the_results_cover_it(measured, kept, draft):
    powers = table(f"Mode,Frequency (MHz),Power (dBm)\n802.11b,2412,{measured}")
    assert len(draft(exhibit([FCC, AT_20_CM, powers, "Results:", MPE_ROWS])).modes) == kept


def test_a_result_and_its_threshold_in_one_cell_are_both_checked(audit):
    rows = table("Mode,Frequency (MHz),Power (dBm),Distance (mm),Exclusion threshold\nBLE,2480,9.0,5,2.50 < 3.0")
    assert_sound(audit(exhibit([V06[0], rows])), [2.5, 3.0])


def test_each_market_s_column_is_checked_where_no_limit_is_printed(audit):
    rows = table(
        "Mode,Frequency (MHz),Power (dBm),Gain (dBi),FCC power density (mW/cm2),ISED power density (W/m2)\n"
        "WLAN,2437,22.0,5.0,0.0997,0.0997"
    )
    (slip,) = audit(exhibit([FCC, AT_20_CM, rows])).flagged
    assert (slip["rule"], slip["computed"]) == ("ised-mpe", approx(0.997, rel=1e-3))


@pytest.mark.parametrize(("printed", "code"), [(0.0997, 0), (0.0797, 1)])
def test_a_calculation_that_is_written_out_in_a_sentence_is_checked(printed, code, audit):
    done = audit(exhibit([*PROSE[:-1], f"S = PG / 4πR² = {printed} mW/cm2"]))
    assert (done.figures, done.code, len(done.flagged)) == ([printed], code, code)


def test_a_limit_in_a_sentence_of_its_own_is_checked(audit):
    (slip,) = audit(exhibit([*PROSE, "The limit at 2412 MHz is 5.0 mW/cm2."])).flagged
    assert (slip["field"], slip["computed"]) == ("limit", 1)


def test_the_one_distance_of_a_document_wins_over_an_option_that_fits_better(audit):
    done = audit(exhibit([FCC, "A separation distance of 40 cm is kept.", MPE_ROWS]), "--distance", "20 cm")
    assert len(done.flagged) == 2


# The kind of document, and what a draft takes from it

TEST_REPORT = [
    "FCC Part 15.247 test report",
    "Product name: Yard bridge",
    "Model: YB-2",
    "FCC ID: 2AXYZ-YB2",
    "Antenna gain: 5 dBi",
    "The 6 dB bandwidth and the power spectral density were measured at the antenna port.",
    "Maximum conducted output power",
    table("Mode,Frequency (MHz),Output power (dBm),Limit (dBm),Result\n802.11b,2412,21.5,30,Pass"),
    "Radiated spurious emissions were measured in the chamber, at a distance of 3 m.",
    "Band edge",
    table("Frequency (MHz),Level (dBuV/m),Limit (dBuV/m),Margin (dB)\n2390,52.1,54,1.9"),
]


@pytest.mark.parametrize("kind", KINDS)
def test_a_test_report_gives_its_powers_and_gain_and_no_distance(kind, draft, audit):
    path = exhibit(TEST_REPORT, kind)
    done = draft(path)
    assert [(mode["power"], mode["gain"]) for mode in done.modes] == [("21.5 dBm", "5 dBi")]
    assert done.case["distance"] == "FILL IN"
    assert done.case["device"] == {"name": "Yard bridge", "model": "YB-2", "fcc_id": "2AXYZ-YB2"}
    assert (audit(path).code, "no exposure exhibit" in audit(path).err) == (2, True)


@pytest.mark.parametrize(
    ("cited", "rows", "rule"),
    [
        ("SAR test exclusion is assessed by KDB 447498 D01 v05r02.", V06[-1], "fcc-kdb447498-v06"),
        ("EN 62311 is applied under the Radio Equipment Regulations 2017.", EU[-1], "uk-mpe"),
        ("The limits are those of ARPANSA RPS S-1.", EU[-1], "au-mpe"),
    ],
)
def test_a_draft_names_the_rule_that_is_cited(cited, rows, rule, draft):
    assert draft(exhibit([cited, AT_20_CM, rows])).case["rules"] == [rule]


def test_results_in_volts_per_metre_are_compared_as_a_field(draft):
    assert {mode["compare"] for mode in draft(exhibit(EU)).modes} == {"e_field"}


def test_a_sum_of_fields_that_share_a_limit_is_checked(audit):
    rows = [*EU[-1][:2], ["BLE", "2440", "2.0", "5.0", "1.94", "61"]]
    for total, agrees in (("21.33", True), ("23.31", False)):
        done = audit(exhibit([*EU[:-1], rows, f"Together: 19.39 + 1.94 = {total} < 61 V/m"]))
        assert [claim["agrees"] for claim in done.claims if claim["field"] == "sum"] == [agrees]


def test_a_row_never_takes_another_row_s_gain_to_make_its_result_fit(audit):
    rows = [*MPE_ROWS[:2], ["WLAN g", "2437", "19.0", "", "0.0500", "1.0"]]
    done = audit(exhibit([FCC, AT_20_CM, rows]))
    assert (done.code, done.figures, "Not audited" in done.err) == (1, [0.0997, 1.0], True)


@pytest.mark.parametrize(
    ("heading", "option", "value"),
    [
        ("Power (dBm)", "--power", "22 dBm"),
        ("Gain (dBi)", "--gain", "5 dBi"),
        ("Frequency (MHz)", "--frequency", "2437 MHz"),
    ],
)
def test_the_option_that_an_audit_asks_for_works(heading, option, value, audit):
    path = exhibit([FCC, AT_20_CM, without(MPE_ROWS[:2], heading)])
    assert f"Give {option}." in audit(path).err
    assert_sound(audit(path, option, value), [0.0997, 1.0])
