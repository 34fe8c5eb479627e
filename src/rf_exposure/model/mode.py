"""One way in which a transmitter radiates, as the case declares it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from rf_exposure.findings import Place
from rf_exposure.model.claims import Claim
from rf_exposure.model.kinds import BodyPart, Compare, GivenAs
from rf_exposure.units import DIPOLE_GAIN_DB, from_db


@dataclass(frozen=True, slots=True)
class Cap:
    """A bound on peak power that comes from a service rule, not from exposure.

    `rules` names the rules or markets that it is for; with none it is for all. A cap with `mhz` holds in that part of
    its band only. `advice` is a sentence for a device that exceeds it.
    """

    kind: str  # erp, eirp or conducted
    power_mw: float
    cite: str
    rules: tuple[str, ...] = ()
    per_mhz: float | None = None
    mhz: tuple[float, float] | None = None
    advice: str = ""


@dataclass(frozen=True, slots=True)
class Band:
    """A named range. `caps` hold for it as a whole; in the part that a `part_cap` covers, that one holds instead."""

    name: str
    low_mhz: float
    high_mhz: float
    uplink: bool
    caps: tuple[Cap, ...]
    part_caps: tuple[Cap, ...] = ()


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
    """Values as they were read. `drift_db` is how far the power moved during the measurement."""

    e_field_v_m: float | None = None
    h_field_a_m: float | None = None
    density_w_m2: float | None = None
    sar_w_kg: float | None = None
    drift_db: float | None = None

    @property
    def in_air(self) -> bool:
        """Whether a field or a power density is among the values."""
        return any(value is not None for value in (self.e_field_v_m, self.h_field_a_m, self.density_w_m2))


@dataclass(frozen=True, slots=True)
class WirelessPower:
    coil_power_mw: float | None = None
    direct_contact: bool | None = None
    mobile_only: bool | None = None


@dataclass(frozen=True, slots=True)
class Judgement:
    """A choice that a rule leaves to the lab, with its reason. With no `transmitter` it holds for all of them."""

    code: str
    reason: str
    transmitter: str | None
    place: Place


@dataclass(frozen=True, slots=True)
class Mode:
    """One way in which a transmitter radiates, with everything that it inherits.

    `declared_mw` is the figure that `given_as` names: conducted for `power` and `chains` (their total, with the
    directional gain in `gain_dbi`), ERP for `erp`, and EIRP for `eirp` and `field_strength`.

    What the case leaves out is None here. Calculations take a `PoweredSource` or a `RadiatingSource`, which exist
    only where their figures do.
    """

    transmitter: str
    name: str
    low_mhz: float
    high_mhz: float
    given_as: GivenAs | None = None
    declared_mw: float | None = None
    tune_up_db: float | None = None
    duty_cycle: float = 1.0
    cable_loss_db: float = 0.0
    gain_dbi: float | None = None
    distance_cm: float | None = None
    solve_gain: bool = False
    solve_distance: bool = False
    distance_is_bound: bool = False  # it was typed as <X
    gain_in_dbd: bool = False
    reflection: float = 1.0
    body_part: BodyPart = BodyPart.HEAD_BODY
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
    places: Mapping[str, Place] = field(default_factory=dict, compare=False)  # of each field that was given
    compare: Compare = Compare.POWER_DENSITY
    judgements: tuple[Judgement, ...] = ()  # those of the case and the lab that hold for its transmitter
    outgrown: tuple[tuple[str, str], ...] = ()  # an inherited figure, and what the mode changes beyond it
    antenna: str = ""  # its type or model
    source: str = ""  # where the figures come from

    @property
    def label(self) -> str:
        if self.name == self.transmitter:
            return self.name
        return f"{self.transmitter}, {self.name}"

    @property
    def radiated(self) -> bool:
        """Whether the declared power already holds gain and cable loss."""
        return self.given_as in (GivenAs.EIRP, GivenAs.ERP, GivenAs.FIELD_STRENGTH)

    @property
    def tune_up_factor(self) -> float:
        if self.tune_up_db is None:
            return 1.0
        return from_db(self.tune_up_db)

    @property
    def conducted_known(self) -> bool:
        """A radiated figure gives the conducted power only with a gain."""
        if self.declared_mw is None:
            return False
        return not self.radiated or self.gain_dbi is not None

    @property
    def peak_eirp_mw(self) -> float | None:
        """With tune-up, and with no credit for duty cycle."""
        if self.declared_mw is None:
            return None
        highest_mw = self.declared_mw * self.tune_up_factor
        if self.given_as == GivenAs.ERP:
            return highest_mw * from_db(DIPOLE_GAIN_DB)
        if self.radiated:
            return highest_mw
        if self.gain_dbi is None:
            return None
        return highest_mw * from_db(self.gain_dbi - self.cable_loss_db)

    @property
    def peak_conducted_mw(self) -> float | None:
        """At the transmitter's port. From a radiated figure with no gain, this is the power at 0 dBi."""
        if self.declared_mw is None:
            return None
        eirp_mw = self.peak_eirp_mw
        if not self.radiated or eirp_mw is None:
            return self.declared_mw * self.tune_up_factor
        if self.gain_dbi is None:
            return eirp_mw * from_db(self.cable_loss_db)
        return eirp_mw * from_db(self.cable_loss_db - self.gain_dbi)

    @property
    def eirp_mw(self) -> float | None:
        """Time-averaged, with tune-up."""
        peak_mw = self.peak_eirp_mw
        return None if peak_mw is None else peak_mw * self.duty_cycle

    @property
    def conducted_mw(self) -> float | None:
        """Time-averaged, with tune-up."""
        peak_mw = self.peak_conducted_mw
        return None if peak_mw is None else peak_mw * self.duty_cycle

    @property
    def antenna_mw(self) -> float | None:
        """Time-averaged power into the antenna."""
        port_mw = self.conducted_mw
        return None if port_mw is None else port_mw / from_db(self.cable_loss_db)

    def judgement(self, code: str) -> Judgement | None:
        for judgement in self.judgements:
            if judgement.code == code:
                return judgement
        return None

    def place_of(self, *fields: str) -> Place:
        """Where the first of these fields that was given stands, or else where the mode does."""
        for name in fields:
            if name in self.places:
                return self.places[name]
        return self.place


def chains_eirp_mw(chains: tuple[Chain, ...], correlated: bool) -> float:
    """(Σ√(PᵢGᵢ))² for correlated chains, else ΣPᵢGᵢ."""
    beams_mw = [chain.power_mw * from_db(chain.gain_dbi) for chain in chains]
    if correlated:
        return sum(math.sqrt(beam_mw) for beam_mw in beams_mw) ** 2
    return sum(beams_mw)
