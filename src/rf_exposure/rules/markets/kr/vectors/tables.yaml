# Expected values for every rule table, worked out apart from the program and its data files: on both sides of every edge,
# to six digits. "-" means that the table sets none. Frequencies are in MHz.
kr-mpe-general:
  cm: [20, "-"]
  mhz: [0.1, 300000]
  columns: [e, h, s]
  at:
    0.0996: ["-", "-", "-"]
    0.1004: [274.57, 7.27092, "-"]
    0.1506: [224.185, 4.84728, "-"]
    1.004: [86.8265, 0.727092, "-"]
    9.96: [27.567, 0.0732932, "-"]
    10.04: [28, 0.073, 2]
    398.4: [28, 0.073, 2]
    401.6: [27.5549, 0.0741479, 2.008]
    1992: [61.3688, 0.165138, 9.96]
    2008: [61, 0.16, 10]
    298800: [61, 0.16, 10]
    301200: ["-", "-", "-"]
kr-stimulation-general:
  mhz: [0.003, 10]
  columns: [e, h]
  at:
    0.002988: ["-", "-"]
    0.003012: [87, 5]
    9.96: [87, 5]
    10.04: ["-", "-"]
kr-sar:
  mhz: [0.1, 10000]
  values: {general.head_body: 1.6, general.extremity: 4, occupational.head_body: 8, occupational.extremity: 20}
kr-low-power:
  cm: [0, 20]
  mhz: [10, 6000]
  values: {power_mw: 20}
