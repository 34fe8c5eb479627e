"""Which field of a mode a quantity in a text may give. Only words that are known to make it harmless do so."""

from rf_exposure.reading.basics import any_case
from rf_exposure.reading.scanner import Quantity
from rf_exposure.units import DIPOLE_GAIN_DB

SAME_GAIN_DB = 0.02
_ADDS = any_case(
    r"\badd(?!ress)|\bnot (?:yet )?(?:been )?(?:incl|contain|appl|compens|correct)|exclud|without|\bplus\b|不含|未含|加"
)
_INCLUDED = any_case(r"includ|\bincl\b|already|contain|accounted|adjusted|considered|已含|包含")
_TOLERANCE = any_case(r"tune.?up|toleran|spread|variation|±|公差|容差|误差|偏差|오차")


def says_included(sentence: str) -> bool:
    """Whether a sentence says that the powers hold its tolerance already."""
    return _INCLUDED.search(sentence) is not None and not _ADDS.search(sentence)


OF_THE_BENCH = any_case(r"offset|attenuat|\bloss|\bpad\b|coupler|衰减")
_NOT_YET_APPLIED = any_case(r"\b(?:not|no|never|behind|through|before|raw|un\w+ed|still|must)\b|as read|未")
_ALREADY_APPLIED = any_case(r"\bincluded|already|已含")
_UNCERTAINTY = any_case("uncertain|accuracy")
_POWER_ACCURACY = any_case(r"(?:power|output)[\w ]{0,12} accuracy|accuracy of [\w ]{0,16}power")
_OF_AN_INSTRUMENT = any_case(r"meter|sensor|analy[sz]er|measur|uncertain")
_A_LOSS = any_case(r"\bloss|损耗|損失")
_A_GAIN_IN_DB = any_case(r"antenna gain\W*(?:is |of )?[\d.,]+ ?dB")
_HARMLESS_DECIBELS = any_case(
    r"bandwidth|\bO?BW\b|uncertain|\bU ?=|margin|return loss|isolation|offset|attenuat|\bloss|below|\bdown\b|reduc"
    r"|back.?off|\bMPR\b|drift|\bS11\b|noise|\bSNR\b|accuracy|resolution|/div|\bERP\b|损耗|損失|dämpfung"
)


def _of_decibels(clause: str, sentence: str) -> str:
    is_to_be_added = _ADDS.search(sentence) is not None
    is_the_outputs_accuracy = _POWER_ACCURACY.search(sentence) and not _OF_AN_INSTRUMENT.search(sentence)
    if is_the_outputs_accuracy or (_TOLERANCE.search(clause) and not _UNCERTAINTY.search(sentence)):
        return "more_power" if is_to_be_added else "tune_up"
    if OF_THE_BENCH.search(clause) and _NOT_YET_APPLIED.search(sentence):
        return "more_power"
    if _A_LOSS.search(clause) and not is_to_be_added:
        return "cable_loss"
    if _HARMLESS_DECIBELS.search(clause) and not is_to_be_added:
        return ""
    if _A_GAIN_IN_DB.search(clause):
        return "gain"
    if _ALREADY_APPLIED.search(sentence) and not is_to_be_added:
        return ""
    return "more_power"


_DUTY = any_case(r"duty|占空比|デューティ")
_OF_A_POWER = any_case(r"tune.?up|power")
_OF_NO_POWER = any_case("voltage|uncertain|limit")


def _of_per_cent(percent: float, clause: str, sentence: str) -> str:
    if _DUTY.search(clause):
        return "duty_cycle" if 0 < percent <= 100 else ""
    is_of_a_power = _OF_A_POWER.search(sentence) and not _OF_NO_POWER.search(sentence)
    is_a_tolerance = _TOLERANCE.search(clause) or "+" in clause
    if is_of_a_power and is_a_tolerance and percent > 0:
        return "tune_up"
    return ""


_MEASURING_ANTENNA = any_case(r"\bhorn\b|bilog|(?:measuring|measurement|receiv\w+|substitution) antenna")
_HIGHEST_GAIN = any_case(r"max\w* (?:allow|permi)\w* (?:antenna )?gain")
_EXPLAINS_THE_DIPOLE = any_case(r"dipole has|\bERP|dBd.*dBi|half.wave")


def _of_a_gain(gain_dbi: float, clause: str, sentence: str) -> str:
    if _MEASURING_ANTENNA.search(clause):
        return ""
    if _HIGHEST_GAIN.search(sentence):
        return "max_gain"
    if abs(gain_dbi - DIPOLE_GAIN_DB) < SAME_GAIN_DB and _EXPLAINS_THE_DIPOLE.search(sentence):
        return ""
    return "gain"


_OF_ANOTHER_SIGNAL = any_case(r"sensitivity|noise|spurious|harmonic|\bref\w* level|RSSI")
_OF_THE_SUPPLY = any_case(r"consum|supply|adapt[eo]r|\bPoE\b|\bDC\b|dissipat")
_CALLED_THE_OUTPUT = any_case(r"(\w+ )?\b(?:(?:rf|tx|transmit\w*|conducted|output) power\b(?! consum| supply)|ei?rp\b)")
_WAY_OF_POWER = any_case(r"(?P<eirp>e\.?i\.?r\.?p|radiated)|(?P<erp>\be\.?r\.?p\b)|conducted|output|tune.?up")


def _is_not_transmitted(power: str, clause: str) -> bool:
    """Whether a power is said to be another signal's or, in watts, the supply's, and is not called the output.

    `Adapter output power` is the supply's, and `output power with PoE` is not.
    """
    called = _CALLED_THE_OUTPUT.search(clause)
    words = clause
    if called:
        words = called[1] or ""
    is_in_watts = power.endswith("W") and "dB" not in power
    return _OF_ANOTHER_SIGNAL.search(words) is not None or (is_in_watts and _OF_THE_SUPPLY.search(words) is not None)


def _of_a_power(power: str, before: str, clause: str) -> str:
    """The field that a stated power gives, or nothing if the clause says that it is not transmitted.

    The last telling word before the power decides whether it is radiated, or else the first in its clause.
    """
    if _is_not_transmitted(power, clause):
        return ""
    named = [*reversed(list(_WAY_OF_POWER.finditer(before))), *_WAY_OF_POWER.finditer(clause)]
    if not named:
        return "power"
    return named[0].lastgroup or "power"


OF_PEOPLE = any_case(r"sep[ae]rat|body|user|person|people|human|bystander|(?:safe\w*|evaluation|exposure) distance")
_A_DIMENSION = any_case(
    r"dimension|\bsize|\b(?:length|width|height|depth|diameter|thick\w*|wavelength|long|wide|high|tall)\b"
    r"|\d ?[x×] ?\d|(?:m|mm|cm) ?[x×] ?\d|m (?:\w+ )?(?:cable|coax|lead|pigtail|whip|wave|band)"
    r"|above (?:the )?(?:ground|floor)|between (?:the )?antennas|antenna.to.antenna|antennas are|尺寸|寸法"
)
_BANDWIDTHS_MHZ = (0, 1, 1.4, 2, 3, 5, 10, 15, 20, 40, 80, 100, 160, 320)


def field_of(quantity: Quantity, before: str, clause: str, sentence: str) -> str:
    """The field that a quantity may give, or nothing if it is known to be harmless. `before` leads up to it."""
    if quantity.kind == "dB":
        return _of_decibels(clause, sentence)
    if quantity.kind == "%":
        return _of_per_cent(quantity.value, clause, sentence)
    if quantity.kind == "gain":
        return _of_a_gain(quantity.value, clause, sentence)
    if quantity.kind == "power":
        return _of_a_power(quantity.text, before, clause)
    if quantity.kind == "length":
        is_a_dimension = _A_DIMENSION.search(clause) and not OF_PEOPLE.search(clause)
        return "" if is_a_dimension else "distance"
    if quantity.kind == "frequency":
        is_a_bandwidth = quantity.value in _BANDWIDTHS_MHZ and "GHz" not in quantity.text
        return "" if is_a_bandwidth else "frequency"
    return "exposure"
