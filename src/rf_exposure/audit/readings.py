"""Tries each way in which an exhibit can be read against its printed results."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice, product
from typing import NamedTuple

from rf_exposure import numerals
from rf_exposure.audit.audit import Audited, audit
from rf_exposure.case.document.files import Files
from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.loader import StrPath, read_case
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.findings import InputError, Place
from rf_exposure.model import BodyPart, Case
from rf_exposure.reading.basics import any_case, unique
from rf_exposure.reading.exhibits import draft as drafts
from rf_exposure.reading.exhibits.draft import Draft, DraftMode
from rf_exposure.reading.exhibits.drafting import needs_of
from rf_exposure.reading.questions.asking import Asked
from rf_exposure.reading.questions.meaning import UNKNOWN
from rf_exposure.reading.tables.table import Row
from rf_exposure.reading.typed import pairs_of, question_entries
from rf_exposure.rules.yardstick import MOBILE_CM, NEAREST_CM
from rf_exposure.units import to_db

Tried = Mapping[str, Scalar]  # a reading: the fields that are tried in place of a mode's own
# The distances that the rules themselves set. They are tried last.
USUAL = Place(cell="the usual distance")
_USUAL_DISTANCES = [Scalar(numerals.length(cm), USUAL) for cm in (MOBILE_CM, NEAREST_CM)]
_RESULTS = ("power_density", "value", "ratio", "min_distance", "max_gain")
_REPLACED_BY_A_POWER = ("chains", "correlated", "eirp", "erp")
_A_LIMB = any_case(r"extremit|limb")
_SAME_GAIN_DB = 0.03
_MOST_READINGS, _MOST_LISTED = 64, 1280
_MOST_STATED_TRIED = 2  # tolerances, duty cycles or losses
_ROWS_TRIED_FOR_THE_RULE = 3


class ClaimKey(NamedTuple):
    """Identifies a printed figure, under whichever reading it was audited."""

    place: Place
    field: str


def key_of_claim(one: Audited) -> ClaimKey:
    """The key of an audited figure."""
    return ClaimKey(replace(one.claim.place, field=""), one.claim.field)


def gain_as_a_factor(row: Row) -> Scalar:
    """A row's gain, with its figure read as a factor and not in dBi."""
    return replace(row.fields["gain"], text=row.text("gain").replace("dBi", "numeric"))


def case_of(
    draft: Draft, tried: Mapping[DraftMode, Tried], questions: Sequence[Asked] = (), lab: StrPath | None = None
) -> Case:
    """Makes a case of some modes, each read as `tried` says, with only those combinations that the exhibit summed.

    Raises InputError if that is no valid case.
    """
    rules, population = drafts.rules_of(list(tried)), drafts.population_of(list(tried), draft.population)
    by_name = drafts.by_transmitter(list(tried))
    transmitters = []
    for name, own in by_name.items():
        modes = []
        for mode in own:
            entries = {"name": mode.name, **drafts.mode_entries(mode, rules, population), **tried[mode]}
            if "power" in tried[mode]:
                entries = {key: value for key, value in entries.items() if key not in _REPLACED_BY_A_POWER}
            modes.append(pairs_of({**entries, "row": f"{draft.mark}:{mode.row.number}"}, mode.row.place))
        transmitters.append({"name": name, "modes": modes})
    sums = [printed for printed in draft.sums if all(member in tried for member in printed.members)]
    groups = unique(printed.transmitters for printed in sums)
    case: dict[str, object] = {"device": draft.device, "rules": rules, "population": population}
    case["transmitters"] = transmitters
    in_a_group = {name for group in groups for name in group}
    case["simultaneous"] = groups + [(name,) for name in by_name if name not in in_a_group]
    case["questions"] = [pairs_of(question_entries(question, draft.mark), question.place) for question in questions]
    if sums:
        case["claimed"] = {"sum": [drafts.sum_entries(printed) for printed in sums]}
    if draft.editions:
        case["editions"] = {key.replace("-", "_"): edition for key, edition in draft.editions.items()}
    return read_case(pairs_of(case, Place(draft.file)), draft.file, Files(), Problems(), lab, rows_inlined=True)


@dataclass
class Trial:
    """The reading of one mode from which most of its printed figures follow.

    `possible` has each figure that follows from any open reading, with what that reading rests on.
    """

    tried: Tried = field(default_factory=dict)
    agreeing: int = -1
    gives_a_result: bool = False
    possible: dict[ClaimKey, str] = field(default_factory=dict)


class Readings:
    """Tries the readings of one draft."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        statements = [one for one in draft.reading.statements if not one.of_a_rule]
        self.stated: dict[str, dict[float, Scalar]] = {}
        for one in statements:
            self.stated.setdefault(one.field, {}).setdefault(one.value, Scalar(one.text.lstrip("±+"), one.item.place))
        self.names_a_limb = any(_A_LIMB.search(passage.text) for passage in draft.reading.passages)
        # A printed figure that is at odds with another is a slip, and no second reading of the file.
        self.open_questions = [
            question
            for question in draft.questions
            if question.code in ("chains", "credit") or UNKNOWN in question.words or "adds-to-power" in question.answers
        ]

    def _agreeing(self, mode: DraftMode, tried: Tried, answered: Sequence[Asked] = ()) -> list[Audited] | None:
        """The printed figures that follow from a reading, or None if it makes no case."""
        try:
            return [one for one in audit(evaluate(case_of(self.draft, {mode: tried}, answered)), []) if one.agrees]
        except InputError:
            return None

    def _may_be_a_factor(self, row: Row) -> bool:
        """Whether a gain may be a factor: its heading leaves that open, or the file states it in dBi elsewhere."""
        figure, columns = row.gain_dbi, row.table.columns_of("gain")
        if figure is None or figure <= 0 or not row.text("gain").endswith(" dBi") or len(columns) != 1:
            return False
        if columns[0].takes_gain_in_dbi or columns[0].says("numeric") or not columns[0].is_known:
            return True
        others_dbi = [dbi for dbi in self.stated.get("gain", ()) if abs(dbi - figure) > _SAME_GAIN_DB]
        return any(abs(dbi - to_db(figure)) < _SAME_GAIN_DB for dbi in others_dbi)

    def _other_texts(self, mode: DraftMode) -> dict[str, list[Scalar]]:
        """The other texts that a mode's fields could have, from the file's figures and the rules' usual ones."""
        row, needs = mode.row, needs_of(mode.rules)
        others = {key: list(values) for key, values in row.choices.items()}
        gains = others.setdefault("gain", [])
        if self._may_be_a_factor(row):
            gains.append(gain_as_a_factor(row))
        has_a_distance = row.table.having("distance") or "distance" in self.draft.reading.options.given
        if "distance" in needs and not has_a_distance:
            others.setdefault("distance", []).extend(_USUAL_DISTANCES)
        for key in ("tune_up", "duty_cycle", "cable_loss"):
            if not row.has(key) and "±" not in row.text("power"):
                others.setdefault(key, []).extend(islice(self.stated.get(key, {}).values(), _MOST_STATED_TRIED))
        if row.chains:
            others["correlated"] = [Scalar(str(not row.correlated).lower(), row.place)]
        if self.names_a_limb and "gain" not in needs and any("limit" in printed.figures for printed in mode.printed):
            others["body_part"] = [Scalar(BodyPart.EXTREMITY, row.place)]
        return others

    def _choices(self, mode: DraftMode) -> dict[str, list[Scalar | None]]:
        """The texts that each field could be, each once. None stands for the draft's own."""
        choices: dict[str, list[Scalar | None]] = {}
        for key, values in self._other_texts(mode).items():
            distinct = {value.text: value for value in reversed(values) if value.text != mode.row.text(key)}
            if distinct:
                choices[key] = [None, *reversed(distinct.values())]
        return choices

    def _tried(self, mode: DraftMode) -> Iterator[Tried]:
        """The readings of a mode, those nearest to the draft first."""
        choices = self._choices(mode)
        every = list(islice(product(*choices.values()), _MOST_LISTED))
        every.sort(key=lambda values: sum(value is not None for value in values))
        for values in every[:_MOST_READINGS]:
            yield {key: value for key, value in zip(choices, values, strict=True) if value is not None}

    def _answered(self, mode: DraftMode) -> Iterator[Asked]:
        """Each answer that would change this mode, as a question about it alone."""
        for question in self.open_questions:
            for name, changes in question.answers.items():
                own = [change for change in changes if mode.row in change.get("rows", question.rows)]
                if own:
                    answers = {name: [{**change, "rows": [mode.row]} for change in own]}
                    yield replace(question, rows=[mode.row], answers=answers, answer=name)

    def trial(self, mode: DraftMode) -> Trial:
        """Tries readings until all of a mode's printed figures follow. Of equally good ones, it keeps the first."""
        printed = sum(len(one.figures) for one in mode.printed)
        best = Trial()
        if not printed:
            return best
        for tried in self._tried(mode):
            agreeing = self._agreeing(mode, tried)
            for one in agreeing or ():
                said = ", ".join(f"{key}: {value.text}" for key, value in tried.items())
                best.possible.setdefault(key_of_claim(one), said or "the inputs as they stand")
            if agreeing is not None and len(agreeing) > best.agreeing:
                best.tried, best.agreeing = tried, len(agreeing)
                best.gives_a_result = any(one.claim.field in _RESULTS for one in agreeing)
            if best.agreeing == printed:
                return best
        for question in self._answered(mode):
            for one in self._agreeing(mode, best.tried, [question]) or ():
                best.possible.setdefault(key_of_claim(one), f"the answer {question.answer} to this: {question.text}")
        return best

    def choose_rules(self, modes: Sequence[DraftMode]) -> None:
        """Orders the rules that a table's results could be under, so that the one from which most follow is first."""
        for position in range(max(len(mode.printed) for mode in modes)):
            own = [mode for mode in modes if position < len(mode.printed)]
            rules = list(own[0].printed[position].rules)
            own = [mode for mode in own if mode.printed[position].rules == rules]
            if len(rules) < 2:
                continue
            agreeing: Counter[str] = Counter()
            for rule in rules:
                for mode in own[:_ROWS_TRIED_FOR_THE_RULE]:
                    mode.printed[position].rules = [rule]
                    agreeing[rule] += self.trial(mode).agreeing
            for mode in own:
                mode.printed[position].rules = sorted(rules, key=lambda rule: -agreeing[rule])
