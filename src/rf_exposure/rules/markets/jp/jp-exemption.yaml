rule: jp-exemption
kind: exemption
procedure: jp.unlisted
title: Low-power exclusion
edition: Article 21-4 of Japan's Radio Act Enforcement Regulations
populations: [general]
falls_back_on: jp-mpe
sum_rule: general practice
tables:
  - id: jp-low-power
    title: Exclusion of stations of low power
    cite: Radio Act Enforcement Regulations, Article 21-4
    says: >-
      Article 21-4 does not apply to a station whose mean power is at most {{ power_mw }}. Within 20 cm, Article 14-2 of the Radio
      Equipment Regulations binds only the kinds of station that it lists.
    population: general
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: [conducted-power]}
    confirmed: true
    source: The official text of both articles.
    mhz: [0.01, 300000]
    values:
      power_mw: [Mean power at most, 20, mW]
