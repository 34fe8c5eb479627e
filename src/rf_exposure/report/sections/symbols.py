"""The catalogue's words for a symbol. A market's own symbols are in its own wording."""

from collections.abc import Iterable

from rf_exposure.wording.catalogue import Catalogue


def _key(section: str, symbol: str, market_ids: Iterable[str], say: Catalogue) -> str | None:
    """Keys are read in any letter case, so `D` is `upper.d` and `d` is `lower.d`."""
    case = "upper" if symbol[0].isupper() else "lower"
    key = f"{section}.{case}.{symbol.lower()}"
    for candidate in (key, *(f"{market_id}.{key}" for market_id in market_ids)):
        if candidate in say.entries:
            return candidate
    return None


def meaning(symbol: str, market_ids: Iterable[str], say: Catalogue) -> str | None:
    """With its unit, for the key of symbols. None for one that only a worked example derives."""
    key = _key("symbols", symbol, market_ids, say)
    return None if key is None else say(key)


def step_label(symbol: str, market_id: str, say: Catalogue) -> str:
    """For the margin of a worked example. A subscript that is a number is the frequency of a table's row."""
    key = _key("steps", symbol, [market_id], say)
    if key is not None:
        return say(key)
    subscript = symbol.partition("_")[2]
    if subscript.isdigit():
        return say("steps.table_value", mhz=subscript)
    return meaning(symbol, [market_id], say) or symbol
