# Transmit ranges of user equipment, in MHz. A market's caps on them are in its own folder.
# docs/rules.md says which of these were checked, and against what.

# A single frequency is never taken to be a channel of a band that is `only_by_name`.

# Each number is an LTE band ("LTE B2"), an NR band ("n2") and a WCDMA band ("WCDMA B2"), unless `systems` says which.
cellular:
  1: {mhz: [1920, 1980]}
  2: {mhz: [1850, 1910], gsm: [GSM 1900, PCS 1900]}
  3: {mhz: [1710, 1785], gsm: [GSM 1800, DCS 1800]}
  4: {mhz: [1710, 1755], systems: [LTE, WCDMA]}
  5: {mhz: [824, 849], gsm: [GSM 850]}
  7: {mhz: [2500, 2570], systems: [LTE, NR]}
  8: {mhz: [880, 915], gsm: [GSM 900, EGSM 900]}
  12: {mhz: [699, 716], systems: [LTE, NR]}
  13: {mhz: [777, 787], systems: [LTE, NR]}
  14: {mhz: [788, 798], systems: [LTE, NR]}
  17: {mhz: [704, 716], systems: [LTE]}
  18: {mhz: [815, 830], systems: [LTE, NR], only_by_name: true}
  19: {mhz: [830, 845], systems: [LTE, WCDMA], only_by_name: true}
  20: {mhz: [832, 862], systems: [LTE, NR]}
  25: {mhz: [1850, 1915], systems: [LTE, NR]}
  26: {mhz: [814, 849], systems: [LTE, NR]}
  28: {mhz: [703, 748], systems: [LTE, NR]}
  30: {mhz: [2305, 2315], systems: [LTE, NR]}
  38: {mhz: [2570, 2620], systems: [LTE, NR]}
  40: {mhz: [2300, 2400], systems: [LTE, NR]}
  41: {mhz: [2496, 2690], systems: [LTE, NR]}
  42: {mhz: [3400, 3600], systems: [LTE]}
  43: {mhz: [3600, 3800], systems: [LTE]}
  48: {mhz: [3550, 3700], systems: [LTE, NR]}
  66: {mhz: [1710, 1780], systems: [LTE, NR]}
  71: {mhz: [663, 698], systems: [LTE, NR]}
  85: {mhz: [698, 716], systems: [LTE, NR], only_by_name: true}
  77: {mhz: [3300, 4200], systems: [NR]}
  78: {mhz: [3300, 3800], systems: [NR]}
  79: {mhz: [4400, 5000], systems: [NR], only_by_name: true}
  257: {mhz: [26500, 29500], systems: [NR]}
  258: {mhz: [24250, 27500], systems: [NR]}
  259: {mhz: [39500, 43500], systems: [NR]}
  260: {mhz: [37000, 40000], systems: [NR]}
  261: {mhz: [27500, 28350], systems: [NR]}

# The first name of each is the one printed. Wi-Fi and Bluetooth ranges run between channel centres.
# A device in an `inductive` band is taken for a coil. DECT alone spans the bands of both regions.
unlicensed:
  - {names: [ISM 6.78], mhz: [6.765, 6.795], inductive: true}
  - {names: [NFC, ISM 13.56], mhz: [13.56, 13.56]}
  - {names: [RFID 13.56], mhz: [13.11, 14.01], inductive: true}
  - {names: [ISM 433], mhz: [433.05, 434.79]}
  - {names: [ISM 868, SRD 868, EU868], mhz: [863, 870]}
  - {names: [ISM 915, US915], mhz: [902, 928]}
  - {names: [AU915], mhz: [915, 928], only_by_name: true}
  - {names: [DECT Europe, DECT EU], mhz: [1880, 1900], family: cordless, only_by_name: true}
  - {names: [DECT North America, DECT US, DECT 6.0, UPCS], mhz: [1920, 1930], family: cordless, only_by_name: true}
  - {names: [DECT], mhz: [1880, 1930], family: cordless, only_by_name: true}
  - {names: [ISM 2.4 GHz, ISM 2400], mhz: [2400, 2483.5]}
  - {names: [ISM 5.8 GHz, ISM 5800], mhz: [5725, 5875]}
  - {names: [BLE, Bluetooth LE], mhz: [2402, 2480]}
  - {names: [Bluetooth, BT], mhz: [2402, 2480]}
  - {names: [Zigbee, Thread], mhz: [2405, 2480]}
  - {names: [Wi-Fi 2.4 GHz, WLAN 2.4 GHz], mhz: [2412, 2472]}
  - {names: [Wi-Fi 5 GHz, WLAN 5 GHz], mhz: [5180, 5825]}
  - {names: [Wi-Fi 6 GHz, WLAN 6 GHz, Wi-Fi 6E], mhz: [5955, 7115]}
  - {names: [U-NII-1], mhz: [5150, 5250]}
  - {names: [U-NII-2A], mhz: [5250, 5350]}
  - {names: [U-NII-2C], mhz: [5470, 5725]}
  - {names: [U-NII-3], mhz: [5725, 5850]}
  - {names: [U-NII-4], mhz: [5850, 5895]}
  - {names: [U-NII-5], mhz: [5925, 6425]}
  - {names: [U-NII-6], mhz: [6425, 6525]}
  - {names: [U-NII-7], mhz: [6525, 6875]}
  - {names: [U-NII-8], mhz: [6875, 7125]}
  - {names: [UWB channel 5], mhz: [6240, 6739.2], family: uwb}
  - {names: [UWB channel 9], mhz: [7737.6, 8236.8], family: uwb}
