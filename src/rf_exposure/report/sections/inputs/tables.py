"""The inputs as tables: for each mode, the chain from declared power to EIRP, and what was measured."""

from collections.abc import Callable, Sequence

from rf_exposure import numerals
from rf_exposure.model import GivenAs, Measured, Mode
from rf_exposure.report.layout.grids import TEXT, Column, Grid, mode_grid
from rf_exposure.report.layout.scales import Scale, frequency_scale, power_scale
from rf_exposure.rules.physics.measured_checks import credits_duty_cycle
from rf_exposure.rules.physics.measured_power import power_reading
from rf_exposure.units import from_db, to_db
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import phrase, series

SUPPLIED = "‡"


def _decibels(level_db: float | None) -> str:
    """Prints a level in decibels: in full if it was typed, and to two decimals if it was computed."""
    if level_db is not None and numerals.is_short(level_db):
        return numerals.decibels(level_db)
    return numerals.fixed(level_db, 2)


def _dbm(power_mw: float | None) -> str:
    if power_mw is None:
        return numerals.BLANK
    return _decibels(to_db(power_mw))


def _as_typed(number: float | None) -> str:
    """Prints a number to four significant digits, or to more if more were typed."""
    if number is not None and len(numerals.stated(number).strip("0.")) > 4:
        return numerals.stated(number)
    return numerals.sig(number)


def _grid(
    caption: str, columns: Sequence[Column[Mode]], modes: Sequence[Mode], say: Catalogue, notes: Sequence[str] = ()
) -> Grid:
    return mode_grid(caption, columns, modes, lambda mode: mode, say, notes)


def _frequency_column(modes: Sequence[Mode], say: Catalogue) -> Column[Mode]:
    unit, per_mhz = frequency_scale(modes)
    return Column(
        say("heads.frequency"), unit, lambda mode: numerals.span(mode.low_mhz * per_mhz, mode.high_mhz * per_mhz)
    )


def _band_name(mode: Mode) -> str:
    if mode.band is None:
        return numerals.BLANK
    return mode.band.name


def _about_tune_up(modes: Sequence[Mode], with_eirp: bool, say: Catalogue) -> str:
    """The note that says whether the tune-up tolerance is added here, is in the declared power, or was not declared."""
    if any(mode.tune_up_db for mode in modes):
        if with_eirp:
            return say("inputs.notes.eirp")
        return ""
    if all(mode.tune_up_db is not None for mode in modes):
        return say("inputs.notes.tune_up_included")
    return say("inputs.notes.no_tune_up")


def _given_as(mode: Mode, say: Catalogue) -> str:
    if not mode.radiated:
        return say("inputs.given_as.conducted")
    if mode.given_as == GivenAs.ERP:
        return say("inputs.given_as.erp")
    return say("inputs.given_as.eirp")


def _average_conducted(mode: Mode, scale: Scale) -> str:
    if not mode.conducted_known:
        return numerals.BLANK
    return numerals.sig(scale.of(mode.conducted_mw))


def _stated_gain(mode: Mode, say: Catalogue) -> str:
    if mode.solve_gain:
        return say("inputs.solved")
    return _decibels(mode.gain_dbi)


def _numeric_gain(mode: Mode) -> str:
    if mode.gain_dbi is None:
        return numerals.BLANK
    return numerals.sig(from_db(mode.gain_dbi))


def _eirp_dbm(mode: Mode) -> str:
    if mode.eirp_mw is None:
        return numerals.BLANK
    return numerals.fixed(to_db(mode.eirp_mw), 2)


def _power_chain(modes: Sequence[Mode], supplied: Sequence[str], say: Catalogue) -> Grid:
    """The table from declared power to EIRP. A column that would say the same of every mode gives way to a note."""
    columns = [_frequency_column(modes, say)]
    if any(mode.band is not None and mode.band.uplink and mode.band.name != mode.name for mode in modes):
        columns.insert(0, Column(say("heads.band"), "", _band_name, TEXT))
    declared = power_scale(mode.declared_mw for mode in modes)
    eirp = power_scale(mode.eirp_mw for mode in modes)
    absent = []
    marked = []

    def add(field: str, unit: str, text_of: Callable[[Mode], str]) -> None:
        heading = say(f"heads.{field}")
        if field in supplied:
            heading += SUPPLIED
            marked.append(field)
        columns.append(Column(heading, unit, text_of))

    tuned = any(mode.tune_up_db for mode in modes)
    pulsed = any(mode.duty_cycle < 1 for mode in modes)
    radiated = any(mode.radiated for mode in modes)
    with_eirp = any(mode.eirp_mw is not None for mode in modes)

    if radiated:
        columns.append(Column(say("heads.given_as"), "", lambda mode: _given_as(mode, say), TEXT))
    add("power", "dBm", lambda mode: _dbm(mode.declared_mw))
    add("power", declared.unit, lambda mode: _as_typed(declared.of(mode.declared_mw)))
    if tuned:
        add("tune_up", "dB", lambda mode: numerals.decibels(0.0 if mode.tune_up_db is None else mode.tune_up_db))
    if pulsed:
        add("duty_cycle", "%", lambda mode: numerals.plain(100 * mode.duty_cycle, 5))
    else:
        absent.append(phrase("inputs.absent.duty_cycle"))
    if (tuned or pulsed or radiated) and any(mode.conducted_known for mode in modes):
        columns.append(
            Column(say("heads.average_conducted"), declared.unit, lambda mode: _average_conducted(mode, declared))
        )
    if any(mode.cable_loss_db for mode in modes):
        add("cable_loss", "dB", lambda mode: numerals.decibels(mode.cable_loss_db))
    else:
        absent.append(phrase("inputs.absent.cable_loss"))
    if any(mode.gain_dbi is not None or mode.solve_gain for mode in modes):
        add("gain", "dBi", lambda mode: _stated_gain(mode, say))
        if with_eirp:
            columns.append(Column(say("heads.gain"), say("heads.numeric"), _numeric_gain))
    if with_eirp:
        columns.append(Column(say("heads.eirp"), "dBm", _eirp_dbm))
        columns.append(Column(say("heads.eirp"), eirp.unit, lambda mode: numerals.sig(eirp.of(mode.eirp_mw))))

    notes = [_about_tune_up(modes, with_eirp, say)]
    if pulsed and with_eirp and not tuned:
        notes.append(say("inputs.notes.time_averaged"))
    if any(mode.band is not None and mode.band.uplink for mode in modes):
        notes.append(say("inputs.remarks.named_band"))
    if absent:
        notes.append(say("inputs.notes.absent", clauses=series(absent)))
    if any(mode.given_as == GivenAs.ERP for mode in modes):
        notes.append(say("inputs.notes.radiated"))
    elif radiated:
        notes.append(say("inputs.notes.given_as_eirp"))
    if any(mode.solve_gain for mode in modes):
        notes.append(say("inputs.notes.solved"))
    if marked:
        notes.append(say("inputs.notes.supplied"))
    caption = say("inputs.captions.power")
    if with_eirp:
        caption = say("inputs.captions.to_eirp")
    return _grid(caption, columns, modes, say, [note for note in notes if note])


def _field_strengths(modes: Sequence[Mode], say: Catalogue) -> Grid:
    def in_decibels(mode: Mode) -> str:
        if mode.field_strength_v_m is None:
            return numerals.BLANK
        return numerals.decibels(2 * to_db(1e6 * mode.field_strength_v_m))

    def measured_at(mode: Mode) -> str:
        if mode.measured_at_cm is None:
            return numerals.BLANK
        return numerals.plain(mode.measured_at_cm / 100)

    columns: list[Column[Mode]] = [
        Column(say("heads.field_strength"), "dBµV/m", in_decibels),
        Column(say("heads.field_strength"), "V/m", lambda mode: numerals.sig(mode.field_strength_v_m)),
        Column(say("heads.measured_at"), "m", measured_at),
        Column(say("heads.eirp"), "mW", lambda mode: numerals.sig(mode.declared_mw)),
    ]
    return _grid(say("inputs.captions.field_strength"), columns, modes, say)


def _chains(modes: Sequence[Mode], say: Catalogue) -> Grid:
    def powers(mode: Mode) -> str:
        return ", ".join(_dbm(chain.power_mw) for chain in mode.chains)

    def gains(mode: Mode) -> str:
        return ", ".join(numerals.decibels(chain.gain_dbi) for chain in mode.chains)

    def signals(mode: Mode) -> str:
        return say("inputs.correlated" if mode.correlated else "inputs.uncorrelated")

    columns: list[Column[Mode]] = [
        Column(say("heads.chain_powers"), "dBm", powers, TEXT),
        Column(say("heads.chain_gains"), "dBi", gains, TEXT),
        Column(say("heads.signals"), "", signals, TEXT),
        Column(say("heads.total_power"), "mW", lambda mode: numerals.sig(mode.declared_mw)),
        Column(say("heads.directional_gain"), "dBi", lambda mode: numerals.fixed(mode.gain_dbi, 2)),
    ]
    return _grid(say("inputs.captions.chains"), columns, modes, say)


def _measured_powers(modes: Sequence[Mode], say: Catalogue) -> Grid:
    def maximum(mode: Mode) -> str:
        reading = power_reading(mode)
        if reading is None:
            return numerals.BLANK
        return _dbm(reading.maximum_mw)

    def kind(mode: Mode) -> str:
        reading = power_reading(mode)
        if reading and reading.conducted:
            return say("inputs.given_as.conducted")
        return _given_as(mode, say)

    columns: list[Column[Mode]] = [
        Column(say("heads.measured_power"), "dBm", lambda mode: _dbm(mode.measured_power_mw)),
        Column(say("heads.declared_maximum"), "dBm", maximum),
    ]
    if any(mode.radiated for mode in modes):
        columns.append(Column(say("heads.both_taken_as"), "", kind, TEXT))
    return _grid(say("inputs.captions.measured_power"), columns, modes, say)


def _test_distance(mode: Mode) -> str:
    distance = numerals.plain(mode.distance_cm)
    if mode.distance_is_bound:
        return f"<{distance}"
    return distance


def _to_maximum(mode: Mode) -> str:
    """The decibels by which a measurement is scaled up to the mode's maximum power."""
    reading = power_reading(mode)
    if reading is None:
        return numerals.decibels(to_db(mode.tune_up_factor))
    return numerals.decibels(max(to_db(reading.maximum_mw / reading.measured_mw), 0.0))


def _credited_duty_cycle(mode: Mode) -> str:
    if credits_duty_cycle(mode):
        return numerals.plain(100 * mode.duty_cycle, 5)
    return numerals.plain(100, 5)


def _measurements(modes: Sequence[Mode], say: Catalogue) -> Grid:
    columns = [_frequency_column(modes, say), Column(say("heads.distance"), "cm", _test_distance)]

    def add_if_given(key: str, unit: str, value_of: Callable[[Measured], float | None]) -> bool:
        def text(mode: Mode) -> str:
            if mode.measured is None:
                return numerals.BLANK
            return _as_typed(value_of(mode.measured))

        given = any(value_of(mode.measured) for mode in modes if mode.measured)
        if given:
            columns.append(Column(say(key), unit, text))
        return given

    add_if_given("quantities.e", "V/m", lambda measured: measured.e_field_v_m)
    add_if_given("quantities.h", "A/m", lambda measured: measured.h_field_a_m)
    add_if_given("quantities.s", "W/m2", lambda measured: measured.density_w_m2)
    add_if_given("quantities.sar", "W/kg", lambda measured: measured.sar_w_kg)
    columns.append(Column(say("heads.to_maximum"), "dB", _to_maximum))
    notes = [say("inputs.notes.scaled")]
    if add_if_given("heads.drift", "dB", lambda measured: measured.drift_db):
        notes.append(say("inputs.notes.drift"))
    if any(credits_duty_cycle(mode) for mode in modes):
        columns.append(Column(say("heads.duty_cycle"), "%", _credited_duty_cycle))
        notes.append(say("inputs.notes.duty_credited"))
    else:
        notes.append(say("inputs.notes.duty_not_credited"))
    return _grid(say("inputs.captions.measured"), columns, modes, say, notes)


def input_grids(modes: Sequence[Mode], supplied: Sequence[str], say: Catalogue) -> list[Grid]:
    """The tables of inputs. Each lists only the modes that it is about, and is left out if there are none."""
    grids = []
    if own := [mode for mode in modes if mode.field_strength_v_m]:
        grids.append(_field_strengths(own, say))
    if own := [mode for mode in modes if mode.chains]:
        grids.append(_chains(own, say))
    if own := [mode for mode in modes if mode.declared_mw]:
        grids.append(_power_chain(own, supplied, say))
    if own := [mode for mode in modes if mode.measured_power_mw and not mode.measured_at_another_setting]:
        grids.append(_measured_powers(own, say))
    if own := [mode for mode in modes if mode.measured]:
        grids.append(_measurements(own, say))
    return grids
