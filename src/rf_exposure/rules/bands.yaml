# Transmit ranges of user equipment, in MHz, and the FCC's power caps on them.
# docs/rules.md says which of these were checked, and against what.
caps:
  pcs: {eirp_w: 2, cite: 47 CFR 24.232(c)}
  aws: {eirp_w: 1, cite: 47 CFR 27.50(d)(4)}
  cellular: {erp_w: 7, cite: 47 CFR 22.913(a)(5)}
  smr: {conducted_w: 100, cite: 47 CFR 90.635(b)}
  brs: {eirp_w: 2, cite: 47 CFR 27.50(h)(2)}
  brs-output: {conducted_w: 2, cite: 47 CFR 27.50(h)(2)}
  lower-700: {erp_w: 3, cite: 47 CFR 27.50(c)(10)}
  upper-700: {erp_w: 3, cite: 47 CFR 27.50(b)(10)}
  public-safety: {erp_w: 3, cite: 47 CFR 90.542(a)(7)}
  wcs: {eirp_w: 0.25, per_mhz: 5, cite: 47 CFR 27.50(a)(3)(i)}
  cbrs: {eirp_dbm: 23, per_mhz: 10, cite: 47 CFR 96.41(b)}
  c-band: {eirp_w: 1, cite: 47 CFR 27.50(j)(3) and (k)(3)}

# Each number is an LTE band ("LTE B2"), an NR band ("n2") and a WCDMA band ("WCDMA B2"), unless `as` says which.
cellular:
  1: {mhz: [1920, 1980]}
  2: {mhz: [1850, 1910], caps: [pcs], gsm: [GSM 1900, PCS 1900]}
  3: {mhz: [1710, 1785], gsm: [GSM 1800, DCS 1800]}
  4: {mhz: [1710, 1755], caps: [aws], as: [LTE, WCDMA]}
  5: {mhz: [824, 849], caps: [cellular], gsm: [GSM 850]}
  7: {mhz: [2500, 2570], caps: [brs, brs-output], as: [LTE, NR]}
  8: {mhz: [880, 915], gsm: [GSM 900, EGSM 900]}
  12: {mhz: [699, 716], caps: [lower-700], as: [LTE, NR]}
  13: {mhz: [777, 787], caps: [upper-700], as: [LTE, NR]}
  14: {mhz: [788, 798], caps: [public-safety], as: [LTE, NR]}
  17: {mhz: [704, 716], caps: [lower-700], as: [LTE]}
  20: {mhz: [832, 862], as: [LTE, NR]}
  25: {mhz: [1850, 1915], caps: [pcs], as: [LTE, NR]}
  26: {mhz: [814, 849], caps: [cellular, smr], as: [LTE, NR]}
  28: {mhz: [703, 748], as: [LTE, NR]}
  30: {mhz: [2305, 2315], caps: [wcs], as: [LTE, NR]}
  38: {mhz: [2570, 2620], caps: [brs, brs-output], as: [LTE, NR]}
  40: {mhz: [2300, 2400], as: [LTE, NR]}
  41: {mhz: [2496, 2690], caps: [brs, brs-output], as: [LTE, NR]}
  48: {mhz: [3550, 3700], caps: [cbrs], as: [LTE, NR]}
  66: {mhz: [1710, 1780], caps: [aws], as: [LTE, NR]}
  71: {mhz: [663, 698], caps: [lower-700], as: [LTE, NR]}
  77: {mhz: [3300, 4200], caps: [c-band], as: [NR]}
  78: {mhz: [3300, 3800], caps: [c-band], as: [NR]}

# The first name of each is the one printed. Wi-Fi and Bluetooth ranges run between channel centres.
unlicensed:
  - {names: [NFC, ISM 13.56], mhz: [13.56, 13.56]}
  - {names: [ISM 433], mhz: [433.05, 434.79]}
  - {names: [ISM 868, SRD 868, EU868], mhz: [863, 870]}
  - {names: [ISM 915, US915], mhz: [902, 928]}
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
