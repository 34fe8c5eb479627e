# A vehicle radio: how far must the operator stay, and how far a bystander?
report: {number: TR-26-0420, date: 2026-12-21, paper: Letter, rule_parts: [47 CFR 2.1091]}
device: {name: Land-mobile radio, model: LM-50, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-LM50, class: mobile}
rules: [fcc]
population: both
distance: min
transmitters:
  - name: VHF
    frequency: 150-174 MHz
    power: 50 W
    tune_up: 20 %
    gain: 0 dBd
    cable_loss: 0.6 dB
    modes:
      - name: Operator
        only: [occupational]
        duty_cycle: 50 %
        duty_cycle_justification: Push-to-talk, with a timer that keeps transmission to half of any six minutes.
      - name: Bystander
        only: [general]
