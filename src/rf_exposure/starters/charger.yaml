# A wireless charger, from measured fields. Replace every figure.
device: {name: My charger, model: MODEL-1}
rules: [fcc-mpe]
transmitters:
  - name: Coil
    frequency: 111-205 kHz
    wireless_power: {coil_power: 10 W, direct_contact: true, mobile_only: true}   # for KDB 680106
    modes:                    # one for each position of the probe
      - {name: Side, distance: 15 cm, measured: {e_field: 3 V/m, h_field: 0.2 A/m}}
      - {name: Top, distance: 20 cm, measured: {e_field: 4 V/m, h_field: 0.3 A/m}}
