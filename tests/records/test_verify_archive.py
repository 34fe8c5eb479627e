"""`verify` on several reports, on folders, and on reports of other versions."""

import json
import os
import shutil
from pathlib import Path

import pytest
from promises.stored import FAILING, REPORTS
from pypdf import PdfReader, PdfWriter
from support import case_text, radio

from rf_exposure import MachineError, __version__, build_report, evaluate, load_case
from rf_exposure.records.verifying import sweep
from rf_exposure.report.writers.embedding import attachments

EARLIER, LATER = "0.1.0", "0.10.0"
WLAN = radio("2412 MHz", "17 dBm")
PAIR = case_text("fcc", WLAN, radio("915 MHz", "20 dBm"))

pytestmark = pytest.mark.usefixtures("folder")


def write_pdf(path, files=()):
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    for name, content in dict(files).items():
        writer.add_attachment(name, content)
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    writer.write(path)
    return path


def write_report(path="a.pdf", case=PAIR, version=__version__, change=lambda results: None):
    """A blank page with a report's attachments, as if `version` had made them and found what `change` leaves."""
    Path("case.yaml").write_text(case, "utf-8")
    files = attachments(evaluate(load_case("case.yaml")))
    manifest, results = json.loads(files["rf-exposure.json"]), json.loads(files["results.json"])
    manifest["tool_version"] = results["tool_version"] = version
    change(results)
    changed = {"rf-exposure.json": json.dumps(manifest).encode(), "results.json": json.dumps(results).encode()}
    return write_pdf(path, files | changed)


def assessment(results):
    return results["assessments"][0]


def first_row(results):
    return assessment(results)["rows"][0]


def write_false_pass(path):
    case = case_text("fcc", radio("2412 MHz", "40 dBm"))
    return write_report(path, case, EARLIER, lambda results: results.update(verdict="pass"))


def statuses(shown):
    return [(Path(one["path"]).as_posix(), one["status"]) for one in json.loads(shown.out)]


def test_one_report_named_alone_keeps_its_answer(cli):
    report = REPORTS / "gateway.pdf"
    found = json.loads(cli("verify", report, "--json").out)
    released = ["report", "verified", "made_with", "input_digest", "verdict", "differences", "cautions"]
    assert list(found) == [*released, "signatures", "signature_problems", "draft", "pages", "page_notes"]
    assert cli("verify", report).out == (
        f"{report}: the embedded results follow from the embedded inputs. The verdict is pass.\n"
        "Made with rf-exposure 0.1.0; input digest 0e2fb8cc1742d167.\n"
        "The pages were not checked, as this report records no digest of them. They may have been changed.\n"
    )
    shown = cli("verify", write_false_pass("a.pdf"))
    assert shown.out.startswith(
        "a.pdf does not match its recomputation:\n  verdict: the report has pass, recomputed fail\n"
    )
    refused = cli("verify", write_pdf("foreign.pdf"), "--json")
    assert (shown.code, refused.code, refused.out) == (1, 2, "")


def test_a_folder_is_searched_to_any_depth_and_other_pdfs_do_not_fail_it(cli):
    write_report("archive/2026/job/A.PDF")
    write_pdf("archive/invoice.pdf")
    for name in ("notes.txt", "._invoice.pdf", "old.pdf.stale"):
        Path("archive", name).write_text("no PDF")
    shown = cli("verify", "archive", "--json")
    assert statuses(shown) == [("archive/invoice.pdf", "not-checked"), ("archive/2026/job/A.PDF", "verified")]
    other, report = json.loads(shown.out)
    assert (shown.code, other["verified"], report["verified"], other.keys()) == (0, False, True, report.keys())
    said = cli("verify", "archive").out
    assert "invoice.pdf: not checked. It has no embedded inputs." in said
    assert said.endswith("Checked 1 of 2. Verified: 1. Different: 0. Nothing embedded: 1. Errors: 0.\n")


def test_a_changed_verdict_is_said_plainly_and_last(cli):
    write_false_pass("archive/a.pdf")
    write_report("archive/b.pdf", change=lambda results: first_row(results).update(limit=2))
    shown = cli("verify", "archive")
    assert shown.code == 1
    assert "a.pdf: differs. The verdict has changed from pass to fail." in shown.out
    assert "b.pdf: differs. The overall verdict is still pass." in shown.out
    assert shown.out.endswith(f"The verdict of {Path('archive/a.pdf')} has changed from pass to fail.\n")
    found = json.loads(cli("verify", "archive", "--json").out)
    verdicts = [(one["stored_verdict"], one["verdict"], one["verdict_changed"]) for one in found]
    assert verdicts == [("pass", "fail", True), ("pass", "pass", False)]


@pytest.mark.parametrize("bad", ["foreign.pdf", "absent.pdf", "a.yaml", "broken"])
def test_a_bad_file_exits_2_and_does_not_stop_the_others(bad, cli):
    write_pdf("foreign.pdf")
    Path("broken").mkdir()
    Path("broken/cut.pdf").write_bytes((REPORTS / "gateway.pdf").read_bytes()[:5000])
    shown = cli("verify", bad, write_false_pass("b.pdf"), write_report("c.pdf"), "--json")
    assert (shown.code, [status for _, status in statuses(shown)]) == (2, ["error", "differs", "verified"])
    assert bad in shown.err and json.loads(shown.out)[0]["errors"][0]["message"]


def test_a_foreign_pdf_that_is_named_fails_though_its_folder_is_named_too(cli):
    write_report("archive/a.pdf")
    assert cli("verify", "archive", write_pdf("archive/foreign.pdf")).code == 2


def test_a_sweep_that_checks_nothing_exits_2(cli):
    Path("empty").mkdir()
    write_pdf("others/invoice.pdf")
    for name in ("empty", "others"):
        shown = cli("verify", name)
        assert shown.code == 2 and "No report could be checked" in shown.err
    assert json.loads(cli("verify", "empty", "--json").out) == []


def test_links_are_followed_and_each_report_is_checked_once(cli):
    write_report("archive/a.pdf")
    write_report("elsewhere/b.pdf")
    Path("archive/loop").symlink_to(".")
    Path("archive/more").symlink_to("../elsewhere")
    shown = cli("verify", "archive", "archive/a.pdf", "elsewhere", "--json")
    assert statuses(shown) == [("archive/a.pdf", "verified"), ("archive/more/b.pdf", "verified")]


def test_a_pattern_that_no_shell_expanded_is_a_sweep(cli):
    write_report("a.pdf")
    assert statuses(cli("verify", "*.pdf", "--json")) == [("a.pdf", "verified")]


def test_a_folder_that_cannot_be_listed_is_an_error(cli, monkeypatch):
    write_report("archive/a.pdf")
    write_report("archive/locked/b.pdf")
    scandir = os.scandir

    def unless_locked(path):
        if str(path).endswith("locked"):
            raise PermissionError(13, "Permission denied", path)
        return scandir(path)

    monkeypatch.setattr(os, "scandir", unless_locked)
    shown = cli("verify", "archive", "--json")
    assert (shown.code, statuses(shown)) == (2, [("archive/locked", "error"), ("archive/a.pdf", "verified")])


@pytest.mark.parametrize(("fault", "goes_on"), [(ZeroDivisionError(), True), (MachineError("Bad rule data."), False)])
def test_a_fault_of_the_tool_exits_3(fault, goes_on, cli, monkeypatch):
    verify = sweep.verify

    def failing_on_the_first(path):
        if path.name == "a.pdf":
            raise fault
        return verify(path)

    monkeypatch.setattr(sweep, "verify", failing_on_the_first)
    shown = cli("verify", write_report("a.pdf"), write_report("b.pdf"))
    assert (shown.code, "b.pdf: verified" in shown.out) == (3, goes_on)


def test_a_case_that_is_now_refused_is_not_said_to_keep_its_verdict(cli):
    files = {name: content for name, (content,) in PdfReader(write_report()).attachments.items()}
    write_pdf("archive/a.pdf", files | {"case.yaml": files["case.yaml"].replace(b"17 dBm", b"17")})
    shown = cli("verify", "archive")
    assert shown.code == 1 and "Its verdict could not be confirmed." in shown.out and "is refused" in shown.out


def test_reports_of_both_versions_are_swept_together(cli):
    build_report(FAILING, "archive")
    shutil.copy(REPORTS / "wearable.pdf", "archive")
    shown = cli("verify", "archive", "--json")
    assert (shown.code, [one["made_with"] for one in json.loads(shown.out)]) == (0, [__version__, EARLIER])


HARMLESS = {
    "a new key": lambda results: first_row(results).pop("margin_db"),
    "a null filled in": lambda results: first_row(results).update(min_distance_cm=None),
    "a table now confirmed": lambda results: assessment(results)["unconfirmed_tables"].append("fcc-mpe-general"),
    "another order": lambda results: assessment(results)["rows"].reverse(),
    "other findings": lambda results: results["findings"].clear(),
}


@pytest.mark.parametrize("change", HARMLESS)
def test_what_a_later_version_may_change_counts_only_against_the_same_version(change, cli):
    assert cli("verify", write_report(version=EARLIER, change=HARMLESS[change])).code == 0
    assert cli("verify", write_report(change=HARMLESS[change])).code == 1


@pytest.mark.parametrize("version", [LATER, "unknown"])
def test_only_an_earlier_version_may_have_a_null_filled_in(version, cli):
    assert cli("verify", write_report(version=version)).code == 0
    assert cli("verify", write_report(version=version, change=HARMLESS["a null filled in"])).code == 1


@pytest.mark.parametrize("version", [EARLIER, __version__])
@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda results: first_row(results).update(limit=1.001), "rows[A].limit: the report has 1.001, recomputed 1"),
        (lambda results: first_row(results).update(method="mpe-based"), "has mpe-based, recomputed far-field"),
        (lambda results: first_row(results).update(verdict="fail"), "rows[A].verdict: the report has fail"),
        (lambda results: first_row(results).update(verdict=None), "rows[A].verdict: the report has None"),
        (lambda results: first_row(results).update(gone=1), "rows[A].gone: the report has 1, recomputed None"),
        (lambda results: first_row(results).update(transmitter="C", mode="C"), "rows[C]: in the report, but not"),
        (lambda results: assessment(results)["combinations"].clear(), "[A + B]: in the recomputation, but not"),
        (lambda results: assessment(results)["rows"].append(first_row(results)), "rows: the report has 3"),
        (lambda results: first_row(results).update(limit=10**400), "damaged"),
        (lambda results: results.pop("verdict"), "lack"),
        (lambda results: results.pop("findings"), "damaged"),
    ],
)
def test_a_real_change_is_a_difference_for_any_version(version, change, said, cli):
    case = case_text("fcc", *({**one, "modes": [{"name": name}]} for name, one in zip("AB", [WLAN, WLAN], strict=True)))
    shown = cli("verify", write_report(case=case, version=version, change=change))
    assert shown.code == 1 and said in shown.out


def test_a_missing_row_is_named_and_does_not_shift_the_others(cli):
    report = write_report(version=EARLIER, change=lambda results: assessment(results)["rows"].pop(0))
    count, missing = json.loads(cli("verify", report, "--json").out)["differences"]
    assert count.endswith("rows: the report has 1, recomputed 2")
    assert "rows[A" in missing and missing.endswith("in the recomputation, but not in the report")


def test_a_table_that_has_become_unconfirmed_is_a_difference(cli):
    case = case_text("fcc", radio("2412 MHz", "5 mW", distance="5 mm", body_part="extremity"))
    report = write_report("a.pdf", case, EARLIER, lambda results: assessment(results)["unconfirmed_tables"].clear())
    shown = cli("verify", report)
    assert shown.code == 1 and "fcc-extremity is now unconfirmed" in shown.out


SOLVED_DISTANCE, SOLVED_GAIN = WLAN | {"distance": "min"}, WLAN | {"gain": "max"}
CLOSE = radio("2412 MHz", "0 dBm", distance="5 mm")
SAR = {"frequency": "1880 MHz", "measured": {"sar": "0.7 W/kg"}}
CHAINS = {"frequency": "5180 MHz", "distance": "20 cm", "chains": [{"power": "15 dBm", "gain": "3 dBi"}] * 2}
OVER_A_CAP = {"band": "LTE B4", "power": "24 dBm", "gain": "7 dBi"}


@pytest.mark.parametrize(
    ("transmitters", "said"),
    [
        ([WLAN, WLAN | {"distance": "1 m"}], ["different distances"]),
        ([WLAN, SOLVED_DISTANCE], ["different distances", "A distance was solved"]),
        ([SOLVED_DISTANCE, SOLVED_DISTANCE], ["A distance was solved"]),
        ([SOLVED_GAIN | {"cable_loss": "2 dB"}], ["cable loss"]),
        ([SOLVED_GAIN, WLAN], ["whose gain is fixed"]),
        ([CHAINS], ["MIMO"]),
        ([CLOSE | {"body_part": "extremity"}, CLOSE], ["extremity"]),
        ([SAR, CLOSE], ["SAR has no distance"]),
        ([OVER_A_CAP | {"distance": "15 mm"}], ["power cap"]),
        ([WLAN, WLAN | {"cable_loss": "2 dB"}], []),
        ([SOLVED_DISTANCE], []),
        ([SOLVED_GAIN, SOLVED_GAIN], []),
        ([CLOSE | {"body_part": "extremity"}], []),
        ([SAR | {"distance": "5 mm"}, CLOSE], []),
        ([OVER_A_CAP | {"distance": "20 cm"}], []),
    ],
)
def test_the_first_version_is_cautioned_by_kind_of_case(transmitters, said, cli):
    case = case_text("fcc", *transmitters)
    shown = cli("verify", write_report(case=case, version=EARLIER), "--json")
    found = json.loads(shown.out)
    assert (shown.code, found["verified"], len(found["cautions"])) == (0, True, len(said))
    assert all(words in caution for words, caution in zip(said, found["cautions"], strict=True))
    assert json.loads(cli("verify", write_report(case=case), "--json").out)["cautions"] == []


def test_a_caution_is_printed_alone_and_in_a_sweep(cli):
    report = write_report("archive/a.pdf", case_text("fcc", CHAINS), EARLIER)
    alone, swept = cli("verify", report), cli("verify", "archive")
    for shown in (alone, swept):
        assert shown.code == 0 and "Caution: A mode has MIMO chains." in shown.out and "or rebuild it." in shown.out
    assert swept.out.endswith("With a caution, to re-read or rebuild: 1.\n")
