report: {date: 2026-12-21}
device: {name: Badge, class: portable}
rules: [fcc, ised, eu]
distance: 10 mm
transmitters:
  - {name: BLE, band: BLE, power: 2 ± 1 dBm, gain: 0.5 dBi}
