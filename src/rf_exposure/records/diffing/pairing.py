"""Finding for each mode of the old case the same mode in the new one."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import product

from rf_exposure import numerals
from rf_exposure.model import Case, Mode
from rf_exposure.records.diffing import words
from rf_exposure.records.diffing.aspects import comparable
from rf_exposure.records.diffing.changes import Change
from rf_exposure.records.diffing.mode_inputs import FURTHER_ASPECTS, MAIN_ASPECTS, MODE_INPUTS

_MOST_TRIALS = 100_000  # beyond so many possible pairs, rows of one name are paired in order of frequency and power


@dataclass(frozen=True)
class Pair:
    """A mode on both sides, or on the one that has it. `name` tells it from the transmitter's other modes."""

    transmitter: str
    name: str
    old: Mode | None
    new: Mode | None

    @property
    def label(self) -> str:
        """Its name after its transmitter's, unless they are the same."""
        if self.name == self.transmitter:
            return self.name
        return f"{self.transmitter}, {self.name}"


class _Matcher:
    """Pairs the modes of two cases. `old_of` gives the old mode for the number of each new one that has a partner."""

    def __init__(self, old: Case, new: Case) -> None:
        self.old_of: dict[int, Mode] = {}
        self.old_left = list(old.modes)
        self.new_left = list(new.modes)

    def match_within(self, group_of: Callable[[Mode], Hashable], identical: bool = False) -> None:
        """Pairs the remaining modes that have the same transmitter, name and group."""
        groups: dict[Hashable, tuple[list[Mode], list[Mode]]] = defaultdict(lambda: ([], []))
        for side, modes in enumerate((self.old_left, self.new_left)):
            for mode in sorted(modes, key=lambda mode: (mode.low_mhz, mode.declared_mw or 0.0)):
                groups[mode.transmitter, mode.name, group_of(mode)][side].append(mode)

        taken = set()
        for olds, news in groups.values():
            candidates: Iterable[tuple[Mode, Mode]] = zip(olds, news, strict=False)
            if not identical and 1 < len(olds) * len(news) <= _MOST_TRIALS:
                candidates = _most_alike_first(olds, news)
            for old, new in candidates:
                if old.number not in taken and new.number not in self.old_of:
                    self.old_of[new.number] = old
                    taken.add(old.number)
        self.old_left = [mode for mode in self.old_left if mode.number not in taken]
        self.new_left = [mode for mode in self.new_left if mode.number not in self.old_of]


def _values(mode: Mode) -> tuple[Hashable, ...]:
    known = [aspect.value(mode) for aspect in (*MAIN_ASPECTS, *FURTHER_ASPECTS)]
    return (*known, comparable(MODE_INPUTS.unknown_fields(mode)))


def _range(mode: Mode) -> Hashable:
    return comparable((mode.low_mhz, mode.high_mhz))


def _most_alike_first(olds: Sequence[Mode], news: Sequence[Mode]) -> list[tuple[Mode, Mode]]:
    """Gives every possible pair, in the order of how many inputs differ."""
    old_values = {mode.number: _values(mode) for mode in olds}
    new_values = {mode.number: _values(mode) for mode in news}

    def count_differences(pair: tuple[Mode, Mode]) -> int:
        old, new = pair
        return sum(
            before != after for before, after in zip(old_values[old.number], new_values[new.number], strict=True)
        )

    return sorted(product(olds, news), key=count_differences)


def _with_names_told_apart(pairs: Sequence[Pair]) -> list[Pair]:
    """Adds the frequency to a name that several rows share, and a count if they share that too."""
    name_counts = Counter(pair.label for pair in pairs)
    with_frequencies = []
    for pair in pairs:
        mode = pair.new or pair.old
        if mode is not None and name_counts[pair.label] > 1:
            pair = replace(pair, name=f"{pair.name} at {words.frequencies(mode.low_mhz, mode.high_mhz)}")
        with_frequencies.append(pair)

    name_counts = Counter(pair.label for pair in with_frequencies)
    seen: Counter[str] = Counter()
    found = []
    for pair in with_frequencies:
        if name_counts[pair.label] > 1:
            seen[pair.label] += 1
            pair = replace(pair, name=f"{pair.name} ({seen[pair.label]} of {name_counts[pair.label]})")
        found.append(pair)
    return found


def pair_modes(old: Case, new: Case) -> list[Pair]:
    """Pairs modes by transmitter and name, in the order of the new case, with the removed ones last.

    Rows of a table may share a name. Of those, identical rows are paired first, then those at the same frequency, and
    then the most alike. The modes must be numbered, as those of `Results.case` are.
    """
    matcher = _Matcher(old, new)
    matcher.match_within(_values, identical=True)
    matcher.match_within(_range)
    matcher.match_within(lambda mode: None)
    pairs = [Pair(mode.transmitter, mode.name, matcher.old_of.get(mode.number), mode) for mode in new.modes]
    pairs += [Pair(mode.transmitter, mode.name, mode, None) for mode in matcher.old_left]
    return _with_names_told_apart(pairs)


def gathered(changes: Iterable[tuple[Pair, Change]], among: Iterable[Pair]) -> list[Change]:
    """Makes one change of those that are the same for several modes of a transmitter, and gives each its subject."""
    names_of: dict[Change, list[str]] = defaultdict(list)
    for pair, change in changes:
        names_of[replace(change, transmitter=pair.transmitter)].append(pair.name)

    mode_counts = Counter(pair.transmitter for pair in among)
    found = []
    for change, names in names_of.items():
        transmitter = change.transmitter or ""
        if names == [transmitter]:
            subject = transmitter
        elif len(names) > 1 and len(names) == mode_counts[transmitter]:
            subject = f"{transmitter}, all modes"
        else:
            subject = f"{transmitter}, {numerals.listed(names)}"
        found.append(replace(change, subject=subject, modes=tuple(names)))
    return found
