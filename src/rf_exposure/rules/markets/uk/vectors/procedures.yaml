# Each procedure from inputs to result. The expected figures were worked out apart from the program.
- source: 1 W over a sphere of 20 cm, against 915/200
  rule: uk-mpe
  modes: [{frequency: 915 MHz, eirp: 1 W, distance: 20 cm}]
  expect: {value: 1.98944, limit: 4.575}
- source: SI 2016/588, 1 W over a sphere of 20 cm at 24 GHz, against 50 W/m²
  rule: uk-mpe
  population: occupational
  modes: [{frequency: 24 GHz, eirp: 1 W, distance: 20 cm}]
  expect: {ratio: 0.0397887}
- source: EN 62479, power over 20 mW
  rule: uk-exemption
  modes: [{frequency: 2440 MHz, power: 5 mW, gain: 0 dBi, distance: 5 mm}]
  expect: {ratio: 0.25}
