# Every market, with a document for each. Take away split to have them all in one.
report: {split: market, form: compact, number: TR-26-0520, date: 2026-12-21}
device:
  name: Access point
  model: AP-8
  manufacturer: Example Devices Ltd
  class: fixed
  fcc_id: 2AXYZ-AP8
  ic: 00000-AP8
  jp_certification: 000-000000
  kc_number: R-R-XYZ-AP8
rules: [fcc, ised, eu, uk, icnirp, au, jp, kr]
distance: 20 cm
tune_up: 1 dB
transmitters:
  - {name: WLAN 2.4 GHz, frequency: 2412-2462 MHz, power: 16 dBm, gain: 3 dBi}
  - {name: WLAN 5 GHz, frequency: 5180-5700 MHz, power: 17 dBm, gain: 4.5 dBi}
simultaneous: [[WLAN 2.4 GHz, WLAN 5 GHz]]
waive:
  - {code: limit-not-implemented, reason: "The sum is under 6 % of the limit, so it holds with a factor of 4 for reflection too."}
