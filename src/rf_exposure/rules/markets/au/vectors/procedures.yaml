# Each procedure from inputs to result. The expected figures were worked out apart from the program.
- source: RPS S-1, 1 W over a sphere of 20 cm, against 915/200 for the whole body
  rule: au-mpe
  modes: [{frequency: 915 MHz, eirp: 1 W, distance: 20 cm}]
  expect: {value: 1.98944, limit: 4.575}
- source: RPS S-1, 40 V/m against the peak level of 83 V/m, where no level for heating is set
  rule: au-mpe
  modes: [{frequency: 6 MHz, distance: 1 m, measured: {e_field: 40 V/m, h_field: 0.01 A/m}}]
  expect: {ratio: 0.481928}
- source: 10 mW for half of the time, against 20 mW
  rule: au-exemption
  modes: [{frequency: 2450 MHz, power: 10 mW, duty_cycle: 50 %, distance: 5 mm}]
  expect: {value: 5, limit: 20}
- source: 1.5 W/kg at 5.8 GHz, against 2 W/kg
  rule: au-mpe
  modes: [{frequency: 5800 MHz, distance: 5 mm, measured: {sar: 1.5 W/kg}}]
  expect: {ratio: 0.75}
