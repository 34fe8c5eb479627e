"""The device's name, model and identifiers, from the labels that a document gives them."""

import re

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.reading.basics import unique
from rf_exposure.reading.ledger import Ledger
from rf_exposure.reading.tables.cells import is_blank
from rf_exposure.reading.vocabulary import meanings_of
from rf_exposure.rules import registry

_LABELS = {
    "name": r"product(?: (?:name|designation))?|(?:equipment|eut|device)(?: (?:name|under test))?"
    r"|产品名称|product description",
    "model": r"(?:test |eut )?model(?: ?/ ?type| (?:name|no|number))?(?:\(s\))?|型号|modell",
    "manufacturer": r"manufacturer(?: ?/ ?factory| name)?|制造商|hersteller",
}
_NEXT_SENTENCE = re.compile(r"(?<=\w{3})\. (?=[A-Z][a-z]+ [a-z])")
_LONGEST = 80
_LINES_SEARCHED = 100  # of each part


def _value_after(label: str, text: str) -> str:
    """What a text gives after a label and a colon, or nothing if that is blank, long, or only another heading."""
    match = re.fullmatch(rf"(?:{label})[. ]*[:：] *(.+)", text, re.IGNORECASE)
    if match is None:
        return ""
    value = _NEXT_SENTENCE.split(match[1])[0].strip()
    if len(value) > _LONGEST or is_blank(value) or meanings_of(value):
        return ""
    return value


def device_of(ledger: Ledger) -> dict[str, Scalar]:
    """The keys under `device`, each from the first line, or row of two cells, that starts with its label."""
    labels = dict(_LABELS)
    for market in registry.markets().values():
        for one in market.identifiers:
            labels[one.key] = rf"{re.escape(one.label)}(?: (?:id|no|number))?"
    found: dict[str, Scalar] = {}
    for part in ledger.parts:
        for line in part.lines[:_LINES_SEARCHED]:
            cells = [text.strip(":： ") for text in unique(item.text for item in line.items)]
            cells = [text for text in cells if text]
            for key, label in labels.items():
                if len(cells) <= 2 and (value := _value_after(label, ": ".join(cells))):
                    found.setdefault(key, Scalar(value, line.place()))
    return {key: found[key] for key in labels if key in found}
