import asyncio
import getpass
import io
import json
import os
import shutil
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pytest
from asn1crypto import cms, keys
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers, timestamps
from pypdf import PdfReader, PdfWriter
from signing_support import PASSPHRASE, certificate_for, cover_the_first_page, key_file, updated
from support import ROOT, SIMPLE

from rf_exposure import InputError, build_report, load_case
from rf_exposure.records.signing.keys import load_signer
from rf_exposure.records.signing.pades import add_signature
from rf_exposure.records.signing.sign import WrongPassphrase, sign_pdf
from rf_exposure.report.writers import embedding

ENGINEER, REVIEWER = key_file("Test Engineer"), key_file("Reviewer")
EARLIER = ROOT / "tests" / "promises"
QUESTION = """\
questions:
  - {id: q1, code: unread, file: powers.csv, place: row 9, text: A row was not read., rows: 't1:1',
     answers: [nothing-there], assumed: nothing-there%s}
"""


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    (folder / "a.yaml").write_text(SIMPLE)
    return build_report(folder / "a.yaml", folder)[0].read_bytes()


@pytest.fixture(scope="module")
def signed(report):
    return sign_pdf(report, ENGINEER, PASSPHRASE)


@pytest.fixture(autouse=True)
def desk(folder, report, monkeypatch):
    """The working folder, with a report, two keys and the passphrase."""
    Path("a.pdf").write_bytes(report)
    Path("engineer.p12").write_bytes(ENGINEER)
    Path("reviewer.p12").write_bytes(REVIEWER)
    monkeypatch.setenv("RF_EXPOSURE_PASSPHRASE", PASSPHRASE)


def refused(cli, pdf="a.pdf", key="engineer.p12", status=2):
    """What `sign` says when it writes nothing."""
    before = set(Path().rglob("*"))
    shown = cli("sign", pdf, "--key", key)
    assert (shown.code, set(Path().rglob("*"))) == (status, before)
    assert "itself failed" not in shown.err and PASSPHRASE not in shown.err
    return shown.err


def verified(cli, pdf):
    Path("checked.pdf").write_bytes(pdf)
    shown = cli("verify", "checked.pdf", "--json")
    return shown.code, json.loads(shown.out)


def test_the_signed_copy_is_the_report_and_then_a_pades_signature(report, cli, monkeypatch):
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("the network was used"))
    monkeypatch.setattr(socket, "getaddrinfo", lambda *_: pytest.fail("the network was used"))
    shown = cli("sign", "a.pdf", "--key", "engineer.p12")
    assert (shown.code, Path("a.pdf").read_bytes()) == (0, report)
    assert "a.signed.pdf, signed by Test Engineer (Example Labs)" in shown.out

    # The signature is checked here without pyHanko.
    pdf = Path("a.signed.pdf").read_bytes()
    (field,) = PdfReader("a.signed.pdf").get_fields().values()
    _, gap_start, gap_end, rest = field["/V"]["/ByteRange"]
    assert pdf.startswith(report) and gap_end + rest == len(pdf) and field["/V"]["/SubFilter"] == "/ETSI.CAdES.detached"
    content = cms.ContentInfo.load(bytes.fromhex(pdf[gap_start + 1 : gap_end - 1].decode()))["content"]
    (info,) = content["signer_infos"]
    attributes = {one["type"].native: one["values"][0].native for one in info["signed_attrs"]}
    digest = hashes.Hash(hashes.SHA256())
    digest.update(pdf[:gap_start] + pdf[gap_end:])
    assert attributes["message_digest"] == digest.finalize()
    public_key = x509.load_der_x509_certificate(content["certificates"][0].dump()).public_key()
    public_key.verify(info["signature"].native, info["signed_attrs"].untag().dump(), ec.ECDSA(hashes.SHA256()))
    assert PASSPHRASE.encode() not in pdf


def test_a_signed_report_keeps_what_pdf_a_asks(signed):
    reader = PdfReader(io.BytesIO(signed))
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    (widget,) = [one.get_object() for one in reader.pages[0]["/Annots"] if one.get_object()["/Subtype"] == "/Widget"]
    prints, hidden = 4, 1 + 2 + 32
    assert (widget["/F"] & prints, widget["/F"] & hidden, list(widget["/Rect"])) == (prints, 0, [0, 0, 0, 0])


@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not on PATH")
def test_a_report_signed_twice_passes_verapdf(signed):
    Path("twice.pdf").write_bytes(sign_pdf(signed, REVIEWER, PASSPHRASE))
    command = ["verapdf", "--flavour", "3b", "--format", "text", "twice.pdf"]
    assert subprocess.run(command, capture_output=True, text=True, check=False).stdout.startswith("PASS")


def test_a_second_signature_leaves_the_first_valid(cli):
    cli("sign", "a.pdf", "--key", "engineer.p12")
    assert cli("sign", "a.signed.pdf", "--key", "reviewer.p12").code == 0
    shown = cli("verify", "a.signed.signed.pdf")
    assert shown.code == 0 and "Trust in the certificate is not checked" in shown.out
    assert shown.out.index("Signed by Test Engineer (Example Labs)") < shown.out.index("Signed by Reviewer")
    _, found = verified(cli, Path("a.signed.signed.pdf").read_bytes())
    assert [(one["intact"], one["trust_checked"]) for one in found["signatures"]] == [(True, False)] * 2


def test_another_person_s_signed_copy_is_not_replaced(cli):
    cli("sign", "a.pdf", "--key", "engineer.p12")
    assert "Replaced a.signed.pdf" in cli("sign", "a.pdf", "--key", "engineer.p12").out
    first = Path("a.signed.pdf").read_bytes()
    assert "sign a.signed.pdf" in refused(cli, key="reviewer.p12")
    assert Path("a.signed.pdf").read_bytes() == first


@pytest.mark.parametrize("name", ["format-1/reports/too-strong.pdf", "version-0.2.0/reports/key-fob.pdf"])
def test_a_report_of_an_earlier_version_can_be_signed_whatever_its_verdict(name, cli):
    key = key_file("Test Engineer", private_key=rsa.generate_private_key(65537, 2048))
    assert verified(cli, sign_pdf((EARLIER / name).read_bytes(), key, PASSPHRASE))[0] == 0


def test_a_merged_report_can_be_signed(cli):
    main = PdfWriter()
    main.add_blank_page(595, 842)
    main.write("main.pdf")
    cli("build", "a.yaml", "--append-to", "main.pdf")
    assert cli("sign", "output/a.merged.pdf", "--key", "engineer.p12").code == 0
    assert cli("verify", "output/a.merged.signed.pdf").code == 0


def test_the_passphrase_is_asked_for_at_a_terminal_and_only_there(cli, monkeypatch):
    monkeypatch.delenv("RF_EXPOSURE_PASSPHRASE")
    monkeypatch.setattr(getpass, "getpass", lambda prompt: PASSPHRASE)
    monkeypatch.setattr(sys.stdin, "isatty", lambda: False)
    assert "set RF_EXPOSURE_PASSPHRASE" in refused(cli)
    monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
    assert cli("sign", "a.pdf", "--key", "engineer.p12").code == 0


def test_a_key_with_no_passphrase_takes_an_empty_one(cli, monkeypatch):
    Path("open.p12").write_bytes(key_file("Test Engineer", passphrase=""))
    monkeypatch.setenv("RF_EXPOSURE_PASSPHRASE", "")
    assert cli("sign", "a.pdf", "--key", "open.p12").code == 0


@pytest.mark.parametrize("passphrase", ["wrong", "", "with\0null", "\udcff"])
def test_a_wrong_passphrase_has_an_exception_of_its_own(passphrase, report):
    with pytest.raises(WrongPassphrase, match=r"mine\.p12: The passphrase does not open"):
        sign_pdf(report, ENGINEER, passphrase, key_name="mine.p12")


@pytest.mark.parametrize(
    ("key", "said"),
    [
        (key_file("Test Engineer", passphrase="another"), "does not open this key"),
        (ENGINEER[:300], "damaged. [bad-key]"),
        (b"", "not a PKCS#12"),
        (b"-----BEGIN CERTIFICATE-----", "not a PKCS#12"),
        (key_file("Test Engineer", without="key"), "no private key"),
        (key_file("Test Engineer", without="certificate"), "no certificate"),
        (key_file("Test Engineer", first_day=-9, last_day=-2), "expired on"),
        (key_file("Test Engineer", first_day=2), "not valid until"),
    ],
    ids=["passphrase", "cut", "empty", "text", "no-key", "no-certificate", "expired", "early"],
)
def test_a_key_that_cannot_sign_is_refused(key, said, cli):
    Path("bad.p12").write_bytes(key)
    error = refused(cli, key="bad.p12")
    assert error.startswith("bad.p12: error") and said in error


def test_a_damaged_key_is_not_taken_for_a_wrong_passphrase(report):
    with pytest.raises(InputError) as raised:
        sign_pdf(report, ENGINEER[:300], PASSPHRASE)
    assert not isinstance(raised.value, WrongPassphrase)


def test_missing_files_are_bad_input(cli):
    assert "absent.p12" in refused(cli, key="absent.p12")
    assert "absent.pdf" in refused(cli, pdf="absent.pdf")


def own_templates(running):
    Path("templates").mkdir()
    built_in = (ROOT / "templates" / "running.html").read_text("utf-8")
    Path("templates/running.html").write_text(built_in.replace("report.draft", "false") + running, "utf-8")
    return "templates"


@pytest.mark.parametrize(("typed", "flags"), [("report: {draft: true}", []), ("", ["--draft"])])
def test_a_draft_is_refused_even_if_its_pages_have_no_mark(typed, flags, cli):
    Path("a.yaml").write_text(SIMPLE + typed)
    cli("build", "a.yaml", "--templates", own_templates(""), *flags)
    assert "This report is a draft" in refused(cli, "output/a.pdf")


@pytest.mark.parametrize(
    ("running", "mark"),
    [
        ('<div class="draft"><b>DRAFT</b></div>', "DRAFT"),
        ('<div class="draft"><b>MUSTER</b></div>', "MUSTER"),
        ('<div style="position: fixed; top: -8mm; font-size: 9pt">Entwurf</div>', "Entwurf"),
    ],
)
def test_a_draft_of_an_earlier_version_is_known_by_its_pages(running, mark, cli, monkeypatch):
    """Those versions embedded nothing of --draft. The lab has reworded the mark in its profile, or in its templates."""
    attachments = embedding.attachments

    def as_earlier(results):
        files = attachments(results)
        manifest = json.loads(files[embedding.MANIFEST])
        del manifest["draft"]
        return {**files, embedding.MANIFEST: json.dumps(manifest).encode()}

    monkeypatch.setattr(embedding, "attachments", as_earlier)
    Path("a.yaml").write_text(SIMPLE + "lab: {wording: {title.draft: Entwurf}}")
    case = load_case("a.yaml")
    build_report(replace(case, report=replace(case.report, draft=True)), "old.pdf", templates=own_templates(running))
    assert f'bears the mark "{mark}"' in refused(cli, "old.pdf")


def test_neither_a_lab_s_watermark_nor_a_revision_called_draft_makes_a_draft(cli):
    Path("a.yaml").write_text(SIMPLE + "report: {form: standalone, revisions: [{revision: DRAFT, change: First}]}")
    build_report("a.yaml", "final.pdf", templates=own_templates('<div class="draft">SECRET</div>'))
    assert cli("sign", "final.pdf", "--key", "engineer.p12").code == 0


def test_a_report_is_refused_until_its_question_is_answered(cli):
    case = SIMPLE.replace("{name: A,", "{name: A, modes: [{name: m, row: 't1:1'}],")
    Path("a.yaml").write_text(case + QUESTION % "")
    build_report("a.yaml", "a.pdf")
    assert "1 open question (q1)" in refused(cli)
    Path("a.yaml").write_text(case + QUESTION % ", answer: nothing-there")
    build_report("a.yaml", "a.pdf")
    assert cli("sign", "a.pdf", "--key", "engineer.p12").code == 0


def test_a_report_that_does_not_verify_is_refused(cli):
    shutil.copy(EARLIER / "format-1/reports/unscaled-sar.pdf", "a.pdf")
    assert "does not verify" in refused(cli)


def test_a_report_with_nothing_embedded_is_refused(cli):
    cli("build", "a.yaml", "--no-embed")
    assert "no embedded inputs" in refused(cli, "output/a.pdf")


def test_a_locked_report_is_refused(cli):
    writer = PdfWriter(clone_from="a.pdf")
    writer.encrypt("", "owner", algorithm="AES-256")
    writer.write("locked.pdf")
    assert "locked" in refused(cli, "locked.pdf")


def with_a_changed_byte(pdf, at):
    return pdf[:at] + bytes([pdf[at] ^ 1]) + pdf[at + 1 :]


def saved_again(pdf):
    out = io.BytesIO()
    PdfWriter(clone_from=io.BytesIO(pdf)).write(out)
    return out.getvalue()


def unlist_the_signature(writer):
    del writer.root["/AcroForm"]
    writer.update_root()
    page, _ = writer.find_page_for_modification(0)
    page.get_object()["/Annots"] = generic.ArrayObject()
    writer.mark_update(page)


def drop_the_attachments(writer):
    writer.root["/Names"] = generic.DictionaryObject()
    writer.update_root()


def signed_by_another_tool(pdf):
    return add_signature(pdf, load_signer(REVIEWER, PASSPHRASE, "key"), "pdf")


CHANGES = {
    "a byte of a comment": lambda pdf: with_a_changed_byte(pdf, 11),
    "a page covered by an update": lambda pdf: updated(pdf, cover_the_first_page),
    "an update of nothing visible": lambda pdf: updated(pdf, lambda writer: writer.update_root()),
    "an update under a further signature": lambda pdf: signed_by_another_tool(updated(pdf, cover_the_first_page)),
    "the signature unlisted": lambda pdf: updated(pdf, unlist_the_signature),
    "unlisted, and signed by another": lambda pdf: signed_by_another_tool(updated(pdf, unlist_the_signature)),
    "the attachments dropped": lambda pdf: updated(pdf, drop_the_attachments),
    "bytes appended": lambda pdf: pdf + b"% more\n",
    "saved again": saved_again,
    "cut short": lambda pdf: pdf[:-40],
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_change_after_signing_fails_verification_and_stops_a_second_signer(change, signed, cli):
    code, found = verified(cli, CHANGES[change](signed))
    assert (code, found["verified"]) == (1, False)
    assert found["signature_problems"] and set(found["signature_problems"]) <= set(found["differences"])
    assert "does not verify" in cli("verify", "checked.pdf").out
    refused(cli, "checked.pdf", "reviewer.p12")


def test_a_changed_byte_is_found_wherever_it_is(signed, cli):
    gap = PdfReader(io.BytesIO(signed)).get_fields()["RFExposureSignature1"]["/V"]["/ByteRange"][1:3]
    places = [*range(0, gap[0], gap[0] // 12), *range(gap[1], len(signed), 60)]
    assert {verified(cli, with_a_changed_byte(signed, at))[0] for at in places} == {1}


def test_a_signature_that_its_key_did_not_make_fails(signed, cli):
    _, gap_start, gap_end, _ = PdfReader(io.BytesIO(signed)).get_fields()["RFExposureSignature1"]["/V"]["/ByteRange"]
    content = cms.ContentInfo.load(bytes.fromhex(signed[gap_start + 1 : gap_end - 1].decode()))
    value = content["content"]["signer_infos"][0]["signature"].native
    forged = signed.replace(value.hex().upper().encode(), with_a_changed_byte(value, 20).hex().upper().encode())
    code, found = verified(cli, forged)
    assert code == 1 and "not made with the key" in found["differences"][0]


def test_a_time_stamp_is_a_further_signature(signed, cli):
    private_key = rsa.generate_private_key(65537, 2048)
    der, unencrypted = serialization.Encoding.DER, serialization.NoEncryption()
    stamper = timestamps.DummyTimeStamper(
        asn1_x509.Certificate.load(certificate_for(private_key, "Clock").public_bytes(der)),
        keys.PrivateKeyInfo.load(private_key.private_bytes(der, serialization.PrivateFormat.PKCS8, unencrypted)),
    )
    stamped = signers.PdfTimeStamper(stamper).timestamp_pdf(IncrementalPdfFileWriter(io.BytesIO(signed)), "sha256")
    assert verified(cli, stamped.getvalue())[0] == 0
    assert "Time-stamped by Clock" in cli("verify", "checked.pdf").out


def test_a_sweep_names_signers_and_changed_reports(signed, cli):
    Path("b.pdf").write_bytes(signed)
    Path("c.pdf").write_bytes(updated(signed, cover_the_first_page))
    shown = cli("verify", ".", "--json")
    found = [(one["status"], len(one["signatures"])) for one in json.loads(shown.out)]
    assert (shown.code, found) == (1, [("verified", 0), ("verified", 1), ("differs", 1)])
    assert cli("verify", ".").out.count("Signed by Test Engineer") == 2


def test_a_comparison_says_that_a_signature_is_broken_or_was_not_checked(signed, cli, monkeypatch):
    Path("b.pdf").write_bytes(signed)
    Path("c.pdf").write_bytes(signed + b"% more\n")
    assert "signature" not in cli("diff", "b.pdf", "a.yaml").out
    assert "A digital signature on the earlier report does not hold" in cli("diff", "c.pdf", "a.yaml").out
    monkeypatch.setitem(sys.modules, "pyhanko", None)
    assert "later report bears a digital signature, which was not checked" in cli("diff", "a.yaml", "c.pdf").out


def test_without_pyhanko_nothing_signed_is_called_fine(signed, cli, monkeypatch):
    Path("b.pdf").write_bytes(signed)
    monkeypatch.setitem(sys.modules, "pyhanko", None)
    assert 'pip install "rf-exposure[sign]"' in refused(cli, status=3)
    alone = cli("verify", "b.pdf")
    assert (alone.code, alone.out) == (3, "") and 'pip install "rf-exposure[sign]"' in alone.err
    swept = cli("verify", ".", "--json")
    assert (swept.code, [one["status"] for one in json.loads(swept.out)]) == (3, ["verified", "error"])


def run_alone(script):
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "src")}
    command = [sys.executable, "-c", f"import sys; from rf_exposure.cli.main import main; {script}"]
    return subprocess.run(command, capture_output=True, text=True, check=True, env=environment)


def test_pyhanko_is_loaded_only_for_a_signature_and_says_nothing_itself():
    unsigned = run_alone("main(['check', 'a.yaml']); main(['verify', 'a.pdf']); print(*sys.modules)")
    assert not {"pyhanko", "asn1crypto"} & set(unsigned.stdout.split())
    signing = run_alone("main(['sign', 'a.pdf', '--key', 'engineer.p12']); main(['verify', 'a.signed.pdf'])")
    assert "Signed by" in signing.stdout and signing.stderr == ""


def test_a_program_that_runs_an_event_loop_can_sign(report):
    async def as_in_a_notebook():
        return sign_pdf(report, key_file("Test engineer"), PASSPHRASE)

    with ThreadPoolExecutor(1) as thread:  # the browser's tests leave a loop in the main one
        assert b"/ByteRange" in thread.submit(asyncio.run, as_in_a_notebook()).result()
