"""What keeps a lab's data its own. Every server here listens on loopback."""

import io
import json
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from pypdf import PdfReader
from support import SAMPLES, SIMPLE, pdf_text
from web_support import running

from rf_exposure.findings import MachineError
from rf_exposure.web.app import MAX_REQUEST_BYTES, make_app
from rf_exposure.web.server import token_for
from rf_exposure.web.work import Setup
from rf_exposure.workers.pool import Pool, TooSlow

TABLE = "Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nSecret,2412,20,3\n"
LOGO = (SAMPLES / "lab/logo.png").read_bytes()


def test_it_listens_on_loopback_and_answers_only_by_that_name(server):
    assert server.address.startswith("http://127.0.0.1:")
    assert server.request("GET", "/", headers={"Host": "localhost:1"}).status == 200
    for host in ("lab.example", "127.0.0.1.lab.example", "localhost.lab.example:80", ""):
        assert server.request("GET", "/", headers={"Host": host}).status == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://lab.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_another_site_is_refused(headers, server):
    assert server.post("check", headers, text=SIMPLE).status == 403
    assert server.post("check", {"Origin": server.address.rstrip("/")}, text=SIMPLE).status == 200


def test_every_answer_has_the_strict_policy_and_is_not_cached(server):
    for answer in (server.request("GET", "/"), server.request("GET", "/none"), server.post("check", text=SIMPLE)):
        policy = answer.headers["Content-Security-Policy"]
        assert policy.startswith("default-src 'none'") and "unsafe" not in policy and "*" not in policy
        assert answer.headers["Cache-Control"] == "no-store"


def test_any_address_but_loopback_gets_a_token_of_its_own():
    assert [token_for(host) for host in ("127.0.0.1", "::1", "localhost")] == [None] * 3
    tokens = {token_for(host) for host in ("0.0.0.0", "::", "192.0.2.1", "lab.example", "")}
    assert len(tokens) == 5 and all(len(token) >= 32 for token in tokens)


def test_with_a_token_nothing_is_answered_without_it():
    client = make_app(Setup(), None, None, "right").test_client()
    for path in ("/", "/?token=wrong", "/?token=é", "/static/main.js"):
        assert client.get(path).status_code == 401
    assert client.post("/check", json={}).status_code == 401
    assert client.get("/", headers={"Authorization": "Bearer right"}).status_code == 200
    shown = client.get("/?token=right")
    assert shown.headers["Location"] == "/" and "HttpOnly" in shown.headers["Set-Cookie"]
    assert client.get("/").status_code == 200
    assert client.post("/check", json={}, headers={"Origin": "http://other.example"}).status_code == 403


@pytest.mark.parametrize(
    ("name", "content", "key"),
    [
        ("table.csv", TABLE.encode(), "transmitters_from: FILE"),
        ("profile.yaml", b"name: Secret\n", "lab: FILE"),
        ("logo.png", LOGO, "lab: {logo: FILE}"),
        ("words.yaml", b"verdicts: {pass: Secret}\n", "lab: {wording: FILE}"),
        ("photo.png", LOGO, "report: {figures: [{file: FILE, caption: Set-up}]}"),
    ],
    ids=["table", "profile", "logo", "wording", "figure"],
)
def test_a_case_names_only_the_files_that_were_sent_with_it(name, content, key, server):
    (server.folder / name).write_bytes(content)
    for path in (name, str(server.folder / name), f"../{server.folder.name}/{name}"):
        text = f"{SIMPLE}{key.replace('FILE', json.dumps(path))}\n"
        answer = server.post("check", text=text)
        assert b"was not sent with the case" in answer.body and b"Secret" not in answer.body
        assert server.post("report", text=text).status == 422
    assert server.ask("check", text=text, files={name: content})["verdict"] == "pass"


def test_a_picture_that_is_sent_cannot_draw_one_of_the_server_s(server):
    (server.folder / "inner.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="20"><text y="15">Secret</text></svg>'
    )
    inner = (server.folder / "inner.svg").as_uri()
    outer = f'<svg xmlns="http://www.w3.org/2000/svg" width="90" height="20"><image href="{inner}"/></svg>'
    answer = server.post("report", text=f"{SIMPLE}lab: {{logo: a.svg}}\n", files={"a.svg": outer.encode()})
    assert answer.status == 422 or "Secret" not in pdf_text(answer.body)


def test_uploads_have_limits(server):
    assert server.request("POST", "/read", headers={"Content-Length": str(MAX_REQUEST_BYTES + 1)}).status == 413
    assert "is larger than" in server.ask("check", text=SIMPLE + "#" * 10_000_001)["errors"][0]["problem"]
    assert "is larger than" in server.ask("open", name="a.yaml", content=b"#" * 10_000_001)["error"]


@pytest.mark.parametrize("body", [b"", b"[", b'{"text": 1}', b'{"files": {"a": "?"}}', b'{"text": "\xff"}'])
def test_a_request_that_cannot_be_read_is_told_so(body, server):
    answer = server.request("POST", "/check", body)
    assert answer.status == 400 and "cannot be read" in json.loads(answer.body)["error"]


@pytest.mark.parametrize("tree", [{"device": None}, {"transmitters": [1, [2]]}, {"": ""}, {"a": "\x00"}])
def test_values_that_no_form_would_send_get_errors(tree, server):
    answer = server.ask("check", text=SIMPLE, tree=tree)
    assert answer["verdict"] is None and answer["errors"]


def test_ten_people_at_once_each_get_their_own_and_nothing_is_stored(server):
    def person(number):
        name = f"Project{number}X"
        text = f"device: {{name: {name}}}\ndistance: 20 cm\ntransmitters_from: table.csv\n"
        files = {"table.csv": TABLE.replace("Secret", name).replace(",20,", f",{number + 30},").encode()}
        verdict = server.ask("check", text=text, files=files)["verdict"]
        pdf = PdfReader(io.BytesIO(server.post("report", text=text, files=files).body))
        page = pdf.pages[0].extract_text()
        return verdict, [other for other in range(10) if f"Project{other}X" in page]

    with ThreadPoolExecutor(10) as people:
        found = list(people.map(person, range(10)))
    # 5026 mW, or 37.01 dBm, reach the limit.
    assert found == [("pass" if number <= 4 else "fail", [number]) for number in range(10)]
    assert server.post("report", text=SIMPLE.replace("Radio", "Project0X"), format="docx").status == 200
    kept = [path for path in server.folder.rglob("*") if path.is_file()]
    assert [path for path in kept if b"Project" in path.read_bytes() or path.suffix in (".pdf", ".docx")] == []


def test_a_task_that_takes_too_long_is_stopped_while_others_go_on():
    with closing(Pool(2, int, seconds=3)) as pool:
        assert [pool.run(abs, -1), pool.run(abs, -2)] == [1, 2]
        stopped = []

        def wait():
            with pytest.raises(TooSlow, match="more than 3 s") as error:
                pool.run(time.sleep, 600)
            stopped.append(error)

        before = [worker.process for worker in pool.workers]
        waiting = threading.Thread(target=wait)
        waiting.start()
        assert pool.run(abs, -3) == 3 and not stopped
        waiting.join()
        assert stopped and sorted(process.is_alive() for process in before) == [False, True]
        assert [pool.run(abs, -4), pool.run(abs, -5)] == [4, 5]


def test_a_worker_that_dies_is_replaced():
    with closing(Pool(1, int, seconds=60)) as pool:
        with pytest.raises(MachineError, match="died"):
            pool.run(exit, 1)
        assert pool.run(abs, -1) == 1


def test_the_server_s_profile_is_applied_and_a_slow_report_is_told_so(tmp_path):
    (tmp_path / "lab.yaml").write_text("name: Example Lab\nlogo: logo.png\nwording: {verdicts: {pass: Complies}}\n")
    (tmp_path / "logo.png").write_bytes(LOGO)
    with running(tmp_path, "--lab", "lab.yaml", "--time-limit", "3") as server:
        assert "<b>Complies.</b>" in server.ask("check", text=SIMPLE)["html"]
        with_its_logo = f"{SIMPLE}report: {{figures: [{{file: logo.png, caption: A}}]}}\n"
        assert "was not sent" in server.ask("check", text=with_its_logo)["html"]
        modes = "".join(f"      - {{name: M{number}, frequency: {900 + number} MHz}}\n" for number in range(4000))
        large = (
            f"device: {{name: A}}\ntransmitters:\n  - name: A\n    eirp: 1 mW\n    distance: 1 m\n    modes:\n{modes}"
        )
        answer = server.post("report", text=large)
        assert answer.status == 503 and b"was stopped" in answer.body
        assert server.ask("check", text=SIMPLE)["verdict"] == "pass"
    assert list((tmp_path / "tmp").iterdir()) == []


def test_a_port_that_is_taken_is_told_with_its_cure(server, cli):
    done = cli("serve", "--no-browser", "--port", server.address.rstrip("/").rpartition(":")[2])
    assert done.code == 3 and "Try another --port" in done.err
