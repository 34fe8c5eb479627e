device: {name: Charging pad}
rules: [fcc-mpe]
transmitters:
  - name: Coil
    frequency: 111-148 kHz
    distance: 20 cm
    wireless_power: {coil_power: 10 W, direct_contact: true, mobile_only: true}
    measured: {e_field: 3.5 V/m, h_field: 0.3 A/m}
