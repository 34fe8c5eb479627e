# A cellular module: how much antenna gain may the integrator use?
report:
  number: EX-26-0102
  date: 2026-12-21
  title: Highest antenna gain for mobile use
  notes:
    - >-
      The two voluntary caps are the thresholds of exclusion of the former 47 CFR 2.1091(c), repealed in 2021.
      The second is 3 W ERP in that rule.
device: {name: Dual-band cellular module, model: CM-2, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-CM2, class: mobile}
rules: [fcc]
distance: 20 cm
transmitters:
  - name: Cellular
    gain: max
    tune_up: 0 dB
    modes:
      - name: Part 22
        frequency: 824-849 MHz
        power: 1690 mW
        power_limits:
          - {erp: 7 W, cite: 47 CFR 22.913(a)}
          - {erp: 1.5 W, cite: Voluntary cap}
      - name: Part 24
        frequency: 1850-1910 MHz
        power: 790 mW
        power_limits:
          - {eirp: 2 W, cite: 47 CFR 24.232}
          - {eirp: 4.9 W, cite: Voluntary cap}
