"""What a person does, in a real Chromium. 20 dBm and 3 dBi at 20 cm are 0.03969 mW/cm²."""

import io
import json
import zipfile

import pytest
import yaml
from pypdf import PdfReader
from support import SAMPLES, SIMPLE, pdf_text, workbook

from rf_exposure.report.writers import embedding

POWER = "transmitters.0.power"
EXHIBIT = """\
RF exposure evaluation under 47 CFR 1.1310. The separation distance is 20 cm.

| Mode | Frequency (MHz) | Max tune-up power (dBm) | Gain (dBi) | Power density (mW/cm2) | Limit (mW/cm2) |
|---|---|---|---|---|---|
| WLAN | 2412 | 20 | 3 | 0.0397 | 1.0 |
| LoRa | 915 | 20 | 6 | 0.1194 | 0.61 |
"""


def case(bench):
    return yaml.safe_load(bench.download("case")[1])


def test_from_a_kind_of_device_to_its_report_and_the_same_results_on_the_command_line(bench, folder, cli):
    page = bench.page
    page.click('[data-starter="gateway"]')
    assert bench.verdict() == "pass"
    page.get_by_label("Name", exact=True).fill("Hub 7")
    page.get_by_label("EU", exact=True).check()
    assert bench.type("transmitters.1.power", "29 dBm") == "fail"  # 3.153 W/m², over Canada's 2.740 alone
    assert "does not comply with RSS-102 Issue 6 (ISED)." in bench.said() and "it would pass at 2" in bench.said()
    assert page.wait_for_selector("#plot img").get_attribute("alt").startswith("Margin")
    assert bench.type("distance", "30 cm") == "pass"

    page.click("#tab-preview")
    page.wait_for_selector("#preview img.page")
    _, pdf = bench.download("pdf")
    assert page.locator("#preview img.page").count() == len(PdfReader(io.BytesIO(pdf)).pages)
    assert "Hub 7" in pdf_text(pdf)
    name, word = bench.download("docx")
    assert name == "gateway.docx" and b"Hub 7" in zipfile.ZipFile(io.BytesIO(word)).read("word/document.xml")

    name, text = bench.download("case")
    assert b"# the modes of one transmitter never transmit together" in text
    (folder / name).write_bytes(text)
    (on_the_command_line,) = json.loads(cli("check", name, "--json").out)
    in_the_report = json.loads(PdfReader(io.BytesIO(pdf)).attachments[embedding.RESULTS][0])
    assert on_the_command_line["assessments"] == in_the_report["assessments"]
    assert [one["rule"] for one in in_the_report["assessments"]] == ["fcc-mpe", "ised-mpe", "eu-mpe"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_case_that_is_not_edited_comes_back_as_it_was(encoding, bench):
    content = f"# Prüfung\n{SIMPLE}".replace("\n", "\r\n").encode(encoding)
    assert bench.open({"old.yaml": content}) == "pass"
    bench.page.click("#tab-yaml")
    bench.page.reload()
    assert bench.download("case") == ("old.yaml", content)


def test_a_case_asks_for_the_files_that_it_names(bench):
    assert bench.open({"router.yaml": (SAMPLES / "router-from-workbook.yaml").read_bytes()}) == "error"
    assert "was not sent with the case" in bench.said()
    files = [*(SAMPLES / "tables").iterdir(), *(SAMPLES / "lab").iterdir()]
    assert bench.open({path.name: path.read_bytes() for path in files}) == "pass"
    bench.page.reload()
    assert bench.verdict() == "pass"


def test_a_workbook_s_columns_are_shown_and_corrected(bench):
    heads = ["Mode", "Frequency (MHz)", "Max tune-up power (dBm)", "Zeta (dBi)", "Distance (cm)"]
    assert bench.drop("powers.xlsx", workbook(Powers=[heads, ["WLAN", 2412, 20, 3, 20]])) == "error"
    assert bench.page.get_by_label("Frequency (MHz) is read as").input_value() == "frequency"
    bench.page.get_by_label("Zeta (dBi) is read as").select_option("gain")
    assert "does not say which market it is for" in bench.said()
    bench.page.click("text=Go on to the form")
    bench.page.get_by_label("FCC", exact=True).check()
    assert bench.verdict() == "pass" and "0.03969" in bench.said()


def test_a_table_that_is_dropped_on_a_case_brings_its_own_distance(bench):
    assert bench.open({"a.yaml": SIMPLE}) == "pass"
    table = "The separation distance is 30 cm.\n\n| Mode | Frequency (MHz) | Power (dBm) | Gain (dBi) |\n|-|-|-|-|\n"
    assert bench.drop("new.md", f"{table}| b | 2412 | 20 | 3 |\n".encode()) == "pass"
    assert "0.01764" in bench.said()  # 0.03969 × (20 / 30)²


def test_an_old_exhibit_shows_its_slip_and_the_cause(bench):
    bench.drop("old.md", EXHIBIT.encode())
    slip = bench.page.inner_text("#reading .audit tbody tr >> nth=0")
    assert "LoRa" in slip and "0.1194" in slip and "0.07920" in slip and "a figure in dB used as a linear one" in slip


def test_an_exhibit_that_lacks_an_input_is_audited_once_that_is_given(bench):
    assert bench.drop("old.md", EXHIBIT.replace("| 915 |", "| |").encode()) == "error"
    said = bench.page.inner_text("#reading")
    assert "0 of 2" in said and "Part of the file could not be checked" in said and "pass" not in said
    bench.page.get_by_label("Frequency, where the file has none").fill("915 MHz")
    bench.page.keyboard.press("Enter")
    assert bench.verdict() == "pass"
    said = bench.page.inner_text("#reading")
    assert "1 of 4" in said and "Part of the file" not in said


def test_a_module_s_highest_gains_stand_beside_the_form(bench):
    bench.page.click('[data-starter="module"]')
    assert "LTE B2" in bench.said() and "8.01" in bench.said()  # 2 W EIRP is 33.01 dBm, less 25 dBm


def test_an_error_stands_at_its_cell_and_takes_the_verdict_away(bench):
    bench.open({"a.yaml": SIMPLE})
    assert bench.type(POWER, "20 dB") == "error"
    message = bench.page.locator(f"#{bench.cell(POWER).get_attribute('aria-errormessage')}")
    assert "20 dBm or 20 dBW" in message.inner_text()
    assert "Pass" not in bench.said() and bench.page.is_disabled("#download-pdf")
    assert bench.type(POWER, "20 dBm") == "pass" and message.count() == 0


def test_a_verdict_that_arrives_after_a_further_edit_is_not_shown(bench):
    bench.open({"a.yaml": SIMPLE})
    page, held = bench.page, []
    page.route("**/check", lambda route: held.append(route))

    def wait_until_asked(times):
        while len(held) < times:
            page.wait_for_timeout(20)

    bench.cell(POWER).fill("21 dBm")
    assert "Pass" not in page.inner_text("#verdict")
    wait_until_asked(1)
    bench.cell(POWER).fill("40 dBm")
    held[0].continue_()
    wait_until_asked(2)
    assert "Pass" not in page.inner_text("#verdict") and page.is_disabled("#download-pdf")
    held[1].abort()
    page.wait_for_selector("text=Your work is still here")
    page.unroute("**/check")
    page.click("text=Try again")
    assert bench.verdict() == "fail"


def test_a_block_from_excel_fills_the_grid_and_the_unit_of_its_bare_numbers_is_said(bench):
    bench.open({"a.yaml": SIMPLE})
    block = (
        "WLAN\tb\t2412 MHz\t20\t0 dB\t3 dBi\r\n\tg\t2462 MHz\t35\t0 dB\t3 dBi\r\nBLE\t1M\t2402 MHz\t0\t0 dB\t0 dBi\r\n"
    )
    assert bench.paste("transmitters.0.name", block) == "fail"
    assert "Power in dBm" in bench.page.inner_text("#units")
    bench.page.get_by_label("Take the pasted Power in W", exact=True).click()
    assert bench.cell("transmitters.0.modes.1.power").input_value() == "35 W"
    bench.page.get_by_label("Take the pasted Power in dBm").click()
    powers = {one["name"]: [mode["power"] for mode in one["modes"]] for one in case(bench)["transmitters"]}
    assert powers == {"WLAN": ["20 dBm", "35 dBm"], "BLE": ["0 dBm"]}


def test_a_column_that_is_pasted_runs_down_the_transmitters(bench):
    bench.open({"a.yaml": SIMPLE + SIMPLE.splitlines(True)[-1].replace("name: A", "name: B")})
    assert bench.paste(POWER, "32 dBm\n32 dBm\n") == "fail"  # 0.629 each
    assert [one["power"] for one in case(bench)["transmitters"]] == ["32 dBm", "32 dBm"]
    bench.page.get_by_label("None of them").check()
    assert bench.verdict() == "pass"


def test_a_block_with_headings_is_read_as_a_table_and_can_be_undone(bench):
    bench.open({"a.yaml": SIMPLE})
    assert bench.paste(POWER, "Mode\tGain (dBi)\tFrequency (MHz)\tPower (dBm)\nb\t3\t2412\t36\n") == "fail"
    bench.page.click("#undo")
    assert bench.verdict() == "pass" and bench.download("case")[1] == SIMPLE.encode()


def test_a_block_that_does_not_fit_is_not_pasted_in_part(bench):
    bench.open({"a.yaml": SIMPLE})
    bench.paste("transmitters.0.gain", "1 dBi\t20 cm\t50 %\n")
    assert "Nothing was pasted" in bench.page.inner_text("#notice")
    assert bench.cell("transmitters.0.gain").input_value() == "3"


def test_keys_that_the_form_lacks_are_kept_and_edited_as_yaml(bench):
    bench.open({"a.yaml": SIMPLE + "editions: {rss-102: 5}  # for the old filing\n"})
    bench.type(POWER, "21 dBm")
    bench.page.click("text=Edit them as YAML")
    text = bench.page.input_value("#text")
    assert "editions: {rss-102: 5}  # for the old filing" in text
    bench.page.fill("#text", text.replace("21 dBm", "40 dBm"))
    assert bench.verdict() == "fail" and bench.cell(POWER).input_value() == "40"
    bench.page.fill("#text", "device: [")
    assert bench.verdict() == "error"


def test_it_works_by_keyboard_and_survives_a_reload(bench):
    page = bench.page
    page.wait_for_selector("#drop")

    def tab_to(selector):
        for _ in range(80):
            page.keyboard.press("Tab")
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        pytest.fail(f"Tab never reaches {selector}")

    tab_to('[data-starter="gateway"]')
    page.keyboard.press("Enter")
    bench.verdict()
    tab_to('[data-path="transmitters.0.modes.0.power"]')
    page.keyboard.press("ArrowDown")
    page.keyboard.type("40 dBm")
    page.reload()
    assert bench.verdict() == "fail"
    assert bench.cell("transmitters.0.modes.1.power").input_value() == "40"


def test_a_transmitter_keeps_its_place_in_the_groups_when_it_is_renamed(bench):
    bench.page.click('[data-starter="gateway"]')
    bench.verdict()
    assert bench.type("transmitters.1.name", "Sub-GHz") == "pass"
    assert case(bench)["simultaneous"] == [["WLAN", "Sub-GHz"]]


def test_users_text_stays_text(bench):
    markup = "<img src=x onerror=alert(1)><b id=x>{{ 7*7 }}"
    bench.drop("<i>.csv", f"Mode,Frequency (MHz),Power (dBm),{markup}\n{markup},2412,20,1\n".encode())
    assert markup in bench.page.inner_text("#reading")
    bench.open({"a.yaml": SIMPLE.replace("name: A", f'name: "{markup}"').replace("20 dBm", "40 dBm")})
    assert markup in bench.said()
    assert bench.type(POWER, markup) == "error"
    assert bench.page.locator('#x, img[src="x"]').count() == 0
