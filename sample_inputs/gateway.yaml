# Several radios that work together, for the FCC and Canada.
report: {appendix: A, number: TR-26-0412, date: 2026-12-21}
device:
  name: IoT gateway
  model: GW-200
  manufacturer: Example Devices Ltd
  fcc_id: 2AXYZ-GW200
  ic: 00000-GW200
  pmn: IoT gateway
  hvin: GW-200
  class: fixed
rules: [fcc, ised]
distance: 20 cm
tune_up: 1 dB
transmitters:
  - name: WLAN
    gain: 3.2 dBi
    modes:
      - {name: 802.11b, frequency: 2412-2462 MHz, power: 18 dBm}
      - {name: 802.11n, frequency: 2412-2462 MHz, power: 16.5 dBm}
      - {name: 802.11a, frequency: 5180-5825 MHz, power: 16 dBm, gain: 4.5 dBi}
  - name: LoRa
    frequency: 902-928 MHz
    power: 160 mW
    gain: 0 dBd
    cable_loss: 0.5 dB
  - name: BLE
    band: BLE
    power: 7 dBm
    gain: 1.5 dBi
simultaneous:
  - [WLAN, LoRa]
  - [BLE, LoRa]
