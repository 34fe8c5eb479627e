"""The share of each limit that the other members of its combinations leave a transmitter."""

from collections.abc import Collection, Mapping, Sequence

from rf_exposure.evaluation.ranking import by_transmitter
from rf_exposure.evaluation.sums import TermsOf, worst_terms
from rf_exposure.model import Basis, Verdict
from rf_exposure.rules.rows import Row
from rf_exposure.rules.selection import Group
from rf_exposure.units import within

# For one transmitter, the share of the limit that it may use on each basis. It is empty if it is in no sum.
Room = Mapping[Basis, float]


def fits(row: Row, room: Room) -> bool:
    """Whether a row passes, with no more than the share that is left to it in each sum."""
    if row.verdict != Verdict.PASS:
        return False
    summed = [term for term in row.least_terms if term.basis in room]
    return all(room[term.basis] > 0 and within(term.ratio / room[term.basis]) for term in summed)


def _equal_share(used: Sequence[float], left: float) -> float:
    """Divides `left` equally, after any who already use more than an equal share have had what they use."""
    share = left / len(used)
    modest = [ratio for ratio in used if ratio <= share]
    if not modest:
        return 0.0
    if len(modest) == len(used):
        return share
    return _equal_share(modest, left - sum(used) + sum(modest))


def _left_in_group(used: Mapping[str, float], sharing: Collection[str]) -> dict[str, float]:
    """The share of a limit that each member of a group may use.

    Those that are `sharing` divide the rest equally. Any other may have all that is spare.
    """
    spare = 1 - sum(used.values())
    left = {name: spare + ratio for name, ratio in used.items()}
    if sharing and spare >= 0:
        used_by_sharers = [used[name] for name in sharing]
        share = _equal_share(used_by_sharers, spare + sum(used_by_sharers))
        for name in sharing:
            left[name] = max(share, used[name])
    return left


def rooms(
    rows: Sequence[Row], groups: Sequence[Group], sharers: Mapping[str, Collection[Basis]], terms_of: TermsOf
) -> dict[str, Room]:
    """Works out each transmitter's room: the least share of each limit that any of its combinations leaves it.

    `sharers` are the transmitters that are still to be solved, each with the bases on which it has a term.
    """
    worst = {name: worst_terms(own, terms_of) for name, own in by_transmitter(rows).items()}
    found: dict[str, dict[Basis, float]] = {}
    for group in groups:
        for basis in Basis:
            used = dict.fromkeys(group, 0.0)
            for name in group:
                if basis in worst.get(name, ()):
                    _, term = worst[name][basis]
                    used[name] = term.ratio
            sharing = [name for name in group if basis in sharers.get(name, ())]
            for name, left in _left_in_group(used, sharing).items():
                room = found.setdefault(name, {})
                room[basis] = min(room.get(basis, 1.0), left)
    return dict(found)
