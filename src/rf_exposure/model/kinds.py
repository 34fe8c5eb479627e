"""The closed sets of words that cases and results use. Each member equals its text."""

from collections.abc import Iterable
from enum import StrEnum


class Verdict(StrEnum):
    """The outcome for a row, a sum or a case, from best to worst.

    `evaluation-required` means that compliance is not shown, and that no limit is known to be exceeded.
    """

    PASS = "pass"
    EVALUATE = "evaluation-required"
    FAIL = "fail"

    @property
    def severity(self) -> int:
        """A number to sort by, from 0 for a pass to 2 for a failure."""
        return _FROM_BEST_TO_WORST.index(self)


_FROM_BEST_TO_WORST = tuple(Verdict)


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    """The worst of some verdicts. With none, nothing has passed, so it is `evaluation-required`."""
    return max(verdicts, key=_FROM_BEST_TO_WORST.index, default=Verdict.EVALUATE)


class Method(StrEnum):
    """The methods of evaluation that every market has. A market names its own exemption routes in its folder."""

    FAR_FIELD = "far-field"
    APERTURE = "aperture"
    MEASURED = "measured"
    MEASURED_SAR = "measured-sar"
    NONE = "none"


class Basis(StrEnum):
    """The kind of limit that a ratio is a share of. Only ratios on the same basis are added up."""

    HEATING = "heating"
    STIMULATION = "stimulation"
    WHOLE_BODY = "whole-body"
    LOCAL = "local"
    EXEMPTION = "exemption"
    SAR = "sar"
    SMALL_SOURCES = "1-mw"
    PULSE = "pulse"  # holds for each source alone, and enters no sum


class Population(StrEnum):
    """Who is exposed: the general public, or workers."""

    GENERAL = "general"
    OCCUPATIONAL = "occupational"


class BodyPart(StrEnum):
    """The part of the body that is exposed, or an implant."""

    HEAD_BODY = "head_body"
    EXTREMITY = "extremity"
    IMPLANT = "implant"


class GivenAs(StrEnum):
    """The key by which a case gives a mode's power."""

    POWER = "power"
    EIRP = "eirp"
    ERP = "erp"
    FIELD_STRENGTH = "field_strength"
    CHAINS = "chains"


class Compare(StrEnum):
    """The quantity by which the far field is judged, where a table sets both."""

    POWER_DENSITY = "power_density"
    E_FIELD = "e_field"
