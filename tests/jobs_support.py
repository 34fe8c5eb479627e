"""A workbench with a folder of jobs: in this process for its addresses, and as the real command for a browser."""

import base64
import json
import subprocess
import sys

from signing_support import key_file
from support import SAMPLES

from rf_exposure.web.app import make_app
from rf_exposure.web.work import Setup

SIGNATURE = b'<svg xmlns="http://www.w3.org/2000/svg" width="120" height="30"><text y="20">Squiggle</text></svg>'
LOGO = (SAMPLES / "lab/logo.png").read_bytes()


def write_profile(folder, with_a_key):
    """The manager has a signature, whose picture reads Squiggle."""
    (folder / "lab.files").mkdir(exist_ok=True)
    (folder / "lab.files/manager.svg").write_bytes(SIGNATURE)
    (folder / "lab.files/logo.png").write_bytes(LOGO)
    key = ""
    if with_a_key:
        (folder / "lab.files/manager.p12").write_bytes(key_file("Laboratory manager"))
        key = ", signing_key: lab.files/manager.p12"
    (folder / "lab.yaml").write_text(
        "name: Example Labs\nlogo: lab.files/logo.png\nsignatories:\n"
        f"  - {{role: Approved by, title: Manager, signature: lab.files/manager.svg{key}}}\n"
    )


class _NoWorkers:
    def run(self, task, *arguments):
        return task(*arguments)


class InProcess:
    def __init__(self, folder, lab=None, token=None):
        self.folder = folder
        self.client = make_app(Setup(lab, None, folder), _NoWorkers(), _NoWorkers(), token).test_client()

    def post(self, address, options=None, **sent):
        body = json.dumps(sent, default=lambda content: base64.b64encode(content).decode())
        return self.client.post(address, data=body, content_type="application/json", **(options or {}))

    def new(self, text, name="radio.yaml", **files):
        """Gives the job as a request about it has it."""
        answer = self.post("/jobs/new", name=name, text=text, files=files).json
        return {"name": answer["job"], "job": answer["job"], "text": answer["text"]}

    def save(self, work, text, step="", **files):
        return self.post("/jobs/save", job=work["job"], base=work["text"], text=text, step=step, files=files).json

    def versions(self, job):
        """The texts, the newest first."""
        listed = self.post("/jobs/versions", job=job).json["versions"]
        return [self.post("/jobs/version", job=job, version=one["name"]).json["text"] for one in listed]

    def lines(self):
        lines = self.client.get("/jobs").json["jobs"]
        if any(line["verdict"] == "waiting" for line in lines):
            return self.lines()
        return {line["job"]: line for line in lines}


class Served:
    """The command, which can be killed and started again at the same address."""

    def __init__(self, folder):
        self.folder, self.port = folder, "0"
        self.start()

    def start(self):
        command = [sys.executable, "-m", "rf_exposure", "serve", self.folder, "--port", self.port, "--no-browser"]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
        self.address = self.process.stdout.readline().split()[-1]
        self.port = self.address.rstrip("/").rpartition(":")[2]

    def stop(self, kill=False):
        self.process.kill() if kill else self.process.terminate()
        self.process.wait()
        self.process.stdout.close()
