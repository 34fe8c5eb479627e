device: {name: Access point}
rules: [fcc, eu, icnirp-2020]
distance: 30 cm
tune_up: 1 dB
transmitters:
  - name: WLAN
    modes:
      - name: Americas
        only: [fcc]
        frequency: 2412-2462 MHz
        chains: [{power: 20 dBm, gain: 3 dBi}, {power: 19 dBm, gain: 4 dBi}]
      - {name: Europe, only: [eu, icnirp], frequency: 2412-2472 MHz, eirp: 19 dBm}
