"""A script written against the released commands, flags and exit statuses keeps working."""

import csv
import errno
import json
import os
import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
from promises.stored import CASES, REPORTS
from pypdf import PdfReader

from rf_exposure import __version__

FLAGS = {
    "build": "--lab -o --output --format --templates --append-to --draft --worst-only --no-embed --force --watch "
    "-j --jobs --strict --junit --summary",
    "check": "--lab --json --strict --junit --summary",
    "new": "--template",
    "audit": "--lab --json --rules --distance --population --pdf",
    "verify": "--json",
    "validate": "--json --pdf",
    "rules": "--at",
    "schema": "--lab",
    "templates": "-h --help",
}
STARTERS = ["charger", "earth-station", "gateway", "key-fob", "land-mobile", "mimo", "mobile", "module", "portable"]
RULES = ["fcc-mpe", "fcc-exemption", "fcc-kdb447498-v06", "ised-mpe", "ised-exemption", "eu-mpe", "eu-exemption"]


@pytest.fixture(autouse=True)
def among_the_stored_cases(tmp_path, monkeypatch):
    shutil.copytree(CASES, tmp_path / "cases")
    monkeypatch.chdir(tmp_path / "cases")
    sensor = Path("exhibit.yaml").read_text("utf-8")
    Path("../bad.yaml").write_text(sensor.replace("100 mW", "100"), "utf-8")
    Path("../warned.yaml").write_text(sensor.replace("tune_up: 0 dB,", ""), "utf-8")
    Path("../close.yaml").write_text(sensor.replace("20 cm", "5 mm"), "utf-8")
    Path("../misprinted.yaml").write_text(sensor.replace("0.0199", "0.0099"), "utf-8")


def status_of_exit(cli, *arguments):
    with pytest.raises(SystemExit) as stopped:
        cli(*arguments)
    return stopped.value.code


@pytest.mark.parametrize("command", FLAGS)
def test_every_command_keeps_its_flags(command, cli, capsys):
    assert status_of_exit(cli, command, "--help") == 0
    assert set(FLAGS[command].split()) <= set(re.findall(r"-[\w-]+", capsys.readouterr().out))


def test_the_version_is_printed(cli, capsys):
    assert status_of_exit(cli, "--version") == 0
    assert capsys.readouterr().out == f"rf-exposure {__version__}\n"


@pytest.mark.parametrize("arguments", ["", "nonsense", "check", "verify", "build v06.yaml -j 0", "check v06.yaml --js"])
def test_bad_usage_exits_2(arguments, cli):
    assert status_of_exit(cli, *arguments.split()) == 2


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("check router.yaml", 0),
        ("check ../warned.yaml", 0),
        ("check ../warned.yaml --strict", 1),
        ("check issue-5.yaml --strict", 0),
        ("check ../close.yaml", 1),
        ("check router.yaml too-strong.yaml", 1),
        ("check too-strong.yaml ../bad.yaml", 2),
        ("check absent.yaml", 2),
        ("build router.yaml --format csv", 0),
        ("build ../warned.yaml --format csv --strict", 1),
        ("build too-strong.yaml --format csv", 1),
        ("build ../bad.yaml --format csv", 2),
        ("build router.yaml --format odt", 2),
        ("audit exhibit.yaml --lab lab.yaml", 0),
        ("audit ../misprinted.yaml", 1),
        ("audit ../bad.yaml", 2),
        ("audit tables/gateway.csv --rules fcc,ised --distance 20cm --population occupational", 0),
        ("verify router.yaml", 2),
        ("verify absent.pdf", 2),
        ("rules", 0),
        ("rules bands", 0),
        ("rules fcc --at 915MHz", 0),
        *((f"rules {name}", 0) for name in [*RULES, "icnirp-2020", "ised", "eu", "fcc-mpe-general"]),
        ("rules nonsense", 2),
        ("new router", 2),
    ],
)
def test_exit_statuses(arguments, status, cli):
    assert cli(*arguments.split()).code == status


@pytest.mark.parametrize(("fault", "status"), [(OSError(errno.ENOSPC, "No space left"), 3), (KeyboardInterrupt(), 130)])
def test_a_full_disk_exits_3_and_an_interruption_130(fault, status, cli, monkeypatch):
    def stop(*_):
        raise fault

    monkeypatch.setattr(os, "replace", stop)
    assert cli("new", "fresh").code == status


def test_check_takes_a_folder_and_writes_for_ci(cli):
    shown = cli("check", ".", "--json", "--lab", "lab.yaml", "--junit", "../junit.xml", "--summary", "../summary.md")
    cases = sorted(path.name for path in CASES.glob("*.yaml") if path.name != "lab.yaml")
    assert (shown.code, [one["case"] for one in json.loads(shown.out)]) == (1, cases)
    junit = ElementTree.parse("../junit.xml")
    assert (len(junit.findall(".//testcase")), len(junit.findall(".//failure"))) == (len(cases), 1)
    assert "too-strong" in Path("../summary.md").read_text("utf-8")


def test_a_refused_case_keeps_its_json(cli):
    (refused,) = json.loads(cli("check", "../bad.yaml", "--json").out)
    assert (refused["format"], refused["case"], refused["verdict"]) == (1, "bad.yaml", None)
    keys = {"code", "severity", "message", "cure", "file", "line", "field", "cell", "waived"}
    assert keys <= refused["errors"][0].keys()


def test_build_takes_its_flags_and_writes_its_files(cli):
    flags = "--output out --format pdf,docx --format html,csv --draft --worst-only --no-embed --force --jobs 1"
    flags += " --lab lab.yaml --junit out/junit.xml --summary out/summary.md"
    assert cli("build", "v06.yaml", *flags.split(), "--append-to", REPORTS / "unscaled-sar.pdf").code == 0
    names = {f"v06.{suffix}" for suffix in ("pdf", "merged.pdf", "docx", "html", "csv", "json")}
    assert names | {"index.html", "junit.xml", "summary.md"} <= set(os.listdir("out"))
    assert "DRAFT" in Path("out/v06.html").read_text("utf-8")
    assert not PdfReader("out/v06.pdf").attachments
    assert cli("verify", "out/v06.pdf").code == 2
    with open("out/v06.csv", encoding="utf-8-sig", newline="") as file:
        (row,) = csv.DictReader(file)
    assert (row["rule"], row["population"], row["method"]) == ("fcc-kdb447498-v06", "general", "v06-a")
    assert {"transmitter", "mode", "value", "limit", "ratio", "verdict", "threshold_mw"} <= row.keys()


def test_audit_keeps_its_json(cli):
    (claim,) = json.loads(cli("audit", "../misprinted.yaml", "--json").out)[0]["claims"]
    keys = {"rule", "population", "transmitter", "mode", "field", "printed", "claimed", "computed", "unit", "agrees"}
    assert keys | {"error_db", "unsafe", "changes_verdict", "cause", "other_causes"} <= claim.keys()
    assert (claim["field"], claim["claimed"], claim["agrees"], claim["unsafe"]) == (
        "power_density",
        0.0099,
        False,
        True,
    )


def test_validate_keeps_its_json(cli):
    shown = cli("validate", "--json")
    record = json.loads(shown.out)
    assert (shown.code, record["valid"], record["tables"]["fcc-mpe-general"]) == (0, True, "confirmed")
    assert record["versions"] and all(vector["passed"] for vector in record["vectors"])


@pytest.mark.parametrize("kind", STARTERS)
def test_new_writes_each_kind_of_case(kind, cli):
    assert cli("new", "fresh", "--template", kind).code == 0
    assert cli("new", "fresh.lab.yaml", "--template", "lab").code == 0
    assert cli("check", "fresh.yaml", "--lab", "fresh.lab.yaml").code in (0, 1)


def test_the_schemas_and_templates_are_given_out(cli):
    assert "transmitters" in json.loads(cli("schema").out)["properties"]
    assert "accreditation" in json.loads(cli("schema", "--lab").out)["properties"]
    assert cli("templates", "own").code == 0
    assert cli("build", "v06.yaml", "--format", "html", "--templates", "own").code == 0
