# Worn on the wrist: exemption from SAR testing in three markets.
report: {number: TR-26-0431, date: 2026-12-21}
device: {name: Fitness band, model: FB-3, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-FB3, ic: 00000-FB3, class: portable}
rules: [fcc, ised, eu]     # under 20 cm, each market stands for its exemption rule
distance: 0 mm
body_part: extremity
transmitters:
  - name: BLE
    band: BLE
    gain: -1.5 dBi
    modes:
      - {name: LE 1M, power: 3 ± 1 dBm}
      - {name: LE 2M, power: 2 ± 1 dBm}
