import pytest

from rf_exposure.rules.spectrum.bands import find_band
from rf_exposure.rules.spectrum.channels import channel_range_mhz

SPELLINGS = {
    "LTE B5": ["LTE FDD Band 5", "FDD-LTE B05", "LTE Band 5 (FDD)", "ＬＴＥ　ＦＤＤ　Ｂ５"],
    "LTE B12": ["LTE Cat M/NB Band 12", "NB-IoT B12", "Cat-M1 Band 12", "eMTC Band12"],
    "LTE B42": ["LTE TDD Band 42"],
    "WCDMA B2": ["WCDMA Band II", "UMTS FDD II", "HSDPA/HSUPA Band 2", "WCDMA BandⅡ"],
    "n78": ["5G NR n78", "NR TDD Band n78"],
    "GSM 850": ["GPRS/EDGE 850", "EGPRS850"],
    "EGSM 900": ["E-GSM"],
    "Wi-Fi 2.4 GHz": ["2.4G WIFI", "2.4GHz Wi-Fi", "WLAN 2.4G"],
    "U-NII-3": ["UNII 3", "5G WLAN U-NII-3"],
    "BLE": ["BT-LE", "Bluetooth Low Energy"],
    "Bluetooth": ["BT EDR", "Bluetooth BR/EDR"],
}


@pytest.mark.parametrize("listed", SPELLINGS)
def test_band_names_as_labs_write_them(listed):
    assert {name: find_band(name).name for name in SPELLINGS[listed]} == dict.fromkeys(SPELLINGS[listed], listed)


def test_a_bare_number_has_its_range_and_cap():
    band = find_band("B4")
    assert (band.name, band.low_mhz, band.high_mhz, band.caps) == ("Band 4", 1710, 1755, find_band("LTE B4").caps)


@pytest.mark.parametrize(
    "name", ["5G Band 1", "2.4G", "5G", "900", "4", "Band 2/4", "Band 1-2", "LTE Cat 4", "LTE Cat M1", "Wi-Fi Band 1"]
)
def test_a_band_is_never_guessed(name):
    assert find_band(name) is None


@pytest.mark.parametrize(
    ("channel", "names", "mhz"),
    [
        ("Ch06", ["802.11b"], (2437, 2437)),
        ("1/6/11", ["802.11ax"], (2412, 2462)),
        ("1-11", ["HT20"], (2412, 2462)),
        ("14", ["WLAN"], (2484, 2484)),
        ("CH 165", ["802.11a"], (5825, 5825)),
        ("1", ["802.11ax", "2.4G WIFI"], (2412, 2412)),
        ("1", ["Wi-Fi 6 GHz"], (5955, 5955)),
        ("19", ["GFSK", "Bluetooth LE"], (2440, 2444)),
        ("39", ["BT EDR"], (2441, 2441)),
        ("39", ["Bluetooth"], (2441, 2480)),
        ("26", ["Zigbee"], (2480, 2480)),
        ("1", ["802.11ax"], None),
        ("149", ["HE20", "Wi-Fi 6"], None),
        ("36", ["802.11b"], None),
        ("6", ["GFSK"], None),
        ("128", ["GSM 850", "Wi-Fi module"], None),
        ("Low", ["802.11b"], None),
    ],
)
def test_channels(channel, names, mhz):
    assert channel_range_mhz(channel, *names) == mhz
