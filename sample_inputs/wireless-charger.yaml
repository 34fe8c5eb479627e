# Measured fields around a charging pad, with the conditions of KDB 680106.
report: {number: TR-26-0460, date: 2026-12-21}
device: {name: Wireless charging pad, model: CP-15, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-CP15, class: mobile}
rules: [fcc-mpe]
transmitters:
  - name: Coil
    frequency: 111-148 kHz
    wireless_power: {coil_power: 15 W, direct_contact: true, mobile_only: true}
    modes:
      - {name: Front, distance: 15 cm, measured: {e_field: 3.1 V/m, h_field: 0.21 A/m}}
      - {name: Side, distance: 15 cm, measured: {e_field: 2.6 V/m, h_field: 0.26 A/m}}
      - {name: Top, distance: 20 cm, measured: {e_field: 4.2 V/m, h_field: 0.38 A/m}}
