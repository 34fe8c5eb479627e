import json
import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader, PdfWriter
from support import ROOT, SAMPLES, SIMPLE, pdf_text

from rf_exposure.audit.slips import CAUSES
from rf_exposure.findings import CODES
from rf_exposure.model import Basis
from rf_exposure.rules import registry
from rf_exposure.wording.catalogue import built_in

FAILING = SIMPLE.replace("20 dBm", "40 dBm")


def test_check_gives_one_object_for_each_case_and_the_highest_status(folder, cli):
    (folder / "b.yaml").write_text(FAILING)
    (folder / "c.yaml").write_text(SIMPLE.replace("3 dBi", "3"))
    assert [cli("check", *names).code for names in (["a.yaml"], ["a.yaml", "b.yaml"], ["."])] == [0, 1, 2]
    shown = cli("check", "c.yaml", "b.yaml", "absent.yaml", "a.yaml", "--json")
    documents = json.loads(shown.out)
    assert [(one["case"], one["verdict"]) for one in documents] == [
        ("c.yaml", None),
        ("b.yaml", "fail"),
        ("absent.yaml", None),
        ("a.yaml", "pass"),
    ]
    assert documents[0]["errors"][0]["line"] == 4
    assert "c.yaml:4: gain: error" in shown.err and "4 | - {name: A" in shown.err


def test_check_loads_no_renderer(folder):
    script = "import sys; from rf_exposure.cli.main import main; main(['check', 'a.yaml']); print(*sys.modules)"
    loaded = set(
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    )
    assert "rich" in loaded and not loaded & {"weasyprint", "matplotlib", "jinja2", "openpyxl"}


def test_the_terminal_shows_names_literally(folder, cli):
    (folder / "a.yaml").write_text(SIMPLE.replace("name: A", 'name: "[red]x[/red] :smile:"'))
    assert "[red]x[/red] :smile:" in cli("check", "a.yaml").out


def test_strict_makes_a_warning_count_unless_it_is_waived(folder, cli):
    bare = SIMPLE.replace("tune_up: 0 dB, ", "")
    (folder / "a.yaml").write_text(bare)
    (folder / "b.yaml").write_text(bare + "waive: [{code: no-tune-up, reason: The power is a maximum.}]\n")
    assert [cli("check", *more).code for more in (["a.yaml"], ["a.yaml", "--strict"], ["b.yaml", "--strict"])] == [
        0,
        1,
        0,
    ]


@pytest.mark.parametrize("kind", sorted({path.stem for path in ROOT.glob("src/*/starters/*.yaml")} - {"lab", "blank"}))
def test_each_starter_builds_as_it_is_with_the_starter_profile(kind, folder, cli):
    assert [cli("new", "x", "--template", kind).code, cli("new", "lab", "--template", "lab").code] == [0, 0]
    assert cli("build", "x.yaml", "--lab", "lab.yaml", "--format", "html", "--strict").code == 0
    assert "My laboratory" in (folder / "output/x.html").read_text("utf-8")
    assert (folder / re.search(r"schema=(.*)", (folder / "x.yaml").read_text("utf-8"))[1]).exists()


def test_nothing_of_the_user_s_is_overwritten(folder, cli):
    assert cli("new", "a").code == 2 and (folder / "a.yaml").read_text() == SIMPLE
    (folder / "a.csv").write_text(table := "Frequency (MHz),EIRP (mW)\n2412,10\n")
    (folder / "a.yaml").write_text("device: {name: X}\ndistance: 1 m\ntransmitters: [{name: A, modes_from: a.csv}]")
    assert cli("build", "a.yaml", "-o", ".", "--format", "csv").code == 2 and (folder / "a.csv").read_text() == table


def test_rules(cli):
    assert re.search(r"ised-sar-factors +unconfirmed", cli("rules").out)
    assert "180/f^2*" in cli("rules", "fcc-mpe").out
    assert re.search(r"ised-mpe-general +Power density S +2.767", cli("rules", "--at", "915 MHz").out)
    assert "Did you mean fcc-mpe?" in cli("rules", "fcc-mep").err


def test_summaries_for_ci(folder, cli):
    (folder / "b.yaml").write_text(FAILING.replace("Radio", "<a>|b"))
    (folder / "c.yaml").write_text("?")
    assert cli("build", ".", "--format", "csv", "-j", "1", "--junit", "j.xml", "--summary", "s.md").code == 2
    suite = ElementTree.parse("j.xml").getroot()[0]
    assert [suite.get(key) for key in ("tests", "failures", "errors")] == ["3", "1", "1"]
    assert "| b.yaml | \\<a\\>\\|b | **fail** | −5.99 |" in (folder / "s.md").read_text("utf-8")
    index = (folder / "output/index.html").read_text("utf-8")
    assert "&lt;a&gt;|b" in index and "14.01" in index and 'href="./a.csv"' in index and "bad input" in index


def test_appending_leaves_the_main_report_alone(folder, cli):
    writer = PdfWriter()
    writer.add_blank_page(595, 842)
    writer.add_outline_item(title="Their chapter", page_number=0)
    writer.write("main.pdf")
    before = (folder / "main.pdf").read_bytes()
    assert cli("build", "a.yaml", "--append-to", "main.pdf", "--draft").code == 0
    merged = PdfReader("output/a.merged.pdf")
    assert (
        len(merged.pages) == 1 + len(PdfReader("output/a.pdf").pages) and (folder / "main.pdf").read_bytes() == before
    )
    assert [item.title for item in merged.outline if not isinstance(item, list)] == [
        "Their chapter",
        "Appendix A RF exposure evaluation",
    ]
    assert cli("verify", "output/a.merged.pdf").code == 0


def test_one_copied_template_can_be_changed(folder, cli):
    assert cli("templates", "own").code == 0
    (folder / "own/method.html").write_text("<p>Our method for {{ device.name }}.</p>")
    assert cli("build", "a.yaml", "--templates", "own").code == 0
    assert "Our method for Radio." in pdf_text(folder / "output/a.pdf")


def test_the_same_inputs_give_the_same_bytes_in_any_process(folder, cli):
    case = SAMPLES / "standalone-report.yaml"
    subprocess.run(
        [sys.executable, "-m", "rf_exposure", "build", case, "-o", "cold", "--format", "pdf,docx,html"],
        check=True,
        capture_output=True,
    )
    cli("build", "a.yaml", case, "-j", "1", "-o", "warm", "--format", "pdf,docx,html")
    for name in (f"{case.stem}.{extension}" for extension in ("pdf", "docx", "html", "json")):
        assert (folder / "cold" / name).read_bytes() == (folder / "warm" / name).read_bytes(), name


def test_without_pango_the_machine_is_at_fault(folder):
    (folder / "weasyprint.py").write_text("print('advice'); raise OSError('cannot load library')")
    done = subprocess.run([sys.executable, "-m", "rf_exposure", "build", "a.yaml"], capture_output=True, text=True)
    assert done.returncode == 3 and "needs the Pango library" in done.stderr and "Traceback" not in done.stderr


def test_the_docs_list_every_name_that_results_can_hold():
    docs = " ".join(path.read_text("utf-8") for path in ROOT.glob("docs/*.md"))
    source = " ".join(path.read_text("utf-8") for path in ROOT.glob("src/**/*.py"))
    methods = [key.rpartition(".")[2] for key in built_in().entries if "methods." in key]
    raised = re.findall(r'(?:refusal|\.error|\.note|Finding|Remark|concern)\(\s*"([a-z0-9-]+)"', source)
    assert [name for name in {*CODES, *raised, *methods, *Basis, *CAUSES} if f"`{name}`" not in docs] == []


def test_the_docs_give_every_table_of_a_market_that_they_list_with_its_status():
    page = (ROOT / "docs/rules.md").read_text("utf-8")
    listed = dict(re.findall(r"^\| `([a-z0-9-]+)` .*\| ([a-z ]*confirmed) \|$", page, re.MULTILINE))
    markets = [market for market in registry.every_edition() if f"| `{market.mobile_rule.id}` |" in page]
    names = {name for market in markets for rule in market.rules.values() for name in rule.tables}
    assert listed
    assert listed == {name: registry.all_tables()[name].status for name in names}


def test_the_readme_s_case_passes(folder, cli):
    (folder / "a.yaml").write_text(
        re.search(r"```yaml\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)[1]
    )
    assert cli("check", "a.yaml", "--strict").code == 0
