"""A question about a lab's file, and what each of its answers changes in the case."""

from dataclasses import dataclass, field

from rf_exposure.findings import Place

QUESTION_CODES = ("left-over", "chains", "together", "credit", "blank", "meaning", "unread")


@dataclass(frozen=True, slots=True)
class Change:
    """What an answer does to the modes that were read from some `rows`. It can only make an exposure worse.

    A power, gain, tune-up or duty cycle is raised to the value here, a loss or distance is lowered to it, and a range
    of frequency is widened to include it. `more_power_db` and `more_gain_db` are then added.

    With `chains`, a mode has that many. Its power is that of each one if `per_chain`, and otherwise their total.

    With `add_up`, the rows are the chains of one mode, with whatever values they have when the answer is applied.

    With `radio`, the rows are a radio of that name, which transmits together with the others of the question. With
    `new_radio` or `new_mode`, the rows stay as they are, and a source with the values here is added to them.
    """

    rows: frozenset[str] = frozenset()
    power_mw: float | None = None
    eirp_mw: float | None = None
    gain_dbi: float | None = None
    tune_up_db: float | None = None
    duty_cycle: float | None = None
    cable_loss_db: float | None = None
    distance_cm: float | None = None
    range_mhz: tuple[float, float] | None = None
    more_power_db: float = 0.0
    more_gain_db: float = 0.0
    chains: int = 1
    per_chain: bool = False
    correlated: bool = False
    add_up: bool = False
    radio: str = ""
    new_radio: str = ""
    new_mode: str = ""


@dataclass(frozen=True, slots=True)
class Answer:
    """One possible answer to a question, and the changes that it makes to the case."""

    name: str
    changes: tuple[Change, ...] = ()


@dataclass(frozen=True, slots=True)
class Question:
    """A question about something in a lab's `file`, at `where`, that can be read in several ways.

    The modes of the case hold the `assumed` answer. `worst` is None if nothing bounds what it may mean. `answer` is the
    lab's, and None while the question is open. An answer to a question about a `layout` holds for every file with those
    headings.
    """

    id: str
    code: str
    file: str
    where: str
    text: str
    rows: frozenset[str]
    answers: tuple[Answer, ...]
    assumed: str
    worst: str | None = None
    answer: str | None = None
    layout: bool = False
    place: Place = field(default=Place(), compare=False)

    def changes_of(self, name: str | None) -> tuple[Change, ...]:
        """The changes that the answer of this name makes. There are none if no answer has the name."""
        for answer in self.answers:
            if answer.name == name:
                return answer.changes
        return ()

    def to_dict(self) -> dict[str, object]:
        """The question as it appears in the JSON."""
        return {
            "id": self.id,
            "code": self.code,
            "file": self.file,
            "place": self.where,
            "text": self.text,
            "answers": [answer.name for answer in self.answers],
            "assumed": self.assumed,
            "worst": self.worst,
        }
