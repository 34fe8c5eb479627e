# Several transmit chains. Replace every figure.
device: {name: My access point, model: MODEL-1}
rules: [fcc, ised, eu]
distance: 20 cm
transmitters:
  - name: WLAN 5 GHz
    frequency: 5180-5825 MHz
    tune_up: 1 dB
    correlated: true          # beamforming or cyclic delay; false if the streams are independent
    chains:                   # in place of power and gain
      - {power: 17 dBm, gain: 3 dBi}
      - {power: 16 dBm, gain: 4 dBi}
