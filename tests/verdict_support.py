"""Sources, findings and textbook formulas for the tests of verdicts and statements."""

import math

from support import results


def outcome(rules, *transmitters, **settings):
    """The results as JSON gives them. The powers are maxima, unless a tune-up is given."""
    return results(rules, *transmitters, **{"tune_up": "0 dB", **settings}).to_dict()


def verdict(rules, *transmitters, **settings):
    return outcome(rules, *transmitters, **settings)["verdict"]


def rows(found):
    return found["assessments"][0]["rows"]


def sums(found):
    return [combination for one in found["assessments"] for combination in one["combinations"]]


def findings(found, code):
    return [finding for finding in found["findings"] if finding["code"] == code]


def told(found, code):
    return " ".join(finding["message"] for finding in findings(found, code))


def probed(frequency, distance, **values):
    return {"frequency": frequency, "distance": distance, "measured": values}


def ratio_of(db):
    return 10 ** (db / 10)


def density_mw_cm2(eirp_mw, distance_cm):
    return eirp_mw / (4 * math.pi * distance_cm**2)


def reach_cm(eirp_mw, limit_mw_cm2):
    return math.sqrt(eirp_mw / (4 * math.pi * limit_mw_cm2))


def ised_limit_mw_cm2(mhz):
    """RSS-102, uncontrolled, from 300 to 6000 MHz."""
    return 0.002619 * mhz**0.6834


def fcc_exponent(ghz):
    """47 CFR 1.1307(b)(3)(i)(B), from 1.5 to 6 GHz."""
    return -math.log10(60 / (3060 * math.sqrt(ghz)))


def fcc_threshold_mw(ghz, distance_cm):
    return 3060 * (distance_cm / 20) ** fcc_exponent(ghz)
