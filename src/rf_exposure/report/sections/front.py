"""The front and back matter: the title, the cover, the details for ISO/IEC 17025, the notes and the sign-off."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.evaluation.results import Results
from rf_exposure.model import SUPPLIED_INPUTS, Case, Mode, Signatory
from rf_exposure.model.settings import unsigned
from rf_exposure.report.layout.grids import Grid, text_grid
from rf_exposure.report.sections.conclusion.points import is_in_the_conclusion
from rf_exposure.report.sections.names import for_a_reader, long_date
from rf_exposure.report.writers.embedding import input_digest
from rf_exposure.rules import registry
from rf_exposure.rules.yardstick import is_mobile
from rf_exposure.version import __version__
from rf_exposure.wording.catalogue import STANDING_TEXTS, Catalogue, Wording
from rf_exposure.wording.phrases import phrase, series

Pair = tuple[str, str]  # a label and its text


@dataclass(frozen=True)
class Front:
    """The front matter, for title.html, cover.html, running.html and details.html.

    `label` is such as `Appendix A`, and empty in a report that stands alone. `facts` identify the device and the
    report, and start with the device's name. `supplied` lists the inputs that the customer gave, or is empty.
    `page_in_pdf` and `page_in_word` are the words around the page's numbers, as `Catalogue.pieces` gives them.
    """

    standalone: bool
    label: str
    title: str
    paper: str
    date: str
    iso_date: str
    version: str
    footer: str
    facts: Sequence[Pair]
    details: Sequence[Pair]
    revisions: Grid
    supplied: str
    introduction: str
    draft_mark: str
    page_in_pdf: Sequence[Pair]
    page_in_word: Sequence[Pair]


@dataclass(frozen=True)
class Closing:
    """The back matter, for notes.html and sign_off.html.

    `waived` holds each warning that the lab accepted, with its reason, unless the conclusion states it. `own_texts` has
    the standing texts that the lab has worded itself, which an appendix prints too.
    """

    waived: Sequence[Pair]
    own_texts: Mapping[str, str]
    signatories: Sequence[Signatory]


def _is_tabulated(key: str, modes: Sequence[Mode]) -> bool:
    """Whether the tables of inputs print a figure that the case gives for the input named `key`."""
    declared = [mode for mode in modes if mode.declared_mw is not None]
    tests = {
        "power": bool(declared),
        "tune_up": any(mode.tune_up_db for mode in declared),
        "duty_cycle": any(mode.duty_cycle < 1 for mode in declared),
        "cable_loss": any(mode.cable_loss_db for mode in declared),
        "gain": any(mode.gain_dbi is not None for mode in declared),
        "distance": any(mode.distance_cm is not None for mode in modes),
    }
    return tests[key]


def supplied_inputs(case: Case) -> tuple[str, ...]:
    """The inputs that the tables mark as the customer's.

    Unless the case says which, there are none in an appendix. In a report that stands alone they are all but those for
    which the case names a source, or has a measurement.
    """
    modes = list(case.modes)
    keys = case.report.customer_supplied
    if keys is None and not case.report.standalone:
        return ()
    if keys is None:
        not_supplied = set()
        if any(mode.measured_power_mw or mode.field_strength_v_m or mode.source for mode in modes):
            not_supplied.add("power")
        if any(mode.source for mode in modes):
            not_supplied.update(("tune_up", "duty_cycle", "cable_loss", "gain"))
        if any(mode.measured for mode in modes):
            not_supplied.add("distance")
        keys = tuple(key for key in SUPPLIED_INPUTS if key not in not_supplied)
    return tuple(key for key in keys if _is_tabulated(key, modes))


def _shows_portable_use(mode: Mode) -> bool:
    if mode.measured is not None:
        return mode.measured.sar_w_kg is not None
    return mode.distance_cm is not None and not is_mobile(mode)


def _device_class(results: Results, say: Catalogue) -> str:
    """The device's class in words: as the case states it, or else as its distances imply. Empty if they imply none."""
    stated = results.case.device.device_class
    modes = [row.mode for assessment in results.assessments for row in assessment.rows]
    if stated:
        return say(f"classes.{stated}")
    if all(is_mobile(mode) for mode in modes):
        return say("classes.apart")
    if any(_shows_portable_use(mode) for mode in modes):
        return say("classes.close")
    return ""


def _facts(results: Results, date: str, say: Catalogue) -> list[Pair]:
    """The labelled facts that identify the device and the report. Those that are empty are left out."""
    device = results.case.device
    identifiers = [one for market in registry.markets().values() for one in market.identifiers if one.on_first_page]
    facts = [
        (say("facts.device"), device.name),
        (say("facts.model"), device.model),
        (say("facts.manufacturer"), device.manufacturer),
        (say("facts.serial_number"), device.serial_number),
        *((say.text(one.label), device.identifier(one.key)) for one in identifiers),
        (say("facts.class"), _device_class(results, say)),
        (say("facts.number"), results.case.report.number),
        (say("facts.date"), date),
    ]
    return [(label, text) for label, text in facts if text]


def _on_own_lines(*texts: str) -> str:
    return "\n".join(text for text in texts if text)


def _details(results: Results, date: str, say: Catalogue) -> list[Pair]:
    """The details for ISO/IEC 17025. A required one that is missing reads "not stated"; an optional one is left out."""
    report, lab = results.case.report, results.case.lab
    location = report.location
    if not location and lab.address:
        location = say("details.at_the_laboratory")
    editions = dict.fromkeys(one.rule.edition_for(one.population) for one in results.assessments)
    required = {
        "customer": _on_own_lines(report.customer.name, report.customer.address, report.customer.contact),
        "laboratory": _on_own_lines(lab.name, lab.address),
        "place": location,
        "evaluated": long_date(report.evaluated, say),
        "issued": date,
        "method": say.text(series(editions, "semicolon")),
        "deviations": report.deviations or say("details.none_stated"),
    }
    optional = {
        "item": results.case.device.description,
        "received": long_date(report.received, say),
        "replaces": report.replaces,
        "uncertainty": "",
    }
    if lab.uncertainty_db:
        optional["uncertainty"] = f"{numerals.plain(lab.uncertainty_db)} dB"
    pairs = [(say(f"details.labels.{key}"), text or say("details.not_stated")) for key, text in required.items()]
    return pairs + [(say(f"details.labels.{key}"), text) for key, text in optional.items() if text]


def _revisions(case: Case, date: str, say: Catalogue) -> Grid:
    """The table of revisions. If the case lists none, it has one line for this issue."""
    report = case.report
    rows = [(one.revision, long_date(one.date, say), one.change) for one in report.revisions]
    if not rows:
        change = say("revisions.first")
        if report.replaces:
            change = say("revisions.replaces", number=report.replaces)
        rows = [(numerals.BLANK, date, change)]
    return text_grid("", [say(f"revisions.heads.{key}") for key in ("revision", "date", "change")], rows)


def number_prefix(case: Case) -> str:
    """What the numbers of sections, tables and equations start with."""
    if case.report.prefix is not None:
        return case.report.prefix.rstrip(".")
    if case.report.standalone:
        return ""
    return case.report.appendix


def _label(case: Case, say: Catalogue) -> str:
    """What stands before the title, such as `Appendix A`. A report that stands alone has nothing there."""
    if case.report.standalone:
        return ""
    if case.report.prefix is not None:
        return number_prefix(case)
    return say("title.appendix", letter=case.report.appendix)


def _footer(case: Case, say: Catalogue) -> str:
    """The footer: the lab's name or its own text, then the tool's version and the digest of the inputs.

    `verify` finds the digest by the tool's name and version before it, so only the digest's label can be reworded.
    """
    provenance = f"rf-exposure {__version__} · {say('running.digest')} {input_digest(case.inputs)[:16]}"
    own = say.entries.get("footer", case.lab.name)
    if own:
        return f"{own} · {provenance}"
    return provenance


def front(results: Results, date: datetime.date | None, say: Catalogue) -> Front:
    """Gathers the front matter of a report that is issued on `date`."""
    case = results.case
    long = long_date(date, say)
    page_in_pdf = page_in_word = "running.page"
    if case.report.first_page != 1:
        page_in_pdf, page_in_word = "running.page_of_sheets", "running.page_alone"
    return Front(
        standalone=case.report.standalone,
        label=_label(case, say),
        title=case.report.title or say("title.default"),
        paper=case.report.paper or case.lab.paper,
        date=long,
        iso_date=date.isoformat() if date else "",
        version=__version__,
        footer=_footer(case, say),
        facts=_facts(results, long, say),
        details=_details(results, long, say),
        revisions=_revisions(case, long, say),
        supplied=say.text(series(phrase(f"supplied.{key}") for key in supplied_inputs(case))),
        introduction=say.entries.get("introduction", ""),
        draft_mark=say("title.draft") if case.report.draft else "",
        page_in_pdf=say.pieces(page_in_pdf),
        page_in_word=say.pieces(page_in_word),
    )


def closing(results: Results, wording: Wording) -> Closing:
    """Gathers the back matter: the waived warnings, the lab's own standing texts and the signatories."""
    say = wording.catalogue()
    own_texts = {key: wording.own[key] for key in STANDING_TEXTS if key in wording.own}
    waived = []
    for finding in results.findings:
        if finding.waived and not is_in_the_conclusion(finding, results):
            waived.append((say.text(for_a_reader(finding, results.assessments)), finding.waived))
    signatories = results.case.report.signatories or results.case.lab.signatories
    if results.questions:  # no report is signed with a question open
        signatories = unsigned(signatories)
    return Closing(list(dict.fromkeys(waived)), own_texts, signatories)
