"""What one market takes over from another's data, so that each figure is stated once."""

from collections.abc import Iterator
from pathlib import Path

from msgspec.structs import replace

from rf_exposure.rules.data.load_tables import Reading
from rf_exposure.rules.data.schema import ExemptionData, LimitsData, TableData, UnimplementedData, read_rule

# A table that shares figures has these of its own, and all else from the other.
_OWN = ("id", "title", "cite", "confirmed", "source", "premise", "notes", "edition", "unconfirmed_values")


def _rules_of_the_market_of(name: str, reading: Reading) -> Iterator[LimitsData | ExemptionData]:
    """Reads the rules of the market that a rule or a table belongs to. Its id starts with the market's."""
    market_id = name.partition("-")[0]
    folder: Path = reading.path.parents[1] / market_id
    return (read_rule(path) for path in sorted(folder.glob(f"{market_id}-*.yaml")))


def with_shared_figures(data: TableData, reading: Reading) -> TableData:
    """Fills in a table from the one that it names under `figures_of`. Any other table is returned as it is."""
    if data.figures_of is None:
        return data
    if data.bands or data.values or data.grid:
        raise reading.slip(f"{data.id} has both `figures_of` and figures of its own")
    for rule in _rules_of_the_market_of(data.figures_of, reading):
        for other in rule.tables:
            if other.id == data.figures_of and other.figures_of is None:
                return replace(other, **{key: getattr(data, key) for key in _OWN})
    raise reading.slip(f"`figures_of` names {data.figures_of}, and no table with figures has that `id`")


def all_unimplemented(data: LimitsData, reading: Reading) -> list[UnimplementedData]:
    """A rule's list of limits that are not implemented, after those that it takes over by `not_implemented_as`."""
    if data.not_implemented_as is None:
        return data.not_implemented
    for rule in _rules_of_the_market_of(data.not_implemented_as, reading):
        if rule.rule == data.not_implemented_as and isinstance(rule, LimitsData):
            return [*rule.not_implemented, *data.not_implemented]
    raise reading.slip(f"`not_implemented_as` names {data.not_implemented_as}, which is no mpe rule")
