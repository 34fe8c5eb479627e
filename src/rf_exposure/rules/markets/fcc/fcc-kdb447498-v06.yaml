rule: fcc-kdb447498-v06
kind: exclusion
procedure: fcc.v06
title: SAR test exclusion
edition: KDB 447498 D01 v06
populations: [general]
falls_back_on: fcc-mpe
never_with: [fcc-exemption]
sum_rule: KDB 447498 D01 v06
rounding_note: Values are compared unrounded, except as step a) prescribes.
sum_note: Under KDB 447498 D01 v06, an excluded transmitter's ratio is its estimated SAR over the SAR limit.
cited_as: ['SAR test exclusion', '\bv0[56]\b']
tables:
  - id: fcc-v06
    title: Standalone SAR test exclusion
    cite: KDB 447498 D01 v06, 4.3.1
    says: >-
      SAR testing is excluded if the power, for its distance and frequency, is within the numeric threshold N, which
      is {{ head_body }} for 1-g SAR and {{ extremity }} for 10-g extremity SAR.
    population: any
    domain: {distance: under 20 cm, near_field: any, body_part: [head_body, extremity], needs: [conducted-power]}
    confirmed: true
    source: >-
      Three filings that quote the clause. The KDB itself was not read. By secondary sources it was still accepted
      in October 2026, with no end date. That step c) 2) keeps the logarithmic term follows filings.
    mhz: [0.01, 6000]
    values:
      head_body: ["Numeric threshold N, 1-g SAR", 3.0, ""]
      extremity: ["Numeric threshold N, 10-g extremity SAR", 7.5, ""]
      low_mhz: ["Steps a) and b) from, and step c) below", 100, MHz]
      near_mm: ["Step a) up to, and step b) beyond", 50, mm]
      slope_divisor: ["Step b): the slope is f in MHz divided by", 150, ""]
      slope_mw_mm: ["Step b): the slope is at most", 10, mW/mm]
    notes:
      - >-
        Step a) rounds power to whole mW and distance to whole mm, and its result to one decimal. Halves are
        rounded up.
  - id: fcc-v06-estimated-sar
    title: Estimated SAR of an excluded antenna
    cite: KDB 447498 D01 v06
    says: >-
      Up to 50 mm, the SAR is taken as that quotient over {{ near_head_body }} for 1 g, or over
      {{ near_extremity }} for 10 g. Beyond, it is taken as {{ far_head_body }} for 1 g, or {{ far_extremity }}
      for 10 g.
    population: any
    domain: {distance: under 20 cm, near_field: any, body_part: [head_body, extremity], needs: [conducted-power]}
    mhz: any
    confirmed: false
    source: The KDB was not read, and no source that quotes these constants was seen.
    values:
      near.head_body: ["Divisor x up to 50 mm, 1-g", 7.5, ""]
      near.extremity: ["Divisor x up to 50 mm, 10-g", 18.75, ""]
      far.head_body: ["Beyond 50 mm, 1-g", 0.4, W/kg]
      far.extremity: ["Beyond 50 mm, 10-g", 1.0, W/kg]
