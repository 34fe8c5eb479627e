# Power caps on user equipment, from copies of the CFR of 2017 to 2021. Later amendments were not checked.
note: The caps are from copies of the CFR of 2017 to 2021. Later amendments, and some ranges, are unconfirmed.
caps:
  pcs: {kind: eirp, watts: 2, cite: 47 CFR 24.232(c)}
  aws: {kind: eirp, watts: 1, cite: 47 CFR 27.50(d)(4)}
  cellular: {kind: erp, watts: 7, cite: 47 CFR 22.913(a)(5)}
  smr: {kind: conducted, watts: 100, cite: 47 CFR 90.635(b)}
  brs: {kind: eirp, watts: 2, cite: 47 CFR 27.50(h)(2)}
  brs-output: {kind: conducted, watts: 2, cite: 47 CFR 27.50(h)(2)}
  band-600: {kind: erp, watts: 3, cite: 47 CFR 27.50(c)(10)}
  lower-700:
    kind: erp
    watts: 3
    cite: 47 CFR 27.50(c)(10)
    advice: This cap is for hand-held stations. Vehicle and control stations may use 30 W ERP (47 CFR 27.50(c)(9)).
  upper-700:
    kind: erp
    watts: 3
    cite: 47 CFR 27.50(b)(10)
    advice: This cap is for hand-held stations. Vehicle and control stations may use 30 W ERP (47 CFR 27.50(b)(9)).
  public-safety:
    kind: erp
    watts: 3
    cite: 47 CFR 90.542(a)(7)
    advice: This cap is for hand-held stations. Vehicle and control stations may use 30 W ERP (47 CFR 90.542(a)(6)).
  wcs: {kind: eirp, watts: 0.25, per_mhz: 5, cite: 47 CFR 27.50(a)(3)(i)}
  cbrs: {kind: eirp, dbm: 23, per_mhz: 10, mhz: [3550, 3700], cite: 47 CFR 96.41(b)}
  c-band: {kind: eirp, watts: 1, cite: 47 CFR 27.50(j)(3) and (k)(3)}

# By the number of a cellular band.
bands:
  2: [pcs]
  4: [aws]
  5: [cellular]
  7: [brs, brs-output]
  12: [lower-700]
  13: [upper-700]
  14: [public-safety]
  17: [lower-700]
  25: [pcs]
  26: [cellular, smr]
  30: [wcs]
  38: [brs, brs-output]
  40: [wcs]
  41: [brs, brs-output]
  42: [c-band]
  43: [c-band]
  48: [cbrs]
  66: [aws]
  71: [band-600]
  85: [lower-700]
  77: [c-band]
  78: [c-band]

# These hold where a stated frequency lies in the cap's own range.
parts_of_bands:
  42: [cbrs]
  43: [cbrs]
  77: [cbrs]
  78: [cbrs]

# The caps of these bands are held for parts of them only.
allocations:
  40:
    capped_mhz: [[2305, 2315], [2350, 2360]]
    closed_mhz: [[2315, 2320], [2345, 2350]]
    cite: 47 CFR 27.50(a)(3)
  42: {capped_mhz: [[3450, 3600]]}
  77: {capped_mhz: [[3450, 3980]]}  # the service of 27.50(j) ends there
  78: {capped_mhz: [[3450, 3800]]}
