"""Every page of the docs that is referred to exists, and has the heading that is named."""

import re

from support import ROOT

SEARCHED = (
    "README.md",
    "Makefile",
    "docs/*.md",
    "src/**/*",
    "templates/**/*",
    "sample_inputs/**/*",
    "bench/*",
    "scripts/*",
)
TEXT_SUFFIXES = ("", ".md", ".py", ".yaml", ".html", ".css", ".sh")


def anchors_of(page):
    """As GitHub makes them. A comment in a block of code is no heading."""
    prose = re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.DOTALL)
    headings = re.findall(r"^#+ (.*)", prose, flags=re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def references_in(file):
    """Mentions of docs/NAME.md anywhere, and the relative links of a page."""
    text = file.read_text("utf-8")
    for name, anchor in re.findall(r"\b(docs/[\w/-]+\.md)(?:#([\w-]+))?", text):
        yield ROOT / name, anchor
    if file.suffix == ".md":
        for name, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", text):
            yield (file.parent / name if name else file), anchor


def exists(page, anchor):
    return page.exists() and (not anchor or anchor in anchors_of(page))


def test_every_page_and_anchor_that_is_referred_to_exists():
    files = [file for pattern in SEARCHED for file in ROOT.glob(pattern) if file.is_file()]
    references = [(file, *found) for file in files if file.suffix in TEXT_SUFFIXES for found in references_in(file)]
    assert references
    assert [f"{file}: {page.name}#{anchor}" for file, page, anchor in references if not exists(page, anchor)] == []


def test_a_missing_page_and_a_missing_heading_are_noticed(tmp_path):
    page = tmp_path / "page.md"
    page.write_text("# The `report` key\n[a](#the-report-key) [b](#absent) [c](absent.md)")
    assert [exists(*found) for found in references_in(page)] == [True, False, False]
