"""The lab's page in a real Chromium, on a workbench that serves a folder."""

import pytest
from lab_support import PROFILE, picture_file, tab
from pypdf import PdfReader
from signing_support import key_file
from support import SIMPLE, pdf_text, workbook
from web_support import Workbench, running, serious_findings

from rf_exposure.api import build_report
from rf_exposure.case.lab import load_lab


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with running(tmp_path_factory.mktemp("lab"), "jobs") as client:
        yield client


@pytest.fixture
def profile(served):
    path = served.folder / "jobs" / "lab.yaml"
    path.write_text(PROFILE)
    return path


@pytest.fixture
def page(browser, served, profile):
    with tab(browser, served.address + "lab") as opened:
        yield opened


def told(page):
    """Waits for the outcome of a change."""
    return page.locator("#notice:not(:empty)").filter(has_not_text="…").inner_text()


def press(page, name, within=None):
    (within or page).get_by_role("button", name=name, exact=True).click()
    return told(page)


def choose(page, button, name, content):
    page.evaluate("document.getElementById('notice').textContent = ''")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name=button).click()
    chooser.value.set_files({"name": name, "mimeType": "", "buffer": content})
    return told(page)


def test_the_letterhead_the_logo_and_a_signatory_reach_a_report(page, profile):
    page.get_by_label("Name of the lab").fill("Made-up Radio Tests")
    page.get_by_label("Accreditation").fill("Certificate 0000")
    assert choose(page, "Add a logo", "logo.png", picture_file("teal", (123, 45))) == "The logo is saved."
    assert press(page, "Save the letterhead") == "The letterhead is saved."  # the typing has outlasted the upload
    page.get_by_label("Role, such as").fill("Reviewed by")
    assert press(page, "Add the signatory") == "The signatory is saved."
    page.wait_for_selector('#lab-picture[aria-busy="false"] img:visible')

    (profile.parent / "job.yaml").write_text(SIMPLE + "lab: lab.yaml\n")
    report, _ = build_report(profile.parent / "job.yaml", profile.parent / "output")
    assert all(words in pdf_text(report) for words in ("Made-up Radio Tests", "Certificate 0000", "Reviewed by"))
    assert (123, 45) in [one.image.size for one in PdfReader(report).pages[0].images]
    assert "# as on the certificate" in profile.read_text()


def test_a_table_is_confirmed_and_a_judgement_is_made(page, profile):
    page.get_by_text("Extremity factor on the SAR-based threshold").first.click()
    form = page.locator("#table-fcc-extremity")
    assert "2.5" in form.inner_text() and "KDB 447498 D04" in form.inner_text()
    page.get_by_text("Add a judgement").click()
    assert serious_findings(page) == []
    form.get_by_label("Checked by").fill("RF engineer")
    form.get_by_label("Edition that was opened").fill("D04 v01")
    form.get_by_label("Every figure agrees").check()
    assert "is recorded" in press(page, "Record the check", form)
    assert "RF engineer" in page.inner_text("#records") and "Holds" in page.inner_text("#records")
    assert form.count() == 0

    page.get_by_label("The far-field formula is used").check()
    page.get_by_label("The lab's reason").fill("It overstates the exposure.")
    assert press(page, "Add the judgement") == "The judgement is saved."
    lab = load_lab(profile)
    assert [(one.table, one.edition) for one in lab.confirmations] == [("fcc-extremity", "D04 v01")]
    assert [one.code for one in lab.judgements] == ["near-field"]


def test_two_people_keep_each_other_s_work(page, browser, served, profile):
    page.get_by_label("Name of the lab").fill("First name")
    page.get_by_label("Expanded uncertainty").fill("1.5 dB")
    page.get_by_role("form", name="Signatory 1").get_by_label("Job title").fill("Head of lab")
    with tab(browser, served.address + "lab") as other:
        other.get_by_label("Name of the lab").fill("Second name")
        other.get_by_label("Paper").select_option("Letter")
        press(other, "Save the letterhead")
    profile.write_text(profile.read_text().replace("Approved by", "Released by"))

    assert 'changed the name to "Second name"' in press(page, "Save the letterhead")
    assert load_lab(profile).name == "Second name"
    assert page.locator(".outdated").get_by_label("Job title").input_value() == "Head of lab"
    assert press(page, "Save the letterhead") == "The letterhead is saved."
    lab = load_lab(profile)
    assert (lab.name, lab.paper, lab.uncertainty_db) == ("First name", "Letter", 1.5)
    assert lab.signatories[0].role == "Released by"

    with page.expect_event("dialog") as asked:
        page.close(run_before_unload=True)
    assert asked.value.type == "beforeunload"
    asked.value.accept()


def test_a_key_does_not_leave_the_browser_unless_the_connection_is_private(page, profile):
    sent = []
    page.on("request", lambda request: request.url.endswith("/lab/file") and sent.append(request))
    page.route("**/lab/may-send-key", lambda route: route.fulfill(status=403, json={"error": "Not private."}))
    assert choose(page, "Add a signing key", "k.p12", key_file("Manager")) == "Not private."
    assert "was not sent" in choose(page, "Add a signature", "k.p12", key_file("Manager")) and sent == []
    page.unroute("**/lab/may-send-key")
    assert choose(page, "Add a signing key", "k.p12", key_file("Manager")) == "The signing key is saved."


def test_a_saved_layout_serves_the_next_file_until_it_is_removed(page, browser, served, profile):
    heads = ["Mode", "Frequency (MHz)", "Power (dBm)", "Zeta (dBi)", "Distance (cm)"]
    with tab(browser, served.address) as first:
        Workbench(first).drop("a.xlsx", workbook(Powers=[heads, ["WLAN", 2412, 20, 3, 20]]))
        first.get_by_label("Zeta (dBi) is read as").select_option(label="Antenna gain")
        Workbench(first).verdict()
        assert "The layout is saved" in press(first, "Save this layout for the lab")
    assert profile.read_text().startswith(PROFILE)
    with tab(browser, served.address) as second:
        Workbench(second).drop("b.xlsx", workbook(Powers=[heads, ["BLE", 2402, 4, 1, 20]]))
        assert second.get_by_label("Zeta (dBi) is read as").input_value() == "gain"
        assert "layout that the lab has saved" in second.inner_text("#reading")

    page.reload()
    assert "“Zeta (dBi)” is read as: Antenna gain." in page.inner_text("#layouts")
    page.on("dialog", lambda dialog: dialog.accept())
    assert press(page, "Remove this layout") == "The layout is removed."
    assert profile.read_text() == PROFILE
