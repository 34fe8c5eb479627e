# A vehicle or base radio: the least distance for workers and for the public. Replace every figure.
device: {name: My radio, model: MODEL-1}
rules: [fcc]
population: both
distance: min
transmitters:
  - name: UHF
    frequency: 450-470 MHz
    power: 25 W
    tune_up: 20 %
    gain: 0 dBd
    # reflection: ground      # multiplies the power density by 2.56
