# Each procedure from inputs to result. The expected figures were worked out apart from the program.
- source: Article 21-4, 1 W over a sphere of 20 cm, against 915/1500
  rule: jp-mpe
  modes: [{frequency: 915 MHz, eirp: 1 W, distance: 20 cm}]
  expect: {value: 0.198944, limit: 0.61}
- source: Article 14-2, 1.5 W/kg against 2 W/kg
  rule: jp-mpe
  modes: [{frequency: 1950 MHz, distance: 5 mm, measured: {sar: 1.5 W/kg}}]
  expect: {ratio: 0.75}
- source: Article 14-2, 1.5 mW/cm² against 2 mW/cm²
  rule: jp-mpe
  modes: [{band: n257, distance: 2 mm, measured: {power_density: 1.5 mW/cm2}}]
  expect: {ratio: 0.75}
- source: 4 × 200 W over a sphere of 5 m, against 0.2 mW/cm²
  rule: jp-mpe
  modes: [{frequency: 50 MHz, eirp: 200 W, distance: 5 m, reflection: ground}]
  expect: {value: 0.254648, limit: 0.2}
- source: 10 mW for half of the time, against 20 mW
  rule: jp-exemption
  modes: [{frequency: 2450 MHz, power: 10 mW, duty_cycle: 50 %, distance: 5 mm}]
  expect: {value: 5, limit: 20}
