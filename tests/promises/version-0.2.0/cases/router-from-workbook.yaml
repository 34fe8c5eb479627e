# The modes come from the lab's own power table. `rf-exposure check` says what it read from where.
report: {number: TR-26-0474, date: 2026-12-21}
device: {name: Dual-band router, model: RT-2, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-RT2, class: mobile}
rules: [fcc]
distance: 20 cm
transmitters:
  - name: WLAN
    modes_from: {file: tables/router-power.xlsx, sheet: Conducted power}
