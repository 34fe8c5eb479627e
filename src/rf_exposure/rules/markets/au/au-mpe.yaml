rule: au-mpe
kind: mpe
title: Whole-body and local reference levels
edition: Australia's Radiation Protection Series S-1 (Rev. 1, 2021)
density_unit: W/m2
in_short: RPS S-1
sum_rule: general practice
both_fields_up_to_mhz: 30
sar_table: au-sar
not_implemented_as: icnirp-2020
not_implemented:
  - id: whole-body-sar
    says: Only the local SAR is compared here. The limit on whole-body SAR is not assessed.
    mhz: [0.1, 6000]
    when: [measured-sar]
    severity: note
  - id: limb-current
    says: RPS S-1 also limits the current in the limbs (Table 8), which is not assessed here.
    mhz: [0.1, 110]
    when: [field-in-air]
tables:
  - id: au-whole-body-general
    title: Whole-body reference levels, general public
    cite: ARPANSA RPS S-1, Table 4
    population: general
    basis: whole-body
    sum_adds_fields: true
    domain: {distance: any, near_field: {both_fields_up_to_mhz: 2000}, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: A public calculator; a second one for S, and for E and H up to 30 MHz. The form of the sum was not seen.
    first_row_note: &peak Where the peak level is the lower, no level for heating is set.
    bands:
      - {mhz: [0.1, 6.27], h: 2.2/f, minutes: 30}
      - {mhz: [6.27, 30], e: 300/f^0.7, h: 2.2/f, minutes: 30}
      - {mhz: [30, 400], e: 27.7, h: 0.073, s: 2, minutes: 30}
      - {mhz: [400, 2000], e: 1.375*f^0.5, h: 0.0037*f^0.5, s: f/200, minutes: 30}
      - {mhz: [2000, 300000], s: 10, minutes: 30}
  - id: au-whole-body-occupational
    title: Whole-body reference levels, occupational
    cite: ARPANSA RPS S-1, Table 4
    population: occupational
    basis: whole-body
    sum_adds_fields: true
    domain: {distance: any, near_field: {both_fields_up_to_mhz: 2000}, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: &calculator One public calculator. The standard was not read. The form of the sum was not seen, and nor was its rule for the near field, which is taken from ICNIRP 2020.
    first_row_note: *peak
    bands:
      - {mhz: [0.1, 6.943], h: 4.9/f, minutes: 30}
      - {mhz: [6.943, 30], e: 660/f^0.7, h: 4.9/f, minutes: 30}
      - {mhz: [30, 400], e: 61, h: 0.16, s: 10, minutes: 30}
      - {mhz: [400, 2000], e: 3*f^0.5, h: 0.008*f^0.5, s: f/40, minutes: 30}
      - {mhz: [2000, 300000], s: 50, minutes: 30}
  - id: au-local-general
    title: Local reference levels, general public
    cite: ARPANSA RPS S-1, Table 5
    population: general
    basis: local
    domain: {distance: any, near_field: {both_fields_up_to_mhz: 2000}, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: *calculator
    first_row_note: *peak
    bands:
      - {mhz: [0.233, 10], h: 4.9/f, minutes: 6}
      - {mhz: [10, 30], e: 671/f^0.7, h: 4.9/f, minutes: 6}
      - {mhz: [30, 400], e: 62, h: 0.163, s: 10, minutes: 6}
      - {mhz: [400, 2000], e: 4.72*f^0.43, h: 0.0123*f^0.43, s: 0.058*f^0.86, minutes: 6}
      - {mhz: [2000, 6000], s: 40, minutes: 6}
      - {mhz: [6000, 300000], s: 55/fG^0.177, minutes: 6}
      - {mhz: [300000, 300000], s: 20, minutes: 6}
  - id: au-local-occupational
    title: Local reference levels, occupational
    cite: ARPANSA RPS S-1, Table 5
    population: occupational
    basis: local
    domain: {distance: any, near_field: {both_fields_up_to_mhz: 2000}, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: *calculator
    first_row_note: *peak
    bands:
      - {mhz: [0.135, 10], h: 10.8/f, minutes: 6}
      - {mhz: [10, 30], e: 1504/f^0.7, h: 10.8/f, minutes: 6}
      - {mhz: [30, 400], e: 139, h: 0.36, s: 50, minutes: 6}
      - {mhz: [400, 2000], e: 10.58*f^0.43, h: 0.0274*f^0.43, s: 0.29*f^0.86, minutes: 6}
      - {mhz: [2000, 6000], s: 200, minutes: 6}
      - {mhz: [6000, 300000], s: 275/fG^0.177, minutes: 6}
      - {mhz: [300000, 300000], s: 100, minutes: 6}
  - id: au-stimulation-general
    title: Peak reference levels, general public
    cite: ARPANSA RPS S-1, Table 7
    population: general
    basis: stimulation
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: *calculator
    bands:
      - {mhz: [0.1, 10], e: 83, h: 21}
  - id: au-stimulation-occupational
    title: Peak reference levels, occupational
    cite: ARPANSA RPS S-1, Table 7
    population: occupational
    basis: stimulation
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: *calculator
    bands:
      - {mhz: [0.1, 10], e: 170, h: 80}
  - id: au-sar
    title: Basic restrictions on local SAR
    cite: ARPANSA RPS S-1
    says: >-
      Local SAR must not exceed {{ general_head_body }} over 10 g in the head and trunk, or {{ general_extremity }} over 10 g in the
      limbs. For workers, the limits are {{ occupational_head_body }} and {{ occupational_extremity }}.
    population: any
    domain: {distance: any, near_field: any, body_part: any, needs: []}
    confirmed: false
    source: The standard was not read. These are the limits of ICNIRP 2020, which it follows.
    mhz: [0.1, 6000]
    values:
      general.head_body: ["Public, head and trunk, 10 g", 2, W/kg]
      general.extremity: ["Public, limbs, 10 g", 4, W/kg]
      occupational.head_body: ["Workers, head and trunk, 10 g", 10, W/kg]
      occupational.extremity: ["Workers, limbs, 10 g", 20, W/kg]
