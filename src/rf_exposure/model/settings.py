"""How a report is titled and signed, and the lab that issues it."""

import base64
import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from rf_exposure.findings import Place
from rf_exposure.model.mode import Judgement

SECTIONS = (
    "summary", "details", "limits", "method", "inputs", "setup", "results", "simultaneous", "conclusion", "notes",
    "sign_off", "cover_sheet",
)  # fmt: skip
ALL_MARKETS = ""  # the key that means every market, in a mapping by market
SUPPLIED_INPUTS = ("power", "tune_up", "duty_cycle", "cable_loss", "gain", "distance")  # what a customer may supply


@dataclass(frozen=True, slots=True)
class Image:
    """The content of an image file, with its media type."""

    media_type: str
    content: bytes

    @property
    def data_url(self) -> str:
        """The image as a data URL, to embed in HTML."""
        return f"data:{self.media_type};base64,{base64.b64encode(self.content).decode()}"


@dataclass(frozen=True, slots=True)
class Signatory:
    """A person who signs a report."""

    role: str = ""
    name: str = ""
    title: str = ""
    signature: Image | None = None


def unsigned(signatories: Sequence[Signatory]) -> tuple[Signatory, ...]:
    """The same signatories, without the pictures of their signatures."""
    return tuple(replace(signatory, signature=None) for signatory in signatories)


@dataclass(frozen=True, slots=True)
class Party:
    """The customer's name, address and contact."""

    name: str = ""
    address: str = ""
    contact: str = ""


@dataclass(frozen=True, slots=True)
class Revision:
    """One entry of a report's revision history."""

    revision: str
    change: str
    date: datetime.date | None = None


@dataclass(frozen=True, slots=True)
class Instrument:
    """An instrument that exposure was measured with."""

    name: str
    model: str = ""
    serial_number: str = ""
    calibration_due: datetime.date | None = None
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True)
class Picture:
    """A figure for the report, such as a photograph of the set-up, with its caption."""

    image: Image
    caption: str


@dataclass(frozen=True, slots=True)
class ReportSettings:
    """The `report` key of a case. Where `embed` or `split` is None or `paper` is empty, the lab's profile decides.

    `numbers` has a report number for each market, if the case gives them so. `number` then lists them all.
    `markets_of_rule_parts` says which markets each rule part is for. One that is not in it is for all.
    """

    appendix: str = "A"
    prefix: str | None = None
    title: str = ""
    number: str = ""
    date: datetime.date | None = None
    paper: str = ""
    form: str = "appendix"
    first_page: int = 1
    draft: bool = False
    rows: str = "all"
    both_tiers: bool = False
    embed: bool | None = None
    rule_parts: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    headings: Mapping[str, str] = field(default_factory=dict)
    signatories: tuple[Signatory, ...] = ()
    customer: Party = Party()
    customer_supplied: tuple[str, ...] | None = None
    received: datetime.date | None = None
    evaluated: datetime.date | None = None
    location: str = ""
    deviations: str = ""
    replaces: str = ""
    revisions: tuple[Revision, ...] = ()
    split: bool | None = None
    numbers: Mapping[str, str] = field(default_factory=dict)
    markets_of_rule_parts: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    equipment: tuple[Instrument, ...] = ()
    figures: tuple[Picture, ...] = ()
    manual_languages: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by market, beyond its own

    @property
    def compact(self) -> bool:
        """Whether the report is the short form of the appendix."""
        return self.form == "compact"

    @property
    def standalone(self) -> bool:
        """Whether the report stands alone, and is no appendix."""
        return self.form == "standalone"


@dataclass(frozen=True, slots=True)
class Confirmation:
    """A record of who checked a rule table against which text, with the digest that its figures then had."""

    table: str
    by: str
    date: datetime.date
    edition: str
    digest: str
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True, slots=True)
class Lab:
    """A lab profile, with the content of the files that it names.

    Of the tables that it has checked, `confirmed_tables` are listed by id alone, and `confirmations` have a record.
    """

    name: str = ""
    address: str = ""
    accreditation: str = ""
    logo: Image | None = None
    accent: str = "#1f4468"
    paper: str = "A4"
    signatories: tuple[Signatory, ...] = ()
    wording: Mapping[str, str] = field(default_factory=dict)
    confirmed_tables: tuple[str, ...] = ()
    uncertainty_db: float | None = None
    embed: bool = True
    fonts: tuple[bytes, ...] = ()
    reference_docx: bytes | None = None
    judgements: tuple[Judgement, ...] = ()
    split: bool = False
    confirmations: tuple[Confirmation, ...] = ()
    manual_languages: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
