device: {name: Cellular module}
rules: [fcc]
distance: 20 cm
transmitters:
  - name: LTE
    gain: max
    power: 23 ± 1 dBm
    modes:
      - {band: LTE B2}
      - {band: LTE B5}
