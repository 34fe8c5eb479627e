# Each procedure from inputs to result. The expected figures were worked out apart from the program.
- source: 1 W over a sphere of 20 cm, against 915/200
  rule: kr-mpe
  modes: [{frequency: 915 MHz, eirp: 1 W, distance: 20 cm}]
  expect: {value: 1.98944, limit: 4.575}
- source: 1.2 W/kg at 7 GHz, against 1.6 W/kg
  rule: kr-mpe
  modes: [{frequency: 7 GHz, distance: 5 mm, measured: {sar: 1.2 W/kg}}]
  expect: {ratio: 0.75}
- source: 2 W/kg against the workers' 8 W/kg
  rule: kr-mpe
  population: occupational
  modes: [{frequency: 450 MHz, distance: 25 mm, measured: {sar: 2 W/kg}}]
  expect: {ratio: 0.25}
- source: 10 mW with no credit for its duty cycle, against 20 mW
  rule: kr-exemption
  modes: [{frequency: 2450 MHz, power: 10 mW, duty_cycle: 50 %, distance: 5 mm}]
  expect: {value: 10, limit: 20}
