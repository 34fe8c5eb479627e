"""A validated case, as frozen values in fixed units."""

import base64
import datetime
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from rf_exposure.findings import Finding, Place
from rf_exposure.units import DIPOLE_GAIN_DB, from_db

FORMAT = 1


@dataclass(frozen=True, slots=True)
class Cap:
    """A bound on peak power that comes from a service rule, not from exposure."""

    kind: str  # erp, eirp or conducted
    power_mw: float
    cite: str
    rules: tuple[str, ...] = ()
    per_mhz: float | None = None


@dataclass(frozen=True, slots=True)
class Band:
    name: str
    low_mhz: float
    high_mhz: float
    uplink: bool
    caps: tuple[Cap, ...]


@dataclass(frozen=True, slots=True)
class Chain:
    power_mw: float
    gain_dbi: float


@dataclass(frozen=True, slots=True)
class Aperture:
    diameter_cm: float
    efficiency: float
    feed_diameter_cm: float | None = None


@dataclass(frozen=True, slots=True)
class Measured:
    e_field_v_m: float | None = None
    h_field_a_m: float | None = None
    density_w_m2: float | None = None
    sar_w_kg: float | None = None


@dataclass(frozen=True, slots=True)
class WirelessPower:
    coil_power_mw: float | None = None
    direct_contact: bool | None = None
    mobile_only: bool | None = None


@dataclass(frozen=True, slots=True)
class Printed:
    """A figure from an existing exhibit. `step` is one unit of its last digit; both are in `unit`."""

    text: str
    number: float
    step: float
    unit: str


@dataclass(frozen=True, slots=True)
class Claim:
    field: str
    printed: Printed
    rule: str | None
    population: str | None
    place: Place


@dataclass(frozen=True, slots=True)
class Mode:
    """One way in which a transmitter radiates, with everything that it inherits.

    `declared_mw` is the figure that `given_as` names: conducted for `power` and `chains` (their total, with the
    directional gain in `gain_dbi`), ERP for `erp`, and EIRP for `eirp` and `field_strength`.
    """

    transmitter: str
    name: str
    low_mhz: float
    high_mhz: float
    given_as: str | None = None
    declared_mw: float | None = None
    tune_up_db: float | None = None
    duty_cycle: float = 1.0
    cable_loss_db: float = 0.0
    gain_dbi: float | None = None
    distance_cm: float | None = None
    solve_gain: bool = False
    solve_distance: bool = False
    distance_is_bound: bool = False
    gain_in_dbd: bool = False
    reflection: float = 1.0
    body_part: str = "head_body"
    only: tuple[str, ...] = ()
    band: Band | None = None
    bandwidth_mhz: float | None = None
    power_limits: tuple[Cap, ...] | None = None
    field_strength_v_m: float | None = None
    measured_at_cm: float | None = None
    chains: tuple[Chain, ...] = ()
    correlated: bool = True
    aperture: Aperture | None = None
    measured: Measured | None = None
    measured_power_mw: float | None = None
    wireless_power: WirelessPower | None = None
    antenna_spacing_cm: float | None = None
    near_field_justification: str = ""
    duty_cycle_justification: str = ""
    claims: tuple[Claim, ...] = ()
    number: int = 0  # its place among all modes of the case, from 1
    place: Place = field(default=Place(), compare=False)
    places: Mapping[str, Place] = field(default_factory=dict, compare=False)

    @property
    def label(self) -> str:
        return self.name if self.name == self.transmitter else f"{self.transmitter}, {self.name}"

    @property
    def radiated(self) -> bool:
        return self.given_as in ("eirp", "erp", "field_strength")

    @property
    def tune_up_factor(self) -> float:
        return from_db(self.tune_up_db or 0)

    @property
    def conducted_known(self) -> bool:
        return self.declared_mw is not None and not (self.radiated and self.gain_dbi is None)

    @property
    def peak_eirp_mw(self) -> float | None:
        if self.declared_mw is None:
            return None
        if self.radiated:
            return self.declared_mw * self.tune_up_factor * from_db(DIPOLE_GAIN_DB if self.given_as == "erp" else 0)
        if self.gain_dbi is None:
            return None
        return self.declared_mw * self.tune_up_factor * from_db(self.gain_dbi - self.cable_loss_db)

    @property
    def peak_conducted_mw(self) -> float | None:
        """At the transmitter's port. From a radiated figure with no gain, this is the power at 0 dBi."""
        if self.radiated and (eirp_mw := self.peak_eirp_mw) is not None:
            return eirp_mw * from_db(self.cable_loss_db - (self.gain_dbi or 0))
        return None if self.declared_mw is None else self.declared_mw * self.tune_up_factor

    @property
    def eirp_mw(self) -> float | None:
        peak_mw = self.peak_eirp_mw
        return None if peak_mw is None else peak_mw * self.duty_cycle

    @property
    def conducted_mw(self) -> float | None:
        peak_mw = self.peak_conducted_mw
        return None if peak_mw is None else peak_mw * self.duty_cycle

    @property
    def antenna_mw(self) -> float | None:
        """Time-averaged power into the antenna."""
        port_mw = self.conducted_mw
        return None if port_mw is None else port_mw / from_db(self.cable_loss_db)

    def place_of(self, *fields: str) -> Place:
        return next((self.places[name] for name in fields if name in self.places), self.place)


def chains_eirp_mw(chains: tuple[Chain, ...], correlated: bool) -> float:
    """(Σ√(PᵢGᵢ))² for correlated chains, else ΣPᵢGᵢ."""
    beams_mw = [chain.power_mw * from_db(chain.gain_dbi) for chain in chains]
    return sum(map(math.sqrt, beams_mw)) ** 2 if correlated else sum(beams_mw)


@dataclass(frozen=True, slots=True)
class Transmitter:
    name: str
    modes: tuple[Mode, ...]


@dataclass(frozen=True, slots=True)
class Device:
    name: str
    model: str = ""
    manufacturer: str = ""
    description: str = ""
    serial_number: str = ""
    fcc_id: str = ""
    ic: str = ""
    pmn: str = ""
    hvin: str = ""
    fvin: str = ""
    hmn: str = ""
    device_class: str = ""


@dataclass(frozen=True, slots=True)
class Image:
    media_type: str
    content: bytes

    @property
    def data_url(self) -> str:
        return f"data:{self.media_type};base64,{base64.b64encode(self.content).decode()}"


@dataclass(frozen=True, slots=True)
class Signatory:
    role: str = ""
    name: str = ""
    title: str = ""
    signature: Image | None = None


@dataclass(frozen=True, slots=True)
class Party:
    name: str = ""
    address: str = ""
    contact: str = ""


@dataclass(frozen=True, slots=True)
class Revision:
    revision: str
    change: str
    date: datetime.date | None = None


@dataclass(frozen=True, slots=True)
class ReportSettings:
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


@dataclass(frozen=True, slots=True)
class Lab:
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


@dataclass(frozen=True, slots=True)
class Waiver:
    code: str
    reason: str
    transmitter: str | None
    place: Place


@dataclass(frozen=True, slots=True)
class Inputs:
    """What a report used of the user's files, as typed, with no comment and no path.

    `case` is a whole case: the rows of tables stand in it as modes. `tables` holds those rows once more, by file.
    """

    case: Mapping[str, Any] = field(default_factory=dict)
    lab: Mapping[str, Any] = field(default_factory=dict)
    tables: tuple[tuple[str, tuple[Mapping[str, Any], ...]], ...] = ()


@dataclass(frozen=True, slots=True)
class Case:
    file: str
    device: Device
    transmitters: tuple[Transmitter, ...]
    rules: tuple[str, ...] = ("fcc",)
    populations: tuple[str, ...] = ("general",)
    rss102_issue: int = 6
    simultaneous: tuple[tuple[str, ...], ...] | None = None  # None: the case does not say
    report: ReportSettings = ReportSettings()
    lab: Lab = Lab()
    confirmed_tables: tuple[str, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    reading_notes: tuple[Finding, ...] = ()
    inputs: Inputs = Inputs()
    files_read: Mapping[str, str] = field(default_factory=dict)  # path -> SHA-256 of the bytes that were read
    places: Mapping[str, Place] = field(default_factory=dict)

    @property
    def modes(self) -> Iterator[Mode]:
        return (mode for transmitter in self.transmitters for mode in transmitter.modes)

    @property
    def combinations(self) -> tuple[tuple[str, ...], ...]:
        if self.simultaneous is None:
            return (tuple(transmitter.name for transmitter in self.transmitters),)
        return self.simultaneous

    @property
    def all_confirmed_tables(self) -> set[str]:
        return {*self.confirmed_tables, *self.lab.confirmed_tables}

    def place_of(self, key: str) -> Place:
        return self.places.get(key, Place(self.file, 1))
