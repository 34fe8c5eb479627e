rule: eu-mpe
kind: mpe
title: Reference levels
edition: 1999/519/EC (public) or 2013/35/EU (workers), evaluated by EN IEC 62311:2020
edition_for:
  general: Recommendation 1999/519/EC, evaluated by EN IEC 62311:2020
  occupational: Directive 2013/35/EU, evaluated by EN IEC 62311:2020
density_unit: W/m2
in_short: Recommendation 1999/519/EC
in_short_for_workers: Directive 2013/35/EU
sum_rule: 1999/519/EC
sar_table: eu-sar
pulse_table: eu-pulses
low_pulse_table: eu-pulses-low
# The figures of these limits were not seen in a source. Their ranges only ever raise a finding.
not_implemented:
  - id: whole-body-sar
    says: Only the local SAR is compared here. The limit on whole-body SAR is not assessed.
    mhz: [0.1, 10000]
    when: [measured-sar]
    severity: note
  - id: currents
    says: Up to 110 MHz there are also limits on contact and limb currents, which are not assessed here.
    mhz: [0.003, 110]
    when: [field-in-air]
  - id: pulses-for-workers
    says: It is pulsed, and the limits on pulses for workers are not assessed here.
    mhz: [10, 300000]
    duty_cycle_below: 0.01
    population: occupational
  - id: pulses-close-in
    says: It is pulsed, and the limits on pulses close to the body are not assessed here.
    mhz: [10, 300000]
    duty_cycle_below: 0.001
    population: general
    when: [portable]
  - id: one-square-centimetre
    says: Close in there is also a limit on the power density over 1 cm², which is not assessed here.
    mhz: [6000, 300000]
    when: [portable, field-in-air]
cited_as: ['62311', '50665']
tables:
  - id: eu-mpe-general
    title: Reference levels for the general public
    cite: Council Recommendation 1999/519/EC, Annex III, Table 2, and Annex IV
    population: general
    basis: heating
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: The French decree that transposes the Recommendation. The form of the sums is unconfirmed; their constants are not.
    first_row_note: >-
      Below 1 MHz these are the heating constants of Annex IV. The reference level there is the lower of this
      table and the one for stimulation. A source in that range is checked against both.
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
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: The French decree that transposes the Recommendation.
    bands:
      - {mhz: [0.003, 10], e: 87, h: 5}
  - id: eu-mpe-occupational
    title: Action levels for workers, thermal effects
    cite: Directive 2013/35/EU, Annex III
    population: occupational
    basis: heating
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: [power-density]}
    confirmed: true
    source: The laws of the United Kingdom and Spain that transpose the Directive, for every cell.
    notes: [These levels apply to workers under the Directive.]
    bands:
      - {mhz: [0.1, 1], e: 610, b: 2/f, minutes: 6}
      - {mhz: [1, 10], e: 610/f, b: 2/f, minutes: 6}
      - {mhz: [10, 400], e: 61, b: 0.2, minutes: 6}
      - {mhz: [400, 2000], e: 3*f^0.5, b: 0.01*f^0.5, minutes: 6}
      - {mhz: [2000, 6000], e: 140, b: 0.45, minutes: 6}
      - {mhz: [6000, 10000], e: 140, b: 0.45, s: 50, minutes: 6}
      - {mhz: [10000, 300000], e: 140, b: 0.45, s: 50, minutes: 68/fG^1.05}
  - id: eu-stimulation-occupational
    title: Action levels for workers, non-thermal effects
    cite: Directive 2013/35/EU
    population: occupational
    basis: stimulation
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: The laws of the United Kingdom (SI 2016/588, Tables AL1 and AL2), Spain and Germany.
    notes: [These are the low action levels.]
    bands:
      - {mhz: [0.003, 10], e: 170, b: 100}
  - id: eu-pulses
    title: Limits in the pulse, general public
    cite: Council Recommendation 1999/519/EC
    population: general
    says: >-
      During a pulse, the power density must not exceed {{ density_factor }} times its reference level, nor a
      field strength {{ field_factor }} times its own.
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: A quotation of the Recommendation.
    mhz: [10, 300000]
    values:
      density_factor: ["Power density in the pulse, as a multiple of the reference level, at most", 1000, ""]
      field_factor: ["Field strength in the pulse, as a multiple of the reference level, at most", 32, ""]
  - id: eu-pulses-low
    title: Limits in the pulse below 10 MHz, general public
    cite: Council Recommendation 1999/519/EC
    population: general
    says: >-
      During a pulse, a field strength must not exceed a multiple of its reference level. That rises from {{ first_factor }} at
      0.1 MHz to {{ last_factor }} at 10 MHz, and is interpolated on logarithmic scales.
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: false
    source: One lab's report, for the two ends. The form of the interpolation was not seen.
    mhz: [0.1, 10]
    values:
      first_factor: ["Multiple at 0.1 MHz", 1.5, ""]
      last_factor: ["Multiple at 10 MHz", 32, ""]
  - id: eu-sar
    title: Basic restrictions on local SAR
    cite: Council Recommendation 1999/519/EC; Directive 2013/35/EU
    says: >-
      Local SAR must not exceed {{ general_head_body }} over 10 g in the head and trunk, or
      {{ general_extremity }} over 10 g in the limbs. For workers, the limits are {{ occupational_head_body }}
      and {{ occupational_extremity }}.
    population: any
    domain: {distance: any, near_field: any, body_part: any, needs: []}
    confirmed: true
    source: The French decree that transposes the Recommendation, Spain's RD 1066/2001, and an ITU-T technical report.
    mhz: [0.1, 10000]
    occupational_up_to_mhz: 6000
    values:
      general.head_body: ["Public, head and trunk, 10 g", 2, W/kg]
      general.extremity: ["Public, limbs, 10 g", 4, W/kg]
      occupational.head_body: ["Workers, head and trunk, 10 g", 10, W/kg]
      occupational.extremity: ["Workers, limbs, 10 g", 20, W/kg]
