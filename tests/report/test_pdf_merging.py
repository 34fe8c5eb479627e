"""Main reports and reports as labs keep them: locked, signed, and with files of their own."""

import io

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DictionaryObject, NameObject, NumberObject
from support import SIMPLE, pdf_text

from rf_exposure import InputError, build_report
from rf_exposure.report.writers.pdf.merge import merged

LOCKS = ["RC4-40", "RC4-128", "AES-128", "AES-256"]


@pytest.fixture(scope="module")
def appendix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("appendix")
    (folder / "a.yaml").write_text(SIMPLE)
    return build_report(folder / "a.yaml", folder)[0].read_bytes()


def written(writer, lock=None, password=""):
    if lock:
        writer.encrypt(password, "owner", permissions_flag=0, algorithm=lock)
    out = io.BytesIO()
    writer.write(out)
    return out.getvalue()


def main_report():
    writer = PdfWriter()
    writer.add_blank_page(595, 842)
    writer.add_metadata({"/Title": "Their report"})
    writer.add_attachment("a-photo.txt", b"first")
    writer.add_attachment("set-up.txt", b"last")
    return writer


def dictionary(**entries):
    return DictionaryObject({NameObject(f"/{key}"): value for key, value in entries.items()})


def with_signature_field(where, signed=True):
    writer = main_report()
    signature = dictionary(ByteRange=ArrayObject(map(NumberObject, (0, 10, 20, 10))))
    field = dictionary(FT=NameObject("/Sig"), Subtype=NameObject("/Widget"))
    if signed:
        field[NameObject("/V")] = signature
    if where == "form":
        fields = ArrayObject([dictionary(Kids=ArrayObject([field]))])
        writer.root_object[NameObject("/AcroForm")] = dictionary(Fields=fields)
    elif where == "page":
        writer.add_annotation(0, field)
    else:
        writer.root_object[NameObject("/Perms")] = dictionary(DocMDP=signature)
    return writer


def test_the_files_of_both_are_sorted_and_ours_keep_their_types(appendix):
    reader = PdfReader(io.BytesIO(merged(written(main_report()), "main.pdf", appendix)))
    names = reader.root_object["/Names"]["/EmbeddedFiles"]["/Names"]
    assert names[::2] == ["a-photo.txt", "case.yaml", "results.json", "rf-exposure.json", "set-up.txt"]
    assert reader.attachments["set-up.txt"] == [b"last"]
    assert names[5]["/EF"]["/F"]["/Subtype"] == "/application/json" and len(reader.root_object["/AF"]) == 3
    assert "/Metadata" not in reader.root_object


@pytest.mark.parametrize("lock", [None, "AES-256"])
@pytest.mark.parametrize("where", ["form", "page", "certified"])
def test_a_signed_main_report_is_refused(where, lock, appendix):
    with pytest.raises(InputError, match="digitally signed") as refused:
        merged(written(with_signature_field(where), lock), "main.pdf", appendix)
    assert "then sign" in refused.value.errors[0].cure


def test_a_field_that_waits_for_its_signature_is_kept(appendix):
    copy = merged(written(with_signature_field("page", signed=False)), "main.pdf", appendix)
    assert PdfReader(io.BytesIO(copy)).pages[0]["/Annots"][0]["/FT"] == "/Sig"


@pytest.mark.parametrize("lock", LOCKS)
def test_a_locked_main_report_gives_an_unlocked_copy_and_says_so(lock, appendix, caplog):
    copy = merged(written(main_report(), lock), "main.pdf", appendix)
    reader = PdfReader(io.BytesIO(copy))
    assert not reader.is_encrypted and reader.metadata.title == "Their report"
    assert reader.attachments["a-photo.txt"] == [b"first"] and "Radio" in pdf_text(copy)
    assert "main.pdf: note: This PDF is locked, but the merged copy is not" in caplog.text
    caplog.clear()


@pytest.mark.parametrize("lock", LOCKS)
def test_a_locked_report_is_verified(lock, appendix, folder, cli):
    (folder / "locked.pdf").write_bytes(written(PdfWriter(clone_from=io.BytesIO(appendix)), lock))
    shown = cli("verify", "locked.pdf")
    assert shown.code == 0 and "The verdict is pass" in shown.out


@pytest.mark.parametrize("command", ["verify", "build a.yaml --append-to"])
@pytest.mark.parametrize("lock", ["RC4-128", "AES-256"])
def test_a_password_is_asked_for_by_name(command, lock, folder, cli):
    (folder / "secret.pdf").write_bytes(written(main_report(), lock, "secret"))
    shown = cli(*command.split(), "secret.pdf")
    assert shown.code == 2 and "secret.pdf: error: This PDF needs a password to open." in shown.err
