device: {name: Handheld, class: portable}
rules: [fcc]
distance: 5 mm
transmitters:
  - {name: WLAN, frequency: 2412-2462 MHz, tune_up: 0.5 dB, measured: {sar: 0.8 W/kg}}
