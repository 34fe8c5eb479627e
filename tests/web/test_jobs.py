"""A folder of jobs, through the server's addresses. 20 dBm and 3 dBi pass at 20 cm, and 40 dBm fail."""

import io
import json
import os
import random
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml
from jobs_support import LOGO, SIGNATURE, InProcess, write_profile
from support import SIMPLE, pdf_text

from rf_exposure.findings import MachineError
from rf_exposure.web.jobs import folder as served_folder
from rf_exposure.web.jobs.merging import merged

TABLE = b"Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nb,2412,20,3\n"
FROM_A_TABLE = "device: {name: Radio}\ndistance: 20 cm\ntransmitters_from: tables/power.csv  # the lab's own\n"
NUMBERED = f"{SIMPLE}report: {{number: TR-7/26, date: 2026-12-01}}\n"


@pytest.fixture
def jobs(tmp_path):
    (tmp_path / "jobs").mkdir()
    return InProcess((tmp_path / "jobs").resolve())


def on_disk(jobs, work):
    return (jobs.folder / work["job"]).read_text()


def test_build_makes_of_the_folder_the_reports_that_the_page_gives(jobs, cli, tmp_path):
    first = jobs.new(FROM_A_TABLE, **{"power.csv": TABLE})
    second = jobs.new(FROM_A_TABLE, **{"power.csv": TABLE.replace(b",20,", b",40,")})
    assert (first["job"], second["job"]) == ("radio.yaml", "radio-2.yaml") and "# the lab's own" in first["text"]
    assert cli("build", jobs.folder, "-o", tmp_path / "out", "-j", "1").code == 1
    for work, verdict in ((first, "pass"), (second, "fail")):
        built = tmp_path / "out" / work["job"].replace("yaml", "pdf")
        assert pdf_text(jobs.post("/report", **work).data) == pdf_text(built.read_bytes())
        assert json.loads(built.with_suffix(".json").read_text())["verdict"] == verdict


def test_a_new_job_never_takes_a_file_of_the_folder_for_one_that_was_not_sent(jobs):
    (jobs.folder / "tables").mkdir()
    (jobs.folder / "tables/power.csv").write_bytes(TABLE)
    work = jobs.new(FROM_A_TABLE)
    assert "not among the job's files" in jobs.post("/check", **work).json["errors"][0]["problem"]
    text = jobs.save(work, work["text"], **{"power.csv": TABLE.replace(b",20,", b",40,")})["text"]
    assert jobs.post("/check", **work | {"text": text}).json["verdict"] == "fail"


def test_a_table_that_is_sent_again_leaves_the_earlier_version_its_own(jobs):
    work = jobs.new(FROM_A_TABLE, **{"power.csv": TABLE})
    jobs.save(work, work["text"], **{"power.csv": TABLE.replace(b",20,", b",40,")})
    verdicts = [jobs.post("/check", **work | {"text": text}).json["verdict"] for text in jobs.versions(work["job"])]
    assert verdicts == ["fail", "pass"]


def test_a_case_brings_its_own_profile_and_what_that_names(jobs):
    files = {"own.lab.yaml": b"name: Other Lab\nlogo: art/logo.png\n", "logo.png": LOGO}
    work = jobs.new(f"{SIMPLE}lab: ../labs/own.lab.yaml\n", **files)
    assert "Other Lab" in pdf_text(jobs.post("/report", **work).data)


def test_pictures_wording_and_tables_are_carried_with_their_case(jobs):
    text = (
        "device: {name: Radio}\ndistance: 20 cm\nlab: {logo: a/logo.png, wording: a/words.yaml}\n"
        "transmitters: [{name: A, modes_from: {file: a/power.csv}}]\n"
        "report: {figures: [{file: a/photo.png}], signatories: [{role: By, signature: a/own.svg}]}\n"
    )
    files = {
        "logo.png": LOGO,
        "photo.png": LOGO,
        "own.svg": SIGNATURE,
        "power.csv": TABLE,
        "words.yaml": b"footer: F\n",
    }
    assert jobs.post("/check", **jobs.new(text, **files)).json["verdict"] == "pass"


@pytest.mark.parametrize("name", ["lab.yaml", "x.lab.yaml", "../up.yaml", ".hidden.yaml", "con.yaml", "a" * 400, ""])
def test_any_name_gives_a_job_that_build_finds(name, jobs, cli):
    work = jobs.new(SIMPLE, name)
    assert list(jobs.lines()) == [work["job"]]
    assert len(json.loads(cli("check", jobs.folder, "--json").out)) == 1


def test_every_step_is_a_version_and_typing_within_one_is_not(jobs):
    work = first = jobs.new(SIMPLE)
    for power, step in (("2", "a"), ("21", "a"), ("21 dBm", "a"), ("22 dBm", "b")):
        text = jobs.save(work, first["text"].replace("20 dBm", power), step)["text"]
        work = work | {"text": text}
        assert on_disk(jobs, work) == text
    powers = [yaml.safe_load(text)["transmitters"][0]["power"] for text in jobs.versions(work["job"])]
    assert powers == ["22 dBm", "21 dBm", "20 dBm"]
    assert jobs.post("/jobs/versions", job=work["job"]).json["versions"][0]["change"] == "A, power: 21 dBm → 22 dBm"


def test_a_job_keeps_the_encoding_and_line_ends_of_its_file(jobs):
    (jobs.folder / "old.yaml").write_bytes(f"# Prüfung\n{SIMPLE}".replace("\n", "\r\n").encode("cp1252"))
    work = jobs.post("/jobs/open", job="old.yaml").json
    jobs.save(work, work["text"].replace("20 dBm", "21 dBm"))
    expected = f"# Prüfung\n{SIMPLE}".replace("20 dBm", "21 dBm").replace("\n", "\r\n").encode("cp1252")
    assert (jobs.folder / "old.yaml").read_bytes() == expected


def test_changes_to_different_values_are_both_kept(jobs):
    work = jobs.new(SIMPLE)
    (jobs.folder / work["job"]).write_text(f"# By an editor\n{work['text'].replace('3 dBi', '5 dBi')}")
    answer = jobs.save(work, work["text"].replace("20 dBm", "21 dBm"))
    assert not answer["conflict"] and answer["text"] == on_disk(jobs, work)
    assert all(part in answer["text"] for part in ("# By an editor", "5 dBi", "21 dBm"))


def test_changes_to_one_value_are_not_written_over_and_both_stay_as_versions(jobs):
    work = jobs.new(SIMPLE)
    theirs, mine = (work["text"].replace("20 dBm", power) for power in ("40 dBm", "10 dBm"))
    (jobs.folder / work["job"]).write_text(theirs)
    assert jobs.save(work, mine) == {"text": theirs, "conflict": True, "their_change": "A, power: 20 dBm → 40 dBm"}
    assert on_disk(jobs, work) == theirs and jobs.versions(work["job"]) == [mine, theirs, work["text"]]


@pytest.mark.parametrize(
    ("mine", "theirs"),
    [
        ("m: [{name: b, p: 2}, {name: a, p: 1}]", "m: [{name: a, p: 9}, {name: b, p: 2}]"),
        ("m: [{name: b, p: 2}]", "m: [{name: a, p: 9}, {name: b, p: 2}]"),
        ("m: [{name: c, p: 1}, {name: b, p: 2}]", "m: [{name: a, p: 9}, {name: b, p: 2}]"),
        ("m: [", "m: [{name: a, p: 9}, {name: b, p: 2}]"),
        ("m: [{name: a, p: 1}, {name: b, p: 3}] # mine", "m: [{name: a, p: 9}, {name: b, p: 2}] # theirs"),
    ],
    ids=["moved", "removed", "renamed", "half written", "two comments"],
)
def test_an_edit_is_never_put_on_a_row_that_it_may_not_be_about(mine, theirs):
    assert merged("m: [{name: a, p: 1}, {name: b, p: 2}]\n", f"{mine}\n", f"{theirs}\n") is None


def test_no_merge_loses_a_change():
    chance = random.Random(21)
    base = {f"k{number}": "0" for number in range(6)}
    for _ in range(200):
        mine, theirs = ({key: chance.choice("0000012") for key in base} for _ in range(2))
        text = merged(*(yaml.safe_dump(one) for one in (base, mine, theirs)))
        clash = any({mine[key], theirs[key]} == {"1", "2"} for key in base)
        assert (text is None) == clash
        if not clash:
            assert yaml.load(text, yaml.BaseLoader) == {key: max(mine[key], theirs[key]) for key in base}


def test_eight_people_who_save_at_once_all_keep_their_change(jobs):
    work = jobs.new(SIMPLE)
    pages = [InProcess(jobs.folder) for _ in range(8)]  # an app cannot be set up in several threads at once

    def person(number):
        return pages[number].save(work, f"{work['text']}x_{number}: here\n")["conflict"]

    with ThreadPoolExecutor(8) as people:
        assert not any(people.map(person, range(8)))
    assert on_disk(jobs, work).count(": here") == 8


def test_a_save_that_breaks_off_leaves_the_case_as_it_was(jobs, monkeypatch):
    work = jobs.new(SIMPLE)

    def disk_full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", disk_full)
    assert "No space left" in jobs.save(work, "changed")["error"]
    with pytest.raises(MachineError):
        served_folder.write(jobs.folder, work["job"], b"changed")
    assert on_disk(jobs, work) == work["text"] and not list(jobs.folder.rglob("*.partial"))


@pytest.mark.parametrize("job", ["../secret.yaml", "link.yaml", "sub/../../secret.yaml", "..\\secret.yaml", "lab.yaml"])
def test_nothing_outside_the_folder_is_opened_or_saved(job, jobs, tmp_path):
    secret = tmp_path / "secret.yaml"
    secret.write_text(SIMPLE.replace("Radio", "Secret"))
    (jobs.folder / "link.yaml").symlink_to(secret)
    for name in (job, str(secret)):
        for address in ("/jobs/open", "/jobs/revise", "/jobs/save"):
            answer = jobs.post(address, job=name, base=secret.read_text(), text="changed")
            assert answer.status_code == 422 and b"Secret" not in answer.data
    assert "Secret" in secret.read_text() and "Secret" not in json.dumps(jobs.lines())


@pytest.mark.parametrize("path", ["../secret.csv", "ABSOLUTE", "link.csv", "linked/secret.csv"])
def test_a_job_names_no_file_outside_the_folder(path, jobs, tmp_path):
    (tmp_path / "secret.csv").write_bytes(TABLE.replace(b"\nb,", b"\nSecret,"))
    (jobs.folder / "link.csv").symlink_to(tmp_path / "secret.csv")
    (jobs.folder / "linked").symlink_to(tmp_path)
    text = FROM_A_TABLE.replace("tables/power.csv", path.replace("ABSOLUTE", str(tmp_path / "secret.csv")))
    work = jobs.new(SIMPLE) | {"text": text}
    assert "outside the folder" in jobs.post("/check", **work).json["errors"][0]["problem"]
    jobs.post("/jobs/new", **work)
    assert b"Secret" not in jobs.post("/case", **work).data
    assert not any(b"Secret" in one.read_bytes() for one in jobs.folder.glob("*.files/*"))


def test_nothing_is_written_through_a_link(jobs, tmp_path):
    work = jobs.new(FROM_A_TABLE)
    (tmp_path / "elsewhere").mkdir()
    (jobs.folder / "radio.files").symlink_to(tmp_path / "elsewhere")
    assert "outside the folder" in jobs.save(work, work["text"], **{"power.csv": TABLE})["error"]
    assert list((tmp_path / "elsewhere").iterdir()) == []


def test_the_list_follows_the_case_its_table_and_the_profile(jobs):
    work = jobs.new(FROM_A_TABLE + NUMBERED.splitlines()[-1], **{"power.csv": TABLE})
    (jobs.folder / "broken.yaml").write_text("device: {name: Half}\n")
    lines = jobs.lines()
    assert [lines["radio.yaml"][key] for key in ("device", "number", "date")] == ["Radio", "TR-7/26", "2026-12-01"]
    assert (lines["radio.yaml"]["verdict"], lines["broken.yaml"]["verdict"]) == ("pass", "error")
    (jobs.folder / "radio.files/power.csv").write_bytes(TABLE.replace(b",20,", b",40,"))
    assert InProcess(jobs.folder).lines()[work["job"]]["verdict"] == "fail"
    (jobs.folder / "lab.yaml").write_text("paper: Scroll\n")
    assert jobs.lines()[work["job"]]["verdict"] == "error"


def test_a_revision_has_its_own_files_and_no_number_and_shows_what_changed(jobs):
    original = jobs.new(FROM_A_TABLE + NUMBERED.splitlines()[-1], **{"power.csv": TABLE})
    copy = jobs.post("/jobs/revise", job=original["job"]).json
    work = {"name": copy["job"], "job": copy["job"], "text": copy["text"]}
    assert "TR-7" not in copy["text"] and "lab: lab.yaml" in copy["text"]
    (jobs.folder / "radio-2.files/power.csv").write_bytes(TABLE.replace(b",3\n", b",5.5\n"))
    html = jobs.post("/jobs/changes", **work).json["html"]
    assert "+2.50" in html and "has not been issued" in html
    assert "5.5" in pdf_text(jobs.post("/jobs/change-record", **work).data)


@pytest.mark.parametrize("in_a_folder", [True, False])
def test_the_downloaded_case_builds_elsewhere_and_is_named_by_its_number(in_a_folder, jobs, cli, tmp_path):
    write_profile(jobs.folder, with_a_key=True)
    text = FROM_A_TABLE + NUMBERED.splitlines()[-1]
    work = jobs.new(text, **{"power.csv": TABLE}) if in_a_folder else {"text": text, "files": {"power.csv": TABLE}}
    answer = jobs.post("/case", **work)
    assert "TR-7-26.zip" in answer.headers["Content-Disposition"]
    assert "TR-7-26.pdf" in jobs.post("/report", **work).headers["Content-Disposition"]
    with zipfile.ZipFile(io.BytesIO(answer.data)) as archive:
        assert not [name for name in archive.namelist() if "manager" in name]
        archive.extractall(tmp_path / "unpacked")
    assert cli("check", tmp_path / "unpacked").code == 0
