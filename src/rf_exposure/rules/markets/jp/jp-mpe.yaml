rule: jp-mpe
kind: mpe
title: Exposure limits
edition: Japan's regulations under the Radio Act
edition_for:
  occupational: Japan's Radio Act and its regulations
  general: Article 21-4 of Japan's Radio Act Enforcement Regulations
density_unit: mW/cm2
in_short: the Radio Act
sum_rule: general practice and, within 20 cm, Article 14-2 of Japan's Radio Equipment Regulations
populations: [general]
sar_table: jp-sar
close_in_table: jp-density-close-in
close_in_for_listed_only_up_to_mhz: 30000
listed_families: [cellular, uwb]
reflection_table: jp-reflection
not_implemented:
  - id: reflection
    says: Notice 300 of 1999 prescribes a factor for reflection in calculations for installations, and none is applied here.
    mhz: [0.01, 300000]
    when: [calculated, mobile, no-reflection]
  - id: calculated-close-in
    says: >-
      A calculation within 20 cm is held here to the levels of Article 21-4. The higher limit of Article 14-2 is applied to a
      measured power density only.
    mhz: [6000, 300000]
    when: [portable, calculated, field-in-air]
    severity: note
  - id: listed-at-20-cm
    says: Article 14-2 lists this kind of station, and includes 20 cm itself. Its limits close to the body are not assessed here.
    mhz: [0.1, 300000]
    when: [at-20-cm, field-in-air, listed-station]
  - id: perhaps-listed-at-20-cm
    says: >-
      Article 14-2 includes 20 cm itself. If it lists this kind of station, as it does cellular terminals, its limits close to the
      body apply too, and they are not assessed here.
    mhz: [0.1, 300000]
    when: [at-20-cm, field-in-air, no-band-named]
    severity: note
tables:
  - id: jp-mpe-general
    title: Limits on field strength and power density
    cite: Radio Act Enforcement Regulations, Article 21-4, Appended Table 2-3-3
    population: general
    basis: heating
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: >-
      The official text of Notice 309 of 2017, which has these figures as its spatial averages, and two secondary sources for
      the appended table itself and its period. That ratios of power density add plainly was not seen.
    notes:
      - >-
        Article 21-4 covers installations. It does not apply to stations that move, or at a mean power of 20 mW or less; any
        such station is held to the same levels here.
    bands:
      - {mhz: [0.1, 3], e: 275, h: 2.18/f, minutes: 6}
      - {mhz: [3, 30], e: 824/f, h: 2.18/f, minutes: 6}
      - {mhz: [30, 300], e: 27.5, h: 0.0728, s: 0.2, minutes: 6}
      - {mhz: [300, 1500], e: 1.585*f^0.5, h: f^0.5/237.8, s: f/1500, minutes: 6}
      - {mhz: [1500, 300000], e: 61.4, h: 0.163, s: 1, minutes: 6}
  - id: jp-stimulation-general
    title: Limits for stimulation, not averaged over time
    cite: Radio Act Enforcement Regulations, Article 21-4
    population: general
    basis: stimulation
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: A public calculator, and from 79 to 90 kHz an official notice.
    bands:
      - {mhz: [0.01, 10], e: 83, h: 21}
  - id: jp-sar
    title: Limits on SAR within 20 cm
    cite: Radio Equipment Regulations, Article 14-2
    says: >-
      Over 10 g and 6 minutes, SAR must not exceed {{ general_head_body }} in the head and trunk, or {{ general_extremity }} in the
      limbs, hands excepted.
    population: any
    domain: {distance: any, near_field: any, body_part: any, needs: []}
    confirmed: true
    source: A mirror of the official text of February 2026.
    mhz: [0.1, 6000]
    values:
      general.head_body: ["Head and trunk, 10 g", 2, W/kg]
      general.extremity: ["Limbs, hands excepted, 10 g", 4, W/kg]
    notes: &stations
      - >-
        Article 14-2 covers listed kinds of station: cellular, broadband access, local 5G, some cordless and satellite
        terminals, UWB, and some radars and data links above 30 GHz. Other radios in the same housing count where a notice
        names them.
  - id: jp-density-close-in
    title: Limit on power density within 20 cm, over 4 cm² up to 30 GHz and over 1 cm² above
    cite: Radio Equipment Regulations, Article 14-2
    population: general
    basis: heating
    domain: {distance: under 20 cm, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: A mirror of the official text of February 2026.
    notes: *stations
    bands:
      - {mhz: [6000, 300000], s: 2, minutes: 6}
  - id: jp-reflection
    title: Factor on power density for reflection from the ground
    cite: Notice 300 of 1999, item 1
    population: any
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    mhz: any
    confirmed: true
    source: The official text. From that frequency up its factor is the usual one, and for water and other surfaces it is 4.
    values:
      below_mhz: [Below, 76, MHz]
      ground: [Factor, 4, ""]
