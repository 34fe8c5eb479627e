rule: ised-mpe
kind: mpe
title: Reference levels
edition: {5: RSS-102 Issue 5 (March 2015), 6: RSS-102 Issue 6 (December 2023)}
density_unit: W/m2
in_short: {5: RSS-102 Issue 5, 6: RSS-102 Issue 6}
sum_rule: RSS-102
sar_table: ised-sar
not_implemented:
  - id: whole-body-sar
    says: Only the local SAR is compared here. The limit on whole-body SAR is not assessed.
    mhz: [0.1, 6000]
    when: [measured-sar]
    severity: note
  - id: absorbed-power-density
    says: >-
      For portable use from 5925 to 7125 MHz, ISED asks for SAR and absorbed power density (RSS-102.SAR.MEAS Issue 2,
      Annex F). Absorbed power density is not assessed here.
    mhz: [5925, 7125]
    when: [portable, field-in-air]
  - id: local-power-density
    says: >-
      Above 6 GHz there are also local limits, on the power density over 4 cm² and on its spatial peak. They are not
      assessed here.
    mhz: [7125, 300000]
    when: [portable, field-in-air]
tables:
  - id: ised-mpe-general
    title: Reference levels for the uncontrolled environment
    cite: {5: "RSS-102 Issue 5, section 4, Table 4", 6: "RSS-102 Issue 6; Safety Code 6 (2015), Tables 3 to 5"}
    population: general
    basis: heating
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: &source >-
      Secondary sources that quote Safety Code 6 (2015), and filings. Above 10 MHz, E and H are the plane-wave
      equivalents of S within 0.5 %. Unconfirmed: Issue 6's clause and table numbers, the start points and period below
      10 MHz, and Issue 6's levels there, which are said to be lower.
    notes: [These levels apply to the general public.]
    bands:
      - {mhz: [0.1, 1.1], h: 0.73/f, minutes: 6, unconfirmed: {5: [minutes], 6: [h, minutes]}}
      - {mhz: [1.1, 10], e: 87/f^0.5, h: 0.73/f, minutes: 6, unconfirmed: {5: [minutes], 6: [e, h, minutes]}}
      - {mhz: [10, 20], e: 27.46, h: 0.0728, s: 2, minutes: 6}
      - {mhz: [20, 48], e: 58.07/f^0.25, h: 0.1540/f^0.25, s: 8.944/f^0.5, minutes: 6}
      - {mhz: [48, 300], e: 22.06, h: 0.05852, s: 1.291, minutes: 6}
      - {mhz: [300, 6000], e: 3.142*f^0.3417, h: 0.008335*f^0.3417, s: 0.02619*f^0.6834, minutes: 6}
      - {mhz: [6000, 15000], e: 61.4, h: 0.163, s: 10, minutes: 6}
      - {mhz: [15000, 150000], e: 61.4, h: 0.163, s: 10, minutes: 616000/f^1.2}
      - {mhz: [150000, 300000], e: 0.158*f^0.5, h: 0.000421*f^0.5, s: 0.0000667*f, minutes: 616000/f^1.2}
  - id: ised-mpe-occupational
    title: Reference levels for the controlled environment
    cite: {5: "RSS-102 Issue 5, section 4, Table 6", 6: "RSS-102 Issue 6; Safety Code 6 (2015), Tables 3, 4 and 6"}
    population: occupational
    basis: heating
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: *source
    notes: [These levels apply only to people who are aware of their exposure and can control it.]
    bands:
      - {mhz: [0.1, 1.29], h: 1.6/f, minutes: 6, unconfirmed: {5: [minutes], 6: [h, minutes]}}
      - {mhz: [1.29, 10], e: 193/f^0.5, h: 1.6/f, minutes: 6, unconfirmed: {5: [minutes], 6: [e, h, minutes]}}
      - {mhz: [10, 20], e: 61.4, h: 0.163, s: 10, minutes: 6}
      - {mhz: [20, 48], e: 129.8/f^0.25, h: 0.3444/f^0.25, s: 44.72/f^0.5, minutes: 6}
      - {mhz: [48, 100], e: 49.33, h: 0.1309, s: 6.455, minutes: 6}
      - {mhz: [100, 6000], e: 15.60*f^0.25, h: 0.04138*f^0.25, s: 0.6455*f^0.5, minutes: 6}
      - {mhz: [6000, 15000], e: 137, h: 0.364, s: 50, minutes: 6}
      - {mhz: [15000, 150000], e: 137, h: 0.364, s: 50, minutes: 616000/f^1.2}
      - {mhz: [150000, 300000], e: 0.354*f^0.5, h: 0.000940*f^0.5, s: 0.000333*f, minutes: 616000/f^1.2}
  - id: ised-stimulation-general
    title: Nerve-stimulation reference levels for the uncontrolled environment
    cite: RSS-102; Safety Code 6 (2015), Tables 3 and 4
    population: general
    basis: stimulation
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: {5: true, 6: false}
    source: >-
      A secondary source for the values of Issue 5, and ISED Notice 2015-DRS001 for their being instantaneous. Issue 6
      is said to set lower levels below 10 MHz, and its figures were not seen.
    bands:
      - {mhz: [0.003, 10], e: 83, h: 90}
  - id: ised-stimulation-occupational
    title: Nerve-stimulation reference levels for the controlled environment
    cite: RSS-102; Safety Code 6 (2015), Tables 3 and 4
    population: occupational
    basis: stimulation
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: {5: true, 6: false}
    source: >-
      A secondary source for the values of Issue 5, and ISED Notice 2015-DRS001 for their being instantaneous. Issue 6
      is said to set lower levels below 10 MHz, and its figures were not seen.
    bands:
      - {mhz: [0.003, 10], e: 170, h: 180}
  - id: ised-sar
    title: SAR limits
    cite: RSS-102
    says: >-
      Local SAR must not exceed {{ general_head_body }} over 1 g in the head and trunk, or
      {{ general_extremity }} over 10 g in the limbs. For controlled use, the limits are
      {{ occupational_head_body }} and {{ occupational_extremity }}.
    population: any
    domain: {distance: any, near_field: any, body_part: any, needs: []}
    confirmed: true
    source: Secondary sources, for the public's limits. No source was seen for controlled use.
    mhz: [0.1, 6000]
    values:
      general.head_body: ["Uncontrolled, head and trunk, 1 g", 1.6, W/kg]
      general.extremity: ["Uncontrolled, limbs, 10 g", 4, W/kg]
      occupational.head_body: ["Controlled, head and trunk, 1 g", 8, W/kg, unconfirmed]
      occupational.extremity: ["Controlled, limbs, 10 g", 20, W/kg, unconfirmed]
