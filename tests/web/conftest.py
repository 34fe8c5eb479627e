import os
import shutil

import pytest
from web_support import Workbench, running

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """The real command. Its folder holds files that no case from a browser may reach."""
    folder = tmp_path_factory.mktemp("server")
    with running(folder) as client:
        yield client


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    path = next(filter(None, map(shutil.which, BROWSERS)), None)
    if path is None and os.environ.get("RF_EXPOSURE_NEEDS_BROWSER"):
        pytest.fail("Chromium is not on PATH.")
    if path is None:
        pytest.skip("The workbench was not tried in a browser: Chromium is not on PATH.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def bench(browser, server):
    """A new tab. A script error, a breach of the content policy or a request elsewhere fails the test."""
    context = browser.new_context(viewport={"width": 1280, "height": 720})
    page = context.new_page()
    page.set_default_timeout(90_000)
    faults = []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    page.on("request", lambda sent: sent.url.startswith((server.address, "data:", "blob:")) or faults.append(sent.url))
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(server.address)
    yield Workbench(page)
    context.close()
    assert faults == []
