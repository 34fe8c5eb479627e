"""A report rendered as HTML, read back part by part as its reader sees it."""

import html
import re

from support import squeezed

from rf_exposure import build_report


def _text(markup):
    run_on = re.sub(r"</?(?:span|b|i|sub|sup)\b[^>]*>", "", markup)
    return squeezed(html.unescape(re.sub(r"<[^>]+>", " ", run_on))).strip()


def _all(pattern, markup):
    return re.findall(pattern, markup, flags=re.DOTALL)


class Page:
    def __init__(self, found, folder):
        path, _ = build_report(found, folder / "report.html")
        self.markup = path.read_text("utf-8").partition("<body")[2].partition(">")[2]

    def _section(self, key):
        (markup,) = _all(rf'<section class="{key}">(.*?)</section>', self.markup)
        return markup

    def text(self, section=None):
        return _text(self.markup if section is None else self._section(section))

    def lines(self, section):
        """The cells of each line of each table of data in a section."""
        bodies = "".join(_all(r"<tbody>(.*?)</tbody>", self._section(section)))
        return [[_text(cell) for cell in _all(r"<td[^>]*>(.*?)</td>", line)] for line in _all(r"<tr.*?</tr>", bodies)]

    @property
    def banner(self):
        return _text(_all(r'<p class="verdict [^"]*">(.*?)</p>', self._section("summary"))[0])

    @property
    def banner_style(self):
        return _all(r'<p class="verdict ([^"]*)">', self._section("summary"))[0]

    @property
    def outcome(self):
        """The last line of the worked example."""
        return _text(" ".join(_all(r'<p class="outcome">(.*?)</p>', self._section("results"))))

    @property
    def conclusion(self):
        return self.text("conclusion")

    def manual(self, language="en"):
        return _text(" ".join(_all(rf'<p lang="{language}"[^>]*>(.*?)</p>', self._section("conclusion"))))
