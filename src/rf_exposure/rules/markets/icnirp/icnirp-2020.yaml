rule: icnirp-2020
kind: mpe
title: Whole-body and local reference levels
edition: ICNIRP Guidelines 2020, 100 kHz to 300 GHz
density_unit: W/m2
in_short: the Guidelines of 2020
sum_rule: ICNIRP 2020
both_fields_up_to_mhz: 30
sar_up_to_mhz: 6000
# The figures of these limits were not seen in a source. Their ranges only ever raise a finding.
not_implemented:
  - id: brief-exposure
    says: >-
      During its bursts it is over the local reference level. The limits on exposures of less than 6 minutes are not
      assessed here.
    mhz: [400, 300000]
    when: [bursts-over-local-limit]
  - id: one-square-centimetre
    says: Above 30 GHz there is also a limit on the average over 1 cm², which is not assessed here.
    mhz: [30000, 300000]
    when: [portable, field-in-air]
tables:
  - id: icnirp-whole-body-general
    title: Whole-body reference levels, general public
    cite: ICNIRP 2020, Table 5
    population: general
    basis: whole-body
    sum_adds_fields: true
    domain: {distance: any, near_field: {both_fields_up_to_mhz: 2000}, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: Two secondary sources. The form of the sum is unconfirmed.
    bands:
      - {mhz: [0.1, 30], e: 300/f^0.7, h: 2.2/f, minutes: 30}
      - {mhz: [30, 400], e: 27.7, h: 0.073, s: 2, minutes: 30}
      - {mhz: [400, 2000], e: 1.375*f^0.5, h: 0.0037*f^0.5, s: f/200, minutes: 30}
      - {mhz: [2000, 300000], s: 10, minutes: 30}
  - id: icnirp-whole-body-occupational
    title: Whole-body reference levels, occupational
    cite: ICNIRP 2020, Table 5
    population: occupational
    basis: whole-body
    sum_adds_fields: true
    domain: {distance: any, near_field: {both_fields_up_to_mhz: 2000}, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: One secondary source. The form of the sum is unconfirmed.
    bands:
      - {mhz: [0.1, 30], e: 660/f^0.7, h: 4.9/f, minutes: 30}
      - {mhz: [30, 400], e: 61, h: 0.16, s: 10, minutes: 30}
      - {mhz: [400, 2000], e: 3*f^0.5, h: 0.008*f^0.5, s: f/40, minutes: 30}
      - {mhz: [2000, 300000], s: 50, minutes: 30}
  - id: icnirp-local-general
    title: Local reference levels, general public
    cite: ICNIRP 2020, Table 6
    population: general
    basis: local
    domain: {distance: any, near_field: {both_fields_up_to_mhz: 2000}, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: A reprint of the table in a book. The form of the sum is unconfirmed.
    bands:
      - {mhz: [0.1, 30], e: 671/f^0.7, h: 4.9/f, minutes: 6}
      - {mhz: [30, 400], e: 62, h: 0.163, s: 10, minutes: 6}
      - {mhz: [400, 2000], e: 4.72*f^0.43, h: 0.0123*f^0.43, s: 0.058*f^0.86, minutes: 6}
      - {mhz: [2000, 6000], s: 40, minutes: 6}
      - {mhz: [6000, 300000], s: 55/fG^0.177, minutes: 6}
      - {mhz: [300000, 300000], s: 20, minutes: 6}
  - id: icnirp-local-occupational
    title: Local reference levels, occupational
    cite: ICNIRP 2020, Table 6
    population: occupational
    basis: local
    domain: {distance: any, near_field: {both_fields_up_to_mhz: 2000}, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: A reprint of the table in a book. The form of the sum is unconfirmed.
    bands:
      - {mhz: [0.1, 30], e: 1504/f^0.7, h: 10.8/f, minutes: 6}
      - {mhz: [30, 400], e: 139, h: 0.36, s: 50, minutes: 6}
      - {mhz: [400, 2000], e: 10.58*f^0.43, h: 0.0274*f^0.43, s: 0.29*f^0.86, minutes: 6}
      - {mhz: [2000, 6000], s: 200, minutes: 6}
      - {mhz: [6000, 300000], s: 275/fG^0.177, minutes: 6}
      - {mhz: [300000, 300000], s: 100, minutes: 6}
  - id: icnirp-stimulation-general
    title: Peak reference levels for stimulation, general public
    cite: ICNIRP 2020, Table 8
    population: general
    basis: stimulation
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: One secondary source.
    bands:
      - {mhz: [0.1, 10], e: 83, h: 21}
  - id: icnirp-stimulation-occupational
    title: Peak reference levels for stimulation, occupational
    cite: ICNIRP 2020, Table 8
    population: occupational
    basis: stimulation
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: One secondary source.
    bands:
      - {mhz: [0.1, 10], e: 170, h: 80}
