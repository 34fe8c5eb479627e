# Expected values for every rule table, worked out apart from the program and its data files: each row of a table
# just inside both of its ends, to six digits. "-" means that the table sets none. Frequencies are in MHz.
eu-low-power:
  mhz: [10, 300000]
  values: {general.head_body: 20, general.extremity: 40, occupational.head_body: 100, occupational.extremity: 200}
eu-mpe-general:
  mhz: [0.1, 300000]
  columns: [e, h, s, minutes]
  at:
    0.1004: [274.57, 7.27092, "-", 6]
    9.96: [27.567, 0.0732932, "-", 6]
    10.04: [28, 0.073, 2, 6]
    398.4: [28, 0.073, 2, 6]
    401.6: [27.5549, 0.0741479, 2.008, 6]
    1992: [61.3688, 0.165138, 9.96, 6]
    2008: [61, 0.16, 10, 6]
    9960: [61, 0.16, 10, 6]
    10040: [61, 0.16, 10, 6.03516]
    298800: [61, 0.16, 10, 0.171143]
eu-mpe-occupational:
  mhz: [0.1, 300000]
  columns: [e, b, s, minutes]
  at:
    0.1004: [610, 19.9203, "-", 6]
    0.996: [610, 2.00803, "-", 6]
    1.004: [607.57, 1.99203, "-", 6]
    9.96: [61.245, 0.200803, "-", 6]
    10.04: [61, 0.2, "-", 6]
    398.4: [61, 0.2, "-", 6]
    401.6: [60.1199, 0.2004, "-", 6]
    1992: [133.895, 0.446318, "-", 6]
    2008: [140, 0.45, "-", 6]
    5976: [140, 0.45, "-", 6]
    6024: [140, 0.45, 50, 6]
    9960: [140, 0.45, 50, 6]
    10040: [140, 0.45, 50, 6.03516]
    298800: [140, 0.45, 50, 0.171143]
eu-pulses:
  mhz: [10, 300000]
  values: {density_factor: 1000, field_factor: 32}
eu-sar:
  occupational_up_to_mhz: 6000
  mhz: [0.1, 10000]
  values: {general.head_body: 2, general.extremity: 4, occupational.head_body: 10, occupational.extremity: 20}
eu-stimulation-general:
  mhz: [0.003, 10]
  columns: [e, h]
  at:
    0.003012: [87, 5]
    9.96: [87, 5]
eu-stimulation-occupational:
  mhz: [0.003, 10]
  columns: [e, b]
  at:
    0.003012: [170, 100]
    9.96: [170, 100]
eu-pulses-low:
  mhz: [0.1, 10]
  values: {first_factor: 1.5, last_factor: 32}
