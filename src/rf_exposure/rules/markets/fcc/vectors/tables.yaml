# Expected values for every rule table, worked out apart from the program and its data files: each row of a table
# just inside both of its ends, to six digits. "-" means that the table sets none. Frequencies are in MHz.
fcc-1-mw:
  mhz: [0.1, 100000]
  values: {power_mw: 1, spacing_cm: 2}
fcc-extremity:
  cm: [0, 20]
  values: {factor: 2.5}
fcc-mpe-based:
  cm: [0.5, "-"]  # this tool's own floor: the rule asks only for λ/2π
  mhz: [0.3, 100000]
  columns: [erp]
  at:
    0.3012: [1920]
    1.335: [1920]
    1.345: [1907.1]
    29.88: [3.86418]
    30.12: [3.83]
    298.8: [3.83]
    301.2: [3.85536]
    1494: [19.1232]
    1506: [19.2]
    99600: [19.2]
fcc-mpe-general:
  mhz: [0.3, 100000]
  columns: [e, h, s, minutes]
  at:
    0.3012: [614, 1.63, 100, 30]
    1.335: [614, 1.63, 100, 30]
    1.345: [612.639, 1.62825, 99.5011, 30]
    29.88: [27.577, 0.0732932, 0.20161, 30]
    30.12: [27.5, 0.073, 0.2, 30]
    298.8: [27.5, 0.073, 0.2, 30]
    301.2: ["-", "-", 0.2008, 30]
    1494: ["-", "-", 0.996, 30]
    1506: ["-", "-", 1, 30]
    99600: ["-", "-", 1, 30]
fcc-mpe-occupational:
  mhz: [0.3, 100000]
  columns: [e, h, s, minutes]
  at:
    0.3012: [614, 1.63, 100, 6]
    2.988: [614, 1.63, 100, 6]
    3.012: [611.554, 1.62351, 99.2048, 6]
    29.88: [61.6466, 0.163655, 1.00805, 6]
    30.12: [61.4, 0.163, 1, 6]
    298.8: [61.4, 0.163, 1, 6]
    301.2: ["-", "-", 1.004, 6]
    1494: ["-", "-", 4.98, 6]
    1506: ["-", "-", 5, 6]
    99600: ["-", "-", 5, 6]
fcc-sar:
  mhz: [0.1, 6000]
  values: {general.head_body: 1.6, general.extremity: 4, occupational.head_body: 8, occupational.extremity: 20}
fcc-sar-based:
  cm: [0, 40]  # nearer than 0.5 cm, the threshold is that of 0.5 cm
  mhz: [300, 6000]
  columns: [erp]
  at:
    301.2: [614.448]
    1494: [3047.76]
    1506: [3060]
    5976: [3060]
  values: {nearest_cm: 0.5, reference_cm: 20, farthest_cm: 40, anchor_mw: 60}
fcc-v06:
  cm: [0, 20]
  mhz: [0.01, 6000]
  values: {head_body: 3, extremity: 7.5, low_mhz: 100, near_mm: 50, slope_divisor: 150, slope_mw_mm: 10}
fcc-v06-estimated-sar:
  cm: [0, 20]
  values: {near.head_body: 7.5, near.extremity: 18.75, far.head_body: 0.4, far.extremity: 1}
fcc-wpt:
  mhz: [0.1, 0.3]
  columns: [e, h]
  at:
    0.1004: [614, 1.63]
    0.2988: [614, 1.63]
fcc-wpt-conditions:
  values: {frequency_mhz: 1, coil_power_w: 15, field_percent: 50}
fcc-wpt-low:
  mhz: [0, 0.1]
  columns: [e, h]
  at:
    0.001: [83, 90]
    0.0996: [83, 90]
