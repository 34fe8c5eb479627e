# One radio with three bandwidths and a patch antenna. The range is judged at 902 MHz, where the limit is lowest.
report: {appendix: A, number: EX-26-0103, date: 2026-12-21}
device: {name: 900 MHz data link, model: DL-900, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-DL900, class: fixed}
rules: [fcc]
distance: 25 cm
transmitters:
  - name: Data link
    frequency: 902-928 MHz
    gain: 12 dBi
    tune_up: 0 dB
    modes:
      - {name: 5 MHz, power: 23.64 dBm}
      - {name: 10 MHz, power: 23.80 dBm}
      - {name: 20 MHz, power: 23.59 dBm}
