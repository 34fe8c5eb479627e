# Each procedure from inputs to result. The expected figures were worked out apart from the program.
- source: 47 CFR 1.1307(b)(3)(i)(B), by its formula
  rule: fcc-exemption
  modes: [{frequency: 450 MHz, power: 10 mW, gain: 0 dBi, distance: 1 cm}]
  expect: {limit: 44.3725, value: 10}
- source: 47 CFR 1.1307(b)(3)(i)(B), by its formula
  rule: fcc-exemption
  modes: [{frequency: 2402-2480 MHz, power: 2 mW, gain: 0 dBi, distance: 5 mm}]
  expect: {limit: 2.71721, frequency_mhz: 2480}
- source: 47 CFR 1.1307(b)(3)(i)(C), by its table
  rule: fcc-exemption
  modes: [{frequency: 444 MHz, erp: 5 W, distance: 1 m}]
  expect: {limit: 5683.2, value: 5000}
- source: KDB 447498 D01 v06, step a)
  rule: fcc-kdb447498-v06
  modes: [{frequency: 2450 MHz, power: 9.6 mW, distance: 5 mm}]
  expect: {value: 3.1, unrounded_value: 3.00528}
- source: KDB 447498 D01 v06, step b)
  rule: fcc-kdb447498-v06
  modes: [{frequency: 900 MHz, power: 100 mW, distance: 100 mm}]
  expect: {threshold_mw: 458.114}
- source: KDB 447498 D01 v06, step c)
  rule: fcc-kdb447498-v06
  modes: [{frequency: 10 MHz, power: 100 mW, distance: 20 mm}]
  expect: {threshold_mw: 474.342}
- source: OET Bulletin 65, with ground reflection
  rule: fcc-mpe
  modes: [{frequency: 29 MHz, power: 6 W, gain: 2.2 dBi, distance: 6 ft, reflection: ground}]
  expect: {value: 0.0606525}
- source: Directional gain of two correlated chains at equal powers
  rule: fcc-mpe
  modes: [{frequency: 2437 MHz, distance: 20 cm, chains: [{power: 17 dBm, gain: 3 dBi}, {power: 17 dBm, gain: 5 dBi}]}]
  expect: {gain_dbi: 7.0677}
- source: 47 CFR 24.232(c), 2 W EIRP less 24 dBm
  rule: fcc-mpe
  modes: [{band: LTE B2, power: 24 dBm, gain: max, distance: 20 cm}]
  expect: {max_gain_dbi: 9.0103, max_gain_exposure_dbi: 13.0127}
- source: KDB 680106, the square of 0.815 over 1.63 A/m
  rule: fcc-mpe
  modes: [{frequency: 127 kHz, distance: 20 cm, measured: {e_field: 10 V/m, h_field: 0.815 A/m}}]
  expect: {ratio: 0.25}
