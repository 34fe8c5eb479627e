"""Reflector antennas by region: OET Bulletin 65, equations 11 to 18."""

import math
from dataclasses import dataclass, replace

from rf_exposure import numerals
from rf_exposure.model import Aperture, Basis, RadiatingSource
from rf_exposure.rules.checks import Check, Region, Remark
from rf_exposure.rules.equations import Equation, Quantity, Step, bare
from rf_exposure.rules.physics.far_field import DENSITY, bulletin, levels_to_meet
from rf_exposure.rules.physics.levels import FIELD_OF_DENSITY, MAGNETIC_FIELD, compare, in_rule_unit
from rf_exposure.rules.yardstick import Yardstick
from rf_exposure.units import DENSITY_W_M2, IMPEDANCE_OHM, from_db, to_db, wavelength_m, within
from rf_exposure.wording.phrases import Phrase, phrase, series

NEAR_EXTENT = Equation("R_nf", "D**2/(4*λ)", phrase("equations.near_extent"), bulletin(12))
FAR_START = Equation("R_ff", "0.6*D**2/λ", phrase("equations.far_start"), bulletin(16))
NEAR_DENSITY = Equation("S_nf", "16*k*η*P/(π*D**2)", phrase("equations.near_density"), bulletin(13))
TRANSITION = Equation("S", "S_nf*R_nf/R", phrase("equations.transition"), bulletin(17))
SURFACE = Equation("S_surface", "4*P/A", phrase("equations.surface"), bulletin(11))
GROUND = Equation("S_ground", "P/A", phrase("equations.ground"))
_AT_FAR_START = Equation("S_ff", "k*P*G/(4*π*R_ff**2)")
_IN_NEAR_FIELD = Equation("S", "S_nf")
_PEAK_FIELD = Equation("E", f"sqrt({IMPEDANCE_OHM:g}*S/δ)")
# A stated gain this far from the one that diameter and efficiency give is worth a second look.
_GAIN_MISMATCH_DB = 1.0
# A data sheet gives the gain to one decimal, so a smaller difference says nothing of the efficiency.
_GAIN_ROUNDING_DB = 0.1


@dataclass(frozen=True, slots=True)
class Beam:
    """A reflector's beam, with the extent of its near field and the start of its far field.

    The near field reaches farthest at the top of a range of frequencies, and the far field starts nearest at its
    bottom. Each is taken there, so no frequency in the range gives a greater density.
    """

    source: RadiatingSource
    aperture: Aperture
    values: dict[str, Quantity]
    near_extent: Step
    far_start: Step
    near_density: Step
    first_far_m: float

    def far_density(self, distance_m: float) -> Step:
        """The density on the axis at a distance, by the far-field formula."""
        return DENSITY("W/m2", **self.values, R=(distance_m, "m"))

    def on_axis(self) -> list[Step]:
        """The steps to the density on the axis at the source's distance.

        The near-field and far-field models do not meet where the far field starts, so the greater holds until they
        cross.
        """
        distance_m = self.source.distance_cm / 100
        far = [self.far_start, self.far_density(max(distance_m, self.first_far_m))]
        if distance_m >= self.far_start.result:
            return far
        form = TRANSITION
        if distance_m <= self.near_extent.result:
            form = _IN_NEAR_FIELD
        density = form("W/m2", S_nf=self.near_density.quantity, R_nf=self.near_extent.quantity, R=(distance_m, "m"))
        near = [self.near_extent, self.far_start, self.near_density, density]
        return max(near, far, key=lambda steps: steps[-1].result)

    def reach_m(self, density_w_m2: float) -> float:
        """The distance beyond which the density on the axis stays at or under a given one."""
        reach_m = 0.0
        far_excess = self.far_density(self.first_far_m).result / density_w_m2
        if far_excess > 1:
            reach_m = self.first_far_m * math.sqrt(far_excess)
        near_excess = self.near_density.result / density_w_m2
        if near_excess > 1:
            reach_m = max(reach_m, min(self.near_extent.result * near_excess, self.far_start.result))
        return reach_m

    def allowed_w_m2(self, worst: Check) -> float:
        """The plane-wave density at which the worst check is just met."""
        return self.on_axis()[-1].result / worst.power_ratio


def beam_of(source: RadiatingSource, aperture: Aperture) -> Beam:
    """Works out the beam of a source with a reflector."""
    values = {
        "k": bare(source.mode.reflection),
        "P": (source.antenna_mw / 1000, "W"),
        "G": bare(source.gain),
        "D": (aperture.diameter_cm / 100, "m"),
        "η": bare(aperture.efficiency),
    }
    shortest = (wavelength_m(source.mode.high_mhz), "m")
    longest = (wavelength_m(source.mode.low_mhz), "m")
    return Beam(
        source,
        aperture,
        values,
        near_extent=NEAR_EXTENT("m", **values, λ=shortest),
        far_start=FAR_START("m", **values, λ=shortest),
        near_density=NEAR_DENSITY("W/m2", **values),
        first_far_m=FAR_START("m", **values, λ=longest).result,
    )


def checks(beam: Beam, yardstick: Yardstick) -> list[Check]:
    """Compares the density on the axis at the stated distance, or its plane-wave fields, with the reference levels."""
    on_axis = beam.on_axis()
    found = []
    for symbol, level in levels_to_meet(beam.source, yardstick):
        if symbol == "S":
            found.append(compare(level, in_rule_unit(on_axis, yardstick.limits)))
            continue
        form = FIELD_OF_DENSITY
        if level.table.basis == Basis.STIMULATION:
            form = _PEAK_FIELD
        steps = [*on_axis, form("V/m", S=on_axis[-1].quantity, δ=bare(beam.source.mode.duty_cycle))]
        if symbol == "H":
            steps.append(MAGNETIC_FIELD("A/m", E=steps[-1].quantity))
        found.append(compare(level, steps))
    return found


def regions(beam: Beam, limit_w_m2: float) -> tuple[Region, ...]:
    """Works out the greatest density in each region around the reflector, and its ratio to the limit."""

    def region(key: str, reach: Phrase | None, step: Step) -> Region:
        """Makes a region whose greatest density is the result of `step`."""
        extent_steps = (beam.near_extent, beam.far_start)
        return Region(key, phrase(f"regions.{key}"), reach, step, step.result / limit_w_m2, extent_steps)

    def over_a_disc(form: Equation, diameter_cm: float) -> Step:
        """Applies an equation to the power spread over a disc of this diameter."""
        area_m2 = math.pi * (diameter_cm / 100) ** 2 / 4
        return form("W/m2", P=beam.values["P"], A=(area_m2, "m2"))

    near_m = numerals.sig(beam.near_extent.result)
    far_m = numerals.sig(beam.far_start.result)
    at_far_start = _AT_FAR_START("W/m2", **beam.values, R_ff=(beam.first_far_m, "m"))
    found = [
        region("far_field", phrase("regions.from", start=numerals.sig(beam.first_far_m)), at_far_start),
        region("transition", phrase("regions.between", start=near_m, end=far_m), beam.near_density),
        region("near_field", phrase("regions.up_to", end=near_m), beam.near_density),
        region("surface", None, over_a_disc(SURFACE, beam.aperture.diameter_cm)),
        region("ground", None, over_a_disc(GROUND, beam.aperture.diameter_cm)),
    ]
    if beam.aperture.feed_diameter_cm is not None:
        found.append(region("feed", None, over_a_disc(SURFACE, beam.aperture.feed_diameter_cm)))
    return tuple(found)


def details(beam: Beam, found: tuple[Region, ...]) -> dict[str, float]:
    """The extents and densities of the regions, for the JSON.

    The transition region's greatest density is the near field's, so it has no key of its own.
    """
    result = {"near_field_m": beam.near_extent.result, "far_field_m": beam.first_far_m}
    for region in found:
        if region.key != "transition":
            result[f"{region.key}_density"] = region.step.result / DENSITY_W_M2["mW/cm2"]
    return result


def _gain_dbi(aperture: Aperture, frequency_mhz: float) -> float:
    """The gain that diameter and efficiency give, by OET Bulletin 65, equation 14."""
    return to_db(aperture.efficiency * (math.pi * aperture.diameter_cm / 100 / wavelength_m(frequency_mhz)) ** 2)


def as_its_gain_implies(beam: Beam) -> Beam | None:
    """The beam at the efficiency that the stated gain needs.

    Returns None unless that is above the stated efficiency.
    """
    excess_db = to_db(beam.source.gain) - _gain_dbi(beam.aperture, beam.source.mode.high_mhz)
    if excess_db <= _GAIN_ROUNDING_DB:
        return None
    efficiency = min(1.0, beam.aperture.efficiency * from_db(excess_db))
    return beam_of(beam.source, replace(beam.aperture, efficiency=efficiency))


def remarks(beam: Beam, found: tuple[Region, ...]) -> list[Remark]:
    """Remarks on regions that are over the limit or not calculated, and on a gain that does not fit the reflector."""
    result = []
    over = [phrase(f"regions.in_a_list.{region.key}") for region in found if not within(region.ratio)]
    if over:
        said = phrase("remarks.aperture_region", regions=series(over))
        keep_out = phrase("next_steps.keep_out")
        result.append(Remark("aperture-region", "note", said, "People must be kept out of them.", "aperture", keep_out))
    if beam.aperture.feed_diameter_cm is None:
        cure = "Give feed_diameter to have it calculated."
        result.append(Remark("aperture-feed", "note", phrase("remarks.aperture_feed"), cure, "aperture"))
    lowest_dbi = _gain_dbi(beam.aperture, beam.source.mode.low_mhz)
    highest_dbi = _gain_dbi(beam.aperture, beam.source.mode.high_mhz)
    stated_dbi = to_db(beam.source.gain)
    if not lowest_dbi - _GAIN_MISMATCH_DB <= stated_dbi <= highest_dbi + _GAIN_MISMATCH_DB:
        said = phrase(
            "remarks.aperture_efficiency", expected=numerals.fixed(highest_dbi, 1), stated=numerals.decibels(stated_dbi)
        )
        result.append(Remark("aperture-efficiency", "warning", said, "Check all three, and the frequency.", "aperture"))
    return result
