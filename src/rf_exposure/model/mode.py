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
    """A limit on peak power that comes from a service rule, not from exposure.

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
class Allocation:
    """What one market allows in a band.

    The rule data has the market's caps for `capped_mhz`. The clause `cite` closes `closed_mhz` to mobile equipment.
    """

    market: str
    capped_mhz: tuple[tuple[float, float], ...]
    closed_mhz: tuple[tuple[float, float], ...] = ()
    cite: str = ""


@dataclass(frozen=True, slots=True)
class Band:
    """A named range of frequencies, with its power caps.

    `caps` hold for the band as a whole. In the part that one of `part_caps` covers, that cap holds instead.

    `family` is a word by which rule data may name a kind of station, such as cellular.
    """

    name: str
    low_mhz: float
    high_mhz: float
    uplink: bool
    caps: tuple[Cap, ...]
    part_caps: tuple[Cap, ...] = ()
    allocations: tuple[Allocation, ...] = ()
    family: str = ""


@dataclass(frozen=True, slots=True)
class Chain:
    """One transmit chain of a MIMO mode: its conducted power and its antenna's gain."""

    power_mw: float
    gain_dbi: float


@dataclass(frozen=True, slots=True)
class PowerPerBandwidth:
    """A power that was declared as a density: `power_mw` in every `per_mhz` of the channel."""

    power_mw: float
    per_mhz: float

    def total_mw(self, bandwidth_mhz: float) -> float:
        """The power in a whole channel. A channel narrower than `per_mhz` still counts as all of `power_mw`."""
        return self.power_mw * max(1.0, bandwidth_mhz / self.per_mhz)


@dataclass(frozen=True, slots=True)
class DutyPart:
    """One factor of a duty cycle, with its text as typed. It has a `period_s` if it is an on-time in a period."""

    share: float
    text: str
    period_s: float | None = None

    def worst_share_in(self, window_s: float) -> float:
        """The greatest share of the time for which it is on, in any window of this length."""
        if self.period_s is None:
            return self.share
        on_s = self.share * self.period_s
        periods, rest_s = divmod(window_s, self.period_s)
        return (periods * on_s + min(on_s, rest_s)) / window_s


@dataclass(frozen=True, slots=True)
class Aperture:
    """A reflector antenna: its diameter, its aperture efficiency, and the diameter of its feed if that is given."""

    diameter_cm: float
    efficiency: float
    feed_diameter_cm: float | None = None


@dataclass(frozen=True, slots=True)
class Measured:
    """A measured exposure, as it was read. `drift_db` is how far the power moved during the measurement."""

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
    """What the case says about a wireless charger. A field is None if the case does not say."""

    coil_power_mw: float | None = None
    direct_contact: bool | None = None
    mobile_only: bool | None = None
    single_coil: bool | None = None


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
    distance_is_bound: bool = False  # it was typed as an upper bound, such as <5 mm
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
    outgrown: tuple[tuple[str, str], ...] = ()  # each inherited figure that may not hold, and the aspect that differs
    antenna: str = ""  # its type or model
    source: str = ""  # where the figures come from
    row: str = ""  # the id by which questions refer to it, if it was read from a lab's file
    entry: int = 0  # its place among the modes as they were typed, from 1; 0 if an answer added it
    per_bandwidth: PowerPerBandwidth | None = None  # the power per MHz that `declared_mw` was worked out from
    duty_parts: tuple[DutyPart, ...] = field(default=(), compare=False)  # the factors of `duty_cycle`, as typed
    field_is_magnetic: bool = False  # `field_strength_v_m` is that of a plane wave with the H that was given
    measured_at_another_setting: bool = False  # it inherits `measured_power_mw` from a power that covers that reading
    floored_from_cm: float | None = None  # how near a person may come, if an exemption has taken that as 5 mm
    over_ground: bool = False  # `reflection` is a market's own factor for the ground

    @property
    def label(self) -> str:
        """The name by which messages and reports call the mode: "transmitter, mode", or one name if they are equal."""
        if self.name == self.transmitter:
            return self.name
        return f"{self.transmitter}, {self.name}"

    @property
    def radiated(self) -> bool:
        """Whether the power was declared as radiated, and so already includes gain and cable loss."""
        return self.given_as in (GivenAs.EIRP, GivenAs.ERP, GivenAs.FIELD_STRENGTH)

    @property
    def tune_up_factor(self) -> float:
        """The tune-up tolerance as a factor on power. It is 1 if none is given."""
        if self.tune_up_db is None:
            return 1.0
        return from_db(self.tune_up_db)

    @property
    def conducted_known(self) -> bool:
        """Whether the conducted power is known. A radiated figure gives it only together with a gain."""
        if self.declared_mw is None:
            return False
        return not self.radiated or self.gain_dbi is not None

    @property
    def peak_eirp_mw(self) -> float | None:
        """The EIRP with tune-up and with no credit for duty cycle, or None if it is not known."""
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
        """The power at the transmitter's port, with tune-up and with no credit for duty cycle.

        For a radiated figure with no gain, this is the power that it would take at 0 dBi.
        """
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
        """The time-averaged EIRP, with tune-up."""
        peak_mw = self.peak_eirp_mw
        if peak_mw is None:
            return None
        return peak_mw * self.duty_cycle

    @property
    def conducted_mw(self) -> float | None:
        """The time-averaged power at the transmitter's port, with tune-up."""
        peak_mw = self.peak_conducted_mw
        if peak_mw is None:
            return None
        return peak_mw * self.duty_cycle

    @property
    def antenna_mw(self) -> float | None:
        """The time-averaged power into the antenna, after the cable's loss."""
        port_mw = self.conducted_mw
        if port_mw is None:
            return None
        return port_mw / from_db(self.cable_loss_db)

    def judgement(self, code: str) -> Judgement | None:
        """The lab's judgement with this code, or None if none is recorded for the mode."""
        for judgement in self.judgements:
            if judgement.code == code:
                return judgement
        return None

    def place_of(self, *fields: str) -> Place:
        """Where the first of these fields that was given stands in its file. With none given, where the mode stands."""
        for name in fields:
            if name in self.places:
                return self.places[name]
        return self.place


def chains_eirp_mw(chains: tuple[Chain, ...], correlated: bool) -> float:
    """The EIRP of several chains together: (Σ√(PᵢGᵢ))² if they are correlated, and otherwise ΣPᵢGᵢ."""
    beams_mw = [chain.power_mw * from_db(chain.gain_dbi) for chain in chains]
    if correlated:
        return sum(math.sqrt(beam_mw) for beam_mw in beams_mw) ** 2
    return sum(beams_mw)
