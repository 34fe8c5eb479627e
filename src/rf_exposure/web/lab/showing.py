"""The profile as the page shows it. Of a signature or a key it tells only that there is one."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from rf_exposure.case.document.editing import Typed
from rf_exposure.case.document.nodes import as_list, items_of
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.fields import LAB
from rf_exposure.findings import Finding, InputError
from rf_exposure.model import Confirmation, Lab
from rf_exposure.records.confirming.tables import all_unchecked, whole_table
from rf_exposure.rules import registry
from rf_exposure.rules.confirmations import Standing, standing_of, tables_of
from rf_exposure.web.lab.letterhead import WORDS, text_of
from rf_exposure.web.lab.profile import Profile, location_of, parsed, stamp
from rf_exposure.web.lab.saving import VERSIONS
from rf_exposure.web.reading.words import layout_in_words
from rf_exposure.web.rendering import page
from rf_exposure.web.work import Setup
from rf_exposure.wording.catalogue import built_in

_STANDINGS = {Standing.HOLDS: "Holds", Standing.LAPSED: "Lapsed: the figures have changed since"}


@dataclass(frozen=True)
class _Row:
    """An entry of one of the profile's lists."""

    index: int
    typed: Typed

    @property
    def entry(self) -> dict[str, object]:
        """What the page sends back to name it."""
        return {"index": self.index, "stamp": stamp(self.typed)}

    def text(self, key: str) -> str:
        """One of its values, as a field shows it."""
        if not isinstance(self.typed, dict):
            return ""
        return text_of(self.typed.get(key))

    def name_by(self, *keys: str) -> str:
        """A name for its form that lasts while those values do, so that typing finds its form again."""
        return stamp([self.text(key) for key in keys])


def _rows(values: dict[str, Any], key: str) -> list[_Row]:
    return [_Row(index, typed) for index, typed in enumerate(as_list(values.get(key)))]


def _judgements_in_words() -> dict[str, str]:
    """Says what each judgement allows, as the report does, after its market if it is for one only."""
    say = built_in()
    found = {code: say(f"judgements.{code}") for code in registry.GENERAL_JUDGEMENTS}
    for market in registry.markets().values():
        for code in market.judgements:
            found[code] = f"{market.authority}: {say(f'{market.id}.judgements.{code}')}"
    return found


def _titles_of_tables() -> dict[str, str]:
    found = {}
    for market in registry.every_edition():
        for _, table in tables_of(market):
            found[table.id] = f"{market.authority}: {table.title}"
    return found


def _records(profile: Profile) -> list[dict[str, Any]]:
    """Lists the lab's checks with their standing."""
    titles, found = _titles_of_tables(), []
    nodes = items_of(profile.root.get("confirmed_tables"))
    for row, node in zip(_rows(profile.values(), "confirmed_tables"), nodes, strict=False):
        (record,) = LAB.fields["confirmed_tables"].read(node, "confirmed_tables", Problems()) or (None,)
        title, standing = row.text("table") or text_of(row.typed), "Cannot be read"
        if isinstance(record, Confirmation):
            title, standing = titles.get(record.table, record.table), _STANDINGS[standing_of(record)]
        elif isinstance(record, str):
            title, standing = titles.get(record, record), "Holds for every edition, with no record of a check"
        found.append({"row": row, "title": title, "standing": standing})
    return found


def _tables_to_check(lab: Lab) -> list[dict[str, Any]]:
    found = []
    for one in all_unchecked(lab):
        authority = registry.markets()[one.rule.market].authority
        found.append({"table": one.table, "authority": authority, "grid": whole_table(one.table, one.rule)})
    return found


def _faults_in_words(faults: Sequence[Finding]) -> list[tuple[str, str]]:
    found = []
    for fault in faults:
        where = PurePath(fault.place.file).name
        if fault.place.line:
            where += f", line {fault.place.line}"
        found.append((where, fault.message))
    return found


def _full_colour(accent: str) -> str:
    """Gives a colour with six digits, as a browser's field needs it."""
    if len(accent) == len("#rgb"):
        return "#" + "".join(digit * 2 for digit in accent[1:])
    return accent


def settings(setup: Setup) -> dict[str, Any]:
    """Gives the forms for the profile as it is now, or else what is wrong with its file."""
    location = location_of(setup)
    try:
        profile = parsed(location, location.content())
    except InputError as error:
        return {"html": page("lab-broken.html", faults=_faults_in_words(error.errors), versions=VERSIONS.as_posix())}
    values = profile.values()
    lab, faults = profile.checked()
    texts = {key: text_of(values.get(key)) for key in WORDS}
    html = page(
        "lab-settings.html",
        faults=_faults_in_words(faults),
        texts=texts | {"accent": _full_colour(lab.accent or Lab().accent), "paper": lab.paper},
        stamps={key: stamp(values.get(key)) for key in (*WORDS, "logo", "reference_docx")},
        file_names={key: PurePath(text_of(values.get(key))).name for key in ("logo", "reference_docx")},
        signatories=_rows(values, "signatories"),
        judgements=_rows(values, "judgements"),
        judgement_words=_judgements_in_words(),
        layouts=[(row, layout_in_words(row.typed)) for row in _rows(values, "layouts")],
        to_check=_tables_to_check(lab),
        records=_records(profile),
        today=datetime.date.today(),
    )
    return {"html": html}
