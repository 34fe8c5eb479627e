device: {name: Headset, class: portable}
rules: [fcc-kdb447498-v06]
distance: 5 mm
transmitters:
  - {name: Bluetooth, frequency: 2402-2480 MHz, power: 6 dBm, tune_up: 1 dB}
