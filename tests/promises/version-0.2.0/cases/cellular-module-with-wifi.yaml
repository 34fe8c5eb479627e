# A module's highest-gain table, a line for each band, with room left for its Wi-Fi.
report: {number: TR-26-0445, date: 2026-12-21}
device: {name: LTE module with Wi-Fi, model: LW-4, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-LW4, class: mobile}
rules: [fcc]
distance: 20 cm
transmitters:
  - name: Cellular
    gain: max
    power: 23 ± 2 dBm
    modes:
      - {band: LTE B2}
      - {band: LTE B4}
      - {band: LTE B5}
      - {band: LTE B12}
      - {band: LTE B13}
      - {band: n77}
      - band: GSM 850
        power: 32 ± 1 dBm
        duty_cycle: 2/8
        duty_cycle_justification: The module transmits in at most two of the eight time slots.
  - name: Wi-Fi
    frequency: 2412-2462 MHz
    power: 17 ± 1.5 dBm
    gain: 3 dBi
simultaneous:
  - [Cellular, Wi-Fi]
