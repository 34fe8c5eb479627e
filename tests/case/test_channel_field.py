import pytest

from rf_exposure import load_case
from rf_exposure.findings import InputError


def mode(folder, transmitter, own):
    text = "device: {name: Sample}\nrules: [fcc]\npower: 10 dBm\ngain: 0 dBi\ndistance: 20 cm\n"
    (folder / "b.yaml").write_text(f"{text}transmitters:\n- {{{transmitter}, modes: [{{{own}}}]}}\n")
    return load_case(folder / "b.yaml").transmitters[0].modes[0]


@pytest.mark.parametrize(
    ("transmitter", "own", "mhz"),
    [
        ("name: WLAN, frequency: 2412 MHz", "channel: 11", 2462),
        ("name: WLAN, channel: 11", "frequency: 2412 MHz", 2412),
        ("name: Radio, channel: 11", "name: 802.11g", 2462),
        ("name: Radio", "channel: Low, frequency: 915 MHz", 915),
        ("name: Radio, band: U-NII-3", "channel: 165", 5825),
    ],
)
def test_the_nearer_of_channel_and_frequency_wins(folder, transmitter, own, mhz):
    found = mode(folder, transmitter, own)
    assert (found.low_mhz, found.high_mhz) == (mhz, mhz)


def test_another_channel_outgrows_a_measurement(folder):
    found = mode(folder, "name: WLAN, channel: 1, measured: {sar: 1 W/kg}", "channel: 36")
    assert found.outgrown == (("measured", "frequency"),)


@pytest.mark.parametrize(
    ("own", "said"),
    [
        ("channel: 6", "Name it in band"),
        ("name: 802.11ax, channel: 1", "2412 MHz .* or 5955 MHz"),
        ("name: 802.11a, band: Band 1", "U-NII-1"),
        ("band: LTE B21", "known band. rf-exposure"),
    ],
)
def test_refusals(folder, own, said):
    with pytest.raises(InputError, match=said):
        mode(folder, "name: Radio", own)
