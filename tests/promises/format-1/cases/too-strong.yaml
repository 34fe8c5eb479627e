report: {date: 2026-12-21, notes: [The reader stands beside a doorway.]}
device: {name: Portal reader}
rules: [fcc]
distance: 20 cm
tune_up: 0 dB
transmitters:
  - {name: RFID, frequency: 902-928 MHz, power: 30 dBm, gain: 8 dBi}
  - {name: WLAN, frequency: 2412-2462 MHz, power: 17 dBm, gain: 2 dBi}
simultaneous: [[RFID, WLAN]]
