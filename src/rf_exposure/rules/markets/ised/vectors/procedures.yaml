# Each procedure from inputs to result. The expected figures were worked out apart from the program.
- source: RSS-102 Issue 6, SAR exemption table, interpolated
  rule: ised-exemption
  modes: [{frequency: 433.92 MHz, power: 2 mW, gain: 0 dBi, distance: 5 mm}]
  expect: {limit: 33.394}
- source: RSS-102 Issue 5, SAR exemption table, interpolated
  rule: ised-exemption
  editions: {rss-102: 5}
  modes: [{frequency: 915 MHz, power: 2 mW, gain: 0 dBi, distance: 10 mm}]
  expect: {limit: 28.498}
- source: RSS-102, e.i.r.p. exemption
  rule: ised-exemption
  modes: [{frequency: 902-928 MHz, eirp: 1 W, distance: 30 cm}]
  expect: {limit: 1370.4}
- source: RSS-102, sum of ratios
  rule: ised-mpe
  modes: [{frequency: 915 MHz, eirp: 1 W, distance: 20 cm}, {frequency: 2450 MHz, eirp: 0.5 W, distance: 20 cm}]
  expect: {ratio: 0.71905, sum: 0.90245}
