import logging
import shutil
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings
from support import SIMPLE

from rf_exposure import folders
from rf_exposure.cli.main import main
from rf_exposure.rules import registry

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


@pytest.fixture
def markets(tmp_path, monkeypatch):
    """Gives the product a copy of its markets' folders, which the test may change."""
    shutil.copytree(folders.MARKETS, tmp_path / "markets")
    monkeypatch.setattr(folders, "MARKETS", tmp_path / "markets")
    registry.forget()
    yield folders.MARKETS
    registry.forget()


@pytest.fixture
def corrupt(markets):
    """Rewrites one file of the rule data, named as `fcc-mpe` or `fcc/market`."""

    def rewrite(name, change):
        (path,) = markets.glob(f"**/{name}.yaml")
        path.write_text(change(path.read_text("utf-8")), "utf-8")
        registry.forget()

    return rewrite
