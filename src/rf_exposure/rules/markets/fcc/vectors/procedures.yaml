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
- source: 47 CFR 2.1091(b), a calculation holds from 20 cm
  rule: fcc-mpe
  modes: [{frequency: 2450 MHz, eirp: 100 mW, distance: 20 cm}]
  expect: {verdict: pass}
- source: 47 CFR 2.1093(b), nearer than 20 cm SAR decides
  rule: fcc-mpe
  modes: [{frequency: 2450 MHz, eirp: 100 mW, distance: 19.9 cm}]
  expect: {verdict: evaluation-required}
- source: 47 CFR 2.1091(b), a calculation for a reflector holds from 20 cm
  rule: fcc-mpe
  modes: [{frequency: 5800 MHz, power: 10 mW, gain: 23 dBi, aperture: {diameter: 30 cm, efficiency: 0.6}, distance: 20 cm}]
  expect: {verdict: pass}
- source: 47 CFR 2.1093(b), nearer than 20 cm SAR decides
  rule: fcc-mpe
  modes: [{frequency: 5800 MHz, power: 10 mW, gain: 23 dBi, aperture: {diameter: 30 cm, efficiency: 0.6}, distance: 19.9 cm}]
  expect: {verdict: evaluation-required}
- source: 47 CFR 2.1091(b), a measured field holds from 20 cm
  rule: fcc-mpe
  modes: [{frequency: 2450 MHz, distance: 20 cm, measured: {power_density: 1 W/m2}}]
  expect: {verdict: pass}
- source: 47 CFR 2.1093(b), nearer than 20 cm SAR decides
  rule: fcc-mpe
  modes: [{frequency: 2450 MHz, distance: 19.9 cm, measured: {power_density: 1 W/m2}}]
  expect: {verdict: evaluation-required}
- source: 47 CFR 2.1093(b), a measured SAR holds within 20 cm
  rule: fcc-mpe
  modes: [{frequency: 2450 MHz, eirp: 10 W, distance: 19.9 cm, measured: {sar: 1 W/kg}}]
  expect: {verdict: pass}
- source: 47 CFR 2.1091(b), from 20 cm a local SAR does not answer a calculated excess
  rule: fcc-mpe
  modes: [{frequency: 2450 MHz, eirp: 10 W, distance: 20 cm, measured: {sar: 1 W/kg}}]
  expect: {verdict: evaluation-required}
- source: KDB 680106 D01 v03r01, a coil is probed at 15 cm
  rule: fcc-mpe
  modes: [{frequency: 127 kHz, distance: 15 cm, tune_up: 0 dB, measured: {e_field: 10 V/m, h_field: 0.1 A/m}}]
  expect: {warnings: "-"}
- source: KDB 680106 D01 v03r01, a probe nearer than 15 cm is warned of
  rule: fcc-mpe
  modes: [{frequency: 127 kHz, distance: 14.9 cm, tune_up: 0 dB, measured: {e_field: 10 V/m, h_field: 0.1 A/m}}]
  expect: {warnings: measured-close}
- source: 47 CFR 2.1093(b), within 20 cm measured SARs add up against 1.6 W/kg
  rule: fcc-mpe
  modes:
    - {frequency: 2450 MHz, distance: 19.9 cm, measured: {sar: 0.4 W/kg}}
    - {frequency: 900 MHz, distance: 19.9 cm, measured: {sar: 0.8 W/kg}}
  expect: {sum: 0.75, verdict: pass}
