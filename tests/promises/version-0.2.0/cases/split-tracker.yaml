# One case, and a document for each regulator: split-tracker.fcc.pdf, .ised.pdf and .eu.pdf.
report:
  split: market
  form: compact
  number: {fcc: TR-26-0510-US, ised: TR-26-0510-CA, eu: TR-26-0510-EU}
  date: 2026-12-21
  rule_parts: [47 CFR 15.247(i), RSS-247]
device: {name: Asset tracker, model: AT-7, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-AT7, ic: 00000-AT7, class: mobile}
rules: [fcc, ised, eu]
distance: 20 cm
tune_up: 1 dB
transmitters:
  - name: LoRa
    gain: 2 dBi
    antenna: Quarter-wave whip
    modes:
      - {name: US915, frequency: 902-928 MHz, power: 21 dBm, only: [fcc, ised]}
      - {name: EU868, frequency: 863-870 MHz, power: 13 dBm, only: [eu], compare: e_field}
  - name: BLE
    gain: 1.5 dBi
    power: 7 dBm
    band: BLE
    modes:
      - {name: LE, only: [fcc, ised]}
      - {name: LE 1M, only: [eu], compare: e_field}
simultaneous: [[LoRa, BLE]]
