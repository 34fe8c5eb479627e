"""Runs the Python for Windows that set-up.sh has prepared, under Wine. Start these tests with `make test-windows`."""

import os
import subprocess
from pathlib import Path

import pytest

TOOLS = Path(__file__).parents[2] / ".tools/windows"
SECONDS_BEFORE_GIVING_UP = 300


class Windows:
    """Starts programs in one folder. They print in code page 1252, as they do into a pipe on a western Windows."""

    def __init__(self, folder, environment):
        self.folder, self.environment = folder, environment

    def start(self, *arguments, stderr=subprocess.PIPE):
        return subprocess.Popen(
            ["wine", TOOLS / "python/python.exe", *arguments],
            cwd=self.folder,
            env=self.environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=stderr,
            encoding="cp1252",
        )

    def python(self, *arguments, typed=""):
        process = self.start(*arguments)
        out, err = process.communicate(typed, SECONDS_BEFORE_GIVING_UP)
        return subprocess.CompletedProcess(arguments, process.returncode, out, err)

    def run(self, *arguments, typed=""):
        return self.python("-m", "rf_exposure", *arguments, typed=typed)

    def end_every_program(self):
        """Ends the programs of our own Wine folder, and no others."""
        subprocess.run(["wineserver", "--kill"], env=self.environment, check=False)
        subprocess.run(["wineserver", "--wait"], env=self.environment, check=True)


@pytest.fixture
def windows(tmp_path):
    """The working folder has a space and Chinese in its name, as a lab's may."""
    folder = tmp_path / "lab 实验室"
    folder.mkdir()
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
    environment |= {"WINEPREFIX": str(TOOLS / "wine"), "WINEDEBUG": "-all", "LC_ALL": "C.UTF-8"}
    machine = Windows(folder, environment)
    yield machine
    machine.end_every_program()
