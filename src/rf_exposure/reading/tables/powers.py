"""A row's several powers: measured, target, tolerance, maximum and radiated. If they disagree, that is a doubt."""

import re
from collections.abc import Sequence
from dataclasses import replace

from rf_exposure.case.values import quantities
from rf_exposure.case.values.numbers import tidy
from rf_exposure.reading.basics import any_case, grouped
from rf_exposure.reading.tables.cells import MOST_ROUNDING, same_figure
from rf_exposure.reading.tables.heads.roles import MAXIMUM, POWER_COLUMNS, RADIATED, TARGET, TOLERANCES
from rf_exposure.reading.tables.table import Doubt, Figure, Row
from rf_exposure.units import DIPOLE_GAIN_DB, from_db, to_db

ROLES = (*POWER_COLUMNS, "tune_up")
AGREES_DB = 0.06
TOTAL_AGREES_DB = 0.1
SISO = any_case(r"\bSISO\b")
_GREATEST_TOLERANCE_DB = 3.0
_MAY_BE_DECLARED = ("tune_up", MAXIMUM, TARGET, "power")
_UP_TO = re.compile(r"\(?-?[\d.]+\)? ?(?:dBm)? ?(?:~|to|(?<=\d)-|(?<=\d) - ) ?\(?\+?(-?[\d.]+)\)? ?(dBm)")
_UNEVEN = re.compile(r"(-?[\d.]+) ?(?:dBm)? ?\(?\+([\d.]+) ?(?:dB)? ?[/,] ?-[\d.]+ ?(?:dB\b)?\)? ?(?:dBm)?")


def by_its_text(figure: Figure) -> Figure:
    """Gives a figure the role that its text shows. Raises Unreadable if it is no power and no tolerance.

    Under `Tune-up (dBm)`, ±1 is a tolerance, 13±1 a target, and 12~14 a maximum.
    """
    text, role = tidy(figure.text), figure.role
    if uneven := _UNEVEN.fullmatch(text):
        text = f"{uneven[1]} ± {uneven[2]} dBm"
    up_to = _UP_TO.fullmatch(text)
    is_a_spread = text.startswith("±") or (text.startswith(("+", "-")) and "+" in text and "/" in text)
    if is_a_spread and role in ("tune_up", MAXIMUM):
        figure = _as_a_tolerance(figure, text)
    elif up_to and role in _MAY_BE_DECLARED:
        figure = replace(figure, role=MAXIMUM, text=" ".join(up_to.groups()))
    elif "±" in text[1:] and role in _MAY_BE_DECLARED:
        figure = replace(figure, role=TARGET, text=text)
    elif role == "tune_up" and text.endswith(("dBm", "W")):
        figure = replace(figure, role=MAXIMUM)
    if figure.role == "tune_up":
        quantities.tune_up(figure.text)
    else:
        quantities.power(figure.text)
    return figure


def _as_a_tolerance(figure: Figure, text: str) -> Figure:
    return replace(figure, role="tune_up", text=re.sub(r"dBm$", "dB", text))


def _tolerance_db(tolerance: Figure | None) -> float:
    if tolerance is None:
        return 0.0
    return quantities.tune_up(tolerance.text)


def agrees_within_rounding(printed: Figure, power_dbm: float) -> bool:
    """Whether a printed power could be `power_dbm`, rounded to the digits shown."""
    if abs(printed.dbm - power_dbm) <= AGREES_DB:
        return True
    if printed.in_decibels or printed.own_tolerance_db is not None:
        return False
    shown = quantities.printed("mW")(printed.text)
    return abs(shown.number - from_db(power_dbm)) <= min(shown.step / 2, MOST_ROUNDING * max(shown.number, 1))


def _agree(one: Figure, other: Figure) -> bool:
    if one.own_tolerance_db is None and other.own_tolerance_db is None and same_figure(one.text, other.text, "mW"):
        return True
    return agrees_within_rounding(one, other.dbm) or agrees_within_rounding(other, one.dbm)


def _highest_of(figures: Sequence[Figure]) -> Figure:
    return max(figures, key=lambda figure: figure.top_dbm)


def total_of(chains: Sequence[Figure]) -> Figure:
    """The sum of some chains' powers, with the greatest of their own tolerances."""
    total_dbm = to_db(sum(from_db(figure.dbm) for figure in chains))
    tolerances = [figure.own_tolerance_db for figure in chains if figure.own_tolerance_db is not None]
    if tolerances:
        return replace(chains[0], text=f"{total_dbm:.3f} ± {max(tolerances):g} dBm")
    return replace(chains[0], text=f"{total_dbm:.3f} dBm")


class _Resolver:
    """Chooses among the powers of one row."""

    def __init__(self, row: Row, gain_dbi: float | None, loss_db: float) -> None:
        self.row, self.gain_dbi, self.loss_db = row, gain_dbi, loss_db
        self.in_exhibit = row.table.in_exhibit
        self.figures = list(row.powers)
        self.chains: dict[str, list[Figure]] = {}  # by role
        self._tell_tolerance_from_maximum()

    def _of(self, *roles: str) -> list[Figure]:
        return [figure for figure in self.figures if figure.role in roles]

    def _doubt(self, figure: Figure, why: str, **change: str) -> None:
        self.row.doubts.append(Doubt(figure.column, why, change))

    def _tell_tolerance_from_maximum(self) -> None:
        """Reads a small maximum as a tolerance where it lies under the power beside it, or else records the doubt.

        Labs often head a tolerance of 1 dB with dBm.
        """
        beside = self._of("power", TARGET, "measured_power")
        for position, figure in enumerate(self.figures):
            if figure.role != MAXIMUM or not beside or not figure.in_decibels or figure.column.says("maximum"):
                continue
            is_headed_so = figure.column.says("tolerance")
            under_db = 0.0 if is_headed_so else _GREATEST_TOLERANCE_DB
            if 0 <= figure.dbm <= _GREATEST_TOLERANCE_DB and beside[0].dbm > figure.dbm + under_db - AGREES_DB:
                self.figures[position] = _as_a_tolerance(figure, figure.text)
            elif 0 < figure.dbm <= _GREATEST_TOLERANCE_DB and is_headed_so:
                self._doubt(figure, "may be a tolerance", power=f"{beside[0].dbm + figure.dbm:.2f} dBm")

    def _highest(self, figures: Sequence[Figure], way: str = "power") -> Figure:
        """The highest of some alternatives. A figure in watts only repeats one in decibels, or else is a doubt.

        Of two forms of one power, an exhibit's is that in decibels, and any other table's is the first.
        """
        first, highest = figures[0], _highest_of(figures)
        in_decibels = [figure for figure in figures if figure.in_decibels]
        if highest.in_decibels or not in_decibels:
            if first.in_decibels != highest.in_decibels and _agree(first, highest) and not self.in_exhibit:
                return first
            return highest
        chosen = _highest_of(in_decibels)
        if not _agree(chosen, highest):
            self._doubt(highest, "gives more than the figure in decibels", **{way: f"{highest.top_dbm:.3f} dBm"})
        elif first is highest and not self.in_exhibit:
            return first
        return chosen

    def _level(self, role: str) -> Figure | None:
        """The one figure that stands for a role, or None if the row has none.

        The antennas' figures add up, unless the mode is named SISO, or a printed total is higher.
        """
        figures = self._of(role)
        if not figures:
            return None
        way = "eirp" if role in RADIATED else "power"
        of_antennas = [figure for figure in figures if figure.column.antenna and not figure.column.says("total")]
        by_antenna = grouped(of_antennas, lambda figure: figure.column.antenna.casefold())
        is_siso = any(
            SISO.search(name) for name in (self.row.label, self.row.text("transmitter"), self.row.entry.group)
        )
        if len(by_antenna) < 2 or is_siso or not self.row.table.antennas_add:
            return self._highest(figures, way)
        chains = [self._highest(own, way) for own in by_antenna.values()]
        self.row.chain_count = max(self.row.chain_count, len(chains))
        totals = [figure for figure in figures if figure not in of_antennas]
        if totals and _highest_of(totals).top_dbm > total_of(chains).top_dbm + TOTAL_AGREES_DB:
            return self._highest(totals, way)
        self.chains[role] = chains
        return total_of(chains)

    def _tolerance(self) -> Figure | None:
        return max(self._of("tune_up"), key=_tolerance_db, default=None)

    def _declare(self, way: str, figure: Figure, tolerance: Figure | None) -> float:
        """Makes a figure the row's power, and gives its maximum in dBm."""
        self.row.fields[way] = figure.scalar
        self.row.power_figure = figure
        if figure.own_tolerance_db is not None:
            if tolerance is not None and _tolerance_db(tolerance) > figure.own_tolerance_db + AGREES_DB:
                self._doubt(tolerance, "is more than the tolerance in the power", tune_up=tolerance.text)
            return figure.top_dbm
        if way == "power":
            self.row.chains = [{"power": chain.scalar} for chain in self.chains.get(figure.role, ())]
        if tolerance is not None:
            self.row.fields["tune_up"] = tolerance.scalar
        return figure.dbm + _tolerance_db(tolerance)

    def _declare_maximum(self, way: str, figure: Figure) -> float:
        """Declares a figure that holds the tolerance, so that none is added."""
        return self._declare(way, figure, _as_a_tolerance(figure, "0 dB"))

    def _from_maximum_and_target(self, maximum: Figure, target: Figure, tolerance: Figure | None) -> float:
        """Declares the target if it and its tolerance add up to the maximum, and otherwise the maximum."""
        has_its_own = target.own_tolerance_db is not None
        top_dbm = target.top_dbm if has_its_own else target.dbm + _tolerance_db(tolerance)
        if (has_its_own or tolerance) and agrees_within_rounding(maximum, top_dbm):
            return self._declare("power", target, tolerance)
        if top_dbm > maximum.dbm + AGREES_DB:
            self._doubt(maximum, "is less than the target and its tolerance give", power=f"{top_dbm:.3f} dBm")
        return self._declare_maximum("power", maximum)

    def _from_maximum(self, maximum: Figure, tolerance_db: float) -> float:
        """Declares the maximum. Beside a tolerance it is a doubt, unless its heading or another power bears it out."""
        if tolerance_db and not maximum.column.asked and not maximum.column.says("maximum", "limit", "including"):
            others = self._of("power", "measured_power")
            if not any(agrees_within_rounding(maximum, other.dbm + tolerance_db) for other in others):
                self._doubt(maximum, "may be the target, to which the tolerance adds", tune_up=f"{tolerance_db:g} dB")
        return self._declare_maximum("power", maximum)

    def _from_plain(self, plain: Figure, tolerance: Figure | None) -> float:
        """Declares a power whose heading gives it no role, and gives its maximum in dBm.

        Of two powers that differ by the tolerance, the lower is the target. Otherwise the highest decides.
        """
        others = [one for one in self._of(plain.role) if not _agree(one, plain) and not one.column.antenna]
        if tolerance is not None and plain.column.says("maximum"):
            for other in others:
                is_an_alternative = other.column.alternative or other.column.says("average")
                if not is_an_alternative and agrees_within_rounding(plain, other.dbm + _tolerance_db(tolerance)):
                    return self._declare("power", other, tolerance)
        if choices := [one.scalar for one in others if one.in_decibels or one.column.says("average")]:
            self.row.choices["power"] = choices
        return self._declare("power", plain, tolerance)

    def _conducted(self) -> float | None:
        """Declares the conducted power, if the row has one, and gives its maximum in dBm."""
        tolerance = self._tolerance()
        target, maximum, plain, measured = map(self._level, (TARGET, MAXIMUM, "power", "measured_power"))
        if maximum and target:
            top_dbm = self._from_maximum_and_target(maximum, target, tolerance)
        elif maximum:
            top_dbm = self._from_maximum(maximum, _tolerance_db(tolerance))
        elif target:
            top_dbm = self._declare("power", target, tolerance)
        elif plain:
            top_dbm = self._from_plain(plain, tolerance)
        elif measured and not self._of(*RADIATED):
            return self._from_plain(measured, tolerance)
        else:
            return None
        readings = [measured] if measured else []
        if plain and (target or maximum):  # beside which it is a reading, unless it only repeats one of them
            declared_dbm = to_db(quantities.power(self.row.text("power")).power_mw)
            if not agrees_within_rounding(plain, top_dbm) and not agrees_within_rounding(plain, declared_dbm):
                readings.append(plain)
        if readings:
            self.row.fields["measured_power"] = self._highest(readings).scalar
        return top_dbm

    def _radiated(self, radiated: Figure, top_dbm: float | None) -> None:
        """Declares the radiated power. It may have been found at a lower conducted power than the row's maximum."""
        lowest_dbm = min((figure.dbm for figure in self._of("power", "measured_power", TARGET)), default=None)
        for key in ("power", "tune_up", "measured_power"):
            self.row.fields.pop(key, None)
        self.row.chains = []
        if radiated.column.says(*TOLERANCES) and radiated.own_tolerance_db is None:
            self._declare_maximum(radiated.role, radiated)
            return
        added_db = self._declare(radiated.role, radiated, self._tolerance()) - radiated.dbm
        if top_dbm is not None and lowest_dbm is not None and top_dbm - lowest_dbm > added_db + AGREES_DB:
            self._doubt(radiated, "may not hold the tolerance", tune_up=f"{top_dbm - lowest_dbm:.2f} dB")
        if top_dbm is None and self._of("measured_power") and not self.in_exhibit:
            self.row.fields["measured_power"] = self._highest(self._of("measured_power")).scalar

    def _beside_conducted(self, radiated: Figure, top_dbm: float, gain_dbi: float) -> None:
        """Takes a radiated figure as a printed result. It is a doubt if it is higher than the inputs give."""
        to_eirp_db = DIPOLE_GAIN_DB if radiated.role == "erp" else 0.0
        offset_db = gain_dbi - self.loss_db - to_eirp_db
        if radiated.dbm > top_dbm + offset_db and not agrees_within_rounding(radiated, top_dbm + offset_db):
            if radiated.column.says(*TOLERANCES):
                self._radiated(radiated, top_dbm)
                return
            eirp = f"{radiated.dbm + to_eirp_db:.3f} dBm"
            self._doubt(radiated, "is more than the power, loss and gain give", eirp=eirp)
        lower = [one.dbm + offset_db for one in self._of("power", "measured_power") if one.dbm < top_dbm - AGREES_DB]
        for printed in sorted(self._of("eirp"), key=lambda figure: not figure.in_decibels):
            is_of_a_lower_power = any(agrees_within_rounding(printed, dbm) for dbm in lower)
            if not is_of_a_lower_power and printed.own_tolerance_db is None and not printed.column.antenna:
                self.row.fields.setdefault("claimed.eirp", printed.scalar)

    def _maximum_of_radiated(self, radiated: Figure) -> Figure | None:
        """The maximum in a later column, to which an exhibit has rounded up its EIRP, if there is one."""
        if not self.in_exhibit or not self._of(MAXIMUM):
            return None
        maximum = self._of(MAXIMUM)[0]
        last = max(figure.index for figure in self._of(radiated.role))
        follows = maximum.index > last and maximum.dbm >= radiated.dbm - AGREES_DB
        is_conducted = maximum.column.says("conducted") or any(one.index < last for one in self._of(TARGET))
        if follows and not is_conducted:
            return maximum
        return None

    def resolve(self) -> None:
        """Declares the conducted power if the row has one and a gain, and otherwise any radiated power."""
        eirp, erp = self._level("eirp"), self._level("erp")
        radiated = eirp or erp
        if eirp and erp and erp.dbm + DIPOLE_GAIN_DB > eirp.dbm + TOTAL_AGREES_DB:
            self._doubt(erp, "gives more than the EIRP", eirp=f"{erp.dbm + DIPOLE_GAIN_DB:.3f} dBm")
        if radiated and (maximum := self._maximum_of_radiated(radiated)):
            self._declare_maximum(radiated.role, maximum)
            self._doubt(maximum, "may be a conducted power", power=maximum.text)
            return
        top_dbm = self._conducted()
        if radiated and top_dbm is not None and self.gain_dbi is not None:
            self._beside_conducted(radiated, top_dbm, self.gain_dbi)
        elif radiated:
            self._radiated(radiated, top_dbm)
        elif top_dbm is None and (tolerance := self._tolerance()):
            self.row.fields["tune_up"] = tolerance.scalar


def resolve_powers(row: Row, gain_dbi: float | None, loss_db: float) -> None:
    """Gives a row its power, tolerance and measured power. The gain and the loss are its own, or inherited."""
    _Resolver(row, gain_dbi, loss_db).resolve()
