rule: ised-exemption
kind: exemption
procedure: ised.exemption
title: Exemption from routine evaluation
edition: {5: RSS-102 Issue 5 (March 2015), 6: RSS-102 Issue 6 (December 2023)}
falls_back_on: ised-mpe
in_short: {5: RSS-102 Issue 5, 6: RSS-102 Issue 6}
sum_rule: RSS-102
sum_note: >-
  Under RSS-102, an exempt transmitter's ratio is its power over the threshold, times the fraction of the limit that it is
  taken to use there.
cited_as: ['exemption limit']
tables:
  - id: ised-eirp
    title: e.i.r.p. exemption beyond 20 cm
    cite: {5: "RSS-102 Issue 5, section 2.5.2", 6: RSS-102 Issue 6}
    says: >-
      Beyond 20 cm, a source is exempt if its time-averaged e.i.r.p., with tune-up, is at most the threshold
      tabulated here.
    population: any
    domain: {distance: beyond 20 cm, near_field: any, body_part: [head_body, extremity], needs: [eirp]}
    confirmed: true
    source: >-
      For Issue 5, a report that reproduces the section, and seven filed thresholds. For Issue 6, a report of September 2025 with
      every row, which calls this the field reference level exemption. Its clause number in Issue 6 is unconfirmed.
    lower_edge_included: true
    columns: {eirp: [e.i.r.p. threshold, W]}
    bands:
      - {mhz: [0.003, 20], eirp: 1}
      - {mhz: [20, 48], eirp: 4.49/f^0.5}
      - {mhz: [48, 300], eirp: 0.6}
      - {mhz: [300, 6000], eirp: 0.0131*f^0.6834}
      - {mhz: [6000, 300000], eirp: 5}
    notes: [Each row includes its lower edge and not its upper one.]
  - id: ised-sar-exemption-5
    edition: 5
    title: SAR exemption limits at 20 cm or less, in mW
    cite: RSS-102 Issue 5, section 2.5.1, Table 1
    says: >-
      A source is exempt from SAR evaluation if the greater of its conducted power and its e.i.r.p.,
      time-averaged and with tune-up, is at most the threshold tabulated here.
    population: any
    domain: {distance: under 20 cm, near_field: any, body_part: [head_body, extremity], needs: [conducted-power, eirp]}
    confirmed: true
    source: A filing's picture of the table, for all 70 cells. The rules of interpolation are unconfirmed.
    mhz: [0.1, 6000]
    grid:
      interpolate_distance: false
      mm: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50]
      rows:
        300: [71, 101, 132, 162, 193, 223, 254, 284, 315, 345]
        450: [52, 70, 88, 106, 123, 141, 159, 177, 195, 213]
        835: [17, 30, 42, 55, 67, 80, 92, 105, 117, 130]
        1900: [7, 10, 18, 34, 60, 99, 153, 225, 316, 431]
        2450: [4, 7, 15, 30, 52, 83, 123, 173, 235, 309]
        3500: [2, 6, 16, 32, 55, 86, 124, 170, 225, 290]
        5800: [1, 6, 15, 27, 41, 56, 71, 85, 97, 106]
    notes:
      - Frequencies are interpolated linearly. Between two distances, the smaller one applies.
  - id: ised-sar-exemption-6
    edition: 6
    title: SAR exemption limits at 20 cm or less, in mW
    cite: RSS-102 Issue 6, section 6.3, Table 11
    says: >-
      A source is exempt from SAR evaluation if the greater of its conducted power and its e.i.r.p.,
      time-averaged and with tune-up, is at most the threshold tabulated here.
    population: any
    domain: {distance: under 20 cm, near_field: any, body_part: [head_body, extremity], needs: [conducted-power, eirp]}
    confirmed: false
    source: >-
      Secondary sources, for the section and table numbers and for ten cells: 2450 and 5800 MHz, from 5 to 25 mm. The
      other cells and the rules of interpolation are unconfirmed.
    mhz: [0.1, 6000]
    grid:
      interpolate_distance: true
      confirmed_cells: {mhz: [2450, 5800], mm: [5, 10, 15, 20, 25]}
      mm: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50]
      rows:
        300: [45, 116, 139, 163, 189, 216, 246, 280, 319, 362]
        450: [32, 71, 87, 104, 124, 147, 175, 208, 248, 296]
        835: [21, 32, 41, 54, 72, 96, 129, 172, 228, 298]
        1900: [6, 10, 18, 33, 57, 92, 138, 194, 257, 323]
        2450: [3, 7, 16, 32, 56, 89, 128, 170, 209, 245]
        3500: [2, 6, 15, 29, 50, 72, 94, 114, 134, 158]
        5800: [1, 5, 13, 23, 32, 41, 54, 74, 102, 128]
    notes:
      - Frequencies and distances are interpolated linearly.
  - id: ised-sar-factors
    title: SAR exemption for limbs, controlled use and implants
    cite: RSS-102
    says: >-
      The threshold is multiplied by {{ extremity }} for a limb-worn device, and by {{ occupational }} for
      controlled use. For an implant it is {{ implant_mw }}, at any frequency.
    population: any
    domain: {distance: any, near_field: any, body_part: any, needs: [conducted-power, eirp]}
    mhz: any
    confirmed: false
    source: No source was seen, and none is known that combines the two factors.
    values:
      extremity: [Factor for a limb-worn device, 2.5, ""]
      occupational: [Factor for controlled use, 5, ""]
      implant_mw: ["Implants, at any frequency", 1, mW]
  - id: ised-estimated-sar
    title: Estimated SAR of an exempt transmitter
    cite: ISED Notice 2016-DRS001
    says: >-
      A transmitter at its threshold is taken to use {{ share }} of the SAR limit, and one below it
      proportionally less.
    population: any
    domain: {distance: under 20 cm, near_field: any, body_part: [head_body, extremity], needs: []}
    mhz: any
    confirmed: true
    source: >-
      The notice gives 0.4 W/kg. Writing it as a share of the SAR limit, for limbs and controlled use too, is
      attributed to Issue 6 and is unconfirmed.
    values:
      share: ["Share of the SAR limit at the exemption limit (0.4 of 1.6 W/kg)", 0.25, ""]
  - id: ised-ipd
    title: Power density exemption from 6 to 30 GHz
    cite: ISED Notice 2021-DRS0005
    says: >-
      A source is exempt if the greater of its conducted power and its e.i.r.p. is at most {{ power_mw }}. At
      that power it is taken to use {{ share }} of the limit in a sum.
    population: any
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: [conducted-power, eirp]}
    confirmed: {5: true, 6: false}
    source: The notice. That Issue 6 keeps the exemption is unconfirmed.
    mhz: [6000, 30000]
    values:
      power_mw: [Greater of conducted power and e.i.r.p. at most, 1, mW]
      share: [Share of the limit in a sum at that power, 0.1, ""]
