"""The keys of a case file and of a lab profile, and the JSON Schema that follows from them."""

import re
from collections.abc import Sequence
from typing import Any, NoReturn

from rf_exposure.case.claimed_sums import CLAIMED_ON_CASE
from rf_exposure.case.document.problems import Unreadable, quoted, suggestion
from rf_exposure.case.document.shapes import (
    Deferred,
    Either,
    Fields,
    ListOf,
    Record,
    Shape,
    Unread,
    Value,
    flag,
    keyword,
    looked_up,
    prose,
    text,
)
from rf_exposure.case.mode_fields import HINTS, MODE_FIELDS, POPULATION_NAMES, quantity, rule_names
from rf_exposure.case.questions import QUESTIONS, STORED_ANSWERS
from rf_exposure.case.values import dates, quantities
from rf_exposure.case.values.cells import cell_range, row_numbers
from rf_exposure.case.wording import WordingShape
from rf_exposure.findings import CODES
from rf_exposure.model import (
    FORMAT,
    SECTIONS,
    SUPPLIED_INPUTS,
    Confirmation,
    Device,
    Instrument,
    Judgement,
    Party,
    Population,
    Revision,
    Waiver,
)
from rf_exposure.model.case import DEFAULT_RULES
from rf_exposure.model.settings import ALL_MARKETS
from rf_exposure.rules import registry
from rf_exposure.wording.catalogue import LANGUAGE_TAG


def _format(typed: str) -> int:
    if typed != str(FORMAT):
        raise Unreadable(f"This version reads format {FORMAT}, not {quoted(typed)}.", "Upgrade rf-exposure.", "format")
    return FORMAT


def _page_number(typed: str) -> int:
    if not re.fullmatch(r"[1-9][0-9]{0,4}", typed):
        raise Unreadable(f"{quoted(typed)} is not a page number.", "Write a whole number from 1.")
    return int(typed)


def _colour(typed: str) -> str:
    if not re.fullmatch(r"#?([0-9a-fA-F]{3}){1,2}", typed):
        raise Unreadable(f"{quoted(typed)} is not a colour.", 'Write it in hexadecimal and in quotes, as "#1f4468".')
    return "#" + typed.removeprefix("#").lower()


def _table_id(typed: str) -> str:
    known = registry.all_tables()
    if typed.casefold() not in known:
        raise Unreadable(f"{quoted(typed)} is not a rule table.", suggestion(typed, known), "unknown-name")
    return typed.casefold()


def _date(description: str) -> Value:
    return Value(dates.date, description)


def _editions() -> Record:
    keys: dict[str, Shape] = {
        market.edition_key: keyword(f"Default {market.edition}.", market.editions)
        for market in registry.markets().values()
        if market.edition_key
    }
    return Record("Editions other than the current ones.", keys)


def _numbers() -> Record:
    numbers: dict[str, Shape] = {market_id: text("That market's report number.") for market_id in registry.markets()}
    return Record("A report number for each market.", numbers)


def _rule_parts() -> Record:
    parts: dict[str, Shape] = {market_id: ListOf(text("That market's rule parts.")) for market_id in registry.markets()}
    return Record("The rule parts of each market.", parts)


def _language_tag(typed: str) -> str:
    tag = typed.casefold().replace("_", "-")
    if not LANGUAGE_TAG.fullmatch(tag):
        raise Unreadable(f"{quoted(typed)} is not the tag of a language.", "Write a tag, such as de, ja or ko.")
    return tag


_LANGUAGE = Value(_language_tag, "Further languages for the manual's sentences, or a list for each market.")


def _languages_by_market() -> Record:
    lists: dict[str, Shape] = {market_id: ListOf(_LANGUAGE) for market_id in registry.markets()}
    return Record("The further languages of each market.", lists)


def languages_by_market(entries: Sequence[str | Fields]) -> dict[str, tuple[str, ...]]:
    """Collects the tags under `manual_languages` by market. A tag that stands by itself is for all markets."""
    found: dict[str, tuple[str, ...]] = {}
    for entry in entries:
        by_market = {ALL_MARKETS: (entry,)} if isinstance(entry, str) else entry
        for market_id, tags in by_market.items():
            found[market_id] = (*found.get(market_id, ()), *tags)
    return found


_MANUAL_LANGUAGES = ListOf(Either(_LANGUAGE, Deferred(_languages_by_market)))
_JUDGEMENTS = ListOf(
    Record(
        "Choices that a rule leaves to the lab. The report prints each that it rests on.",
        {
            "code": looked_up("What is judged.", registry.judgement_codes),
            "reason": prose("Why."),
            "transmitter": text("For this one only."),
        },
        ("code", "reason"),
        lambda fields: Judgement(fields["code"], fields["reason"], fields.get("transmitter"), fields.place),
    ),
    may_be_empty=True,
)
_FORMAT = Value(_format, "The version of this file's format.", {"const": FORMAT})
_SPLIT = keyword("With market, each market gets a document of its own.", ("market", "none"))
_PAPER = keyword("Paper size.", ("A4", "Letter"), {"US Letter": "Letter"})
_TABLE_ID = Value(_table_id, "Rule tables that the lab has checked against the official text.")
_CONFIRMATION = Record(
    "A check, as rf-exposure confirm records it.",
    {
        "table": _TABLE_ID,
        "by": text("Who checked it."),
        "date": _date("When."),
        "edition": text("The text that it was checked against."),
        "digest": text("Of the figures that were checked. The record lapses if they change."),
    },
    ("table", "by", "date", "edition", "digest"),
    lambda fields: Confirmation(**fields, place=fields.place),
)
_SIGNATORY = {
    "role": text("Such as Evaluated by."),
    "name": text("Left blank, it can be written in by hand."),
    "title": text("Job title."),
    "signature": text("A PNG, JPEG or SVG file."),
}
_SIGNATORIES = ListOf(Record("Who signs.", _SIGNATORY))
_SIGNING_KEY = text("A PKCS#12 file (.p12 or .pfx), with which the workbench signs when a job is issued.")
_LAB_SIGNATORIES = ListOf(Record("Who signs.", {**_SIGNATORY, "signing_key": _SIGNING_KEY}))
_NAME_MAP = Unread({"type": "object", "additionalProperties": {"type": "string"}})
_LAYOUTS = ListOf(
    Record(
        "How the lab's files with certain headings are read, as review saves it.",
        {
            "headings": ListOf(text("The headings of one table.")),
            "columns": _NAME_MAP,
            "units": _NAME_MAP,
            "answers": STORED_ANSWERS,
        },
        ("headings",),
    ),
    may_be_empty=True,
)

LAB = Record(
    "A lab profile.",
    {
        "format": _FORMAT,
        "name": text("The lab's name."),
        "address": prose("Its address."),
        "accreditation": prose("Its accreditation, as it is to be printed."),
        "logo": text("A PNG, JPEG or SVG file."),
        "accent": Value(_colour, "The colour of headings and rules.", {"type": "string", "examples": ["#1f4468"]}),
        "paper": _PAPER,
        "signatories": _LAB_SIGNATORIES,
        "wording": WordingShape("Entries of the wording catalogue in place of the built-in, or a file of them."),
        "confirmed_tables": ListOf(Either(_TABLE_ID, _CONFIRMATION), may_be_empty=True),
        "judgements": _JUDGEMENTS,
        "layouts": _LAYOUTS,
        "uncertainty": quantity(quantities.TOLERANCE, "Expanded uncertainty. A thinner margin is flagged.", "1.5 dB"),
        "split": _SPLIT,
        "manual_languages": _MANUAL_LANGUAGES,
        "embed": flag("Whether PDFs carry their inputs and results. Default true."),
        "fonts": ListOf(text("Font files for characters that the built-in typeface lacks.")),
        "reference_docx": text(
            "The lab's Word template, whose cover, styles, header and footer the Word output takes."
        ),
    },
    hints={"accent_colour": "accent", "accent_color": "accent", "colour": "accent", "color": "accent"},
    takes_anchors=True,
)

_REPORT = Record(
    "How the document is titled, numbered and laid out.",
    {
        "appendix": text("The appendix letter. Default A."),
        "prefix": text("The numbering prefix, such as 3.1, if this is a section of a larger report."),
        "title": text("The heading."),
        "number": Either(text("The report number, or one for each market."), Deferred(_numbers)),
        "date": _date("The date of issue."),
        "paper": _PAPER,
        "form": keyword(
            "An appendix, a short one, or a report that stands alone.",
            ("appendix", "compact", "standalone"),
            {"stand-alone": "standalone"},
        ),
        "split": _SPLIT,
        "manual_languages": _MANUAL_LANGUAGES,
        "equipment": ListOf(
            Record(
                "The instruments that exposure was measured with.",
                {
                    "name": text("What it is, such as Field probe."),
                    "model": text("Its maker and model."),
                    "serial_number": text("Its serial number."),
                    "calibration_due": _date("The last day on which its calibration holds."),
                },
                ("name",),
                lambda fields: Instrument(**fields, place=fields.place),
            )
        ),
        "figures": ListOf(
            Record(
                "Pictures, such as of the set-up.",
                {"file": text("A PNG, JPEG or SVG file."), "caption": text("What it shows.")},
                ("file",),
            )
        ),
        "first_page": Value(_page_number, "The number of the first page.", {"type": "integer", "minimum": 1}),
        "draft": flag("Puts a watermark on every page."),
        "rows": keyword("With worst, tables keep only each transmitter's worst rows.", ("all", "worst")),
        "both_tiers": flag("Prints the limits of both populations."),
        "embed": flag("Whether the PDF carries its inputs and results."),
        "rule_parts": ListOf(
            Either(
                text("The rule parts that call for the evaluation, or a list for each market."), Deferred(_rule_parts)
            )
        ),
        "notes": ListOf(prose("Free notes.")),
        "headings": Record(
            "Section headings, in place of the built-in.", {key: text("A heading.") for key in SECTIONS}
        ),
        "signatories": _SIGNATORIES,
        "customer": Record(
            "The customer.",
            {"name": text("Name."), "address": prose("Address."), "contact": prose("Contact.")},
            make=lambda fields: Party(**fields),
        ),
        "customer_supplied": ListOf(keyword("Inputs that the customer supplied.", SUPPLIED_INPUTS), may_be_empty=True),
        "received": _date("When the item or its data were received."),
        "evaluated": _date("When the evaluation was made."),
        "location": prose("Where it was made, if not at the lab's address."),
        "deviations": prose("Departures from the method."),
        "replaces": text("The number of the report that this one replaces."),
        "revisions": ListOf(
            Record(
                "Revision history.",
                {"revision": text("Its name."), "date": _date("Its date."), "change": prose("What changed, and why.")},
                ("revision", "change"),
                lambda fields: Revision(**fields),
            )
        ),
    },
)


def _identifiers() -> dict[str, str]:
    """The keys under `device` that the markets ask for, each with its description."""
    return {one.key: one.description for market in registry.markets().values() for one in market.identifiers}


def _device() -> Record:
    keys: dict[str, Shape] = {
        "name": text("What it is called."),
        "model": text("Model number."),
        "manufacturer": text("Manufacturer."),
        "description": prose("What it is, and how it is used."),
        "serial_number": text("Of the item evaluated."),
    }
    for key, description in _identifiers().items():
        keys.setdefault(key, text(description))
    keys["class"] = keyword("Left out, it follows from the distance.", ("mobile", "portable", "fixed"))
    return Record("The equipment.", keys, ("name",))


def make_device(fields: Fields) -> Device:
    """Builds the Device from its fields. The name is empty only where its error is already recorded."""
    device = Device(
        name=fields.get("name", ""),
        model=fields.get("model", ""),
        manufacturer=fields.get("manufacturer", ""),
        description=fields.get("description", ""),
        serial_number=fields.get("serial_number", ""),
        device_class=fields.get("class", ""),
    )
    for key in _identifiers():
        if key in fields:
            device = device.with_identifier(key, fields[key])
    return device


TABLE_OPTIONS: dict[str, Shape] = {
    "sheet": ListOf(text("The sheets to read. Left out, they all are.")),
    "columns": _NAME_MAP,
    "units": _NAME_MAP,
}
TABLE_SOURCE = Either(
    text("A table: CSV, a workbook, Word, PDF or Markdown."),
    Record(
        "A table, and how to read it.",
        {
            "file": text("A table: CSV, a workbook, Word, PDF or Markdown."),
            **TABLE_OPTIONS,
            "range": Value(cell_range, "The cells that hold the table, such as B4:H30."),
            "skip_rows": ListOf(quantity(row_numbers, "Rows that give no mode.", "7", "12-14", bare=True)),
            "decimal_mark": keyword("For figures such as 2.412 or 2,412.", ("comma", "point")),
            "answers": STORED_ANSWERS,
        },
        ("file",),
    ),
)
_MODE = Record(
    "One way in which a transmitter radiates.",
    {"name": text("The mode's name."), "row": text("By which questions name it."), **MODE_FIELDS},
    hints={**HINTS, "mode": "name"},
    takes_anchors=True,
)
_TRANSMITTER = Record(
    "A radio. Its modes never transmit together.",
    {"name": text("Its name."), "modes": ListOf(_MODE), "modes_from": TABLE_SOURCE, **TABLE_OPTIONS, **MODE_FIELDS},
    ("name",),
    hints=HINTS,
    takes_anchors=True,
)
_GROUPS = {"type": "array", "items": {"type": "array", "items": {"type": ["string", "number"]}}}


def _refuse_unsettled(point: str) -> NoReturn:
    raise Unreadable(point, "Allow for it in the case, and then remove it from unsettled.", "unsettled")


CASE = Record(
    "A case for rf-exposure.",
    {
        "format": _FORMAT,
        "report": _REPORT,
        "device": Deferred(_device),
        "lab": Either(text("The lab profile's file."), LAB),
        "rules": ListOf(
            looked_up(
                f"Markets, or the ids of rules. Default {', '.join(DEFAULT_RULES)}.", rule_names, registry.aliases
            )
        ),
        "population": keyword("Default general.", (*Population, "both"), POPULATION_NAMES),
        "editions": Deferred(_editions),
        "transmitters": ListOf(_TRANSMITTER),
        "transmitters_from": TABLE_SOURCE,
        **TABLE_OPTIONS,
        "simultaneous": Unread(
            {
                "description": "Groups that transmit together, all, or none.",
                "anyOf": [_GROUPS, {"enum": ["all", "none"]}],
            }
        ),
        "confirmed_tables": ListOf(_TABLE_ID, may_be_empty=True),
        "judgements": _JUDGEMENTS,
        "questions": QUESTIONS,
        "unsettled": ListOf(
            Value(_refuse_unsettled, "Points that are left to settle. The case is refused while any is listed."),
            may_be_empty=True,
        ),
        "waive": ListOf(
            Record(
                "Warnings that the lab has considered.",
                {
                    "code": keyword("The warning's code.", CODES),
                    "reason": prose("Why."),
                    "transmitter": text("For this one only."),
                },
                ("code", "reason"),
                lambda fields: Waiver(fields["code"], fields["reason"], fields.get("transmitter"), fields.place),
            )
        ),
        **MODE_FIELDS,
        "claimed": CLAIMED_ON_CASE,
    },
    ("device",),
    hints={**HINTS, "radios": "transmitters", "modes": "transmitters"},
    takes_anchors=True,
)


def _shared(node: Any, definitions: dict[str, Any]) -> Any:
    """Replaces each mode field in a schema with a reference, so that it is stated once for its three levels."""
    if isinstance(node, list):
        return [_shared(item, definitions) for item in node]
    if not isinstance(node, dict):
        return node
    shared = {}
    for key, value in node.items():
        if key in definitions and definitions[key] == value:
            shared[key] = {"$ref": f"#/$defs/{key}"}
        else:
            shared[key] = _shared(value, definitions)
    return shared


def json_schema(of_lab: bool = False) -> dict[str, Any]:
    """The JSON Schema of a case or a lab profile, with which an editor can complete and check one.

    It knows keys, but not units, so `check` refuses more than it does.
    """
    schema: dict[str, Any] = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    if of_lab:
        schema.update(LAB.schema())
        return schema
    definitions = {key: shape.schema() for key, shape in MODE_FIELDS.items()}
    schema.update(_shared(CASE.schema(), definitions))
    schema["$defs"] = definitions
    return schema
