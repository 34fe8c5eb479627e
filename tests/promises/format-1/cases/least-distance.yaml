device: {name: Vehicle radio}
rules: [fcc]
population: both
distance: min
transmitters:
  - name: UHF
    frequency: 450-470 MHz
    power: 25 W
    tune_up: 20 %
    gain: 0 dBd
    cable_loss: 1 dB
    duty_cycle: 50 %
    duty_cycle_justification: Push to talk.
