# Each procedure from inputs to result. The expected figures were worked out apart from the program.
- source: ICNIRP 2020, whole-body level
  rule: icnirp-2020
  modes: [{frequency: 915 MHz, eirp: 1 W, distance: 20 cm}]
  expect: {limit: 4.575, value: 1.98944}
