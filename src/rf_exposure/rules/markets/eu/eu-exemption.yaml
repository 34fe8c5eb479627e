rule: eu-exemption
kind: exemption
procedure: eu.low_power
title: Low-power exclusion
edition: EN 62479:2010
falls_back_on: eu-mpe
in_short: EN 62479
sum_rule: EN 62479
cited_as: ['62479', '50663']
tables:
  - id: eu-low-power
    title: Low-power exclusion levels
    cite: EN 62479:2010, clause 4.2 and Annex A
    says: >-
      No assessment is needed, at any distance, if the time-averaged power is at most {{ general_head_body }} at
      the head and trunk, or {{ general_extremity }} at the limbs. For workers, the levels are
      {{ occupational_head_body }} and {{ occupational_extremity }}.
    population: any
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: One lab's reports, which quote all four levels, and two more labs' for the 20 mW. The standard was not read.
    mhz: [10, 300000]
    values:
      general.head_body: ["Public, head and trunk", 20, mW]
      general.extremity: ["Public, limbs", 40, mW]
      occupational.head_body: ["Workers, head and trunk", 100, mW]
      occupational.extremity: ["Workers, limbs", 200, mW]
    notes:
      - >-
        The available antenna power is compared. Where it is not known, the e.i.r.p. is compared instead, since
        the total radiated power cannot exceed it.
      - These are exclusion levels, not limits. Above them an assessment is needed.
