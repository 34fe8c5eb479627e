"""What holds for every device. Set PROPERTY_SCALE=20 to try twenty times as many."""

import json
import os
from collections import Counter
from copy import deepcopy

from evaluation import devices
from evaluation.devices import MARKET_OF, modes_of
from hypothesis import Phase, assume, given, note, reject, settings
from support import EVALUATE, FAIL, PASS, results

from rf_exposure import InputError, build_report

SCALE = int(os.environ.get("PROPERTY_SCALE", "1"))
BEST_TO_WORST = [PASS, EVALUATE, FAIL]
FURTHER_CM = [0, 0.5, 0.7, 1, 2.5, 4.9, 5.1, 10, 19.9, 20, 20.1, 21, 33, 40.1, 50, 96, 180, 353, 710, 40000]


def holds(check, examples):
    """Runs a property, which returns the verdict that it met. It must meet both passes and others often."""
    met = Counter()

    @settings(max_examples=examples * SCALE, phases=[Phase.generate])
    @given(devices.GENERATORS)
    def run(rng):
        met[check(rng) == PASS] += 1

    run()
    assert min(met[True], met[False]) >= examples * SCALE / 10, met


def judged(device):
    note(json.dumps(device))
    others = {key: value for key, value in device.items() if key not in ("rules", "transmitters")}
    return results(" ".join(device["rules"]), *device["transmitters"], **others)


def judged_if_valid(device):
    """Some draws contradict themselves, as when `only` leaves a rule with no mode."""
    try:
        return judged(device)
    except InputError:
        reject()


def by_market(found):
    """The assessments of each market and population, in plain values."""
    grouped = {}
    for one in found.to_dict()["assessments"]:
        grouped.setdefault((MARKET_OF[one["rule"]], one["population"]), []).append(one)
    return grouped


def worst(assessments):
    return max((one["verdict"] for one in assessments), key=BEST_TO_WORST.index)


def assert_no_better(before, after):
    later = by_market(after)
    for key, assessments in by_market(before).items():
        was, now = worst(assessments), worst(later[key])
        assert BEST_TO_WORST.index(now) >= BEST_TO_WORST.index(was), f"{key}: {was} became {now}"


def is_solved(mode):
    return mode["distance"] == "min" or mode.get("gain") == "max"


def adding_a_transmitter(rng):
    device = devices.a_device(rng)
    before = judged_if_valid(device)
    assert_no_better(before, judged_if_valid(devices.with_a_transmitter(rng, device)))
    return before.verdict


def adding_a_mode(rng):
    device = devices.a_device(rng)
    before = judged_if_valid(device)
    # A transmitter that has no mode for a population is rightly mended by giving it one.
    assume(not any(finding.code == "not-assessed" for finding in before.findings))
    assert_no_better(before, judged_if_valid(devices.with_a_mode(rng, device)))
    return before.verdict


def adding_power(rng):
    device = devices.a_device(rng)
    before = judged_if_valid(device)
    assert_no_better(before, judged(devices.with_more_power(rng, device)))
    return before.verdict


def rounded(value):
    return float(f"{value:.9g}") if isinstance(value, float) else value


def outcome(found):
    """Every verdict and figure, whichever assessment of its market shows it."""
    facts = set()
    for key, assessments in by_market(found).items():
        facts.add((*key, worst(assessments)))
        for one in assessments:
            for row in one["rows"]:
                names = ("mode", "method", "verdict", "ratio", "distance_cm", "gain_dbi", "max_gain_dbi")
                facts.add((*key, *(rounded(row[name]) for name in names)))
            for total in one["combinations"]:
                facts.add((*key, *sorted(total["transmitters"]), total["verdict"], rounded(total["ratio"])))
    return facts


def reordering(rng):
    device = devices.a_device(rng, sizes=(2, 3))
    found = judged_if_valid(device)
    differences = outcome(found) ^ outcome(judged(devices.in_another_order(rng, device)))
    assert not differences, sorted(map(str, differences))
    return found.verdict


def how_judged(found, names):
    return {
        (*key, *(rounded(row[name]) for name in ("mode", "method", "verdict", "value", "limit", "ratio")))
        for key, assessments in by_market(found).items()
        for one in assessments
        for row in one["rows"]
        if row["mode"] in names
    }


def having_a_neighbour(rng):
    """A solved gain or distance leaves room for the neighbour, so only stated modes are compared."""
    device = devices.a_device(rng, sizes=(1,))
    # Beside a portable source a market's name means its exemption, so these two names then ask for one assessment.
    assume(not any({market, f"{market}-exemption"} <= set(device["rules"]) for market in devices.RULES_OF))
    stated = {mode["name"] for mode in modes_of(device) if not is_solved(mode)}
    assume(stated)
    alone = judged_if_valid(device)
    in_company = judged_if_valid(devices.with_a_transmitter(rng, device))
    differences = how_judged(alone, stated) ^ how_judged(in_company, stated)
    assert not differences, sorted(map(str, differences))
    return alone.verdict


def summing_mobile_sources(rng):
    device, market, total = devices.a_mobile_device(rng)
    verdict = worst(by_market(judged_if_valid(device))[market, "general"])
    assert total < 1 or verdict != PASS, f"a sum of {total} passes in {market}"
    return verdict


def for_market(device, market):
    return deepcopy(device) | {"rules": [name for name in device["rules"] if MARKET_OF[name] == market]}


def at_the_extremes(device, market, conditions):
    """The device with each mode as near, and with as much power, gain and duty, as all of its conditions allow."""
    built = for_market(device, market)
    for mode in modes_of(built):
        own = [condition for condition in conditions if mode["name"] in condition["modes"]]
        if not own:
            continue
        mode["duty_cycle"] = f"{100 * min(one['duty_cycle'] for one in own)} %"
        mode["body_part"] = "extremity" if any(one["body_part"] == "extremity" for one in own) else "head_body"
        mode.pop("antenna_spacing", None)
        spacings_cm = [one["antenna_spacing_cm"] for one in own if one["antenna_spacing_cm"] is not None]
        if spacings_cm:
            mode["antenna_spacing"] = f"{max(spacings_cm)} cm"
        if "measured" in mode:
            continue
        mode["distance"] = f"{max(one['min_distance_cm'] for one in own)} cm"
        for key, bound in (("power", "max_power_dbm"), ("eirp", "max_eirp_dbm")):
            if key in mode and all(one[bound] is not None for one in own):
                tune_up_db = devices.number(mode.get("tune_up", "0 dB"))
                mode[key] = f"{min(one[bound] for one in own) - tune_up_db - 1e-8} dBm"
        gains_dbi = [one["max_gain_dbi"] for one in own if one["max_gain_dbi"] is not None]
        if gains_dbi:
            mode["gain"] = f"{min(gains_dbi)} dBi"
            mode["cable_loss"] = f"{max(one['cable_loss_db'] for one in own)} dB"
    return built


def moved_out(rng, device):
    """Each transmitter by itself. What was measured stays where it was measured."""
    moved = deepcopy(device)
    for transmitter in moved["transmitters"]:
        cm = rng.choice([0, rng.choice(FURTHER_CM), rng.choice(FURTHER_CM)])
        for mode in transmitter["modes"]:
            if "measured" not in mode and mode["distance"] != "min":
                mode["distance"] = f"{max(cm, devices.number(mode['distance']))} cm"
    return moved


def is_warned_of_further_out(found, market, population):
    said = {(finding.code, finding.severity) for finding in found.findings}
    if ("gain-missing", "note") in said:
        return True
    gaps = [one.gap for one in found.assessments if (MARKET_OF[one.rule.id], one.population) == (market, population)]
    under_20_cm = any(gap and gap.start_cm < 20 and gap.rows_beyond is None for gap in gaps)
    return under_20_cm and ("further-out", "warning") in said


def meeting_the_conditions(rng):
    device = devices.a_device(rng)
    found = judged_if_valid(device)
    for key, assessments in by_market(found).items():
        if worst(assessments) != PASS:
            continue
        built = at_the_extremes(device, key[0], [condition for one in assessments for condition in one["conditions"]])
        assert worst(by_market(judged(built))[key]) == PASS, f"{key} at the extremes"
        if not is_warned_of_further_out(found, *key):
            for _ in range(3):
                assert worst(by_market(judged(moved_out(rng, built)))[key]) == PASS, f"{key} further out"
    return found.verdict


def moving_to_the_passing_distance(rng):
    """These devices have no cap on their power, so nothing but an exposure stands in the way of a pass."""
    device = devices.a_device(rng)
    found = judged_if_valid(device)
    for one in found.assessments:
        if one.passing_distance_cm is None:
            continue
        key = MARKET_OF[one.rule.id], one.population
        built = for_market(device, key[0])
        for mode in modes_of(built):
            if "measured" not in mode:
                mode["distance"] = f"{one.passing_distance_cm} cm"
        again = by_market(judged(built))[key]
        # A market's name stands for another rule once every source is mobile.
        same_rule = [other for other in again if other["rule"] == one.rule.id]
        assert worst(same_rule or again) == PASS, f"{one.rule.id} at {one.passing_distance_cm} cm"
    return found.verdict


def reporting(rng, folder):
    found = judged_if_valid(devices.a_device(rng))
    page, _ = build_report(found, folder / "report.html")
    text = page.read_text("utf-8")
    assert text.rstrip().endswith("</html>")
    return found.verdict


def test_adding_a_transmitter_never_improves_a_verdict():
    holds(adding_a_transmitter, 70)


def test_adding_a_mode_never_improves_a_verdict():
    holds(adding_a_mode, 70)


def test_adding_power_never_improves_a_verdict():
    holds(adding_power, 70)


def test_order_changes_nothing():
    holds(reordering, 60)


def test_a_neighbour_never_changes_how_a_source_is_judged():
    holds(having_a_neighbour, 70)


def test_mobile_sources_whose_sum_is_over_1_never_pass():
    holds(summing_mobile_sources, 100)


def test_a_device_that_meets_its_conditions_passes_there_and_further_out():
    holds(meeting_the_conditions, 100)


def test_a_device_at_its_passing_distance_passes():
    holds(moving_to_the_passing_distance, 70)


def test_every_device_has_a_report(tmp_path):
    holds(lambda rng: reporting(rng, tmp_path), 20)
