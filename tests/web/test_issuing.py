"""Issuing, through the server's addresses. The manager's signature is a picture that reads Squiggle."""

import io
import json
import zipfile

import pytest
from jobs_support import SIGNATURE, InProcess, write_profile
from signing_support import PASSPHRASE, key_file
from support import SIMPLE, pdf_text
from werkzeug.exceptions import TooManyRequests

from rf_exposure import folders
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.web.examples import marked
from rf_exposure.web.issuing.guesses import Guesses

CASE = f"{SIMPLE}report: {{number: TR-7, form: compact}}\n"
GATEWAY = (folders.STARTERS / "gateway.yaml").read_text("utf-8")
WITH_A_QUESTION = b"Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nb,2412,20,3\n\nA 6 dBi antenna is sold too.\n"


def lab(tmp_path, with_a_key, **options):
    (tmp_path / "jobs").mkdir()
    write_profile(tmp_path / "jobs", with_a_key)
    return InProcess((tmp_path / "jobs").resolve(), **options)


def issue(jobs, work, *passphrases, options=None):
    seen = jobs.post("/issue/plan", options, **work).json["seen"]
    return jobs.post("/issue", options, work=work, seen=seen, passphrases=passphrases)


def test_only_the_issued_report_bears_the_signature_and_it_is_kept_unchanged(tmp_path, cli):
    jobs = lab(tmp_path, with_a_key=False)
    work = jobs.new(CASE)
    assert "Squiggle" not in pdf_text(jobs.post("/report", **work).data)
    assert b"data:image/svg" not in jobs.post("/report", **work, format="html").data
    issued = issue(jobs, work).data
    assert "Squiggle" in pdf_text(issued) and (jobs.folder / "radio.issued/1/TR-7.pdf").read_bytes() == issued
    assert not jobs.lines()[work["job"]]["edited_since"]

    work["text"] = jobs.save(work, work["text"].replace("20 dBm", "21 dBm"))["text"]
    assert jobs.lines()[work["job"]]["edited_since"]
    assert "Squiggle" not in pdf_text(jobs.post("/report", **work).data)
    assert issue(jobs, work).data != issued
    assert jobs.post("/issue/file", job=work["job"], serial=1, name="TR-7.pdf").data == issued
    (jobs.folder / "radio.issued/1/TR-7.pdf").write_bytes(issued + b" ")
    assert "has been changed" in jobs.post("/issue/file", job=work["job"], serial=1, name="TR-7.pdf").json["error"]


def test_with_no_folder_the_server_s_signature_needs_issuing_too(tmp_path):
    write_profile(tmp_path, with_a_key=False)
    jobs, work = InProcess(None, tmp_path / "lab.yaml"), {"text": CASE}
    assert "Squiggle" not in pdf_text(jobs.post("/report", **work).data)
    assert "Squiggle" in pdf_text(issue(jobs, work).data)


def test_a_signature_or_a_key_is_not_given_out_as_another_file(tmp_path):
    jobs = lab(tmp_path, with_a_key=True)
    work = jobs.new(SIMPLE)
    for name in ("manager.svg", "manager.p12"):
        named = work | {"text": f"{work['text']}report: {{figures: [{{file: lab.files/{name}}}]}}\n"}
        assert jobs.post("/report", **named).status_code == 422
        with zipfile.ZipFile(io.BytesIO(jobs.post("/case", **named).data)) as archive:
            assert SIGNATURE not in map(archive.read, archive.namelist()) and "p12" not in str(archive.namelist())


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (marked(GATEWAY).replace("name: My gateway", "name: Hub 7", 1), "example value"),
        (GATEWAY, "example value"),
        ("device: {name: Radio}\ndistance: 20 cm\ntransmitters_from: power.csv\n", "1 open question"),
        (f"{SIMPLE}report: {{draft: true}}\n", "a draft"),
    ],
    ids=["marked examples", "a starter from new", "a question", "a draft"],
)
def test_a_job_that_is_not_ready_is_not_issued(text, said, tmp_path):
    jobs = lab(tmp_path, with_a_key=False)
    work = jobs.new(text, **{"power.csv": WITH_A_QUESTION})
    answer = issue(jobs, work)
    assert answer.status_code == 422 and said in answer.json["error"]
    assert not list(jobs.folder.glob("*.issued"))


def test_what_has_changed_since_the_plan_was_shown_is_not_issued(tmp_path):
    jobs = lab(tmp_path, with_a_key=False)
    work = jobs.new(CASE)
    seen = jobs.post("/issue/plan", **work).json["seen"]
    profile = jobs.folder / "lab.yaml"
    profile.write_text(profile.read_text().replace("Example Labs", "Other Labs"))
    assert "has changed" in jobs.post("/issue", work=work, seen=seen).json["error"]
    jobs.save(work, work["text"].replace("20 dBm", "40 dBm"))
    assert "not what this page shows" in jobs.post("/issue", work=work, seen=seen).json["error"]


def test_each_key_needs_its_passphrase_which_is_kept_nowhere(tmp_path, cli):
    jobs = lab(tmp_path, with_a_key=True)
    (jobs.folder / "lab.files/engineer.p12").write_bytes(key_file("Test engineer", "another one"))
    with (jobs.folder / "lab.yaml").open("a") as profile:
        profile.write("  - {role: Evaluated by, signing_key: lab.files/engineer.p12}\n")
    work = jobs.new(CASE)
    assert issue(jobs, work).status_code == issue(jobs, work, PASSPHRASE).status_code == 422
    assert issue(jobs, work, PASSPHRASE, "another one").status_code == 200
    done = cli("verify", jobs.folder / "radio.issued/1/TR-7.pdf")
    assert done.code == 0 and "Laboratory manager" in done.out and "Test engineer" in done.out
    assert len(json.loads((jobs.folder / "radio.issued/1/issue.json").read_text())["signed_by"]) == 2
    assert not any(PASSPHRASE.encode() in path.read_bytes() for path in tmp_path.rglob("*") if path.is_file())

    assert "passphrase does not open" in issue(jobs, work, "a guess", "another one").json["error"]
    assert not (jobs.folder / "radio.issued/2").exists()


def test_a_case_that_names_the_manager_s_signature_itself_still_needs_the_passphrase(tmp_path):
    jobs = lab(tmp_path, with_a_key=True)
    work = jobs.new(SIMPLE)
    text = f"{SIMPLE}lab: {{signatories: [{{role: Approved by, signature: lab.files/manager.svg}}]}}\n"
    work["text"] = jobs.save(work, text)["text"]
    assert jobs.post("/issue/plan", **work).json["signers"] == ["Manager (Approved by)"]
    assert issue(jobs, work).status_code == 422


@pytest.mark.parametrize(
    ("peer", "origin", "is_taken"),
    [
        ("192.0.2.7", "http://lab.example", False),
        ("192.0.2.7", "https://lab.example", False),
        ("127.0.0.1", "http://lab.example", False),
        ("127.0.0.1", "https://lab.example", True),
    ],
    ids=["another machine", "a proxy on another machine", "a proxy without TLS", "a proxy with TLS"],
)
def test_a_passphrase_is_taken_only_where_nobody_can_read_it(peer, origin, is_taken, tmp_path):
    """No connection is made: the test client is only told where the request comes from."""
    jobs = lab(tmp_path, with_a_key=True, token="t")
    jobs.client.environ_base["HTTP_AUTHORIZATION"] = "Bearer t"
    work = jobs.new(CASE)
    options = {"headers": {"Host": "lab.example", "Origin": origin}, "environ_overrides": {"REMOTE_ADDR": peer}}
    assert bool(jobs.post("/issue/plan", options, **work).json["obstacles"]) != is_taken
    assert issue(jobs, work, PASSPHRASE, options=options).status_code == (200 if is_taken else 403)


def test_each_wrong_guess_doubles_the_wait_and_a_right_one_does_not_end_that():
    now = [0.0]
    guesses = Guesses(lambda: now[0])
    for wait_s in (2, 4, 8, 16, 32, 64, 128, 256, 300, 300):
        with pytest.raises(InputError), guesses.one_more():
            raise refusal("wrong-passphrase", "No.", Place())
        now[0] += wait_s - 0.5
        with pytest.raises(TooManyRequests, match="Wait 1 s"), guesses.one_more():
            pytest.fail("It was tried too soon.")
        now[0] += 0.5
        with guesses.one_more():
            pass
