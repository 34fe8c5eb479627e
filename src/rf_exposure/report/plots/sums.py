"""The plot of sums: which transmitter uses up the limit?"""

from rf_exposure import numerals
from rf_exposure.evaluation.results import Results
from rf_exposure.evaluation.sums import Combination, Sum
from rf_exposure.model import Verdict
from rf_exposure.report.plots.charts import Stack, Stacks
from rf_exposure.report.plots.labels import heading, is_held_to_a_limit, limit_of, with_verdict
from rf_exposure.wording.catalogue import Catalogue

_MOST_STACKS = 8
_MOST_SHARES = 4  # as many tones as can be told apart in grey
_LEAST_VISIBLE_RATIO = 0.25


def _shares(combination: Combination, total: Sum, say: Catalogue) -> list[tuple[str, float]]:
    """Gives each transmitter's share in per cent. Of many, the greatest are named and the rest are added up."""
    known = {}
    for row, term in total.parts:
        known[row.transmitter] = 100 * term.ratio
    shares = []
    for name in combination.transmitters:
        shares.append((name, known.get(name, 0.0)))
    if len(shares) <= _MOST_SHARES:
        return shares
    shares.sort(key=lambda share: -share[1])
    named, rest = shares[: _MOST_SHARES - 1], shares[_MOST_SHARES - 1 :]
    return [*named, (say("plots.sums.others", count=str(len(rest))), sum(share for _, share in rest))]


def _stack(head: str, combination: Combination, total: Sum, say: Catalogue) -> Stack:
    key = "plots.sums.total"
    if combination.without_term:
        key = "plots.sums.partial"
    words = with_verdict(say(key, share=numerals.share(total.ratio)), combination.verdict, say)
    return Stack(head, _shares(combination, total, say), words, combination.verdict == Verdict.PASS)


def shares_of_sums(results: Results, say: Catalogue) -> Stacks | None:
    """Plots each sum as its transmitters' shares.

    Gives None for a single sum, and if every sum is so small that its parts could not be seen beside the limit.
    """
    stacks = []
    evaluated = []
    for assessment in results.assessments:
        own = []
        for combination in assessment.combinations:
            total = combination.worst_sum
            if total is not None and total.added:
                own.append(_stack(heading(assessment, results, say), combination, total, say))
                evaluated.append(is_held_to_a_limit(total))
        stacks += sorted(own, key=lambda stack: -stack.total)
    if len(stacks) < 2 or all(stack.total < 100 * _LEAST_VISIBLE_RATIO for stack in stacks):
        return None

    caption = say("plots.sums.caption")
    if len(stacks) > _MOST_STACKS:
        caption = say("plots.sums.cut", caption=caption, shown=str(_MOST_STACKS), all=str(len(stacks)))
        by_size = sorted(range(len(stacks)), key=lambda index: -stacks[index].total)
        stacks = [stacks[index] for index in sorted(by_size[:_MOST_STACKS])]
    return Stacks(caption, say("plots.axes.share"), stacks, limit_of(evaluated, say), say("plots.sums.head"))
