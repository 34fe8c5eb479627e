rule: eu-mpe
market: eu
authority: EU
kind: mpe
procedure: reference-levels
title: Reference levels
edition: 1999/519/EC (public) or 2013/35/EU (workers), evaluated by EN IEC 62311:2020
density_unit: W/m2
sum_rule: 1999/519/EC
tables:
  - id: eu-mpe-general
    title: Reference levels for the general public
    cite: Council Recommendation 1999/519/EC, Annex III, Table 2, and Annex IV
    population: general
    basis: heating
    confirmed: true
    source: The French decree that transposes the Recommendation. The form of the sums is unconfirmed; their constants are not.
    notes:
      - >-
        Below 1 MHz these are the heating constants of Annex IV. The reference level there is the lower of this
        table and the one for stimulation, and both are checked.
    bands:
      - {mhz: [0.1, 10], e: 87/f^0.5, h: 0.73/f, minutes: 6}
      - {mhz: [10, 400], e: 28, h: 0.073, s: 2, minutes: 6}
      - {mhz: [400, 2000], e: 1.375*f^0.5, h: 0.0037*f^0.5, s: f/200, minutes: 6}
      - {mhz: [2000, 10000], e: 61, h: 0.16, s: 10, minutes: 6}
      - {mhz: [10000, 300000], e: 61, h: 0.16, s: 10, minutes: 68/fG^1.05}
  - id: eu-stimulation-general
    title: Reference levels for stimulation, general public
    cite: Council Recommendation 1999/519/EC, Annex III, Table 2, and Annex IV
    population: general
    basis: stimulation
    confirmed: true
    source: The French decree that transposes the Recommendation.
    bands:
      - {mhz: [0.003, 10], e: 87, h: 5}
  - id: eu-mpe-occupational
    title: Action levels for workers, thermal effects
    cite: Directive 2013/35/EU, Annex III
    population: occupational
    basis: heating
    confirmed: true
    source: >-
      Norway's transposition, for E from 3.59 MHz up and for S. It lists S from 2 GHz, but its limit value starts
      at 6 GHz; that start, and the table's number, are unconfirmed.
    notes: [These levels apply to workers under the Directive.]
    bands:
      - {mhz: [0.1, 1], e: 610, b: 2/f, minutes: 6, unconfirmed: [e, b]}
      - {mhz: [1, 3.59], e: 610/f, b: 2/f, minutes: 6, unconfirmed: [e, b]}
      - {mhz: [3.59, 10], e: 610/f, b: 2/f, minutes: 6, unconfirmed: [b]}
      - {mhz: [10, 400], e: 61, b: 0.2, minutes: 6, unconfirmed: [b]}
      - {mhz: [400, 2000], e: 3*f^0.5, b: 0.01*f^0.5, minutes: 6, unconfirmed: [b]}
      - {mhz: [2000, 6000], e: 140, b: 0.45, minutes: 6, unconfirmed: [b]}
      - {mhz: [6000, 10000], e: 140, b: 0.45, s: 50, minutes: 6, unconfirmed: [b]}
      - {mhz: [10000, 300000], e: 140, b: 0.45, s: 50, minutes: 68/fG^1.05, unconfirmed: [b]}
  - id: eu-stimulation-occupational
    title: Action levels for workers, non-thermal effects
    cite: Directive 2013/35/EU
    population: occupational
    basis: stimulation
    confirmed: true
    source: >-
      The United Kingdom's transposition, for the low action level of E. H is the worker constant of the
      stimulation sum, which is unconfirmed.
    notes: [E is the low action level.]
    bands:
      - {mhz: [0.1, 10], e: 170, h: 24.4, unconfirmed: [h]}
  - id: eu-sar
    title: Basic restrictions on local SAR
    cite: Council Recommendation 1999/519/EC; Directive 2013/35/EU
    confirmed: true
    source: The French decree that transposes the Recommendation, and an ITU-T technical report.
    mhz: [0.1, 6000]
    values:
      general.head_body: ["Public, head and trunk, 10 g", 2, W/kg]
      general.extremity: ["Public, limbs, 10 g", 4, W/kg]
      occupational.head_body: ["Workers, head and trunk, 10 g", 10, W/kg]
      occupational.extremity: ["Workers, limbs, 10 g", 20, W/kg]
