# MIMO for every market. The first page shows which is the tightest.
report: {number: TR-26-0452, date: 2026-12-21}
device:
  name: Wi-Fi access point
  model: AP-6
  manufacturer: Example Devices Ltd
  fcc_id: 2AXYZ-AP6
  ic: 00000-AP6
  pmn: Wi-Fi access point
  hvin: AP-6
  class: fixed
rules: [fcc, ised, eu, icnirp-2020]
distance: 25 cm
tune_up: 1 dB
transmitters:
  - name: 2.4 GHz
    modes:
      - name: 802.11ax, Americas
        only: [fcc, ised]
        frequency: 2412-2462 MHz
        chains: [{power: 21 dBm, gain: 3 dBi}, {power: 20 dBm, gain: 4 dBi}]
      - name: 802.11ax, Europe
        only: [eu, icnirp]
        frequency: 2412-2472 MHz
        correlated: false
        chains: [{power: 12.5 dBm, gain: 3 dBi}, {power: 12 dBm, gain: 4 dBi}]
  - name: 5 GHz
    modes:
      - name: 802.11ax, Americas
        only: [fcc, ised]
        frequency: 5180-5825 MHz
        chains:
          - {power: 16 dBm, gain: 4.5 dBi}
          - {power: 16 dBm, gain: 5 dBi}
          - {power: 15 dBm, gain: 5 dBi}
          - {power: 15 dBm, gain: 4 dBi}
      - name: 802.11ax, Europe
        only: [eu, icnirp]
        frequency: 5180-5700 MHz
        correlated: false
        chains:
          - {power: 11 dBm, gain: 4.5 dBi}
          - {power: 11 dBm, gain: 5 dBi}
          - {power: 11 dBm, gain: 5 dBi}
          - {power: 11 dBm, gain: 4 dBi}
simultaneous:
  - [2.4 GHz, 5 GHz]
