"""A device that obeys the table of conditions passes, and so does an installation that obeys the manual alone.

Each test reads the page as its reader would, builds the worst device that the words allow, and judges that.
"""

import random
import re
from dataclasses import replace

import pytest
from report_page import Page
from support import PASS, results

from rf_exposure.evaluation import conditions, levelling
from rf_exposure.report.sections.conclusion import manual, uses

BANDS = ["902-928 MHz", "2412-2462 MHz", "5725-5850 MHz"]
NUMBER = r"[−-]?\d+(?:\.\d+)?"


def figure(text):
    return float(re.search(NUMBER, text)[0].replace("−", "-"))


def judged(device):
    settings = {key: value for key, value in device.items() if key != "transmitters"}
    return results("fcc", *device["transmitters"], tune_up="0 dB", **settings)


def a_fixed_device(rng):
    """One or two radios at 20 cm, whose modes are near the limit with antennas and powers of their own."""
    population = rng.choice(["general", "general", "occupational"])
    transmitters = []
    for name in "AB"[: rng.choice([1, 2])]:
        modes = []
        for index in range(rng.choice([1, 2, 3])):
            band, dbi = rng.choice(BANDS), rng.choice([3, 3, 15])
            eirp_dbm = (
                rng.choice([30, 33, 34 if band == BANDS[0] else 36.5]) + (7 if population != "general" else 0) - 0.2
            )
            power = f"{eirp_dbm - dbi:.1f} dBm"
            modes.append({"name": f"{name}{index}", "frequency": band, "power": power, "gain": f"{dbi} dBi"})
        transmitters.append({"name": name, "distance": "20 cm", "modes": modes})
    device = {"population": population, "transmitters": transmitters}
    if rng.random() < 0.7:
        device["simultaneous"] = "none"
    return device


def a_key_fob(rng):
    source = {"name": "A", "frequency": "433.92 MHz", "eirp": f"{rng.uniform(-5, 5):.1f} dBm", "distance": "5 mm"}
    return {"transmitters": [source | {"gain": f"{rng.choice([-12, -6, 0])} dBi"}]}


def worst_by_the_table(device, page):
    """Each line of the table, at its highest power, and at whichever gain it allows that is the worse."""
    modes_of = {}
    for who, frequencies, distance, power, gain in (line for line in page.lines("conclusion") if len(line) == 5):
        for band in frequencies.split(", "):
            mode = {"frequency": f"{band} MHz", "distance": distance, "gain": f"{figure(gain)} dBi"}
            mode["eirp" if "EIRP" in power else "power"] = f"{figure(power)} dBm"
            if "EIRP" in power and "≥" not in gain:
                mode["gain"] = f"{figure(gain) - 20} dBi"
            own = modes_of.setdefault(who[0], [])
            own.append(mode | {"name": f"M{len(own)}"})
    built = {"population": device.get("population", "general")}
    if "Only one of these may transmit at a time" in page.conclusion:
        built["simultaneous"] = "none"
    return built | {"transmitters": [{"name": name, "modes": modes} for name, modes in modes_of.items()]}


def gains_in_the_manual(page):
    """Each as "gain (subject)", from the sentence or from the table that takes its place."""
    if "values in this table" not in page.manual():
        return re.search(r"gain must not exceed (.*?)\.(?: [A-Z]|$)", page.manual())[1].split("; ")
    lines = [line for line in page.lines("conclusion") if len(line) == 4]
    return [f"{line[at + 1]} ({line[at]})" for line in lines for at in (0, 2) if line[at]]


def allowed_by_the_manual(clauses, transmitter, mode):
    """The gain that the manual gives for a mode, and the power if it gives one."""
    for clause in clauses:
        subject = clause.partition("(")[2]
        by_range = mode["frequency"].removesuffix(" MHz").replace("-", "–") in subject
        if not subject or subject == f"{transmitter['name']})" or mode["name"] in subject:
            break
        if by_range and subject.startswith(transmitter["name"]):
            break
    else:
        raise AssertionError(f"The manual gives no gain for {mode['name']}: {clauses}")
    power = re.search(rf"no more than ({NUMBER}) dBm", clause)
    return figure(clause), figure(power[1]) if power else None


def worst_by_the_manual(device, page):
    """An installer may use any power that the radio has in a band, and expose anyone, unless the manual forbids it."""
    text = page.manual()
    transmitters = []
    for transmitter in device["transmitters"]:
        modes = []
        for mode in transmitter["modes"]:
            dbi, dbm = allowed_by_the_manual(gains_in_the_manual(page), transmitter, mode)
            in_its_band = [one for one in transmitter["modes"] if one["frequency"] == mode["frequency"]]
            highest_dbm = max(figure(one["power"]) for one in in_its_band)
            modes.append(mode | {"gain": f"{dbi} dBi", "power": f"{min(highest_dbm, dbm or highest_dbm)} dBm"})
        transmitters.append({"name": transmitter["name"], "distance": f"{figure(text)} cm", "modes": modes})
    built = {"population": "occupational" if "occupational use only" in text else "general"}
    if "Only one of these may transmit at a time" in text:
        built["simultaneous"] = "none"
    return built | {"transmitters": transmitters}


def verdicts_of_the_obedient(draw, worst_allowed, folder, count):
    rng = random.Random(4)
    for _ in range(count):
        device = draw(rng)
        found = judged(device)
        if found.verdict == PASS:
            yield judged(worst_allowed(device, Page(found, folder))).verdict


PROPERTIES = {
    "table": (a_fixed_device, worst_by_the_table),
    "table of a radiated power": (a_key_fob, worst_by_the_table),
    "manual": (a_fixed_device, worst_by_the_manual),
}


@pytest.mark.parametrize("name", PROPERTIES)
def test_whatever_obeys_the_printed_words_passes(name, tmp_path):
    verdicts = list(verdicts_of_the_obedient(*PROPERTIES[name], tmp_path, 30))
    assert len(verdicts) >= 10 and set(verdicts) == {PASS}


def without_the_public(original):
    return lambda use, *rest: original(replace(use, public_cm=0.0), *rest)


def never_a_floor(original):
    return lambda row: replace(original(row), is_floor=False)


@pytest.mark.parametrize(
    ("name", "module", "guard", "removed"),
    [
        ("table", levelling, "_still_passes", lambda original: lambda *given: True),
        ("table of a radiated power", conditions, "_antenna", never_a_floor),
        ("manual", uses, "shares_a_band_between_antennas", lambda original: lambda needs: False),
        ("manual", manual, "at_the_same_time", lambda original: lambda *given: []),
        ("manual", manual, "_of_people", without_the_public),
    ],
)
def test_the_property_fails_without_its_guard(name, module, guard, removed, monkeypatch, tmp_path):
    monkeypatch.setattr(module, guard, removed(getattr(module, guard)))
    assert any(verdict != PASS for verdict in verdicts_of_the_obedient(*PROPERTIES[name], tmp_path, 100))


def test_a_part_of_a_band_that_is_left_out_is_not_allowed(tmp_path):
    page = Page(results("fcc", {"band": "n77", "power": "25 dBm", "gain": "max", "distance": "20 cm"}), tmp_path)
    assert page.lines("conclusion")[0][1] == "3450–3550, 3700–3980"  # 47 CFR 27.50(j)
    assert "must not transmit in 3300–3450, 3550–3700 or 3980–4200 MHz" in page.manual()
