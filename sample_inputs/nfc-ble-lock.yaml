# A lock that is touched by hand. The NFC reader is known by its field alone, so the lab records a judgement.
# The FCC's current exemptions give such a reader no ratio for a sum, so the case uses KDB 447498 v06.
report: {number: TR-26-0486, date: 2026-12-21}
device:
  name: Door lock
  model: DL-2
  manufacturer: Example Devices Ltd
  fcc_id: 2AXYZ-DL2
  ic: 00000-DL2
  pmn: Door lock
  hvin: DL-2
  class: portable
rules: [fcc-kdb447498-v06, ised, eu]
distance: 5 mm
tune_up: 1 dB
judgements:
  - code: radiated-as-power
    transmitter: NFC
    reason: The loop is part of the circuit board, and has no port at which a conducted power can be measured.
transmitters:
  - name: NFC
    band: NFC
    field_strength: 58.4 dBµV/m
    measured_at: 3 m
  - name: BLE
    band: BLE
    power: 0.5 dBm
    gain: 1.2 dBi
simultaneous:
  - [NFC, BLE]
