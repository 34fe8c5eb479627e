# A device that fails, and is told what would pass. It has a folder of its own, so that `make report` exits 0.
# Build it with: make report INPUT=sample_inputs/failing
report: {number: TR-26-0491, date: 2026-12-21}
device: {name: RFID portal, model: RP-4, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-RP4, class: fixed}
rules: [fcc]
tune_up: 0.5 dB
transmitters:
  - name: UHF RFID
    frequency: 902-928 MHz
    gain: 6 dBi
    distance: 20 cm
    modes:
      - {name: Dense reader, power: 29.5 dBm}
      - {name: Near range, power: 24 dBm}
  - name: Wi-Fi
    frequency: 2412-2462 MHz
    power: 19 dBm
    gain: 3 dBi
    distance: 50 cm
simultaneous:
  - [UHF RFID, Wi-Fi]
