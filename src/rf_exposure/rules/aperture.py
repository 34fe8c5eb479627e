"""Reflector antennas by region: OET Bulletin 65, equations 11 to 18."""

import math
from dataclasses import dataclass

from rf_exposure import figures
from rf_exposure.model import Aperture, Mode
from rf_exposure.rules.equations import Equation, Quantity, Step
from rf_exposure.rules.far_field import DENSITY
from rf_exposure.rules.levels import FIELD_OF_DENSITY, MAGNETIC_FIELD, compare, in_rule_unit, level_of
from rf_exposure.rules.rows import STIMULATION, Check, Region, Remark
from rf_exposure.rules.tables import Rule
from rf_exposure.units import DENSITY_W_M2, IMPEDANCE_OHM, from_db, to_db, wavelength_m, within

NEAR_EXTENT = Equation("R_nf", "D**2/(4*λ)", "Extent of the near field", "OET Bulletin 65, equation 12")
FAR_START = Equation("R_ff", "0.6*D**2/λ", "Start of the far field", "OET Bulletin 65, equation 16")
NEAR_DENSITY = Equation("S_nf", "16*k*η*P/(π*D**2)", "Near-field maximum", "OET Bulletin 65, equation 13")
TRANSITION = Equation("S", "S_nf*R_nf/R", "Transition region", "OET Bulletin 65, equation 17")
SURFACE = Equation("S_surface", "4*P/A", "At the surface of the reflector", "OET Bulletin 65, equation 11")
GROUND = Equation("S_ground", "P/A", "Between reflector and ground, as earth-station filings take it")
_AT_FAR_START = Equation("S_ff", DENSITY.expression.replace("R", "R_ff"))
_IN_NEAR_FIELD = Equation("S", "S_nf")
_PEAK_FIELD = Equation("E", f"sqrt({IMPEDANCE_OHM:g}*S/δ)")
# A stated gain this far from the one that diameter and efficiency give is worth a second look.
_GAIN_MISMATCH_DB = 1.0


@dataclass(frozen=True, slots=True)
class Beam:
    """A reflector's beam. The near field reaches farthest at the top of a range, and the far field starts
    nearest at its bottom, so each is taken there: no frequency in the range gives a greater density."""

    source: dict[str, Quantity]
    near_extent: Step
    far_start: Step
    near_density: Step
    first_far_m: float

    def far_density(self, distance_m: float) -> Step:
        return DENSITY("W/m2", **self.source, R=(distance_m, "m"))

    def on_axis(self, distance_m: float) -> list[Step]:
        """The two models do not meet where the far field starts, so the greater holds until they cross."""
        far = [self.far_start, self.far_density(max(distance_m, self.first_far_m))]
        if distance_m >= self.far_start.result:
            return far
        known = {"S_nf": self.near_density.quantity, "R_nf": self.near_extent.quantity, "R": (distance_m, "m")}
        form = _IN_NEAR_FIELD if distance_m <= self.near_extent.result else TRANSITION
        near = [self.near_extent, self.far_start, self.near_density, form("W/m2", **known)]
        return max(near, far, key=lambda steps: steps[-1].result)

    def reach_m(self, density_w_m2: float) -> float:
        """Where the density on the axis has fallen to a given one for good."""
        at_start = self.far_density(self.first_far_m).result
        far_m = self.first_far_m * math.sqrt(at_start / density_w_m2) if at_start > density_w_m2 else 0.0
        excess = self.near_density.result / density_w_m2
        return max(far_m, min(self.near_extent.result * excess, self.far_start.result) if excess > 1 else 0.0)


def beam_of(mode: Mode, aperture: Aperture) -> Beam:
    source = {
        "k": (mode.reflection, ""),
        "P": ((mode.antenna_mw or 0) / 1000, "W"),
        "G": (from_db(mode.gain_dbi or 0), ""),
        "D": (aperture.diameter_cm / 100, "m"),
        "η": (aperture.efficiency, ""),
    }
    shortest, longest = (wavelength_m(mode.high_mhz), "m"), (wavelength_m(mode.low_mhz), "m")
    return Beam(
        source,
        NEAR_EXTENT("m", **source, λ=shortest),
        FAR_START("m", **source, λ=shortest),
        NEAR_DENSITY("W/m2", **source),
        FAR_START("m", **source, λ=longest).result,
    )


def checks(mode: Mode, beam: Beam, rule: Rule, population: str) -> list[Check]:
    steps = beam.on_axis((mode.distance_cm or 0) / 100)
    density = steps[-1].quantity
    found = []
    for table in rule.level_tables(population):
        if level := level_of(table, "S", mode):
            found.append(compare(level, in_rule_unit(steps, rule)))
        for symbol in "EH":
            if level := level_of(table, symbol, mode, unless="s"):
                form = _PEAK_FIELD if table.basis == STIMULATION else FIELD_OF_DENSITY
                electric = form("V/m", S=density, δ=(mode.duty_cycle, ""))
                magnetic = [MAGNETIC_FIELD("A/m", E=electric.quantity)] if symbol == "H" else []
                found.append(compare(level, [*steps, electric, *magnetic]))
    return found


def allowed_w_m2(mode: Mode, beam: Beam, worst: Check) -> float:
    """The plane-wave density at which the worst check is just met."""
    return beam.on_axis((mode.distance_cm or 0) / 100)[-1].result / worst.power_ratio


def regions(beam: Beam, aperture: Aperture, limit_w_m2: float) -> tuple[Region, ...]:
    def over(form: Equation, diameter_cm: float) -> Step:
        return form("W/m2", P=beam.source["P"], A=(math.pi * (diameter_cm / 100) ** 2 / 4, "m2"))

    near_m, far_m = figures.sig(beam.near_extent.result), figures.sig(beam.far_start.result)
    found = [
        (
            "Far field",
            f"from {figures.sig(beam.first_far_m)} m",
            _AT_FAR_START("W/m2", **beam.source, R_ff=(beam.first_far_m, "m")),
        ),
        ("Transition region", f"{near_m} to {far_m} m", beam.near_density),
        ("Near field", f"up to {near_m} m", beam.near_density),
        ("Reflector surface", "", over(SURFACE, aperture.diameter_cm)),
        ("Reflector to ground", "", over(GROUND, aperture.diameter_cm)),
    ]
    if aperture.feed_diameter_cm:
        found.append(("Feed to reflector", "", over(SURFACE, aperture.feed_diameter_cm)))
    return tuple(
        Region(name, extent, step, step.result / limit_w_m2, (beam.near_extent, beam.far_start))
        for name, extent, step in found
    )


def details(beam: Beam, found: tuple[Region, ...]) -> dict[str, float]:
    keys = ("far_field", None, "near_field", "surface", "ground", "feed")
    densities = {
        f"{key}_density": region.step.result / DENSITY_W_M2["mW/cm2"]
        for key, region in zip(keys, found, strict=False)
        if key
    }
    return {"near_field_m": beam.near_extent.result, "far_field_m": beam.first_far_m, **densities}


def remarks(mode: Mode, aperture: Aperture, found: tuple[Region, ...]) -> list[Remark]:
    said = []
    if over := [region.name.lower() for region in found if not within(region.ratio)]:
        problem = f"The limit is exceeded in these regions: {figures.listed(over)}."
        said.append(Remark("aperture-region", "note", problem, "People must be kept out of them.", "aperture"))
    lowest_db, highest_db = (
        to_db(aperture.efficiency * (math.pi * aperture.diameter_cm / 100 / wavelength_m(frequency_mhz)) ** 2)
        for frequency_mhz in (mode.low_mhz, mode.high_mhz)
    )
    if not lowest_db - _GAIN_MISMATCH_DB <= (mode.gain_dbi or 0) <= highest_db + _GAIN_MISMATCH_DB:
        problem = (
            f"This diameter and efficiency give {figures.fixed(highest_db, 1)} dBi, "
            f"not the stated {figures.decibels(mode.gain_dbi)} dBi."
        )
        said.append(
            Remark("aperture-efficiency", "warning", problem, "Check all three, and the frequency.", "aperture")
        )
    return said
