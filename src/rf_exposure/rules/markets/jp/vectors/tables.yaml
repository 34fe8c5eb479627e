# Expected values for every rule table, worked out apart from the program and its data files: on both sides of every edge,
# to six digits. "-" means that the table sets none. Frequencies are in MHz.
jp-mpe-general:
  mhz: [0.1, 300000]
  columns: [e, h, s, minutes]
  at:
    0.0996: ["-", "-", "-", "-"]
    0.1004: [275, 21.7131, "-", 6]
    2.988: [275, 0.729585, "-", 6]
    3.012: [273.572, 0.723772, "-", 6]
    29.88: [27.577, 0.0729585, "-", 6]
    30.12: [27.5, 0.0728, 0.2, 6]
    298.8: [27.5, 0.0728, 0.2, 6]
    301.2: [27.5079, 0.072982, 0.2008, 6]
    1494: [61.2639, 0.162541, 0.996, 6]
    1506: [61.4, 0.163, 1, 6]
    298800: [61.4, 0.163, 1, 6]
    301200: ["-", "-", "-", "-"]
jp-stimulation-general:
  mhz: [0.01, 10]
  columns: [e, h]
  at:
    0.00996: ["-", "-"]
    0.01004: [83, 21]
    9.96: [83, 21]
    10.04: ["-", "-"]
jp-density-close-in:
  cm: [0, 20]
  mhz: [6000, 300000]
  columns: [s, minutes]
  at:
    5976: ["-", "-"]
    6024: [2, 6]
    298800: [2, 6]
    301200: ["-", "-"]
jp-sar:
  mhz: [0.1, 6000]
  values: {general.head_body: 2, general.extremity: 4}
jp-low-power:
  mhz: [0.01, 300000]
  values: {power_mw: 20}
jp-reflection:
  values: {below_mhz: 76, ground: 4}
