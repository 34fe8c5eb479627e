rule: kr-mpe
kind: mpe
title: Exposure limits
edition: Korea's notice on human protection from electromagnetic waves (Radio Waves Act, Article 47-2)
density_unit: W/m2
in_short: the Radio Waves Act
sum_rule: general practice
populations: [general]
sar_table: kr-sar
not_implemented:
  - id: whole-body-sar
    says: Only the local SAR is compared here. The limit on whole-body SAR is not assessed.
    mhz: [0.1, 10000]
    when: [measured-sar]
    severity: note
  - id: sar-at-20-cm
    says: Korea's limits on SAR include 20 cm itself. If this is a listed portable transmitter, they apply too, and are not assessed here.
    mhz: [0.1, 10000]
    when: [at-20-cm, field-in-air, not-exempt]
    severity: note
  - id: averaging-time
    says: Its exposure is averaged over its duty cycle. The notice's averaging time, and any limit on pulses, are not assessed here.
    mhz: [0.1, 300000]
    duty_cycle_below: 1
    when: [calculated, mobile]
# The notice has one table, and its sums were not seen. Its formulas are held as the two tables that general practice adds
# sources up by, so that sources on either side of 0.15 or 1 MHz meet in one sum.
tables:
  - id: kr-mpe-general
    title: Limits on field strength and power density, general public
    cite: &levels Korea's notice on human protection from electromagnetic waves, Article 3(1) and Annex 1
    population: general
    basis: heating
    domain: {distance: from 20 cm, near_field: both-fields, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: &source >-
      A secondary source and, up to 10 MHz, the regulator's page. The clauses are from the official text of an earlier edition;
      the current one is Notice 2019-4. Its averaging times and sums were not seen. Both fields in the near field, and a probe at
      20 cm or more, are from RRA Notice 2023-11, Article 9(2) and (5).
    lower_edge_included: true
    first_row_note: >-
      Below 10 MHz the notice's limit is the lower of the levels for heating and for stimulation that are shown here. Each
      formula is continued through that range, and both are checked, so that sources add up as in general practice.
    bands:
      - {mhz: [0.1, 10], e: 87/f^0.5, h: 0.73/f}
      - {mhz: [10, 400], e: 28, h: 0.073, s: 2}
      - {mhz: [400, 2000], e: 1.375*f^0.5, h: 0.0037*f^0.5, s: f/200}
      - {mhz: [2000, 300000], e: 61, h: 0.16, s: 10}
  - id: kr-stimulation-general
    title: Limits on field strength for stimulation, general public
    cite: *levels
    population: general
    basis: stimulation
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: *source
    notes: [These levels are applied with no averaging over time.]
    bands:
      - {mhz: [0.003, 10], e: 87, h: 5}
  - id: kr-sar
    title: Limits on SAR
    cite: Korea's notice on human protection from electromagnetic waves, Article 4 and Annex 3
    says: >-
      Local SAR must not exceed {{ general_head_body }} over 1 g in the head and trunk, or {{ general_extremity }} over 10 g in the
      limbs. For workers, the limits are {{ occupational_head_body }} and {{ occupational_extremity }}.
    population: any
    domain: {distance: any, near_field: any, body_part: any, needs: []}
    confirmed: true
    source: The regulator's page. The clauses are from the official text of an earlier edition.
    mhz: [0.1, 10000]
    values:
      general.head_body: ["Public, head and trunk, 1 g", 1.6, W/kg]
      general.extremity: ["Public, limbs, 10 g", 4, W/kg]
      occupational.head_body: ["Workers, head and trunk, 1 g", 8, W/kg]
      occupational.extremity: ["Workers, limbs, 10 g", 20, W/kg]
