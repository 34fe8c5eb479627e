# The FCC and Canada together, with a signature block.
report:
  number: EX-26-0104
  date: 2026-12-21
  paper: Letter
  rule_parts: [47 CFR 15.247(i), RSS-102]
  signatories:
    - {role: Evaluated by, title: Test engineer}
    - {role: Approved by, title: Laboratory manager}
device:
  name: Meter reader
  model: MR-915
  manufacturer: Example Devices Ltd
  fcc_id: 2AXYZ-MR915
  ic: 00000-MR915
  pmn: Meter reader
  hvin: MR-915
  class: mobile
rules: [fcc, ised]
distance: 20 cm
transmitters:
  - name: FHSS
    frequency: 902-928 MHz
    power: 18.32 dBm
    tune_up: 0 dB
    gain: 6 dBi
