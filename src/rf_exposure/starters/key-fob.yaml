# A device with no antenna port, whose power comes from a field strength. Replace every figure.
device: {name: My remote control, model: MODEL-1, class: portable}
rules: [fcc]
distance: 5 mm
transmitters:
  - name: Remote control
    frequency: 433.92 MHz
    field_strength: 80 dBuV/m
    measured_at: 3 m
    tune_up: 2 dB
    gain: -10 dBi             # needed to find the conducted power
