"""Seeded benchmark cases: three radios under fcc-mpe, all different, all passing."""

import random
from pathlib import Path

RADIOS = (("Cellular", 699, 915), ("WLAN 2.4 GHz", 2412, 2462), ("WLAN 5 GHz", 5180, 5825))


def case_text(seed: int, modes: int) -> str:
    chance = random.Random(seed)
    text = f"device: {{name: Benchmark {seed}}}\nrules: [fcc-mpe]\ndistance: 20 cm\ntransmitters:\n"
    for name, low_mhz, high_mhz in RADIOS:
        text += f"  - name: {name}\n    gain: {chance.randrange(41) / 10} dBi\n    modes:\n"
        for index in range(modes // len(RADIOS)):
            mhz, dbm = chance.randint(low_mhz, high_mhz), chance.randrange(800, 2301) / 100
            text += f"      - {{name: Mode {index}, frequency: {mhz} MHz, power: {dbm} dBm}}\n"
    return text


def write_cases(folder: Path, count: int, modes: int) -> list[Path]:
    folder.mkdir(parents=True)
    paths = [folder / f"case-{seed:03}.yaml" for seed in range(count)]
    for seed, path in enumerate(paths):
        path.write_text(case_text(seed, modes))
    return paths
