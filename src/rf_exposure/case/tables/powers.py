"""A row's several powers: measured, target, tolerance, maximum and radiated. Each has its role, and they must agree."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import Unreadable, quoted
from rf_exposure.case.tables.cells import same_figure
from rf_exposure.case.tables.headings import Column, Options
from rf_exposure.case.tables.roles import MAXIMUM, TARGET
from rf_exposure.case.values import quantities
from rf_exposure.case.values.numbers import tidy
from rf_exposure.findings import Place
from rf_exposure.units import DIPOLE_GAIN_DB, from_db, to_db

ROLES = ("power", TARGET, MAXIMUM, "measured_power", "tune_up", "eirp", "erp")
_AGREES_DB = 0.06
_GREATEST_TOLERANCE_DB = 3.0
_UP_TO = re.compile(r"\(?-?[\d.]+\)? ?(?:dBm)? ?(?:~|to|(?<=\d)-|(?<=\d) - ) ?\(?(-?[\d.]+)\)? ?(dBm)")
_CURE = "Correct one, or ignore its column under columns."


@dataclass(frozen=True, slots=True)
class Figure:
    """A cell's text with its unit. `index` is its column's."""

    role: str
    text: str
    place: Place
    column: Column
    index: int

    @property
    def scalar(self) -> Scalar:
        return Scalar(self.text, self.place)

    @property
    def in_decibels(self) -> bool:
        return "db" in self.text.casefold()

    @property
    def dbm(self) -> float:
        """Before any tolerance that its text holds."""
        return to_db(quantities.power(self.text).power_mw)

    @property
    def own_tolerance_db(self) -> float | None:
        return quantities.power(self.text).tolerance_db


@dataclass
class Powers:
    """`others` could be the power too. `doubts` are disagreements that an exhibit was read in spite of."""

    fields: dict[str, Scalar] = field(default_factory=dict)
    others: list[Scalar] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)


def _is(figure: Figure, dbm: float) -> bool:
    """Within its rounding. An exhibit's 0.0017 W stands for anything that rounds to it."""
    if abs(figure.dbm - dbm) <= _AGREES_DB:
        return True
    if figure.in_decibels or figure.own_tolerance_db is not None:
        return False
    printed = quantities.printed("mW")(figure.text)
    return abs(printed.number - from_db(dbm)) <= min(printed.step / 2, 0.05 * max(printed.number, 1))


def _agree(one: Figure, other: Figure) -> bool:
    if one.own_tolerance_db is None and other.own_tolerance_db is None and same_figure(one.text, other.text, "mW"):
        return True
    return _is(one, other.dbm) or _is(other, one.dbm)


def _is_frame_average(figure: Figure, burst: Figure) -> bool:
    """Of a TDMA transmitter that uses one to four of its eight slots."""
    return any(_is(figure, burst.dbm + to_db(slots / 8)) for slots in (1, 2, 3, 4))


def _by_its_text(figure: Figure) -> Figure:
    """Under `Tune-up (dBm)`, ±1 is a tolerance, 13±1 a target, and 12~14 a maximum."""
    if figure.role not in ("tune_up", MAXIMUM, TARGET, "power"):
        return figure
    text = tidy(figure.text)
    if figure.role in ("tune_up", MAXIMUM) and text.startswith(("±", "+")) and ("±" in text or "/" in text):
        return replace(figure, role="tune_up", text=re.sub(r"dBm$", "dB", text))
    up_to = _UP_TO.fullmatch(text)
    if up_to and figure.role != "power":
        return replace(figure, role=MAXIMUM, text=" ".join(up_to.groups()))
    if "±" in text[1:]:
        return replace(figure, role=TARGET)
    if figure.role == "tune_up" and re.search(r"(dBm|W)$", text):
        return replace(figure, role=MAXIMUM)
    return figure


class _Resolver:
    def __init__(self, figures: Sequence[Figure], gain: str | None, loss_db: float, options: Options) -> None:
        self.figures = [_by_its_text(figure) for figure in figures]
        self.gain = gain
        self.loss_db = loss_db
        self.options = options
        self.found = Powers()
        self._tell_tolerance_from_maximum()

    def of(self, *roles: str) -> list[Figure]:
        """In an exhibit those in decibels come first, since the others are rounded from them."""
        own = [figure for figure in self.figures if figure.role in roles]
        return sorted(own, key=lambda figure: not figure.in_decibels) if self.options.exhibit else own

    def _tell_tolerance_from_maximum(self) -> None:
        """Labs head a tolerance of 1 dB with dBm. It cannot be a maximum that lies under the power beside it."""
        beside = self.of("power", TARGET, "measured_power")
        for position, figure in enumerate(self.figures):
            if figure.role != MAXIMUM or not beside or not figure.in_decibels or "maximum" in figure.column.meanings:
                continue
            under_db = 0.0 if "tolerance" in figure.column.meanings else _GREATEST_TOLERANCE_DB
            if 0 <= figure.dbm <= _GREATEST_TOLERANCE_DB and beside[0].dbm > figure.dbm + under_db - _AGREES_DB:
                self.figures[position] = replace(figure, role="tune_up", text=re.sub("dBm$", "dB", figure.text))

    def disagree(self, problem: str) -> None:
        if not self.options.exhibit:
            raise Unreadable(problem, _CURE, "contradiction")
        self.found.doubts.append(problem)

    def one_of(self, figures: Sequence[Figure], name: str) -> Figure:
        first, *rest = figures
        for other in rest:
            if other.text != first.text and not _agree(first, other):
                self.disagree(f"Two columns give {name}, and differ: {first.text} and {other.text}.")
        return first

    def tolerance(self) -> Figure | None:
        figures = self.of("tune_up")
        if len({figure.text for figure in figures}) > 1 and len({quantities.tune_up(f.text) for f in figures}) > 1:
            self.disagree(f"Two columns give tune_up, and differ: {figures[0].text} and {figures[1].text}.")
        return figures[0] if figures else None

    def declare(self, way: str, figure: Figure, tolerance: Figure | None) -> float:
        """Gives the maximum in dBm."""
        self.found.fields[way] = figure.scalar
        if figure.own_tolerance_db is not None:
            if tolerance is not None and abs(quantities.tune_up(tolerance.text) - figure.own_tolerance_db) > _AGREES_DB:
                self.disagree(f"The tolerance is given twice, and differs: {figure.text} and {tolerance.text}.")
            return figure.dbm + figure.own_tolerance_db
        if tolerance is None:
            return figure.dbm
        self.found.fields["tune_up"] = tolerance.scalar
        return figure.dbm + quantities.tune_up(tolerance.text)

    def declare_maximum(self, way: str, figure: Figure) -> float:
        """It holds the tolerance, so none is added."""
        self.found.fields[way] = figure.scalar
        self.found.fields["tune_up"] = Scalar("0 dB", figure.place)
        return figure.dbm

    def _from_target(self, target: Figure, tolerance: Figure | None) -> float:
        top_dbm = self.declare("power", target, tolerance)
        if not self.of(MAXIMUM):
            return top_dbm
        maximum = self.one_of(self.of(MAXIMUM), "the maximum power")
        if _is(maximum, top_dbm) and (tolerance is not None or target.own_tolerance_db is not None):
            return top_dbm
        if top_dbm > target.dbm or maximum.dbm < target.dbm - _AGREES_DB:
            self.disagree(f"The target, {target.text}, and its tolerance do not give the maximum, {maximum.text}.")
        return self.declare_maximum("power", maximum)

    def _from_plain(self, plain: Sequence[Figure], tolerance: Figure | None) -> float:
        """Of two that differ by the tolerance, the lower is the target. A peak and an average are left open."""
        if tolerance is not None and len(plain) > 1:
            lowest = min(plain, key=lambda figure: figure.dbm)
            top_dbm = lowest.dbm + quantities.tune_up(tolerance.text)
            if any(_is(figure, top_dbm) and not _agree(figure, lowest) for figure in plain):
                return self.declare("power", next(one for one in plain if _agree(one, lowest)), tolerance)
        distinct = [figure for figure in plain if figure.in_decibels and not _agree(figure, plain[0])]
        distinct += [figure for figure in plain if not figure.in_decibels and _is_frame_average(figure, plain[0])]
        if self.options.exhibit and distinct:
            highest, *others = sorted([plain[0], *distinct], key=lambda figure: -figure.dbm)
            self.found.others = [figure.scalar for figure in others]
            return self.declare("power", highest, tolerance)
        return self.declare("power", self.one_of(plain, "power"), tolerance)

    def _keep_measured(self, top_dbm: float, declared_dbm: float) -> None:
        """Beside a target or a maximum, a plain power that is neither is what was measured."""
        measured = self.of("measured_power")
        if self.of(TARGET, MAXIMUM):
            measured += [one for one in self.of("power") if not _is(one, top_dbm) and not _is(one, declared_dbm)]
        if measured:
            highest = max(measured, key=lambda figure: figure.dbm)
            self.found.fields["measured_power"] = next(one for one in measured if _agree(one, highest)).scalar

    def _require_one_meaning(self, maximum: Figure, tolerance: Figure | None) -> None:
        """Beside a tolerance and no other power, `Tune-up power` may be the target."""
        is_plain = maximum.column.asked or "maximum" in maximum.column.meanings or self.options.exhibit
        if tolerance is not None and not is_plain and not self.of("power"):
            heading = quoted(maximum.column.heading)
            problem = f"Beside a tolerance, the column {heading} may mean the target or the maximum."
            raise Unreadable(problem, f"Say which, as in columns: {{{heading}: {TARGET}}} or {MAXIMUM}.", "ambiguous")

    def conducted(self) -> float | None:
        """Gives the declared maximum in dBm, if the row has a conducted power."""
        tolerance = self.tolerance()
        if self.of(TARGET):
            top_dbm = self._from_target(self.one_of(self.of(TARGET), "power"), tolerance)
        elif self.of(MAXIMUM):
            self._require_one_meaning(self.of(MAXIMUM)[0], tolerance)
            top_dbm = self.declare_maximum("power", self.one_of(self.of(MAXIMUM), "the maximum power"))
        elif self.of("power"):
            top_dbm = self._from_plain(self.of("power"), tolerance)
        elif self.of("measured_power") and self.options.exhibit and not self.of("eirp", "erp"):
            return self._from_plain(self.of("measured_power"), tolerance)
        else:
            return None
        self._keep_measured(top_dbm, to_db(quantities.power(self.found.fields["power"].text).power_mw))
        return top_dbm

    def _maximum_is_radiated(self, radiated: Figure) -> bool:
        """An exhibit may round its EIRP up to a maximum in the next column."""
        maxima = self.of(MAXIMUM)
        last_radiated = max(figure.index for figure in self.of(radiated.role))
        targets_before = [target for target in self.of(TARGET) if target.index < last_radiated]
        if not maxima or "conducted" in maxima[0].column.meanings or targets_before:
            return False
        after_it = maxima[0].index > last_radiated and maxima[0].dbm >= radiated.dbm - _AGREES_DB
        return self.options.exhibit and after_it

    def _radiated(self, figures: Sequence[Figure]) -> None:
        way = figures[0].role
        with_tune_up = [one for one in figures if one.column.meanings & {"tune_up", "tolerance"}]
        self.found = Powers(doubts=self.found.doubts)
        if with_tune_up and with_tune_up[0].own_tolerance_db is None:
            self.declare_maximum(way, with_tune_up[0])
        else:
            self.declare(way, self.one_of(with_tune_up or figures, way), self.tolerance())
        if self.of("measured_power") and not self.options.exhibit:
            self.found.fields["measured_power"] = self.one_of(self.of("measured_power"), "measured_power").scalar

    def _beside_conducted(self, figures: Sequence[Figure], top_dbm: float, gain_dbi: float) -> None:
        """A radiated figure is then a result. It is checked, since a higher one would mean a higher exposure."""
        highest = max(figures, key=lambda figure: figure.dbm)
        offset_db = gain_dbi - self.loss_db - (DIPOLE_GAIN_DB if highest.role == "erp" else 0.0)
        if highest.dbm > top_dbm + offset_db and not _is(highest, top_dbm + offset_db):
            if highest.column.meanings & {"tune_up", "tolerance"}:
                self._radiated(figures)
                return
            if not self.options.exhibit:
                self.disagree(
                    f"The {highest.role.upper()}, {highest.text}, is more than the power, loss and gain give."
                )
        lower = [one.dbm + offset_db for one in self.of("power", "measured_power") if one.dbm < top_dbm - _AGREES_DB]
        claimed = [one for one in figures if one.role == "eirp" and not any(_is(one, dbm) for dbm in lower)]
        if claimed and claimed[0].own_tolerance_db is None:
            self.found.fields["claimed.eirp"] = claimed[0].scalar

    def resolve(self) -> Powers:
        radiated = self.of("eirp") or self.of("erp")
        if not self.options.exhibit and self.of("eirp") and self.of("erp"):
            eirp, erp = self.of("eirp")[0], self.of("erp")[0]
            if not _is(erp, eirp.dbm - DIPOLE_GAIN_DB):
                self.disagree(f"The EIRP, {eirp.text}, is not 2.15 dB above the ERP, {erp.text}.")
        if radiated and self._maximum_is_radiated(radiated[0]):
            self.declare_maximum(radiated[0].role, self.of(MAXIMUM)[0])
            return self.found
        top_dbm = self.conducted()
        gain_dbi = None if self.gain is None or not radiated else quantities.gain(self.gain).gain_dbi
        if radiated and top_dbm is not None and gain_dbi is not None:
            self._beside_conducted(radiated, top_dbm, gain_dbi)
        elif radiated and top_dbm is not None and not self.options.exhibit:
            self.disagree(f"power and {radiated[0].role} each give the power, and there is no gain to check them by.")
        elif radiated:
            self._radiated(radiated)
        elif top_dbm is None:
            self.found.fields = {
                role: self.of(role)[0].scalar for role in ("tune_up", "measured_power") if self.of(role)
            }
        return self.found


def resolve(figures: Sequence[Figure], gain: str | None, loss_db: float, options: Options) -> Powers:
    """`gain` and `loss_db` are the row's, or inherited. Raises Unreadable if the figures contradict each other."""
    return _Resolver(figures, gain, loss_db, options).resolve()
