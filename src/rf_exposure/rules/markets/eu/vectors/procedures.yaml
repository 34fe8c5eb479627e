# Each procedure from inputs to result. The expected figures were worked out apart from the program.
- source: 1999/519/EC, sum of ratios
  rule: eu-mpe
  modes: [{frequency: 915 MHz, eirp: 1 W, distance: 20 cm}, {frequency: 2450 MHz, eirp: 0.5 W, distance: 20 cm}]
  expect: {sum: 0.53432}
- source: EN 62479, power over 20 mW
  rule: eu-exemption
  modes: [{frequency: 2440 MHz, power: 10 mW, gain: 0 dBi, distance: 5 mm}]
  expect: {ratio: 0.5}
