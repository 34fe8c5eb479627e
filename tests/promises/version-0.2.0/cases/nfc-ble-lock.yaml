# A lock that is touched by hand. The FCC's rule has no term for the NFC reader in a sum, so the lab records its judgement.
report: {number: TR-26-0486, date: 2026-12-21}
device: {name: Door lock, model: DL-2, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-DL2, ic: 00000-DL2, class: portable}
rules: [fcc, ised, eu]
distance: 5 mm
tune_up: 1 dB
judgements:
  - code: one-milliwatt-term
    transmitter: NFC
    reason: The reader's available power is less than a thousandth of the 1 mW threshold.
transmitters:
  - name: NFC
    band: NFC
    field_strength: 58.4 dBµV/m
    measured_at: 3 m
    gain: 0 dBi
  - name: BLE
    band: BLE
    power: 0.5 dBm
    gain: 1.2 dBi
simultaneous:
  - [NFC, BLE]
