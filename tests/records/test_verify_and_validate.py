import json
import re

import pytest
from pypdf import PdfReader, PdfWriter
from support import SAMPLES, pdf_text

from rf_exposure import build_report


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    return build_report(SAMPLES / "router-from-workbook.yaml", tmp_path_factory.mktemp("out"))[0]


def altered(report, path, name, old, new):
    reader, writer = PdfReader(report), PdfWriter()
    writer.append(reader)
    for key, (content,) in reader.attachments.items():
        writer.add_attachment(key, re.sub(old, new, content, count=1) if key.startswith(name) else content)
    writer.write(path)
    return path


def test_a_true_report_verifies(report, cli):
    assert cli("verify", report).code == 0


@pytest.mark.parametrize(
    ("name", "old", "new", "said"),
    [
        ("results", rb'"limit": 1.0', b'"limit": 2.0', "rows[WLAN, 802.11b].limit: the report has 2, recomputed 1"),
        ("results", rb'"ratio": [^,]*,', b"", "lack"),
        ("results", rb"\{", b"[", "damaged"),
        ("case", rb"19.8 dBm", b"9.8 dBm", "digest"),
        ("case", rb"RT-2", b"RT-3", "digest"),
        ("case", rb"^", b"lab: lab.yaml\n", "may name no file"),
        ("table", rb"19.8", b"9.8", "was changed"),
    ],
)
def test_a_change_to_what_is_embedded_is_named(name, old, new, said, report, tmp_path, cli):
    shown = cli("verify", altered(report, tmp_path / "altered.pdf", name, old, new))
    assert shown.code == 1 and said in shown.out


def test_a_corrected_rule_table_shows_as_a_difference(report, corrupt, cli):
    corrupt("fcc-mpe", lambda text: text.replace("s: 1.0, minutes: 30", "s: 0.5, minutes: 30"))
    assert "limit: the report has 1, recomputed 0.5" in cli("verify", report).out


def test_a_foreign_file_is_refused(folder, cli):
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    writer.write("foreign.pdf")
    assert [cli("verify", name).code for name in ("foreign.pdf", "a.yaml", "absent.pdf")] == [2, 2, 2]


def test_this_copy_is_valid(folder, cli):
    shown = cli("validate", "--json", "--pdf", "record.pdf")
    record = json.loads(shown.out)
    assert (shown.code, record["valid"], record["tables"]["ised-sar-factors"]) == (0, True, "unconfirmed")
    assert f"All {len(record['vectors'])} reference vectors agree" in pdf_text(folder / "record.pdf")


def test_a_corrupted_limit_fails_validation(corrupt, cli):
    corrupt("fcc-mpe", lambda text: text.replace("f/1500", "f/1400"))
    shown = cli("validate")
    assert shown.code == 1 and "not valid" in shown.out
