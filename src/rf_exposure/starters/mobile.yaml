# One radio at 20 cm or more. Every figure here is an example: replace it, and keep its unit.
report:
  number: TR-0001
  # date: 2026-12-21          # left out, it stays blank
device:
  name: My device
  model: MODEL-1
  # fcc_id: 2AXYZ-MODEL1
rules: [fcc]                  # add ised for Canada, eu for Europe
distance: 20 cm               # or min, to solve for it
transmitters:
  - name: Radio
    frequency: 2402-2480 MHz  # the whole range: it is judged at its worst point
    power: 10 dBm             # conducted; or give eirp or erp
    tune_up: 1 dB
    gain: 2 dBi               # or max, to solve for it
    # cable_loss: 0.5 dB
    # duty_cycle: 50 %
    # duty_cycle_justification: What in the device enforces it.
