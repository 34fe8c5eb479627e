"""Finding the exposure chapter of a long test report, from the plain text of its pages."""

import re

SUBJECT = re.compile(
    r"exposure|\bMPE\b|SAR\s+(?:test\s+|evaluation\s+)?(?:exclusion|exemption)|62311|62479|50663|50665|RSS[-\s]?102"
    r"|\b2\.109[13]\b|\b1\.1310\b|447498|m?W\s*/\s*c?m\s*[2²]|暴露|曝露|ばく露|노출",
    re.IGNORECASE,
)
# On its own this is no sign of the chapter: test reports have many pages on the spectral kind, in dBm for each Hz.
_POWER_DENSITY = re.compile(r"(?<!spectral )power\s+density", re.IGNORECASE)
_SPECTRAL = re.compile(r"spectral|\bPSD\b|/\s*\d*\s*[kM]Hz|\bRBW\b", re.IGNORECASE)
_CONTENTS_ENTRY = re.compile(r"^.*?[.…·_]{5} ?\d+\s*$", re.MULTILINE)
_SUBSTANCE = re.compile(r"\d\s*[cm]m\b|\([cm]m\)|W\s*/\s*c?m|V\s*/\s*m\b|\bmW\b|\bdBi\b", re.IGNORECASE)
_DECIMAL = re.compile(r"\d[.,]\d")
_OF_POWERS = re.compile(r"(?:output|conducted|transmit\w*)\s+power|antenna\s+gain|\d\s*dBi\b|\(dBi\)", re.IGNORECASE)


def power_pages(texts: list[str]) -> list[int]:
    """The first page, which names the device, and those that speak of an output power or a gain."""
    found = [0]
    for index, text in enumerate(texts[1:], 1):
        if _OF_POWERS.search(text) or (found[-1] == index - 1 and _runs_on(text)):
            found.append(index)
    return found


def _names_the_subject(text: str) -> bool:
    text = _CONTENTS_ENTRY.sub("", text)
    return bool(SUBJECT.search(text) or (_POWER_DENSITY.search(text) and not _SPECTRAL.search(text)))


def _runs_on(text: str) -> bool:
    """Whether a page holds the rest of a table: figures, and hardly a word."""
    lines = [line for line in text.splitlines() if line.strip()]
    rows = [line for line in lines if len(_DECIMAL.findall(line)) > 1]
    return len(rows) > len(lines) / 2


def _without_running_heads(texts: list[str]) -> list[str]:
    """Takes out the lines that are on most pages, such as the report's title, since they tell no page from another."""
    pages_with: dict[str, int] = {}
    for text in texts:
        for line in {re.sub(r"\d+", "", line) for line in text.splitlines()}:
            pages_with[line] = pages_with.get(line, 0) + 1
    return [
        "\n".join(line for line in text.splitlines() if pages_with[re.sub(r"\d+", "", line)] < 0.8 * len(texts))
        for text in texts
    ]


def chapter_pages(texts: list[str], most: int) -> list[int]:
    """The pages, counted from 0, that speak of exposure, and those after them while a table runs on.

    A mere mention, as in a summary of results, counts only if no page has more.
    """
    named = [index for index, text in enumerate(texts) if _names_the_subject(text)]
    if len(named) > most:
        named = [index for index, text in enumerate(_without_running_heads(texts)) if _names_the_subject(text)] or named
    substantial = [index for index in named if _SUBSTANCE.search(" ".join(texts[index : index + 2]))]
    pages: set[int] = set()
    for index in substantial or named:
        last = min(index + 1, len(texts) - 1)
        while last + 1 < len(texts) and _runs_on(texts[last]) and last - index < most:
            last += 1
        pages.update(range(index, last + 1))
    return sorted(pages)
