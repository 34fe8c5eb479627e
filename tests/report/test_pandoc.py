"""Which pandoc makes the Word file."""

import os

import docx
import pypandoc
import pytest

from rf_exposure import InputError, build_report

NEWER_PANDOC = """#!/bin/sh
if [ "$1" = --version ]; then echo "pandoc 99.0"; exit 0; fi
echo "The newer pandoc was run." >&2
exit 1
"""


@pytest.fixture
def newer_pandoc(folder, monkeypatch):
    """Puts a pandoc of a later version first on the PATH. It converts nothing."""
    program = folder / "pandoc"
    program.write_text(NEWER_PANDOC)
    program.chmod(0o755)
    monkeypatch.setenv("PATH", str(folder), prepend=os.pathsep)
    monkeypatch.delenv("PYPANDOC_PANDOC", raising=False)
    pypandoc.clean_pandocpath_cache()
    yield program
    pypandoc.clean_pandocpath_cache()


def test_the_pinned_pandoc_wins_over_a_newer_one_and_the_environment_is_not_changed(newer_pandoc):
    assert pypandoc.get_pandoc_path() == "pandoc"  # by itself it takes the one on the PATH
    before = dict(os.environ)
    build_report("a.yaml", "a.docx")
    assert docx.Document("a.docx").tables and dict(os.environ) == before


def test_a_pandoc_that_the_user_names_is_used(newer_pandoc, monkeypatch):
    monkeypatch.setenv("PYPANDOC_PANDOC", str(newer_pandoc))
    with pytest.raises(InputError, match="The newer pandoc was run"):
        build_report("a.yaml", "a.docx")
