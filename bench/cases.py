"""Seeded benchmark cases: three radios under fcc-mpe, all different, all passing."""

import random
from pathlib import Path

from openpyxl import Workbook

RADIOS = (("Cellular", 699, 915), ("WLAN 2.4 GHz", 2412, 2462), ("WLAN 5 GHz", 5180, 5825))


def case_text(seed: int, modes: int) -> str:
    """Makes the YAML of a case, which is the same for the same seed."""
    chance = random.Random(seed)
    text = f"device: {{name: Benchmark {seed}}}\nrules: [fcc-mpe]\ndistance: 20 cm\ntransmitters:\n"
    for name, low_mhz, high_mhz in RADIOS:
        text += f"  - name: {name}\n    gain: {chance.randrange(41) / 10} dBi\n    modes:\n"
        for index in range(modes // len(RADIOS)):
            mhz, dbm = chance.randint(low_mhz, high_mhz), chance.randrange(800, 2301) / 100
            text += f"      - {{name: Mode {index}, frequency: {mhz} MHz, power: {dbm} dBm}}\n"
    return text


def write_cases(folder: Path, count: int, modes: int) -> list[Path]:
    """Writes `count` cases into a new folder, and gives their paths."""
    folder.mkdir(parents=True)
    paths = []
    for seed in range(count):
        path = folder / f"case-{seed:03}.yaml"
        path.write_text(case_text(seed, modes))
        paths.append(path)
    return paths


NOTES = (
    "A 5 dBi antenna is also sold with this product.",
    "The radio uses 2x2 MIMO.",
    "The measured powers already include the cable loss.",
    "Other antennas may be fitted by the installer.",
    "WLAN and a 10 dBm Bluetooth radio at 2440 MHz transmit simultaneously.",
)


def write_workbook_case(folder: Path, rows: int, with_notes: bool) -> Path:
    """Writes a workbook of powers into a new folder, and a case that reads it. Each note raises a question."""
    folder.mkdir(parents=True)
    book = Workbook()
    sheet = book.active
    sheet.append(["Mode", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)", "Cable loss (dB)"])
    for number in range(rows):
        sheet.append([f"802.11n MCS{number // 400}", 5180 + number % 400, 10 + number % 97 / 10, 3, 0.5])
    if with_notes:
        sheet.append([])
        for note in NOTES:
            sheet.append([note])
    book.save(folder / "power.xlsx")
    case = folder / "workbook.yaml"
    case.write_text(
        "device: {name: Benchmark}\nrules: [fcc-mpe]\ndistance: 20 cm\n"
        "transmitters:\n  - {name: WLAN, modes_from: power.xlsx}\n"
    )
    return case
