"""Random devices whose sources lie near the thresholds that judge them.

A device is the mapping of a case file. Its draws come from one seeded generator, which spreads a few hundred examples
far more evenly over so many choices than nested strategies do.
"""

from copy import deepcopy
from math import log10, pi, sqrt

from hypothesis import strategies as st

GENERATORS = st.randoms(use_true_random=True)

RULES_OF = {
    "fcc": ["fcc-mpe", "fcc-exemption", "fcc-kdb447498-v06"],
    "ised": ["ised-mpe", "ised-exemption"],
    "eu": ["eu-mpe", "eu-exemption"],
}
MARKET_OF = {name: market for market, rules in RULES_OF.items() for name in (market, *rules)}
MARKET_OF["icnirp-2020"] = "icnirp-2020"  # a market of its own, with no other name
SEVERAL_RULES = [
    "fcc ised eu",
    "fcc ised",
    "fcc-mpe fcc-exemption",
    "fcc fcc-kdb447498-v06",
    "fcc fcc-mpe",
    "fcc-exemption fcc",
    "fcc-mpe fcc-kdb447498-v06",
    "ised-mpe ised-exemption",
    "ised-exemption ised",
    "eu-mpe eu-exemption",
    "eu icnirp-2020",
]
ASKED = [*RULES_OF, *RULES_OF, *MARKET_OF, *SEVERAL_RULES]
JUDGEMENTS = ["near-field", "one-milliwatt-term", "ised-top-row", "duty-on-measured"]

COMMON_MHZ = [(433.92, 433.92), (699, 716), (902, 928), (1850, 1910), (2402, 2480), (2450, 2450), (5180, 5240)]
EDGE_MHZ = [(50, 50), (100, 100), (146, 174), (300, 300), (5745, 5825), (5925, 7125), (6000, 6000), (60000, 60000)]
LOW_MHZ = [(0.125, 0.125), (6.78, 6.78), (13.56, 13.56), (27.12, 27.12)]
PORTABLE_CM = [0.3, 0.5, 0.5, 1, 1.5, 2.5, 5, 5.1, 10, 19.9]
MOBILE_CM = [20, 20, 20, 20.1, 25, 40, 40.1, 100, 400]


def chance(rng, share):
    return rng.random() < share


def number(quantity):
    return float(quantity.split()[0])


def dbm(mw):
    return f"{10 * log10(mw):.3f} dBm"


def limit_w_m2(market, mhz):
    """For the general population from 30 MHz.

    47 CFR 1.1310 Table 1; 1999/519/EC Table 2 and ICNIRP 2020 Table 5; Safety Code 6 Table 5.
    """
    if market == "fcc":
        return min(max(2, mhz / 150), 10)
    if market in ("eu", "icnirp-2020"):
        return min(max(2, mhz / 200), 10)
    if mhz < 48:
        return 8.944 / sqrt(mhz)
    if mhz < 300:
        return 1.291
    return 0.02619 * mhz**0.6834 if mhz < 6000 else 10


def eirp_at_the_limit_mw(market, mhz, cm):
    return limit_w_m2(market, mhz) / 10 * 4 * pi * cm**2


def _threshold_mw(rng, market, mhz, cm):
    """Roughly, one of the powers at which a verdict changes."""
    if chance(rng, 0.12):
        return 1
    if cm >= 20 and chance(rng, 0.85):
        return eirp_at_the_limit_mw(market, max(mhz, 30), cm)
    if market == "eu":
        return 20
    near_cm = min(max(cm, 0.5), 20)
    if market == "ised":
        return 3 * (min(near_cm, 5) / 0.5) ** 1.9
    return rng.choice([3060 * (near_cm / 20) ** 1.9, 30 * near_cm / sqrt(max(mhz, 100) / 1000)])


def _measured(rng, market, mhz, cm, share):
    if cm < 20 and 100 <= mhz <= 6000:
        found = {"sar": f"{1.6 * share:.4f} W/kg"}
        if chance(rng, 0.3):
            found["drift"] = f"{rng.choice([-0.4, 0.1])} dB"
        if mhz == 5925:
            found["power_density"] = f"{10 * share:.4f} W/m2"
        return found
    if mhz < 30:
        return {"e_field": f"{28 * sqrt(share):.4f} V/m", "h_field": f"{0.073 * sqrt(share):.5f} A/m"}
    return {"power_density": f"{limit_w_m2(market, mhz) * share:.4f} W/m2"}


def _only(rng, rules, populations):
    market = MARKET_OF[rng.choice(rules)]
    choices = [[rng.choice(rules)], [rng.choice(RULES_OF.get(market, [market]))], [rng.choice(list(RULES_OF))]]
    if populations == "both":
        choices.append([rng.choice(["general", "occupational"])])
    return rng.choice(choices)


def _powered(rng, mode, mw, rules):
    """Gives a mode about this EIRP, in one of the ways of declaring it."""
    gain_dbi = rng.choice([-3, 0, 0, 2.15, 3, 6])
    way = rng.choice(["power", "power", "power", "power", "eirp", "erp"])
    if way == "power":
        mode |= {"power": dbm(mw / 10 ** (max(gain_dbi, 0) / 10)), "gain": f"{gain_dbi} dBi"}
    else:
        mode[way] = dbm(mw)
    if chance(rng, 0.15):
        mode["tune_up"] = "1 dB"
    if way == "power" and chance(rng, 0.1):
        mode["cable_loss"] = "1.5 dB"
    if way == "power" and chance(rng, 0.08):
        mode["measured_power"] = f"{number(mode['power']) + rng.choice([-1, 0.5, 2]):.3f} dBm"

    if chance(rng, 0.1):
        mode["distance"] = "min"
    elif way == "power" and chance(rng, 0.1):
        mode["gain"] = "max"
    elif way == "power" and rules in (["fcc-kdb447498-v06"], ["eu-exemption"]) and chance(rng, 0.3):
        del mode["gain"]


def a_mode(rng, name, device, portable):
    rules = device["rules"]
    market = MARKET_OF[rng.choice(rules)]
    low, high = rng.choice(rng.choice([COMMON_MHZ] * 5 + [EDGE_MHZ] * 2 + [LOW_MHZ]))
    cm = rng.choice(PORTABLE_CM if portable else MOBILE_CM)
    share = 10 ** (rng.choice([rng.uniform(-15, -5), rng.uniform(-7, -1), rng.uniform(-4, 2)]) / 10)
    mode = {"name": name, "frequency": f"{low} MHz" if low == high else f"{low}-{high} MHz", "distance": f"{cm} cm"}
    if chance(rng, 0.15):
        mode["measured"] = _measured(rng, market, low, cm, share)
    else:
        _powered(rng, mode, share * _threshold_mw(rng, market, low, cm), rules)
    if chance(rng, 0.15):
        mode["duty_cycle"] = "50 %"
    if chance(rng, 0.2):
        mode["body_part"] = "extremity"
    if chance(rng, 0.1):
        mode["antenna_spacing"] = rng.choice(["1 cm", "2 cm"])
    if chance(rng, 0.15):
        mode["only"] = _only(rng, rules, device["population"])
    return mode


def a_transmitter(rng, name, device):
    """Its modes are called A1, A2. Now and then one is portable and another mobile."""
    exempts = any(rule in RULES_OF or "exemption" in rule or "v06" in rule for rule in device["rules"])
    portable = chance(rng, 0.45 if exempts else 0.1)
    count = rng.choice([1, 1, 1, 2, 2, 3])
    modes = [a_mode(rng, f"{name}{index + 1}", device, portable != chance(rng, 0.1)) for index in range(count)]
    return {"name": name, "modes": modes}


def _settings(rng):
    device = {"rules": rng.choice(ASKED).split(), "population": rng.choice(["general"] * 5 + ["both"])}
    codes = [code for code in JUDGEMENTS if chance(rng, 0.3)]
    if codes:
        device["judgements"] = [{"code": code, "reason": "The lab's practice."} for code in codes]
    if "ised" in device["rules"] and chance(rng, 0.2):
        device["editions"] = {"rss-102": 5}
    return device


def a_device(rng, sizes=(1, 2, 2, 3)):
    device = _settings(rng)
    device["transmitters"] = [a_transmitter(rng, name, device) for name in "ABC"[: rng.choice(sizes)]]
    if len(device["transmitters"]) == 3 and chance(rng, 0.4):
        device["simultaneous"] = rng.choice([[["A", "B"], ["C"]], [["A", "B"], ["B", "C"]]])
    return device


def a_mobile_device(rng):
    """Mobile sources whose sum in one market is near 1, perhaps with a neighbour. Returns that market and sum too."""
    device = _settings(rng)
    market = MARKET_OF[rng.choice(device["rules"])]
    weights = [rng.uniform(0.05, 1) for _ in range(rng.choice([2, 2, 3]))]
    total = rng.choice([0.5, 0.9, 0.99, 1.002, 1.01, 1.05, 1.3])
    device["transmitters"] = []
    for name, weight in zip("ABC", weights, strict=False):
        mhz, _ = rng.choice(COMMON_MHZ + EDGE_MHZ)
        cm = rng.choice(MOBILE_CM)
        gain_dbi = rng.choice([-3, 0, 2.15, 6, 12])
        eirp_mw = total * weight / sum(weights) * eirp_at_the_limit_mw(market, mhz, cm)
        mode = {"name": f"{name}1", "frequency": f"{mhz} MHz", "distance": f"{cm} cm", "gain": f"{gain_dbi} dBi"}
        mode["power"] = dbm(eirp_mw / 10 ** (gain_dbi / 10))
        if chance(rng, 0.3):
            mode["body_part"] = "extremity"
        if chance(rng, 0.3):
            mode["only"] = [rng.choice([name for name in MARKET_OF if MARKET_OF[name] == market])]
        others = [a_mode(rng, f"{name}2", device, chance(rng, 0.5))] if chance(rng, 0.15) else []
        device["transmitters"].append({"name": name, "modes": [mode, *others]})
    if chance(rng, 0.4):
        device["transmitters"].append(a_transmitter(rng, "D", device))
    return device, market, total


def modes_of(device):
    return [mode for transmitter in device["transmitters"] for mode in transmitter["modes"]]


def with_a_transmitter(rng, device):
    more = deepcopy(device)
    more["transmitters"].insert(rng.randint(0, len(more["transmitters"])), a_transmitter(rng, "D", more))
    if "simultaneous" in more:
        rng.choice(more["simultaneous"]).append("D")
    return more


def with_a_mode(rng, device):
    more = deepcopy(device)
    transmitter = rng.choice(more["transmitters"])
    transmitter["modes"].append(a_mode(rng, f"{transmitter['name']}9", more, chance(rng, 0.5)))
    return more


def with_more_power(rng, device):
    """One mode is stronger, in all that is declared or measured of it."""
    more = deepcopy(device)
    mode = rng.choice(modes_of(more))
    step_db = rng.choice([0.05, 0.5, 1, 3, 10])
    for key in mode.keys() & {"power", "eirp", "erp", "measured_power"}:
        mode[key] = f"{number(mode[key]) + step_db:.3f} dBm"
    measured = mode.get("measured", {})
    for key in measured.keys() - {"drift"}:
        factor = 10 ** (step_db / (20 if key.endswith("_field") else 10))
        measured[key] = f"{number(measured[key]) * factor:.6f} {measured[key].split()[1]}"
    return more


def in_another_order(rng, device):
    other = deepcopy(device)
    lists = [other["rules"], other["transmitters"], *(one["modes"] for one in other["transmitters"])]
    lists += [other.get("judgements", []), other.get("simultaneous", []), *other.get("simultaneous", [])]
    for items in lists:
        items[:] = items[::-1] if chance(rng, 0.6) else rng.sample(items, len(items))
    return other
