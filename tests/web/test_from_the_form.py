"""Whole tasks from the form alone, in a real Chromium. At 20 cm, 1 mW/cm² is an EIRP of 37.01 dBm."""

import io
import re
import zipfile

from support import pdf_text, workbook

CODE_WORDS = re.compile(r"\b[a-z]+_[a-z_]+\b|\.yaml|rf-exposure \w|--[a-z]|\b(fcc|ised|eu)-[a-z]+")
RADIO = "transmitters.0"


def add_column(bench, label):
    bench.page.get_by_label("A further column").select_option(label=label)
    bench.page.click("#show-column")


def test_a_new_device_from_the_blank_starter_to_its_pdf(bench):
    assert bench.start("blank") == "error"
    assert "still to be given" in bench.said() and "example" not in bench.said()
    assert not CODE_WORDS.search(bench.page.inner_text("#bench"))
    bench.page.get_by_label("Name", exact=True).fill("Sensor 9")
    bench.cell(f"{RADIO}.frequency").click()
    assert bench.keys(["2402-2480"], "Tab", ["8"], "Tab", ["1"], "Tab", ["2"], "Tab", ["20"], "Enter") == "pass"
    assert bench.case()["transmitters"] == [
        {
            "name": "Radio 1",
            "frequency": "2402-2480 MHz",
            "power": "8 dBm",
            "tune_up": "1 dB",
            "gain": "2 dBi",
            "distance": "20 cm",
        }
    ]
    assert bench.result(RADIO) == ("11.00", "26.01", "pass")
    text = pdf_text(bench.download("pdf")[1])
    assert "Sensor 9" in text and "0.002505" in text  # 12.59 mW over 5026.5 cm²


def test_a_mimo_router_split_by_market(bench):
    page = bench.page
    bench.start("blank")
    page.get_by_label("Name", exact=True).fill("Router")
    page.get_by_label("EU", exact=True).check()
    page.get_by_label("Split by", exact=True).select_option(label="Market")
    bench.paste("frequency", "5500\t\t0\t\t20\n")
    page.get_by_label("Add a mode to transmitter 1").click()
    add_column(bench, "Only for")
    for number, (market, chains) in enumerate((("FCC", "27\t5\n27\t5\n"), ("EU", "17\t5\n17\t5\n"))):
        page.get_by_label(f"Add a chain to mode {number + 1} of").click()
        bench.paste(f"{RADIO}.modes.{number}.chains.0.power", chains)
        bench.cell(f"{RADIO}.modes.{number}.only").click()
        page.locator("#help").get_by_role("button", name=market, exact=True).click()
    assert bench.verdict() == "fail"
    assert bench.result(f"{RADIO}.modes.0") == ("38.02", "−1.01 Fail", "fail")  # 32 dBm + 20 log 2
    assert bench.type(f"{RADIO}.modes.0.correlated", "no") == "pass"
    assert bench.result(f"{RADIO}.modes.0") == ("35.01", "2.00", "pass")  # 32 dBm + 10 log 2
    assert bench.result(f"{RADIO}.modes.1") == ("28.02", "8.99", "pass")
    assert [mode["only"] for mode in bench.case()["transmitters"][0]["modes"]] == [["fcc"], ["eu"]]
    assert not CODE_WORDS.search(page.inner_text("#bench"))
    assert len(zipfile.ZipFile(io.BytesIO(bench.download("pdf")[1])).namelist()) == 2


def test_a_workbook_s_question_is_answered_beside_its_rows(bench):
    rows = [
        ["Mode", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)"],
        ["b", 2412, 30, 2],
        [],
        ["Optional panel: 14 dBi"],
    ]
    text = "device: {name: A}\ndistance: 20 cm\ntransmitters: [{name: A, modes_from: t.xlsx}]\n"
    assert bench.open({"a.yaml": text, "t.xlsx": workbook(Powers=rows)}) == "evaluation-required"
    grid = bench.page.locator("#grid")
    assert "read from t.xlsx, and are edited there" in grid.inner_text()
    assert grid.locator(".from-table input").count() == 0
    assert grid.locator("td.asked").all_inner_texts() == ["b", "2"]
    assert bench.result("table.0.0") == ("32.00", "Open question", "evaluation-required")
    grid.locator(".from-table + .question-row").get_by_role("button", name="applies", exact=True).click()
    assert bench.verdict() == "fail" and bench.result("table.0.0") == ("44.00", "−6.99 Fail", "fail")
    bench.keys("Control+z")
    grid.get_by_role("button", name="does not apply").click()
    assert bench.verdict() == "pass" and bench.result("table.0.0") == ("32.00", "5.01", "pass")


def test_a_judgement_takes_a_reason_and_can_be_removed(bench):
    page = bench.page
    bench.start("blank")
    page.get_by_label("Name", exact=True).fill("Tag")
    page.get_by_label("ISED", exact=True).check()
    page.get_by_label("FCC", exact=True).uncheck()
    assert bench.paste(f"{RADIO}.frequency", "5825\t-5\t0\t0\t5 mm\n") == "evaluation-required"  # above the table
    assert not CODE_WORDS.search(bench.said())
    record = page.get_by_role("button", name="Record this judgement")
    record.click()
    assert "judgements" not in bench.case()
    page.locator("#verdict textarea").fill("Agreed with the certification body.")
    record.click()
    assert bench.case()["judgements"] == [
        {"code": "ised-top-row", "transmitter": "Radio 1", "reason": "Agreed with the certification body."}
    ]
    assert bench.verdict() == "pass" and "Agreed with" in page.inner_text("#judgements")
    page.get_by_label("Remove judgement 1").click()
    assert bench.verdict() == "evaluation-required"


def test_examples_are_marked_until_they_are_retyped_or_kept(bench):
    page = bench.page
    assert bench.start("wifi-bluetooth") == "pass"
    grid = page.locator("#grid").bounding_box()
    assert grid["y"] + grid["height"] < page.locator("#help").bounding_box()["y"]
    assert page.eval_on_selector("#form", "form => form.scrollWidth <= form.clientWidth")
    assert page.inner_text("#other-keys") == "" and "More…" not in page.inner_text("#grid")

    def count():
        assert page.locator("td.example, input.example").count() == int(re.search(r"(\d+) values", bench.said())[1])
        return page.locator("td.example, input.example").count()

    assert count() == 14
    bench.cell(f"{RADIO}.modes.0.power").click()
    bench.keys(["18"], "Enter")  # the same as the example
    assert count() == 13
    page.get_by_label("Keep the examples of mode 2 of transmitter 1").click()
    assert count() == 10
    page.get_by_label("Keep the example: Model").click()
    page.get_by_label("Add a chain to mode 1 of transmitter 2").click()  # its power moves, and is still an example
    assert count() == 9


def test_a_measured_value_decides(bench):
    bench.start("blank")
    bench.page.get_by_label("Name", exact=True).fill("Probe")
    bench.paste(f"{RADIO}.frequency", "2412\t\t\t\t20\n")
    add_column(bench, "Measured power density")
    assert bench.keys(["0.5"], "Enter") == "pass" and bench.result(RADIO) == ("", "3.01", "pass")


def test_the_transmitters_of_a_table_and_groups_that_are_an_example(bench):
    table = "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nWLAN,b,2412,32,3\nLTE,B2,1880,32,3\n"
    text = "device: {name: A}\ndistance: 20 cm\ntransmitters_from: t.csv\nsimultaneous: none\n"
    assert bench.open({"a.yaml": text + "x_example: {simultaneous: not all together}\n", "t.csv": table}) == "pass"
    assert bench.result("table.1.0") == ("35.00", "2.01", "pass")
    assert "1 value is still an example" in bench.said()
    bench.page.get_by_label("Keep the example: which transmit at the same time").click()
    assert "example" not in bench.said() and "x_example" not in bench.case()
    bench.page.get_by_label("All of them").check()
    assert bench.verdict() == "fail" and bench.result("table.1.0")[1:] == ("2.01 alone, sum fails", "fail")
