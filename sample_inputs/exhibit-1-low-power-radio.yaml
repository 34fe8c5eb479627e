# A low-power radio at 20 cm: is SAR testing needed?
report:
  number: EX-26-0101
  date: 2026-12-21
  both_tiers: true
  rule_parts: [47 CFR 2.1091]
device: {name: Wireless thermostat, model: WT-10, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-WT10, class: mobile}
rules: [fcc]
distance: 20 cm
transmitters:
  - name: GFSK
    frequency: 2402 MHz
    power: 0.136 dBm
    tune_up: 0 dB        # the power is already the maximum
    gain: 1.5 dBi
