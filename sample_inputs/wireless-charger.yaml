# Measured fields around a charging pad, with the instruments and the conditions of KDB 680106.
report:
  number: TR-26-0460
  date: 2026-12-21
  evaluated: 2026-12-15
  notes:
    - Each value is the highest found with a 15 W client at 1 %, 50 % and 99 % charge. Side is the highest of the left, right and rear.
  equipment:
    - {name: Isotropic E and H probe, model: Example Instruments EH-200, serial_number: "0417", calibration_due: 2027-05-31}
    - {name: Field meter, model: Example Instruments FM-5, serial_number: "1192", calibration_due: 2027-03-12}
  figures:
    - {file: pictures/charger-set-up.svg, caption: "Positions of the probe, seen from the side"}
device: {name: Wireless charging pad, model: CP-15, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-CP15, class: mobile}
rules: [fcc-mpe]
distance: 20 cm
transmitters:
  - name: Coil
    frequency: 111-148 kHz
    wireless_power: {coil_power: 15 W, direct_contact: true, mobile_only: true, single_coil: true}
    modes:
      - {name: Front, measured: {e_field: 3.1 V/m, h_field: 0.21 A/m}}
      - {name: Side, measured: {e_field: 2.6 V/m, h_field: 0.26 A/m}}
      - {name: Top, measured: {e_field: 4.2 V/m, h_field: 0.38 A/m}}
