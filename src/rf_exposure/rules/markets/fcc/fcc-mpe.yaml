rule: fcc-mpe
kind: mpe
title: Maximum permissible exposure
edition: 47 CFR 1.1310, evaluated by OET Bulletin 65, Edition 97-01
density_unit: mW/cm2
in_short: 47 CFR 1.1310
sum_rule: KDB 447498
sar_table: fcc-sar
not_implemented:
  - id: whole-body-sar
    says: Only the local SAR is compared here. The limit on whole-body SAR is not assessed.
    mhz: [0.1, 6000]
    when: [measured-sar]
    severity: note
  - id: portable-above-6-ghz
    says: >-
      For portable use above 6 GHz, the FCC may also ask for SAR, absorbed power density and pre-approval guidance. None of these is
      assessed here.
    mhz: [6000.001, 100000]
    when: [portable, not-exempt]
    severity: note
  - id: u-nii-workers
    says: >-
      Under the former text of 47 CFR 2.1091(d), a U-NII device always takes the limits for the general population. If this
      is one, do not rely on the occupational result.
    mhz: [5150, 5895]
    population: occupational
    severity: note
cited_as: ['\b1\.1310', 'OET']
tables:
  - id: fcc-mpe-general
    title: Limits for general population/uncontrolled exposure
    cite: 47 CFR 1.1310(e)(1), Table 1
    population: general
    basis: heating
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: The CFR text of 2020 and two filings; from 30 MHz up, also quotations of the text of 2026.
    notes:
      - >-
        These limits apply to the public, and to workers who may not be fully aware of their exposure or
        cannot control it.
    bands:
      - {mhz: [0.3, 1.34], e: 614, h: 1.63, s: 100, minutes: 30, plane_wave: true}
      - {mhz: [1.34, 30], e: 824/f, h: 2.19/f, s: 180/f^2, minutes: 30, plane_wave: true}
      - {mhz: [30, 300], e: 27.5, h: 0.073, s: 0.2, minutes: 30}
      - {mhz: [300, 1500], s: f/1500, minutes: 30}
      - {mhz: [1500, 100000], s: 1.0, minutes: 30}
  - id: fcc-mpe-occupational
    title: Limits for occupational/controlled exposure
    cite: 47 CFR 1.1310(e)(1), Table 1
    population: occupational
    basis: heating
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: The CFR text of 2020 and a filing; from 30 MHz up, also quotations of the text of 2026.
    notes:
      - >-
        These limits apply only to people who are exposed through their work, are fully aware of it and can
        control it.
    bands:
      - {mhz: [0.3, 3], e: 614, h: 1.63, s: 100, minutes: 6, plane_wave: true}
      - {mhz: [3, 30], e: 1842/f, h: 4.89/f, s: 900/f^2, minutes: 6, plane_wave: true}
      - {mhz: [30, 300], e: 61.4, h: 0.163, s: 1.0, minutes: 6}
      - {mhz: [300, 1500], s: f/300, minutes: 6}
      - {mhz: [1500, 100000], s: 5, minutes: 6}
  - id: fcc-wpt
    title: Limits for measured fields from 100 to 300 kHz
    cite: KDB 680106 D01 v04
    basis: heating
    measured_only: true
    population: any
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: One secondary source that quotes the KDB of October 2023. The KDB itself was not read.
    notes: [The limits at 300 kHz are carried down to 100 kHz.]
    bands:
      - {mhz: [0.1, 0.3], e: 614, h: 1.63}
  - id: fcc-wpt-low
    title: Limits for measured fields below 100 kHz
    cite: KDB 680106 D01 v04
    basis: stimulation
    measured_only: true
    population: any
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: One secondary source that quotes the KDB of October 2023. The KDB itself was not read.
    bands:
      - {mhz: [0, 0.1], e: 83, h: 90}
  - id: fcc-wpt-conditions
    title: Conditions for a wireless charger to need no FCC inquiry
    cite: KDB 680106 D01 v03r01, clause 5, and v04
    population: any
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    mhz: any
    confirmed: true
    source: >-
      A filing and a lab's summary. Unconfirmed: that the share is one of field strength, and that v04 extends it
      to the electric field.
    values:
      frequency_mhz: [Frequency below, 1, MHz]
      coil_power_w: [Power of each primary coil at most, 15, W]
      field_percent: [Combined field strength below, 50, "% of the limit"]
  - id: fcc-sar
    title: SAR limits
    cite: 47 CFR 1.1310(b) and (c)
    says: >-
      Local SAR must not exceed {{ general_head_body }} over 1 g in the head and trunk, or
      {{ general_extremity }} over 10 g in the extremities. For occupational exposure, the limits are
      {{ occupational_head_body }} and {{ occupational_extremity }}.
    population: any
    domain: {distance: any, near_field: any, body_part: any, needs: []}
    confirmed: true
    source: The CFR text.
    mhz: [0.1, 6000]
    values:
      general.head_body: ["General population, head and body, 1 g", 1.6, W/kg]
      general.extremity: ["General population, extremities, 10 g", 4, W/kg]
      occupational.head_body: ["Occupational, head and body, 1 g", 8, W/kg]
      occupational.extremity: ["Occupational, extremities, 10 g", 20, W/kg]
