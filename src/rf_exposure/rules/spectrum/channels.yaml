# Channel numbers and their centre frequencies. In each run, `first` is at `mhz`, and each number adds `mhz_per_number`.
# Only every `step`th number is a channel. Plans with the same `band` are ways of numbering one band.
wifi-2.4:
  name: 2.4 GHz Wi-Fi
  band: wifi-2.4
  runs:
    - {first: 1, last: 13, mhz: 2412, mhz_per_number: 5}
    - {first: 14, last: 14, mhz: 2484, mhz_per_number: 5}
wifi-5:
  name: 5 GHz Wi-Fi
  band: wifi-5
  runs:
    - {first: 36, last: 64, step: 2, mhz: 5180, mhz_per_number: 5}
    - {first: 100, last: 144, step: 2, mhz: 5500, mhz_per_number: 5}
    - {first: 149, last: 177, step: 2, mhz: 5745, mhz_per_number: 5}
wifi-6:
  name: 6 GHz Wi-Fi
  band: wifi-6
  runs:
    - {first: 1, last: 233, step: 2, mhz: 5955, mhz_per_number: 5}
    - {first: 2, last: 2, mhz: 5935, mhz_per_number: 5}
bluetooth:
  name: Bluetooth BR/EDR
  band: bluetooth
  runs:
    - {first: 0, last: 78, mhz: 2402, mhz_per_number: 1}
ble-rf-channel:
  name: BLE's RF channel
  band: bluetooth
  runs:
    - {first: 0, last: 39, mhz: 2402, mhz_per_number: 2}
ble-index:
  name: BLE's channel index
  band: bluetooth
  runs:
    - {first: 0, last: 10, mhz: 2404, mhz_per_number: 2}
    - {first: 11, last: 36, mhz: 2428, mhz_per_number: 2}
    - {first: 37, last: 37, mhz: 2402, mhz_per_number: 2}
    - {first: 38, last: 38, mhz: 2426, mhz_per_number: 2}
    - {first: 39, last: 39, mhz: 2480, mhz_per_number: 2}
zigbee:
  name: IEEE 802.15.4
  band: zigbee
  runs:
    - {first: 11, last: 26, mhz: 2405, mhz_per_number: 5}
