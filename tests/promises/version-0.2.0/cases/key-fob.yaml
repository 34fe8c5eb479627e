# No antenna port: the power comes from a field strength, and the exclusion from KDB 447498 D01 v06.
report: {number: TR-26-0437, date: 2026-12-21, rule_parts: [47 CFR 2.1093]}
device: {name: Key fob, model: KF-4, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-KF4, class: portable}
rules: [fcc-kdb447498-v06]
distance: <5 mm
transmitters:
  - name: Remote control
    frequency: 433.92 MHz
    field_strength: 86.5 dBµV/m
    measured_at: 3 m
    tune_up: 2 dB
    gain: -12 dBi
