import logging
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings
from support import SIMPLE

from rf_exposure.cli.main import main

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=120, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def no_unexpected_log(caplog, monkeypatch):
    """A missing image, glyph or CSS property is only ever logged."""
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
    yield
    records = [record for record in caplog.get_records("call") if record.levelno >= logging.WARNING]
    assert [record.getMessage() for record in records if "font cache" not in record.getMessage()] == []


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working folder, with a simple case in it as a.yaml."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.yaml").write_text(SIMPLE)
    return tmp_path


@pytest.fixture
def cli(capsys):
    def run(*arguments):
        code = main(list(map(str, arguments)))
        out, err = capsys.readouterr()
        return SimpleNamespace(code=code, out=out, err=err)

    return run
