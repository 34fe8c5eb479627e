"""A lab's profile and pictures, and a tab on a workbench that serves a folder."""

import io
from contextlib import contextmanager

from PIL import Image

PROFILE = """\
# Kept by the quality manager.
name: Example Labs   # as on the certificate
address: |-
  Street
  Town
# Who signs:
signatories:
  - {role: Approved by, title: Laboratory manager}
x-reviewed: yearly
"""


def picture_file(colour, size=(120, 40)):
    content = io.BytesIO()
    Image.new("RGB", size, colour).save(content, "PNG")
    return content.getvalue()


@contextmanager
def tab(browser, address):
    """A script error or a breach of the content policy fails the test."""
    context = browser.new_context(viewport={"width": 1280, "height": 720})
    page = context.new_page()
    page.set_default_timeout(90_000)
    faults = []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    page.goto(address)
    yield page
    context.close()
    assert faults == []
