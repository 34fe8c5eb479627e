"""The inputs: for each mode, the chain from declared power to EIRP."""

from collections.abc import Callable, Iterator, Sequence

from rf_exposure import figures
from rf_exposure.model import Chain, Mode
from rf_exposure.report.layout.grids import Column, Grid, mode_grid
from rf_exposure.rules import registry
from rf_exposure.rules.physics.measured_checks import credits_duty_cycle
from rf_exposure.rules.physics.measured_power import power_reading
from rf_exposure.rules.yardstick import is_floored, stated_distance
from rf_exposure.units import from_db, to_db

_GIVEN = {"power": "Conducted", "chains": "Conducted", "eirp": "EIRP", "erp": "ERP", "field_strength": "EIRP"}
_ONLY = {"general": "the general population", "occupational": "occupational exposure"}
_PARTS = {"extremity": "held or worn on an extremity", "implant": "implanted"}


def _dbm(power_mw: float | None) -> str:
    return (
        figures.BLANK
        if power_mw is None
        else figures.decibels(to_db(power_mw))
        if figures.is_short(to_db(power_mw))
        else figures.fixed(to_db(power_mw), 2)
    )


def _stated(number: float | None) -> str:
    return (
        figures.BLANK
        if number is None
        else figures.sig(number)
        if len(figures.stated(number).strip("0.")) <= 4
        else figures.stated(number)
    )


def _grid(
    caption: str, columns: Sequence[Column[Mode] | None], modes: Sequence[Mode], notes: Sequence[str] = ()
) -> Grid:
    return mode_grid(caption, columns, modes, lambda mode: mode, notes)


_FREQUENCY: Column[Mode] = Column("Frequency", "MHz", lambda mode: figures.span(mode.low_mhz, mode.high_mhz))


def _power_chain(modes: Sequence[Mode], supplied: Sequence[str]) -> Grid:
    def column(
        field: str, heading: str, unit: str, text_of: Callable[[Mode], str], shown: bool = True
    ) -> Column[Mode] | None:
        return Column(heading + "‡" * (field in supplied), unit, text_of) if shown else None

    tuned, pulsed = any(mode.tune_up_db for mode in modes), any(mode.duty_cycle < 1 for mode in modes)
    lossy, radiated = any(mode.cable_loss_db for mode in modes), any(mode.radiated for mode in modes)
    gained, with_eirp = any(m.gain_dbi is not None or m.solve_gain for m in modes), any(mode.eirp_mw for mode in modes)
    averaged = (tuned or pulsed or radiated) and any(mode.conducted_known for mode in modes)
    columns = [
        _FREQUENCY,
        Column("Given as", "", lambda mode: _GIVEN[mode.given_as or ""], "t") if radiated else None,
        column("power", "Power", "dBm", lambda mode: _dbm(mode.declared_mw)),
        column("power", "Power", "mW", lambda mode: _stated(mode.declared_mw)),
        column("tune_up", "Tune-up", "dB", lambda mode: figures.decibels(mode.tune_up_db or 0), tuned),
        column("duty_cycle", "Duty cycle", "%", lambda mode: figures.plain(100 * mode.duty_cycle, 5), pulsed),
        column(
            "",
            "Average conducted",
            "mW",
            lambda m: figures.sig(m.conducted_mw if m.conducted_known else None),
            averaged,
        ),
        column("cable_loss", "Cable loss", "dB", lambda mode: figures.decibels(mode.cable_loss_db), lossy),
        column(
            "gain",
            "Gain",
            "dBi",
            lambda m: "max" if m.solve_gain else _dbm(None if m.gain_dbi is None else from_db(m.gain_dbi)),
            gained,
        ),
        column(
            "",
            "Gain",
            "numeric",
            lambda m: figures.sig(None if m.gain_dbi is None else from_db(m.gain_dbi)),
            with_eirp and gained,
        ),
        column("", "EIRP", "dBm", lambda mode: figures.fixed(mode.eirp_mw and to_db(mode.eirp_mw), 2), with_eirp),
        column("", "EIRP", "mW", lambda mode: figures.sig(mode.eirp_mw), with_eirp),
    ]
    absent = (
        ["no tune-up tolerance is added"] * (not tuned)
        + ["the duty cycle is 100 %"] * (not pulsed)
        + ["no cable loss is credited"] * (not lossy)
    )
    notes = [
        "EIRP is time-averaged, with tune-up." * with_eirp,
        f"In every mode {figures.listed(absent)}." * bool(absent),
        "A power given as EIRP or ERP already holds gain and cable loss; EIRP = ERP + 2.15 dB." * radiated,
        "max: the gain is solved for each rule." * any(mode.solve_gain for mode in modes),
        "‡ Supplied by the customer." * any(column and "‡" in column.heading for column in columns),
    ]
    return _grid(
        "From declared power to EIRP" if with_eirp else "Declared and time-averaged power", columns, modes, notes
    )


def _field_strengths(modes: Sequence[Mode]) -> Grid:
    columns: list[Column[Mode]] = [
        Column(
            "Field strength", "dBµV/m", lambda mode: figures.decibels(2 * to_db(1e6 * (mode.field_strength_v_m or 1)))
        ),
        Column("Field strength", "V/m", lambda mode: figures.sig(mode.field_strength_v_m)),
        Column("Measured at", "m", lambda mode: figures.plain((mode.measured_at_cm or 0) / 100)),
        Column("EIRP", "mW", lambda mode: figures.sig(mode.declared_mw)),
    ]
    return _grid("EIRP from field strength, before tune-up and duty cycle", columns, modes)


def _chains(modes: Sequence[Mode]) -> Grid:
    def each(text_of: Callable[[Chain], str]) -> Callable[[Mode], str]:
        return lambda mode: ", ".join(map(text_of, mode.chains))

    columns: list[Column[Mode]] = [
        Column("Power of each chain", "dBm", each(lambda chain: _dbm(chain.power_mw)), "t"),
        Column("Gain of each chain", "dBi", each(lambda chain: figures.decibels(chain.gain_dbi)), "t"),
        Column("Signals", "", lambda mode: "Correlated" if mode.correlated else "Uncorrelated", "t"),
        Column("Total power", "mW", lambda mode: figures.sig(mode.declared_mw)),
        Column("Directional gain", "dBi", lambda mode: figures.fixed(mode.gain_dbi, 2)),
    ]
    return _grid("MIMO chains", columns, modes)


def _to_maximum_db(mode: Mode) -> float:
    reading = power_reading(mode)
    if reading is None:
        return to_db(mode.tune_up_factor)
    return max(to_db(reading.maximum_mw / reading.measured_mw), 0.0)


def _measurements(modes: Sequence[Mode]) -> Grid:
    def column(heading: str, unit: str, attribute: str) -> Column[Mode] | None:
        shown = any(getattr(mode.measured, attribute) for mode in modes)
        return Column(heading, unit, lambda mode: _stated(getattr(mode.measured, attribute))) if shown else None

    columns = [
        _FREQUENCY,
        Column("Distance", "cm", lambda mode: "<" * mode.distance_is_bound + figures.plain(mode.distance_cm)),
        column("Electric field", "V/m", "e_field_v_m"),
        column("Magnetic field", "A/m", "h_field_a_m"),
        column("Power density", "W/m2", "density_w_m2"),
        column("SAR", "W/kg", "sar_w_kg"),
        Column("To maximum", "dB", lambda mode: figures.decibels(_to_maximum_db(mode))),
        column("Drift", "dB", "drift_db"),
    ]
    notes = [
        "Each value is scaled up to the declared maximum: from the measured power where that is given, and otherwise "
        "by the tune-up."
    ]
    if any(mode.measured and mode.measured.drift_db for mode in modes):
        notes.append("A negative drift scales it up further.")
    if any(credits_duty_cycle(mode) for mode in modes):
        columns.append(
            Column("Duty cycle", "%", lambda m: figures.plain(100 * (m.duty_cycle if credits_duty_cycle(m) else 1), 5))
        )
        notes.append("The duty cycle is the one that is credited, except for nerve stimulation.")
    else:
        notes.append("There is no credit for duty cycle.")
    return _grid("Measured exposure", columns, modes, notes)


def _measured_powers(modes: Sequence[Mode]) -> Grid:
    def maximum(mode: Mode) -> str:
        reading = power_reading(mode)
        return _dbm(reading.maximum_mw if reading else None)

    def kind(mode: Mode) -> str:
        reading = power_reading(mode)
        return "Conducted" if reading and reading.conducted else _GIVEN[mode.given_as or ""]

    columns: list[Column[Mode]] = [
        Column("Measured power", "dBm", lambda mode: _dbm(mode.measured_power_mw)),
        Column("Declared maximum, with tune-up", "dBm", maximum),
    ]
    if any(mode.radiated for mode in modes):
        columns.append(Column("Both taken as", "", kind, "t"))
    return _grid("Measured power beside the declared maximum", columns, modes)


def input_grids(modes: Sequence[Mode], supplied: Sequence[str]) -> list[Grid]:
    parts: list[tuple[Callable[[Sequence[Mode]], Grid], list[Mode]]] = [
        (_field_strengths, [mode for mode in modes if mode.field_strength_v_m]),
        (_chains, [mode for mode in modes if mode.chains]),
        (lambda own: _power_chain(own, supplied), [mode for mode in modes if mode.declared_mw]),
        (_measured_powers, [mode for mode in modes if mode.measured_power_mw]),
        (_measurements, [mode for mode in modes if mode.measured]),
    ]
    return [make(own) for make, own in parts if own]


def _conditions(mode: Mode, exempting: bool) -> Iterator[str]:
    if (band := mode.band) and band.uplink:
        yield (
            "The frequencies of a named band are those of its uplink."
            if band.name == mode.name
            else f"The band is the uplink of {band.name}."
        )
    if mode.duty_cycle_justification and mode.duty_cycle < 1:
        yield f"Duty cycle: {mode.duty_cycle_justification}"
    if mode.near_field_justification:
        yield f"Use of the far-field formula close in: {mode.near_field_justification}"
    if exempting and not mode.measured and is_floored(mode):
        yield f"The exemption rules take its distance of {stated_distance(mode)} as 5 mm."
    if mode.body_part in _PARTS:
        yield f"It is {_PARTS[mode.body_part]}."
    if mode.only:
        names = [_ONLY.get(name, name.upper()) for name in mode.only if name not in registry.rule_ids()]
        names += [
            f"{registry.rule(name).authority}, by the rule {name}" for name in mode.only if name in registry.rule_ids()
        ]
        yield f"It is declared only for {figures.listed(names)}."
    if mode.wireless_power and mode.wireless_power.coil_power_mw:
        yield f"Its coil transfers {figures.plain(mode.wireless_power.coil_power_mw / 1000)} W."
    if mode.antenna_spacing_cm:
        yield f"Its antenna is at least {figures.length(mode.antenna_spacing_cm)} from any other."
    if mode.bandwidth_mhz:
        yield f"Its channel is {figures.plain(mode.bandwidth_mhz)} MHz wide."
    if aperture := mode.aperture:
        diameter, efficiency = figures.plain(aperture.diameter_cm / 100), figures.plain(aperture.efficiency)
        yield f"The reflector is {diameter} m across, with an efficiency of {efficiency}."


def input_notes(modes: Sequence[Mode], exempting: bool) -> list[tuple[str, str]]:
    """Whom each statement is about, and the statement. One that holds for a whole transmitter names it alone."""
    counts: dict[str, int] = {}
    about: dict[tuple[str, str], list[str]] = {}
    for mode in modes:
        counts[mode.transmitter] = counts.get(mode.transmitter, 0) + 1
        for statement in _conditions(mode, exempting):
            about.setdefault((mode.transmitter, statement), []).append(mode.name)
    merged: dict[str, list[str]] = {}
    for (name, statement), own in about.items():
        merged.setdefault(name if len(own) == counts[name] else f"{name} ({', '.join(dict.fromkeys(own))})", []).append(
            statement
        )
    return [(who, " ".join(statements)) for who, statements in merged.items()]
