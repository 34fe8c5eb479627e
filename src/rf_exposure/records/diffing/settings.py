"""Lists the inputs that identify the device and the report, or set how the report looks.

A comparison shows their changes apart from those that bear on the evaluation.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from rf_exposure.model import Case, Image, Instrument, Party, Picture, Revision, Signatory
from rf_exposure.model.settings import ALL_MARKETS
from rf_exposure.records.diffing import words
from rf_exposure.records.diffing.aspects import Aspect, Listing, Statement, field_of, single
from rf_exposure.rules import registry
from rf_exposure.wording.catalogue import built_in

_FORMS = {"appendix": "Appendix", "compact": "Compact", "standalone": "Stand-alone"}
_ROWS = {"all": "All", "worst": "The worst of each transmitter"}


def identifiers(case: Case) -> dict[str, str]:
    """Gives each identifier that the device has, such as its FCC ID, by its label."""
    found = {}
    for market in registry.markets().values():
        for identifier in market.identifiers:
            if case.device.identifier(identifier.key):
                found[str(identifier.label)] = case.device.identifier(identifier.key)
    return found


def _identifier_entries(case: Case) -> dict[str, Statement]:
    return {label: Statement(text, f"{label} {text}") for label, text in identifiers(case).items()}


def _each(text: Callable[[Any], str]) -> Callable[[Sequence[Any]], str]:
    """Gives a function that words a list, from one that words an item."""
    return lambda items: "; ".join(map(text, items))


def _own_words(path: str) -> Callable[[Case], dict[str, Statement]]:
    """Gives a function that lists reworded entries. They are shown by their texts, since their keys are ours."""

    def entries(case: Case) -> dict[str, Statement]:
        texts: Mapping[str, str] = field_of(case, path)
        return {key: Statement(text, text) for key, text in texts.items()}

    return entries


def _image(image: Image) -> str:
    return words.file_content(image.content)


def _signatory(signatory: Signatory) -> str:
    text = words.joined(signatory.role, signatory.name, signatory.title)
    if signatory.signature is not None:
        text = words.joined(text, "with a picture of the signature")
    return text or "Left blank"


def _customer(customer: Party) -> str:
    return words.joined(customer.name, customer.address, customer.contact) or words.NOT_STATED


def _supplied(inputs: Sequence[str]) -> str:
    return ", ".join(built_in()(f"supplied.{name}") for name in inputs).capitalize()


def _supplied_by_the_customer(case: Case) -> str:
    if case.report.customer_supplied is None:
        return words.NOT_STATED
    return _supplied(case.report.customer_supplied) or words.NONE


def _revision(revision: Revision) -> str:
    return words.joined(revision.revision, str(revision.date or ""), revision.change)


def _instrument(instrument: Instrument) -> str:
    text = words.joined(instrument.name, instrument.model, instrument.serial_number)
    if instrument.calibration_due is not None:
        text += f", calibration due {instrument.calibration_due}"
    return text


def _picture(picture: Picture) -> str:
    return words.joined(picture.caption, _image(picture.image))


def _languages(by_market: Mapping[str, Sequence[str]]) -> str:
    texts = []
    for market_id, tags in by_market.items():
        markets = "every market" if market_id == ALL_MARKETS else words.rule_or_market(market_id)
        texts.append(f"{', '.join(tags)} ({markets})")
    return "; ".join(texts) or words.NOT_STATED


def _rule_parts(case: Case) -> str:
    texts = []
    for part in case.report.rule_parts:
        markets = case.report.markets_of_rule_parts.get(part, ())
        if markets:
            part += f" ({', '.join(map(words.rule_or_market, markets))})"
        texts.append(part)
    return "; ".join(texts) or words.NOT_STATED


SETTINGS: list[Aspect[Case] | Listing[Case]] = [
    single("Device", "device.name"),
    single("Model", "device.model"),
    single("Manufacturer", "device.manufacturer"),
    single("Description", "device.description"),
    single("Serial number", "device.serial_number"),
    Listing(
        "Identifier",
        tuple(f"device.{name}" for name in ("other_identifiers", "fcc_id", "ic", "pmn", "hvin", "fvin", "hmn")),
        _identifier_entries,
    ),
    Aspect(
        "Report number",
        ("report.number", "report.numbers"),
        lambda case: case.report.number or words.NOT_STATED,
        meaning=lambda case: case.report.numbers or case.report.number,
    ),
    single("Date of issue", "report.date"),
    single("Replaces report", "report.replaces"),
    single("Revision history", "report.revisions", _each(_revision)),
    single("Title", "report.title"),
    single("Appendix", "report.appendix"),
    single("Section number", "report.prefix"),
    Aspect("Rule parts", ("report.rule_parts", "report.markets_of_rule_parts"), _rule_parts),
    single("Notes", "report.notes", " ".join),
    single("Customer", "report.customer", _customer),
    Aspect("Supplied by the customer", ("report.customer_supplied",), _supplied_by_the_customer),
    single("Date received", "report.received"),
    single("Date of the evaluation", "report.evaluated"),
    single("Place of the evaluation", "report.location"),
    single("Departures from the method", "report.deviations"),
    single("Instruments", "report.equipment", _each(_instrument)),
    single("Pictures", "report.figures", _each(_picture), absent=words.NONE),
    single("Signatories of the report", "report.signatories", _each(_signatory)),
    single("Languages of the manual", "report.manual_languages", _languages),
    single("Draft", "report.draft", words.yes_or_no),
    single("Form", "report.form", lambda form: _FORMS[form]),
    single("Paper", "report.paper"),
    single("First page", "report.first_page"),
    single("Rows printed", "report.rows", lambda rows: _ROWS[rows]),
    single("Limits of both populations printed", "report.both_tiers", words.yes_or_no),
    single("Inputs embedded", "report.embed", words.yes_or_no),
    single("A document for each market", "report.split", words.yes_or_no),
    Listing("Section heading", ("report.headings",), _own_words("report.headings")),
    single("Laboratory", "lab.name"),
    single("Laboratory's address", "lab.address"),
    single("Accreditation", "lab.accreditation"),
    single("Laboratory's signatories", "lab.signatories", _each(_signatory)),
    single("Logo", "lab.logo", _image, absent=words.NONE),
    single("Colour of headings", "lab.accent"),
    single("Laboratory's paper", "lab.paper"),
    single("Laboratory embeds inputs", "lab.embed", words.yes_or_no),
    single("Laboratory issues a document for each market", "lab.split", words.yes_or_no),
    single("Laboratory's languages of the manual", "lab.manual_languages", _languages),
    single("Fonts", "lab.fonts", _each(words.file_content), absent=words.NONE),
    single("Word template", "lab.reference_docx", words.file_content, absent=words.NONE),
    Listing("Laboratory's own wording", ("lab.wording",), _own_words("lab.wording")),
]
