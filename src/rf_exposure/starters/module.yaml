# A cellular module: the highest antenna gain in each band. Replace every figure.
device: {name: My module, model: MODEL-1}
rules: [fcc]
distance: 20 cm
transmitters:
  - name: Cellular
    gain: max                 # the least that the exposure limit and the band's power cap allow
    power: 23 ± 2 dBm
    modes:
      - {band: LTE B2}
      - {band: LTE B5}
      - {band: LTE B13}
      # - {frequency: 824-849 MHz, power_limits: [{erp: 7 W, cite: 47 CFR 22.913(a)}]}
