"""Where the files that ship with the tool are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_TEMPLATES_IN_WHEEL = _PACKAGE / "templates"
_TEMPLATES_IN_CHECKOUT = _PACKAGE.parents[1] / "templates"

TEMPLATES = _TEMPLATES_IN_WHEEL if _TEMPLATES_IN_WHEEL.is_dir() else _TEMPLATES_IN_CHECKOUT
STARTERS = _PACKAGE / "starters"
MARKETS = _PACKAGE / "rules" / "markets"
