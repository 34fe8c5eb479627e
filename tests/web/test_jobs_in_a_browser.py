"""A lab's days with a folder of jobs, in a real Chromium. 20 dBm and 3 dBi pass at 20 cm, and 40 dBm fail."""

import http.client
import json
import os
import threading
import time
from contextlib import suppress
from pathlib import Path

import pytest
import yaml
from jobs_support import Served, write_profile
from playwright.sync_api import expect
from signing_support import PASSPHRASE
from support import SIMPLE, pdf_text
from web_support import AXE, Workbench, serious_findings

POWER, GAIN = "transmitters.0.power", "transmitters.0.gain"
LONG = {"timeout": 45_000}


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    server = Served(tmp_path_factory.mktemp("jobs"))
    write_profile(server.folder, with_a_key=True)
    yield server
    server.stop()


@pytest.fixture
def person(browser):
    """Opens a tab, in a browser of its own or in that of another tab. A script error fails the test."""
    contexts, faults = [], []

    def opened(address, beside=None):
        if beside is None:
            contexts.append(browser.new_context(viewport={"width": 1280, "height": 720}))
        page = (beside.page.context if beside else contexts[-1]).new_page()
        page.set_default_timeout(45_000)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(address)
        return Workbench(page)

    yield opened
    for context in contexts:
        context.close()
    assert faults == []


def look_at(bench, name):
    """Has axe look at the page. With RF_EXPOSURE_SCREENSHOTS, also keeps a picture of it in that folder."""
    if AXE.exists():
        assert serious_findings(bench.page) == []
    if folder := os.environ.get("RF_EXPOSURE_SCREENSHOTS"):
        bench.page.screenshot(path=Path(folder) / f"{name}.png")


def saving(bench, state="saved"):
    expect(bench.page.locator("#saved")).to_have_attribute("data-state", state, **LONG)


def new_job(bench, name, more=""):
    assert bench.open({f"{name}.yaml": SIMPLE.replace("Radio", name) + more}) == "pass"
    saving(bench)


def stored(served, name):
    return yaml.safe_load((served.folder / f"{name}.yaml").read_text())["transmitters"][0]


def test_a_job_is_found_in_another_browser_restored_and_revised(served, person):
    bench = person(served.address)
    new_job(bench, "Beacon", "report: {number: TR-31, date: 2026-12-01}\n")
    assert bench.type(POWER, "40 dBm") == "fail"
    saving(bench)
    bench.page.context.close()

    bench = person(served.address)
    page = bench.page
    page.fill("#search", "tr-31 fail")
    expect(page.locator("#job-rows tr")).to_have_count(1, **LONG)
    look_at(bench, "list")
    page.get_by_role("link", name="Beacon").click()
    assert bench.verdict() == "fail"
    page.click("#versions")
    expect(page.locator("#dialog tbody tr").first).to_contain_text("20 dBm → 40 dBm", **LONG)
    look_at(bench, "versions")
    page.get_by_role("button", name="Restore").last.click()
    expect(page.locator("#verdict")).to_have_attribute("data-state", "pass", **LONG)
    saving(bench)
    assert stored(served, "Beacon")["power"] == "20 dBm"

    page.click("#new")
    page.fill("#search", "beacon")
    page.click('[data-revise="Beacon.yaml"]')
    page.wait_for_selector("#changes")
    bench.verdict()
    bench.type(GAIN, "5.5 dBi")
    page.click("#changes")
    expect(page.locator("#dialog")).to_contain_text("+2.50", **LONG)
    look_at(bench, "changes")
    assert stored(served, "Beacon")["gain"] == "3 dBi"


def test_two_people_on_one_job(served, person):
    first = person(served.address)
    new_job(first, "Shared")
    second = person(first.page.url)
    second.verdict()
    second.page.route("**/jobs/open", lambda route: route.abort())  # so that it does not learn of the first's edits
    first.type(GAIN, "5 dBi")
    saving(first)
    second.type("distance", "30 cm")
    expect(first.page.locator("#notice")).to_contain_text("changed elsewhere", **LONG)
    first.verdict()
    assert stored(served, "Shared")["gain"] == "5 dBi" and "30 cm" in (served.folder / "Shared.yaml").read_text()

    first.type(POWER, "40 dBm")
    saving(first)
    second.type(POWER, "10 dBm")
    saving(second, "conflict")
    look_at(second, "conflict")
    assert stored(served, "Shared")["power"] == "40 dBm"
    second.page.unroute("**/jobs/open")
    second.page.get_by_role("button", name="Keep mine as a new job").click()
    saving(second)
    assert [stored(served, name)["power"] for name in ("Shared", "Shared-2")] == ["40 dBm", "10 dBm"]


def test_issuing(served, person):
    bench = person(served.address)
    page = bench.page
    page.click('[data-starter="gateway"]')
    bench.verdict()
    page.click("#issue")
    expect(page.locator("#dialog")).to_contain_text("example values", **LONG)
    look_at(bench, "issuing-refused")
    assert page.locator("#issue-now").count() == 0
    page.keyboard.press("Escape")

    new_job(bench, "Final", "report: {number: TR-32}\n")
    name, pdf = bench.download("pdf")
    assert name == "TR-32.pdf" and "Squiggle" not in pdf_text(pdf)
    page.click("#issue")
    page.get_by_label("Passphrase for the key of Manager (Approved by)").fill(PASSPHRASE)
    page.get_by_label("I have read this report").check()
    look_at(bench, "issuing")
    with page.expect_download() as download:
        page.click("#issue-now")
    issued = Path(download.value.path()).read_bytes()
    assert "Squiggle" in pdf_text(issued) and b"/ByteRange" in issued
    assert (served.folder / "Final.issued/1/TR-32.pdf").read_bytes() == issued
    expect(page.locator("#issue")).to_have_text("Issued…", **LONG)
    assert PASSPHRASE not in page.evaluate("JSON.stringify([localStorage, sessionStorage])")


def keep_saving(served, texts, saved):
    """Saves two long texts in turn, until the server is gone."""
    with suppress(OSError, http.client.HTTPException):
        while True:
            connection = http.client.HTTPConnection("127.0.0.1", int(served.port))
            edit = {"job": "Long.yaml", "base": texts[len(saved) % 2], "text": texts[1 - len(saved) % 2], "step": "a"}
            try:
                connection.request("POST", "/jobs/save", json.dumps(edit), {"Content-Type": "application/json"})
                saved.append(connection.getresponse().status)
            finally:
                connection.close()


def test_a_server_that_is_killed_during_a_save_loses_nothing(served, person):
    bench = person(served.address)
    new_job(bench, "Stormy")
    texts, saved = [f"{SIMPLE}# {letter * 3_000_000}\n" for letter in "ab"], []
    (served.folder / "Long.yaml").write_text(texts[0])
    saver = threading.Thread(target=keep_saving, args=(served, texts, saved))
    saver.start()
    bench.page.route("**/jobs/save", lambda route: route.abort())  # this page's last save never arrives
    bench.type(POWER, "40 dBm")
    while saver.is_alive() and not (saved and any(served.folder.glob(".*.partial"))) and len(saved) < 30:
        time.sleep(0.001)
    served.stop(kill=True)
    saver.join()
    assert set(saved) == {200} and (served.folder / "Long.yaml").read_text() in texts
    (served.folder / "Long.yaml").unlink()

    bench.cell(GAIN).fill("6 dBi")
    expect(bench.page.locator("#verdict")).to_contain_text("cannot be reached", **LONG)
    look_at(bench, "server-down")
    served.start()
    assert not list(served.folder.glob(".*.partial"))
    later = person("about:blank", beside=bench)
    bench.page.close()
    later.page.goto(served.address)
    later.page.locator("#drafts").get_by_role("link", name="Stormy").click()
    assert later.verdict() == "fail"
    saving(later)
    assert [stored(served, "Stormy")[key] for key in ("power", "gain")] == ["40 dBm", "6 dBi"]


def test_with_no_folder_no_tab_and_no_other_file_takes_the_work_away(server, person):
    first = person(server.address)
    table = "Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nb,2412,40,3\n"
    first.open({"a.yaml": "device: {name: Tabled}\ndistance: 20 cm\ntransmitters_from: t.csv\n", "t.csv": table})
    first.open({"b.yaml": SIMPLE})
    second = person(first.page.url, beside=first)
    second.verdict()
    first.type(POWER, "21 dBm")
    second.type(POWER, "22 dBm")
    later = person("about:blank", beside=first)
    first.page.close()
    second.page.close()

    later.page.goto(server.address)
    expect(later.page.locator("#draft-rows a")).to_have_text(["Radio", "Radio", "Tabled"])
    look_at(later, "no-folder")
    for index, power in enumerate(("22 dBm", "21 dBm")):
        later.page.locator("#draft-rows a").nth(index).click()
        later.page.wait_for_selector("#bench")
        assert power.encode() in later.download("case")[1]
        later.page.go_back()
    later.page.get_by_role("link", name="Tabled").click()
    later.page.wait_for_selector("#bench")
    assert later.verdict() == "fail" and later.download("case")[0] == "a.zip"


def test_a_change_of_status_does_not_undo_a_step_back(server, person):
    """The browser changes the address first, and tells the page later."""
    user = person(server.address)
    user.open({"b.yaml": SIMPLE})
    user.page.evaluate("location.hash = ''; document.dispatchEvent(new CustomEvent('jobchanged'))")
    expect(user.page.locator("#draft-rows a")).to_be_visible()
