# Each procedure from inputs to result. The expected figures were worked out apart from the program.
- source: 1999/519/EC, sum of ratios
  rule: eu-mpe
  modes: [{frequency: 915 MHz, eirp: 1 W, distance: 20 cm}, {frequency: 2450 MHz, eirp: 0.5 W, distance: 20 cm}]
  expect: {sum: 0.53432}
- source: EN 62479, power over 20 mW
  rule: eu-exemption
  modes: [{frequency: 2440 MHz, power: 10 mW, gain: 0 dBi, distance: 5 mm}]
  expect: {ratio: 0.5}
- source: At 1 MHz, halfway on a logarithmic scale, the multiple is √(1.5 × 32) on 0.73 A/m
  rule: eu-mpe
  modes: [{frequency: 1 MHz, distance: 20 cm, duty_cycle: 1 %, measured: {h_field: 0.4 A/m, e_field: 1 V/m}}]
  expect: {value: 4, limit: 5.05759}
