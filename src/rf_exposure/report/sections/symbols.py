"""The catalogue's words for a symbol. A market's own symbols are in its own wording."""

from collections.abc import Iterable

from rf_exposure.wording.catalogue import Catalogue


def _key(section: str, symbol: str, market_ids: Iterable[str], say: Catalogue) -> str | None:
    """The catalogue's key for a symbol, common or a market's own. None if there is no entry.

    Keys are read in any letter case, so `D` is `upper.d` and `d` is `lower.d`.
    """
    case = "upper" if symbol[0].isupper() else "lower"
    key = f"{section}.{case}.{symbol.lower()}"
    for candidate in (key, *(f"{market_id}.{key}" for market_id in market_ids)):
        if candidate in say.entries:
            return candidate
    return None


def meaning(symbol: str, market_ids: Iterable[str], say: Catalogue) -> str | None:
    """A symbol's meaning and unit, for the key of symbols. None for a symbol that only a worked example derives."""
    key = _key("symbols", symbol, market_ids, say)
    if key is None:
        return None
    return say(key)


def step_label(symbol: str, market_id: str, say: Catalogue) -> str:
    """The label in the margin of a worked example, for the step that gives `symbol`.

    A subscript that is a number is the frequency of a table's row.
    """
    key = _key("steps", symbol, [market_id], say)
    if key is not None:
        return say(key)
    subscript = symbol.partition("_")[2]
    if subscript.isdigit():
        return say("steps.table_value", mhz=subscript)
    return meaning(symbol, [market_id], say) or symbol
