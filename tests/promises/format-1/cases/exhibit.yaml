device: {name: Sensor}
distance: 20 cm
transmitters:
  - {name: Zigbee, frequency: 2405-2480 MHz, power: 100 mW, tune_up: 0 dB, gain: 0 dBi, claimed: {power_density: 0.0199 mW/cm2}}
