rule: au-exemption
kind: exemption
procedure: au.low_power
title: Low-power exclusion
edition: ARPANSA's advisory note to RPS S-1
falls_back_on: au-mpe
sum_rule: general practice
# The levels are applied from 10 MHz only, because below that the peak levels hold too.
tables:
  - id: au-low-power-general
    title: Low-power exclusion levels, general public
    cite: &note ARPANSA's advisory note to RPS S-1, Table 1
    says: &says No evaluation is needed if the mean power into the antenna, over 6 minutes, is at most the level tabulated here.
    population: general
    domain: &any-antenna {distance: any, near_field: any, body_part: [head_body, extremity], needs: [conducted-power]}
    confirmed: false
    source: The note's levels for the public were not seen. These are a fifth of those for workers.
    columns: &level {power: [Mean power, mW]}
    bands:
      - {mhz: [10, 6000], power: 20}
      - {mhz: [6000, 30000], power: 8}
      - {mhz: [30000, 300000], power: 4}
  - id: au-low-power-occupational
    title: Low-power exclusion levels, occupational
    cite: *note
    says: *says
    population: occupational
    domain: *any-antenna
    confirmed: true
    source: The official text.
    columns: *level
    bands:
      - {mhz: [10, 6000], power: 100}
      - {mhz: [6000, 30000], power: 40}
      - {mhz: [30000, 300000], power: 20}
