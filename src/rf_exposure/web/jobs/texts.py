"""A case's text and its values, also where the case is half written and cannot be judged."""

from typing import Any

from rf_exposure.case.document.files import decode
from rf_exposure.case.document.nodes import as_typed
from rf_exposure.case.document.parser import parse
from rf_exposure.case.document.problems import Problems
from rf_exposure.findings import InputError


def text_of(content: bytes) -> str:
    """Decodes a case as the command line does. What that would refuse is still shown, so that it can be mended."""
    try:
        return decode(content, "", Problems())
    except InputError:
        return content.decode("utf-8", "replace").replace("\r\n", "\n")


def values_of(text: str) -> dict[str, Any] | None:
    """Gives the values of a case or a profile, or None unless it is a mapping in which every value can be kept."""
    problems = Problems()
    try:
        values = as_typed(parse(text, "", problems))
    except InputError:
        return None
    if problems.errors or not isinstance(values, dict):
        return None
    return values


def mappings_in(value: Any) -> list[dict[str, Any]]:
    """Lists the mappings that a key holds. One may stand without brackets."""
    if isinstance(value, dict):
        return [value]
    if isinstance(value, list):
        return [item for item in value if isinstance(item, dict)]
    return []


def text_at(values: dict[str, Any] | None, section: str, key: str) -> str:
    """Gives a text such as the device's name, or nothing. The report numbers of several markets are listed."""
    for mapping in mappings_in((values or {}).get(section)):
        value = mapping.get(key, "")
        if isinstance(value, dict):
            return ", ".join(str(one) for one in value.values())
        if isinstance(value, str):
            return value
    return ""
