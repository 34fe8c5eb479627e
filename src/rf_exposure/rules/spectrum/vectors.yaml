# Expected values for the bands and the channel numbers, in MHz. They show that a copy has these figures, and confirm none:
# docs/rules.md says which were checked. A band that has a cap is in its market's vectors.
bands:
  # The uplinks of 3GPP's operating bands.
  LTE B1: [1920, 1980]
  LTE B3: [1710, 1785]
  LTE B8: [880, 915]
  LTE B18: [815, 830]
  LTE B19: [830, 845]
  LTE B20: [832, 862]
  LTE B28: [703, 748]
  n79: [4400, 5000]
  n257: [26500, 29500]
  n258: [24250, 27500]
  n259: [39500, 43500]
  n260: [37000, 40000]
  n261: [27500, 28350]
  # ISM bands, and others for short-range devices.
  ISM 6.78: [6.765, 6.795]
  NFC: [13.56, 13.56]
  RFID 13.56: [13.11, 14.01]
  ISM 433: [433.05, 434.79]
  ISM 868: [863, 870]
  ISM 915: [902, 928]
  AU915: [915, 928]
  ISM 2.4 GHz: [2400, 2483.5]
  ISM 5.8 GHz: [5725, 5875]
  DECT Europe: [1880, 1900]
  DECT North America: [1920, 1930]
  DECT: [1880, 1930]
  # From the first channel's centre to the last one's, by the formulas below.
  BLE: [2402, 2480]
  Bluetooth: [2402, 2480]
  Zigbee: [2405, 2480]
  Wi-Fi 2.4 GHz: [2412, 2472]  # 1 to 13
  Wi-Fi 5 GHz: [5180, 5825]  # 36 to 165
  Wi-Fi 6 GHz: [5955, 7115]  # 1 to 233
  U-NII-1: [5150, 5250]
  U-NII-2A: [5250, 5350]
  U-NII-2C: [5470, 5725]
  U-NII-3: [5725, 5850]
  U-NII-4: [5850, 5895]
  U-NII-5: [5925, 6425]
  U-NII-6: [6425, 6525]
  U-NII-7: [6525, 6875]
  U-NII-8: [6875, 7125]
  # 499.2 MHz wide, about 6489.6 and 7987.2 MHz.
  UWB channel 5: [6240, 6739.2]
  UWB channel 9: [7737.6, 8236.8]

# By technology: the ends of each run of numbers, and the numbers just outside, which are no channels.
# A number with two meanings gives both, the lower first.
channels:
  # 2407 + 5 n, 5000 + 5 n and 5950 + 5 n, with the exceptions of channels 14 and 2, as in Linux's `iw`.
  Wi-Fi 2.4 GHz: {0: [], 1: [2412], 13: [2472], 14: [2484], 15: []}
  Wi-Fi 5 GHz:
    {34: [], 36: [5180], 37: [], 38: [5190], 64: [5320], 66: [], 98: [], 100: [5500], 101: [], 102: [5510], 144: [5720], 146: [],
     147: [], 149: [5745], 150: [], 151: [5755], 177: [5885], 179: []}
  Wi-Fi 6 GHz: {0: [], 1: [5955], 2: [5935], 3: [5965], 4: [], 233: [7115], 235: []}
  # 2402 + n.
  BT EDR: {0: [2402], 78: [2480], 79: []}
  # As an RF channel, 2402 + 2 n. As an index, 2404 + 2 n up to 10 and 2406 + 2 n up to 36; 37, 38 and 39 advertise.
  BLE:
    {0: [2402, 2404], 10: [2422, 2424], 11: [2424, 2428], 36: [2474, 2478], 37: [2402, 2476], 38: [2426, 2478], 39: [2480], 40: [],
     37-39: [2402, 2480]}
  # IEEE 802.15.4: 2405 + 5 (n - 11).
  Zigbee: {10: [], 11: [2405], 26: [2480], 27: []}
