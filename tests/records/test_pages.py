"""What `verify`, `sign` and `diff` make of a report's pages, and of a draft."""

import hashlib
import json
from pathlib import Path

import pypdfium2
import pytest
from promises.stored import REPORTS
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import ContentStream, RectangleObject
from signing_support import PASSPHRASE, key_file
from support import SIMPLE

from rf_exposure import build_report
from rf_exposure.report.writers import embedding

KEY = key_file("Test Engineer")
LONG = SIMPLE + "rules: [fcc, ised]\nreport: {form: standalone}\n"
AS_BUILT = "pages are as they were built"


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    """A report that passes and one that fails, each of several pages."""
    folder = tmp_path_factory.mktemp("reports")
    (folder / "passing.yaml").write_text(LONG)
    (folder / "failing.yaml").write_text(LONG.replace("20 dBm", "45 dBm"))
    return [build_report(folder / f"{name}.yaml", folder)[0] for name in ("passing", "failing")]


@pytest.fixture
def writer(reports, folder, monkeypatch):
    """A copy of the passing report to change, in a folder with a key."""
    Path("key.p12").write_bytes(KEY)
    monkeypatch.setenv("RF_EXPOSURE_PASSPHRASE", PASSPHRASE)
    return PdfWriter(clone_from=reports[0])


def verify_and_sign(cli, writer):
    writer.write("a.pdf")
    return cli("verify", "a.pdf"), cli("sign", "a.pdf", "--key", "key.p12")


def replace_the_first(writer, other):
    writer.remove_page(0)
    writer.insert_page(other.pages[0], 0)


def swap_two(writer, other):
    first = writer.pages[0]
    writer.remove_page(0)
    writer.insert_page(first, 1)


def crop_the_second(writer, other):
    writer.pages[1].cropbox = RectangleObject([0, 400, 595, 842])


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (replace_the_first, "Changed, replaced or missing: page 1."),
        (lambda writer, other: writer.remove_page(1), "Changed, replaced or missing: page 2."),
        (lambda writer, other: writer.pages[2].merge_page(other.pages[0]), "Changed, replaced or missing: page 3."),
        (crop_the_second, "Changed, replaced or missing: page 2."),
        (swap_two, "out of order"),
        (lambda writer, other: writer.insert_page(other.pages[0], 1), "other pages stand among them"),
    ],
)
def test_a_changed_page_fails_verification_and_is_not_signed(change, said, writer, reports, cli):
    change(writer, PdfReader(reports[1]))
    verified, signed = verify_and_sign(cli, writer)
    assert (verified.code, signed.code, Path("a.signed.pdf").exists()) == (1, 2, False)
    assert said in verified.out and said in signed.err and "verdict is pass" not in verified.out
    assert "Its pages are not as they were built" in cli("verify", ".").out
    assert "The pages of the earlier report are not as they were built" in cli("diff", "a.pdf", reports[0]).out


def test_a_change_inside_a_form_that_a_page_draws_is_found(writer, cli):
    Path("templates").mkdir()
    Path("templates/lab.css").write_text(".verdict { opacity: 0.9 }")  # which is drawn as a form
    writer = PdfWriter(clone_from=build_report("a.yaml", templates="templates")[0])
    assert AS_BUILT in verify_and_sign(cli, writer)[0].out
    for form in writer.pages[0]["/Resources"]["/XObject"].values():
        form.get_object().set_data(b"")
    verified, signed = verify_and_sign(cli, writer)
    assert AS_BUILT not in verified.out and signed.code == 2


def test_a_report_that_was_saved_again_is_as_built_and_so_is_its_signed_copy(writer, cli):
    for page in writer.pages:
        page.compress_content_streams(level=1)
    writer.write("a.pdf")
    shown = [cli("verify", "a.pdf"), cli("sign", "a.pdf", "--key", "key.p12"), cli("verify", "a.signed.pdf")]
    assert all(one.code == 0 and AS_BUILT in one.out and "Caution" not in one.out for one in shown)


def test_a_copy_saved_by_pdfium_verifies_and_its_damaged_metadata_is_no_crash(writer, reports, cli):
    with pypdfium2.PdfDocument(reports[0]) as document:
        document.save("a.pdf")
    assert AS_BUILT in cli("verify", "a.pdf").out
    signed = cli("sign", "a.pdf", "--key", "key.p12")
    assert signed.code == 0 or (signed.code == 2 and "metadata is damaged" in signed.err)


def test_pages_that_were_all_rewritten_get_a_caution_and_are_not_signed(writer, cli):
    for page in writer.pages:
        wrapped = ContentStream(None, writer)
        wrapped.set_data(b"q\n" + page.get_contents().get_data() + b"\nQ")
        page.replace_contents(wrapped)
    verified, signed = verify_and_sign(cli, writer)
    assert (verified.code, signed.code) == (0, 2) and "Caution: No page is stored as it was built" in verified.out
    assert json.loads(cli("verify", "a.pdf", "--json").out)["pages"] == "rewritten"


def test_a_comment_over_a_page_gets_a_caution(writer, cli):
    writer.add_annotation(1, FreeText(text="Fail", rect=(50, 500, 300, 600)))
    verified, signed = verify_and_sign(cli, writer)
    assert verified.code == 0 and "lies over page 2" in verified.out and "lies over page 2" in signed.err


def test_the_pages_of_a_main_report_are_named_as_not_checked(writer, cli):
    main = PdfWriter()
    for _ in range(3):
        main.add_blank_page(595, 842)
    main.write("main.pdf")
    cli("build", "a.yaml", "--append-to", "main.pdf")
    for shown in (cli("verify", "output/a.merged.pdf"), cli("sign", "output/a.merged.pdf", "--key", "key.p12")):
        assert shown.code == 0 and AS_BUILT in shown.out and "Not checked: pages 1 to 3." in shown.out


def test_the_pages_of_an_earlier_version_are_said_to_be_unchecked(writer, cli):
    for shown in verify_and_sign(cli, PdfWriter(clone_from=REPORTS / "gateway.pdf")):
        assert shown.code == 0 and "The pages were not checked" in shown.out


def test_the_manifest_has_a_digest_for_each_page_and_its_own_checksum(reports):
    reader = PdfReader(reports[0])
    (manifest,) = [file for file in reader.attachment_list if file.name == embedding.MANIFEST]
    assert len(set(json.loads(manifest.content)["pages"])) == len(reader.pages)
    assert manifest.size == len(manifest.content)
    assert manifest.checksum.original_bytes == hashlib.md5(manifest.content).digest()


@pytest.mark.parametrize("is_recorded", [True, False])
def test_a_draft_is_called_one(is_recorded, folder, cli, monkeypatch):
    """Earlier versions did not record --draft."""
    if not is_recorded:
        with_pages = "rf_exposure.report.writers.manifest.with_pages"
        monkeypatch.setattr(with_pages, lambda manifest, _: manifest.replace(b'"draft"', b'"other"'))
    cli("build", "a.yaml", "--draft")
    for shown in (cli("verify", "output/a.pdf"), cli("verify", "output")):
        assert shown.code == 0 and "This report is a draft." in shown.out
    assert json.loads(cli("verify", "output/a.pdf", "--json").out)["draft"] is True
    assert "The later report is a draft." in cli("diff", "a.yaml", "output/a.pdf").out


def test_a_record_of_changes_is_not_said_to_be_another_program_s(writer, cli):
    cli("diff", "a.yaml", "a.yaml", "--pdf", "changes.pdf")
    for shown in (cli("sign", "changes.pdf", "--key", "key.p12"), cli("verify", "changes.pdf")):
        assert shown.code == 2 and "such as a record of changes" in shown.err and "not made by" not in shown.err
